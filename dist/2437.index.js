export const id = 2437;
export const ids = [2437,131,5607];
export const modules = {

/***/ 50131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findApplication: () => (/* binding */ findApplication)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22645);






/** The client's own record, and what its temporary files end in. A build that has been run may hold them. */
const CLIENT_FILES = /(^|\/)\.last_successful_update$|\.jupidator$/;
async function findApplication(options, workspace) {
    const problems = new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Findings */ .Fv();
    const folders = [];
    for (const entry of options.install) {
        await problems.attempt(async () => folders.push(await findFiles(entry, workspace)));
    }
    problems.stopOnErrors();
    return folders;
}
async function findFiles(entry, workspace) {
    const { from } = entry;
    const place = entry.at('from');
    const path = workspace.resolve(from);
    const found = /[*?]/.test(from) ? undefined : await workspace.stat(path, place);
    const locals = found?.isDirectory()
        ? await workspace.walk(path, place)
        : await workspace.match(from, place);
    const base = found?.isDirectory()
        ? path
        : found
            ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)
            : workspace.resolve((0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .globBase */ .EI)(from));
    const matcher = (globs) => {
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_5___default()(globs.map(_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$), { dot: true });
        return (relative) => globs.length > 0 && matches(relative);
    };
    const excluded = matcher(entry.exclude.flatMap((glob) => [glob, `${glob}/**`]));
    const marked = matcher(entry.executable);
    const taken = locals
        .map((local) => ({ local, own: (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(base, local.path).normalize('NFC') }))
        .filter(({ own }) => !excluded(own) && !CLIENT_FILES.test(own));
    const names = taken.map(({ own }) => own);
    const files = taken.map(({ local, own }) => ({
        local,
        relative: entry.name ?? own,
        executable: entry.os !== 'windows' && (local.executable || marked(own) || marked(entry.name ?? own)),
    }));
    if (files.length === 0 && !entry.optional) {
        const around = found?.isDirectory() ? '' : ` ${await workspace.describeNeighbours(from)}`;
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`${from} ${(0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(from) ? 'matches' : 'holds'} no file.${around}`, 'Build the application first, or fix the path.', place);
    }
    if (entry.name !== undefined && files.length > 1) {
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`One name cannot serve ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(names)}, which ${from} takes in.`, 'Narrow from or add exclude, so that one file is left.', entry.at('name'));
    }
    const problems = files.flatMap(({ relative }) => nameFaults(relative, entry));
    if (problems.length > 0)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(problems);
    const remarks = entry.executable.flatMap((glob, i) => {
        if (names.length === 0 || [...names, entry.name ?? []].flat().some(matcher([glob])))
            return [];
        const message = `${glob} matches no file of ${from}, so nothing gets a chmod from it.`;
        return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)(message, 'Write it relative to from.', entry.at('executable', i));
    });
    return { entry, files, remarks };
}
function nameFaults(relative, entry) {
    if (!/\$\{.*\}|\\/.test(relative))
        return [];
    const cause = relative.includes('\\')
        ? 'a backslash for a folder on Windows'
        : '${...} for a variable';
    return [
        (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(`The client cannot install ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(relative))}: it takes ${cause}.`, 'Rename the file.', entry.at('from')),
    ];
}


/***/ }),

/***/ 32437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build),
  inventory: () => (/* binding */ inventory)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/documents/xml/element.ts
var xml_element = __webpack_require__(28216);
// EXTERNAL MODULE: ./src/documents/xml/write.ts
var write = __webpack_require__(3995);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/digests.ts
var io_digests = __webpack_require__(80917);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/formats/own-findings.ts
var own_findings = __webpack_require__(61091);
// EXTERNAL MODULE: ./src/formats/jupidator/lint/lint.ts + 3 modules
var lint = __webpack_require__(16731);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/architects.ts
var updatelist_architects = __webpack_require__(56599);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/document.ts
var updatelist_document = __webpack_require__(334);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/list.ts
var updatelist_list = __webpack_require__(99871);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/shape.ts
var updatelist_shape = __webpack_require__(69726);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/jupidator/compression.ts
var compression = __webpack_require__(7207);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/io/archive/write.ts
var archive_write = __webpack_require__(90886);
// EXTERNAL MODULE: ./src/io/workspace.ts
var workspace = __webpack_require__(22645);
// EXTERNAL MODULE: ./src/formats/jupidator/schema.ts
var schema = __webpack_require__(67718);
;// CONCATENATED MODULE: ./src/formats/jupidator/write/items.ts









