export const id = 3333;
export const ids = [3333];
export const modules = {

/***/ 83333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/release.ts
var release_release = __webpack_require__(46672);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/io/digests.ts
var digests = __webpack_require__(80917);
;// CONCATENATED MODULE: ./src/destinations/reconcile/compare.ts


/** A prefix, since some servers judge a name by its extension. */
const stagedName = (name) => `waybill-new.${name}`;
const isSettled = (step) => !!step.present && step.surplus.length === 0;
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
    async steps(assets, stored) {
        const byName = new Map();
        for (const it of stored)
            byName.set(it.name, [...(byName.get(it.name) ?? []), it]);
        const step = async (asset) => {
            const named = byName.get(asset.name) ?? [];
            const temporary = byName.get(stagedName(asset.name)) ?? [];
            const served = named.find((it) => !it.unfinished);
            const present = served && (await this.same(asset.content, served)) ? served : undefined;
            const [first] = temporary;
            const staged = !present && first && (await this.same(asset.content, first)) ? first : undefined;
            const surplus = [...named, ...temporary].filter((it) => it !== served && it !== staged);
            return { asset, present, other: present ? undefined : served, staged, surplus };
        };
        return (0,p_map/* default */.Ay)(assets, step, { concurrency: DOWNLOADS_AT_ONCE });
    }
}
/**
 * Stored assets that must be ours although their names differ: by letter case or accents where the
 * server ignores those, or where it rewrote punctuation by rules that it does not publish.
 */
function findRenamed(assets, stored, nameKey, rewrites) {
    const skeleton = (name) => name.toLowerCase().replace(/[^a-z\d]+/g, '');
    const wanted = new Set(assets.map(({ name }) => name));
    const there = new Set(stored.map(({ name }) => name));
    const unclaimed = [...there].filter((name) => !wanted.has(name));
    const byKey = new Map(unclaimed.map((name) => [nameKey(name), name]));
    const bySkeleton = new Map(unclaimed.map((name) => [skeleton(name), name]));
    return [...wanted].flatMap((name) => {
        if (there.has(name))
            return [];
        const unusual = rewrites && /[^\w.-]/.test(name);
        const twin = byKey.get(nameKey(name)) ?? (unusual ? bySkeleton.get(skeleton(name)) : undefined);
        return twin === undefined ? [] : [[name, twin]];
    });
}

// EXTERNAL MODULE: ./src/destinations/reconcile/persist.ts
var persist = __webpack_require__(71934);
;// CONCATENATED MODULE: ./src/destinations/reconcile/rival.ts

/** Long enough for a job that has checked its uploads to publish them. */
const LEAST_STILL_MS = 3000;
/** Two jobs that each hold half of a draft must not both take it over at once. */
const SPREAD_MS = 4000;
/**
 * Other bytes in a draft are an earlier run's, or those of a job that is about to publish them.
 * Throws Busy until the draft has been seen to stand still.
 */
function awaitRival({ site, memory, clock }, { release, steps }) {
    if (!release || release.public)
        return;
    if (!steps.some(({ other }) => other && !memory.uploaded.has(other.id)))
        return;
    const state = release.assets.map(({ id }) => id).join('\n');
    if (memory.watched?.state !== state) {
        const until = clock.now() + LEAST_STILL_MS + Math.random() * SPREAD_MS;
        memory.watched = { state, until };
    }
    const wait = memory.watched.until - clock.now();
    if (wait <= 0)
        return;
    throw new persist/* Busy */.y(`Another job may be about to publish other bytes at ${site.label}`, Math.ceil(wait));
}

// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/destinations/reconcile/attached-feeds.ts
var attached_feeds = __webpack_require__(70864);
;// CONCATENATED MODULE: ./src/destinations/reconcile/attach.ts




