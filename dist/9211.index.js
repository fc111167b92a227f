export const id = 9211;
export const ids = [9211];
export const modules = {

/***/ 28216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ childrenNamed),
/* harmony export */   ND: () => (/* binding */ element),
/* harmony export */   OF: () => (/* binding */ withChildren),
/* harmony export */   YK: () => (/* binding */ COMMENT),
/* harmony export */   _z: () => (/* binding */ childNamed)
/* harmony export */ });
/** The name of a made element that is printed as a comment. Its text must not hold `--`. */
const COMMENT = '#comment';
/** Makes an element that stands for `place` in the config. Undefined parts are left out. */
function element(place, name, attributes = {}, content = []) {
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
    const cdata = typeof content === 'object' && 'cdata' in content;
    return {
        name,
        attributes: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
        children: typeof content === 'string' || cdata ? [] : content.filter((it) => it !== undefined),
        text: typeof content === 'string' ? content : cdata ? content.cdata : '',
        cdata,
        at: () => place,
    };
}
const childrenNamed = (parent, name) => parent.children.filter((it) => it.name === name);
const childNamed = (parent, name) => parent.children.find((it) => it.name === name);
/** The same element with other children, for linting a document as it will be. */
function withChildren(parent, children) {
    const { name, attributes, text, cdata } = parent;
    return { name, attributes, text, cdata, children, at: (attribute) => parent.at(attribute) };
}


/***/ }),

/***/ 99130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YD: () => (/* binding */ ParsedElement),
/* harmony export */   Zk: () => (/* binding */ declarationFault),
/* harmony export */   km: () => (/* binding */ readXml)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20334);
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89739);
/* harmony import */ var _rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10399);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37539);






