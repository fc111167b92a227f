export const id = 3146;
export const ids = [3146,9567];
export const modules = {

/***/ 97266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ openNetwork)
/* harmony export */ });
/* harmony import */ var _io_http_transport_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82204);

function openNetwork(context) {
    const { proxies, idleMs, longestWaitMs } = context.environment.network();
    const transport = new _io_http_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .Transport */ .oK(proxies, idleMs);
    context.defer(() => transport.close());
    return { transport, clock: context.clock, longestWaitMs, say: (text) => context.log.line(text) };
}


/***/ }),

/***/ 43146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/ci/network.ts
var ci_network = __webpack_require__(97266);
// EXTERNAL MODULE: ./src/config/destinations.ts
var destinations = __webpack_require__(86561);
// EXTERNAL MODULE: ./src/config/project.ts
var config_project = __webpack_require__(49403);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/publish/connect.ts
var connect = __webpack_require__(94593);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/folder.ts
var io_folder = __webpack_require__(81490);
// EXTERNAL MODULE: ./src/io/http/client.ts + 2 modules
var http_client = __webpack_require__(97144);
// EXTERNAL MODULE: ./src/io/workspace.ts
var io_workspace = __webpack_require__(22645);
// EXTERNAL MODULE: ./src/lint/manifests.ts
var manifests = __webpack_require__(9567);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/io/digests.ts
var io_digests = __webpack_require__(80917);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
;// CONCATENATED MODULE: ./src/verify/references.ts






