import type { Expression } from 'luaparse';
import type { TextFile } from '../../../documents/text.js';
import type { Finding, Place } from '../../../io/findings.js';
import { innerPath } from '../../../io/paths.js';
import { count, nearest, quote } from '../../../io/wording.js';
import { isGameFolder } from '../layout.js';
import { rules } from '../rules.js';
import { type Call, constantText, offsetOf, parseScript, type Script } from './lua.js';

/**
 * The script functions of the specification, with their parameters. A parameter that ends in `?` is
 * optional.
 */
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
/** For each function, the number of leading arguments that are paths. */
const PATHS = new Map([
  ...'UnpackAllFromSource InjectAllFromSource DeleteFile DeleteDir DeleteFolder os.remove io.open io.lines io.output dofile loadfile'
    .split(' ')
    .map((name) => [name, 1] as const),
  ...['Move', 'Rename', 'os.rename'].map((name) => [name, 2] as const),
]);
const LUA_GLOBALS =
  'assert collectgarbage dofile error getfenv getmetatable ipairs load loadfile loadstring module next pairs pcall print rawequal rawget rawlen rawset require select setfenv setmetatable tonumber tostring type unpack warn xpcall'.split(
    ' ',
  );
/** A script that calls one of these functions may define functions that its text does not show. */
const LOADERS = ['require', 'dofile', 'load', 'loadfile', 'loadstring', 'rawset', 'setfenv'];

/**
 * Matches escapes that are clearly intended: a quote, a backslash, an encoded character or a line
 * continuation.
 */
const MEANT_ESCAPE = /\\["'\\]|(\\(\d{3}|x[\da-fA-F]{2})){2,}|\\127|\\u\{|\\z\s/g;

export const CALLS_THE_CLIENT = new RegExp(
  String.raw`\b(${[...FUNCTIONS.keys(), ...REPLACEMENTS.keys()].join('|')})\s*[("']`,
);

interface ScriptReport {
  readonly findings: readonly Finding[];
  /**
   * True if the script's effect cannot be undone or the script could not be parsed. No uninstall
   * script is expected then.
   */
  readonly irreversible: boolean;
}

export function lintScript(source: TextFile): ScriptReport {
  const script = parseScript(source);
  const called = (name: string) => script.calls.some((call) => call.name === name);
  const loads = LOADERS.some(called) || /\b_(G|ENV)\b/.test(source.text);
  const findings = script.calls
    .filter(({ name }) => !script.names.has(name))
    .flatMap((call) => [
      ...lintCall(call, source.place(call.start), loads),
      ...lintArguments(call, script, source),
    ]);
  if (script.oddEscape !== undefined && !findings.some((it) => it.rule?.endsWith('path-escape'))) {
    const message = 'Lua 5.1 and later versions disagree on an escape in this string.';
    const remedy = 'Write \\\\ for a backslash, and any other character as itself.';
    findings.push(rules.finding('lua-version', source.place(script.oddEscape), message, remedy));
  }
  return {
    findings: [...lintEncoding(source), ...script.findings, ...findings],
    irreversible: called('InjectAllFromSource') || script.findings[0]?.severity === 'error',
  };
}

function* lintEncoding(source: TextFile): Iterable<Finding> {
  const { bom, encoding } = source.form;
  if (!bom && !encoding.startsWith('utf-16')) return;
  const message = `This script is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
  yield rules.finding('script-encoding', source.place(0), message);
}

function* lintCall({ name, args }: Call, place: Place, loads: boolean): Iterable<Finding> {
  const reason = DISCOURAGED.get(name);
  if (reason) yield rules.finding('discouraged-function', place, `${name} ${reason}.`);
  const parameters = FUNCTIONS.get(name);
  if (!parameters) {
    const elsewhere = loads && !REPLACEMENTS.has(name);
    if (elsewhere || name.includes('.') || LUA_GLOBALS.includes(name)) return;
    const meant = REPLACEMENTS.get(name) ?? nearest(name, FUNCTIONS.keys());
    const message = `The client has no function ${name}.`;
    yield rules.finding('unknown-function', place, message, meant && `Call ${meant}.`);
    return;
  }
  const least = parameters.filter((it) => !it.endsWith('?')).length;
  // A function call or `...` as the last argument can supply any number of values.
  const open = /Call|Vararg/.test(args.at(-1)?.type ?? '');
  if (args.length - Number(open) <= parameters.length && (open || args.length >= least)) return;
  const remedy = `Call it as ${name}(${parameters.join(', ')}).`;
  yield rules.finding(
    'arguments',
    place,
    `${name} is given ${count(args.length, 'argument')}.`,
    remedy,
  );
}

function* lintArguments({ name, args }: Call, script: Script, source: TextFile) {
  const at = (argument: Expression) => source.place(offsetOf(argument));
  for (const argument of args.slice(0, PATHS.get(name) ?? 0)) {
    const { value, raw } = constantText(argument, script);
    const path = innerPath(value.replaceAll('\0', ''));
    if (name === 'DeleteDir' && path !== undefined && isGameFolder(path)) {
      const message = `This deletes all of ${quote(path)}, the player's files included.`;
      yield rules.finding('game-folder', at(argument), message);
    }
    if (path === undefined || /^[a-z]:/i.test(value)) {
      yield rules.finding('leaves-base', at(argument), `${name} reaches outside the base folder.`);
    } else if (/[^ -\xff]/.test(value) || raw.replace(MEANT_ESCAPE, '').includes('\\')) {
      const message =
        'Lua reads a backslash in this path as an escape, or it has a control character.';
      yield rules.finding('path-escape', at(argument), message);
    } else if (value.includes('\\')) {
      yield rules.finding('path-backslash', at(argument), 'This path works only on Windows.');
    }
  }
  const filter = name.endsWith('AllFromSource') ? args[1] : undefined;
  if (filter && constantText(filter, script).value === '*.*') {
    yield rules.finding('filter', at(filter), '*.* misses files with no dot, such as LICENSE.');
  }
}
