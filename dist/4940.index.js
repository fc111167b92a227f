export const id = 4940;
export const ids = [4940];
export const modules = {

/***/ 94940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/ci/text-report.ts
var text_report = __webpack_require__(31196);
;// CONCATENATED MODULE: ./src/ci/job-summary.ts




/** The runner refuses a summary over 1 MiB whole. The rest is room for the closing line. */
const SUMMARY_BYTES = limits/* MIB */.D6 - limits/* KIB */.nH;
const DIFF_BYTES = 64 * limits/* KIB */.nH;
/** Text that Markdown, a table and HTML all leave alone. */
const plain = (text) => text
    .replace(/\s*[\r\n]+\s*/g, ' ')
    .replace(/[\\`*_[\]<>|&~$!#@]|:(?=\S)/g, (it) => `&#${it.charCodeAt(0)};`);
function job_summary_link(text, url) {
    if (!url || !/^https?:/.test(url))
        return plain(text);
    const escape = (it) => `%${it.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
    return `[${plain(text)}](${url.replace(/[\0- ()<>|\\`]/g, escape)})`;
}
const table = (heads, rows) => rows.length === 0
    ? []
    : ['', ...[heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`)];
const assetTable = (assets) => table(['Asset', 'Bytes', 'SHA-256', 'Status'], assets.map((it) => [job_summary_link(it.name, it.url), (0,wording/* grouped */.zD)(it.size), `\`${it.sha256}\``, it.status]));
function findingTable(findings) {
    const rows = findings.map(({ severity, place, message, remedy, rule = '' }) => [severity, place ? (0,io_findings/* formatPlace */.dE)(place) : '', `${message} ${remedy}`, rule].map(plain));
    return table(['Severity', 'Place', 'Finding', 'Rule'], rows);
}
function feedBlock({ path, url, status, diff }) {
    const head = `\nFeed ${plain(path)}${status ? ` (${status})` : ''}: ${job_summary_link(url, url)}`;
    if (!diff)
        return head;
    const shown = (0,wording/* cutToFit */.XL)(diff, DIFF_BYTES, (it) => Buffer.byteLength(it));
    const longestRun = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longestRun + 1);
    return `${head}\n\n${fence}diff\n${shown.trimEnd()}${shown === diff ? '' : '\n…'}\n${fence}`;
}
/** Markdown for the job's page. Findings come first, so that a cut takes them last. */
function jobSummary(report) {
    const { command, tag, findings, assets = [], feeds = [], destinations = [] } = report;
    const pieces = [
        `## Waybill ${command}${tag ? ` ${plain(tag)}` : ''}`,
        ...(report.checked ? [`\n${(0,text_report/* tally */.N4)(report)}`] : []),
        ...findingTable(findings),
        ...assetTable(assets),
        ...feeds.map(feedBlock),
        ...destinations.flatMap((it) => [
            `\n### ${job_summary_link((0,text_report/* headline */.Pl)(it, tag), it.url)}`,
            ...assetTable(it.assets),
            ...it.feeds.map(feedBlock),
        ]),
    ];
    let bytes = 0;
    const over = pieces.findIndex((piece) => (bytes += Buffer.byteLength(piece) + 1) > SUMMARY_BYTES);
    if (over < 0)
        return `${pieces.join('\n')}\n`;
    const rest = (0,wording/* count */.U9)(pieces.length - over, 'more row');
    return `${pieces.slice(0, over).join('\n')}\n\n${rest} did not fit; the log has them all.\n`;
}

// EXTERNAL MODULE: ./src/ci/report.ts
var ci_report = __webpack_require__(78260);
;// CONCATENATED MODULE: ./src/ci/actions.ts







/** The runner shows no more of each severity. */
const MOST_ANNOTATIONS = 10;
const textInput = (name) => core.getInput(name) || undefined;
function switchInput(name) {
    const value = textInput(name);
    if (value === undefined)
        return undefined;
    if (/^(true|false)$/i.test(value))
        return value.toLowerCase() === 'true';
    throw new io_findings/* UsageError */.eb(`The input ${name} is ${(0,wording/* quote */.hD)(value)}.`, 'Set it to true or false.');
}
/** One item a line, or separated by commas outside a glob's braces. */
const listInput = (name) => core.getInput(name)
    .split(/[\r\n]|,(?![^{}\n]*(?:\{\w+\}[^{}\n]*)*\})/)
    .map((item) => item.trim())
    .filter(Boolean);
/** For items that may hold a comma. */
const linesInput = (name) => core.getMultilineInput(name).filter(Boolean);
/** Whether the event that started the job announces a release, and the tag that it names. */
async function releaseEvent(refTag) {
    const name = process.env.GITHUB_EVENT_NAME;
    if (name === 'push')
        return { publishes: refTag !== undefined };
    if (name !== 'release')
        return { publishes: false };
    const path = process.env.GITHUB_EVENT_PATH;
    try {
        // The library takes a missing file for an empty event, and a deleted release would be published.
        if (path)
            await (0,external_node_fs_promises_.access)(path);
        const { payload } = (await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351))).context;
        const tag = payload.release?.tag_name;
        return {
            publishes: (payload.action ?? 'published') === 'published',
            tag: typeof tag === 'string' ? tag : undefined,
        };
    }
    catch {
        throw (0,io_findings/* refusal */.x5)(`The event file ${(0,wording/* quote */.hD)(path ?? '')} is missing or holds no JSON object.`, 'Run the job again, and let no earlier step change GITHUB_EVENT_PATH or that file.');
    }
}
function annotate({ severity, message, remedy, place, rule }) {
    // An input and a member of an archive have no lines that the forge could show.
    const [file, part] = place?.line === undefined ? [undefined, place?.file] : place.file.split('!/');
    const where = part === undefined ? { startLine: place?.line, startColumn: place?.column } : {};
    const text = `${part === undefined ? '' : `${part}: `}${message} ${remedy}`;
    core[severity](text, { title: rule ?? 'Waybill', file, ...where });
}
/** Writes a report to the log, the annotations, the outputs and the job summary. */
async function presentReport(report) {
    const plain = (_style, text) => text;
    for (const line of report.findings.map((it) => (0,text_report/* findingLine */.mC)(it, plain)))
        core.info(line);
    for (const severity of ['error', 'warning', 'notice']) {
        report.findings
            .filter((it) => it.severity === severity)
            .slice(0, MOST_ANNOTATIONS)
            .forEach(annotate);
    }
    for (const line of (0,text_report/* reportLines */.QS)(report, plain))
        core.info(line);
    for (const [name, value] of Object.entries((0,ci_report/* outputsOf */.Yz)(report))) {
        if (value !== undefined)
            core.setOutput(name, value);
    }
    const summaryFile = process.env.GITHUB_STEP_SUMMARY;
    if (summaryFile)
        await (0,external_node_fs_promises_.appendFile)(summaryFile, jobSummary(report));
}

// EXTERNAL MODULE: ./src/ci/environment.ts + 2 modules
var environment = __webpack_require__(72086);
// EXTERNAL MODULE: ./src/ci/terminal.ts
var terminal = __webpack_require__(84630);
// EXTERNAL MODULE: ./src/commands/run.ts
var run = __webpack_require__(94331);
// EXTERNAL MODULE: ./src/commands/usage.ts + 1 modules
var usage = __webpack_require__(90686);
// EXTERNAL MODULE: ./src/io/explain.ts
var explain = __webpack_require__(23007);
;// CONCATENATED MODULE: ./src/action.ts










const COMMANDS = ['build', 'publish', 'lint', 'verify', 'info'];
const ONLY_LINTED = (0,io_findings/* notice */.lm)('This event is no pushed tag or published release, so the step only lints.', 'To publish or rehearse from it, set command: publish.');
function readInputs(command) {
    return {
        config: textInput('config'),
        tag: textInput('tag'),
        previous: textInput('previous'),
        files: listInput('files'),
        notes: textInput('notes'),
        title: textInput('title'),
        draft: switchInput('draft'),
        generateNotes: switchInput('generate-notes'),
        onConflict: textInput('on-conflict'),
        dryRun: switchInput('dry-run'),
        out: textInput('out'),
        // One step may both lint and publish, and a release that went out has not failed.
        strict: switchInput('strict') && (command === 'lint' || command === 'verify'),
        targets: listInput('manifests'),
    };
}
/** The command, between the download of its inputs and the upload of its output. */
function withArtifacts(name, command) {
    return async (request, context) => {
        const patterns = name === 'lint' ? [] : linesInput('artifacts');
        const reviewable = name === 'build' || (name === 'publish' && request.dryRun);
        const review = reviewable ? textInput('review-artifact') : undefined;
        if (patterns.length === 0 && review === undefined)
            return command(request, context);
        const { downloadArtifacts, uploadForReview } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(606), __webpack_require__.e(663), __webpack_require__.e(5428)]).then(__webpack_require__.bind(__webpack_require__, 85428));
        if (patterns.length > 0)
            await downloadArtifacts(patterns, textInput('artifacts-path') ?? 'dist', context);
        if (review === undefined)
            return command(request, context);
        const out = request.out ?? (await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(8815), __webpack_require__.e(6790), __webpack_require__.e(6561), __webpack_require__.e(8085), __webpack_require__.e(9794)]).then(__webpack_require__.bind(__webpack_require__, 39794))).DEFAULT_OUT;
        const result = await command({ ...request, out }, context);
        await context.findings.attempt(() => uploadForReview(review, out, context));
        return result;
    };
}
async function action_run(job) {
    const event = await releaseEvent(job.tag);
    const environment = { ...job, tag: event.tag ?? job.tag };
    const name = textInput('command')?.toLowerCase() ?? (event.publishes ? 'publish' : 'lint');
    if (!COMMANDS.includes(name))
        throw new io_findings/* UsageError */.eb(`The action has no command ${(0,wording/* quote */.hD)(name)}.`, (0,wording/* suggest */.ZA)(name, COMMANDS));
    const load = async () => withArtifacts(name, await (0,usage/* findCommand */.Z)(name).load());
    const request = readInputs(name);
    const report = await (0,run/* runCommand */.d)({ name, load }, request, {
        cwd: environment.workspace ?? process.cwd(),
        environment,
        log: (0,terminal/* terminalLog */.dg)(process.stdout, environment.redact, Date.now),
        clock: { now: Date.now, sleep: promises_.setTimeout },
    });
    const meantRelease = name === 'lint' && !textInput('command') && (request.tag ?? request.dryRun);
    return meantRelease ? { ...report, findings: [ONLY_LINTED, ...report.findings] } : report;
}
async function main() {
    const job = (0,environment/* readEnvironment */.Q)(process.env, textInput('token'));
    const failure = (thrown) => {
        const exitCode = thrown instanceof io_findings/* UsageError */.eb ? 2 : 1;
        return (0,ci_report/* redacted */.pc)({ command: 'action', exitCode, findings: (0,explain/* explain */.W)(thrown) }, job.redact);
    };
    // This also catches a runner's file for outputs or the summary that cannot be written.
    process.once('uncaughtException', (thrown) => {
        failure(thrown).findings.forEach(annotate);
        process.stdout.write('', () => process.exit(1));
    });
    const report = await action_run(job).catch(failure);
    await presentReport(report);
    process.exitCode = report.exitCode;
}


/***/ })

};
