export const id = 6514;
export const ids = [6514,5607];
export const modules = {

/***/ 6514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DirectoryClient: () => (/* binding */ DirectoryClient)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/io/content.ts
var io_content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/disk.ts
var disk = __webpack_require__(65607);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
;// CONCATENATED MODULE: ./src/destinations/directory/room.ts




/** Refuses unless files can be put in this folder, once it is made. A dry run needs no permission. */
async function assertRoom(folder, writes) {
    let nearest = folder;
    let found;
    while (!(found = await (0,promises_.stat)(nearest).catch(paths/* ifAbsent */.T4)))
        nearest = (0,external_node_path_.dirname)(nearest);
    if (!found.isDirectory()) {
        throw (0,findings/* refusal */.x5)(`${nearest} is a file, where a folder is needed.`, 'Move it, or change path.');
    }
    if (writes)
        await (0,promises_.access)(nearest, promises_.constants.W_OK);
}

;// CONCATENATED MODULE: ./src/destinations/directory/feed-folder.ts









async function stamp(path) {
    const stats = await (0,promises_.stat)(path).catch(paths/* ifAbsent */.T4);
    return stats && `${stats.ino} ${stats.mtimeMs} ${stats.size}`;
}
async function feed_folder_open(path) {
    const stats = await (0,promises_.stat)(path).catch(paths/* ifAbsent */.T4);
    if (stats && !stats.isFile())
        throw (0,findings/* refusal */.x5)(`${path} is not a file.`, 'Give the feed another path.');
    return stats && io_content/* Content */.U.ofFile(path, stats.size);
}
/** Feeds in a folder. All files are written before the first is renamed, so a full disk changes nothing. */
function openFeedFolder(root, writes) {
    const stamps = new Map();
    const changed = () => new http_transient/* Collision */.F1('Another job has changed the feeds in the folder');
    return {
        async read(name) {
            const path = (0,external_node_path_.join)(root, name);
            stamps.set(path, await stamp(path));
            const content = await feed_folder_open(path);
            // In memory, it stays what it was when the file is replaced.
            return content && content.size <= limits/* MANIFEST_BYTES */.ms
                ? io_content/* Content */.U.of(await content.bytes())
                : content;
        },
        async holds(name, content) {
            const path = (0,external_node_path_.join)(root, name);
            if (await (await feed_folder_open(path))?.equals(content))
                return true;
            await assertRoom((0,external_node_path_.dirname)(path), writes);
            return false;
        },
        async commit(files) {
            const written = new Map();
            try {
                for (const [name, content] of files) {
                    const path = (0,external_node_path_.join)(root, name);
                    await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
                    written.set(path, await (0,disk.writeBeside)(path, content));
                }
                // A job that is past this check, and has yet to rename, loses its files here and looks again.
                await removePartials(written);
                for (const [path, before] of stamps)
                    if ((await stamp(path)) !== before)
                        throw changed();
                for (const [path, partial] of written)
                    await (0,disk.move)(partial, path);
            }
            catch (thrown) {
                await Promise.all([...written.values()].map((partial) => (0,promises_.rm)(partial, { force: true })));
                throw (0,paths/* codeOf */.$N)(thrown) === 'ENOENT' ? changed() : thrown;
            }
        },
    };
}
/** Clears the half-written files of a killed job, or of one that lost the race, from the folders that we write to. */
async function removePartials(written) {
    const own = new Set(written.values());
    for (const folder of new Set([...written.keys()].map((path) => (0,external_node_path_.dirname)(path)))) {
        for (const name of (await (0,promises_.readdir)(folder)).filter(disk.isPartialName)) {
            if (!own.has((0,external_node_path_.join)(folder, name)))
                await (0,promises_.rm)((0,external_node_path_.join)(folder, name), { force: true });
        }
    }
}

;// CONCATENATED MODULE: ./src/destinations/directory/client.ts









const CHANGED = 'The folder has changed under us';
/** Another job has moved the draft into place, or cleared away a file that we were writing. */
function asCollision(thrown) {
    const code = (0,paths/* codeOf */.$N)(thrown) ?? '';
    throw /^(ENOENT|ENOTEMPTY|EEXIST)$/.test(code) ? new http_transient/* Collision */.F1(CHANGED) : thrown;
}
/** A release is put together in a hidden folder, which one rename then makes public. */
class DirectoryClient {
    root;
    tag;
    url;
    writes;
    concurrency = 4;
    overwrites = true;
    #final;
    #draft;
    constructor(root, tag, url, writes) {
        this.root = root;
        this.tag = tag;
        this.url = url;
        this.writes = writes;
        this.#final = (0,external_node_path_.join)(root, tag);
        this.#draft = (0,external_node_path_.join)(root, `.waybill-draft-${encodeURIComponent(tag)}`);
    }
    async find() {
        return (await this.#read(true)) ?? this.#read(false);
    }
    async history() {
        const parent = (0,external_node_path_.dirname)(this.#final);
        const prefix = this.tag.slice(0, this.tag.lastIndexOf('/') + 1);
        const entries = (await (0,promises_.readdir)(parent, { withFileTypes: true }).catch(paths/* ifAbsent */.T4)) ?? [];
        return entries
            .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
            .map(({ name }) => ({ tag: prefix + name, prerelease: false }));
    }
    async preflight(uploads) {
        if (uploads.length === 0)
            return;
        await assertRoom(this.#final, this.writes);
        const entries = await (0,promises_.readdir)(this.#final, { withFileTypes: true }).catch(paths/* ifAbsent */.T4);
        // A new release is put together beside the feeds.
        if (!entries)
            return assertRoom(this.#draft, this.writes);
        const names = new Set(uploads.map(({ name }) => name));
        const folder = entries.find((it) => it.isDirectory() && names.has(it.name));
        if (!folder)
            return;
        const path = (0,external_node_path_.join)(this.#final, folder.name);
        throw (0,findings/* refusal */.x5)(`${path} is a folder, where a file is to go.`, 'Move it, or rename the file.');
    }
    async create() {
        await (0,promises_.mkdir)(this.#draft, { recursive: true });
        return { id: this.tag, url: this.url, public: false, assets: [] };
    }
    async upload(release, asset) {
        const folder = this.#folder(release.public);
        await (0,disk.replaceFile)((0,external_node_path_.join)(folder, asset.name), asset.content).catch(asCollision);
        return describe(folder, asset.name).catch(asCollision);
    }
    async remove(release, asset) {
        await (0,promises_.rm)((0,external_node_path_.join)(this.#folder(release.public), asset.name), { force: true });
    }
    async refresh(release) {
        const now = await this.#read(release.public);
        if (!now)
            throw new http_transient/* Collision */.F1(CHANGED, 0);
        return now;
    }
    async finish(release, _details, assets) {
        const folder = this.#folder(release.public);
        const wanted = new Set(assets.map(({ name }) => name));
        // Nobody but Waybill writes to a draft, so whatever else is in it is left from a failed try.
        const stale = (name) => !wanted.has(name) && (!release.public || (0,disk.isPartialName)(name));
        for (const name of (await (0,promises_.readdir)(folder).catch(asCollision)).filter(stale)) {
            await (0,promises_.rm)((0,external_node_path_.join)(folder, name), { force: true, recursive: true });
        }
        if (!release.public) {
            await (0,promises_.mkdir)((0,external_node_path_.dirname)(this.#final), { recursive: true });
            await (0,disk.move)(this.#draft, this.#final).catch(async (thrown) => {
                // For a folder that is in the way, Windows has no code of its own.
                if ((0,paths/* codeOf */.$N)(thrown) === 'EPERM' && (await this.#read(true)))
                    throw new http_transient/* Collision */.F1(CHANGED);
                asCollision(thrown);
            });
        }
        else if (await (0,promises_.stat)(this.#draft).catch(paths/* ifAbsent */.T4)) {
            await (0,promises_.rm)(this.#draft, { force: true, recursive: true }).catch(asCollision);
        }
        return { ...release, public: true };
    }
    openFeeds() {
        return Promise.resolve(openFeedFolder(this.root, this.writes));
    }
    #folder(isPublic) {
        return isPublic ? this.#final : this.#draft;
    }
    async #read(isPublic) {
        const folder = this.#folder(isPublic);
        const entries = await (0,promises_.readdir)(folder, { withFileTypes: true }).catch(paths/* ifAbsent */.T4);
        if (!entries)
            return undefined;
        const files = entries.filter((entry) => !entry.isDirectory() && !(0,disk.isPartialName)(entry.name));
        const assets = await Promise.all(files.map(({ name }) => describe(folder, name).catch(paths/* ifAbsent */.T4)));
        return { id: this.tag, url: this.url, public: isPublic, assets: assets.filter((it) => !!it) };
    }
}
async function describe(folder, name) {
    const path = (0,external_node_path_.join)(folder, name);
    const { size, ino, mtimeMs } = await (0,promises_.stat)(path);
    return {
        id: `${name} ${ino} ${mtimeMs} ${size}`,
        name,
        size,
        digests: {},
        download: (read) => read(io_content/* Content */.U.ofFile(path, size).chunks()).catch(asCollision),
    };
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

/***/ 9527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F1: () => (/* binding */ Collision),
/* harmony export */   JN: () => (/* binding */ backoff),
/* harmony export */   Qm: () => (/* binding */ TRIES),
/* harmony export */   Rc: () => (/* binding */ Transient),
/* harmony export */   yK: () => (/* binding */ Busy)
/* harmony export */ });
/**
 * A failure that may pass: a 5xx answer, a reset, a stall, a lost race. If it struck a write, the
 * write may have taken effect, so the caller looks before it tries again.
 */
class Transient extends Error {
    waitMs;
    remedy;
    constructor(message, 
    /** How long the server asked us to wait, if it did. */
    waitMs, 
    /** What to do if it does not pass, where the cause suggests something. */
    remedy) {
        super(message);
        this.waitMs = waitMs;
        this.remedy = remedy;
    }
}
/** Someone else got there first. Unlike a failure on the way, this write surely had no effect. */
class Collision extends Transient {
}
/** How often one step is tried while nothing gets better. */
const TRIES = 7;
/** 0.5, 1, 2... seconds, spread out so that two jobs that collided do not collide again. */
function backoff(failures, failure) {
    return failure.waitMs ?? 500 * 2 ** (failures - 1) * (0.75 + Math.random() / 2);
}
/** Not a failure: another job may be sending the same file. It does not use up a try. */
class Busy extends Transient {
}


/***/ })

};
