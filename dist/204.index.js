export const id = 204;
export const ids = [204];
export const modules = {

/***/ 65315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ForgeApi)
/* harmony export */ });
/* harmony import */ var _io_http_transient_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9527);
/* harmony import */ var _io_http_transport_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82204);


/** The REST routes of one repository at GitHub, GitLab or Gitea. */
class ForgeApi {
    client;
    dialect;
    constructor(client, dialect) {
        this.client = client;
        this.dialect = dialect;
    }
    url(route) {
        return this.dialect.base + route;
    }
    send(method, route, rest = {}) {
        const headers = { accept: this.dialect.accept, ...rest.headers };
        return this.client.request({ method, url: this.url(route), ...rest, headers });
    }
    /** The JSON of a successful answer. Any other answer is a refusal that says what to do. */
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
    take(reply) {
        if (!reply.ok)
            throw this.refusal(reply);
        return reply.json();
    }
    async get(route) {
        return this.take(await this.send('GET', route));
    }
    /** Undefined for a definite "not found". */
    async find(route) {
        const reply = await this.send('GET', route);
        return reply.status === 404 ? undefined : this.take(reply);
    }
    /** Whether all are definitely "not found". A token may be refused a route, which tells nothing. */
    async lacks(routes) {
        for (const route of routes)
            if ((await this.send('GET', route)).status !== 404)
                return false;
        return true;
    }
    async list(route, mostPages = this.dialect.paging.mostPages) {
        const { sizeKey, size } = this.dialect.paging;
        const query = `${route.includes('?') ? '&' : '?'}${sizeKey}=${size}`;
        const items = [];
        for (let page = 1; page <= mostPages; page++) {
            const reply = await this.send('GET', `${route}${query}&page=${page}`);
            if (!reply.ok)
                throw this.refusal(reply);
            const batch = reply.list();
            items.push(...batch);
            const { link } = reply.headers;
            if (link ? !link.includes('rel="next"') : batch.length < size)
                break;
        }
        return items;
    }
    /** Streams a file that a listing has shown. If it is gone, someone has removed it since. */
    async download(request, read) {
        const { reply, value } = await this.client.download(request, read);
        if (reply.status === 404)
            throw new _io_http_transient_js__WEBPACK_IMPORTED_MODULE_0__/* .Collision */ .F1(reply.summary);
        if (!reply.ok)
            throw this.refusal(reply);
        return value;
    }
    /** What is already gone is no failure. */
    async remove(route) {
        const reply = await this.send('DELETE', route);
        if (!reply.ok && reply.status !== 404)
            throw this.refusal(reply);
    }
    refusal(reply) {
        const { location = '' } = reply.headers;
        const remedy = URL.canParse(location)
            ? `It redirects to ${(0,_io_http_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(new URL(location))}; name the server and the repository as they are there.`
            : this.dialect.remedies[reply.status];
        return reply.refusal(remedy ?? 'Correct what it names, then run again.');
    }
}


/***/ }),

/***/ 41646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ movedTarget),
/* harmony export */   e: () => (/* binding */ noTag)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);

const noTag = (label, tag) => (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(`${label} has no tag ${tag}.`, 'Push the tag there first.');
/**
 * Where a draft's tag is now to be made, if an earlier run started the draft at another commit than
 * the one whose files it has got since. A draft with another title, or on a branch, is a person's.
 */
function movedTarget(draft, { title, commit }) {
    const target = draft?.target_commitish ?? '';
    const ours = draft?.name === title && /^[\da-f]{40,}$/.test(target);
    return ours && target !== commit ? commit : undefined;
}


/***/ }),

/***/ 80204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/release/notes.ts + 1 modules
var notes = __webpack_require__(82292);
// EXTERNAL MODULE: ./src/release/version.ts
var version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/destinations/forge-tags.ts
var forge_tags = __webpack_require__(41646);
// EXTERNAL MODULE: ./src/io/http/client.ts + 2 modules
var client = __webpack_require__(97144);
// EXTERNAL MODULE: ./src/destinations/forge-api.ts
var forge_api = __webpack_require__(65315);
;// CONCATENATED MODULE: ./src/destinations/github/api.ts



