export const id = 1240;
export const ids = [1240];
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

/***/ 16731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ lintList)
});

// EXTERNAL MODULE: ./src/documents/xml/element.ts
var xml_element = __webpack_require__(28216);
// EXTERNAL MODULE: ./src/documents/xml/read.ts
var read = __webpack_require__(99130);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/formats/jupidator/compression.ts
var compression = __webpack_require__(7207);
// EXTERNAL MODULE: ./src/formats/jupidator/rules.ts
var rules = __webpack_require__(80930);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/list.ts
var list = __webpack_require__(99871);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/shape.ts
var shape = __webpack_require__(69726);
// EXTERNAL MODULE: ./src/io/digests.ts
var digests = __webpack_require__(80917);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
;// CONCATENATED MODULE: ./src/formats/jupidator/lint/file.ts








/** A `localsize` this large is meant never to match. */
const NO_REAL_SIZE = 100 * limits/* GIB */.j9;
function* lintFile(file, audience) {
    const { name = '', compress = '' } = file.attributes;
    if (!compression/* COMPRESSIONS */._7.some((it) => it === (compress.toLowerCase() || 'none'))) {
        yield rules/* rules */.a.finding('compress', file.at('compress'), `The client cannot unpack ${(0,wording/* quote */.hD)(compress)}.`);
    }
    if ('name' in file.attributes && name.trim() === '')
        yield rules/* rules */.a.finding('missing-attribute', file.at('name'), 'The name is empty.', 'Fill it in.');
    if (/[/\\]/.test(name))
        yield rules/* rules */.a.finding('name-slash', file.at('name'), `The name ${(0,wording/* quote */.hD)(name)} holds a folder.`);
    yield* lintUrl(file);
    yield* lintSizes(file, audience);
    yield* lintDigests(file, audience);
}
function* lintUrl(file) {
    const { name = '', sourcedir, compress = '' } = file.attributes;
    const at = file.at('sourcedir');
    if (/^\w+:\/\//.test(sourcedir ?? '')) {
        yield rules/* rules */.a.finding('url', at, 'The client appends this URL to the baseurl.', 'Write only the path below the baseurl.');
    }
    else if (/[^!-~]/.test(sourcedir ?? '')) {
        yield rules/* rules */.a.finding('url', at, `The client sends ${(0,wording/* quote */.hD)(sourcedir ?? '')} unescaped.`, 'Percent-encode it.');
    }
    else if (sourcedir !== undefined && /^$|^\/|\/$/.test(sourcedir)) {
        yield rules/* rules */.a.finding('double-slash', at, `The sourcedir ${(0,wording/* quote */.hD)(sourcedir)} leaves // in the URL.`);
    }
    // After a #, the name is no part of the request.
    if (sourcedir?.includes('#'))
        return;
    const extension = (0,compression/* extensionOf */.je)(compress);
    if (extension && name.toLowerCase().endsWith(extension.toLowerCase())) {
        yield rules/* rules */.a.finding('name-extension', file.at('name'), `The client will ask for ${(0,wording/* quote */.hD)(name + extension)}.`);
    }
    if (/[^!-~]|[#?]/.test(name)) {
        const remedy = "Rename the file; or end sourcedir with the file's escaped name and a #.";
        yield rules/* rules */.a.finding('url', file.at('name'), `The client sends the name ${(0,wording/* quote */.hD)(name)} unescaped.`, remedy);
    }
    else if (/%[\da-f]{2}/i.test(name)) {
        yield rules/* rules */.a.finding('name-escaped', file.at('name'), `The file is installed as ${(0,wording/* quote */.hD)(name)}, with the escape.`);
    }
}
function* lintSizes(file, { old }) {
    const { attributes } = file;
    for (const key of ['size', 'localsize', 'remotesize']) {
        const value = attributes[key];
        if (value !== undefined && !/^\d{1,19}$/.test(value))
            yield rules/* rules */.a.finding('size', file.at(key), `${key}=${(0,wording/* quote */.hD)(value)} is not a number of bytes.`);
    }
    if (old && attributes.size === undefined) {
        yield rules/* rules */.a.finding('size', file.at(), 'This file has no size, so clients before 0.9 expect 0 bytes.');
    }
    if (!(0,shape/* hasNewSizes */.H)(file))
        return;
    const { localsize, remotesize, compress = '' } = attributes;
    if (remotesize === undefined) {
        yield (0,compression/* isUncompressed */.fI)(compress)
            ? rules/* rules */.a.finding('structure', file.at(), '<file> has localsize and no remotesize.', 'Add it.')
            : rules/* rules */.a.finding('size', file.at(), 'Without remotesize, client 0.9 holds the packed download against localsize.');
    }
    const guarded = (0,xml_element/* childNamed */._z)(file, 'local')?.children.length || Number(localsize) > NO_REAL_SIZE;
    if (!guarded && !(0,compression/* isArchive */.tc)(compress)) {
        yield rules/* rules */.a.finding('same-length', file.at(), 'Client 0.9 skips this file if the installed one is as long.');
    }
}
function* lintDigests(file, { named, old }) {
    for (const parent of [
        file,
        ...file.children.filter(({ name }) => name === 'local' || name === 'remote'),
    ]) {
        for (const digest of parent.children.filter(({ name }) => /^(md5|sha1|sha2)$/.test(name))) {
            const { value, type = '' } = digest.attributes;
            const algorithm = (0,list/* algorithmOf */.Hy)(digest);
            if (!algorithm) {
                yield rules/* rules */.a.finding('digest', digest.at('type'), `The type ${(0,wording/* quote */.hD)(type)} stops the list from loading.`, 'Write 256, 384 or 512.');
            }
            else if (value !== undefined &&
                (value.length !== digests/* HEX_LENGTH */.p1[algorithm] || /[^\da-f]/i.test(value))) {
                const message = `A ${algorithm} digest is ${digests/* HEX_LENGTH */.p1[algorithm]} hex digits; this has ${value.length} characters${/[^\da-f]/i.test(value) ? ', not all of them hex' : ''}.`;
                yield rules/* rules */.a.finding('digest', digest.at('value'), message);
            }
            if (named.includes('0.8.0')) {
                yield rules/* rules */.a.finding('digest-refused', digest.at(), 'This digest stops client 0.8.0 from loading the list.');
            }
            else if (parent.name === 'local' &&
                old &&
                !(0,compression/* isUncompressed */.fI)(file.attributes.compress ?? '')) {
                yield rules/* rules */.a.finding('digest-refused', digest.at(), 'Client 0.8.9 holds this local digest against the packed download.');
            }
            else if (parent === file &&
                (named.includes('0.9') || (0,shape/* hasNewSizes */.H)(file)) &&
                !(0,xml_element/* childNamed */._z)(file, 'remote')) {
                yield rules/* rules */.a.finding('digest-unchecked', digest.at(), 'Client 0.9 does not check this digest.');
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/formats/jupidator/lint/actions.ts





const VARIABLES = ['APPHOME', 'JAVABIN', 'WORKDIR', 'RELEASE', 'VERSION'];
/** Java defines these everywhere. */
const JAVA_PROPERTY = /^((user|java|os)\.|(file|path|line)\.separator$)/;
const ABSOLUTE = /^([/\\]|[a-z]:[/\\])/i;
function* lintSection(arch, audience, windowsOnly) {
    const seen = new Set();
    for (const action of arch.children) {
        const { name, attributes } = action;
        if (name === 'file')
            yield* lintFile(action, audience);
        if (/^(file|rm|chmod|chown)$/.test(name))
            yield* lintPath(action, audience, windowsOnly);
        if (attributes.time !== undefined)
            yield* lintTime(action, attributes.time, audience);
        yield* lintVariables(action, audience);
        if (name !== 'file' && name !== 'rm')
            continue;
        const path = name === 'file' ? (0,list/* destinationOf */.My)(action) : (0,list/* plainPath */.s1)(attributes.file ?? '');
        // An rm before a file is a way of saying that it is replaced.
        if (seen.has(path))
            yield rules/* rules */.a.finding('path-repeated', action.at(), `${(0,wording/* quote */.hD)(path)} is already listed in this section.`);
        if (name === 'file')
            seen.add(path);
    }
}
function* lintPath(action, { old }, windowsOnly) {
    const key = action.name === 'file' ? 'destdir' : 'file';
    const path = action.attributes[key];
    const place = action.at(key);
    if (!path?.trim()) {
        if (key === 'file' || (0,xml_element/* childNamed */._z)(action, 'destination'))
            return;
        yield old
            ? rules/* rules */.a.finding('relative-path', place, 'This file has no destdir. Only client 0.9 takes that for ${APPHOME}.', 'Add destdir="${APPHOME}".')
            : rules/* rules */.a.finding('structure', place, '<file> has no destdir.', 'Add destdir="${APPHOME}".');
        return;
    }
    if (ABSOLUTE.test(path)) {
        if (key === 'destdir')
            yield rules/* rules */.a.finding('absolute-path', place, `${(0,wording/* quote */.hD)(path)} is a fixed folder.`);
    }
    else if (!path.startsWith('${'))
        yield rules/* rules */.a.finding('relative-path', place, `${(0,wording/* quote */.hD)(path)} is relative.`);
    if (path.includes('\\') && !windowsOnly)
        yield rules/* rules */.a.finding('backslash', place, `${(0,wording/* quote */.hD)(path)} has a backslash.`);
}
function* lintTime(action, time, { old }) {
    if (/^(BEFORE|MID|AFTER)$/.test(time))
        return;
    const finding = rules/* rules */.a.finding('time', action.at('time'), `Clients before 0.9 cannot load a list with time=${(0,wording/* quote */.hD)(time)}.`);
    yield !old && /^(before|mid|after)$/i.test(time) ? { ...finding, severity: 'warning' } : finding;
}
function* lintVariables(node, audience) {
    for (const [key, value = ''] of Object.entries(node.attributes)) {
        for (const [, name = ''] of value.includes('${') ? value.matchAll(/\$\{([^{}]*)\}/g) : []) {
            if (VARIABLES.includes(name) ||
                JAVA_PROPERTY.test(name) ||
                (name === 'APPEXEC' && !audience.old))
                continue;
            const near = name === 'APPEXEC' ? undefined : (0,wording/* nearest */.pA)(name, VARIABLES);
            const message = `${(0,wording/* quote */.hD)(`\${${name}}`)} is no variable of ${name === 'APPEXEC' ? 'clients before 0.9' : 'the client'}.`;
            const finding = rules/* rules */.a.finding('variable', node.at(key), message, near && `Did you mean \${${near}}?`);
            yield near ? { ...finding, severity: 'error' } : finding;
        }
    }
    for (const child of node.children)
        yield* lintVariables(child, audience);
}

// EXTERNAL MODULE: ./src/release/platforms.ts
var platforms = __webpack_require__(38557);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/architects.ts
var updatelist_architects = __webpack_require__(56599);
// EXTERNAL MODULE: ./src/formats/jupidator/updatelist/machines.ts
var machines = __webpack_require__(6513);
;// CONCATENATED MODULE: ./src/formats/jupidator/lint/architects.ts







/** Comparing each with each is quadratic, and no real list has more. */
const MOST_COMPARED = 500;
function* lintArchitects(root) {
    const nodes = (0,xml_element/* childrenNamed */.De)(root, 'architect');
    const firstVersion = root.children.findIndex(({ name }) => name === 'version');
    const late = firstVersion < 0
        ? []
        : root.children.slice(firstVersion).filter(({ name }) => name === 'architect');
    for (const node of late) {
        yield rules/* rules */.a.finding('architect-order', node.at(), 'This architect follows a version, and does not count for it.');
    }
    const architects = nodes.slice(0, MOST_COMPARED).map(updatelist_architects/* architectOf */.rT);
    for (const [index, architect] of architects.entries()) {
        const place = (architect.node ?? root).at();
        const wider = architects
            .slice(index + 1)
            .find((it) => (0,machines/* covers */.hU)(it, architect) && (0,list/* tagOf */.cO)(it.tag) !== (0,list/* tagOf */.cO)(architect.tag));
        if (wider) {
            const message = `The architect ${(0,wording/* quote */.hD)(architect.tag)} never counts, since ${(0,wording/* quote */.hD)(wider.tag)} after it matches the same machines.`;
            yield rules/* rules */.a.finding('architect-order', place, message);
        }
        const [os, arch] = [(0,platforms/* osNamed */.cT)(architect.os), (0,platforms/* archNamed */.OD)(architect.arch)];
        const real = os && arch && (0,machines/* patternOf */.Id)(os, arch).arch;
        // On macOS "x86" is a start of x86_64, and so does match.
        if (!real ||
            real.startsWith(architect.arch.toLowerCase()) ||
            (os === 'macos' && /^x86$/i.test(architect.arch)))
            continue;
        const message = `Java on ${architect.os} reports ${real}, never ${architect.arch}.`;
        yield rules/* rules */.a.finding('architect-never-matches', architect.node?.at('arch') ?? place, message, `Write arch="${real}".`);
    }
}
/** The tags that the architects declare, each with whether only Windows machines have it. */
function declaredTags(root) {
    const tags = new Map([[list/* EVERYWHERE */.Zh, false]]);
    for (const { tag, os } of (0,xml_element/* childrenNamed */.De)(root, 'architect').map(updatelist_architects/* architectOf */.rT)) {
        tags.set((0,list/* tagOf */.cO)(tag), (tags.get((0,list/* tagOf */.cO)(tag)) ?? true) && /^win/i.test(os));
    }
    return tags;
}
function* lintTags(version, tags) {
    const sections = (0,xml_element/* childrenNamed */.De)(version, 'arch');
    const specific = sections.find(({ attributes }) => (0,list/* tagOf */.cO)(attributes.name) !== list/* EVERYWHERE */.Zh);
    for (const section of sections) {
        const { name = '' } = section.attributes;
        if (!tags.has((0,list/* tagOf */.cO)(section.attributes.name))) {
            const near = (0,wording/* nearest */.pA)(name, tags.keys());
            yield rules/* rules */.a.finding('undeclared-architect', section.at('name'), `No architect has the tag ${(0,wording/* quote */.hD)(name)}.`, near && `Did you mean ${near}?`);
        }
        else if (specific && name.toLowerCase() === 'any' && section.children.length > 0) {
            yield rules/* rules */.a.finding('any-is-all', section.at('name'), `This also applies on ${(0,wording/* quote */.hD)(specific.attributes.name ?? '')} machines.`);
        }
    }
}
function* lintExecArguments(root) {
    const last = (0,xml_element/* childrenNamed */.De)(root, 'architect').map(updatelist_architects/* architectOf */.rT).at(-1);
    if (!last || (0,machines/* covers */.hU)(updatelist_architects/* GUARD */.Gh, last))
        return;
    const actions = (0,xml_element/* childrenNamed */.De)(root, 'version')
        .flatMap((it) => (0,xml_element/* childrenNamed */.De)(it, 'arch'))
        .flatMap((it) => it.children);
    for (const exec of actions.filter((it) => it.name === 'exec' && (0,xml_element/* childNamed */._z)(it, 'argument'))) {
        const message = `Where this exec is skipped, its arguments are added to the launcher of ${(0,wording/* quote */.hD)(last.tag)}.`;
        yield rules/* rules */.a.finding('exec-arguments', exec.at(), message);
    }
}

// EXTERNAL MODULE: ./src/formats/jupidator/lint/structure.ts
var structure = __webpack_require__(11330);
;// CONCATENATED MODULE: ./src/formats/jupidator/lint/lint.ts











/** What each client compares with the `jupidator` attribute. */
const LIBRARY_RELEASES = { '0.8.0': 800, '0.8.9': 898, '0.9': 899 };
const LOOPBACK = /^http:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/i;
function* lintList(root, named = []) {
    const fault = (0,structure/* unusable */._)(root);
    if (fault) {
        yield fault;
        return;
    }
    const files = (0,list/* fileNodes */.UJ)(root);
    const newDialect = files.some(shape/* hasNewSizes */.H) && files.every(({ attributes }) => attributes.size === undefined);
    const audience = {
        named,
        old: named.length > 0 ? named.some((it) => it !== '0.9') : !newDialect,
    };
    const tags = declaredTags(root);
    const versions = (0,xml_element/* childrenNamed */.De)(root, 'version');
    yield* (0,structure/* lintStructure */.d)(root);
    yield* lintRoot(root, files, audience);
    yield* lintArchitects(root);
    for (const architect of (0,xml_element/* childrenNamed */.De)(root, 'architect'))
        yield* lintVariables(architect, audience);
    yield* lintExecArguments(root);
    yield* lintNumbers(versions);
    yield* lintArchiveOrder(versions);
    for (const version of versions) {
        yield* lintTags(version, tags);
        yield* lintDescription((0,xml_element/* childNamed */._z)(version, 'description'));
        const sections = (0,xml_element/* childrenNamed */.De)(version, 'arch');
        for (const it of sections)
            yield* lintSection(it, audience, tags.get((0,list/* tagOf */.cO)(it.attributes.name)) ?? false);
        if ((0,list/* isTrue */.Hn)(version.attributes.snapshot) && !sections.some((it) => (0,xml_element/* childNamed */._z)(it, 'ignore'))) {
            yield rules/* rules */.a.finding('snapshot', version.at('snapshot'), 'Client 0.9 deletes all that this version does not list.');
        }
    }
}
function* lintRoot(root, files, { named, old }) {
    const { baseurl, jupidator } = root.attributes;
    const oldest = !old
        ? '0.9'
        : files.some(({ children }) => children.length > 0)
            ? '0.8.9'
            : '0.8.0';
    const behind = (named.length > 0 ? named : [oldest]).find((it) => LIBRARY_RELEASES[it] < Number(jupidator));
    if (behind)
        yield rules/* rules */.a.finding('self-update', root.at('jupidator'), `Client ${behind} is below release ${jupidator ?? ''}.`);
    if (files.length === 0)
        return;
    const place = root.at('baseurl');
    if (baseurl === undefined)
        yield rules/* rules */.a.finding('missing-attribute', place, 'The list names files and has no baseurl.');
    else if (!/^(https?:\/\/[^/]|file:|\$\{)/i.test(baseurl) || /[^!-~]/.test(baseurl)) {
        yield rules/* rules */.a.finding('url', place, `The baseurl ${(0,wording/* quote */.hD)(baseurl)} is no URL that the client can fetch.`, 'Write it as https://host/path, percent-encoded.');
    }
    else {
        if (baseurl.endsWith('/'))
            yield rules/* rules */.a.finding('double-slash', place, 'The slash at the end of the baseurl leaves // in every URL.');
        if (/^http:/i.test(baseurl) && !LOOPBACK.test(baseurl))
            yield rules/* rules */.a.finding('plain-http', place, 'Downloads come over plain http.');
    }
}
function* lintNumbers(versions) {
    const nameOf = ({ attributes }) => attributes.version ?? '';
    const seen = new Map();
    for (const version of versions) {
        const { release } = version.attributes;
        const number = (0,list/* releaseOf */.l7)(version);
        const twin = seen.get(number);
        if (release === undefined || /^0+$/.test(release))
            continue;
        if (number === 0) {
            const cause = /^\d+$/.test(release)
                ? 'does not fit in 32 bits'
                : 'is not a plain whole number';
            yield rules/* rules */.a.finding('release-number', version.at('release'), `The release ${(0,wording/* quote */.hD)(release)} ${cause}, so this version never applies.`);
        }
        else if (twin) {
            yield rules/* rules */.a.finding('release-repeated', version.at('release'), `Release ${number} is already version ${(0,wording/* quote */.hD)(nameOf(twin))}.`);
        }
        else
            seen.set(number, version);
    }
    // Projects number their prereleases in ways of their own.
    const stable = [...seen]
        .filter(([, it]) => /^v?\d/.test(nameOf(it)) && !(0,release_version/* isPrerelease */.V1)(nameOf(it)))
        .sort(([a], [b]) => a - b);
    for (const [index, [number, version]] of stable.entries()) {
        const lower = stable[index - 1]?.[1];
        if (!lower || (0,release_version/* compareVersions */.Zy)(nameOf(lower), nameOf(version)) <= 0)
            continue;
        const message = `Version ${(0,wording/* quote */.hD)(nameOf(version))} is release ${number}, above the higher version ${(0,wording/* quote */.hD)(nameOf(lower))}.`;
        yield rules/* rules */.a.finding('release-order', version.at('release'), message);
    }
}
/** Archives whose names differ only in their digits are taken for versions of one. */
function* lintArchiveOrder(versions) {
    const newest = new Map();
    const decided = new Map();
    for (const version of versions) {
        const release = (0,list/* releaseOf */.l7)(version);
        for (const section of (0,xml_element/* childrenNamed */.De)(version, 'arch')) {
            for (const node of section.children) {
                const isFile = node.name === 'file';
                const path = isFile ? (0,list/* destinationOf */.My)(node) : (0,list/* plainPath */.s1)(node.attributes.file ?? '');
                const superseded = (decided.get(path) ?? 0) > release;
                if (node.name === 'rm' || isFile)
                    decided.set(path, Math.max(release, decided.get(path) ?? 0));
                if (!isFile || superseded || !(0,compression/* mayHoldSeveral */.f1)(node.attributes))
                    continue;
                const family = `${(0,list/* tagOf */.cO)(section.attributes.name)} ${path.replace(/\d[\d.]*(?=[^/]*$)/g, '')}`;
                const earlier = newest.get(family);
                if (!earlier || earlier.release <= release)
                    newest.set(family, { node, release });
                else {
                    const message = `The older archive ${(0,wording/* quote */.hD)(node.attributes.name ?? '')} is unpacked after this one, and overwrites its files.`;
                    yield rules/* rules */.a.finding('archive-order', earlier.node.at('name'), message);
                }
            }
        }
    }
}
const INLINE = '(?:a|b|i|u|em|strong|code|tt)';
/** A space that the reader would miss: beside a character reference or an emoji, or around an inline tag. */
const LOST_SPACE = new RegExp(String.raw `\S &(?![lg]t;)|&(?![lg]t;)#?\w+; +\S|\S &[lg]t; |\w &lt;${INLINE}\b|/${INLINE}(?:&gt;|>) \w|\S [\u{10000}-\u{10ffff}]|[\u{10000}-\u{10ffff}] \S`, 'u');
function* lintDescription(node) {
    if (!(node instanceof read/* ParsedElement */.YD))
        return;
    const [child] = node.children;
    if (child)
        yield rules/* rules */.a.finding('description', child.at(), `The client drops the unescaped <${child.name}>.`);
    const lost = node.cdata ? null : LOST_SPACE.exec(node.source.text.slice(node.start, node.end));
    if (lost)
        yield rules/* rules */.a.finding('description', node.source.place(node.start + lost.index), `The client drops the space in ${(0,wording/* quote */.hD)(lost[0])}.`);
}


/***/ }),

/***/ 11330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unusable),
/* harmony export */   d: () => (/* binding */ lintStructure)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28216);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80930);
/* harmony import */ var _updatelist_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99871);




