export const id = 9194;
export const ids = [9194];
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

/***/ 99194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   recognises: () => (/* binding */ recognises),
/* harmony export */   references: () => (/* binding */ references),
/* harmony export */   rules: () => (/* reexport safe */ _rules_js__WEBPACK_IMPORTED_MODULE_7__.a)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99130);
/* harmony import */ var _documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12264);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90099);
/* harmony import */ var _lint_companions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7141);
/* harmony import */ var _lint_lint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6515);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94943);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9339);











const looksLikeProject = (path) => /(^|[/\\])project\.xml$/i.test(path);
function isProject(name, { text }) {
    const root = (0,_documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_9__/* .xmlRootName */ .F)(text);
    if (root === 'project' && /\sunix-name\s*=|<frs[\s/>]|<service\s+shortname/.test(text))
        return true;
    // Maven, Ant and NetBeans use the same root, and some of them the same name.
    return looksLikeProject(name) && !/<project\s[^<>]*xmlns|<(modelVersion|target)\b/.test(text);
}
function isUsers(name, { text }) {
    const root = (0,_documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_9__/* .xmlRootName */ .F)(text);
    if (name.toLowerCase() === _terms_js__WEBPACK_IMPORTED_MODULE_8__/* .USERS_XML */ .RU)
        return root !== 'project';
    return root === 'users' && /<(ldapid|username)[\s/>]/.test(text);
}
async function recognises(manifest) {
    if (manifest.kind === 'text') {
        return isProject(manifest.name, manifest.source) || isUsers(manifest.name, manifest.source);
    }
    if (manifest.kind === 'zip') {
        const { names } = manifest.folder;
        // A Sugar bundle may carry any file.
        if (/\.xoj?$/i.test(manifest.name) || names.includes('METADATA'))
            return false;
        return names.some(looksLikeProject) || names.includes(_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .USERS_XML */ .RU);
    }
    const source = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .openText */ .Uq)(manifest.folder, _terms_js__WEBPACK_IMPORTED_MODULE_8__/* .PROJECT_XML */ .a8);
    if (source)
        return isProject(_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .PROJECT_XML */ .a8, source);
    return (await manifest.folder.open(_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .USERS_XML */ .RU)) !== undefined;
}
/** Parses a document, and adds what is wrong with the way it is saved. */
function parse(source, findings) {
    const document = (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readXml */ .km)(source);
    const fault = (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .declarationFault */ .Zk)(document);
    if (fault)
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .rules */ .a.finding('declaration', source.place(0), fault));
    return document.root;
}
async function lint(manifest, options) {
    const { folder } = manifest;
    const source = manifest.kind === 'text' ? manifest.source : await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .openText */ .Uq)(folder, _terms_js__WEBPACK_IMPORTED_MODULE_8__/* .PROJECT_XML */ .a8);
    if (!source)
        return lintAbsence(manifest, options);
    const findings = [...source.warnings];
    const root = parse(source, findings);
    if (manifest.kind === 'text' && isUsers(manifest.name, source)) {
        return [...findings, ...(0,_lint_companions_js__WEBPACK_IMPORTED_MODULE_5__/* .lintUsers */ .uO)(root)];
    }
    const own = [...findings, ...(0,_lint_lint_js__WEBPACK_IMPORTED_MODULE_6__/* .lintProject */ .R)(root, options)];
    if (manifest.kind !== 'zip' && !(await hasCompanions(root, folder)))
        return own;
    return [...own, ...(await lintUsersBeside(root, folder)), ...(await (0,_lint_companions_js__WEBPACK_IMPORTED_MODULE_5__/* .lintData */ .Os)(root, folder))];
}
async function lintAbsence(manifest, options) {
    const near = (await manifest.folder.list())?.find(looksLikeProject);
    // The config's feed gets its project.xml with the first release.
    if (manifest.kind === 'folder' && options?.feed !== undefined && near === undefined)
        return [];
    const message = `There is no ${_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .PROJECT_XML */ .a8} at the root${near ? `, only ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(near)}` : ''}.`;
    return [_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .rules */ .a.finding('no-project', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(manifest.label), message)];
}
/** A project.xml that is kept apart from its archive is judged by itself. */
async function hasCompanions(root, folder) {
    for (const path of [_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .USERS_XML */ .RU, ...(0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOf */ .R8)(root).flatMap((it) => it.attributes.src ?? [])]) {
        if (await folder.open(path))
            return true;
    }
    return false;
}
async function lintUsersBeside(project, folder) {
    try {
        const source = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .openText */ .Uq)(folder, _terms_js__WEBPACK_IMPORTED_MODULE_8__/* .USERS_XML */ .RU);
        if (!source) {
            return [
                _rules_js__WEBPACK_IMPORTED_MODULE_7__/* .rules */ .a.finding('no-users', project.at(), `There is no ${_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .USERS_XML */ .RU} beside this file.`),
            ];
        }
        const findings = [...source.warnings];
        const users = parse(source, findings);
        return [...findings, ...(0,_lint_companions_js__WEBPACK_IMPORTED_MODULE_5__/* .lintUsers */ .uO)(users), ...(0,_lint_companions_js__WEBPACK_IMPORTED_MODULE_5__/* .lintUserReferences */ .Hv)(project, users)];
    }
    catch (thrown) {
        // An unreadable users.xml must not hide what is wrong in project.xml.
        return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsOf */ .WX)(thrown);
    }
}
function* references({ source }) {
    for (const file of (0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOf */ .R8)((0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readXml */ .km)(source).root)) {
        const { src, md5sum } = file.attributes;
        if (src === undefined)
            continue;
        yield {
            target: { path: src },
            digests: md5sum === undefined ? {} : { md5: md5sum },
            place: file.at('src'),
            unreachable: src.includes('\\') ? 'its src has a backslash' : undefined,
        };
    }
}


/***/ })

};
