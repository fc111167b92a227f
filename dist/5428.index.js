export const id = 5428;
export const ids = [5428,5607,597];
export const modules = {

/***/ 85428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  downloadArtifacts: () => (/* binding */ downloadArtifacts),
  uploadForReview: () => (/* binding */ uploadForReview)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/scratch.ts
var io_scratch = __webpack_require__(46386);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/io/workspace.ts
var io_workspace = __webpack_require__(22645);
// EXTERNAL MODULE: ./src/io/archive/read.ts
var read = __webpack_require__(30597);
// EXTERNAL MODULE: ./src/io/content.ts
var io_content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/disk.ts
var disk = __webpack_require__(65607);
;// CONCATENATED MODULE: ./src/ci/artifact-files.ts








async function* filesOf({ name, folder }) {
    const [saved = ''] = await (0,promises_.readdir)(folder);
    const path = (0,external_node_path_.join)(folder, saved);
    const content = io_content/* Content */.U.ofFile(path, (await (0,promises_.stat)(path)).size);
    // A file uploaded with `archive: false` gives the artifact its name, and may be a ZIP of its own.
    if ((saved === name && (0,external_node_path_.extname)(name) !== '') || (await content.head(2)) !== 'PK') {
        yield [name, content];
        return;
    }
    const zip = await (0,read.readZip)(name, content);
    try {
        for (const member of (await zip.list()) ?? []) {
            const bytes = await zip.open(member);
            if (bytes)
                yield [member, bytes];
        }
    }
    finally {
        zip.close();
    }
}
/** The files of all the artifacts, by their path in the one folder that they will share. */
async function unpack(downloads, scratch, findings) {
    const files = new Map();
    for (const download of downloads) {
        const artifact = download.name;
        for await (const [member, packed] of filesOf(download)) {
            const path = (0,paths/* innerPath */.gh)(member);
            if (path === undefined || /(^|\/)\.git(\/|$)/i.test(path)) {
                const message = `The artifact ${(0,wording/* quote */.hD)(artifact)} holds ${(0,wording/* quote */.hD)(member)}, which is no path for a built file.`;
                throw (0,io_findings/* refusal */.x5)(message, 'Upload only what the build made.');
            }
            const content = await scratch.save(packed.chunks());
            const twin = files.get(path);
            if (!twin)
                files.set(path, { artifact, content });
            else if (!(await twin.content.equals(content))) {
                const message = `The artifacts ${(0,wording/* quote */.hD)(twin.artifact)} and ${(0,wording/* quote */.hD)(artifact)} both hold ${path}, with different bytes.`;
                findings.add((0,io_findings/* error */.z3)(message, "Put the platform in each job's file or folder names."));
            }
        }
    }
    return files;
}
/** Replaces nothing. After a failure, all that it has added is gone again. */
async function placeFiles(files, workspace, scratch) {
    const added = [];
    try {
        for (const [name, { artifact, content }] of files) {
            const path = workspace.resolve(name);
            if (await workspace.stat(path)) {
                if (await (await workspace.file(path))?.content.equals(content))
                    continue;
                throw (0,io_findings/* refusal */.x5)(`${workspace.label(path)} is already there, and the artifact ${(0,wording/* quote */.hD)(artifact)} holds other bytes for it.`, 'Remove it in an earlier step, or set artifacts-path to another folder.');
            }
            const firstNew = await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
            added.push(firstNew ?? path);
            // On a pull request this refuses a folder that is a link out of the workspace.
            await workspace.stat((0,external_node_path_.dirname)(path));
            if (!(await scratch.link(content, path)))
                await (0,disk.replaceFile)(path, content);
        }
    }
    catch (thrown) {
        for (const path of added)
            await (0,promises_.rm)(path, { recursive: true, force: true });
        throw thrown;
    }
}

;// CONCATENATED MODULE: ./src/ci/artifacts.ts










/** As many as GitHub's own action downloads at once. */
const DOWNLOADS_AT_ONCE = 5;
/** The hosts that the client library works with. Any other is Enterprise Server to it. */
const HOSTS_WITH_SERVICE = /^github\.com$|\.ghe\.com$|\.localhost$/;
function requireService({ forge }, input, remedy) {
    const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token } = process.env;
    const lacking = forge?.kind === 'gitea'
        ? 'Gitea and Forgejo do not offer'
        : forge && !HOSTS_WITH_SERVICE.test(new URL(forge.serverUrl).hostname)
            ? 'GitHub Enterprise Server does not offer'
            : url && token
                ? undefined
                : 'this runner does not offer';
    if (lacking === undefined)
        return;
    throw (0,io_findings/* refusal */.x5)(`The ${input} input needs GitHub's artifact service, which ${lacking}.`, remedy);
}
/** The library prints signed URLs in its debug lines, and names without any escaping. */
async function silently(use) {
    const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(425), __webpack_require__.e(1143), __webpack_require__.e(1351), __webpack_require__.e(8550)]).then(__webpack_require__.bind(__webpack_require__, 18550));
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (text) => (/^::error\b/.test(String(text)) ? write(text) : true);
    try {
        return await use(client);
    }
    finally {
        process.stdout.write = write;
    }
}
/** For `catch`: a failure of the library in one line, without the query that signs a URL. */
const failedTo = (task, remedy) => (thrown) => {
    const [line = ''] = (thrown instanceof Error ? thrown.message : String(thrown)).split('\n');
    const cause = line.replace(/\?\S+/g, '').replace(/[.\s]+$/, '');
    throw (0,io_findings/* refusal */.x5)(`Could not ${task}: ${cause}.`, remedy);
};
function artifacts_select(all, patterns, findings) {
    const chosen = new Set();
    const names = (0,wording/* listOf */.c3)(all.map(({ name }) => name).sort());
    for (const pattern of patterns) {
        const exact = all.filter(({ name }) => name === pattern);
        const matches = picomatch_default()(pattern, { dot: true });
        const found = exact.length > 0 ? exact : all.filter(({ name }) => matches(name));
        for (const artifact of found)
            chosen.add(artifact);
        if (found.length > 0)
            continue;
        findings.add((0,io_findings/* error */.z3)(`No workflow artifact matches ${(0,wording/* quote */.hD)(pattern)}. This run has ${names || 'none'}.`, 'Fix the artifacts input, or name the job that uploads it under needs.'));
    }
    return [...chosen].sort((a, b) => (0,wording/* byCodeUnit */.X)(a.name, b.name));
}
async function fetchOne(client, { id, name, digest }, staging, findings) {
    const folder = (0,external_node_path_.join)(staging, `artifact-${id}`);
    // Nothing is unpacked before its digest is known to be right.
    const { digestMismatch } = await client
        .downloadArtifact(id, { path: folder, expectedHash: digest, skipDecompress: true })
        .catch(failedTo(`download the artifact ${(0,wording/* quote */.hD)(name)}`, 'Run the job again.'));
    if (digestMismatch) {
        throw (0,io_findings/* refusal */.x5)(`The artifact ${(0,wording/* quote */.hD)(name)} does not have the digest that it was uploaded with.`, 'Run the job again. If that does not help, also run the job that uploads it.');
    }
    if (!digest) {
        const message = `The artifact ${(0,wording/* quote */.hD)(name)} has no digest to check.`;
        findings.add((0,io_findings/* warning */.$e)(message, 'Upload it with a current actions/upload-artifact.'));
    }
    return { name, folder };
}
/** Puts the files of this run's matching artifacts into one folder: all of them, or none. */
async function downloadArtifacts(patterns, folder, { cwd, fence, environment, findings, log }) {
    const otherwise = 'Remove it, and use actions/download-artifact@v3 in an earlier step.';
    requireService(environment, 'artifacts', otherwise);
    const { artifacts } = await silently((client) => client.listArtifacts({ latest: true })).catch(failedTo('list the workflow artifacts', 'Run the job again.'));
    const chosen = artifacts_select(artifacts, patterns, findings);
    findings.stopOnErrors();
    for (const { name, size } of chosen)
        log.line(`Downloading ${name} (${(0,wording/* formatSize */.Xq)(size)})`);
    // On the same disk as the result, files need not be copied.
    const scratch = new io_scratch/* Scratch */.f(cwd);
    try {
        const staging = await scratch.folder();
        const downloads = await silently((client) => (0,p_map/* default */.Ay)(chosen, (it) => findings.attempt(() => fetchOne(client, it, staging, findings)), {
            concurrency: DOWNLOADS_AT_ONCE,
        }));
        findings.stopOnErrors();
        const files = await unpack(downloads.filter((it) => it !== undefined), scratch, findings);
        findings.stopOnErrors();
        const workspace = new io_workspace/* Workspace */.aR((0,paths/* resolvePath */.o1)(cwd, folder), cwd, fence);
        await placeFiles(files, workspace, scratch);
        log.line(`Put ${(0,wording/* count */.U9)(files.size, 'file')} in ${workspace.label(workspace.root)}/`);
    }
    finally {
        await scratch.dispose();
    }
}
/** Uploads the assets and feeds that a command wrote to `out`. */
async function uploadForReview(name, out, step) {
    const otherwise = `Remove it, set out, and use actions/upload-artifact@v3 in a later step.`;
    requireService(step.environment, 'review-artifact', otherwise);
    const root = (0,paths/* resolvePath */.o1)(step.cwd, out);
    // No link is followed, since the folder may have come with a pull request.
    const files = (await (0,promises_.readdir)(root, { recursive: true, withFileTypes: true }))
        .filter((entry) => entry.isFile())
        .map((entry) => (0,external_node_path_.join)(entry.parentPath, entry.name))
        .filter((path) => /^(assets|feeds)\//.test((0,paths/* pathFrom */.Iw)(root, path)))
        .sort();
    if (files.length === 0) {
        const message = `Nothing was generated, so there is no artifact ${(0,wording/* quote */.hD)(name)}.`;
        step.findings.add((0,io_findings/* notice */.lm)(message, 'Turn on a format, or remove review-artifact.'));
        return;
    }
    await silently((client) => client.uploadArtifact(name, files, root)).catch(failedTo(`upload the artifact ${(0,wording/* quote */.hD)(name)}`, 'Give review-artifact a plain name that no other job of this run uses, and run the job again.'));
    step.log.line(`Uploaded ${(0,wording/* count */.U9)(files.length, 'file')} as the artifact ${name}`);
}


/***/ }),

