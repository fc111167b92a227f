export const id = 2676;
export const ids = [2676];
export const modules = {

/***/ 90607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ readIni),
/* harmony export */   mk: () => (/* binding */ keyFault),
/* harmony export */   qk: () => (/* binding */ iniCarries),
/* harmony export */   we: () => (/* binding */ printIni)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57154);






/** What Python's `strip` removes, which is not quite JavaScript's white space. */
// eslint-disable-next-line no-control-regex
const SPACE = /[\p{White_Space}\x1c-\x1f]/u;
const COMMENT = /^[#;]/;
/** The section whose fields every other one inherits. */
const DEFAULTS = 'DEFAULT';
/** ConfigParser's own limit on references within references. */
const REFERENCE_DEPTH = 10;
/** Each line may become a field or a finding, and this many of them fit a small heap. */
const MOST_LINES = 100_000;
/** References can multiply, so each `%` is charged at least this much against the size limit. */
const REFERENCE_COST = 100;
function indentOf(text) {
    let indent = 0;
    while (SPACE.test(text.charAt(indent)))
        indent++;
    return indent;
}
function stripEnd(text) {
    let end = text.length;
    while (SPACE.test(text.charAt(end - 1)))
        end--;
    return text.slice(0, end);
}
const strip = (text) => stripEnd(text.slice(indentOf(text)));
/** Whether ConfigParser would read this value back exactly. */
function iniCarries(text) {
    if (text !== strip(text) || /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff]/u.test(text))
        return false;
    return text
        .split('\n')
        .every((line, i) => line === strip(line) && !(i > 0 && COMMENT.test(line)));
}
/** Why ConfigParser would not read this name back, as a phrase. */
function keyFault(key) {
    if (/^$|^[#;[]|[=:\n]/.test(key) || !iniCarries(key))
        return 'has characters that INI cannot carry';
    return key === key.toLowerCase() ? undefined : 'would be read in lower case';
}
/** For sections whose names and values INI carries. */
function printIni(sections) {
    const line = ([key, { text }]) => `${key} =${text && ' '}${text.replaceAll('%', '%%').replace(/\n(?!\n)/g, '\n  ')}\n`;
    return sections.map((it) => `[${it.name}]\n${[...it.fields].map(line).join('')}`).join('\n');
}
function linesOf({ file, text }) {
    const lines = text.split(/\r\n?|\n/, MOST_LINES + 2);
    if (lines.length <= MOST_LINES + 1)
        return lines;
    const message = `This file has more than ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(MOST_LINES)} lines.`;
    throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('limit', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(file), message));
}
/** Reads as ConfigParser does with its defaults, but goes on after a fault. */
function readIni(source) {
    const findings = [];
    const drafts = new Map();
    let section;
    let field;
    let level = 0;
    for (const [index, line] of linesOf(source).entries()) {
        const content = strip(line);
        const indent = indentOf(line);
        const place = { file: source.file, line: index + 1, column: indent + 1 };
        const continued = indent > level || content === '' ? field : undefined;
        if (COMMENT.test(content)) {
            const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(content)} is dropped from the value as a comment.`;
            if (continued)
                findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('line-lost', place, message));
            continue;
        }
        if (continued)
            continued.text += `\n${content}`;
        if (continued || content === '')
            continue;
        level = indent;
        const name = /^\[(.+)\]/s.exec(content)?.[1];
        const separator = content.search(/[=:]/);
        if (name !== undefined) {
            const twin = drafts.get(name);
            if (twin && name !== DEFAULTS) {
                const message = `The section ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is here twice.`;
                findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('repeated', place, message, 'Give each a suffix of its own.'));
            }
            section = twin && name === DEFAULTS ? twin : { name, place, fields: new Map() };
            if (!twin)
                drafts.set(name, section);
            field = undefined;
        }
        else if (!section || separator < 1) {
            const fault = section ? 'is no field' : 'stands before the first section';
            findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('syntax', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(content)} ${fault}.`));
        }
        else {
            const key = stripEnd(content.slice(0, separator)).toLowerCase();
            field = { text: strip(content.slice(separator + 1)), place };
            if (!section.fields.has(key))
                section.fields.set(key, field);
            else
                findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('repeated', place, `The field ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(key)} is here twice.`));
        }
    }
    return { sections: resolve(drafts, findings), findings };
}
/** Gives each section the defaults, and fills in `%%` and `%(field)s`. */
function resolve(drafts, findings) {
    let budget = _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_BYTES */ .ms;
    const spend = (cost, place) => {
        budget -= Math.max(cost, REFERENCE_COST);
        if (budget >= 0)
            return;
        const message = 'This file has too many defaults, references or percent signs.';
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('limit', place, message));
    };
    const fill = ({ text, place }, raw, depth) => {
        const edits = [];
        for (const { 0: whole, 1: key, index } of text.matchAll(/%(?:%|\(([^)%]+)\)s)?/g)) {
            const named = key === undefined ? undefined : raw.get(key.toLowerCase());
            const span = { start: index, end: index + whole.length };
            spend(named?.text.length ?? 0, place);
            if (whole === '%%')
                edits.push({ ...span, text: '%' });
            else if (named && depth < REFERENCE_DEPTH) {
                edits.push({ ...span, text: fill(named, raw, depth + 1) });
            }
            else {
                const message = key ? `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(whole)} does not resolve.` : 'This value has a lone %.';
                findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('percent', place, message));
                break;
            }
        }
        return (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .applyEdits */ .ct)(stripEnd(text), edits);
    };
    const defaults = drafts.get(DEFAULTS)?.fields ?? new Map();
    return [...drafts.values()]
        .filter(({ name }) => name !== DEFAULTS)
        .map((draft) => {
        for (const { text } of defaults.values())
            spend(text.length, draft.place);
        const raw = new Map([...defaults, ...draft.fields]);
        const fields = [...raw].map(([key, it]) => [key, { ...it, text: fill(it, raw, 1) }]);
        return { ...draft, fields: new Map(fields) };
    });
}