const DIGESTS = 'sha1 sha2 md5';
/** The DTDs of 0.8 and 0.9 together. `size` and `destdir` have rules of their own. */
const DTD = new Map([
    [
        'updatelist',
        { wants: 'application baseurl', may: 'icon jupidator', children: 'architect version' },
    ],
    ['architect', { needs: 'tag os arch', children: 'launcher' }],
    ['launcher', { needs: 'exec', children: 'argument' }],
    ['argument', { needs: 'value' }],
    [
        'version',
        { needs: 'release', wants: 'version', may: 'snapshot', children: 'description arch' },
    ],
    ['arch', { wants: 'name', may: 'gui', children: 'file rm chmod chown exec kill wait ignore' }],
    [
        'file',
        {
            needs: 'name',
            wants: 'sourcedir',
            may: 'destdir size localsize remotesize compress ifexists forceinstall',
            children: `${DIGESTS} local remote destination`,
        },
    ],
    ['local', { children: DIGESTS }],
    ['remote', { children: DIGESTS }],
    ['destination', { needs: 'dir', wants: 'arch' }],
    ['sha1', { needs: 'value' }],
    ['sha2', { needs: 'value', may: 'type' }],
    ['md5', { needs: 'value' }],
    ['ignore', { needs: 'file' }],
    ['rm', { needs: 'file', may: 'forceinstall' }],
    ['chmod', { needs: 'file attr', may: 'recursive forceinstall' }],
    ['chown', { needs: 'file attr', may: 'recursive forceinstall' }],
    ['exec', { needs: 'executable', may: 'time input forceinstall', children: 'argument' }],
    ['kill', { needs: 'process', may: 'signal forceinstall' }],
    ['wait', { may: 'msecs time forceinstall' }],
]);
const SWITCHES = ['gui', 'ifexists', 'forceinstall', 'recursive', 'snapshot'];
const words = (text = '') => (text ? text.split(' ') : []);
/** Why a document cannot be taken for an updatelist at all. */
function unusable(root) {
    if (root.name !== 'updatelist') {
        return _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('not-a-list', root.at(), `The root element is <${root.name}>, not <updatelist>.`);
    }
    const early = root.children.find(({ name, attributes }) => name === 'alias' || (name === 'version' && 'id' in attributes && !('release' in attributes)));
    const message = "This list uses a prototype's vocabulary (<alias>, <version id>), which no released client reads.";
    return early && _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('not-a-list', early.at(), message);
}
function* lintStructure(node) {
    const declared = DTD.get(node.name);
    if (!declared)
        return;
    yield* lintAttributes(node, declared);
    const known = words(declared.children);
    for (const child of node.children) {
        if (known.includes(child.name))
            yield* lintStructure(child);
        else if (child.name === 'mirror') {
            const message = 'The DTD does not declare <mirror>. Clients try it before the baseurl.';
            yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('structure', child.at(), message, 'Remove it unless that server has every file.');
        }
        else if (child.name !== _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMENT */ .YK) {
            const near = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(child.name, known);
            yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('structure', child.at(), `<${child.name}> does not belong in <${node.name}>.`, near && `Did you mean <${near}>?`);
        }
    }
    const required = { updatelist: 'version', architect: 'launcher', version: 'description' }[node.name];
    const found = required === undefined ? undefined : (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .childNamed */ ._z)(node, required);
    if (required && !found)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('structure', node.at(), `<${node.name}> has no <${required}>.`, 'Add one.');
    if (node.name !== 'version' || !found)
        return;
    const misplaced = node.children[0] === found ? (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenNamed */ .De)(node, 'description')[1] : found;
    if (misplaced)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('structure', misplaced.at(), 'A version has one <description>, before any <arch>.', 'Move it to the top.');
}
function* lintAttributes(node, { needs, wants, may }) {
    const { name, attributes } = node;
    for (const key of words(needs).filter((it) => attributes[it] === undefined)) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('missing-attribute', node.at(), `<${name}> has no ${key}.`);
    }
    for (const key of words(wants).filter((it) => attributes[it] === undefined)) {
        const remedy = name === 'arch' ? 'Add name="all", which is how clients take it.' : 'Add it.';
        yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('structure', node.at(), `<${name}> has no ${key}.`, remedy);
    }
    const known = [...words(needs), ...words(wants), ...words(may)];
    for (const [key, value = ''] of Object.entries(attributes)) {
        if (!known.includes(key) && !/^xmlns|:/.test(key)) {
            const near = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, known);
            yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('structure', node.at(key), `<${name}> has no attribute ${key}.`, near ? `Did you mean ${near}?` : 'Remove it.');
        }
        else if (SWITCHES.includes(key) &&
            !(0,_updatelist_list_js__WEBPACK_IMPORTED_MODULE_2__/* .isTrue */ .Hn)(value) &&
            !/^\s*(false|no|0|off|disable.*|)\s*$/i.test(value)) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('value', node.at(key), `The client takes ${key}=${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)} for false.`, 'Write true or false.');
        }
        else if ((key === 'msecs' || key === 'jupidator') && !/^\d+$/.test(value)) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.finding('value', node.at(key), `${key}=${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)} is not a whole number.`, 'Write plain digits.');
        }
    }
}


