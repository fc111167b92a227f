export const id = 7382;
export const ids = [7382,4118,5607];
export const modules = {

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

/***/ 61091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ excuseOld)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);

/**
 * Only what this run adds to a feed can stop it. New parts carry the config's places, so a finding
 * whose place is in one of the `old` files is an old mistake, and becomes a warning.
 */
function* excuseOld(findings, old) {
    for (const finding of findings) {
        const inherited = (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isError */ .bJ)(finding) && old.includes(finding.place?.file ?? '');
        yield inherited ? { ...finding, severity: 'warning' } : finding;
    }
}


/***/ }),

/***/ 78807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ packageElement),
/* harmony export */   Cr: () => (/* binding */ releaseElement),
/* harmony export */   Gl: () => (/* binding */ appliesTo),
/* harmony export */   _L: () => (/* binding */ importedName),
/* harmony export */   "do": () => (/* binding */ releaseName),
/* harmony export */   ev: () => (/* binding */ usersOf),
/* harmony export */   iV: () => (/* binding */ projectElement),
/* harmony export */   oZ: () => (/* binding */ packageName)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28216);
/* harmony import */ var _services_tuleap_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45291);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66329);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9339);




/** An element whose attributes each lead to their own key in the config. */
function keyed(at, name, attributes, children) {
    const made = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at(), name, attributes, children);
    return { ...made, at: (attribute) => at(attribute?.replace('_', '-')) };
}
/** The places of a section that the config may have left out. */
const placesOf = (options, key) => (inner) => options[key]?.at(inner) ?? options.at();
const appliesTo = ({ file: key }, file) => file.ids.includes(key) || file.name === key.normalize('NFC');
/** The last override that gives a file this key. */
const overrideOf = (options, file, key) => options.files.findLast((it) => it[key] !== undefined && appliesTo(it, file));
const importedName = (options, file) => overrideOf(options, file, 'name')?.name ?? file.name;
const packageName = (options, { name }) => options.package?.name ?? name;
const releaseName = (options, { version }) => options.release?.name ?? version;
const authorOf = (options) => options.release?.user ?? options.user;
/** Every mention of a user that applies to these files. */
function usersOf(options, files) {
    const posters = files.map((file) => overrideOf(options, file, 'user')?.user);
    const all = [
        options.user,
        options.release?.user,
        ...posters,
        ...options.links.map((it) => it.user),
    ];
    return all.filter((it) => it !== undefined);
}
function userElement(user, fallback) {
    const format = user?.format ?? 'username';
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(user?.at() ?? fallback, 'user', { format }, user?.reference ?? _terms_js__WEBPACK_IMPORTED_MODULE_2__/* .NOBODY */ .oQ);
}
function accessElement(options, key) {
    const own = options[key];
    const giver = own?.['read-access'] ? own : options;
    const groups = (own?.['read-access'] ?? options['read-access']).map((group, index) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(giver.at('read-access', index), 'ugroup', {}, group));
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(giver.at('read-access'), 'read-access', {}, groups);
}
function fileElement(options, { file, src, md5 }, time) {
    const given = (key) => overrideOf(options, file, key)?.[key];
    const at = (key) => overrideOf(options, file, key)?.at(key) ?? file.entry.at(key);
    const md5sum = given('md5sum')?.toLowerCase() ?? md5;
    const arch = given('arch') ?? (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .archOf */ .Qh)(file);
    const description = given('description') ?? file.description ?? file.summary;
    const attributes = {
        src,
        name: importedName(options, file),
        md5sum: md5sum === 'none' ? undefined : md5sum,
        'release-time': given('release-time') ?? time,
        'post-date': given('post-date') ?? time,
        arch: (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .termFor */ .gi)(arch, _terms_js__WEBPACK_IMPORTED_MODULE_2__/* .ARCHITECTURES */ .Xe) ?? arch,
        filetype: given('filetype') ?? (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .fileTypeOf */ .UY)(file),
    };
    return keyed(at, 'file', attributes, [
        (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at('description'), 'description', {}, description),
        userElement(given('user') ?? authorOf(options), options.at()),
    ]);
}
function releaseElement(options, facts, files) {
    const { release } = options;
    const at = placesOf(options, 'release');
    const time = release?.time ?? (0,_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .formatTime */ .fU)(facts.time);
    const attributes = {
        id: release?.id,
        name: releaseName(options, facts),
        time,
        preformatted: release?.preformatted ?? true,
        artifact_id: release?.['artifact-id'],
    };
    const links = options.links.map((link) => keyed((key) => link.at(key), 'link', { name: link.name, url: link.url, 'release-time': link['release-time'] ?? time }, [userElement(link.user ?? authorOf(options), link.at())]));
    return keyed(at, 'release', attributes, [
        accessElement(options, 'release'),
        (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at('notes'), 'notes', {}, release?.notes ?? facts.notes),
        (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at('changes'), 'changes', {}, release?.changes ?? ''),
        userElement(authorOf(options), options.at()),
        ...files.map((file) => fileElement(options, file, time)),
        ...links,
    ]);
}
function packageElement(options, facts, release) {
    const { id, rank, hidden } = options.package ?? {};
    const attributes = { id, name: packageName(options, facts), rank, hidden };
    const children = [accessElement(options, 'package'), release];
    return keyed(placesOf(options, 'package'), 'package', attributes, children);
}
function shortNameOf(name) {
    return ((0,_services_tuleap_js__WEBPACK_IMPORTED_MODULE_0__/* .tuleapNameKey */ .c8)(name).match(/[\w-]+/g) ?? ['project']).join('-');
}
/** A whole project.xml around one release. */
function projectElement(options, facts, release) {
    const { project } = options;
    const at = placesOf(options, 'project');
    const attributes = {
        'unix-name': project?.['unix-name'] ?? shortNameOf(facts.name),
        'full-name': project?.['full-name'] ?? facts.name,
        description: project?.description ?? facts.name,
        access: project?.access ?? 'private',
    };
    const service = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at(), 'service', { shortname: 'file', enabled: true });
    return keyed(at, 'project', attributes, [
        (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at('long-description'), 'long-description', {}, project?.['long-description'] ?? ''),
        options['existing-project'] ? undefined : (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at(), 'services', {}, [service]),
        (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .element */ .ND)(at(), 'frs', {}, [packageElement(options, facts, release)]),
    ]);
}


