export const id = 2316;
export const ids = [2316,9970,5607];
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

/***/ 3995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ XmlEditor),
/* harmony export */   X: () => (/* binding */ printXml)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _element_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28216);



/** XML 1.0 has no way to write these, not even as references. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const REFERENCES = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
};
const reference = (character) => REFERENCES[character] ?? `&#${character.charCodeAt(0)};`;
function writable(node, text) {
    const code = UNWRITABLE.exec(text)?.[0].charCodeAt(0);
    if (code === undefined)
        return text;
    const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const message = `The text for <${node.name}> holds the control character ${name}, which XML cannot carry.`;
    throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(message, 'Remove it.', node.at());
}
function print(node, indent, layout) {
    if (node.name === _element_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMENT */ .YK)
        return `<!-- ${node.text} -->`;
    // Readers turn a literal line end or tab in an attribute into a space, and a CR anywhere into LF.
    const attributes = Object.entries(node.attributes).map(([name, value = '']) => ` ${name}="${writable(node, value).replace(/[&<>"\t\n\r]/g, reference)}"`);
    const opening = `<${node.name}${attributes.join('')}`;
    if (node.children.length > 0) {
        const inner = indent + layout.step;
        const children = node.children.map((it) => layout.eol + inner + print(it, inner, layout));
        return `${opening}>${children.join('')}${layout.eol}${indent}</${node.name}>`;
    }
    if (node.text === '')
        return `${opening}/>`;
    const text = writable(node, node.text);
    const escaped = node.cdata
        ? `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`
        : text.replace(/[&<>\r]/g, reference);
    return `${opening}>${escaped.replaceAll('\n', layout.eol)}</${node.name}>`;
}
function printXml(root) {
    return `<?xml version="1.0" encoding="UTF-8"?>\n${print(root, '', { eol: '\n', step: '  ' })}\n`;
}
/** Changes a document by insertions, in its own indentation and line ends. All other text stays. */
class XmlEditor {
    document;
    #edits = [];
    #text;
    #layout;
    constructor(document) {
        this.document = document;
        this.#text = document.source.text;
        const outer = this.#indentOf(document.root) ?? '';
        const inner = document.root.children.map((it) => this.#indentOf(it)).find(Boolean);
        const step = inner?.startsWith(outer) ? inner.slice(outer.length) : inner;
        this.#layout = { eol: document.source.eol, step: step || '  ' };
    }
    before(sibling, nodes) {
        const indent = this.#indentOf(sibling) ?? this.#layout.step;
        const printed = nodes.map((it) => print(it, indent, this.#layout) + this.#layout.eol + indent);
        this.#insert(sibling.start, printed.join(''));
    }
    after(sibling, nodes) {
        // A comment on the sibling's last line belongs to it.
        const rest = /[ \t]*(?:<!--(?:(?!-->).)*-->[ \t]*)?(?=[\r\n])/y;
        rest.lastIndex = sibling.end;
        const offset = sibling.end + (rest.exec(this.#text)?.[0].length ?? 0);
        this.#insert(offset, this.#lines(nodes, this.#indentOf(sibling) ?? this.#layout.step));
    }
    /** Adds last children. Call it once for an element that has none yet. */
    append(parent, nodes) {
        const last = parent.children.at(-1);
        if (last) {
            this.after(last, nodes);
            return;
        }
        const indent = this.#indentOf(parent) ?? '';
        const lines = this.#lines(nodes, indent + this.#layout.step);
        const closingLine = this.#layout.eol + indent;
        if (this.#text.startsWith('/>', parent.end - 2)) {
            const text = `>${lines}${closingLine}</${parent.name}>`;
            this.#edits.push({ start: parent.end - 2, end: parent.end, text });
            return;
        }
        const closing = this.#text.lastIndexOf('</', parent.end - 1);
        const lastLine = /(\r\n?|\n)[ \t]*$/.exec(this.#text.slice(parent.start, closing));
        if (lastLine)
            this.#insert(parent.start + lastLine.index, lines);
        else
            this.#insert(closing, lines + closingLine);
    }
    replace(old, node) {
        const text = print(node, this.#indentOf(old) ?? this.#layout.step, this.#layout);
        this.#edits.push({ start: old.start, end: old.end, text });
    }
    /** Takes an element out, with its line if it has one to itself. */
    remove(old) {
        const before = /(\r\n?|\n)[ \t]*$/.exec(this.#text.slice(Math.max(0, old.start - 200), old.start));
        this.#edits.push({ start: old.start - (before?.[0].length ?? 0), end: old.end, text: '' });
    }
    /** The new text, to be stored as UTF-8 with no byte-order mark: the form that every reader takes. */
    toString() {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(this.#text, this.#edits)
            .replace(/^\s+(?=<\?xml\s)/, '')
            .replace(/^(<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8');
    }
    #lines(nodes, indent) {
        return nodes.map((it) => this.#layout.eol + indent + print(it, indent, this.#layout)).join('');
    }
    #insert(offset, text) {
        this.#edits.push({ start: offset, end: offset, text });
    }
    /** Undefined for an element that does not start its line. */
    #indentOf({ start }) {
        return /[\r\n]([ \t]*)$/.exec(this.#text.slice(Math.max(0, start - 200), start))?.[1];
    }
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

/***/ 79970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   manifestOf: () => (/* binding */ manifestOf),
/* harmony export */   review: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28216);
/* harmony import */ var _release_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23834);
/* harmony import */ var _services_indefero_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94352);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53298);




function fileElement(file) {
    const { entry } = file;
    const field = (key) => file[key] ? (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(entry.at(key), key, {}, file[key]) : undefined;
    const labels = (0,_services_indefero_js__WEBPACK_IMPORTED_MODULE_1__/* .labelsOf */ .PC)(file).map((label) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(entry.at('labels', file.labels.indexOf(label)), 'label', {}, label));
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(entry.at(), 'file', {}, [
        (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(entry.at(entry.name === undefined ? 'path' : 'name'), 'name', {}, file.name),
        field('summary'),
        field('replaces'),
        field('description'),
        // The published DTD says `tags`, which the server ignores.
        labels.length > 0 ? (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(entry.at('labels'), 'labels', {}, labels) : undefined,
    ]);
}
const manifestOf = (options, files) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(options.at(), 'manifest', {}, files.map(fileElement));
/** Each entry alone, since two globs that look alike may match different files. */
function review(options, files) {
    return (0,_release_files_js__WEBPACK_IMPORTED_MODULE_0__/* .selectFiles */ .AL)(files, options.only).flatMap((file) => [
        ...(0,_lint_js__WEBPACK_IMPORTED_MODULE_2__/* .lintManifest */ .XR)(manifestOf(options, [file]), options),
    ]);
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

/***/ 72316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var _documents_xml_write_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3995);
/* harmony import */ var _io_archive_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90886);
/* harmony import */ var _io_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85321);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71212);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53298);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79970);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97628);







async function build(input) {
    const { options, release, target, packing, findings } = input;
    if (release.files.length === 0) {
        findings.add((0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('No file is left for the InDefero archive, so there is none.', 'Check files and only.', options.at()));
        return {};
    }
    const manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__.manifestOf)(options, release.files);
    const problems = findings.fork();
    problems.add((0,_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lintManifest */ .XR)(manifest, options));
    findings.add(problems.all);
    if (problems.failed)
        return {};
    const members = release.files.map(({ name, content, entry }) => ({
        name,
        content,
        place: entry.at('path'),
    }));
    const zip = await (0,_io_archive_write_js__WEBPACK_IMPORTED_MODULE_1__/* .writeZip */ .zy)([{ name: _lint_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST */ .e0, content: _io_content_js__WEBPACK_IMPORTED_MODULE_2__/* .Content */ .U.of((0,_documents_xml_write_js__WEBPACK_IMPORTED_MODULE_0__/* .printXml */ .X)(manifest)) }, ...members], packing);
    findings.add((0,_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lintSize */ .Vm)(zip.size, options, options.at()));
    return { assets: [target.asset((0,_schema_js__WEBPACK_IMPORTED_MODULE_6__/* .archiveName */ .uv)(options, release), zip, options.at('name'))] };
}


/***/ }),

/***/ 90886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ writeTar),
/* harmony export */   W8: () => (/* binding */ writeGzip),
/* harmony export */   zy: () => (/* binding */ writeZip)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42931);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52034);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46386);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50220);








