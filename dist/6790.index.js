export const id = 6790;
export const ids = [6790];
export const modules = {

/***/ 37539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ treeBudget)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10399);



/** The rest of the heap is for young objects, the text itself and what is made of the tree. */
const SHARE_OF_HEAP = 0.4;
/**
 * Returns a function to call with the bytes that each part of a document will take once it is
 * parsed. That refuses the document before Node would end with no message of ours.
 */
function treeBudget(source) {
    let left = (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)().heap_size_limit * SHARE_OF_HEAP;
    return (bytes, offset) => {
        left -= bytes;
        if (left >= 0)
            return;
        const message = 'From here on, this document does not fit in the memory that Node may use.';
        const remedy = 'Split it, or raise --max-old-space-size in NODE_OPTIONS.';
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .fileRules */ ._h.finding('limit', source.place(offset), message, remedy));
    };
}


/***/ }),

/***/ 29995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uq: () => (/* binding */ openText),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   ug: () => (/* binding */ TextFile),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* unused harmony export decodeText */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);





const CLEAN = { encoding: 'utf-8', bom: false, guessed: false };
/** Decoded text, with its own line ends, that can say where an offset lies. */
class TextFile {
    file;
    text;
    form;
    #lineStarts;
    constructor(file, text, form = CLEAN) {
        this.file = file;
        this.text = text;
        this.form = form;
    }
    get eol() {
        return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
    }
    /** The text with every line ending in LF. */
    get plain() {
        return this.text.replace(/\r\n?/g, '\n');
    }
    /** The warning that is due when the encoding was a guess. */
    get warnings() {
        if (!this.form.guessed)
            return [];
        const place = this.place(this.form.stray ?? 0);
        const message = 'This is not UTF-8, so it was read as Windows-1252.';
        return [_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('not-utf-8', place, message)];
    }
    place(offset) {
        const starts = (this.#lineStarts ??= lineStarts(this.text));
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { file: this.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The line that holds `offset`, without its end. */
    lineAt(offset) {
        const start = offset - (this.place(offset).column ?? 1) + 1;
        const end = /[\r\n]|$/g;
        end.lastIndex = start;
        return this.text.slice(start, end.exec(this.text)?.index);
    }
}
function lineStarts(text) {
    const starts = [0];
    const ends = /\r\n?|\n/g;
    while (ends.test(text))
        starts.push(ends.lastIndex);
    return starts;
}
async function readText(file, content, limit = _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_BYTES */ .ms) {
    if (content.size > limit)
        throw (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(file, limit);
    return decodeText(file, await content.bytes());
}
/** Decodes by the byte-order mark, else by an XML declaration, else as UTF-8 or Windows-1252. */
function decodeText(file, bytes) {
    const refuse = (message) => new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('encoding', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(file), message));
    const head = bytes.toString('latin1', 0, 200);
    if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) {
        throw refuse('This file is saved as UTF-32.');
    }
    const marked = markedEncoding(head);
    const named = marked?.encoding ?? legacyEncoding(declaredEncoding(head), refuse);
    const guessed = named === undefined && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    const encoding = named ?? (guessed ? 'windows-1252' : 'utf-8');
    let text;
    try {
        // Unless it streams, Node decodes Windows-1252 as Latin-1 and loses the euro sign and quotes.
        const decoder = new TextDecoder(encoding, { fatal: true });
        text = decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
    }
    catch {
        throw refuse(`This file is marked as ${encoding}, but its bytes are not.`);
    }
    const declared = declaredEncoding(text.slice(0, 200));
    const stray = guessed ? firstStray(bytes) : undefined;
    return new TextFile(file, text, {
        encoding,
        bom: marked?.bom ?? false,
        declared,
        guessed,
        stray,
    });
}
/** One pasted byte may be all that keeps a file from being UTF-8. */
function firstStray(bytes) {
    const mended = Buffer.from(bytes.toString());
    return Math.max(0, bytes.findIndex((byte, i) => byte !== mended[i]));
}
function markedEncoding(head) {
    if (head.startsWith('\xef\xbb\xbf'))
        return { encoding: 'utf-8', bom: true };
    if (head.startsWith('\xff\xfe'))
        return { encoding: 'utf-16le', bom: true };
    if (head.startsWith('\xfe\xff'))
        return { encoding: 'utf-16be', bom: true };
    if (/^[^\0]\0[^\0]\0/.test(head))
        return { encoding: 'utf-16le', bom: false };
    if (/^\0[^\0]\0[^\0]/.test(head))
        return { encoding: 'utf-16be', bom: false };
    return undefined;
}
function declaredEncoding(head) {
    return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/.exec(head)?.[1];
}
function legacyEncoding(declared, refuse) {
    // Single bytes that declare UTF-16 were saved again by an editor; the declaration is stale.
    if (declared === undefined || /^utf-?(8|16)/i.test(declared))
        return undefined;
    try {
        return new TextDecoder(declared).encoding;
    }
    catch {
        throw refuse(`The declared encoding ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(declared)} is unknown.`);
    }
}
/** Applies edits that do not overlap. Insertions at one offset keep their order. */
function applyEdits(text, edits) {
    let result = '';
    let done = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        result += text.slice(done, edit.start) + edit.text;
        done = edit.end;
    }
    return result + text.slice(done);
}
async function openText(folder, path) {
    const content = await folder.open(path);
    return content && readText(folder.label(path), content);
}


/***/ }),

