export const id = 4228;
export const ids = [4228];
export const modules = {

/***/ 60853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/mime/dist/src/index.js + 3 modules
var src = __webpack_require__(15086);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/dates.ts
var dates = __webpack_require__(59616);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/catalogue.ts
var catalogue = __webpack_require__(29476);
// EXTERNAL MODULE: ./src/documents/yaml/print.ts
var print = __webpack_require__(45791);
// EXTERNAL MODULE: ./src/documents/yaml/values.ts
var values = __webpack_require__(25788);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/slices.ts
var repository_slices = __webpack_require__(32558);
;// CONCATENATED MODULE: ./src/formats/minecraft/repository/since.ts




/** A version with no date may be new, and a client must miss nothing. */
const isUpdated = ({ versions }, since) => [...versions.values()].some(({ date }) => date === undefined || date > since);
/** The index with only those packages, each whole, that gained a version after `since`. */
function indexSince(source, since) {
    const { packages, slices } = (0,catalogue/* readCatalogue */.YW)(source);
    const { text } = source;
    const all = [...packages.values()];
    const ownLines = all.every(({ place }) => place.column === 1) &&
        !/^(--- )? *\{/m.test(text.slice(0, all[0]?.start));
    const reprinted = (slice) => {
        const updated = (0,values/* pairsOf */.fq)((0,repository_slices/* readSlice */.Vw)(source, slice)).filter(([id]) => {
            const found = packages.get(id);
            return found && isUpdated(found, since);
        });
        return updated.length > 0 ? (0,print/* printDocument */.dq)((0,values/* mapValue */.IS)(updated)) : '';
    };
    const parts = ownLines && !(0,repository_slices/* hasAliases */.RK)(text)
        ? all.map((it, i) => (isUpdated(it, since) ? text.slice(it.start, all[i + 1]?.start) : ''))
        : slices.map(reprinted);
    return parts.join('') || (0,print/* printDocument */.dq)((0,values/* mapValue */.IS)([]));
}

// EXTERNAL MODULE: ./src/io/archive/read.ts
var archive_read = __webpack_require__(30597);
// EXTERNAL MODULE: ./src/io/content.ts
var io_content = __webpack_require__(85321);
;// CONCATENATED MODULE: ./src/serve/since.ts









/** A large index takes seconds to parse and tens of MiB to keep. */
const INDEXES_KEPT = 4;
function patcher(log) {
    const kept = new Map();
    async function read(path, size, packed) {
        try {
            const content = io_content/* Content */.U.ofFile(path, size);
            const source = await (0,documents_text/* readText */.yR)(path, packed ? await (0,archive_read.readGzip)(path, content) : content);
            return (0,catalogue/* readCatalogue */.YW)(source).source;
        }
        catch (thrown) {
            for (const finding of (0,findings/* findingsOf */.WX)(thrown).slice(0, 1)) {
                log.line((0,findings/* formatFinding */.tf)({ ...finding, severity: 'warning', remedy: 'It is sent whole.' }));
            }
            return undefined;
        }
    }
    return async (path, packed, since) => {
        const { ino, size, mtimeMs, ctimeMs } = await (0,promises_.stat)(path);
        const stamp = [ino, size, mtimeMs, ctimeMs].join();
        const known = kept.get(path);
        const entry = known?.stamp === stamp ? known : { stamp, index: read(path, size, packed) };
        kept.delete(path);
        for (const old of [...kept.keys()].slice(0, 1 - INDEXES_KEPT))
            kept.delete(old);
        // A read that has failed is not kept, so that the next request tries again.
        kept.set(path, entry);
        const source = await entry.index.catch((thrown) => {
            kept.delete(path);
            throw thrown;
        });
        if (!source)
            return undefined;
        const text = indexSince(source, since);
        return packed ? (0,external_node_util_.promisify)(external_node_zlib_.gzip)(text) : Buffer.from(text);
    };
}

;// CONCATENATED MODULE: ./src/serve/folder.ts








/** What a path that names nothing servable fails with. */
const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EACCES', 'EPERM', 'EINVAL'];
/** Answers GET and HEAD with the files below `root`, which is a real path. */
function answerFrom(root, log) {
    const patch = patcher(log);
    return (request, response) => {
        answer(root, patch, request, response).catch((thrown) => {
            if (response.headersSent)
                response.destroy();
            else if (NOT_THERE.includes((0,paths/* codeOf */.$N)(thrown) ?? ''))
                say(response, 404, 'Not found.');
            else {
                log.line(`A request failed: ${String(thrown)}`);
                say(response, 500, 'The file cannot be read.');
            }
        });
    };
}
function say(response, status, text) {
    const body = `${text}\n`;
    return response.writeHead(status, headersFor('message.txt', Buffer.byteLength(body))).end(body);
}
function headersFor(name, size) {
    return {
        'content-type': src/* default */.A.getType(name) ?? 'application/octet-stream',
        'content-length': size,
        'x-content-type-options': 'nosniff',
        // Feeds change under their names.
        'cache-control': 'no-cache',
    };
}
const isHidden = (path) => /(^|\/)\./.test(path);
/** The real path of the file that a request names, if that is in plain sight below the root. */
async function locate(root, path) {
    // On Windows a colon names a drive or a file's hidden stream.
    const barred = process.platform === 'win32' ? /[\\\0:]/ : /[\\\0]/;
    if (!path.startsWith('/') || path.endsWith('/') || barred.test(path) || isHidden(path)) {
        return undefined;
    }
    const real = await (0,promises_.realpath)((0,external_node_path_.join)(root, path));
    if (!(0,paths/* isWithin */.UO)(root, real) || isHidden((0,paths/* pathFrom */.Iw)(root, real)))
        return undefined;
    // Opening a named pipe would wait for ever.
    return (await (0,promises_.stat)(real)).isFile() ? real : undefined;
}
function decode(path) {
    try {
        return decodeURIComponent(path);
    }
    catch {
        return undefined;
    }
}
async function answer(root, patch, request, response) {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
        return say(response.setHeader('allow', 'GET, HEAD'), 405, 'Only GET and HEAD are answered.');
    }
    const [, target = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(request.url ?? '') ?? [];
    const path = decode(target);
    if (path === undefined)
        return say(response, 400, 'The path has a broken % escape.');
    const real = await locate(root, path);
    if (real === undefined)
        return say(response, 404, 'Not found.');
    const name = (0,external_node_path_.basename)(path);
    const since = [layout/* INDEX */.hx, layout/* PACKED_INDEX */.Us].includes(name)
        ? new URLSearchParams(query).get('since')
        : null;
    if (since !== null) {
        const time = (0,dates/* parseDate */._)(since);
        if (time === undefined) {
            return say(response, 400, 'since must be an ISO 8601 time, such as 2013-03-28T12:00:00Z.');
        }
        const body = await patch(real, name === layout/* PACKED_INDEX */.Us, time);
        if (body)
            return response.writeHead(200, headersFor(name, body.length)).end(body);
    }
    const file = await (0,promises_.open)(real);
    await send(file, name, request, response).finally(() => file.close());
    return response;
}
/** From one handle, so that a feed replaced meanwhile still arrives whole. */
async function send(file, name, { method }, response) {
    const { size, mtime } = await file.stat();
    response.writeHead(200, { ...headersFor(name, size), 'last-modified': mtime.toUTCString() });
    if (method === 'HEAD' || size === 0)
        response.end();
    else
        await (0,external_node_stream_promises_.pipeline)(file.createReadStream({ end: size - 1 }), response);
}

;// CONCATENATED MODULE: ./src/serve/server.ts






const SIGNALS = ['SIGINT', 'SIGTERM'];
/** Serves a folder until the process is told to stop. `label` is how the user named it. */
async function serveUntilStopped({ root, label, port, host }, log) {
    const server = (0,external_node_http_.createServer)(answerFrom(root, log));
    const url = await listen(server, port, host);
    const stopped = untilSignal();
    log.line(`Serving ${label} at ${url}`);
    await stopped;
    server.close().closeAllConnections();
    await (0,external_node_events_.once)(server, 'close');
}
async function listen(server, port, host) {
    try {
        await (0,external_node_events_.once)(server.listen(port, host.replace(/^\[(.*)\]$/, '$1')), 'listening');
    }
    catch (thrown) {
        const code = (0,paths/* codeOf */.$N)(thrown) ?? 'unknown cause';
        if (code === 'EADDRINUSE') {
            throw (0,findings/* refusal */.x5)(`Port ${port} is in use.`, 'Give another with --port; 0 takes any free one.');
        }
        const remedy = 'Give an address of this machine with --host, and a port above 1023 with --port.';
        throw (0,findings/* refusal */.x5)(`Nothing can listen on port ${port} of ${(0,wording/* quote */.hD)(host)} (${code}).`, remedy);
    }
    const { address, family, port: bound } = server.address();
    return `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}/`;
}
function untilSignal() {
    return new Promise((done) => {
        const stop = () => {
            for (const signal of SIGNALS)
                process.off(signal, stop);
            done();
        };
        for (const signal of SIGNALS)
            process.on(signal, stop);
    });
}

;// CONCATENATED MODULE: ./src/commands/serve.ts





const DEFAULT_PORT = '8080';
const HIGHEST_PORT = 65_535;
const LOOPBACK = '127.0.0.1';
const serve = async (request, { cwd, log, fence }) => {
    const { targets = [], port = DEFAULT_PORT, host = LOOPBACK } = request;
    const [folder] = targets;
    if (folder === undefined || targets.length > 1) {
        throw new findings/* UsageError */.eb('serve takes one folder.', 'Name it, as in "waybill serve public".');
    }
    if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
        const remedy = `Give a number up to ${HIGHEST_PORT}, or 0 for any free port.`;
        throw new findings/* UsageError */.eb(`${(0,wording/* quote */.hD)(port)} is not a port.`, remedy);
    }
    // To Node an empty host means every address.
    if (host.trim() === '')
        throw new findings/* UsageError */.eb('--host is empty.', `Leave it out for ${LOOPBACK}.`);
    if (fence)
        throw (0,findings/* refusal */.x5)('Nothing is served on a pull request.', 'Run serve locally.');
    const root = await (0,promises_.realpath)((0,paths/* resolvePath */.o1)(cwd, folder)).catch(paths/* ifAbsent */.T4);
    if (root === undefined || !(await (0,promises_.stat)(root)).isDirectory()) {
        throw (0,findings/* refusal */.x5)(`${folder} is not a folder.`, 'Name the folder that was published to.');
    }
    await serveUntilStopped({ root, label: folder, port: Number(port), host }, log);
    return {};
};


/***/ }),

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

