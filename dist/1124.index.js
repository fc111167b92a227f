export const id = 1124;
export const ids = [1124];
export const modules = {

/***/ 51124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(606);
/* harmony import */ var _io_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85321);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);
/* harmony import */ var _io_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22645);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55284);





const ESCAPES = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
async function build({ options, assets, target, }) {
    if (assets.length === 0)
        return {};
    const line = async ({ name, content }) => {
        // coreutils marks a line whose name has escapes with a backslash at its start.
        const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character);
        return `${escaped === name ? '' : '\\'}${await content.digest(options.algorithm)}  ${escaped}\n`;
    };
    const sorted = assets.toSorted((a, b) => (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .byCodeUnit */ .X)(a.name, b.name));
    const lines = await (0,p_map__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .Ay)(sorted, line, { concurrency: _io_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .FILES_AT_ONCE */ .A3 });
    const asset = target.asset((0,_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .checksumName */ .z)(options), _io_content_js__WEBPACK_IMPORTED_MODULE_0__/* .Content */ .U.of(lines.join('')), options.at('name'));
    return { assets: [{ ...asset, role: 'checksums' }] };
}


/***/ })

};
