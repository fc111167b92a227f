export const id = 8751;
export const ids = [8751];
export const modules = {

/***/ 98751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   codeQualityReport: () => (/* binding */ codeQualityReport)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };
/** GitLab's Code Quality report. */
function codeQualityReport(findings) {
    const seen = new Map();
    const issues = findings.map(({ rule = 'waybill', severity, place, message, remedy }) => {
        // Without the line, a finding keeps its fingerprint when text moves. Equal ones would show once.
        const identity = JSON.stringify([rule, place?.file, message]);
        const repeat = (seen.get(identity) ?? 0) + 1;
        seen.set(identity, repeat);
        return {
            description: `${message} ${remedy}`,
            check_name: rule,
            fingerprint: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${identity}${repeat}`).digest('hex'),
            severity: SEVERITIES[severity],
            location: {
                path: place?.file.split('!/')[0] ?? 'waybill.yml',
                lines: { begin: place?.line ?? 1 },
            },
        };
    });
    return `${JSON.stringify(issues, null, 2)}\n`;
}


/***/ })

};
