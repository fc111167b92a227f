export const id = 5562;
export const ids = [5562];
export const modules = {

/***/ 65562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint),
/* harmony export */   recognises: () => (/* binding */ recognises),
/* harmony export */   references: () => (/* binding */ references),
/* harmony export */   rules: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_digests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80917);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50220);





const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .defineRules */ .x0)('checksums', {
    line: {
        severity: 'error',
        about: 'A line is not a digest and a name, or its digest is of another kind than the first, so `sha256sum -c` leaves its file unchecked.',
        remedy: 'Write the digest in hex, two spaces, and the name.',
    },
    name: {
        severity: 'error',
        about: 'A name ends in white space, or is listed with two different digests, so `sha256sum -c` fails.',
        remedy: 'List each file once, by its exact name.',
    },
    encoding: {
        severity: 'error',
        about: '`sha256sum -c` cannot read UTF-16 or lines that end in CR alone, and misses the line after a byte-order mark.',
        remedy: 'Save the file as UTF-8 with LF and no byte-order mark.',
    },
});
const LINE = /^[ \t]*(?<escaped>\\?)(?<digest>[\da-f]{32,128})[ \t][ *]?(?<written>.+)$/i;
/** What `sha256sum --tag`, BSD and OpenSSL write. */
const TAGGED = /^[ \t]*(?<escaped>\\?)(?:MD5|SHA[\d-]+) ?\((?<written>.+)\) ?= (?<digest>[\da-f]{32,128})$/i;
const USUAL_NAME = /^(md5|sha\d+)sums?(\.txt)?$/i;
const UNESCAPES = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };
const HEAD_LENGTH = 64 * _io_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH;
function* entries({ file, plain }) {
    let line = 0;
    for (const [, text = ''] of plain.matchAll(/([^\n]*)\n?/g)) {
        line++;
        if (text.trim() === '' || text.startsWith('#'))
            continue;
        const { escaped, digest = '', written = '', } = (LINE.exec(text) ?? TAGGED.exec(text))?.groups ?? {};
        const name = escaped ? written.replace(/\\[\\nr]/g, (it) => UNESCAPES[it] ?? it) : written;
        const algorithm = _io_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.find((it) => _io_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .HEX_LENGTH */ .p1[it] === digest.length);
        yield { place: { file, line, column: 1 }, algorithm, digest: digest.toLowerCase(), name };
    }
}
function recognises(manifest) {
    if (manifest.kind !== 'text')
        return false;
    const first = /^[^#\r\n].*/m.exec(manifest.source.text.slice(0, HEAD_LENGTH))?.[0] ?? '';
    return USUAL_NAME.test(manifest.name) || LINE.test(first) || TAGGED.test(first);
}
function* lint(manifest) {
    if (manifest.kind !== 'text')
        return;
    yield* lintForm(manifest.source);
    yield* lintLines(manifest.source);
}
function* lintForm(source) {
    const { bom, encoding } = source.form;
    if (bom || encoding.startsWith('utf-16')) {
        const message = `This file is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
        yield rules.finding('encoding', source.place(0), message);
    }
    const cr = source.text.search(/\r(?!\n|$)/);
    if (cr >= 0)
        yield rules.finding('encoding', source.place(cr), 'This line ends in CR alone.');
}
function* lintLines(source) {
    const digests = new Map();
    let first;
    /** Lines in a row that are no checksum lines make one finding, as they may be a whole file. */
    const strays = [];
    let run;
    for (const { algorithm, digest, name, place } of entries(source)) {
        if (!algorithm) {
            if (run)
                run.more++;
            else
                strays.push((run = { place, more: 0 }));
            continue;
        }
        run = undefined;
        first ??= algorithm;
        if (algorithm !== first) {
            const message = `This digest is ${algorithm}, and the first is ${first}.`;
            yield rules.finding('line', place, message, 'Give each algorithm a file of its own.');
        }
        else if (name !== name.trimEnd()) {
            yield rules.finding('name', place, `The name ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} ends in white space.`);
        }
        else if ((digests.get(name) ?? digest) !== digest) {
            yield rules.finding('name', place, `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is already listed with another digest.`);
        }
        else
            digests.set(name, digest);
    }
    if (!first && strays.length === 0) {
        yield rules.finding('line', (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(source.file), 'This file has no checksum line.');
    }
    for (const { place, more } of strays) {
        const message = more > 0
            ? `This and the next ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(more, 'line')} are not checksum lines.`
            : 'This is not a checksum line.';
        yield rules.finding('line', place, message);
    }
}
function* references({ source }) {
    for (const { algorithm, digest, name, place } of entries(source)) {
        if (algorithm)
            yield { target: { path: name }, digests: { [algorithm]: digest }, place };
    }
}


/***/ })

};
