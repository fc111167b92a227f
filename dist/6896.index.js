export const id = 6896;
export const ids = [6896];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 95581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main),
/* harmony export */   runCli: () => (/* binding */ runCli)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ci_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72086);
/* harmony import */ var _ci_report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78260);
/* harmony import */ var _ci_terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84630);
/* harmony import */ var _ci_text_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31196);
/* harmony import */ var _commands_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94331);
/* harmony import */ var _commands_usage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90686);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71212);








/** Runs the command line and returns its exit code. */
async function runCli(args, host) {
    const { cwd, env, stdout, stderr, clock } = host;
    const environment = (0,_ci_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .readEnvironment */ .Q)(env);
    const print = (output, lines) => output.write(lines.map((it) => `${it}\n`).join(''));
    const printFindings = (output, { findings }) => print(output, findings.map((it) => environment.redact((0,_ci_text_report_js__WEBPACK_IMPORTED_MODULE_3__/* .findingLine */ .mC)(it, (0,_ci_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .paintFor */ .ev)(output, env)))));
    let call;
    try {
        call = (0,_commands_usage_js__WEBPACK_IMPORTED_MODULE_5__/* .parseArguments */ .W)(args);
    }
    catch (thrown) {
        if (!(thrown instanceof _io_findings_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb))
            throw thrown;
        const report = { command: args[0] ?? '', exitCode: 2, findings: thrown.findings };
        if (args.includes('--json'))
            print(stdout, [environment.redact((0,_ci_report_js__WEBPACK_IMPORTED_MODULE_7__/* .toJson */ .aB)(report))]);
        else
            printFindings(stderr, report);
        return report.exitCode;
    }
    if ('text' in call) {
        print(stdout, [call.text]);
        return 0;
    }
    const log = (0,_ci_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .terminalLog */ .dg)(stderr, environment.redact, () => clock.now());
    const report = await (0,_commands_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)(call.command, call.request, { cwd, environment, log, clock });
    // Findings are the result of lint and verify, and a side remark of the other commands.
    if (call.json)
        print(stdout, [(0,_ci_report_js__WEBPACK_IMPORTED_MODULE_7__/* .toJson */ .aB)(report)]);
    else
        printFindings(report.checked ? stdout : stderr, report);
    if (!call.json)
        print(stdout, (0,_ci_text_report_js__WEBPACK_IMPORTED_MODULE_3__/* .reportLines */ .QS)(report, (0,_ci_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .paintFor */ .ev)(stdout, env)));
    return report.exitCode;
}
async function main() {
    const { env, stdout, stderr } = process;
    // A reader such as `head` may close the pipe early.
    stdout.on('error', () => undefined);
    const clock = { now: Date.now, sleep: node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout };
    process.exitCode = await runCli(process.argv.slice(2), {
        cwd: process.cwd(),
        env,
        stdout,
        stderr,
        clock,
    });
}


/***/ })

};