/***/ 89962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gM: () => (/* binding */ readYaml),
/* harmony export */   md: () => (/* binding */ isEmptyNode),
/* harmony export */   sQ: () => (/* binding */ withoutLoneCr),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37539);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66775);







const isEmptyNode = (node) => node.kind === 'text' &&
    node.plain &&
    /^(|~|null)$/i.test(node.value) &&
    !node.mark?.startsWith('!');
/** White space or a comment. */
const isBlank = (lexeme) => /^[\s#]/.test(lexeme);
function yamlError(source, offset, message) {
    const remedy = (0,_slips_js__WEBPACK_IMPORTED_MODULE_6__/* .slipRemedy */ .V)(source.lineAt(offset));
    return _io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('yaml', source.place(offset), message, remedy);
}
/** The parser does not take a lone CR for a line end. LF is as long, so offsets hold. */
const withoutLoneCr = (text) => text.replace(/\r(?!\n)/g, '\n');
/** Reads one document, or a part of it that parses alone and starts at the offset `from`. */
function readYaml(source, from = 0, part = source.text) {
    const text = withoutLoneCr(part);
    // The library's own check for repeated keys takes quadratic time.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false });
    const [document, second] = composer.compose(tokens(source, text, from), true, text.length);
    const failure = document?.errors[0];
    if (failure) {
        const message = `The YAML does not parse: ${failure.message.slice(0, 200)}.`;
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(yamlError(source, from + failure.pos[0], message));
    }
    if (second?.contents && second.contents.range[1] > second.contents.range[0]) {
        const place = source.place(from + second.range[0]);
        const message = 'A second YAML document starts here.';
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('yaml', place, message, 'Keep one document in the file.'));
    }
    return convert(source, document?.contents ?? null, from);
}
function overLimit(source, offset, message) {
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('limit', source.place(offset), message));
}
/** What the library's two trees and ours take for one lexeme, as measured. */
const BYTES = { blank: 80, other: 550 };
/** Watches depth and size while parsing, since the finished tree may not fit in memory. */
function* tokens(source, text, from) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    const spend = (0,_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .treeBudget */ .q)(source);
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        spend(isBlank(lexeme) ? BYTES.blank : BYTES.other, from + parser.offset);
        yield* parser.next(lexeme);
        // The stack also holds the document and the scalar being read.
        if (parser.stack.length > _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP + 2) {
            throw overLimit(source, from + parser.offset, `Values are nested more than ${_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP} deep.`);
        }
    }
    yield* parser.end();
}
function convert(source, root, from) {
    const anchors = new Map();
    const problems = [];
    let values = 0;
    let aliased = 0;
    let depth = 0;
    /** The greatest depth below the node being read, with its aliases written out. */
    let deepest = 0;
    function visit(node, near) {
        const start = node ? from + node.range[0] : near;
        const span = { start, end: node ? from + node.range[1] : near };
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
            return follow(node.source, span);
        const before = values++;
        const beside = deepest;
        deepest = ++depth;
        const result = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)
            ? { kind: 'map', ...span, flow: node.flow === true, entries: entriesOf(node.items, start) }
            : (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)
                ? {
                    kind: 'list',
                    ...span,
                    flow: node.flow === true,
                    items: node.items.map((it) => visit(it, start)),
                }
                : {
                    kind: 'text',
                    ...span,
                    value: node?.source ?? '',
                    plain: (node?.type ?? 'PLAIN') === 'PLAIN',
                    ...(node?.anchor && { mark: `&${node.anchor}` }),
                    ...(node?.tag?.startsWith('!') && { mark: node.tag }),
                };
        const height = deepest - depth--;
        deepest = Math.max(deepest, beside);
        if (node?.anchor)
            anchors.set(node.anchor, { node: result, values: values - before, height });
        return result;
    }
    function follow(name, span) {
        const anchor = anchors.get(name);
        if (!anchor) {
            const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(`*${name}`)} starts with *, so YAML looks for an anchor of that name.`;
            problems.push(yamlError(source, span.start, message));
            return { kind: 'text', ...span, value: name, plain: false };
        }
        deepest = Math.max(deepest, depth + 1 + anchor.height);
        if (depth + anchor.height > _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP) {
            throw overLimit(source, span.start, `Values are nested more than ${_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP} deep.`);
        }
        values += anchor.values;
        aliased += anchor.values;
        if (aliased <= _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .ALIASED_VALUES */ .Hd)
            return anchor.node;
        throw overLimit(source, span.start, `Aliases add more than ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .ALIASED_VALUES */ .Hd)} values.`);
    }
    function entriesOf(pairs, near) {
        const entries = new Map();
        const merged = [];
        for (const pair of pairs) {
            const key = visit(pair.key, near);
            const value = visit(pair.value, key.end);
            if (key.kind !== 'text') {
                problems.push(yamlError(source, key.start, 'A key here is a list or a map, not a name.'));
            }
            else if (key.plain && key.value === '<<') {
                merged.push(...(value.kind === 'list' ? value.items : [value]));
            }
            else if (entries.has(key.value)) {
                const message = `The key ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(key.value)} is here twice.`;
                problems.push(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('yaml', source.place(key.start), message, 'Keep one.'));
            }
            else
                entries.set(key.value, { key, value });
        }
        for (const [name, entry] of merged.flatMap((it) => it.kind === 'map' ? [...it.entries] : [])) {
            if (!entries.has(name))
                entries.set(name, entry);
        }
        return entries;
    }
    const result = visit(root, from);
    if (problems.length > 0)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(problems);
    return result;
}


/***/ }),

/***/ 66775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ slipRemedy)
/* harmony export */ });
/** Longer lines were not typed by hand, and are not worth showing. */
const LONGEST_LINE = 500;
const PLACEHOLDER = String.raw `\$?\{\w+\}`;
/** One unquoted value inside brackets, which may hold placeholders. */
const FLOW_VALUE = new RegExp(String.raw `"[^"]*"|'[^']*'|(?:${PLACEHOLDER}|[^\s,[\]{}:]|:(?!\s))(?:${PLACEHOLDER}|[^,[\]{}:]|:(?!\s))*`, 'g');
const inQuotes = (value) => /["\\]/.test(value) ? `'${value.replaceAll("'", "''")}'` : `"${value}"`;
const mendItems = (items) => items.replace(FLOW_VALUE, (item) => {
    const bare = item.trimEnd();
    if (/^["']/.test(bare))
        return mendValue(bare);
    return /^[*@`%]|[{}]/.test(bare) ? inQuotes(bare) + item.slice(bare.length) : item;
});
function mendValue(value) {
    // In double quotes a backslash starts an escape, which a Windows path does not mean.
    if (/^"[^"]*\\[^"]*"$/.test(value))
        return inQuotes(value.slice(1, -1));
    if (/^'.*\w'\w.*'$/.test(value))
        return inQuotes(value.slice(1, -1));
    if (/^["'|>]/.test(value))
        return value;
    // A comma at the end means that the brackets go over several lines.
    if (/^(\[.*\]|\{.*:\s.*\}|.*,)$/.test(value))
        return mendItems(value);
    if (/^\{(?!(name|tag|version|previous)\})\w+\}$/.test(value))
        return value;
    return /^[*@`%{]|^\[.*\].|:\s/.test(value) ? inQuotes(value) : value;
}
/** For the usual slips, a remedy that shows the corrected line. */
function slipRemedy(line) {
    if (line.length > LONGEST_LINE)
        return undefined;
    if (/^\s*```/.test(line))
        return 'Remove this Markdown fence.';
    if (/^(<{7}|={7}|>{7})(\s|$)/.test(line))
        return 'Resolve this merge conflict.';
    if (/^\s*\u00a0|[:-]\u00a0/.test(line)) {
        return `This line has a no-break space; write the line as: ${line.replaceAll('\u00a0', ' ')}`;
    }
    const spaced = line.replace(/^( *[a-z][a-z-]+:)(?=[^\s/])/, '$1 ');
    if (spaced !== line)
        return `Put a space after the colon; write the line as: ${spaced}`;
    const parts = /^(\s*)((?:-\s+)*(?:[\w -]+:\s+)?)(.*?)(\s+#.*|\s*)$/.exec(line);
    const [, indent = '', lead = '', value = '', comment = ''] = parts ?? [];
    const mended = `${indent.replaceAll('\t', '  ')}${lead}${mendValue(value)}${comment}`;
    if (mended === line)
        return undefined;
    const advice = indent.includes('\t') ? 'Indent with spaces, not tabs' : 'Use quotes';
    return `${advice}; write the line as: ${mended.trimEnd()}`;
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

/***/ 52207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10399);

const RUN_FIX = 'Run waybill lint --fix, which rebuilds the index and its .gz from the tree.';
const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRules */ .x0)('minecraft', {
    'later-draft': {
        severity: 'error',
        about: 'The index has the shape of a draft after 0.2d (`CurrentVersion`, fields directly under `Metadata`, or `Packages` and `Versions`). A 0.2d reader cannot load it, and Waybill never changes it.',
        remedy: 'Use another feed folder, or rewrite the index as package, Metadata, version, fields, with Current Version beside Metadata.',
    },
    structure: {
        severity: 'error',
        about: 'The index, a package or a version is not a map of keys, or a package has no version.',
        remedy: 'Write package, Metadata, version, fields, with Current Version beside Metadata.',
    },
    empty: {
        severity: 'warning',
        about: 'The index has no content, as a failed copy leaves it. Readers get null, not a map.',
        remedy: 'Restore it with waybill lint --fix, or write {} for a repository with no package.',
    },
    flat: {
        severity: 'warning',
        about: 'Versions stand directly under their package, with no `Metadata` key, as in the earliest repositories.',
        remedy: 'Move the versions under a Metadata key.',
    },
    'current-missing': {
        severity: 'warning',
        about: 'A package has no `Current Version`. The draft defines no order of versions, so a client must guess.',
        remedy: 'Add Current Version beside Metadata.',
    },
    'current-unlisted': {
        severity: 'error',
        about: "`Current Version` is none of the package's versions.",
        remedy: 'Name a listed version.',
    },
    name: {
        severity: 'error',
        about: 'An ID or a version cannot be the name of a folder and a step of a URL.',
        remedy: 'Use letters, digits, dots, dashes and underscores.',
    },
    'name-case-clash': {
        severity: 'warning',
        about: 'Two IDs differ only in letter case, so Windows and macOS give them one folder.',
        remedy: 'Use one spelling.',
    },
    unquoted: {
        severity: 'error',
        about: 'YAML readers change this unquoted text: `1.10` becomes 1.1, `010` becomes 8 or 10, and `no` becomes false.',
        remedy: 'Put it in quotes.',
    },
    'unquoted-number': {
        severity: 'warning',
        about: 'An unquoted ID or version such as `1.5` is a number to YAML readers, and does not equal the same text in quotes.',
        remedy: 'Put it in quotes.',
    },
    'missing-field': {
        severity: 'warning',
        about: 'The draft requires `Description`, `Maintainers`, `Developers` and `License`, and one is absent or empty.',
        remedy: 'Add the field.',
    },
    'field-type': {
        severity: 'error',
        about: 'A field is a list where text is due, or the reverse.',
        remedy: 'Write Maintainers, Developers and Dependencies as lists of text, and the rest as text.',
    },
    'field-spelling': {
        severity: 'warning',
        about: 'A field has the name of another draft (`PlatformDependency`) or is misspelt, so a 0.2d reader ignores it.',
        remedy: 'Rename the field.',
    },
    'platform-flag': {
        severity: 'error',
        about: '`Platform dependency` is absent, is neither True nor False, or contradicts `Sources` or the folders, so a client looks for the files in the wrong place.',
        remedy: 'Write Platform dependency: True if each platform has a folder, else False.',
    },
    platform: {
        severity: 'error',
        about: 'A folder or a key of `Sources` is none of windows, macosx, solaris and linux.',
        remedy: 'Use windows, macosx, solaris or linux.',
    },
    'description-length': {
        severity: 'warning',
        about: 'The description is over the 2,048 characters that the draft advises.',
        remedy: 'Shorten it.',
    },
    'license-urls': {
        severity: 'error',
        about: '`License` has two URLs, and the client throws when it is asked for the URL.',
        remedy: 'Keep one URL.',
    },
    'id-mismatch': {
        severity: 'error',
        about: "`ID` is not the package's key in the index or the name of its folder.",
        remedy: 'Correct or remove ID.',
    },
    date: {
        severity: 'warning',
        about: '`Date` is no ISO 8601 time, so `?since=` always sends the package.',
        remedy: 'Write it as "2013-03-28T12:00:00Z".',
    },
    sources: {
        severity: 'error',
        about: '`Sources` is malformed, a `Size` is no whole number, or a `SHA256` is not 64 hex digits.',
        remedy: 'Give any, or each platform, a Size in bytes and a SHA256 of 64 hex digits.',
    },
    'unknown-dependency': {
        severity: 'warning',
        about: 'A dependency is not in this index. The package installs only if another repository has it.',
        remedy: 'Publish that package here, unless your users have it from another repository.',
    },
    'dependency-cycle': {
        severity: 'error',
        about: 'Current versions depend on each other in a circle, so none can be installed first.',
        remedy: 'Remove one of the dependencies.',
    },
    'index-missing': {
        severity: 'error',
        about: 'A tree of packages has no `packages.yml`.',
        remedy: RUN_FIX,
    },
    'gzip-stale': {
        severity: 'error',
        about: '`packages.yml.gz` does not unpack to the text of `packages.yml`.',
        remedy: RUN_FIX,
    },
    'out-of-step': {
        severity: 'error',
        about: 'A version is in the index or the tree but not both, or its entry differs from its `metadata.yml`.',
        remedy: RUN_FIX,
    },
    'file-missing': {
        severity: 'error',
        about: "A version's `metadata.yml`, `install` or `source` is absent. Letter case counts.",
        remedy: 'Add the file.',
    },
    'uninstall-missing': {
        severity: 'warning',
        about: 'There is no uninstall script. A package that injects into an archive needs none, since no function undoes that.',
        remedy: 'Add an uninstall script.',
    },
    'metadata-name': {
        severity: 'warning',
        about: 'The file is called `metadata`. The draft shows both names, and the next one settles on `metadata.yml`.',
        remedy: 'Rename it to metadata.yml.',
    },
    'since-file': {
        severity: 'warning',
        about: 'A file has `?since=` in its name. That is a query, so no client is ever sent the file.',
        remedy: 'Delete it. A server may ignore since and send the whole index.',
    },
    'source-not-zip': {
        severity: 'error',
        about: '`source` is no ZIP or JAR, so the script cannot unpack it.',
        remedy: 'Pack the files into a ZIP, and call it source.',
    },
    'source-mismatch': {
        severity: 'error',
        about: '`source` has another size or digest than `Sources` states.',
        remedy: 'Restore the file, or correct Sources in metadata.yml and run waybill lint --fix.',
    },
    lua: {
        severity: 'error',
        about: 'A script does not parse as Lua.',
        remedy: 'Correct the syntax.',
    },
    'lua-version': {
        severity: 'warning',
        about: 'A script has syntax that Lua 5.1 lacks. The draft does not say which Lua a client has.',
        remedy: 'Do without goto, // and the bit operators.',
    },
    'script-encoding': {
        severity: 'error',
        about: 'Lua cannot read UTF-16, and Lua 5.1 stops at a byte-order mark.',
        remedy: 'Save the script as UTF-8 with no byte-order mark.',
    },
    'unknown-function': {
        severity: 'error',
        about: "A script calls a function that the client lacks, such as `Rename`, or `DeleteFolder` from the draft's own example.",
        remedy: 'Call a function of the draft, or define it.',
    },
    'discouraged-function': {
        severity: 'warning',
        about: 'A script calls `GetBaseDir`, which is obsolete; `SetMetaInfIgnore`, whose name and description contradict each other; or starts a program.',
        remedy: 'Remove the call.',
    },
    arguments: {
        severity: 'error',
        about: 'A function of the draft is called with too few or too many arguments.',
        remedy: 'Correct the call.',
    },
    'leaves-base': {
        severity: 'error',
        about: "A script's path is absolute or leads above the game's folder, which the draft forbids.",
        remedy: 'Use a relative path without .. in it.',
    },
    'path-escape': {
        severity: 'error',
        about: "A script's path holds a control character or a lone backslash, which Lua reads as an escape.",
        remedy: 'Write the path with forward slashes.',
    },
    'path-backslash': {
        severity: 'warning',
        about: "A script's path has backslashes, which separate folders only on Windows.",
        remedy: 'Write the path with forward slashes.',
    },
    filter: {
        severity: 'warning',
        about: 'The filter `*.*` misses files whose names have no dot.',
        remedy: 'Leave the filter out to take all files.',
    },
});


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


/***/ })

};
