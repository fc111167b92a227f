export const id = 6833;
export const ids = [6833];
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

/***/ 46833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/config/project.ts
var config_project = __webpack_require__(49403);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/version.ts
var version = __webpack_require__(21033);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/io/bytes.ts
var bytes = __webpack_require__(42931);
;// CONCATENATED MODULE: ./src/publish/attached-feeds.ts



const attachedName = (destination, path) => destination.storedName(external_node_path_.posix.basename(path));
/** Feeds that are attached to releases. Each is read from the highest stable version that has it. */
class AttachedFeeds {
    destination;
    client;
    own;
    #history;
    /** The id of the asset that each feed was read from. */
    #origins = new Map();
    constructor(destination, client, own) {
        this.destination = destination;
        this.client = client;
        this.own = own;
    }
    history() {
        return (this.#history ??= this.client.history(true));
    }
    read = async (path) => {
        const asset = (await this.sourceOf(path))?.copy;
        this.#origins.set(path, asset?.id);
        return asset?.download((chunks) => (0,bytes/* collectManifest */.YP)(path, chunks));
    };
    /** Whether another release has brought a newer copy since. Nothing locks attached feeds. */
    async outdated() {
        if (this.#origins.size === 0)
            return false;
        const history = await this.client.history(true);
        for (const [path, id] of this.#origins) {
            if ((await this.sourceOf(path, history))?.copy.id !== id)
                return true;
        }
        return false;
    }
    /** The release that a feed is read from, and its copy. */
    async sourceOf(path, among) {
        for (const release of (0,version/* stableReleases */._S)(among ?? (await this.history()), this.own)) {
            const copy = await release.asset?.(attachedName(this.destination, path));
            if (copy)
                return { ...release, copy };
        }
        return undefined;
    }
    /** Undefined until this release is public. */
    async ownRelease() {
        return (await this.history()).find(({ tag }) => tag === this.own.tag);
    }
    /** The release whose copy the feed's address serves, if that is another of this product's. */
    async servedElsewhere(path) {
        const latest = (0,version/* releaseLine */.aY)(await this.history(), this.own).find((it) => it.latest);
        if (latest?.tag === this.own.tag)
            return undefined;
        return (await latest?.asset?.(attachedName(this.destination, path))) && latest;
    }
    async latestOfAnotherProduct() {
        const latest = (await this.history()).find((it) => it.latest);
        if (!latest || !/^\d/.test((0,version/* versionOfTag */.mx)(latest.tag)))
            return undefined;
        return (0,version/* releaseLine */.aY)([latest], this.own).length === 0 ? latest : undefined;
    }
}

;// CONCATENATED MODULE: ./src/publish/compare/attach.ts




/** The change to a feed's copy on this release, if it is to have one. `changes` are the other assets'. */
async function attach(context, release, changes, attached, update) {
    const { destination, project, comparer, writeLog } = context;
    const { onConflict } = project.config;
    const { feed, before, after } = update;
    const name = attachedName(destination, feed.path);
    const asset = { name, content: after, role: 'feed', place: feed.place };
    const [change] = await comparer.compare([asset], release?.assets ?? []);
    const { present, other } = change ?? {};
    const changed = !(await before?.equals(after));
    const source = await attached.sourceOf(feed.path);
    const below = source !== undefined && (0,version/* compareVersions */.Zy)(source.version, project.version) > 0;
    const open = !release?.public || other?.pending || (other && writeLog.isDamaged(other));
    if (!open && other && !(changed && onConflict === 'replace')) {
        const message = `${name} on the published release is frozen, and differs from what this run would attach.`;
        const frozen = (0,io_findings/* warning */.$e)(message, 'To update it, run with --on-conflict replace.', feed.place);
        const matters = changed && !below && onConflict === 'fail';
        return { change: undefined, findings: matters ? [frozen] : [] };
    }
    if (!open &&
        !other &&
        !present &&
        !changed &&
        (await predatesFeed(changes, attached, feed.path))) {
        return { change: undefined, findings: [] };
    }
    if (present)
        return { change, findings: [] };
    const findings = await checkLatestProduct(attached, asset);
    if (changed)
        findings.push(...(await checkOwnCopy(context, changes, attached, update, below)));
    return { change, findings };
}
/** A first prerelease is complete without a feed, and stays so when one is started later. */
async function predatesFeed(changes, attached, path) {
    if (changes.some(({ present }) => !present || present.pending))
        return false;
    const since = (await attached.ownRelease())?.since ?? Infinity;
    const earlier = (await attached.history()).filter((it) => (it.since ?? 0) <= since);
    return (await attached.sourceOf(path, earlier)) === undefined;
}
/** A forge has one Latest for all the products of a repository. */
async function checkLatestProduct(attached, { name, place }) {
    const latest = await attached.latestOfAnotherProduct();
    if (!latest)
        return [];
    const message = `The address of the attached ${name} leads to whichever release is Latest, and that has been ${latest.tag}, of another product.`;
    return [(0,io_findings/* warning */.$e)(message, 'Set feed-branch, and give each product its own feed path.', place)];
}
/** What is wrong with a change that only this release's copy of the feed will get. */
async function checkOwnCopy({ destination, project, details }, changes, attached, update, below) {
    const { path, place } = update.feed;
    const replaced = changes.filter(({ other }) => other && !other.pending);
    const own = await attached.ownRelease();
    if (own && replaced.length > 0 && !(await update.gainsEntry())) {
        const holder = below ? await attached.sourceOf(path) : await attached.servedElsewhere(path);
        if (!holder)
            return [];
        const names = (0,wording/* listOf */.c3)(replaced.map(({ asset }) => asset.name));
        return [
            (0,io_findings/* error */.z3)(`Replacing ${names} would make ${path} on ${holder.tag} at ${destination.label} wrong, since that copy is frozen and describes the old bytes.`, 'Use --on-conflict keep, or release a new version.', place),
        ];
    }
    const marked = own ?? { tag: project.tag, prerelease: details.prerelease };
    if (!below && (0,version/* stableReleases */._S)([marked], project).length > 0)
        return [];
    return [
        (0,io_findings/* warning */.$e)(`${project.version} is entered only in its own copy of ${path}: clients and later releases take the copy on the highest stable version.`, 'To list prereleases and backports, set feed-branch.', place),
    ];
}

// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
;// CONCATENATED MODULE: ./src/publish/compare/checksum-file.ts



/** The digests in a checksum file, by name. */
function digestsIn(bytes) {
    const lines = bytes.toString().matchAll(/^([\da-f]+) [ *](.+)$/gim);
    return new Map([...lines].map(([, digest = '', name = '']) => [name, digest.toLowerCase()]));
}
/**
 * Whether a published checksum file only lacks generated assets that the release has come to need,
 * as when a feed has moved on between the upload and the feed's update. All that it says stays
 * true. One that names only the user's files may be a person's, unless this run has sent it.
 */
async function onlyLacksLines({ destination, writeLog }, release, { asset, other }, plan) {
    if (!other || (other.size ?? 0) >= asset.content.size)
        return false;
    const isFrozen = (path) => destination.feeds?.attached &&
        release.assets.some((it) => it.name === attachedName(destination, path) && !it.pending && !it.unfinished);
    const settled = plan.feeds.map(async (it) => (await it.before?.equals(it.after)) || isFrozen(it.feed.path));
    if ((await Promise.all(settled)).every(Boolean))
        return false;
    const file = await other.download((chunks) => (0,bytes/* collectManifest */.YP)(asset.name, chunks));
    const published = digestsIn(await file.bytes());
    const ours = digestsIn(await asset.content.bytes());
    const generated = new Set(plan.assets.filter(({ role }) => role === 'generated').map(({ name }) => name));
    const sentNow = writeLog.statusOf(asset.name) !== undefined;
    return ((sentNow || [...published.keys()].some((name) => generated.has(name))) &&
        [...published].every(([name, digest]) => ours.get(name) === digest) &&
        [...ours.keys()].every((name) => published.has(name) || generated.has(name)));
}
/** The names for which two checksum files state different digests of one algorithm. */
async function contradictions(ours, theirs) {
    if (theirs.size > limits/* MANIFEST_BYTES */.ms)
        return [];
    const stated = digestsIn(await theirs.bytes());
    return [...digestsIn(await ours.bytes())]
        .filter(([name, digest]) => stated.get(name)?.length === digest.length)
        .filter(([name, digest]) => stated.get(name) !== digest)
        .map(([name]) => name);
}

// EXTERNAL MODULE: ./src/release/release.ts
var release_release = __webpack_require__(46672);
;// CONCATENATED MODULE: ./src/publish/compare/conflicts.ts



const isConflict = ({ writeLog }, { other, asset, addsLines }) => other !== undefined &&
    !other.pending &&
    asset.role !== 'feed' &&
    !writeLog.isDamaged(other) &&
    !addsLines;
/** What a public release cannot take. */
function* conflicts(context, release, changes) {
    if (!release?.public)
        return;
    const { destination, project } = context;
    const clashing = project.config.onConflict === 'replace' ? [] : changes.filter((it) => isConflict(context, it));
    for (const { asset } of clashing) {
        const message = `${destination.label} has already published other bytes as ${asset.name}.`;
        yield (0,io_findings/* error */.z3)(message, release_release/* CONFLICT_REMEDY */.oX, asset.place);
    }
    const needed = changes.filter((change) => !change.present && !clashing.includes(change));
    if (release.immutable && needed.length > 0) {
        const names = (0,wording/* listOf */.c3)(needed.map(({ asset }) => asset.name));
        yield (0,io_findings/* error */.z3)(`${project.tag} is already published at ${destination.label} and is immutable, so it cannot take ${names}.`, 'Trigger the workflow on the tag (on: push: tags) and let Waybill create the release. This version needs a new tag.');
    }
}

// EXTERNAL MODULE: ./src/publish/compare/limits.ts
var compare_limits = __webpack_require__(32879);
;// CONCATENATED MODULE: ./src/publish/compare/changes.ts





const assetsOf = ({ assets }) => assets.map(({ asset }) => asset);
/** Throws a Refusal with all that stands in the way. */
async function compare(context, state, plan) {
    const { release, attachedFeeds, feedStorage } = state;
    const planned = await compareAssets(context, release, plan);
    const assets = [...planned];
    const problems = [...plan.findings];
    const feedFiles = new Map();
    const dueFeeds = new Set();
    for (const update of plan.feeds) {
        if (attachedFeeds) {
            const { change, findings } = await attach(context, release, planned, attachedFeeds, update);
            problems.push(...findings);
            if (change)
                assets.push(change);
            if (change && (!release?.public || !change.present || change.present.pending))
                dueFeeds.add(update.feed);
        }
        for (const [path, content] of feedStorage ? update.files : []) {
            if (await feedStorage?.holds(path, content))
                continue;
            feedFiles.set(path, content);
            dueFeeds.add(update.feed);
        }
    }
    const changes = { state, assets, feeds: plan.feeds, dueFeeds, feedFiles };
    problems.push(...(0,compare_limits/* checkAssets */.U)(context.destination, assetsOf(changes), feedFiles), ...conflicts(context, release, assets));
    if (problems.some(io_findings/* isError */.bJ))
        throw new io_findings/* Refusal */.P_(problems);
    context.findings.add(problems);
    return changes;
}
async function compareAssets(context, release, plan) {
    const changes = await context.comparer.compare(plan.assets, release?.assets ?? []);
    const sums = changes.find((it) => it.asset.role === 'checksums' && isConflict(context, it));
    if (!release?.public || !sums || !(await onlyLacksLines(context, release, sums, plan)))
        return changes;
    return changes.with(changes.indexOf(sums), { ...sums, addsLines: true });
}

// EXTERNAL MODULE: ./src/io/explain.ts
var explain = __webpack_require__(23007);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/io/digests.ts
var digests = __webpack_require__(80917);
;// CONCATENATED MODULE: ./src/publish/compare/assets.ts


/** A prefix, since some servers judge a name by its extension. */
const stagedName = (name) => `waybill-new.${name}`;
const isSettled = (change) => !!change.present && change.surplus.length === 0;
const DOWNLOADS_AT_ONCE = 4;
/** Proves whether stored bytes are ours. It downloads an asset at most once. */
class Comparer {
    #measured = new Map();
    async same(content, stored) {
        if (stored.unfinished || (stored.size ?? content.size) !== content.size)
            return false;
        if ((0,digests/* algorithmsOf */.w2)(stored.digests).length > 0)
            return content.matches(stored);
        const measured = this.#measured.get(stored.id) ?? (await stored.download((it) => (0,digests/* measure */.xP)(it, ['sha256'])));
        this.#measured.set(stored.id, measured);
        return content.matches(measured);
    }
    async compare(assets, stored) {
        const byName = new Map();
        for (const it of stored)
            byName.set(it.name, [...(byName.get(it.name) ?? []), it]);
        const compareOne = async (asset) => {
            const named = byName.get(asset.name) ?? [];
            const temporary = byName.get(stagedName(asset.name)) ?? [];
            const served = named.find((it) => !it.unfinished);
            const present = served && (await this.same(asset.content, served)) ? served : undefined;
            const [first] = temporary;
            const staged = !present && first && (await this.same(asset.content, first)) ? first : undefined;
            const surplus = [...named, ...temporary].filter((it) => it !== served && it !== staged);
            return { asset, present, other: present ? undefined : served, staged, surplus };
        };
        return (0,p_map/* default */.Ay)(assets, compareOne, { concurrency: DOWNLOADS_AT_ONCE });
    }
}

;// CONCATENATED MODULE: ./src/publish/compare/corrections.ts






/** Notes the names and bytes at the destination that the plan must describe. True if there are new ones. */
async function findCorrections(context, { release }, plan) {
    const { destination, project, corrections } = context;
    const renamed = findRenamed(plan.assets, release?.assets ?? [], destination).filter(([name]) => corrections.nameFor(name) === undefined);
    for (const [name, storedName] of renamed)
        corrections.renamed(name, storedName);
    if (renamed.length > 0)
        return true;
    if (!release?.public || project.config.onConflict !== 'keep')
        return false;
    const clashing = (await compareAssets(context, release, plan)).filter((it) => isConflict(context, it) && !corrections.contentFor(it.asset.name));
    // What is made from the user's files may agree once those are the published ones.
    const role = release_release/* ROLES */.gg.find((it) => clashing.some(({ asset }) => asset.role === it));
    for (const change of clashing)
        if (change.asset.role === role)
            await keep(context, change);
    return clashing.length > 0;
}
async function keep({ destination, scratch, corrections, findings }, { asset, other }) {
    if (!other)
        return;
    const { name, content, role, place } = asset;
    const published = await other.download((chunks) => scratch.save(chunks));
    const wrong = role === 'checksums' ? await contradictions(content, published) : [];
    if (wrong.length > 0) {
        throw (0,io_findings/* refusal */.x5)(`${name} at ${destination.label} cannot be kept, since it would be wrong about ${(0,wording/* listOf */.c3)(wrong)}.`, `Remove ${name} from the release and run again, or run with --on-conflict replace.`, place);
    }
    corrections.kept(name, published);
    const message = `${destination.label} has other bytes under ${name}; those are kept.`;
    const remedy = role === 'checksums'
        ? 'To have it written afresh, remove it from the release and run again.'
        : 'Checksums and feeds describe them.';
    findings.add((0,io_findings/* warning */.$e)(message, remedy, place));
}
/**
 * Stored assets that must be ours although their names differ: by letter case or accents where the
 * server ignores those, or where it rewrote punctuation by rules that it does not publish.
 */
function findRenamed(assets, stored, destination) {
    // A destination that keeps a name with a space in it does not rewrite names.
    const rewrites = destination.storedName('a b') !== 'a b';
    const skeleton = (name) => name.toLowerCase().replace(/[^a-z\d]+/g, '');
    const wanted = new Set(assets.map(({ name }) => name));
    const there = new Set(stored.map(({ name }) => name));
    const others = [...there].filter((name) => !wanted.has(name));
    const byKey = new Map(others.map((name) => [destination.nameKey(name), name]));
    const bySkeleton = new Map(others.map((name) => [skeleton(name), name]));
    return [...wanted].flatMap((name) => {
        if (there.has(name))
            return [];
        const unusual = rewrites && /[^\w.-]/.test(name);
        const twin = byKey.get(destination.nameKey(name)) ??
            (unusual ? bySkeleton.get(skeleton(name)) : undefined);
        return twin === undefined ? [] : [[name, twin]];
    });
}

// EXTERNAL MODULE: ./src/publish/plan/feed.ts + 1 modules
var feed = __webpack_require__(2270);
;// CONCATENATED MODULE: ./src/publish/compare/preflight.ts



/** The checks that run once, before the first write. `alone` says that there is no other destination. */
async function preflight(context, { assets, feeds }, alone) {
    const { destination, client, project, findings } = context;
    const uploads = assets.filter(({ present }) => !present).map(({ asset }) => asset);
    await client.preflight?.(uploads, alone, context.details);
    const empty = project.config.files.length > 0
        ? !assets.some(({ asset }) => asset.role === 'file')
        : assets.length + feeds.length === 0;
    if (empty) {
        const remedy = 'If that is a surprise, check optional under files, and only.';
        findings.add((0,io_findings/* warning */.$e)(`No file of this release goes to ${destination.label}.`, remedy));
    }
    if (feeds.some(({ isNew }) => isNew)) {
        const tags = (await client.history(false)).map(({ tag }) => tag);
        findings.add((0,feed/* newFeedWarnings */.o)(feeds, project.previous ?? (0,version/* previousVersion */.CO)(tags, project)));
    }
}

// EXTERNAL MODULE: ./src/publish/plan/plan.ts
var plan_plan = __webpack_require__(1840);
// EXTERNAL MODULE: ./src/ci/network.ts
var ci_network = __webpack_require__(97266);
// EXTERNAL MODULE: ./src/config/destinations.ts
var config_destinations = __webpack_require__(86561);
// EXTERNAL MODULE: ./src/io/scratch.ts
var io_scratch = __webpack_require__(46386);
// EXTERNAL MODULE: ./src/release/files.ts
var files = __webpack_require__(23834);
// EXTERNAL MODULE: ./src/publish/connect.ts
var connect = __webpack_require__(94593);
// EXTERNAL MODULE: ./src/publish/gather.ts + 1 modules
var gather = __webpack_require__(58983);
// EXTERNAL MODULE: ./src/publish/plan/corrections.ts
var corrections = __webpack_require__(13702);
// EXTERNAL MODULE: ./src/config/config.ts + 2 modules
var config = __webpack_require__(97462);
// EXTERNAL MODULE: ./src/formats/index.ts + 7 modules
var formats = __webpack_require__(26155);
// EXTERNAL MODULE: ./src/publish/plan/target.ts
var target = __webpack_require__(20634);
;// CONCATENATED MODULE: ./src/publish/plan/upload-archive.ts




/** The archive that one format makes of some files, whether or not the config has it on. */
async function packForUpload(context, destination, key, files) {
    const { project, release, scratch, log } = context;
    const format = formats/* FORMATS */.h.find((it) => it.key === key);
    if (!format)
        throw new Error(`There is no format ${key}`);
    const configured = project.config.formats.find((it) => it.format === format)?.options;
    const findings = context.findings.fork();
    const writer = await format.writer();
    const { assets = [] } = await writer.build({
        options: configured ?? (0,config/* impliedOptions */.j2)(format.schema, {}, project),
        release: { ...release, files },
        target: (0,target/* targetOf */.$)(destination, project.config),
        packing: { scratch, time: release.time, log },
        assets: [],
        feeds: [],
        workspace: project.workspace,
        findings,
    });
    if (!assets[0] || findings.failed)
        throw new io_findings/* Refusal */.P_(findings.all);
    context.findings.add(findings.all);
    return assets[0].content;
}

;// CONCATENATED MODULE: ./src/publish/write-log.ts
/** What this run has written to one destination, or tried to. */
class WriteLog {
    #sent = new Map();
    #brokenOff = new Set();
    /** By the id that the server gave each. */
    #stored = new Map();
    #committedFeeds = false;
    sending(name, replacing) {
        if (!this.#sent.has(name))
            this.#sent.set(name, replacing ? 'replaced' : 'sent');
    }
    uploadStarted(name) {
        this.#brokenOff.delete(name);
    }
    uploadBrokeOff(name) {
        this.#brokenOff.add(name);
    }
    uploadArrived({ id }, state) {
        this.#stored.set(id, state);
    }
    committingFeeds() {
        this.#committedFeeds = true;
    }
    get isEmpty() {
        return this.#sent.size === 0 && !this.#committedFeeds;
    }
    statusOf(name) {
        return this.#sent.get(name);
    }
    /** Whether this run stored an asset, or left it unfinished. */
    isOurs({ id, name, unfinished }) {
        return unfinished ? this.#brokenOff.has(name) : this.#stored.has(id);
    }
    /** An upload of our own that arrived damaged is no conflict. */
    isDamaged({ id }) {
        return this.#stored.get(id) === 'damaged';
    }
}

// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
;// CONCATENATED MODULE: ./src/publish/write/other-jobs.ts


/** Long enough for a job that has checked its uploads to publish them. */
const LEAST_STILL_MS = 3000;
/** Two jobs that each hold half of a draft must not both take it over at once. */
const SPREAD_MS = 4000;
/** Another job's upload is left alone for as long as it could take at this speed. */
const SLOWEST_BYTES_PER_SECOND = 2 * limits/* MIB */.D6;
const LEAST_PATIENCE_MS = 5000;
const LONGEST_POLL_MS = 15_000;
/** Tells what a dead run has left from what another job is still writing, by waiting for it. */
class OtherJobs {
    label;
    clock;
    writeLog;
    /** A draft with another run's bytes, and until when it has to stay as it is. */
    #draft;
    /** When each unfinished upload was first seen, by id. */
    #firstSeen = new Map();
    constructor(label, clock, writeLog) {
        this.label = label;
        this.clock = clock;
        this.writeLog = writeLog;
    }
    /** Throws Busy until a draft with other bytes under our names has been seen to stand still. */
    awaitDraft(release, changes) {
        if (!release || release.public)
            return;
        if (!changes.some(({ other }) => other && !this.writeLog.isOurs(other)))
            return;
        const assetIds = release.assets.map(({ id }) => id).join('\n');
        const now = this.clock.now();
        if (this.#draft?.assetIds !== assetIds)
            this.#draft = { assetIds, until: now + LEAST_STILL_MS + Math.random() * SPREAD_MS };
        const wait = Math.ceil(this.#draft.until - now);
        if (wait > 0)
            throw new http_transient/* Busy */.yK(`Another job may be about to publish other bytes at ${this.label}`, wait);
    }
    /** Throws Busy while an unfinished upload of about `size` bytes could still be going on. */
    awaitUpload(stored, size) {
        if (!stored.unfinished || this.writeLog.isOurs(stored))
            return;
        const now = this.clock.now();
        const seen = this.#firstSeen.get(stored.id) ?? now;
        this.#firstSeen.set(stored.id, seen);
        const age = now - Math.min(seen, stored.unfinished.since ?? seen);
        const patience = LEAST_PATIENCE_MS + (1000 * size) / SLOWEST_BYTES_PER_SECOND;
        if (age >= patience)
            return;
        const wait = Math.min(patience - age, 1000 + (now - seen), LONGEST_POLL_MS);
        throw new http_transient/* Busy */.yK(`Another job may still be uploading ${stored.name}`, wait);
    }
}

;// CONCATENATED MODULE: ./src/publish/prepare.ts
















/** Finds the files and the notes, and connects to each destination. Reports all problems at once. */
async function preparePublish(request, context) {
    const { findings } = context;
    const opened = await (0,config_project/* openProject */.U8)(await (0,config_project/* requireTag */.a_)(request, context), request, context);
    const network = (0,ci_network/* openNetwork */.X)(context);
    const asksDestinations = opened.previous === undefined && opened.config.needsPrevious;
    const project = opened.withPrevious(asksDestinations
        ? (0,version/* previousVersion */.CO)(await (0,connect/* publishedTags */.o)(opened, network, context), opened)
        : opened.previous);
    const release = await (0,gather/* gatherRelease */.x)(project, context);
    const scratch = new io_scratch/* Scratch */.f();
    context.defer(() => scratch.dispose());
    const build = { ...context, project, release, scratch };
    const destinations = await (0,config_destinations/* findDestinations */.PQ)(project, findings);
    if (destinations.length >= project.config.destinations.length)
        findings.add((0,config_destinations/* homelessFeeds */.uc)(project.config, destinations));
    const connected = [];
    for (const destination of destinations) {
        await findings.attempt(async () => connected.push(await prepare_connect(build, destination, request, network)));
    }
    // The run is lost already. An offline plan adds what else the user will have to mend.
    for (const destination of findings.failed ? destinations : []) {
        const plan = await (0,plan_plan/* planRelease */.F)(build, destination);
        findings.add([...plan.findings, ...(0,compare_limits/* checkAssets */.U)(destination, plan.assets)].filter(io_findings/* isError */.bJ));
    }
    findings.stopOnErrors();
    return { build, connected };
}
async function prepare_connect(build, destination, request, network) {
    const { release, environment, findings, clock } = build;
    const { label, options } = destination;
    if (request.draft && destination.details.draft === undefined) {
        throw (0,io_findings/* refusal */.x5)(`There are no drafts at ${label}.`, 'Publish without draft.', options.at());
    }
    const client = await destination.connect({
        network,
        findings,
        secrets: environment.secrets,
        writes: !request.dryRun,
        pack: (format, files) => packForUpload(build, destination, format, files),
    });
    const writeLog = new WriteLog();
    return {
        ...build,
        destination,
        client,
        fileNames: (0,files/* selectFiles */.AL)(release.files, options.only).map(({ name }) => destination.storedName(name)),
        details: detailsOf(build, destination, request),
        comparer: new Comparer(),
        corrections: new corrections/* Corrections */.u(),
        writeLog,
        otherJobs: new OtherJobs(label, clock, writeLog),
    };
}
function detailsOf({ project: { forge }, release, environment }, { details, repository, assetBase }, request) {
    // Another repository does not have this one's commits.
    const ownRepository = repository === forge?.repository;
    // A mirror may not have the tag yet.
    const ownServer = assetBase?.startsWith(`${forge?.serverUrl ?? ''}/`) ?? false;
    const tagIsThere = (ownServer && environment.tag === release.tag) || !ownRepository;
    return {
        title: request.title ?? details.title ?? release.tag,
        notes: release.notes,
        generateNotes: request.generateNotes ?? details.generateNotes ?? false,
        prerelease: details.prerelease ?? release.prerelease,
        draft: request.draft ?? details.draft ?? false,
        latest: details.latest,
        commit: tagIsThere ? undefined : (release.commit ?? environment.commit),
    };
}

;// CONCATENATED MODULE: ./src/publish/read.ts



async function readDestination(context) {
    const { destination, client, project } = context;
    const release = await client.find(context.fileNames);
    const [top] = (0,version/* stableReleases */._S)(await client.history(false), project);
    const highest = !top || (0,version/* compareVersions */.Zy)(top.version, project.version) <= 0;
    const attachedFeeds = destination.feeds?.attached
        ? new AttachedFeeds(destination, client, project)
        : undefined;
    const hasFeeds = (0,config_destinations/* feedsOf */.T6)(project.config).some((feed) => (0,config_destinations/* canHold */.gR)(destination, feed));
    const feedStorage = hasFeeds && !attachedFeeds ? await client.openFeeds?.() : undefined;
    const copies = new Map();
    const readFeed = (path) => {
        const copy = copies.get(path) ?? Promise.resolve((attachedFeeds ?? feedStorage)?.read(path));
        copies.set(path, copy);
        return copy;
    };
    return { release, highest, attachedFeeds, feedStorage, readFeed };
}

// EXTERNAL MODULE: ./src/io/workspace.ts
var workspace = __webpack_require__(22645);
// EXTERNAL MODULE: ./src/publish/report/describe.ts
var report_describe = __webpack_require__(39209);
;// CONCATENATED MODULE: ./src/publish/report/destination.ts




function describeAssets({ destination }, changes, release, status) {
    const urls = new Map(release?.assets.map(({ name, url }) => [name, url]));
    const describe = (change) => (0,report_describe/* describeAsset */.S)(destination, change.asset, status(change), urls.get(change.asset.name));
    return (0,p_map/* default */.Ay)(changes.assets, describe, { concurrency: workspace/* FILES_AT_ONCE */.A3 });
}
const untouched = ({ corrections }, { asset }) => corrections.contentFor(asset.name) ? 'kept' : 'already there';
/** A frozen copy does not get the change that was computed for it. */
const asItIs = (update) => ({ ...update, before: update.after });
async function dryRunReport(context, changes) {
    const { destination } = context;
    const status = (change) => change.present ? untouched(context, change) : change.other ? 'to replace' : 'to send';
    return {
        destination: destination.label,
        status: 'dry run',
        url: changes.state.release?.url,
        id: changes.state.release?.id,
        assets: await describeAssets(context, changes, changes.state.release, status),
        feeds: await Promise.all(changes.feeds.map((it) => (0,report_describe/* describeFeed */.k)(destination, changes.dueFeeds.has(it.feed) ? it : asItIs(it), 'to update'))),
    };
}
async function publishedReport(context, first, last, release) {
    const { destination, writeLog } = context;
    const status = (change) => writeLog.statusOf(change.asset.name) ?? untouched(context, change);
    const completed = !first.state.release?.public || first.assets.some((change) => change.present?.pending);
    const wrote = completed || release.amended || !writeLog.isEmpty;
    const feeds = last.feeds.map(async (update) => {
        // After a lost reply, the last try already finds our change.
        const early = first.feeds.find(({ feed }) => feed === update.feed);
        const shown = early && (await update.before?.equals(update.after)) ? early : update;
        const due = first.dueFeeds.has(update.feed) || last.dueFeeds.has(update.feed);
        const whenChanged = release.public ? 'updated' : 'waiting for the draft';
        return (0,report_describe/* describeFeed */.k)(destination, due ? shown : asItIs(shown), whenChanged);
    });
    return {
        destination: destination.label,
        status: !release.public ? 'draft' : wrote ? 'published' : 'unchanged',
        url: release.url,
        id: release.id,
        assets: await describeAssets(context, last, release, status),
        feeds: await Promise.all(feeds),
    };
}
/** Looks once more, so that the report can say what a destination holds after a failure. */
async function failedReport(context, first) {
    const { destination, client, fileNames } = context;
    let holds;
    try {
        const release = await client.find(fileNames);
        const names = new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name));
        const there = first.assets.filter(({ asset }) => names.has(asset.name)).length;
        const kind = release?.public ? 'a public release' : 'a release that the public cannot see,';
        const feeds = first.feedFiles.size > 0 ? ' The feed update is not confirmed.' : '';
        holds = release
            ? `It holds ${kind} with ${there} of ${(0,wording/* count */.U9)(first.assets.length, 'asset')}.${feeds}`
            : 'It holds nothing of this release.';
    }
    catch {
        holds = 'It does not answer, so what it holds is unknown.';
    }
    return { destination: destination.label, status: 'failed', holds, assets: [], feeds: [] };
}

// EXTERNAL MODULE: ./src/publish/retry.ts
var retry = __webpack_require__(30833);
;// CONCATENATED MODULE: ./src/publish/write/feeds.ts

/** A feed that has moved on can change which assets are needed, and a public release may take no more. */
async function assertFeedsUnchanged({ client, destination }, { state, feeds, feedFiles }) {
    const newer = new http_transient/* Transient */.Rc(`Another release at ${destination.label} has brought a newer feed`, 0);
    if (await state.attachedFeeds?.outdated())
        throw newer;
    const storage = feedFiles.size > 0 ? await client.openFeeds?.() : undefined;
    if (!storage)
        return;
    for (const { feed, before } of feeds) {
        const same = before ? await storage.holds(feed.path, before) : !(await storage.read(feed.path));
        if (!same)
            throw newer;
    }
}
async function commitFeeds({ project, writeLog }, { state, feedFiles }) {
    if (feedFiles.size === 0)
        return;
    writeLog.committingFeeds();
    await state.feedStorage?.commit(feedFiles, `Add ${project.name} ${project.version}`);
}

// EXTERNAL MODULE: ./src/io/content.ts
var io_content = __webpack_require__(85321);
;// CONCATENATED MODULE: ./src/publish/write/transfer.ts





/** After this many failures in a row the server is down, and the other files can wait. */
const FAILURES_IN_A_ROW = 16;
/** Carries out the changes that can go side by side. Throws the worst failure once all have ended. */
async function transfer(context, release, changes) {
    const { client, destination, log } = context;
    const sending = changes.filter((change) => !change.present && !change.staged);
    const total = sending.reduce((sum, { asset }) => sum + asset.content.size, 0);
    const progress = log.progress(`Uploading to ${destination.label}`, total);
    try {
        if (client.uploadTogether) {
            await each(context, changes, (change) => clear(context, release, change));
            const assets = sending.map(({ asset }) => asset);
            for (const { asset, other } of sending)
                context.writeLog.sending(asset.name, !!other);
            if (assets.length > 0)
                await client.uploadTogether(release, assets);
            return;
        }
        // In a draft, other bytes go at once: by the time that their turn came, they could be public.
        const doomed = release.public || client.overwrites ? [] : changes.flatMap((it) => it.other ?? []);
        await each(context, doomed, (other) => client.remove(release, other));
        // Public files are swapped only when every replacement is up, so that they change together.
        const swaps = [];
        const largestFirst = changes.toSorted((a, b) => b.asset.content.size - a.asset.content.size);
        await each(context, largestFirst, async (change) => {
            await clear(context, release, change);
            const swap = change.present ? undefined : await send(context, release, change, progress);
            if (swap)
                swaps.push(swap);
        });
        await each(context, swaps, (swap) => swap());
    }
    finally {
        progress.end();
    }
}
async function each({ client }, items, work) {
    const failures = [];
    let inARow = 0;
    const attempt = async (item) => {
        if (inARow >= FAILURES_IN_A_ROW)
            return;
        try {
            await work(item);
            if (inARow < FAILURES_IN_A_ROW)
                inARow = 0;
        }
        catch (thrown) {
            failures.push(thrown);
            if (!(thrown instanceof http_transient/* Busy */.yK))
                inARow += thrown instanceof http_transient/* Transient */.Rc ? 1 : FAILURES_IN_A_ROW;
        }
    };
    await (0,p_map/* default */.Ay)(items, attempt, { concurrency: client.concurrency });
    const weight = (it) => it instanceof http_transient/* Busy */.yK ? -1 : it instanceof http_transient/* Transient */.Rc ? (it.waitMs ?? 0) : Number.MAX_VALUE;
    if (failures.length > 0)
        throw failures.toSorted((a, b) => weight(b) - weight(a))[0];
}
async function clear(context, release, { asset, surplus }) {
    for (const stored of surplus) {
        context.otherJobs.awaitUpload(stored, asset.content.size);
        await context.client.remove(release, stored);
    }
}
/** Returns what is left to do when the bytes went up under the temporary name. */
async function send(context, release, change, progress) {
    const { client } = context;
    const { asset, other } = change;
    context.writeLog.sending(asset.name, !!other);
    if (client.rename && (change.staged ?? (other && release.public))) {
        const temporary = { ...asset, name: stagedName(asset.name) };
        const staged = change.staged ?? (await upload(context, release, temporary, progress));
        return async () => {
            if (other)
                await client.remove(release, other);
            await client.rename?.(release, staged, asset.name);
        };
    }
    if (other && release.public && !client.overwrites)
        await client.remove(release, other);
    await upload(context, release, asset, progress);
    return undefined;
}
/** Uploads, and proves that the stored bytes are ours. */
async function upload(context, release, asset, progress) {
    const { client, destination, comparer, corrections, writeLog } = context;
    const { name, content } = asset;
    const measuring = content.measuring(['sha256', client.algorithm ?? 'sha256']);
    const watched = (0,bytes/* watchBytes */.zq)(measuring, progress);
    const body = new io_content/* Content */.U(content.size, () => watched.chunks(), content.path);
    writeLog.uploadStarted(name);
    const stored = await client
        .upload(release, { ...asset, content: body })
        .catch((thrown) => {
        if (!(thrown instanceof http_transient/* Collision */.F1))
            writeLog.uploadBrokeOff(name);
        throw thrown;
    });
    writeLog.uploadArrived(stored, 'intact');
    try {
        await context.project.workspace.assertUnchanged(content);
        if (!(await comparer.same(content, stored))) {
            throw new http_transient/* Transient */.Rc(`${destination.label} stored other bytes than were sent for ${name}`);
        }
    }
    catch (thrown) {
        writeLog.uploadArrived(stored, 'damaged');
        // If this fails too, the next try finds the asset and knows it for ours.
        await client.remove(release, stored).catch(() => undefined);
        throw thrown;
    }
    if (stored.name !== name) {
        corrections.renamed(name, stored.name);
        writeLog.sending(stored.name, false);
        throw new http_transient/* Transient */.Rc(`${destination.label} stored ${name} as ${stored.name}`, 0);
    }
    return stored;
}

;// CONCATENATED MODULE: ./src/publish/write/assets.ts







/** Uploads what the release lacks, and returns it as it then is. */
async function uploadAssets(context, release, changes) {
    const open = changes.assets.filter((it) => !isSettled(it));
    if (open.length === 0)
        return release;
    // In public, a file that names others goes up after them. In a draft the order is free.
    const phases = release.public
        ? release_release/* ROLES */.gg.map((role) => open.filter(({ asset }) => asset.role === role))
        : [open];
    for (const phase of phases.filter((it) => it.length > 0)) {
        const announces = release.public && phase.some(({ asset }) => asset.role === 'feed');
        if (announces)
            await assertFeedsUnchanged(context, changes);
        await transfer(context, release, phase);
    }
    return assets_confirm(context, await context.client.refresh(release), assetsOf(changes));
}
/** Checks the release as it was read back. What an upload left beside its asset is cleared on the way. */
async function assets_confirm(context, release, assets) {
    const { client, destination, comparer, writeLog } = context;
    const changes = await comparer.compare(assets, release.assets);
    const wrong = changes.filter(({ present }) => !present);
    if (wrong.length > 0) {
        // A client that sends several files as one has not had them checked one by one.
        for (const { asset, other } of client.uploadTogether ? wrong : []) {
            if (other && writeLog.statusOf(asset.name))
                writeLog.uploadArrived(other, 'damaged');
        }
        const names = (0,wording/* listOf */.c3)(wrong.map(({ asset }) => asset.name));
        throw new http_transient/* Transient */.Rc(`${destination.label} does not hold our bytes for ${names}`);
    }
    const untidy = changes.filter((it) => !isSettled(it));
    if (untidy.length > 0)
        await transfer(context, release, untidy);
    return release;
}

;// CONCATENATED MODULE: ./src/publish/publish.ts












// A publish, from top to bottom. Data moves one way: read the destination, plan, compare, write.
/** Reads and checks every destination before it writes to the first. */
async function publishRelease(request, context) {
    const { findings } = context;
    const { build, connected } = await preparePublish(request, context);
    const checked = [];
    for (const it of connected) {
        const check = async () => {
            const changes = await findChanges(it);
            await preflight(it, changes, connected.length === 1);
            checked.push({ context: it, changes });
        };
        await findings.attempt(() => (0,retry/* retry */.L)(it, check));
    }
    findings.stopOnErrors();
    await build.project.workspace.assertUnchanged();
    const reports = [];
    for (const { context: it, changes } of checked) {
        reports.push(await (request.dryRun ? dryRunReport(it, changes) : publishTo(it, changes)));
    }
    return { build, checked, reports };
}
/**
 * After a 502 or any other failure that may pass, this finds the changes again and writes what is
 * left. So a retry, a lost reply, a lost race and a rerun all take one path.
 */
async function publishTo(context, first) {
    let changes = first;
    let tries = 0;
    const attempt = async () => {
        if (tries++ > 0)
            changes = await findChanges(context);
        return writeChanges(context, changes);
    };
    try {
        const release = await (0,retry/* retry */.L)(context, attempt, () => progressOf(context, changes));
        return await publishedReport(context, first, changes, release);
    }
    catch (thrown) {
        // A failure at one destination does not keep the release from the others.
        context.findings.insist((0,explain/* explain */.W)(thrown));
        return failedReport(context, first);
    }
}
/** Writes nothing. Throws a Refusal with all that stands in the way. */
async function findChanges(context) {
    const state = await readDestination(context);
    let plan;
    // Each format (see formats/index.ts) merges the release into its feeds here.
    do
        plan = await (0,plan_plan/* planRelease */.F)(context, context.destination, state, context.corrections);
    while (await findCorrections(context, state, plan));
    return compare(context, state, plan);
}
/** The steps of docs/guarantees.md. */
async function writeChanges(context, changes) {
    const { client, project } = context;
    const { state } = changes;
    const latest = !context.details.prerelease && (context.details.latest ?? state.highest);
    const details = { ...context.details, latest };
    // 1. Create a draft.
    context.otherJobs.awaitDraft(state.release, changes.assets);
    let release = state.release ?? (await client.create(details));
    // 2. Upload what is missing, and prove that the stored bytes are ours.
    release = await uploadAssets(context, release, changes);
    // 3. Check that no file has changed on disk, and no feed at the destination.
    await project.workspace.assertUnchanged();
    if (!release.public && !details.draft)
        await assertFeedsUnchanged(context, changes);
    // 4. Make the release public.
    release = await client.finish(release, details, assetsOf(changes));
    // 5. Update the feeds on a branch or in a folder.
    if (release.public)
        await commitFeeds(context, changes);
    return release;
}
/** A count that grows as long as tries get further. */
function progressOf({ client }, { assets, state: { release } }) {
    const stage = release ? 1 + Number(release.public) : 0;
    return stage + assets.filter(isSettled).length + (client.advances?.() ?? 0);
}

// EXTERNAL MODULE: ./src/publish/report/out-folder.ts
var out_folder = __webpack_require__(10639);
;// CONCATENATED MODULE: ./src/commands/publish.ts






const publish = async (request, context) => {
    if (context.environment.pullRequest) {
        const message = "Nothing is published from a pull request, whose config may be a stranger's.";
        throw (0,io_findings/* refusal */.x5)(message, 'Publish on a tag. To review what a change produces, use build.');
    }
    if (request.out !== undefined && !request.dryRun) {
        throw new io_findings/* UsageError */.eb('--out goes with --dry-run.', 'Add --dry-run, or use build.');
    }
    const { build, checked, reports } = await publishRelease(request, context);
    const { project, scratch } = build;
    const out = request.out === undefined ? undefined : (0,paths/* resolvePath */.o1)(context.cwd, request.out);
    const shown = (checked.find((it) => it.context.destination.feeds) ?? checked[0])?.changes;
    if (out && shown)
        await (0,out_folder/* writeOut */.s)(out, assetsOf(shown), shown.feeds, scratch);
    return {
        tag: project.tag,
        version: project.version,
        releaseNumber: (0,config_project/* releaseNumberOf */.qN)(project),
        destinations: reports,
        out: out && project.workspace.label(out),
    };
};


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

/***/ 91425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isLoopback),
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
const OWN_ADDRESS = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const isLoopback = ({ hostname }) => OWN_ADDRESS.test(hostname) || hostname.endsWith('.localhost');
/** The proxy for a URL. This machine's own addresses never have one, as on the Actions runner. */
function proxyFor(url, proxies) {
    const proxy = url.protocol === 'https:' ? proxies.https : proxies.http;
    if (!proxy || OWN_ADDRESS.test(url.hostname))
        return undefined;
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const excepted = (proxies.except ?? '').split(/[\s,]+/).some((entry) => {
        const domain = entry.toLowerCase().replace(/^\*?\./, '');
        const covers = (host) => host === domain || host.endsWith(`.${domain}`);
        return entry === '*' || covers(url.hostname) || covers(`${url.hostname}:${port}`);
    });
    return excepted ? undefined : new URL(proxy.includes('://') ? proxy : `http://${proxy}`);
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


/***/ }),

/***/ 82204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   oK: () => (/* binding */ Transport),
/* harmony export */   rd: () => (/* binding */ networkFailure)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67336);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91425);
/* harmony import */ var _transient_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9527);







