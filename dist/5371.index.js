export const id = 5371;
export const ids = [5371];
export const modules = {

/***/ 96946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ commitRequest),
/* harmony export */   Z: () => (/* binding */ FeedBranch)
/* harmony export */ });
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(606);
/* harmony import */ var _io_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42931);
/* harmony import */ var _io_digests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80917);



const LOOKUPS_AT_ONCE = 4;
/** A feed branch at one commit. With no `head`, the branch does not exist yet. */
class FeedBranch {
    api;
    head;
    routes;
    /** What has been read, by path. Undefined marks a file that is not there. */
    #seen = new Map();
    #outdated = false;
    constructor(api, head, routes) {
        this.api = api;
        this.head = head;
        this.routes = routes;
    }
    /** Whether a file was asked for that the branch lacks, so that a commit is due. */
    get outdated() {
        return this.#outdated;
    }
    read = async (path) => {
        this.#seen.set(path, await this.#fetch(path, (chunks) => (0,_io_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .collectManifest */ .YP)(path, chunks)));
        return this.#seen.get(path);
    };
    async holds(path, content) {
        const held = await this.#compare(path, content);
        if (!held)
            this.#outdated = true;
        return held;
    }
    async commit(files, message) {
        const base = this.head ?? (await this.routes.defaultBranch());
        const start = 'branch' in base ? base : undefined;
        const change = async ([path, content]) => {
            // A new branch inherits the default branch's files, which may include the feed.
            const absent = !start && this.#seen.has(path) && !this.#seen.get(path);
            const guard = absent ? undefined : await this.routes.guard(path, base.commit);
            return { path, content, guard };
        };
        const changes = await (0,p_map__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .Ay)(files, change, { concurrency: LOOKUPS_AT_ONCE });
        await this.routes.commit(changes, message, start);
    }
    async #compare(path, content) {
        if (this.#seen.has(path))
            return (await this.#seen.get(path)?.equals(content)) ?? false;
        const measured = await this.#fetch(path, (chunks) => (0,_io_digests_js__WEBPACK_IMPORTED_MODULE_1__/* .measure */ .xP)(chunks, ['sha256']));
        if (!measured)
            this.#seen.set(path, undefined);
        return measured !== undefined && content.matches(measured);
    }
    async #fetch(path, read) {
        if (!this.head)
            return undefined;
        const url = this.api.url(this.routes.raw(path, this.head.commit));
        const { reply, value } = await this.api.client.download({ url }, read);
        if (!reply.ok && reply.status !== 404)
            throw this.api.refusal(reply);
        return value;
    }
}
/** A JSON request of `fields` and a list of files, each with its `content` streamed as base64. */
function commitRequest(fields, listKey, files) {
    const opened = (object) => JSON.stringify(object).slice(0, -1);
    const items = files.flatMap(([about, content], index) => [
        `${index > 0 ? ',' : ''}${opened(about)},"content":"`,
        (0,_io_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBase64 */ .nk)(content),
        '"}',
    ]);
    const body = (0,_io_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .joinBytes */ .mE)([`${opened(fields)},"${listKey}":[`, ...items, ']}']);
    return { body, headers: { 'content-type': 'application/json' } };
}


/***/ }),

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

/***/ 95371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitlabClient: () => (/* binding */ GitlabClient)
});

// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/notes.ts + 1 modules
var notes = __webpack_require__(82292);
// EXTERNAL MODULE: ./src/release/release.ts
var release_release = __webpack_require__(46672);
// EXTERNAL MODULE: ./src/release/version.ts
var version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/io/http/client.ts + 2 modules
var client = __webpack_require__(97144);
// EXTERNAL MODULE: ./src/destinations/forge-api.ts
var forge_api = __webpack_require__(65315);
;// CONCATENATED MODULE: ./src/destinations/gitlab/api.ts