/***/ }),

/***/ 80930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10399);

const error = (about, remedy) => ({ severity: 'error', about, remedy });
const warning = (about, remedy) => ({ severity: 'warning', about, remedy });
const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRules */ .x0)('jupidator', {
    'not-a-list': error('The root is not `updatelist`, or the list uses the vocabulary from before the first release (`alias`, `version id`).', 'Write <updatelist> with <architect> and <version release="...">.'),
    encoding: error('Client 0.9 fails on a byte-order mark and ignores the declared encoding. Older clients fail on text before the declaration.', 'Save the list as UTF-8 with no byte-order mark, starting with its declaration.'),
    doctype: error('The client fetches a DOCTYPE, and fails if it cannot.', 'Remove the DOCTYPE.'),
    'stale-bz2': warning("Client 0.9 prefers the list's URL with `.bz2` added, so an old copy there hides the list.", 'Delete that file, or pack it again with every change.'),
    'missing-attribute': error('An attribute that the client needs is absent.', 'Add it.'),
    structure: warning('The list breaks the DTD in a way that clients get past: an unknown, misplaced or absent element or attribute.', 'Follow the DTD.'),
    'release-number': error('A release number is not plain digits, or is past 2147483647. Such a version silently never applies.', 'Write a whole number from 1 to 2147483647.'),
    'release-repeated': error('Two versions have one release number, so a client at the one never gets the other.', 'Give each version its own number.'),
    'release-order': warning("A higher version has a lower release number. The client goes by the number, so the older version's files win.", 'Let the numbers rise with the versions.'),
    size: error('A size is absent or not a whole number. Clients before 0.9 then refuse the download.', 'Write the size of the download in bytes, as plain digits.'),
    'same-length': warning('With `remotesize` or `localsize` and no `local` digest, client 0.9 skips a changed file of the same length.', 'Add a <local> digest, or give localsize a value that no file has.'),
    digest: error('A digest is not hex of the right length, or a `sha2` has another type than 256, 384 or 512.', 'Write the digest of the download in hex.'),
    'digest-refused': error('Client 0.8.0 cannot load a list with any digest (checked if `clients` names it), and 0.8.9 refuses a compressed file that has a `local` digest.', 'Remove the digest.'),
    'digest-unchecked': warning('Client 0.9 sees only digests that stand in `remote` or `local`.', 'Wrap it in <remote>.'),
    compress: error('The client does not know this compression.', 'Use none, gz, gzip, bz2, bzip2, zip, tar, tar.gz or tar.bz2.'),
    'name-extension': error("The name ends in the compression's extension, which the client adds again.", 'Remove the extension from name.'),
    'name-slash': error('A name holds a folder. The file is not installed, and the release may still be recorded as done.', 'Put folders in sourcedir and destdir.'),
    url: error('The download URL is broken: the client escapes nothing, and appends even an absolute `sourcedir` to the `baseurl`.', 'Percent-encode sourcedir, and keep name to ASCII letters, digits and ._-'),
    'name-escaped': warning('A percent escape in a name stays in the name of the installed file.', 'Rename the file on the server.'),
    'double-slash': warning('An empty `sourcedir` or a slash at the end of it or of the `baseurl` leaves `//` in the URL, which some servers refuse.', 'Remove the slash; write "." for no folder.'),
    'plain-http': warning('The `baseurl` is plain http. The client follows no redirect to https, and 0.9 may install the redirect page.', 'Use https.'),
    'relative-path': error("A path is relative. The client takes it from its working folder, not from the application's.", 'Start it with ${APPHOME}.'),
    'absolute-path': warning('A `destdir` is a fixed folder, wherever the application is installed.', 'Start it with ${APPHOME}.'),
    backslash: warning('A path has a backslash, which separates folders only on Windows, in a section that is not for Windows alone.', 'Use /.'),
    variable: warning("A `${...}` is not the client's own. Where Java's properties and the environment lack it, clients before 0.9 cannot load the list. A likely slip is an error.", 'Use APPHOME, JAVABIN, WORKDIR, RELEASE or VERSION.'),
    'undeclared-architect': error('An `arch` names a tag that no architect has, so it never applies.', 'Declare the architect, or use "all".'),
    'architect-order': error('An architect follows a version, or is hidden by a wider one after it: the last match wins.', 'Put architects first, from the widest to the narrowest.'),
    'architect-never-matches': warning("Java does not report this processor's name on this system.", 'Use the name that Java reports.'),
    'any-is-all': warning("Against the DTD's comments, `any` applies beside a specific `arch` too.", 'Write "all" if that is meant; else give the catch-all architect a tag of its own.'),
    'path-repeated': warning('One section lists a path twice, and only the later counts.', 'Keep one.'),
    'archive-order': error('An older archive of another name stands after a newer one, so it is unpacked over it.', 'Give the archive one name in all versions, or list the oldest version first.'),
    time: error('`time` is not BEFORE, MID or AFTER in upper case, so clients before 0.9 cannot load the list. Another case is a warning in a list for 0.9 alone.', 'Write BEFORE, MID or AFTER.'),
    value: warning('The client silently takes an unknown word for false, and a default for what is no number.', 'Correct the value.'),
    'exec-arguments': warning('On machines that match the last architect, the arguments of an `exec` that is skipped are added to the launcher.', 'End the architects with one that matches nothing, such as <architect tag="none" os="none" arch="none">.'),
    description: warning('Outside CDATA the client drops child elements, and the spaces beside entities and emoji.', 'Wrap the description in <![CDATA[ ]]>.'),
    snapshot: warning('A snapshot with no `ignore` makes client 0.9 delete every file of the application that it does not list.', 'Add <ignore> for settings and data.'),
    'self-update': warning("A client below the `jupidator` attribute turns to its author's fixed http address, and fails if that does not answer.", 'Remove the attribute.'),
});


