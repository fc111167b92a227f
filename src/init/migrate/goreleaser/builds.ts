import { posix } from 'node:path';
import { shellWord, TAG } from '../../build.js';
import type { Settings } from '../settings.js';
import {
  folderOf,
  selects,
  type Target,
  targetFields,
  targetsOf,
  targetVariables,
} from './targets.js';
import { type Fields, render } from './template.js';
import { asShellText, asShellWord, configValue, ifReadable, isOn, withFields } from './values.js';

/** One entry of `builds`: a program and the platforms that it is built for. */
export interface GoBuild {
  readonly id: string;
  readonly binary: string;
  readonly targets: readonly Target[];
  readonly settings: Settings;
}

const DEFAULT_LDFLAGS =
  '-s -w -X main.version={{.Version}} -X main.commit={{.Commit}} -X main.date={{.Date}}';

export function readBuilds(root: Settings, name: string, fields: Fields): GoBuild[] {
  const section = root.at('builds', 'build');
  return (section.items.length > 0 ? section.items : [section]).flatMap((settings) => {
    if (isOn(settings.at('skip'), fields)) return [];
    if ((settings.at('builder').text ?? 'go') !== 'go') {
      settings.omit('Only Go builds are read. Add its commands to the workflow.');
      return [];
    }
    settings.ignore('mod_timestamp', 'no_main_check', 'no_unique_dist_dir');
    const binary = configValue(settings.at('binary'), fields) ?? name;
    const id = settings.at('id').text ?? name;
    const targets = targetsOf(settings).filter(({ goos, goarch }) => {
      const isGone = goos === 'windows' && goarch === 'arm';
      if (isGone) settings.omit('Go 1.26 and later cannot build it.', 'The target windows/arm');
      return !isGone;
    });
    return { id, binary, targets, settings };
  });
}

/** Reads `NAME=VALUE` items. A later item overrides an earlier one of the same name. */
export function readVariables(items: readonly Settings[], fields: Fields): Map<string, string> {
  const variables = new Map<string, string>();
  for (const item of items) {
    const withOwn: Fields = (name) => variables.get(name.replace(/^Env\./, '')) ?? fields(name);
    const rendered = ifReadable(item, () => {
      const text = render(item.text ?? '', withOwn).trim();
      asShellText(text);
      return text;
    });
    const [, name, value = ''] = /^([A-Za-z_]\w*)=([^]*)/.exec(rendered ?? '') ?? [];
    if (name !== undefined) variables.set(name, value);
  }
  return variables;
}

/** Renders a list of flags. An item that cannot be read is reported and left out. */
const renderAll = (list: Settings, fields: Fields) =>
  list.items.flatMap((item) => {
    const text = ifReadable(item, () => {
      const rendered = render(item.text ?? '', fields).trim();
      asShellText(rendered);
      return rendered;
    });
    return text === undefined || text === '' ? [] : text;
  });

function renderLinkerFlags(list: Settings, fields: Fields): string {
  if (!list.exists) return render(DEFAULT_LDFLAGS, fields);
  // One item often holds many flags, of which only one has a template that cannot be read.
  const flagsOf = (text: string) =>
    /\{\{-? *(if|with) /.test(text) ? [text] : text.split(/\s+(?=-X)/);
  return list.items
    .flatMap((item) =>
      flagsOf(item.text ?? '').map((flag) => {
        try {
          const rendered = render(flag, fields);
          asShellText(rendered);
          return rendered;
        } catch {
          item.omit(
            "init cannot follow its template. Add it to the workflow's ldflags.",
            `The linker flag ${flag.trim()}`,
          );
          return '';
        }
      }),
    )
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * Returns the `go build` line for one target, and the linker flags that it reads from `$ldflags`.
 */
function goCommand(build: GoBuild, target: Target, folder: string, env: Settings, project: Fields) {
  const { settings, binary } = build;
  const override = settings.at('overrides').items.find((it) => selects(it, target));
  const setting = (key: string) => (override?.at(key).exists ? override : settings).at(key);
  const forTarget = withFields(project, targetFields(target));
  const variables = readVariables(
    [env, settings.at('env'), override?.at('env') ?? []].flat().flatMap((it) => it.items),
    forTarget,
  );
  const fields: Fields = (name) =>
    (name.startsWith('Env.') ? variables.get(name.slice('Env.'.length)) : undefined) ??
    forTarget(name);
  const tags = renderAll(setting('tags'), fields);
  const flags = [
    ...renderAll(setting('flags'), fields),
    ...['asmflags', 'gcflags', 'buildmode'].flatMap((key) =>
      renderAll(setting(key), fields).map((it) => `-${key}=${it}`),
    ),
    ...(tags.length > 0 ? [`-tags=${tags.join(',')}`] : []),
  ];
  const directory = posix.normalize(configValue(settings.at('dir'), fields) ?? '.');
  const output = posix.join(
    folder,
    folderOf(target),
    binary + (target.goos === 'windows' ? '.exe' : ''),
  );
  const words = [
    ...Array.from(variables, ([name, value]) => `${name}=${asShellWord(value)}`),
    ...targetVariables(target).map(asShellWord),
    'go build',
    ...(/^\.\/?$/.test(directory) ? [] : ['-C', shellWord(directory)]),
    ...flags.map(asShellWord),
    '-ldflags "$ldflags" -o',
    shellWord(posix.relative(`/${directory}`, `/${output}`)),
    shellWord(mainPackage(configValue(settings.at('main'), fields) ?? '.')),
  ];
  return { line: words.join(' '), ldflags: renderLinkerFlags(setting('ldflags'), fields) };
}

/** Go takes a path without a leading dot for an import path. */
const mainPackage = (main: string) => (/^(\.|[^/]+\.[a-z]+\/)/.test(main) ? main : `./${main}`);

const withTag = (lines: readonly string[]) =>
  [...(lines.some((it) => it.includes('${tag')) ? [`tag=${TAG}`] : []), ...lines].join('\n');

/** Writes the script that builds a program for each of its targets, below `folder`. */
export function buildScript(build: GoBuild, folder: string, env: Settings, fields: Fields): string {
  const lines = [];
  let current;
  for (const target of build.targets) {
    const { line, ldflags } = goCommand(build, target, folder, env, fields);
    if (ldflags !== current) lines.push(`ldflags=${asShellWord(ldflags)}`);
    current = ldflags;
    lines.push(line);
  }
  return withTag(lines);
}

/** Turns the hooks that run before all builds into commands of the workflow. */
export const hookCommands = (hooks: Settings, fields: Fields): string[] =>
  hooks.items.flatMap((hook) => {
    const command = typeof hook.value === 'object' ? hook.at('cmd') : hook;
    const text = ifReadable(command, () => asShellText(render(command.text ?? '', fields)).trim());
    return text ? withTag([text]) : [];
  });
