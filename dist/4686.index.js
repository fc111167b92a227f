export const id = 4686;
export const ids = [4686];
export const modules = {

/***/ 17611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf)
/* harmony export */ });
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52034);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69500);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3242);



/** Any document of ours shows what it is well within this. */
const HEAD_LENGTH = 64 * _io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
const FIELD = '(Maintainers|Developers|Platform ?[dD]ependency)';
const TOP_FIELD = new RegExp(String.raw `^["']?${FIELD}["']?:`, 'm');
const ANY_FIELD = new RegExp(String.raw `(^|[\s{,"'])${FIELD}["']?:`);
const INDEX_KEY = /(^|[\s{,"'])(Current ?Version|Metadata)["']?:/;
/** Other tools have a packages.yml, with a list under one lower-case key. */
const FOREIGN_INDEX = /^packages:\s*(#.*[\r\n]\s*)*[-[]/m;
/** By content, and by name where the content is too damaged to tell. */
function kindOf(name, text) {
    const head = text.slice(0, HEAD_LENGTH);
    if (name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .METADATA */ .MV || name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .BARE_METADATA */ .N7)
        return 'metadata';
    if (name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .INDEX */ .hx || name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKED_INDEX */ .Us)
        return FOREIGN_INDEX.test(head) ? undefined : 'index';
    if (/^(un)?install(\.lua)?$/.test(name))
        return /^#!.*sh\b/.test(head) ? undefined : 'script';
    if (/^\s*<[?!\w]/.test(head))
        return undefined;
    if (TOP_FIELD.test(head))
        return 'metadata';
    if (INDEX_KEY.test(head))
        return 'index';
    if (ANY_FIELD.test(head))
        return /^\s*\{\s*["']?\w[^:{]*:\s*[^\s{]/.test(head) ? 'metadata' : 'index';
    return _script_js__WEBPACK_IMPORTED_MODULE_2__/* .CALLS_THE_CLIENT */ .U.test(head) && !/\.(ya?ml|md)$/i.test(name) ? 'script' : undefined;
}


/***/ }),

/***/ 44686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fix: () => (/* binding */ fix),
  lint: () => (/* binding */ lint),
  recognises: () => (/* binding */ recognises),
  references: () => (/* binding */ references),
  rules: () => (/* reexport */ rules/* rules */.a)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/io/folder.ts
var io_folder = __webpack_require__(81490);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/documents/yaml/read.ts
var read = __webpack_require__(89962);
// EXTERNAL MODULE: ./src/documents/yaml/values.ts
var values = __webpack_require__(25788);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/workspace.ts
var workspace = __webpack_require__(22645);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/catalogue.ts
var repository_catalogue = __webpack_require__(29476);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/packed-index.ts
var packed_index = __webpack_require__(11200);
;// CONCATENATED MODULE: ./src/formats/minecraft/repository/tree.ts


const TOP = /^(|.*\/)(packages\.yml[^/]*)$/;
const IN_VERSION = /^(|.*\/)packages\/([^/]+)\/([^/]+)\/((?:[^/]+\/)?[^/]+)$/;
const FOREIGN = /(^|\/)node_modules\//;
const metadataIn = (files) => [layout/* METADATA */.MV, layout/* BARE_METADATA */.N7].find((name) => files.includes(name));
/** Every folder, at any depth, that has an index or a version's metadata where the draft puts them. */
async function findRepositories(outer) {
    const found = new Map();
    const sure = new Set();
    const at = (prefix) => {
        const repository = found.get(prefix) ?? {
            prefix,
            folder: (0,io_folder/* subfolder */.J)(outer, prefix.slice(0, -1)),
            top: [],
            packages: new Map(),
        };
        found.set(prefix, repository);
        return repository;
    };
    for (const path of (await outer.list()) ?? []) {
        if (FOREIGN.test(path))
            continue;
        const [, above, name] = TOP.exec(path) ?? [];
        if (above !== undefined && name !== undefined) {
            at(above).top.push(name);
            if (/\.yml(\.gz)?$/.test(name))
                sure.add(at(above));
            continue;
        }
        const [, prefix, id = '', version = '', file = ''] = IN_VERSION.exec(path) ?? [];
        if (prefix === undefined || /(^|\/)\./.test(`${id}/${version}/${file}`))
            continue;
        const { packages } = at(prefix);
        const versions = packages.get(id) ?? new Map();
        if (versions.get(version)?.push(file) === undefined)
            versions.set(version, [file]);
        packages.set(id, versions);
        if (metadataIn([file]))
            sure.add(at(prefix));
    }
    return [...found.values()].filter((it) => sure.has(it));
}

// EXTERNAL MODULE: ./src/formats/minecraft/rules.ts
var rules = __webpack_require__(52207);
// EXTERNAL MODULE: ./src/formats/minecraft/write/edit-index.ts + 1 modules
var edit_index = __webpack_require__(31503);
// EXTERNAL MODULE: ./src/io/rules.ts
var io_rules = __webpack_require__(10399);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/metadata.ts
var repository_metadata = __webpack_require__(54968);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/zip-start.ts
var zip_start = __webpack_require__(40115);
// EXTERNAL MODULE: ./src/formats/minecraft/lint/script.ts + 1 modules
var script = __webpack_require__(3242);
;// CONCATENATED MODULE: ./src/formats/minecraft/lint/version.ts










/** Checks the files of one version. One that cannot be read does not hide the others' faults. */
async function lintVersion(version) {
    const { folder, files, listed } = version;
    const name = metadataIn(files);
    const place = name || !listed ? (0,io_findings/* startOf */.GH)(folder.label(name ?? layout/* METADATA */.MV)) : listed.place;
    const visit = { ...version, findings: [], place };
    const metadata = (await withFile(visit, name ?? layout/* METADATA */.MV, checkMetadata)) ?? listed;
    for (const platform of platformsOf(visit, metadata)) {
        const stated = metadata?.sources.find((it) => it.platform === platform);
        await withFile(visit, (0,layout/* onPlatform */.Jf)(platform, 'source'), (_, path) => checkSource(visit, path, stated));
        const reversible = await withFile(visit, (0,layout/* onPlatform */.Jf)(platform, 'install'), checkScript);
        const uninstall = (0,layout/* onPlatform */.Jf)(platform, 'uninstall');
        if (files.includes(uninstall))
            await withFile(visit, uninstall, checkScript);
        else if (reversible)
            visit.findings.push([absent(visit, 'uninstall-missing', uninstall)]);
    }
    return visit.findings.flat();
}
function absent(visit, rule, path) {
    const near = visit.files.find((it) => it.toLowerCase().replace(/\.(lua|zip|jar)$/, '') === path);
    const remedy = near && `Rename ${near} to ${path}.`;
    return rules/* rules */.a.finding(rule, visit.place, `${visit.folder.label(path)} is missing.`, remedy);
}
async function withFile(visit, path, check) {
    if (!visit.files.includes(path)) {
        visit.findings.push([absent(visit, 'file-missing', path)]);
        return undefined;
    }
    try {
        return await check(visit, path);
    }
    catch (thrown) {
        visit.findings.push([...(0,io_findings/* findingsOf */.WX)(thrown)]);
        return undefined;
    }
}
/** A listed file that does not open is a link that is broken or leads away. */
function opened(file, folder, path) {
    if (file !== undefined)
        return file;
    const message = 'This link leads outside the repository, or to no file.';
    throw new io_findings/* Refusal */.P_(io_rules/* fileRules */._h.finding('outside', (0,io_findings/* startOf */.GH)(folder.label(path)), message));
}
async function checkMetadata({ id, folder, listed, findings, place }, path) {
    const source = opened(await (0,documents_text/* openText */.Uq)(folder, path), folder, path);
    const read = (0,repository_metadata/* readMetadataFile */.WJ)(source, id);
    findings.push(source.warnings, read.findings);
    if (path === layout/* BARE_METADATA */.N7) {
        findings.push([rules/* rules */.a.finding('metadata-name', place, `This file is not called ${layout/* METADATA */.MV}.`)]);
    }
    if (listed && listed.fingerprint !== read.metadata.fingerprint) {
        const message = `This entry of ${layout/* INDEX */.hx} differs from ${source.file}.`;
        findings.push([rules/* rules */.a.finding('out-of-step', listed.place, message)]);
    }
    return read.metadata;
}
/** The platforms whose files are due. */
function platformsOf({ files, folder, findings, place }, metadata) {
    const folders = new Set(files.flatMap((path) => /^(.+)\/(source|install)$/.exec(path)?.[1] ?? []));
    for (const name of [...folders].filter((it) => !layout/* PLATFORMS */.P4.includes(it))) {
        const meant = /mac|osx|darwin/i.test(name) ? 'macosx' : (0,wording/* nearest */.pA)(name, layout/* PLATFORMS */.P4);
        const message = `${folder.label(name)} is the folder of no platform: ${(0,wording/* quote */.hD)(name)} is unknown.`;
        findings.push([rules/* rules */.a.finding('platform', place, message, meant && `Rename it to ${meant}.`)]);
    }
    const split = folders.size > 0;
    const whole = files.includes('source') || files.includes('install');
    const flag = metadata?.perPlatform;
    const contradicted = flag ? whole && !split : flag === false && split && !whole;
    if (contradicted) {
        const message = flag
            ? `${repository_metadata/* PLATFORM_KEY */.s8} is True, but no platform has a folder.`
            : `${repository_metadata/* PLATFORM_KEY */.s8} is False, but the files are in ${(0,wording/* listOf */.c3)([...folders])}.`;
        findings.push([rules/* rules */.a.finding('platform-flag', place, message)]);
    }
    if (contradicted ? whole : !(flag ?? split))
        return [layout/* ANY */.x4];
    const stated = metadata?.sources.map(({ platform }) => platform) ?? [];
    const due = layout/* PLATFORMS */.P4.filter((it) => folders.has(it) || stated.includes(it));
    if (due.length === 0 && !split) {
        findings.push([rules/* rules */.a.finding('file-missing', place, 'No platform has a source and scripts.')]);
    }
    return due;
}
async function checkSource({ folder, findings }, path, stated) {
    const content = opened(await folder.open(path), folder, path);
    const label = folder.label(path);
    if (!(await (0,zip_start/* startsAsZip */.x)(content))) {
        findings.push([rules/* rules */.a.finding('source-not-zip', (0,io_findings/* startOf */.GH)(label), 'This is no ZIP or JAR.')]);
    }
    const mismatch = (message) => stated && findings.push([rules/* rules */.a.finding('source-mismatch', stated.place, message)]);
    if (stated?.size !== undefined && stated.size !== content.size) {
        mismatch(`${label} has ${(0,wording/* grouped */.zD)(content.size)} bytes, where ${(0,wording/* grouped */.zD)(stated.size)} are stated.`);
    }
    else if (stated?.sha256 !== undefined && stated.sha256 !== (await content.digest('sha256'))) {
        mismatch(`${label} has the SHA256 ${await content.digest('sha256')}, not the one stated.`);
    }
}
/** Whether an uninstall script could undo this one. */
async function checkScript({ folder, findings }, path) {
    const source = opened(await (0,documents_text/* openText */.Uq)(folder, path), folder, path);
    const report = (0,script/* lintScript */.B)(source);
    findings.push(source.warnings, [...report.findings]);
    return !report.irreversible;
}

;// CONCATENATED MODULE: ./src/formats/minecraft/lint/fix.ts

















/** The index and its .gz where they must change. What is right in the index keeps its text. */
async function fixRepository(repository) {
    const { folder, packages, top } = repository;
    const files = new Map();
    const present = top.includes(layout/* INDEX */.hx)
        ? opened(await (0,documents_text/* openText */.Uq)(folder, layout/* INDEX */.hx), folder, layout/* INDEX */.hx)
        : undefined;
    // With no tree there is nothing to rebuild from, and every entry would be lost.
    if (!present && packages.size === 0)
        return files;
    const source = present ?? new documents_text/* TextFile */.ug(folder.label(layout/* INDEX */.hx), '');
    const catalogue = readForRepair(source);
    const changesOf = (id) => changesFor(id, repository, catalogue);
    const ids = packages.size > 0 ? new Set([...catalogue.packages.keys(), ...packages.keys()]) : [];
    const isStale = async (id) => (await changesOf(id)).size > 0 || catalogue.packages.get(id)?.current === undefined;
    const stale = await (0,p_map/* default */.Ay)(ids, isStale, { concurrency: workspace/* FILES_AT_ONCE */.A3 });
    const text = await (0,edit_index/* editIndex */.L)(catalogue, [...ids].filter((_, i) => stale[i]), changesOf);
    const changed = !present || text !== source.text;
    if (changed || !(await (0,packed_index/* isMirrored */.Ds)(folder, source))) {
        files.set(layout/* PACKED_INDEX */.Us, content/* Content */.U.of(await (0,external_node_util_.promisify)(external_node_zlib_.gzip)(text)));
    }
    if (changed)
        files.set(layout/* INDEX */.hx, content/* Content */.U.of(text));
    return files;
}
function readForRepair(source) {
    try {
        return (0,repository_catalogue/* readCatalogue */.YW)(source);
    }
    catch (thrown) {
        const findings = (0,io_findings/* findingsOf */.WX)(thrown);
        const broken = findings.find(({ rule }) => rule === 'file/yaml');
        if (!broken)
            throw thrown;
        const remedy = 'Correct it, or delete it and run --fix again to start from the tree alone.';
        throw new io_findings/* Refusal */.P_((0,io_findings/* error */.z3)('An index that does not parse is not overwritten.', remedy, broken.place));
    }
}
async function changesFor(id, { folder, packages }, catalogue) {
    const listed = catalogue.packages.get(id)?.versions;
    const inTree = packages.get(id) ?? new Map();
    const changes = new Map();
    for (const version of listed?.keys() ?? []) {
        if (!inTree.has(version))
            changes.set(version, undefined);
    }
    for (const [version, files] of [...inTree].sort(([a], [b]) => (0,release_version/* compareVersions */.Zy)(a, b))) {
        // Without its metadata file, the entry is all that is known of a version.
        const name = metadataIn(files);
        if (name === undefined)
            continue;
        const path = `${(0,layout/* versionFolder */.pN)(id, version)}/${name}`;
        const source = opened(await (0,documents_text/* openText */.Uq)(folder, path), folder, path);
        const root = (0,read/* readYaml */.gM)(source);
        if (root.kind !== 'map') {
            const message = 'This has no fields, so the index is not rebuilt from it.';
            throw new io_findings/* Refusal */.P_(rules/* rules */.a.finding('structure', source.place(0), message, 'Restore the file.'));
        }
        if (listed?.get(version)?.fingerprint !== (0,values/* fingerprint */.Rj)(root))
            changes.set(version, root);
    }
    return changes;
}

// EXTERNAL MODULE: ./src/formats/minecraft/lint/kinds.ts
var kinds = __webpack_require__(17611);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/relations.ts
var relations = __webpack_require__(61536);
;// CONCATENATED MODULE: ./src/formats/minecraft/lint/repository.ts













function lintIndex({ source, findings, packages }) {
    if (packages.size === 0 && (0,read/* isEmptyNode */.md)((0,read/* readYaml */.gM)(source))) {
        return [rules/* rules */.a.finding('empty', source.place(0), 'This index is empty.')];
    }
    return [...findings, ...(0,relations/* lintRelations */.R)(packages)];
}
/** Holds an index, its .gz and its tree against each other. `given` is an index already read. */
async function lintRepository(repository, given) {
    const { folder, top, packages } = repository;
    const findings = [];
    const attempt = async (step) => {
        try {
            return await step();
        }
        catch (thrown) {
            findings.push((0,io_findings/* findingsOf */.WX)(thrown));
            return undefined;
        }
    };
    const open = async () => opened(await (0,documents_text/* openText */.Uq)(folder, layout/* INDEX */.hx), folder, layout/* INDEX */.hx);
    const plain = given ?? (top.includes(layout/* INDEX */.hx) ? await attempt(open) : undefined);
    if (!given && !top.includes(layout/* INDEX */.hx)) {
        const message = `This repository has no ${layout/* INDEX */.hx}.`;
        findings.push([rules/* rules */.a.finding('index-missing', (0,io_findings/* startOf */.GH)(folder.label(layout/* INDEX */.hx)), message)]);
    }
    await attempt(async () => {
        const packed = await (0,packed_index/* openPackedIndex */.fA)(folder);
        if (!plain || !packed || (0,packed_index/* sameText */.QV)(plain, packed))
            return;
        const message = `${layout/* PACKED_INDEX */.Us} does not unpack to the text of ${layout/* INDEX */.hx}.`;
        findings.push([rules/* rules */.a.finding('gzip-stale', (0,io_findings/* startOf */.GH)(packed.file), message)]);
    });
    for (const name of top.filter((it) => it.includes('?'))) {
        const message = 'A query is no part of a file name.';
        findings.push([rules/* rules */.a.finding('since-file', (0,io_findings/* startOf */.GH)(folder.label(name)), message)]);
    }
    const catalogue = plain && (await attempt(() => (0,repository_catalogue/* readCatalogue */.YW)(plain)));
    // A later draft's tree has other rules.
    if (findings.flat().some(({ rule }) => rule === 'minecraft/later-draft'))
        return findings.flat();
    if (catalogue)
        findings.push(catalogue.source.warnings, lintIndex(catalogue));
    if (catalogue && packages.size > 0)
        findings.push([...lintListing(catalogue, repository)]);
    const options = { concurrency: workspace/* FILES_AT_ONCE */.A3 };
    for await (const found of (0,p_map/* pMapIterable */.R_)(versionsIn(repository, catalogue), lintVersion, options)) {
        if (found.length > 0)
            findings.push(found);
    }
    return findings.flat();
}
function* versionsIn(repository, catalogue) {
    for (const [id, versions] of repository.packages) {
        for (const [version, files] of versions) {
            const folder = (0,io_folder/* subfolder */.J)(repository.folder, (0,layout/* versionFolder */.pN)(id, version));
            yield { id, folder, files, listed: catalogue?.packages.get(id)?.versions.get(version) };
        }
    }
}
function* lintListing(catalogue, { folder, packages }) {
    for (const [id, { versions }] of catalogue.packages) {
        for (const [version, { place }] of versions) {
            if (packages.get(id)?.has(version))
                continue;
            const message = `${id} ${version} is listed, but there is no folder ${(0,layout/* versionFolder */.pN)(id, version)}.`;
            yield rules/* rules */.a.finding('out-of-step', place, message);
        }
    }
    for (const [id, versions] of packages) {
        for (const [version, files] of versions) {
            if (catalogue.packages.get(id)?.versions.has(version))
                continue;
            const file = folder.label(`${(0,layout/* versionFolder */.pN)(id, version)}/${metadataIn(files) ?? layout/* METADATA */.MV}`);
            yield rules/* rules */.a.finding('out-of-step', (0,io_findings/* startOf */.GH)(file), `${id} ${version} is not in ${layout/* INDEX */.hx}.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/formats/minecraft/read.ts













const kindOfSubject = ({ name, source }) => (0,kinds/* kindOf */.I)(name, source.text);
async function recognises(manifest) {
    if (manifest.kind === 'text')
        return kindOfSubject(manifest) !== undefined;
    if (manifest.kind === 'zip')
        return false;
    return ((await repositoriesOf(manifest)).length + (await looseVersions(manifest.folder)).length > 0);
}
/** Those in a folder, or the one that an index belongs to. */
async function repositoriesOf(manifest) {
    if (manifest.kind === 'zip')
        return [];
    if (manifest.kind === 'text') {
        const named = manifest.name === layout/* INDEX */.hx || manifest.name === layout/* PACKED_INDEX */.Us;
        return named ? (await findRepositories(manifest.folder)).filter(({ prefix }) => !prefix) : [];
    }
    const own = [];
    for (const repository of await findRepositories(manifest.folder)) {
        const index = repository.packages.size === 0 ? await repository.folder.open(layout/* INDEX */.hx) : undefined;
        const head = index && index.size <= limits/* MANIFEST_BYTES */.ms ? (await index.bytes()).toString() : '';
        if ((0,kinds/* kindOf */.I)(layout/* INDEX */.hx, head))
            own.push(repository);
    }
    return own;
}
/** The versions in the folder of one version, of one package, or in `packages` itself. */
async function looseVersions(outer) {
    const paths = (await outer.list()) ?? [];
    const versions = new Map();
    for (const path of paths) {
        if (/^([^/]+\/){0,2}metadata\.yml$/.test(path))
            versions.set(external_node_path_.posix.dirname(path), []);
    }
    for (const path of versions.size > 0 ? paths : []) {
        const home = [external_node_path_.posix.dirname(path), external_node_path_.posix.dirname(external_node_path_.posix.dirname(path))].find((it) => versions.has(it));
        if (home !== undefined)
            versions.get(home)?.push(home === '.' ? path : path.slice(home.length + 1));
    }
    return [...versions]
        .filter(([, files]) => files.some((it) => /(^|\/)(source|install)$/.test(it)))
        .map(([path, files]) => ({ id: undefined, folder: (0,io_folder/* subfolder */.J)(outer, path), files }));
}
async function lint(manifest) {
    const repositories = await repositoriesOf(manifest);
    const findings = [];
    for (const repository of repositories) {
        const given = manifest.kind === 'text' && manifest.name === layout/* INDEX */.hx ? manifest.source : undefined;
        const onlyPacked = manifest.kind === 'text' && !repository.top.includes(layout/* INDEX */.hx);
        findings.push(await lintRepository(repository, onlyPacked ? manifest.source : given));
    }
    if (repositories.length > 0)
        return findings.flat();
    if (manifest.kind !== 'text') {
        for (const version of await looseVersions(manifest.folder)) {
            findings.push(await lintVersion(version));
        }
        return findings.flat();
    }
    const kind = kindOfSubject(manifest);
    if (kind === 'script')
        return (0,script/* lintScript */.B)(manifest.source).findings;
    if (kind === 'index')
        return lintIndex((0,repository_catalogue/* readCatalogue */.YW)(manifest.source));
    const id = /(?:^|[/\\])packages[/\\]([^/\\]+)[/\\][^/\\]+[/\\][^/\\]+$/.exec(manifest.label)?.[1];
    return (0,repository_metadata/* readMetadataFile */.WJ)(manifest.source, id).findings;
}
async function fix(manifest) {
    const files = new Map();
    for (const repository of await repositoriesOf(manifest)) {
        for (const [name, content] of await fixRepository(repository)) {
            files.set(repository.prefix + name, content);
        }
    }
    return files;
}
function* references(manifest) {
    const kind = kindOfSubject(manifest);
    if (kind === 'metadata')
        yield* filesOf((0,repository_metadata/* readMetadataFile */.WJ)(manifest.source).metadata, '');
    if (kind !== 'index')
        return;
    for (const [id, { versions }] of (0,repository_catalogue/* readCatalogue */.YW)(manifest.source).packages) {
        for (const [version, metadata] of versions) {
            const prefix = `${(0,layout/* versionFolder */.pN)(id, version)}/`;
            yield { target: { path: prefix + layout/* METADATA */.MV }, digests: {}, place: metadata.place };
            yield* filesOf(metadata, prefix);
        }
    }
}
/** An uninstall script is not among them: the index does not show whether a package has one. */
function* filesOf({ sources, perPlatform, place }, prefix) {
    const unstated = perPlatform
        ? []
        : [{ platform: layout/* ANY */.x4, size: undefined, sha256: undefined, place }];
    for (const { platform, size, sha256, place: at } of sources.length > 0 ? sources : unstated) {
        const target = (name) => ({ path: prefix + (0,layout/* onPlatform */.Jf)(platform, name) });
        yield { target: target('source'), size, digests: sha256 ? { sha256 } : {}, place: at };
        yield { target: target('install'), digests: {}, place: at };
    }
}


/***/ }),

/***/ 11200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ isMirrored),
/* harmony export */   QV: () => (/* binding */ sameText),
/* harmony export */   fA: () => (/* binding */ openPackedIndex)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _io_archive_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30597);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69500);




async function openPackedIndex(folder) {
    const label = folder.label(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PACKED_INDEX */ .Us);
    const content = await folder.open(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PACKED_INDEX */ .Us);
    return content && (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(label, await (0,_io_archive_read_js__WEBPACK_IMPORTED_MODULE_1__.readGzip)(label, content));
}
/** By the unpacked text, since each zlib packs in its own way. A damaged .gz mirrors nothing. */
async function isMirrored(folder, index) {
    const content = await folder.open(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PACKED_INDEX */ .Us);
    try {
        return (content !== undefined && sameText(await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)('', await (0,_io_archive_read_js__WEBPACK_IMPORTED_MODULE_1__.readGzip)('', content)), index));
    }
    catch (thrown) {
        if (thrown instanceof _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_)
            return false;
        throw thrown;
    }
}
/** Git changes the line ends of a text file in a checkout, and not those inside a .gz. */
const sameText = (a, b) => a.text === b.text || a.plain.trimEnd() === b.plain.trimEnd();


/***/ }),

/***/ 61536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lintRelations),
/* harmony export */   t: () => (/* binding */ leadingVersion)
/* harmony export */ });
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);
/* harmony import */ var _release_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21033);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52207);



/** Enough of a circle to find it by. */
const LONGEST_SHOWN = 8;
/** The highest stable version, or the highest of all while none is stable. */
function leadingVersion(versions) {
    const stable = versions.filter((it) => !(0,_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrerelease */ .V1)(it));
    return (stable.length > 0 ? stable : versions).toSorted(_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy).at(-1);
}
/** What packages show only together. A circle through `first` is reported at its dependency. */
function* lintRelations(packages, first) {
    const byLowerCase = new Map();
    for (const [id, { place }] of packages) {
        const twin = byLowerCase.get(id.toLowerCase());
        byLowerCase.set(id.toLowerCase(), id);
        if (twin === undefined)
            continue;
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} differs from ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(twin)} only in case.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('name-case-clash', place, message);
    }
    for (const { versions } of packages.values()) {
        for (const { id, place } of [...versions.values()].flatMap((it) => it.dependencies)) {
            if (packages.has(id))
                continue;
            const near = byLowerCase.get(id.toLowerCase());
            const message = `The dependency ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} is not in this repository.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('unknown-dependency', place, message, near && `Did you mean ${near}?`);
        }
    }
    yield* cycles(packages, first);
}
/** A dependency is a bare ID, which gets the current version. */
function needsOf(found) {
    if (!found)
        return [];
    const version = found.current ?? leadingVersion([...found.versions.keys()]);
    return found.versions.get(version ?? '')?.dependencies ?? [];
}
/** Depth first with its own stack, since a chain may be as long as the index. */
function* cycles(packages, first) {
    const seen = new Set();
    /** The position on the path of each package that is on it and has no circle reported yet. */
    const open = new Map();
    const path = [];
    const enter = (id) => {
        if (seen.has(id))
            return;
        seen.add(id);
        open.set(id, path.length);
        path.push({ id, needs: needsOf(packages.get(id)), taken: 0 });
    };
    for (const start of [...(first === undefined ? [] : [first]), ...packages.keys()]) {
        enter(start);
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const next = top.needs[top.taken++];
            if (!next) {
                open.delete(top.id);
                path.pop();
                continue;
            }
            const position = open.get(next.id);
            const head = position === undefined ? undefined : path[position];
            if (position === undefined || !head) {
                enter(next.id);
                continue;
            }
            open.delete(next.id);
            const names = path.slice(position, position + LONGEST_SHOWN).map(({ id }) => id);
            if (path.length - position > LONGEST_SHOWN)
                names.push('…');
            const message = `These dependencies form a cycle: ${[...names, next.id].join(' → ')}.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('dependency-cycle', (head.needs[head.taken - 1] ?? next).place, message);
        }
    }
}


/***/ }),

/***/ 40115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ startsAsZip)
/* harmony export */ });
/** A first member, or the end of an empty archive. */
const SIGNATURES = ['504b0304', '504b0506'];
async function startsAsZip(content) {
    for await (const chunk of content.chunks())
        return SIGNATURES.includes(chunk.toString('hex', 0, 4));
    return false;
}


/***/ }),

/***/ 31503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ editIndex),
  U: () => (/* binding */ listedEntry)
});

// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/documents/yaml/print.ts
var print = __webpack_require__(45791);
// EXTERNAL MODULE: ./src/documents/yaml/values.ts
var values = __webpack_require__(25788);
;// CONCATENATED MODULE: ./src/documents/yaml/edit.ts


/** The smallest edits that give a document, or a slice of one, the wanted entries. */
function editsToward(source, root, wanted) {
    const { text, eol } = source;
    const layout = { text, eol, style: styleOf(text) };
    if (root.kind === 'map' && root.entries.size > 0)
        return editMap(layout, root, wanted);
    if (wanted.entries.size === 0)
        return [];
    const end = /^\.\.\.(?!\S)/m.exec(text)?.index ?? text.length;
    const lines = (0,print/* printBlock */.J8)(wanted, '', layout.style).join(eol);
    // What stands for "nothing", such as {}, makes way.
    if (root.end > root.start) {
        const lead = root.start > lineStart(text, root.start) ? eol : '';
        return [{ start: root.start, end: root.end, text: lead + lines }];
    }
    return [insertion(end, (end > lineStart(text, end) ? eol : '') + lines + eol)];
}
function styleOf(text) {
    const nested = /^( *)[^\s#-].*:[ \t]*(?:#.*)?[\r\n]+(?: *#.*[\r\n]+)*\1( +)[^\s#-]/m.exec(text);
    const list = /^( *)[^\s#-].*:[ \t]*[\r\n]+\1( *)- /m.exec(text);
    return { step: nested?.[2] ?? print/* DEFAULT_STYLE */.eK.step, levelLists: list?.[2] === '' };
}
const insertion = (at, text) => ({ start: at, end: at, text });
function lineStart(text, offset) {
    let start = offset;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r')
        start--;
    return start;
}
function matchAt(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(text);
}
const lineEnd = (text, offset) => matchAt(/[\r\n]/g, text, offset)?.index ?? text.length;
const indentAt = (text, offset) => matchAt(/ */y, text, lineStart(text, offset))?.[0] ?? '';
/** Where the last line of a block entry ends. Comments at its own level belong to the next. */
function entryEnd({ text }, { key, value }) {
    const depth = indentAt(text, key.start).length;
    const line = /(?:\r\n?|\n)( *)([^\r\n]*)/y;
    let end = lineEnd(text, key.end);
    for (let next = matchAt(line, text, end); next; next = line.exec(text)) {
        const [, { length: indent } = '', rest = ''] = next;
        const continues = indent > depth || (indent === depth && /^([-:](?!\S)|[\]}])/.test(rest));
        if (continues && rest.trim() !== '')
            end = line.lastIndex;
        else if (!/^\s*(#|$)/.test(rest))
            break;
    }
    // The blank lines after a |+ text are part of it.
    const leaf = lastLeaf(value);
    if (!matchAt(/[|>]\d?\+/y, text, leaf.start))
        return end;
    return Math.max(end, leaf.start + text.slice(leaf.start, leaf.end).replace(/\r?\n$|\r$/, '').length);
}
function lastLeaf(node) {
    if (node.kind === 'text')
        return node;
    const last = node.kind === 'list' ? node.items.at(-1) : [...node.entries.values()].at(-1)?.value;
    return last ? lastLeaf(last) : node;
}
function editMap(layout, map, wanted) {
    const entries = [...map.entries.values()];
    const stays = ({ key }) => wanted.entries.has(key.value);
    if (map.flow && !entries.some(stays)) {
        return [{ start: map.start, end: map.end, text: (0,print/* printFlow */.IT)(wanted) }];
    }
    const edits = [
        map.flow
            ? removeInFlow(layout, entries, stays)
            : entries.filter((it) => !stays(it)).map((it) => removeLines(layout, it)),
    ];
    let previous;
    for (const [name, value] of (0,values/* pairsOf */.fq)(wanted)) {
        const entry = map.entries.get(name);
        edits.push(entry ? editEntry(layout, map, entry, value) : [add(layout, map, previous, name, value)]);
        // An entry that << has merged in stands somewhere else.
        if (entry && entry.key.start >= map.start)
            previous = entry;
    }
    return edits.flat();
}
function removeLines(layout, entry) {
    const end = entryEnd(layout, entry);
    const ending = matchAt(/\r\n?|\n/y, layout.text, end)?.[0] ?? '';
    return { start: lineStart(layout.text, entry.key.start), end: end + ending.length, text: '' };
}
/** An entry goes with the comma after it, or with the one before it where none that stays follows. */
function removeInFlow(layout, entries, stays) {
    const last = entries.findLastIndex(stays);
    return entries.flatMap((entry, i) => {
        const beside = entries[i < last ? i + 1 : i - 1];
        if (stays(entry) || !beside)
            return [];
        return i < last
            ? { start: entry.key.start, end: beside.key.start, text: '' }
            : { start: valueSpan(layout, beside).end, end: valueSpan(layout, entry).end, text: '' };
    });
}
/** The indentation, if nothing else stands before the offset. In flow style one line may be all. */
function leadOf(text, offset) {
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    return /[\r\n]/.test(text[start - 1] ?? '') ? text.slice(start, offset) : undefined;
}
function add(layout, map, previous, name, value) {
    const { text, eol } = layout;
    const beside = previous?.key.start ?? (map.flow ? map.start + 1 : map.start);
    if (map.flow) {
        const entry = (0,print/* printFlowEntry */.yg)(name, value);
        if (!previous)
            return insertion(beside, `${entry}, `);
        const lead = leadOf(text, beside);
        const gap = lead === undefined ? ' ' : eol + lead;
        return insertion(valueSpan(layout, previous).end, `,${gap}${entry}`);
    }
    const indent = indentAt(text, beside);
    const lines = (0,print/* printBlock */.J8)((0,values/* mapValue */.IS)([[name, value]]), indent, layout.style).join(eol);
    return previous
        ? insertion(entryEnd(layout, previous), eol + lines)
        : insertion(lineStart(text, beside), lines + eol);
}
/** An alias is read as its anchor's node, which stands earlier. */
const isAlias = ({ key, value }) => value.start < key.end;
function valueSpan({ text }, entry) {
    const alias = isAlias(entry) ? matchAt(/\*[^\s[\]{},]+/g, text, entry.key.end) : null;
    const { start, end } = entry.value;
    return alias ? { start: alias.index, end: alias.index + alias[0].length } : { start, end };
}
function editEntry(layout, parent, entry, wanted) {
    const { text, eol } = layout;
    const { key, value } = entry;
    if ((0,values/* sameValue */.eE)(value, wanted))
        return [];
    if (value.kind === 'map' && wanted.kind === 'map' && !isAlias(entry)) {
        if (value.flow || wanted.entries.size > 0)
            return editMap(layout, value, wanted);
    }
    const span = valueSpan(layout, entry);
    const written = text.slice(span.start, span.end);
    const below = parent.flow ? [] : (0,print/* printBelow */.Xr)(wanted, indentAt(text, key.start), layout.style);
    const inline = value.kind === 'text' ? !/^[|>]|^$/.test(written) && below.length === 0 : value.flow;
    if (parent.flow || inline) {
        const printed = parent.flow ? (0,print/* printFlow */.IT)(wanted) : (0,print/* printBeside */.E4)(wanted);
        return [{ ...span, text: (written === '' ? ' ' : '') + printed }];
    }
    const comment = matchAt(/[ \t]*:([ \t]+#[^\r\n]*)/y, text, key.end)?.[1] ?? '';
    const head = below.length > 0 ? `:${comment}` : `: ${(0,print/* printBeside */.E4)(wanted)}${comment}`;
    return [{ start: key.end, end: entryEnd(layout, entry), text: [head, ...below].join(eol) }];
}

// EXTERNAL MODULE: ./src/documents/yaml/read.ts
var read = __webpack_require__(89962);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/catalogue.ts
var repository_catalogue = __webpack_require__(29476);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/relations.ts
var relations = __webpack_require__(61536);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/slices.ts
var repository_slices = __webpack_require__(32558);
// EXTERNAL MODULE: ./src/formats/minecraft/rules.ts
var rules = __webpack_require__(52207);
;// CONCATENATED MODULE: ./src/formats/minecraft/write/edit-index.ts











/** The fields of a listed version. */
function listedEntry({ source, packages }, id, version) {
    const found = packages.get(id);
    if (!found?.versions.has(version))
        return undefined;
    const root = (0,repository_slices/* readSlice */.Vw)(source, found.slice);
    return (0,repository_catalogue/* versionsOf */.x4)((0,repository_catalogue/* entriesOf */.Mc)(root).get(id)?.value).get(version)?.value;
}
/**
 * The text of the index with some packages changed; new ones go last. Their changes are asked for
 * one slice at a time, so that a whole tree's metadata is never in memory.
 */
async function editIndex(catalogue, ids, changesOf) {
    const { source, slices, packages } = catalogue;
    const bySlice = new Map();
    for (const id of ids) {
        const slice = packages.get(id)?.slice ?? slices.at(-1);
        if (bySlice.get(slice)?.push(id) === undefined)
            bySlice.set(slice, [id]);
    }
    const edits = [];
    const emptied = new Set();
    for (const [slice = { from: 0, to: 0 }, group] of bySlice) {
        const { from, to, commaAt } = slice;
        const root = (0,repository_slices/* readSlice */.Vw)(source, slice);
        const wanted = new Map((0,values/* pairsOf */.fq)(root));
        for (const id of group) {
            const old = (0,repository_catalogue/* entriesOf */.Mc)(root).get(id)?.value;
            assertPackage(source, id, old);
            const value = changedPackage(old, await changesOf(id));
            if (value)
                wanted.set(id, value);
            else
                wanted.delete(id);
        }
        const shifted = editsToward(source, root, (0,values/* mapValue */.IS)(wanted)).map((edit) => ({
            ...edit,
            start: edit.start - from,
            end: edit.end - from,
        }));
        const text = (0,documents_text/* applyEdits */.ct)((0,repository_slices/* sliceText */.S$)(source.text, slice), shifted);
        if (!readsAs(text, (0,values/* mapValue */.IS)(wanted))) {
            throw (0,findings/* refusal */.x5)(`The entry of ${(0,wording/* listOf */.c3)(group.map(wording/* quote */.hD))} cannot be changed without changing other values.`, 'Write it in plain block style, with no anchor that another entry uses.', packages.get(group[0] ?? '')?.place ?? source.place(from));
        }
        const lead = commaAt?.from ? 1 : 0;
        edits.push({
            start: from + lead,
            end: to,
            text: text.slice(lead, commaAt?.to ? -1 : undefined),
        });
        if (wanted.size === 0)
            emptied.add(slice);
    }
    return (0,documents_text/* applyEdits */.ct)(source.text, [...edits, ...spareCommas(slices, emptied)]);
}
/** Removes each comma between two slices that no longer stands between two packages. */
function spareCommas(slices, emptied) {
    const first = slices.findIndex((it) => !emptied.has(it));
    return slices
        .filter((slice, i) => slice.commaAt?.from && (emptied.has(slice) || i === first))
        .map(({ from }) => ({ start: from, end: from + 1, text: '' }));
}
/** What cannot be understood is not overwritten. */
function assertPackage(source, id, node) {
    for (const it of [node, (0,repository_catalogue/* entriesOf */.Mc)(node).get(layout/* VERSIONS_KEY */.wh)?.value]) {
        if (!it || it.kind === 'map' || (0,read/* isEmptyNode */.md)(it))
            continue;
        const message = `No version can be added to ${(0,wording/* quote */.hD)(id)}, since this is not a map.`;
        throw new findings/* Refusal */.P_(rules/* rules */.a.finding('structure', source.place(it.start), message));
    }
}
function readsAs(text, wanted) {
    const source = new documents_text/* TextFile */.ug('', text);
    let count = 0;
    try {
        for (const slice of (0,repository_slices/* slicesOf */.nu)(text)) {
            for (const [id, value] of (0,values/* pairsOf */.fq)((0,repository_slices/* readSlice */.Vw)(source, slice))) {
                if (!(0,values/* sameValue */.eE)(value, wanted.entries.get(id)?.value))
                    return false;
                count++;
            }
        }
    }
    catch (thrown) {
        if (thrown instanceof findings/* Refusal */.P_)
            return false;
        throw thrown;
    }
    return count === wanted.entries.size;
}
/** A package in its own shape with the changes made, or undefined if no version is left. */
function changedPackage(old, changes) {
    const before = (0,repository_catalogue/* versionsOf */.x4)(old);
    const [flat, nested] = [(0,repository_catalogue/* flatVersions */.hP)(old), (0,repository_catalogue/* nestedVersions */.R7)(old)];
    const staysFlat = flat.size > 0 && nested.size === 0;
    const outer = new Map((0,values/* pairsOf */.fq)(old));
    const inner = new Map((0,values/* pairsOf */.fq)(outer.get(layout/* VERSIONS_KEY */.wh)));
    const versions = new Set(before.keys());
    let regrouped = false;
    for (const [version, fields] of changes) {
        const holder = staysFlat || flat.has(version) ? outer : inner;
        regrouped ||= before.has(version) !== (fields !== undefined);
        if (fields) {
            holder.set(version, fields);
            versions.add(version);
        }
        else {
            holder.delete(version);
            versions.delete(version);
        }
    }
    const leading = (0,relations/* leadingVersion */.t)([...versions]);
    if (leading === undefined)
        return undefined;
    if (!staysFlat)
        outer.set(layout/* VERSIONS_KEY */.wh, (0,values/* mapValue */.IS)(inner));
    // A current version that was set back by hand stays until the versions change.
    const current = outer.get(layout/* CURRENT_KEY */.I);
    if (regrouped || current?.kind !== 'text' || !versions.has(current.value)) {
        // Readers must take it for the same type as its key.
        outer.set(layout/* CURRENT_KEY */.I, before.get(leading)?.key.plain ? (0,values/* bare */.$B)(leading) : (0,values/* quoted */.TL)(leading));
    }
    return (0,values/* mapValue */.IS)(outer);
}


/***/ })

};