/***/ 69500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ CURRENT_KEY),
/* harmony export */   IY: () => (/* binding */ nameFault),
/* harmony export */   Jf: () => (/* binding */ onPlatform),
/* harmony export */   MV: () => (/* binding */ METADATA),
/* harmony export */   N7: () => (/* binding */ BARE_METADATA),
/* harmony export */   P4: () => (/* binding */ PLATFORMS),
/* harmony export */   Us: () => (/* binding */ PACKED_INDEX),
/* harmony export */   dL: () => (/* binding */ SCRIPTS),
/* harmony export */   hx: () => (/* binding */ INDEX),
/* harmony export */   pN: () => (/* binding */ versionFolder),
/* harmony export */   wh: () => (/* binding */ VERSIONS_KEY),
/* harmony export */   wu: () => (/* binding */ PLATFORM_OF),
/* harmony export */   x4: () => (/* binding */ ANY)
/* harmony export */ });
const INDEX = 'packages.yml';
const PACKED_INDEX = 'packages.yml.gz';
const METADATA = 'metadata.yml';
/** The draft's tree also shows this name, which the next draft corrects. */
const BARE_METADATA = 'metadata';
const SCRIPTS = ['install', 'uninstall'];
const VERSIONS_KEY = 'Metadata';
const CURRENT_KEY = 'Current Version';
const PLATFORM_OF = {
    windows: 'windows',
    macos: 'macosx',
    solaris: 'solaris',
    linux: 'linux',
};
const PLATFORMS = Object.values(PLATFORM_OF);
/** The key in `Sources` of a package that is the same on every platform. */
const ANY = 'any';
const versionFolder = (id, version) => `packages/${id}/${version}`;
/** The path of a script or a source within its version's folder. */
const onPlatform = (platform, name) => platform === ANY ? name : `${platform}/${name}`;
/** What common file systems allow for one name. */
const LONGEST_NAME_BYTES = 255;
/** Why an ID or a version cannot name a folder on every system and a step of a URL. */
function nameFault(name) {
    if (name === '')
        return 'is empty';
    if (/[\p{Cc}\p{Cs}]/u.test(name))
        return 'holds a control character';
    const barred = /[/\\?#%*:"<>|]/.exec(name)?.[0];
    if (barred)
        return `holds ${barred}`;
    if (/^[.\s]|[.\s]$/.test(name))
        return 'starts or ends with a dot or a space';
    return Buffer.byteLength(name) > LONGEST_NAME_BYTES ? 'is too long' : undefined;
}


/***/ }),

/***/ 85321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ fileChanged),
/* harmony export */   U: () => (/* binding */ Content)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80917);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52034);






