export const id = 6561;
export const ids = [6561];
export const modules = {

/***/ 97462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y0: () => (/* binding */ configuredName),
  j2: () => (/* binding */ impliedOptions),
  _S: () => (/* binding */ nothingToRelease),
  Xg: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/destinations/index.ts + 11 modules
var src_destinations = __webpack_require__(45572);
// EXTERNAL MODULE: ./src/documents/fields/field.ts
var field = __webpack_require__(72014);
// EXTERNAL MODULE: ./src/documents/fields/scalars.ts
var scalars = __webpack_require__(76531);
// EXTERNAL MODULE: ./src/formats/index.ts + 7 modules
var src_formats = __webpack_require__(26155);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
;// CONCATENATED MODULE: ./src/config/placeholders.ts



const NAMES = ['name', 'tag', 'version', 'previous'];
/** Jupidator's `${...}`, a doubled `{{word}}`, or a placeholder. A glob's `{a,b}` is none of them. */
const BRACES = /\$\{[^{}]*\}|\{(\{[A-Za-z][\w-]*\})\}|\{([A-Za-z][\w-]*)\}/g;
/** Undefined when the text needs a value that there is not. */
function expand(text, values, place) {
    const lacking = [];
    const result = text.replace(BRACES, (whole, literal, word) => {
        if (word === undefined)
            return literal ?? whole;
        const name = NAMES.find((it) => it === word);
        if (name === undefined) {
            const near = (0,wording/* nearest */.pA)(word, NAMES);
            const message = `The placeholder ${whole} is unknown.`;
            throw new findings/* Refusal */.P_(field/* configRules */.GF.finding('placeholder', place, message, near && `Did you mean {${near}}?`));
        }
        if (values[name] === undefined)
            lacking.push(name);
        return values[name] ?? '';
    });
    return lacking.length > 0 ? undefined : result;
}

// EXTERNAL MODULE: ./src/documents/fields/collections.ts
var collections = __webpack_require__(77999);
// EXTERNAL MODULE: ./src/release/file-entry.ts
var file_entry = __webpack_require__(33730);
// EXTERNAL MODULE: ./src/release/release.ts
var release = __webpack_require__(46672);
;// CONCATENATED MODULE: ./src/config/schema.ts






/** One optional key for each format or destination, with the schema that it declares. */
function sectionOf(parts) {
    return (0,collections/* section */.uW)(Object.fromEntries(parts.map((part) => [part.key, (0,collections/* optional */.lq)(part.schema, part.description)])));
}
const configField = (0,collections/* section */.uW)({
    name: (0,collections/* optional */.lq)(scalars/* text */.Qq, "The project's name. Default: the repository's or the folder's."),
    notes: (0,collections/* optional */.lq)(scalars/* localPath */.$S, "A changelog. The notes are this version's section, or the whole file if it has no version headings."),
    'on-conflict': (0,collections/* preset */.IS)((0,scalars/* oneOf */.yL)(release/* CONFLICT_POLICIES */.CR), 'fail', 'What to do about other bytes under a name that is already published.'),
    files: (0,collections/* preset */.IS)((0,collections/* list */.p_)(file_entry/* fileEntry */.n), [], 'The files of the release: paths, globs, or entries with keys.'),
    formats: (0,collections/* optional */.lq)(sectionOf(src_formats/* FORMATS */.h), 'What to generate. A key with no value turns a format on.'),
    publish: (0,collections/* optional */.lq)(sectionOf(src_destinations/* DESTINATIONS */.q), 'Where to publish. Default: the forge that the job runs on.'),
    lint: (0,collections/* optional */.lq)((0,collections/* section */.uW)({ disable: (0,collections/* preset */.IS)((0,collections/* list */.p_)(scalars/* text */.Qq), [], 'The names of rules to switch off.') }), 'Settings for the rules, which `lint`, `build` and `publish` all apply.'),
});

;// CONCATENATED MODULE: ./src/config/config.ts









/** The config's `name`, which the other values may use. A fault in it shows when all is read. */
function configuredName(file, values) {
    const node = file.root.kind === 'map' ? file.root.entries.get('name')?.value : undefined;
    try {
        return node && scalars/* text */.Qq.read(node, scopeOf(file, values));
    }
    catch (thrown) {
        if (thrown instanceof findings/* Refusal */.P_)
            return undefined;
        throw thrown;
    }
}
function scopeOf({ source }, values, seen) {
    return {
        source,
        expand(value, place) {
            if (value.includes('{previous}'))
                seen?.push(value);
            return expand(value, values, place);
        },
    };
}
function readConfig(file, values) {
    const namingPrevious = [];
    const root = configField.read(file.root, scopeOf(file, values, namingPrevious));
    const formats = src_formats/* FORMATS */.h.flatMap((format) => {
        const options = root.formats?.[format.key];
        return options ? [{ format, options, feeds: format.feeds?.(options) ?? [] }] : [];
    });
    const lineOf = ({ type }) => root.publish?.at(type.key).line ?? 0;
    const destinations = src_destinations/* DESTINATIONS */.q.flatMap((type) => {
        const options = root.publish?.[type.key];
        return options ? [{ type, options }] : [];
    }).sort((a, b) => lineOf(a) - lineOf(b));
    const { lint } = root;
    const config = {
        place: root.at(),
        notes: root.notes === undefined ? undefined : { path: root.notes, place: root.at('notes') },
        onConflict: root['on-conflict'],
        files: root.files,
        formats,
        destinations,
        disabledRules: lint?.disable.map((name, i) => ({ name, place: lint.at('disable', i) })) ?? [],
        needsPrevious: namingPrevious.length > 0,
    };
    const problems = [...unknownIds(config), ...sharedFeeds(config)];
    if (problems.length > 0)
        throw new findings/* Refusal */.P_(problems);
    return config;
}
function* unknownIds({ files, formats, destinations }) {
    const ids = [...new Set(files.flatMap(({ id }) => id ?? []))];
    for (const { options } of [...formats, ...destinations]) {
        for (const [index, id] of (options.only ?? []).entries()) {
            if (ids.includes(id))
                continue;
            const remedy = ids.length > 0 ? (0,wording/* suggest */.ZA)(id, ids) : `Add id: ${id} to an entry of files.`;
            const message = `No entry of files has the id ${(0,wording/* quote */.hD)(id)}.`;
            yield field/* configRules */.GF.finding('value', options.at('only', index), message, remedy);
        }
    }
}
function* sharedFeeds({ formats }) {
    const taken = new Set();
    for (const { path, place } of formats.flatMap(({ feeds }) => feeds)) {
        if (taken.has(path.toLowerCase())) {
            yield field/* configRules */.GF.finding('value', place, `Two feeds are at ${path}.`, 'Give each its own path.');
        }
        taken.add(path.toLowerCase());
    }
}
function nothingToRelease({ place }) {
    const remedy = 'Add files, or a format under formats.';
    return new findings/* Refusal */.P_(field/* configRules */.GF.finding('missing-key', place, 'There is nothing to release.', remedy));
}
/** The options of a format or destination that the config does not name. */
function impliedOptions(schema, keys, values) {
    const file = (0,load/* virtualConfig */.UG)('(defaults)', keys);
    return schema.read(file.root, scopeOf(file, values));
}


/***/ }),

/***/ 86561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ findDestinations),
/* harmony export */   T6: () => (/* binding */ feedsOf),
/* harmony export */   a6: () => (/* binding */ feedDestinations),
/* harmony export */   gR: () => (/* binding */ canHold),
/* harmony export */   uc: () => (/* binding */ homelessFeeds)
/* harmony export */ });
/* harmony import */ var _destinations_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45572);
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72014);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97462);




function implied(key, keys, project) {
    return _destinations_index_js__WEBPACK_IMPORTED_MODULE_0__/* .DESTINATIONS */ .q.filter((type) => type.key === key).map((type) => ({
        type,
        options: (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .impliedOptions */ .j2)(type.schema, keys, project),
    }));
}
/** The config's destinations, or else the forge that the job runs on. */
async function findDestinations(project, findings) {
    const { config, forge } = project;
    const used = config.destinations.length > 0 ? config.destinations : implied(forge?.kind ?? '', {}, project);
    if (used.length === 0) {
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)('There is no destination: the config names none, and this is no job on a forge.', 'Add publish: to the config, with github, gitlab, gitea, tuleap, indefero or directory.');
    }
    const destinations = [];
    for (const { type, options } of used) {
        const destination = await findings.attempt(() => type.locate(options, project));
        if (destination)
            destinations.push(destination);
    }
    return destinations;
}
/** For commands that run anywhere: the destinations that hold feeds, or a stand-in if none is known. */
async function feedDestinations(project, findings) {
    const unknown = findings.fork();
    const destinations = (await unknown.attempt(() => findDestinations(project, unknown))) ?? [];
    findings.add(unknown.all.filter(({ rule }) => rule !== undefined));
    const [first, ...others] = destinations.filter(({ feeds }) => feeds);
    if (first)
        return [first, ...others];
    const repository = `OWNER/${project.name.replace(/[^\w-]+/g, '-')}`;
    const [standIn] = implied('github', { repository }, project);
    if (!standIn)
        throw new Error('GitHub is not among the destinations');
    const provisional = (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)(`No destination for feeds is known, so their URLs name ${repository} on GitHub.`, 'Add a git remote, or a destination under publish.');
    const github = standIn.type.locate(standIn.options, { ...project, forge: undefined });
    // It lends its URLs, and not its rules for names and sizes.
    return [{ ...github, storedName: (name) => name, check: () => [], provisional }];
}
const canHold = ({ feeds }, feed) => feeds !== undefined && !(feeds.attached && feed.root !== undefined);
const feedsOf = (config) => config.formats.flatMap(({ feeds }) => feeds);
function homelessFeeds(config, destinations) {
    return feedsOf(config)
        .filter((feed) => !destinations.some((it) => canHold(it, feed)))
        .map(({ path, root, place }) => _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .configRules */ .GF.finding('value', place, `No destination can hold ${root === undefined ? `the feed ${path}` : `${root}, which is a tree of files`}.`, 'Set feed-branch on a forge, or add a directory destination.'));
}


/***/ }),

/***/ 61036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ hasConfigName),
/* harmony export */   FR: () => (/* binding */ openConfig),
/* harmony export */   UG: () => (/* binding */ virtualConfig),
/* harmony export */   ac: () => (/* binding */ noConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89962);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52034);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67336);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10399);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22645);








const CONFIG_NAMES = ['waybill.yml', 'waybill.yaml'];
const hasConfigName = (path) => CONFIG_NAMES.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
/** Text that the user never wrote, so its lines would point at nothing. */
class VirtualFile extends _documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .TextFile */ .ug {
    place() {
        return { file: this.file };
    }
}
/** A config that is no file: what an input or a default stands for, labelled as such. */
function virtualConfig(label, value) {
    const source = new VirtualFile(label, JSON.stringify(value, null, 1));
    return { source, root: (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readYaml */ .gM)(source) };
}
/** Finds and parses the config. A config that was not asked for by name may be absent. */
async function openConfig(cwd, path, fence) {
    const named = path === undefined ? undefined : (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .resolvePath */ .o1)(cwd, path);
    const workspace = new _io_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .Workspace */ .aR(named ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(named) : cwd, cwd, fence);
    // The config is no input file: its own time must not become the release's.
    const reader = new _io_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .Workspace */ .aR(workspace.root, cwd, fence);
    for (const candidate of named ? [named] : CONFIG_NAMES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(cwd, name))) {
        const found = await reader.file(candidate);
        if (!found)
            continue;
        const source = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(workspace.label(candidate), found.content, _io_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_BYTES */ .BT);
        return { workspace, file: { source, root: (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readYaml */ .gM)(source) } };
    }
    if (named === undefined)
        return { workspace, file: undefined };
    const message = `There is no such config. ${await workspace.describeNeighbours((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(named))}`;
    throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .fileRules */ ._h.finding('unreadable', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(workspace.label(named)), message));
}
function noConfig(otherwise) {
    const remedy = `Write one with "waybill init", or ${otherwise}.`;
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .fileRules */ ._h.finding('unreadable', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)('waybill.yml'), 'There is no config here.', remedy));
}


/***/ }),

