export const id = 6190;
export const ids = [6190,597];
export const modules = {

/***/ 45791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ printBeside),
/* harmony export */   IT: () => (/* binding */ printFlow),
/* harmony export */   J8: () => (/* binding */ printBlock),
/* harmony export */   Xr: () => (/* binding */ printBelow),
/* harmony export */   dq: () => (/* binding */ printDocument),
/* harmony export */   eK: () => (/* binding */ DEFAULT_STYLE),
/* harmony export */   yg: () => (/* binding */ printFlowEntry)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25788);

const DEFAULT_STYLE = { step: '  ', levelLists: false };
/** JSON leaves these as they are, and YAML 1.1 refuses them or takes them for line ends. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const inQuotes = (text) => JSON.stringify(text).replace(UNPRINTABLE, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);
const printKey = (key) => /^[A-Za-z]([\w -]*\w)?$/.test(key) && !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .typeWithoutQuotes */ .cA)(key) ? key : inQuotes(key);
const printFlowEntry = (key, value) => `${inQuotes(key)}: ${printFlow(value)}`;
/** On one line, and as JSON where the value allows, so that an index in JSON stays JSON. */
function printFlow(value) {
    if (value.kind === 'list')
        return `[${value.items.map(printFlow).join(', ')}]`;
    if (value.kind === 'map') {
        return `{${(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .pairsOf */ .fq)(value)
            .map((pair) => printFlowEntry(...pair))
            .join(', ')}}`;
    }
    if (!value.plain || !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .typeWithoutQuotes */ .cA)(value.value || '~'))
        return inQuotes(value.value);
    return /^(true|false|null)$/i.test(value.value) ? value.value.toLowerCase() : printBeside(value);
}
/** A value on the line of its key or dash, in block style. */
function printBeside(value) {
    if (value.kind !== 'text')
        return printFlow(value);
    if (value.plain && /^~?$/.test(value.value))
        return 'null';
    return value.plain && /^-?\w[\w.+-]*$/.test(value.value) ? value.value : inQuotes(value.value);
}
/** The lines of a value that stands below its key. None for one that fits beside it. */
function printBelow(value, indent, style) {
    if (value.kind === 'map')
        return printBlock(value, indent + style.step, style);
    if (value.kind === 'text')
        return [];
    const lead = style.levelLists ? indent : indent + style.step;
    return value.items.map((item) => `${lead}- ${printBeside(item)}`);
}
function printBlock(map, indent, style) {
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .pairsOf */ .fq)(map).flatMap(([key, value]) => {
        const below = printBelow(value, indent, style);
        const head = `${indent}${printKey(key)}:`;
        return below.length > 0 ? [head, ...below] : [`${head} ${printBeside(value)}`];
    });
}
const printDocument = (map) => `${printBlock(map, '', DEFAULT_STYLE).join('\n') || '{}'}\n`;


/***/ }),

/***/ 25788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ bare),
/* harmony export */   IS: () => (/* binding */ mapValue),
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   a3: () => (/* binding */ listValue),
/* harmony export */   cA: () => (/* binding */ typeWithoutQuotes),
/* harmony export */   eE: () => (/* binding */ sameValue),
/* harmony export */   fq: () => (/* binding */ pairsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);


const quoted = (value) => ({ kind: 'text', value, plain: false });
/** For numbers and booleans. */
const bare = (value) => ({ kind: 'text', value, plain: true });
const listValue = (items) => ({
    kind: 'list',
    items: items.map(quoted),
});
/** A key that comes twice keeps its first position and its last value. */
const mapValue = (pairs) => ({
    kind: 'map',
    entries: new Map(Array.from(pairs, ([key, value]) => [key, { value }])),
});
const pairsOf = (map) => map?.kind === 'map' ? Array.from(map.entries, ([key, { value }]) => [key, value]) : [];
function canonical(value) {
    if (value.kind === 'list')
        return value.items.map(canonical);
    if (value.kind === 'map') {
        const pairs = pairsOf(value).sort(([a], [b]) => (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .byCodeUnit */ .X)(a, b));
        return { map: pairs.map(([key, it]) => [key, canonical(it)]) };
    }
    if (value.plain && /^(|~|null)$/i.test(value.value))
        return null;
    return /^(true|false)$/i.test(value.value) ? value.value.toLowerCase() : value.value;
}
/** Equal for values that differ only in layout, quoting or key order, and small enough to keep. */
const fingerprint = (value) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
    .update(JSON.stringify(canonical(value)))
    .digest('base64');
