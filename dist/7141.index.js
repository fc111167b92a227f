export const id = 7141;
export const ids = [7141];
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

/***/ 90099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   Ri: () => (/* binding */ nameOfFile)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28216);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67336);


/** The elements at the end of a path of names. */
function below(parent, ...path) {
    return path.reduce((found, name) => found.flatMap((it) => (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenNamed */ .De)(it, name)), [parent]);
}
const filesOf = (project) => below(project, 'frs', 'package', 'release', 'file');
/** The name that the importer gives a file. */
const nameOfFile = ({ attributes }) => attributes.name ?? (attributes.src && (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .forwardSlashes */ .R$)(attributes.src).split('/').at(-1));


/***/ }),

/***/ 7141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GM: () => (/* binding */ lintDigest),
/* harmony export */   Hv: () => (/* binding */ lintUserReferences),
/* harmony export */   Os: () => (/* binding */ lintData),
/* harmony export */   uO: () => (/* binding */ lintUsers)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28216);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90099);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94943);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9339);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6515);
/* harmony import */ var _structure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93429);








/** All that users.xml shows by itself. */
function* lintUsers(root) {
    const wrong = (0,_structure_js__WEBPACK_IMPORTED_MODULE_6__/* .wrongRoot */ .ut)(root, 'users');
    if (wrong) {
        yield wrong;
        return;
    }
    yield* (0,_structure_js__WEBPACK_IMPORTED_MODULE_6__/* .lintUsersShape */ .Nc)(root);
    for (const key of ['id', 'username']) {
        const seen = new Set();
        for (const user of (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenNamed */ .De)(root, 'user')) {
            const field = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childNamed */ ._z)(user, key);
            if (!field)
                continue;
            if (seen.has(field.text)) {
                const message = `Another user has the ${key} ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(field.text)} too.`;
                yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('user-repeated', field.at(), message);
            }
            seen.add(field.text);
        }
    }
}
/** Holds the users that project.xml names against users.xml. */
function* lintUserReferences(project, users) {
    const listed = (key) => (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(users, 'user', key).map((it) => it.text);
    const byFormat = new Map([
        ['username', new Set([_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .NOBODY */ .oQ, ...listed('username')])],
        ['ldap', new Set(listed('ldapid'))],
        ['id', new Set(listed('id').map((it) => it.trim()))],
    ]);
    const releases = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(project, 'frs', 'package', 'release');
    for (const owner of releases.flatMap((it) => [it, ...it.children])) {
        const user = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_7__/* .childNamed */ ._z)(owner, 'user');
        if (!user || byFormat.get(user.attributes.format ?? '')?.has(user.text) !== false)
            continue;
        const message = `The user ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(user.text)} is not in ${_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .USERS_XML */ .RU}.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('user-unknown', user.at(), message);
    }
}
/** Holds a file's md5sum against its bytes. */
async function lintDigest(file, content) {
    const { md5sum = '', src = '' } = file.attributes;
    if (!_lint_js__WEBPACK_IMPORTED_MODULE_5__/* .MD5 */ .B.test(md5sum))
        return [];
    const real = await content.digest('md5');
    if (real === md5sum.toLowerCase())
        return [];
    const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(src)} has the MD5 digest ${real}, not ${md5sum}.`;
    return [_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('md5sum', file.at('md5sum'), message)];
}
/** Holds the files that project.xml names against its folder. */
async function lintData(project, folder) {
    const present = new Set(await folder.list());
    const loosely = new Map([...present].map((path) => [path.toLowerCase(), path]));
    const findings = [];
    for (const file of (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(project)) {
        const { src } = file.attributes;
        const path = src === undefined ? undefined : (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .innerPath */ .gh)(src);
        if (path === undefined)
            continue;
        // A disk that is blind to case would open it all the same.
        const near = present.has(path) ? undefined : loosely.get(path.toLowerCase());
        const content = near === undefined ? await folder.open(path) : undefined;
        if (content)
            findings.push(...(await lintDigest(file, content)));
        else {
            const remedy = near && `There is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(near)}; write exactly that, since case counts.`;
            const message = `There is no file ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)}.`;
            findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.finding('file-missing', file.at('src'), message, remedy));
        }
    }
    return findings;
}


/***/ }),