/** A server may hash or move a large upload before it answers: a second more for each of these. */
const BYTES_PER_SECOND_OF_GRACE = 10 * _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
/** A URL for a message. Its query may hold a signature. */
const shown = (url) => url.origin + url.pathname;
/** Sends single requests over kept-alive connections. It neither retries nor follows redirects. */
class Transport {
    proxies;
    idleMs;
    #agents = new Map();
    constructor(proxies, 
    /** How long a connection may move no byte. A slow transfer has no time limit. */
    idleMs) {
        this.proxies = proxies;
        this.idleMs = idleMs;
    }
    /** Resolves when the answer's headers have come. The caller reads or destroys its body. */
    async send({ method, url, headers, body }) {
        const client = url.protocol === 'https:' ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23)) : (node_http__WEBPACK_IMPORTED_MODULE_0___default());
        const agent = await this.#agent(url, client);
        const length = body || !/^(GET|HEAD|DELETE)$/.test(method) ? String(body?.size ?? 0) : undefined;
        const request = client.request(url, {
            method,
            agent,
            timeout: this.idleMs,
            headers: { 'user-agent': 'waybill', ...headers, ...(length && { 'content-length': length }) },
        });
        return new Promise((resolve, reject) => {
            let answer;
            request.on('timeout', () => {
                const stall = new _transient_js__WEBPACK_IMPORTED_MODULE_5__/* .Transient */ .Rc(`no byte moved for ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(this.idleMs)}`);
                (answer ?? request).destroy(stall);
            });
            request.on('error', (failure) => reject(networkFailure(method, url, failure, (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyFor */ .i)(url, this.proxies))));
            request.on('response', (response) => {
                answer = response;
                // An early answer is a refusal, and the rest of the body is not wanted.
                if (!request.writableEnded)
                    response.on('close', () => request.writableEnded || request.destroy());
                resolve(response);
            });
            const sent = () => {
                const grace = (1000 * (body?.size ?? 0)) / BYTES_PER_SECOND_OF_GRACE;
                if (!request.destroyed)
                    request.end().setTimeout(this.idleMs + grace);
            };
            writeBody(request, body).then(sent, (failure) => {
                reject(failure instanceof Error ? failure : new Error(String(failure)));
                request.destroy();
            });
        });
    }
    async close() {
        for (const agent of this.#agents.values())
            (await agent).destroy();
    }
    #agent(url, client) {
        const proxy = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyFor */ .i)(url, this.proxies);
        const key = `${url.protocol} ${proxy?.href ?? ''}`;
        const create = async () => {
            if (!proxy)
                return new client.Agent({ keepAlive: true });
            const options = { keepAlive: true, timeout: this.idleMs };
            return url.protocol === 'https:'
                ? new (await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 23))).HttpsProxyAgent(proxy, options)
                : new (await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(1970)]).then(__webpack_require__.t.bind(__webpack_require__, 81970, 23))).HttpProxyAgent(proxy, options);
        };
        const agent = this.#agents.get(key) ?? create();
        this.#agents.set(key, agent);
        return agent;
    }
}
/** Waits for each chunk to leave, since its buffer is about to be used again. */
async function writeBody(request, body) {
    let wake;
    request.on('close', () => wake?.());
    for await (const chunk of body?.chunks() ?? []) {
        if (request.destroyed)
            return;
        await new Promise((resolve) => {
            wake = resolve;
            request.write(chunk, () => resolve());
        });
    }
}
function networkFailure(method, url, failure, proxy) {
    const code = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(failure) ?? '';
    if (/CERT|SIGNATURE|ISSUER/.test(code)) {
        return (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`The certificate of ${url.host} is not trusted (${code}).`, 'If your own authority issued it, name that certificate in NODE_EXTRA_CA_CERTS.');
    }
    const cause = code || (failure instanceof Error ? failure.message : String(failure));
    if (!proxy)
        return new _transient_js__WEBPACK_IMPORTED_MODULE_5__/* .Transient */ .Rc(`${method} ${shown(url)} failed: ${cause}`);
    return new _transient_js__WEBPACK_IMPORTED_MODULE_5__/* .Transient */ .Rc(`${method} ${shown(url)} through the proxy ${proxy.host} failed: ${cause}`, undefined, 'Check that proxy and the server, or list the server in NO_PROXY; then run again.');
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


/***/ })

};