/** Large enough that system calls do not show in a profile, small enough for 16 uploads at once. */
const CHUNK_BYTES = 512 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
/** Up to this size, handing the calls to another thread takes several times as long as they do. */
const SMALL_FILE_BYTES = 4 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
/** Bytes that remember their digests, so that no digest is computed twice. */
class Content {
    size;
    chunks;
    path;
    #digests;
    #measuring = Promise.resolve();
    constructor(size, chunks, 
    /** Where the bytes lie on disk, if they do. */
    path, known = {}) {
        this.size = size;
        this.chunks = chunks;
        this.path = path;
        this.#digests = known;
    }
    static of(data) {
        const bytes = typeof data === 'string' ? Buffer.from(data) : data;
        return new Content(bytes.length, () => node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from([bytes]));
    }
    static ofFile(path, size, known) {
        return new Content(size, () => readChunks(path, size), path, known);
    }
    async digest(algorithm) {
        return (await this.digests([algorithm]))[algorithm] ?? '';
    }
    /** Computes those that are not yet known, in one pass. */
    async digests(algorithms, progress) {
        const pass = async () => {
            const unknown = this.#unknown(algorithms);
            if (unknown.length > 0)
                this.#learn((await (0,_digests_js__WEBPACK_IMPORTED_MODULE_3__/* .measure */ .xP)(this.chunks(), unknown, progress)).digests);
        };
        await (this.#measuring = this.#measuring.then(pass, pass));
        return Object.fromEntries(algorithms.map((name) => [name, this.#digests[name]]));
    }
    /** Whether these are the bytes described. Without a digest there is no proof, so they are not. */
    async matches(other) {
        const algorithms = (0,_digests_js__WEBPACK_IMPORTED_MODULE_3__/* .algorithmsOf */ .w2)(other.digests);
        if (algorithms.length === 0 || (other.size ?? this.size) !== this.size)
            return false;
        const own = await this.digests(algorithms);
        return algorithms.every((name) => own[name] === other.digests[name]?.toLowerCase());
    }
    async equals(other) {
        if (other.size !== this.size)
            return false;
        return (await this.digest('sha256')) === (await other.digest('sha256'));
    }
    /** The same bytes. Whoever reads them to the end has computed these digests on the way. */
    measuring(algorithms) {
        return { size: this.size, chunks: () => this.#hashedChunks(this.#unknown(algorithms)) };
    }
    /** The first bytes, one character each, to tell what kind of file this is. */
    async head(length) {
        for await (const chunk of this.chunks())
            return chunk.toString('latin1', 0, length);
        return '';
    }
    /** For documents only: everything else is streamed. */
    async bytes() {
        const whole = Buffer.allocUnsafe(this.size);
        let filled = 0;
        for await (const chunk of this.chunks())
            filled += chunk.copy(whole, filled);
        return whole.subarray(0, filled);
    }
    async *#hashedChunks(algorithms) {
        const hasher = (0,_digests_js__WEBPACK_IMPORTED_MODULE_3__/* .createHasher */ .qj)(algorithms);
        for await (const chunk of this.chunks()) {
            hasher.update(chunk);
            yield chunk;
        }
        this.#learn(hasher.finish());
    }
    #unknown(algorithms) {
        return algorithms.filter((name) => this.#digests[name] === undefined);
    }
    #learn(digests) {
        this.#digests = { ...digests, ...this.#digests };
    }
}
function fileChanged(name) {
    return (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(`${name} changed while Waybill was reading it.`, 'Let the build finish before Waybill starts, then run again.');
}
function readSmall(path, size) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const buffer = Buffer.allocUnsafe(size);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, buffer, 0, size, 0) < size)
            throw fileChanged(path);
        return buffer;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** Reads into two buffers in turn, so that the disk works while the last chunk is being used. */
async function* readChunks(path, size) {
    if (size > 0 && size <= SMALL_FILE_BYTES) {
        yield readSmall(path, size);
        return;
    }
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path);
    const buffers = [];
    const read = async (position, turn) => {
        const length = Math.min(CHUNK_BYTES, size - position);
        const buffer = (buffers[turn % 2] ??= Buffer.allocUnsafeSlow(length));
        const { bytesRead } = await file.read(buffer, 0, Math.min(length, buffer.length), position);
        if (bytesRead === 0)
            throw fileChanged(path);
        return buffer.subarray(0, bytesRead);
    };
    let ahead = size > 0 ? read(0, 0) : undefined;
    try {
        for (let position = 0, turn = 1; ahead; turn++) {
            const chunk = await ahead;
            position += chunk.length;
            ahead = position < size ? read(position, turn) : undefined;
            // A failure is thrown when its chunk is due, and must not count as unhandled before that.
            ahead?.catch(() => undefined);
            yield chunk;
        }
    }
    finally {
        await file.close();
    }
}


/***/ }),

