export const id = 7116;
export const ids = [7116];
export const modules = {

/***/ 97116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lint: () => (/* binding */ read_lint),
  recognises: () => (/* binding */ recognises),
  rules: () => (/* reexport */ rules/* rules */.a)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/folder.ts
var folder = __webpack_require__(81490);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/sugar/ini.ts
var sugar_ini = __webpack_require__(90607);
// EXTERNAL MODULE: ./src/formats/sugar/lint.ts
var lint = __webpack_require__(6736);
// EXTERNAL MODULE: ./src/formats/sugar/rules.ts
var rules = __webpack_require__(57154);
// EXTERNAL MODULE: ./src/formats/sugar/top-folder.ts
var top_folder = __webpack_require__(83351);
;// CONCATENATED MODULE: ./src/formats/sugar/activity.ts






const INFO = 'activity/activity.info';
const VERSION = /^(0|[1-9]\d*)(\.(0|[1-9]\d*))*([-~].[a-zA-Z]*)?$/;
/** The other kind of .xo, and the one that Sugar installs. */
const isActivityMember = (name) => /^(\.\/)?([^/]+\.activity\/|([^/]+\/)?activity\/activity\.info$)/.test(name);
async function lintActivity(zip, place) {
    const { folder, findings } = (0,top_folder/* topFolder */.i)(zip.names, place);
    if (findings.length > 0)
        return findings;
    if (!folder.endsWith('.activity')) {
        const message = `The top folder ${(0,wording/* quote */.hD)(folder)} does not end in .activity.`;
        return [rules/* rules */.a.finding('top-folder', place, message, 'Rename it.')];
    }
    const source = await (0,documents_text/* openText */.Uq)(zip, `${folder}/${INFO}`);
    if (!source) {
        return [rules/* rules */.a.finding('no-metadata', place, `There is no ${folder}/${INFO}.`, 'Add it.')];
    }
    const ini = (0,sugar_ini/* readIni */.$V)(source);
    const section = ini.sections.find(({ name }) => name === 'Activity');
    const fields = section
        ? lintInfo(section)
        : [rules/* rules */.a.finding('missing-field', source.place(0), 'There is no [Activity].', 'Add it.')];
    return [...(0,lint/* lintEncoding */.Bu)(source), ...ini.findings, ...fields];
}
function* lintInfo(section) {
    const { fields, place } = section;
    for (const key of ['name', 'bundle_id', 'exec'])
        yield* (0,lint/* lintMandatory */.hV)(section, key);
    for (const key of ['icon', 'license', 'activity_version'].filter((it) => !fields.has(it))) {
        yield rules/* rules */.a.finding('advised-field', place, `The activity has no ${key}.`);
    }
    const id = fields.get('bundle_id');
    if (id?.text.includes(' ')) {
        yield rules/* rules */.a.finding('activity-value', id.place, `${(0,wording/* quote */.hD)(id.text)} has a space.`, 'Remove it.');
    }
    const version = fields.get('activity_version');
    if (version && !VERSION.test(version.text)) {
        const message = `Sugar refuses the version ${(0,wording/* quote */.hD)(version.text)}.`;
        yield rules/* rules */.a.finding('activity-value', version.place, message);
    }
}

// EXTERNAL MODULE: ./src/formats/sugar/journal.ts
var journal = __webpack_require__(80122);
// EXTERNAL MODULE: ./src/formats/sugar/schema.ts
var schema = __webpack_require__(44710);
;// CONCATENATED MODULE: ./src/formats/sugar/read.ts













const isJournalMember = (name) => /^[^/]+\/_metadata\.json$/.test(name);
/** A Python wheel has a file of the same name. */
const isMetadataMember = (name) => /^(?![^/]*\.dist-info\/)([^/]+\/)?METADATA$/.test(name);
function isMetadata(name, { text }) {
    if (name.toUpperCase() === lint/* METADATA */.MV)
        return !text.startsWith('Metadata-Version:');
    const first = /^[ \t]*([^\s#;].*)/m.exec(text)?.[1] ?? '';
    return /^\[(Entry[^\]]*|Bundle)\]\s*$/.test(first);
}
async function recognises(manifest) {
    if (manifest.kind === 'text') {
        return manifest.name === journal/* JOURNAL_METADATA */.OC || isMetadata(manifest.name, manifest.source);
    }
    if (manifest.kind === 'zip') {
        const marks = [isMetadataMember, isJournalMember, isActivityMember];
        return /\.xoj?$/i.test(manifest.name) || marks.some((it) => manifest.folder.names.some(it));
    }
    const source = await (0,documents_text/* openText */.Uq)(manifest.folder, lint/* METADATA */.MV);
    return source !== undefined && isMetadata(lint/* METADATA */.MV, source);
}
async function read_lint(manifest) {
    if (manifest.kind === 'zip')
        return lintBundle(manifest.folder, manifest.name, manifest.label);
    const { folder, name } = manifest;
    const source = manifest.kind === 'text' ? manifest.source : await (0,documents_text/* openText */.Uq)(folder, lint/* METADATA */.MV);
    if (!source)
        return [];
    if (name === journal/* JOURNAL_METADATA */.OC)
        return [...(0,journal/* lintJournalMetadata */.qV)(source)];
    return lintMetadata(source, folder, 'loose');
}
async function lintBundle(zip, name, label) {
    const { names } = zip;
    const place = (0,findings/* startOf */.GH)(label);
    const path = names.includes(lint/* METADATA */.MV) ? lint/* METADATA */.MV : names.find(isMetadataMember);
    // Sugar goes by the extension, where there is one.
    const unmarked = !/\.xo$/i.test(name) && path === undefined;
    if ((0,schema/* isJournalName */.dD)(name) || (unmarked && names.some(isJournalMember))) {
        return (0,journal/* lintJournalBundle */.$w)(zip, place);
    }
    const source = path && (await (0,documents_text/* openText */.Uq)(zip, path));
    // An object bundle may hold an activity's files, and then says so in its METADATA.
    const isObjectBundle = source && path === lint/* METADATA */.MV && isMetadata('', source);
    if (!isObjectBundle && names.some(isActivityMember))
        return lintActivity(zip, place);
    if (source)
        return lintMetadata(source, (0,folder/* subfolder */.J)(zip, external_node_path_.posix.dirname(path)), 'packed');
    const near = names.find((it) => /(^|[/\\])_?metadata(\.\w+)?$/i.test(it));
    const message = `The bundle has no ${lint/* METADATA */.MV}${near ? `, only ${(0,wording/* quote */.hD)(near)}` : ''}.`;
    return [rules/* rules */.a.finding('no-metadata', place, message)];
}
async function lintMetadata(source, folder, form) {
    const { sections, findings } = (0,sugar_ini/* readIni */.$V)(source);
    const own = [...(0,lint/* lintEncoding */.Bu)(source), ...findings, ...(0,lint/* lintSections */.mo)(sections, source.place(0))];
    const paths = [...(0,lint/* pathsOf */.wG)(sections), ...(await indirectEntries(sections, folder))];
    if (form === 'loose' && !(await hasAny(paths, folder)))
        return own;
    const members = ((await folder.list()) ?? []).map((name) => external_node_path_.posix.normalize(name));
    return [...own, ...(0,lint/* lintPaths */.Ab)(paths, members)];
}
/** The paths that `entry_file` fields hold. */
async function indirectEntries(sections, folder) {
    const read = new Map();
    for (const { text, place } of sections.flatMap((it) => it.fields.get('entry_file') ?? [])) {
        const path = (0,paths/* innerPath */.gh)(text);
        if (path === undefined || read.has(path))
            continue;
        const source = await (0,documents_text/* openText */.Uq)(folder, path);
        if (source)
            read.set(path, { text: source.text.trim(), place });
    }
    return [...read.values()];
}
/** A METADATA that is kept apart from its files is judged by itself. */
async function hasAny(paths, folder) {
    for (const { text } of paths)
        if (await folder.open(text))
            return true;
    return false;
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