/***/ 30597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readGzip: () => (/* binding */ readGzip),
/* harmony export */   readZip: () => (/* binding */ readZip)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20663);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85321);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81490);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52034);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67336);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10399);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50220);










function damaged(file, thrown) {
    if (thrown instanceof _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)
        return thrown;
    const cause = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : String(thrown);
    const message = `The archive cannot be read: ${cause}.`;
    return new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('archive', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
}
/** Reads the directory. Members are unpacked only when they are read, and never to disk. */
async function readZip(file, content) {
    // With its own decoding the library would turn backslashes into slashes, which real readers do not.
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
    let zip;
    try {
        zip = content.path
            ? await yauzl__WEBPACK_IMPORTED_MODULE_2__.openPromise(content.path, options)
            : await yauzl__WEBPACK_IMPORTED_MODULE_2__.fromBufferPromise(await content.bytes(), options);
        return await listMembers(file, zip);
    }
    catch (thrown) {
        zip?.close();
        throw damaged(file, thrown);
    }
}
async function listMembers(file, zip) {
    if (zip.entryCount > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9) {
        const message = `The archive has more than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .zD)(_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9)} members.`;
        throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('limit', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
    }
    const label = (name) => `${file}!/${name}`;
    const names = [];
    const files = new Map();
    for await (const entry of zip.eachEntry()) {
        const name = entry.fileNameRaw.toString();
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .innerPath */ .gh)(name) === undefined) {
            const message = `The member ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(name)} leads outside the archive's folder.`;
            throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('outside', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
        }
        names.push(name);
        const unpack = () => memberChunks(label(name), zip, entry);
        if (!name.endsWith('/'))
            files.set(name, new _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U(entry.uncompressedSize, unpack));
    }
    return { ...(0,_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .memoryFolder */ .u)(files, label), names, size: zip.fileSize, close: () => zip.close() };
}
async function* memberChunks(file, zip, entry) {
    let checksum = 0;
    try {
        for await (const chunk of (await zip.openReadStreamPromise(entry))) {
            checksum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.crc32)(chunk, checksum);
            yield chunk;
        }
        if (checksum !== entry.crc32)
            throw new Error('the member does not match its CRC');
    }
    catch (thrown) {
        throw damaged(file, thrown);
    }
}
/** Unpacks a gzipped document, up to the limit for a manifest. */
async function readGzip(file, content) {
    if (content.size > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms)
        throw (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
    try {
        const options = { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms };
        return _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of(await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzip)(await content.bytes(), options));
    }
    catch (thrown) {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .codeOf */ .$N)(thrown) === 'ERR_BUFFER_TOO_LARGE')
            throw (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
        throw damaged(file, thrown);
    }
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

