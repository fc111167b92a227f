export const id = 8742;
export const ids = [8742];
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

/***/ 38742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GiteaClient: () => (/* binding */ GiteaClient)
});

// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/release/notes.ts + 1 modules
var notes = __webpack_require__(82292);
// EXTERNAL MODULE: ./src/destinations/forge-tags.ts
var forge_tags = __webpack_require__(41646);
// EXTERNAL MODULE: ./src/io/http/client.ts + 2 modules
var client = __webpack_require__(97144);
// EXTERNAL MODULE: ./src/destinations/forge-api.ts
var forge_api = __webpack_require__(65315);
;// CONCATENATED MODULE: ./src/destinations/gitea/api.ts



/** Gitea gives at most 50 items a page. The bound only ends a listing that never would. */
const PAGING = { sizeKey: 'limit', size: 50, mostPages: 2000 };
const permissionRemedy = ({ repository }) => `Set GITEA_TOKEN to a token with the write:repository scope, of a user who may write to ${repository}. A job's own token writes only to its own repository.`;
function openApi(address, options, access) {
    const { label, serverUrl, apiUrl, repository } = address;
    const token = access.secrets('GITEA_TOKEN', serverUrl);
    if (token === undefined) {
        const message = `There is no token for ${label}`;
        if (access.writes)
            throw (0,io_findings/* refusal */.x5)(`${message}.`, permissionRemedy(address), options.at());
        access.findings.add((0,io_findings/* warning */.$e)(`${message}, so drafts cannot be seen.`, 'Set GITEA_TOKEN.'));
    }
    const account = token && {
        url: apiUrl,
        headers: { authorization: `token ${token}` },
        allowHttp: options['allow-http'],
    };
    return new forge_api/* ForgeApi */.k(new client/* Client */.K(access.network, 'Gitea', account || undefined), {
        base: `${apiUrl}/repos/${repository}`,
        accept: 'application/json',
        paging: PAGING,
        remedies: {
            401: 'The token is wrong or has expired; set GITEA_TOKEN to a valid one.',
            403: permissionRemedy(address),
            404: `Check that ${repository} exists at ${serverUrl}, that its releases are turned on, and that the token may read it.`,
        },
    });
}

// EXTERNAL MODULE: ./src/io/http/multipart.ts
var multipart = __webpack_require__(68085);
;// CONCATENATED MODULE: ./src/destinations/gitea/attachments.ts


const SIZE_REMEDY = "Split the file, or have the server's [attachment] MAX_SIZE or [repository.release] FILE_MAX_SIZE raised, and any proxy's limit.";
function toStoredAsset(api, { apiUrl }, { id, name, size, uuid }) {
    // By name, only the first of two is served. The API's host is the one that gets the token.
    const url = `${apiUrl.replace(/\/api\/v1$/, '')}/attachments/${encodeURIComponent(uuid)}`;
    return {
        id: String(id),
        name,
        size,
        digests: {},
        download: (read) => api.download({ url }, read),
    };
}
/** As a form, since older servers do not take a raw body. */
async function attach(api, releaseId, { name, content }) {
    const form = (0,multipart/* multipartForm */.H)({}, { field: 'attachment', name: 'asset', bytes: content });
    const route = `/releases/${releaseId}/assets?name=${encodeURIComponent(name)}`;
    return judge(api, name, await api.send('POST', route, form));
}
async function renameAttachment(api, route, name) {
    judge(api, name, await api.send('PATCH', route, { json: { name } }));
}
function judge(api, name, reply) {
    if (reply.status === 404)
        throw new http_transient/* Collision */.F1(reply.summary);
    if (reply.status === 413)
        throw reply.refusal(`${name} is too large. ${SIZE_REMEDY}`);
    if (!reply.ok && /extension|type is not allowed/i.test(reply.reason)) {
        throw reply.refusal(`Leave ${name} out, or have its type added to the server's [repository.release] ALLOWED_TYPES.`);
    }
    return api.take(reply);
}

// EXTERNAL MODULE: ./src/destinations/feed-branch.ts
var feed_branch = __webpack_require__(96946);
;// CONCATENATED MODULE: ./src/destinations/gitea/feed-branch.ts