const FETCHES_AT_ONCE = 6;
const REMEDY = 'Publish the right file, or correct the entry.';
const REBUILT = 'If that is a later build, remove it and verify again; else publish it with --on-conflict replace.';
/** What is wrong with a file, given what was said of it. */
function* mismatches(name, expected, found) {
    const { size, digests, local, place } = expected;
    const fault = (real, value, verb) => local === undefined
        ? (0,io_findings/* error */.z3)(`${name} has ${real}, where ${value} ${verb} stated.`, REMEDY, place)
        : (0,io_findings/* error */.z3)(`${name} has ${real}, where ${local} has ${value}.`, REBUILT, place);
    if (size !== undefined && size !== found.size) {
        yield fault(`${(0,wording/* grouped */.zD)(found.size)} bytes`, (0,wording/* grouped */.zD)(size), 'are');
        return;
    }
    for (const algorithm of (0,io_digests/* algorithmsOf */.w2)(digests)) {
        const [stated = '', real = ''] = [digests[algorithm], found.digests[algorithm]];
        if (stated.toLowerCase() !== real)
            yield fault(`the ${algorithm} digest ${real}`, stated, 'is');
    }
}
/** Fetches each file that the references name once, with no credentials, and returns their names. */
async function checkReferences(references, origin, network, { findings, log }) {
    const byName = new Map();
    for (const reference of references) {
        const name = nameOf(reference, origin);
        if (byName.get(name)?.push(reference) === undefined)
            byName.set(name, [reference]);
    }
    const total = [...byName.values()].reduce((sum, [{ size }]) => sum + (size ?? 0), 0);
    const progress = log.progress('Verifying', total);
    const fetcher = new Fetcher(network, origin, progress);
    const check = async ([name, group]) => {
        const algorithms = group.flatMap(({ digests }) => (0,io_digests/* algorithmsOf */.w2)(digests));
        const found = await fetcher.fetch(name, group[0], algorithms);
        return group.flatMap((reference) => typeof found === 'string'
            ? [(0,io_findings/* error */.z3)(`${name} ${found}.`, REMEDY, reference.place)]
            : [...mismatches(name, reference, found)]);
    };
    const problems = await (0,p_map/* default */.Ay)(byName, check, { concurrency: FETCHES_AT_ONCE }).finally(() => progress.end());
    findings.add(problems.flat());
    return [...byName.keys()];
}
function nameOf({ target }, origin) {
    if ('url' in target)
        return target.url;
    const inner = (0,paths/* innerPath */.gh)(target.path);
    if (inner === undefined)
        return target.path;
    return 'url' in origin
        ? new URL(`./${(0,paths/* encodePath */.O0)(inner)}`, origin.url).href
        : origin.manifest.folder.label(inner);
}
class Fetcher {
    network;
    origin;
    progress;
    #clients = new Map();
    /** Hosts that have stopped answering, so that each of their files does not use up all its tries. */
    #silent = new Set();
    constructor(network, origin, progress) {
        this.network = network;
        this.origin = origin;
        this.progress = progress;
    }
    /** The file's measure, or why there is none. */
    async fetch(name, reference, algorithms) {
        const read = (chunks) => (0,io_digests/* measure */.xP)(chunks, algorithms, this.progress);
        if (reference.unreachable !== undefined)
            return `cannot be fetched by the client: ${reference.unreachable}`;
        if ('path' in reference.target) {
            if ((0,paths/* innerPath */.gh)(reference.target.path) === undefined)
                return "leads outside the document's folder";
            if ('manifest' in this.origin) {
                const content = await this.origin.manifest.folder.open(reference.target.path);
                return content ? read(content.chunks()) : 'is missing';
            }
        }
        if (!/^https?:\/\//i.test(name) || !URL.canParse(name))
            return 'is no http or https address';
        const { host } = new URL(name);
        if (this.#silent.has(host))
            return `was not fetched, since ${host} does not answer`;
        const client = this.#clients.get(host) ?? new http_client/* Client */.K(this.network, host);
        this.#clients.set(host, client);
        try {
            const request = {
                url: name,
                ...(reference.sameScheme && { redirects: 'same-scheme' }),
            };
            const { reply, value } = await client.download(request, read);
            if (value)
                return value;
            if (reply.status >= 400)
                return `is missing: the server answers ${reply.status}`;
            return `answers with a redirect (${reply.status}) that the client does not follow`;
        }
        catch (thrown) {
            const cause = (0,io_findings/* findingsOf */.WX)(thrown)[0]?.message.replace(/\.$/, '') ?? '';
            if (/ECONNREFUSED|ENOTFOUND|EAI_AGAIN/.test(cause))
                this.#silent.add(host);
            return `cannot be fetched: ${cause}`;
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/feed.ts









/** Where feeds lie in a published folder: at most two folders down, and never below `packages`. */
const MAY_BE_A_FEED = /^(?!(.*\/)?(packages|data)\/)([^/]+\/){0,2}[^/]*(\.xml|\.yml|SUMS)$/;
/** Checks all that a feed names, and returns what it checked. */
async function verifyFeed(target, network, context, mayBeAbsent = false) {
    const check = async (manifest, origin) => {
        const [reader] = await (0,manifests.readersOf)(manifest);
        if (!reader?.references)
            return undefined;
        return [
            manifest.label,
            ...(await checkReferences([...reader.references(manifest)], origin, network, context)),
        ];
    };
    async function checkLocal(manifest) {
        if (manifest.kind === 'text')
            return check(manifest, { manifest });
        const checked = [];
        for (const path of (await manifest.folder.list())?.filter((it) => MAY_BE_A_FEED.test(it)) ??
            []) {
            const content = await manifest.folder.open(path);
            const folder = (0,io_folder/* subfolder */.J)(manifest.folder, external_node_path_.posix.dirname(path));
            const inner = content &&
                (await (0,manifests.textManifest)(manifest.folder.label(path), external_node_path_.posix.basename(path), content, folder));
            checked.push(...((inner && (await checkLocal(inner))) ?? []));
        }
        return checked.length > 0 ? checked : undefined;
    }
    let checked;
    if (/^https?:\/\//i.test(target) && URL.canParse(target)) {
        const manifest = await fetchFeed(new URL(target), network, mayBeAbsent);
        checked = manifest ? await check(manifest, { url: target }) : [];
    }
    else {
        const workspace = new io_workspace/* Workspace */.aR(context.cwd, context.cwd, context.fence);
        const path = target.startsWith('file:') ? (0,external_node_url_.fileURLToPath)(target) : workspace.resolve(target);
        checked =
            mayBeAbsent && !(await workspace.stat(path))
                ? []
                : await (0,manifests.withManifest)(workspace, path, undefined, checkLocal);
    }
    if (checked)
        return checked;
    const remedy = 'Give an updatelist, a packages.yml, a Tuleap project.xml or a checksum file.';
    throw (0,io_findings/* refusal */.x5)('This is no feed that names files to fetch.', remedy, (0,io_findings/* startOf */.GH)(target.replace(/\?.*/, '')));
}
async function fetchFeed(url, network, mayBeAbsent) {
    const label = url.origin + url.pathname;
    if (url.username || url.password) {
        throw (0,io_findings/* refusal */.x5)(`The URL of ${label} holds a user name or a password.`, "Remove them: a feed's users have none.");
    }
    const reply = await new http_client/* Client */.K(network, url.host).request({ url: url.href });
    if (reply.status === 404 && mayBeAbsent)
        return undefined;
    if (!reply.ok)
        throw reply.refusal("Check the feed's address, and that it has been published.");
    const nothing = (0,io_folder/* memoryFolder */.u)(new Map(), (path) => path);
    return (0,manifests.textManifest)(label, external_node_path_.posix.basename(url.pathname), content/* Content */.U.of(reply.body), nothing);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/io/bytes.ts
var bytes = __webpack_require__(42931);
// EXTERNAL MODULE: ./src/io/git.ts
var git = __webpack_require__(47500);
// EXTERNAL MODULE: ./src/publish/retry.ts
var retry = __webpack_require__(30833);
// EXTERNAL MODULE: ./src/release/files.ts
var files = __webpack_require__(23834);
;// CONCATENATED MODULE: ./src/verify/release.ts















const DOWNLOADS_AT_ONCE = 4;
const release_REMEDY = 'Run publish for this tag again.';
/** Downloads a release, and compares it with the server's records, its checksums and the built files. */
async function verifyRelease(project, destination, network, context) {
    const { options } = destination;
    const { findings } = context;
    const client = await (0,connect/* connectToRead */.Y)(destination, network, context);
    const described = project.config.files.map((it) => (0,files/* describeFile */.CL)(it, (0,external_node_path_.basename)((0,paths/* forwardSlashes */.R$)(it.path))));
    const wanted = (0,files/* selectFiles */.AL)(described, options.only);
    const built = (0,files/* selectFiles */.AL)(await builtFiles(project, context), options.only);
    // A destination with no releases of its own knows ours by the names alone.
    const sought = wanted.filter(({ name }) => built.length === 0 || !(0,io_workspace/* isGlob */.fg)(name));
    const names = [...sought, ...built].map(({ name }) => destination.storedName(name));
    const release = await (0,retry/* retry */.L)(context, () => client.find([...new Set(names)]));
    if (!release?.public)
        throw (0,io_findings/* refusal */.x5)(`${project.tag} is not published at ${destination.label}.`, release_REMEDY);
    const assets = new Map(release.assets
        .filter((it) => !it.unfinished)
        .toReversed()
        .map((it) => [it.name, it]));
    for (const { name, entry } of wanted.filter((it) => !it.entry.optional)) {
        const matches = (0,io_workspace/* isGlob */.fg)(name)
            ? picomatch_default()(storedGlob(name, destination), { dot: true })
            : () => false;
        if (assets.has(destination.storedName(name)) || [...assets.keys()].some((it) => matches(it)))
            continue;
        findings.add((0,io_findings/* error */.z3)(`${destination.label} has no ${name} in ${project.tag}.`, release_REMEDY, entry.at('path')));
    }
    const stated = await statedByFormats(project, destination, assets, context);
    for (const { name, path, content, entry } of built) {
        const digests = await content.digests(['sha256']);
        stated.push({
            name: destination.storedName(name),
            local: project.workspace.label(path),
            size: content.size,
            digests,
            place: entry.at('path'),
        });
    }
    const used = io_digests/* ALGORITHMS */.TM.filter((name) => stated.some(({ digests }) => digests[name] !== undefined));
    const progress = context.log.progress('Verifying', release.assets.reduce((sum, it) => sum + (it.size ?? 0), 0));
    const measured = new Map();
    const download = async (asset) => {
        const algorithms = [...used, ...(0,io_digests/* algorithmsOf */.w2)(asset.digests)];
        const found = await (0,retry/* retry */.L)(context, () => asset.download((it) => (0,io_digests/* measure */.xP)(it, algorithms, progress)));
        measured.set(asset.name, found);
        findings.add(mismatches(`${asset.name} at ${destination.label}`, asset, found));
    };
    await (0,p_map/* default */.Ay)(assets.values(), (it) => findings.attempt(() => download(it)), {
        concurrency: DOWNLOADS_AT_ONCE,
    });
    progress.end();
    for (const reference of stated) {
        const found = measured.get(reference.name);
        if (found)
            findings.add(mismatches(`${reference.name} at ${destination.label}`, reference, found));
        else if (!assets.has(reference.name))
            findings.add((0,io_findings/* error */.z3)(`${destination.label} has no ${reference.name} in ${project.tag}.`, release_REMEDY, reference.place));
    }
    return [...assets.keys()].map((name) => `${name} (${destination.label})`);
}
/** A glob for the stored names. What the destination rewrites may have become anything. */
function storedGlob(glob, destination) {
    const isKept = (character) => destination.storedName(`a${character}a`) === `a${character}a`;
    return glob
        .replace(/[^\w.*?!{},()|[\]-]/gu, (it) => (isKept(it) ? it : '*'))
        .replace(/\*+/g, '*');
}
/** The files here that must equal the published ones. On another commit they need not. */
async function builtFiles({ workspace, config, tag }, context) {
    const elsewhere = (await (0,git/* gitRoot */.Jl)(workspace.root)) && !(await (0,git/* gitTagsAtHead */.L9)(workspace.root)).includes(tag);
    return elsewhere ? [] : (0,files/* findFiles */.lY)(config.files, workspace, context.findings.fork());
}
/** The assets that the formats make, and what a checksum file among them says of the others. */
async function statedByFormats(project, destination, assets, context) {
    const stated = [];
    for (const { format, options } of destination.assetBase === undefined
        ? []
        : project.config.formats) {
        for (const name of format
            .assetNames?.(options, project)
            .map((it) => destination.storedName(it)) ?? []) {
            stated.push({ name, digests: {}, place: options.at() });
            const asset = assets.get(name);
            if (!asset || /\.(zip|xoj?)$/i.test(name))
                continue;
            const content = await (0,retry/* retry */.L)(context, () => asset.download((it) => (0,bytes/* collectManifest */.YP)(name, it)));
            const manifest = await (0,manifests.textManifest)(name, name, content, (0,io_folder/* memoryFolder */.u)(new Map(), (it) => it));
            for (const reference of (await format.reader()).references?.(manifest) ?? []) {
                if ('path' in reference.target)
                    stated.push({ ...reference, name: reference.target.path });
            }
        }
    }
    return stated;
}

;// CONCATENATED MODULE: ./src/commands/verify.ts








const verify = async (request, context) => {
    const { findings } = context;
    const network = (0,ci_network/* openNetwork */.X)(context);
    const checked = [];
    const check = async (step) => checked.push((await findings.attempt(step)) ?? []);
    if (request.targets?.length) {
        for (const target of request.targets)
            await check(() => verifyFeed(target, network, context));
        return { checked: checked.flat() };
    }
    const tag = (await (0,config_project/* findTag */.IU)(request, context)) ?? (await newestTag(request, network, context));
    const project = await (0,config_project/* openProject */.U8)(tag, request, context);
    for (const destination of await (0,destinations/* findDestinations */.PQ)(project, findings)) {
        await check(() => verifyRelease(project, destination, network, context));
        for (const feed of (0,destinations/* feedsOf */.T6)(project.config).filter((it) => (0,destinations/* canHold */.gR)(destination, it))) {
            // Before the first stable version, a feed may have no entry, and so does not exist.
            const url = destination.feeds?.url(feed.path) ?? '';
            await check(() => verifyFeed(url, network, context, (0,release_version/* isPrerelease */.V1)(project.version)));
        }
    }
    return { tag, version: project.version, checked: checked.flat() };
};
/** A scheduled job has no tag, and checks the highest stable version that is out. */
async function newestTag(request, network, context) {
    const project = await (0,config_project/* openProject */.U8)('v0', request, context);
    const tags = (await (0,connect/* publishedTags */.o)(project, network, context)).map((tag) => ({ tag }));
    const line = (0,release_version/* releaseLine */.aY)(tags, project);
    const newest = line.find(({ version }) => !(0,release_version/* isPrerelease */.V1)(version)) ?? line[0];
    if (newest)
        return newest.tag;
    throw (0,io_findings/* refusal */.x5)('No published release was found to verify.', 'Name one with --tag, or give a feed.');
}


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

/***/ 12264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ xmlRootName)
/* harmony export */ });
/** The name of the first element. It tells formats apart even where the XML is damaged further on. */
function xmlRootName(text) {
    if (!/^\s*</.test(text))
        return undefined;
    const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)/g;
    for (let found; (found = markup.exec(text));)
        if (found[1])
            return found[1];
    return undefined;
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

/***/ 9567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   documentsIn: () => (/* binding */ documentsIn),
/* harmony export */   readersOf: () => (/* binding */ readersOf),
/* harmony export */   textManifest: () => (/* binding */ textManifest),
/* harmony export */   unrecognised: () => (/* binding */ unrecognised),
/* harmony export */   withManifest: () => (/* binding */ withManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12264);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26155);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71212);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50220);