/** Ends the name of an archive that Waybill packs, so that it is no installed path and is known again. */
const ARCHIVE_SUFFIX = '-files';
const OWN_ARCHIVE = /-files(-\d+)?$/;
/** The client puts a tar member with a longer path in the wrong place. */
const TAR_PATH_BYTES = 100;
const platformLabel = ({ architect, os, arch }) => [architect, os, arch].filter(Boolean).join('-');
async function packItems(folders, given) {
    // With the release's time in it, no payload would ever equal the last release's.
    const packing = { ...given, time: new Date(0) };
    const archives = new Set();
    const items = [];
    for (const folder of folders) {
        const { entry, files } = folder;
        const packed = entry.packed || !compression/* WRITABLE */.T5.some((it) => it === (entry.compress ?? 'none'));
        const compress = entry.compress ?? (entry.archive ? 'zip' : 'none');
        if (entry.archive && (packed || !(0,compression/* isArchive */.tc)(compress))) {
            throw (0,findings/* refusal */.x5)('An archive is packed by Waybill, as zip, tar or tar.gz.', 'Change compress, or remove archive or packed.', entry.at('archive'));
        }
        // The client installs an archive of one file under the archive's name, like any single file.
        if (entry.archive && files.length > 1)
            items.push([await archiveItem(folder, compress, archives, packing)]);
        else {
            const item = (file) => packed ? packedItem(entry, file) : fileItem(entry, file, compress, packing);
            items.push(await (0,p_map/* default */.Ay)(files, item, { concurrency: workspace/* FILES_AT_ONCE */.A3 }));
        }
    }
    return items.flat();
}
async function writeArchive(members, compress, packing) {
    if (compress === 'zip')
        return (0,archive_write/* writeZip */.zy)(members, packing);
    const tar = await (0,archive_write/* writeTar */.FJ)(members, packing);
    return compress === 'tar' ? tar : (0,archive_write/* writeGzip */.W8)(tar, packing);
}
async function fileItem(entry, file, wanted, packing) {
    const { content } = file.local;
    const path = (0,updatelist_list/* plainPath */.s1)(`${entry.to}/${file.relative}`);
    const item = { entry, path, installed: content, executables: file.executable ? [path] : [] };
    // GitHub refuses an empty asset.
    const compress = content.size === 0 && (0,compression/* isUncompressed */.fI)(wanted) ? 'gz' : wanted;
    if ((0,compression/* isUncompressed */.fI)(compress))
        return { ...item, compress, payload: content, localPath: file.local.path };
    if (!(0,compression/* isArchive */.tc)(compress))
        return { ...item, compress, payload: await (0,archive_write/* writeGzip */.W8)(content, packing) };
    // The client ignores a lone member's name, but must be able to read it.
    const name = external_node_path_.posix
        .basename(path)
        .replace(/[^\w.-]/g, '_')
        .slice(-TAR_PATH_BYTES);
    return { ...item, compress, payload: await writeArchive([{ name, content }], compress, packing) };
}
async function archiveItem({ entry, files }, compress, taken, packing) {
    const unfit = files.filter(({ relative }) => relative.length > TAR_PATH_BYTES || /[^ -~]/.test(relative));
    if (compress !== 'zip' && unfit.length > 0) {
        const names = (0,wording/* listOf */.c3)(unfit.map(({ relative }) => (0,wording/* quote */.hD)(relative)), 'and', 3);
        const message = `From a tar the client misplaces paths over ${TAR_PATH_BYTES} bytes and garbles accents, as in ${names}.`;
        throw (0,findings/* refusal */.x5)(message, 'Use compress: zip.', entry.at('compress'));
    }
    const folder = (0,updatelist_list/* plainPath */.s1)(entry.to);
    const stem = [folder === schema/* APPHOME */.n2 ? 'app' : external_node_path_.posix.basename(folder), platformLabel(entry)]
        .filter(Boolean)
        .join('-')
        .replace(/[^\w-]+/g, '');
    let path = `${folder}/${stem}${ARCHIVE_SUFFIX}`;
    for (let n = 2; taken.has(path); n++)
        path = `${folder}/${stem}${n}${ARCHIVE_SUFFIX}`;
    taken.add(path);
    const members = files.map(({ relative, local }) => ({
        name: relative,
        content: local.content,
        place: entry.at('from'),
    }));
    const installedPath = ({ relative }) => `${folder}/${relative}`;
    return {
        entry,
        path,
        compress,
        payload: await writeArchive(members, compress, packing),
        members: files.map(installedPath),
        executables: files.filter((file) => file.executable).map(installedPath),
    };
}
/** How each kind of packed file starts. */
function looksLike(compress, head) {
    if (compress === 'zip')
        return head.startsWith('PK');
    if (compress === 'tar')
        return /^[0-7 \0]{8}$/.test(head.slice(148, 156));
    return head.startsWith(compress.includes('gz') ? '\x1f\x8b' : 'BZh');
}
async function packedItem(entry, { local, relative, executable }) {
    const ending = (0,compression/* compressionOfName */.Vd)(local.path);
    const compress = entry.compress ?? ending;
    if (compress === undefined || (0,compression/* isUncompressed */.fI)(compress)) {
        throw (0,findings/* refusal */.x5)(`${(0,wording/* quote */.hD)(relative)} does not end in a compression that the client knows.`, 'Set compress, or remove packed.', entry.at('from'));
    }
    if (!looksLike(compress, await local.content.head(512))) {
        const remedy = entry.packed
            ? 'Correct compress.'
            : 'Waybill does not write bzip2: pack the file first, or use gz.';
        throw (0,findings/* refusal */.x5)(`${(0,wording/* quote */.hD)(relative)} is not packed as ${compress}.`, remedy, entry.at('compress'));
    }
    if (ending !== undefined && (0,compression/* isArchive */.tc)(ending) && !(0,compression/* isArchive */.tc)(compress)) {
        throw (0,findings/* refusal */.x5)(`With compress: ${compress} the client would leave ${(0,wording/* quote */.hD)(relative)} as a tar.`, `Use ${ending}.`, entry.at('compress'));
    }
    const name = entry.name === undefined && ending ? relative.slice(0, -ending.length - 1) : relative;
    const path = (0,updatelist_list/* plainPath */.s1)(`${entry.to}/${name}`);
    const named = entry.executable
        .filter((it) => !(0,workspace/* isGlob */.fg)(it))
        .map((it) => (0,updatelist_list/* plainPath */.s1)(`${entry.to}/${it}`));
    if ((0,compression/* isArchive */.tc)(compress) && named.length < entry.executable.length) {
        throw (0,findings/* refusal */.x5)('Waybill does not look into a packed archive, so a glob matches nothing.', 'Name each executable.', entry.at('executable'));
    }
    const executables = (0,compression/* isArchive */.tc)(compress)
        ? named
        : executable || named.includes(path)
            ? [path]
            : [];
    return { entry, path, compress, payload: local.content, localPath: local.path, executables };
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/history.ts



const EXECUTABLE = 'a+x';
const NOT_EXECUTABLE = 'a-x';
const isOwnArchive = (action) => action.kind === 'file' && (0,compression/* isArchive */.tc)(action.compress) && OWN_ARCHIVE.test(action.name);
/** What a list does to the machines of some tags, merged as the client merges it. */
class History {
    /** For each path, the `file` or `rm` of the highest release. */
    winners = new Map();
    /** For each member of an archive, the release that last recorded it. */
    held = new Map();
    /** Paths that have ever been files, and paths that have ever been folders. */
    files = new Set();
    folders = new Set();
    #modes = new Map();
    #modeChanged = new Set();
    /** For each folder, the newest archive of unknown contents that was unpacked there. */
    #unpacked = new Map();
    #position = 0;
    /** `versions` run from the lowest release up. With no `tag`, the sections of every tag count. */
    constructor(versions, tag) {
        for (const { sections, release, snapshot } of versions) {
            // A snapshot makes the client forget all that came before it.
            if (snapshot)
                for (const map of [this.winners, this.held, this.#modes])
                    map.clear();
            for (const section of sections) {
                if (section.tag === updatelist_list/* EVERYWHERE */.Zh || section.tag === (tag ?? section.tag))
                    this.record(section.actions, release);
            }
        }
    }
    record(actions, release) {
        const known = (path) => this.files.has(path);
        for (const action of actions.filter((it) => it.kind === 'chmod')) {
            const flips = this.isExecutable(action.path) !== (action.attr !== NOT_EXECUTABLE);
            if (flips && known(action.path))
                this.#modeChanged.add(action.path);
            this.#modes.set(action.path, action.attr);
        }
        for (const action of actions.filter((it) => it.kind !== 'chmod')) {
            const { path } = action;
            const last = this.#position++;
            const winner = { action, release, last, first: this.winners.get(path)?.first ?? last };
            this.winners.set(path, winner);
            if (action.kind === 'file')
                this.#recordFile(action, winner);
        }
    }
    #recordFile(file, winner) {
        for (const path of file.holds)
            this.held.set(path, winner.release);
        const unknown = (0,compression/* mayHoldSeveral */.f1)(file) && !isOwnArchive(file);
        if (unknown)
            this.#unpacked.set((0,updatelist_list/* folderOf */.yS)(file.path), winner);
        for (const path of unknown || isOwnArchive(file) ? file.holds : [file.path]) {
            if (this.files.has(path))
                continue;
            this.files.add(path);
            for (const folder of (0,updatelist_list/* foldersAbove */.Zv)(path))
                this.folders.add(folder);
        }
    }
    isExecutable(path) {
        return (this.#modes.get(path) ?? NOT_EXECUTABLE) !== NOT_EXECUTABLE;
    }
    /** Some clients may have this file's bytes with another mode. */
    hasChangedMode(path) {
        return this.#modeChanged.has(path);
    }
    /** Whether an archive of ours has put this path there, and nothing has been done to it since. */
    isHeld(path) {
        return (this.held.get(path) ?? -1) >= (this.winners.get(path)?.release ?? 0);
    }
    /** Archives of unknown contents that are still in force and may hold this path, but for the `known` ones. */
    archivesOver(path, known) {
        if (this.#unpacked.size === 0)
            return [];
        return [...(0,updatelist_list/* foldersAbove */.Zv)(path)]
            .flatMap((folder) => this.#unpacked.get(folder) ?? [])
            .filter((it) => !known.has(it.action.path) && this.winners.get(it.action.path) === it);
    }
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/advice.ts






/** GitHub takes 80 uploads a minute. */
const MANY_PAYLOADS = 100;
/** What the maintainer should know about a new entry, beyond what its text shows the linter. */
function* advise(outcome) {
    const { options, shipped, entry, actions } = outcome;
    if (shipped.length > MANY_PAYLOADS) {
        const message = `This release has ${(0,wording/* count */.U9)(shipped.length, 'payload')}, and GitHub limits uploads by the minute.`;
        yield (0,findings/* warning */.$e)(message, 'Set archive: true to ship a folder as one ZIP.', options.at('install'));
    }
    if (!(0,xml_element/* childNamed */._z)(entry, 'arch')) {
        const message = 'This version changes no file and has no action, so clients are not offered it.';
        yield (0,findings/* notice */.lm)(message, 'Check install if that is a surprise.', options.at('install'));
    }
    const oldClients = options.clients?.some((it) => it !== '0.9') ?? true;
    for (const action of actions.filter(({ kill, exec }) => kill ?? (oldClients && exec))) {
        const message = `${action.kill ? 'kill makes the client' : 'exec makes clients before 0.9'} ask for administrator rights.`;
        yield (0,findings/* notice */.lm)(message, 'Leave it out if the update can do without.', action.at());
    }
    yield* wrongList(outcome);
    yield* removalsOfOwnFiles(outcome);
    yield* overwritingArchives(outcome);
    yield* leakingBackport(outcome);
}
/** Signs that the list is a stale copy, or that of another product in the same repository. */
function* wrongList({ list, release, standing, options }) {
    if (!list)
        return;
    const { root } = list.document;
    const { tag, name, previous } = release;
    const last = standing.below.at(-1)?.name;
    if (previous &&
        last &&
        /^\d/.test(last) &&
        !(0,release_version/* isPrerelease */.V1)(previous) &&
        (0,release_version/* compareVersions */.Zy)(last, previous) < 0) {
        const message = `The list goes from ${last} to ${release.version} without ${previous}, whose users may not get every change.`;
        yield (0,findings/* warning */.$e)(message, 'If a newer copy of the list exists, build on that one.', root.at());
    }
    const { application } = root.attributes;
    const product = (0,release_version/* productOf */.$7)(tag, application ?? '');
    const own = (options.application ?? name).toLowerCase();
    if (application !== undefined && product !== '' && application.toLowerCase() !== own) {
        const message = `The list is that of ${(0,wording/* quote */.hD)(application)}, whose users will be offered ${tag}.`;
        const remedy = `Give each product its own feed, or set application: ${application}.`;
        yield (0,findings/* warning */.$e)(message, remedy, root.at('application'));
    }
}
function* removalsOfOwnFiles({ actions, basis }) {
    for (const action of actions) {
        if (!action.rm)
            continue;
        const removed = (0,updatelist_list/* plainPath */.s1)(action.rm.file);
        const tags = basis.architects.tagsFor(action);
        const hit = basis.payloads.find(({ entry, members, path }) => {
            if (!(members ?? [path]).some((it) => it === removed || it.startsWith(`${removed}/`)))
                return false;
            const own = basis.architects.tagsFor(entry);
            return [...own, ...tags].includes(updatelist_list/* EVERYWHERE */.Zh) || own.some((tag) => tags.includes(tag));
        });
        if (!hit)
            continue;
        const message = `${(0,wording/* quote */.hD)(action.rm.file)} would take files of ${hit.entry.from} with it.`;
        yield (0,findings/* error */.z3)(message, 'Use prune: true to remove what has gone, or exclude to leave files out.', action.rm.at('file'));
    }
}
/** In a list that has its newest entry first, an old archive is unpacked over newer files. */
function* overwritingArchives({ basis, sections, actions, options }) {
    if (!basis.newestFirst)
        return;
    const history = new History(basis.versions, undefined);
    const changes = sections.flatMap((section) => section.changes);
    const removed = actions.flatMap(({ rm }) => (rm ? [(0,updatelist_list/* plainPath */.s1)(rm.file)] : []));
    const known = new Set([...[...changes, ...basis.payloads].map(({ path }) => path), ...removed]);
    const archives = changes
        .filter(({ kind }) => kind === 'file')
        .flatMap(({ path }) => history.archivesOver(path, known));
    for (const path of new Set(archives.map(({ action }) => action.path))) {
        const message = `A client that is far behind unpacks the old archive ${(0,wording/* quote */.hD)(path)} after this version's files, and may overwrite them.`;
        yield (0,findings/* warning */.$e)(message, `If install has all that it held, add the action rm: ${(0,wording/* quote */.hD)(path)}.`, options.at('install'));
    }
}
/** Clients on their way to a newer version take a backport's files too, unless that version lists them. */
function* leakingBackport({ standing: { above }, sections, options }) {
    if (above.length === 0)
        return;
    const leaking = sections.flatMap(({ tag, changes }) => {
        const { winners } = new History(above, tag);
        return changes
            .filter(({ kind, path }) => kind === 'file' && !winners.has(path))
            .map(({ path }) => path);
    });
    if (leaking.length === 0)
        return;
    const message = `No newer version lists ${(0,wording/* listOf */.c3)(leaking, 'or', 3)}, so clients that update past this backport get its copy.`;
    yield (0,findings/* warning */.$e)(message, 'The next release, with prune: true, sets that right.', options.at('incremental'));
}

// EXTERNAL MODULE: ./src/formats/jupidator/write/application.ts
var write_application = __webpack_require__(50131);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/formats/jupidator/write/payloads.ts






/** The client escapes nothing, and no destination rewrites these. */
const URL_SAFE = /^\w[\w.-]*(?<!\.)$/;
const LONGEST_NAME = 100;
/** Checksum files are made after the payloads, so their usual names are kept free. */
const RESERVED = /sums$/i;
function flatName({ entry, path, compress }) {
    const parts = [
        platformLabel(entry),
        path.replace(/^\$\{APPHOME\}\//, '') + (0,compression/* extensionOf */.je)(compress),
    ];
    const ascii = parts.filter(Boolean).join('-').normalize('NFD').replace(/\p{M}/gu, '');
    return ascii
        .replace(/[^\w.-]+/g, '-')
        .replace(/\.{2,}/g, '.')
        .slice(-LONGEST_NAME)
        .replace(/^[^\w]+|\.$/g, '');
}
/** Names depend on the build alone, never on the list, so that a rerun gives the same ones. */
function nameItems(items, taken, target) {
    const used = new Set(taken.map((name) => name.toLowerCase()));
    const names = new Map();
    const own = ({ path, compress }) => external_node_path_.posix.basename(path) + (0,compression/* extensionOf */.je)(compress);
    const unique = (item) => {
        const hash = (0,external_node_crypto_.createHash)('sha256')
            .update(`${platformLabel(item.entry)} ${item.path}`)
            .digest('hex');
        return `${hash.slice(0, 10)}-${flatName(item) || 'file'}`;
    };
    for (const propose of [own, flatName, unique]) {
        const proposals = items
            .filter((item) => !names.has(item))
            .map((item) => [item, propose(item)]);
        const counts = new Map();
        for (const [, name] of proposals)
            counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
        for (const [item, name] of proposals) {
            const key = name.toLowerCase();
            const free = counts.get(key) === 1 && !used.has(key) && !RESERVED.test(name);
            if (propose !== unique && !(free && URL_SAFE.test(name) && target.storedName(name) === name))
                continue;
            names.set(item, name);
            used.add(key);
        }
    }
    return names;
}
async function assignAssets(items, others, target, algorithms) {
    const measure = (content) => content.digests(['sha256', ...algorithms]);
    const files = others.assets.filter(({ role }) => role === 'file');
    const byPath = new Map(files.map((asset) => [asset.file?.path, asset]));
    const byDigest = new Map();
    for (const asset of files)
        byDigest.set((await measure(asset.content)).sha256, asset);
    const findShared = async (item) => {
        const { sha256 } = await measure(item.payload);
        return byPath.get(item.localPath ?? '') ?? byDigest.get(sha256);
    };
    const shared = await (0,p_map/* default */.Ay)(items, findShared, { concurrency: workspace/* FILES_AT_ONCE */.A3 });
    // A file that is installed in two places is still one download.
    const firstItems = new Map();
    for (const [i, item] of items.entries())
        if (!shared[i] && !firstItems.has(item.payload))
            firstItems.set(item.payload, item);
    const taken = [...others.assets.map(({ name }) => name), others.feedName];
    const assets = new Map();
    for (const [{ payload, entry }, name] of nameItems([...firstItems.values()], taken, target)) {
        assets.set(payload, target.asset(name, payload, entry.at('from')));
    }
    const complete = async (item, i) => {
        const asset = shared[i] ?? assets.get(item.payload);
        if (!asset)
            throw new Error(`${item.path} has no asset`);
        // Under on-conflict: keep the asset has the published bytes, and what they unpack to is unknown.
        const ours = await asset.content.equals(item.payload);
        const installed = item.installed === item.payload ? asset.content : ours ? item.installed : undefined;
        return {
            ...item,
            installed,
            payload: asset.content,
            asset,
            shared: !!shared[i],
            digests: await measure(asset.content),
        };
    };
    return (0,p_map/* default */.Ay)(items, complete, { concurrency: workspace/* FILES_AT_ONCE */.A3 });
}
/**
 * The `sourcedir` that leads to an asset. Where the asset's name is not the installed one, it ends
 * in `#`: the client then adds the name as a fragment, which is never sent.
 */
function sourcedirFor(folder, { asset, compress }, name) {
    const direct = asset.name === name + (0,compression/* extensionOf */.je)(compress) && URL_SAFE.test(asset.name);
    const doubled = (0,compression/* extensionOf */.je)(compress) !== '' && (0,compression/* compressionOfName */.Vd)(name) !== undefined;
    if (direct && !doubled)
        return folder || '.';
    return `${folder && `${folder}/`}${encodeURIComponent(asset.name)}#`;
}

// EXTERNAL MODULE: ./src/release/release.ts
var release = __webpack_require__(46672);
;// CONCATENATED MODULE: ./src/formats/jupidator/write/changes.ts







/** Whether the list shows that a download has this payload's bytes. */
function isSamePayload(file, payload, trustSize = false) {
    const algorithms = (0,io_digests/* algorithmsOf */.w2)(file.digests);
    return ((algorithms.length > 0 || trustSize) &&
        file.size === payload.payload.size &&
        (0,compression/* extensionOf */.je)(file.compress) === (0,compression/* extensionOf */.je)(payload.compress) &&
        algorithms.every((name) => file.digests[name] === payload.digests[name]));
}
const installedPaths = (payload) => payload.members ?? [payload.path];
/** The actions that bring a client at any listed release to exactly this build. */
function changesFor(situation) {
    const { payloads, history } = situation;
    const listings = payloads.map((payload) => ({ payload, ...identityOf(payload, situation) }));
    const wanted = new Set([
        ...listings.map(({ path }) => path),
        ...payloads.flatMap(installedPaths),
    ]);
    for (const payload of payloads)
        checkKinds(payload, history, wanted);
    const removals = new Set(gone(situation, wanted));
    const caseTwins = new Map([...history.winners.keys()].filter((it) => !wanted.has(it)).map((it) => [it.toLowerCase(), it]));
    const installs = [];
    const modes = [];
    for (const { payload, path, clears } of listings) {
        const { entry, members } = payload;
        const executable = new Set(payload.executables);
        const flipped = installedPaths(payload).filter((it) => executable.has(it) !== history.isExecutable(it));
        const holds = entry.prune ? (members ?? []).filter((it) => !history.isHeld(it)) : [];
        const settled = flipped.length === 0 && isProven(path, payload, situation, wanted);
        if (settled && holds.length === 0 && !situation.relist(payload))
            continue;
        // Where case is ignored, an older rm of the other spelling must not run after this file.
        const twin = caseTwins.get(path.toLowerCase());
        if (twin && situation.newestFirst && history.winners.get(twin)?.action.kind === 'rm')
            removals.add(twin);
        for (const member of clears)
            removals.add(member);
        const known = history.files.has(path);
        installs.push({
            kind: 'file',
            path,
            name: external_node_path_.posix.basename(path),
            sourcedir: '',
            payload,
            compress: payload.compress,
            size: payload.payload.size,
            digests: payload.digests,
            ifexists: entry.ifexists ?? false,
            forceinstall: entry.forceinstall ?? false,
            holds: [...new Set([...holds, ...(entry.prune ? clears : [])])],
            force: known && (flipped.length > 0 || history.hasChangedMode(path)),
        });
        // Unpacking drops execute bits, so each install needs its chmod again.
        for (const it of executable)
            modes.push({ kind: 'chmod', path: it, attr: EXECUTABLE, entry });
        for (const it of flipped.filter((one) => !executable.has(one))) {
            modes.push({ kind: 'chmod', path: it, attr: NOT_EXECUTABLE, entry });
        }
    }
    const owner = ownerOf(situation.entries);
    const removes = [...removals]
        .sort()
        .map((path) => ({ kind: 'rm', path, entry: owner(path) }));
    return [...removes, ...installs, ...modes];
}
function isProven(path, payload, { history, release }, wanted) {
    const winner = history.winners.get(path);
    if (winner?.action.kind !== 'file')
        return false;
    const { action } = winner;
    const { ifexists = false, forceinstall = false } = payload.entry;
    // This version's own entry needs no digest: its assets are compared at the destination.
    const own = winner.release === release;
    return (isSamePayload(action, payload, own) &&
        action.ifexists === ifexists &&
        action.forceinstall === forceinstall &&
        (own ||
            history.archivesOver(path, wanted).every((archive) => archive.release <= winner.release)));
}
/**
 * The path that a payload is listed under. An archive also `clears` its members' own old actions
 * with an `rm`, which must run before it. The client runs an action where its path first appears.
 */
function identityOf(payload, situation) {
    const { history, anywhere, newestFirst, release } = situation;
    const { members } = payload;
    if (!members)
        return { path: payload.path, clears: [] };
    const touched = members.flatMap((member) => anywhere.winners.get(member) ?? []);
    const clears = touched
        .filter(({ action }) => newestFirst || action.kind === 'file')
        .map(({ action }) => action.path);
    for (let generation = 1;; generation++) {
        const path = generation === 1 ? payload.path : `${payload.path}-${generation}`;
        const listed = history.winners.get(path);
        if (!listed || (listed.action.kind === 'file' && listed.release === release))
            return { path, clears };
        if (listed.action.kind === 'rm')
            continue;
        const start = anywhere.winners.get(path)?.first ?? 0;
        if (newestFirst || (clears.length === 0 && touched.every(({ last }) => last < start)))
            return { path, clears };
    }
}
/** The entry whose `to` is nearest above a path. Of two with one folder, one that prunes. */
function ownerOf(entries) {
    const pruningLast = entries.toSorted((a, b) => Number(a.prune) - Number(b.prune));
    const byFolder = new Map(pruningLast.map((entry) => [(0,updatelist_list/* plainPath */.s1)(entry.to), entry]));
    return (path) => [...(0,updatelist_list/* foldersAbove */.Zv)(path)].map((folder) => byFolder.get(folder)).find(Boolean);
}
function* gone({ history, entries, removeAgain }, wanted) {
    const owner = ownerOf(entries);
    for (const path of new Set([...history.winners.keys(), ...history.held.keys()])) {
        if (wanted.has(path))
            continue;
        const action = history.winners.get(path)?.action;
        // An rm of its name keeps the client from unpacking an archive that has been superseded.
        if (action && isOwnArchive(action))
            yield path;
        const there = action?.kind === 'file' || history.isHeld(path) || (removeAgain && history.files.has(path));
        if (there && owner(path)?.prune)
            yield path;
    }
}
/** The client asks for administrator rights in the one case, and installs nothing in the other. */
function checkKinds(payload, history, wanted) {
    for (const path of installedPaths(payload)) {
        const file = [...(0,updatelist_list/* foldersAbove */.Zv)(path)].find((folder) => history.files.has(folder) || wanted.has(folder));
        if (file === undefined && !history.folders.has(path))
            continue;
        const message = file
            ? `${(0,wording/* quote */.hD)(file)} was a file and is now a folder, a change that the client cannot make.`
            : `${(0,wording/* quote */.hD)(path)} was a folder and is now a file, a change that the client cannot make.`;
        throw (0,findings/* refusal */.x5)(message, 'Give it another name.', payload.entry.at('from'));
    }
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/sections.ts





/** What is the same everywhere goes under `all`. Each tag then gets what its machines need beside that. */
function planSections(basis) {
    const { architects, versions, release, newestFirst, everything } = basis;
    const entries = [...new Set(basis.payloads.map(({ entry }) => entry))];
    const tagsOf = new Map(entries.map((entry) => [entry, architects.tagsFor(entry)]));
    const isGeneral = (entry) => tagsOf.get(entry)?.includes(updatelist_list/* EVERYWHERE */.Zh) ?? false;
    const sections = [];
    for (const tag of [updatelist_list/* EVERYWHERE */.Zh, ...architects.tags]) {
        const reaches = (entry) => isGeneral(entry) || tagsOf.get(entry)?.includes(tag);
        // The machines of a new tag have had another until now, and may have any of its files.
        const unknown = tag !== updatelist_list/* EVERYWHERE */.Zh && architects.newTags.has(tag) && versions.length > 0;
        const history = new History(versions, unknown ? undefined : tag);
        if (tag !== updatelist_list/* EVERYWHERE */.Zh)
            history.record(sections[0]?.changes ?? [], release);
        const own = (payload) => tag === updatelist_list/* EVERYWHERE */.Zh || !isGeneral(payload.entry);
        const overridden = new Set(unknown ? tagPaths(versions) : []);
        const changes = changesFor({
            history,
            release,
            newestFirst,
            payloads: resolveOverlaps(basis.payloads.filter(({ entry }) => reaches(entry))),
            entries: entries.filter(reaches),
            anywhere: tag === updatelist_list/* EVERYWHERE */.Zh && architects.tags.length > 0
                ? new History(versions, undefined)
                : history,
            relist: (payload) => own(payload)
                ? everything || unknown || basis.relist(payload)
                : overridden.has(payload.path),
            removeAgain: unknown || everything,
        });
        const removed = new Set(sections[0]?.changes.filter(({ kind }) => kind === 'rm').map(({ path }) => path));
        sections.push({
            tag,
            changes: changes.filter(({ kind, path }) => kind !== 'rm' || !removed.has(path)),
        });
    }
    return sections;
}
const tagPaths = (versions) => versions.flatMap(({ sections }) => sections
    .filter(({ tag }) => tag !== updatelist_list/* EVERYWHERE */.Zh)
    .flatMap(({ actions }) => actions.map(({ path }) => path)));
const narrowness = ({ os, arch, architect }) => architect ? 3 : Number(!!os) + Number(!!os && !!arch);
/** Of two files for one path, the one for the narrower platform counts. */
function resolveOverlaps(payloads) {
    const byPath = new Map();
    const beaten = new Set();
    for (const payload of payloads.toSorted((a, b) => narrowness(a.entry) - narrowness(b.entry))) {
        for (const path of payload.members ?? [payload.path]) {
            const other = byPath.get(path);
            byPath.set(path, payload);
            if (!other)
                continue;
            beaten.add(other);
            // With an archive, the order of unpacking would decide, and that differs from client to client.
            if (!other.members && !payload.members && narrowness(other.entry) < narrowness(payload.entry))
                continue;
            const message = `${(0,wording/* quote */.hD)(path)} is installed both from ${other.entry.from} and from ${payload.entry.from}.`;
            throw (0,findings/* refusal */.x5)(message, 'Leave it out of one of them with exclude.', payload.entry.at('from'));
        }
    }
    return payloads.filter((payload) => !beaten.has(payload));
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/rerun.ts







/** Holds this build against the entry that its version already has. */
function judgeRerun(basis, { below, above }, listed, where) {
    const { baseurl, onConflict } = where;
    const named = new Map((0,updatelist_list/* filesOf */.R8)(listed).map((file) => [(0,updatelist_list/* downloadUrl */.Is)(baseurl, file), file]));
    const shipped = new Set(basis.payloads.filter((payload) => named.has(where.urlOf(payload))));
    const altered = [...shipped].filter((payload) => {
        const file = named.get(where.urlOf(payload));
        return file && !isSamePayload({ ...file, compress: payload.compress }, payload, true);
    });
    // A tag that a later version brought says nothing about this one.
    const tagsOf = (versions) => new Set(versions.flatMap((it) => it.sections.map(({ tag }) => tag)));
    const [earlier, later] = [tagsOf([...below, listed]), tagsOf(above)];
    const differences = planSections({
        ...basis,
        versions: [...below, listed],
        everything: false,
        relist: () => false,
    })
        .filter(({ tag }) => tag === updatelist_list/* EVERYWHERE */.Zh || earlier.has(tag) || !later.has(tag))
        .flatMap(({ tag, changes }) => changes.map(({ path }) => ({ tag, path })));
    if (altered.length === 0 && (differences.length === 0 || onConflict === 'keep'))
        return { shipped, replace: false };
    const place = listed.node.at();
    const paths = (0,wording/* listOf */.c3)([...new Set([...altered, ...differences].map(({ path }) => path))], 'and', 3);
    const message = `The list already has version ${listed.name}, and this build differs from it in ${paths}.`;
    // The assets are still named, so that `keep` can find their published bytes and build again.
    const conflict = (text, remedy) => ({
        shipped,
        replace: false,
        conflict: (0,findings/* error */.z3)(text, remedy, place),
    });
    if (onConflict === 'fail')
        return conflict(message, release/* CONFLICT_REMEDY */.oX);
    if (onConflict === 'keep') {
        return conflict(`${message} The listed bytes are not at hand, so they cannot be kept.`, 'Use --on-conflict replace, or release a new version.');
    }
    const urls = new Set(altered.map((payload) => where.urlOf(payload)));
    const histories = new Map([...new Set(differences.map(({ tag }) => tag))].map((tag) => [tag, new History(above, tag)]));
    const reused = above.some((version) => (0,updatelist_list/* filesOf */.R8)(version).some((file) => urls.has((0,updatelist_list/* downloadUrl */.Is)(baseurl, file))));
    if (above.length > 0 &&
        (reused || differences.some(({ tag, path }) => !histories.get(tag)?.winners.has(path)))) {
        return conflict(`${message} Newer versions build on those files, so they cannot be replaced.`, 'Use --on-conflict keep, or release a new version.');
    }
    return { shipped, replace: true };
}

// EXTERNAL MODULE: ./src/formats/jupidator/number.ts
var jupidator_number = __webpack_require__(86060);
;// CONCATENATED MODULE: ./src/formats/jupidator/write/standing.ts



function standingOf(options, { version, prerelease }, versions) {
    const computed = (0,jupidator_number/* releaseNumber */.B)(options, version);
    const comparable = versions.filter(({ name }) => /^v?\d/i.test(name) && /^\d/.test(version));
    const listed = versions.find(({ name }) => name === version) ??
        comparable.find(({ name }) => (0,release_version/* compareVersions */.Zy)(name, version) === 0);
    const number = listed?.release || computed;
    const place = options.at('release');
    const others = versions
        .filter((it) => it !== listed && it.release > 0)
        .sort((a, b) => a.release - b.release);
    const sides = {
        below: others.filter(({ release }) => release < number),
        above: others.filter(({ release }) => release > number),
    };
    if (listed) {
        const message = `The list has ${version} as release ${number}, where Waybill counts ${computed}.`;
        const remarks = number === computed ? [] : [(0,findings/* warning */.$e)(message, `Set release: ${number}.`, place)];
        return { number, listed, ...sides, leftOut: false, remarks };
    }
    const higher = comparable.find(({ name }) => (0,release_version/* compareVersions */.Zy)(name, version) > 0);
    if (options.incremental && (prerelease || higher)) {
        const reason = prerelease ? 'a prerelease' : `a backport below ${higher?.name ?? ''}`;
        const message = `${version} is ${reason}, so it is left out of the updatelist: clients would mix files from two lines.`;
        const remarks = [
            (0,findings/* notice */.lm)(message, 'To list such versions, set incremental: false.', options.at('incremental')),
        ];
        return { number, listed, ...sides, leftOut: true, remarks };
    }
    const twin = others.find(({ release }) => release === number);
    if (twin) {
        throw (0,findings/* refusal */.x5)(`${version} would be release ${number}, which version ${twin.name} already is.`, 'Set release to another number.', place);
    }
    const misplaced = sides.above.findLast((it) => !comparable.includes(it) || (0,release_version/* compareVersions */.Zy)(it.name, version) < 0);
    if (misplaced) {
        const message = `${version} would be release ${number}, below the ${misplaced.release} of version ${misplaced.name}, so no client would get it.`;
        throw (0,findings/* refusal */.x5)(message, `Set release to a number above ${misplaced.release}.`, place);
    }
    return { number, listed, ...sides, leftOut: false, remarks: [] };
}

;// CONCATENATED MODULE: ./src/documents/markdown.ts
const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
/** The notes as the HTML that the client's window shows. Markup in them stays text. */
async function notesAsHtml(notes) {
    if (notes === '')
        return '';
    const { Marked } = await __webpack_require__.e(/* import() */ 8022).then(__webpack_require__.bind(__webpack_require__, 48022));
    const marked = new Marked({
        gfm: false,
        renderer: {
            html: ({ text }) => (/^\s*<!--[^]*-->\s*$/.test(text) ? '' : escapeHtml(text)),
            // The window would fetch a picture from any host that the notes name.
            image: ({ text }) => escapeHtml(text),
        },
    });
    // A console client prints the HTML as it is, so it is kept as plain as it can be.
    return (await marked.parse(notes)).trim().replaceAll('&#39;', "'");
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/entry.ts




/** Client 0.9 skips a file whose installed length is `localsize`. No file has this one. */
const IMPOSSIBLE_SIZE = 999_999_999_999_999;
function digestElements(place, algorithms, digests) {
    return algorithms.map((algorithm) => {
        const value = digests[algorithm];
        if (algorithm === 'md5' || algorithm === 'sha1')
            return (0,xml_element/* element */.ND)(place, algorithm, { value });
        return (0,xml_element/* element */.ND)(place, 'sha2', { type: algorithm.slice('sha'.length), value });
    });
}
async function fileElement(file, shape) {
    const { name, sourcedir, compress, size, digests, payload, holds } = file;
    const { entry, installed } = payload;
    const place = entry.at('from');
    const { algorithms, wrapped } = shape;
    // Client 0.8.9 holds a local digest against the download too.
    const safe = wrapped && algorithms.length > 0 && (!shape.size || (0,compression/* isUncompressed */.fI)(compress));
    const local = shape.newSizes && safe && !file.force ? installed : undefined;
    const remote = digestElements(place, algorithms, digests);
    const destdir = (0,updatelist_list/* folderOf */.yS)(file.path) || '/';
    const attributes = {
        name,
        sourcedir,
        destdir,
        size: shape.size ? size : undefined,
        localsize: shape.newSizes ? (local?.size ?? IMPOSSIBLE_SIZE) : undefined,
        remotesize: shape.newSizes ? size : undefined,
        compress: (0,compression/* isUncompressed */.fI)(compress) ? undefined : compress,
        ifexists: entry.ifexists,
        forceinstall: entry.forceinstall,
    };
    const node = (0,xml_element/* element */.ND)(place, 'file', attributes, [
        local &&
            (0,xml_element/* element */.ND)(place, 'local', {}, digestElements(place, algorithms, await local.digests(algorithms))),
        ...(wrapped && remote.length > 0 ? [(0,xml_element/* element */.ND)(place, 'remote', {}, remote)] : remote),
        holds.length > 0 ? (0,updatelist_list/* holdsComment */.aP)(place, destdir, holds) : undefined,
    ]);
    return { ...node, at: (attribute) => entry.at(attribute === 'destdir' ? 'to' : 'from') };
}
async function changeElement(change, shape, fallback) {
    if (change.kind === 'file')
        return fileElement(change, shape);
    const { entry, path: file } = change;
    const attr = change.kind === 'chmod' ? change.attr : undefined;
    return (0,xml_element/* element */.ND)(entry?.at('to') ?? fallback, change.kind, {
        file,
        attr,
        forceinstall: entry?.forceinstall,
    });
}
/** The keys of an action in the config are the DTD's attributes. */
function actionElements(action) {
    return schema/* ACTION_NAMES */.G.flatMap((name) => {
        const keys = action[name];
        if (!keys)
            return [];
        const scalars = Object.entries(keys).filter(([, value]) => typeof value !== 'object' && typeof value !== 'function');
        const values = 'arguments' in keys ? keys.arguments : [];
        const children = values.map((value, i) => (0,xml_element/* element */.ND)(keys.at('arguments', i), 'argument', { value }));
        const node = (0,xml_element/* element */.ND)(keys.at(), name, Object.fromEntries(scalars), children);
        return [{ ...node, at: (attribute) => keys.at(attribute) }];
    });
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/version.ts









/** Points each file at an earlier release's payload with the same bytes, or else at this release's. */
function locateFiles(planned, below, folder, isSent) {
    // People delete prereleases, so no stable version depends on one.
    const published = new Map();
    const key = ({ name, size }) => `${size ?? ''} ${name}`;
    for (const file of below.filter(({ name }) => !(0,release_version/* isPrerelease */.V1)(name)).flatMap(updatelist_list/* filesOf */.R8)) {
        if (published.get(key(file))?.push(file) === undefined)
            published.set(key(file), [file]);
    }
    const shipped = new Set();
    const locate = (change) => {
        if (change.kind !== 'file')
            return change;
        const { payload } = change;
        const candidates = payload.shared || isSent(payload) ? [] : published.get(key(change));
        const earlier = candidates?.findLast((file) => isSamePayload(file, payload));
        if (!earlier)
            shipped.add(payload);
        return {
            ...change,
            sourcedir: earlier?.sourcedir ?? sourcedirFor(folder, payload, change.name),
        };
    };
    return {
        sections: planned.map(({ tag, changes }) => ({ tag, changes: changes.map(locate) })),
        shipped,
    };
}
async function versionElement(contents) {
    const { options, release, sections, architects, shape } = contents;
    const place = options.at();
    const arches = [];
    for (const { tag, changes } of sections) {
        const actions = contents.actions.filter((action) => architects.tagsFor(action).includes(tag));
        const make = (change) => changeElement(change, shape, place);
        const nodes = await (0,p_map/* default */.Ay)(changes, make, { concurrency: workspace/* FILES_AT_ONCE */.A3 });
        const children = [...nodes, ...actions.flatMap(actionElements)];
        if (children.length > 0)
            arches.push((0,xml_element/* element */.ND)(place, 'arch', { name: tag, gui: options.gui }, children));
    }
    // Outside CDATA the client drops the spaces beside every entity.
    const cdata = options.description ?? (await notesAsHtml(release.notes));
    const description = (0,xml_element/* element */.ND)(options.at('description'), 'description', {}, { cdata });
    return (0,xml_element/* element */.ND)(place, 'version', { release: contents.number, version: release.version }, [
        description,
        ...arches,
    ]);
}

;// CONCATENATED MODULE: ./src/formats/jupidator/write/write.ts






















function inventory(source, target) {
    const { document, baseurl, versions } = (0,updatelist_document/* openList */.Nu)(source);
    const architects = (0,xml_element/* childrenNamed */.De)(document.root, 'architect').map(updatelist_architects/* architectOf */.rT);
    return {
        entries: versions.map(({ name }) => `version ${name}`),
        settings: architects.map(({ tag, os, arch, launch }) => `the architect ${[tag, os, arch].join(' ').trim()} (${launch.join(' ')})`),
        wrongUrls: (0,updatelist_document/* folderBelow */.MK)(baseurl, target, '') === undefined
            ? { place: document.root.at('baseurl'), remedy: (0,updatelist_document/* rebasing */.qp)(baseurl, target) }
            : undefined,
    };
}
async function build(input) {
    const { options, release, target, findings } = input;
    const [soFar] = input.feeds;
    if (!soFar)
        return {};
    const feedName = external_node_path_.posix.basename(soFar.feed.path);
    const list = soFar.document && (0,updatelist_document/* openList */.Nu)(soFar.document);
    const versions = list?.versions ?? [];
    const { baseurl, folder } = locateAssets(input, list);
    const standing = standingOf(options, release, versions);
    const { shape, remarks } = (0,updatelist_shape/* chooseShape */.j)(options, versions);
    findings.add(standing.remarks);
    const application = await (0,write_application.findApplication)(options, input.workspace);
    findings.add(application.flatMap(({ remarks }) => remarks));
    const items = await packItems(application, input.packing);
    const listedAlgorithms = new Set(versions.flatMap(updatelist_list/* filesOf */.R8).flatMap(({ digests }) => (0,io_digests/* algorithmsOf */.w2)(digests)));
    const payloads = await assignAssets(items, { assets: input.assets, feedName }, target, [
        ...shape.algorithms,
        ...listedAlgorithms,
    ]);
    // What an interrupted run has sent stays part of the release, even if the list has moved on since.
    const isSent = ({ asset, shared }) => !shared && target.stored.has(asset.name);
    const result = (shipped, text) => ({
        assets: assetsOf([...payloads.filter(isSent), ...shipped]),
        feeds: text === undefined
            ? []
            : [{ feed: soFar.feed, files: new Map([[feedName, content/* Content */.U.of(text)]]) }],
    });
    if (standing.leftOut)
        return result([], mended(list));
    const actions = options.actions.filter(({ version }) => version === undefined || (0,release_version/* compareVersions */.Zy)(version, release.version) === 0);
    const architects = new updatelist_architects/* Architects */.pq(list ? (0,xml_element/* childrenNamed */.De)(list.document.root, 'architect') : []);
    architects.follow(options, [...options.install, ...actions], standing.above.length === 0);
    const basis = {
        payloads,
        architects,
        versions: standing.below,
        release: standing.number,
        newestFirst: list?.newestFirst ?? false,
        everything: !options.incremental,
        relist: isSent,
    };
    if (standing.listed) {
        const urlOf = (it) => (0,updatelist_list/* downloadUrl */.Is)(baseurl, { sourcedir: sourcedirFor(folder, it, ''), name: '', compress: 'none' });
        const rerun = judgeRerun(basis, standing, standing.listed, {
            baseurl,
            urlOf,
            onConflict: target.onConflict,
        });
        findings.add(rerun.conflict ?? []);
        if (!rerun.replace)
            return result(rerun.shipped, mended(list));
    }
    const { sections, shipped } = locateFiles(planSections(basis), standing.below, folder, isSent);
    const entry = await versionElement({
        options,
        release,
        number: standing.number,
        sections,
        actions,
        architects,
        shape,
    });
    findings.add([
        ...remarks,
        ...advise({
            options,
            release,
            list,
            standing,
            basis,
            actions,
            sections,
            shipped: assetsOf(shipped),
            entry,
        }),
    ]);
    if (!list) {
        const root = newRoot(input, baseurl, architects, entry);
        findings.add((0,lint/* lintList */.W)(root, options.clients));
        return result(shipped, (0,write/* printXml */.X)(root));
    }
    const addition = { architects: architects.all, entry, replaces: standing.listed?.node };
    findings.add((0,own_findings/* excuseOld */.D)((0,lint/* lintList */.W)((0,updatelist_document/* rootWith */.Ry)(list, addition), options.clients), [list.document.source.file]));
    return result(shipped, (0,updatelist_document/* textWith */.up)(list, addition));
}
function assetsOf(payloads) {
    const assets = new Set([...payloads].filter(({ shared }) => !shared).map(({ asset }) => asset));
    return [...assets].sort((a, b) => (a.name < b.name ? -1 : 1));
}
/** A list that gains no entry is still written again if it is saved in a form that clients refuse. */
function mended(list) {
    if (!list?.versions.length)
        return undefined;
    const { source, indentedDeclaration } = list.document;
    const clean = source.form.encoding === 'utf-8' && !source.form.bom && !indentedDeclaration;
    return clean ? undefined : new write/* XmlEditor */.L(list.document).toString();
}
/** The list's baseurl, and the way from there to this release's assets. */
function locateAssets({ options, release, target }, list) {
    const { assetBase } = target;
    const tag = (0,paths/* encodePath */.O0)(release.tag);
    // The tag need not come last, and some forges escape a slash in it.
    const tagAt = Math.max(...[tag, encodeURIComponent(release.tag)].map((it) => `${assetBase}/`.lastIndexOf(`/${it}/`)));
    const nearest = assetBase.slice(0, tagAt < 0 ? assetBase.lastIndexOf('/') : tagAt);
    const baseurl = list?.baseurl ?? options.baseurl ?? nearest;
    const folder = (0,updatelist_document/* folderBelow */.MK)(baseurl, target, tag);
    if (folder !== undefined)
        return { baseurl, folder };
    throw (0,findings/* refusal */.x5)(`This release's assets will lie under ${assetBase}, which is not below the baseurl ${baseurl}. One baseurl serves all versions.`, list ? (0,updatelist_document/* rebasing */.qp)(baseurl, target) : `Make it ${nearest}.`, list ? list.document.root.at('baseurl') : options.at('baseurl'));
}
function newRoot({ options, release }, baseurl, architects, entry) {
    const { application = release.name, icon, jupidator } = options;
    const declared = architects.all.map((it) => (0,updatelist_architects/* architectElement */.m0)(it, it.changedAt ?? options.at()));
    const root = (0,xml_element/* element */.ND)(options.at(), 'updatelist', { application, baseurl, icon, jupidator }, [
        ...declared,
        entry,
    ]);
    return { ...root, at: (attribute) => options.at(attribute) };
}


/***/ }),

/***/ 61091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ excuseOld)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);

/**
 * Only what this run adds to a feed can stop it. New parts carry the config's places, so a finding
 * whose place is in one of the `old` files is an old mistake, and becomes a warning.
 */
function* excuseOld(findings, old) {
    for (const finding of findings) {
        const inherited = (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isError */ .bJ)(finding) && old.includes(finding.place?.file ?? '');
        yield inherited ? { ...finding, severity: 'warning' } : finding;
    }
}


/***/ }),

/***/ 90886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ writeTar),
/* harmony export */   W8: () => (/* binding */ writeGzip),
/* harmony export */   zy: () => (/* binding */ writeZip)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42931);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52034);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46386);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50220);








