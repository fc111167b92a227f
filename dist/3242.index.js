export const id = 3242;
export const ids = [3242];
export const modules = {

/***/ 3242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ CALLS_THE_CLIENT),
  B: () => (/* binding */ lintScript)
});

// EXTERNAL MODULE: ./src/io/paths.ts
var paths = __webpack_require__(67336);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/minecraft/rules.ts
var rules = __webpack_require__(52207);
// EXTERNAL MODULE: ./node_modules/luaparse/luaparse.js
var luaparse = __webpack_require__(12548);
var luaparse_default = /*#__PURE__*/__webpack_require__.n(luaparse);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/io/rules.ts
var io_rules = __webpack_require__(10399);
;// CONCATENATED MODULE: ./src/formats/minecraft/lint/lua.ts





/** A syntax tree takes a hundred times its text, and real scripts are a few lines. */
const SCRIPT_BYTES = limits/* MIB */.D6;
const offsetOf = (node) => node.range?.[0] ?? 0;
/** Parses a script and never runs it. */
function parseScript(source) {
    if (source.text.length > SCRIPT_BYTES)
        throw (0,io_rules/* tooLarge */.g$)(source.file, SCRIPT_BYTES);
    // Lua reads bytes. One stand-in for each other character keeps the offsets.
    const text = source.text.replace(/[^\0-\x7f]/g, '\xff');
    const old = attempt(source, text, '5.1');
    if ('calls' in old)
        return old;
    const recent = attempt(source, text, '5.3');
    if ('calls' in recent) {
        const message = `Lua 5.1 does not parse this: ${old.cause}.`;
        return { ...recent, findings: [rules/* rules */.a.finding('lua-version', old.place, message)] };
    }
    const { place, cause } = old.offset >= recent.offset ? old : recent;
    const findings = [rules/* rules */.a.finding('lua', place, `The Lua does not parse: ${cause}.`)];
    return { calls: [], names: new Map(), findings };
}
function attempt(source, text, luaVersion) {
    const options = { luaVersion, encodingMode: 'pseudo-latin1', comments: false };
    const calls = [];
    const names = new Map();
    const onCreateNode = (node) => note(node, calls, names);
    try {
        assertShallow(source, text, options);
        luaparse_default().parse(text, { ...options, ranges: true, onCreateNode });
        return { calls, names, findings: [] };
    }
    catch (thrown) {
        if (thrown instanceof findings/* Refusal */.P_)
            throw thrown;
        // A chain of operators nests with no bracket to count.
        if (thrown instanceof RangeError)
            throw tooDeep(source, 0);
        const { index: offset = 0, message } = thrown;
        const cause = message.replace(/^\[\d+:\d+\] /, '').slice(0, 200);
        return { offset, place: source.place(offset), cause: cause.replaceAll('\xff', '?') };
    }
}
function tooDeep(source, offset) {
    const message = `This script is nested more than ${limits/* NESTING */.bP} deep.`;
    return new findings/* Refusal */.P_(io_rules/* fileRules */._h.finding('limit', source.place(offset), message));
}
const OPENERS = ['(', '[', '{', 'function', 'do', 'if', 'repeat'];
const CLOSERS = [')', ']', '}', 'end', 'until'];
function assertShallow(source, text, options) {
    const { EOF, StringLiteral } = (luaparse_default()).tokenTypes;
    const lexer = luaparse_default().parse(text, { ...options, wait: true });
    let depth = 0;
    for (let token = lexer.lex(); token.type !== EOF; token = lexer.lex()) {
        if (token.type === StringLiteral)
            continue;
        depth += Number(OPENERS.includes(token.value)) - Number(CLOSERS.includes(token.value));
        if (depth > limits/* NESTING */.bP)
            throw tooDeep(source, token.range[0]);
    }
}
/** Called for each node as it is made, so that no walk can run out of stack. */
function note(node, calls, names) {
    const bind = (target, value) => {
        if (target?.type !== 'Identifier')
            return;
        names.set(target.name, names.has(target.name) ? undefined : value);
    };
    const call = (base, args) => {
        const name = nameOf(base);
        if (name !== undefined)
            calls.push({ name, start: offsetOf(base), args });
    };
    if (node.type === 'CallExpression')
        call(node.base, node.arguments);
    else if (node.type === 'StringCallExpression')
        call(node.base, [node.argument]);
    else if (node.type === 'TableCallExpression')
        call(node.base, [node.arguments]);
    else if (node.type === 'LocalStatement' || node.type === 'AssignmentStatement') {
        node.variables.forEach((it, i) => bind(it, node.init[i]));
    }
    else if (node.type === 'FunctionDeclaration') {
        [node.identifier, ...node.parameters].forEach((it) => bind(it));
    }
    else if (node.type === 'ForGenericStatement')
        node.variables.forEach((it) => bind(it));
    else if (node.type === 'ForNumericStatement')
        bind(node.variable);
}
function nameOf(base) {
    if (base.type === 'Identifier')
        return base.name;
    return base.type === 'MemberExpression' && base.base.type === 'Identifier'
        ? `${base.base.name}.${base.identifier.name}`
        : undefined;
}
/** Ends a chain of names that refer to each other. */
const MOST_PARTS = 200;
/** No system has longer paths, and one long text may be named by every call. */
const LONGEST_PATH = 4096;
/** The text of an expression as far as it is constant, with `_` for each part that is not. */
function constantText(expression, { names }) {
    const pending = [expression];
    let [value, raw] = ['', ''];
    for (let parts = 0, next = pending.pop(); next && parts < MOST_PARTS; next = pending.pop()) {
        const bound = next.type === 'Identifier' ? names.get(next.name) : undefined;
        parts++;
        if (bound)
            pending.push(bound);
        else if (next.type === 'BinaryExpression' && next.operator === '..') {
            pending.push(next.right, next.left);
        }
        else if (next.type === 'StringLiteral') {
            value += next.value.slice(0, Math.max(0, LONGEST_PATH - value.length));
            if (!next.raw.startsWith('['))
                raw += next.raw.slice(0, Math.max(0, LONGEST_PATH - raw.length));
        }
        else {
            value += next.type === 'CallExpression' && nameOf(next.base) === 'GetBaseDir' ? '.' : '_';
        }
    }
    return { value, raw };
}