/***/ 80917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   p1: () => (/* binding */ HEX_LENGTH),
/* harmony export */   qj: () => (/* binding */ createHasher),
/* harmony export */   w2: () => (/* binding */ algorithmsOf),
/* harmony export */   xP: () => (/* binding */ measure)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'];
const HEX_LENGTH = {
    md5: 32,
    sha1: 40,
    sha256: 64,
    sha384: 96,
    sha512: 128,
};
const algorithmsOf = (digests) => ALGORITHMS.filter((algorithm) => digests[algorithm] !== undefined);
function createHasher(algorithms) {
    const hashes = [...new Set(algorithms)].map((name) => [name, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(name)]);
    return {
        update: (chunk) => hashes.forEach(([, hash]) => hash.update(chunk)),
        finish: () => Object.fromEntries(hashes.map(([name, hash]) => [name, hash.digest('hex')])),
    };
}
async function measure(chunks, algorithms, progress) {
    const hasher = createHasher(algorithms);
    let size = 0;
    for await (const chunk of chunks) {
        hasher.update(chunk);
        size += chunk.length;
        progress?.advance(chunk.length);
    }
    return { size, digests: hasher.finish() };
}


/***/ }),

/***/ 10399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _h: () => (/* binding */ fileRules),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   x0: () => (/* binding */ defineRules)
/* harmony export */ });
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);


function defineRules(group, rules) {
    return {
        group,
        rules,
        finding: (name, place, message, remedy) => ({
            severity: rules[name].severity,
            rule: `${group}/${name}`,
            place,
            message,
            remedy: remedy ?? rules[name].remedy,
        }),
    };
}
function tooLarge(file, limit) {
    const message = `This file is over the limit of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(limit)}.`;
    return new _findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(fileRules.finding('limit', (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(file), message));
}
/** The rules about files as such, whatever their format. */
const fileRules = defineRules('file', {
    unreadable: {
        severity: 'error',
        about: 'A file is missing or cannot be read.',
        remedy: 'Check the path and its permissions.',
    },
    unrecognised: {
        severity: 'error',
        about: 'A file given to `lint` is in none of the formats that Waybill knows.',
        remedy: 'Name only manifests, bundles and repository folders.',
    },
    outside: {
        severity: 'error',
        about: 'A path in a manifest, an archive or the config of a pull request leads outside its folder, directly or through a symbolic link.',
        remedy: 'Use a path inside the folder.',
    },
    limit: {
        severity: 'error',
        about: 'A file is past a limit on size, nesting, aliases or archive members.',
        remedy: 'Split the file, or remove what is not needed.',
    },
    encoding: {
        severity: 'error',
        about: 'The bytes are not text in the encoding that the file marks or declares.',
        remedy: 'Save the file as UTF-8.',
    },
    'not-utf-8': {
        severity: 'warning',
        about: 'The bytes are not UTF-8 and no other encoding is declared, so Windows-1252 is assumed.',
        remedy: 'Save the file as UTF-8.',
    },
    xml: {
        severity: 'error',
        about: 'The XML is not well-formed.',
        remedy: 'Correct the markup; write & as &amp; and < as &lt;.',
    },
    yaml: {
        severity: 'error',
        about: 'The YAML does not parse, or has a key twice.',
        remedy: 'Check the indentation, and put values with special characters in quotes.',
    },
    archive: {
        severity: 'error',
        about: 'A ZIP or gzip file is damaged.',
        remedy: 'Create the archive again.',
    },
});


/***/ }),

/***/ 22645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ FILES_AT_ONCE),
/* harmony export */   EI: () => (/* binding */ globBase),
/* harmony export */   aR: () => (/* binding */ Workspace),
/* harmony export */   fg: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(606);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85321);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71212);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67336);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10399);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50220);