/***/ }),

/***/ 14118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   review: () => (/* binding */ review),
/* harmony export */   unusedOverrides: () => (/* binding */ unusedOverrides)
/* harmony export */ });
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72014);
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(28216);
/* harmony import */ var _documents_xml_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3995);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22645);
/* harmony import */ var _release_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23834);
/* harmony import */ var _lint_companions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7141);
/* harmony import */ var _lint_lint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6515);
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(78807);
/* harmony import */ var _users_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(35548);











const STAND_IN = { name: 'name', version: 'version', time: new Date(0), notes: '' };
/** These depend on the rest of a feed, which only a build sees. */
const NEEDS_THE_FEED = ['tuleap/group-unknown', 'tuleap/artifact'];
function* unusedOverrides(options, files) {
    const known = files.flatMap(({ ids, name }) => [...ids, name]);
    for (const override of options.files) {
        if (files.some((file) => (0,_elements_js__WEBPACK_IMPORTED_MODULE_8__/* .appliesTo */ .Gl)(override, file)))
            continue;
        const message = `No file for Tuleap has the id or name ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(override.file)}.`;
        const remedy = known.length > 0 ? (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(override.file, known) : 'Add it to files.';
        yield _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_0__/* .configRules */ .GF.finding('value', override.at('file'), message, remedy);
    }
}
const isUnnamed = ({ entry }) => entry.name === undefined && (0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(entry.path);
/** Lints a release of stand-ins. What a glob will match is known only once the files are built. */
function review(options, all) {
    const selected = (0,_release_files_js__WEBPACK_IMPORTED_MODULE_5__/* .selectFiles */ .AL)(all, options.only);
    const files = selected.map((file, index) => isUnnamed(file) ? { ...file, name: `match ${index}` } : file);
    // One file may have two entries, and is then released once.
    const distinct = new Map(files.map((file) => [`${file.entry.path}\0${file.name}`, file]));
    const placed = [...distinct.values()].map((file) => ({ file, src: 'data/file' }));
    const project = (0,_elements_js__WEBPACK_IMPORTED_MODULE_8__/* .projectElement */ .iV)(options, STAND_IN, (0,_elements_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseElement */ .Cr)(options, STAND_IN, placed));
    const users = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_10__/* .element */ .ND)(options.at(), 'users', {}, (0,_users_js__WEBPACK_IMPORTED_MODULE_9__/* .missingUsers */ .b)((0,_elements_js__WEBPACK_IMPORTED_MODULE_8__/* .usersOf */ .ev)(options, files)));
    const findings = [
        ...(selected.some(isUnnamed) ? [] : unusedOverrides(options, files)),
        ...(0,_lint_lint_js__WEBPACK_IMPORTED_MODULE_7__/* .lintProject */ .R)(project, options),
        ...(0,_lint_companions_js__WEBPACK_IMPORTED_MODULE_6__/* .lintUsers */ .uO)(users),
        ...(0,_lint_companions_js__WEBPACK_IMPORTED_MODULE_6__/* .lintUserReferences */ .Hv)(project, users),
    ];
    try {
        for (const root of [project, users])
            (0,_documents_xml_write_js__WEBPACK_IMPORTED_MODULE_1__/* .printXml */ .X)(root);
    }
    catch (thrown) {
        findings.push(...(0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsOf */ .WX)(thrown).map((it) => ({ rule: 'config/value', ...it })));
    }
    return findings.filter(({ rule = '' }) => options.feed === undefined || !NEEDS_THE_FEED.includes(rule));
}


/***/ }),