/** The step for a feed's copy on this release, if it is to have one, and what there is to say. */
async function attach(delivery, carrier, update) {
    const { site, identity, memory, onConflict } = delivery;
    const { release, attached } = carrier;
    const { feed, before, after } = update;
    const name = (0,attached_feeds/* attachedName */.Gl)(site, feed.path);
    const asset = { name, content: after, role: 'feed', place: feed.place };
    const [step] = await memory.comparer.steps([asset], release?.assets ?? []);
    const { present, other } = step ?? {};
    const changed = !(await before?.equals(after));
    const source = await attached.sourceOf(feed.path);
    const below = source !== undefined && (0,release_version/* compareVersions */.Zy)(source.version, identity.version) > 0;
    const open = !release?.public || other?.pending || (other && memory.damaged.has(other.id));
    if (!open && other && !(changed && onConflict === 'replace')) {
        const message = `${name} on the published release is frozen, and differs from what this run would attach.`;
        const frozen = (0,io_findings/* warning */.$e)(message, 'To update it, run with --on-conflict replace.', feed.place);
        const matters = changed && !below && onConflict === 'fail';
        return { step: undefined, findings: matters ? [frozen] : [] };
    }
    if (!open && !other && !present && !changed && (await predatesFeed(carrier, feed.path))) {
        return { step: undefined, findings: [] };
    }
    if (present)
        return { step, findings: [] };
    const findings = await rivalProduct(attached, asset);
    if (changed)
        findings.push(...(await unshared(delivery, carrier, update, below)));
    return { step, findings };
}
/** A first prerelease is complete without a feed, and stays so when one is started later. */
async function predatesFeed({ steps, attached }, path) {
    if (steps.some(({ present }) => !present || present.pending))
        return false;
    const since = (await attached.ownRelease())?.since ?? Infinity;
    const earlier = (await attached.history()).filter((it) => (it.since ?? 0) <= since);
    return (await attached.sourceOf(path, earlier)) === undefined;
}
/** A forge has one Latest for all the products of a repository. */
async function rivalProduct(attached, { name, place }) {
    const rival = await attached.latestOfAnotherProduct();
    if (!rival)
        return [];
    const message = `The address of the attached ${name} leads to whichever release is Latest, and that has been ${rival.tag}, of another product.`;
    return [(0,io_findings/* warning */.$e)(message, 'Set feed-branch, and give each product its own feed path.', place)];
}
/** What is wrong with a change that only this release's copy of the feed will get. */
async function unshared({ site, identity, page }, { steps, attached }, update, below) {
    const { path, place } = update.feed;
    const replaced = steps.filter(({ other }) => other && !other.pending);
    const own = await attached.ownRelease();
    if (own && replaced.length > 0 && !(await update.gainsEntry())) {
        const holder = below ? await attached.sourceOf(path) : await attached.servedElsewhere(path);
        if (!holder)
            return [];
        const names = (0,wording/* listOf */.c3)(replaced.map(({ asset }) => asset.name));
        return [
            (0,io_findings/* error */.z3)(`Replacing ${names} would make ${path} on ${holder.tag} at ${site.label} wrong, since that copy is frozen and describes the old bytes.`, 'Use --on-conflict keep, or release a new version.', place),
        ];
    }
    const marked = own ?? { tag: identity.tag, prerelease: page.prerelease };
    if (!below && (0,attached_feeds/* stableReleases */._S)([marked], identity).length > 0)
        return [];
    return [
        (0,io_findings/* warning */.$e)(`${identity.version} is entered only in its own copy of ${path}: clients and later releases take the copy on the highest stable version.`, 'To list prereleases and backports, set feed-branch.', place),
    ];
}

