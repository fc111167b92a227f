export const id = 9805;
export const ids = [9805];
export const modules = {

/***/ 69805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/release/own-version.ts + 1 modules
var own_version = __webpack_require__(10461);
;// CONCATENATED MODULE: ./src/init/yaml-text.ts
/** Text that every YAML reader takes as it is, outside brackets. */
const PLAIN = /^(?!(y|n|yes|no|on|off|true|false|null)$)[a-z]([\w ./*=-]*[\w/*])?$/i;
/** Any text as a YAML value on one line. */
function scalar(text) {
    if (PLAIN.test(text))
        return text;
    if (/^[ -&(-~]*$/.test(text))
        return `'${text}'`;
    // JSON leaves these as they are, and YAML forbids them or takes them for line ends.
    return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
const flowList = (items) => `[${items.map(scalar).join(', ')}]`;
const flatten = (lines) => typeof lines === 'string' ? [lines] : lines ? lines.flatMap(flatten) : [];
const indented = (...lines) => flatten(lines).map((it) => `  ${it}`);
const textOf = (...lines) => `${flatten(lines).join('\n')}\n`;

;// CONCATENATED MODULE: ./src/init/config-text.ts



/** The jars that builds put beside the application's. */
const SIDE_JARS = ['*-sources.jar', '*-javadoc.jar', '*-tests.jar', '*-plain.jar'];
/** Text in which nothing is a placeholder. */
const literal = (text) => scalar(text.replace(/(?<!\$)\{[A-Za-z][\w-]*\}/g, '{$&}'));
function jupidatorLines({ feed, clients }, build) {
    const jar = `${build.name?.replace(/[^\w.-]+/g, '-') ?? '{name}'}.jar`;
    const install = (from, more) => [
        `- from: ${scalar(from)}`,
        indented(more, build.java !== undefined && `exclude: ${flowList(SIDE_JARS)}`, 'optional: true'),
    ];
    return [
        'jupidator:',
        indented(feed !== undefined && `feed: ${literal(feed)}`, '# Every client version that is installed out there: 0.8.0, 0.8.9 or 0.9.', clients.length > 0 ? `clients: ${flowList(clients)}` : "# clients: ['0.8.9']", '# What an update puts in the folder of the application.', 'install:', indented(build.jar === undefined
            ? build.files.filter((it) => !it.endsWith('.zip')).map((it) => install(it))
            : install(build.jar, `name: ${scalar(jar)}`)), build.jar !== undefined &&
            `launch: ${flowList(['${JAVABIN}', '-jar', `\${APPHOME}/${jar}`])}`),
    ];
}
/** Left as a comment: only the user knows whether this project is a package of that repository. */
function minecraftLines({ feed, gameVersions }) {
    const keys = indented(`feed: ${literal(feed)}`, `game-versions: ${flowList(gameVersions)}`, 'description:', 'maintainers:', 'license:');
    return ['minecraft:', ...keys].map((line) => `# ${line}`);
}
function configText({ build, built, notes, jupidator, minecraft }) {
    return textOf(`# yaml-language-server: $schema=${own_version/* SCHEMA_URL */.cZ}`, `# Every key: ${own_version/* CONFIG_REFERENCE_URL */.fK}`, '', build.name?.trim() ? `name: ${literal(build.name)}` : '# name: foo', "# The release's notes are its version's section of this file.", notes === undefined ? '# notes: CHANGELOG.md' : `notes: ${literal(notes)}`, '', !built &&
        '# Once the paths are right, remove "optional", so that a missing file stops a release.', 'files:', indented(build.files.map((it) => [`- path: ${scalar(it)}`, !built && '  optional: true'])), '', 'formats:', indented('checksums: # SHA256SUMS', jupidator && jupidatorLines(jupidator, build), minecraft && minecraftLines(minecraft)), '', '# With no "publish", a release goes to the forge that runs the job. To try one in a folder:', '# publish:', "#   directory: { path: public, url: 'http://127.0.0.1:8080' }");
}
/** What was guessed, and needs the user's eye. */
function configNotices({ build, jupidator, minecraft }, place) {
    const notices = [
        [
            `The release will hold ${build.files.join(', ')}.`,
            'Build the project, then try "waybill build --tag vVERSION". It writes waybill-out/, which git should ignore.',
        ],
    ];
    if (jupidator) {
        const { clients } = jupidator;
        notices.push([
            clients.length > 0
                ? `Jupidator is on, for the client that the project has now (${clients.join(', ')}).`
                : "Jupidator is on, but the client's version was not found.",
            'List under clients every version that users still run, and check what install names.',
        ]);
    }
    if (minecraft) {
        notices.push([
            `There is a Minecraft repository in ${minecraft.feed}, which the workflow lints.`,
            'To release into it, fill in the commented minecraft keys, and set feed-branch under publish.',
        ]);
    }
    return notices.map(([message, remedy]) => (0,io_findings/* notice */.lm)(message, remedy, place));
}

// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./src/documents/xml/root-name.ts
var root_name = __webpack_require__(12264);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: ./src/formats/minecraft/lint/kinds.ts
var kinds = __webpack_require__(17611);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/release/version.ts
var release_version = __webpack_require__(21033);
;// CONCATENATED MODULE: ./src/init/build.ts
const NODE = 24;
const NODE_IMAGE = `node:${NODE}`;
const JDK_PACKAGE = 'default-jdk-headless';
/** The JDKs with long-term support, from the oldest that current build tools run on. */
const JDKS = [17, 21, 25];
/** Later JDKs warn about older sources, or refuse them. */
const OLDEST_JDK = 8;
/** The JDK for sources of a stated level, such as `1.8` or `21`. */
function jdkFor(level) {
    const stated = parseInt(level?.replace(/^1[._]/, '') ?? '') || OLDEST_JDK;
    return stated < OLDEST_JDK ? OLDEST_JDK : (JDKS.find((it) => it >= stated) ?? stated);
}
/** A glob for a path. Backslashes are slashes in a config, so nothing can be escaped. */
const globFor = (path) => path.replace(/[*[\]{}()!\\\p{Cc}]|^[#~\s]/gu, '?');

// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
;// CONCATENATED MODULE: ./src/init/gradle.ts



/** The newest JDK with long-term support that a Gradle below each version runs on. */
const NEWEST_JDK = [
    ['5.0', 8],
    ['7.3', 11],
];
/** `group:jupidator:1.0`, and the forms that give the version a key of its own. */
const JUPIDATOR = /[:"']jupidator(?:-core)?(?::([^"'\s]+)|["'](?:\s*,\s*version(\.ref)?\s*[:=]\s*["']?([^"'\s,)]+))?)/i;
async function script(project, path) {
    const source = (await (0,documents_text/* openText */.Uq)(project, path)) ?? (await (0,documents_text/* openText */.Uq)(project, `${path}.kts`));
    return source?.plain.replace(/^\s*(\/\/|#).*|^\s*\/\*[^]*?\*\//gm, '');
}
function jupidatorOf(text) {
    const found = JUPIDATOR.exec(text.replace(/^\s*(rootProject\.name|include)\b.*/gm, ''));
    if (!found)
        return undefined;
    const version = found[1] ?? found[3] ?? '';
    if (/^\d/.test(version))
        return version;
    const variable = /([\w-]+)\W*$/.exec(version)?.[1];
    const assignment = new RegExp(String.raw `\b${variable ?? '$^'}\s*=\s*["']?(\d[\w.-]*)`);
    return assignment.exec(text)?.[1] ?? version;
}
const gradle = async (project) => {
    const settings = await script(project, 'settings.gradle');
    const top = await script(project, 'build.gradle');
    if ((settings ?? top) === undefined)
        return undefined;
    const included = [...(settings ?? '').matchAll(/^\s*include\b(\s*\([^)]*|(?:.*,\s*\n)*.*)/gm)]
        .flatMap(([, names = '']) => [...names.matchAll(/["']:?([^"']+)["']/g)])
        .map(([, name = '']) => name.replaceAll(':', '/'));
    const modules = [{ folder: '', text: top ?? '' }];
    for (const name of included) {
        const text = (await script(project, `${name}/build.gradle`)) ?? '';
        modules.push({ folder: `${globFor(name)}/`, text });
    }
    const sides = ['gradle.properties', 'gradle/libs.versions.toml'].map((it) => script(project, it));
    const all = [...modules.map(({ text }) => text), ...(await Promise.all(sides))].join('\n');
    const wrapped = await project.open('gradlew');
    const wrapper = await script(project, 'gradle/wrapper/gradle-wrapper.properties');
    const version = /gradle-(\d[\d.]*)-/.exec(wrapper ?? '')?.[1];
    const level = /(?:JavaLanguageVersion\.of|jvmToolchain|sourceCompatibility)[^\d\n]*([\d._]+)/;
    const java = NEWEST_JDK.find(([below]) => version && (0,release_version/* compareVersions */.Zy)(version, below) < 0)?.[1] ??
        jdkFor(level.exec(all)?.[1]);
    const shadowed = /\.shadow\b/.test(all);
    return {
        name: /rootProject\.name\s*=\s*["']([^"'$]+)["']/.exec(settings ?? '')?.[1],
        // A wrapper that was committed on Windows is not executable.
        commands: [`${wrapped ? 'bash ./gradlew' : 'gradle'} assemble${shadowed ? ' shadowJar' : ''}`],
        files: modules.flatMap(({ folder, text }) => [
            `${folder}build/libs/*`,
            ...(/\b(application|distribution)\b/.test(text)
                ? [`${folder}build/distributions/*.zip`]
                : []),
        ]),
        image: wrapped ? `eclipse-temurin:${java}` : `gradle:jdk${java}`,
        packages: [JDK_PACKAGE, ...(wrapped ? [] : ['gradle'])],
        java,
        jar: included.length > 0 ? undefined : `build/libs/*${shadowed ? '-all' : ''}.jar`,
        jupidator: jupidatorOf(all),
    };
};

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./src/documents/xml/read.ts
var read = __webpack_require__(99130);
// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
;// CONCATENATED MODULE: ./src/init/maven.ts






/** Properties may name each other, also in a circle. */
const MOST_SUBSTITUTIONS = 5;
const childrenOf = (node) => typeof node === 'object' && node !== null ? node : {};
const nodesAt = (root, path) => path
    .split('/')
    .reduce((nodes, name) => nodes.flatMap((it) => childrenOf(it)[name] ?? []), [root]);
async function readModules(project, folder, inherited, seen) {
    const source = seen.has(folder) ? undefined : await (0,documents_text/* openText */.Uq)(project, `${folder}/pom.xml`);
    seen.add(folder);
    if (!source)
        return [];
    // The lenient parser below would read on past a fault, and name no place.
    (0,read/* readXml */.km)(source);
    const parser = new XMLParser/* default */.A({ parseTagValue: false, removeNSPrefix: true });
    const [root] = nodesAt(parser.parse(source.text), 'project');
    const { artifactId, properties: own } = childrenOf(root);
    const properties = childrenOf({
        ...inherited,
        ...childrenOf(own),
        'project.artifactId': artifactId,
    });
    const fill = (node, depth) => typeof node === 'string' && node !== '' && depth < MOST_SUBSTITUTIONS
        ? node.replace(/\$\{([^}]+)\}/g, (all, key) => fill(properties[key], depth + 1) ?? all)
        : undefined;
    const modules = [
        {
            folder,
            text: source.text.replace(/<!--[^]*?-->/g, ''),
            nodes: (path) => nodesAt(root, path),
            value: (path, below = { ...childrenOf(root), properties }) => fill(nodesAt(below, path)[0], 0),
        },
    ];
    for (const name of nodesAt(root, 'modules/module')) {
        const inner = (0,paths/* innerPath */.gh)(external_node_path_.posix.join(folder, (0,paths/* forwardSlashes */.R$)(fill(name, 0) ?? '.')));
        if (inner !== undefined)
            modules.push(...(await readModules(project, inner, properties, seen)));
    }
    return modules;
}
/** Its name leaves out the `original-` jar that shading keeps. */
function outputOf(module, ending) {
    const name = module.value('build/finalName') ?? module.value('artifactId') ?? '';
    const start = /<finalName>/.test(module.text) && !module.value('build/finalName') ? '' : name;
    const extension = /^[wer]ar$/.exec(module.value('packaging') ?? '')?.[0] ?? 'jar';
    const prefix = globFor(external_node_path_.posix.join(module.folder, 'target', '/') + start.replace(/\$\{.*/s, ''));
    return `${prefix}*${ending ?? `.${extension}`}`;
}
const maven_jupidatorOf = (module) => ['dependencies/dependency', 'dependencyManagement/dependencies/dependency']
    .flatMap((path) => module.nodes(path))
    .filter((it) => /^jupidator(-core)?$/i.test(module.value('artifactId', it) ?? ''))
    .map((it) => module.value('version', it) ?? '');
function javaLevelOf(module) {
    const compiler = module
        .nodes('build/plugins/plugin')
        .find((it) => module.value('artifactId', it) === 'maven-compiler-plugin');
    return [
        ...['release', 'source'].flatMap((key) => [
            module.value(`configuration/${key}`, compiler ?? {}),
            module.value(`properties/maven.compiler.${key}`),
        ]),
        module.value('properties/java.version'),
    ].find(Boolean);
}
const maven = async (project) => {
    const modules = await readModules(project, '.', {}, new Set());
    const [top] = modules;
    if (!top)
        return undefined;
    const packaged = modules.filter((it) => it.value('packaging') !== 'pom');
    const [only, second] = packaged;
    const wrapped = await project.open('mvnw');
    const java = Math.max(...modules.map((it) => jdkFor(javaLevelOf(it))));
    const versions = modules.flatMap(maven_jupidatorOf);
    const whole = only?.text.includes('jar-with-dependencies') && '-jar-with-dependencies.jar';
    return {
        name: top.value('artifactId'),
        // A wrapper that was committed on Windows is not executable.
        commands: [`${wrapped ? 'bash ./mvnw' : 'mvn'} --batch-mode package`],
        files: only ? packaged.map((it) => outputOf(it)) : ['target/*.jar'],
        image: `maven:3-eclipse-temurin-${java}`,
        packages: [JDK_PACKAGE, ...(wrapped ? [] : ['maven'])],
        java,
        jar: only && !second ? outputOf(only, whole || '.jar') : undefined,
        jupidator: versions.find(Boolean) ?? versions[0],
    };
};

;// CONCATENATED MODULE: ./src/init/npm.ts



/** By the lock file that calls for them. */
const INSTALLS = {
    'package-lock.json': ['npm ci'],
    'npm-shrinkwrap.json': ['npm ci'],
    'pnpm-lock.yaml': ['corepack enable', 'pnpm install --frozen-lockfile'],
    'yarn.lock': ['corepack enable', 'yarn install'],
};
function readManifest({ file, text }) {
    try {
        return { ...JSON.parse(text) };
    }
    catch {
        throw (0,io_findings/* refusal */.x5)('This is not JSON.', 'Correct it.', (0,io_findings/* startOf */.GH)(file));
    }
}
async function installCommands(project) {
    for (const [lock, commands] of Object.entries(INSTALLS)) {
        if (await project.open(lock))
            return commands;
    }
    return ['npm install'];
}
const npm = async (project) => {
    const source = await (0,documents_text/* openText */.Uq)(project, 'package.json');
    if (!source)
        return undefined;
    const { name, version } = readManifest(source);
    const packs = typeof name === 'string' && typeof version === 'string';
    return {
        name: typeof name === 'string' ? name.replace(/^@.*\//, '') : undefined,
        commands: [
            ...(await installCommands(project)),
            'npm run build --if-present',
            ...(packs ? ['npm pack'] : []),
        ],
        files: packs ? ['*.tgz'] : [],
        image: NODE_IMAGE,
        node: NODE,
    };
};

;// CONCATENATED MODULE: ./src/init/detect.ts












/** The likeliest first. */
const BUILD_FOLDERS = ['dist', 'release', 'out', 'build', 'target'];
const CHANGELOGS = ['changelog', 'changes', 'release[-_]?notes', 'news', 'history'];
/** A feed in one of these is a copy or a sample. */
const NO_SOURCES = [...BUILD_FOLDERS, 'waybill-out', 'test', 'tests', '__tests__', 'examples'];
/** Deep enough for src/main/resources/update/list.xml, and quick in a large repository. */
const DEPTH = 5;
/** Room for a licence and a DTD before the root element. */
const HEAD_BYTES = 32 * limits/* KIB */.nH;
async function detectProject(workspace, findings) {
    const project = workspace.folder(workspace.root);
    const find = async (pattern, skipped = []) => {
        const found = await (0,dist.glob)(pattern, {
            cwd: workspace.root,
            deep: DEPTH,
            ignore: ['node_modules', ...skipped].map((it) => `**/${it}/**`),
            caseSensitiveMatch: false,
            expandDirectories: false,
            followSymbolicLinks: false,
        });
        return found.sort().sort((a, b) => a.split('/').length - b.split('/').length);
    };
    const feeds = async (pattern, isFeed) => {
        const paths = [];
        for (const path of await find(pattern, NO_SOURCES)) {
            const head = (await (await project.open(path))?.head(HEAD_BYTES)) ?? '';
            // This makes ASCII of any encoding's markup.
            if (isFeed(head.replace(/[^\t-~]/g, '')))
                paths.push(path);
        }
        return paths;
    };
    const build = await findBuild(project, find, findings);
    const [feed] = await feeds('**/*.xml', (head) => (0,root_name/* xmlRootName */.F)(head) === 'updatelist');
    const jars = (await find('**/jupidator*.jar')).map((path) => external_node_path_.posix.basename(path));
    const stated = [build.jupidator ?? [], jars].flat();
    const clients = [...new Set(stated.flatMap(clientOf))].sort();
    const texts = await find('{*,doc/*,docs/*}');
    const matches = await Promise.all(build.files.map((it) => workspace.match(it)));
    return {
        build,
        built: matches.every((it) => it.length > 0),
        notes: CHANGELOGS.flatMap((name) => texts.filter((it) => new RegExp(`(^|/)${name}(\\.(md|markdown|txt|rst))?$`, 'i').test(it)))[0],
        jupidator: feed !== undefined || stated.length > 0 ? { feed, clients } : undefined,
        minecraft: repositoryOf(await feeds(`**/${layout/* INDEX */.hx}`, (head) => (0,kinds/* kindOf */.I)(layout/* INDEX */.hx, head) === 'index')),
    };
}
async function findBuild(project, find, findings) {
    let build;
    for (const detect of [maven, gradle, npm]) {
        try {
            build ??= await detect(project);
        }
        catch (thrown) {
            const remedy = 'init goes on without this file.';
            findings.add((0,io_findings/* findingsOf */.WX)(thrown).map((it) => ({ ...it, severity: 'warning', remedy })));
        }
    }
    const [makefile] = await find('makefile');
    const rules = makefile && (await (await project.open(makefile))?.head(limits/* CONFIG_BYTES */.BT));
    const make = /^dist\s*:(?!=)/m.test(rules ?? '') ? 'make dist' : 'make';
    build ??= { commands: makefile ? [make] : [], files: [], image: NODE_IMAGE };
    if (build.files.length > 0)
        return build;
    for (const folder of BUILD_FOLDERS) {
        const [file] = await find(`${folder}/*`);
        if (file)
            return { ...build, files: [`${globFor(external_node_path_.posix.dirname(file))}/*`] };
    }
    return { ...build, files: ['dist/*'] };
}
/** An unknown build between two clients counts as the older, whose lists both can load. */
function clientOf(text) {
    const version = /\d+(\.\d+)+/.exec(text)?.[0];
    if (version === undefined)
        return [];
    return [['0.9', '0.8.9'].find((it) => (0,release_version/* compareVersions */.Zy)(version, it) >= 0) ?? '0.8.0'];
}
/** An index lies at FEED/GAME-VERSION/packages.yml. */
function repositoryOf(indexes) {
    const [first] = indexes;
    if (first === undefined)
        return undefined;
    const feedOf = (index) => external_node_path_.posix.dirname(external_node_path_.posix.dirname(index));
    const gameVersions = indexes
        .filter((it) => it.includes('/') && feedOf(it) === feedOf(first))
        .map((it) => external_node_path_.posix.basename(external_node_path_.posix.dirname(it)));
    return { feed: feedOf(first), gameVersions, indexes };
}

;// CONCATENATED MODULE: ./src/init/files.ts



const exists = async (path) => (await (0,promises_.lstat)(path).catch(paths/* ifAbsent */.T4)) !== undefined;
/** A new waybill.yml would hide a waybill.yaml. */
async function configPath(cwd, named) {
    if (named !== undefined)
        return (0,paths/* resolvePath */.o1)(cwd, named);
    const [usual, other] = [(0,external_node_path_.join)(cwd, 'waybill.yml'), (0,external_node_path_.join)(cwd, 'waybill.yaml')];
    return !(await exists(usual)) && (await exists(other)) ? other : usual;
}
/** False if the path is taken. */
async function createFile(path, text) {
    await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
    const file = await (0,promises_.open)(path, 'wx').catch((thrown) => {
        if ((0,paths/* codeOf */.$N)(thrown) === 'EEXIST')
            return undefined;
        throw thrown;
    });
    if (!file)
        return false;
    try {
        await file.writeFile(text).finally(() => file.close());
        return true;
    }
    catch (thrown) {
        await (0,promises_.rm)(path, { force: true });
        throw thrown;
    }
}

// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/forge.ts
var release_forge = __webpack_require__(80202);
// EXTERNAL MODULE: ./src/io/workspace.ts
var io_workspace = __webpack_require__(22645);
;// CONCATENATED MODULE: ./src/init/workflows.ts





const ADD_BUILD = '# Add the steps that build the project here.';
/** A value in which nothing is an expression. */
const value = (text) => scalar(text.replaceAll('${{', () => "${{ '${{' }}"));
const shellWord = (text) => /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw `'\''`)}'`;
/** Undefined where Waybill finds it by itself. */
function configOf({ folder, configName }) {
    const path = external_node_path_.posix.join(folder, configName);
    return /^waybill\.ya?ml$/.test(path) ? undefined : path;
}
function configFlags(setup) {
    const config = configOf(setup);
    return config === undefined ? [] : ['--config', shellWord(config)];
}
const globsFromRoot = ({ folder }, globs) => globs.map((it) => external_node_path_.posix.join(globFor(folder), it));
const manifestsOf = (setup) => globsFromRoot(setup, setup.manifests.map(globFor));
const lintCommands = (setup) => [
    own_version/* INSTALL_COMMAND */.EO,
    ['waybill lint', ...configFlags(setup)].join(' '),
    ...(setup.manifests.length > 0
        ? [['waybill lint', ...manifestsOf(setup).map(shellWord)].join(' ')]
        : []),
];
/** actions/upload-artifact stores paths below the deepest folder that its globs share. */
function sharedFolder(globs) {
    const [first = [], ...others] = globs.map((it) => (0,io_workspace/* globBase */.EI)(it).split('/'));
    const parts = first.findIndex((name, i) => others.some((it) => it[i] !== name));
    return first.slice(0, parts < 0 ? undefined : parts).join('/') || '.';
}
function uses(action, ...inputs) {
    const given = indented(inputs);
    return [`- uses: ${action}`, given.length > 0 && indented('with:', given)];
}
const listInput = (name, items) => [
    `${name}: |`,
    indented(items),
];
const run = (command) => `- run: ${value(command)}`;
function buildSteps({ build, folder }) {
    const where = folder !== '.' && `  working-directory: ${value(folder)}`;
    return build.commands.length > 0 ? build.commands.map((it) => [run(it), where]) : ADD_BUILD;
}
const job = (name, keys, ...steps) => indented(`${name}:`, indented(keys, 'steps:', indented(steps)));
const TRIGGERS = [
    'name: Waybill',
    '',
    'on:',
    '  push:',
    "    tags: ['v*', '[0-9]*']",
    '  pull_request:',
];
const READ_ONLY = ['', 'permissions:', '  contents: read'];
const MAY_WRITE = ['permissions:', '  contents: write'];
const ON_PULL_REQUEST = "if: github.event_name == 'pull_request'";
const ON_TAG = "if: github.event_name == 'push'";
const ALL_TAGS = 'fetch-depth: 0 # The tags tell the previous version.';
const ONE_AT_A_TIME = [
    '# One release at a time. Only one more can wait: push tags one by one.',
    'concurrency:',
    indented('group: waybill', 'cancel-in-progress: false'),
];
function github(setup) {
    const { java, node, commands, files } = setup.build;
    const runner = 'runs-on: ubuntu-latest';
    const checkout = (more) => uses('actions/checkout@v6', 'persist-credentials: false', more);
    const config = configOf(setup);
    const waybill = (more) => uses(own_version/* ACTION */.hr, config && `config: ${value(config)}`, more);
    const build = [
        java !== undefined &&
            uses('actions/setup-java@v5', 'distribution: temurin', `java-version: ${java}`),
        node !== undefined && uses('actions/setup-node@v6', `node-version: ${node}`),
        buildSteps(setup),
    ];
    const built = globsFromRoot(setup, files);
    const apart = setup.handsOver && commands.length > 0;
    return textOf(TRIGGERS, READ_ONLY, '', 'jobs:', job('lint', [ON_PULL_REQUEST, runner], checkout(), waybill(), setup.manifests.length > 0 && waybill(listInput('manifests', manifestsOf(setup)))), '', apart && [
        job('build', [ON_TAG, runner], checkout(), build, uses('actions/upload-artifact@v7', 'name: built', '# All that the config names. artifacts-path below is the folder that these share.', listInput('path', built), 'if-no-files-found: error')),
        '',
    ], job('publish', [apart ? 'needs: build' : ON_TAG, runner, MAY_WRITE, ONE_AT_A_TIME], checkout(ALL_TAGS), !apart && build, waybill(apart && ['artifacts: built', `artifacts-path: ${value(sharedFolder(built))}`])));
}
/** These runners may know neither node24 nor the artifact service, so one job runs the command line. */
function gitea(setup, label, hasPermissions) {
    const { packages } = setup.build;
    const runner = [`runs-on: ${label} # One of your runner's labels.`, `container: ${NODE_IMAGE}`];
    const checkout = (more) => uses('actions/checkout@v4', 'persist-credentials: false', more);
    return textOf(TRIGGERS, hasPermissions && READ_ONLY, '', 'jobs:', job('lint', [ON_PULL_REQUEST, runner], checkout(), lintCommands(setup).map(run)), '', job('publish', [ON_TAG, runner, hasPermissions && MAY_WRITE, ONE_AT_A_TIME], checkout(ALL_TAGS), packages && run(`apt-get update && apt-get install --yes ${packages.join(' ')}`), buildSteps(setup), run(own_version/* INSTALL_COMMAND */.EO), run(['waybill publish', ...configFlags(setup)].join(' ')), indented('env:', indented('GITEA_TOKEN: ${{ github.token }}'))));
}
function gitlab(setup) {
    const { build, folder } = setup;
    const items = (key, texts) => [
        `${key}:`,
        indented(texts.map((it) => `- ${scalar(it)}`)),
    ];
    const flags = configFlags(setup).join(' ');
    const enter = folder === '.' ? [] : [`cd ${shellWord(`./${folder}`)}`];
    return textOf('# The job that publishes on a tag, one release at a time.', 'include:', indented(`- remote: ${own_version/* GITLAB_COMPONENT_URL */.UN}`, flags !== '' && indented('inputs:', indented(`args: ${scalar(flags)}`))), '', build.commands.length === 0
        ? '# Add a job here that builds the project on tags, and keeps its files as artifacts.'
        : [
            'build:',
            indented('stage: build', `image: ${build.image}`, ['rules:', '  - if: $CI_COMMIT_TAG'], items('script', [...enter, ...build.commands]), 'artifacts:', indented('# All that the config names.', items('paths', globsFromRoot(setup, build.files)))),
        ], '', 'waybill-lint:', indented('stage: test', `image: ${NODE_IMAGE}`, ['rules:', '  - if: $CI_PIPELINE_SOURCE == "merge_request_event"'], items('script', lintCommands(setup))));
}
/** Each path starts from the repository's root. */
const WORKFLOWS = {
    github: { path: '.github/workflows/waybill.yml', text: github },
    gitlab: { path: '.gitlab-ci.yml', text: gitlab },
    gitea: {
        path: '.gitea/workflows/waybill.yml',
        text: (setup) => gitea(setup, 'ubuntu-latest', true),
    },
    forgejo: {
        path: '.forgejo/workflows/waybill.yml',
        text: (setup) => gitea(setup, 'docker', false),
    },
};

;// CONCATENATED MODULE: ./src/init/forge.ts




const FORGES = Object.keys(WORKFLOWS);
function chooseForge(named, remote, { findings }) {
    if (named !== undefined) {
        const forge = FORGES.find((it) => it === named.toLowerCase());
        if (forge)
            return forge;
        throw new io_findings/* UsageError */.eb(`There is no forge ${(0,wording/* quote */.hD)(named)}.`, (0,wording/* suggest */.ZA)(named, FORGES));
    }
    if (!remote)
        return 'github';
    const kind = (0,release_forge/* forgeOfRemote */.l)(remote)?.kind;
    if (kind === 'gitea')
        return /forgejo|codeberg/.test(remote.host) ? 'forgejo' : 'gitea';
    if (kind)
        return kind;
    const message = `The name ${remote.host} does not tell which forge it is, so GitHub is assumed.`;
    findings.add((0,io_findings/* notice */.lm)(message, 'For another, delete the workflow and run init with --forge.'));
    return 'github';
}

// EXTERNAL MODULE: ./src/io/git.ts
var git = __webpack_require__(47500);
;// CONCATENATED MODULE: ./src/commands/init.ts












const init = async (request, context) => {
    const { findings } = context;
    if (context.fence)
        throw (0,io_findings/* refusal */.x5)('Nothing is set up on a pull request.', 'Run init locally.');
    // git names the repository by its real path.
    const cwd = await (0,promises_.realpath)(context.cwd);
    const config = await configPath(cwd, request.config);
    const workspace = new io_workspace/* Workspace */.aR((0,external_node_path_.dirname)(config), cwd);
    const remote = await (0,git/* gitRemote */.RS)(cwd);
    const forge = chooseForge(request.forge, remote, context);
    const root = (0,external_node_path_.resolve)((await (0,git/* gitRoot */.Jl)(cwd)) ?? cwd);
    const detected = await detectProject(workspace, findings);
    const written = [];
    async function write(path, text, remedy) {
        const label = (0,paths/* pathFrom */.Iw)(cwd, path);
        const created = await createFile(path, text);
        if (created)
            written.push(label);
        else
            findings.add((0,io_findings/* notice */.lm)('This file exists, and is left as it is.', remedy, (0,io_findings/* startOf */.GH)(label)));
        return created;
    }
    const isNew = await write(config, configText(detected), 'To start afresh, delete it first.');
    if (isNew)
        findings.add(configNotices(detected, (0,io_findings/* startOf */.GH)((0,paths/* pathFrom */.Iw)(cwd, config))));
    const { path, text } = WORKFLOWS[forge];
    const workflow = text({
        build: detected.build,
        folder: (0,paths/* pathFrom */.Iw)(root, workspace.root) || '.',
        configName: (0,external_node_path_.basename)(config),
        // Someone else's config may name any files, and Enterprise Server has no artifact service.
        handsOver: isNew && (!remote || (0,release_forge/* forgeOfRemote */.l)(remote)?.kind === 'github'),
        manifests: isNew ? (detected.minecraft?.indexes ?? []) : [],
    });
    const remedy = 'To see what init would write, move it away and run init again.';
    if ((await write((0,external_node_path_.join)(root, path), workflow, remedy)) && detected.build.commands.length === 0) {
        const message = 'No Maven, Gradle, npm or make build was found, so this builds nothing.';
        const place = (0,io_findings/* startOf */.GH)((0,paths/* pathFrom */.Iw)(cwd, (0,external_node_path_.join)(root, path)));
        findings.add((0,io_findings/* notice */.lm)(message, 'Add your build where its comment says.', place));
    }
    return { written };
};


/***/ }),

/***/ 99130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YD: () => (/* binding */ ParsedElement),
/* harmony export */   Zk: () => (/* binding */ declarationFault),
/* harmony export */   km: () => (/* binding */ readXml)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20334);
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89739);
/* harmony import */ var _rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52034);
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10399);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37539);






/** An element with its offsets, so that a document can be edited without being printed again. */
class ParsedElement {
    source;
    name;
    attributes;
    children = [];
    text = '';
    cdata = false;
    start;
    end;
    constructor(source, node, shift) {
        this.source = source;
        this.name = node.name;
        this.attributes = node.attributes;
        this.start = node.start + shift;
        this.end = node.end + shift;
        for (const child of node.children) {
            if (child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement) {
                this.children.push(new ParsedElement(source, child, shift));
            }
            else if (child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText) {
                this.text += child.text;
                this.cdata ||= child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlCdata;
            }
        }
        // The library's tree is let go as ours grows, so that the two are never whole together.
        node.children = [];
    }
    at(attribute) {
        const next = /(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
        next.lastIndex = this.start + 1 + this.name.length;
        for (let found; attribute !== undefined && (found = next.exec(this.source.text));) {
            if (found[2] === attribute)
                return this.source.place(found.index + (found[1]?.length ?? 0));
        }
        return this.source.place(this.start);
    }
}
/** What the parser takes, as measured. In a text with an emoji it keeps a table of all characters. */
const BYTES = { element: 400, attribute: 80, other: 150, character: 12 };
/** Looks at depth and size first, since the parser would run out of stack or memory on the way. */
function checkBounds(source) {
    const { text } = source;
    const spend = (0,_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .treeBudget */ .q)(source);
    let depth = 0;
    for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
        const closer = text.startsWith('<!--', at)
            ? '-->'
            : text.startsWith('<![CDATA[', at)
                ? ']]>'
                : undefined;
        if (text[at + 1] === '/')
            depth--;
        else if (text[at + 1] === '!' || text[at + 1] === '?') {
            spend(BYTES.other, at);
            if (closer)
                at = text.indexOf(closer, at);
        }
        else {
            if (depth >= _io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .NESTING */ .bP) {
                const message = `Elements are nested more than ${_io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .NESTING */ .bP} deep.`;
                throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('limit', source.place(at), message));
            }
            const { end, attributes } = scanTag(text, at);
            spend(BYTES.element + attributes * BYTES.attribute, at);
            at = end;
            if (text[at - 1] !== '/')
                depth++;
        }
        if (at < 0)
            break;
    }
    const emoji = text.search(/[\ud800-\udbff]/);
    if (emoji >= 0)
        spend(text.length * BYTES.character, emoji);
}
/** `end` is the offset of the `>` that is in no attribute's value, or -1. */
function scanTag(text, start) {
    const marks = /["'>]/g;
    marks.lastIndex = start;
    let attributes = 0;
    for (let mark; (mark = marks.exec(text)); attributes++) {
        if (mark[0] === '>')
            return { end: mark.index, attributes };
        marks.lastIndex = text.indexOf(mark[0], mark.index + 1) + 1 || text.length;
    }
    return { end: -1, attributes };
}
class MarkupFault extends _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlError {
    reason;
    characters;
    constructor(reason, characters) {
        super(reason, 0, '');
        this.reason = reason;
        this.characters = characters;
    }
}
/** The library's own error copies its line, at 32 bytes a character, and one line may be the whole file. */
class LeanParser extends _rgrove_parse_xml_dist_lib_Parser_js__WEBPACK_IMPORTED_MODULE_1__.Parser {
    error(reason) {
        const { scanner } = this;
        return new MarkupFault(reason, scanner.charIndex);
    }
}
/** Strict, and offline: no DTD or external entity is ever loaded. */
function readXml(source) {
    checkBounds(source);
    const shift = /^\s+(?=<\?xml\s)/.exec(source.text)?.[0].length ?? 0;
    let document;
    try {
        document = new LeanParser(source.text.slice(shift), {
            includeOffsets: true,
            preserveCdata: true,
            preserveDocumentType: true,
            resolveUndefinedEntity: plainEntities(source),
        }).document;
    }
    catch (thrown) {
        if (!(thrown instanceof MarkupFault))
            throw thrown;
        const cause = thrown.reason.slice(0, 200);
        const place = source.place(shift + offsetOfCharacter(source.text, shift, thrown.characters));
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('xml', place, `The XML is not well-formed: ${cause}.`));
    }
    const doctype = document.children.find((node) => node instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlDocumentType);
    return {
        source,
        root: new ParsedElement(source, document.root, shift),
        doctype: doctype && {
            place: source.place(doctype.start + shift),
            external: doctype.systemId !== null,
        },
        indentedDeclaration: shift > 0,
    };
}
/** Why a reader that goes by the XML standard would refuse or garble a document that we can read. */
function declarationFault({ source, indentedDeclaration }) {
    const { encoding, declared, guessed, bom } = source.form;
    if (indentedDeclaration)
        return 'White space stands before the XML declaration.';
    if (guessed)
        return 'The bytes are not UTF-8, and no other encoding is declared.';
    if (declared === undefined)
        return encoding.startsWith('utf-16') && !bom
            ? 'This is UTF-16 with no byte-order mark.'
            : undefined;
    const family = /^utf-(8|16)/.exec(encoding)?.[1];
    if (family === undefined || new RegExp(`^utf-?${family}`, 'i').test(declared))
        return undefined;
    return `The file is saved as ${encoding}, and declares ${declared}.`;
}
/** The parser counts an error's position in characters, and strings count in UTF-16 units. */
function offsetOfCharacter(text, from, characters) {
    let offset = from;
    for (let seen = 0; seen < characters && offset < text.length; seen++) {
        offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset - from;
}
/** Resolves the entities that the document defines as plain text. Those cannot multiply. */
function plainEntities(source) {
    let defined;
    let expanded = 0;
    return (reference) => {
        const definitions = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')/g;
        defined ??= new Map(Array.from(source.text.matchAll(definitions), (it) => [`&${it[1] ?? ''};`, it[2] ?? it[3]]));
        const value = defined.get(reference);
        expanded += value?.length ?? 0;
        if (expanded <= _io_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6)
            return value;
        const message = 'Entities add more than 1 MiB to this document.';
        throw new _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_(_io_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .fileRules */ ._h.finding('limit', source.place(0), message));
    };
}


/***/ }),

/***/ 12264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ xmlRootName)
/* harmony export */ });
/** The name of the first element. It tells formats apart even where the XML is damaged further on. */
function xmlRootName(text) {
    if (!/^\s*</.test(text))
        return undefined;
    const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)/g;
    for (let found; (found = markup.exec(text));)
        if (found[1])
            return found[1];
    return undefined;
}