/***/ 35548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ missingUsers)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28216);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90099);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9339);



/** Tuleap keeps the numbers up to 100 for accounts of its own. */
const FIRST_ID = 101;
/** The entries that users.xml lacks. A user's details need be given at only one of their mentions. */
function missingUsers(mentions, users) {
    const listed = (key) => (users ? (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .below */ .Gz)(users, 'user', key) : []).map((it) => it.text);
    const logins = new Set([_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .NOBODY */ .oQ, ...listed('username')]);
    const ids = new Set([...listed('id').map(Number), ...mentions.map(({ id }) => id)]);
    let free = FIRST_ID;
    const nextId = () => {
        while (ids.has(free))
            free++;
        return free++;
    };
    return mentions.flatMap((user) => {
        if (logins.has(user.username))
            return [];
        logins.add(user.username);
        const fields = ['id', 'username', 'realname', 'email', 'ldapid'].map((key) => {
            const giver = mentions.find((it) => it.username === user.username && it[key] !== undefined);
            const value = giver?.[key] ?? (key === 'id' ? nextId() : '');
            return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)((giver ?? user).at(key), key, {}, String(value));
        });
        return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)(user.at(), 'user', {}, fields);
    });
}


/***/ }),

/***/ 37382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build),
  inventory: () => (/* binding */ inventory)
});

// EXTERNAL MODULE: ./src/documents/xml/element.ts
var xml_element = __webpack_require__(28216);
// EXTERNAL MODULE: ./src/documents/xml/read.ts
var read = __webpack_require__(99130);
// EXTERNAL MODULE: ./src/documents/xml/write.ts
var write = __webpack_require__(3995);
// EXTERNAL MODULE: ./src/io/archive/write.ts
var archive_write = __webpack_require__(90886);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/tuleap/document.ts
var tuleap_document = __webpack_require__(90099);
// EXTERNAL MODULE: ./src/formats/tuleap/lint/companions.ts
var companions = __webpack_require__(7141);
// EXTERNAL MODULE: ./src/formats/tuleap/lint/lint.ts
var lint = __webpack_require__(6515);
// EXTERNAL MODULE: ./src/formats/tuleap/schema.ts
var schema = __webpack_require__(59121);
// EXTERNAL MODULE: ./src/formats/tuleap/terms.ts
var terms = __webpack_require__(9339);
// EXTERNAL MODULE: ./src/release/notes.ts + 1 modules
var release_notes = __webpack_require__(82292);
// EXTERNAL MODULE: ./src/services/tuleap.ts
var tuleap = __webpack_require__(45291);
// EXTERNAL MODULE: ./src/formats/tuleap/write/elements.ts
var write_elements = __webpack_require__(78807);
// EXTERNAL MODULE: ./src/formats/tuleap/write/review.ts
var review = __webpack_require__(14118);
;// CONCATENATED MODULE: ./src/formats/tuleap/write/additions.ts






