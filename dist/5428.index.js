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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67497);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(50220);











function damaged(file, thrown) {
    if (thrown instanceof _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)
        return thrown;
    const cause = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : String(thrown);
    const message = `The archive cannot be read: ${cause}.`;
    return new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._.finding('archive', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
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
        const message = `The archive has more than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .grouped */ .zD)(_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9)} members.`;
        throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._.finding('limit', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
    }
    const label = (name) => `${file}!/${name}`;
    const names = [];
    const files = new Map();
    for await (const entry of zip.eachEntry()) {
        const name = entry.fileNameRaw.toString();
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .innerPath */ .gh)(name) === undefined) {
            const message = `The member ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} leads outside the archive's folder.`;
            throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._.finding('outside', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
        }
        names.push(name);
        const unpack = () => memberChunks(label(name), zip, entry);
        if (!name.endsWith('/'))
            files.set(name, new _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U(entry.uncompressedSize, unpack));
    }
    return { ...(0,_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .memoryFolder */ .uX)(files, label), names, size: zip.fileSize, close: () => zip.close() };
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
        throw (0,_text_js__WEBPACK_IMPORTED_MODULE_9__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
    try {
        const options = { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms };
        return _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of(await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzip)(await content.bytes(), options));
    }
    catch (thrown) {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .codeOf */ .$N)(thrown) === 'ERR_BUFFER_TOO_LARGE')
            throw (0,_text_js__WEBPACK_IMPORTED_MODULE_9__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
        throw damaged(file, thrown);
    }
}


/***/ }),

/***/ 65607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isPartialName: () => (/* binding */ isPartialName),
/* harmony export */   move: () => (/* binding */ move),
/* harmony export */   replaceFile: () => (/* binding */ replaceFile),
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


/***/ }),

/***/ 81490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jw: () => (/* binding */ subfolder),
/* harmony export */   Uq: () => (/* binding */ openText),
/* harmony export */   uX: () => (/* binding */ memoryFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67497);



async function openText(folder, path) {
    const content = await folder.open(path);
    return content && (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(folder.label(path), content);
}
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


/***/ })

};
