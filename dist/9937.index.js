export const id = 9937;
export const ids = [9937];
export const modules = {

/***/ 99937:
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
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/notes.ts + 1 modules
var notes = __webpack_require__(82292);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/services/tuleap.ts
var tuleap = __webpack_require__(45291);
// EXTERNAL MODULE: ./src/io/http/client.ts + 2 modules
var client = __webpack_require__(97144);
;// CONCATENATED MODULE: ./src/destinations/tuleap/api.ts


/** A larger `limit` is an error. */
const PAGE_SIZE = 50;
/** Some errors have only the status text in `message`, and their reason in a field beside it. */
function summaryOf(reply) {
    try {
        const { error } = reply.json();
        const reason = (error?.i18n_error_message ?? error?.message)?.replace(/\.$/, '');
        return reason ? `${reply.request} answered ${reply.status} (${reason})` : reply.summary;
    }
    catch {
        return reply.summary;
    }
}
/** The REST routes of one server. */
class TuleapApi {
    options;
    client;
    constructor(label, options, access) {
        this.options = options;
        const key = access.secrets('TULEAP_ACCESS_KEY', options.url);
        if (key === undefined) {
            const message = `There is no access key for ${label}`;
            const remedy = 'Set TULEAP_ACCESS_KEY to a personal access key with the REST scope.';
            if (access.writes)
                throw (0,findings/* refusal */.x5)(`${message}.`, remedy, options.at());
            access.findings.add((0,findings/* warning */.$e)(`${message}, so only what is open to all can be seen.`, remedy));
        }
        const account = key && {
            url: options.url,
            headers: { 'x-auth-accesskey': key },
            allowHttp: options['allow-http'],
        };
        this.client = new client/* Client */.K(access.network, 'Tuleap', account || undefined);
    }
    /** An address that the server has named. The client keeps the key from any other origin. */
    resolve(href) {
        return new URL(href, this.options.url).href;
    }
    send(method, route, json) {
        const url = `${this.options.url}/api/${route}`;
        return this.client.request({ method, url, json, headers: { accept: 'application/json' } });
    }
    /** The JSON of a successful answer. Any other answer is a refusal that says what to do. */
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
    take(reply, remedyFor404) {
        if (!reply.ok)
            throw this.refusal(reply, reply.status === 404 ? remedyFor404 : undefined);
        return reply.json();
    }
    /** What we may not read is taken out after a page is cut, so only the total tells the end. */
    async pages(route, remedyFor404) {
        const pages = [];
        for (let offset = 0, total = 1; offset < total; offset += PAGE_SIZE) {
            const reply = await this.send('GET', `${route}?limit=${PAGE_SIZE}&offset=${offset}`);
            pages.push(this.take(reply, remedyFor404));
            total = Number(reply.headers['x-pagination-size']);
            if (Number.isNaN(total)) {
                const remedy = 'Let any proxy before the server pass that header on.';
                throw (0,findings/* refusal */.x5)(`${reply.request} answered without X-PAGINATION-SIZE.`, remedy);
            }
        }
        return pages;
    }
    refusal(reply, remedy) {
        const { project } = this.options;
        const remedies = {
            401: 'Set TULEAP_ACCESS_KEY to a key that has not expired and has the REST scope.',
            403: `The owner of TULEAP_ACCESS_KEY needs the permission "Files administrators" in ${project}, and the project must be active.`,
            404: "Check that url is the server's own address, without /api, and that its frs plugin is on.",
            413: 'Raise the limit on request bodies of the web server or proxy before Tuleap.',
        };
        const moved = reply.headers.location && 'Set url to the address that the server redirects to.';
        return (0,findings/* refusal */.x5)(`${summaryOf(reply)}.`, remedy ?? remedies[reply.status] ?? moved ?? 'Correct what it names, then run again.');
    }
}

;// CONCATENATED MODULE: ./src/destinations/tuleap/files.ts

function toStoredAsset(api, json) {
    const url = api.resolve(json.download_url);
    return {
        id: String(json.id),
        name: json.name,
        size: json.file_size,
        digests: json.computed_md5 ? { md5: json.computed_md5.toLowerCase() } : {},
        url,
        download: (read) => download(api, url, read),
    };
}
async function download(api, url, read) {
    // Followed blindly, a redirect would pass the sign-in page off as the file.
    let { reply, value } = await api.client.download({ url, redirects: 'none' }, read);
    const location = reply.ok ? undefined : reply.headers.location;
    if (location?.includes('/account/login')) {
        throw api.refusal(reply, 'Set TULEAP_ACCESS_KEY to the key of a user who may read the file.');
    }
    if (location)
        ({ reply, value } = await api.client.download({ url }, read));
    if (reply.status === 404)
        throw new http_transient/* Collision */.F1(reply.summary);
    if (!reply.ok)
        throw api.refusal(reply);
    return value;
}
async function removeFile(api, { id }) {
    const reply = await api.send('DELETE', `frs_files/${id}`);
    if (!reply.ok && reply.status !== 404)
        throw api.refusal(reply);
}

;// CONCATENATED MODULE: ./src/destinations/tuleap/releases.ts




const ENTITIES = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
    "'": '&#039;',
};
const escaped = (name) => name.replace(/[&<>"']/g, (it) => ENTITIES[it] ?? it);
/** The server looks for the escaped form of a name, so it lets these be created twice. */
const mayRepeat = (name) => escaped(name) !== name;
/** Of several with one name the oldest, so that all jobs agree on one. */
function named(items, name, nameOf) {
    const keys = [name, escaped(name)].map(tuleap/* tuleapNameKey */.c8);
    return items
        .filter((it) => keys.includes((0,tuleap/* tuleapNameKey */.c8)(nameOf(it))))
        .sort((a, b) => a.id - b.id)[0];
}
const HIDDEN = 'is hidden, or that the owner of TULEAP_ACCESS_KEY may not read';
/** The releases of one package. Neither can be deleted through the API, so both are sought first. */
class Releases {
    api;
    packageName;
    #projectId;
    #packageId;
    #crashes = 0;
    /** As last read. */
    listed;
    constructor(api, packageName) {
        this.api = api;
        this.packageName = packageName;
    }
    async list() {
        const id = await this.#findPackage();
        const route = `frs_packages/${id}/frs_release`;
        const pages = id === undefined ? [] : await this.api.pages(route);
        return (this.listed = pages.flatMap(({ collection }) => collection));
    }
    async find(name) {
        return named(await this.list(), name, (it) => it.name);
    }
    async read(id) {
        const reply = await this.api.send('GET', `frs_release/${id}`);
        if (reply.status === 404)
            throw new http_transient/* Collision */.F1('The release on Tuleap has been removed', 0);
        return this.api.take(reply);
    }
    /** Never hidden: no list shows a hidden release, so no rerun could find it. */
    async create(name, notes) {
        const packageId = this.#packageId ?? (await this.#createPackage());
        const json = { package_id: packageId, name, release_note: notes, status: 'active' };
        const holder = `${this.packageName} has a release ${(0,wording/* quote */.hD)(name)} that ${HIDDEN}`;
        const remedy = 'In the Files service, make it active and readable or rename it; then run again.';
        const reply = await this.api.send('POST', 'frs_release', json).catch((thrown) => {
            // The check for a taken name crashes, which only its persistence tells from a passing fault.
            const crashed = thrown instanceof http_transient/* Transient */.Rc && /answered 500\b/.test(thrown.message);
            if (!crashed || ++this.#crashes < http_transient/* TRIES */.Qm)
                throw thrown;
            throw (0,findings/* refusal */.x5)(`${thrown.message} on each of ${http_transient/* TRIES */.Qm} tries, as it does if ${holder}.`, remedy);
        });
        if (reply.status === 409) {
            if (await this.find(name))
                throw new http_transient/* Collision */.F1(`Another job has created ${name}`, 0);
            throw (0,findings/* refusal */.x5)(`On Tuleap, ${holder}.`, remedy);
        }
        const created = this.api.take(reply);
        if (mayRepeat(name) && (await this.find(name))?.id !== created.id) {
            throw new http_transient/* Collision */.F1(`Another job has created ${name} too`, 0);
        }
        return created;
    }
    async #createPackage() {
        const { api, packageName } = this;
        const json = { project_id: await this.#findProject(), label: packageName };
        const reply = await api.send('POST', 'frs_packages', json);
        if (reply.status !== 409) {
            const { id } = api.take(reply);
            if (!mayRepeat(packageName) || (await this.#findPackage()) === id) {
                return (this.#packageId = id);
            }
        }
        else if ((await this.#findPackage()) === undefined) {
            throw (0,findings/* refusal */.x5)(`On Tuleap, ${api.options.project} has a package ${(0,wording/* quote */.hD)(packageName)} that ${HIDDEN}.`, 'In the Files service, make it active and readable; or set package to another name.', api.options.at('package'));
        }
        throw new http_transient/* Collision */.F1(`Another job has created the package ${packageName}`, 0);
    }
    async #findPackage() {
        if (this.#packageId !== undefined)
            return this.#packageId;
        const pages = await this.api.pages(`projects/${await this.#findProject()}/frs_packages`, `Turn on the Files service in ${this.api.options.project}; the server needs its frs plugin.`);
        return (this.#packageId = named(pages.flat(), this.packageName, (it) => it.label)?.id);
    }
    async #findProject() {
        if (this.#projectId !== undefined)
            return this.#projectId;
        const { api } = this;
        const { project, url } = api.options;
        const query = encodeURIComponent(JSON.stringify({ shortname: project }));
        const reply = await api.send('GET', `projects?query=${query}`);
        if (!reply.ok)
            throw api.refusal(reply);
        const found = reply
            .list()
            .find(({ shortname }) => shortname.toLowerCase() === project.toLowerCase());
        if (found)
            return (this.#projectId = found.id);
        throw (0,findings/* refusal */.x5)(`${url} shows no project ${project}.`, 'Check its short name. If it is private, the owner of TULEAP_ACCESS_KEY must be a member.', api.options.at('project'));
    }
}

;// CONCATENATED MODULE: ./src/destinations/tuleap/tus.ts

function send(api, request) {
    const headers = { 'tus-resumable': '1.0.0', ...request.headers };
    return api.client.request({ ...request, headers, redirects: 'none' });
}
/** Undefined once it is complete, cancelled or expired, and for another user's. */
async function inspect(api, url) {
    const reply = await send(api, { method: 'HEAD', url });
    if (reply.status === 404)
        return undefined;
    if (!reply.ok)
        throw api.refusal(reply);
    const offset = Number(reply.headers['upload-offset']);
    if (Number.isNaN(offset))
        throw new http_transient/* Transient */.Rc(`${reply.summary} without Upload-Offset`);
    return { url, offset, length: Number(reply.headers['upload-length']) };
}
/** Sends all that the server lacks. */
function append(api, { url, offset }, bytes) {
    const headers = {
        'content-type': 'application/offset+octet-stream',
        'upload-offset': String(offset),
    };
    return send(api, { method: 'PATCH', url, headers, body: from(offset, bytes) });
}
async function cancel(api, url) {
    const reply = await send(api, { method: 'DELETE', url });
    if (reply.status === 423)
        throw new http_transient/* Transient */.Rc(reply.summary);
    if (!reply.ok && reply.status !== 404)
        throw api.refusal(reply);
}
/** The start is still read, since the file is hashed as it passes. */
function from(offset, bytes) {
    return {
        size: bytes.size - offset,
        async *chunks() {
            let position = 0;
            for await (const chunk of bytes.chunks()) {
                if (position + chunk.length > offset)
                    yield chunk.subarray(Math.max(0, offset - position));
                position += chunk.length;
            }
        },
    };
}

;// CONCATENATED MODULE: ./src/destinations/tuleap/uploads.ts





/** An upload that gains no byte for this long has no job behind it. */
const STILL_MS = 5000;
/** The server keeps its lock until it notices that a connection is dead; proxies take a minute. */
const LONGEST_LOCK_MS = 120_000;
/** How many of the server's latest uploads are searched for one of ours that holds a name. */
const UPLOADS_SEARCHED = 200;
/** Announced to learn the latest upload's number, and cancelled without a byte. */
const MARKER_NAME = 'waybill-marker';
const isTooLarge = (reply) => reply.status === 400 && /maximum .*size/i.test(reply.text);
const SIZE_REMEDY = "Ask the server's administrator to raise sys_max_size_upload.";
/** Sends files over tus, and remembers which unfinished uploads hold this run's bytes. */
class Uploads {
    api;
    releases;
    clock;
    /** The addresses of the uploads whose first bytes this run has sent. */
    #begun = new Set();
    /** By name, so that an upload which starts over does not count as getting further. */
    #furthest = new Map();
    #lockedSince = new Map();
    #searched = new Set();
    advances = 0;
    constructor(api, releases, clock) {
        this.api = api;
        this.releases = releases;
        this.clock = clock;
    }
    /** Has no effect: the server checks permission and size first, and then refuses the name. */
    async rehearse(releaseId, size) {
        const reply = await this.#post(releaseId, '?', size);
        if (isTooLarge(reply))
            throw this.api.refusal(reply, SIZE_REMEDY);
        if (reply.status === 401 || reply.status === 403)
            throw this.api.refusal(reply);
    }
    async send(releaseId, asset) {
        let pending = await this.#open(releaseId, asset);
        // An announcement of the same name and size gets the bytes of any earlier build with it.
        if (pending && this.#isForeign(pending)) {
            await this.#discard(pending, asset.name);
            pending = await this.#open(releaseId, asset);
        }
        if (!pending)
            return;
        if (this.#isForeign(pending))
            throw new http_transient/* Collision */.F1(`Another job is uploading ${asset.name}`);
        if (pending.offset > (this.#furthest.get(asset.name) ?? 0)) {
            this.#furthest.set(asset.name, pending.offset);
            this.advances++;
        }
        await this.#fill(pending, asset);
    }
    #isForeign({ url, offset }) {
        return offset > 0 && !this.#begun.has(url);
    }
    async #fill(pending, { name, content }) {
        const { url, offset } = pending;
        const resumed = this.#begun.has(url);
        // Before the request, since bytes may arrive although no reply does.
        this.#begun.add(url);
        const reply = await append(this.api, pending, content);
        if (!reply.ok && !resumed)
            this.#begun.delete(url);
        if (reply.status === 423) {
            const state = `${url} ${offset}`;
            const since = this.#lockedSince.get(state) ?? this.clock.now();
            this.#lockedSince.set(state, since);
            if (this.clock.now() - since < LONGEST_LOCK_MS) {
                throw new http_transient/* Busy */.yK(`Another request is still writing ${name} on Tuleap`, STILL_MS);
            }
            const remedy = `The upload of ${name} has been locked for ${(0,wording/* formatDuration */.a3)(LONGEST_LOCK_MS)}. Stop any other job that sends it, then run again.`;
            throw this.api.refusal(reply, remedy);
        }
        if (reply.status === 404 || reply.status === 409)
            throw new http_transient/* Collision */.F1(reply.summary);
        if (!reply.ok)
            throw this.api.refusal(reply);
        if (Number(reply.headers['upload-offset']) < content.size) {
            throw new http_transient/* Transient */.Rc(`Tuleap has taken only part of ${name}`);
        }
    }
    /** Undefined for an empty file, which exists as soon as it is announced. */
    async #open(releaseId, { name, content }) {
        let reply = await this.#post(releaseId, name, content.size);
        if (reply.status === 409) {
            await this.#freeName(releaseId, name, reply);
            reply = await this.#post(releaseId, name, content.size);
        }
        if (reply.status === 404 || reply.status === 409)
            throw new http_transient/* Collision */.F1(summaryOf(reply));
        if (isTooLarge(reply))
            throw this.api.refusal(reply, `That is ${name}. ${SIZE_REMEDY}`);
        if (reply.status === 400) {
            // A taken name differs from the other causes only by a translated text.
            const { files } = await this.releases.read(String(releaseId));
            if (files.some((it) => (0,tuleap/* tuleapNameKey */.c8)(it.name) === (0,tuleap/* tuleapNameKey */.c8)(name))) {
                throw new http_transient/* Collision */.F1(`${name} has just arrived on Tuleap`, 0);
            }
            const remedy = `Give ${name} another name, or have the server's administrator free this one.`;
            throw this.api.refusal(reply, remedy);
        }
        const url = this.#addressIn(reply);
        if (url === undefined)
            return undefined;
        const pending = await inspect(this.api, url);
        if (!pending)
            throw new http_transient/* Collision */.F1(`Another job has ended the upload of ${name}`);
        return pending;
    }
    /** An unfinished upload of another size, or another user's, holds the name. */
    async #freeName(releaseId, name, conflict) {
        const holder = await this.#findHolder(releaseId, name);
        if (holder)
            return this.#discard(holder, name);
        if (!this.#searched.has(name)) {
            this.#searched.add(name);
            throw new http_transient/* Collision */.F1(`Someone else is uploading ${name} to Tuleap`, STILL_MS);
        }
        throw this.api.refusal(conflict, `An unfinished upload that this key cannot cancel holds the name ${name}. Run again when it has ended, or 12 hours after it began, when it expires; or give the file another name.`);
    }
    /**
     * No route lists unfinished uploads, and the server names one only to those who know its size.
     * But they are numbered in order, and each tells its size to the user who began it.
     */
    async #findHolder(releaseId, name) {
        const announced = await this.#post(releaseId, MARKER_NAME, 1);
        const marker = announced.ok ? this.#addressIn(announced) : undefined;
        if (marker === undefined)
            return undefined;
        await cancel(this.api, marker);
        const [, base, digits] = /^(.*\/)(\d+)$/.exec(marker) ?? [];
        const latest = Number(digits);
        for (let number = latest - 1; number >= Math.max(1, latest - UPLOADS_SEARCHED); number--) {
            const own = await inspect(this.api, `${base ?? ''}${number}`);
            if (!own || !(own.length > 0))
                continue;
            const reply = await this.#post(releaseId, name, own.length);
            const url = reply.ok ? this.#addressIn(reply) : undefined;
            if (url !== undefined)
                return inspect(this.api, url);
        }
        return undefined;
    }
    /** Two jobs that cancelled each other's uploads on sight would never end. */
    async #discard({ url, offset }, name) {
        await this.clock.sleep(STILL_MS);
        const later = await inspect(this.api, url);
        if (!later)
            throw new http_transient/* Collision */.F1(`Another job has ended the upload of ${name}`, 0);
        if (later.offset !== offset)
            throw new http_transient/* Busy */.yK(`Another job is uploading ${name}`, STILL_MS);
        await cancel(this.api, url);
    }
    #post(releaseId, name, size) {
        return this.api.send('POST', 'frs_files', { release_id: releaseId, name, file_size: size });
    }
    #addressIn(reply) {
        const href = this.api.take(reply).upload_href;
        return href ? this.api.resolve(href) : undefined;
    }
}

;// CONCATENATED MODULE: ./src/destinations/tuleap/client.ts











/** The default of the server's `sys_max_size_upload`. */
const USUAL_FILE_BYTES = 64 * limits/* MIB */.D6;
function connect(label, options, job, access) {
    return new TuleapClient(new TuleapApi(label, options, access), job, access);
}
class TuleapClient {
    api;
    job;
    access;
    /** Each upload holds one of the server's few PHP workers. */
    concurrency = 4;
    #releases;
    #uploads;
    #hasNotes = false;
    constructor(api, job, access) {
        this.api = api;
        this.job = job;
        this.access = access;
        this.#releases = new Releases(api, api.options.package ?? job.name);
        this.#uploads = new Uploads(api, this.#releases, access.network.clock);
    }
    async find() {
        const json = await this.#releases.find(this.job.version);
        return json && this.#adopt(json);
    }
    async history(fresh) {
        const listed = (fresh ? undefined : this.#releases.listed) ?? (await this.#releases.list());
        // Releases are named by version, and all in one package are of the product that our tag names.
        const prefix = this.job.tag.slice(0, this.job.tag.lastIndexOf(this.job.version));
        return listed
            .map(({ name }) => (0,release_version/* versionOfTag */.mx)(name))
            .map((version) => ({ tag: prefix + version, prerelease: (0,release_version/* isPrerelease */.V1)(version) }));
    }
    /** Alone, a missing permission shows at the first write, which then has no effect. */
    async preflight(uploads, alone) {
        const [largest] = uploads.toSorted((a, b) => b.content.size - a.content.size);
        if (!largest)
            return;
        const { size } = largest.content;
        const large = size > USUAL_FILE_BYTES;
        const [any] = this.#releases.listed ?? [];
        if (any && this.access.writes) {
            if (large || !alone)
                await this.#uploads.rehearse(any.id, size);
        }
        else if (large) {
            const message = `${largest.name} is ${(0,wording/* formatSize */.Xq)(size)}, and by default Tuleap takes files up to 64 MiB.`;
            const remedy = "Check that the server's sys_max_size_upload allows it.";
            this.access.findings.add((0,findings/* warning */.$e)(message, remedy, largest.place));
        }
    }
    async create(details) {
        return this.#adopt(await this.#releases.create(this.job.version, this.#notes(details)));
    }
    async upload(release, asset) {
        await this.#uploads.send(Number(release.id), asset);
        // The last reply of an upload does not name the file that it made.
        const { assets } = await this.refresh(release);
        const stored = assets.find(({ name }) => (0,tuleap/* tuleapNameKey */.c8)(name) === (0,tuleap/* tuleapNameKey */.c8)(asset.name));
        if (!stored)
            throw new http_transient/* Transient */.Rc(`Tuleap has taken ${asset.name}, and does not list it`);
        return stored;
    }
    advances() {
        return this.#uploads.advances;
    }
    remove(_release, asset) {
        return removeFile(this.api, asset);
    }
    async refresh(release) {
        return this.#adopt(await this.#releases.read(release.id));
    }
    /** A release that a person made gets our notes only if it has none. */
    async finish(release, details) {
        // The server skips "0" as it does an empty text.
        if (this.#hasNotes || /^0?$/.test(details.notes.trim()))
            return release;
        const json = { release_note: this.#notes(details) };
        const reply = await this.api.send('PATCH', `frs_release/${release.id}`, json);
        if (!reply.ok)
            throw this.api.refusal(reply);
        return { ...release, amended: true };
    }
    #notes(details) {
        const { text, problem } = (0,notes/* fitNotes */.N)(details.notes, tuleap/* TULEAP_NOTES */.Mc, 'Tuleap');
        if (problem)
            this.access.findings.add(problem);
        return text;
    }
    #adopt(json) {
        this.#hasNotes = Boolean(json.release_note);
        return {
            id: String(json.id),
            url: `${this.api.options.url}/frs/release/${json.id}/release-notes`,
            public: true,
            assets: json.files.map((it) => toStoredAsset(this.api, it)),
        };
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