async function additionsOf({ options, release }, srcOf) {
    // An optional file may be absent, and a destination may take only some.
    const findings = [...(0,review.unusedOverrides)(options, release.files)].map((finding) => ({
        ...finding,
        severity: 'warning',
    }));
    const placed = [];
    for (const file of release.files) {
        const md5 = await file.content.digest('md5');
        placed.push({ file, md5, src: srcOf((0,write_elements/* importedName */._L)(options, file), md5) });
    }
    const { text: notes, problem } = (0,release_notes/* fitNotes */.N)(release.notes, tuleap/* TULEAP_NOTES */.Mc, 'Tuleap');
    if (problem && options.release?.notes === undefined) {
        findings.push({ ...problem, place: options.at() });
    }
    const element = (0,write_elements/* releaseElement */.Cr)(options, { ...release, notes }, placed);
    for (const [index, node] of (0,xml_element/* childrenNamed */.De)(element, 'file').entries()) {
        const file = release.files[index];
        if (file)
            findings.push(...(await (0,companions/* lintDigest */.GM)(node, file.content)));
    }
    return { element, data: new Map(placed.map(({ src, file }) => [src, file])), findings };
}

// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/release/release.ts
var release = __webpack_require__(46672);
// EXTERNAL MODULE: ./src/formats/own-findings.ts
var own_findings = __webpack_require__(61091);
// EXTERNAL MODULE: ./src/formats/tuleap/lint/structure.ts
var structure = __webpack_require__(93429);
// EXTERNAL MODULE: ./src/formats/tuleap/write/users.ts
var write_users = __webpack_require__(35548);
;// CONCATENATED MODULE: ./src/formats/tuleap/write/feed.ts



