/***/ }),

/***/ 56599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ launcherElement),
/* harmony export */   Gh: () => (/* binding */ GUARD),
/* harmony export */   m0: () => (/* binding */ architectElement),
/* harmony export */   pq: () => (/* binding */ Architects),
/* harmony export */   rT: () => (/* binding */ architectOf)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28216);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);
/* harmony import */ var _release_platforms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38557);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99871);
/* harmony import */ var _machines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6513);






/** Matches no machine. While it is last, the arguments of a skipped `exec` cannot reach a launcher. */
const GUARD = { tag: 'none', os: 'none', arch: 'none' };
function architectOf(node) {
    const { tag = '', os = '', arch = '' } = node.attributes;
    const launcher = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childNamed */ ._z)(node, 'launcher');
    const values = launcher
        ? (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenNamed */ .De)(launcher, 'argument').map((it) => it.attributes.value ?? '')
        : [];
    const program = launcher?.attributes.exec;
    return { tag, os, arch, node, launch: program ? [program, ...values] : [] };
}
function launcherElement({ launch: [exec = '', ...values] }, place) {
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .element */ .ND)(place, 'launcher', { exec }, values.map((value) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .element */ .ND)(place, 'argument', { value })));
}
function architectElement(architect, place) {
    const { tag, os, arch } = architect;
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_5__/* .element */ .ND)(place, 'architect', { tag, os, arch }, [launcherElement(architect, place)]);
}
const sameLaunch = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const samePattern = (a, b) => (0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(a, b) && (0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(b, a);
/** A list's architects, in order. Each machine has the last that matches it, and so one tag. */
class Architects {
    all;
    /** Tags that some machines get only with this run. The list knows nothing of what those have. */
    newTags = new Set();
    constructor(nodes) {
        this.all = nodes.map(architectOf);
    }
    /** Every tag that can have a section of its own. */
    get tags() {
        const tags = this.all.filter((it) => !samePattern(it, GUARD)).map(({ tag }) => (0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(tag));
        return [...new Set(tags)].filter((tag) => tag !== _list_js__WEBPACK_IMPORTED_MODULE_3__/* .EVERYWHERE */ .Zh);
    }
    /** The tags whose machines an entry of the config is for. */
    tagsFor(entry) {
        if (entry.architect === undefined)
            return entry.os ? this.#tagsWithin(entry) : [_list_js__WEBPACK_IMPORTED_MODULE_3__/* .EVERYWHERE */ .Zh];
        const tag = (0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(entry.architect);
        if (tag === _list_js__WEBPACK_IMPORTED_MODULE_3__/* .EVERYWHERE */ .Zh || this.tags.includes(tag))
            return [tag];
        const remedy = this.tags.length > 0 ? (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(tag, this.tags) : 'Declare it under architects.';
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`No architect has the tag ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(entry.architect)}.`, remedy, entry.at('architect'));
    }
    /** Adds the platforms that the config needs. Launchers change only for the newest version. */
    follow(options, uses, newest) {
        if (newest && options.launch)
            this.#setGeneralLaunch(options.launch, options.at('launch'));
        // A system's launcher is set before those of its single processors.
        for (const entry of options.architects.toSorted((a, b) => a.arch.length - b.arch.length)) {
            const tags = this.#declare(entry);
            if (newest && entry.launch)
                this.#setLaunch(({ tag }) => tags.includes((0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(tag)), entry.launch, entry.at('launch'));
        }
        const systemsFirst = uses.toSorted((a, b) => Number(!!a.arch) - Number(!!b.arch));
        for (const entry of systemsFirst)
            this.#ensure(entry, entry.at('os'));
        const passesArguments = options.actions.find(({ exec }) => exec?.arguments.length);
        const last = this.all.at(-1);
        if (passesArguments && last && !samePattern(last, GUARD)) {
            this.all.push({ ...GUARD, launch: [], changedAt: passesArguments.at() });
        }
    }
    #resolve({ java }) {
        return this.all.findLast((it) => (0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(it, java));
    }
    #tagsWithin(platform) {
        const [inside, outside] = [new Set(), new Set([_list_js__WEBPACK_IMPORTED_MODULE_3__/* .EVERYWHERE */ .Zh])];
        for (const machine of (0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .machinesFor */ .Cp)(this.all)) {
            ((0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .Mp)(machine, platform) ? inside : outside).add((0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(this.#resolve(machine)?.tag));
        }
        return this.tags.filter((tag) => inside.has(tag) && !outside.has(tag));
    }
    /** A list that serves a system on its usual processor has that system, whatever it lacks beside. */
    #ensure({ os, arch }, place, tag) {
        if (!os)
            return;
        const own = arch === 'universal' ? undefined : arch;
        const current = (0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(this.#resolve((0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .machineOf */ .VT)(os, own ?? 'x86_64'))?.tag);
        if (tag === undefined ? this.#tagsWithin({ os, arch }).includes(current) : (0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(tag) === current)
            return;
        this.#add((0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .patternOf */ .Id)(os, own), tag ?? this.#freeTag(own ? `${os}-${own}` : os), place);
    }
    /** Returns the tags of the machines that the entry is about. */
    #declare(entry) {
        const [os, arch] = [(0,_release_platforms_js__WEBPACK_IMPORTED_MODULE_2__/* .osNamed */ .cT)(entry.os), (0,_release_platforms_js__WEBPACK_IMPORTED_MODULE_2__/* .archNamed */ .OD)(entry.arch)];
        if (os && (arch ?? entry.arch === '')) {
            this.#ensure({ os, arch }, entry.at(), entry.tag);
            return entry.tag === undefined ? this.#tagsWithin({ os, arch }) : [(0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(entry.tag)];
        }
        const pattern = { os: os ? (0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .patternOf */ .Id)(os, undefined).os : entry.os, arch: entry.arch };
        const wanted = entry.tag ?? `${pattern.os} ${pattern.arch}`.trim().toLowerCase().replace(/\s+/g, '-');
        const found = this.all.findLast((it) => samePattern(it, pattern));
        if (found && (entry.tag === undefined || (0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(found.tag) === (0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(entry.tag)))
            return [(0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(found.tag)];
        this.#add(pattern, wanted || 'any', entry.at());
        return [(0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(wanted || 'any')];
    }
    /** After those that it narrows, and before those that narrow it. */
    #add(pattern, tag, changedAt, launch) {
        const wider = this.all.findLastIndex((it) => (0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(it, pattern));
        const narrower = this.all.findIndex((it, i) => i > wider && ((0,_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(pattern, it) || samePattern(it, GUARD)));
        const architect = {
            ...pattern,
            tag,
            changedAt,
            launch: launch ?? this.all[wider]?.launch ?? [],
        };
        this.all.splice(narrower < 0 ? this.all.length : narrower, 0, architect);
        this.newTags.add((0,_list_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(tag));
    }
    #freeTag(wanted) {
        let tag = wanted;
        for (let n = 2; this.tags.includes(tag); n++)
            tag = `${wanted}-${n}`;
        return tag;
    }
    /** Platforms that were launched like the catch-all go on being so. One with its own launcher keeps it. */
    #setGeneralLaunch(launch, place) {
        const general = this.#resolve({ java: { os: '', arch: '' } });
        if (!general && this.all.some((it) => sameLaunch(it.launch, launch)))
            return;
        if (!general)
            this.#add({ os: '', arch: '' }, 'any', place, launch);
        this.#setLaunch((it) => sameLaunch(it.launch, general?.launch ?? []) && !samePattern(it, GUARD), launch, place);
    }
    #setLaunch(chosen, launch, changedAt) {
        for (const [index, architect] of this.all.entries()) {
            if (!chosen(architect))
                continue;
            const original = architect.node && architectOf(architect.node);
            this.all[index] =
                original && sameLaunch(original.launch, launch)
                    ? original
                    : { ...architect, launch, changedAt };
        }
    }
}


/***/ }),

/***/ 334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MK: () => (/* binding */ folderBelow),
/* harmony export */   Nu: () => (/* binding */ openList),
/* harmony export */   Ry: () => (/* binding */ rootWith),
/* harmony export */   qp: () => (/* binding */ rebasing),
/* harmony export */   up: () => (/* binding */ textWith)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28216);
/* harmony import */ var _documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99130);
/* harmony import */ var _documents_xml_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3995);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67336);
/* harmony import */ var _lint_structure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11330);
/* harmony import */ var _architects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56599);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99871);








function openList(source) {
    const document = (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readXml */ .km)(source);
    const { root } = document;
    const fault = (0,_lint_structure_js__WEBPACK_IMPORTED_MODULE_4__/* .unusable */ ._)(root);
    if (fault)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(fault);
    const { baseurl } = root.attributes;
    if (baseurl === undefined)
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('The list has no baseurl.', 'Add the URL that its files lie under.', root.at());
    const versions = (0,_list_js__WEBPACK_IMPORTED_MODULE_6__/* .versionsOf */ .x4)(root);
    const newestFirst = (versions[0]?.release ?? 0) > (versions.at(-1)?.release ?? 0);
    return { document, baseurl, versions, newestFirst };
}
/** The way from a baseurl to this release's assets, or undefined if they are not below it. */
function folderBelow(baseurl, target, encodedTag) {
    const base = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutFinalSlash */ .Q)(baseurl);
    if (`${target.assetBase}/`.toLowerCase().startsWith(`${base}/`.toLowerCase())) {
        return target.assetBase.slice(base.length + 1);
    }
    if (!target.provisional)
        return undefined;
    // With no destination to ask, the list's own baseurl is the best guide.
    const releases = /^https:\/\/github\.com\/[^/]+\/[^/]+(\/releases)?$/.exec(base);
    return releases ? `${releases[1] ? '' : 'releases/'}download/${encodedTag}` : encodedTag;
}
/** How a list under another baseurl can keep its entries. */
function rebasing(baseurl, { assetBase }) {
    const [own, wanted] = [(0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutFinalSlash */ .Q)(baseurl).split('/'), assetBase.split('/')];
    const parting = own.findIndex((part, i) => part.toLowerCase() !== wanted[i]?.toLowerCase());
    // The first three parts are the scheme and the host.
    return parting >= 3
        ? `To keep its entries, set baseurl to ${own.slice(0, parting).join('/')}, and put ${own.slice(parting).join('/')}/ before each sourcedir.`
        : `To keep its entries, copy their files to the destination, and give the list a baseurl that ${assetBase} starts with.`;
}
const made = (architect, place) => (0,_architects_js__WEBPACK_IMPORTED_MODULE_5__/* .architectElement */ .m0)(architect, architect.changedAt ?? place);
/** The list's root as it will be, for the linter. */
function rootWith({ document: { root }, newestFirst }, addition) {
    const { architects, entry, replaces } = addition;
    const versions = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenNamed */ .De)(root, 'version').filter((it) => it !== replaces);
    const others = root.children.filter(({ name }) => name !== 'version' && name !== 'architect');
    const declared = architects.map((it) => it.node && !it.changedAt ? it.node : made(it, entry.at()));
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .withChildren */ .OF)(root, [
        ...others,
        ...declared,
        ...(newestFirst ? [entry, ...versions] : [...versions, entry]),
    ]);
}
/** The list's text with the entry inserted at the end where its newest entry is. */
function textWith({ document, versions, newestFirst }, addition) {
    const { entry, replaces } = addition;
    const editor = new _documents_xml_write_js__WEBPACK_IMPORTED_MODULE_1__/* .XmlEditor */ .L(document);
    const [first, last] = [versions[0]?.node, versions.at(-1)?.node];
    const unplaced = editArchitects(editor, addition, first);
    if (replaces)
        editor.replace(replaces, entry);
    else if (first && newestFirst)
        editor.before(first, [entry]);
    else if (last)
        editor.after(last, [entry]);
    else
        editor.append(document.root, [...unplaced, entry]);
    return editor.toString();
}
/** Returns the new architects that have neither a neighbour nor a version to stand beside. */
function editArchitects(editor, { architects, entry }, firstVersion) {
    const existing = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenNamed */ .De)(editor.document.root, 'architect');
    let pending = [];
    for (const architect of architects) {
        const node = existing.find((it) => it === architect.node);
        if (!node) {
            pending.push(made(architect, entry.at()));
            continue;
        }
        editor.before(node, pending);
        pending = [];
        if (!architect.changedAt)
            continue;
        const old = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childNamed */ ._z)(node, 'launcher');
        const launcher = (0,_architects_js__WEBPACK_IMPORTED_MODULE_5__/* .launcherElement */ .$g)(architect, architect.changedAt);
        if (old)
            editor.replace(old, launcher);
        else
            editor.append(node, [launcher]);
    }
    const lastArchitect = existing.at(-1);
    if (lastArchitect)
        editor.after(lastArchitect, pending);
    else if (firstVersion)
        editor.before(firstVersion, pending);
    else
        return pending;
    return [];
}