const LOST_RACE = /does not match|already exists|does not exist|out of date/i;
const pushRemedy = (branch) => `Give the token the write:repository scope, and let its user push to ${branch} in the repository's branch protection.`;
async function openFeedBranch(api, branch) {
    const found = await api.find(`/branches/${(0,paths/* encodePath */.O0)(branch)}`);
    // The flag goes by a user's access, and a job's token has no user. Protection binds it too.
    const barred = found?.protected === true && found.user_can_push === false;
    const head = found && { commit: found.commit.id, canPush: !barred };
    return new feed_branch/* FeedBranch */.Z(api, head, {
        raw: (path, commit) => `/raw/${(0,paths/* encodePath */.O0)(path)}?ref=${commit}`,
        guard: async (path, commit) => (await api.find(`/contents/${(0,paths/* encodePath */.O0)(path)}?ref=${commit}`))?.sha,
        async defaultBranch() {
            const name = (await api.get('')).default_branch;
            const { commit } = await api.get(`/branches/${(0,paths/* encodePath */.O0)(name)}`);
            return { branch: name, commit: commit.id };
        },
        async commit(changes, message, start) {
            const request = (0,feed_branch/* commitRequest */.L)({ message, branch: start?.branch ?? branch, new_branch: start && branch }, 'files', changes.map(({ path, content, guard }) => [
                { operation: guard ? 'update' : 'create', path, sha: guard },
                content,
            ]));
            const reply = await api.send('POST', '/contents', request);
            if (reply.ok)
                return;
            if (reply.status === 404 || reply.status === 409 || LOST_RACE.test(reply.reason)) {
                throw new http_transient/* Collision */.F1(`Another commit has reached the branch ${branch} (${reply.reason})`);
            }
            throw reply.status === 403 ? reply.refusal(pushRemedy(branch)) : api.refusal(reply);
        },
    });
}

// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
;// CONCATENATED MODULE: ./src/destinations/gitea/preflight.ts





