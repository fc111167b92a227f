export const id = 131;
export const ids = [131];
export const modules = {

/***/ 50131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findApplication: () => (/* binding */ findApplication)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67336);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50220);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22645);






/** The client's own record, and what its temporary files end in. A build that has been run may hold them. */
const CLIENT_FILES = /(^|\/)\.last_successful_update$|\.jupidator$/;
async function findApplication(options, workspace) {
    const problems = new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Findings */ .Fv();
    const folders = [];
    for (const entry of options.install) {
        await problems.attempt(async () => folders.push(await findFiles(entry, workspace)));
    }
    problems.stopOnErrors();
    return folders;
}
async function findFiles(entry, workspace) {
    const { from } = entry;
    const place = entry.at('from');
    const path = workspace.resolve(from);
    const found = /[*?]/.test(from) ? undefined : await workspace.stat(path, place);
    const locals = found?.isDirectory()
        ? await workspace.walk(path, place)
        : await workspace.match(from, place);
    const base = found?.isDirectory()
        ? path
        : found
            ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)
            : workspace.resolve((0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .globBase */ .EI)(from));
    const matcher = (globs) => {
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_5___default()(globs.map(_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$), { dot: true });
        return (relative) => globs.length > 0 && matches(relative);
    };
    const excluded = matcher(entry.exclude.flatMap((glob) => [glob, `${glob}/**`]));
    const marked = matcher(entry.executable);
    const taken = locals
        .map((local) => ({ local, own: (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(base, local.path).normalize('NFC') }))
        .filter(({ own }) => !excluded(own) && !CLIENT_FILES.test(own));
    const names = taken.map(({ own }) => own);
    const files = taken.map(({ local, own }) => ({
        local,
        relative: entry.name ?? own,
        executable: entry.os !== 'windows' && (local.executable || marked(own) || marked(entry.name ?? own)),
    }));
    if (files.length === 0 && !entry.optional) {
        const around = found?.isDirectory() ? '' : ` ${await workspace.describeNeighbours(from)}`;
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`${from} ${(0,_io_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(from) ? 'matches' : 'holds'} no file.${around}`, 'Build the application first, or fix the path.', place);
    }
    if (entry.name !== undefined && files.length > 1) {
        throw (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .refusal */ .x5)(`One name cannot serve ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(names)}, which ${from} takes in.`, 'Narrow from or add exclude, so that one file is left.', entry.at('name'));
    }
    const problems = files.flatMap(({ relative }) => nameFaults(relative, entry));
    if (problems.length > 0)
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_(problems);
    const remarks = entry.executable.flatMap((glob, i) => {
        if (names.length === 0 || [...names, entry.name ?? []].flat().some(matcher([glob])))
            return [];
        const message = `${glob} matches no file of ${from}, so nothing gets a chmod from it.`;
        return (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)(message, 'Write it relative to from.', entry.at('executable', i));
    });
    return { entry, files, remarks };
}
function nameFaults(relative, entry) {
    if (!/\$\{.*\}|\\/.test(relative))
        return [];
    const cause = relative.includes('\\')
        ? 'a backslash for a folder on Windows'
        : '${...} for a variable';
    return [
        (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)(`The client cannot install ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(relative))}: it takes ${cause}.`, 'Rename the file.', entry.at('from')),
    ];
}


/***/ })

};