const fresh = (root) => ({ root, text: (0,write/* printXml */.X)(root) });
function openEditor(source, rootName) {
    if (!source)
        return undefined;
    const document = (0,read/* readXml */.km)(source);
    const wrong = (0,structure/* wrongRoot */.ut)(document.root, rootName);
    if (wrong)
        throw new io_findings/* Refusal */.P_(wrong);
    return new write/* XmlEditor */.L(document);
}
/** The files that the folder gains, or undefined if it stays as it is. */
async function growFeed(input, { document, folder }) {
    const { options, release, findings } = input;
    const editor = openEditor(document, 'project');
    const old = editor?.document.root;
    const packages = (old ? (0,tuleap_document/* below */.Gz)(old, 'frs', 'package') : []).filter((it) => (0,tuleap/* tuleapNameKey */.c8)(it.attributes.name ?? '') === (0,tuleap/* tuleapNameKey */.c8)((0,write_elements/* packageName */.oZ)(options, release)));
    const twin = packages
        .flatMap((it) => (0,xml_element/* childrenNamed */.De)(it, 'release'))
        .find((it) => it.attributes.name === (0,write_elements/* releaseName */["do"])(options, release));
    if (twin && !(await isToBeReplaced(input, twin, folder)))
        return undefined;
    const additions = await additionsOf(input, placer(input, old, twin));
    const project = editor
        ? reviseProject(input, editor, packages[0], twin, additions.element)
        : fresh((0,write_elements/* projectElement */.iV)(options, release, additions.element));
    const usersSource = await (0,documents_text/* openText */.Uq)(folder, terms/* USERS_XML */.RU);
    const users = reviseUsers(input, openEditor(usersSource, 'users'));
    const faults = [
        ...(0,lint/* lintProject */.R)(project.root, options),
        ...(0,companions/* lintUsers */.uO)(users.root),
        ...(0,companions/* lintUserReferences */.Hv)(project.root, users.root),
    ];
    const problems = findings.fork();
    problems.add([...additions.findings, ...(usersSource?.warnings ?? [])]);
    problems.add((0,own_findings/* excuseOld */.D)(faults, [document?.file ?? [], usersSource?.file ?? []].flat()));
    findings.add(problems.all);
    if (problems.failed)
        return undefined;
    const files = new Map([...additions.data].map(([src, { content }]) => [src, content]));
    if (users.text !== undefined)
        files.set(terms/* USERS_XML */.RU, content/* Content */.U.of(users.text));
    if (project.text !== undefined)
        files.set(terms/* PROJECT_XML */.a8, content/* Content */.U.of(project.text));
    return files;
}
/** The names that have other bytes in the feed's release than in this one, or are in only one. */
async function differences({ options, release }, twin, folder) {
    const there = new Map((0,xml_element/* childrenNamed */.De)(twin, 'file').map((it) => [(0,tuleap_document/* nameOfFile */.Ri)(it) ?? '', it]));
    const differing = [];
    for (const file of release.files) {
        const name = (0,write_elements/* importedName */._L)(options, file);
        const { md5sum, src } = there.get(name)?.attributes ?? {};
        // Only an entry that states no digest makes it necessary to read the stored file.
        const md5 = md5sum ?? (src && (await (await folder.open(src))?.digest('md5')));
        if (md5?.toLowerCase() !== (await file.content.digest('md5')))
            differing.push(name);
        there.delete(name);
    }
    return [...differing, ...there.keys()];
}
async function isToBeReplaced(input, twin, folder) {
    const { target, findings } = input;
    const differing = await differences(input, twin, folder);
    if (differing.length === 0)
        return false;
    if (target.onConflict === 'replace')
        return true;
    const message = `The release ${(0,wording/* quote */.hD)(twin.attributes.name ?? '')} is already here with other bytes: it differs in ${(0,wording/* listOf */.c3)(differing)}.`;
    findings.add(target.onConflict === 'keep'
        ? (0,io_findings/* notice */.lm)(message, 'It is kept as it is.', twin.at())
        : (0,io_findings/* error */.z3)(message, release/* CONFLICT_REMEDY */.oX, twin.at()));
    return false;
}
/** Short enough for any file system, and a name that each of them takes. */
const folderName = (name) => name
    .slice(0, 100)
    .replace(/[^\w.+-]+/g, '_')
    .replace(/^\.|\.$/g, '_');
