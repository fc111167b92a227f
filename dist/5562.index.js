export const id = 5562;
export const ids = [5562];
export const modules = {

/***/ 65562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   claims: () => (/* binding */ claims),
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   recognises: () => (/* binding */ recognises),
/* harmony export */   rules: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_digests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80917);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10399);


const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .defineRules */ .x)('checksums', {
    line: {
        severity: 'error',
        about: 'A line is not a digest, two spaces and a name, so `sha256sum -c` leaves its file unchecked.',
        remedy: 'Write the digest in hex, two spaces, and the name.',
    },
    encoding: {
        severity: 'error',
        about: '`sha256sum -c` cannot read UTF-16, and misses the line after a byte-order mark.',
        remedy: 'Save the file as UTF-8 with no byte-order mark.',
    },
});
const LINE = /^(\\?)([\da-f]{32,128}) [ *](.+)$/i;
const UNESCAPES = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };
function* entries({ file, plain }) {
    for (const [index, text] of plain.split('\n').entries()) {
        if (text === '' || text.startsWith('#'))
            continue;
        const [, escaped, digest = '', written = ''] = LINE.exec(text) ?? [];
        const name = escaped ? written.replace(/\\[\\nr]/g, (it) => UNESCAPES[it] ?? it) : written;
        const algorithm = _io_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.find((it) => _io_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .HEX_LENGTH */ .p1[it] === digest.length);
        yield { place: { file, line: index + 1, column: 1 }, algorithm, digest, name };
    }
}
const recognises = (subject) => subject.kind === 'text' && /^\\?[\da-f]{32,128} [ *]/i.test(subject.source.text);
function* lint(subject) {
    if (subject.kind !== 'text')
        return;
    const { source } = subject;
    if (source.form.bom || source.form.encoding.startsWith('utf-16')) {
        const message = `This file is saved as ${source.form.encoding}${source.form.bom ? ' with a byte-order mark' : ''}.`;
        yield rules.finding('encoding', source.place(0), message);
    }
    for (const { algorithm, place } of entries(source)) {
        if (!algorithm)
            yield rules.finding('line', place, 'This is not a checksum line.');
    }
}
function* claims({ source }) {
    for (const { algorithm, digest, name, place } of entries(source)) {
        if (algorithm)
            yield { target: { path: name }, digests: { [algorithm]: digest }, place };
    }
}


/***/ })

};