/***/ 9739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ib: () => (/* binding */ draftKeys),
/* harmony export */   O2: () => (/* binding */ forgeKeys),
/* harmony export */   Rx: () => (/* binding */ repositoryField),
/* harmony export */   il: () => (/* binding */ feedHome),
/* harmony export */   po: () => (/* binding */ apiUrlOf),
/* harmony export */   yl: () => (/* binding */ serverKeys)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72014);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76531);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67336);
/* harmony import */ var _release_file_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33730);





const repositoryField = (0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(/^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/, 'it as owner/name');
const branchField = (0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(/^(?![-/.])(?!.*(\.\.|\/[/.]|@\{|\.lock$|[/.]$))[^\s~^:?*[\\\p{Cc}]+$/u, 'a name that git takes for a branch');
/** The keys of every destination that signs in to a server. */
const serverKeys = {
    only: _release_file_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyKey */ .C,
    'allow-http': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Whether credentials may travel over plain http.'),
};
/** The keys that GitHub, GitLab and Gitea share. */
const forgeKeys = {
    title: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, "The release's title. Default: the tag."),
    'feed-branch': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(branchField, 'The branch that feeds are committed to. Default: feeds are attached to the release.'),
    'feed-url': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ, 'Where `feed-branch` is served. Default: its raw URL.'),
    ...serverKeys,
};
/** The keys of forges that have drafts and prereleases. */
const draftKeys = {
    draft: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Leave the release as a draft. A later run without it publishes it.'),
    prerelease: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, 'Whether the forge marks it a prerelease. Default: by the version.'),
};
/** Where a forge keeps feeds, given how it serves a branch's files and its latest release's. */
function feedHome(options, urls) {
    const branch = options['feed-branch'];
    if (branch !== undefined) {
        const base = options['feed-url'] ?? urls.branch((0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(branch));
        return { attached: false, url: (path) => `${base}/${(0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(path)}` };
    }
    if (options['feed-url'] !== undefined) {
        const message = 'feed-url says where a branch is served, and there is no feed-branch.';
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(options.at('feed-url'), message, 'Add feed-branch, or remove feed-url.');
    }
    return { attached: true, url: (path) => urls.latest(path.slice(path.lastIndexOf('/') + 1)) };
}
/** The job's own API address counts for the job's own server alone. */
function apiUrlOf(serverUrl, own, apiPath) {
    const same = own !== undefined && new URL(own.serverUrl).href === new URL(serverUrl).href;
    return (same ? own.apiUrl : undefined) ?? serverUrl + apiPath;
}


/***/ }),

/***/ 44289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J5: () => (/* binding */ checkLimits),
/* harmony export */   Rs: () => (/* binding */ storedName),
/* harmony export */   Y6: () => (/* binding */ NOTES)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52034);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);



const ASSET_BYTES = 2 * _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9;
const ASSETS = 1000;
/** The largest file that a repository takes. */
const BLOB_BYTES = 100 * _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const NOTES = { most: 125_000, unit: 'characters' };
/** Letters that have no decomposed form. */
const LETTERS = {
    ð: 'd',
    đ: 'd',
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ø: 'o',
    ł: 'l',
    þ: 'th',
};
function plainLetter(letter) {
    const plain = LETTERS[letter.toLowerCase()] ?? letter;
    return letter === letter.toLowerCase() ? plain : plain.toUpperCase();
}
/** GitHub rewrites names by unpublished rules. Waybill sends one that leaves nothing to rewrite. */
function storedName(name) {
    const plain = name
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/[^\0-\x7f]/gu, plainLetter)
        .replace(/[^\w@+-]+/g, '.')
        .replace(/\.$/, '');
    return plain === '' || plain.startsWith('.') ? `default${plain}` : plain;
}
function* checkLimits(assets, feedFiles) {
    for (const { name, content, place } of assets) {
        if (content.size === 0) {
            const message = `${name} is empty, and GitHub refuses empty assets.`;
            yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(message, 'Check the build, or leave the file out.', place);
        }
        else if (content.size >= ASSET_BYTES) {
            const message = `${name} is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(content.size)}, and GitHub takes only assets under 2 GiB.`;
            yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(message, 'Split the file, or publish it elsewhere.', place);
        }
    }
    if (assets.length > ASSETS) {
        const message = `The release has ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(assets.length)} assets, and GitHub takes ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(ASSETS)}.`;
        yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(message, 'Pack small files into an archive.', assets[ASSETS]?.place);
    }
    for (const [path, { size }] of feedFiles) {
        if (size <= BLOB_BYTES)
            continue;
        const message = `${path} is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(size)}, and a branch on GitHub takes files up to 100 MiB.`;
        yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(message, 'Publish this feed to a directory.');
    }
}


/***/ }),

/***/ 64233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J5: () => (/* binding */ checkLimits),
/* harmony export */   Rs: () => (/* binding */ storedName),
/* harmony export */   Y6: () => (/* binding */ NOTES),
/* harmony export */   nr: () => (/* binding */ SIZE_REMEDY)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52034);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);



/** A link's path takes 128 characters, and one of them is its slash. */
const NAME_LENGTH = 127;
/** The registry's default. A server's administrator can change it. */
const USUAL_FILE_BYTES = 5 * _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9;
const NOTES = { most: 1_000_000, unit: 'characters' };
const SIZE_REMEDY = "Split the file, or have the server's size limit for generic packages raised.";
/** A name that suits both the package registry and the stricter path of a release link. */
function storedName(name) {
    const plain = name
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/[^\w.-]+/g, '_')
        .replace(/[_.-]+$/, '');
    return plain || 'file';
}
function* checkLimits(assets) {
    for (const { name, content, place } of assets) {
        if (name.length > NAME_LENGTH) {
            const message = `${name} has ${name.length} characters, and a release link on GitLab takes ${NAME_LENGTH}.`;
            yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(message, 'Give it a shorter name.', place);
        }
        if (content.size > USUAL_FILE_BYTES) {
            const message = `${name} is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(content.size)}, and GitLab by default refuses files over 5 GiB.`;
            yield (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)(message, SIZE_REMEDY, place);
        }
    }
}


/***/ }),

/***/ 99737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ nameKey),
/* harmony export */   w: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76531);
/* harmony import */ var _forge_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);



const schema = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    url: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .url */ .OZ, "The server's address up to `/p/`, with `/index.php` if its pages have that."),
    project: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .matching */ .wC)(/^[\w-]+$/, "the project's short name, as in /p/NAME/"), "The project's short name."),
    ..._forge_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .serverKeys */ .yl,
});
/** A server on MySQL ignores letter case in names. */
const nameKey = (name) => name.toLowerCase();


/***/ }),

/***/ 45572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ DESTINATIONS)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/documents/fields/collections.ts
var collections = __webpack_require__(77999);
// EXTERNAL MODULE: ./src/documents/fields/scalars.ts
var scalars = __webpack_require__(76531);
// EXTERNAL MODULE: ./src/release/file-entry.ts
var file_entry = __webpack_require__(33730);
;// CONCATENATED MODULE: ./src/destinations/directory/schema.ts



const schema = (0,collections/* section */.uW)({
    path: (0,collections/* required */.mw)(scalars/* localPath */.$S, 'The folder. Assets go to `PATH/TAG/`, and feeds to `PATH/`.'),
    url: (0,collections/* optional */.lq)(scalars/* url */.OZ, 'Where the folder is served. Feeds name it.'),
    only: file_entry/* onlyKey */.C,
}, 'path');

;// CONCATENATED MODULE: ./src/destinations/directory/index.ts




/** The longest name that common file systems take. */
const NAME_BYTES = 255;
const directory = {
    key: 'directory',
    description: 'A folder, for any web server or sync tool to publish.',
    schema: schema,
    locate(options, { workspace, tag }) {
        const root = workspace.resolve(options.path);
        const base = options.url ?? (0,paths/* withoutFinalSlash */.Q)((0,external_node_url_.pathToFileURL)(root).href);
        const assetBase = `${base}/${(0,paths/* encodePath */.O0)(tag)}`;
        const noUrl = (0,findings/* warning */.$e)('The directory has no url, so feeds name a file: address that no client can use.', 'Set url to where the folder is served.', options.at());
        return {
            label: `the folder ${workspace.label(root)}`,
            options,
            assetBase,
            provisional: options.url === undefined ? noUrl : undefined,
            feeds: { attached: false, url: (path) => `${base}/${(0,paths/* encodePath */.O0)(path)}` },
            details: {},
            storedName: (name) => name,
            // The folder may be on, or be copied to, a file system that ignores case.
            nameKey: (name) => name.toLowerCase(),
            check: (assets) => assets
                .filter(({ name }) => Buffer.byteLength(name) > NAME_BYTES)
                .map(({ name, place }) => (0,findings/* error */.z3)(`${name} is longer than a file name can be.`, 'Give it a shorter name.', place)),
            async connect({ writes }) {
                await workspace.stat(root, options.at('path'));
                const { DirectoryClient } = await __webpack_require__.e(/* import() */ 6514).then(__webpack_require__.bind(__webpack_require__, 6514));
                return new DirectoryClient(root, tag, `${assetBase}/`, writes);
            },
        };
    },
};

// EXTERNAL MODULE: ./src/destinations/forge-keys.ts
var forge_keys = __webpack_require__(9739);
;// CONCATENATED MODULE: ./src/destinations/gitea/schema.ts



const schema_schema = (0,collections/* section */.uW)({
    url: (0,collections/* optional */.lq)(scalars/* url */.OZ, "The server's address. Default: the job's own, on Gitea or Forgejo."),
    repository: (0,collections/* optional */.lq)(forge_keys/* repositoryField */.Rx, "`owner/name`. Default: the job's own."),
    ...forge_keys/* draftKeys */.Ib,
    ...forge_keys/* forgeKeys */.O2,
});

;// CONCATENATED MODULE: ./src/destinations/gitea/index.ts



const gitea = {
    key: 'gitea',
    description: 'Releases on a Gitea or Forgejo server, such as Codeberg.',
    schema: schema_schema,
    locate(options, job) {
        const own = job.forge?.kind === 'gitea' ? job.forge : undefined;
        const serverUrl = options.url ?? own?.serverUrl;
        const repository = options.repository ?? own?.repository;
        if (serverUrl === undefined || repository === undefined) {
            const message = `No Gitea or Forgejo ${serverUrl === undefined ? 'server' : 'repository'} is known.`;
            throw (0,findings/* refusal */.x5)(message, 'Set url: https://host and repository: owner/name.', options.at());
        }
        const label = `Gitea ${repository}`;
        const address = { label, serverUrl, apiUrl: (0,forge_keys/* apiUrlOf */.po)(serverUrl, own, '/api/v1'), repository };
        const home = `${serverUrl}/${repository}`;
        const { title, draft, prerelease } = options;
        return {
            label,
            options,
            repository,
            // The route takes the tag as one segment.
            assetBase: `${home}/releases/download/${encodeURIComponent(job.tag)}`,
            feeds: (0,forge_keys/* feedHome */.il)(options, {
                branch: (branch) => `${home}/raw/branch/${branch}`,
                latest: (name) => `${home}/releases/download/latest/${encodeURIComponent(name)}`,
            }),
            details: { title, draft, prerelease },
            storedName: (name) => name,
            nameKey: (name) => name,
            // Every limit is a setting of the server, which the client asks for.
            check: () => [],
            connect: async (access) => new (await Promise.all(/* import() */[__webpack_require__.e(7144), __webpack_require__.e(8742)]).then(__webpack_require__.bind(__webpack_require__, 38742))).GiteaClient(address, options, job, access),
        };
    },
};

// EXTERNAL MODULE: ./src/destinations/github/limits.ts
var limits = __webpack_require__(44289);
;// CONCATENATED MODULE: ./src/destinations/github/schema.ts



const github_schema_schema = (0,collections/* section */.uW)({
    repository: (0,collections/* optional */.lq)(forge_keys/* repositoryField */.Rx, "`owner/name`. Default: the job's own."),
    ...forge_keys/* draftKeys */.Ib,
    latest: (0,collections/* optional */.lq)(scalars/* flag */.Jt, 'Whether it becomes Latest. Default: if no higher stable version is out.'),
    'generate-notes': (0,collections/* preset */.IS)(scalars/* flag */.Jt, false, "Add GitHub's generated notes below your own."),
    'discussion-category': (0,collections/* optional */.lq)(scalars/* text */.Qq, 'Start a discussion in this category on publishing.'),
    ...forge_keys/* forgeKeys */.O2,
});

