export const id = 9864;
export const ids = [9864,3946];
export const modules = {

/***/ 33946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  entryName: () => (/* binding */ entryName),
  memberPath: () => (/* binding */ memberPath),
  review: () => (/* binding */ review),
  sectionsOf: () => (/* binding */ sectionsOf),
  withDefaults: () => (/* binding */ withDefaults)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/documents/fields/field.ts
var field = __webpack_require__(72014);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/sugar/ini.ts
var ini = __webpack_require__(90607);
// EXTERNAL MODULE: ./src/formats/sugar/journal.ts
var journal = __webpack_require__(80122);
// EXTERNAL MODULE: ./src/formats/sugar/lint.ts
var lint = __webpack_require__(6736);
;// CONCATENATED MODULE: ./src/formats/sugar/mime-types.ts
const EXTENSIONS = {
    'application/epub+zip': 'epub',
    'application/gzip': 'gz tgz',
    'application/json': 'json',
    'application/msword': 'doc',
    'application/pdf': 'pdf',
    'application/rtf': 'rtf',
    'application/vnd.oasis.opendocument.presentation': 'odp',
    'application/vnd.oasis.opendocument.spreadsheet': 'ods',
    'application/vnd.oasis.opendocument.text': 'odt',
    'application/vnd.olpc-content': 'xol',
    'application/vnd.olpc-journal-entry': 'xoj',
    'application/vnd.olpc-sugar': 'xo',
    'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
    'application/x-tar': 'tar',
    'application/xhtml+xml': 'xhtml',
    'application/xml': 'xml',
    'application/zip': 'zip',
    'audio/flac': 'flac',
    'audio/midi': 'mid midi',
    'audio/mpeg': 'mp3',
    'audio/ogg': 'ogg oga opus',
    'audio/x-wav': 'wav',
    'image/bmp': 'bmp',
    'image/gif': 'gif',
    'image/jpeg': 'jpg jpeg',
    'image/png': 'png',
    'image/svg+xml': 'svg',
    'image/tiff': 'tif tiff',
    'image/vnd.djvu': 'djvu',
    'image/webp': 'webp',
    'text/css': 'css',
    'text/csv': 'csv',
    'text/html': 'html htm',
    'text/javascript': 'js',
    'text/markdown': 'md',
    'text/plain': 'txt',
    'text/x-python': 'py',
    'video/mp4': 'mp4',
    'video/ogg': 'ogv',
    'video/webm': 'webm',
};
/** From a table of our own, since the system's would give other bytes on another machine. */
function mimeTypeOf(path) {
    const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
    const found = Object.entries(EXTENSIONS).find(([, all]) => all.split(' ').includes(extension));
    return found?.[0] ?? 'application/octet-stream';
}

// EXTERNAL MODULE: ./src/formats/sugar/schema.ts
var schema = __webpack_require__(44710);
;// CONCATENATED MODULE: ./src/formats/sugar/describe.ts










const entryName = (index) => (index === 0 ? 'Entry' : `Entry${index + 1}`);
/** A path from the config as the name of a member. */
function memberPath({ text, place }) {
    const path = (0,paths/* innerPath */.gh)(text);
    if (path === undefined || path === '.') {
        const remedy = 'Write a relative path without .., and set folder to where it starts from.';
        throw (0,field/* badValue */.tm)(place, `${(0,wording/* quote */.hD)(text)} is no path within the bundle.`, remedy);
    }
    return { text: path, place };
}
function checkedField(key, value, journal) {
    const { text, place } = value;
    const fault = journal ? undefined : (0,ini/* keyFault */.mk)(key);
    if (fault) {
        const remedy = 'Write it with lower-case letters, digits and _.';
        throw (0,field/* badValue */.tm)(place, `The field name ${(0,wording/* quote */.hD)(key)} ${fault}.`, remedy);
    }
    if (/^mime-?type$/i.test(key)) {
        throw (0,field/* badValue */.tm)(place, `Sugar has no field ${key}.`, 'Did you mean mime_type?');
    }
    if (/\p{Cs}/u.test(key + text)) {
        throw (0,field/* badValue */.tm)(place, 'This holds half of a character, which UTF-8 cannot carry.', 'Remove it.');
    }
    if (journal && key === 'preview') {
        throw (0,field/* badValue */.tm)(place, 'A preview is an image.', 'Name a PNG file with preview_file.');
    }
    if (!(0,lint/* namesFile */.X7)(key))
        return value;
    const path = memberPath(value);
    if (journal || (0,ini/* iniCarries */.qk)(path.text))
        return path;
    throw (0,field/* badValue */.tm)(place, `METADATA cannot carry the path ${(0,wording/* quote */.hD)(text)}.`, 'Rename the file.');
}
/** The sections that the config gives. Undefined when they are to come from `files`. */
function sectionsOf(bundle) {
    const journal = (0,schema/* isJournalName */.dD)(bundle.name);
    const describe = ([name, given]) => {
        const read = ([key, text]) => [key, checkedField(key, { text, place: given.at(key) }, journal)];
        const section = { name, place: given.at(), fields: new Map((0,field/* readAll */.yw)(given, read)) };
        // No bundle can be made of these, so they stop it even when their rules are switched off.
        const faults = [...(0,lint/* lintMandatory */.hV)(section, 'entry'), ...(0,lint/* lintBothForms */.yx)(section)];
        if (faults.length > 0)
            throw new findings/* Refusal */.P_(faults);
        return section;
    };
    if (bundle.bundle)
        return [describe(['Bundle', bundle.bundle])];
    const entries = bundle.entries?.map((it, index) => [entryName(index), it]);
    return entries && (0,field/* readAll */.yw)(entries, describe);
}
/** Adds the fields that follow from the name of the entry's file. */
function withDefaults(section, path, bundle) {
    const fields = new Map(section.fields);
    const preset = (key, text) => {
        if (!(0,lint/* fieldOf */._F)(section, key))
            fields.set(key, { text, place: section.place });
    };
    preset('mime_type', mimeTypeOf(path));
    if ((0,schema/* isJournalName */.dD)(bundle.name))
        preset('title', external_node_path_.posix.basename(path));
    return { ...section, fields };
}
/** All that the config shows before the bundles' files exist. */
function review({ bundles }) {
    return bundles.flatMap((bundle) => {
        try {
            const sections = sectionsOf(bundle)?.map((it) => withDefaults(it, 'entry', bundle));
            if (!sections)
                return [];
            if (!(0,schema/* isJournalName */.dD)(bundle.name))
                return [...(0,lint/* lintSections */.mo)(sections, bundle.at())];
            // A title or a type may be in a file that is not built yet.
            const findings = sections.flatMap((it) => [...(0,journal/* lintProperties */.du)(it)]);
            return findings.filter(({ rule }) => rule !== 'sugar/advised-field');
        }
        catch (thrown) {
            return (0,findings/* findingsOf */.WX)(thrown);
        }
    });
}


/***/ }),