const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const GZIP = '\x1f\x8b';
async function textManifest(label, name, content, folder) {
    const gzipped = (await content.head(4)).startsWith(GZIP);
    const plain = gzipped
        ? await (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(597)]).then(__webpack_require__.bind(__webpack_require__, 30597))).readGzip(label, content)
        : content;
    return { kind: 'text', name, label, folder, source: await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(label, plain) };
}
/** Opens a file or folder by what it is, hands it to `use`, and closes it again. */
async function withManifest(workspace, path, place, use) {
    const label = workspace.label(path);
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path);
    if ((await workspace.stat(path, place))?.isDirectory()) {
        return use({ kind: 'folder', name, label, folder: workspace.folder(path) });
    }
    const { content } = await workspace.require(path, place ?? (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(label));
    const archive = ZIP.test(await content.head(4)) || /\.(zip|xoj?)$/i.test(name);
    if (!archive)
        return use(await textManifest(label, name, content, workspace.folder((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))));
    const zip = await (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(597)]).then(__webpack_require__.bind(__webpack_require__, 30597))).readZip(label, content);
    try {
        return await use({ kind: 'zip', name, label, folder: zip });
    }
    finally {
        zip.close();
    }
}
/** The readers that know a manifest. A file has one format, and a folder may hold several. */
async function readersOf(manifest) {
    const readers = [];
    for (const format of _formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .FORMATS */ .h) {
        const reader = await format.reader();
        if (await reader.recognises(manifest))
            readers.push(reader);
        if (readers.length > 0 && manifest.kind !== 'folder')
            break;
    }
    return readers;
}
/**
 * The XML documents of ours in a workspace's root and the folders directly below it, as in a
 * published folder. Those of a format that reads the root as a whole are left to it.
 */