/** Enough to keep Node's file threads busy, and far below any limit on open files. */
const FILES_AT_ONCE = 16;
/** What tells that a file has changed. Whole `Stats` are too heavy to keep for a large tree. */
const MARKS = ['size', 'mtimeMs', 'ctimeMs', 'ino'];
/** The user's files. Each is opened once, so its digests are shared and a change can be noticed. */
class Workspace {
    root;
    cwd;
    fence;
    #opened = new Map();
    constructor(
    /** What relative paths start from: the config's folder. */
    root, 
    /** What messages are relative to. */
    cwd, 
    /** With an untrusted config, the folder that no read may leave. */
    fence) {
        this.root = root;
        this.cwd = cwd;
        this.fence = fence;
    }
    /** When the newest of the files opened so far was changed. */
    get newest() {
        const times = [...this.#opened.values()].map((file) => file.mtimeMs);
        return times.length > 0
            ? new Date(Math.round(times.reduce((a, b) => Math.max(a, b))))
            : undefined;
    }
    resolve(path) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .resolvePath */ .o1)(this.root, path);
    }
    label(absolute) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(this.cwd, absolute) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(this.cwd, absolute) || '.' : absolute;
    }
    /** Follows links. Undefined only when nothing is there. */
    async stat(absolute, place) {
        try {
            if (this.fence !== undefined && !(await staysWithin(this.fence, absolute))) {
                const label = this.label(absolute);
                const message = `${label} leads outside the workspace, which a pull request may not read.`;
                throw new _findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .fileRules */ ._h.finding('outside', place ?? (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(label), message));
            }
            return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(absolute).catch(_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifAbsent */ .T4);
        }
        catch (thrown) {
            throw this.#unreadable(absolute, place, thrown);
        }
    }
    async file(absolute, place) {
        return this.#opened.get(absolute) ?? this.#open(absolute, await this.stat(absolute, place));
    }
    /** The one file that a path in the config names. */
    async require(path, place) {
        const file = await this.file(this.resolve(path), place);
        if (file)
            return file;
        const message = `${this.label(this.resolve(path))} is not a file. ${await this.describeNeighbours(path)}`;
        throw new _findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .fileRules */ ._h.finding('unreadable', place, message, 'Fix the path.'));
    }
    /** The files that a path or glob names, sorted. A file's own name wins over its meaning as a glob. */
    async match(pattern, place) {
        // Windows refuses to look for a name with a wildcard in it.
        const literal = /[*?]/.test(pattern)
            ? undefined
            : await this.file(this.resolve(pattern), place);
        if (literal)
            return [literal];
        if (!isGlob(pattern))
            return [];
        await this.stat(this.resolve(globBase(pattern)), place);
        const { glob } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3382)]).then(__webpack_require__.bind(__webpack_require__, 73382));
        const found = await glob((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .forwardSlashes */ .R$)(pattern), {
            cwd: this.root,
            absolute: true,
            expandDirectories: false,
            followSymbolicLinks: this.fence === undefined,
        });
        return this.#files(found, place);
    }
    /** Every file below a folder, hidden ones too, sorted. */
    async walk(absolute, place) {
        return this.#files(await this.#pathsBelow(absolute, place), place);
    }
    /** A view that never leaves the folder, by `..` or by a link. */
    folder(absolute) {
        let listing;
        // The listing has come to these by no link, so they need no check of where they lead.
        const direct = new Set();
        const list = async () => {
            const paths = [];
            await this.#eachBelow(absolute, (path, entry) => {
                paths.push(path);
                if (entry.isFile())
                    direct.add(path);
            });
            return paths.sort();
        };
        return {
            label: (path) => this.label((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(absolute, path)),
            list: () => (listing ??= list()),
            open: async (path) => {
                const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .innerPath */ .gh)(path);
                if (inner === undefined)
                    return undefined;
                const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(absolute, inner);
                if (direct.has(inner) && !this.#opened.has(target)) {
                    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(target).catch(() => undefined);
                    if (stats)
                        return this.#open(target, stats)?.content;
                }
                const inside = await staysWithin(absolute, target).catch(() => false);
                return inside ? (await this.file(target))?.content : undefined;
            },
        };
    }
    /** Sorted, and without hidden ones. Undefined where there is no folder. */
    async namesIn(folder) {
        if (!(await this.stat(folder))?.isDirectory())
            return undefined;
        return (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder)).filter((name) => !name.startsWith('.')).sort();
    }
    /** "dist/ holds foo.msi.", to go with a path that matches nothing. */
    async describeNeighbours(pattern) {
        const folder = isGlob(pattern)
            ? this.resolve(globBase(pattern))
            : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.resolve(pattern));
        const label = `${this.label(folder)}/`;
        const names = await this.namesIn(folder);
        if (!names)
            return `There is no folder ${label}.`;
        return names.length > 0 ? `${label} holds ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(names)}.` : `${label} is empty.`;
    }
    /** Refuses if any file, or just the one given, has changed since it was first opened. */
    async assertUnchanged(only) {
        const check = async (file) => {
            const now = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(file.path).catch(_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifAbsent */ .T4);
            if (MARKS.some((it) => now?.[it] !== file[it]))
                throw (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .fileChanged */ .J)(this.label(file.path));
        };
        const one = this.#opened.get(only?.path ?? '');
        const files = only ? (one ? [one] : []) : this.#opened.values();
        await (0,p_map__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .Ay)(files, check, { concurrency: FILES_AT_ONCE });
    }
    async #files(paths, place) {
        const open = (path) => this.file((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path), place);
        const files = await (0,p_map__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .Ay)(paths.map(forwardOnWindows).sort(), open, {
            concurrency: FILES_AT_ONCE,
        });
        return files.filter((file) => file !== undefined);
    }
    #open(path, stats) {
        if (!stats?.isFile())
            return undefined;
        const { size, mtimeMs, ctimeMs, ino, mode } = stats;
        const content = _content_js__WEBPACK_IMPORTED_MODULE_2__/* .Content */ .U.ofFile(path, size);
        const executable = (mode & 0o100) !== 0;
        const file = this.#opened.get(path) ?? {
            path,
            content,
            executable,
            size,
            mtimeMs,
            ctimeMs,
            ino,
        };
        this.#opened.set(path, file);
        return file;
    }
    /** A system error as a refusal, and anything else as it is. */
    #unreadable(absolute, place, thrown) {
        const code = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(thrown);
        if (code === undefined)
            return thrown;
        const label = this.label(absolute);
        const message = `${label} cannot be read (${code}).`;
        return new _findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .fileRules */ ._h.finding('unreadable', place ?? (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(label), message));
    }
    #entries(folder, place) {
        return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { withFileTypes: true }).catch((thrown) => {
            throw this.#unreadable(folder, place, thrown);
        });
    }
    /** Visits all but folders, by their path from `root`, and follows no link. */
    async #eachBelow(root, visit) {
        if (!(await this.stat(root))?.isDirectory())
            return;
        for (let level = ['']; level.length > 0;) {
            const below = [];
            const read = async (prefix) => {
                for (const entry of await this.#entries((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, prefix))) {
                    if (!entry.isDirectory())
                        visit(prefix + entry.name, entry);
                    else if (entry.name !== '.git')
                        below.push(`${prefix}${entry.name}/`);
                }
            };
            await (0,p_map__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .Ay)(level, read, { concurrency: FILES_AT_ONCE });
            level = below;
        }
    }
    /** Follows links, but none to a folder that the way there has passed through. */
    async #pathsBelow(folder, place, above = []) {
        if (!(await this.stat(folder, place))?.isDirectory())
            return [];
        const real = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(folder);
        if (above.includes(real))
            return [];
        const paths = [];
        for (const entry of await this.#entries(folder, place)) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
            const kind = entry.isSymbolicLink() ? await this.stat(path, place) : entry;
            if (!kind?.isDirectory())
                paths.push([path]);
            else if (entry.name !== '.git') {
                paths.push(await this.#pathsBelow(path, place, [...above, real]));
            }
        }
        return paths.flat();
    }
}
/** Sorting by one kind of slash gives the same order on every system. */
const forwardOnWindows = (path) => process.platform === 'win32' ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .forwardSlashes */ .R$)(path) : path;
const isGlob = (pattern) => /[*?[{]|[+@!]\(/.test(pattern);
/** The folders of a glob before its first wildcard. */
function globBase(pattern) {
    const segments = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .forwardSlashes */ .R$)(pattern).split('/');
    const wild = segments.findIndex(isGlob);
    return segments.slice(0, wild).join('/') || '.';
}
/** Whether a path is inside a folder, both as it is written and where its links lead. */
async function staysWithin(folder, path) {
    if (!(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(folder, path))
        return false;
    const real = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(path).catch(_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifAbsent */ .T4);
    return real === undefined || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(folder), real);
}


/***/ }),