/***/ }),

/***/ 17611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf)
/* harmony export */ });
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52034);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69500);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3242);



/** Any document of ours shows what it is well within this. */
const HEAD_LENGTH = 64 * _io_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
const FIELD = '(Maintainers|Developers|Platform ?[dD]ependency)';
const TOP_FIELD = new RegExp(String.raw `^["']?${FIELD}["']?:`, 'm');
const ANY_FIELD = new RegExp(String.raw `(^|[\s{,"'])${FIELD}["']?:`);
const INDEX_KEY = /(^|[\s{,"'])(Current ?Version|Metadata)["']?:/;
/** Other tools have a packages.yml, with a list under one lower-case key. */
const FOREIGN_INDEX = /^packages:\s*(#.*[\r\n]\s*)*[-[]/m;
/** By content, and by name where the content is too damaged to tell. */
function kindOf(name, text) {
    const head = text.slice(0, HEAD_LENGTH);
    if (name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .METADATA */ .MV || name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .BARE_METADATA */ .N7)
        return 'metadata';
    if (name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .INDEX */ .hx || name === _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKED_INDEX */ .Us)
        return FOREIGN_INDEX.test(head) ? undefined : 'index';
    if (/^(un)?install(\.lua)?$/.test(name))
        return /^#!.*sh\b/.test(head) ? undefined : 'script';
    if (/^\s*<[?!\w]/.test(head))
        return undefined;
    if (TOP_FIELD.test(head))
        return 'metadata';
    if (INDEX_KEY.test(head))
        return 'index';
    if (ANY_FIELD.test(head))
        return /^\s*\{\s*["']?\w[^:{]*:\s*[^\s{]/.test(head) ? 'metadata' : 'index';
    return _script_js__WEBPACK_IMPORTED_MODULE_2__/* .CALLS_THE_CLIENT */ .U.test(head) && !/\.(ya?ml|md)$/i.test(name) ? 'script' : undefined;
}


/***/ }),

/***/ 47500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ gitCommitOfTag),
/* harmony export */   Jl: () => (/* binding */ gitRoot),
/* harmony export */   L9: () => (/* binding */ gitTagsAtHead),
/* harmony export */   RS: () => (/* binding */ gitRemote),
/* harmony export */   wE: () => (/* binding */ gitTagsUpTo)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const inRepository = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git')) || ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) !== folder && inRepository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder)));
/** The output of a git command, or undefined when there is no git, no repository or no answer. */
function git(cwd, ...args) {
    if (!inRepository(cwd))
        return Promise.resolve(undefined);
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, { cwd, maxBuffer: Infinity }, (failure, stdout) => {
            resolve(failure ? undefined : stdout.trim());
        });
    });
}
const lines = (output) => (output ? output.split(/\r?\n/) : []);
/** The tags, less those of commits made after `tag` was: a later backport must not change its past. */
async function gitTagsUpTo(cwd, tag) {
    // Of the two commit dates, a plain tag has the first and an annotated one the second.
    const format = '%(refname:strip=2) %(creatordate:unix) %(committerdate:unix)%(*committerdate:unix)';
    const rows = lines(await git(cwd, 'tag', `--format=${format}`)).map((line) => line.split(' '));
    const made = Number(rows.find(([name]) => name === tag)?.[1] ?? Infinity);
    return rows.flatMap(([name = '', , committed]) => (Number(committed) > made ? [] : name));
}
const gitTagsAtHead = async (cwd) => lines(await git(cwd, 'tag', '--points-at', 'HEAD'));
const gitRoot = (cwd) => git(cwd, 'rev-parse', '--show-toplevel');
async function gitCommitOfTag(cwd, tag) {
    const format = ['--no-show-signature', '--format=%H %ct'];
    const output = await git(cwd, 'log', '-1', ...format, `refs/tags/${tag}`, '--');
    const [id, seconds] = output?.split(' ') ?? [];
    return id && seconds ? { id, time: new Date(Number(seconds) * 1000) } : undefined;
}
async function gitRemote(cwd) {
    const address = await git(cwd, 'config', '--get', 'remote.origin.url');
    const spelled = address?.replace(/^([^/]+@[^/:]+):/, 'ssh://$1/') ?? '';
    if (!URL.canParse(spelled))
        return undefined;
    const url = new URL(spelled);
    const repository = url.pathname.replace(/^\/+|(\.git)?\/*$/g, '');
    if (!url.hostname || !repository.includes('/'))
        return undefined;
    const serverUrl = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
    return { host: url.hostname, repository, serverUrl };
}


/***/ }),

/***/ 80202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ forgeOfRemote)
/* harmony export */ });
/** The forge that a git remote points at, where its host tells the kind. */
function forgeOfRemote(remote) {
    if (!remote)
        return undefined;
    const { host, serverUrl, repository } = remote;
    if (/^(ssh\.|www\.)?github\.com$/.test(host)) {
        return { kind: 'github', serverUrl: 'https://github.com', repository };
    }
    if (/(^|\.)gitlab\./.test(host))
        return { kind: 'gitlab', serverUrl, repository };
    if (/(^|\.)(gitea|forgejo)\.|^codeberg\.org$/.test(host))
        return { kind: 'gitea', serverUrl, repository };
    return undefined;
}


/***/ })

};