/** A fixed mode, since the files' own depend on the umask. */
const MODE = 0o644;
/** The times that a ZIP can hold. */
const EARLIEST = Date.UTC(1980, 0, 1);
const LATEST = Date.UTC(2043, 11, 31);
const SAMPLE_BYTES = 64 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
const LEVEL = 6;
/** Deflating what is already compressed takes ten times as long as storing it, and gains nothing. */
async function isCompressible(content) {
    for await (const chunk of content.chunks()) {
        const sample = chunk.subarray(-SAMPLE_BYTES);
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(sample, { level: 1 }).length < sample.length * 0.95;
    }
    return false;
}
async function append(member, { archive, zip, time, pool, progress }) {
    const { name, content, place } = member;
    if (/\\|^\w+:|^\/|\/\/|\/$|(^|\/)\.\.?(\/|$)/.test(name)) {
        const message = `An archive cannot hold the name ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)}: readers take it for a drive or another folder.`;
        throw (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(message, 'Give the file another name.', place);
    }
    const entry = {
        name,
        mode: MODE,
        date: new Date(Math.min(LATEST, Math.max(EARLIEST, time.getTime()))),
        // Java's stream reader refuses a stored member whose size follows it, as a streamed one's does.
        store: zip && content.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 && !(await isCompressible(content)),
        stats: { size: content.size, mode: MODE, mtime: time },
    };
    const source = pool.stream((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .watchBytes */ .zq)(content, progress));
    await new Promise((resolve, reject) => {
        const fail = (failure) => reject(failure);
        source.once('error', fail);
        archive.once('error', fail).once('entry', () => resolve(archive.off('error', fail)));
        archive.append(source, entry);
    });
}
async function pack(kind, members, packing) {
    const parts = [];
    for (const { name, content } of members)
        parts.push(name, await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .ingredient */ .k)(content));
    return packing.scratch.once([kind, packing.time, parts], async () => {
        const { TarArchive, ZipArchive } = await Promise.all(/* import() */[__webpack_require__.e(425), __webpack_require__.e(2523)]).then(__webpack_require__.bind(__webpack_require__, 92523));
        const archive = kind === 'zip' ? new ZipArchive({ zlib: { level: LEVEL } }) : new TarArchive();
        const total = members.reduce((sum, { content }) => sum + content.size, 0);
        const progress = packing.log.progress('Packing', total);
        const run = {
            archive,
            zip: kind === 'zip',
            time: packing.time,
            pool: new _bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .ChunkPool */ .Et(),
            progress,
        };
        const fill = async () => {
            for (const member of members)
                await append(member, run);
            await archive.finalize();
        };
        // Iterating over a byte stream would copy its chunks to join them.
        const chunks = archive.pipe(new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough({ objectMode: true, highWaterMark: 2 }));
        const saved = packing.scratch.save(run.pool.reclaiming(chunks));
        return (await Promise.all([saved, fill()]).finally(() => progress.end()))[0];
    });
}
/** A reproducible ZIP with its members in the given order. It becomes ZIP64 when it must. */
const writeZip = (members, packing) => pack('zip', members, packing);
const writeTar = (members, packing) => pack('tar', members, packing);
/** The header's byte for the operating system, which zlib fills in differently on each. */
const OS_BYTE = 9;
const UNIX = 3;
/** A reproducible gzip stream, with no name and no time. */
async function writeGzip(content, { scratch }) {
    async function* sameEverywhere(chunks) {
        let offset = 0;
        for await (const chunk of chunks) {
            if (offset <= OS_BYTE && OS_BYTE < offset + chunk.length)
                chunk[OS_BYTE - offset] = UNIX;
            offset += chunk.length;
            yield chunk;
        }
    }
    return scratch.once(['gzip', await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .ingredient */ .k)(content)], () => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(new _bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .ChunkPool */ .Et().stream(content), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level: LEVEL, chunkSize: content.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 ? 256 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH : 16 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH }), (packed) => scratch.save(sameEverywhere(packed))));
}


