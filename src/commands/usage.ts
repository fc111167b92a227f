import { parseArgs } from 'node:util';
import type { Request } from '../config/request.js';
import { ALL_INPUTS } from '../inputs/values.js';
import { UsageError } from '../io/findings.js';
import { nearest, quote, suggest } from '../io/wording.js';
import { VERSION } from '../release/own-version.js';
import { type CommandEntry, COMMANDS } from './index.js';

export type Call =
  | { readonly text: string }
  | { readonly command: CommandEntry; readonly request: Request; readonly json: boolean };

const FLAGS = ALL_INPUTS.flatMap(({ flag, name, key, type }) =>
  flag ? { ...flag, name: flag.spelling ?? name, input: name, key, type } : [],
);

/**
 * The flags that a command takes, in the order of its help: its own, then those of all commands.
 */
function flagsFor({ name, firstFlag }: CommandEntry) {
  const own = FLAGS.filter(({ commands }) => commands !== 'all' && commands.includes(name));
  return [
    ...own.filter((flag) => flag.name === firstFlag),
    ...own.filter((flag) => flag.name !== firstFlag),
    ...FLAGS.filter(({ commands }) => commands === 'all'),
  ];
}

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
  const shown = flagsFor(command).filter(({ input }) => !command.ignores?.includes(input));
  const rows = shown.map(({ name, input, negates, value = '', help }) => {
    const usage = `--${name}${negates ? '[=false]' : ''} ${value}`;
    return [usage, command.flagHelp?.[input] ?? help] as const;
  });
  return [
    `Usage: waybill ${command.name} [OPTIONS] ${command.targets ?? ''}`.trimEnd(),
    command.about,
    `Options:\n${columns(rows)}`,
    `Example:\n  ${command.example}`,
  ].join('\n\n');
}

function findCommand(name: string): CommandEntry {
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

/** Rewrites `--no-latest` and `--latest false` to `--latest=false`. */
function joinSwitches(args: readonly string[]): string[] {
  const negates = (arg = '') => FLAGS.some((flag) => flag.negates && arg === `--${flag.name}`);
  const isValue = (arg = '') => /^(true|false)$/i.test(arg);
  return args.flatMap((arg, i) => {
    if (isValue(arg) && negates(args[i - 1])) return [];
    if (negates(arg) && isValue(args[i + 1])) return `${arg}=${args[i + 1] ?? ''}`;
    const plain = arg.replace(/^--no-/, '--');
    return plain !== arg && negates(plain) ? `${plain}=false` : arg;
  });
}

export function parseArguments(args: readonly string[]): Call {
  const options = Object.fromEntries(
    FLAGS.map(({ name, type }) => [
      name,
      { type: type === 'switch' ? 'boolean' : 'string' } as const,
    ]),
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
  const allowed = flagsFor(command);
  const request: Record<string, unknown> = { targets };
  for (const { name: typed, rawName, value, inlineValue } of given) {
    const flag = allowed.find(({ name }) => name === typed);
    if (!flag) {
      const near = nearest(
        typed,
        allowed.map(({ name }) => name),
      );
      throw new UsageError(
        `${first} has no option ${rawName}.`,
        near ? `Did you mean --${near}?` : seeHelp,
      );
    }
    const { key } = flag;
    const takesValue = flag.type !== 'switch';
    if (flag.negates && /^(true|false)$/i.test(value ?? '')) {
      request[key] = value?.toLowerCase() === 'true';
      continue;
    }
    const lacksValue = value === undefined || (!inlineValue && value.startsWith('--'));
    if (takesValue ? lacksValue : value !== undefined) {
      const fault = takesValue
        ? 'needs a value'
        : flag.negates
          ? 'takes true or false'
          : 'takes no value';
      throw new UsageError(`${rawName} ${fault}.`, seeHelp);
    }
    request[key] =
      flag.type === 'list' ? [...((request[key] ?? []) as string[]), value] : (value ?? true);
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