const sameValue = (a, b) => a === b || (a !== undefined && b !== undefined && fingerprint(a) === fingerprint(b));
const WORDS = /^(y|n|yes|no|on|off|true|false|null|~)$/i;
const NUMBER = /^[-+]?(0x[\da-f_]+|0o[0-7]+|0b[01_]+|\d[\d_]*(:[0-5]?\d)*(\.[\d_]*)?(e[-+]?\d+)?|\.\d[\d_]*(e[-+]?\d+)?|\.inf|\.nan)$/i;
const DAY = /^\d{4}-\d\d-\d\d$/;
/** What a YAML 1.1 or 1.2 reader takes this for when it has no quotes, if not for text. */
function typeWithoutQuotes(text) {
    if (WORDS.test(text))
        return /^(null|~)$/i.test(text) ? 'null' : 'a boolean';
    if (DAY.test(text))
        return 'a date';
    return NUMBER.test(text) ? 'a number' : undefined;
}


/***/ }),

/***/ 29476:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   R7: () => (/* binding */ nestedVersions),
/* harmony export */   YW: () => (/* binding */ readCatalogue),
/* harmony export */   hP: () => (/* binding */ flatVersions),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89962);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69500);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52207);
/* harmony import */ var _metadata_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54968);
/* harmony import */ var _slices_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32558);