/** What the server says beforehand about these uploads. */
async function checkServer(api, address, uploads, needsPermission) {
    const { label, apiUrl } = address;
    const [repository, reply] = await Promise.all([
        api.get(''),
        api.send('GET', '', { url: `${apiUrl}/settings/attachment` }),
    ]);
    const findings = [];
    if (repository.empty) {
        findings.push((0,io_findings/* error */.z3)(`${label} is empty, so it cannot have a release.`, 'Push a commit first.'));
    }
    if (repository.archived)
        findings.push((0,io_findings/* error */.z3)(`${label} is archived.`, 'Unarchive it first.'));
    if (needsPermission && repository.permissions?.push === false) {
        findings.push((0,io_findings/* error */.z3)(`The token may not write to ${label}.`, permissionRemedy(address)));
    }
    // A token that is bound to one repository may be refused the settings.
    if (!reply.ok)
        return findings;
    const settings = reply.json();
    if (!settings.enabled) {
        const remedy = "Have [attachment] ENABLED turned on in the server's settings.";
        findings.push((0,io_findings/* error */.z3)(`The server of ${label} takes no attachments.`, remedy));
    }
    // Only a warning: some versions do not apply this limit to releases.
    const most = settings.max_size * limits/* MIB */.D6;
    for (const { name, content, place } of uploads) {
        if (!(most > 0 && content.size > most))
            continue;
        const message = `${name} is ${(0,wording/* formatSize */.Xq)(content.size)}, and ${label} may refuse attachments over ${(0,wording/* formatSize */.Xq)(most)}.`;
        findings.push((0,io_findings/* warning */.$e)(message, SIZE_REMEDY, place));
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/destinations/gitea/client.ts









/** The API states no limit. Notes lie in a TEXT column, which holds this much on MySQL. */
const NOTES = { most: 65_535, unit: 'bytes' };
class GiteaClient {
    address;
    options;
    job;
    access;
    /** Many servers are small, and keep their records in SQLite. */
    concurrency = 4;
    #api;
    #current;
    #listing;
    #feedBranch;
    constructor(address, options, job, access) {
        this.address = address;
        this.options = options;
        this.job = job;
        this.access = access;
        this.#api = openApi(address, options, access);
    }
    async find() {
        const { tag } = this.job;
        const [json, listing] = await Promise.all([
            this.#api.find(`/releases/tags/${encodeURIComponent(tag)}`),
            this.#api.list('/releases'),
        ]);
        if (json && json.tag_name !== tag) {
            throw (0,io_findings/* refusal */.x5)(`${this.address.label} has a release for ${json.tag_name}, and cannot tell that tag from ${tag}.`, 'Use a tag that differs in more than letter case.');
        }
        [this.#current, this.#listing] = [json, listing];
        return json && this.#adopt(json);
    }
    async history(fresh) {
        const known = fresh ? undefined : this.#listing;
        const listing = known ?? (await this.#api.list('/releases'));
        // The listing goes by date, as Latest does.
        const latest = listing.find(({ draft, prerelease }) => !draft && !prerelease);
        return listing
            .filter(({ draft }) => !draft)
            .map((json) => ({
            tag: json.tag_name,
            prerelease: json.prerelease,
            latest: json === latest,
            since: Date.parse(json.published_at ?? '') || undefined,
            asset: (name) => Promise.resolve(this.#assetsOf(json).find((it) => it.name === name)),
        }));
    }
    /** Alone, a missing permission shows at the first write, which then has no effect. */
    async preflight(uploads, alone, details) {
        const { writes, findings } = this.access;
        if (writes && this.#feedBranch?.outdated && this.#feedBranch.head?.canPush === false) {
            const branch = this.options['feed-branch'] ?? '';
            const message = `The token may not push to the branch ${branch} of ${this.address.label}.`;
            throw (0,io_findings/* refusal */.x5)(message, pushRemedy(branch), this.options.at('feed-branch'));
        }
        if (uploads.length === 0)
            return;
        const found = await checkServer(this.#api, this.address, uploads, writes && !alone);
        if (writes &&
            details.commit !== undefined &&
            !details.draft &&
            this.#current?.draft !== false) {
            const { tag } = this.job;
            const routes = [`/tags/${(0,paths/* encodePath */.O0)(tag)}`, `/git/commits/${details.commit}`];
            if (await this.#api.lacks(routes))
                found.push((0,forge_tags/* noTag */.e)(this.address.label, tag));
        }
        if (found.some(io_findings/* isError */.bJ))
            throw new io_findings/* Refusal */.P_(found);
        findings.add(found);
    }
    async create(details) {
        const { text, problem } = (0,notes/* fitNotes */.N)(details.notes, NOTES, 'Gitea');
        if (problem)
            this.access.findings.add(problem);
        const json = {
            tag_name: this.job.tag,
            target_commitish: details.commit,
            name: details.title,
            body: text,
            draft: true,
            prerelease: details.prerelease,
        };
        return this.#write('POST', '/releases', json);
    }
    async upload(release, asset) {
        return toStoredAsset(this.#api, this.address, await attach(this.#api, release.id, asset));
    }
    rename(release, asset, name) {
        return renameAttachment(this.#api, `/releases/${release.id}/assets/${asset.id}`, name);
    }
    remove(release, asset) {
        return this.#api.remove(`/releases/${release.id}/assets/${asset.id}`);
    }
    async refresh(release) {
        const json = await this.#api.find(`/releases/${release.id}`);
        if (!json)
            throw new http_transient/* Collision */.F1('The release on Gitea has been removed', 0);
        return this.#adopt(json);
    }
    async finish(release, details) {
        if (release.public || details.draft)
            return release;
        const prerelease = details.prerelease || this.#current?.prerelease === true;
        const json = {
            draft: false,
            prerelease,
            target_commitish: (0,forge_tags/* movedTarget */.P)(this.#current, details),
        };
        const published = await this.#write('PATCH', `/releases/${release.id}`, json, release);
        if (!details.latest && !prerelease) {
            this.access.findings.add((0,io_findings/* warning */.$e)(`${this.address.label} shows ${this.job.tag} as Latest although a higher version is out, since it goes by date.`, 'To keep the mark on the higher version, make this release a prerelease.'));
        }
        return published;
    }
    async openFeeds() {
        return (this.#feedBranch = await openFeedBranch(this.#api, this.options['feed-branch'] ?? ''));
    }
    async #write(method, route, json, existing) {
        const reply = await this.#api.send(method, route, { json });
        if (reply.status === 409)
            throw new http_transient/* Collision */.F1(reply.summary);
        if (reply.status === 404) {
            // The same answer is given for a draft that has gone and for an unknown commit.
            if (existing)
                await this.refresh(existing);
            throw reply.refusal(`Push the tag ${this.job.tag} first, then run again.`);
        }
        if (reply.status === 422 && /protected/i.test(reply.reason)) {
            throw reply.refusal(`Allow the token's user in the tag protection for ${this.job.tag}.`);
        }
        return this.#adopt(this.#api.take(reply));
    }
    /** Oldest first: of several with one name, that one is served. */
    #assetsOf(json) {
        return (json.assets ?? [])
            .toSorted((a, b) => a.id - b.id)
            .map((it) => toStoredAsset(this.#api, this.address, it));
    }
    #adopt(json) {
        const { serverUrl, repository } = this.address;
        this.#current = json;
        return {
            id: String(json.id),
            url: `${serverUrl}/${repository}/releases/tag/${(0,paths/* encodePath */.O0)(this.job.tag)}`,
            public: !json.draft,
            assets: this.#assetsOf(json),
        };
    }
}


/***/ }),

/***/ 68085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ multipartForm)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42931);


/** A streamed form with one file. Names and values are our own, so they need no escaping. */
function multipartForm(fields, file) {
    const boundary = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    const part = (name) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
    return {
        headers: { 'content-type': `multipart/form-data; boundary=${boundary}` },
        body: (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .joinBytes */ .mE)([
            ...Object.entries(fields).map(([name, value]) => `${part(name)}\r\n\r\n${value}\r\n`),
            `${part(file.field)}; filename="${file.name}"\r\nContent-Type: application/octet-stream\r\n\r\n`,
            file.bytes,
            `\r\n--${boundary}--\r\n`,
        ]),
    };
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