/** Chooses paths that no other release names, even on a disk that is blind to case. */
function placer({ options, release }, old, twin) {
    const own = new Set(twin?.children);
    const others = (old ? (0,tuleap_document/* filesOf */.R8)(old) : []).filter((it) => !own.has(it));
    const taken = new Set(others.map((it) => (0,tuleap/* tuleapNameKey */.c8)((0,paths/* innerPath */.gh)(it.attributes.src ?? '') ?? '')));
    const isFree = (path) => path
        .split('/')
        .every((_, i, parts) => !taken.has((0,tuleap/* tuleapNameKey */.c8)(parts.slice(0, i + 1).join('/'))));
    const home = `data/${folderName((0,write_elements/* packageName */.oZ)(options, release))}-${folderName((0,write_elements/* releaseName */["do"])(options, release))}`;
    return (name, md5) => isFree(`${home}/${name}`) ? `${home}/${name}` : `${home}-${md5}/${name}`;
}
/** A tree with one of its elements exchanged. */
function exchange(node, old, made) {
    if (node === old)
        return made;
    if (!['project', 'frs', 'package'].includes(node.name))
        return node;
    const children = node.children.map((it) => exchange(it, old, made));
    return (0,xml_element/* withChildren */.OF)(node, children);
}
function reviseProject({ options, release }, editor, home, twin, made) {
    const { root } = editor.document;
    if (twin) {
        editor.replace(twin, made);
        return { root: exchange(root, twin, made), text: editor.toString() };
    }
    const frs = (0,xml_element/* childNamed */._z)(root, 'frs');
    const wrapped = (0,write_elements/* packageElement */.Bs)(options, release, made);
    const parent = home ?? frs ?? root;
    const child = home ? made : frs ? wrapped : (0,xml_element/* element */.ND)(options.at(), 'frs', {}, [wrapped]);
    editor.append(parent, [child]);
    const grown = (0,xml_element/* withChildren */.OF)(parent, [...parent.children, child]);
    return { root: exchange(root, parent, grown), text: editor.toString() };
}
function reviseUsers({ options, release }, editor) {
    const added = (0,write_users/* missingUsers */.b)((0,write_elements/* usersOf */.ev)(options, release.files), editor?.document.root);
    if (!editor)
        return fresh((0,xml_element/* element */.ND)(options.at(), 'users', {}, added));
    const { root } = editor.document;
    if (added.length > 0)
        editor.append(root, added);
    const changed = added.length > 0 || (0,read/* declarationFault */.Zk)(editor.document) !== undefined;
    return {
        root: (0,xml_element/* withChildren */.OF)(root, [...root.children, ...added]),
        text: changed ? editor.toString() : undefined,
    };
}

;// CONCATENATED MODULE: ./src/formats/tuleap/write/write.ts















async function build(input) {
    if (input.options.feed === undefined)
        return buildArchive(input);
    const [soFar] = input.feeds;
    const files = soFar && (await growFeed(input, soFar));
    return soFar && files ? { feeds: [{ feed: soFar.feed, files }] } : {};
}
async function buildArchive(input) {
    const { options, release, target, packing, findings } = input;
    const additions = await additionsOf(input, (name) => `data/${name}`);
    const project = (0,write_elements/* projectElement */.iV)(options, release, additions.element);
    const users = (0,xml_element/* element */.ND)(options.at(), 'users', {}, (0,write_users/* missingUsers */.b)((0,write_elements/* usersOf */.ev)(options, release.files)));
    const problems = findings.fork();
    problems.add(additions.findings);
    problems.add((0,lint/* lintProject */.R)(project, options));
    problems.add([...(0,companions/* lintUsers */.uO)(users), ...(0,companions/* lintUserReferences */.Hv)(project, users)]);
    findings.add(problems.all);
    if (problems.failed)
        return {};
    const members = [
        { name: terms/* PROJECT_XML */.a8, content: content/* Content */.U.of((0,write/* printXml */.X)(project)) },
        { name: terms/* USERS_XML */.RU, content: content/* Content */.U.of((0,write/* printXml */.X)(users)) },
        ...[...additions.data].map(([name, { content, entry }]) => ({
            name,
            content,
            place: entry.at('path'),
        })),
    ];
    const zip = await (0,archive_write/* writeZip */.zy)(members, packing);
    return { assets: [target.asset((0,schema/* archiveName */.u)(options, release), zip, options.at('name'))] };
}
function inventory(document) {
    const { root } = (0,read/* readXml */.km)(document);
    const named = (text = '') => (0,wording/* quote */.hD)(text);
    const packages = (0,tuleap_document/* below */.Gz)(root, 'frs', 'package');
    return {
        entries: packages.flatMap((it) => (0,xml_element/* childrenNamed */.De)(it, 'release').map(({ attributes }) => `release ${named(attributes.name)} of ${named(it.attributes.name)}`)),
        settings: [
            ...packages.map((it) => `the package ${named(it.attributes.name)}`),
            ...(0,tuleap_document/* below */.Gz)(root, 'ugroups', 'ugroup').map((it) => `the group ${named(it.attributes.name)}`),
            ...(0,tuleap_document/* below */.Gz)(root, 'trackers', 'tracker', 'name').map((it) => `the tracker ${named(it.text)}`),
            ...new Set(root.children.map(({ name }) => `<${name}>`)),
        ],
    };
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
