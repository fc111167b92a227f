export const id = 9794;
export const ids = [9794];
export const modules = {

/***/ 39794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DEFAULT_OUT: () => (/* binding */ DEFAULT_OUT),
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _destinations_reconcile_refusals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83889);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67336);
/* harmony import */ var _io_scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46386);
/* harmony import */ var _steps_describe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _steps_out_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37259);
/* harmony import */ var _steps_planner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9186);
/* harmony import */ var _steps_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49659);
/* harmony import */ var _steps_release_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44051);
/* harmony import */ var _steps_routes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34258);










const DEFAULT_OUT = 'waybill-out';
const build = async (request, context) => {
    const { findings } = context;
    const opened = await (0,_steps_project_js__WEBPACK_IMPORTED_MODULE_7__/* .openProject */ .U8)(await (0,_steps_project_js__WEBPACK_IMPORTED_MODULE_7__/* .requireTag */ .a_)(request, context), request, context);
    const project = opened.withPrevious(opened.previous);
    const { workspace, tag, version } = project;
    const routes = await (0,_steps_routes_js__WEBPACK_IMPORTED_MODULE_9__/* .feedRoutes */ .BF)(project, findings);
    const [route] = routes;
    const release = await (0,_steps_release_js__WEBPACK_IMPORTED_MODULE_8__/* .gatherRelease */ .x)(project, context);
    const out = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePath */ .o1)(context.cwd, request.out ?? DEFAULT_OUT);
    await workspace.stat(out);
    // On the same disk as the result, archives need not be copied.
    const scratch = new _io_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .Scratch */ .f(out);
    context.defer(async () => {
        await scratch.dispose();
        // This removes only a folder that a failed build has left empty.
        if (findings.failed)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rmdir)(out);
    });
    const plan = await (0,_steps_planner_js__WEBPACK_IMPORTED_MODULE_6__/* .plannerFor */ .wY)({ project, release, scratch, context }, route, () => true)(_steps_planner_js__WEBPACK_IMPORTED_MODULE_6__/* .NOTHING_KNOWN */ .GN);
    findings.add([...plan.findings, ...(0,_destinations_reconcile_refusals_js__WEBPACK_IMPORTED_MODULE_1__/* .checkAssets */ .U)(route.site, plan.assets, new Map())]);
    findings.add((0,_steps_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .newFeedWarnings */ .oR)(plan.feeds, project.previous));
    findings.stopOnErrors();
    const generated = plan.assets.filter(({ role }) => role !== 'file');
    const assets = await Promise.all(generated.map((it) => (0,_steps_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAsset */ .S6)(route.site, it, 'built')));
    const feeds = await Promise.all(plan.feeds.map(async (update) => {
        const { site } = routes.find((it) => (0,_steps_routes_js__WEBPACK_IMPORTED_MODULE_9__/* .canHold */ .gR)(it.site, update.feed)) ?? route;
        const local = update.isNew
            ? undefined
            : await workspace.file(workspace.resolve(update.feed.path));
        return (0,_steps_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .describeFeed */ .kB)(site, { ...update, before: local?.content }, 'updated');
    }));
    await workspace.assertUnchanged();
    await (0,_steps_out_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOut */ .s)(out, plan.assets, plan.feeds, scratch);
    return {
        tag,
        version,
        releaseNumber: (0,_steps_project_js__WEBPACK_IMPORTED_MODULE_7__/* .releaseNumberOf */ .qN)(project),
        out: workspace.label(out),
        files: plan.assets.filter(({ role }) => role === 'file').map(({ name }) => name),
        assets,
        feeds,
    };
};


/***/ })

};