/** A fixed mode, since the files' own depend on the umask. */
const MODE = 0o644;
/** The times that a ZIP can hold. */
const EARLIEST = Date.UTC(1980, 0, 1);
const LATEST = Date.UTC(2043, 11, 31);
const SAMPLE_BYTES = 64 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
const LEVEL = 6;
/** Deflating what is already compressed takes ten times as long as storing it, and gains nothing. */
async function isCompressible(content) {
    for await (const chunk of content.chunks()) {
        const sample = chunk.subarray(-SAMPLE_BYTES);
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(sample, { level: 1 }).length < sample.length * 0.95;
    }
    return false;
}
async function append(member, { archive, zip, time, pool, progress }) {
    const { name, content, place } = member;
    if (/\\|^\w+:|^\/|\/\/|\/$|(^|\/)\.\.?(\/|$)/.test(name)) {
        const message = `An archive cannot hold the name ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)}: readers take it for a drive or another folder.`;
        throw (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(message, 'Give the file another name.', place);
    }
    const entry = {
        name,
        mode: MODE,
        date: new Date(Math.min(LATEST, Math.max(EARLIEST, time.getTime()))),
        // Java's stream reader refuses a stored member whose size follows it, as a streamed one's does.
        store: zip && content.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 && !(await isCompressible(content)),
        stats: { size: content.size, mode: MODE, mtime: time },
    };
    const source = pool.stream((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .watchBytes */ .zq)(content, progress));
    await new Promise((resolve, reject) => {
        const fail = (failure) => reject(failure);
        source.once('error', fail);
        archive.once('error', fail).once('entry', () => resolve(archive.off('error', fail)));
        archive.append(source, entry);
    });
}
async function pack(kind, members, packing) {
    const parts = [];
    for (const { name, content } of members)
        parts.push(name, await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .ingredient */ .k)(content));
    return packing.scratch.once([kind, packing.time, parts], async () => {
        const { TarArchive, ZipArchive } = await Promise.all(/* import() */[__webpack_require__.e(425), __webpack_require__.e(2523)]).then(__webpack_require__.bind(__webpack_require__, 92523));
        const archive = kind === 'zip' ? new ZipArchive({ zlib: { level: LEVEL } }) : new TarArchive();
        const total = members.reduce((sum, { content }) => sum + content.size, 0);
        const progress = packing.log.progress('Packing', total);
        const run = {
            archive,
            zip: kind === 'zip',
            time: packing.time,
            pool: new _bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .ChunkPool */ .Et(),
            progress,
        };
        const fill = async () => {
            for (const member of members)
                await append(member, run);
            await archive.finalize();
        };
        // Iterating over a byte stream would copy its chunks to join them.
        const chunks = archive.pipe(new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough({ objectMode: true, highWaterMark: 2 }));
        const saved = packing.scratch.save(run.pool.reclaiming(chunks));
        return (await Promise.all([saved, fill()]).finally(() => progress.end()))[0];
    });
}
/** A reproducible ZIP with its members in the given order. It becomes ZIP64 when it must. */
const writeZip = (members, packing) => pack('zip', members, packing);
const writeTar = (members, packing) => pack('tar', members, packing);
/** The header's byte for the operating system, which zlib fills in differently on each. */
const OS_BYTE = 9;
const UNIX = 3;
/** A reproducible gzip stream, with no name and no time. */
async function writeGzip(content, { scratch }) {
    async function* sameEverywhere(chunks) {
        let offset = 0;
        for await (const chunk of chunks) {
            if (offset <= OS_BYTE && OS_BYTE < offset + chunk.length)
                chunk[OS_BYTE - offset] = UNIX;
            offset += chunk.length;
            yield chunk;
        }
    }
    return scratch.once(['gzip', await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .ingredient */ .k)(content)], () => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(new _bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .ChunkPool */ .Et().stream(content), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level: LEVEL, chunkSize: content.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 ? 256 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH : 16 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH }), (packed) => scratch.save(sameEverywhere(packed))));
}