/** GitLab gives at most 100 items a page. The bound only ends a listing that never would. */
const PAGING = { sizeKey: 'per_page', size: 100, mostPages: 1000 };
const permissionRemedy = ({ repository }) => `The token's user needs the Developer role on ${repository}, and Maintainer to remove a package file. GITLAB_TOKEN needs the api scope; another project's CI_JOB_TOKEN must be on its job token allowlist.`;
class GitlabApi extends forge_api/* ForgeApi */.k {
    address;
    /** Whether GITLAB_TOKEN is in use. A job's token cannot commit, or read the project's settings. */
    personal;
    constructor(address, options, access) {
        const { label, serverUrl, apiUrl, repository } = address;
        const personal = access.secrets('GITLAB_TOKEN', serverUrl);
        const token = personal ?? access.secrets('CI_JOB_TOKEN', serverUrl);
        if (token === undefined && access.writes) {
            const remedy = "Set GITLAB_TOKEN to a token with the api scope. CI_JOB_TOKEN serves on the job's own server alone.";
            throw (0,io_findings/* refusal */.x5)(`There is no token for ${label}.`, remedy, options.at());
        }
        const account = token && {
            url: apiUrl,
            headers: { [personal ? 'private-token' : 'job-token']: token },
            allowHttp: options['allow-http'],
        };
        super(new client/* Client */.K(access.network, 'GitLab', account || undefined), {
            base: `${apiUrl}/projects/${encodeURIComponent(repository)}`,
            accept: 'application/json',
            paging: PAGING,
            remedies: {
                401: 'The token is wrong or has expired; set GITLAB_TOKEN to a valid one. CI_JOB_TOKEN ends with its job.',
                403: permissionRemedy(address),
                404: `Check that ${repository} exists at ${serverUrl}, and that the token may read it. Another project's CI_JOB_TOKEN must be on its job token allowlist.`,
            },
        });
        this.address = address;
        this.personal = personal !== undefined;
    }
}

// EXTERNAL MODULE: ./src/destinations/feed-branch.ts
var feed_branch = __webpack_require__(96946);
;// CONCATENATED MODULE: ./src/destinations/gitlab/feed-branch.ts


const LOST_RACE = /already exists|has changed|doesn't exist|on a branch|could not update/i;
const pushRemedy = (branch) => `Give GITLAB_TOKEN the api scope, and let its user push to ${branch} in the project's protected branches.`;
const fileRoute = (path) => `/repository/files/${encodeURIComponent(path)}`;
/** Reads by the routes that a job's token opens, so that only a commit needs GITLAB_TOKEN. */
async function openFeedBranch(api, branch) {
    const similar = await api.list(`/repository/branches?search=${encodeURIComponent(branch)}`);
    const found = similar.find(({ name }) => name === branch);
    const head = found && { commit: found.commit.id, canPush: found.can_push !== false };
    return new feed_branch/* FeedBranch */.Z(api, head, {
        raw: (path, commit) => `${fileRoute(path)}/raw?ref=${commit}`,
        async guard(path, commit) {
            const reply = await api.send('HEAD', `${fileRoute(path)}?ref=${commit}`);
            if (reply.status === 404)
                return undefined;
            if (!reply.ok)
                throw api.refusal(reply);
            const id = reply.headers['x-gitlab-last-commit-id'];
            if (typeof id === 'string')
                return id;
            throw reply.refusal("It lacks X-Gitlab-Last-Commit-Id; let the server's proxy pass that on.");
        },
        async defaultBranch() {
            const name = (await api.get('')).default_branch;
            const route = `/repository/branches/${encodeURIComponent(name)}`;
            return { branch: name, commit: (await api.get(route)).commit.id };
        },
        async commit(changes, message, start) {
            const request = (0,feed_branch/* commitRequest */.L)({ branch, commit_message: message, start_sha: start?.commit }, 'actions', changes.map(({ path, content, guard }) => [
                {
                    action: guard ? 'update' : 'create',
                    file_path: path,
                    encoding: 'base64',
                    last_commit_id: start ? undefined : guard,
                },
                content,
            ]));
            const reply = await api.send('POST', '/repository/commits', request);
            if (reply.ok)
                return;
            if (reply.status === 400 && LOST_RACE.test(reply.reason)) {
                throw new http_transient/* Collision */.F1(`Another commit has reached the branch ${branch} (${reply.reason})`);
            }
            const forbidden = reply.status === 403 || /not allowed to push/i.test(reply.reason);
            throw forbidden ? reply.refusal(pushRemedy(branch)) : api.refusal(reply);
        },
    });
}