// EXTERNAL MODULE: ./src/io/bytes.ts
var bytes = __webpack_require__(42931);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/io/text.ts
var io_text = __webpack_require__(67497);
;// CONCATENATED MODULE: ./src/destinations/reconcile/checksum-lists.ts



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
async function isOutgrown({ asset, other }, steps, sentNow) {
    if (!other || (other.size ?? 0) >= asset.content.size)
        return false;
    const published = digestsIn(await other.download((chunks) => (0,bytes/* collect */.Fo)(chunks, limits/* MANIFEST_BYTES */.ms, () => (0,io_text/* tooLarge */.g$)(asset.name, limits/* MANIFEST_BYTES */.ms))));
    const ours = digestsIn(await asset.content.bytes());
    const generated = new Set(steps.filter((it) => it.asset.role === 'generated').map((it) => it.asset.name));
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

// EXTERNAL MODULE: ./src/destinations/reconcile/refusals.ts
var refusals = __webpack_require__(83889);
;// CONCATENATED MODULE: ./src/destinations/reconcile/survey.ts









/** Only reads. Throws a Refusal with all that stands in the way. */
async function survey(delivery) {
    const { site, store, identity, findings } = delivery;
    const release = await store.find(delivery.fileNames);
    const attached = site.feeds?.attached ? new attached_feeds/* AttachedFeeds */.Qk(site, store, identity) : undefined;
    const shelf = delivery.hasFeeds && !attached ? await store.openFeeds?.() : undefined;
    const readFeed = once((attached ?? shelf)?.read ?? (() => Promise.resolve(undefined)));
    const { steps, feeds, said } = await planAssets(delivery, release, readFeed);
    const [top] = (0,attached_feeds/* stableReleases */._S)(await store.history(false), identity);
    const highest = !top || (0,release_version/* compareVersions */.Zy)(top.version, identity.version) <= 0;
    const feedFiles = new Map();
    const due = new Set();
    const carrier = attached && { release, steps: [...steps], attached };
    const problems = [...said];
    for (const update of feeds) {
        const { step, findings = [] } = carrier ? await attach(delivery, carrier, update) : {};
        problems.push(...findings);
        if (step)
            steps.push(step);
        if (step && (!release?.public || !step.present || step.present.pending))
            due.add(update.feed);
        for (const [path, content] of shelf ? update.files : []) {
            if (await shelf?.holds(path, content))
                continue;
            feedFiles.set(path, content);
            due.add(update.feed);
        }
    }
    const assets = steps.map(({ asset }) => asset);
    problems.push(...(0,refusals/* checkAssets */.U)(site, assets, feedFiles), ...conflicts(delivery, release, steps));
    if (problems.some(io_findings/* isError */.bJ))
        throw new io_findings/* Refusal */.P_(problems);
    findings.add(problems);
    return { release, steps, feeds, due, feedFiles, shelf, attached, highest };
}
function once(read) {
    const answers = new Map();
    return (path) => {
        const answer = answers.get(path) ?? read(path);
        answers.set(path, answer);
        return answer;
    };
}
/** Plans again whenever the destination shows a name or bytes that other files must describe. */
async function planAssets(delivery, release, readFeed) {
    const { site, memory } = delivery;
    const { kept, renamed } = memory;
    const there = release?.assets ?? [];
    const stored = new Set(there.filter((it) => !it.unfinished).map((it) => it.name));
    // A site that keeps a name with a space in it does not rewrite names.
    const rewrites = site.storedName('a b') !== 'a b';
    for (;;) {
        const { assets, feeds, findings } = await delivery.plan({ readFeed, stored, kept, renamed });
        const twins = findRenamed(assets, there, (name) => site.nameKey(name), rewrites);
        const unseen = twins.filter(([name]) => !renamed.has(name));
        for (const [name, twin] of unseen)
            renamed.set(name, twin);
        if (unseen.length > 0)
            continue;
        const steps = await memory.comparer.steps(assets, there);
        if (release?.public)
            await noteOutgrown(delivery, release, steps, feeds);
        const keeping = release?.public && delivery.onConflict === 'keep';
        const clashing = steps.filter((it) => isConflict(delivery, it) && !kept.has(it.asset.name));
        if (!keeping || clashing.length === 0)
            return { steps, feeds, said: findings };
        // What is made from the user's files may agree once those are the published ones.
        const role = release_release/* ROLES */.gg.find((it) => clashing.some(({ asset }) => asset.role === it));
        for (const step of clashing)
            if (step.asset.role === role)
                await keep(delivery, step);
    }
}
/** Until its feeds have their entry, a release may come to need more than its checksums name. */
async function noteOutgrown(delivery, release, steps, feeds) {
    const { site, memory } = delivery;
    const { sent, outgrown } = memory;
    const sums = steps.find((it) => it.asset.role === 'checksums' && isConflict(delivery, it));
    if (!sums?.other)
        return;
    const isFrozen = (path) => site.feeds?.attached &&
        release.assets.some((it) => it.name === (0,attached_feeds/* attachedName */.Gl)(site, path) && !it.pending && !it.unfinished);
    const settled = feeds.map(async (it) => (await it.before?.equals(it.after)) || isFrozen(it.feed.path));
    if ((await Promise.all(settled)).every(Boolean))
        return;
    if (await isOutgrown(sums, steps, sent.has(sums.asset.name)))
        outgrown.add(sums.other.id);
}
async function keep({ site, scratch, memory, findings }, { asset, other }) {
    if (!other)
        return;
    const { name, content, role, place } = asset;
    const published = await other.download((chunks) => scratch.save(chunks));
    const wrong = role === 'checksums' ? await contradictions(content, published) : [];
    if (wrong.length > 0) {
        throw (0,io_findings/* refusal */.x5)(`${name} at ${site.label} cannot be kept, since it would be wrong about ${(0,wording/* listOf */.c3)(wrong)}.`, `Remove ${name} from the release and run again, or run with --on-conflict replace.`, place);
    }
    memory.kept.set(name, published);
    const message = `${site.label} has other bytes under ${name}; those are kept.`;
    const remedy = role === 'checksums'
        ? 'To have it written afresh, remove it from the release and run again.'
        : 'Checksums and feeds describe them.';
    findings.add((0,io_findings/* warning */.$e)(message, remedy, place));
}
const isConflict = ({ memory }, { other, asset }) => other !== undefined &&
    !other.pending &&
    asset.role !== 'feed' &&
    !memory.damaged.has(other.id) &&
    !memory.outgrown.has(other.id);
function* conflicts(delivery, release, steps) {
    if (!release?.public)
        return;
    const { site, identity, onConflict } = delivery;
    const clashing = onConflict === 'replace' ? [] : steps.filter((it) => isConflict(delivery, it));
    for (const { asset } of clashing) {
        const message = `${site.label} has already published other bytes as ${asset.name}.`;
        yield (0,io_findings/* error */.z3)(message, release_release/* CONFLICT_REMEDY */.oX, asset.place);
    }
    const needed = steps.filter((step) => !step.present && !clashing.includes(step));
    if (release.immutable && needed.length > 0) {
        const names = (0,wording/* listOf */.c3)(needed.map(({ asset }) => asset.name));
        yield (0,io_findings/* error */.z3)(`${identity.tag} is already published at ${site.label} and is immutable, so it cannot take ${names}.`, 'Trigger the workflow on the tag (on: push: tags) and let Waybill create the release. This version needs a new tag.');
    }
}

// EXTERNAL MODULE: ./src/io/content.ts
var io_content = __webpack_require__(85321);
;// CONCATENATED MODULE: ./src/destinations/reconcile/transfer.ts







/** After this many failures in a row the server is down, and the other files can wait. */
const FAILURES_IN_A_ROW = 16;
/** Another job's upload is left alone for as long as it could take at this speed. */
const SLOWEST_BYTES_PER_SECOND = 2 * limits/* MIB */.D6;
const LEAST_PATIENCE_MS = 5000;
const LONGEST_POLL_MS = 15_000;
/** Carries out the steps that can go side by side. Throws the worst failure once all have ended. */
async function transfer(delivery, release, steps) {
    const { store, site, log } = delivery;
    const sending = steps.filter((step) => !step.present && !step.staged);
    const total = sending.reduce((sum, { asset }) => sum + asset.content.size, 0);
    const progress = log.progress(`Uploading to ${site.label}`, total);
    try {
        if (store.uploadTogether) {
            await each(delivery, steps, (step) => clear(delivery, release, step));
            const assets = sending.map(({ asset }) => asset);
            for (const { asset, other } of sending)
                noteSending(delivery, asset, other);
            if (assets.length > 0)
                await store.uploadTogether(release, assets);
            return;
        }
        // In a draft, other bytes go at once: by the time that their turn came, they could be public.
        const doomed = release.public || store.overwrites ? [] : steps.flatMap((it) => it.other ?? []);
        await each(delivery, doomed, (other) => store.remove(release, other));
        // Public files are swapped only when every replacement is up, so that they change together.
        const swaps = [];
        const largestFirst = steps.toSorted((a, b) => b.asset.content.size - a.asset.content.size);
        await each(delivery, largestFirst, async (step) => {
            await clear(delivery, release, step);
            const swap = step.present ? undefined : await send(delivery, release, step, progress);
            if (swap)
                swaps.push(swap);
        });
        await each(delivery, swaps, (swap) => swap());
    }
    finally {
        progress.end();
    }
}
async function each({ store }, items, work) {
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
            if (!(thrown instanceof persist/* Busy */.y))
                inARow += thrown instanceof http_transient/* Transient */.Rc ? 1 : FAILURES_IN_A_ROW;
        }
    };
    await (0,p_map/* default */.Ay)(items, attempt, { concurrency: store.concurrency });
    const weight = (it) => it instanceof persist/* Busy */.y ? -1 : it instanceof http_transient/* Transient */.Rc ? (it.waitMs ?? 0) : Number.MAX_VALUE;
    if (failures.length > 0)
        throw failures.toSorted((a, b) => weight(b) - weight(a))[0];
}
async function clear(delivery, release, { asset, surplus }) {
    const { store, memory, clock } = delivery;
    for (const stored of surplus) {
        if (stored.unfinished && !memory.brokenOff.has(stored.name)) {
            const seen = memory.firstSeen.get(stored.id) ?? clock.now();
            memory.firstSeen.set(stored.id, seen);
            const age = clock.now() - Math.min(seen, stored.unfinished.since ?? seen);
            const patience = LEAST_PATIENCE_MS + (1000 * asset.content.size) / SLOWEST_BYTES_PER_SECOND;
            if (age < patience) {
                const wait = Math.min(patience - age, 1000 + (clock.now() - seen), LONGEST_POLL_MS);
                throw new persist/* Busy */.y(`Another job may still be uploading ${stored.name}`, wait);
            }
        }
        await store.remove(release, stored);
    }
}
function noteSending({ memory }, { name }, other) {
    if (other && !memory.sent.has(name))
        memory.replaced.add(name);
    memory.sent.add(name);
}
/** Returns what is left to do when the bytes went up under the temporary name. */
async function send(delivery, release, step, progress) {
    const { store } = delivery;
    const { asset, other } = step;
    noteSending(delivery, asset, other);
    if (store.rename && (step.staged ?? (other && release.public))) {
        const temporary = { ...asset, name: stagedName(asset.name) };
        const staged = step.staged ?? (await upload(delivery, release, temporary, progress));
        return async () => {
            if (other)
                await store.remove(release, other);
            await store.rename?.(release, staged, asset.name);
        };
    }
    if (other && release.public && !store.overwrites)
        await store.remove(release, other);
    await upload(delivery, release, asset, progress);
    return undefined;
}
/** Uploads, and proves that the stored bytes are ours. */
async function upload(delivery, release, asset, progress) {
    const { store, site, memory, workspace } = delivery;
    const { name, content } = asset;
    const measuring = content.measuring(['sha256', store.algorithm ?? 'sha256']);
    const watched = (0,bytes/* watchBytes */.zq)(measuring, progress);
    const body = new io_content/* Content */.U(content.size, () => watched.chunks(), content.path);
    memory.brokenOff.delete(name);
    const stored = await store
        .upload(release, { ...asset, content: body })
        .catch((thrown) => {
        if (!(thrown instanceof http_transient/* Collision */.F1))
            memory.brokenOff.add(name);
        throw thrown;
    });
    memory.uploaded.add(stored.id);
    try {
        await workspace.assertUnchanged(content);
        if (!(await memory.comparer.same(content, stored))) {
            throw new http_transient/* Transient */.Rc(`${site.label} stored other bytes than were sent for ${name}`);
        }
    }
    catch (thrown) {
        memory.damaged.add(stored.id);
        // If this fails too, the next try finds the asset and knows it for ours.
        await store.remove(release, stored).catch(() => undefined);
        throw thrown;
    }
    if (stored.name !== name) {
        memory.renamed.set(name, stored.name);
        memory.sent.add(stored.name);
        throw new http_transient/* Transient */.Rc(`${site.label} stored ${name} as ${stored.name}`, 0);
    }
    return stored;
}