/***/ }),

/***/ 80122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ lintJournalBundle),
/* harmony export */   OC: () => (/* binding */ JOURNAL_METADATA),
/* harmony export */   du: () => (/* binding */ lintProperties),
/* harmony export */   nw: () => (/* binding */ journalMembers),
/* harmony export */   qV: () => (/* binding */ lintJournalMetadata)
/* harmony export */ });
/* harmony import */ var _documents_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37539);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6736);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57154);
/* harmony import */ var _top_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83351);






const JOURNAL_METADATA = '_metadata.json';
/** What one value takes once it is parsed and has become a field. */
const VALUE_BYTES = 400;
/** The three members of a Journal entry bundle. */
const journalMembers = (id) => ({
    metadata: `${id}/${JOURNAL_METADATA}`,
    data: `${id}/${id}`,
    preview: `${id}/preview/${id}`,
});
function* lintProperties({ fields, place }) {
    for (const key of ['title', 'mime_type'].filter((it) => !fields.get(it)?.text)) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('advised-field', place, `The entry has no ${key}.`);
    }
    yield* (0,_lint_js__WEBPACK_IMPORTED_MODULE_3__/* .lintMimeType */ ._K)(fields.get('mime_type'));
    const mountpoint = fields.get('mountpoint');
    if (mountpoint) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('field-ignored', mountpoint.place, 'The Journal sets mountpoint itself.');
    }
}
/** Where each key first stands. */
function keyOffsets(json) {
    const offsets = new Map();
    for (const found of json.matchAll(/[{,]\s*"([^"\\]*)"\s*:/g)) {
        const [whole, key = ''] = found;
        if (!offsets.has(key))
            offsets.set(key, found.index + whole.indexOf('"'));
    }
    return offsets;
}
function* lintJournalMetadata(source) {
    yield* (0,_lint_js__WEBPACK_IMPORTED_MODULE_3__/* .lintEncoding */ .Bu)(source);
    const spend = (0,_documents_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .treeBudget */ .q)(source);
    for (const { index } of source.text.matchAll(/[[{,]/g))
        spend(VALUE_BYTES, index);
    let parsed;
    try {
        parsed = JSON.parse(source.text);
    }
    catch (thrown) {
        const offset = Number(/position (\d+)/.exec(String(thrown))?.[1] ?? 0);
        yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('json', source.place(offset), 'The JSON does not parse.');
        return;
    }
    if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('json', source.place(0), 'This is no JSON object.');
        return;
    }
    const offsets = keyOffsets(source.text);
    const fields = new Map();
    for (const [key, value] of Object.entries(parsed)) {
        const place = source.place(offsets.get(key) ?? 0);
        if (value === null)
            yield _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('json', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)} is null.`);
        else
            fields.set(key, { text: typeof value === 'string' ? value : `(${typeof value})`, place });
    }
    yield* lintProperties({ fields, place: source.place(0) });
}
async function lintJournalBundle(zip, place) {
    const { folder, findings } = (0,_top_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .topFolder */ .i)(zip.names, place);
    if (findings.length > 0)
        return findings;
    const { metadata, data, preview } = journalMembers(folder);
    const needed = [
        ['no-metadata', metadata, 'Add it, with a title and a mime_type.'],
        ['file-missing', data, "Name the entry's file exactly like its folder."],
        ['no-preview', preview, undefined],
    ];
    const lacking = needed
        .filter(([, name]) => !zip.names.includes(name))
        .map(([rule, name, remedy]) => _rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding(rule, place, `There is no ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}.`, remedy));
    const source = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .openText */ .Uq)(zip, metadata);
    return [...lacking, ...(source ? lintJournalMetadata(source) : [])];
}


/***/ }),

/***/ 6736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ lintPaths),
/* harmony export */   Bu: () => (/* binding */ lintEncoding),
/* harmony export */   MV: () => (/* binding */ METADATA),
/* harmony export */   X7: () => (/* binding */ namesFile),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   _K: () => (/* binding */ lintMimeType),
/* harmony export */   hV: () => (/* binding */ lintMandatory),
/* harmony export */   mo: () => (/* binding */ lintSections),
/* harmony export */   u2: () => (/* binding */ FROM_FILE),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   yx: () => (/* binding */ lintBothForms)
/* harmony export */ });
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67336);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57154);




const METADATA = 'METADATA';
const FROM_FILE = '_file';
/** What earlier drafts called `entry`. */
const OLD_ENTRY_KEYS = ['file', 'journal_file'];
const namesFile = (key) => key === 'entry' || key.endsWith(FROM_FILE);
/** A field in either of its forms. */
const fieldOf = ({ fields }, key) => fields.get(key) ?? fields.get(key + FROM_FILE);
const isEntry = ({ name }) => name.startsWith('Entry');
const isComposite = ({ name }) => name.startsWith('Bundle');
function* lintEncoding(source) {
    const { encoding, bom, guessed } = source.form;
    if (encoding === 'utf-8' && !bom)
        return;
    const fault = encoding === 'utf-8' ? 'has a byte-order mark' : guessed ? 'is not UTF-8' : `is ${encoding}`;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('encoding', source.place(0), `This file ${fault}, which Python refuses.`);
}
function* lintSections(sections, start) {
    const known = sections.filter((it) => isEntry(it) || isComposite(it));
    for (const { name, place } of sections.filter((it) => !isEntry(it) && !isComposite(it))) {
        const near = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(name.replace(/[.\d].*/, ''), ['Entry', 'Bundle']);
        const remedy = near && `Start its name with ${near}, in exactly that spelling.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('section-unknown', place, `The section ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} is ignored.`, remedy);
    }
    const [first, second] = known;
    if (!first)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('form', start, 'There is no [Entry] and no [Bundle].');
    else if (second && known.some(isComposite)) {
        const odd = isComposite(first) ? second : (known.find(isComposite) ?? second);
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('form', odd.place, 'A [Bundle] must be the only section.');
    }
    else if (isComposite(first) && first.name !== 'Bundle') {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('form', first.place, 'A [Bundle] takes no suffix.');
    }
    for (const section of known)
        yield* lintFields(section);
}
function* lintBothForms({ fields }) {
    for (const key of fields.keys()) {
        const twin = fields.get(key + FROM_FILE);
        if (!twin)
            continue;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('both-forms', twin.place, `Both ${key} and ${key}${FROM_FILE} are given.`);
    }
}
function* lintMimeType(type) {
    if (!type?.text || /^[\w.+-]+\/[\w.+-]+( *;.*)?$/.test(type.text))
        return;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('mime-type', type.place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(type.text)} is no MIME type.`);
}
function* lintMandatory(section, key) {
    const value = fieldOf(section, key);
    if (value?.text)
        return;
    const keys = [...section.fields.keys()];
    const old = key === 'entry' ? keys.find((it) => OLD_ENTRY_KEYS.includes(it)) : undefined;
    const slip = value ? undefined : (old ?? (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(key, keys));
    const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(section.name)} has no ${key}.`;
    const remedy = slip && `Rename ${slip} to ${key}.`;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('missing-field', (value ?? section).place, message, remedy);
}
function* lintFields(section) {
    for (const key of ['entry', 'mime_type'])
        yield* lintMandatory(section, key);
    yield* lintBothForms(section);
    yield* lintMimeType(section.fields.get('mime_type'));
    const activity = fieldOf(section, 'activity');
    if (activity && isComposite(section)) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('bundle-activity', activity.place, 'A [Bundle] cannot have activity.');
    }
    const uid = fieldOf(section, 'uid');
    if (uid)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('field-ignored', uid.place, 'The Journal ignores uid.');
    for (const { text, place } of pathsOf([section])) {
        if ((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .innerPath */ .gh)(text) === undefined) {
            yield _io_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .fileRules */ ._h.finding('outside', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} leads outside the bundle.`);
        }
        else if (text.includes('\\')) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('backslash', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} has a backslash.`);
        }
    }
}
/** The values that name a file of the bundle. */
function pathsOf(sections) {
    return sections
        .filter((it) => isEntry(it) || isComposite(it))
        .flatMap(({ fields }) => [...fields])
        .filter(([key, { text }]) => namesFile(key) && (text !== '' || key !== 'entry'))
        .map(([, value]) => value);
}
/** Holds paths against the names in the bundle. */
function* lintPaths(paths, members) {
    const present = new Set(members);
    const loosely = new Map(members.map((name) => [name.toLowerCase(), name]));
    for (const { text, place } of paths) {
        const path = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .innerPath */ .gh)(text);
        if (path === undefined || present.has(path))
            continue;
        const near = loosely.get(path.toLowerCase().replace(/^["']|["']$/g, ''));
        const remedy = near && `There is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(near)}; write exactly that: case and quotes count.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('file-missing', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is not in the bundle.`, remedy);
    }
}


/***/ }),