// EXTERNAL MODULE: ./src/destinations/gitlab/limits.ts
var limits = __webpack_require__(64233);
;// CONCATENATED MODULE: ./src/destinations/gitlab/links.ts


const releaseRoute = (tag) => `/releases/${encodeURIComponent(tag)}`;
/** The part after `downloads/` in the link's permanent address. */
function pathOf({ url, direct_asset_url: direct = url }) {
    return direct === url ? undefined : /\/releases\/[^/]+\/downloads\/+(.+)$/.exec(direct)?.[1];
}
/** The asset that a link stands for. Its `name` may be a caption. */
const assetNameOf = (link) => pathOf(link) ?? link.name;
function newLink(name, url) {
    return { name, url, direct_asset_path: `/${name}`, link_type: 'package' };
}
/** What a link leads to, wherever that is. The token goes along on its own server alone. */
function linkedAsset(api, tag, link) {
    return {
        // The route that removes it.
        id: `${releaseRoute(tag)}/assets/links/${link.id}`,
        name: assetNameOf(link),
        size: undefined,
        digests: {},
        async download(read) {
            const remedy = `Mend or remove the link ${link.name} of the release ${tag}, then run again.`;
            if (!/^https?:/i.test(link.url) || !URL.canParse(link.url)) {
                throw (0,io_findings/* refusal */.x5)(`A link at ${api.address.label} is no web address.`, remedy);
            }
            const { reply, value } = await api.client.download({ url: link.url }, read);
            if (!reply.ok)
                throw reply.refusal(remedy);
            return value;
        },
    };
}
/** Link names are unique in a release, so one that stands for something else is in the way. */
function* blockedNames(label, others, assets) {
    const taken = new Set(others.map(({ name }) => name));
    for (const { name, place } of assets.filter((it) => taken.has(it.name))) {
        const message = `The release at ${label} has a link named ${name} that is not this file's download.`;
        yield (0,io_findings/* error */.z3)(message, 'Rename or remove that link.', place);
    }
}
/** Adds a link, or changes the one with this `id`. */
async function writeLink(api, tag, json, id) {
    const route = `${releaseRoute(tag)}/assets/links`;
    const reply = await (id === undefined
        ? api.send('POST', route, { json })
        : api.send('PUT', `${route}/${id}`, { json }));
    if (reply.status === 404 || (reply.status === 400 && reply.text.includes('already been taken'))) {
        throw new http_transient/* Collision */.F1(reply.summary);
    }
    api.take(reply);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/destinations/gitlab/package.ts




/** The tag, where the registry takes it. Else a digest keeps `cli/v1` apart from `cli-v1`. */
function packageVersion(tag) {
    const plain = tag.replace(/[^\w.+-]+/g, '-');
    if (plain === tag)
        return tag;
    return `${plain}-${(0,external_node_crypto_.createHash)('sha256').update(tag).digest('hex').slice(0, 8)}`;
}
/** The generic package that holds one release's files. */
class Package {
    api;
    /** False once the server has shown that its group forbids a second file of one name. */
    takesDuplicates = true;
    #name;
    #version;
    #exists = false;
    #firstUpload;
    constructor(api, { name, tag }) {
        this.api = api;
        this.#name = (0,limits/* storedName */.Rs)(name);
        this.#version = packageVersion(tag);
    }
    url(name) {
        return this.api.url(this.#route(name));
    }
    /** Whether a link leads to this file. It may name the project by its path or by its number. */
    serves(link, name) {
        const { apiUrl, serverUrl, repository } = this.api.address;
        const [, root, project = '', route] = /^(.*)\/projects\/([^/]+)(\/.*)$/.exec(unescaped(link)) ?? [];
        const byNumber = [project, repository].filter((it) => /^\d+$/.test(it)).length === 1;
        return ((root === apiUrl || root === `${serverUrl}/api/v4`) &&
            (byNumber || project.toLowerCase() === encodeURIComponent(repository).toLowerCase()) &&
            route === unescaped(this.#route(name)));
    }
    /** Newest first: of several with one name, that one is served. */
    async files() {
        const files = [];
        const packages = await this.#packages();
        for (const { id } of packages) {
            files.push(...(await this.api.list(`/packages/${id}/package_files`)));
        }
        this.#exists = packages.length > 0;
        return files.sort((a, b) => b.id - a.id).map((it) => this.#toStoredAsset(it));
    }
    /** Uploads that start a package together can fail, so the others wait for the first. */
    async upload(asset) {
        if (!this.#exists && !this.#firstUpload) {
            this.#firstUpload = this.#put(asset).finally(() => (this.#firstUpload = undefined));
            return this.#firstUpload;
        }
        await this.#firstUpload;
        return this.#put(asset);
    }
    async #put({ name, content }) {
        const reply = await this.api.send('PUT', `${this.#route(name)}?select=package_file`, {
            body: content,
            headers: { 'content-type': 'application/octet-stream' },
        });
        if (reply.status === 400 && /duplicate/i.test(reply.reason)) {
            this.takesDuplicates = false;
            throw new http_transient/* Collision */.F1(reply.summary, 0);
        }
        if (reply.status === 413 || (!reply.ok && /too large/i.test(reply.reason))) {
            throw reply.refusal(limits/* SIZE_REMEDY */.nr);
        }
        const json = this.api.take(reply);
        this.#exists = true;
        if ('package_id' in json)
            return this.#toStoredAsset(json);
        // Older servers do not describe what they have stored.
        const listed = (await this.files()).find((it) => it.name === name);
        if (!listed)
            throw new http_transient/* Transient */.Rc(`GitLab does not list ${name} after its upload`);
        return listed;
    }
    async #packages() {
        const query = new URLSearchParams({
            package_type: 'generic',
            package_name: this.#name,
            package_version: this.#version,
        });
        try {
            const found = await this.api.list(`/packages?${query.toString()}`);
            // The name is only a search term.
            return found.filter((it) => it.name === this.#name && it.version === this.#version);
        }
        catch (thrown) {
            if (!(thrown instanceof io_findings/* Refusal */.P_) || !thrown.message.includes(' answered 403'))
                throw thrown;
            const first = "Check that the package registry is turned on in the project's settings.";
            throw new io_findings/* Refusal */.P_(thrown.findings.map((it) => ({ ...it, remedy: `${first} ${it.remedy}` })));
        }
    }
    #route(name) {
        const segments = [this.#name, this.#version, name].map(encodeURIComponent);
        return `/packages/generic/${segments.join('/')}`;
    }
    #toStoredAsset(json) {
        return {
            // The route that removes it.
            id: `/packages/${json.package_id}/package_files/${json.id}`,
            name: json.file_name,
            size: json.size,
            digests: json.file_sha256 ? { sha256: json.file_sha256 } : {},
            download: (read) => this.api.download({ url: this.url(json.file_name) }, read),
        };
    }
}
/** Tools differ in whether they escape these two. */
const unescaped = (url) => url.replace(/%2E/gi, '.').replace(/%2B/gi, '+');

// EXTERNAL MODULE: ./src/destinations/forge-tags.ts
var forge_tags = __webpack_require__(41646);
;// CONCATENATED MODULE: ./src/destinations/gitlab/preflight.ts




const DEVELOPER = 30;
/** A run that has nothing to commit needs no more than the job's token. A dry run only warns. */
function* checkFeedBranch(api, options, feedBranch, writes) {
    const branch = options['feed-branch'];
    if (branch === undefined || !feedBranch?.outdated)
        return;
    const report = writes ? io_findings/* error */.z3 : io_findings/* warning */.$e;
    const where = `the branch ${branch} of ${api.address.label}`;
    if (!api.personal) {
        yield report(`A commit to ${where} needs GITLAB_TOKEN, since CI_JOB_TOKEN cannot commit.`, 'Set GITLAB_TOKEN to a token with the api scope; or remove feed-branch, to attach feeds to the release.', options.at('feed-branch'));
    }
    else if (feedBranch.head?.canPush === false) {
        yield report(`The token may not push to ${where}.`, pushRemedy(branch), options.at('feed-branch'));
    }
}
/** Without the tag or its commit, the uploads could never become a release. A dry run only warns. */
async function checkTag(api, tag, commit, writes) {
    const routes = [`/repository/tags/${encodeURIComponent(tag)}`];
    if (commit !== undefined)
        routes.push(`/repository/commits/${commit}`);
    if (!(await api.lacks(routes)))
        return [];
    return [{ ...(0,forge_tags/* noTag */.e)(api.address.label, tag), severity: writes ? 'error' : 'warning' }];
}
/** No route tells what a job's token may do, and an administrator needs no membership. */
async function checkRole(api) {
    if (!api.personal)
        return [];
    const { permissions = {} } = await api.get('');
    const levels = Object.values(permissions).flatMap((it) => it?.access_level ?? []);
    if (levels.length === 0 || Math.max(...levels) >= DEVELOPER)
        return [];
    return [(0,io_findings/* error */.z3)(`The token may not write to ${api.address.label}.`, permissionRemedy(api.address))];
}

;// CONCATENATED MODULE: ./src/destinations/gitlab/client.ts












/** GitLab has no drafts. Package files that no release links to take their place. */
class GitlabClient {
    address;
    options;
    job;
    access;
    concurrency = 8;
    #api;
    #package;
    #listing;
    #feedBranch;
    #exists = false;
    #fileNames = new Set();
    /** The release's links that stand for files, by asset name; and all its links. */
    #downloads = new Map();
    #links = [];
    /** Names that this run has uploaded, or tried to. Their links are to lead to the package. */
    #sent = new Set();
    constructor(address, options, job, access) {
        this.address = address;
        this.options = options;
        this.job = job;
        this.access = access;
        this.#api = new GitlabApi(address, options, access);
        this.#package = new Package(this.#api, job);
    }
    get overwrites() {
        return this.#package.takesDuplicates;
    }
    async find(names) {
        this.#fileNames = new Set(names);
        const [release, listing] = await Promise.all([
            this.refresh(),
            this.#api.list('/releases'),
        ]);
        this.#listing = listing;
        return release.public || release.assets.length > 0 ? release : undefined;
    }
    async history(fresh) {
        const known = fresh ? undefined : this.#listing;
        const listing = known ?? (await this.#api.list('/releases'));
        return listing.map(({ tag_name: tag, created_at, assets: { links = [] } }, index) => ({
            tag,
            prerelease: false,
            // The listing goes by release date, as Latest does.
            latest: index === 0,
            since: Date.parse(created_at ?? '') || undefined,
            asset: (name) => {
                const link = links.find((it) => assetNameOf(it) === name);
                return Promise.resolve(link && linkedAsset(this.#api, tag, link));
            },
        }));
    }
    /** Alone, a missing role shows at the first write, which then has no effect. */
    async preflight(uploads, alone, { commit }) {
        const { writes } = this.access;
        this.#report([
            ...this.#blocked(uploads),
            ...(this.#exists ? [] : await checkTag(this.#api, this.job.tag, commit, writes)),
            ...checkFeedBranch(this.#api, this.options, this.#feedBranch, writes),
            ...(writes && !alone && uploads.length > 0 ? await checkRole(this.#api) : []),
        ]);
    }
    create() {
        return Promise.resolve(this.#describe(false, []));
    }
    upload(_release, asset) {
        this.#sent.add(asset.name);
        return this.#package.upload(asset);
    }
    remove(_release, asset) {
        return this.#api.remove(asset.id);
    }
    async refresh() {
        const { tag } = this.job;
        // In this order, a release that another job has just made is never seen without its files.
        const json = await this.#api.find(releaseRoute(tag));
        const files = await this.#package.files();
        this.#exists = json !== undefined;
        this.#links = json?.assets.links ?? [];
        this.#downloads = new Map(this.#links.filter((it) => this.#isDownload(it)).map((it) => [assetNameOf(it), it]));
        const replaced = new Set(files.map(({ name }) => name).filter((it) => this.#sent.has(it)));
        const elsewhere = [...this.#downloads]
            .filter(([name, { url }]) => !this.#package.serves(url, name) && !replaced.has(name))
            .map(([, link]) => linkedAsset(this.#api, tag, link));
        const shown = files
            .map((it) => ({ ...it, pending: json !== undefined && !this.#downloads.has(it.name) }))
            // A run that writes will add the missing link. To any other, the release lacks that file.
            .filter(({ pending }) => this.access.writes || !pending);
        return this.#describe(json !== undefined, [...elsewhere, ...shown]);
    }
    async finish(release, details, assets) {
        const ordered = release_release/* ROLES */.gg.flatMap((role) => assets.filter((it) => it.role === role));
        if (release.public)
            return { ...release, amended: await this.#addLinks(ordered) };
        await this.#publish(details, ordered);
        return { ...release, public: true };
    }
    async openFeeds() {
        return (this.#feedBranch = await openFeedBranch(this.#api, this.options['feed-branch'] ?? ''));
    }
    async #publish(details, assets) {
        const { tag } = this.job;
        const { text, problem } = (0,notes/* fitNotes */.N)(details.notes, limits/* NOTES */.Y6, 'GitLab');
        if (problem)
            this.access.findings.add(problem);
        const json = {
            tag_name: tag,
            ref: details.commit,
            name: details.title,
            description: text,
            released_at: await this.#releaseDate(details),
            assets: { links: assets.map(({ name }) => newLink(name, this.#package.url(name))) },
        };
        const reply = await this.#api.send('POST', '/releases', { json });
        if (reply.status === 409)
            throw new http_transient/* Collision */.F1(reply.summary);
        if (reply.status === 422)
            throw reply.refusal(`Push the tag ${tag} first, then run again.`);
        if (reply.status === 403) {
            throw reply.refusal(`The token's user needs the Developer role, and if ${tag} is a protected tag, the right to create it.`);
        }
        this.#api.take(reply);
    }
    /** Latest goes by date, so a backport or a prerelease is dated just before the highest version. */
    async #releaseDate(details) {
        // A version that came out during the uploads is on the first page.
        const recent = await this.#api.list('/releases', 1);
        const all = [...recent, ...(this.#listing ?? [])];
        const [top] = (0,version/* stableReleases */._S)(all.map(({ tag_name: tag }) => ({ tag, prerelease: false })), this.job);
        if (!top || (details.latest && (0,version/* compareVersions */.Zy)(top.version, this.job.version) <= 0))
            return;
        const highest = all.find((it) => it.tag_name === top.tag);
        if (!highest || highest.upcoming_release)
            return;
        return new Date(Date.parse(highest.released_at) - 1000).toISOString();
    }
    /** One at a time, so that a feed's link comes after those of the files that it names. */
    async #addLinks(assets) {
        this.#report([...this.#blocked(assets)]);
        const { tag } = this.job;
        let written = 0;
        for (const { name } of assets) {
            const link = this.#downloads.get(name);
            const wanted = newLink(name, this.#package.url(name));
            const moves = link && this.#sent.has(name) && !this.#package.serves(link.url, name);
            if (link && !moves && pathOf(link) !== undefined)
                continue;
            const change = link && {
                url: moves ? wanted.url : undefined,
                direct_asset_path: wanted.direct_asset_path,
            };
            await writeLink(this.#api, tag, change ?? wanted, link?.id);
            written++;
        }
        if (written > 0)
            this.access.network.say(`GitLab: linked ${(0,wording/* count */.U9)(written, 'file')} to ${tag}.`);
        return written > 0;
    }
    /** A release may also link to pages, which are no assets. */
    #isDownload(link) {
        const path = pathOf(link);
        if (path !== undefined)
            return !path.includes('/');
        return this.#fileNames.has(link.name) || link.url.includes('/packages/generic/');
    }
    #blocked(assets) {
        const unlinked = assets.filter(({ name }) => !this.#downloads.has(name));
        return blockedNames(this.address.label, this.#links, unlinked);
    }
    #report(findings) {
        if (findings.some(io_findings/* isError */.bJ))
            throw new io_findings/* Refusal */.P_(findings);
        this.access.findings.add(findings);
    }
    #describe(isPublic, assets) {
        // The API knows a release by its tag alone.
        return { id: this.job.tag, url: this.address.releaseUrl, public: isPublic, assets };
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