/***/ }),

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

/***/ 65607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isPartialName: () => (/* binding */ isPartialName),
/* harmony export */   move: () => (/* binding */ move),
/* harmony export */   replaceFile: () => (/* binding */ replaceFile),
/* harmony export */   saveFile: () => (/* binding */ saveFile),
/* harmony export */   writeBeside: () => (/* binding */ writeBeside),
/* harmony export */   writeChunks: () => (/* binding */ writeChunks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67336);





/** Doubling from 10 ms, these add up to 5 s. */
const WAITS_MS = Array.from({ length: 9 }, (_, n) => 10 * 2 ** n);
/** Windows refuses a rename while a virus scanner, a web server or another job has the file open. */
async function move(from, to) {
    for (const wait of process.platform === 'win32' ? WAITS_MS : []) {
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(from, to);
            return;
        }
        catch (thrown) {
            if (!/^(EPERM|EACCES|EBUSY)$/.test((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(thrown) ?? ''))
                throw thrown;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(wait);
        }
    }
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(from, to);
}
async function writeChunks(path, chunks) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path, 'w');
    try {
        for await (const chunk of chunks)
            await file.writeFile(chunk);
    }
    finally {
        await file.close();
    }
}
const isPartialName = (name) => name.startsWith('.waybill-partial-');
/** Writes a hidden file in the folder of `path`, to be renamed to it, and returns its path. */
async function writeBeside(path, bytes) {
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), `.waybill-partial-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    try {
        await writeChunks(partial, bytes.chunks());
        return partial;
    }
    catch (thrown) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        throw thrown;
    }
}
/** The old file stays whole until the new one is. The folder must exist. */
async function replaceFile(path, bytes) {
    const partial = await writeBeside(path, bytes);
    await move(partial, path).catch(async (thrown) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        throw thrown;
    });
}
/** Like `replaceFile`, and makes the folder first. */
async function saveFile(path, content) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
    await replaceFile(path, content);
}


/***/ }),

/***/ 46386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch),
/* harmony export */   k: () => (/* binding */ ingredient)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85321);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80917);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65607);







const SIGNALS = ['SIGINT', 'SIGTERM'];
/** Temporary files for one run: archives, payloads and downloads, which may not fit in memory. */
class Scratch {
    parent;
    #made = new Map();
    #folder;
    #files = 0;
    #onSignal;
    constructor(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()) {
        this.parent = parent;
    }
    /** For a library that writes files of its own. Names that are numbers are taken. */
    folder() {
        return (this.#folder ??= this.#create());
    }
    /** Writes a stream to disk, and computes its SHA-256 on the way. */
    async save(chunks) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(await this.folder(), String(this.#files++));
        const hasher = (0,_digests_js__WEBPACK_IMPORTED_MODULE_5__/* .createHasher */ .qj)(['sha256']);
        let size = 0;
        async function* hashed() {
            for await (const chunk of chunks) {
                hasher.update(chunk);
                size += chunk.length;
                yield chunk;
            }
        }
        await (0,_disk_js__WEBPACK_IMPORTED_MODULE_6__.writeChunks)(path, hashed());
        return _content_js__WEBPACK_IMPORTED_MODULE_4__/* .Content */ .U.ofFile(path, size, hasher.finish());
    }
    /** Makes a file once for all destinations and all tries. `recipe` must name everything it depends on. */
    async once(recipe, make) {
        const key = JSON.stringify(recipe);
        const made = this.#made.get(key) ?? make();
        this.#made.set(key, made);
        return made;
    }
    /** Gives one of its own files a lasting name with no copy. False where that cannot be done. */
    async link({ path }, target) {
        if (path === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path) !== (await this.#folder))
            return false;
        const second = `${path}-${this.#files++}`;
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.link)(path, second);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(second, target);
            return true;
        }
        catch {
            return false;
        }
    }
    async dispose() {
        const folder = await this.#folder?.catch(() => undefined);
        if (folder)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
        for (const signal of SIGNALS)
            if (this.#onSignal)
                process.off(signal, this.#onSignal);
    }
    async #create() {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(this.parent, { recursive: true });
        const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.parent, '.waybill-'));
        // A cancelled job must not leave gigabytes behind on a runner that is used again.
        this.#onSignal = (signal) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
            process.kill(process.pid, signal);
        };
        for (const signal of SIGNALS)
            process.once(signal, this.#onSignal);
        return folder;
    }
}
/** What stands for some content in a recipe. */
const ingredient = async (content) => content.path ?? content.digest('sha256');


