export const id = 4628;
export const ids = [4628];
export const modules = {

/***/ 72086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readEnvironment)
});

// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
;// CONCATENATED MODULE: ./src/ci/secrets.ts
const SECRET_VARIABLES = [
    'GITHUB_TOKEN',
    'GH_TOKEN',
    'GITLAB_TOKEN',
    'CI_JOB_TOKEN',
    'GITEA_TOKEN',
    'FORGEJO_TOKEN',
    'TULEAP_ACCESS_KEY',
    'INDEFERO_PASSWORD',
    'ACTIONS_RUNTIME_TOKEN',
];
/** Hiding anything shorter would garble ordinary words. */
const SHORTEST_SECRET = 4;
/** `input` is the action's `token`, which belongs to the forge that runs the action. */
function secretsOf(env, job, input) {
    const { forge } = job;
    const onGiteaRunner = forge?.kind === 'gitea' && job.system !== 'woodpecker';
    const find = (name, serverUrl) => {
        const own = forge !== undefined && new URL(forge.serverUrl).origin === new URL(serverUrl).origin;
        switch (name) {
            case 'GITHUB_TOKEN':
                return onGiteaRunner ? env.GH_TOKEN : (input ?? env.GITHUB_TOKEN ?? env.GH_TOKEN);
            case 'CI_JOB_TOKEN':
                return own || forge?.kind !== 'gitlab' ? env.CI_JOB_TOKEN : undefined;
            case 'GITEA_TOKEN': {
                if (!onGiteaRunner)
                    return env.GITEA_TOKEN ?? env.FORGEJO_TOKEN;
                // These runners put the job's own token in GITEA_TOKEN too, unless the workflow sets it.
                const jobTokens = [input, env.GITHUB_TOKEN, env.FORGEJO_TOKEN];
                if (env.GITEA_TOKEN && !jobTokens.includes(env.GITEA_TOKEN))
                    return env.GITEA_TOKEN;
                return own ? jobTokens.find(Boolean) : undefined;
            }
            default:
                return env[name];
        }
    };
    // A pull request's config could name any server.
    return (name, serverUrl) => {
        const secret = job.pullRequest ? undefined : find(name, serverUrl);
        return name === 'INDEFERO_PASSWORD' ? secret : secret?.trim() || undefined;
    };
}
/** Hides every secret in a text, also where a server echoes it escaped. */
function redactor(env, more) {
    const forms = [...SECRET_VARIABLES.map((name) => env[name]), ...more]
        .map((secret) => secret?.trim() ?? '')
        .filter((secret) => secret.length >= SHORTEST_SECRET)
        .flatMap((secret) => [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)])
        .sort((a, b) => b.length - a.length);
    return (text) => forms.reduce((hidden, form) => hidden.replaceAll(form, '***'), text);
}

// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
;// CONCATENATED MODULE: ./src/ci/systems.ts