;// CONCATENATED MODULE: ./src/destinations/reconcile/deliver.ts








/**
 * Brings a destination to the planned state. After any failure that may pass it surveys again, so
 * a retry, a lost reply, a lost race and a rerun are all one and the same path.
 */
async function deliver(delivery, first) {
    let latest = first;
    let used = false;
    const attempt = async () => {
        if (used)
            latest = await survey(delivery);
        used = true;
        return { survey: latest, release: await carryOut(delivery, latest) };
    };
    const progress = () => latest.steps.filter(isSettled).length +
        (delivery.store.advances?.() ?? 0) +
        (latest.release ? 1 + Number(latest.release.public) : 0);
    return (0,persist/* persist */.Z)(delivery, attempt, progress);
}
async function carryOut(delivery, found) {
    const { store, identity, workspace, memory } = delivery;
    const latest = !delivery.page.prerelease && (delivery.page.latest ?? found.highest);
    const page = { ...delivery.page, latest };
    const assets = found.steps.map(({ asset }) => asset);
    const open = found.steps.filter((step) => !isSettled(step));
    awaitRival(delivery, found);
    let release = found.release ?? (await store.create(page));
    // In public, a file that names others goes up after them. Out of sight the order is free.
    const phases = release.public
        ? release_release/* ROLES */.gg.map((role) => open.filter(({ asset }) => asset.role === role))
        : [open];
    for (const steps of phases.filter((it) => it.length > 0)) {
        const announces = release.public && steps.some(({ asset }) => asset.role === 'feed');
        if (announces)
            await assertFeedsCurrent(delivery, found);
        await transfer(delivery, release, steps);
    }
    if (open.length > 0)
        release = await deliver_confirm(delivery, release, found);
    await workspace.assertUnchanged();
    if (!release.public && !page.draft)
        await assertFeedsCurrent(delivery, found);
    release = await store.finish(release, page, assets);
    if (release.public && found.feedFiles.size > 0) {
        for (const path of found.feedFiles.keys())
            memory.committed.add(path);
        await found.shelf?.commit(found.feedFiles, `Add ${identity.name} ${identity.version}`);
    }
    return release;
}
/** A feed that has moved on can change which assets are needed, and a public release may take no more. */
async function assertFeedsCurrent({ store, site }, found) {
    const newer = new http_transient/* Transient */.Rc(`Another release at ${site.label} has brought a newer feed`, 0);
    if (await found.attached?.outdated())
        throw newer;
    const shelf = found.feedFiles.size > 0 ? await store.openFeeds?.() : undefined;
    for (const { feed, before } of shelf ? found.feeds : []) {
        const same = before ? await shelf?.holds(feed.path, before) : !(await shelf?.read(feed.path));
        if (!same)
            throw newer;
    }
}
/** Reads the release back. What an upload left beside its asset is cleared on the way. */
async function deliver_confirm(delivery, old, found) {
    const { store, site, memory } = delivery;
    const release = await store.refresh(old);
    const assets = found.steps.map(({ asset }) => asset);
    const steps = await memory.comparer.steps(assets, release.assets);
    const wrong = steps.filter((step) => !step.present);
    if (wrong.length > 0) {
        // A store that takes several files as one has not had them checked one by one.
        for (const { asset, other } of store.uploadTogether ? wrong : []) {
            if (other && memory.sent.has(asset.name))
                memory.damaged.add(other.id);
        }
        const names = (0,wording/* listOf */.c3)(wrong.map(({ asset }) => asset.name));
        throw new http_transient/* Transient */.Rc(`${site.label} does not hold our bytes for ${names}`);
    }
    const untidy = steps.filter((step) => !isSettled(step));
    if (untidy.length > 0)
        await transfer(delivery, release, untidy);
    return release;
}

// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/scratch.ts
var io_scratch = __webpack_require__(46386);
// EXTERNAL MODULE: ./src/commands/run.ts
var run = __webpack_require__(94331);
// EXTERNAL MODULE: ./src/commands/steps/connect.ts
var connect = __webpack_require__(45524);
;// CONCATENATED MODULE: ./src/destinations/reconcile/delivery.ts

/** What one try leaves for the next. It only saves work: a new run gets by without it. */
class Memory {
    comparer = new Comparer();
    kept = new Map();
    renamed = new Map();
    /** Names that this run has uploaded, or tried to. */
    sent = new Set();
    /** Ids of the assets that this run has stored. */
    uploaded = new Set();
    /** A draft with another run's bytes, and until when it has to stay as it is. */
    watched;
    /** Names whose upload broke off, so that an unfinished asset of that name is our own. */
    brokenOff = new Set();
    /** Ids of our own uploads that arrived damaged. They are no conflict. */
    damaged = new Set();
    /** Ids of checksum files that lack only what the release has since come to need. Nor are they. */
    outgrown = new Set();
    /** When each unfinished upload of someone else's was first seen, by id. */
    firstSeen = new Map();
    /** Names that had other bytes, and feed files that were committed. */
    replaced = new Set();
    committed = new Set();
}

// EXTERNAL MODULE: ./src/release/files.ts
var files = __webpack_require__(23834);
// EXTERNAL MODULE: ./src/commands/steps/planner.ts + 2 modules
var planner = __webpack_require__(9186);
// EXTERNAL MODULE: ./src/commands/steps/routes.ts
var steps_routes = __webpack_require__(34258);
;// CONCATENATED MODULE: ./src/commands/steps/delivery.ts