/***/ }),

/***/ 99871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   Hy: () => (/* binding */ algorithmOf),
/* harmony export */   Is: () => (/* binding */ downloadUrl),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   UJ: () => (/* binding */ fileNodes),
/* harmony export */   Zh: () => (/* binding */ EVERYWHERE),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   aP: () => (/* binding */ holdsComment),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   gE: () => (/* binding */ listedFile),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   nw: () => (/* binding */ digestsOf),
/* harmony export */   s1: () => (/* binding */ plainPath),
/* harmony export */   x4: () => (/* binding */ versionsOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28216);
/* harmony import */ var _documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99130);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);
/* harmony import */ var _compression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7207);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67718);





/** The tag of what applies on every machine. The client treats `any` and no name alike. */
const EVERYWHERE = 'all';
const isTrue = (value) => /^(true$|yes$|1$|on$|enable)/i.test(value?.trim() ?? '');
function tagOf(name) {
    const tag = name?.trim().toLowerCase() ?? EVERYWHERE;
    return tag === 'any' ? EVERYWHERE : tag;
}
function releaseOf({ attributes: { release = '' } }) {
    return /^\+?\d+$/.test(release) && Number(release) <= _schema_js__WEBPACK_IMPORTED_MODULE_3__/* .HIGHEST_RELEASE */ .vB ? Number(release) : 0;
}
/** One spelling for each installed path. */
const plainPath = (path) => (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .forwardSlashes */ .R$)(path)
    .replace(/\/(\.?\/)+/g, '/')
    .replace(/(.)\/\.?$/, '$1');
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
/** The folders above a path, the nearest first. What stands before a `..` is not above it. */
function* foldersAbove(path) {
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) {
        yield folder;
        if (folder.endsWith('/..'))
            return;
    }
}
const destinationOf = ({ attributes: { destdir, name = '' } }) => plainPath(`${destdir?.trim() ? destdir : _schema_js__WEBPACK_IMPORTED_MODULE_3__/* .APPHOME */ .n2}/${name}`);
function algorithmOf({ name, attributes: { type = '256' }, }) {
    if (name === 'md5' || name === 'sha1')
        return name;
    return name === 'sha2'
        ? ['sha256', 'sha384', 'sha512'].find((it) => it === `sha${type}`)
        : undefined;
}
/** The digests of the download: bare ones, and those in `remote`. */
function digestsOf(file) {
    const digests = {};
    for (const node of file.children.flatMap((it) => (it.name === 'remote' ? it.children : [it]))) {
        const algorithm = algorithmOf(node);
        if (algorithm && node.attributes.value)
            digests[algorithm] = node.attributes.value.toLowerCase();
    }
    return digests;
}
function sizeOf({ attributes }) {
    const size = attributes.remotesize ?? attributes.size ?? attributes.localsize ?? '';
    return /^\d+$/.test(size) ? Number(size) : undefined;
}
/** As the client puts it together: nothing is escaped, and all after a `#` is dropped. */
function downloadUrl(baseurl, file) {
    const url = `${baseurl}/${file.sourcedir}/${file.name}${(0,_compression_js__WEBPACK_IMPORTED_MODULE_2__/* .extensionOf */ .je)(file.compress)}`;
    return url.replaceAll('/./', '/').replace(/#.*/s, '');
}
// A list does not say what an archive holds, so a comment does. `prune` needs it later.
const HOLDS = /<!-- holds ([^>]*) -->/;
function holdsComment(place, folder, paths) {
    const encode = (path) => encodeURIComponent(path.slice(folder.length + 1))
        .replaceAll('%2F', '/')
        .replace(/(?<=-)-/g, '%2D');
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__/* .element */ .ND)(place, _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMENT */ .YK, {}, `holds ${paths.map(encode).join(' ')}`);
}
function holdsOf(node, folder) {
    if (!(node instanceof _documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .ParsedElement */ .YD))
        return [];
    const words = HOLDS.exec(node.source.text.slice(node.start, node.end))?.[1]?.split(/\s+/) ?? [];
    try {
        return words.map((word) => `${folder}/${decodeURIComponent(word)}`);
    }
    catch {
        // Someone else's comment.
        return [];
    }
}
function listedFile(node) {
    const { name = '', sourcedir = '', compress = 'none', ifexists, forceinstall } = node.attributes;
    const path = destinationOf(node);
    return {
        kind: 'file',
        path,
        name,
        sourcedir,
        compress,
        size: sizeOf(node),
        digests: digestsOf(node),
        ifexists: isTrue(ifexists),
        forceinstall: isTrue(forceinstall),
        holds: holdsOf(node, folderOf(path)),
    };
}
function actionOf(node) {
    const { file = '', attr = '' } = node.attributes;
    if (node.name === 'file')
        return [listedFile(node)];
    if (node.name === 'rm')
        return [{ kind: 'rm', path: plainPath(file) }];
    return node.name === 'chmod' ? [{ kind: 'chmod', path: plainPath(file), attr }] : [];
}
/** In the order of the document. */
function versionsOf(root) {
    return (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__/* .childrenNamed */ .De)(root, 'version').map((node) => ({
        node,
        name: node.attributes.version?.trim() ?? '',
        release: releaseOf(node),
        snapshot: isTrue(node.attributes.snapshot),
        sections: (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__/* .childrenNamed */ .De)(node, 'arch').map((arch) => ({
            tag: tagOf(arch.attributes.name),
            actions: arch.children.flatMap(actionOf),
        })),
    }));
}
const filesOf = ({ sections }) => sections.flatMap(({ actions }) => actions.filter((action) => action.kind === 'file'));
/** Every `file` element, in the order of the document. */
const fileNodes = (parent) => parent.children.flatMap((it) => (it.name === 'file' ? [it] : fileNodes(it)));


