export const id = 1852;
export const ids = [1852];
export const modules = {

/***/ 91852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lint: () => (/* binding */ lint)
});

// EXTERNAL MODULE: ./src/config/config.ts + 2 modules
var config_config = __webpack_require__(97462);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/workspace.ts
var io_workspace = __webpack_require__(22645);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
;// CONCATENATED MODULE: ./src/lint/check.ts


async function visit({ path, place, reader, holdsDocuments }, workspace, use) {
    const { readersOf, unrecognised, withManifest } = await __webpack_require__.e(/* import() */ 9567).then(__webpack_require__.bind(__webpack_require__, 9567));
    await withManifest(workspace, path, place, async (manifest) => {
        const readers = reader ? [await reader()] : await readersOf(manifest);
        if (readers.length === 0 && !holdsDocuments)
            throw unrecognised(manifest);
        for (const it of readers)
            await use(manifest, it);
    });
}
function inOrder({ place: a }, { place: b }) {
    if (!a || !b)
        return 0;
    const apart = (key) => (a[key] ?? 0) - (b[key] ?? 0);
    return (0,wording/* byCodeUnit */.X)(a.file, b.file) || apart('line') || apart('column');
}
function lintManifest(target, workspace, config, findings) {
    return visit(target, workspace, async (manifest, reader) => {
        if (manifest.kind === 'text')
            findings.add(manifest.source.warnings);
        const options = config?.formats.find(({ format }) => format.key === reader.rules.group)?.options;
        findings.add([...(await reader.lint(manifest, options))].sort(inOrder));
    });
}
function fixManifest(target, workspace, written) {
    return visit(target, workspace, async (manifest, reader) => {
        if (manifest.kind === 'zip')
            return;
        const folder = manifest.kind === 'folder' ? target.path : (0,external_node_path_.dirname)(target.path);
        for (const [name, content] of (await reader.fix?.(manifest)) ?? []) {
            await (await __webpack_require__.e(/* import() */ 5607).then(__webpack_require__.bind(__webpack_require__, 65607))).saveFile((0,external_node_path_.join)(folder, name), content);
            written.push(workspace.label((0,external_node_path_.join)(folder, name)));
        }
    });
}

// EXTERNAL MODULE: ./src/config/destinations.ts
var config_destinations = __webpack_require__(86561);
// EXTERNAL MODULE: ./src/documents/fields/field.ts
var field = __webpack_require__(72014);
// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/io/rules.ts
var rules = __webpack_require__(10399);
// EXTERNAL MODULE: ./src/release/files.ts
var files = __webpack_require__(23834);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/formats/index.ts + 7 modules
var formats = __webpack_require__(26155);
;// CONCATENATED MODULE: ./src/lint/rule-sets.ts



/** Every rule that there is. This loads all the formats' readers. */
async function allRuleSets() {
    const readers = await Promise.all(formats/* FORMATS */.h.map((format) => format.reader()));
    return [field/* configRules */.GF, rules/* fileRules */._h, ...readers.map(({ rules }) => rules)];
}

;// CONCATENATED MODULE: ./src/lint/config.ts










/** Reads a config with stand-ins for what only a tag can tell. */
function readUntagged(file, workspace, tag = 'v1.0.0') {
    const version = (0,release_version/* versionOfTag */.mx)(tag);
    const fallback = { name: (0,external_node_path_.basename)(workspace.root), tag, version, previous: version };
    const identity = { ...fallback, name: (0,config_config/* configuredName */.Y0)(file, fallback) ?? fallback.name };
    return { identity, config: (0,config_config/* readConfig */.Xg)(file, identity) };
}
/** All that a config shows with no built file, no network and no token. */
async function lintConfig(config, identity, workspace, findings) {
    const described = config.files.map((entry) => (0,files/* describeFile */.CL)(entry, (0,external_node_path_.basename)(entry.path)));
    for (const { format, options } of config.formats) {
        findings.add((await findings.attempt(() => format.review?.(options, described, workspace))) ?? []);
    }
    await findings.attempt(() => lintNotes(config, workspace, findings));
    const destinations = [];
    const located = findings.fork();
    for (const { type, options } of config.destinations) {
        // The job that publishes will know its own forge.
        const kind = ['gitlab', 'gitea'].find((it) => it === type.key) ?? 'github';
        const forge = { kind, serverUrl: 'https://forge.invalid', repository: 'owner/name' };
        await located.attempt(() => destinations.push(type.locate(options, { ...identity, workspace, forge })));
    }
    findings.add(located.all.map((finding) => ({ rule: 'config/value', ...finding })));
    if (destinations.length > 0 && !located.failed)
        findings.add((0,config_destinations/* homelessFeeds */.uc)(config, destinations));
    if (config.disabledRules.length === 0)
        return;
    const known = (await allRuleSets()).flatMap(({ group, rules }) => Object.keys(rules).map((it) => `${group}/${it}`));
    for (const { name, place } of config.disabledRules.filter((it) => !known.includes(it.name))) {
        const near = known.find((it) => it.endsWith(`/${name}`)) ?? (0,wording/* nearest */.pA)(name, known);
        const remedy = near
            ? `Did you mean ${near}?`
            : 'Use the name in brackets at the end of a finding.';
        findings.add(field/* configRules */.GF.finding('value', place, `There is no rule ${(0,wording/* quote */.hD)(name)}.`, remedy));
    }
}
/** Notes may be written by the build, so absent ones count only beside a file of a like name. */
async function lintNotes({ notes }, workspace, findings) {
    if (!notes)
        return;
    const path = workspace.resolve(notes.path);
    const file = await workspace.file(path, notes.place);
    if (file) {
        findings.add((await (0,documents_text/* readText */.yR)(workspace.label(path), file.content)).warnings);
        return;
    }
    const stem = (name) => (0,external_node_path_.parse)(name).name.toLowerCase();
    const twin = (await workspace.namesIn((0,external_node_path_.dirname)(path)))?.find((it) => stem(it) === stem(path));
    if (twin === undefined)
        return;
    const message = `${workspace.label(path)} is not a file.`;
    const finding = rules/* fileRules */._h.finding('unreadable', notes.place, message, `Did you mean ${twin}?`);
    findings.add({ ...finding, severity: 'warning' });
}