const entriesOf = (node) => node?.kind === 'map' ? node.entries : new Map();
/** The versions that stand directly under a package. */
const flatVersions = (node) => new Map([...entriesOf(node)].filter(([name, { value }]) => name !== _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSIONS_KEY */ .wh && name !== _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CURRENT_KEY */ .I && value.kind === 'map'));
const nestedVersions = (node) => entriesOf(entriesOf(node).get(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSIONS_KEY */ .wh)?.value);
const versionsOf = (node) => new Map([...nestedVersions(node), ...flatVersions(node)]);
/** A run asks for the same text several times, and parsing is most of its work. */
const known = new WeakMap();
/** Refuses what is not YAML, not a map, or of a later draft. */
function readCatalogue(source) {
    const catalogue = known.get(source) ?? parse(source);
    known.set(source, catalogue);
    return catalogue;
}
function parse(source) {
    const reading = (0,_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .readingOf */ .MU)(source);
    const slices = (0,_slices_js__WEBPACK_IMPORTED_MODULE_7__/* .slicesOf */ .nu)(source.text);
    const packages = new Map();
    for (const slice of slices) {
        const root = (0,_slices_js__WEBPACK_IMPORTED_MODULE_7__/* .readSlice */ .Vw)(source, slice);
        if (root.kind !== 'map' && !(0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isEmptyNode */ .md)(root)) {
            const message = 'This is not a map of packages.';
            throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('structure', reading.at(root), message));
        }
        for (const [id, { key, value }] of entriesOf(root)) {
            const later = laterSign(key, value);
            if (later) {
                const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(later.value)} here belongs to a later draft than 0.2d.`;
                throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('later-draft', reading.at(later), message));
            }
            if (packages.has(id)) {
                const message = `The key ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(id)} is here twice.`;
                throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .fileRules */ ._h.finding('yaml', reading.at(key), message, 'Keep one.'));
            }
            packages.set(id, { ...readPackage(key, value, reading), slice, start: key.start });
        }
    }
    return { source, slices, packages, findings: reading.findings };
}
/** The key that shows a later draft's shape. */
function laterSign(key, node) {
    const entries = entriesOf(node);
    if (key.value === 'Version' && node.kind === 'text' && !(0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isEmptyNode */ .md)(node))
        return key;
    if (key.value === 'Packages') {
        const wraps = [...entries.values()].some(({ value }) => entriesOf(value).has('Versions'));
        if (wraps || node.kind === 'list')
            return key;
    }
    const field = [...nestedVersions(node)].find(([name, { value }]) => value.kind !== 'map' && (name === 'Name' || _metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .FIELDS */ .cJ.includes(name)));
    return (entries.get('CurrentVersion') ?? entries.get('Versions') ?? field?.[1])?.key;
}
function readPackage(key, node, reading) {
    const { findings } = reading;
    const place = reading.at(key);
    const id = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(key.value);
    const entries = entriesOf(node);
    const flat = flatVersions(node);
    findings.push(...(0,_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .lintName */ .Zp)(key, place));
    const versions = new Map();
    for (const [version, entry] of versionsOf(node)) {
        const at = reading.at(entry.key);
        findings.push(...(0,_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .lintName */ .Zp)(entry.key, at));
        versions.set(version, (0,_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .readMetadata */ ._6)(entry.value, at, key.value, reading));
    }
    if (versions.size === 0) {
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('structure', place, `The package ${id} has no version.`));
        return { place, current: undefined, versions };
    }
    for (const [name, entry] of entries) {
        if (name === _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSIONS_KEY */ .wh || name === _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CURRENT_KEY */ .I || flat.has(name))
            continue;
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} is neither a version with fields nor a key of a package.`;
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('structure', reading.at(entry.key), message));
    }
    // The draft's own example has its versions level with an empty Metadata.
    if (flat.size > 0 && (!entries.has(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSIONS_KEY */ .wh) || flat.size < versions.size)) {
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('flat', place, `Versions of ${id} are not under ${_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSIONS_KEY */ .wh}.`));
    }
    const current = entries.get(_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CURRENT_KEY */ .I)?.value;
    if (!current || (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isEmptyNode */ .md)(current)) {
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('current-missing', place, `${id} has no ${_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .CURRENT_KEY */ .I}.`));
    }
    else if (current.kind === 'text' && versions.has(current.value)) {
        findings.push(...(0,_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .lintName */ .Zp)(current, reading.at(current)));
        return { place, current: current.value, versions };
    }
    else {
        const named = current.kind === 'text' ? ` ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(current.value)}` : '';
        const message = `The current version${named} of ${id} is not listed.`;
        const remedy = `Name ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)([...versions.keys()].map(_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD), 'or')}.`;
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('current-unlisted', reading.at(current), message, remedy));
    }
    return { place, current: undefined, versions };
}


/***/ }),

/***/ 59616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ parseDate),
/* harmony export */   i: () => (/* binding */ printDate)
/* harmony export */ });
const DAY = String.raw `(\d{4})(?:-?(\d\d)(?:-?(\d\d)`;
const TIME = String.raw `(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?`;
/** A + in a query arrives as a space. */
const ZONE = String.raw `(?: ?Z|(?: ?([-+])| )([01]\d|2[0-3])(?::?([0-5]\d))?)?`;
const ISO_8601 = new RegExp(`^${DAY}${TIME}${ZONE})?)?)?$`, 'i');
/** Milliseconds since 1970 of an ISO 8601 date or time. With no zone it is UTC, as the client means it. */
function parseDate(text) {
    const match = ISO_8601.exec(text.trim());
    if (!match)
        return undefined;
    const [, year = '', month = '01', day = '01', hour = '00', minute = '00', second = '00'] = match;
    const [fraction = '0', sign = '+', hours = '0', minutes = '0'] = match.slice(7);
    const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
    const time = Date.parse(`${local}Z`);
    // The parser rolls 30 February over into March.
    if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(local))
        return undefined;
    const ahead = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
    return time + Number(fraction.padEnd(3, '0').slice(0, 3)) - ahead;
}
const printDate = (date) => date.toISOString().replace(/\.\d+Z$/, 'Z');