const address = (url) => url && /^https?:\/\//i.test(url) && URL.canParse(url) ? (0,paths/* withoutFinalSlash */.Q)(url) : undefined;
const tagOfRef = (ref) => /^refs\/tags\/(.+)/.exec(ref ?? '')?.[1];
function gitlab(env) {
    const apiUrl = address(env.CI_API_V4_URL);
    const serverUrl = address(env.CI_SERVER_URL) ?? apiUrl?.replace(/\/api\/v4$/, '');
    const repository = env.CI_PROJECT_PATH ?? env.CI_PROJECT_ID;
    return {
        system: 'gitlab',
        tag: env.CI_COMMIT_TAG,
        commit: env.CI_COMMIT_SHA,
        pullRequest: /_request_event$/.test(env.CI_PIPELINE_SOURCE ?? ''),
        workspace: env.CI_PROJECT_DIR,
        forge: { kind: 'gitlab', serverUrl: serverUrl ?? 'https://gitlab.com', apiUrl, repository },
    };
}
function woodpecker(env) {
    const type = env.CI_FORGE_TYPE === 'forgejo' ? 'gitea' : env.CI_FORGE_TYPE;
    const serverUrl = address(env.CI_FORGE_URL);
    const known = type === 'github' || type === 'gitlab' || type === 'gitea';
    return {
        system: 'woodpecker',
        tag: env.CI_COMMIT_TAG ?? tagOfRef(env.CI_COMMIT_REF),
        commit: env.CI_COMMIT_SHA,
        pullRequest: env.CI_PIPELINE_EVENT?.startsWith('pull_request') ?? false,
        workspace: env.CI_WORKSPACE,
        forge: known && serverUrl ? { kind: type, serverUrl, repository: env.CI_REPO } : undefined,
    };
}
/** GitHub's runner, the runners of Gitea and Forgejo that imitate it, or its variables set by hand. */
function actions(env) {
    const variable = (name) => env[`GITHUB_${name}`] ?? env[`FORGEJO_${name}`];
    const apiUrl = address(variable('API_URL'));
    const isGitea = (env.GITEA_ACTIONS ?? env.FORGEJO_ACTIONS) === 'true' || apiUrl?.endsWith('/api/v1');
    const serverUrl = address(variable('SERVER_URL')) ?? apiUrl?.replace(/\/api\/v[13]$|(?<=\/\/)api\./, '');
    const repository = variable('REPOSITORY');
    const kind = isGitea ? 'gitea' : 'github';
    return {
        ...(variable('ACTIONS') === 'true' && { system: 'actions' }),
        tag: tagOfRef(variable('REF')),
        commit: variable('SHA'),
        pullRequest: variable('EVENT_NAME')?.startsWith('pull_request') ?? false,
        workspace: variable('WORKSPACE'),
        forge: (serverUrl ?? repository)
            ? { kind, serverUrl: serverUrl ?? 'https://github.com', apiUrl, repository }
            : undefined,
    };
}
function jenkins(env) {
    const { forge } = actions(env);
    const pullRequest = env.CHANGE_ID !== undefined;
    const { TAG_NAME: tag, GIT_COMMIT: commit, WORKSPACE: workspace } = env;
    return { system: 'jenkins', tag, commit, pullRequest, workspace, forge };
}
function detectJob(env) {
    if (env.GITLAB_CI)
        return gitlab(env);
    if (env.CI === 'woodpecker' || env.CI_SYSTEM_NAME === 'woodpecker')
        return woodpecker(env);
    if ((env.JENKINS_URL ?? env.JENKINS_HOME) && !env.GITHUB_ACTIONS)
        return jenkins(env);
    return actions(env);
}

;// CONCATENATED MODULE: ./src/ci/environment.ts




const IDLE_SECONDS = 30;
const LONGEST_WAIT_SECONDS = 15 * 60;
/** The last second of the year 9999. */
const LATEST_EPOCH = 253_402_300_799;
function readEnvironment(variables, tokenInput) {
    // A workflow sets a variable to the empty string when the secret behind it does not exist.
    const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
    const job = detectJob(env);
    const proxy = (name) => env[name] ?? env[name.toUpperCase()];
    const proxies = {
        http: proxy('http_proxy'),
        https: proxy('https_proxy'),
        except: proxy('no_proxy'),
    };
    const proxyPasswords = [proxies.http, proxies.https].map((url) => /:([^:/]+)@/.exec(url ?? '')?.[1]);
    function seconds(name, most) {
        const value = env[name]?.trim();
        if (value === undefined)
            return undefined;
        if (/^\d+(\.\d+)?$/.test(value) && Number(value) <= most)
            return Number(value);
        throw new findings/* UsageError */.eb(`${name} is ${(0,wording/* quote */.hD)(value)}.`, `Set it to a number of seconds, up to ${most}.`);
    }
    return {
        ...job,
        secrets: secretsOf(env, job, tokenInput),
        redact: redactor(env, [tokenInput, ...proxyPasswords]),
        sourceDate() {
            const epoch = seconds('SOURCE_DATE_EPOCH', LATEST_EPOCH);
            return epoch === undefined ? undefined : new Date(Math.floor(epoch) * 1000);
        },
        network() {
            for (const url of [proxies.http, proxies.https]) {
                if (url === undefined || URL.canParse(url.includes('://') ? url : `http://${url}`))
                    continue;
                throw new findings/* UsageError */.eb('HTTP_PROXY or HTTPS_PROXY is no URL.', 'Write it as http://host:port.');
            }
            const day = 24 * 3600;
            return {
                proxies,
                idleMs: 1000 * (seconds('WAYBILL_IDLE_TIMEOUT', day) ?? IDLE_SECONDS),
                longestWaitMs: 1000 * (seconds('WAYBILL_MAX_WAIT', day) ?? LONGEST_WAIT_SECONDS),
            };
        },
    };
}


/***/ }),