;// CONCATENATED MODULE: ./src/destinations/github/index.ts





const PUBLIC_SERVER = 'https://github.com';
function apiOf(serverUrl) {
    const { protocol, host } = new URL(serverUrl);
    return /^github\.com$|\.ghe\.com$/.test(host)
        ? `${protocol}//api.${host}`
        : `${serverUrl}/api/v3`;
}
const github = {
    key: 'github',
    description: 'GitHub Releases, on github.com or Enterprise Server.',
    schema: github_schema_schema,
    locate(options, job) {
        const own = job.forge?.kind === 'github' ? job.forge : undefined;
        const repository = options.repository ?? own?.repository;
        if (repository === undefined) {
            const remedy = 'Set repository: owner/name, or GITHUB_REPOSITORY.';
            throw (0,findings/* refusal */.x5)('No GitHub repository is known.', remedy, options.at());
        }
        const serverUrl = own?.serverUrl ?? PUBLIC_SERVER;
        const label = `GitHub ${repository}`;
        const address = { label, serverUrl, apiUrl: own?.apiUrl ?? apiOf(serverUrl), repository };
        const home = `${serverUrl}/${repository}`;
        const raw = serverUrl === PUBLIC_SERVER
            ? `https://raw.githubusercontent.com/${repository}`
            : `${home}/raw`;
        const { title, draft, prerelease, latest } = options;
        return {
            label,
            options,
            repository,
            assetBase: `${home}/releases/download/${(0,paths/* encodePath */.O0)(job.tag)}`,
            feeds: (0,forge_keys/* feedHome */.il)(options, {
                branch: (branch) => `${raw}/${branch}`,
                latest: (name) => `${home}/releases/latest/download/${encodeURIComponent((0,limits/* storedName */.Rs)(name))}`,
            }),
            details: { title, draft, prerelease, latest, generateNotes: options['generate-notes'] },
            storedName: limits/* storedName */.Rs,
            nameKey: (name) => name.toLowerCase(),
            check: limits/* checkLimits */.J5,
            connect: async (access) => (await Promise.all(/* import() */[__webpack_require__.e(7144), __webpack_require__.e(204)]).then(__webpack_require__.bind(__webpack_require__, 80204))).connect(address, options, job, access),
        };
    },
};

// EXTERNAL MODULE: ./src/destinations/gitlab/limits.ts
var gitlab_limits = __webpack_require__(64233);
;// CONCATENATED MODULE: ./src/destinations/gitlab/schema.ts



const projectField = (0,scalars/* matching */.wC)(/^(\d+|(?!(.*\/)?\.+(\/|$))[\w.-]+(\/[\w.-]+)+)$/, "it as group/name, or as the project's number");
const gitlab_schema_schema = (0,collections/* section */.uW)({
    url: (0,collections/* optional */.lq)(scalars/* url */.OZ, "The server's address. Default: the job's own on GitLab, else gitlab.com."),
    project: (0,collections/* optional */.lq)(projectField, "`group/name`, with any subgroups, or the project's number. Default: the job's own."),
    ...forge_keys/* forgeKeys */.O2,
});

;// CONCATENATED MODULE: ./src/destinations/gitlab/index.ts




const gitlab = {
    key: 'gitlab',
    description: "GitLab releases, with their files in the project's generic package registry.",
    schema: gitlab_schema_schema,
    locate(options, job) {
        const own = job.forge?.kind === 'gitlab' ? job.forge : undefined;
        const repository = options.project ?? own?.repository;
        if (repository === undefined) {
            throw (0,findings/* refusal */.x5)('No GitLab project is known.', 'Set project: group/name.', options.at());
        }
        const serverUrl = options.url ?? own?.serverUrl ?? 'https://gitlab.com';
        const label = `GitLab ${repository}`;
        // Pages go by the project's path. With its number, the API serves the same downloads.
        const numbered = /^\d+$/.test(repository);
        const home = numbered
            ? `${serverUrl}/api/v4/projects/${repository}`
            : `${serverUrl}/${repository}/-`;
        if (numbered && options['feed-branch'] !== undefined && options['feed-url'] === undefined) {
            const message = "A branch's address does not follow from the project's number.";
            throw (0,findings/* refusal */.x5)(message, 'Set project: group/name, or feed-url.', options.at('feed-branch'));
        }
        const releaseUrl = `${home}/releases/${encodeURIComponent(job.tag)}`;
        const apiUrl = (0,forge_keys/* apiUrlOf */.po)(serverUrl, own, '/api/v4');
        const address = { label, serverUrl, apiUrl, repository, releaseUrl };
        return {
            label,
            options,
            repository,
            assetBase: `${releaseUrl}/downloads`,
            feeds: (0,forge_keys/* feedHome */.il)(options, {
                branch: (branch) => `${home}/raw/${branch}`,
                latest: (name) => `${home}/releases/permalink/latest/downloads/${(0,gitlab_limits/* storedName */.Rs)(name)}`,
            }),
            details: { title: options.title },
            storedName: gitlab_limits/* storedName */.Rs,
            nameKey: (name) => name,
            check: gitlab_limits/* checkLimits */.J5,
            connect: async (access) => new (await Promise.all(/* import() */[__webpack_require__.e(7144), __webpack_require__.e(5371)]).then(__webpack_require__.bind(__webpack_require__, 95371))).GitlabClient(address, options, job, access),
        };
    },
};

// EXTERNAL MODULE: ./src/destinations/indefero/schema.ts
var indefero_schema = __webpack_require__(99737);
;// CONCATENATED MODULE: ./src/destinations/indefero/index.ts

const indefero = {
    key: 'indefero',
    description: 'The downloads of an InDefero project.',
    schema: indefero_schema/* schema */.w,
    locate(options, job) {
        const label = `InDefero ${options.project}`;
        return {
            label,
            options,
            details: {},
            storedName: (name) => name,
            nameKey: indefero_schema/* nameKey */.R,
            // The rules are those of the archive, which is packed and checked before the first write.
            check: () => [],
            connect: async (access) => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(6884), __webpack_require__.e(7144), __webpack_require__.e(8571)]).then(__webpack_require__.bind(__webpack_require__, 18571))).connect(label, options, job, access),
        };
    },
};

// EXTERNAL MODULE: ./src/services/tuleap.ts
var tuleap = __webpack_require__(45291);
;// CONCATENATED MODULE: ./src/destinations/tuleap/schema.ts



const tuleap_schema_schema = (0,collections/* section */.uW)({
    url: (0,collections/* required */.mw)(scalars/* url */.OZ, "The server's address, without `/api`."),
    project: (0,collections/* required */.mw)((0,scalars/* matching */.wC)(/^[\w.-]+$/, "the project's short name, as in /projects/NAME"), "The project's short name."),
    package: (0,collections/* optional */.lq)(scalars/* text */.Qq, 'The package that gets the release. Default: `name`.'),
    ...forge_keys/* serverKeys */.yl,
});

;// CONCATENATED MODULE: ./src/destinations/tuleap/index.ts



function* checkNames(assets) {
    for (const { name, place } of assets) {
        const fault = (0,tuleap/* tuleapNameFault */.VE)(name);
        if (!fault)
            continue;
        const message = `Tuleap refuses the name ${name}, which ${fault}.`;
        yield (0,findings/* error */.z3)(message, 'Rename the file, or give its entry a name.', place);
    }
}
const tuleap_tuleap = {
    key: 'tuleap',
    description: "A package in a Tuleap project's Files service.",
    schema: tuleap_schema_schema,
    locate(options, job) {
        const label = `Tuleap ${options.project}/${options.package ?? job.name}`;
        return {
            label,
            options,
            details: {},
            storedName: (name) => name,
            nameKey: tuleap/* tuleapNameKey */.c8,
            check: checkNames,
            connect: async (access) => (await Promise.all(/* import() */[__webpack_require__.e(7144), __webpack_require__.e(9937)]).then(__webpack_require__.bind(__webpack_require__, 99937))).connect(label, options, job, access),
        };
    },
};

;// CONCATENATED MODULE: ./src/destinations/index.ts






const DESTINATIONS = [
    github,
    gitlab,
    gitea,
    tuleap_tuleap,
    indefero,
    directory,
];


/***/ }),

/***/ 77999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ mapOf),
/* harmony export */   IS: () => (/* binding */ preset),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   mw: () => (/* binding */ required),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);
/* harmony import */ var _yaml_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89962);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72014);




const required = (field, description) => ({
    field,
    description,
});
const optional = (field, description) => ({
    field,
    description,
    absent: { value: undefined },
});
const preset = (field, value, description) => ({
    field,
    description,
    absent: { value },
});
/** One item may stand for a list of it. */
function list(item) {
    return {
        get schema() {
            return { anyOf: [{ type: ['array', 'null'], items: item.schema }, item.schema] };
        },
        read(node, scope) {
            const nodes = node.kind === 'list' ? node.items : (0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__/* .isEmptyNode */ .md)(node) ? [] : [node];
            return (0,_field_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .yw)(nodes, (it) => item.read(it, scope));
        },
    };
}
/** A map whose keys the user chooses. */
function mapOf(value) {
    return {
        get schema() {
            return { type: ['object', 'null'], additionalProperties: value.schema };
        },
        read(node, scope) {
            const entries = entriesOf(node, scope, 'lines of the form key: value');
            const pairs = (0,_field_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .yw)(entries, ([name, it]) => [name, value.read(it.value, scope)]);
            return Object.assign(new Map(pairs), locate(node, entries, scope));
        },
    };
}
/**
 * A map with known keys. With no value at all it has its defaults. With `short`, a single value
 * stands for a section that has only that key.
 */
function section(keys, short) {
    return {
        keys: Object.keys(keys),
        get schema() {
            return sectionSchema(keys, short);
        },
        read(node, scope) {
            const entries = short !== undefined && node.kind === 'text' && !(0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__/* .isEmptyNode */ .md)(node)
                ? new Map([[short, { key: node, value: node }]])
                : entriesOf(node, scope, expectedOf(keys));
            const located = locate(node, entries, scope);
            const unknown = [...entries].filter(([name]) => !Object.hasOwn(keys, name));
            const problems = unknown.map(([name, { key }]) => _field_js__WEBPACK_IMPORTED_MODULE_3__/* .configRules */ .GF.finding('unknown-key', scope.source.place(key.start), `The key ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is unknown here.`, homeOf(name, keys) ?? (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(name, Object.keys(keys))));
            const read = ([name, key]) => {
                const given = entries.get(name)?.value;
                if (given)
                    return [name, key.field.read(given, scope)];
                if (key.absent)
                    return [name, key.absent.value];
                const message = `The key ${name} is missing.`;
                const remedy = `Add it. ${key.description}`;
                throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(_field_js__WEBPACK_IMPORTED_MODULE_3__/* .configRules */ .GF.finding('missing-key', located.at(), message, remedy));
            };
            const values = Object.fromEntries((0,_field_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .yw)(Object.entries(keys), read, problems));
            return { ...values, ...located };
        },
    };
}
function expectedOf(keys) {
    const lines = `indented lines of the form key: value (${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(Object.keys(keys))})`;
    return Object.values(keys).every((key) => key.absent) ? `nothing, or ${lines},` : lines;
}
/** For a key that is written one level too high. */
function homeOf(name, keys) {
    const homes = Object.keys(keys).filter((it) => keys[it]?.field.keys?.includes(name));
    return homes.length > 0 ? `Indent it under ${homes.join(' or ')}.` : undefined;
}
function entriesOf(node, scope, expected) {
    if ((0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__/* .isEmptyNode */ .md)(node))
        return new Map();
    // `{version}` alone is a map to YAML, and a placeholder to the user.
    const placeholder = /^\{\w+\}$/.test(scope.source.text.slice(node.start, node.end));
    if (node.kind !== 'map' || placeholder)
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_3__/* .wrongKind */ .oF)(node, scope, expected);
    return node.entries;
}
function locate(node, entries, { source }) {
    return {
        at(name, index) {
            const entry = name === undefined ? undefined : entries.get(name);
            if (!entry)
                return source.place(node.start);
            const { key, value } = entry;
            const item = value.kind === 'list' && index !== undefined ? value.items[index] : undefined;
            return source.place((item ?? (value.kind === 'text' && value.value ? value : key)).start);
        },
    };
}
function sectionSchema(keys, short) {
    const entries = Object.entries(keys);
    const needed = entries.filter(([, key]) => !key.absent).map(([name]) => name);
    const properties = entries.map(([name, { field, description, absent }]) => {
        const shown = absent?.value !== undefined && !/^(\[\]|"")$/.test(JSON.stringify(absent.value));
        return [name, { description, ...field.schema, ...(shown && { default: absent.value }) }];
    });
    const whole = {
        type: needed.length > 0 ? 'object' : ['object', 'null'],
        properties: Object.fromEntries(properties),
        ...(needed.length > 0 && { required: needed }),
        additionalProperties: false,
    };
    if (short === undefined)
        return whole;
    return { anyOf: [whole, { ...keys[short]?.field.schema, title: short }] };
}