/***/ }),

/***/ 6513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ machinesFor),
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   Mp: () => (/* binding */ isOn),
/* harmony export */   VT: () => (/* binding */ machineOf),
/* harmony export */   hU: () => (/* binding */ covers)
/* harmony export */ });
/* harmony import */ var _release_platforms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38557);

const OS_NAMES = {
    windows: 'Windows',
    macos: 'Mac OS X',
    linux: 'Linux',
    solaris: 'SunOS',
};
function javaArch(os, arch) {
    const names = {
        x86: os === 'linux' || os === 'macos' ? 'i386' : 'x86',
        x86_64: os === 'macos' ? 'x86_64' : 'amd64',
        arm64: 'aarch64',
        armv6: 'arm',
        armv7: 'arm',
        sparc64: 'sparcv9',
        loong64: 'loongarch64',
        universal: '',
    };
    return names[arch] ?? arch;
}
function patternOf(os, arch) {
    return { os: os === 'macos' ? 'Mac' : OS_NAMES[os], arch: arch ? javaArch(os, arch) : '' };
}
function machineOf(os, arch) {
    return { os, arch, java: { os: OS_NAMES[os], arch: javaArch(os, arch) } };
}
const startsWith = (text, start) => text.toLowerCase().startsWith(start.toLowerCase());
/** Whether every machine that `inner` describes also matches `outer`. */
const covers = (outer, inner) => startsWith(inner.os, outer.os) && startsWith(inner.arch, outer.arch);
const KNOWN = [
    ..._release_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEMS */ .LB.flatMap((os) => _release_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .PROCESSORS */ .mu.map((arch) => machineOf(os, arch))),
    { java: { os: 'FreeBSD', arch: 'amd64' } },
];
/** One machine of every kind that Waybill knows, and one for each pattern that matches none of those. */
function machinesFor(patterns) {
    const unknown = patterns.filter((pattern) => !KNOWN.some(({ java }) => covers(pattern, java)));
    const systemOf = ({ os }) => _release_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEMS */ .LB.find((it) => startsWith(os, patternOf(it, undefined).os));
    return [...KNOWN, ...unknown.map((java) => ({ java, os: systemOf(java) }))];
}
function isOn({ os, java }, platform) {
    if (os === undefined || os !== platform.os)
        return false;
    const wanted = patternOf(os, platform.arch).arch;
    return wanted === '' || wanted === java.arch;
}


