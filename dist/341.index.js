export const id = 341;
export const ids = [341];
export const modules = {

/***/ 64341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/inputs/values.ts + 1 modules
var values = __webpack_require__(23940);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
;// CONCATENATED MODULE: ./src/ci/action-inputs.ts




/** The runner passes an input that was left out as the empty string. */
const textInput = (name) => (0,core/* getInput */.V4)(name) || undefined;
/** Unlike `getBooleanInput`, this allows an input to be left out, and takes any letter case. */
function switchInput(name) {
    const value = textInput(name);
    if (value === undefined)
        return undefined;
    if (/^(true|false)$/i.test(value))
        return value.toLowerCase() === 'true';
    throw new io_findings/* UsageError */.eb(`The input ${name} is ${(0,wording/* quote */.hD)(value)}.`, 'Set it to true or false.');
}
/** Reads a list with one item on each line. An item may contain commas. */
const linesInput = (name) => (0,core/* getMultilineInput */.q3)(name).filter(Boolean);
/** Reads a list whose items are separated by line ends, or by commas outside a glob's braces. */
const commaListInput = (name) => (0,core/* getInput */.V4)(name)
    .split(/[\r\n]|,(?![^{}\n]*(?:\{\w+\}[^{}\n]*)*\})/)
    .map((item) => item.trim())
    .filter(Boolean);
