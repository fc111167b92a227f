export const id = 7240;
export const ids = [7240,3648];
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

/***/ 61536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lintRelations),
/* harmony export */   t: () => (/* binding */ leadingVersion)
/* harmony export */ });
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);
/* harmony import */ var _release_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21033);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52207);



/** Enough of a circle to find it by. */
const LONGEST_SHOWN = 8;
/** The highest stable version, or the highest of all while none is stable. */
function leadingVersion(versions) {
    const stable = versions.filter((it) => !(0,_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrerelease */ .V1)(it));
    return (stable.length > 0 ? stable : versions).toSorted(_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy).at(-1);
}
/** What packages show only together. A circle through `first` is reported at its dependency. */
function* lintRelations(packages, first) {
    const byLowerCase = new Map();
    for (const [id, { place }] of packages) {
        const twin = byLowerCase.get(id.toLowerCase());
        byLowerCase.set(id.toLowerCase(), id);
        if (twin === undefined)
            continue;
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} differs from ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(twin)} only in case.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('name-case-clash', place, message);
    }
    for (const { versions } of packages.values()) {
        for (const { id, place } of [...versions.values()].flatMap((it) => it.dependencies)) {
            if (packages.has(id))
                continue;
            const near = byLowerCase.get(id.toLowerCase());
            const message = `The dependency ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} is not in this repository.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('unknown-dependency', place, message, near && `Did you mean ${near}?`);
        }
    }
    yield* cycles(packages, first);
}
/** A dependency is a bare ID, which gets the current version. */
function needsOf(found) {
    if (!found)
        return [];
    const version = found.current ?? leadingVersion([...found.versions.keys()]);
    return found.versions.get(version ?? '')?.dependencies ?? [];
}
/** Depth first with its own stack, since a chain may be as long as the index. */
function* cycles(packages, first) {
    const seen = new Set();
    /** The position on the path of each package that is on it and has no circle reported yet. */
    const open = new Map();
    const path = [];
    const enter = (id) => {
        if (seen.has(id))
            return;
        seen.add(id);
        open.set(id, path.length);
        path.push({ id, needs: needsOf(packages.get(id)), taken: 0 });
    };
    for (const start of [...(first === undefined ? [] : [first]), ...packages.keys()]) {
        enter(start);
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const next = top.needs[top.taken++];
            if (!next) {
                open.delete(top.id);
                path.pop();
                continue;
            }
            const position = open.get(next.id);
            const head = position === undefined ? undefined : path[position];
            if (position === undefined || !head) {
                enter(next.id);
                continue;
            }
            open.delete(next.id);
            const names = path.slice(position, position + LONGEST_SHOWN).map(({ id }) => id);
            if (path.length - position > LONGEST_SHOWN)
                names.push('…');
            const message = `These dependencies form a cycle: ${[...names, next.id].join(' → ')}.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('dependency-cycle', (head.needs[head.taken - 1] ?? next).place, message);
        }
    }
}


/***/ }),

/***/ 57240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkEntry: () => (/* binding */ checkEntry),
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   review: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72014);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _documents_yaml_print_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45791);
/* harmony import */ var _documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89962);
/* harmony import */ var _documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25788);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71212);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69500);
/* harmony import */ var _repository_metadata_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54968);
/* harmony import */ var _repository_relations_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61536);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13648);