/***/ 57154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10399);

const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRules */ .x0)('sugar', {
    'no-metadata': {
        severity: 'error',
        about: 'A bundle lacks the file that describes it, in exactly that spelling: `METADATA` or `NAME.activity/activity/activity.info` in a .xo, `ID/_metadata.json` in a .xoj.',
        remedy: 'Put METADATA, in capitals, at the root of the bundle.',
    },
    encoding: {
        severity: 'error',
        about: 'The file has a byte-order mark or is not UTF-8, and Python refuses it.',
        remedy: 'Save the file as UTF-8 without a byte-order mark.',
    },
    syntax: {
        severity: 'error',
        about: "A line is no section, field, comment or continuation, or stands before the first section. Python's ConfigParser refuses the file.",
        remedy: 'Write fields as name = value below a [Section], and indent continued lines.',
    },
    repeated: {
        severity: 'error',
        about: 'A section, or a field in any letter case, is there twice. ConfigParser refuses the file.',
        remedy: 'Keep one.',
    },
    percent: {
        severity: 'error',
        about: 'A `%` is neither doubled nor a `%(field)s` that resolves, so reading the value fails.',
        remedy: 'Write %% for a percent sign.',
    },
    'line-lost': {
        severity: 'warning',
        about: 'An indented line of a value starts with `#` or `;`, so it is dropped as a comment.',
        remedy: 'Move the text to a file that FIELD_file names; or, for a comment, remove the indent.',
    },
    form: {
        severity: 'error',
        about: 'METADATA must have either `[Entry]` sections or exactly one `[Bundle]`.',
        remedy: 'Write [Entry], [Entry2] and so on for separate entries, or one [Bundle].',
    },
    'section-unknown': {
        severity: 'warning',
        about: 'A section is neither `[Entry…]` nor `[Bundle]`, so it is ignored. Letter case counts, and `[Metadata]` is from an earlier draft.',
        remedy: 'Name it [Entry] with a suffix of its own, or [Bundle].',
    },
    'missing-field': {
        severity: 'error',
        about: 'A section has no `entry` or `mime_type`; or an activity has no `name`, `bundle_id` or `exec`.',
        remedy: 'Add the field.',
    },
    'advised-field': {
        severity: 'warning',
        about: 'A Journal entry has no `title` or `mime_type`; or an activity has no `icon`, `license` or `activity_version`.',
        remedy: 'Add the field.',
    },
    'bundle-activity': {
        severity: 'error',
        about: 'A `[Bundle]` has `activity`, which a composite object cannot have.',
        remedy: 'Remove activity, or make separate entries.',
    },
    'both-forms': {
        severity: 'error',
        about: 'A field is given both directly and with `_file`, and nothing says which counts.',
        remedy: 'Keep one of them.',
    },
    'mime-type': {
        severity: 'warning',
        about: 'A `mime_type` is not of the form `type/subtype`, so no activity offers to open it.',
        remedy: 'Write a type such as text/html.',
    },
    'field-ignored': {
        severity: 'warning',
        about: 'The Journal sets this field itself: `uid` in METADATA, `mountpoint` in a .xoj.',
        remedy: 'Remove the field.',
    },
    backslash: {
        severity: 'error',
        about: 'A path has a backslash, which Sugar takes for part of a name.',
        remedy: 'Write the path with forward slashes.',
    },
    'file-missing': {
        severity: 'error',
        about: 'The file that `entry` or a `_file` field names is not in the bundle, or a .xoj has no `ID/ID`. Letter case counts.',
        remedy: 'Add the file, or correct the path.',
    },
    'top-folder': {
        severity: 'error',
        about: "A .xoj or an activity has members outside one top folder, or that folder starts with a dot, or an activity's does not end in `.activity`. Only a first member `mimetype` may stand beside it.",
        remedy: 'Pack one folder, by its name and without ./ before it.',
    },
    'no-preview': {
        severity: 'error',
        about: 'A .xoj has no `ID/preview/ID`, and Sugar fails to install it.',
        remedy: 'Add that member. An empty file is enough.',
    },
    json: {
        severity: 'error',
        about: '`_metadata.json` is no JSON object, or has a `null`, which cannot reach the Journal.',
        remedy: 'Write one JSON object whose values are strings.',
    },
    'activity-value': {
        severity: 'error',
        about: "An activity's `bundle_id` has a space, or its `activity_version` has a form that Sugar refuses, such as `v1.2` or `1.2.3-rc1`.",
        remedy: 'Write a version such as 12, 1.2.3 or 1.2.3-beta.',
    },
});


/***/ }),

/***/ 83351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ topFolder)
/* harmony export */ });
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57154);


/** Sugar takes the folder from the first member, after an optional `mimetype`. */
function topFolder(names, place) {
    const members = names[0] === 'mimetype' ? names.slice(1) : names;
    const folder = members[0]?.split('/')[0] ?? '';
    const stray = members.find((name) => !name.startsWith(`${folder}/`));
    const message = folder.startsWith('.')
        ? `The top folder ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(folder)} starts with a dot.`
        : stray && `The member ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(stray)} is not in one top folder with the others.`;
    return { folder, findings: message ? [_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('top-folder', place, message)] : [] };
}


/***/ })

};