/***/ 78260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   pc: () => (/* binding */ redacted)
/* harmony export */ });
/** The values that the action sets as outputs. With several destinations they are the first one's. */
function outputsOf(report) {
    const { tag, version, releaseNumber, out, destinations = [] } = report;
    const [first] = destinations;
    return {
        tag,
        version,
        'release-number': releaseNumber,
        url: first?.url,
        id: first?.id,
        assets: (report.assets ?? first?.assets)?.map(({ name, url, size, sha256 }) => ({
            name,
            url,
            size,
            sha256,
        })),
        feeds: (report.feeds ?? (first && destinations.flatMap(({ feeds }) => feeds)))?.map(({ path, url }) => ({ path, url })),
        out,
    };
}
/** What `--json` prints. */
function toJson(report) {
    const { command, exitCode, files, destinations, checked, written } = report;
    const findings = report.findings.map(({ place, ...rest }) => ({ ...place, ...rest }));
    const json = {
        command,
        ok: exitCode === 0,
        ...outputsOf(report),
        files,
        destinations,
        checked,
        written,
        findings,
    };
    // A runner takes "##[" anywhere in a line for a command.
    return JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b');
}
/** The same report with every text passed through `redact`. */
function redacted(report, redact) {
    const visit = (value, key) => {
        if (typeof value === 'string')
            return /^(severity|status|command)$/.test(key) ? value : redact(value);
        if (Array.isArray(value))
            return value.map((item) => visit(item, ''));
        if (typeof value !== 'object' || value === null)
            return value;
        return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, visit(it, name)]));
    };
    return visit(report, '');
}


/***/ }),

/***/ 84630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dg: () => (/* binding */ terminalLog),
/* harmony export */   ev: () => (/* binding */ paintFor),
/* harmony export */   tJ: () => (/* binding */ inert)
/* harmony export */ });
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);

/** Makes users' text harmless in a log: one line, no escape codes, and no workflow command. */
function inert(text) {
    return text
        .replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, (it) => `\\x${it.charCodeAt(0).toString(16).padStart(2, '0')}`)
        .replace(/^(\s*:)(?=:)/, '$1 ')
        .replaceAll('##[', '## [');
}
const CODES = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1, dim: 2 };
function paintFor(output, env) {
    const forced = env.FORCE_COLOR !== undefined && !['', '0'].includes(env.FORCE_COLOR);
    const coloured = !env.NO_COLOR && (forced || (output.isTTY === true && env.TERM !== 'dumb'));
    return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}
/** A bar is drawn again this often, once the work has proved long. A log gets a line this often. */
const BAR_MS = 200;
const LINE_MS = 10_000;
const BAR_WIDTH = 20;
function terminalLog(output, redact, now) {
    let drawn = false;
    const wipe = () => {
        if (drawn)
            output.write('\r\x1b[K');
        drawn = false;
    };
    const line = (text) => {
        wipe();
        output.write(`${inert(redact(text))}\n`);
    };
    function progress(label, total) {
        let done = 0;
        let shownAt = now();
        return {
            advance(bytes) {
                done += bytes;
                if (now() - shownAt < (output.isTTY ? BAR_MS : LINE_MS))
                    return;
                shownAt = now();
                // A second try reads the same bytes again.
                const share = total > 0 ? Math.min(1, done / total) : 0;
                const amount = total > 0 ? `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(share * total)} of ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(total)}` : (0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSize */ .Xq)(done);
                if (!output.isTTY) {
                    line(`${label}: ${amount}`);
                    return;
                }
                const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
                const text = inert(redact(`[${bar}] ${amount}  ${label}`));
                output.write(`\r${text.slice(0, (output.columns || 80) - 1)}\x1b[K`);
                drawn = true;
            },
            end: wipe,
        };
    }
    return { line, progress };
}


/***/ }),

/***/ 31196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   QS: () => (/* binding */ reportLines),
/* harmony export */   mC: () => (/* binding */ findingLine)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50220);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84630);



