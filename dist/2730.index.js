export const id = 2730;
export const ids = [2730,9864,3946,5607];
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


/***/ }),

/***/ 32730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _io_archive_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90886);
/* harmony import */ var _io_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85321);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50220);
/* harmony import */ var _ini_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90607);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29864);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80122);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6736);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(44710);











/** Where the values go that INI cannot carry. */
const MOVED_VALUES = `${_lint_js__WEBPACK_IMPORTED_MODULE_9__/* .METADATA */ .MV}.d`;
async function build(input) {
    const assets = [];
    for (const bundle of input.options.bundles) {
        const asset = await input.findings.attempt(() => buildBundle(input, bundle));
        if (asset)
            assets.push(asset);
    }
    return { assets };
}
async function buildBundle({ release, workspace, target, packing, findings }, bundle) {
    const name = (0,_schema_js__WEBPACK_IMPORTED_MODULE_10__/* .bundleName */ .u1)(bundle, release);
    const contents = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__.gather)(bundle, workspace, release.files);
    if (contents.sections.length === 0) {
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('This bundle has no entry.', 'Add entries, bundle or files.', bundle.at());
    }
    const problems = findings.fork();
    const members = (0,_schema_js__WEBPACK_IMPORTED_MODULE_10__/* .isJournalName */ .dD)(name)
        ? await journalBundle(name, contents, bundle.at(), problems)
        : objectBundle(contents, bundle.at(), problems);
    findings.add(problems.all);
    if (problems.failed)
        return undefined;
    return target.asset(name, await (0,_io_archive_write_js__WEBPACK_IMPORTED_MODULE_2__/* .writeZip */ .zy)(members, packing), bundle.at('name'));
}
function objectBundle({ sections, members }, place, problems) {
    problems.add((0,_lint_js__WEBPACK_IMPORTED_MODULE_9__/* .lintSections */ .mo)(sections, place));
    for (const member of members.values()) {
        const top = member.name.split('/')[0]?.toUpperCase();
        if (top !== _lint_js__WEBPACK_IMPORTED_MODULE_9__/* .METADATA */ .MV && top !== MOVED_VALUES.toUpperCase())
            continue;
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(member.name)} takes a name that the bundle needs for itself.`;
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(message, 'Rename or remove it; METADATA is written from the config.', member.place);
    }
    const moved = [];
    const carried = sections.map((section) => {
        const fields = [...section.fields].map(([key, value], index) => {
            if ((0,_ini_js__WEBPACK_IMPORTED_MODULE_6__/* .iniCarries */ .qk)(value.text))
                return [key, value];
            const name = `${MOVED_VALUES}/${section.name}/${/^\w+$/.test(key) ? key : `field-${index}`}`;
            moved.push({ name, content: _io_content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of(value.text) });
            return [key + _lint_js__WEBPACK_IMPORTED_MODULE_9__/* .FROM_FILE */ .u2, { ...value, text: name }];
        });
        return { ...section, fields: new Map(fields) };
    });
    return [
        { name: _lint_js__WEBPACK_IMPORTED_MODULE_9__/* .METADATA */ .MV, content: _io_content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of((0,_ini_js__WEBPACK_IMPORTED_MODULE_6__/* .printIni */ .we)(carried)) },
        ...members.values(),
        ...moved,
    ];
}
/** Shaped like the Journal's own ids, and the same for every build of a bundle. */
function entryId(name) {
    const hex = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name).digest('hex');
    return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}
async function journalBundle(name, { sections, members }, place, problems) {
    const [section, second] = sections;
    if (!section || second) {
        const message = `A .xoj holds one entry, and there are ${sections.length} files.`;
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(message, 'Name one under entries, or end the name with .xo.', place);
    }
    const contentOf = (path = '') => members.get(path)?.content ?? _io_content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of('');
    const fields = new Map();
    for (const [key, value] of section.fields) {
        if (['entry', 'entry_file', 'preview_file'].includes(key))
            continue;
        if (!key.endsWith(_lint_js__WEBPACK_IMPORTED_MODULE_9__/* .FROM_FILE */ .u2))
            fields.set(key, value);
        else {
            // JSON has no `_file`, so the text goes in itself.
            const source = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(value.text, contentOf(value.text));
            problems.add(source.warnings);
            const property = key.slice(0, -_lint_js__WEBPACK_IMPORTED_MODULE_9__/* .FROM_FILE */ .u2.length);
            const text = property === 'mime_type' ? source.plain.trim() : source.plain;
            fields.set(property, { ...value, text });
        }
    }
    problems.add((0,_journal_js__WEBPACK_IMPORTED_MODULE_8__/* .lintProperties */ .du)({ fields, place: section.place }));
    const properties = Object.fromEntries([...fields].map(([key, { text }]) => [key, text]));
    // Sugar reads this in the locale's encoding, and only ASCII is the same in all of them.
    const json = JSON.stringify(properties, null, 2).replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    const { metadata, data, preview } = (0,_journal_js__WEBPACK_IMPORTED_MODULE_8__/* .journalMembers */ .nw)(entryId(name));
    return [
        { name: metadata, content: _io_content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of(`${json}\n`) },
        { name: data, content: contentOf(section.entry) },
        // Sugar fails to install a bundle without this member, and takes an empty one.
        { name: preview, content: contentOf(section.fields.get('preview_file')?.text) },
    ];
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


/***/ })

};