/***/ }),

/***/ 72014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GF: () => (/* binding */ configRules),
/* harmony export */   YP: () => (/* binding */ refine),
/* harmony export */   oF: () => (/* binding */ wrongKind),
/* harmony export */   tm: () => (/* binding */ badValue),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10399);
/* harmony import */ var _yaml_slips_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66775);



const configRules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .defineRules */ .x0)('config', {
    'unknown-key': {
        severity: 'error',
        about: 'The config has a key that Waybill does not know.',
        remedy: 'Correct or remove the key.',
    },
    'missing-key': {
        severity: 'error',
        about: 'A required key is left out.',
        remedy: 'Add the key.',
    },
    value: {
        severity: 'error',
        about: 'A value has the wrong form, or does not go with another.',
        remedy: 'Correct the value.',
    },
    placeholder: {
        severity: 'error',
        about: 'A placeholder is unknown, or has no value.',
        remedy: 'Use {name}, {tag}, {version} or {previous}; write {{word}} for a literal {word}.',
    },
});
/** For a value that is well-formed and still cannot be used. */
function badValue(place, message, remedy) {
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(configRules.finding('value', place, message, remedy));
}
function wrongKind(node, scope, expected) {
    const found = { text: 'a single value', list: 'a list', map: 'a map of keys' }[node.kind];
    const slip = node.kind === 'text' ? undefined : (0,_yaml_slips_js__WEBPACK_IMPORTED_MODULE_2__/* .slipRemedy */ .V)(scope.source.lineAt(node.start));
    const place = scope.source.place(node.start);
    return badValue(place, `This is ${found}.`, slip ?? `Write ${expected} here.`);
}
/** Reads all the items before refusing, so that the user sees every problem at once. */
function readAll(items, read, problems = []) {
    const values = [];
    for (const item of items) {
        try {
            values.push(read(item));
        }
        catch (thrown) {
            for (const finding of (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .findingsOf */ .WX)(thrown))
                problems.push(finding);
        }
    }
    if (problems.length > 0)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(problems);
    return values;
}
/** Checks or converts a value further. `convert` refuses with `badValue`. */
function refine(field, convert) {
    return {
        schema: field.schema,
        read: (node, scope) => convert(field.read(node, scope), scope.source.place(node.start)),
    };
}


/***/ }),

/***/ 76531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ localPath),
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   EX: () => (/* binding */ textIfPrevious),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Md: () => (/* binding */ fileName),
/* harmony export */   OZ: () => (/* binding */ url),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   eW: () => (/* binding */ innerPathField),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   wC: () => (/* binding */ matching),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);
/* harmony import */ var _yaml_slips_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66775);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72014);





/** Editors read `1.10` as a number, `no` as a boolean and `~` as null. Waybill reads all as typed. */
const ANY_SCALAR = { type: ['string', 'number', 'boolean', 'null'] };
/** Text that is dropped when it names `{previous}` and there is no previous version. */
const textIfPrevious = {
    schema: ANY_SCALAR,
    read(node, scope) {
        if (node.kind !== 'text')
            throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .wrongKind */ .oF)(node, scope, 'a single value');
        const place = scope.source.place(node.start);
        const { mark } = node;
        const isAnchor = mark?.startsWith('&') && scope.source.text.includes(`*${mark.slice(1)}`);
        if (mark === undefined || isAnchor)
            return scope.expand(node.value, place);
        const meant = `${mark} ${node.value}`.trim();
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, `YAML drops ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(mark)} from this value.`, `Use quotes; write it as: ${JSON.stringify(meant)}`);
    },
};
/** Any text, the empty one too, with its placeholders filled in. */
const anyText = (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(textIfPrevious, (value, place) => {
    if (value !== undefined)
        return value;
    const message = '{previous} has no value, since no earlier version was found.';
    const remedy = 'Fetch the tags, or give the version with --previous.';
    throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(_field_js__WEBPACK_IMPORTED_MODULE_4__/* .configRules */ .GF.finding('placeholder', place, message, remedy));
});
const text = (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(anyText, (value, place) => {
    if (value.trim() !== '')
        return value;
    throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, 'This value is empty.', 'Fill it in, or remove it.');
});
/** A path or glob on this machine. In double quotes, YAML turns `dist\app` into a bell character. */
const localPath = {
    schema: text.schema,
    read(node, scope) {
        const value = text.read(node, scope);
        if (!/\p{Cc}/u.test(value))
            return value;
        const place = scope.source.place(node.start);
        const slip = (0,_yaml_slips_js__WEBPACK_IMPORTED_MODULE_3__/* .slipRemedy */ .V)(scope.source.lineAt(node.start));
        if (slip === undefined && value.includes('\n'))
            throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, 'This path holds a line end.', 'Drop the | or >, and start each path of a list with "- ".');
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, 'This path holds a control character.', slip ?? 'Remove it.');
    },
};
function matching(pattern, expected) {
    return (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(text, (value, place) => {
        if (pattern.test(value))
            return value;
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} is not valid here.`, `Write ${expected}.`);
    });
}
/** One of some words, in any letter case. `synonyms` maps further lower-case spellings to them. */
function oneOf(words, synonyms = {}) {
    const known = new Map([
        ...words.map((word) => [word.toLowerCase(), word]),
        ...Object.entries(synonyms),
    ]);
    const anyCase = (word) => word
        .replace(/[.+*?()[\]]/g, '\\$&')
        .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
    const field = (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(text, (value, place) => {
        const word = known.get(value.trim().toLowerCase());
        if (word !== undefined)
            return word;
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} is not valid here.`, (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(value, words));
    });
    return {
        ...field,
        // A getter, since only the generator of the JSON Schema needs the pattern.
        get schema() {
            const pattern = `^\\s*(${[...known.keys()].map(anyCase).join('|')})\\s*$|\\{\\w+\\}`;
            const numbers = [...known.keys()].map(Number).filter((number) => !Number.isNaN(number));
            const more = numbers.length > 0 ? [{ enum: [...new Set(numbers)] }] : [];
            return { anyOf: [{ enum: words }, { type: 'string', pattern }, ...more] };
        },
    };
}
const truth = oneOf(['true', 'false'], { yes: 'true', on: 'true', no: 'false', off: 'false' });
const flag = {
    get schema() {
        return { anyOf: [{ type: 'boolean' }, truth.schema] };
    },
    read: (node, scope) => truth.read(node, scope) === 'true',
};
function integer(minimum, maximum = Number.MAX_SAFE_INTEGER) {
    const field = (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(text, (value, place) => {
        const number = /^-?\d+$/.test(value) ? Number(value) : NaN;
        if (number >= minimum && number <= maximum)
            return number;
        const range = maximum < Number.MAX_SAFE_INTEGER ? `to ${maximum}` : 'up';
        const remedy = `Write a whole number from ${minimum} ${range}.`;
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} is not valid here.`, remedy);
    });
    return { ...field, schema: { type: ['integer', 'string'], minimum, maximum } };
}
/** An http or https address that paths can be added to, without its final slash. */
const url = (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(text, (value, place) => {
    const parsed = URL.canParse(value) ? new URL(value) : undefined;
    if (parsed?.username || parsed?.password) {
        const remedy = 'Remove them: secrets come from the environment alone.';
        throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, 'This URL holds a user name or a password.', remedy);
    }
    if (parsed && /^https?:$/.test(parsed.protocol) && !/[?#]/.test(value)) {
        return (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutFinalSlash */ .Q)(parsed.href);
    }
    const remedy = 'Write it as https://host/path, with no ? or #.';
    throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, 'This is not a web address that a path can follow.', remedy);
});
/** A relative path that stays below its folder, with forward slashes. */
const innerPathField = (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .refine */ .YP)(localPath, (value, place) => {
    const path = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(value);
    if (path !== undefined && !path.split('/').includes('.git'))
        return path;
    const remedy = 'Write a relative path without .. or .git in it.';
    throw (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .badValue */ .tm)(place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} leads outside its folder.`, remedy);
});
/** The name of one file, with no folder. */
const fileName = matching(/^(?!\.\.?$)[^/\\\p{Cc}]+$/u, 'a file name with no folder and no control character');


/***/ }),

/***/ 89962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gM: () => (/* binding */ readYaml),
/* harmony export */   md: () => (/* binding */ isEmptyNode),
/* harmony export */   sQ: () => (/* binding */ withoutLoneCr),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37539);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66775);







const isEmptyNode = (node) => node.kind === 'text' &&
    node.plain &&
    /^(|~|null)$/i.test(node.value) &&
    !node.mark?.startsWith('!');