/** Connects to one destination, and puts together all that the reconciler needs for it. */
async function prepareDelivery(materials, route, request, network) {
    const { project, release, scratch, context } = materials;
    const { environment, findings, clock, log } = context;
    const { site, options } = route;
    if (request.draft && site.page.draft === undefined) {
        throw (0,io_findings/* refusal */.x5)(`There are no drafts at ${site.label}.`, 'Publish without draft.', options.at());
    }
    const store = await site.connect({
        network,
        findings,
        secrets: environment.secrets,
        writes: !request.dryRun,
        pack: (format, files) => (0,planner/* pack */.qq)(materials, route, format, files),
    });
    const holds = (feed) => (0,steps_routes/* canHold */.gR)(site, feed);
    // Another repository does not have this one's commits.
    const ownRepository = site.repository === project.forge?.repository;
    // A mirror may not have the tag yet.
    const ownServer = site.assetBase?.startsWith(`${project.forge?.serverUrl ?? ''}/`) ?? false;
    const tagIsThere = (ownServer && environment.tag === release.tag) || !ownRepository;
    return {
        ...{ site, store, scratch, findings, clock, log },
        identity: project,
        workspace: project.workspace,
        onConflict: project.config.onConflict,
        plan: (0,planner/* plannerFor */.wY)(materials, route, holds),
        hasFeeds: (0,steps_routes/* feedsOf */.T6)(project.config).some(holds),
        fileNames: (0,files/* selectFiles */.AL)(release.files, options.only).map(({ name }) => site.storedName(name)),
        memory: new Memory(),
        page: {
            title: request.title ?? site.page.title ?? release.tag,
            notes: release.notes,
            generateNotes: request.generateNotes ?? site.page.generateNotes ?? false,
            prerelease: site.page.prerelease ?? release.prerelease,
            draft: request.draft ?? site.page.draft ?? false,
            latest: site.page.latest,
            commit: tagIsThere ? undefined : (release.commit ?? environment.commit),
        },
    };
}

// EXTERNAL MODULE: ./src/commands/steps/describe.ts
var steps_describe = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/commands/steps/network.ts
var steps_network = __webpack_require__(26992);
// EXTERNAL MODULE: ./src/commands/steps/out-folder.ts
var out_folder = __webpack_require__(37259);
// EXTERNAL MODULE: ./src/io/workspace.ts
var workspace = __webpack_require__(22645);
;// CONCATENATED MODULE: ./src/commands/steps/outcome.ts




function describeAssets({ site }, { steps }, release, status) {
    const urls = new Map(release?.assets.map(({ name, url }) => [name, url]));
    const describe = (step) => (0,steps_describe/* describeAsset */.S6)(site, step.asset, status(step), urls.get(step.asset.name));
    return (0,p_map/* default */.Ay)(steps, describe, { concurrency: workspace/* FILES_AT_ONCE */.A3 });
}
const untouched = ({ memory }, { asset }) => memory.kept.has(asset.name) ? 'kept' : 'already there';
/** A frozen copy does not get the change that was computed for it. */
const asItIs = (update) => ({ ...update, before: update.after });
async function dryRunOutcome(delivery, found) {
    const { site } = delivery;
    const status = (step) => step.present ? untouched(delivery, step) : step.other ? 'to replace' : 'to send';
    return {
        destination: site.label,
        status: 'dry run',
        url: found.release?.url,
        id: found.release?.id,
        assets: await describeAssets(delivery, found, found.release, status),
        feeds: await Promise.all(found.feeds.map((it) => (0,steps_describe/* describeFeed */.kB)(site, found.due.has(it.feed) ? it : asItIs(it), 'to update'))),
    };
}
async function deliveredOutcome(delivery, first, { survey: last, release }) {
    const { site, memory } = delivery;
    const status = (step) => {
        if (memory.replaced.has(step.asset.name))
            return 'replaced';
        return memory.sent.has(step.asset.name) ? 'sent' : untouched(delivery, step);
    };
    const completed = !first.release?.public || first.steps.some((step) => step.present?.pending);
    const wrote = completed || release.amended || memory.sent.size > 0 || memory.committed.size > 0;
    const feeds = last.feeds.map(async (update) => {
        // After a lost reply, the last survey already sees our change.
        const early = first.feeds.find(({ feed }) => feed === update.feed);
        const shown = early && (await update.before?.equals(update.after)) ? early : update;
        const due = first.due.has(update.feed) || last.due.has(update.feed);
        const whenChanged = release.public ? 'updated' : 'waiting for the draft';
        return (0,steps_describe/* describeFeed */.kB)(site, due ? shown : asItIs(shown), whenChanged);
    });
    return {
        destination: site.label,
        status: !release.public ? 'draft' : wrote ? 'published' : 'unchanged',
        url: release.url,
        id: release.id,
        assets: await describeAssets(delivery, last, release, status),
        feeds: await Promise.all(feeds),
    };
}
/** Looks once more, so that the report can say what a destination holds after a failure. */
async function failedOutcome(delivery, first) {
    const { site, store, fileNames } = delivery;
    let holds;
    try {
        const release = await store.find(fileNames);
        const names = new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name));
        const there = first.steps.filter(({ asset }) => names.has(asset.name)).length;
        const kind = release?.public ? 'a public release' : 'a release that the public cannot see,';
        const feeds = first.feedFiles.size > 0 ? ' The feed update is not confirmed.' : '';
        holds = release
            ? `It holds ${kind} with ${there} of ${(0,wording/* count */.U9)(first.steps.length, 'asset')}.${feeds}`
            : 'It holds nothing of this release.';
    }
    catch {
        holds = 'It does not answer, so what it holds is unknown.';
    }
    return { destination: site.label, status: 'failed', holds, assets: [], feeds: [] };
}