/***/ 6515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ MD5),
/* harmony export */   R: () => (/* binding */ lintProject)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28216);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67336);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50220);
/* harmony import */ var _services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45291);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66329);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90099);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94943);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9339);
/* harmony import */ var _structure_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93429);










const MD5 = /^[\da-f]{32}$/i;
const FILE_DATES = ['release-time', 'post-date'];
/** All that project.xml shows by itself. */
function* lintProject(root, options) {
    const wrong = (0,_structure_js__WEBPACK_IMPORTED_MODULE_8__/* .wrongRoot */ .ut)(root, 'project');
    if (wrong) {
        yield wrong;
        return;
    }
    yield* (0,_structure_js__WEBPACK_IMPORTED_MODULE_8__/* .lintProjectShape */ ._$)(root);
    const defined = (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(root, 'ugroups', 'ugroup').flatMap((it) => it.attributes.name ?? []);
    const artifacts = (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(root, 'trackers', 'tracker', 'artifacts', 'artifact');
    const known = {
        groups: new Set([..._terms_js__WEBPACK_IMPORTED_MODULE_7__/* .BUILT_IN_GROUPS */ .Mb, ...defined, ...(options?.['extra-groups'] ?? [])]),
        architectures: [..._terms_js__WEBPACK_IMPORTED_MODULE_7__/* .ARCHITECTURES */ .Xe, ...(options?.['extra-architectures'] ?? [])],
        artifacts: new Set(artifacts.map((it) => it.attributes.id)),
    };
    for (const list of ['read-access', 'admin-access']) {
        for (const group of (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(root, 'frs', list, 'ugroup'))
            yield* lintGroup(group, known);
    }
    const packages = (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(root, 'frs', 'package');
    yield* lintServices(root, packages.length > 0, options);
    yield* lintDuplicates(packages);
    for (const it of packages) {
        const releases = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childrenNamed */ .De)(it, 'release');
        yield* lintAccess(it, known);
        yield* lintDuplicates(releases);
        for (const release of releases)
            yield* lintRelease(release, known);
    }
}
function* lintServices(root, needed, options) {
    const services = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childNamed */ ._z)(root, 'services');
    if (!services)
        return;
    if (options?.['existing-project']) {
        const message = 'Importing this into a project switches off every service not listed here.';
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('services-listed', services.at(), message);
    }
    const file = services.children.find((it) => it.attributes.shortname === 'file');
    if (needed && (!file || /^(false|0)$/.test(file.attributes.enabled?.trim() ?? ''))) {
        const message = 'The file service is not enabled, so the packages cannot be seen.';
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('service-off', (file ?? services).at(), message);
    }
}
function* lintDuplicates(siblings) {
    for (const key of ['name', 'id']) {
        const seen = new Set();
        for (const node of siblings) {
            const value = node.attributes[key];
            if (value === undefined)
                continue;
            if (seen.has((0,_services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .tuleapNameKey */ .c8)(value))) {
                const message = `Another ${node.name} has the ${key} ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} too.`;
                yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('duplicate', node.at(key), message);
            }
            seen.add((0,_services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .tuleapNameKey */ .c8)(value));
        }
    }
}
function* lintGroup(group, { groups }) {
    if (groups.has(group.text) || !_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .SHORT_NAME */ .FK.test(group.text))
        return;
    const near = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(group.text, _terms_js__WEBPACK_IMPORTED_MODULE_7__/* .BUILT_IN_GROUPS */ .Mb);
    const message = `The group ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(group.text)} is neither built in nor defined in project.xml.`;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('group-unknown', group.at(), message, near && `Did you mean ${near}?`);
}
function* lintAccess(owner, known) {
    const access = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childNamed */ ._z)(owner, 'read-access');
    if (!access)
        return;
    const [first, second] = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childrenNamed */ .De)(access, 'ugroup');
    if (!first) {
        const message = `The read-access of this ${owner.name} is empty, which crashes the import.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('read-access-empty', access.at(), message);
        return;
    }
    yield* lintGroup(first, known);
    if (!second)
        return;
    const message = `Only the first group counts, so ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(second.text)} gets no access.`;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('first-group', second.at(), message);
}
function* lintRelease(release, known) {
    yield* lintAccess(release, known);
    yield* lintZones(release);
    for (const text of [...(0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childrenNamed */ .De)(release, 'notes'), ...(0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childrenNamed */ .De)(release, 'changes')]) {
        const size = Buffer.byteLength(text.text);
        if (size <= _services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .TULEAP_NOTES */ .Mc.most)
            continue;
        const message = `The ${text.name} have ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(size)} bytes, and the server stores ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(_services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .TULEAP_NOTES */ .Mc.most)}.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('too-long', text.at(), message);
    }
    const artifact = release.attributes.artifact_id;
    if (artifact && !known.artifacts.has(artifact)) {
        const message = `project.xml has no artifact ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(artifact)}.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('artifact', release.at('artifact_id'), message);
    }
    const seen = new Map();
    for (const file of (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_9__/* .childrenNamed */ .De)(release, 'file')) {
        yield* lintFile(file, known);
        const name = (0,_document_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOfFile */ .Ri)(file);
        if (name === undefined)
            continue;
        const place = file.at(file.attributes.name === undefined ? 'src' : 'name');
        const fault = (0,_services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .tuleapNameFault */ .VE)(name);
        if (fault) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('file-name', place, `Tuleap refuses ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}, which ${fault}.`);
        }
        const twin = seen.get((0,_services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .tuleapNameKey */ .c8)(name));
        if (twin !== undefined) {
            const message = `This release already has ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(twin)}, which Tuleap takes for the same name.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('name-repeated', place, message);
        }
        seen.set((0,_services_tuleap_js__WEBPACK_IMPORTED_MODULE_3__/* .tuleapNameKey */ .c8)(name), name);
    }
}
function* lintZones(release) {
    const dates = [release, ...release.children]
        .flatMap((node) => ['time', ...FILE_DATES].map((key) => ({ node, key, value: node.attributes[key] ?? '' })))
        .filter(({ value }) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .isDateTime */ .Ar)(value));
    const local = dates.find(({ value }) => !(0,_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .hasZone */ .XF)(value));
    if (!local || !dates.some(({ value }) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .hasZone */ .XF)(value)))
        return;
    const message = `${local.value} has no zone, unlike other dates of this release.`;
    yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('date-zone', local.node.at(local.key), message);
}
function* lintFile(file, { architectures }) {
    const { src, md5sum, arch, filetype } = file.attributes;
    if (src !== undefined && (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .innerPath */ .gh)(src) === undefined) {
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(src)} leads outside the archive's folder.`;
        yield _io_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .fileRules */ ._h.finding('outside', file.at('src'), message);
    }
    else if (src?.includes('\\')) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('src-backslash', file.at('src'), `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(src)} has a backslash.`);
    }
    if (md5sum !== undefined && !MD5.test(md5sum)) {
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(md5sum)} is not 32 hexadecimal digits.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('md5sum', file.at('md5sum'), message);
    }
    const lacking = FILE_DATES.filter((key) => file.attributes[key] === undefined);
    if (lacking.length > 0) {
        const message = `This file has no ${lacking.join(' and no ')}, so it is dated 1970.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('date-missing', file.at(), message);
    }
    if (arch && (0,_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .termFor */ .gi)(arch, architectures) === undefined) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('arch', file.at('arch'), `A fresh server has no processor ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(arch)}.`);
    }
    if (filetype && (0,_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .termFor */ .gi)(filetype, _terms_js__WEBPACK_IMPORTED_MODULE_7__/* .FILE_TYPES */ .$Z) === undefined) {
        const near = (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(filetype, _terms_js__WEBPACK_IMPORTED_MODULE_7__/* .FILE_TYPES */ .$Z);
        const message = `The server has no file type ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(filetype)}.`;
        const remedy = near && `Did you mean ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(near)}?`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .rules */ .a.finding('filetype', file.at('filetype'), message, remedy);
    }
}


/***/ }),

/***/ 93429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nc: () => (/* binding */ lintUsersShape),
/* harmony export */   _$: () => (/* binding */ lintProjectShape),
/* harmony export */   ut: () => (/* binding */ wrongRoot)
/* harmony export */ });
/* harmony import */ var _documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28216);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66329);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94943);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9339);





const anything = () => undefined;
const like = (pattern, expected) => (value) => pattern.test(value) ? undefined : `Write ${expected}.`;
const among = (words) => like(new RegExp(`^\\s*(${words.join('|')})\\s*$`), (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(words, 'or'));
const LONG = 2n ** 63n;
const long = (value) => /^\s*[+-]?\d{1,40}\s*$/.test(value) && BigInt(value) < LONG && BigInt(value) >= -LONG
    ? undefined
    : 'Write a whole number.';
const boolean = among(['true', 'false', '1', '0']);
const shortName = like(_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .SHORT_NAME */ .FK, 'letters, digits, _ and - only, with no space around them');
const dateTime = (value) => {
    if ((0,_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .isDateTime */ .Ar)(value.trim()))
        return undefined;
    const complete = (0,_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .completeDate */ .SH)(value);
    return complete ? `Write ${complete}.` : _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.rules.date.remedy;
};
const TEXT = { text: anything };
const USER = { attributes: { format: among(_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .USER_FORMATS */ .vz) }, text: anything };
const ACCESS = { children: { 'ugroup*': { text: shortName } } };
const PROJECT_ACCESS = { children: { 'ugroup+': { text: shortName } } };
const FILE = {
    attributes: {
        src: anything,
        'name?': anything,
        'md5sum?': anything,
        'release-time?': dateTime,
        'post-date?': dateTime,
        'arch?': anything,
        'filetype?': anything,
    },
    children: { 'description?': TEXT, 'user?': USER },
};
const LINK = {
    attributes: { 'name?': anything, 'url?': anything, 'release-time?': dateTime },
    children: { 'user?': USER },
};
const RELEASE = {
    attributes: {
        name: anything,
        time: dateTime,
        preformatted: boolean,
        'id?': long,
        'artifact_id?': anything,
    },
    children: {
        'read-access': ACCESS,
        notes: TEXT,
        changes: TEXT,
        user: USER,
        'file*': FILE,
        'link*': LINK,
    },
};
const FRS = {
    children: {
        'read-access?': PROJECT_ACCESS,
        'admin-access?': PROJECT_ACCESS,
        'package*': {
            attributes: { name: anything, 'id?': long, 'rank?': long, 'hidden?': boolean },
            children: { 'read-access': ACCESS, 'release*': RELEASE },
        },
        'references?': {
            children: { 'reference*': { attributes: { source: anything, target: anything } } },
        },
    },
};
const SERVICES = {
    children: { 'service*': { attributes: { shortname: anything, enabled: boolean } } },
    open: true,
};
/** The importer asks for the project's own parts only when it creates the project. */
function projectShape(creates) {
    const mark = creates ? '' : '?';
    return {
        attributes: {
            [`unix-name${mark}`]: shortName,
            [`full-name${mark}`]: anything,
            [`description${mark}`]: anything,
            [`access${mark}`]: among(_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .ACCESS_LEVELS */ .FF),
            'icon-codepoint?': anything,
            'inherit-from-template?': boolean,
        },
        children: { [`long-description${mark}`]: TEXT, 'services?': SERVICES, 'frs?': FRS },
        open: true,
    };
}
const USERS = {
    children: {
        'user*': {
            children: { id: { text: long }, username: TEXT, realname: TEXT, email: TEXT, ldapid: TEXT },
            ordered: true,
        },
    },
};
const bare = (key) => key.replace(/[?*+]$/, '');
function* lintAttributes(node, { attributes = {} }) {
    for (const [key, datatype] of Object.entries(attributes)) {
        const name = bare(key);
        const value = node.attributes[name];
        if (value === undefined) {
            const message = `<${node.name}> has no ${name} attribute.`;
            if (name === key)
                yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', node.at(), message, 'Add it.');
            continue;
        }
        const remedy = datatype(value);
        if (remedy === undefined)
            continue;
        const message = `${name} cannot be ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)}.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding(datatype === dateTime ? 'date' : 'value', node.at(name), message, remedy);
    }
    const known = Object.keys(attributes).map(bare);
    for (const name of Object.keys(node.attributes)) {
        if (known.includes(name) || name.startsWith('xmlns:'))
            continue;
        const remedy = known.length > 0 ? (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(name, known) : 'Remove it.';
        const message = `The attribute ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is unknown in <${node.name}>.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', node.at(name), message, remedy);
    }
}
function* lintChildren(node, shape) {
    const children = Object.entries(shape.children ?? {});
    for (const [key, inner] of children) {
        const found = (0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__/* .childrenNamed */ .De)(node, bare(key));
        if (found.length === 0 && !/[?*]$/.test(key)) {
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', node.at(), `<${node.name}> has no <${bare(key)}>.`, 'Add it.');
        }
        if (found[1] && !/[*+]$/.test(key)) {
            const message = `<${node.name}> has a second <${bare(key)}>.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', found[1].at(), message, 'Merge them into one.');
        }
        for (const child of found)
            yield* lintShape(child, inner);
    }
    const known = children.map(([key]) => bare(key));
    let furthest = 0;
    for (const child of node.children) {
        const position = known.indexOf(child.name);
        if (position < 0 && (!shape.open || /^(frs|package|release)$/i.test(child.name))) {
            const remedy = known.length > 0 ? (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(child.name, known) : 'Write < as &lt; in text.';
            const message = `<${child.name}> is unknown in <${node.name}>.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', child.at(), message, remedy);
        }
        else if (shape.ordered && position < furthest) {
            const remedy = `Write ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(known)} in that order.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', child.at(), `<${child.name}> is out of order.`, remedy);
        }
        furthest = Math.max(furthest, position);
    }
}
function* lintShape(node, shape) {
    yield* lintAttributes(node, shape);
    yield* lintChildren(node, shape);
    const remedy = shape.text?.(node.text);
    if (remedy !== undefined) {
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('value', node.at(), `<${node.name}> cannot be ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(node.text)}.`, remedy);
    }
    else if (!shape.text && node.text.trim() !== '') {
        const message = `<${node.name}> holds the stray text ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(node.text.trim())}.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', node.at(), message, 'Remove it.');
    }
}
function wrongRoot(root, expected) {
    if (root.name === expected)
        return undefined;
    const message = `The root element is <${root.name}>, not <${expected}>.`;
    return _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('structure', root.at(), message, `Put a Tuleap ${expected}.xml here.`);
}
const lintProjectShape = (root) => lintShape(root, projectShape((0,_documents_xml_element_js__WEBPACK_IMPORTED_MODULE_4__/* .childNamed */ ._z)(root, 'services') !== undefined));
const lintUsersShape = (root) => lintShape(root, USERS);


/***/ }),

/***/ 94943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10399);

const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRules */ .x0)('tuleap', {
    'no-project': {
        severity: 'error',
        about: 'The archive has no `project.xml` at its root, in exactly that spelling.',
        remedy: 'Put project.xml at the root, in lower case and with no folder around it.',
    },
    'no-users': {
        severity: 'error',
        about: 'There is no `users.xml` beside `project.xml`. The importer needs both.',
        remedy: 'Add users.xml, in lower case. With no user to list, <users/> is enough.',
    },
    declaration: {
        severity: 'error',
        about: 'Text before the XML declaration, or an encoding other than the declared one, keeps the importer from reading the file.',
        remedy: 'Save the file as UTF-8, starting with <?xml version="1.0" encoding="UTF-8"?>.',
    },
    structure: {
        severity: 'error',
        about: "An element or attribute is missing, unknown, repeated or out of order by Tuleap's schema. A project.xml without `<services>` is taken to be for an existing project, and needs no project attributes.",
        remedy: "Follow Tuleap's schema.",
    },
    value: {
        severity: 'error',
        about: 'A number, boolean, access level, user format, short name or group name has a form that the schema refuses.',
        remedy: 'Correct the value.',
    },
    date: {
        severity: 'error',
        about: 'A date is no xsd:dateTime. A bare date, a time without seconds and a zone such as `+0100` all fail.',
        remedy: 'Write it as 2026-01-31T14:55:00Z, or with a zone such as +01:00.',
    },
    'date-missing': {
        severity: 'error',
        about: 'A file has no `release-time` or no `post-date`. The manual promises the current time, and the importer stores 1970.',
        remedy: 'Give every file both release-time and post-date.',
    },
    'date-zone': {
        severity: 'warning',
        about: "Some dates of a release have a zone and some have none. Those take the server's, so their order depends on it.",
        remedy: 'End each date with Z or an offset such as +01:00.',
    },
    'read-access-empty': {
        severity: 'error',
        about: 'The `read-access` of a package or release is empty: valid, but it crashes the import.',
        remedy: 'Name one group, such as <ugroup>project_members</ugroup>.',
    },
    'first-group': {
        severity: 'warning',
        about: 'A package or release lists several groups, and the importer uses only the first.',
        remedy: 'Name one group, and grant the others in Tuleap after the import.',
    },
    'group-unknown': {
        severity: 'warning',
        about: 'A group is neither built in nor defined under `<ugroups>`. Unless the project already has it, the import crashes on a package or release, and skips it in the project-wide lists.',
        remedy: 'Define the group; or, if the project has it, add it to extra-groups in the config.',
    },
    'file-name': {
        severity: 'error',
        about: 'A file name holds `..`, a backquote, a vertical bar or one of `! " $ % ^ , & * ( ) ; = { } < > ? /`, or starts with `@` or `~`. The import aborts.',
        remedy: 'Give the file another name.',
    },
    'name-repeated': {
        severity: 'error',
        about: 'Two files of a release have one name, case and accents aside. The import aborts.',
        remedy: 'Give one of them another name.',
    },
    duplicate: {
        severity: 'warning',
        about: 'Two packages, or two releases of a package, have one name or one `id`. The importer creates both.',
        remedy: 'Merge them, or change one.',
    },
    'src-backslash': {
        severity: 'error',
        about: 'A `src` has a backslash, which the server takes for part of a name.',
        remedy: 'Write the path with forward slashes.',
    },
    'file-missing': {
        severity: 'error',
        about: 'A `src` names no file of the archive or folder. Letter case counts.',
        remedy: 'Add the file, or correct src.',
    },
    md5sum: {
        severity: 'error',
        about: "An `md5sum` is not the file's, or not 32 hexadecimal digits. The import aborts midway.",
        remedy: 'Write the digest that md5sum prints for the file, or leave the attribute out.',
    },
    arch: {
        severity: 'warning',
        about: 'An `arch` is not one of a fresh server, so the import aborts unless the project has added it. Only servers installed before mid-2019 have `i386`, `PPC` and the like.',
        remedy: 'Use x86_64, ARMv7, ARMv8, RISC-V, Any or Other; or, if the server has it, add it to extra-architectures in the config.',
    },
    filetype: {
        severity: 'error',
        about: 'A `filetype` is none of the twenty that the server has. The import aborts.',
        remedy: 'Use a name such as "Binary .zip", "Source .tar.gz, .tgz", "text" or "Other".',
    },
    'too-long': {
        severity: 'error',
        about: 'Notes or changes are over the 65,535 bytes that the database stores.',
        remedy: 'Shorten the text, or link to it.',
    },
    artifact: {
        severity: 'warning',
        about: 'An `artifact_id` names no artifact of this project.xml, as the manual requires.',
        remedy: 'Name an artifact of a tracker in this file, or remove the id.',
    },
    'user-unknown': {
        severity: 'error',
        about: 'A user of a release, file or link is not in `users.xml`. Only `None` need not be.',
        remedy: 'Add the user to users.xml.',
    },
    'user-repeated': {
        severity: 'warning',
        about: 'Two users in `users.xml` have one `id` or one login, so a reference to it is ambiguous.',
        remedy: 'List each user once, with an id of their own.',
    },
    'service-off': {
        severity: 'warning',
        about: 'There are packages, but `<services>` does not enable `file`, so nobody sees them after the import.',
        remedy: 'List <service shortname="file" enabled="true"/> under <services>.',
    },
    'services-listed': {
        severity: 'warning',
        about: 'The config says `existing-project`, but project.xml has `<services>`. The import switches off every service that is not listed.',
        remedy: 'Remove <services> from the file.',
    },
});


/***/ })

};