/** A version's fields, for its metadata.yml and its entry in the index alike. */
function entryOf(options, id, date, sources) {
    const { dependencies } = options;
    const stated = ({ platform, size, sha256 }) => [
        platform,
        (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValue */ .IS)(Object.entries({ Size: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .bare */ .$B)(String(size)), SHA256: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(sha256) })),
    ];
    const fields = {
        ID: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(id),
        Description: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(options.description),
        Maintainers: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listValue */ .a3)(options.maintainers),
        Developers: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listValue */ .a3)(options.developers ?? options.maintainers),
        License: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(options.license.join('; ')),
        ...(dependencies.length > 0 && { Dependencies: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listValue */ .a3)(dependencies) }),
        [_repository_metadata_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM_KEY */ .s8]: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .bare */ .$B)(sources.some(({ platform }) => platform !== _layout_js__WEBPACK_IMPORTED_MODULE_6__/* .ANY */ .x4) ? 'True' : 'False'),
        Date: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(date),
        Sources: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValue */ .IS)(sources.map(stated)),
    };
    return (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValue */ .IS)(Object.entries(fields));
}
/** Reads the fields back as any user's, with each finding at the config key that it comes from. */
function checkEntry(options, id, entry) {
    const reading = {
        at: (_, field, item) => options.at(field?.toLowerCase(), item),
        findings: [...halfCharacters(options)],
    };
    const root = (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readYaml */ .gM)(new _documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .TextFile */ .ug('', (0,_documents_yaml_print_js__WEBPACK_IMPORTED_MODULE_2__/* .printDocument */ .dq)(entry)));
    return { metadata: (0,_repository_metadata_js__WEBPACK_IMPORTED_MODULE_7__/* .readMetadata */ ._6)(root, options.at(), id, reading), findings: reading.findings };
}
function* halfCharacters(options) {
    const keys = [
        'description',
        'maintainers',
        'developers',
        'license',
        'install-to',
        'inject-into',
    ];
    for (const key of keys.filter((it) => /\p{Cs}/u.test(String(options[it])))) {
        const message = 'This holds half of a surrogate pair, which UTF-8 cannot carry.';
        yield _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_0__/* .configRules */ .GF.finding('value', options.at(key), message, 'Write the whole character.');
    }
}
/** What the config shows with no built file and no index. */
async function review(options, workspace) {
    // The default ID is not known here, so a stand-in serves.
    const id = options.id ?? '{name}';
    const { metadata, findings } = checkEntry(options, id, entryOf(options, id, '1970', []));
    const alone = { place: options.at(), current: '1', versions: new Map([['1', metadata]]) };
    const own = await (0,_scripts_js__WEBPACK_IMPORTED_MODULE_9__.openOwnScripts)(options, workspace, true);
    return [
        ...findings,
        ...[...(0,_repository_relations_js__WEBPACK_IMPORTED_MODULE_8__/* .lintRelations */ .R)(new Map([[id, alone]]))].filter(_io_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .bJ),
        ...(0,_scripts_js__WEBPACK_IMPORTED_MODULE_9__.scriptsFor)(options, id, own, []).findings,
    ];
}


/***/ }),

/***/ 13648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openOwnScripts: () => (/* binding */ openOwnScripts),
/* harmony export */   scriptsFor: () => (/* binding */ scriptsFor)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69500);
/* harmony import */ var _lint_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3242);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52207);





/** The game and all packages keep files in these, so no package may delete one. */
const SHARED_FOLDER = /^(\.|assets|bin|bin\/natives|config|coremods|lib|libraries|mods|mods\/\d+(\.\d+)+|plugins|resourcepacks|resources|saves|shaderpacks|texturepacks|versions)$/i;
/** Three-digit escapes mean the same in every Lua. */
const luaString = (text) => `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, (it) => /["\\]/.test(it) ? `\\${it}` : `\\${String(it.charCodeAt(0)).padStart(3, '0')}`)}"`;
const call = (name, path) => `${name}(${luaString(path)})\n`;
/** With `lenient`, a script that the build has yet to write is left out. */
async function openOwnScripts(options, workspace, lenient = false) {
    const own = {};
    for (const name of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL) {
        const path = options[name];
        if (path === undefined)
            continue;
        const file = lenient
            ? await workspace.file(workspace.resolve(path), options.at(name))
            : await workspace.require(path, options.at(name));
        if (file)
            own[name] = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(workspace.label(file.path), file.content);
    }
    return own;
}
function generate(options, id, members) {
    const archive = options['inject-into'];
    if (archive !== undefined)
        return { install: call('InjectAllFromSource', archive) };
    if (options.install !== undefined && options['install-to'] === undefined)
        return {};
    const folder = options['install-to'] ?? `mods/${id}`;
    const eachFile = () => members.map((name) => call('DeleteFile', (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(`${folder}/${name}`) ?? name)).join('');
    return {
        install: call('UnpackAllFromSource', folder),
        uninstall: SHARED_FOLDER.test(folder) ? eachFile() : call('DeleteDir', folder),
    };
}
/** The scripts for a source with these members, as UTF-8 with LF, and what is wrong with them. */
function scriptsFor(options, id, own, members) {
    const generated = generate(options, id, members);
    const inConfig = options.at(options['inject-into'] === undefined ? 'install-to' : 'inject-into');
    const scripts = new Map();
    const findings = [];
    let reversible = false;
    for (const name of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL) {
        const source = own[name];
        const text = options[name] === undefined ? generated[name] : source?.plain;
        if (text === undefined)
            continue;
        const whole = text.endsWith('\n') ? text : `${text}\n`;
        const report = (0,_lint_script_js__WEBPACK_IMPORTED_MODULE_3__/* .lintScript */ .B)(new _documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .TextFile */ .ug(source?.file ?? name, whole));
        findings.push(source
            ? [...source.warnings, ...report.findings]
            : report.findings.map((finding) => ({ ...finding, place: inConfig })));
        reversible ||= name === 'install' && !report.irreversible;
        scripts.set(name, whole);
    }
    if (reversible && !scripts.has('uninstall') && options.uninstall === undefined) {
        const message = 'Nothing undoes this install script.';
        const remedy = 'Add uninstall, or install-to for the folder to delete.';
        findings.push([_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('uninstall-missing', options.at('install'), message, remedy)]);
    }
    return { scripts, findings: findings.flat() };
}


/***/ })

};