// EXTERNAL MODULE: ./src/commands/steps/project.ts
var steps_project = __webpack_require__(49659);
// EXTERNAL MODULE: ./src/commands/steps/release.ts
var steps_release = __webpack_require__(44051);
;// CONCATENATED MODULE: ./src/commands/publish.ts



















const publish = async (request, context) => {
    const { findings } = context;
    if (context.environment.pullRequest) {
        const message = "Nothing is published from a pull request, whose config may be a stranger's.";
        throw (0,io_findings/* refusal */.x5)(message, 'Publish on a tag. To review what a change produces, use build.');
    }
    if (request.out !== undefined && !request.dryRun) {
        throw new io_findings/* UsageError */.eb('--out goes with --dry-run.', 'Add --dry-run, or use build.');
    }
    const opened = await (0,steps_project/* openProject */.U8)(await (0,steps_project/* requireTag */.a_)(request, context), request, context);
    const network = (0,steps_network/* openNetwork */.X)(context);
    const asksDestinations = opened.previous === undefined && opened.config.needsPrevious;
    const project = opened.withPrevious(asksDestinations
        ? (0,release_version/* previousVersion */.CO)(await (0,connect/* publishedTags */.o)(opened, network, context), opened)
        : opened.previous);
    const release = await (0,steps_release/* gatherRelease */.x)(project, context);
    const scratch = new io_scratch/* Scratch */.f();
    context.defer(() => scratch.dispose());
    const materials = { project, release, scratch, context };
    const routes = await (0,steps_routes/* findRoutes */.kL)(project, findings);
    if (routes.length >= project.config.destinations.length)
        findings.add((0,steps_routes/* homelessFeeds */.uc)(project.config, routes));
    const deliveries = [];
    for (const route of routes) {
        await findings.attempt(async () => deliveries.push(await prepareDelivery(materials, route, request, network)));
    }
    if (findings.failed)
        await findMoreProblems(materials, routes);
    findings.stopOnErrors();
    // Every destination is read and checked before the first of them is written to.
    const surveyed = [];
    for (const delivery of deliveries) {
        await findings.attempt(async () => surveyed.push([delivery, await inspect(delivery, project, routes)]));
    }
    findings.stopOnErrors();
    await project.workspace.assertUnchanged();
    const destinations = [];
    for (const [delivery, found] of surveyed) {
        destinations.push(await (request.dryRun ? dryRunOutcome(delivery, found) : publish_send(delivery, found)));
    }
    const out = request.out === undefined ? undefined : (0,paths/* resolvePath */.o1)(context.cwd, request.out);
    const shown = (surveyed.find(([{ site }]) => site.feeds) ?? surveyed[0])?.[1];
    if (out && shown)
        await (0,out_folder/* writeOut */.s)(out, shown.steps.map(({ asset }) => asset), shown.feeds, scratch);
    const { tag, version, workspace } = project;
    return {
        tag,
        version,
        releaseNumber: (0,steps_project/* releaseNumberOf */.qN)(project),
        destinations,
        out: out && workspace.label(out),
    };
};
/** The run is lost already. An offline plan adds what else the user will have to mend. */
async function findMoreProblems(materials, routes) {
    for (const route of routes) {
        const plan = await (0,planner/* plannerFor */.wY)(materials, route, () => true)(planner/* NOTHING_KNOWN */.GN);
        const problems = [...plan.findings, ...(0,refusals/* checkAssets */.U)(route.site, plan.assets, new Map())];
        materials.context.findings.add(problems.filter(io_findings/* isError */.bJ));
    }
}
function inspect(delivery, project, routes) {
    const { site, store, findings } = delivery;
    return (0,persist/* persist */.Z)(delivery, async () => {
        const found = await survey(delivery);
        const uploads = found.steps.filter((step) => !step.present).map(({ asset }) => asset);
        await store.preflight?.(uploads, routes.length === 1, delivery.page);
        const empty = project.config.files.length > 0
            ? !found.steps.some(({ asset }) => asset.role === 'file')
            : found.steps.length + found.feeds.length === 0;
        if (empty) {
            const remedy = 'If that is a surprise, check optional under files, and only.';
            findings.add((0,io_findings/* warning */.$e)(`No file of this release goes to ${site.label}.`, remedy));
        }
        if (found.feeds.some(({ isNew }) => isNew)) {
            const tags = (await store.history(false)).map(({ tag }) => tag);
            findings.add((0,steps_describe/* newFeedWarnings */.oR)(found.feeds, project.previous ?? (0,release_version/* previousVersion */.CO)(tags, project)));
        }
        return found;
    });
}
/** A failure at one destination does not keep the release from the others. */
async function publish_send(delivery, found) {
    try {
        return await deliveredOutcome(delivery, found, await deliver(delivery, found));
    }
    catch (thrown) {
        delivery.findings.insist((0,run/* explain */.W)(thrown));
        return failedOutcome(delivery, found);
    }
}


