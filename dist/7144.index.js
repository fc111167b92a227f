export const id = 7144;
export const ids = [7144];
export const modules = {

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

/***/ 97144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Client)
});

// EXTERNAL MODULE: ./src/io/bytes.ts
var bytes = __webpack_require__(42931);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/io/rules.ts
var rules = __webpack_require__(10399);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/io/http/proxy.ts
var http_proxy = __webpack_require__(91425);
;// CONCATENATED MODULE: ./src/io/http/rate-limit.ts


/** GitHub asks for a minute when it names no time. */
const UNSTATED_WAIT_MS = 60_000;
/** After a limit has struck, writes keep this far apart: under GitHub's 80 a minute. */
const WRITE_SPACING_MS = 800;
/** The wait that Retry-After asks for, in seconds or as a date. */
function retryAfter(headers, clock) {
    const value = headers['retry-after'];
    if (value === undefined)
        return undefined;
    const wait = /^\d+$/.test(value)
        ? Number(value) * 1000
        : Date.parse(value) - serverNow(headers, clock);
    return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
/** Times in an answer are by the server's clock, which may differ from ours. */
const serverNow = (headers, clock) => Date.parse(headers.date ?? '') || clock.now();
/** How long to wait, if this answer is a rate limit. `strikes` counts this request's earlier ones. */
function rateLimitWait(answer, strikes, clock) {
    const { status, headers, text } = answer;
    if (status !== 403 && status !== 429)
        return undefined;
    const asked = retryAfter(headers, clock);
    if (asked !== undefined)
        return asked;
    const remaining = headers['x-ratelimit-remaining'] ?? headers['ratelimit-remaining'];
    const reset = Number(headers['x-ratelimit-reset'] ?? headers['ratelimit-reset']);
    if (remaining === '0' && reset > 0) {
        return Math.max(1000, reset * 1000 - serverNow(headers, clock));
    }
    const limited = status === 429 || /rate limit|abuse detection/i.test(text);
    return limited ? UNSTATED_WAIT_MS * 2 ** strikes : undefined;
}
/** Holds back every request to one server while that server wants a pause. */
class Gate {
    label;
    clock;
    longestWaitMs;
    say;
    #opensAt = 0;
    #nextWriteAt;
    constructor(label, clock, longestWaitMs, say) {
        this.label = label;
        this.clock = clock;
        this.longestWaitMs = longestWaitMs;
        this.say = say;
    }
    async pass(write) {
        // The gate may close again while a request is waiting its turn.
        for (let seen = -1; seen !== this.#opensAt;) {
            seen = this.#opensAt;
            let turn = Math.max(seen, this.clock.now());
            if (write && this.#nextWriteAt !== undefined) {
                turn = Math.max(turn, this.#nextWriteAt);
                this.#nextWriteAt = turn + WRITE_SPACING_MS;
            }
            if (turn > this.clock.now())
                await this.clock.sleep(turn - this.clock.now());
        }
    }
    /** Refuses a wait that is longer than the longest allowed. */
    allow(waitMs) {
        if (waitMs <= this.longestWaitMs)
            return;
        throw (0,findings/* refusal */.x5)(`${this.label} asks for a wait of ${(0,wording/* formatDuration */.a3)(waitMs)}, and Waybill waits ${(0,wording/* formatDuration */.a3)(this.longestWaitMs)} at most.`, 'Run again after that time, and it goes on from here; or raise WAYBILL_MAX_WAIT.');
    }
    close(waitMs) {
        this.allow(waitMs);
        const now = this.clock.now();
        if (this.#opensAt <= now) {
            this.say(`${this.label}: rate limit reached; waiting ${(0,wording/* formatDuration */.a3)(waitMs)}.`);
        }
        this.#opensAt = Math.max(this.#opensAt, now + waitMs);
        this.#nextWriteAt = this.#opensAt;
    }
}

// EXTERNAL MODULE: ./src/io/http/transient.ts
var http_transient = __webpack_require__(9527);
;// CONCATENATED MODULE: ./src/io/http/reply.ts


const LONGEST_REASON = 300;
const WRONG_SERVER = "Check the server's address, and that no sign-in page or proxy answers in its place.";
/** An answer that has been read whole. */
class Reply {
    request;
    status;
    headers;
    body;
    constructor(
    /** Such as "GitHub: POST https://host/path". */
    request, status, headers, body) {
        this.request = request;
        this.status = status;
        this.headers = headers;
        this.body = body;
    }
    get ok() {
        return this.status >= 200 && this.status < 300;
    }
    get text() {
        return this.body.toString();
    }
    /** The server's own words, from JSON or plain text. */
    get reason() {
        let reason = /^\s*</.test(this.text) ? '' : this.text;
        try {
            const body = JSON.parse(reason);
            const parts = [body.message, body.error, body.errors].filter((part) => part != null);
            reason = parts.map((it) => (typeof it === 'string' ? it : JSON.stringify(it))).join(' ');
        }
        catch {
            // Not JSON, so the text is the reason.
        }
        const words = reason.replace(/\s+/g, ' ').trim();
        // Cut between words: half of an echoed secret would not be recognised and hidden.
        const end = words.length > LONGEST_REASON ? words.lastIndexOf(' ', LONGEST_REASON) : Infinity;
        return words.slice(0, Math.max(0, end)).replace(/\.$/, '');
    }
    get summary() {
        return `${this.request} answered ${this.status}${this.reason && ` (${this.reason})`}`;
    }
    /** The body as JSON. The caller knows its shape from the server's API. */
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
    json() {
        try {
            return JSON.parse(this.text);
        }
        catch {
            const message = `${this.request} answered ${this.status} with something other than JSON`;
            throw new http_transient/* Transient */.Rc(message, undefined, WRONG_SERVER);
        }
    }
    /** The body as a JSON array. */
    list() {
        const items = this.json();
        if (Array.isArray(items))
            return items;
        throw (0,findings/* refusal */.x5)(`${this.request} answered with something other than a list.`, WRONG_SERVER);
    }
    refusal(remedy) {
        return (0,findings/* refusal */.x5)(`${this.summary}.`, remedy);
    }
}

// EXTERNAL MODULE: ./src/io/http/transport.ts
var transport = __webpack_require__(82204);
;// CONCATENATED MODULE: ./src/io/http/client.ts











const MOST_REDIRECTS = 10;
/**
 * Requests to one server. Reads are tried again here. A write that fails throws a Transient, since
 * only the caller can look at what became of it. Rate limits are waited out for both.
 */
class Client {
    network;
    label;
    account;
    #trusted = new Set();
    #gate;
    constructor(network, label, account) {
        this.network = network;
        this.label = label;
        this.account = account;
        this.#gate = new Gate(label, network.clock, network.longestWaitMs, network.say);
        if (!account)
            return;
        this.trust(account.url);
        if (Object.values(account.headers).some((value) => /[^ -~]/.test(value))) {
            throw (0,findings/* refusal */.x5)(`The token for ${label} holds a line break or another character that no token has.`, 'Copy it into its variable again, with nothing around it.');
        }
    }
    /** Lets the credentials go to a further host of the same service, which its own API has named. */
    trust(address) {
        const url = new URL(address);
        const proxy = (0,http_proxy/* proxyFor */.i)(url, this.network.transport.proxies);
        const local = (0,http_proxy/* isLoopback */.U)(url) && (!proxy || (0,http_proxy/* isLoopback */.U)(proxy));
        if (url.protocol !== 'https:' && !local && !this.account?.allowHttp) {
            throw (0,findings/* refusal */.x5)(`${this.label}: credentials would travel to ${url.origin} unencrypted.`, 'Use https, or set allow-http: true on this destination.');
        }
        this.#trusted.add(url.origin);
    }
    /** Any answer but a 5xx or a rate limit is returned for the caller to judge. */
    async request(request) {
        return (await this.#withRetries(request)).reply;
    }
    /** Streams a successful answer into `read`, which starts afresh on each try. */
    async download(request, read) {
        return this.#withRetries(request, read);
    }
    async #withRetries(request, read) {
        const { clock, say } = this.network;
        const write = !/^(GET|HEAD)$/.test(request.method ?? 'GET') && !request.repeatable;
        for (let failures = 0, strikes = 0;;) {
            await this.#gate.pass(write);
            try {
                const result = await this.#follow(request, read);
                const { reply } = result;
                const limited = reply.ok ? undefined : rateLimitWait(reply, strikes, clock);
                if (limited !== undefined) {
                    if (++strikes > http_transient/* TRIES */.Qm)
                        throw reply.refusal('Run again later, and it goes on from here.');
                    this.#gate.close(limited);
                    continue;
                }
                if (reply.status === 407) {
                    throw reply.refusal('The proxy wants a login: put it in HTTPS_PROXY or HTTP_PROXY as http://USER:PASSWORD@HOST:PORT.');
                }
                if (reply.status < 500 && reply.status !== 408)
                    return result;
                const wait = retryAfter(reply.headers, clock);
                this.#gate.allow(wait ?? 0);
                throw new http_transient/* Transient */.Rc(reply.summary, wait);
            }
            catch (thrown) {
                if (write || !(thrown instanceof http_transient/* Transient */.Rc))
                    throw thrown;
                if (++failures === http_transient/* TRIES */.Qm) {
                    const remedy = 'Check the address and the server, then run again.';
                    throw (0,findings/* refusal */.x5)(`${thrown.message}, on each of ${http_transient/* TRIES */.Qm} tries.`, thrown.remedy ?? remedy);
                }
                const wait = (0,http_transient/* backoff */.JN)(failures, thrown);
                say(`${thrown.message}; trying again in ${(0,wording/* formatDuration */.a3)(wait)}.`);
                await clock.sleep(wait);
            }
        }
    }
    async #follow(request, read) {
        const { method = 'GET', json } = request;
        const body = json === undefined ? request.body : content/* Content */.U.of(JSON.stringify(json));
        const plain = {
            ...(json !== undefined && { 'content-type': 'application/json' }),
            ...request.headers,
        };
        let url = new URL(request.url);
        let signed = this.#trusted.has(url.origin);
        for (let hops = 0;; hops++) {
            const headers = signed ? { ...plain, ...this.account?.headers } : plain;
            const answer = await this.network.transport.send({ method, url, headers, body });
            const status = answer.statusCode ?? 0;
            const reply = (text) => new Reply(`${this.label}: ${method} ${(0,transport/* shown */.SP)(url)}`, status, answer.headers, text);
            const chunks = chunksOf(method, url, answer);
            if (read && status >= 200 && status < 300) {
                const value = await read(chunks, answer.headers).finally(() => answer.destroy());
                return { reply: reply(Buffer.alloc(0)), value };
            }
            const text = await (0,bytes/* collect */.Fo)(chunks, limits/* MANIFEST_BYTES */.ms, () => (0,rules/* tooLarge */.g$)((0,transport/* shown */.SP)(url), limits/* MANIFEST_BYTES */.ms));
            const next = hops < MOST_REDIRECTS ? redirectTarget(request, url, answer) : undefined;
            if (!next)
                return { reply: reply(text) };
            // Once a redirect has left the server, it does not get the credentials back by returning.
            signed &&= next.origin === url.origin;
            url = next;
        }
    }
}
async function* chunksOf(method, url, answer) {
    try {
        yield* answer;
    }
    catch (thrown) {
        throw (0,transport/* networkFailure */.rd)(method, url, thrown);
    }
}
function redirectTarget(request, from, answer) {
    const { statusCode = 0, headers } = answer;
    if (![301, 302, 303, 307, 308].includes(statusCode) || request.redirects === 'none')
        return;
    if (headers.location === undefined || !URL.canParse(headers.location, from.href))
        return;
    const to = new URL(headers.location, from);
    if (!/^https?:$/.test(to.protocol))
        return;
    if (request.redirects === 'same-scheme' && to.protocol !== from.protocol)
        return;
    const reads = /^(GET|HEAD)$/.test(request.method ?? 'GET');
    return reads || (statusCode >= 307 && to.origin === from.origin) ? to : undefined;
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


/***/ })

};