;// CONCATENATED MODULE: ./src/formats/minecraft/lint/script.ts




/** The draft's functions, with their parameters. One with a ? may be left out. */
const FUNCTIONS = new Map([
    ['UnpackAllFromSource', ['targetdir', 'filter?']],
    ['InjectAllFromSource', ['targetfile', 'filter?']],
    ['DeleteFile', ['targetfile']],
    ['DeleteDir', ['targetdir']],
    ['Move', ['source', 'target']],
    ['GetPackageMetadata', ['propertyname']],
    ['GetPackageVersion', []],
    ['GetBaseDir', []],
    ['SetMetaInfIgnore', ['value']],
]);
const REPLACEMENTS = new Map([
    ['DeleteFolder', 'DeleteDir'],
    ['Rename', 'Move'],
]);
const DISCOURAGED = new Map([
    ['GetBaseDir', 'is obsolete, since paths are relative to the base folder'],
    ['SetMetaInfIgnore', 'does the reverse of its name by the draft, and later clients drop it'],
    ['os.execute', 'starts a program, which may reach outside the base folder'],
    ['io.popen', 'starts a program, which may reach outside the base folder'],
]);
/** How many of a function's first arguments are paths. */
const PATHS = new Map([
    ...'UnpackAllFromSource InjectAllFromSource DeleteFile DeleteDir DeleteFolder os.remove io.open io.lines io.output dofile loadfile'
        .split(' ')
        .map((name) => [name, 1]),
    ...['Move', 'Rename', 'os.rename'].map((name) => [name, 2]),
]);
const LUA_GLOBALS = 'assert collectgarbage dofile error getfenv getmetatable ipairs load loadfile loadstring module next pairs pcall print rawequal rawget rawlen rawset require select setfenv setmetatable tonumber tostring type unpack warn xpcall'.split(' ');
/** After one of these a script may have functions that its text does not show. */
const LOADERS = ['require', 'dofile', 'load', 'loadfile', 'loadstring', 'rawset', 'setfenv'];
const CALLS_THE_CLIENT = new RegExp(String.raw `\b(${[...FUNCTIONS.keys(), ...REPLACEMENTS.keys()].join('|')})\s*[("']`);
function lintScript(source) {
    const script = parseScript(source);
    const called = (name) => script.calls.some((call) => call.name === name);
    const loads = LOADERS.some(called) || /\b_(G|ENV)\b/.test(source.text);
    const findings = script.calls
        .filter(({ name }) => !script.names.has(name))
        .flatMap((call) => [
        ...lintCall(call, source.place(call.start), loads),
        ...lintArguments(call, script, source),
    ]);
    return {
        findings: [...lintEncoding(source), ...script.findings, ...findings],
        irreversible: called('InjectAllFromSource') || script.findings[0]?.severity === 'error',
    };
}
function* lintEncoding(source) {
    const { bom, encoding } = source.form;
    if (!bom && !encoding.startsWith('utf-16'))
        return;
    const message = `This script is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
    yield rules/* rules */.a.finding('script-encoding', source.place(0), message);
}
function* lintCall({ name, args }, place, loads) {
    const reason = DISCOURAGED.get(name);
    if (reason)
        yield rules/* rules */.a.finding('discouraged-function', place, `${name} ${reason}.`);
    const parameters = FUNCTIONS.get(name);
    if (!parameters) {
        const elsewhere = loads && !REPLACEMENTS.has(name);
        if (elsewhere || name.includes('.') || LUA_GLOBALS.includes(name))
            return;
        const meant = REPLACEMENTS.get(name) ?? (0,wording/* nearest */.pA)(name, FUNCTIONS.keys());
        const message = `The client has no function ${name}.`;
        yield rules/* rules */.a.finding('unknown-function', place, message, meant && `Call ${meant}.`);
        return;
    }
    const least = parameters.filter((it) => !it.endsWith('?')).length;
    // A call or ... in the last position stands for any number of values.
    const open = /Call|Vararg/.test(args.at(-1)?.type ?? '');
    if (args.length - Number(open) <= parameters.length && (open || args.length >= least))
        return;
    const remedy = `Call it as ${name}(${parameters.join(', ')}).`;
    yield rules/* rules */.a.finding('arguments', place, `${name} is given ${(0,wording/* count */.U9)(args.length, 'argument')}.`, remedy);
}
function* lintArguments({ name, args }, script, source) {
    const at = (argument) => source.place(offsetOf(argument));
    for (const argument of args.slice(0, PATHS.get(name) ?? 0)) {
        const { value, raw } = constantText(argument, script);
        if ((0,paths/* innerPath */.gh)(value.replaceAll('\0', '')) === undefined || /^[a-z]:/i.test(value)) {
            yield rules/* rules */.a.finding('leaves-base', at(argument), `${name} reaches outside the base folder.`);
        }
        else if (/[^ -\xff]/.test(value) || /\\[^\d"'xuz]/.test(raw.replaceAll('\\\\', ''))) {
            const message = 'Lua reads a backslash in this path as an escape, or it has a control character.';
            yield rules/* rules */.a.finding('path-escape', at(argument), message);
        }
        else if (value.includes('\\')) {
            yield rules/* rules */.a.finding('path-backslash', at(argument), 'This path works only on Windows.');
        }
    }
    const filter = name.endsWith('AllFromSource') ? args[1] : undefined;
    if (filter && constantText(filter, script).value === '*.*') {
        yield rules/* rules */.a.finding('filter', at(filter), '*.* misses files with no dot, such as LICENSE.');
    }
}


/***/ }),

/***/ 52207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ rules)
/* harmony export */ });
/* harmony import */ var _io_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10399);

const RUN_FIX = 'Run waybill lint --fix, which rebuilds the index and its .gz from the tree.';
const rules = (0,_io_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRules */ .x0)('minecraft', {
    'later-draft': {
        severity: 'error',
        about: 'The index has the shape of a draft after 0.2d (`CurrentVersion`, fields directly under `Metadata`, or `Packages` and `Versions`). A 0.2d reader cannot load it, and Waybill never changes it.',
        remedy: 'Use another feed folder, or rewrite the index as package, Metadata, version, fields, with Current Version beside Metadata.',
    },
    structure: {
        severity: 'error',
        about: 'The index, a package or a version is not a map of keys, or a package has no version.',
        remedy: 'Write package, Metadata, version, fields, with Current Version beside Metadata.',
    },
    empty: {
        severity: 'warning',
        about: 'The index has no content, as a failed copy leaves it. Readers get null, not a map.',
        remedy: 'Restore it with waybill lint --fix, or write {} for a repository with no package.',
    },
    flat: {
        severity: 'warning',
        about: 'Versions stand directly under their package, with no `Metadata` key, as in the earliest repositories.',
        remedy: 'Move the versions under a Metadata key.',
    },
    'current-missing': {
        severity: 'warning',
        about: 'A package has no `Current Version`. The draft defines no order of versions, so a client must guess.',
        remedy: 'Add Current Version beside Metadata.',
    },
    'current-unlisted': {
        severity: 'error',
        about: "`Current Version` is none of the package's versions.",
        remedy: 'Name a listed version.',
    },
    name: {
        severity: 'error',
        about: 'An ID or a version cannot be the name of a folder and a step of a URL.',
        remedy: 'Use letters, digits, dots, dashes and underscores.',
    },
    'name-case-clash': {
        severity: 'warning',
        about: 'Two IDs differ only in letter case, so Windows and macOS give them one folder.',
        remedy: 'Use one spelling.',
    },
    unquoted: {
        severity: 'error',
        about: 'YAML readers change this unquoted text: `1.10` becomes 1.1, `010` becomes 8 or 10, and `no` becomes false.',
        remedy: 'Put it in quotes.',
    },
    'unquoted-number': {
        severity: 'warning',
        about: 'An unquoted ID or version such as `1.5` is a number to YAML readers, and does not equal the same text in quotes.',
        remedy: 'Put it in quotes.',
    },
    'missing-field': {
        severity: 'warning',
        about: 'The draft requires `Description`, `Maintainers`, `Developers` and `License`, and one is absent or empty.',
        remedy: 'Add the field.',
    },
    'field-type': {
        severity: 'error',
        about: 'A field is a list where text is due, or the reverse.',
        remedy: 'Write Maintainers, Developers and Dependencies as lists of text, and the rest as text.',
    },
    'field-spelling': {
        severity: 'warning',
        about: 'A field has the name of another draft (`PlatformDependency`) or is misspelt, so a 0.2d reader ignores it.',
        remedy: 'Rename the field.',
    },
    'platform-flag': {
        severity: 'error',
        about: '`Platform dependency` is absent, is neither True nor False, or contradicts `Sources` or the folders, so a client looks for the files in the wrong place.',
        remedy: 'Write Platform dependency: True if each platform has a folder, else False.',
    },
    platform: {
        severity: 'error',
        about: 'A folder or a key of `Sources` is none of windows, macosx, solaris and linux.',
        remedy: 'Use windows, macosx, solaris or linux.',
    },
    'description-length': {
        severity: 'warning',
        about: 'The description is over the 2,048 characters that the draft advises.',
        remedy: 'Shorten it.',
    },
    'license-urls': {
        severity: 'error',
        about: '`License` has two URLs, and the client throws when it is asked for the URL.',
        remedy: 'Keep one URL.',
    },
    'id-mismatch': {
        severity: 'error',
        about: "`ID` is not the package's key in the index or the name of its folder.",
        remedy: 'Correct or remove ID.',
    },
    date: {
        severity: 'warning',
        about: '`Date` is no ISO 8601 time, so `?since=` always sends the package.',
        remedy: 'Write it as "2013-03-28T12:00:00Z".',
    },
    sources: {
        severity: 'error',
        about: '`Sources` is malformed, a `Size` is no whole number, or a `SHA256` is not 64 hex digits.',
        remedy: 'Give any, or each platform, a Size in bytes and a SHA256 of 64 hex digits.',
    },
    'unknown-dependency': {
        severity: 'warning',
        about: 'A dependency is not in this index. The package installs only if another repository has it.',
        remedy: 'Publish that package here, unless your users have it from another repository.',
    },
    'dependency-cycle': {
        severity: 'error',
        about: 'Current versions depend on each other in a circle, so none can be installed first.',
        remedy: 'Remove one of the dependencies.',
    },
    'index-missing': {
        severity: 'error',
        about: 'A tree of packages has no `packages.yml`.',
        remedy: RUN_FIX,
    },
    'gzip-stale': {
        severity: 'error',
        about: '`packages.yml.gz` does not unpack to the text of `packages.yml`.',
        remedy: RUN_FIX,
    },
    'out-of-step': {
        severity: 'error',
        about: 'A version is in the index or the tree but not both, or its entry differs from its `metadata.yml`.',
        remedy: RUN_FIX,
    },
    'file-missing': {
        severity: 'error',
        about: "A version's `metadata.yml`, `install` or `source` is absent. Letter case counts.",
        remedy: 'Add the file.',
    },
    'uninstall-missing': {
        severity: 'warning',
        about: 'There is no uninstall script. A package that injects into an archive needs none, since no function undoes that.',
        remedy: 'Add an uninstall script.',
    },
    'metadata-name': {
        severity: 'warning',
        about: 'The file is called `metadata`. The draft shows both names, and the next one settles on `metadata.yml`.',
        remedy: 'Rename it to metadata.yml.',
    },
    'since-file': {
        severity: 'warning',
        about: 'A file has `?since=` in its name. That is a query, so no client is ever sent the file.',
        remedy: 'Delete it. A server may ignore since and send the whole index.',
    },
    'source-not-zip': {
        severity: 'error',
        about: '`source` is no ZIP or JAR, so the script cannot unpack it.',
        remedy: 'Pack the files into a ZIP, and call it source.',
    },
    'source-mismatch': {
        severity: 'error',
        about: '`source` has another size or digest than `Sources` states.',
        remedy: 'Restore the file, or correct Sources in metadata.yml and run waybill lint --fix.',
    },
    lua: {
        severity: 'error',
        about: 'A script does not parse as Lua.',
        remedy: 'Correct the syntax.',
    },
    'lua-version': {
        severity: 'warning',
        about: 'A script has syntax that Lua 5.1 lacks. The draft does not say which Lua a client has.',
        remedy: 'Do without goto, // and the bit operators.',
    },
    'script-encoding': {
        severity: 'error',
        about: 'Lua cannot read UTF-16, and Lua 5.1 stops at a byte-order mark.',
        remedy: 'Save the script as UTF-8 with no byte-order mark.',
    },
    'unknown-function': {
        severity: 'error',
        about: "A script calls a function that the client lacks, such as `Rename`, or `DeleteFolder` from the draft's own example.",
        remedy: 'Call a function of the draft, or define it.',
    },
    'discouraged-function': {
        severity: 'warning',
        about: 'A script calls `GetBaseDir`, which is obsolete; `SetMetaInfIgnore`, whose name and description contradict each other; or starts a program.',
        remedy: 'Remove the call.',
    },
    arguments: {
        severity: 'error',
        about: 'A function of the draft is called with too few or too many arguments.',
        remedy: 'Correct the call.',
    },
    'leaves-base': {
        severity: 'error',
        about: "A script's path is absolute or leads above the game's folder, which the draft forbids.",
        remedy: 'Use a relative path without .. in it.',
    },
    'path-escape': {
        severity: 'error',
        about: "A script's path holds a control character or a lone backslash, which Lua reads as an escape.",
        remedy: 'Write the path with forward slashes.',
    },
    'path-backslash': {
        severity: 'warning',
        about: "A script's path has backslashes, which separate folders only on Windows.",
        remedy: 'Write the path with forward slashes.',
    },
    filter: {
        severity: 'warning',
        about: 'The filter `*.*` misses files whose names have no dot.',
        remedy: 'Leave the filter out to take all files.',
    },
});


/***/ })

};
