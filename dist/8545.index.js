export const id = 8545;
export const ids = [8545];
export const modules = {

/***/ 28545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ textSubject),
/* harmony export */   readersOf: () => (/* binding */ readersOf),
/* harmony export */   unrecognised: () => (/* binding */ unrecognised),
/* harmony export */   withSubject: () => (/* binding */ withSubject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10239);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);
/* harmony import */ var _io_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67497);





const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const GZIP = '\x1f\x8b';
async function textSubject(label, name, content, folder) {
    const gzipped = (await content.head(4)).startsWith(GZIP);
    const plain = gzipped
        ? await (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(597)]).then(__webpack_require__.bind(__webpack_require__, 30597))).readGzip(label, content)
        : content;
    return { kind: 'text', name, label, folder, source: await (0,_io_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(label, plain) };
}
/** Opens a file or folder by what it is, hands it to `use`, and closes it again. */
async function withSubject(workspace, path, place, use) {
    const label = workspace.label(path);
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path);
    if ((await workspace.stat(path, place))?.isDirectory()) {
        return use({ kind: 'folder', name, label, folder: workspace.folder(path) });
    }
    const { content } = await workspace.require(path, place ?? (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(label));
    const archive = ZIP.test(await content.head(4)) || /\.(zip|xoj?)$/i.test(name);
    if (!archive)
        return use(await textSubject(label, name, content, workspace.folder((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))));
    const zip = await (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(597)]).then(__webpack_require__.bind(__webpack_require__, 30597))).readZip(label, content);
    try {
        return await use({ kind: 'zip', name, label, folder: zip });
    }
    finally {
        zip.close();
    }
}
/** The readers that know a subject. A file has one format, and a folder may hold several. */
async function readersOf(subject) {
    const readers = [];
    for (const format of _formats_index_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMATS */ .h) {
        const reader = await format.reader();
        if (await reader.recognises(subject))
            readers.push(reader);
        if (readers.length > 0 && subject.kind !== 'folder')
            break;
    }
    return readers;
}
function unrecognised({ label, kind }) {
    const message = `This ${kind === 'folder' ? 'folder' : 'file'} is in none of the formats that Waybill knows.`;
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRules */ ._.finding('unrecognised', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(label), message));
}


/***/ })

};