/** GitHub ends a listing after 10,000 items. */
const PAGING = { sizeKey: 'per_page', size: 100, mostPages: 100 };
class GithubApi extends forge_api/* ForgeApi */.k {
    address;
    constructor(address, options, access) {
        const { apiUrl, repository } = address;
        super(signIn(address, options, access), {
            base: `${apiUrl}/repos/${repository}`,
            accept: 'application/vnd.github+json',
            paging: PAGING,
            remedies: {
                401: 'The token is wrong or has expired; give a valid one.',
                403: `Add "permissions: contents: write" to the job. A workflow's own token writes only to its own repository; for another, give a token with that permission on ${repository}.`,
                404: `Check that ${repository} exists and that the token has "contents: write" on it. If the tag is new and its commit changes workflow files, push the tag first.`,
            },
        });
        this.address = address;
    }
}
function signIn(address, options, access) {
    const token = access.secrets('GITHUB_TOKEN', address.serverUrl);
    const remedy = 'Set GITHUB_TOKEN or the token input; under Gitea or Forgejo Actions, GH_TOKEN.';
    if (token === undefined) {
        const message = `There is no token for ${address.label}`;
        if (access.writes)
            throw (0,findings/* refusal */.x5)(`${message}.`, remedy, options.at());
        access.findings.add((0,findings/* warning */.$e)(`${message}, so drafts cannot be seen.`, remedy));
    }
    const account = token && {
        url: address.apiUrl,
        headers: { authorization: `Bearer ${token}` },
        allowHttp: options['allow-http'],
    };
    return new client/* Client */.K(access.network, 'GitHub', account || undefined);
}

;// CONCATENATED MODULE: ./src/destinations/github/assets.ts