/***/ }),

/***/ 23834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ selectFiles),
/* harmony export */   CL: () => (/* binding */ describeFile),
/* harmony export */   lY: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22645);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32038);






function describeFile(entry, fileName) {
    // macOS hands out accents as separate characters, and other systems do not.
    const name = (entry.name ?? fileName).normalize('NFC');
    const kind = entry.kind ?? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOfName */ .f$)(name);
    const { os, arch, description, replaces, labels } = entry;
    const summary = entry.summary ?? (0,_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .deriveSummary */ .ES)(kind, entry);
    const ids = entry.id === undefined ? [] : [entry.id];
    return { name, ids, kind, os, arch, summary, description, replaces, labels, entry };
}
async function findFiles(entries, workspace, findings) {
    const files = new Map();
    for (const entry of entries) {
        const matches = await findings.attempt(() => matchesOf(entry, workspace));
        if (matches?.length === 0 && !entry.optional)
            findings.add(await noMatch(entry, workspace));
        if (matches && matches.length > 1 && entry.name !== undefined) {
            const names = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(matches.map(({ path }) => workspace.label(path)));
            const message = `One name cannot serve ${names}, which ${entry.path} matches.`;
            findings.add((0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(message, 'Narrow the path, or remove name.', entry.at('name')));
            continue;
        }
        for (const { path, content } of matches ?? []) {
            const file = { ...describeFile(entry, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)), path, content };
            const key = `${path}\0${file.name}`;
            const twin = files.get(key);
            // A file that a glob also matches is described by its own entry.
            const described = twin && (0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(entry.path) && !(0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(twin.entry.path) ? twin : file;
            files.set(key, { ...described, ids: [...(twin?.ids ?? []), ...file.ids] });
        }
    }
    return [...files.values()];
}
async function matchesOf(entry, workspace) {
    const matches = await workspace.match(entry.path, entry.at('path'));
    if (entry.exclude.length === 0)
        return matches;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const excluded = picomatch(entry.exclude.map(_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$), { dot: true });
    return matches.filter(({ path }) => !excluded((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) && !excluded((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(workspace.root, path)));
}
async function noMatch(entry, workspace) {
    const place = entry.at('path');
    if (!(0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(entry.path) && (await workspace.stat(workspace.resolve(entry.path)))?.isDirectory()) {
        return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(`${entry.path} is a folder.`, 'Add /* to take its files, or pack it first.', place);
    }
    const message = `${entry.path} matches no file${entry.exclude.length > 0 ? ' that exclude leaves in' : ''}. ${await workspace.describeNeighbours(entry.path)}`;
    const remedy = place.line === undefined
        ? 'Fix the path, or list it in waybill.yml with optional: true.'
        : 'Fix the path or set optional: true.';
    return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(message, remedy, place);
}
function selectFiles(files, only) {
    return only ? files.filter(({ ids }) => ids.some((id) => only.includes(id))) : files;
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