/***/ 65607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isPartialName: () => (/* binding */ isPartialName),
/* harmony export */   move: () => (/* binding */ move),
/* harmony export */   replaceFile: () => (/* binding */ replaceFile),
/* harmony export */   saveFile: () => (/* binding */ saveFile),
/* harmony export */   writeBeside: () => (/* binding */ writeBeside),
/* harmony export */   writeChunks: () => (/* binding */ writeChunks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67336);





/** Doubling from 10 ms, these add up to 5 s. */
const WAITS_MS = Array.from({ length: 9 }, (_, n) => 10 * 2 ** n);
/** Windows refuses a rename while a virus scanner, a web server or another job has the file open. */
async function move(from, to) {
    for (const wait of process.platform === 'win32' ? WAITS_MS : []) {
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(from, to);
            return;
        }
        catch (thrown) {
            if (!/^(EPERM|EACCES|EBUSY)$/.test((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(thrown) ?? ''))
                throw thrown;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(wait);
        }
    }
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(from, to);
}
async function writeChunks(path, chunks) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path, 'w');
    try {
        for await (const chunk of chunks)
            await file.writeFile(chunk);
    }
    finally {
        await file.close();
    }
}
const isPartialName = (name) => name.startsWith('.waybill-partial-');
/** Writes a hidden file in the folder of `path`, to be renamed to it, and returns its path. */
async function writeBeside(path, bytes) {
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), `.waybill-partial-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    try {
        await writeChunks(partial, bytes.chunks());
        return partial;
    }
    catch (thrown) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        throw thrown;
    }
}
/** The old file stays whole until the new one is. The folder must exist. */
async function replaceFile(path, bytes) {
    const partial = await writeBeside(path, bytes);
    await move(partial, path).catch(async (thrown) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        throw thrown;
    });
}
/** Like `replaceFile`, and makes the folder first. */
async function saveFile(path, content) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
    await replaceFile(path, content);
}


/***/ }),

/***/ 81490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ subfolder),
/* harmony export */   u: () => (/* binding */ memoryFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);


function memoryFolder(files, label) {
    return {
        label,
        list: () => Promise.resolve([...files.keys()].sort()),
        open: (path) => Promise.resolve(files.get(path) ?? files.get((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(path) ?? '')),
    };
}
function subfolder(folder, name) {
    if (name === '.' || name === '')
        return folder;
    return {
        label: (path) => folder.label(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(name, path)),
        list: async () => (await folder.list())
            ?.filter((path) => path.startsWith(`${name}/`))
            .map((path) => path.slice(name.length + 1)),
        open: async (path) => {
            const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(path);
            return inner === undefined ? undefined : folder.open(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(name, inner));
        },
    };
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

/***/ 46386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch),
/* harmony export */   k: () => (/* binding */ ingredient)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85321);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80917);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65607);







const SIGNALS = ['SIGINT', 'SIGTERM'];
/** Temporary files for one run: archives, payloads and downloads, which may not fit in memory. */
class Scratch {
    parent;
    #made = new Map();
    #folder;
    #files = 0;
    #onSignal;
    constructor(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()) {
        this.parent = parent;
    }
    /** For a library that writes files of its own. Names that are numbers are taken. */
    folder() {
        return (this.#folder ??= this.#create());
    }
    /** Writes a stream to disk, and computes its SHA-256 on the way. */
    async save(chunks) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(await this.folder(), String(this.#files++));
        const hasher = (0,_digests_js__WEBPACK_IMPORTED_MODULE_5__/* .createHasher */ .qj)(['sha256']);
        let size = 0;
        async function* hashed() {
            for await (const chunk of chunks) {
                hasher.update(chunk);
                size += chunk.length;
                yield chunk;
            }
        }
        await (0,_disk_js__WEBPACK_IMPORTED_MODULE_6__.writeChunks)(path, hashed());
        return _content_js__WEBPACK_IMPORTED_MODULE_4__/* .Content */ .U.ofFile(path, size, hasher.finish());
    }
    /** Makes a file once for all destinations and all tries. `recipe` must name everything it depends on. */
    async once(recipe, make) {
        const key = JSON.stringify(recipe);
        const made = this.#made.get(key) ?? make();
        this.#made.set(key, made);
        return made;
    }
    /** Gives one of its own files a lasting name with no copy. False where that cannot be done. */
    async link({ path }, target) {
        if (path === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path) !== (await this.#folder))
            return false;
        const second = `${path}-${this.#files++}`;
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.link)(path, second);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(second, target);
            return true;
        }
        catch {
            return false;
        }
    }
    async dispose() {
        const folder = await this.#folder?.catch(() => undefined);
        if (folder)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
        for (const signal of SIGNALS)
            if (this.#onSignal)
                process.off(signal, this.#onSignal);
    }
    async #create() {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(this.parent, { recursive: true });
        const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.parent, '.waybill-'));
        // A cancelled job must not leave gigabytes behind on a runner that is used again.
        this.#onSignal = (signal) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
            process.kill(process.pid, signal);
        };
        for (const signal of SIGNALS)
            process.once(signal, this.#onSignal);
        return folder;
    }
}
/** What stands for some content in a recipe. */
const ingredient = async (content) => content.path ?? content.digest('sha256');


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


/***/ })

};