/** White space or a comment. */
const isBlank = (lexeme) => /^[\s#]/.test(lexeme);
function yamlError(source, offset, message) {
    const remedy = (0,_slips_js__WEBPACK_IMPORTED_MODULE_6__/* .slipRemedy */ .V)(source.lineAt(offset));
    return _io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('yaml', source.place(offset), message, remedy);
}
/** The parser does not take a lone CR for a line end. LF is as long, so offsets hold. */
const withoutLoneCr = (text) => text.replace(/\r(?!\n)/g, '\n');
/** Reads one document, or a part of it that parses alone and starts at the offset `from`. */
function readYaml(source, from = 0, part = source.text) {
    const text = withoutLoneCr(part);
    // The library's own check for repeated keys takes quadratic time.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false });
    const [document, second] = composer.compose(tokens(source, text, from), true, text.length);
    const failure = document?.errors[0];
    if (failure) {
        const message = `The YAML does not parse: ${failure.message.slice(0, 200)}.`;
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(yamlError(source, from + failure.pos[0], message));
    }
    if (second?.contents && second.contents.range[1] > second.contents.range[0]) {
        const place = source.place(from + second.range[0]);
        const message = 'A second YAML document starts here.';
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('yaml', place, message, 'Keep one document in the file.'));
    }
    return convert(source, document?.contents ?? null, from);
}
function overLimit(source, offset, message) {
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('limit', source.place(offset), message));
}
/** What the library's two trees and ours take for one lexeme, as measured. */
const BYTES = { blank: 80, other: 550 };
/** Watches depth and size while parsing, since the finished tree may not fit in memory. */
function* tokens(source, text, from) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    const spend = (0,_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .treeBudget */ .q)(source);
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        spend(isBlank(lexeme) ? BYTES.blank : BYTES.other, from + parser.offset);
        yield* parser.next(lexeme);
        // The stack also holds the document and the scalar being read.
        if (parser.stack.length > _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP + 2) {
            throw overLimit(source, from + parser.offset, `Values are nested more than ${_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP} deep.`);
        }
    }
    yield* parser.end();
}
function convert(source, root, from) {
    const anchors = new Map();
    const problems = [];
    let values = 0;
    let aliased = 0;
    let depth = 0;
    /** The greatest depth below the node being read, with its aliases written out. */
    let deepest = 0;
    function visit(node, near) {
        const start = node ? from + node.range[0] : near;
        const span = { start, end: node ? from + node.range[1] : near };
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
            return follow(node.source, span);
        const before = values++;
        const beside = deepest;
        deepest = ++depth;
        const result = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)
            ? { kind: 'map', ...span, flow: node.flow === true, entries: entriesOf(node.items, start) }
            : (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)
                ? {
                    kind: 'list',
                    ...span,
                    flow: node.flow === true,
                    items: node.items.map((it) => visit(it, start)),
                }
                : {
                    kind: 'text',
                    ...span,
                    value: node?.source ?? '',
                    plain: (node?.type ?? 'PLAIN') === 'PLAIN',
                    ...(node?.anchor && { mark: `&${node.anchor}` }),
                    ...(node?.tag?.startsWith('!') && { mark: node.tag }),
                };
        const height = deepest - depth--;
        deepest = Math.max(deepest, beside);
        if (node?.anchor)
            anchors.set(node.anchor, { node: result, values: values - before, height });
        return result;
    }
    function follow(name, span) {
        const anchor = anchors.get(name);
        if (!anchor) {
            const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(`*${name}`)} starts with *, so YAML looks for an anchor of that name.`;
            problems.push(yamlError(source, span.start, message));
            return { kind: 'text', ...span, value: name, plain: false };
        }
        deepest = Math.max(deepest, depth + 1 + anchor.height);
        if (depth + anchor.height > _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP) {
            throw overLimit(source, span.start, `Values are nested more than ${_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .NESTING */ .bP} deep.`);
        }
        values += anchor.values;
        aliased += anchor.values;
        if (aliased <= _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .ALIASED_VALUES */ .Hd)
            return anchor.node;
        throw overLimit(source, span.start, `Aliases add more than ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(_io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .ALIASED_VALUES */ .Hd)} values.`);
    }
    function entriesOf(pairs, near) {
        const entries = new Map();
        const merged = [];
        for (const pair of pairs) {
            const key = visit(pair.key, near);
            const value = visit(pair.value, key.end);
            if (key.kind !== 'text') {
                problems.push(yamlError(source, key.start, 'A key here is a list or a map, not a name.'));
            }
            else if (key.plain && key.value === '<<') {
                merged.push(...(value.kind === 'list' ? value.items : [value]));
            }
            else if (entries.has(key.value)) {
                const message = `The key ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(key.value)} is here twice.`;
                problems.push(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._h.finding('yaml', source.place(key.start), message, 'Keep one.'));
            }
            else
                entries.set(key.value, { key, value });
        }
        for (const [name, entry] of merged.flatMap((it) => it.kind === 'map' ? [...it.entries] : [])) {
            if (!entries.has(name))
                entries.set(name, entry);
        }
        return entries;
    }
    const result = visit(root, from);
    if (problems.length > 0)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(problems);
    return result;
}


/***/ }),

/***/ 66775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ slipRemedy)
/* harmony export */ });
/** Longer lines were not typed by hand, and are not worth showing. */
const LONGEST_LINE = 500;
const PLACEHOLDER = String.raw `\$?\{\w+\}`;
/** One unquoted value inside brackets, which may hold placeholders. */
const FLOW_VALUE = new RegExp(String.raw `"[^"]*"|'[^']*'|(?:${PLACEHOLDER}|[^\s,[\]{}:]|:(?!\s))(?:${PLACEHOLDER}|[^,[\]{}:]|:(?!\s))*`, 'g');
const inQuotes = (value) => /["\\]/.test(value) ? `'${value.replaceAll("'", "''")}'` : `"${value}"`;
const mendItems = (items) => items.replace(FLOW_VALUE, (item) => {
    const bare = item.trimEnd();
    if (/^["']/.test(bare))
        return mendValue(bare);
    return /^[*@`%]|[{}]/.test(bare) ? inQuotes(bare) + item.slice(bare.length) : item;
});
function mendValue(value) {
    // In double quotes a backslash starts an escape, which a Windows path does not mean.
    if (/^"[^"]*\\[^"]*"$/.test(value))
        return inQuotes(value.slice(1, -1));
    if (/^'.*\w'\w.*'$/.test(value))
        return inQuotes(value.slice(1, -1));
    if (/^["'|>]/.test(value))
        return value;
    // A comma at the end means that the brackets go over several lines.
    if (/^(\[.*\]|\{.*:\s.*\}|.*,)$/.test(value))
        return mendItems(value);
    if (/^\{(?!(name|tag|version|previous)\})\w+\}$/.test(value))
        return value;
    return /^[*@`%{]|^\[.*\].|:\s/.test(value) ? inQuotes(value) : value;
}
/** For the usual slips, a remedy that shows the corrected line. */
function slipRemedy(line) {
    if (line.length > LONGEST_LINE)
        return undefined;
    if (/^\s*```/.test(line))
        return 'Remove this Markdown fence.';
    if (/^(<{7}|={7}|>{7})(\s|$)/.test(line))
        return 'Resolve this merge conflict.';
    if (/^\s*\u00a0|[:-]\u00a0/.test(line)) {
        return `This line has a no-break space; write the line as: ${line.replaceAll('\u00a0', ' ')}`;
    }
    const spaced = line.replace(/^( *[a-z][a-z-]+:)(?=[^\s/])/, '$1 ');
    if (spaced !== line)
        return `Put a space after the colon; write the line as: ${spaced}`;
    const parts = /^(\s*)((?:-\s+)*(?:[\w -]+:\s+)?)(.*?)(\s+#.*|\s*)$/.exec(line);
    const [, indent = '', lead = '', value = '', comment = ''] = parts ?? [];
    const mended = `${indent.replaceAll('\t', '  ')}${lead}${mendValue(value)}${comment}`;
    if (mended === line)
        return undefined;
    const advice = indent.includes('\t') ? 'Indent with spaces, not tabs' : 'Use quotes';
    return `${advice}; write the line as: ${mended.trimEnd()}`;
}


/***/ }),

/***/ 55284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ schema),
/* harmony export */   z: () => (/* binding */ checksumName)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76531);
/* harmony import */ var _io_digests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80917);



const schema = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .fileName */ .Md, "The file's name. Default: `SHA256SUMS`, or likewise for the algorithm."),
    algorithm: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(_io_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .ALGORITHMS */ .TM, {
        'sha-1': 'sha1',
        'sha-256': 'sha256',
        'sha-384': 'sha384',
        'sha-512': 'sha512',
    }), 'sha256', 'The digest.'),
});
const checksumName = ({ name, algorithm }) => name ?? `${algorithm.toUpperCase()}SUMS`;


/***/ }),

/***/ 97628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gx: () => (/* binding */ DEFAULT_UPLOAD_BYTES),
/* harmony export */   uv: () => (/* binding */ archiveName),
/* harmony export */   wQ: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76531);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _release_file_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33730);




/** PHP's default `upload_max_filesize`, the lowest of the limits that an upload meets. */
const DEFAULT_UPLOAD_BYTES = 2 * _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
const schema = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .fileName */ .Md, "The archive's name. Default: `{name}-{version}-indefero.zip`."),
    only: _release_file_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyKey */ .C,
    'extra-extensions': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), [], 'What the server allows beyond its defaults (`idf_extra_upload_ext`).'),
    'exclusive-classes': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), ['Type'], 'The label classes of which a file may have one (`labels_download_one_max`).'),
    'max-size': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)(1), DEFAULT_UPLOAD_BYTES, 'The largest archive that the server takes, in bytes.'),
});
const archiveName = (options, { name, version }) => options.name ?? `${name.replace(/[/\\]/g, '-')}-${version}-indefero.zip`;


/***/ }),

/***/ 26155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS)
});

// EXTERNAL MODULE: ./src/formats/checksums/schema.ts
var schema = __webpack_require__(55284);
;// CONCATENATED MODULE: ./src/formats/checksums/index.ts

const checksums = {
    key: 'checksums',
    description: 'A checksum file over every other asset, feeds aside.',
    schema: schema/* schema */.w,
    assetNames: (options) => [(0,schema/* checksumName */.z)(options)],
    algorithms: ({ algorithm }) => [algorithm],
    writer: () => __webpack_require__.e(/* import() */ 1124).then(__webpack_require__.bind(__webpack_require__, 51124)),
    reader: () => __webpack_require__.e(/* import() */ 5562).then(__webpack_require__.bind(__webpack_require__, 65562)),
};

// EXTERNAL MODULE: ./src/formats/indefero/schema.ts
var indefero_schema = __webpack_require__(97628);
;// CONCATENATED MODULE: ./src/formats/indefero/index.ts

const indefero = {
    key: 'indefero',
    description: 'An InDefero upload archive: the files with a manifest.xml.',
    schema: indefero_schema/* schema */.wQ,
    assetNames: (options, release) => [(0,indefero_schema/* archiveName */.uv)(options, release)],
    review: async (options, files) => (await __webpack_require__.e(/* import() */ 9970).then(__webpack_require__.bind(__webpack_require__, 79970))).review(options, files),
    writer: () => __webpack_require__.e(/* import() */ 2316).then(__webpack_require__.bind(__webpack_require__, 72316)),
    reader: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(9211)]).then(__webpack_require__.bind(__webpack_require__, 39211)),
};

// EXTERNAL MODULE: ./src/formats/jupidator/number.ts
var number = __webpack_require__(86060);
// EXTERNAL MODULE: ./src/formats/jupidator/schema.ts
var jupidator_schema = __webpack_require__(67718);
;// CONCATENATED MODULE: ./src/formats/jupidator/index.ts


const jupidator = {
    key: 'jupidator',
    description: 'A Jupidator updatelist, and the payloads that it names.',
    schema: jupidator_schema/* schema */.wQ,
    feeds: (options) => [{ path: options.feed, place: options.at('feed') }],
    releaseNumber: (options, { version }) => (0,number/* releaseNumber */.B)(options, version),
    openInputs: async (options, workspace) => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(131)]).then(__webpack_require__.bind(__webpack_require__, 50131))).findApplication(options, workspace),
    writer: () => Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(334), __webpack_require__.e(1240), __webpack_require__.e(2437)]).then(__webpack_require__.bind(__webpack_require__, 32437)),
    reader: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(1240), __webpack_require__.e(2569)]).then(__webpack_require__.bind(__webpack_require__, 82569)),
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: ./src/documents/fields/collections.ts
var collections = __webpack_require__(77999);
// EXTERNAL MODULE: ./src/documents/fields/field.ts
var field = __webpack_require__(72014);
// EXTERNAL MODULE: ./src/documents/fields/scalars.ts
var scalars = __webpack_require__(76531);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/file-entry.ts
var file_entry = __webpack_require__(33730);
;// CONCATENATED MODULE: ./src/formats/minecraft/schema.ts






const folderName = (0,field/* refine */.YP)(scalars/* text */.Qq, (value, place) => {
    const fault = (0,layout/* nameFault */.IY)(value);
    if (fault === undefined)
        return value;
    const message = `${(0,wording/* quote */.hD)(value)} cannot name a folder of the repository: it ${fault}.`;
    throw (0,field/* badValue */.tm)(place, message, 'Use letters, digits, dots, dashes and underscores.');
});
const oneOrMore = (item) => (0,field/* refine */.YP)((0,collections/* list */.p_)(item), (items, place) => {
    if (items.length > 0)
        return items;
    throw (0,field/* badValue */.tm)(place, 'This list is empty.', 'Give it at least one item.');
});
const keys = (0,collections/* section */.uW)({
    feed: (0,collections/* preset */.IS)(scalars/* innerPathField */.eW, 'repo', "The repository's root folder."),
    'game-versions': (0,collections/* required */.mw)(oneOrMore(folderName), 'The Minecraft versions that the package is for, read as typed. Each has its own index and tree.'),
    id: (0,collections/* optional */.lq)(folderName, "The package's ID. Default: `name`."),
    description: (0,collections/* required */.mw)(scalars/* text */.Qq, 'What the package contains or does, in up to 2,048 characters.'),
    maintainers: (0,collections/* required */.mw)(oneOrMore(scalars/* text */.Qq), 'Who maintains the package.'),
    developers: (0,collections/* optional */.lq)(oneOrMore(scalars/* text */.Qq), 'Who wrote its files. Default: the maintainers.'),
    license: (0,collections/* required */.mw)(oneOrMore(scalars/* text */.Qq), 'The name, URL or text of the license, or a list of these with at most one URL.'),
    dependencies: (0,collections/* preset */.IS)((0,collections/* list */.p_)(folderName), [], 'The IDs of the packages that this one needs.'),
    'install-to': (0,collections/* optional */.lq)(scalars/* innerPathField */.eW, "The folder, below the game's, that the source is unpacked into. Both scripts are generated from it. Default: `mods/ID`."),
    'inject-into': (0,collections/* optional */.lq)(scalars/* innerPathField */.eW, 'An archive, such as `bin/minecraft.jar`, that the source is injected into. Only the install script is generated, since no function undoes that.'),
    install: (0,collections/* optional */.lq)(scalars/* localPath */.$S, 'Your own Lua install script, in place of the generated one.'),
    uninstall: (0,collections/* optional */.lq)(scalars/* localPath */.$S, 'Your own Lua uninstall script, in place of the generated one.'),
    only: file_entry/* onlyKey */.C,
});
const schema_schema = (0,field/* refine */.YP)(keys, (options) => {
    const has = (key) => options[key] !== undefined;
    const clash = (key, others) => (0,field/* badValue */.tm)(options.at(key), `${key} does not go with ${others}.`, 'Keep one way to install.');
    if (has('inject-into') && has('install-to'))
        throw clash('inject-into', 'install-to');
    if (has('inject-into') && has('install'))
        throw clash('inject-into', 'install');
    if (has('install-to') && has('install') && has('uninstall')) {
        throw clash('install-to', 'your own install and uninstall');
    }
    if (options['inject-into'] === '.') {
        const remedy = 'Name an archive, such as bin/minecraft.jar.';
        throw (0,field/* badValue */.tm)(options.at('inject-into'), "This is the game's folder.", remedy);
    }
    return options;
});

