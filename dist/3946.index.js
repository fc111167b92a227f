export const id = 3946;
export const ids = [3946];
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


/***/ })

};
