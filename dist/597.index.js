export const id = 597;
export const ids = [597];
export const modules = {

/***/ 30597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readGzip: () => (/* binding */ readGzip),
/* harmony export */   readZip: () => (/* binding */ readZip)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20663);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85321);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81490);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52034);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67336);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10399);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50220);










function damaged(file, thrown) {
    if (thrown instanceof _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)
        return thrown;
    const cause = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : String(thrown);
    const message = `The archive cannot be read: ${cause}.`;
    return new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('archive', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
}
/** Reads the directory. Members are unpacked only when they are read, and never to disk. */
async function readZip(file, content) {
    // With its own decoding the library would turn backslashes into slashes, which real readers do not.
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
    let zip;
    try {
        zip = content.path
            ? await yauzl__WEBPACK_IMPORTED_MODULE_2__.openPromise(content.path, options)
            : await yauzl__WEBPACK_IMPORTED_MODULE_2__.fromBufferPromise(await content.bytes(), options);
        return await listMembers(file, zip);
    }
    catch (thrown) {
        zip?.close();
        throw damaged(file, thrown);
    }
}
async function listMembers(file, zip) {
    if (zip.entryCount > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9) {
        const message = `The archive has more than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .zD)(_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_MEMBERS */ .v9)} members.`;
        throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('limit', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
    }
    const label = (name) => `${file}!/${name}`;
    const names = [];
    const files = new Map();
    for await (const entry of zip.eachEntry()) {
        const name = entry.fileNameRaw.toString();
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .innerPath */ .gh)(name) === undefined) {
            const message = `The member ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(name)} leads outside the archive's folder.`;
            throw new _findings_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_(_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .fileRules */ ._h.finding('outside', (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(file), message));
        }
        names.push(name);
        const unpack = () => memberChunks(label(name), zip, entry);
        if (!name.endsWith('/'))
            files.set(name, new _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U(entry.uncompressedSize, unpack));
    }
    return { ...(0,_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .memoryFolder */ .u)(files, label), names, size: zip.fileSize, close: () => zip.close() };
}
async function* memberChunks(file, zip, entry) {
    let checksum = 0;
    try {
        for await (const chunk of (await zip.openReadStreamPromise(entry))) {
            checksum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.crc32)(chunk, checksum);
            yield chunk;
        }
        if (checksum !== entry.crc32)
            throw new Error('the member does not match its CRC');
    }
    catch (thrown) {
        throw damaged(file, thrown);
    }
}
/** Unpacks a gzipped document, up to the limit for a manifest. */
async function readGzip(file, content) {
    if (content.size > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms)
        throw (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
    try {
        const options = { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms };
        return _content_js__WEBPACK_IMPORTED_MODULE_3__/* .Content */ .U.of(await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzip)(await content.bytes(), options));
    }
    catch (thrown) {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .codeOf */ .$N)(thrown) === 'ERR_BUFFER_TOO_LARGE')
            throw (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .tooLarge */ .g$)(file, _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_BYTES */ .ms);
        throw damaged(file, thrown);
    }
}


/***/ }),

/***/ 81490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ subfolder),
/* harmony export */   u: () => (/* binding */ memoryFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);


function memoryFolder(files, label) {
    return {
        label,
        list: () => Promise.resolve([...files.keys()].sort()),
        open: (path) => Promise.resolve(files.get(path) ?? files.get((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(path) ?? '')),
    };
}
function subfolder(folder, name) {
    if (name === '.' || name === '')
        return folder;
    return {
        label: (path) => folder.label(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(name, path)),
        list: async () => (await folder.list())
            ?.filter((path) => path.startsWith(`${name}/`))
            .map((path) => path.slice(name.length + 1)),
        open: async (path) => {
            const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(path);
            return inner === undefined ? undefined : folder.open(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(name, inner));
        },
    };
}


/***/ })

};