/** An element with its offsets, so that a document can be edited without being printed again. */
class ParsedElement {
    source;
    name;
    attributes;
    children = [];
    text = '';
    cdata = false;
    start;
    end;
    constructor(source, node, shift) {
        this.source = source;
        this.name = node.name;
        this.attributes = node.attributes;
        this.start = node.start + shift;
        this.end = node.end + shift;
        for (const child of node.children) {
            if (child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement) {
                this.children.push(new ParsedElement(source, child, shift));
            }
            else if (child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText) {
                this.text += child.text;
                this.cdata ||= child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlCdata;
            }
        }
        // The library's tree is let go as ours grows, so that the two are never whole together.
        node.children = [];
    }
    at(attribute) {
        const next = /(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
        next.lastIndex = this.start + 1 + this.name.length;
        for (let found; attribute !== undefined && (found = next.exec(this.source.text));) {
            if (found[2] === attribute)
                return this.source.place(found.index + (found[1]?.length ?? 0));
        }
        return this.source.place(this.start);
    }
}
/** What the parser takes, as measured. In a text with an emoji it keeps a table of all characters. */
const BYTES = { element: 400, attribute: 80, other: 150, character: 12 };
/** Looks at depth and size first, since the parser would run out of stack or memory on the way. */
function checkBounds(source) {
    const { text } = source;
    const spend = (0,_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .treeBudget */ .q)(source);
    let depth = 0;
    for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
        const closer = text.startsWith('<!--', at)
            ? '-->'
            : text.startsWith('<![CDATA[', at)
                ? ']]>'
                : undefined;
        if (text[at + 1] === '/')
            depth--;
        else if (text[at + 1] === '!' || text[at + 1] === '?') {
            spend(BYTES.other, at);
            if (closer)
                at = text.indexOf(closer, at);
        }
        else {
            if (depth >= _io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .NESTING */ .bP) {
                const message = `Elements are nested more than ${_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .NESTING */ .bP} deep.`;
                throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('limit', source.place(at), message));
            }
            const { end, attributes } = scanTag(text, at);
            spend(BYTES.element + attributes * BYTES.attribute, at);
            at = end;
            if (text[at - 1] !== '/')
                depth++;
        }
        if (at < 0)
            break;
    }
    const emoji = text.search(/[\ud800-\udbff]/);
    if (emoji >= 0)
        spend(text.length * BYTES.character, emoji);
}
/** `end` is the offset of the `>` that is in no attribute's value, or -1. */
function scanTag(text, start) {
    const marks = /["'>]/g;
    marks.lastIndex = start;
    let attributes = 0;
    for (let mark; (mark = marks.exec(text)); attributes++) {
        if (mark[0] === '>')
            return { end: mark.index, attributes };
        marks.lastIndex = text.indexOf(mark[0], mark.index + 1) + 1 || text.length;
    }
    return { end: -1, attributes };
}
class MarkupFault extends _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlError {
    reason;
    characters;
    constructor(reason, characters) {
        super(reason, 0, '');
        this.reason = reason;
        this.characters = characters;
    }
}
/** The library's own error copies its line, at 32 bytes a character, and one line may be the whole file. */
class LeanParser extends _rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1__.Parser {
    error(reason) {
        const { scanner } = this;
        return new MarkupFault(reason, scanner.charIndex);
    }
}
/** Strict, and offline: no DTD or external entity is ever loaded. */
function readXml(source) {
    checkBounds(source);
    const shift = /^\s+(?=<\?xml\s)/.exec(source.text)?.[0].length ?? 0;
    let document;
    try {
        document = new LeanParser(source.text.slice(shift), {
            includeOffsets: true,
            preserveCdata: true,
            preserveDocumentType: true,
            resolveUndefinedEntity: plainEntities(source),
        }).document;
    }
    catch (thrown) {
        if (!(thrown instanceof MarkupFault))
            throw thrown;
        const cause = thrown.reason.slice(0, 200);
        const place = source.place(shift + offsetOfCharacter(source.text, shift, thrown.characters));
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('xml', place, `The XML is not well-formed: ${cause}.`));
    }
    const doctype = document.children.find((node) => node instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlDocumentType);
    return {
        source,
        root: new ParsedElement(source, document.root, shift),
        doctype: doctype && {
            place: source.place(doctype.start + shift),
            external: doctype.systemId !== null,
        },
        indentedDeclaration: shift > 0,
    };
}
/** Why a reader that goes by the XML standard would refuse or garble a document that we can read. */
function declarationFault({ source, indentedDeclaration }) {
    const { encoding, declared, guessed, bom } = source.form;
    if (indentedDeclaration)
        return 'White space stands before the XML declaration.';
    if (guessed)
        return 'The bytes are not UTF-8, and no other encoding is declared.';
    if (declared === undefined)
        return encoding.startsWith('utf-16') && !bom
            ? 'This is UTF-16 with no byte-order mark.'
            : undefined;
    const family = /^utf-(8|16)/.exec(encoding)?.[1];
    if (family === undefined || new RegExp(`^utf-?${family}`, 'i').test(declared))
        return undefined;
    return `The file is saved as ${encoding}, and declares ${declared}.`;
}
/** The parser counts an error's position in characters, and strings count in UTF-16 units. */
function offsetOfCharacter(text, from, characters) {
    let offset = from;
    for (let seen = 0; seen < characters && offset < text.length; seen++) {
        offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset - from;
}
/** Resolves the entities that the document defines as plain text. Those cannot multiply. */
function plainEntities(source) {
    let defined;
    let expanded = 0;
    return (reference) => {
        const definitions = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')/g;
        defined ??= new Map(Array.from(source.text.matchAll(definitions), (it) => [`&${it[1] ?? ''};`, it[2] ?? it[3]]));
        const value = defined.get(reference);
        expanded += value?.length ?? 0;
        if (expanded <= _io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6)
            return value;
        const message = 'Entities add more than 1 MiB to this document.';
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('limit', source.place(0), message));
    };
}


/***/ }),

/***/ 12264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ xmlRootName)
/* harmony export */ });
/** The name of the first element. It tells formats apart even where the XML is damaged further on. */
function xmlRootName(text) {
    if (!/^\s*</.test(text))
        return undefined;
    const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)/g;
    for (let found; (found = markup.exec(text));)
        if (found[1])
            return found[1];
    return undefined;
}