/***/ }),

/***/ 54968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   WJ: () => (/* binding */ readMetadataFile),
/* harmony export */   Zp: () => (/* binding */ lintName),
/* harmony export */   _6: () => (/* binding */ readMetadata),
/* harmony export */   cJ: () => (/* binding */ FIELDS),
/* harmony export */   s8: () => (/* binding */ PLATFORM_KEY)
/* harmony export */ });
/* harmony import */ var _documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89962);
/* harmony import */ var _documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25788);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69500);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52207);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59616);






const PLATFORM_KEY = 'Platform dependency';
const REQUIRED = ['Description', 'Maintainers', 'Developers', 'License'];
const FIELDS = ['ID', ...REQUIRED, 'Dependencies', PLATFORM_KEY, 'Date', 'Sources'];
const OTHER_DRAFTS = ['PlatformDependency', 'PlatformDependence', 'HasPlatformDependentFiles'];
/** Later drafts add these, and they are no slips for a field of this one. */
const HARMLESS = ['Name', 'HasPlatformIndependentFiles'];
/** The draft's advice. */
const LONGEST_DESCRIPTION = 2048;
const readingOf = (source) => ({
    at: (node) => source.place(node.start),
    findings: [],
});
/** For an ID or a version, which must reach every reader as the text that names a folder. */
function* lintName(node, place) {
    const { value } = node;
    const fault = (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .nameFault */ .IY)(value);
    if (fault)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('name', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} cannot name a folder: it ${fault}.`);
    const type = node.plain ? (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .typeWithoutQuotes */ .cA)(value) : undefined;
    if (type === undefined)
        return;
    const rule = String(Number(value)) === value ? 'unquoted-number' : 'unquoted';
    const message = `Without quotes, YAML readers take ${value} for ${type}.`;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding(rule, place, message, `Write "${value}".`);
}
function readMetadataFile(source, id) {
    const root = (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readYaml */ .gM)(source);
    const reading = readingOf(source);
    const metadata = readMetadata(root, reading.at(root), id, reading);
    return { root, metadata, findings: reading.findings };
}
/** Reads one version's fields, and adds what is wrong with them to the reading. */
function readMetadata(node, place, id, reading) {
    const known = { place, fingerprint: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(node) };
    if (node.kind !== 'map') {
        const remedy = `Give it ${REQUIRED.join(', ')} and ${PLATFORM_KEY}.`;
        reading.findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('structure', place, 'This has no fields.', remedy));
        return { ...known, date: undefined, perPlatform: undefined, dependencies: [], sources: [] };
    }
    const fields = new Fields(node, place, reading);
    fields.checkKeys();
    fields.checkTexts(id);
    const perPlatform = fields.platformFlag();
    return {
        ...known,
        date: fields.date(),
        perPlatform,
        dependencies: fields.dependencies(),
        sources: fields.sources(perPlatform),
    };
}
class Fields {
    map;
    place;
    reading;
    constructor(map, place, reading) {
        this.map = map;
        this.place = place;
        this.reading = reading;
    }
    checkKeys() {
        for (const [name, { key }] of this.map.entries) {
            if (FIELDS.includes(name) || HARMLESS.includes(name))
                continue;
            const meant = OTHER_DRAFTS.includes(name) ? PLATFORM_KEY : (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(name, FIELDS);
            // Short names such as Data and URL are near a field by chance.
            const slip = name.length > 5 || name.toLowerCase() === meant?.toLowerCase();
            if (!meant || !slip || this.map.entries.has(meant))
                continue;
            const message = `Draft 0.2d has no field ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}.`;
            this.#add('field-spelling', key, name, message, `Write ${meant}.`);
        }
        for (const name of REQUIRED) {
            const node = this.#node(name);
            const filled = node?.kind === 'text' ? node.value.trim() : node?.kind === 'list' ? node.items[0] : node;
            if (filled)
                continue;
            const finding = _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('missing-field', this.place, `This version has no ${name}.`);
            this.reading.findings.push(finding);
        }
    }
    checkTexts(id) {
        this.#list('Maintainers');
        this.#list('Developers');
        const stated = this.#text('ID');
        if (stated)
            this.reading.findings.push(...lintName(stated, this.reading.at(stated, 'ID')));
        if (stated && id !== undefined && stated.value !== id) {
            const message = `The ID is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(stated.value)}, but the package is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(id)}.`;
            this.#add('id-mismatch', stated, 'ID', message);
        }
        const description = this.#text('Description');
        const length = description?.value.replace(/[\udc00-\udfff]/g, '').length ?? 0;
        if (description && length > LONGEST_DESCRIPTION) {
            const message = `This description has ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(length)} characters, and the draft advises at most ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(LONGEST_DESCRIPTION)}.`;
            this.#add('description-length', description, 'Description', message);
        }
        const license = this.#text('License');
        const urls = license?.value
            .split('; ')
            .filter((it) => /^(https?|ftp):\/\/\S+$/i.test(it.trim()));
        if (license && urls && urls.length > 1) {
            this.#add('license-urls', license, 'License', `The license has ${urls.length} URLs.`);
        }
    }
    platformFlag() {
        const name = [PLATFORM_KEY, ...OTHER_DRAFTS].find((it) => this.#node(it));
        const node = this.#node(name ?? PLATFORM_KEY);
        if (node?.kind === 'text' && /^(true|false)$/i.test(node.value))
            return /^t/i.test(node.value);
        const [place, message] = node
            ? [this.reading.at(node), `${PLATFORM_KEY} is neither True nor False.`]
            : [this.place, `This version has no ${PLATFORM_KEY}.`];
        this.reading.findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('platform-flag', place, message));
        return undefined;
    }
    date() {
        const node = this.#text('Date');
        const date = node && (0,_dates_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDate */ ._)(node.value);
        if (node && date === undefined) {
            this.#add('date', node, 'Date', `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(node.value)} is no ISO 8601 time.`);
        }
        return date;
    }
    dependencies() {
        return this.#list('Dependencies').map((node, item) => {
            const place = this.reading.at(node, 'Dependencies', item);
            this.reading.findings.push(...lintName(node, place));
            return { id: node.value, place };
        });
    }
    sources(perPlatform) {
        const node = this.#node('Sources');
        if (node?.kind !== 'map') {
            if (node)
                this.#add('sources', node, 'Sources', 'Sources is not a map of platforms.');
            return [];
        }
        return [...node.entries].flatMap(([platform, { key, value }]) => {
            if (platform !== _layout_js__WEBPACK_IMPORTED_MODULE_3__/* .ANY */ .x4 && !_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PLATFORMS */ .P4.includes(platform)) {
                this.#add('platform', key, 'Sources', `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(platform)} is no platform.`);
                return [];
            }
            if (perPlatform === (platform === _layout_js__WEBPACK_IMPORTED_MODULE_3__/* .ANY */ .x4)) {
                const message = `Sources has ${platform}, but ${PLATFORM_KEY} is ${perPlatform ? 'True' : 'False'}.`;
                this.#add('platform-flag', key, 'Sources', message);
            }
            const read = (name, form, expected) => {
                const given = value.kind === 'map' ? value.entries.get(name)?.value : undefined;
                if (given?.kind === 'text' && form.test(given.value))
                    return given.value;
                const message = given ? `${name} is not ${expected}.` : `This source has no ${name}.`;
                this.#add('sources', given ?? key, 'Sources', message);
                return undefined;
            };
            const size = read('Size', /^\d{1,15}$/, 'a whole number of bytes');
            const sha256 = read('SHA256', /^[\da-f]{64}$/i, '64 hex digits')?.toLowerCase();
            const place = this.reading.at(key, 'Sources');
            return [{ platform, size: size === undefined ? undefined : Number(size), sha256, place }];
        });
    }
    #node(name) {
        const node = this.map.entries.get(name)?.value;
        return node && !(0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .isEmptyNode */ .md)(node) ? node : undefined;
    }
    #text(name) {
        const node = this.#node(name);
        if (!node || node.kind === 'text')
            return node;
        this.#add('field-type', node, name, `${name} is a ${node.kind}.`, 'Write it as text.');
        return undefined;
    }
    #list(name) {
        const node = this.#node(name);
        if (node && node.kind !== 'list') {
            this.#add('field-type', node, name, `${name} is not a list.`, 'Put its items in brackets.');
        }
        return (node?.kind === 'list' ? node.items : []).flatMap((item) => {
            if (item.kind === 'text')
                return [item];
            const message = `An item of ${name} is a ${item.kind}.`;
            this.#add('field-type', item, name, message, 'Write it as text, in quotes.');
            return [];
        });
    }
    #add(rule, node, field, message, remedy) {
        this.reading.findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding(rule, this.reading.at(node, field), message, remedy));
    }
}


/***/ }),

/***/ 32558:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ hasAliases),
/* harmony export */   S$: () => (/* binding */ sliceText),
/* harmony export */   Vw: () => (/* binding */ readSlice),
/* harmony export */   nu: () => (/* binding */ slicesOf)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89962);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);



/** The YAML library's trees take a hundred times their text, so a large index is parsed in parts. */
const SLICE_LENGTH = 32 * _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH;
/** A slice as a document of its own, in which every character keeps its position. */
function sliceText(text, { from, to, commaAt }) {
    const own = text.slice(from, to);
    return (commaAt?.from ? `{${own.slice(1)}` : own) + (commaAt?.to ? '}' : '');
}
const readSlice = (source, slice) => (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readYaml */ .gM)(source, slice.from, sliceText(source.text, slice));
/** Whether an alias may name an anchor. Text that only looks so costs time and nothing else. */
function hasAliases(text) {
    const anchors = new Set();
    for (const [, sign, name] of text.matchAll(/(?<![^\s[{,:])([&*])([^\s[\]{},]+)/g)) {
        if (sign === '&')
            anchors.add(name);
        else if (anchors.has(name))
            return true;
    }
    return false;
}
/** Parts that each hold whole packages and parse alone. Aliases give a single one. */
function slicesOf(text) {
    if (text.length <= SLICE_LENGTH || hasAliases(text))
        return [{ from: 0, to: text.length }];
    const first = /^(?!%|---[ \t]*(?:#.*)?$)( *)([^\s#])/m.exec(text);
    if (!first || !/[\p{L}\d_"']/u.test(first[2] ?? ''))
        return flowSlices(text);
    // What follows a marker stays with it, so that a second document is seen as one.
    const marker = /(?<=[\r\n])(---|\.\.\.)(?!\S)/g;
    marker.lastIndex = first.index;
    const end = marker.exec(text)?.index ?? text.length;
    const key = new RegExp(String.raw `[\r\n] {${first[1]?.length ?? 0}}[\p{L}\d_"']`, 'gu');
    const slices = [];
    for (let from = 0; from < text.length;) {
        key.lastIndex = Math.max(from, first.index) + SLICE_LENGTH;
        const next = key.exec(text)?.index ?? end;
        const to = next < end ? next + 1 : text.length;
        slices.push({ from, to });
        from = to;
    }
    return slices;
}
function flowSlices(text) {
    const starts = [0];
    for (const comma of outerCommas(text)) {
        if (comma - (starts.at(-1) ?? 0) > SLICE_LENGTH)
            starts.push(comma);
    }
    return starts.map((from, i) => ({
        from,
        to: starts[i + 1] ?? text.length,
        commaAt: { from: i > 0, to: i + 1 < starts.length },
    }));
}
/** The commas between two entries of a document that is one map in braces. */
function* outerCommas(text) {
    let [offset, depth, last, scalar] = [0, 0, ',', false];
    let comma;
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex((0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutLoneCr */ .sQ)(text))) {
        if (lexeme === yaml__WEBPACK_IMPORTED_MODULE_0__/* .CST */ .DB.DOCUMENT)
            continue;
        if (lexeme === yaml__WEBPACK_IMPORTED_MODULE_0__/* .CST */ .DB.FLOW_END || depth > _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP)
            return;
        if (lexeme === yaml__WEBPACK_IMPORTED_MODULE_0__/* .CST */ .DB.SCALAR) {
            scalar = true;
            continue;
        }
        const start = offset;
        const mark = scalar ? 'text' : lexeme;
        offset += lexeme.length;
        scalar = false;
        if ((0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(mark) || (depth === 0 && /^(---$|%)/.test(mark)))
            continue;
        if (depth === 0 && mark !== '{')
            return;
        if (comma !== undefined && mark !== ',' && mark !== '}')
            yield comma;
        comma = depth === 1 && mark === ',' && last !== ',' ? start : undefined;
        last = mark;
        if (mark === '{' || mark === '[')
            depth++;
        else if ((mark === '}' || mark === ']') && --depth === 0)
            return;
    }
}


/***/ }),