;// CONCATENATED MODULE: ./src/formats/minecraft/index.ts



const minecraft = {
    key: 'minecraft',
    description: 'A Minecraft package repository (draft 0.2d): an index and a tree for each game version.',
    schema: schema_schema,
    feeds: (options) => options['game-versions'].map((version, i) => {
        const root = external_node_path_.posix.join(options.feed, version);
        return { path: `${root}/${layout/* INDEX */.hx}`, root, place: options.at('game-versions', i) };
    }),
    algorithms: () => ['sha256'],
    openInputs: async (options, workspace) => (await Promise.all(/* import() */[__webpack_require__.e(2548), __webpack_require__.e(3242), __webpack_require__.e(3648)]).then(__webpack_require__.bind(__webpack_require__, 13648))).openOwnScripts(options, workspace),
    review: async (options, _files, workspace) => (await Promise.all(/* import() */[__webpack_require__.e(2548), __webpack_require__.e(3242), __webpack_require__.e(7240)]).then(__webpack_require__.bind(__webpack_require__, 57240))).review(options, workspace),
    writer: () => Promise.all(/* import() */[__webpack_require__.e(2548), __webpack_require__.e(663), __webpack_require__.e(3242), __webpack_require__.e(6190), __webpack_require__.e(5726)]).then(__webpack_require__.bind(__webpack_require__, 45726)),
    reader: () => Promise.all(/* import() */[__webpack_require__.e(2548), __webpack_require__.e(663), __webpack_require__.e(3242), __webpack_require__.e(6190), __webpack_require__.e(4686)]).then(__webpack_require__.bind(__webpack_require__, 44686)),
};

// EXTERNAL MODULE: ./src/formats/sugar/schema.ts
var sugar_schema = __webpack_require__(44710);
;// CONCATENATED MODULE: ./src/formats/sugar/index.ts

const sugar = {
    key: 'sugar',
    description: 'A list of Sugar bundles: object bundles (.xo) and Journal entry bundles (.xoj).',
    schema: sugar_schema/* schema */.wQ,
    assetNames: ({ bundles }, release) => bundles.map((it) => (0,sugar_schema/* bundleName */.u1)(it, release)),
    openInputs: async (options, workspace) => (await Promise.all(/* import() */[__webpack_require__.e(2676), __webpack_require__.e(9864)]).then(__webpack_require__.bind(__webpack_require__, 29864))).openInputs(options, workspace),
    review: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(2676), __webpack_require__.e(3946)]).then(__webpack_require__.bind(__webpack_require__, 33946))).review(options),
    writer: () => Promise.all(/* import() */[__webpack_require__.e(2676), __webpack_require__.e(2730)]).then(__webpack_require__.bind(__webpack_require__, 32730)),
    reader: () => Promise.all(/* import() */[__webpack_require__.e(2676), __webpack_require__.e(7116)]).then(__webpack_require__.bind(__webpack_require__, 97116)),
};

// EXTERNAL MODULE: ./src/formats/tuleap/schema.ts
var tuleap_schema = __webpack_require__(59121);
// EXTERNAL MODULE: ./src/formats/tuleap/terms.ts
var terms = __webpack_require__(9339);
;// CONCATENATED MODULE: ./src/formats/tuleap/index.ts


const tuleap = {
    key: 'tuleap',
    description: "An import archive or folder for Tuleap's File Release System.",
    schema: tuleap_schema/* schema */.w,
    feeds: (options) => options.feed === undefined
        ? []
        : [{ path: `${options.feed}/${terms/* PROJECT_XML */.a8}`, root: options.feed, place: options.at('feed') }],
    assetNames: (options, release) => options.feed === undefined ? [(0,tuleap_schema/* archiveName */.u)(options, release)] : [],
    algorithms: () => ['md5'],
    review: async (options, files) => (await Promise.all(/* import() */[__webpack_require__.e(7141), __webpack_require__.e(4118)]).then(__webpack_require__.bind(__webpack_require__, 14118))).review(options, files),
    writer: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(7141), __webpack_require__.e(7382)]).then(__webpack_require__.bind(__webpack_require__, 37382)),
    reader: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(7141), __webpack_require__.e(9194)]).then(__webpack_require__.bind(__webpack_require__, 99194)),
};

;// CONCATENATED MODULE: ./src/formats/index.ts






/** In the order in which they build. Jupidator names its payloads around the others' assets, and checksums cover them all. */
const FORMATS = [
    indefero,
    tuleap,
    sugar,
    minecraft,
    jupidator,
    checksums,
];


/***/ }),

/***/ 7207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T5: () => (/* binding */ WRITABLE),
/* harmony export */   Vd: () => (/* binding */ compressionOfName),
/* harmony export */   _7: () => (/* binding */ COMPRESSIONS),
/* harmony export */   f1: () => (/* binding */ mayHoldSeveral),
/* harmony export */   fI: () => (/* binding */ isUncompressed),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   tc: () => (/* binding */ isArchive)
/* harmony export */ });
/** What Waybill can pack itself. */
const WRITABLE = ['none', 'gz', 'gzip', 'zip', 'tar', 'tar.gz', 'tgz', 'tar.gzip'];
/** Every value of `compress` that the client knows. */
const COMPRESSIONS = [
    ...WRITABLE,
    ...['bz', 'bz2', 'bzip2', 'tbz', 'tbz2', 'tar.bz', 'tar.bz2', 'tar.bzip2'],
];
const isUncompressed = (compress) => /^(none)?$/i.test(compress);
/** With two files or more, such a payload is merged into destdir, and its name only locates it. */
const isArchive = (compress) => /^(zip$|t)/i.test(compress);
/** What the client adds to the name in the URL: the value as it is written, but for zip. */
function extensionOf(compress) {
    if (isUncompressed(compress))
        return '';
    return compress.toLowerCase() === 'zip' ? '.zip' : `.${compress}`;
}
/** The compression that a file's name ends in, the longest first. */
function compressionOfName(name) {
    return COMPRESSIONS.filter((it) => it !== 'none' && name.toLowerCase().endsWith(`.${it}`)).sort((a, b) => b.length - a.length)[0];
}
/** A name with an extension is taken for one file in an archive's wrapping. */
const mayHoldSeveral = ({ name = '', compress = '', }) => isArchive(compress) && !/\.[a-z]/i.test(name);


/***/ }),

/***/ 86060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ releaseNumber)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _release_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21033);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67718);



const STEP = 1000;
/** A prerelease gets one less than its final version, so that its users are offered the final. */
function releaseNumber(options, version) {
    if (options.release !== undefined)
        return options.release;
    const [major = NaN, minor = 0, patch = 0] = (0,_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .versionNumbers */ .ni)(version);
    const number = (major * STEP + minor) * STEP + patch - Number((0,_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrerelease */ .V1)(version));
    if (minor < STEP && patch < STEP && number > 0 && number <= _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_RELEASE */ .vB)
        return number;
    throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`The version ${version} gives no Jupidator release number: that takes a major up to 2147, a minor and a patch up to 999, and more than 0.`, 'Set release to a number above all that the list has.', options.at());
}


/***/ }),

/***/ 67718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ ACTION_NAMES),
/* harmony export */   n2: () => (/* binding */ APPHOME),
/* harmony export */   vB: () => (/* binding */ HIGHEST_RELEASE),
/* harmony export */   wQ: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72014);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76531);
/* harmony import */ var _io_digests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80917);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67336);
/* harmony import */ var _release_platforms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38557);
/* harmony import */ var _compression_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7207);







/** The client reads a release number as a Java int. */
const HIGHEST_RELEASE = 2 ** 31 - 1;
const APPHOME = '${APPHOME}';
const ACTION_NAMES = ['rm', 'chmod', 'chown', 'exec', 'kill', 'wait'];
/** The client takes a relative path from its working folder, which nobody means. */
const installedPath = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .localPath */ .$S, (value) => {
    const path = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .forwardSlashes */ .R$)(value);
    if (/^(\$\{|\/|[a-z]:\/)/i.test(path))
        return path;
    return path === '.' ? APPHOME : `${APPHOME}/${path.replace(/^\.\//, '')}`;
});
const time = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(['BEFORE', 'MID', 'AFTER']), 'When it runs, relative to the files.');
const forceinstall = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, "Apply it even where the system's package manager updates the application.");
const file = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(installedPath, 'The installed path. A relative one starts at `${APPHOME}`.');
const recursive = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, 'Apply it to all that is in a folder.');
const command = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae), (words, place) => {
    const [program = ''] = words;
    if (words.length > 1 || !/\s(-\w|\$\{)/.test(program))
        return words;
    const message = 'The client would take all of this for the name of the program.';
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, message, `Write a list: ${JSON.stringify(program.trim().split(/\s+/))}`);
});
const launch = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(command, 'The program and arguments that start the application after an update.');
const tag = (0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(/^\S+$/, 'one word');
const platformKeys = {
    os: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_release_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .osField */ .jR, 'Only on this system.'),
    arch: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_release_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .archField */ .Fp, 'Only on this processor. Needs `os`.'),
    architect: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(tag, 'Only on machines that have this architect tag, in place of `os` and `arch`.'),
};
function checkNarrowing(value) {
    if (value.arch !== undefined && value.arch !== 'universal' && value.os === undefined) {
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(value.at('arch'), 'Java names a processor differently on each system.', 'Add os.');
    }
    if (value.architect !== undefined && value.os !== undefined) {
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(value.at('architect'), 'architect and os both say where this applies.', 'Keep one.');
    }
    return value;
}
const install = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    from: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .localPath */ .$S, 'A folder, file or glob of the built application.'),
    optional: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Whether `from` may match nothing.'),
    to: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(installedPath, APPHOME, 'The folder to install into. A relative one starts at `${APPHOME}`.'),
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .fileName */ .Md, "The installed name of a single file. Default: the file's."),
    exclude: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq), [], 'Globs, relative to `from`, to leave out.'),
    executable: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq), [], "Globs, relative to `from`, that get a `chmod`, beside the files' own modes."),
    prune: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Remove files that `to` once had and the build no longer has.'),
    compress: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_compression_js__WEBPACK_IMPORTED_MODULE_6__/* .COMPRESSIONS */ ._7), 'How each payload is packed. Default: none; with `archive`, zip. The bzip2 kinds imply `packed`.'),
    archive: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Ship all the files as one whole archive.'),
    packed: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'The files are already packed. They are listed as they are, and the client unpacks them.'),
    ifexists: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, 'Update only files that are already installed.'),
    forceinstall,
    ...platformKeys,
}, 'from');
const action = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    rm: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({ file, forceinstall }, 'file'), 'Remove a file, or a folder with all in it.'),
    chmod: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({ file, attr: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The mode, as for chmod.'), recursive, forceinstall }), 'Change a mode.'),
    chown: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({ file, attr: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The owner, as for chown.'), recursive, forceinstall }), 'Change an owner.'),
    exec: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
        executable: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The program.'),
        arguments: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae), [], 'Its arguments.'),
        input: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, 'Its standard input.'),
        time,
        forceinstall,
    }, 'executable'), 'Run a program.'),
    kill: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
        process: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, "A regular expression for the process's name."),
        signal: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The signal. Default: TERM.'),
        forceinstall,
    }, 'process'), 'Stop a process.'),
    wait: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
        msecs: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(0, HIGHEST_RELEASE), 'Milliseconds. Default: 1000.'),
        time,
        forceinstall,
    }, 'msecs'), 'Pause.'),
    version: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'Only in this version. Default: in every release.'),
    ...platformKeys,
});
const oneAction = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(action, (value) => {
    if (ACTION_NAMES.filter((name) => value[name]).length === 1)
        return checkNarrowing(value);
    const remedy = `Give each item exactly one of ${ACTION_NAMES.join(', ')}.`;
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(value.at(), 'This item is not one action.', remedy);
});
const architect = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    tag: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(tag, "The architect's tag. Default: made from `os` and `arch`."),
    os: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, "A system as in `files`, or the start of Java's `os.name`."),
    arch: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, '', "A processor as in `files`, or the start of Java's `os.arch`. Default: any."),
    launch,
});
const schema = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    feed: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .innerPathField */ .eW, 'update.xml', 'The path of the updatelist.'),
    clients: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(['0.8.0', '0.8.9', '0.9'], {
        '0.7.1': '0.8.0',
        '0.8': '0.8.0',
        '0.8.9.8': '0.8.9',
        '0.9.0': '0.9',
        '0.9.0.2': '0.9',
    })), "The client versions that are installed out there. Default: the list's own dialect, or the DTD's for a new list."),
    install: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)((0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(install, checkNarrowing)), [], 'The built application.'),
    actions: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(oneAction), [], 'What else an update does.'),
    launch,
    architects: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(architect), [], 'Platforms with a launcher or a tag of their own.'),
    incremental: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, true, 'With false, every version lists every file, and prereleases and backports are listed too.'),
    release: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(1, HIGHEST_RELEASE), 'The release number. Default: major × 1,000,000 + minor × 1,000 + patch.'),
    description: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, "The version's description, as HTML. Default: the notes."),
    digests: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_io_digests_js__WEBPACK_IMPORTED_MODULE_3__/* .ALGORITHMS */ .TM, { sha2: 'sha256' })), "The digests of each payload. Default: the list's own, or sha256."),
    gui: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, 'Show a window while the update is installed.'),
    application: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'For a new list, the name of the application. Default: `name`.'),
    baseurl: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ, "For a new list, a URL that the destination's assets lie under. Default: the nearest."),
    icon: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'For a new list, the path of an icon below `baseurl`.'),
    jupidator: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(0, HIGHEST_RELEASE), "For a new list, the least release of the client. An older client turns to its author's server, so it is best left out."),
});


