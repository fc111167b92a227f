export const id = 8085;
export const ids = [8085,5607];
export const modules = {

/***/ 49403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ findTag),
/* harmony export */   U8: () => (/* binding */ openProject),
/* harmony export */   a_: () => (/* binding */ requireTag),
/* harmony export */   qN: () => (/* binding */ releaseNumberOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47500);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);
/* harmony import */ var _release_forge_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80202);
/* harmony import */ var _release_release_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46672);
/* harmony import */ var _release_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21033);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97462);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61036);










/** What git refuses in a tag. It also keeps a tag from leading out of a folder or a URL's path. */
const BAD_TAG = /^[-/.]|\.\.|\/[/.]|@\{|[/.]$|[\s~^:?*[\\\p{Cc}]/u;
async function findTag(request, context) {
    const given = request.tag ?? context.environment.tag;
    const atHead = given === undefined ? await (0,_io_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitTagsAtHead */ .L9)(context.cwd) : [given];
    const [tag] = atHead.sort((a, b) => (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .highestFirst */ .L6)((0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOfTag */ .mx)(a), (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOfTag */ .mx)(b)));
    const bare = tag?.replace(/^refs\/tags\//, '');
    if (bare === undefined || (bare !== '' && !BAD_TAG.test(bare)))
        return bare;
    throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(bare)} cannot be a git tag.`, 'Give one such as v1.2.0.');
}
async function requireTag(request, context) {
    const tag = await findTag(request, context);
    if (tag !== undefined)
        return tag;
    const remedy = 'Run on a tag, or name one with --tag (the tag input).';
    throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('There is no tag: none started this job, and none points at HEAD.', remedy);
}
async function openProject(tag, request, context) {
    const { cwd, environment, findings } = context;
    const { workspace, file: found } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_7__/* .openConfig */ .FR)(cwd, request.config, context.fence);
    if (!found && !request.files?.length)
        throw (0,_load_js__WEBPACK_IMPORTED_MODULE_7__/* .noConfig */ .ac)('name the files with --files (the files input)');
    const file = found ?? (0,_load_js__WEBPACK_IMPORTED_MODULE_7__/* .virtualConfig */ .UG)('(files)', {});
    findings.add(file.source.warnings);
    const [remote, tags] = await Promise.all([
        environment.forge?.repository === undefined ? (0,_io_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitRemote */ .RS)(workspace.root) : undefined,
        request.previous === undefined ? (0,_io_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitTagsUpTo */ .wE)(workspace.root, tag) : [],
    ]);
    const forge = environment.forge ?? (0,_release_forge_js__WEBPACK_IMPORTED_MODULE_8__/* .forgeOfRemote */ .l)(remote);
    const version = (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOfTag */ .mx)(tag);
    const repository = forge?.repository ?? remote?.repository;
    const fallback = {
        name: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(repository ?? workspace.root),
        tag,
        version,
        previous: version,
    };
    const identity = { name: (0,_config_js__WEBPACK_IMPORTED_MODULE_6__/* .configuredName */ .Y0)(file, fallback) ?? fallback.name, tag, version };
    const read = (previous, standIn) => {
        const config = readWithRequest(file, { ...identity, previous: previous ?? standIn }, request, workspace);
        findings.disable(config.disabledRules.map(({ name }) => name));
        return { ...identity, workspace, forge, previous, config, withPrevious: (it) => read(it) };
    };
    const given = request.previous === undefined ? undefined : (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOfTag */ .mx)(request.previous);
    return read(given ?? (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .previousVersion */ .CO)(tags, identity), version);
}
/** Flags and inputs take the place of keys. Their paths are relative to the working folder. */
function readWithRequest(file, values, request, workspace) {
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readConfig */ .Xg)(file, values);
    const fromRoot = (path) => workspace.root === workspace.cwd || /^([a-z]:)?\//i.test((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)(path))
        ? path
        : (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFrom */ .Iw)(workspace.root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(workspace.cwd, (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)(path)));
    const extra = (0,_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readConfig */ .Xg)((0,_load_js__WEBPACK_IMPORTED_MODULE_7__/* .virtualConfig */ .UG)('(files)', { files: request.files?.map(fromRoot) ?? [] }), values);
    const policy = request.onConflict?.toLowerCase() ?? config.onConflict;
    const onConflict = _release_release_js__WEBPACK_IMPORTED_MODULE_9__/* .CONFLICT_POLICIES */ .CR.find((it) => it === policy);
    if (!onConflict) {
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`on-conflict is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(policy)}.`, (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(policy, _release_release_js__WEBPACK_IMPORTED_MODULE_9__/* .CONFLICT_POLICIES */ .CR));
    }
    return {
        ...config,
        onConflict,
        files: [...config.files, ...extra.files],
        notes: request.notes === undefined
            ? config.notes
            : { path: fromRoot(request.notes), place: { file: '(notes)' } },
        needsPrevious: config.needsPrevious || extra.needsPrevious,
    };
}
/** The Jupidator release number, where that format is on. */
function releaseNumberOf(project) {
    return project.config.formats
        .map(({ format, options }) => format.releaseNumber?.(options, project))
        .find((number) => number !== undefined);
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

/***/ 47500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ gitCommitOfTag),
/* harmony export */   Jl: () => (/* binding */ gitRoot),
/* harmony export */   L9: () => (/* binding */ gitTagsAtHead),
/* harmony export */   RS: () => (/* binding */ gitRemote),
/* harmony export */   wE: () => (/* binding */ gitTagsUpTo)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const inRepository = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git')) || ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) !== folder && inRepository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder)));
/** The output of a git command, or undefined when there is no git, no repository or no answer. */
function git(cwd, ...args) {
    if (!inRepository(cwd))
        return Promise.resolve(undefined);
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, { cwd, maxBuffer: Infinity }, (failure, stdout) => {
            resolve(failure ? undefined : stdout.trim());
        });
    });
}
const lines = (output) => (output ? output.split(/\r?\n/) : []);
/** The tags, less those of commits made after `tag` was: a later backport must not change its past. */
async function gitTagsUpTo(cwd, tag) {
    // Of the two commit dates, a plain tag has the first and an annotated one the second.
    const format = '%(refname:strip=2) %(creatordate:unix) %(committerdate:unix)%(*committerdate:unix)';
    const rows = lines(await git(cwd, 'tag', `--format=${format}`)).map((line) => line.split(' '));
    const made = Number(rows.find(([name]) => name === tag)?.[1] ?? Infinity);
    return rows.flatMap(([name = '', , committed]) => (Number(committed) > made ? [] : name));
}
const gitTagsAtHead = async (cwd) => lines(await git(cwd, 'tag', '--points-at', 'HEAD'));
const gitRoot = (cwd) => git(cwd, 'rev-parse', '--show-toplevel');
async function gitCommitOfTag(cwd, tag) {
    const format = ['--no-show-signature', '--format=%H %ct'];
    const output = await git(cwd, 'log', '-1', ...format, `refs/tags/${tag}`, '--');
    const [id, seconds] = output?.split(' ') ?? [];
    return id && seconds ? { id, time: new Date(Number(seconds) * 1000) } : undefined;
}
async function gitRemote(cwd) {
    const address = await git(cwd, 'config', '--get', 'remote.origin.url');
    const spelled = address?.replace(/^([^/]+@[^/:]+):/, 'ssh://$1/') ?? '';
    if (!URL.canParse(spelled))
        return undefined;
    const url = new URL(spelled);
    const repository = url.pathname.replace(/^\/+|(\.git)?\/*$/g, '');
    if (!url.hostname || !repository.includes('/'))
        return undefined;
    const serverUrl = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
    return { host: url.hostname, repository, serverUrl };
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


/***/ }),

/***/ 32879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ checkAssets)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67336);



function origin({ file, role, name }, twin) {
    if (!file)
        return `the ${role === 'feed' ? 'feed' : 'generated'} ${name}`;
    if (file.entry !== twin.file?.entry)
        return `${file.name} (${file.entry.path})`;
    // One glob has matched both, so they are named from where their paths part.
    const path = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(twin.file.path), file.path));
    return path.replace(/^(\.\.\/)+/, '');
}
/** What a destination cannot hold, as far as that is known offline. */
function* checkAssets(destination, assets, feedFiles = new Map()) {
    const taken = new Map();
    for (const asset of assets) {
        const twin = taken.get(destination.nameKey(asset.name));
        if (twin) {
            const message = `${origin(twin, asset)} and ${origin(asset, twin)} would both be stored as ${twin.name} at ${destination.label}.`;
            yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(message, 'Give one of them another name.', asset.place);
        }
        else
            taken.set(destination.nameKey(asset.name), asset);
    }
    yield* destination.check(assets, feedFiles);
}


/***/ }),

/***/ 58983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ gatherRelease)
});

// EXTERNAL MODULE: ./src/config/config.ts + 2 modules
var config_config = __webpack_require__(97462);
// EXTERNAL MODULE: ./src/io/git.ts
var git = __webpack_require__(47500);
// EXTERNAL MODULE: ./src/release/files.ts
var release_files = __webpack_require__(23834);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/release/notes.ts + 1 modules
var notes = __webpack_require__(82292);
;// CONCATENATED MODULE: ./src/publish/notes.ts


async function readNotes({ config, workspace, version }, { findings }) {
    if (!config.notes)
        return '';
    const { path, content } = await workspace.require(config.notes.path, config.notes.place);
    const source = await (0,documents_text/* readText */.yR)(workspace.label(path), content);
    const { text, problem } = (0,notes/* notesFor */.v)(source, version);
    findings.add([...source.warnings, ...(problem ? [problem] : [])]);
    return text;
}

;// CONCATENATED MODULE: ./src/publish/gather.ts





const wholeSeconds = (milliseconds) => new Date(Math.floor(milliseconds / 1000) * 1000);
/** Finds the files and reads the notes. What is missing becomes a finding, and the rest goes on. */
async function gatherRelease(project, context) {
    const { name, tag, version, previous, config, workspace } = project;
    const { findings, environment, clock } = context;
    if (config.files.length === 0 && config.formats.length === 0)
        throw (0,config_config/* nothingToRelease */._S)(config);
    const [files, commit, notes] = await Promise.all([
        (0,release_files/* findFiles */.lY)(config.files, workspace, findings),
        (0,git/* gitCommitOfTag */.BC)(workspace.root, tag),
        findings.attempt(() => readNotes(project, context)),
    ]);
    const epoch = environment.sourceDate();
    let time = epoch ?? commit?.time;
    if (!time) {
        // Formats have input files of their own. A fault in those shows when the format builds.
        for (const { format, options } of config.formats) {
            await findings.fork().attempt(() => format.openInputs?.(options, workspace));
        }
        time = wholeSeconds(workspace.newest?.getTime() ?? 0);
    }
    return {
        name,
        tag,
        version,
        previous,
        files,
        time,
        prerelease: (0,release_version/* isPrerelease */.V1)(version),
        now: epoch ?? wholeSeconds(clock.now()),
        notes: notes ?? '',
        commit: commit?.id,
    };
}


/***/ }),

/***/ 13702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ Corrections)
/* harmony export */ });
/** The names and bytes at a destination that take the place of ours. Formats describe these. */
class Corrections {
    #names = new Map();
    #kept = new Map();
    /** The server has stored a name differently than its known rules say. */
    renamed(name, storedName) {
        this.#names.set(name, storedName);
    }
    /** With `on-conflict: keep`, the published bytes stay. */
    kept(name, published) {
        this.#kept.set(name, published);
    }
    nameFor(name) {
        return this.#names.get(name);
    }
    contentFor(name) {
        return this.#kept.get(name);
    }
}


/***/ }),

/***/ 2270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ newFeedWarnings),
  B: () => (/* binding */ openFeed)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/folder.ts
var io_folder = __webpack_require__(81490);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
;// CONCATENATED MODULE: ./src/release/feed.ts

const folderOfFeed = (feed) => feed.root ?? external_node_path_.posix.dirname(feed.path);

;// CONCATENATED MODULE: ./src/publish/plan/feed.ts







/** The destination's copy; with none, the checkout's if its URLs fit; else a new feed. */
async function openFeed(feed, source) {
    const { workspace, findings } = source;
    const base = folderOfFeed(feed);
    const name = external_node_path_.posix.relative(base, feed.path);
    const before = await source.read(feed.path);
    const local = await workspace.file(workspace.resolve(feed.path), feed.place);
    const readLocal = async () => local && (0,documents_text/* readText */.yR)(workspace.label(local.path), local.content);
    let document;
    let folder;
    /** What the destination lacks although the format does not change it. */
    const carried = new Map();
    if (before) {
        folder = remoteFolder(base, source);
        document = await (0,documents_text/* readText */.yR)(folder.label(name), before);
        if (local && !(await local.content.equals(before)))
            await compareCopies(document, readLocal, source);
    }
    else {
        document = fitting(await readLocal(), source);
        const checkout = workspace.folder(workspace.resolve(base));
        folder = document ? checkout : (0,io_folder/* memoryFolder */.u)(new Map(), (path) => checkout.label(path));
        for (const path of feed.root === undefined ? [] : ((await folder.list()) ?? [])) {
            const content = await folder.open(path);
            if (content)
                carried.set(path, content);
        }
        if (document && local)
            carried.set(name, local.content);
    }
    findings.add(document?.warnings ?? []);
    function apply(change) {
        const changed = change?.files ?? new Map();
        const after = changed.get(name) ?? carried.get(name) ?? before;
        if (!after)
            return undefined;
        if (!changed.has(name) && document && source.inventory(document).entries.length === 0)
            return undefined;
        const ordered = [...[...carried].filter(([path]) => !changed.has(path)), ...changed];
        ordered.sort(([a], [b]) => Number(a === name) - Number(b === name));
        const files = new Map(ordered.map(([path, content]) => [external_node_path_.posix.join(base, path), content]));
        const entries = (text) => text ? source.inventory(text).entries.length : 0;
        const gainsEntry = async () => entries(await (0,documents_text/* readText */.yR)(folder.label(name), after)) > entries(document);
        return { feed, before, after, files, isNew: !document, gainsEntry };
    }
    return { feed, document, folder, apply };
}
function remoteFolder(base, { label, read }) {
    return {
        label: (path) => `${external_node_path_.posix.join(base, path)} (${label})`,
        list: () => Promise.resolve(undefined),
        async open(path) {
            const inner = (0,paths/* innerPath */.gh)(path);
            return inner === undefined ? undefined : read(external_node_path_.posix.join(base, inner));
        },
    };
}
function fitting(document, source) {
    const wrongUrls = document && source.inventory(document).wrongUrls;
    if (!wrongUrls)
        return document;
    source.findings.add((0,findings/* warning */.$e)(`The URLs in this feed do not lead to ${source.label}, so a new feed is started there.`, wrongUrls.remedy, wrongUrls.place));
    return undefined;
}
/** People edit the checkout's copy and expect it to be published. */
async function compareCopies(published, readLocal, source) {
    const contents = (document) => {
        const { entries, settings = [] } = source.inventory(document);
        return [...entries, ...settings];
    };
    const there = new Set(contents(published));
    const faults = source.findings.fork();
    await faults.attempt(async () => {
        const local = await readLocal();
        const lacking = local ? contents(local).filter((it) => !there.has(it)) : [];
        if (!local || lacking.length === 0)
            return;
        const message = `This copy holds ${(0,wording/* listOf */.c3)(lacking)}, which the one at ${source.label} lacks. Waybill builds on that one.`;
        faults.add((0,findings/* warning */.$e)(message, 'Add it there if clients need it; this copy is never published.', (0,findings/* startOf */.GH)(local.file)));
    });
    source.findings.add(faults.all.map((finding) => ({ ...finding, severity: 'warning' })));
}
/** A feed that starts afresh leaves the users of earlier versions behind, and may have been lost. */
function newFeedWarnings(feeds, earlier) {
    return feeds
        .filter(({ isNew }) => isNew && earlier !== undefined)
        .map(({ feed }) => (0,findings/* warning */.$e)(`${feed.path} is started afresh, although version ${earlier ?? ''} exists.`, 'To build on an earlier feed, keep it at that path in the repository, with URLs that fit.', feed.place));
}


/***/ }),

/***/ 1840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ planRelease)
/* harmony export */ });
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(606);
/* harmony import */ var _config_destinations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86561);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22645);
/* harmony import */ var _release_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23834);
/* harmony import */ var _corrections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13702);
/* harmony import */ var _feed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2270);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20634);







/**
 * Runs every format for one destination: each merges the release into its feeds, and adds its
 * assets. With no `state`, as for `build`, all feeds start from the checkout.
 */
async function planRelease(context, destination, state, corrections = new _corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .Corrections */ .u()) {
    const { release, scratch, log } = context;
    const { workspace, config } = context.project;
    const findings = context.findings.fork();
    const packing = { scratch, time: release.time, log };
    const target = (0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .targetOf */ .$)(destination, config, state?.release, corrections);
    const assets = (0,_release_files_js__WEBPACK_IMPORTED_MODULE_2__/* .selectFiles */ .AL)(release.files, destination.options.only).map((wanted) => {
        const asset = target.asset(wanted.name, wanted.content, wanted.entry.at('path'));
        return { ...asset, role: 'file', file: { ...wanted, content: asset.content } };
    });
    const files = assets.flatMap(({ file }) => file ?? []);
    const updates = [];
    async function run({ format, options, feeds: all }) {
        const writer = await format.writer();
        const source = {
            label: destination.label,
            read: state?.readFeed ?? (() => Promise.resolve(undefined)),
            workspace,
            findings,
            inventory: (document) => writer.inventory?.(document, target) ?? { entries: [] },
        };
        const held = all.filter((feed) => !state || (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_0__/* .canHold */ .gR)(destination, feed));
        const feeds = await (0,p_map__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .Ay)(held, (feed) => (0,_feed_js__WEBPACK_IMPORTED_MODULE_3__/* .openFeed */ .B)(feed, source), { concurrency: 1 });
        const built = await writer.build({
            options,
            feeds,
            target,
            workspace,
            packing,
            findings,
            release: { ...release, files: (0,_release_files_js__WEBPACK_IMPORTED_MODULE_2__/* .selectFiles */ .AL)(files, options.only) },
            assets: [...assets],
        });
        assets.push(...(built.assets ?? []));
        for (const open of feeds) {
            const update = open.apply(built.feeds?.find(({ feed }) => feed === open.feed));
            if (update)
                updates.push(update);
        }
    }
    if (destination.assetBase !== undefined) {
        await measureAhead(context, files);
        for (const used of config.formats)
            await findings.attempt(() => run(used));
    }
    if (destination.provisional && updates.length > 0)
        findings.add(destination.provisional);
    return { assets, feeds: updates, findings: findings.all };
}
/** One pass over each file for all formats. With no format that needs it, the upload hashes it. */
async function measureAhead({ project, log }, files) {
    const wanted = project.config.formats.flatMap(({ format, options }) => format.algorithms?.(options) ?? []);
    if (wanted.length === 0)
        return;
    const total = files.reduce((sum, { content }) => sum + content.size, 0);
    const progress = log.progress('Measuring', total);
    const digest = ({ content }) => content.digests(['sha256', ...wanted], progress);
    await (0,p_map__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .Ay)(files, digest, { concurrency: _io_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .FILES_AT_ONCE */ .A3 }).finally(() => progress.end());
}


/***/ }),

/***/ 20634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ targetOf)
/* harmony export */ });
/** A destination as formats see it. */
function targetOf(destination, { onConflict }, release, corrections) {
    const storedName = (name) => {
        const predicted = destination.storedName(name);
        return corrections?.nameFor(predicted) ?? predicted;
    };
    return {
        assetBase: destination.assetBase ?? '',
        provisional: destination.provisional !== undefined,
        onConflict,
        stored: new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name)),
        storedName,
        asset(wanted, content, place) {
            const name = storedName(wanted);
            return { name, content: corrections?.contentFor(name) ?? content, role: 'generated', place };
        },
    };
}


/***/ }),

/***/ 39209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ describeAsset),
/* harmony export */   k: () => (/* binding */ describeFeed)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);

async function describeAsset(destination, { name, content }, status, storedUrl) {
    const url = storedUrl ??
        (destination.assetBase ? `${destination.assetBase}/${encodeURIComponent(name)}` : '');
    return { name, url, size: content.size, sha256: await content.digest('sha256'), status };
}
async function describeFeed(destination, { feed, before, after }, whenChanged) {
    const { path } = feed;
    const url = destination.feeds?.url(path) ?? '';
    if (await before?.equals(after))
        return { path, url, status: 'unchanged', diff: '' };
    const { unifiedDiff } = await __webpack_require__.e(/* import() */ 8682).then(__webpack_require__.bind(__webpack_require__, 98682));
    const old = before ? (await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(path, before)).plain : '';
    return {
        path,
        url,
        status: whenChanged,
        diff: unifiedDiff(path, old, (await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(path, after)).plain),
    };
}


/***/ }),

/***/ 10639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ writeOut)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(606);
/* harmony import */ var _io_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85321);
/* harmony import */ var _io_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65607);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67336);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22645);







/** Lists what the last build wrote, so that the next removes those files and never anyone else's. */
const LEDGER = '.waybill-files';
/** Writes generated assets to `out/assets/` and feeds to `out/feeds/`. */
async function writeOut(out, assets, feeds, scratch) {
    const files = new Map();
    for (const { name, content, role } of assets) {
        if (role !== 'file' && role !== 'feed')
            files.set(`assets/${name}`, content);
    }
    for (const update of feeds) {
        for (const [path, content] of update.files)
            files.set(`feeds/${path}`, content);
        files.set(`feeds/${update.feed.path}`, update.after);
    }
    const ledger = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, LEDGER);
    const earlier = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(ledger, 'utf8').catch(_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifAbsent */ .T4))?.split('\n') ?? [];
    const own = (path) => /^(assets|feeds)\//.test(path) && (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .innerPath */ .gh)(path) === path;
    for (const path of earlier.filter((it) => own(it) && !files.has(it))) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, path), { force: true });
    }
    await (0,_io_disk_js__WEBPACK_IMPORTED_MODULE_3__.saveFile)(ledger, _io_content_js__WEBPACK_IMPORTED_MODULE_2__/* .Content */ .U.of([...files.keys()].map((path) => `${path}\n`).join('')));
    const write = async ([name, content]) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, name);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        if (!(await scratch.link(content, path)))
            await (0,_io_disk_js__WEBPACK_IMPORTED_MODULE_3__.replaceFile)(path, content);
    };
    await (0,p_map__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .Ay)(files, write, { concurrency: _io_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES_AT_ONCE */ .A3 });
}


/***/ }),

/***/ 23834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ selectFiles),
/* harmony export */   CL: () => (/* binding */ describeFile),
/* harmony export */   lY: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22645);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32038);






function describeFile(entry, fileName) {
    // macOS hands out accents as separate characters, and other systems do not.
    const name = (entry.name ?? fileName).normalize('NFC');
    const kind = entry.kind ?? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOfName */ .f$)(name);
    const { os, arch, description, replaces, labels } = entry;
    const summary = entry.summary ?? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .deriveSummary */ .ES)(kind, entry);
    const ids = entry.id === undefined ? [] : [entry.id];
    return { name, ids, kind, os, arch, summary, description, replaces, labels, entry };
}
async function findFiles(entries, workspace, findings) {
    const files = new Map();
    for (const entry of entries) {
        const matches = await findings.attempt(() => matchesOf(entry, workspace));
        if (matches?.length === 0 && !entry.optional)
            findings.add(await noMatch(entry, workspace));
        if (matches && matches.length > 1 && entry.name !== undefined) {
            const names = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(matches.map(({ path }) => workspace.label(path)));
            const message = `One name cannot serve ${names}, which ${entry.path} matches.`;
            findings.add((0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(message, 'Narrow the path, or remove name.', entry.at('name')));
            continue;
        }
        for (const { path, content } of matches ?? []) {
            const file = { ...describeFile(entry, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)), path, content };
            const key = `${path}\0${file.name}`;
            const twin = files.get(key);
            // A file that a glob also matches is described by its own entry.
            const described = twin && (0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(entry.path) && !(0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(twin.entry.path) ? twin : file;
            files.set(key, { ...described, ids: [...(twin?.ids ?? []), ...file.ids] });
        }
    }
    return [...files.values()];
}
async function matchesOf(entry, workspace) {
    const matches = await workspace.match(entry.path, entry.at('path'));
    if (entry.exclude.length === 0)
        return matches;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const excluded = picomatch(entry.exclude.map(_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$), { dot: true });
    return matches.filter(({ path }) => !excluded((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) && !excluded((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(workspace.root, path)));
}
async function noMatch(entry, workspace) {
    const place = entry.at('path');
    if (!(0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(entry.path) && (await workspace.stat(workspace.resolve(entry.path)))?.isDirectory()) {
        return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(`${entry.path} is a folder.`, 'Add /* to take its files, or pack it first.', place);
    }
    const message = `${entry.path} matches no file${entry.exclude.length > 0 ? ' that exclude leaves in' : ''}. ${await workspace.describeNeighbours(entry.path)}`;
    const remedy = place.line === undefined
        ? 'Fix the path, or list it in waybill.yml with optional: true.'
        : 'Fix the path or set optional: true.';
    return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(message, remedy, place);
}
function selectFiles(files, only) {
    return only ? files.filter(({ ids }) => ids.some((id) => only.includes(id))) : files;
}


/***/ }),

/***/ 80202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ forgeOfRemote)
/* harmony export */ });
/** The forge that a git remote points at, where its host tells the kind. */
function forgeOfRemote(remote) {
    if (!remote)
        return undefined;
    const { host, serverUrl, repository } = remote;
    if (/^(ssh\.|www\.)?github\.com$/.test(host)) {
        return { kind: 'github', serverUrl: 'https://github.com', repository };
    }
    if (/(^|\.)gitlab\./.test(host))
        return { kind: 'gitlab', serverUrl, repository };
    if (/(^|\.)(gitea|forgejo)\.|^codeberg\.org$/.test(host))
        return { kind: 'gitea', serverUrl, repository };
    return undefined;
}


/***/ }),

/***/ 82292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ fitNotes),
  v: () => (/* binding */ notesFor)
});

// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
;// CONCATENATED MODULE: ./src/release/headings.ts

const FENCE = /^\s*(```+(?!.*`)|~~~+)/;
/** "#12 is fixed" names an issue. */
const MARKED = /^ {0,3}(?!#\d+(?!\.?\d))(#{1,6}|={1,6}(?=\s))\s*(\S.*)/;
const UNDERLINE = /^(=+|-{2,}|~{3,}|\^{3,}|\*{3,})\s*$/;
/** A longer line is a sentence. */
const LONGEST_PLAIN = 100;
/** Without tags and the marks of bold or code. */
const bare = (title) => title.replace(/<[^<>]*>|[*`]/g, '').replace(/^[\s_]+/, '');
function headingsOf(lines) {
    const found = [];
    let fence;
    for (let line = 0; line < lines.length; line++) {
        const text = lines[line] ?? '';
        const marker = FENCE.exec(text)?.[1];
        if (fence ?? marker) {
            fence = fence === undefined ? marker : marker?.startsWith(fence) ? undefined : fence;
            continue;
        }
        const [, marks, written = text] = MARKED.exec(text) ?? [];
        const underline = UNDERLINE.exec(lines[line + 1] ?? '')?.[1];
        const heading = { line, body: line + 1, title: bare(written) };
        if (marks)
            found.push({ ...heading, level: marks.length });
        else if (underline && /^(?![*-]\s|[=*~^-]+\s*$)\S/.test(text)) {
            const over = lines[line - 1]?.trimEnd() === underline && found.at(-1)?.body !== line;
            const style = underline.charAt(0).repeat(over ? 2 : 1);
            const level = style === '=' ? 1 : 2;
            found.push({ ...heading, line: line - Number(over), body: line + 2, level, style });
            line++;
        }
        else if (text.length < LONGEST_PLAIN && /^(?![*+-]\s)\S.*\d|^\d/.test(text)) {
            found.push({ ...heading, level: 0 });
        }
    }
    // Markdown has two underlines. reStructuredText has more, and ranks them as they first appear.
    const styles = [...new Set(found.flatMap(({ style }) => style ?? []))];
    if (styles.every((it) => it === '=' || it === '-'))
        return found;
    return found.map((it) => (it.style ? { ...it, level: styles.indexOf(it.style) + 1 } : it));
}
const DAY = String.raw `\d{4}-\d\d-\d\d(?=\]|\s*$)`;
const DOTTED = String.raw `\d+(?:\.\d+)+(?: (?:alpha|beta|rc)(?:[ .]?\d+)?\b|[-+~.]?[a-z\d]+(?:[-+.][a-z\d]+)*)?`;
const WHOLE = String.raw `\d+(?=\]|\s*$|:|\s+[-–—(])`;
/** A date before the version, as in "05.01.2026 - 1.2.0", is not the version. */
const LEAD = String.raw `^(?:\d\d?\.\d\d?\.\d{4}\W+(?=v?\d+\.))?(?:(?:version|release)\s+)?`;
/** At most a date, so that the line is no sentence. */
const END = String.raw `\]?_*:?(?:\s*[-–—,/:]?\s*(?:\(.*\)|[\w ,./-]{0,14}\d{4}[\d./-]*))?:?\s*$`;
/** A number with no dot counts only where the wanted version is one. */
function patternsFor(wanted) {
    const forms = [DAY, DOTTED, ...(/^\d+$/.test(wanted) ? [WHOLE] : [])];
    const version = String.raw `\[?v?(?<version>${forms.join('|')})`;
    const name = String.raw `^(?<name>(?:\S+\s+){1,3}?\(?|\S*?[a-z]\w*[-@/])`;
    return {
        first: new RegExp(LEAD + version, 'i'),
        alone: new RegExp(LEAD + version + END, 'i'),
        /** "Foo 1.2.0", "foo-1.2.0", "Changes in version 1.2.0", "2026-01-05: 1.2.0". */
        later: new RegExp(name + version, 'i'),
        namedAlone: new RegExp(name + version + END, 'i'),
    };
}
function read(pattern, headings) {
    return headings.flatMap((heading) => {
        const { version, name = '' } = pattern.exec(heading.title.slice(0, LONGEST_PLAIN))?.groups ?? {};
        return version === undefined ? [] : [{ ...heading, version, name }];
    });
}
/** The headings that start a version's section, by the most definite kind that the file has. */
function versionHeadings(headings, wanted) {
    const { first, alone, later, namedAlone } = patternsFor(wanted);
    const isWanted = ({ version }) => (0,release_version/* compareVersions */.Zy)(version, wanted) === 0;
    const marked = headings.filter(({ level }) => level > 0);
    // "2.5x faster" or "Upgrading from 1.1", below a version's heading, is part of that section.
    const sections = (found) => {
        const top = found.reduce((least, { level }) => Math.min(least, level), Infinity);
        return found.filter(({ level, title }) => level === top || title.startsWith('[') || alone.test(title));
    };
    const numbered = sections(read(first, marked));
    if (numbered.length > 0) {
        // A project may once have put its name first.
        const peers = marked.filter((it) => it.level === numbered[0]?.level && !first.test(it.title));
        const named = read(namedAlone, peers).filter(({ name }) => !/\s\S/.test(name));
        return [...numbered, ...named].sort((a, b) => a.line - b.line);
    }
    // One "Requires Java 1.8" does not make a changelog.
    const titled = sections(read(later, marked));
    if (titled.length > 1 || titled.some(isWanted))
        return titled;
    const plain = read(alone, headings);
    if (plain.length > 0)
        return plain;
    // Lines such as "Foo 1.2.0" are headings if several start as the wanted one does.
    const named = read(namedAlone, headings);
    const own = named.find(isWanted);
    const alike = named.filter(({ name }) => name === own?.name);
    return alike.length > 1 ? alike : [];
}

;// CONCATENATED MODULE: ./src/release/notes.ts




/** A footnote, or a name for an address. "[Fix]: no more crashes" is neither. */
const LINK_DEFINITION = /^\[(\^[^\]]+(?=\]:\s)|[^\]]+(?=\]:\s+(?=\S*[/.#:]\S)\S+(?:\s+["'(].*)?\s*$))/;
/** What changelogs call the parts of a version's section. */
const CATEGORY = /^\W*(added|change|fix|bug|remov|deprecat|security|breaking|features?\b|new\b)/i;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f]/;
/** This version's section of a changelog, or the whole of a file that has no version headings. */
function notesFor(source, version) {
    // GNU's NEWS files part their versions with form feeds.
    const lines = source.plain.replaceAll('\f', '').split('\n');
    const headings = headingsOf(lines);
    const versions = versionHeadings(headings, version);
    if (versions.length === 0)
        return checked(tidy(lines), source, lines, 0);
    const own = versions.find((it) => it.version === version) ??
        versions.find((it) => (0,release_version/* compareVersions */.Zy)(it.version, version) === 0);
    if (!own) {
        const problem = (0,findings/* warning */.$e)(`There is no section for ${version}, so the release has no notes. The file has ${(0,wording/* listOf */.c3)(versions.map((it) => it.version), 'and', 3)}.`, `Add a heading such as "## ${version}".`, { file: source.file, line: (versions[0]?.line ?? 0) + 1, column: 1 });
        return { text: '', problem };
    }
    const starts = new Set(versions.map(({ line }) => line));
    // After the last version may come a heading such as "Licence". Some generators give a patch
    // release and its "Bug Fixes" the same level, but never above 3.
    const isAppendix = ({ line, level, title }) => own === versions.at(-1) &&
        level === own.level &&
        level <= 2 &&
        !CATEGORY.test(title) &&
        tidy(lines.slice(own.body, line)) !== '';
    const ends = (it) => starts.has(it.line) ||
        (it.level > 0 && (/^\[?unreleased/i.test(it.title) || it.level < own.level || isAppendix(it)));
    const end = headings.find((it) => it.line > own.line && ends(it))?.line;
    const section = lines.slice(own.body, end);
    return checked(withLinks(section, lines), source, section, own.body);
}
/** `lines` follow line `first` of the file, which is their heading if they have one. */
function checked(text, { file }, lines, first) {
    if (text === '') {
        const message = `This ${first === 0 ? 'file' : 'section'} is empty, so the release has no notes.`;
        const place = { file, line: Math.max(first, 1), column: 1 };
        return { text, problem: (0,findings/* warning */.$e)(message, 'Write down what has changed.', place) };
    }
    // A format that refuses a character cannot tell where in the notes it stands.
    const index = lines.findIndex((it) => CONTROL.test(it));
    if (index < 0)
        return { text };
    const place = { file, line: first + index + 1, column: (lines[index]?.search(CONTROL) ?? 0) + 1 };
    const message = 'The notes have a control character here, as in text copied from a terminal.';
    return { text, problem: (0,findings/* warning */.$e)(message, 'Remove it, since XML cannot carry it.', place) };
}
const tidy = (lines) => lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
/** Link definitions stand at a changelog's end. A section takes along those that it uses. */
function withLinks(section, all) {
    const text = tidy(section.filter((line) => !LINK_DEFINITION.test(line) && !/^<a name=[^>]*><\/a>$/.test(line))).replace(/\n\n+(---+|\*\*\*+)$/, '');
    const lower = text.toLowerCase();
    const used = all.filter((line) => {
        const name = LINK_DEFINITION.exec(line)?.[1];
        return name !== undefined && lower.includes(`[${name.toLowerCase()}]`);
    });
    return used.length > 0 ? `${text}\n\n${used.join('\n')}` : text;
}
const CUT_MARKER = '\n\n… (cut to fit)';
/** Notes that fit a limit. A character outside the BMP counts as two, which no server exceeds. */
function fitNotes(text, { most, unit }, holder) {
    const measure = (part) => (unit === 'bytes' ? Buffer.byteLength(part) : part.length);
    if (measure(text) <= most)
        return { text };
    return {
        text: (0,wording/* cutToFit */.XL)(text, most - measure(CUT_MARKER), measure) + CUT_MARKER,
        problem: (0,findings/* warning */.$e)(`The notes are longer than the ${(0,wording/* grouped */.zD)(most)} ${unit} that ${holder} takes, so they are cut.`, 'Shorten them, or link to the changelog.'),
    };
}


/***/ })

};