function toStoredAsset(api, json) {
    const sha256 = /^sha256:(\w+)$/.exec(json.digest ?? '')?.[1];
    const since = Date.parse(json.created_at ?? '') || undefined;
    return {
        id: String(json.id),
        name: json.name,
        size: json.size,
        digests: sha256 ? { sha256 } : {},
        unfinished: json.state === 'uploaded' ? undefined : { since },
        download: (read) => api.download({
            url: api.url(`/releases/assets/${json.id}`),
            headers: { accept: 'application/octet-stream' },
        }, read),
    };
}
async function uploadAsset(api, uploadUrl, { name, content }) {
    const url = `${uploadUrl.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}`;
    api.client.trust(url);
    const headers = { 'content-type': 'application/octet-stream' };
    const reply = await api.send('POST', '', { url, headers, body: content });
    // Another job has taken the name, removed the draft, or published it.
    if (reply.status === 404 ||
        (reply.status === 422 && /already_exists|immutable/.test(reply.text))) {
        throw new http_transient/* Collision */.F1(reply.summary);
    }
    return toStoredAsset(api, api.take(reply));
}
async function removeAsset(api, asset) {
    const route = `/releases/assets/${asset.id}`;
    if (asset.unfinished) {
        // Another job may be about to publish with it.
        const now = await api.find(route);
        if (now?.state === 'uploaded')
            throw new http_transient/* Collision */.F1(`${asset.name} has just arrived`, 0);
    }
    const reply = await api.send('DELETE', route);
    if (reply.status === 422)
        throw new http_transient/* Collision */.F1(reply.summary);
    if (!reply.ok && reply.status !== 404)
        throw api.refusal(reply);
}
async function renameAsset(api, asset, name) {
    const reply = await api.send('PATCH', `/releases/assets/${asset.id}`, { json: { name } });
    if (reply.status === 404 || reply.status === 422)
        throw new http_transient/* Collision */.F1(reply.summary);
    api.take(reply);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/io/bytes.ts
var bytes = __webpack_require__(42931);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/digests.ts
var digests = __webpack_require__(80917);
;// CONCATENATED MODULE: ./src/destinations/git-blob.ts


/** The id that git gives these bytes, which tells whether a branch has them without a download. */
async function gitBlobId(content, algorithm = 'sha1') {
    const object = (0,bytes/* joinBytes */.mE)([`blob ${content.size}\0`, content]);
    return (await (0,digests/* measure */.xP)(object.chunks(), [algorithm])).digests[algorithm] ?? '';
}

;// CONCATENATED MODULE: ./src/destinations/github/feed-branch.ts








const BLOBS_AT_ONCE = 4;
const JSON_BODY = { 'content-type': 'application/json' };
/** The branch at one commit. `sentBlobs` spares a second try from sending the same bytes. */
async function openFeedBranch(api, branch, sentBlobs) {
    const ref = await api.send('GET', `/git/ref/heads/${(0,paths/* encodePath */.O0)(branch)}`);
    const emptyRepository = ref.status === 409;
    let head;
    if (!emptyRepository && ref.status !== 404) {
        const commit = api.take(ref).object.sha;
        head = {
            commit,
            tree: (await api.get(`/git/commits/${commit}`)).tree.sha,
        };
    }
    const entryAt = treeWalker(api, branch, head);
    return {
        async read(path) {
            const entry = await entryAt(path);
            if (!entry)
                return undefined;
            if (entry.type !== 'blob') {
                throw (0,findings/* refusal */.x5)(`${path} on the branch ${branch} is not a file.`, 'Give the feed another path.');
            }
            const headers = { accept: 'application/vnd.github.raw+json' };
            const reply = await api.send('GET', `/git/blobs/${entry.sha}`, { headers });
            if (!reply.ok)
                throw api.refusal(reply);
            const raw = content/* Content */.U.of(reply.body);
            if ((await gitBlobId(raw)) === entry.sha)
                return raw;
            // Older servers answer with JSON whatever was asked for.
            return content/* Content */.U.of(Buffer.from(reply.json().content, 'base64'));
        },
        async holds(path, content) {
            const entry = await entryAt(path);
            return entry !== undefined && entry.sha === (await gitBlobId(content));
        },
        commit: (files, message) => emptyRepository
            ? seed(api, branch, files, message)
            : commit(api, { branch, head, files, message, sentBlobs }),
    };
}
/** Reads one folder at a time, since a recursive listing of a large branch comes cut short. */
function treeWalker(api, branch, head) {
    const folders = new Map();
    const list = async (folder) => {
        const entry = folder === '.' ? head && { type: 'tree', sha: head.tree } : await entryAt(folder);
        if (entry?.type !== 'tree')
            return [];
        const listing = await api.get(`/git/trees/${entry.sha}`);
        if (!listing.truncated)
            return listing.tree;
        const message = `GitHub cannot list all of ${folder}/ on the branch ${branch}.`;
        throw (0,findings/* refusal */.x5)(message, 'Publish this feed to a directory.');
    };
    async function entryAt(path) {
        const folder = external_node_path_.posix.dirname(path);
        const entries = folders.get(folder) ?? list(folder);
        folders.set(folder, entries);
        return (await entries).find((entry) => entry.path === external_node_path_.posix.basename(path));
    }
    return entryAt;
}
async function commit(api, { branch, head, files, message, sentBlobs }) {
    const post = async (route, json) => api.take(await api.send('POST', route, { json })).sha;
    const store = async ([path, content]) => {
        const sha = await gitBlobId(content);
        if (!sentBlobs.has(sha)) {
            const body = (0,bytes/* joinBytes */.mE)(['{"encoding":"base64","content":"', (0,bytes/* toBase64 */.nk)(content), '"}']);
            const reply = await api.send('POST', '/git/blobs', { body, headers: JSON_BODY });
            if (api.take(reply).sha !== sha) {
                throw new http_transient/* Collision */.F1(`GitHub stored other bytes than were sent for ${path}`);
            }
            sentBlobs.add(sha);
        }
        return { path, mode: '100644', type: 'blob', sha };
    };
    const entries = await (0,p_map/* default */.Ay)(files, store, { concurrency: BLOBS_AT_ONCE });
    const tree = await post('/git/trees', { base_tree: head?.tree, tree: entries });
    const sha = await post('/git/commits', { message, tree, parents: head ? [head.commit] : [] });
    const reply = head
        ? await api.send('PATCH', `/git/refs/heads/${(0,paths/* encodePath */.O0)(branch)}`, {
            json: { sha, force: false },
        })
        : await api.send('POST', '/git/refs', { json: { ref: `refs/heads/${branch}`, sha } });
    judge(api, branch, reply);
}
/** Git Data does not work on an empty repository, so the first file goes in by another route. */
async function seed(api, branch, files, message) {
    const [first] = files;
    if (!first)
        return;
    const fields = JSON.stringify({ message, branch }).slice(0, -1);
    const body = (0,bytes/* joinBytes */.mE)([`${fields},"content":"`, (0,bytes/* toBase64 */.nk)(first[1]), '"}']);
    judge(api, branch, await api.send('PUT', `/contents/${(0,paths/* encodePath */.O0)(first[0])}`, { body, headers: JSON_BODY }));
    if (files.size > 1)
        throw new http_transient/* Collision */.F1(`The branch ${branch} has been started`, 0);
}
function judge(api, branch, reply) {
    if (reply.ok)
        return;
    if (/fast.forward|already exists|does not exist|cannot lock ref/i.test(reply.reason)) {
        throw new http_transient/* Collision */.F1(`Another commit has reached the branch ${branch}`);
    }
    if (reply.status !== 409 && reply.status !== 422)
        throw api.refusal(reply);
    throw reply.refusal(`Let the token push to ${branch} in the repository's rules, then run again.`);
}

// EXTERNAL MODULE: ./src/destinations/github/limits.ts
var limits = __webpack_require__(44289);
;// CONCATENATED MODULE: ./src/destinations/github/client.ts










/** A release's own list of assets is not promised to be whole. Below a default page, it is. */
const SURELY_WHOLE = 30;
function connect(address, options, job, access) {
    return new GithubClient(new GithubApi(address, options, access), options, job, access);
}
class GithubClient {
    api;
    options;
    job;
    access;
    /** Far below GitHub's limit of 100 requests at once. */
    concurrency = 16;
    #listing;
    /** The release being worked on. A new draft may be missing from listings for a while. */
    #current;
    #created = new Set();
    /** The ids of the assets known to be on the current release. */
    #assetIds = new Set();
    #sentBlobs = new Set();
    #notes;
    constructor(api, options, job, access) {
        this.api = api;
        this.options = options;
        this.job = job;
        this.access = access;
    }
    async find() {
        const [published, listing] = await Promise.all([
            this.api.find(`/releases/tags/${encodeURIComponent(this.job.tag)}`),
            this.api.list('/releases'),
        ]);
        this.#listing = listing;
        const known = this.#current;
        const unlisted = !published && known && !listing.some(({ id }) => id === known.id);
        const own = unlisted ? await this.api.find(`/releases/${known.id}`) : undefined;
        this.#current = published ?? this.#choose([...listing, ...(own ? [own] : [])]);
        return this.#current && this.#adopt(this.#current, await this.#assetsOf(this.#current));
    }
    async history(fresh) {
        const [listing, latest] = await Promise.all([
            (fresh ? undefined : this.#listing) ?? this.api.list('/releases'),
            // The listing may lag behind a release that has just come out.
            fresh ? this.api.find('/releases/latest') : undefined,
        ]);
        const all = [this.#current, ...listing, latest].flatMap((it) => (it && !it.draft ? [it] : []));
        return [...new Map(all.map((it) => [it.id, it])).values()].map((json) => ({
            tag: json.tag_name,
            prerelease: json.prerelease,
            latest: json.id === latest?.id,
            since: Date.parse(json.published_at ?? '') || undefined,
            asset: async (name) => {
                const named = (it) => it.name === name && it.state === 'uploaded';
                const found = json.assets.find(named) ?? (await this.#assetsOf(json)).find(named);
                return found && toStoredAsset(this.api, found);
            },
        }));
    }
    /** Alone, a missing permission shows at the first write, which then has no effect. */
    async preflight(uploads, alone, details) {
        if (alone || !this.access.writes || uploads.length === 0)
            return;
        // This route stores nothing, and needs the same permission as a release.
        const reply = await this.#generateNotes(undefined);
        if (reply.status === 401 || reply.status === 403)
            throw this.api.refusal(reply);
        if (details.commit === undefined || details.draft || this.#current?.draft === false)
            return;
        const { tag } = this.job;
        const routes = [`/git/ref/tags/${(0,paths/* encodePath */.O0)(tag)}`, `/git/commits/${details.commit}`];
        if (await this.api.lacks(routes))
            throw new findings/* Refusal */.P_((0,forge_tags/* noTag */.e)(this.api.address.label, tag));
    }
    async create(details) {
        const json = {
            tag_name: this.job.tag,
            target_commitish: details.commit,
            name: details.title,
            body: await this.#body(details),
            draft: true,
            prerelease: details.prerelease,
        };
        const reply = await this.api.send('POST', '/releases', { json });
        if (reply.status === 422 && reply.text.includes('already_exists'))
            throw new http_transient/* Collision */.F1(reply.summary);
        const created = this.api.take(reply);
        this.#created.add(created.id);
        return this.#adopt(created, []);
    }
    async upload(_release, asset) {
        const stored = await uploadAsset(this.api, this.#current?.upload_url ?? '', asset);
        this.#assetIds.add(stored.id);
        return stored;
    }
    rename(_release, asset, name) {
        return renameAsset(this.api, asset, name);
    }
    async remove(_release, asset) {
        await removeAsset(this.api, asset);
        this.#assetIds.delete(asset.id);
    }
    async refresh(release) {
        const json = await this.api.find(`/releases/${release.id}`);
        if (!json)
            throw new http_transient/* Collision */.F1('The draft on GitHub has been removed', 0);
        const shown = new Set(json.assets.map(({ id }) => String(id)));
        const whole = [...this.#assetIds].every((id) => shown.has(id));
        return this.#adopt(json, whole ? json.assets : await this.#assetsOf(json));
    }
    async finish(release, details, assets) {
        const publishing = !release.public && !details.draft;
        if (publishing)
            await this.#publish(release, details);
        // New drafts and releases are on the first page.
        const listing = release.public
            ? (this.#listing ?? [])
            : await this.api.list('/releases', 1);
        if (!release.public && details.draft) {
            const chosen = this.#choose([...listing, ...(this.#current ? [this.#current] : [])]);
            if (String(chosen?.id) !== release.id)
                throw new http_transient/* Collision */.F1('Another job has made this draft too', 0);
        }
        await this.#removeStrayDrafts(release, [...listing, ...(this.#listing ?? [])], details, assets);
        if (publishing && details.latest && this.options.latest === undefined)
            await this.#yieldLatest(listing);
        return { ...release, public: release.public || publishing };
    }
    openFeeds() {
        return openFeedBranch(this.api, this.options['feed-branch'] ?? '', this.#sentBlobs);
    }
    async #publish(release, details) {
        const prerelease = details.prerelease || this.#current?.prerelease === true;
        const json = {
            // Without its tag, an edited draft can lose it.
            tag_name: this.job.tag,
            target_commitish: (0,forge_tags/* movedTarget */.P)(this.#current, details),
            draft: false,
            prerelease,
            make_latest: String(details.latest && !prerelease),
            discussion_category_name: this.options['discussion-category'],
        };
        const reply = await this.api.send('PATCH', `/releases/${release.id}`, { json });
        const beaten = reply.status === 422 && /already_exists|immutable/.test(reply.text);
        if (beaten || reply.status === 404)
            throw new http_transient/* Collision */.F1(reply.summary);
        if (reply.status === 422 && reply.text.includes('target_commitish')) {
            throw reply.refusal(`Push the tag ${this.job.tag} first, then run again.`);
        }
        this.#current = this.api.take(reply);
    }
    /** A higher version that came out while ours was uploading gets the Latest mark back. */
    async #yieldLatest(listing) {
        const published = listing.filter((it) => !it.draft).map((it) => ({ ...it, tag: it.tag_name }));
        const [top] = (0,version/* stableReleases */._S)(published, this.job);
        if (!top || (0,version/* compareVersions */.Zy)(top.version, this.job.version) <= 0)
            return;
        const id = published.find(({ tag }) => tag === top.tag)?.id ?? 0;
        const json = { make_latest: 'true' };
        this.api.take(await this.api.send('PATCH', `/releases/${id}`, { json, repeatable: true }));
    }
    /** A lost reply or a second job leaves drafts with our own words and files. A person's draft stays. */
    async #removeStrayDrafts(kept, listed, details, ours) {
        const strays = new Set(this.#created);
        const names = new Set(ours.map(({ name }) => name));
        for (const { id, draft, tag_name, name, body, assets } of listed) {
            if (!draft || tag_name !== this.job.tag || String(id) === kept.id)
                continue;
            if (!assets.every((it) => names.has(it.name)))
                continue;
            if (name === details.title && (body ?? '') === (await this.#body(details)))
                strays.add(id);
        }
        strays.delete(Number(kept.id));
        for (const id of strays) {
            // The listing may be behind, and a published release must never go.
            if ((await this.api.find(`/releases/${id}`))?.draft !== true)
                continue;
            await this.api.remove(`/releases/${id}`);
        }
    }
    /** The published release, else the oldest draft, so that all jobs agree on one. */
    #choose(releases) {
        return releases
            .filter((it) => it.tag_name === this.job.tag)
            .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
    }
    async #assetsOf(json) {
        if (json.assets.length < SURELY_WHOLE)
            return json.assets;
        return this.api.list(`/releases/${json.id}/assets`);
    }
    #adopt(json, assets) {
        const { serverUrl, repository } = this.api.address;
        this.#current = json;
        this.#assetIds = new Set(assets.map(({ id }) => String(id)));
        return {
            id: String(json.id),
            // A draft's own URL holds "untagged-", and dies when it is published.
            url: `${serverUrl}/${repository}/releases/tag/${(0,paths/* encodePath */.O0)(this.job.tag)}`,
            public: !json.draft,
            immutable: json.immutable === true,
            assets: assets.map((it) => toStoredAsset(this.api, it)),
        };
    }
    #generateNotes(commit) {
        const json = { tag_name: this.job.tag, target_commitish: commit };
        return this.api.send('POST', '/releases/generate-notes', { json, repeatable: true });
    }
    /** Generated notes are fetched first, since they count towards the limit. */
    async #body(details) {
        if (this.#notes !== undefined)
            return this.#notes;
        const generated = details.generateNotes
            ? this.api.take(await this.#generateNotes(details.commit)).body
            : '';
        const whole = [details.notes, generated].filter(Boolean).join('\n\n');
        const { text, problem } = (0,notes/* fitNotes */.N)(whole, limits/* NOTES */.Y6, 'GitHub');
        if (problem)
            this.access.findings.add(problem);
        return (this.#notes = text);
    }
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