const NAMES_SHOWN = 50;
const SEVERITY_STYLES = { error: 'red', warning: 'yellow', notice: 'cyan' };
function findingLine(finding, paint) {
    const label = `${finding.severity}:`;
    return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)((0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .formatFinding */ .tf)(finding)).replace(label, paint(SEVERITY_STYLES[finding.severity], label));
}
function headline({ destination, status, holds }, tag = '') {
    return {
        published: `Published ${tag} to ${destination}`,
        draft: `Left ${tag} as a draft at ${destination}`,
        unchanged: `Nothing to do: ${tag} is complete at ${destination}`,
        'dry run': `Dry run of ${tag} for ${destination}; nothing was written`,
        failed: `Could not publish ${tag} to ${destination}. ${holds ?? ''}`,
    }[status];
}
/** "Checked 3 files: 1 error, 2 warnings." */
function tally({ checked = [], findings }) {
    const [errors = 0, warnings = 0] = ['error', 'warning'].map((severity) => findings.filter((it) => it.severity === severity).length);
    const problems = errors + warnings > 0
        ? `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(errors, 'error')}, ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warnings, 'warning')}`
        : 'no problems';
    return `Checked ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(checked.length, 'file')}: ${problems}.`;
}
function assetLines(assets, paint) {
    const width = Math.min(60, Math.max(0, ...assets.map(({ name }) => name.length)));
    return assets.map(({ name, size, sha256, status }) => {
        const facts = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(size).padStart(10)}  ${paint('dim', sha256.slice(0, 12))}`;
        return `  ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(name).padEnd(width)}  ${facts}  ${status}`;
    });
}
function feedLines(feeds, withDiffs, paint) {
    return feeds.flatMap(({ path, url, status, diff = '' }) => [
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`  feed ${path}${status ? ` (${status})` : ''}: ${url}`),
        ...(withDiffs && diff ? diff.trimEnd().split(/\r?\n/) : []).map((line) => {
            const style = line.startsWith('+') ? 'green' : line.startsWith('-') ? 'red' : 'dim';
            return paint(style, (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`    ${line}`));
        }),
    ]);
}
/** A report in brief, without its findings. */
function reportLines(report, paint) {
    const { tag, version, releaseNumber, out, assets, feeds = [], destinations = [] } = report;
    const lines = (report.written ?? []).map((path) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`Wrote ${path}`));
    if (report.command === 'info' && tag !== undefined) {
        lines.push((0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`tag: ${tag}`), (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`version: ${version ?? ''}`));
        if (releaseNumber !== undefined)
            lines.push(`release-number: ${releaseNumber}`);
        return [...lines, ...feeds.map(({ path, url }) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`feed ${path}: ${url}`))];
    }
    if (assets) {
        lines.push(paint('bold', (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`Built ${tag ?? ''} in ${out ?? ''}`)));
        lines.push(...assetLines(assets, paint), ...feedLines(feeds, false, paint));
        lines.push((0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`  your own files: ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(report.files ?? [], 'and', NAMES_SHOWN) || 'none'}`));
    }
    for (const it of destinations) {
        lines.push(paint('bold', (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(headline(it, tag))), ...(it.url ? [(0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(`  ${it.url}`)] : []));
        lines.push(...assetLines(it.assets, paint), ...feedLines(it.feeds, it.status === 'dry run', paint));
    }
    return report.checked ? [...lines, tally(report)] : lines;
}


/***/ }),

/***/ 94331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ci_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78260);
/* harmony import */ var _io_explain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23007);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);




/** Runs a command to its report. It never throws. */
async function runCommand(entry, request, surroundings) {
    const { environment, cwd } = surroundings;
    const findings = new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Findings */ .Fv();
    const cleanUps = [];
    const fence = environment.pullRequest ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, environment.workspace ?? '.') : undefined;
    let result = {};
    let exitCode = 0;
    try {
        const command = await entry.load();
        result = await command(request, {
            ...surroundings,
            findings,
            fence,
            defer: (it) => cleanUps.push(it),
        });
    }
    catch (thrown) {
        findings.insist((0,_io_explain_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .W)(thrown));
        exitCode = thrown instanceof _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb ? 2 : 1;
    }
    await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()));
    const all = findings.all;
    const counts = ({ severity }) => severity === 'error' || (request.strict && severity === 'warning');
    if (exitCode === 0 && all.some(counts))
        exitCode = 1;
    return (0,_ci_report_js__WEBPACK_IMPORTED_MODULE_3__/* .redacted */ .pc)({ ...result, command: entry.name, exitCode, findings: all }, environment.redact);
}


/***/ }),

/***/ 90686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ findCommand),
  W: () => (/* binding */ parseArguments)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/own-version.ts + 1 modules
var own_version = __webpack_require__(10461);
;// CONCATENATED MODULE: ./src/commands/index.ts
const FLAGS = {
    config: { value: 'FILE', about: 'The config. Default: waybill.yml.' },
    tag: { value: 'TAG', about: "The tag. Default: the CI job's, else the one at HEAD." },
    previous: {
        value: 'VERSION',
        about: 'The version before. Default: from git tags or the destination.',
    },
    files: {
        value: 'GLOB',
        repeats: true,
        about: "The release's files, beside the config's or with no config. May be repeated.",
    },
    notes: { value: 'FILE', about: "A changelog or notes file, in place of the config's." },
    title: { value: 'TEXT', about: "The release's title, in place of the config's." },
    draft: { about: 'Leave the release as a draft.' },
    'generate-notes': { about: "Add GitHub's generated notes." },
    'on-conflict': {
        value: 'POLICY',
        about: 'For other bytes under a published name: fail, replace or keep.',
    },
    'dry-run': { about: 'Read the destinations, show what would change, and write nothing there.' },
    out: {
        value: 'DIR',
        about: 'Where to write generated assets and feeds. For build, default: waybill-out.',
    },
    strict: { about: 'Count warnings as errors.' },
    fix: { about: "Rebuild a Minecraft index and its .gz from the tree's metadata files." },
    'code-quality': { value: 'FILE', about: 'Also write a GitLab Code Quality report.' },
    port: { value: 'N', about: 'The port; 0 takes any free one. Default: 8080.' },
    host: { value: 'ADDRESS', about: 'The address to listen on. Default: 127.0.0.1.' },
    forge: { value: 'NAME', about: 'github, gitlab, gitea or forgejo. Default: by the git remote.' },
    json: { about: 'Print the result as JSON.' },
};
/** Every command takes these, so that a script can pass the same ones to each. */
const COMMON_FLAGS = ['config', 'tag', 'previous', 'json'];
const COMMANDS = [
    {
        name: 'build',
        about: 'Write generated assets and updated feeds to a folder, with no network and no token.',
        flags: ['out', 'files', 'notes', 'on-conflict'],
        example: 'waybill build --tag v1.2.0 --out review',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(8815), __webpack_require__.e(6790), __webpack_require__.e(6561), __webpack_require__.e(8085), __webpack_require__.e(9794)]).then(__webpack_require__.bind(__webpack_require__, 39794))).build,
    },
    {
        name: 'publish',
        about: 'Build the release and publish it. Running it again is always safe.',
        flags: ['dry-run', 'on-conflict', 'files', 'notes', 'title', 'draft', 'generate-notes', 'out'],
        example: 'waybill publish --tag v1.2.0 --dry-run',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(8815), __webpack_require__.e(6790), __webpack_require__.e(6561), __webpack_require__.e(8085), __webpack_require__.e(6833)]).then(__webpack_require__.bind(__webpack_require__, 46833))).publish,
    },
    {
        name: 'lint',
        about: 'Check the config and the feeds that it names, or the given manifests.',
        targets: '[FILE...]',
        flags: ['strict', 'fix', 'code-quality'],
        example: 'waybill lint update.xml --strict',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(8815), __webpack_require__.e(6790), __webpack_require__.e(6561), __webpack_require__.e(1852)]).then(__webpack_require__.bind(__webpack_require__, 91852))).lint,
    },
    {
        name: 'verify',
        about: 'Fetch what a feed or a published release names, and compare sizes and digests.',
        targets: '[FILE or URL...]',
        flags: ['files', 'strict'],
        example: 'waybill verify https://example.org/foo/update.xml',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(606), __webpack_require__.e(8815), __webpack_require__.e(6790), __webpack_require__.e(7144), __webpack_require__.e(6561), __webpack_require__.e(3146)]).then(__webpack_require__.bind(__webpack_require__, 43146))).verify,
    },
    {
        name: 'info',
        about: 'Print the tag, version, Jupidator release number and feed URLs. Needs no built file.',
        flags: [],
        example: 'waybill info --tag v1.2.0 --json',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(606), __webpack_require__.e(8815), __webpack_require__.e(6790), __webpack_require__.e(6561), __webpack_require__.e(9188)]).then(__webpack_require__.bind(__webpack_require__, 29188))).info,
    },
    {
        name: 'init',
        about: 'Write a starting config and workflow from what is in the repository.',
        flags: ['forge'],
        ignores: ['tag', 'previous'],
        example: 'waybill init --forge gitlab',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(606), __webpack_require__.e(334), __webpack_require__.e(2548), __webpack_require__.e(1143), __webpack_require__.e(3382), __webpack_require__.e(6790), __webpack_require__.e(3242), __webpack_require__.e(9805)]).then(__webpack_require__.bind(__webpack_require__, 69805))).init,
    },
    {
        name: 'serve',
        about: "Serve a published folder on loopback, with Minecraft's ?since=.",
        targets: 'DIR',
        flags: ['port', 'host'],
        ignores: COMMON_FLAGS,
        example: 'waybill serve public --port 8080',
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(663), __webpack_require__.e(5086), __webpack_require__.e(6190), __webpack_require__.e(4228)]).then(__webpack_require__.bind(__webpack_require__, 60853))).serve,
    },
];

;// CONCATENATED MODULE: ./src/commands/usage.ts





const flagOf = (name) => FLAGS[name];
function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
function helpFor(command) {
    if (!command) {
        return [
            'Usage: waybill COMMAND [OPTIONS]',
            'Builds release manifests and update feeds from waybill.yml, and publishes them.',
            `Commands:\n${columns(COMMANDS.map(({ name, about }) => [name, about]))}`,
            'Example:\n  waybill publish --tag v1.2.0',
            'Run "waybill COMMAND --help" for its options, and "waybill --version" for the version.\nExit code 0 is success, 1 a problem in your files or at a destination, 2 wrong usage.',
        ].join('\n\n');
    }
    const shown = [...command.flags, ...COMMON_FLAGS].filter((it) => !command.ignores?.includes(it));
    const rows = shown.map((name) => [`--${name} ${flagOf(name).value ?? ''}`, flagOf(name).about]);
    return [
        `Usage: waybill ${command.name} [OPTIONS] ${command.targets ?? ''}`.trimEnd(),
        command.about,
        `Options:\n${columns(rows)}`,
        `Example:\n  ${command.example}`,
    ].join('\n\n');
}
function findCommand(name) {
    const command = COMMANDS.find((it) => it.name === name);
    if (command)
        return command;
    throw new findings/* UsageError */.eb(`There is no command ${(0,wording/* quote */.hD)(name)}.`, (0,wording/* suggest */.ZA)(name, COMMANDS.map((it) => it.name)));
}
function parseArguments(args) {
    const names = Object.keys(FLAGS);
    const options = Object.fromEntries(names.map((name) => [name, { type: flagOf(name).value ? 'string' : 'boolean' }]));
    const { tokens, positionals } = (0,external_node_util_.parseArgs)({
        args: [...args],
        options,
        strict: false,
        tokens: true,
    });
    const given = tokens.filter((token) => token.kind === 'option');
    const has = (...spellings) => given.some(({ name }) => spellings.includes(name));
    const [first, ...targets] = positionals;
    if (has('version', 'V'))
        return { text: own_version/* VERSION */.xv };
    if (first === 'help')
        return { text: helpFor(targets[0] === undefined ? undefined : findCommand(targets[0])) };
    if (has('help', 'h'))
        return { text: helpFor(first === undefined ? undefined : findCommand(first)) };
    if (first === undefined)
        throw new findings/* UsageError */.eb('No command is given.', 'Run "waybill --help" to see them.');
    const command = findCommand(first);
    const seeHelp = `See "waybill ${first} --help".`;
    const allowed = [...command.flags, ...COMMON_FLAGS];
    const request = { targets };
    for (const { name: typed, rawName, value, inlineValue } of given) {
        const name = allowed.find((it) => it === typed);
        if (!name) {
            const near = (0,wording/* nearest */.pA)(typed, allowed);
            throw new findings/* UsageError */.eb(`${first} has no option ${rawName}.`, near ? `Did you mean --${near}?` : seeHelp);
        }
        const flag = flagOf(name);
        const lacksValue = value === undefined || (!inlineValue && value.startsWith('--'));
        if (flag.value ? lacksValue : value !== undefined) {
            throw new findings/* UsageError */.eb(`${rawName} ${flag.value ? 'needs a' : 'takes no'} value.`, seeHelp);
        }
        const key = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        request[key] = flag.repeats ? [...(request[key] ?? []), value] : (value ?? true);
    }
    if (targets[0] !== undefined && !command.targets) {
        const remedy = has('files')
            ? "Put the glob after --files in quotes, as in --files 'dist/*'."
            : /^v?\d/.test(targets[0])
                ? `For a tag, write --tag ${targets[0]}.`
                : seeHelp;
        throw new findings/* UsageError */.eb(`${first} takes no argument, and got ${(0,wording/* quote */.hD)(targets[0])}.`, remedy);
    }
    return { command, request, json: has('json') };
}


/***/ }),

/***/ 23007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);


const SYSTEM_REMEDIES = {
    ENOSPC: 'Free some disk space, then run again.',
    EDQUOT: 'Free some disk space, then run again.',
    EACCES: 'Check the permissions, then run again.',
    EPERM: 'Check the permissions, then run again.',
    EROFS: 'Choose a folder that can be written.',
};
/** Any exception as findings, so that no user meets a stack trace. */
function explain(thrown) {
    if (thrown instanceof _findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_)
        return thrown.findings;
    const cause = String(thrown?.message ?? thrown).replace(/\.$/, '');
    const code = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(thrown) ?? '';
    return /^E[A-Z]+$/.test(code)
        ? [(0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(`${cause}.`, SYSTEM_REMEDIES[code] ?? 'Check that path, then run again.')]
        : [
            (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(`Unexpected failure: ${cause}.`, 'Running again is safe. If it recurs, please report it.'),
        ];
}


/***/ }),

/***/ 71212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Fv: () => (/* binding */ Findings),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   bJ: () => (/* binding */ isError),
/* harmony export */   dE: () => (/* binding */ formatPlace),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   lm: () => (/* binding */ notice),
/* harmony export */   tf: () => (/* binding */ formatFinding),
/* harmony export */   x5: () => (/* binding */ refusal),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
const of = (severity) => (message, remedy, place) => ({
    severity,
    message,
    remedy,
    place,
});
const error = of('error');
const warning = of('warning');
const notice = of('notice');
const isError = (finding) => finding.severity === 'error';
const startOf = (file) => ({ file, line: 1, column: 1 });
/** Stops a command for reasons that the user can act on. Shown without a stack trace. */
class Refusal extends Error {
    findings;
    constructor(findings) {
        const all = [findings].flat();
        super(all[0]?.message);
        this.findings = all;
    }
}
/** A command that was called wrongly, as opposed to a problem in files or at a destination. */
class UsageError extends Refusal {
    constructor(message, remedy) {
        super(error(message, remedy));
    }
}
function refusal(message, remedy, place) {
    return new Refusal(error(message, remedy, place));
}
/** The findings that a refusal carries. Any other exception is thrown on. */
function findingsOf(thrown) {
    if (thrown instanceof Refusal)
        return thrown.findings;
    throw thrown;
}
const formatPlace = ({ file, line, column }) => [file, line, column].filter((it) => it !== undefined).join(':');
function formatFinding({ place, severity, message, remedy, rule }) {
    const where = place ? `${formatPlace(place)}: ` : '';
    return `${where}${severity}: ${[message, remedy].filter(Boolean).join(' ')}${rule ? ` [${rule}]` : ''}`;
}
/** Gathers findings, so that a run reports all its problems at once, and each of them once. */
class Findings {
    #byText = new Map();
    #disabled = new Set();
    get all() {
        return [...this.#byText.values()];
    }
    get failed() {
        return this.all.some(isError);
    }
    /** Drops later findings of these rules. */
    disable(rules) {
        this.#disabled = new Set(rules);
    }
    /** An empty list with the same rules switched off. */
    fork() {
        const fork = new Findings();
        fork.#disabled = this.#disabled;
        return fork;
    }
    add(findings) {
        for (const finding of 'severity' in findings ? [findings] : findings) {
            if (!this.#disabled.has(finding.rule ?? ''))
                this.insist([finding]);
        }
    }
    /** Adds what has stopped a step. That cannot be switched off, since the step's work is missing. */
    insist(findings) {
        for (const finding of findings)
            this.#byText.set(formatFinding(finding), finding);
    }
    /** Runs one step. If it refuses, its findings are kept and the other steps can still run. */
    async attempt(step) {
        try {
            return await step();
        }
        catch (thrown) {
            if (thrown instanceof UsageError)
                throw thrown;
            this.insist(findingsOf(thrown));
            return undefined;
        }
    }
    stopOnErrors() {
        if (this.failed)
            throw new Refusal(this.all.filter(isError));
    }
}


/***/ }),

/***/ 52034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ CONFIG_BYTES),
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   Hd: () => (/* binding */ ALIASED_VALUES),
/* harmony export */   bP: () => (/* binding */ NESTING),
/* harmony export */   j9: () => (/* binding */ GIB),
/* harmony export */   ms: () => (/* binding */ MANIFEST_BYTES),
/* harmony export */   nH: () => (/* binding */ KIB),
/* harmony export */   v9: () => (/* binding */ ARCHIVE_MEMBERS)
/* harmony export */ });
const KIB = 1024;
const MIB = 1024 * KIB;
const GIB = 1024 * MIB;
// Documents are parsed in memory and may come from a stranger's pull request.
const CONFIG_BYTES = MIB;
const MANIFEST_BYTES = 32 * MIB;
const NESTING = 100;
const ARCHIVE_MEMBERS = 100_000;
/** How many values YAML aliases may add to a document when they are written out. */
const ALIASED_VALUES = 100_000;


/***/ }),

/***/ 67336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Q: () => (/* binding */ withoutFinalSlash),
/* harmony export */   R$: () => (/* binding */ forwardSlashes),
/* harmony export */   T4: () => (/* binding */ ifAbsent),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   gh: () => (/* binding */ innerPath),
/* harmony export */   o1: () => (/* binding */ resolvePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const forwardSlashes = (path) => path.replaceAll('\\', '/');
/** A path as a user has written it, with either slash. */
const resolvePath = (folder, path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, forwardSlashes(path));
/** A path from a manifest or an archive in its plain form, or undefined if it leaves its folder. */
function innerPath(path) {
    const normal = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(forwardSlashes(path)).replace(/(.)\/$/, '$1');
    return /^(\/|[a-z]:\/|\.\.(\/|$))|\0/i.test(normal) ? undefined : normal;
}
function isWithin(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path);
    return way !== '..' && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_0__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(way);
}
/** The way from a folder to a path, with forward slashes on every system. */
const pathFrom = (folder, path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
/** Escapes each segment for a URL, and keeps the slashes between them. */
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');
const withoutFinalSlash = (url) => url.replace(/\/+$/, '');
/** The `code` of a system error, such as ENOENT. */
function codeOf(thrown) {
    const code = thrown?.code;
    return typeof code === 'string' ? code : undefined;
}
/** For `catch`: undefined when a path is definitely not there. Any other failure is thrown on. */
function ifAbsent(thrown) {
    if (codeOf(thrown) === 'ENOENT' || codeOf(thrown) === 'ENOTDIR')
        return undefined;
    throw thrown;
}


/***/ }),

/***/ 50220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   X: () => (/* binding */ byCodeUnit),
/* harmony export */   XL: () => (/* binding */ cutToFit),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52034);


/** Long enough for any path or URL, short enough that a damaged file cannot flood the log. */
const LONGEST_QUOTE = 200;
function quote(text) {
    return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
const grouped = (number) => String(number).replace(/\B(?=(\d{3})+$)/g, ',');
function count(number, noun, plural = `${noun}s`) {
    return `${grouped(number)} ${number === 1 ? noun : plural}`;
}
function formatSize(bytes) {
    if (bytes < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH)
        return `${bytes} B`;
    const [unit, name] = bytes < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6 ? [_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH, 'KiB'] : bytes < _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9 ? [_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, 'MiB'] : [_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9, 'GiB'];
    return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
function formatDuration(milliseconds) {
    const seconds = Math.ceil(milliseconds / 1000);
    return seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`;
}
/** "a, b and c", or "a, b and 7 more". */
function listOf(items, last = 'and', most = 8) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2
        ? shown.join('')
        : `${shown.slice(0, -1).join(', ')} ${last} ${shown.slice(-1).join('')}`;
}
/** The known word that `typed` is most likely a slip for, if any is close. */
function nearest(typed, known) {
    const word = typed.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
    for (const candidate of known) {
        const apart = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, candidate.toLowerCase());
        if (apart < bestDistance && apart < word.length)
            [best, bestDistance] = [candidate, apart];
    }
    return best;
}
/** "Did you mean x?", or else the choices. */
function suggest(typed, known) {
    const near = nearest(typed, known);
    return near ? `Did you mean ${near}?` : `Use ${listOf(known, 'or', 30)}.`;
}
/** An order that is the same in every locale. */
const byCodeUnit = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** The start of `text` that fits `most`, counted by `measure`, never cut inside a character. */
function cutToFit(text, most, measure) {
    let used = 0;
    let end = 0;
    for (const character of text) {
        used += measure(character);
        if (used > most)
            break;
        end += character.length;
    }
    return text.slice(0, end);
}