/***/ }),

/***/ 42931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ ChunkPool),
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   YP: () => (/* binding */ collectManifest),
/* harmony export */   mE: () => (/* binding */ joinBytes),
/* harmony export */   nk: () => (/* binding */ toBase64),
/* harmony export */   zq: () => (/* binding */ watchBytes)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);




/** One after the other, as for a multipart or JSON body around a file. */
function joinBytes(parts) {
    const all = parts.map((part) => (typeof part === 'string' ? _content_js__WEBPACK_IMPORTED_MODULE_1__/* .Content */ .U.of(part) : part));
    return {
        size: all.reduce((sum, part) => sum + part.size, 0),
        async *chunks() {
            for (const part of all)
                yield* part.chunks();
        },
    };
}
function toBase64(bytes) {
    return {
        size: Math.ceil(bytes.size / 3) * 4,
        async *chunks() {
            let rest = Buffer.alloc(0);
            for await (const chunk of bytes.chunks()) {
                const pending = Buffer.concat([rest, chunk]);
                const whole = pending.length - (pending.length % 3);
                rest = pending.subarray(whole);
                yield Buffer.from(pending.toString('base64', 0, whole), 'latin1');
            }
            yield Buffer.from(rest.toString('base64'), 'latin1');
        },
    };
}
/** The same bytes, counted as they are read. */
function watchBytes(bytes, progress) {
    return {
        size: bytes.size,
        async *chunks() {
            for await (const chunk of bytes.chunks()) {
                yield chunk;
                progress.advance(chunk.length);
            }
        },
    };
}
/**
 * Lends copies to libraries that keep the chunks they are given. Fresh memory for each copy would
 * cost more than hashing it, so one that comes out at the other end is used again.
 */