/***/ }),

/***/ 44710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dD: () => (/* binding */ isJournalName),
/* harmony export */   u1: () => (/* binding */ bundleName),
/* harmony export */   wQ: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72014);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76531);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);




const isJournalName = (name) => /\.xoj$/i.test(name ?? '');
const bundleNameField = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .fileName */ .Md, (name, place) => {
    if (/.\.xoj?$/i.test(name))
        return name;
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} is no name for a bundle.`, 'End it with .xo or .xoj.');
});
const fields = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .mapOf */ .A7)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae);
const keys = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(bundleNameField, "The bundle's name: `.xo` for an object bundle, `.xoj` for a Journal entry bundle. Default: `{name}-{version}.xo`."),
    folder: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .localPath */ .$S, "The folder that the fields' paths start from. With `bundle`, all of it is packed. Default: the config's."),
    entries: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(fields), 'Separate Journal entries, each a map of METADATA fields with at least `entry`. Default: one for each of `files`.'),
    bundle: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(fields, 'The METADATA fields of one composite object, in place of `entries`.'),
});
const bundle = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(keys, (it) => {
    if (it.entries && it.bundle) {
        const message = 'A bundle is either separate entries or one composite object.';
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(it.at('bundle'), message, 'Keep entries or bundle.');
    }
    if (it.entries?.length === 0) {
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(it.at('entries'), 'There is no entry.', 'Add one, such as { entry: a.txt }.');
    }
    if (it.folder !== undefined && !it.entries && !it.bundle) {
        const remedy = 'Add bundle: { entry: index.html }, or entries.';
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(it.at('folder'), 'Nothing says what to make of this folder.', remedy);
    }
    if (isJournalName(it.name) && (it.bundle ?? it.entries?.[1])) {
        const place = it.bundle ? it.at('bundle') : it.at('entries', 1);
        const remedy = 'Give it one item under entries, or end its name with .xo.';
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, 'A .xoj holds one entry with one file.', remedy);
    }
    return it;
});
const bundleList = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(bundle);
const schema = {
    get schema() {
        return bundleList.schema;
    },
    read(node, scope) {
        const place = scope.source.place(node.start);
        const given = bundleList.read(node, scope);
        // With no value, the key stands for one bundle with its defaults.
        const bundles = given.length > 0 ? given : [bundle.read(node, scope)];
        const names = new Set();
        (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .readAll */ .yw)(bundles, (it) => {
            if (names.has(it.name?.toLowerCase())) {
                throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(it.at('name'), 'Another bundle has this name.', 'Give each its own name.');
            }
            names.add(it.name?.toLowerCase());
        });
        return { bundles, at: () => place };
    },
};
const bundleName = (bundle, { name, version }) => bundle.name ?? `${name.replace(/[/\\]/g, '-')}-${version}.xo`;


/***/ }),

/***/ 66329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ar: () => (/* binding */ isDateTime),
/* harmony export */   SH: () => (/* binding */ completeDate),
/* harmony export */   XF: () => (/* binding */ hasZone),
/* harmony export */   fU: () => (/* binding */ formatTime)
/* harmony export */ });
const DAY = String.raw `(?!0000)(\d{4}-\d\d-\d\d)`;
const CLOCK = String.raw `(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00)`;
const ZONE = String.raw `(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;
const DATE_TIME = new RegExp(`^${DAY}T${CLOCK}${ZONE}?$`);
/** Whether text is an xsd:dateTime, which is narrower than ISO 8601. */
function isDateTime(text) {
    const day = DATE_TIME.exec(text)?.[1];
    if (day === undefined)
        return false;
    // JavaScript turns 30 February into a day in March.
    const date = new Date(day);
    return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day);
}
const hasZone = (dateTime) => /(Z|[+-]\d\d:\d\d)$/.test(dateTime);
const formatTime = (time) => time.toISOString().replace(/\.\d+Z$/, 'Z');
const LOOSE = /^([\d-]{10})(?:[T ](\d\d:\d\d)(:[\d.]+)?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?$/i;
/** A date as people type it, as an xsd:dateTime. With no time it is midnight, and with no zone UTC. */
function completeDate(typed) {
    const [, day = '', clock = '00:00', seconds = ':00', hours, minutes = '00'] = LOOSE.exec(typed.trim()) ?? [];
    const whole = `${day}T${clock}${seconds}${hours ? `${hours}:${minutes}` : 'Z'}`;
    return isDateTime(whole) ? whole : undefined;
}


/***/ }),

/***/ 59121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ archiveName),
/* harmony export */   w: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72014);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76531);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _release_file_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33730);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66329);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9339);







const shortName = (0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .SHORT_NAME */ .FK, 'letters, digits, _ and - only');
const groups = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(shortName), (names, place) => {
    if (names.length > 0)
        return names;
    const message = 'This names no group, which crashes the import.';
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, message, 'Name one, such as project_members or nobody.');
});
const date = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, (value, place) => {
    const complete = (0,_dates_js__WEBPACK_IMPORTED_MODULE_5__/* .completeDate */ .SH)(value);
    if (complete !== undefined)
        return complete;
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)} is no date.`, 'Write it as 2026-01-31T14:55:00Z.');
});
const folder = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .innerPathField */ .eW, (path, place) => {
    if (path !== '.' && path.split('/').at(-1) !== _terms_js__WEBPACK_IMPORTED_MODULE_6__/* .PROJECT_XML */ .a8)
        return path;
    const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(path)} cannot be the import folder.`;
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, message, `Name a folder of its own, which is to hold ${_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .PROJECT_XML */ .a8}.`);
});
const user = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    username: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The login.'),
    email: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'An account with this login and address needs no mapping.'),
    realname: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The full name.'),
    id: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(0), 'The number in users.xml. Default: the next free one from 101.'),
    ldapid: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The name in the LDAP directory.'),
    format: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .USER_FORMATS */ .vz), 'username', 'How project.xml refers to the user.'),
}, 'username'), (value) => {
    const key = value.format === 'ldap' ? 'ldapid' : value.format;
    const reference = value[key];
    if (reference !== undefined)
        return { ...value, reference: String(reference) };
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(value.at('format'), `This format needs the user's ${key}.`, `Add ${key}.`);
});
const project = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    'unix-name': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(shortName, 'The short name. Default: made from `{name}`.'),
    'full-name': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The name that is shown. Default: `{name}`.'),
    description: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, 'One line about the project. Default: `{name}`.'),
    'long-description': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, 'A longer text about the project.'),
    access: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .ACCESS_LEVELS */ .FF), 'Who can see the project. Default: `private`.'),
}, 'unix-name');
const packageKeys = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, "The package's name. Default: `{name}`."),
    id: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(0), 'Its number within the archive.'),
    rank: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(-(2 ** 31)), 'Its position. The importer stores 0 regardless.'),
    hidden: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, 'Whether the package is hidden.'),
    'read-access': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(groups, "Who may read the package. Default: the format's."),
}, 'name');
const release = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, "The release's name. Default: `{version}`."),
    id: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(0), 'Its number within the archive.'),
    time: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(date, "Its date, in UTC unless a zone is given. Default: the release's time."),
    preformatted: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, 'Whether notes and changes keep their layout. Default: true, which the importer stores regardless.'),
    'artifact-id': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The tracker artifact, in the same project.xml, to link to.'),
    notes: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, "The release notes. Default: this version's part of `notes`."),
    changes: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, 'The change log. Default: empty.'),
    user: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(user, "Who made the release. Default: the format's."),
    'read-access': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(groups, "Who may read the release. Default: the format's."),
}, 'name');
const file = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    file: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'The `id` of an entry of `files`, or the name of one file.'),
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .fileName */ .Md, "The file's name in Tuleap. Default: its own."),
    arch: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, "A processor by the server's name for it. Default: derived from `arch`."),
    filetype: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_TYPES */ .$Z), 'Default: derived from `kind` and the extension.'),
    description: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, "Default: the file's `description`, or else its `summary`."),
    md5sum: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(/^([\da-f]{32}|none)$/i, '32 hexadecimal digits, or none'), 'The digest that the file must have, or `none` to write none. Default: measured.'),
    'release-time': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(date, "When the file was released. Default: the release's date."),
    'post-date': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(date, "When the file was posted. Default: the release's date."),
    user: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(user, "Who posted the file. Default: the release's user."),
});
const link = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    url: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'Where the link leads.'),
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'Its text.'),
    'release-time': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(date, "Its date. Default: the release's."),
    user: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(user, "Who posted it. Default: the release's user."),
}, 'url');
const keys = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .fileName */ .Md, "The archive's name. Default: `{name}-{version}-tuleap.zip`."),
    feed: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(folder, 'An import folder that gains each release, in place of the archive.'),
    only: _release_file_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyKey */ .C,
    'existing-project': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Leaves `<services>` out, so that importing into a project switches none of its services off.'),
    user: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(user, "Who made the release: a login, or keys. Default: Tuleap's user `None`."),
    'read-access': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(groups, ['project_members'], 'The user group that may read the package and the release. Of several, only the first counts.'),
    project: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(project, 'The project that the import creates: its short name, or keys.'),
    package: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(packageKeys, 'The package: its name, or keys. Default: `{name}`.'),
    release: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(release, 'The release: its name, or keys. Default: `{version}`.'),
    files: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(file), [], 'Values for single files. Of two that apply, the later wins.'),
    links: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(link), [], 'Links to list with the files: URLs, or keys.'),
    'extra-architectures': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq), [], 'Processors that the server or project has added.'),
    'extra-groups': (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq), [], 'User groups that the project on the server already has.'),
});
const schema = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(keys, (options) => {
    if (options.feed === undefined || options.name === undefined)
        return options;
    const message = 'With feed there is no archive to name.';
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(options.at('name'), message, 'Remove name or feed.');
});
const archiveName = (options, { name, version }) => options.name ?? `${name.replace(/[/\\]/g, '-')}-${version}-tuleap.zip`;


/***/ }),