/***/ 21033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ productOf),
/* harmony export */   CO: () => (/* binding */ previousVersion),
/* harmony export */   L6: () => (/* binding */ highestFirst),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   _S: () => (/* binding */ stableReleases),
/* harmony export */   aY: () => (/* binding */ releaseLine),
/* harmony export */   mx: () => (/* binding */ versionOfTag),
/* harmony export */   ni: () => (/* binding */ versionNumbers)
/* harmony export */ });
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);

/** Suffixes that mark a finished release or a later build of it, as in `5.3.Final` and `1.0.post1`. */
const FINAL = /^(final|release|ga|stable|(post|patch|sp|p)\.?\d+)$/i;
function partsOf(version) {
    const [, numbers = '', suffix = ''] = /^v?(\d{4}-\d\d(?:-\d\d)?(?!\d)|\d+(?:_\d+)+|\d+(?:\.\d+)*)?[-._~]?([^+]*)/i.exec(version) ??
        [];
    return { numbers: numbers ? numbers.split(/[._-]/).map(BigInt) : [], suffix };
}
/** `1.2.0-rc.1` gives 1, 2 and 0. A version that starts with no number gives none. */
const versionNumbers = (version) => partsOf(version).numbers.map(Number);
function isPrerelease(version) {
    const { numbers, suffix } = partsOf(version);
    return numbers.length > 0 && suffix !== '' && !FINAL.test(suffix);
}
const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** By number, so that 1.10 follows 1.9. A prerelease comes before its final version. */
function compareVersions(a, b) {
    const [left, right] = [partsOf(a), partsOf(b)];
    for (let i = 0; i < Math.max(left.numbers.length, right.numbers.length); i++) {
        const order = sign(left.numbers[i] ?? 0n, right.numbers[i] ?? 0n);
        if (order !== 0)
            return order;
    }
    return (Number(isPrerelease(b)) - Number(isPrerelease(a)) || compareSuffixes(left.suffix, right.suffix));
}
function compareSuffixes(a, b) {
    const [left = [], right = []] = [a, b].map((it) => it.toLowerCase().match(/\d+|[a-z]+/g) ?? []);
    for (const [i, word] of left.entries()) {
        const other = right[i];
        if (other === undefined)
            return 1;
        const numeric = /^\d/.test(word) && /^\d/.test(other);
        const order = numeric ? sign(BigInt(word), BigInt(other)) : (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .byCodeUnit */ .X)(word, other);
        if (order !== 0)
            return order;
    }
    return left.length < right.length ? -1 : 0;
}
const highestFirst = (a, b) => compareVersions(b, a);
/** The tag without its prefix: `v1.2.0`, `cli/v1.2.0` and `log4j-1.2.0` all give `1.2.0`. */
function versionOfTag(tag) {
    const last = tag.slice(tag.lastIndexOf('/') + 1);
    // In 7zip-23.01 or game-2d-1.0, the first digit is part of the name.
    const patterns = [
        /^[a-z]*\.?(\d+\..*)/i,
        /(?:^|[-_@])v?(?!\d+[a-z]+[-_@]v?\d+\.)(\d.*)/i,
        /^[a-z]+\.?(\d.*)/i,
    ];
    return patterns.map((pattern) => pattern.exec(last)?.[1]).find(Boolean) ?? last;
}
/** What tells the tags of one product from another's in the same repository, such as `cli`. */
function productOf(tag, name) {
    const prefix = tag.slice(0, tag.length - versionOfTag(tag).length).toLowerCase();
    const product = prefix.replace(/(^|[-_@/])(v|ver|version|r|rel|releases?)?[-_@/.]?v?$/, '');
    return product === name.toLowerCase() ? '' : product;
}
/** Those of `items` that are numbered versions of the same product as `tag`, highest first. */
function releaseLine(items, own) {
    const product = productOf(own.tag, own.name);
    return items
        .map((item) => ({ ...item, version: versionOfTag(item.tag) }))
        .filter(({ tag, version }) => /^\d/.test(version) && productOf(tag, own.name) === product)
        .sort((a, b) => highestFirst(a.version, b.version) || (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .byCodeUnit */ .X)(b.tag, a.tag));
}
/** The version before this one. For a stable version that is a stable one. */
function previousVersion(tags, own) {
    // Beside 1.2.0, a tag such as v1 is one that moves along.
    const isMovingTag = (version) => own.version.includes('.') && /^\d+$/.test(version);
    const earlier = releaseLine(tags.map((tag) => ({ tag })), own).filter(({ version }) => compareVersions(version, own.version) < 0 && !isMovingTag(version));
    return earlier.find(({ version }) => isPrerelease(own.version) || !isPrerelease(version))
        ?.version;
}
/** The stable releases of the same product as `own`, highest first. */
function stableReleases(releases, own) {
    return releaseLine(releases, own).filter((it) => !it.prerelease && !isPrerelease(it.version));
}


/***/ })

};