/***/ }),

/***/ 53298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ lintMembers),
/* harmony export */   Vm: () => (/* binding */ lintSize),
/* harmony export */   XR: () => (/* binding */ lintManifest),
/* harmony export */   a$: () => (/* binding */ DEFAULT_SETTINGS),
/* harmony export */   e0: () => (/* binding */ MANIFEST)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28216);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52034);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);
/* harmony import */ var _services_indefero_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94352);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(916);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97628);






const MANIFEST = 'manifest.xml';
const MOST_LABELS = 6;
/** The widths of the database's columns. The server does not check them. */
const LONGEST = { name: 150, summary: 250, label: 150 };
const FIELDS = ['name', 'summary', 'replaces', 'description', 'labels'];
const CLASSES = ['Type', 'OpSys', 'Other'];
const EXTENSIONS = 'png jpg jpeg gif bmp psd tif aiff asf avi bz2 css doc eps gz jar mdtext mid mov mp3 mpg ogg pdf ppt ps qt ra ram rm rtf sdd sdw sit sxi sxw swf tgz txt wav xls xml war wmv zip'.split(' ');
const SIZE_SETTINGS = [
    ["PHP's upload_max_filesize", _schema_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_UPLOAD_BYTES */ .Gx],
    ["PHP's post_max_size", 8 * _io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6],
    ['max_upload_archive_size', 20 * _io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6],
];
const DEFAULT_SETTINGS = {
    'extra-extensions': [],
    'exclusive-classes': ['Type'],
    'max-size': _schema_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_UPLOAD_BYTES */ .Gx,
};
function* lintManifest(root, settings) {
    if (root.name !== 'manifest') {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('structure', root.at(), `The root element is <${root.name}>, not <manifest>.`);
    }
    yield* unknownChildren(root, ['file']);
    const files = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenNamed */ .De)(root, 'file');
    if (files.length === 0)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('no-files', root.at(), 'The manifest lists no file.');
    const seen = new Map();
    for (const file of files) {
        yield* lintStructure(file);
        yield* lintFields(file, settings);
        yield* lintLabels(file, settings);
        const name = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childNamed */ ._z)(file, 'name');
        if (!name?.text)
            continue;
        const twin = seen.get(name.text.toLowerCase());
        if (twin === name.text)
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('name-repeated', name.at(), `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(twin)} is listed twice.`);
        else if (twin !== undefined) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('name-case-clash', name.at(), `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name.text)} differs from ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(twin)} only in case.`);
        }
        seen.set(name.text.toLowerCase(), name.text);
    }
}
function* unknownChildren(parent, known) {
    for (const child of parent.children.filter(({ name }) => !known.includes(name))) {
        const near = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(child.name, known);
        yield child.name === 'tags'
            ? _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('tags', child.at(), 'The server ignores <tags>, so these labels are lost.')
            : _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('structure', child.at(), `<${child.name}> is unknown in <${parent.name}>.`, near && `Did you mean <${near}>?`);
    }
}
function* lintStructure(file) {
    yield* unknownChildren(file, FIELDS);
    const seen = new Set();
    let furthest = 0;
    for (const child of file.children.filter(({ name }) => FIELDS.includes(name))) {
        const position = FIELDS.indexOf(child.name);
        if (seen.has(child.name)) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('structure', child.at(), `Only the first <${child.name}> counts.`, 'Keep one.');
        }
        else if (position < furthest) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('structure', child.at(), `<${child.name}> is out of the DTD's order.`);
        }
        seen.add(child.name);
        furthest = Math.max(furthest, position);
    }
}
function* lintText(field, stored) {
    const { length } = Array.from(stored);
    const longest = LONGEST[field.name] ?? Infinity;
    if (length > longest) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('too-long', field.at(), `This ${field.name} has ${length} characters, and the server stores ${longest}.`);
    }
    const emoji = /[\u{10000}-\u{10ffff}]/u.exec(stored)?.[0];
    if (emoji)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('emoji', field.at(), `This ${field.name} holds ${emoji}, which the server cannot store.`);
}
function* lintFields(file, settings) {
    for (const key of ['name', 'summary', 'description']) {
        const field = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childNamed */ ._z)(file, key);
        if (field)
            yield* lintText(field, key === 'name' ? field.text : field.text.trim());
        // PHP takes "0" for empty.
        if (key === 'description' || (field?.text.trim() && field.text !== '0'))
            continue;
        const message = field?.text === '0'
            ? `The server takes the ${key} "0" for none.`
            : `This file has no ${key}.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('missing-field', (field ?? file).at(), message);
    }
    const name = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childNamed */ ._z)(file, 'name');
    if (!name?.text.trim())
        return;
    if (name.text === MANIFEST)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('lists-itself', name.at(), `A download cannot be called ${MANIFEST}.`);
    const lower = name.text.trim().toLowerCase();
    const allowed = [
        ...EXTENSIONS,
        ...settings['extra-extensions'].map((it) => it.replace(/^\./, '').toLowerCase()),
    ];
    // A glob's extension is known only once the files are built.
    if (allowed.some((it) => lower.endsWith(`.${it}`)) || /[*?}\]]$/.test(lower))
        return;
    const extension = /\.[^./]+$/.exec(lower)?.[0];
    yield extension
        ? _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('extension', name.at(), `By default the server refuses ${extension} files such as ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name.text)}.`)
        : _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('extension', name.at(), `The server refuses ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name.text)}, which has no extension.`, 'Give it one that is a default or in idf_extra_upload_ext.');
}
function* lintLabels(file, settings) {
    const parent = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childNamed */ ._z)(file, 'labels');
    if (!parent)
        return;
    yield* unknownChildren(parent, ['label']);
    const labels = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenNamed */ .De)(parent, 'label');
    if (labels.length === 0)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('structure', parent.at(), '<labels> is empty.', 'Remove it.');
    const extra = labels[MOST_LABELS];
    if (extra) {
        const message = `This file has ${labels.length} labels, and the server allows six.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('too-many-labels', extra.at(), message);
    }
    const exclusive = settings['exclusive-classes'].map((it) => it.toLowerCase());
    const taken = new Map();
    for (const label of labels) {
        const text = label.text.trim();
        if (text === '')
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('structure', label.at(), 'This label is empty.', 'Remove it.');
        const { group, name } = (0,_services_indefero_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLabel */ .dT)(text);
        yield* lintText(label, name);
        const proper = CLASSES.find((it) => it !== group && it.toLowerCase() === group.toLowerCase());
        if (proper)
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('label-class-case', label.at(), `The class ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(group)} is predefined as ${proper}.`);
        const other = taken.get(group.toLowerCase());
        if (other !== undefined && exclusive.includes(group.toLowerCase())) {
            const both = (0,_services_indefero_js__WEBPACK_IMPORTED_MODULE_2__/* .labelKey */ .kJ)(other) === (0,_services_indefero_js__WEBPACK_IMPORTED_MODULE_2__/* .labelKey */ .kJ)(text)
                ? `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} twice`
                : `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(other)} and ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)}`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('exclusive-labels', label.at(), `This file has ${both}, and may have one ${group} label.`);
        }
        taken.set(group.toLowerCase(), text);
    }
}
/** Holds the manifest against the names in the ZIP. */
function* lintMembers(root, members) {
    const listed = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenNamed */ .De)(root, 'file').flatMap((file) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childNamed */ ._z)(file, 'name') ?? []);
    const present = new Set(members);
    const loosely = new Map(members.map((name) => [name.toLowerCase(), name]));
    const accounted = new Set([MANIFEST]);
    for (const name of listed.filter(({ text }) => text.trim() !== '')) {
        const near = present.has(name.text) ? name.text : loosely.get(name.text.trim().toLowerCase());
        accounted.add(near ?? name.text);
        if (near === name.text)
            continue;
        const remedy = near && `The archive has ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(near)}; write exactly that, since case and spaces count.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('file-missing', name.at(), `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name.text)} is not in the archive.`, remedy);
    }
    const unlisted = members.filter((name) => !accounted.has(name) && !name.endsWith('/'));
    if (unlisted.length > 0) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('file-unlisted', root.at(), `The manifest does not list ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(unlisted.map(_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD))}.`);
    }
}
function* lintSize(size, settings, place) {
    if (size <= settings['max-size'])
        return;
    const passed = SIZE_SETTINGS.filter(([, limit]) => size > limit).map(([name, limit]) => `${name} (${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(limit)})`);
    const limits = passed.length > 0 ? `the default of ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(passed)}` : 'max-size';
    yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('archive-size', place, `The archive is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(size)}, which is over ${limits}.`);
}


/***/ }),

/***/ 39211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   recognises: () => (/* binding */ recognises),
/* harmony export */   rules: () => (/* reexport safe */ _rules_js__WEBPACK_IMPORTED_MODULE_5__.a)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28216);
/* harmony import */ var _documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99130);
/* harmony import */ var _documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12264);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53298);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(916);









const looksLikeManifest = (name) => /(^|[/\\])manifest\.xml$/i.test(name);
function recognises(manifest) {
    if (manifest.kind === 'folder')
        return false;
    if (manifest.kind === 'zip') {
        const { names } = manifest.folder;
        // Another format's archive may carry a file of this name.
        const foreign = names.includes('project.xml') || /\.xoj?$/i.test(manifest.name);
        return names.includes(_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0)
            ? !foreign
            : !foreign && (names.some(looksLikeManifest) || /indefero/i.test(manifest.name));
    }
    const root = (0,_documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_6__/* .xmlRootName */ .F)(manifest.source.text);
    // Android and OpenDocument use the same root, with a namespace.
    if (root === 'manifest')
        return !/<manifest\s[^>]*xmlns/.test(manifest.source.text);
    return looksLikeManifest(manifest.name) && root !== 'updatelist' && root !== 'project';
}
async function lint(manifest, options) {
    const settings = options ?? _lint_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_SETTINGS */ .a$;
    if (manifest.kind === 'text') {
        const { root, findings } = lintText(manifest.source, settings);
        return [...findings, ...(await lintNeighbours(root, manifest))];
    }
    if (manifest.kind === 'folder')
        return [];
    const { names } = manifest.folder;
    const source = names.includes(_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0) ? await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .openText */ .Uq)(manifest.folder, _lint_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0) : undefined;
    if (!source) {
        const near = names.find(looksLikeManifest);
        const message = `The archive has no ${_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0} at its root${near ? `, only ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(near)}` : ''}.`;
        return [_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('no-manifest', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(manifest.label), message)];
    }
    const { root, findings } = lintText(source, settings);
    const size = (0,_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lintSize */ .Vm)(manifest.folder.size, settings, (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(manifest.label));
    return [...source.warnings, ...findings, ...(0,_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lintMembers */ .P_)(root, names), ...size];
}
function lintText(source, settings) {
    const document = (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readXml */ .km)(source);
    const fault = (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .declarationFault */ .Zk)(document);
    const findings = [...(0,_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lintManifest */ .XR)(document.root, settings)];
    if (fault)
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .rules */ .a.finding('declaration', source.place(0), fault));
    return { root: document.root, findings };
}
/** A loose manifest is held against its folder only if some of its files are there. */
async function lintNeighbours(root, { folder }) {
    const listed = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenNamed */ .De)(root, 'file').map((file) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childNamed */ ._z)(file, 'name')?.text ?? '');
    const lower = new Set(listed.map((name) => name.trim().toLowerCase()));
    const beside = ((await folder.list()) ?? []).filter((path) => path !== _lint_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0 && lower.has(path.toLowerCase()));
    return beside.length > 0 ? [...(0,_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lintMembers */ .P_)(root, beside)] : [];
}


/***/ }),

/***/ 916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10399);

const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRules */ .x0)('indefero', {
    'no-manifest': {
        severity: 'error',
        about: 'The ZIP has no `manifest.xml` at its root, in exactly that spelling.',
        remedy: 'Put manifest.xml at the root of the ZIP, in lower case and without ./ before it.',
    },
    declaration: {
        severity: 'error',
        about: 'Text before the XML declaration, or a declared encoding that the bytes do not have, makes the server call the manifest invalid.',
        remedy: 'Save the file as UTF-8, starting with <?xml version="1.0" encoding="UTF-8"?>.',
    },
    'no-files': {
        severity: 'error',
        about: 'The manifest lists no file. The server accepts it and publishes nothing.',
        remedy: 'Add a <file> for each download.',
    },
    'missing-field': {
        severity: 'error',
        about: 'A `name` or `summary` is absent, empty or `0`, which the server rejects; or the summary is only white space, and is stored empty.',
        remedy: 'Give every file a name and a summary.',
    },
    'lists-itself': {
        severity: 'error',
        about: 'The manifest lists `manifest.xml`, which the server rejects.',
        remedy: 'Give the file another name.',
    },
    'file-missing': {
        severity: 'error',
        about: 'A listed name is no member of the ZIP. Letter case and outer spaces count.',
        remedy: 'Add the file, or correct the name.',
    },
    'file-unlisted': {
        severity: 'warning',
        about: 'A member of the ZIP is not in the manifest, so the server ignores it.',
        remedy: 'List the file, or leave it out.',
    },
    'name-repeated': {
        severity: 'error',
        about: 'A name is listed twice, and only the last entry counts.',
        remedy: 'List each file once.',
    },
    'name-case-clash': {
        severity: 'warning',
        about: 'Two names differ only in letter case. A server on MySQL takes them for one.',
        remedy: 'Give one of them another name.',
    },
    tags: {
        severity: 'error',
        about: 'The published DTD says `tags`, but the server reads only `labels` and drops these silently.',
        remedy: 'Rename the element to <labels>.',
    },
    'too-many-labels': {
        severity: 'error',
        about: 'A file has more than six labels, which the server rejects.',
        remedy: 'Keep six, counting those derived from kind and os.',
    },
    'exclusive-labels': {
        severity: 'error',
        about: 'A file has two labels of an exclusive class (`Type`, unless the project sets others), which the server rejects.',
        remedy: 'Keep one. In the config, kind gives the Type label.',
    },
    'label-class-case': {
        severity: 'warning',
        about: "A label's class is a predefined one in another letter case, so it may be filed apart.",
        remedy: 'Write the class as the project has it.',
    },
    'too-long': {
        severity: 'error',
        about: 'A summary over 250 characters, or a name or label over 150, fails on MySQL midway through the upload.',
        remedy: 'Shorten it.',
    },
    emoji: {
        severity: 'error',
        about: 'An emoji, or any character past U+FFFF, fails on MySQL midway through the upload.',
        remedy: 'Remove it.',
    },
    extension: {
        severity: 'warning',
        about: 'The server refuses this extension unless its setting `idf_extra_upload_ext` has it.',
        remedy: "Add it to the server's idf_extra_upload_ext, then to extra-extensions in the config.",
    },
    'archive-size': {
        severity: 'warning',
        about: "The ZIP is over a default limit: PHP's `upload_max_filesize` (2 MiB) and `post_max_size` (8 MiB), or `max_upload_archive_size` (20 MiB).",
        remedy: 'Raise that on the server, then set max-size in the config.',
    },
    structure: {
        severity: 'warning',
        about: 'An element is unknown, repeated, empty or out of order by the DTD. The server skips what it does not know, and takes the first of two.',
        remedy: 'Write <manifest> with a <file> for each download: name, summary, replaces, description, labels.',
    },
});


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