/***/ 9339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ FILE_TYPES),
/* harmony export */   FF: () => (/* binding */ ACCESS_LEVELS),
/* harmony export */   FK: () => (/* binding */ SHORT_NAME),
/* harmony export */   Mb: () => (/* binding */ BUILT_IN_GROUPS),
/* harmony export */   Qh: () => (/* binding */ archOf),
/* harmony export */   RU: () => (/* binding */ USERS_XML),
/* harmony export */   UY: () => (/* binding */ fileTypeOf),
/* harmony export */   Xe: () => (/* binding */ ARCHITECTURES),
/* harmony export */   a8: () => (/* binding */ PROJECT_XML),
/* harmony export */   gi: () => (/* binding */ termFor),
/* harmony export */   oQ: () => (/* binding */ NOBODY),
/* harmony export */   vz: () => (/* binding */ USER_FORMATS)
/* harmony export */ });
const PROJECT_XML = 'project.xml';
const USERS_XML = 'users.xml';
/** The one login that the importer knows without an entry in users.xml. */
const NOBODY = 'None';
const ACCESS_LEVELS = ['public', 'private', 'unrestricted', 'private-wo-restr'];
const USER_FORMATS = ['username', 'ldap', 'id'];
/** The schema's pattern for the short name of a project and the name of a group. */
const SHORT_NAME = /^[\w-]+$/;
const BUILT_IN_GROUPS = [
    'all_users',
    'registered_users',
    'authenticated_users',
    'project_members',
    'project_admins',
    'nobody',
];
/** What a fresh server has. The i386, PPC and others of the manual left the installer in 2019. */
const ARCHITECTURES = ['x86_64', 'ARMv7', 'ARMv8', 'RISC-V', 'Any', 'Other'];
const FILE_TYPES = [
    'Binary .rpm',
    'Binary .deb',
    'Binary .zip',
    'Binary .bz2',
    'Binary .gz',
    'Binary .tar.gz, .tgz',
    'Binary .jar',
    'Binary installer',
    'Other Binary File',
    'Source .rpm',
    'Source .zip',
    'Source .bz2',
    'Source .gz',
    'Source .tar.gz, .tgz',
    'Other Source File',
    '.Documentation (any format)',
    'text',
    'html',
    'pdf',
    'Other',
];
/** The server's spelling of a term. Its database compares them blind to case. */
const termFor = (typed, terms) => terms.find((it) => it.toLowerCase() === typed.toLowerCase());
const BY_PROCESSOR = {
    x86_64: 'x86_64',
    armv7: 'ARMv7',
    arm64: 'ARMv8',
    riscv64: 'RISC-V',
    universal: 'Any',
};
const archOf = ({ arch }) => arch === undefined ? 'Any' : (BY_PROCESSOR[arch] ?? 'Other');
/** The first that matches counts. */
const BY_EXTENSION = [
    [/\.rpm$/i, 'Binary .rpm', 'Source .rpm'],
    [/\.deb$/i, 'Binary .deb'],
    [/\.zip$/i, 'Binary .zip', 'Source .zip'],
    [/\.(bz2|tbz2?)$/i, 'Binary .bz2', 'Source .bz2'],
    [/\.(tar\.gz|tgz)$/i, 'Binary .tar.gz, .tgz', 'Source .tar.gz, .tgz'],
    [/\.gz$/i, 'Binary .gz', 'Source .gz'],
    [/\.jar$/i, 'Binary .jar'],
];
const DOCUMENTS = [
    [/\.(txt|md|rst)$/i, 'text'],
    [/\.html?$/i, 'html'],
    [/\.pdf$/i, 'pdf'],
];
function fileTypeOf({ kind, name }) {
    if (kind === undefined)
        return 'Other';
    if (kind === 'installer')
        return 'Binary installer';
    if (kind === 'docs') {
        return DOCUMENTS.find(([pattern]) => pattern.test(name))?.[1] ?? '.Documentation (any format)';
    }
    const [, binary, source] = BY_EXTENSION.find(([pattern]) => pattern.test(name)) ?? [];
    return kind === 'source' ? (source ?? 'Other Source File') : (binary ?? 'Other Binary File');
}


/***/ }),

/***/ 33730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ onlyKey),
/* harmony export */   n: () => (/* binding */ fileEntry)
/* harmony export */ });
/* harmony import */ var _documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77999);
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72014);
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76531);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32038);
/* harmony import */ var _platforms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38557);





/** Other tools' habits would match nothing, and show only on the tag. */
const filePath = (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .refine */ .YP)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .localPath */ .$S, (path, place) => {
    const [shellForm] = /\$\{(name|tag|version|previous)\}/.exec(path) ?? [];
    if (shellForm)
        throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, `${shellForm} is no placeholder.`, `Write ${shellForm.slice(1)}.`);
    if (!/^!(?!\()/.test(path))
        return path;
    throw (0,_documents_fields_field_js__WEBPACK_IMPORTED_MODULE_1__/* .badValue */ .tm)(place, 'A leading ! leaves nothing out.', 'Give the entry that matches those files the key exclude.');
});
const fileEntry = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    path: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(filePath, 'A path or glob, relative to the config.'),
    exclude: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .localPath */ .$S), [], 'Globs to leave out: of a name, or of a path from the config.'),
    optional: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, false, 'Whether the path may match nothing.'),
    id: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'A name for this entry, for `only`.'),
    name: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .fileName */ .Md, "The asset's name. Default: the file's."),
    summary: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, 'One line about the file. Default: derived from kind, os and arch.'),
    description: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .anyText */ .Ae, 'A longer text about the file.'),
    kind: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW), 'What the file is. Default: by its extension.'),
    os: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .osField */ .jR, 'The system that the file is for. Common synonyms work, in any case.'),
    arch: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .archField */ .Fp, 'The processor that the file is for. Likewise.'),
    replaces: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .textIfPrevious */ .EX, 'The download that this one supersedes. Left out if it names `{previous}` and there is none.'),
    labels: (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .preset */ .IS)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq), [], 'InDefero labels, added to the derived ones.'),
}, 'path');
/** The `only` key of formats and destinations. */
const onlyKey = (0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)((0,_documents_fields_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq), 'The `id`s of the files to take. Default: all.');


/***/ }),

/***/ 32038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ deriveSummary),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   f$: () => (/* binding */ kindOfName)
/* harmony export */ });
/* harmony import */ var _platforms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38557);

const KINDS = ['source', 'archive', 'installer', 'package', 'executable', 'docs'];
/** The first that matches counts. */
const BY_NAME = [
    [/\.src\.rpm$|[-_.](src|sources?|orig)\.(zip|jar|tgz|tar(\.\w+)?)$/i, 'source'],
    [/-javadoc\.jar$|\.(pdf|html?|txt|md|rst|rtf|docx?|odt|epub|chm|ps)$/i, 'docs'],
    [/\.(msi|msix|dmg|pkg|run)$|(setup|install).*\.(exe|jar|sh)$/i, 'installer'],
    [/\.(deb|rpm|apk|snap|flatpak|whl|gem|nupkg|crate|vsix|war|xo|xoj|pkg\.tar\.\w+)$/i, 'package'],
    [/\.(exe|jar|appimage|sh|bat|cmd|bin)$/i, 'executable'],
    [/\.(zip|7z|rar|tar|tgz|tbz2?|txz|gz|bz2|xz|zst|lz)$/i, 'archive'],
];
const kindOfName = (name) => BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
const NOUNS = {
    source: 'Source code',
    archive: 'Archive',
    installer: 'Installer',
    package: 'Package',
    executable: 'Executable',
    docs: 'Documentation',
};
/** "Installer for Windows (x86_64)". */
function deriveSummary(kind, platform) {
    const noun = kind ? NOUNS[kind] : 'File';
    const target = (0,_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlatform */ .d5)(platform);
    return target ? `${noun} for ${target}` : noun;
}


/***/ }),

/***/ 38557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fp: () => (/* binding */ archField),
/* harmony export */   LB: () => (/* binding */ SYSTEMS),
/* harmony export */   OD: () => (/* binding */ archNamed),
/* harmony export */   cT: () => (/* binding */ osNamed),
/* harmony export */   d5: () => (/* binding */ describePlatform),
/* harmony export */   jR: () => (/* binding */ osField),
/* harmony export */   mu: () => (/* binding */ PROCESSORS)
/* harmony export */ });
/* harmony import */ var _documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76531);

const SYSTEMS = ['windows', 'macos', 'linux', 'solaris'];
const PROCESSORS = [
    'x86',
    'x86_64',
    'armv6',
    'armv7',
    'arm64',
    'riscv64',
    'ppc',
    'ppc64',
    'ppc64le',
    's390x',
    'sparc',
    'sparc64',
    'mips',
    'mips64',
    'loong64',
    'universal',
];
const OS_NAMES = {
    windows: 'Windows',
    macos: 'macOS',
    linux: 'Linux',
    solaris: 'Solaris',
};
const OS_SYNONYMS = {
    win: 'windows',
    win32: 'windows',
    win64: 'windows',
    mac: 'macos',
    macosx: 'macos',
    'mac os': 'macos',
    'mac os x': 'macos',
    osx: 'macos',
    'os x': 'macos',
    darwin: 'macos',
    'gnu/linux': 'linux',
    sunos: 'solaris',
    illumos: 'solaris',
};
const ARCH_SYNONYMS = {
    i386: 'x86',
    i486: 'x86',
    i586: 'x86',
    i686: 'x86',
    '386': 'x86',
    ia32: 'x86',
    amd64: 'x86_64',
    x64: 'x86_64',
    'x86-64': 'x86_64',
    arm: 'armv7',
    armhf: 'armv7',
    armv7l: 'armv7',
    armel: 'armv6',
    aarch64: 'arm64',
    armv8: 'arm64',
    riscv: 'riscv64',
    'risc-v': 'riscv64',
    powerpc: 'ppc',
    ppc64el: 'ppc64le',
    sparcv9: 'sparc64',
    loongarch64: 'loong64',
    any: 'universal',
    all: 'universal',
    noarch: 'universal',
};
const osField = (0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(SYSTEMS, OS_SYNONYMS);
const archField = (0,_documents_fields_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(PROCESSORS, ARCH_SYNONYMS);
const named = (words, synonyms) => (text) => words.find((word) => word === text.toLowerCase() || word === synonyms[text.toLowerCase()]);
const osNamed = named(SYSTEMS, OS_SYNONYMS);
const archNamed = named(PROCESSORS, ARCH_SYNONYMS);
/** "Windows (x86_64)", or an empty string for a file that runs anywhere. */
function describePlatform({ os, arch }) {
    if (!os)
        return arch && arch !== 'universal' ? arch : '';
    return arch ? `${OS_NAMES[os]} (${arch})` : OS_NAMES[os];
}


/***/ }),

/***/ 46672:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ CONFLICT_POLICIES),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   oX: () => (/* binding */ CONFLICT_REMEDY)
/* harmony export */ });
/** In the order in which they may go public: each can name those before it. */
const ROLES = ['file', 'generated', 'checksums', 'feed'];
const CONFLICT_POLICIES = ['fail', 'replace', 'keep'];
const CONFLICT_REMEDY = 'Release a new version; or run with --on-conflict keep to stay with what is published, or --on-conflict replace to overwrite it (on-conflict is also an input and a config key).';


/***/ }),

/***/ 45291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ TULEAP_NOTES),
/* harmony export */   VE: () => (/* binding */ tuleapNameFault),
/* harmony export */   c8: () => (/* binding */ tuleapNameKey)
/* harmony export */ });
/** Notes and changes are each a MySQL TEXT column. */
const TULEAP_NOTES = { most: 65_535, unit: 'bytes' };
/** The importer and the REST API apply the same rule. */
const REFUSED_PART = /[`!"$%^,&*();=|{}<>?/]|\.\./;
const REFUSED_START = /^[@~]/;
/** Why Tuleap refuses a file name, as a phrase that follows the name. */
function tuleapNameFault(name) {
    if (name === '')
        return 'is empty';
    const part = REFUSED_PART.exec(name)?.[0];
    if (part)
        return part === '"' ? 'holds a double quote' : `holds "${part}"`;
    const start = REFUSED_START.exec(name)?.[0];
    return start && `starts with "${start}"`;
}
/** Equal for names that clash: the database's default collation is blind to case and accents. */
function tuleapNameKey(name) {
    return name
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .toLowerCase();
}


/***/ })

};