const READERS = { text: textInput, switch: switchInput, list: linesInput };
/** Reads every input of the action that is also a flag of the command line. */
function readSharedInputs() {
    const shared = values/* ALL_INPUTS */.U.filter(({ flag, action }) => flag && action);
    return Object.fromEntries(shared.map(({ name, key, type }) => [key, READERS[type](name)]));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/documents/markdown-text.ts
var markdown_text = __webpack_require__(28673);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/ci/text-report.ts
var text_report = __webpack_require__(31196);
;// CONCATENATED MODULE: ./src/ci/job-summary.ts





/**
 * The runner drops a summary that is larger than 1 MiB. The last KiB is kept free for the line that
 * says what was cut.
 */
const SUMMARY_BYTES = limits/* MIB */.D6 - limits/* KIB */.nH;
const BLOCK_BYTES = 64 * limits/* KIB */.nH;
/** Escapes a text so that Markdown, Markdown tables and HTML all show it literally. */
const plain = (text) => text
    .replace(/\s*[\r\n]+\s*/g, ' ')
    .replace(/[\\`*_[\]<>|&~$!#@]|:(?=\S)/g, (it) => `&#${it.charCodeAt(0)};`);
const job_summary_link = (text, url) => url && /^https?:/.test(url) ? (0,markdown_text/* markdownLink */.iQ)(plain(text), url) : plain(text);
const table = (heads, rows) => rows.length === 0 ? [] : ['', ...(0,markdown_text/* markdownTable */.Qj)(heads, rows)];
const assetTable = (assets) => table(['Asset', 'Bytes', 'SHA-256', 'Status'], assets.map((it) => [job_summary_link(it.name, it.url), (0,wording/* grouped */.zD)(it.size), `\`${it.sha256}\``, it.status]));
function findingTable(findings) {
    const rows = findings.map(({ severity, place, message, remedy, rule = '' }) => [severity, place ? (0,io_findings/* formatPlace */.dE)(place) : '', `${message} ${remedy}`, rule].map(plain));
    return table(['Severity', 'Place', 'Finding', 'Rule'], rows);
}
function feedBlock({ path, url, status, pullRequest, diff, effect }) {
    const request = pullRequest
        ? `\n\n- ${pullRequest.state} pull request: ${job_summary_link(pullRequest.url, pullRequest.url)}`
        : '';
    const head = `\nFeed ${plain(path)}${status ? ` (${status})` : ''}${url && `: ${job_summary_link(url, url)}`}${request}${effect ? `\n\n${plain(effect)}` : ''}`;
    return diff ? `${head}\n${codeBlock('diff', diff)}` : head;
}
function codeBlock(language, text) {
    const shown = (0,wording/* cutToFit */.XL)(text, BLOCK_BYTES, (it) => Buffer.byteLength(it));
    return `\n${(0,markdown_text/* fencedCode */.Vl)(language, shown.trimEnd() + (shown === text ? '' : '\n…'))}`;
}
function factList(report, at) {
    const items = (0,text_report/* releaseFacts */.tc)(report, at).map(([name, value]) => `- ${name}: ${plain(value)}`);
    return items.length > 0 ? ['', ...items] : [];
}
/**
 * Formats a report as Markdown for the job's summary page. Errors and warnings come first, so that
 * they survive if the summary is cut.
 */
function jobSummary(report) {
    const { command, tag, assets = [], feeds = [], destinations = [] } = report;
    const { above, below } = (0,text_report/* arrangeFindings */.zL)(report);
    const pieces = [
        `## Waybill ${command}${tag ? ` ${plain(tag)}` : ''}`,
        ...(0,text_report/* checkedReleases */.sN)(report).map((it) => `\n${plain(it)}`),
        ...(report.checked ? [`\n${(0,text_report/* tally */.N4)(report)}`] : []),
        ...findingTable(above),
        ...factList(report, report.details ?? {}),
        ...assetTable(assets),
        ...feeds.map(feedBlock),
        ...destinations.flatMap((it) => [
            `\n### ${job_summary_link((0,text_report/* headline */.Pl)(it, report), it.url)}`,
            ...factList(report, it),
            ...assetTable(it.assets),
            ...it.feeds.map(feedBlock),
        ]),
        ...(report.install ?? []).map(({ title, shell, command }) => `\nInstall (${plain(title)})\n${codeBlock(shell, command)}`),
        ...findingTable(below),
        ...(report.notes?.text ? ['\n### Notes', codeBlock('markdown', report.notes.text)] : []),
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
// EXTERNAL MODULE: ./src/ci/terminal.ts
var terminal = __webpack_require__(84630);
;// CONCATENATED MODULE: ./src/ci/actions.ts












/** GitHub's runner shows at most this many annotations of each severity for one step. */
const MOST_ANNOTATIONS = 10;
const ANNOTATE = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** Whether the event that started the job announces a release, and the tag that it names. */
async function releaseEvent(refTag) {
    const name = process.env.GITHUB_EVENT_NAME;
    if (name === 'push')
        return { publishes: refTag !== undefined };
    if (name !== 'release')
        return { publishes: false };
    const path = process.env.GITHUB_EVENT_PATH;
    try {
        // @actions/github treats a missing event file as an empty event, which would make Waybill
        // publish a deleted release.
        if (path)
            await (0,external_node_fs_promises_.access)(path);
        // The library parses the event file as it loads, so it is loaded where a failure is caught.
        const { payload } = (await __webpack_require__.e(/* import() */ 351).then(__webpack_require__.bind(__webpack_require__, 61351))).context;
        const tag = payload.release?.tag_name;
        return {
            publishes: (payload.action ?? 'published') === 'published',
            tag: typeof tag === 'string' ? tag : undefined,
        };
    }
    catch {
        throw (0,io_findings/* userError */.IF)(`The event file ${(0,wording/* quote */.hD)(path ?? '')} is missing or holds no JSON object.`, 'Run the job again, and let no earlier step change GITHUB_EVENT_PATH or that file.');
    }
}
const print = (lines) => process.stdout.write(lines.map((it) => it + external_node_os_.EOL).join(''));
const actions_plain = (_style, text) => text;
/**
 * Returns the part of a place that the forge can link to. An input, a URL and a feed at a
 * destination are no files of the checkout, and an archive's member has no line there.
 */
function linkTo(place) {
    if (place?.line === undefined)
        return {};
    const [file = '', member] = place.file.split('!/');
    const root = process.env.GITHUB_WORKSPACE ?? process.cwd();
    const path = (0,external_node_path_.resolve)(root, file);
    if (!(0,paths/* isWithin */.UO)(root, path) || !(0,external_node_fs_.existsSync)(path))
        return {};
    return member === undefined
        ? { file, startLine: place.line, startColumn: place.column }
        : { file };
}
/**
 * The runner copies an annotation's text to the log, but not its file or title. So the text has the
 * place and the rule too.
 */
function annotate({ severity, message, remedy, place, rule }) {
    const parts = [place && `${(0,io_findings/* formatPlace */.dE)(place)}:`, message, remedy, rule && `[${rule}]`];
    const text = (0,terminal/* sanitize */.aj)(parts.filter(Boolean).join(' '));
    ANNOTATE[severity](text, { title: rule ?? 'Waybill', ...linkTo(place) });
}
/** Writes each finding to the log once: as an annotation, or as a line if there are too many. */
function printFindings(findings) {
    const counts = { error: 0, warning: 0, notice: 0 };
    for (const finding of findings) {
        if (counts[finding.severity]++ < MOST_ANNOTATIONS)
            annotate(finding);
        else
            print([(0,text_report/* findingLine */.mC)(finding, actions_plain)]);
    }
}
/** Writes a report to the log, the annotations, the outputs and the job summary. */
async function presentReport(report) {
    const { above, below } = (0,text_report/* arrangeFindings */.zL)(report);
    printFindings(above);
    print((0,text_report/* reportLines */.QS)(report, actions_plain));
    printFindings(below);
    const { GITHUB_OUTPUT: outputFile, GITHUB_STEP_SUMMARY: summaryFile } = process.env;
    // @actions/core refuses a file that does not exist, and not every runner creates these two.
    for (const file of [outputFile, summaryFile])
        if (file)
            await (0,external_node_fs_promises_.appendFile)(file, '');
    for (const [name, value] of Object.entries((0,ci_report/* actionOutputs */.dr)(report))) {
        if (value !== undefined)
            (0,core/* setOutput */.uH)(name, value);
    }
    if (summaryFile)
        await core/* summary */.z.addRaw(jobSummary(report)).write();
}

// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/io/scratch.ts
var io_scratch = __webpack_require__(46386);
// EXTERNAL MODULE: ./src/io/workspace.ts + 1 modules
var io_workspace = __webpack_require__(27141);
// EXTERNAL MODULE: ./src/io/archive/read.ts
var read = __webpack_require__(30597);
// EXTERNAL MODULE: ./src/io/content.ts
var io_content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/disk.ts
var disk = __webpack_require__(65607);
;// CONCATENATED MODULE: ./src/ci/artifact-files.ts








async function* filesOf({ name, folder }) {
    const [saved = ''] = await (0,external_node_fs_promises_.readdir)(folder);
    const path = (0,external_node_path_.join)(folder, saved);
    const content = io_content/* Content */.U.ofFile(path, (await (0,external_node_fs_promises_.stat)(path)).size);
    // A file uploaded with `archive: false` gives the artifact its name, and may be a ZIP of its own.
    if ((saved === name && (0,external_node_path_.extname)(name) !== '') || (await content.head(2)) !== 'PK') {
        yield [name, content];
        return;
    }
    const zip = await (0,read/* readZip */.ue)(name, content);
    try {
        for (const member of (await zip.list()) ?? []) {
            const bytes = await zip.open(member);
            if (bytes)
                yield [member, bytes];
        }
    }
    finally {
        zip.close();
    }
}
/**
 * Unpacks all artifacts, and returns their files by path in the shared target folder. `own` is the
 * subfolder for each artifact, and may contain `{artifact}`.
 */
async function unpack(downloads, own, scratch, findings) {
    const files = new Map();
    for (const download of downloads) {
        const artifact = download.name;
        for await (const [member, packed] of filesOf(download)) {
            const inner = (0,paths/* innerPath */.gh)(member);
            const path = inner && (0,paths/* innerPath */.gh)(`${own.replaceAll('{artifact}', () => artifact)}/${inner}`);
            if (path === undefined || /(^|\/)\.git(\/|$)/i.test(path)) {
                const message = `The artifact ${(0,wording/* quote */.hD)(artifact)} holds ${(0,wording/* quote */.hD)(member)}, which is no path for a built file.`;
                throw (0,io_findings/* userError */.IF)(message, 'Upload only what the build made.');
            }
            const content = await scratch.save(packed.chunks());
            const twin = files.get(path);
            if (!twin)
                files.set(path, { artifact, content });
            else if (!(await twin.content.equals(content))) {
                const message = `The artifacts ${(0,wording/* quote */.hD)(twin.artifact)} and ${(0,wording/* quote */.hD)(artifact)} both hold ${path}, with different bytes.`;
                findings.add((0,io_findings/* error */.z3)(message, "Put the platform in each job's file or folder names, or set artifacts-path: dist/{artifact}."));
            }
        }
    }
    return files;
}
/**
 * Moves the unpacked files into the workspace without overwriting any file. After a failure,
 * everything that was added is removed again.
 */
async function placeFiles(files, workspace, scratch) {
    const added = [];
    try {
        for (const [name, { artifact, content }] of files) {
            const path = workspace.resolve(name);
            if (await workspace.stat(path)) {
                if (await (await workspace.file(path))?.content.equals(content))
                    continue;
                throw (0,io_findings/* userError */.IF)(`${workspace.label(path)} is already there, and the artifact ${(0,wording/* quote */.hD)(artifact)} has a different file at that path.`, 'Remove it in an earlier step, or set artifacts-path to another folder.');
            }
            const firstNew = await (0,external_node_fs_promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
            added.push(firstNew ?? path);
            // On a pull request this refuses a folder that is a link out of the workspace.
            await workspace.stat((0,external_node_path_.dirname)(path));
            if (!(await scratch.link(content, path)))
                await (0,disk/* replaceFile */.fR)(path, content);
        }
    }
    catch (thrown) {
        for (const path of added)
            await (0,external_node_fs_promises_.rm)(path, { recursive: true, force: true });
        throw thrown;
    }
}

;// CONCATENATED MODULE: ./src/ci/artifacts.ts










/** actions/download-artifact uses the same number of parallel downloads. */
const DOWNLOADS_AT_ONCE = 5;
const WAIT_NOTICE_MS = 15_000;
/**
 * @actions/artifact works only with these hosts, and treats any other host as Enterprise Server.
 */
const HOSTS_WITH_SERVICE = /^github\.com$|\.ghe\.com$|\.localhost$/;
function requireService({ forge }, input, remedy) {
    const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token } = process.env;
    const lacking = forge?.kind === 'gitea'
        ? 'Gitea and Forgejo do not offer'
        : forge && !HOSTS_WITH_SERVICE.test(new URL(forge.serverUrl).hostname)
            ? 'GitHub Enterprise Server does not offer'
            : url && token
                ? undefined
                : 'this runner does not offer';
    if (lacking === undefined)
        return;
    throw (0,io_findings/* userError */.IF)(`The ${input} input needs GitHub's artifact service, which ${lacking}.`, remedy);
}
/**
 * Calls @actions/artifact with its output suppressed, because the library prints signed URLs and
 * unescaped artifact names.
 */
async function silently(use) {
    // The library is several megabytes of code, which only steps that use artifacts should load.
    const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(425), __webpack_require__.e(351), __webpack_require__.e(550)]).then(__webpack_require__.bind(__webpack_require__, 18550));
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (text) => (/^::error\b/.test(String(text)) ? write(text) : true);
    try {
        return await use(client);
    }
    finally {
        process.stdout.write = write;
    }
}
/**
 * Creates a `catch` handler that reports a library failure in one line. URL queries are removed,
 * since they contain signatures.
 */
const failedTo = (task, remedy) => (thrown) => {
    const [line = ''] = (thrown instanceof Error ? thrown.message : String(thrown)).split('\n');
    const cause = line.replace(/\?\S+/g, '').replace(/[.\s]+$/, '');
    throw (0,io_findings/* userError */.IF)(`Could not ${task}: ${cause}.`, remedy);
};
/**
 * Keeps the newest artifact of each name, since each attempt of a job uploads its own. The
 * library's `latest` option goes by id, and ids do not grow with time.
 */
function newestOfEachName(all) {
    const timeOf = ({ createdAt }) => createdAt?.getTime() ?? 0;
    const oldestFirst = all.toSorted((a, b) => timeOf(a) - timeOf(b) || a.id - b.id);
    return [...new Map(oldestFirst.map((it) => [it.name, it])).values()];
}
function artifacts_select(all, patterns, findings) {
    const chosen = new Set();
    const names = (0,wording/* listOf */.c3)(all.map(({ name }) => name).sort());
    for (const pattern of patterns) {
        const exact = all.filter(({ name }) => name === pattern);
        const matches = picomatch_default()(pattern, { dot: true });
        const found = exact.length > 0 ? exact : all.filter(({ name }) => matches(name));
        for (const artifact of found)
            chosen.add(artifact);
        if (found.length > 0)
            continue;
        findings.add((0,io_findings/* error */.z3)(`No workflow artifact matches ${(0,wording/* quote */.hD)(pattern)}. This run has ${names || 'none'}.`, 'Fix the artifacts input, or name the job that uploads it under needs.'));
    }
    return [...chosen].sort((a, b) => (0,wording/* byCodeUnit */.X)(a.name, b.name));
}
async function fetchOne(client, { id, name, digest }, staging, findings) {
    const folder = (0,external_node_path_.join)(staging, `artifact-${id}`);
    // Nothing is unpacked before its digest is known to be right.
    const { digestMismatch } = await client
        .downloadArtifact(id, { path: folder, expectedHash: digest, skipDecompress: true })
        .catch(failedTo(`download the artifact ${(0,wording/* quote */.hD)(name)}`, 'Run the job again.'));
    if (digestMismatch) {
        throw (0,io_findings/* userError */.IF)(`The artifact ${(0,wording/* quote */.hD)(name)} does not have the digest that it was uploaded with.`, 'Run the job again. If that does not help, also run the job that uploads it.');
    }
    if (!digest) {
        const message = `The artifact ${(0,wording/* quote */.hD)(name)} has no digest to check.`;
        findings.add((0,io_findings/* warning */.$e)(message, 'Upload it with a current actions/upload-artifact.'));
    }
    return { name, folder };
}
/**
 * Splits a path such as `dist/{artifact}/bin` into the shared folder `dist` and each artifact's own
 * part `{artifact}/bin`.
 */
function splitAtArtifact(folder) {
    const path = (0,paths/* forwardSlashes */.R$)(folder);
    const start = path.search(/[^/]*\{artifact\}/);
    return start < 0 ? [path, '.'] : [path.slice(0, start), path.slice(start)];
}
/**
 * Downloads this run's matching artifacts into `folder`. If any of them fails, no file is added.
 */
async function downloadArtifacts(patterns, folder, { cwd, allowedRoot, environment, findings, log }) {
    const otherwise = 'Remove it, and use actions/download-artifact@v3 in an earlier step.';
    requireService(environment, 'artifacts', otherwise);
    const { artifacts } = await silently((client) => client.listArtifacts()).catch(failedTo('list the workflow artifacts', 'Run the job again.'));
    const chosen = artifacts_select(newestOfEachName(artifacts), patterns, findings);
    findings.stopOnErrors();
    for (const { name, size } of chosen)
        log.line(`Downloading ${name} (${(0,wording/* formatSize */.Xq)(size)})`);
    // The temporary folder is on the same disk as the target folder, so that files can be linked
    // instead of copied.
    const scratch = new io_scratch/* Scratch */.f(cwd);
    try {
        const staging = await scratch.folder();
        const downloads = await silently((client) => (0,p_map/* default */.Ay)(chosen, (it) => findings.attempt(() => fetchOne(client, it, staging, findings)), {
            concurrency: DOWNLOADS_AT_ONCE,
        }));
        findings.stopOnErrors();
        const [common, own] = splitAtArtifact(folder);
        const files = await unpack(downloads.filter((it) => it !== undefined), own, scratch, findings);
        findings.stopOnErrors();
        const workspace = new io_workspace/* Workspace */.aR((0,paths/* resolvePath */.o1)(cwd, common), cwd, allowedRoot);
        await placeFiles(files, workspace, scratch);
        log.line(`Put ${(0,wording/* count */.U9)(files.size, 'file')} in ${workspace.label(workspace.root)}/`);
    }
    finally {
        await scratch.dispose();
    }
}
const uploadRemedy = (thrown) => /artifact name|\(409\)|already exists/i.test(String(thrown))
    ? 'Give review-artifact a plain name that no other job of this run uses, and run the job again.'
    : "GitHub's artifact service has failed. Run the job again later.";
/** Uploads the assets and feeds that a command wrote to `out`. */
async function uploadForReview(name, out, step) {
    const otherwise = `Remove it, set out, and use actions/upload-artifact@v3 in a later step.`;
    requireService(step.environment, 'review-artifact', otherwise);
    const root = (0,paths/* resolvePath */.o1)(step.cwd, out);
    // No link is followed, since the folder may have come with a pull request.
    const files = (await (0,external_node_fs_promises_.readdir)(root, { recursive: true, withFileTypes: true }))
        .filter((entry) => entry.isFile())
        .map((entry) => (0,external_node_path_.join)(entry.parentPath, entry.name))
        .filter((path) => /^(assets|feeds)\//.test((0,paths/* pathFrom */.Iw)(root, path)))
        .sort();
    if (files.length === 0) {
        const message = `Nothing was generated, so there is no artifact ${(0,wording/* quote */.hD)(name)}.`;
        step.findings.add((0,io_findings/* notice */.lm)(message, 'Turn on a format, or remove review-artifact.'));
        return;
    }
    // The library retries a failing service for over a minute, and its own output is suppressed.
    step.log.line(`Uploading ${(0,wording/* count */.U9)(files.length, 'file')} as the artifact ${name}`);
    const stillWaiting = setInterval(() => step.log.line('Still waiting for the artifact service.'), WAIT_NOTICE_MS);
    await silently((client) => client.uploadArtifact(name, files, root))
        .catch((thrown) => failedTo(`upload the artifact ${(0,wording/* quote */.hD)(name)}`, uploadRemedy(thrown))(thrown))
        .finally(() => clearInterval(stillWaiting));
    step.log.line(`Uploaded ${(0,wording/* count */.U9)(files.length, 'file')} as the artifact ${name}`);
}

// EXTERNAL MODULE: ./src/ci/environment.ts + 3 modules
var environment = __webpack_require__(94710);
;// CONCATENATED MODULE: ./src/ci/other-actions.ts

const onConflict = 'on-conflict: replace';
const notesFile = 'notes, with whole-notes: true unless the file is a changelog';
const completed = 'nothing: Waybill always adds to an existing release, and on-conflict says what happens to its files';
const kept = 'existing-notes: keep, which is the default';
const nothingElse = 'nothing: a release gets only the title and notes that you give';
/**
 * The inputs of softprops/action-gh-release and ncipollo/release-action, and what to use for each.
 */
const OURS = {
    body: 'notes-text',
    body_path: notesFile,
    bodyFile: notesFile,
    name: 'title',
    tag_name: 'tag',
    generate_release_notes: 'generate-notes',
    generateReleaseNotes: 'generate-notes',
    previous_tag: 'previous',
    generateReleaseNotesPreviousTag: 'previous',
    append_body: 'existing-notes: append',
    make_latest: 'latest',
    makeLatest: 'latest',
    target_commitish: 'target',
    commit: 'target',
    owner: 'repository: OWNER/NAME',
    repo: 'repository: OWNER/NAME',
    discussion_category_name: 'the config key publish.github.discussion-category',
    discussionCategory: 'the config key publish.github.discussion-category',
    working_directory: 'paths in files that start with that folder',
    artifact: 'files',
    artifactContentType: 'the key content-type of an entry of files in the config',
    fail_on_unmatched_files: 'nothing: a pattern that matches no file always fails, unless its entry in the config is optional',
    artifactErrorsFailBuild: 'nothing: a file that cannot be published always fails the step',
    overwrite_files: onConflict,
    replacesArtifacts: onConflict,
    removeArtifacts: 'rolling',
    preserve_order: 'nothing: files are uploaded in parallel, and GitHub sorts them by name',
    allowUpdates: completed,
    updateOnlyUnreleased: completed,
    skipIfReleaseExists: 'on-conflict: keep',
    immutableCreate: 'nothing: a release is always a draft until its files are there',
    omitBody: nothingElse,
    omitName: nothingElse,
    omitBodyDuringUpdate: kept,
    omitNameDuringUpdate: kept,
    omitDraftDuringUpdate: 'draft',
    omitPrereleaseDuringUpdate: 'nothing: a published prerelease stays one unless prerelease is false',
};
/**
 * Warns about inputs that belong to other release actions. The runner passes an input on even if
 * action.yml does not declare it.
 */
function otherActionsInputs(isGiven) {
    return Object.entries(OURS)
        .filter(([name]) => isGiven(name))
        .map(([name, ours]) => (0,io_findings/* warning */.$e)(`The input ${name} belongs to another release action, and is not used.`, `In its place, use ${ours}.`));
}

// EXTERNAL MODULE: ./src/commands/build.ts
var build = __webpack_require__(39794);
// EXTERNAL MODULE: ./src/commands/index.ts + 115 modules
var commands = __webpack_require__(2801);
// EXTERNAL MODULE: ./src/commands/run.ts
var run = __webpack_require__(94331);
// EXTERNAL MODULE: ./src/config/secrets.ts
var secrets = __webpack_require__(38019);
// EXTERNAL MODULE: ./src/io/explain.ts
var explain = __webpack_require__(23007);
;// CONCATENATED MODULE: ./src/action.ts

















function findCommand(name) {
    const offered = commands/* COMMANDS */.L.filter(({ inAction }) => inAction);
    const entry = offered.find((command) => command.name === name);
    if (entry)
        return entry.run;
    const names = offered.map((command) => command.name);
    throw new io_findings/* UsageError */.eb(`The action has no command ${(0,wording/* quote */.hD)(name)}.`, (0,wording/* suggest */.ZA)(name, names));
}
function readRequest(command) {
    const inputs = readSharedInputs();
    return {
        ...inputs,
        splitFiles: true,
        // The same step may lint on a branch and publish on a tag. A warning must not fail the publish.
        strict: inputs.strict && (command === 'lint' || command === 'verify'),
        // Only withdraw may undo a withdrawal.
        undo: inputs.undo && command === 'withdraw',
        targets: commaListInput('manifests'),
    };
}
/**
 * Wraps a command, so that workflow artifacts are downloaded before it runs and its output is
 * uploaded afterwards.
 */
function withArtifacts(name, command) {
    return async (request, context) => {
        const patterns = name === 'lint' || name === 'withdraw' ? [] : linesInput('artifacts');
        const reviewable = name === 'build' || (name === 'publish' && request.dryRun);
        const review = reviewable ? textInput('review-artifact') : undefined;
        if (patterns.length > 0)
            await downloadArtifacts(patterns, textInput('artifacts-path') ?? 'dist', context);
        if (review === undefined)
            return command(request, context);
        const out = request.out ?? build/* DEFAULT_OUT */.x;
        const result = await command({ ...request, out }, context);
        await context.findings.attempt(() => uploadForReview(review, out, context));
        return result;
    };
}
async function action_run(job) {
    const event = await releaseEvent(job.tag);
    const environment = { ...job, tag: event.tag ?? job.tag };
    const name = textInput('command')?.toLowerCase() ?? (event.publishes ? 'publish' : 'lint');
    const command = withArtifacts(name, findCommand(name));
    const request = readRequest(name);
    const report = await (0,run/* runCommand */.d)({ name, run: command }, request, {
        cwd: environment.workspace ?? process.cwd(),
        environment,
        log: (0,terminal/* runnerLog */.t1)(process.stdout, environment.redact, Date.now),
        temporaryFolder: process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(),
        clock: { now: Date.now, sleep: promises_.setTimeout },
    });
    const remarks = otherActionsInputs((input) => (0,core/* getInput */.V4)(input) !== '');
    if (name === 'lint' && !textInput('command'))
        remarks.push(...onlyLinted(request, environment, report));
    return { ...report, findings: [...remarks, ...report.findings] };
}
/**
 * Tells the user that a step without a `command` has only linted, if the inputs suggest that a
 * publish was expected.
 */
function onlyLinted(request, { tag, pullRequest }, { checked }) {
    const message = 'This event is not a pushed tag or a published release, so the step only lints.';
    const remedy = 'To publish or do a dry run from it, set command: publish.';
    // A version bot's job runs on a branch, and names the tag that the bot has made.
    if (!pullRequest &&
        ((request.tag ?? tag) !== undefined || request.rolling || checked?.length === 0))
        return [(0,io_findings/* warning */.$e)(message, remedy)];
    return (request.tag ?? request.dryRun) ? [(0,io_findings/* notice */.lm)(message, remedy)] : [];
}
async function main() {
    const job = (0,environment/* readEnvironment */.Q)(process.env, secrets/* DECLARED_VARIABLES */.V, textInput('token'), core/* setSecret */.Pq);
    const failure = (thrown) => {
        const exitCode = thrown instanceof io_findings/* UsageError */.eb ? 2 : 1;
        return (0,ci_report/* redacted */.pc)({ command: 'action', exitCode, findings: (0,explain/* explain */.W)(thrown) }, job.redact);
    };
    // This handler also catches a failure to write the runner's output file or summary file.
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
