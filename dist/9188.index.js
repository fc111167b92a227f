export const id = 9188;
export const ids = [9188];
export const modules = {

/***/ 29188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   info: () => (/* binding */ info)
/* harmony export */ });
/* harmony import */ var _config_destinations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86561);
/* harmony import */ var _config_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49403);


const info = async (request, context) => {
    const project = await (0,_config_project_js__WEBPACK_IMPORTED_MODULE_1__/* .openProject */ .U8)(await (0,_config_project_js__WEBPACK_IMPORTED_MODULE_1__/* .requireTag */ .a_)(request, context), request, context);
    const destinations = await (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_0__/* .feedDestinations */ .a6)(project, context.findings);
    const feeds = destinations.flatMap((destination) => {
        const held = (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_0__/* .feedsOf */ .T6)(project.config).filter((feed) => (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_0__/* .canHold */ .gR)(destination, feed));
        if (destination.provisional && held.length > 0)
            context.findings.add(destination.provisional);
        return held.map(({ path }) => ({ path, url: destination.feeds?.url(path) ?? '' }));
    });
    return {
        tag: project.tag,
        version: project.version,
        releaseNumber: (0,_config_project_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseNumberOf */ .qN)(project),
        feeds,
    };
};


/***/ }),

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


/***/ })

};