class ChunkPool {
    #free = [];
    #lent = new WeakSet();
    stream(bytes) {
        return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(this.#copies(bytes), { objectMode: false });
    }
    /** The same chunks. Each is valid only until the next is asked for. */
    async *reclaiming(chunks) {
        for await (const chunk of chunks) {
            yield chunk;
            if (this.#lent.delete(chunk))
                this.#free.push(chunk);
        }
    }
    async *#copies(bytes) {
        for await (const chunk of bytes.chunks()) {
            const spare = this.#free.pop();
            const copy = spare?.length === chunk.length ? spare : Buffer.allocUnsafe(chunk.length);
            chunk.copy(copy);
            this.#lent.add(copy);
            yield copy;
        }
    }
}
/** Reads a stream of unknown length into memory, and throws `tooLarge()` as soon as it is over. */
async function collect(chunks, limit, tooLarge) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit)
            throw tooLarge();
        parts.push(chunk);
    }
    return Buffer.concat(parts);
}
/** The chunks of a document that may come from a stranger, in memory. */
async function collectManifest(name, chunks) {
    return _content_js__WEBPACK_IMPORTED_MODULE_1__/* .Content */ .U.of(await collect(chunks, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_BYTES */ .ms, () => (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(name, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_BYTES */ .ms)));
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
