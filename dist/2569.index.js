export const id = 2569;
export const ids = [2569];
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

/***/ 82569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   recognises: () => (/* binding */ recognises),
/* harmony export */   references: () => (/* binding */ references),
/* harmony export */   rules: () => (/* reexport safe */ _rules_js__WEBPACK_IMPORTED_MODULE_2__.a)
/* harmony export */ });
/* harmony import */ var _documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99130);
/* harmony import */ var _documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12264);
/* harmony import */ var _lint_lint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16731);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80930);
/* harmony import */ var _updatelist_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(334);
/* harmony import */ var _updatelist_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99871);







const recognises = (manifest) => manifest.kind === 'text' && (0,_documents_xml_root_name_js__WEBPACK_IMPORTED_MODULE_5__/* .xmlRootName */ .F)(manifest.source.text) === 'updatelist';
async function lint(manifest, options) {
    if (manifest.kind !== 'text') {
        const place = { file: manifest.label, line: 1, column: 1 };
        return [_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('not-a-list', place, `This is a ${manifest.kind}, not an updatelist.`)];
    }
    const document = (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readXml */ .km)(manifest.source);
    const findings = [...lintForm(document), ...(0,_lint_lint_js__WEBPACK_IMPORTED_MODULE_1__/* .lintList */ .W)(document.root, options?.clients)];
    if (await manifest.folder.open(`${manifest.name}.bz2`)) {
        findings.push(_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('stale-bz2', document.root.at(), `Client 0.9 reads ${manifest.name}.bz2 in place of this list.`));
    }
    return findings;
}
function* lintForm(document) {
    const { source, doctype } = document;
    const { encoding, bom } = source.form;
    const garbled = encoding !== 'utf-8' && (encoding.startsWith('utf-16') || /[^\0-\x7f]/.test(source.text));
    const fault = garbled
        ? `The list is saved as ${encoding}, and client 0.9 reads only UTF-8.`
        : bom
            ? 'The list starts with a byte-order mark, which client 0.9 fails on.'
            : (0,_documents_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationFault */ .Zk)(document);
    if (fault)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('encoding', source.place(0), fault);
    if (doctype?.external)
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('doctype', doctype.place, 'The client will try to fetch this DTD.');
}
function* references({ source }) {
    const { document, baseurl } = (0,_updatelist_document_js__WEBPACK_IMPORTED_MODULE_3__/* .openList */ .Nu)(source);
    for (const node of (0,_updatelist_list_js__WEBPACK_IMPORTED_MODULE_4__/* .fileNodes */ .UJ)(document.root)) {
        const file = (0,_updatelist_list_js__WEBPACK_IMPORTED_MODULE_4__/* .listedFile */ .gE)(node);
        const url = (0,_updatelist_list_js__WEBPACK_IMPORTED_MODULE_4__/* .downloadUrl */ .Is)(baseurl, file);
        const unreachable = url.includes('${')
            ? 'only the client knows the value of its variable'
            : /[^!-~]/.test(url)
                ? 'it sends spaces and accents unescaped'
                : undefined;
        yield {
            target: { url },
            size: file.size,
            digests: file.digests,
            place: node.at(),
            sameScheme: true,
            unreachable,
        };
    }
}


/***/ })

};
