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
/* harmony import */ var _config_destinations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86561);
/* harmony import */ var _config_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49403);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67336);
/* harmony import */ var _io_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46386);
/* harmony import */ var _publish_compare_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32879);
/* harmony import */ var _publish_gather_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58983);
/* harmony import */ var _publish_plan_feed_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2270);
/* harmony import */ var _publish_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1840);
/* harmony import */ var _publish_report_describe_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39209);
/* harmony import */ var _publish_report_out_folder_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10639);











const DEFAULT_OUT = 'waybill-out';
const build = async (request, context) => {
    const { findings } = context;
    const opened = await (0,_config_project_js__WEBPACK_IMPORTED_MODULE_2__/* .openProject */ .U8)(await (0,_config_project_js__WEBPACK_IMPORTED_MODULE_2__/* .requireTag */ .a_)(request, context), request, context);
    const project = opened.withPrevious(opened.previous);
    const { workspace, tag, version } = project;
    const destinations = await (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_1__/* .feedDestinations */ .a6)(project, findings);
    const [first] = destinations;
    const release = await (0,_publish_gather_js__WEBPACK_IMPORTED_MODULE_6__/* .gatherRelease */ .x)(project, context);
    const out = (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolvePath */ .o1)(context.cwd, request.out ?? DEFAULT_OUT);
    await workspace.stat(out);
    // On the same disk as the result, archives need not be copied.
    const scratch = new _io_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .Scratch */ .f(out);
    context.defer(async () => {
        await scratch.dispose();
        // This removes only a folder that a failed build has left empty.
        if (findings.failed)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rmdir)(out);
    });
    const plan = await (0,_publish_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .planRelease */ .F)({ ...context, project, release, scratch }, first);
    findings.add([...plan.findings, ...(0,_publish_compare_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .checkAssets */ .U)(first, plan.assets)]);
    findings.add((0,_publish_plan_feed_js__WEBPACK_IMPORTED_MODULE_7__/* .newFeedWarnings */ .o)(plan.feeds, project.previous));
    findings.stopOnErrors();
    const generated = plan.assets.filter(({ role }) => role !== 'file');
    const assets = await Promise.all(generated.map((it) => (0,_publish_report_describe_js__WEBPACK_IMPORTED_MODULE_9__/* .describeAsset */ .S)(first, it, 'built')));
    const feeds = await Promise.all(plan.feeds.map(async (update) => {
        const destination = destinations.find((it) => (0,_config_destinations_js__WEBPACK_IMPORTED_MODULE_1__/* .canHold */ .gR)(it, update.feed)) ?? first;
        const local = update.isNew
            ? undefined
            : await workspace.file(workspace.resolve(update.feed.path));
        return (0,_publish_report_describe_js__WEBPACK_IMPORTED_MODULE_9__/* .describeFeed */ .k)(destination, { ...update, before: local?.content }, 'updated');
    }));
    await workspace.assertUnchanged();
    await (0,_publish_report_out_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .writeOut */ .s)(out, plan.assets, plan.feeds, scratch);
    return {
        tag,
        version,
        releaseNumber: (0,_config_project_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseNumberOf */ .qN)(project),
        out: workspace.label(out),
        files: plan.assets.filter(({ role }) => role === 'file').map(({ name }) => name),
        assets,
        feeds,
    };
};


/***/ })

};