/***/ }),

/***/ 45524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ connectToRead),
/* harmony export */   o: () => (/* binding */ publishedTags)
/* harmony export */ });
/* harmony import */ var _destinations_reconcile_persist_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71934);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34258);


/** Connects with no right to write and nothing to pack. */
function connectToRead({ site }, network, context) {
    const access = {
        network,
        secrets: context.environment.secrets,
        writes: false,
        findings: context.findings,
        pack: () => Promise.reject(new Error('Nothing is packed for reading')),
    };
    return site.connect(access);
}
/** The tags that the project's destinations have published. */
async function publishedTags(project, network, context) {
    // Whatever is wrong with a destination shows, once, when it is used in earnest.
    const quiet = { ...context, findings: context.findings.fork() };
    const tags = [];
    for (const route of await (0,_routes_js__WEBPACK_IMPORTED_MODULE_1__/* .findRoutes */ .kL)(project, quiet.findings)) {
        const store = await quiet.findings.attempt(() => connectToRead(route, network, quiet));
        const history = store ? await (0,_destinations_reconcile_persist_js__WEBPACK_IMPORTED_MODULE_0__/* .persist */ .Z)(context, () => store.history(false)) : [];
        tags.push(...history.map(({ tag }) => tag));
    }
    return tags;
}


/***/ }),

/***/ 26992:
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

/***/ 70864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ attachedName),
/* harmony export */   Qk: () => (/* binding */ AttachedFeeds),
/* harmony export */   _S: () => (/* binding */ stableReleases)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42931);
/* harmony import */ var _io_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85321);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52034);
/* harmony import */ var _io_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67497);
/* harmony import */ var _release_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21033);






/** The stable releases of this product, highest first. */
function stableReleases(history, own) {
    return (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseLine */ .aY)(history, own).filter((it) => !it.prerelease && !(0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .isPrerelease */ .V1)(it.version));
}
const attachedName = (site, path) => site.storedName(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
/** Feeds that ride on releases. Each is read from the highest stable version that has it. */
class AttachedFeeds {
    site;
    store;
    own;
    #history;
    /** The id of the asset that each feed was read from. */
    #origins = new Map();
    constructor(site, store, own) {
        this.site = site;
        this.store = store;
        this.own = own;
    }
    history() {
        return (this.#history ??= this.store.history(true));
    }
    read = async (path) => {
        const asset = (await this.sourceOf(path))?.copy;
        this.#origins.set(path, asset?.id);
        const bytes = await asset?.download((chunks) => (0,_io_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .collect */ .Fo)(chunks, _io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_BYTES */ .ms, () => (0,_io_text_js__WEBPACK_IMPORTED_MODULE_4__/* .tooLarge */ .g$)(path, _io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_BYTES */ .ms)));
        return bytes && _io_content_js__WEBPACK_IMPORTED_MODULE_2__/* .Content */ .U.of(bytes);
    };
    /** Whether another release has brought a newer copy since. Nothing locks attached feeds. */
    async outdated() {
        if (this.#origins.size === 0)
            return false;
        const history = await this.store.history(true);
        for (const [path, id] of this.#origins) {
            if ((await this.sourceOf(path, history))?.copy.id !== id)
                return true;
        }
        return false;
    }
    /** The release that a feed is read from, and its copy. */
    async sourceOf(path, among) {
        for (const release of stableReleases(among ?? (await this.history()), this.own)) {
            const copy = await release.asset?.(attachedName(this.site, path));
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
        const latest = (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseLine */ .aY)(await this.history(), this.own).find((it) => it.latest);
        if (latest?.tag === this.own.tag)
            return undefined;
        return (await latest?.asset?.(attachedName(this.site, path))) && latest;
    }
    async latestOfAnotherProduct() {
        const latest = (await this.history()).find((it) => it.latest);
        if (!latest || !/^\d/.test((0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOfTag */ .mx)(latest.tag)))
            return undefined;
        return (0,_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseLine */ .aY)([latest], this.own).length === 0 ? latest : undefined;
    }
}


/***/ }),

/***/ 71934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ persist),
/* harmony export */   y: () => (/* binding */ Busy)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9527);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);



/** Not a failure: another job may be sending the same file. It does not use up a try. */
class Busy extends _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .Transient */ .Rc {
}
/**
 * Repeats `attempt` until it succeeds. `progress` says how far things are: while it grows, tries
 * are not used up.
 */
async function persist({ clock, log }, attempt, progress = () => 0) {
    for (let failures = 0, best = progress();;) {
        try {
            return await attempt();
        }
        catch (thrown) {
            if (!(thrown instanceof _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .Transient */ .Rc))
                throw thrown;
            if (progress() > best)
                [failures, best] = [0, progress()];
            if (!(thrown instanceof Busy) && ++failures === _io_http_transient_js__WEBPACK_IMPORTED_MODULE_1__/* .TRIES */ .Qm) {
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

/***/ 42931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ ChunkPool),
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   mE: () => (/* binding */ joinBytes),
/* harmony export */   nk: () => (/* binding */ toBase64),
/* harmony export */   zq: () => (/* binding */ watchBytes)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85321);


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
/* harmony export */   Rc: () => (/* binding */ Transient)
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


/***/ })

};
