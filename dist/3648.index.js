export const id = 3648;
export const ids = [3648];
export const modules = {

/***/ 13648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openOwnScripts: () => (/* binding */ openOwnScripts),
/* harmony export */   scriptsFor: () => (/* binding */ scriptsFor)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69500);
/* harmony import */ var _lint_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3242);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52207);





/** The game and all packages keep files in these, so no package may delete one. */
const SHARED_FOLDER = /^(\.|assets|bin|bin\/natives|config|coremods|lib|libraries|mods|mods\/\d+(\.\d+)+|plugins|resourcepacks|resources|saves|shaderpacks|texturepacks|versions)$/i;
/** Three-digit escapes mean the same in every Lua. */
const luaString = (text) => `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, (it) => /["\\]/.test(it) ? `\\${it}` : `\\${String(it.charCodeAt(0)).padStart(3, '0')}`)}"`;
const call = (name, path) => `${name}(${luaString(path)})\n`;
/** With `lenient`, a script that the build has yet to write is left out. */
async function openOwnScripts(options, workspace, lenient = false) {
    const own = {};
    for (const name of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL) {
        const path = options[name];
        if (path === undefined)
            continue;
        const file = lenient
            ? await workspace.file(workspace.resolve(path), options.at(name))
            : await workspace.require(path, options.at(name));
        if (file)
            own[name] = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(workspace.label(file.path), file.content);
    }
    return own;
}
function generate(options, id, members) {
    const archive = options['inject-into'];
    if (archive !== undefined)
        return { install: call('InjectAllFromSource', archive) };
    if (options.install !== undefined && options['install-to'] === undefined)
        return {};
    const folder = options['install-to'] ?? `mods/${id}`;
    const eachFile = () => members.map((name) => call('DeleteFile', (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(`${folder}/${name}`) ?? name)).join('');
    return {
        install: call('UnpackAllFromSource', folder),
        uninstall: SHARED_FOLDER.test(folder) ? eachFile() : call('DeleteDir', folder),
    };
}
/** The scripts for a source with these members, as UTF-8 with LF, and what is wrong with them. */
function scriptsFor(options, id, own, members) {
    const generated = generate(options, id, members);
    const inConfig = options.at(options['inject-into'] === undefined ? 'install-to' : 'inject-into');
    const scripts = new Map();
    const findings = [];
    let reversible = false;
    for (const name of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL) {
        const source = own[name];
        const text = options[name] === undefined ? generated[name] : source?.plain;
        if (text === undefined)
            continue;
        const whole = text.endsWith('\n') ? text : `${text}\n`;
        const report = (0,_lint_script_js__WEBPACK_IMPORTED_MODULE_3__/* .lintScript */ .B)(new _documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .TextFile */ .ug(source?.file ?? name, whole));
        findings.push(source
            ? [...source.warnings, ...report.findings]
            : report.findings.map((finding) => ({ ...finding, place: inConfig })));
        reversible ||= name === 'install' && !report.irreversible;
        scripts.set(name, whole);
    }
    if (reversible && !scripts.has('uninstall') && options.uninstall === undefined) {
        const message = 'Nothing undoes this install script.';
        const remedy = 'Add uninstall, or install-to for the folder to delete.';
        findings.push([_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('uninstall-missing', options.at('install'), message, remedy)]);
    }
    return { scripts, findings: findings.flat() };
}


/***/ })

};
