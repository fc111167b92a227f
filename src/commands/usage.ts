import { parseArgs } from 'node:util';
import type { Request } from '../config/request.js';
import { UsageError } from '../io/findings.js';
import { nearest, quote, suggest } from '../io/wording.js';
import { VERSION } from '../release/own-version.js';
import {
  type CommandEntry,
  COMMANDS,
  COMMON_FLAGS,
  type Flag,
  type FlagName,
  FLAGS,
} from './index.js';

export type Call =
  | { readonly text: string }
  | { readonly command: CommandEntry; readonly request: Request; readonly json: boolean };

const flagOf = (name: FlagName): Flag => FLAGS[name];

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function helpFor(command: CommandEntry | undefined): string {
  if (!command) {
    return [
      'Usage: waybill COMMAND [OPTIONS]',
      'Publishes your built files as a release, with checksums, manifests and update feeds.',
      `Commands:\n${columns(COMMANDS.map(({ name, about }) => [name, about]))}`,
      "Example:\n  waybill publish --tag v1.2.0 --files 'dist/*' --checksums",
      'Run "waybill COMMAND --help" for its options, and "waybill --version" for the version.\nExit code 0 is success, 1 a problem in your files or at a destination, 2 wrong usage.',
    ].join('\n\n');
  }
  const shown = [...command.flags, ...COMMON_FLAGS].filter((it) => !command.ignores?.includes(it));
  const rows = shown.map(
    (name) =>
      [
        `--${name}${flagOf(name).negates ? '[=false]' : ''} ${flagOf(name).value ?? ''}`,
        command.flagsAbout?.[name] ?? flagOf(name).about,
      ] as const,
  );
  return [
    `Usage: waybill ${command.name} [OPTIONS] ${command.targets ?? ''}`.trimEnd(),
    command.about,
    `Options:\n${columns(rows)}`,
    `Example:\n  ${command.example}`,
  ].join('\n\n');
}

export function findCommand(name: string): CommandEntry {
  const command = COMMANDS.find((it) => it.name === name);
  if (command) return command;
  throw new UsageError(
    `There is no command ${quote(name)}.`,
    suggest(
      name,
      COMMANDS.map((it) => it.name),
    ),
  );
}

/** Writes `--no-latest` and `--latest false` as `--latest=false`. */
function joinSwitches(args: readonly string[]): string[] {
  const negates = (arg = '') =>
    Object.entries<Flag>(FLAGS).some(([name, it]) => it.negates && arg === `--${name}`);
  const isValue = (arg = '') => /^(true|false)$/i.test(arg);
  return args.flatMap((arg, i) => {
    if (isValue(arg) && negates(args[i - 1])) return [];
    if (negates(arg) && isValue(args[i + 1])) return `${arg}=${args[i + 1] ?? ''}`;
    const plain = arg.replace(/^--no-/, '--');
    return plain !== arg && negates(plain) ? `${plain}=false` : arg;
  });
}

export function parseArguments(args: readonly string[]): Call {
  const names = Object.keys(FLAGS) as FlagName[];
  const options = Object.fromEntries(
    names.map((name) => [name, { type: flagOf(name).value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({
    args: joinSwitches(args),
    options,
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  const has = (...spellings: string[]) => given.some(({ name }) => spellings.includes(name));
  const [first, ...targets] = positionals;
  if (has('version', 'V')) return { text: VERSION };
  if (first === 'help')
    return { text: helpFor(targets[0] === undefined ? undefined : findCommand(targets[0])) };
  if (has('help', 'h'))
    return { text: helpFor(first === undefined ? undefined : findCommand(first)) };
  if (first === undefined)
    throw new UsageError('No command is given.', 'Run "waybill --help" to see them.');

  const command = findCommand(first);
  const seeHelp = `See "waybill ${first} --help".`;
  const allowed = [...command.flags, ...COMMON_FLAGS];
  const request: Record<string, unknown> = { targets };
  for (const { name: typed, rawName, value, inlineValue } of given) {
    const name = allowed.find((it) => it === typed);
    if (!name) {
      const near = nearest(typed, allowed);
      throw new UsageError(
        `${first} has no option ${rawName}.`,
        near ? `Did you mean --${near}?` : seeHelp,
      );
    }
    const flag = flagOf(name);
    const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    if (flag.negates && /^(true|false)$/i.test(value ?? '')) {
      request[key] = value?.toLowerCase() === 'true';
      continue;
    }
    const lacksValue = value === undefined || (!inlineValue && value.startsWith('--'));
    if (flag.value ? lacksValue : value !== undefined) {
      const fault = flag.value
        ? 'needs a value'
        : flag.negates
          ? 'takes true or false'
          : 'takes no value';
      throw new UsageError(`${rawName} ${fault}.`, seeHelp);
    }
    request[key] = flag.repeats ? [...((request[key] ?? []) as string[]), value] : (value ?? true);
  }
  if (targets[0] !== undefined && !command.targets) {
    const remedy = has('files')
      ? "Put the glob after --files in quotes, as in --files 'dist/*'."
      : /^v?\d/.test(targets[0])
        ? `For a tag, write --tag ${targets[0]}.`
        : seeHelp;
    throw new UsageError(`${first} takes no argument, and got ${quote(targets[0])}.`, remedy);
  }
  return { command, request, json: has('json') };
}