/***/ 30597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readGzip: () => (/* binding */ readGzip),
/* harmony export */   readZip: () => (/* binding */ readZip)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20663);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85321);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81490);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52034);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67336);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10399);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50220);










function damaged(file, thrown) {
    if (thrown instanceof _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)
        return thrown;
    const cause = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : String(thrown);
    const message = `The archive cannot be read: ${cause}.`;
    return new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('archive', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
}
/** Reads the directory. Members are unpacked only when they are read, and never to disk. */
async function readZip(file, content) {
    // With its own decoding the library would turn backslashes into slashes, which real readers do not.
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
    let zip;
    try {
        zip = content.path
            ? await yauzl__WEBPACK_IMPORTED_MODULE_2__.openPromise(content.path, options)
            : await yauzl__WEBPACK_IMPORTED_MODULE_2__.fromBufferPromise(await content.bytes(), options);
        return await listMembers(file, zip);
    }
    catch (thrown) {
        zip?.close();
        throw damaged(file, thrown);
    }
}
async function listMembers(file, zip) {
    if (zip.entryCount > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9) {
        const message = `The archive has more than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .zD)(_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9)} members.`;
        throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('limit', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
    }
    const label = (name) => `${file}!/${name}`;
    const names = [];
    const files = new Map();
    for await (const entry of zip.eachEntry()) {
        const name = entry.fileNameRaw.toString();
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .innerPath */ .gh)(name) === undefined) {
            const message = `The member ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(name)} leads outside the archive's folder.`;
            throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('outside', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
        }
        names.push(name);
        const unpack = () => memberChunks(label(name), zip, entry);
        if (!name.endsWith('/'))
            files.set(name, new _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U(entry.uncompressedSize, unpack));
    }
    return { ...(0,_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .memoryFolder */ .u)(files, label), names, size: zip.fileSize, close: () => zip.close() };
}
async function* memberChunks(file, zip, entry) {
    let checksum = 0;
    try {
        for await (const chunk of (await zip.openReadStreamPromise(entry))) {
            checksum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.crc32)(chunk, checksum);
            yield chunk;
        }
        if (checksum !== entry.crc32)
            throw new Error('the member does not match its CRC');
    }
    catch (thrown) {
        throw damaged(file, thrown);
    }
}
/** Unpacks a gzipped document, up to the limit for a manifest. */
async function readGzip(file, content) {
    if (content.size > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms)
        throw (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
    try {
        const options = { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms };
        return _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of(await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzip)(await content.bytes(), options));
    }
    catch (thrown) {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .codeOf */ .$N)(thrown) === 'ERR_BUFFER_TOO_LARGE')
            throw (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
        throw damaged(file, thrown);
    }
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


/***/ })

};