/***/ }),

/***/ 10461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hr: () => (/* binding */ ACTION),
  fK: () => (/* binding */ CONFIG_REFERENCE_URL),
  UN: () => (/* binding */ GITLAB_COMPONENT_URL),
  EO: () => (/* binding */ INSTALL_COMMAND),
  cZ: () => (/* binding */ SCHEMA_URL),
  xv: () => (/* binding */ VERSION)
});

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"0.1.0"};
;// CONCATENATED MODULE: ./src/release/own-version.ts

/** Waybill's own version. */
const VERSION = package_namespaceObject.rE;
const REPOSITORY = 'waybill-action/waybill';
/** Each release moves this tag. */
const MAJOR_TAG = `v${parseInt(VERSION)}`;
const RAW_FILES = `https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}`;
const ACTION = `${REPOSITORY}@${MAJOR_TAG}`;
/** Waybill is not on the npm registry. */
const INSTALL_COMMAND = `npm install --global github:${REPOSITORY}#${MAJOR_TAG}`;
const SCHEMA_URL = `${RAW_FILES}/waybill.schema.json`;
const GITLAB_COMPONENT_URL = `${RAW_FILES}/templates/waybill.yml`;
const CONFIG_REFERENCE_URL = `https://github.com/${REPOSITORY}/blob/${MAJOR_TAG}/docs/config.md`;


/***/ })

};