async function documentsIn(workspace) {
    const { root } = workspace;
    const isOurs = (path) => withManifest(workspace, path, undefined, async (manifest) => {
        const [reader] = await readersOf(manifest);
        if (!reader)
            return false;
        return !(await withManifest(workspace, root, undefined, async (it) => reader.recognises(it)));
    });
    const paths = [];
    for (const { path } of [
        ...(await workspace.match('*.xml')),
        ...(await workspace.match('*/*.xml')),
    ]) {
        // What cannot be read is not known to be ours.
        if (await new _io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Findings */ .Fv().attempt(() => isOurs(path)))
            paths.push(path);
    }
    return paths;
}
function unrecognised(manifest) {
    const noun = manifest.kind === 'folder' ? 'folder' : 'file';
    const message = `This ${noun} is in none of the formats that Waybill knows${hint(manifest)}.`;
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('unrecognised', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(manifest.label), message));
}
function hint(manifest) {
    if (manifest.kind !== 'text')
        return '';
    if (manifest.source.text.trim() === '')
        return ': it is empty';
    const root = (0,_documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_6__/* .xmlRootName */ .F)(manifest.source.text);
    return root ? `: its root element is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(root)}` : '';
}


/***/ }),

/***/ 94593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ connectToRead),
/* harmony export */   o: () => (/* binding */ publishedTags)
/* harmony export */ });
/* harmony import */ var _config_destinations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86561);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30833);