;// CONCATENATED MODULE: ./src/lint/targets.ts



async function presentFeeds(config, workspace, findings) {
    const manifests = [];
    for (const { format, feeds } of config.formats) {
        for (const { path: document, root, place } of feeds) {
            const path = workspace.resolve(root ?? document);
            const present = await findings.attempt(() => workspace.stat(path, place));
            if (present)
                manifests.push({ path, place, reader: () => format.reader() });
        }
    }
    return manifests;
}
async function findManifests(targets, { cwd, fence, findings }) {
    const workspace = new io_workspace/* Workspace */.aR(cwd, cwd, fence);
    const manifests = new Map();
    for (const target of targets) {
        await findings.attempt(async () => {
            const matches = (0,io_workspace/* isGlob */.fg)(target)
                ? await workspace.match(target)
                : [{ path: workspace.resolve(target) }];
            for (const { path } of matches) {
                const inner = (await workspace.stat(path))?.isDirectory()
                    ? await (await __webpack_require__.e(/* import() */ 9567).then(__webpack_require__.bind(__webpack_require__, 9567))).documentsIn(new io_workspace/* Workspace */.aR(path, cwd, fence))
                    : [];
                manifests.set(path, { path, holdsDocuments: inner.length > 0 });
                for (const it of inner)
                    manifests.set(it, { path: it });
            }
            if (matches.length > 0)
                return;
            const message = `This matches no file. ${await workspace.describeNeighbours(target)}`;
            findings.add(rules/* fileRules */._h.finding('unreadable', (0,io_findings/* startOf */.GH)(target), message, 'Fix the pattern.'));
        });
    }
    return [...manifests.values()];
}

;// CONCATENATED MODULE: ./src/commands/lint.ts









const lint = async (request, context) => {
    const { findings, cwd, fence } = context;
    if (request.fix && fence)
        throw (0,io_findings/* refusal */.x5)('Nothing is fixed on a pull request.', 'Run lint --fix locally.');
    const checked = [];
    const written = [];
    const checkAll = async (path, given) => {
        // One config's switches do not hold for the next.
        findings.disable([]);
        const scope = { ...request, config: path, targets: given?.map((it) => it.path) };
        const { config, feeds = [] } = (await findings.attempt(() => checkConfig(scope, context, checked))) ?? {};
        for (const target of given ?? feeds) {
            if (request.fix)
                await findings.attempt(() => fixManifest(target, new io_workspace/* Workspace */.aR(cwd, cwd), written));
            // A new workspace, since a fix may have changed files that the last one has seen.
            const workspace = new io_workspace/* Workspace */.aR(cwd, cwd, fence);
            checked.push(workspace.label(target.path));
            await findings.attempt(() => lintManifest(target, workspace, config, findings));
        }
    };
    const given = await findManifests(request.targets ?? [], context);
    const own = request.config === undefined ? undefined : (0,paths/* resolvePath */.o1)(cwd, request.config);
    const isConfig = ({ path }) => path === own || (0,load/* hasConfigName */.Ag)(path);
    const manifests = given.filter((it) => !isConfig(it));
    if (!request.targets?.length)
        await checkAll(request.config, undefined);
    for (const { path } of given.filter(isConfig))
        await checkAll(path, undefined);
    if (manifests.length > 0)
        await checkAll(request.config, manifests);
    if (request.codeQuality !== undefined)
        await writeCodeQuality(request.codeQuality, context);
    return { checked, written };
};
/** With manifests given, the config is read only for the rules that it switches off. */
async function checkConfig(request, context, checked) {
    const { findings } = context;
    const alone = !request.targets?.length;
    const { workspace, file } = await (0,load/* openConfig */.FR)(context.cwd, request.config, context.fence);
    if (!file && alone && !request.files?.length)
        throw (0,load/* noConfig */.ac)('name the manifests to check');
    if (!file)
        return {};
    if (alone)
        checked.push(file.source.file);
    const { config, identity } = readUntagged(file, workspace, request.tag);
    findings.disable(config.disabledRules.map(({ name }) => name));
    if (!alone)
        return { config };
    findings.add(file.source.warnings);
    const empty = config.files.length + config.formats.length + (request.files?.length ?? 0) === 0;
    if (empty)
        findings.add((0,config_config/* nothingToRelease */._S)(config).findings);
    await lintConfig(config, identity, workspace, findings);
    return { config, feeds: await presentFeeds(config, workspace, findings) };
}
async function writeCodeQuality(path, { cwd, findings, environment }) {
    const { codeQualityReport } = await __webpack_require__.e(/* import() */ 8751).then(__webpack_require__.bind(__webpack_require__, 98751));
    const report = environment.redact(codeQualityReport(findings.all));
    await (await __webpack_require__.e(/* import() */ 5607).then(__webpack_require__.bind(__webpack_require__, 65607))).saveFile((0,paths/* resolvePath */.o1)(cwd, path), content/* Content */.U.of(report));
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
