export const id = 9567;
export const ids = [9567];
export const modules = {

/***/ 12264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ xmlRootName)
/* harmony export */ });
/** The name of the first element. It tells formats apart even where the XML is damaged further on. */
function xmlRootName(text) {
    if (!/^\s*</.test(text))
        return undefined;
    const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)/g;
    for (let found; (found = markup.exec(text));)
        if (found[1])
            return found[1];
    return undefined;
}


/***/ }),

/***/ 9567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   documentsIn: () => (/* binding */ documentsIn),
/* harmony export */   readersOf: () => (/* binding */ readersOf),
/* harmony export */   textManifest: () => (/* binding */ textManifest),
/* harmony export */   unrecognised: () => (/* binding */ unrecognised),
/* harmony export */   withManifest: () => (/* binding */ withManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12264);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26155);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71212);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50220);







const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const GZIP = '\x1f\x8b';
async function textManifest(label, name, content, folder) {
    const gzipped = (await content.head(4)).startsWith(GZIP);
    const plain = gzipped
        ? await (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(597)]).then(__webpack_require__.bind(__webpack_require__, 30597))).readGzip(label, content)
        : content;
    return { kind: 'text', name, label, folder, source: await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(label, plain) };
}
/** Opens a file or folder by what it is, hands it to `use`, and closes it again. */
async function withManifest(workspace, path, place, use) {
    const label = workspace.label(path);
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path);
    if ((await workspace.stat(path, place))?.isDirectory()) {
        return use({ kind: 'folder', name, label, folder: workspace.folder(path) });
    }
    const { content } = await workspace.require(path, place ?? (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(label));
    const archive = ZIP.test(await content.head(4)) || /\.(zip|xoj?)$/i.test(name);
    if (!archive)
        return use(await textManifest(label, name, content, workspace.folder((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))));
    const zip = await (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(597)]).then(__webpack_require__.bind(__webpack_require__, 30597))).readZip(label, content);
    try {
        return await use({ kind: 'zip', name, label, folder: zip });
    }
    finally {
        zip.close();
    }
}
/** The readers that know a manifest. A file has one format, and a folder may hold several. */
async function readersOf(manifest) {
    const readers = [];
    for (const format of _formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .FORMATS */ .h) {
        const reader = await format.reader();
        if (await reader.recognises(manifest))
            readers.push(reader);
        if (readers.length > 0 && manifest.kind !== 'folder')
            break;
    }
    return readers;
}
/**
 * The XML documents of ours in a workspace's root and the folders directly below it, as in a
 * published folder. Those of a format that reads the root as a whole are left to it.
 */
async function documentsIn(workspace) {
    const { root } = workspace;
    const isOurs = (path) => withManifest(workspace, path, undefined, async (manifest) => {
        const [reader] = await readersOf(manifest);
        if (!reader)
            return false;
        return !(await withManifest(workspace, root, undefined, async (it) => reader.recognises(it)));
    });
    const paths = [];
    for (const { path } of [
        ...(await workspace.match('*.xml')),
        ...(await workspace.match('*/*.xml')),
    ]) {
        // What cannot be read is not known to be ours.
        if (await new _io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Findings */ .Fv().attempt(() => isOurs(path)))
            paths.push(path);
    }
    return paths;
}
function unrecognised(manifest) {
    const noun = manifest.kind === 'folder' ? 'folder' : 'file';
    const message = `This ${noun} is in none of the formats that Waybill knows${hint(manifest)}.`;
    return new _io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('unrecognised', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(manifest.label), message));
}
function hint(manifest) {
    if (manifest.kind !== 'text')
        return '';
    if (manifest.source.text.trim() === '')
        return ': it is empty';
    const root = (0,_documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_6__/* .xmlRootName */ .F)(manifest.source.text);
    return root ? `: its root element is ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(root)}` : '';
}


/***/ })

};
