export const id = 4118;
export const ids = [4118];
export const modules = {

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


/***/ })

};