/***/ }),

/***/ 69726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ hasNewSizes),
/* harmony export */   j: () => (/* binding */ chooseShape)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28216);
/* harmony import */ var _io_digests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80917);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99871);




const hasNewSizes = ({ attributes }) => (attributes.localsize ?? attributes.remotesize) !== undefined;
function shapeForClients(clients, algorithms) {
    const newest = clients.includes('0.9');
    // Any digest at all stops 0.8.0 from loading the list.
    if (clients.includes('0.8.0'))
        return { size: true, newSizes: newest, algorithms: [], wrapped: false };
    const size = clients.includes('0.8.9');
    return { size, newSizes: !size, algorithms, wrapped: newest };
}
function chooseShape(options, versions) {
    const files = versions
        .toSorted((a, b) => b.release - a.release)
        .flatMap(({ node }) => (0,_list_js__WEBPACK_IMPORTED_MODULE_2__/* .fileNodes */ .UJ)(node));
    const withDigests = files.find((file) => (0,_io_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmsOf */ .w2)((0,_list_js__WEBPACK_IMPORTED_MODULE_2__/* .digestsOf */ .nw)(file)).length > 0);
    const algorithms = options.digests ?? (withDigests ? (0,_io_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .algorithmsOf */ .w2)((0,_list_js__WEBPACK_IMPORTED_MODULE_2__/* .digestsOf */ .nw)(withDigests)) : ['sha256']);
    const { clients } = options;
    if (clients?.length) {
        const refused = clients.includes('0.8.0') && options.digests?.length;
        const message = 'Client 0.8.0 cannot load a list that has any digest.';
        const remarks = refused
            ? [(0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(message, 'Remove digests, or 0.8.0 from clients.', options.at('digests'))]
            : [];
        return { shape: shapeForClients(clients, algorithms), remarks };
    }
    const remedy = 'Name the clients that are installed out there under clients.';
    const [newest] = files;
    if (!newest) {
        const message = "The list has the DTD's shape. Client 0.8.9 checks its digests, 0.9 installs unchecked, and 0.8.0 cannot load it.";
        const remarks = algorithms.length > 0 ? [(0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .notice */ .lm)(message, remedy, options.at())] : [];
        return { shape: shapeForClients(['0.8.9'], algorithms), remarks };
    }
    const newSizes = hasNewSizes(newest);
    const sizes = { size: !newSizes || newest.attributes.size !== undefined, newSizes };
    if (withDigests) {
        const wrapped = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_3__/* .childNamed */ ._z)(withDigests, 'remote') !== undefined;
        return { shape: { ...sizes, algorithms, wrapped }, remarks: [] };
    }
    const message = 'The list has no digests, and none is added, since one would stop every 0.8.0 client from updating. Without them each release ships every file.';
    return {
        shape: { ...sizes, algorithms: [], wrapped: false },
        remarks: [(0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)(message, remedy, options.at())],
    };
}


/***/ })

};