/***/ 29864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gather: () => (/* binding */ gather),
/* harmony export */   openInputs: () => (/* binding */ openInputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67336);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33946);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6736);






async function openInputs({ bundles }, workspace) {
    for (const bundle of bundles)
        await gather(bundle, workspace, []);
}
function ofReleaseFiles(bundle, files) {
    const sections = files.map(({ name, description, entry }, index) => {
        const given = Object.entries({ entry: name, title: entry.summary ?? name, description });
        const place = entry.at();
        const fields = given.flatMap(([key, text]) => (text ? [[key, { text, place }]] : []));
        const section = { name: (0,_describe_js__WEBPACK_IMPORTED_MODULE_4__.entryName)(index), place, fields: new Map(fields) };
        return { ...(0,_describe_js__WEBPACK_IMPORTED_MODULE_4__.withDefaults)(section, name, bundle), entry: name };
    });
    const members = files.map(({ name, content, entry }) => ({ name, content, place: entry.at() }));
    return { sections, members: new Map(members.map((it) => [it.name, it])) };
}
async function wholeFolder(folder, bundle, workspace) {
    const place = bundle.at('folder');
    const root = workspace.resolve(folder);
    if ((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, workspace.root)) {
        const message = 'This folder holds the config, so each bundle would pack the ones before it.';
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)(message, "Put the object's files in a folder of their own.", place);
    }
    if (!(await workspace.stat(root, place))?.isDirectory()) {
        const message = `${workspace.label(root)} is not a folder. ${await workspace.describeNeighbours(folder)}`;
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)(message, 'Fix the path.', place);
    }
    const files = await workspace.walk(root, place);
    return files.map(({ path, content }) => ({ name: (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFrom */ .Iw)(root, path), content, place }));
}
async function gather(bundle, workspace, files) {
    const given = (0,_describe_js__WEBPACK_IMPORTED_MODULE_4__.sectionsOf)(bundle);
    if (!given)
        return ofReleaseFiles(bundle, files);
    const folder = bundle.folder && (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)(bundle.folder);
    const whole = bundle.bundle && folder ? await wholeFolder(folder, bundle, workspace) : undefined;
    const members = new Map(whole?.map((it) => [it.name, it]));
    const problems = [];
    async function take(path) {
        const { text: name, place } = path;
        if (members.has(name))
            return;
        if (whole)
            return void problems.push(...(0,_lint_js__WEBPACK_IMPORTED_MODULE_5__/* .lintPaths */ .Ab)([path], [...members.keys()]));
        try {
            const { content } = await workspace.require(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder ?? '.', name), place);
            members.set(name, { name, content, place });
        }
        catch (thrown) {
            problems.push(...(0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsOf */ .WX)(thrown));
        }
    }
    async function entryOf({ fields }) {
        const pointer = fields.get('entry_file');
        const member = pointer && members.get(pointer.text);
        if (!member)
            return fields.get('entry')?.text ?? '';
        const { text } = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(member.name, member.content);
        const path = (0,_describe_js__WEBPACK_IMPORTED_MODULE_4__.memberPath)({ text: text.trim(), place: pointer.place });
        await take(path);
        return path.text;
    }
    const sections = [];
    for (const section of given) {
        for (const [key, value] of section.fields)
            if ((0,_lint_js__WEBPACK_IMPORTED_MODULE_5__/* .namesFile */ .X7)(key))
                await take(value);
        const entry = await entryOf(section);
        sections.push({ ...(0,_describe_js__WEBPACK_IMPORTED_MODULE_4__.withDefaults)(section, entry, bundle), entry });
    }
    if (problems.length > 0)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(problems);
    return { sections, members };
}


/***/ })

};