/** Connects with no right to write and nothing to pack. */
function connectToRead(destination, network, context) {
    const access = {
        network,
        secrets: context.environment.secrets,
        writes: false,
        findings: context.findings,
        pack: () => Promise.reject(new Error('Nothing is packed for reading')),
    };
    return destination.connect(access);
}
/** The tags that the project's destinations have published. */
async function publishedTags(project, network, context) {
    // Whatever is wrong with a destination shows, once, when it is used in earnest.
    const quiet = { ...context, findings: context.findings.fork() };
    const tags = [];
    for (const destination of await (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_0__/* .findDestinations */ .PQ)(project, quiet.findings)) {
        const client = await quiet.findings.attempt(() => connectToRead(destination, network, quiet));
        const history = client ? await (0,_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .retry */ .L)(context, () => client.history(false)) : [];
        tags.push(...history.map(({ tag }) => tag));
    }
    return tags;
}


/***/ }),

/***/ 30833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ retry)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9527);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);



/**
 * Repeats `attempt` after a 5xx answer, a reset or a lost race. `progress` says how far things are:
 * while it grows, tries are not used up.
 */
async function retry({ clock, log }, attempt, progress = () => 0) {
    for (let failures = 0, best = progress();;) {
        try {
            return await attempt();
        }
        catch (thrown) {
            if (!(thrown instanceof _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .Transient */ .Rc))
                throw thrown;
            if (progress() > best)
                [failures, best] = [0, progress()];
            if (!(thrown instanceof _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .Busy */ .yK) && ++failures === _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .TRIES */ .Qm) {
                const remedy = 'Run again when the server is well, and it goes on from here.';
                throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`${thrown.message}, and ${_io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .TRIES */ .Qm} tries got no further.`, thrown.remedy ?? remedy);
            }
            const wait = (0,_io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .backoff */ .JN)(failures, thrown);
            log.line(`${thrown.message}; looking again${wait > 0 ? ` in ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(wait)}` : ''}.`);
            await clock.sleep(wait);
        }
    }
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


/***/ })

};
