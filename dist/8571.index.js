export const id = 8571;
export const ids = [8571];
export const modules = {

/***/ 18571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/io/workspace.ts
var workspace = __webpack_require__(22645);
// EXTERNAL MODULE: ./src/services/indefero.ts
var indefero = __webpack_require__(94352);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/io/http/multipart.ts
var multipart = __webpack_require__(68085);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./node_modules/node-html-parser/dist/index.mjs
var dist = __webpack_require__(26369);
;// CONCATENATED MODULE: ./src/destinations/indefero/pages.ts

const inLink = (link, pattern) => pattern.exec(link?.getAttribute('href') ?? '')?.[1];
function readList(html) {
    const page = (0,dist/* parse */.qg)(html);
    // The srchub fork has its own class for the table.
    const table = page.querySelector('table.recent-issues, table.uploads');
    if (!table)
        return undefined;
    const rows = table.querySelectorAll('tbody tr').flatMap((row) => {
        const link = row.querySelector('a');
        const id = inLink(link, /\/downloads\/(\d+)\/$/);
        return link && id ? [{ id, name: link.text }] : [];
    });
    const pages = table.querySelectorAll('tfoot a').map((it) => inLink(it, /_px_p=(\d+)/) ?? 1);
    const deprecatedLabel = page
        .querySelectorAll('p.helptext a')
        .map((it) => inLink(it, /\/downloads\/label\/(\d+)\/$/))
        .find(Boolean);
    return { rows, lastPage: Math.max(1, ...pages.map(Number)), deprecatedLabel };
}
function readDetail(html) {
    const page = (0,dist/* parse */.qg)(html);
    const box = page.querySelector('div.download-file');
    const md5 = /\b[\da-f]{32}\b/.exec(box?.querySelector('span.helptext')?.text ?? '')?.[0];
    if (!box || !md5)
        return undefined;
    const summary = page.querySelector('input#id_summary')?.getAttribute('value');
    const changelog = page.querySelector('textarea#id_changelog')?.text ?? '';
    // The script that completes labels is the one place where a member sees the project's own.
    const script = page.querySelectorAll('script').find((it) => it.rawText.includes('auto_labels'));
    const offered = [...(script?.rawText ?? '').matchAll(/, to: "([^"]*)" \}/g)];
    return {
        md5,
        deprecated: box.querySelector('p.smaller') !== null,
        labels: page.querySelectorAll('#context span.label a').map(({ text }) => text),
        predefined: offered.map(([, label = '']) => (0,dist/* parse */.qg)(label).text),
        texts: summary === undefined ? undefined : { summary, changelog },
    };
}
const readToken = (html) => (0,dist/* parse */.qg)(html).querySelector('input[name="csrfmiddlewaretoken"]')?.getAttribute('value');
/** Why a form came back. Names in it are not escaped, so a parser would take some for markup. */
function readRejection(html) {
    const [, listed, alone] = /<ul class="errorlist">\s*<li>(.*?)<\/li>|<p class="px-message-error">(.*?)<\/p>/s.exec(html) ??
        [];
    return (listed ?? alone)?.replace(/(\s|&nbsp;)+/g, ' ').trim();
}

// EXTERNAL MODULE: ./src/destinations/indefero/schema.ts
var schema = __webpack_require__(99737);
;// CONCATENATED MODULE: ./src/destinations/indefero/downloads.ts





/** The default order is by time, and files of one archive change places from page to page. */
const BY_NAME = '_px_sk=file&_px_so=a';
async function listPages(session, path) {
    const rows = [];
    for (let number = 1;; number++) {
        const reply = await session.get(`${path}?${BY_NAME}&_px_p=${number}`);
        const page = reply.ok ? readList(reply.text) : undefined;
        if (!page)
            throw session.refusal(reply);
        rows.push(...page.rows);
        // A page past the end would be the first again.
        if (number >= page.lastPage)
            return { rows, deprecatedLabel: page.deprecatedLabel };
    }
}
/** All the project's files. Deprecated ones are listed apart, and keep their names. */
async function listDownloads(session) {
    const { rows, deprecatedLabel } = await listPages(session, '');
    if (deprecatedLabel)
        rows.push(...(await listPages(session, `label/${deprecatedLabel}/`)).rows);
    return [...new Map(rows.map((row) => [row.id, row])).values()];
}
function rowNamed(rows, name) {
    return (rows.find((it) => it.name === name) ?? rows.find((it) => (0,schema/* nameKey */.R)(it.name) === (0,schema/* nameKey */.R)(name)));
}
async function readDownload(session, { id, name }) {
    const reply = await session.get(`${id}/`);
    if (reply.status === 404)
        throw new http_transient/* Collision */.F1(`${name} has just left InDefero`, 0);
    const page = reply.ok ? readDetail(reply.text) : undefined;
    if (!page)
        throw session.refusal(reply);
    return { id, name, ...page };
}
function toStoredAsset(session, { id, name, md5 }) {
    const path = `get/${(0,paths/* encodePath */.O0)(name)}`;
    return {
        // A database may give the number of a deleted file to the next.
        id: `${id}:${md5}`,
        name,
        size: undefined,
        digests: { md5 },
        url: session.home + path,
        download: (read) => download(session, path, read),
    };
}
async function download(session, path, read) {
    const { reply, value } = await session.fetch(path, read).catch((thrown) => {
        if (!(thrown instanceof findings/* Refusal */.P_ && /answered 500\b/.test(thrown.message)))
            throw thrown;
        const remedy = 'InDefero cannot serve a file whose name another project on the server has too. If so, give it another name.';
        throw (0,findings/* refusal */.x5)(thrown.message, remedy);
    });
    if (reply.status === 404)
        throw new http_transient/* Collision */.F1(`${reply.request} answered 404`);
    if (!reply.ok)
        throw session.refusal(reply);
    return value;
}

// EXTERNAL MODULE: ./node_modules/tough-cookie/dist/index.js
var tough_cookie_dist = __webpack_require__(77380);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/http/client.ts + 2 modules
var client = __webpack_require__(97144);
// EXTERNAL MODULE: ./src/io/http/transport.ts
var transport = __webpack_require__(82204);
;// CONCATENATED MODULE: ./src/destinations/indefero/session.ts








const ARCHIVE_FORM = 'create/archive/';
/** Shorter cookies, such as a language, are no secrets and would garble a message. */
const SHORTEST_SECRET = 12;
const SET_SECRETS = 'Set INDEFERO_LOGIN and INDEFERO_PASSWORD to those of a project member.';
function plainForm(fields) {
    const pairs = Object.entries(fields).map(([key, text]) => `${key}=${encodeURIComponent(text)}`);
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return { headers, body: content/* Content */.U.of(pairs.join('&')) };
}
const leadsTo = ({ headers }, path) => headers.location?.replace(/\?.*/, '').toLowerCase().endsWith(path.toLowerCase()) === true;
/** A browser's part towards one project's downloads. It follows no redirect, so nothing strays. */
class Session {
    label;
    options;
    /** The downloads page. Every `path` here is relative to it. */
    home;
    #client;
    #account;
    #secrets = new Set();
    #visit;
    constructor(label, options, { secrets, writes, network }) {
        this.label = label;
        this.options = options;
        const { url, project } = options;
        const login = secrets('INDEFERO_LOGIN', url);
        const password = secrets('INDEFERO_PASSWORD', url);
        this.#account = login && password ? { login, password } : undefined;
        if (!this.#account && writes) {
            const message = `There is no ${login ? 'password' : 'login'} for ${label}.`;
            throw (0,findings/* refusal */.x5)(message, SET_SECRETS, options.at());
        }
        this.home = `${url}/p/${project}/downloads/`;
        this.#client = new client/* Client */.K({ ...network, say: (line) => network.say(this.#hide(line)) }, 'InDefero', this.#account && { url, headers: {}, allowHttp: options['allow-http'] });
    }
    get hasAccount() {
        return this.#account !== undefined;
    }
    async get(path) {
        return (await this.fetch(path)).reply;
    }
    /** Signs in again if the session has expired. With `read`, a successful answer is streamed. */
    async fetch(path, read) {
        for (let again = false;; again = true) {
            const current = this.#current();
            const visit = await current;
            const result = await this.#exchange(visit, { url: this.home + path }, read);
            if (!leadsTo(result.reply, '/login/'))
                return { ...result, visit };
            if (!this.#account)
                throw (0,findings/* refusal */.x5)(`${this.label} is not open to visitors.`, SET_SECRETS);
            if (this.#visit === current)
                this.#visit = undefined;
            if (again)
                throw new http_transient/* Transient */.Rc('InDefero has forgotten a session that it had just begun');
        }
    }
    /** Asks for the upload form, which only members get, and keeps the token that a POST needs. */
    async admit() {
        const { reply, visit } = await this.fetch(ARCHIVE_FORM);
        const token = reply.ok ? readToken(reply.text) : undefined;
        if (token === undefined)
            throw this.refusal(reply);
        this.#secrets.add(token);
        return Object.assign(visit, { token });
    }
    /** Undefined if the server took the form, else its answer. */
    async post(path, form) {
        const known = await this.#current();
        const visit = known.token === undefined ? await this.admit() : known;
        const { token = '' } = visit;
        const request = { method: 'POST', url: this.home + path, ...form(token) };
        const { reply } = await this.#exchange(visit, request);
        if (reply.status === 302 && leadsTo(reply, `/p/${this.options.project}/downloads/`))
            return;
        // A file's page ignores a stranger's form, and comes back without one.
        const stranger = leadsTo(reply, '/login/') ||
            (reply.ok && readToken(reply.text) === undefined) ||
            reply.status === 403;
        if (stranger && (await this.admit()).token !== token) {
            throw new http_transient/* Collision */.F1('The session at InDefero had expired', 0);
        }
        return reply;
    }
    /** The server's own reason for handing a form back. */
    rejection(reply) {
        const reason = reply.status === 200 ? readRejection(reply.text) : undefined;
        return reason && this.#hide(reason);
    }
    refusal(reply) {
        const { project, url } = this.options;
        const address = 'Check url: it is all that comes before /p/ in the address of a project page.';
        const { location } = reply.headers;
        if (location !== undefined && URL.canParse(location, url)) {
            const message = `${reply.request} leads to ${(0,transport/* shown */.SP)(new URL(location, url))}, and Waybill follows no redirect here.`;
            return (0,findings/* refusal */.x5)(this.#hide(message), address, this.options.at('url'));
        }
        if (reply.ok)
            return (0,findings/* refusal */.x5)(`${reply.request} gave no page of InDefero's.`, address);
        const remedies = {
            403: `Make the user in INDEFERO_LOGIN a member or an owner of ${project}, with access to its Downloads tab.`,
            404: `${address} Check that the project ${project} exists.`,
        };
        const remedy = remedies[reply.status] ?? 'Correct what it names, then run again.';
        return (0,findings/* refusal */.x5)(`${this.#hide(reply.summary)}.`, remedy);
    }
    #current() {
        return (this.#visit ??= this.#signIn().catch((thrown) => {
            // A wrong password is not tried again.
            if (thrown instanceof http_transient/* Transient */.Rc)
                this.#visit = undefined;
            throw thrown;
        }));
    }
    /** With no old cookie, since a POST that carries a live session needs that session's token. */
    async #signIn() {
        const visit = { jar: new tough_cookie_dist/* CookieJar */.cP() };
        if (!this.#account)
            return visit;
        const url = `${this.options.url}/login/`;
        // The form sets a cookie without which the server lets nobody in.
        const form = await this.#exchange(visit, { url });
        if (!form.reply.ok)
            throw this.refusal(form.reply);
        const request = { method: 'POST', url, ...plainForm(this.#account), repeatable: true };
        const { reply } = await this.#exchange(visit, request);
        if (reply.status === 302)
            return visit;
        const reason = this.rejection(reply);
        if (reason === undefined)
            throw this.refusal(reply);
        throw (0,findings/* refusal */.x5)(`${this.label} refused the login: ${(0,wording/* quote */.hD)(reason)}`, SET_SECRETS);
    }
    async #exchange({ jar }, plain, read) {
        const cookie = await jar.getCookieString(plain.url);
        const headers = { ...plain.headers, ...(cookie && { cookie }) };
        const request = { ...plain, headers, redirects: 'none' };
        try {
            const result = read
                ? await this.#client.download(request, read)
                : { reply: await this.#client.request(request) };
            for (const line of result.reply.headers['set-cookie'] ?? []) {
                const set = await jar.setCookie(line, plain.url, { ignoreError: true });
                if (set && set.value.length >= SHORTEST_SECRET)
                    this.#secrets.add(set.value);
            }
            return result;
        }
        catch (thrown) {
            if (thrown instanceof http_transient/* Transient */.Rc)
                thrown.message = this.#hide(thrown.message);
            if (!(thrown instanceof findings/* Refusal */.P_))
                throw thrown;
            throw new findings/* Refusal */.P_(thrown.findings.map((it) => ({ ...it, message: this.#hide(it.message) })));
        }
    }
    /** An error page may echo the request. */
    #hide(text) {
        return [...this.#secrets].reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
    }
}

;// CONCATENATED MODULE: ./src/destinations/indefero/archives.ts








function archiveForm(token, archive) {
    // The server unpacks from a file of this name, which another job must not overwrite.
    const file = { field: 'archive', name: `${(0,external_node_crypto_.randomUUID)()}.zip`, bytes: archive };
    return (0,multipart/* multipartForm */.H)({ csrfmiddlewaretoken: token }, file);
}
/** In any language, a reason that gives a number and names no file or label is about size. */
function isAboutSize(reason, files) {
    const names = files.flatMap((it) => [it.name, ...(0,indefero/* labelsOf */.PC)(it).map((l) => (0,indefero/* splitLabel */.dT)(l).name)]);
    return /too large|too? big|\d/.test(reason) && !names.some((name) => reason.includes(name));
}
/** Sends files as upload archives: in one if the server takes it, else in as many as it needs. */
class Archives {
    session;
    workspace;
    access;
    /** The smallest archive that was too large. The server tells no limit beforehand. */
    #refused;
    constructor(session, workspace, access) {
        this.session = session;
        this.workspace = workspace;
        this.access = access;
    }
    pack(files) {
        return this.access.pack('indefero', files);
    }
    async send(files) {
        const archive = await this.pack(files);
        // The archive is a copy, and public on arrival: this is the last moment to hold it back.
        await this.workspace.assertUnchanged();
        const hopeless = this.#refused !== undefined && archive.size >= this.#refused.size;
        if (!hopeless && (await this.#post(archive, files)))
            return;
        const { label } = this.session;
        const size = (0,wording/* formatSize */.Xq)(archive.size);
        const [only] = files;
        if (only && files.length === 1) {
            throw (0,findings/* refusal */.x5)(`${only.name} makes an archive of ${size}, which is too large for ${label}: ${this.#refused?.answer ?? ''}`, "Raise PHP's upload_max_filesize and post_max_size, InDefero's max_upload_archive_size, and any limit of the web server.", only.entry.at('path'));
        }
        this.access.network.say(`${label} does not take ${size} at once; sending ${(0,wording/* count */.U9)(files.length, 'file')} in smaller archives.`);
        // The largest goes first: if it does not fit even alone, nothing has been published yet.
        const bySize = files.toSorted((a, b) => b.content.size - a.content.size);
        const half = Math.floor(files.length / 2);
        await this.send(bySize.slice(0, half));
        await this.send(bySize.slice(half));
    }
    /** False if the archive is too large. */
    async #post(archive, files) {
        const { session } = this;
        const reply = await session.post(ARCHIVE_FORM, (token) => archiveForm(token, archive));
        if (!reply)
            return true;
        const reason = session.rejection(reply);
        // PHP drops a body over post_max_size with its token, so a member is answered like a forger.
        if (reason ? isAboutSize(reason, files) : reply.status === 403 || reply.status === 413) {
            const answer = reason ? (0,wording/* quote */.hD)(reason) : `it answered ${reply.status}.`;
            this.#refused = { size: archive.size, answer };
            return false;
        }
        if (reason === undefined)
            throw session.refusal(reply);
        if (reason.includes('did not complete'))
            throw new http_transient/* Transient */.Rc('InDefero got part of the archive');
        const rows = await listDownloads(session);
        const taken = files.filter((it) => it.replaces !== it.name && rowNamed(rows, it.name));
        if (taken.length > 0) {
            throw new http_transient/* Collision */.F1(`Another job has uploaded ${(0,wording/* listOf */.c3)(taken.map((it) => it.name))}`, 0);
        }
        throw (0,findings/* refusal */.x5)(`${session.label} rejected the archive: ${(0,wording/* quote */.hD)(reason)}`, "Correct that in the config or on the server, then run again. The server's idf_extra_upload_ext allows more extensions.", files.find(({ name }) => reason.includes(name))?.entry.at('path'));
    }
}

;// CONCATENATED MODULE: ./src/destinations/indefero/labels.ts






/** The edit form has no more fields, and an archive may give no more. */
const MOST_LABELS = 6;
const deprecation = ({ predefined }) => predefined.at(-1) ?? 'Deprecated';
const keysOf = (labels) => [...new Set(labels.map(indefero/* labelKey */.kJ))].sort().join('\n');
const besideDeprecation = (labels, download) => labels.filter((it) => (0,indefero/* labelKey */.kJ)(it) !== (0,indefero/* labelKey */.kJ)(deprecation(download)));
/** `labels` and the one that marks a file as deprecated, which takes the last place if it must. */
function withDeprecation(labels, download) {
    return [...besideDeprecation(labels, download).slice(0, MOST_LABELS - 1), deprecation(download)];
}
/**
 * A file that replaces another name gets every predefined label but the last in place of its own.
 * That very set is the sign of a repair still due: any other is a person's choice.
 */
function isGarbled(download, wanted) {
    const labels = besideDeprecation(download.labels, download);
    if (labels.length > MOST_LABELS)
        return true;
    const garbled = keysOf(download.predefined.slice(0, -1));
    const meant = keysOf(besideDeprecation(wanted, download));
    return download.predefined.length > 0 && keysOf(labels) === garbled && garbled !== meant;
}
/** The file's page as a member sees it. An expired session gets a visitor's, with no warning. */
async function readAsMember(session, row) {
    const first = await readDownload(session, row);
    if (first.texts)
        return first;
    await session.admit();
    return readDownload(session, row);
}
/** The form replaces everything, so summary and description go back as they came. */
async function setLabels(session, { id, name, texts }, labels) {
    if (!texts)
        throw new http_transient/* Collision */.F1(`InDefero shows no form to edit ${name}`);
    const fields = Array.from({ length: MOST_LABELS }, (_, i) => [`label${i + 1}`, labels[i] ?? '']);
    const reply = await session.post(`${id}/`, (token) => plainForm({ csrfmiddlewaretoken: token, ...texts, ...Object.fromEntries(fields) }));
    if (!reply)
        return;
    if (reply.status === 404)
        throw new http_transient/* Collision */.F1(`${name} has just left InDefero`, 0);
    const reason = session.rejection(reply);
    if (reason === undefined)
        throw session.refusal(reply);
    throw (0,findings/* refusal */.x5)(`${session.label} refused the labels of ${name}: ${(0,wording/* quote */.hD)(reason)}`, `Correct them in the config and run again, or edit them at ${session.home}${id}/.`);
}

;// CONCATENATED MODULE: ./src/destinations/indefero/client.ts











const PAGES_AT_ONCE = 4;
function connect(label, options, job, access) {
    return new IndeferoClient(new Session(label, options, access), job, access);
}
/** The other name that a file replaces, if it does. */
const predecessorOf = ({ name, file }) => file?.replaces && (0,schema/* nameKey */.R)(file.replaces) !== (0,schema/* nameKey */.R)(name) ? file.replaces : undefined;
/** InDefero has no releases. Ours is those of the project's files that have our names. */
class IndeferoClient {
    session;
    access;
    concurrency = 1;
    algorithm = 'md5';
    overwrites = true;
    #archives;
    #names = [];
    /** As last read: all the project's files, and ours by name. */
    #rows = [];
    #ours = new Map();
    constructor(session, job, access) {
        this.session = session;
        this.access = access;
        this.#archives = new Archives(session, job.workspace, access);
    }
    async find(names) {
        this.#names = names;
        const release = await this.refresh();
        return release.assets.length > 0 || names.length === 0 ? release : undefined;
    }
    history() {
        return Promise.resolve([]);
    }
    async preflight(uploads) {
        if (uploads.length === 0)
            return;
        await this.#archives.pack(this.#toFiles(uploads));
        if (this.session.hasAccount)
            await this.session.admit();
    }
    create() {
        return Promise.resolve(this.#release());
    }
    async upload(release, asset) {
        await this.uploadTogether(release, [asset]);
        const stored = (await this.refresh()).assets.find(({ name }) => name === asset.name);
        if (!stored)
            throw new http_transient/* Transient */.Rc(`InDefero has taken ${asset.name}, and does not list it`);
        return stored;
    }
    async uploadTogether(_release, assets) {
        // A file that replaces itself cannot name its predecessor too.
        for (const asset of assets.filter(({ name }) => this.#ours.has(name))) {
            await this.#deprecatePredecessor(asset);
        }
        await this.#archives.send(this.#toFiles(assets));
    }
    async remove(_release, { name }) {
        const download = this.#ours.get(name);
        if (!download)
            return;
        const form = (token) => plainForm({ csrfmiddlewaretoken: token });
        const reply = await this.session.post(`${download.id}/delete/`, form);
        if (reply && reply.status !== 404)
            throw this.session.refusal(reply);
    }
    async refresh() {
        const { session } = this;
        const rows = await listDownloads(session);
        const ours = new Set(this.#names.flatMap((name) => rowNamed(rows, name) ?? this.#matching(rows, name)));
        const read = (row) => readDownload(session, row);
        const downloads = await (0,p_map/* default */.Ay)(ours, read, { concurrency: PAGES_AT_ONCE });
        const twin = rows.find((row) => !ours.has(row) && downloads.some((it) => it.name === row.name));
        if (twin) {
            // Reading it tells a true twin from a file that was replaced between two pages of the list.
            await read(twin);
            throw (0,findings/* refusal */.x5)(`${session.label} lists ${twin.name} twice, as it does when two uploads cross, and cannot serve it.`, `Delete both at ${session.home}, since they share one file on disk; then run again.`);
        }
        this.#rows = rows;
        this.#ours = new Map(downloads.map((it) => [it.name, it]));
        return this.#release();
    }
    async finish(release, _details, assets) {
        let amended = false;
        for (const asset of assets) {
            const seen = this.#ours.get(asset.name);
            if (!seen || !asset.file || predecessorOf(asset) === undefined)
                continue;
            const wanted = (0,indefero/* labelsOf */.PC)(asset.file);
            if (seen.texts && !isGarbled(seen, wanted))
                continue;
            // Read again, to keep what a person or a later release has changed meanwhile.
            const now = await readAsMember(this.session, seen);
            if (!isGarbled(now, wanted))
                continue;
            await setLabels(this.session, now, now.deprecated ? withDeprecation(wanted, now) : wanted);
            this.access.network.say(`${this.session.label}: set the labels of ${asset.name}.`);
            amended = true;
        }
        return { ...release, amended };
    }
    /** Without the built files, `verify` has only the config's globs to go by. */
    #matching(rows, glob) {
        if (this.access.writes || !(0,workspace/* isGlob */.fg)(glob))
            return [];
        const matches = picomatch_default()(glob, { dot: true });
        return rows.filter(({ name }) => matches(name));
    }
    /** The files as the archive is to describe them, given what the project holds. */
    #toFiles(assets) {
        return assets.map((asset) => {
            const { name, content, file } = asset;
            if (!file)
                throw new Error(`${name} is not one of the user's files`);
            const old = this.#ours.get(name);
            const predecessor = predecessorOf(asset);
            const replaces = old ? name : predecessor && rowNamed(this.#rows, predecessor)?.name;
            const described = { ...file, name, content, replaces };
            if (!old?.deprecated)
                return described;
            // A later release has deprecated it, and new bytes do not make it current again.
            const labels = withDeprecation((0,indefero/* labelsOf */.PC)(file), old);
            return { ...described, kind: undefined, os: undefined, labels };
        });
    }
    async #deprecatePredecessor(asset) {
        const name = predecessorOf(asset);
        const row = name === undefined ? undefined : rowNamed(this.#rows, name);
        const old = row && (await readAsMember(this.session, row));
        if (!old || old.deprecated)
            return;
        if (old.labels.length < MOST_LABELS) {
            return setLabels(this.session, old, withDeprecation(old.labels, old));
        }
        const message = `${old.name} has no room for another label, so it is not marked as deprecated.`;
        const remedy = `Edit its labels at ${this.session.home}${old.id}/.`;
        this.access.findings.add((0,findings/* warning */.$e)(message, remedy, asset.file?.entry.at('replaces')));
    }
    #release() {
        const { session } = this;
        return {
            id: session.options.project,
            url: session.home,
            public: true,
            assets: [...this.#ours.values()].map((it) => toStoredAsset(session, it)),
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

/***/ 94352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PC: () => (/* binding */ labelsOf),
/* harmony export */   dT: () => (/* binding */ splitLabel),
/* harmony export */   kJ: () => (/* binding */ labelKey)
/* harmony export */ });
// InDefero's predefined labels. It has none for Solaris, and creates unknown ones.
const TYPES = {
    source: 'Source',
    archive: 'Archive',
    installer: 'Installer',
    package: 'Package',
    executable: 'Executable',
    docs: 'Docs',
};
const SYSTEMS = {
    windows: 'Windows',
    macos: 'OSX',
    linux: 'Linux',
    solaris: 'Solaris',
};
/** A label as InDefero files it: split at the first colon, and of class Other if it has none. */
function splitLabel(label) {
    const colon = label.indexOf(':');
    const name = label.slice(colon + 1).trim();
    return { group: colon < 0 ? 'Other' : label.slice(0, colon).trim(), name };
}
/** Equal for two labels that InDefero merges. */
function labelKey(label) {
    const { group, name } = splitLabel(label);
    return `${group}:${name}`.toLowerCase();
}
/** The labels derived from kind and os, then the user's own, each once. */
function labelsOf({ kind, os, labels, entry }) {
    // A kind that was only guessed from the extension gives way to the user's own Type label.
    const typed = !entry.kind && labels.some((label) => labelKey(label).startsWith('type:'));
    const derived = [kind && !typed && `Type:${TYPES[kind]}`, os && `OpSys:${SYSTEMS[os]}`];
    const all = [...derived, ...labels].filter((label) => typeof label === 'string');
    return all.filter((label, i) => all.findIndex((it) => labelKey(it) === labelKey(label)) === i);
}


/***/ })

};
