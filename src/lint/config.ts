import { basename, dirname, parse } from 'node:path';
import { type Config, configuredName, readConfig } from '../config/config.js';
import { checkFeedLocations } from '../config/feed-locations.js';
import type { ConfigFile } from '../config/load.js';
import { readWithoutVars } from '../config/missing-vars.js';
import type { Vars } from '../config/vars.js';
import type { Destination } from '../destinations/contract.js';
import { configRules } from '../documents/fields/field.js';
import { readText } from '../documents/text.js';
import type { ConfigContext, FormatOptions, Reader } from '../formats/contract.js';
import type { Findings } from '../io/findings.js';
import { fileRules } from '../io/rules.js';
import { nearest, quote } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';
import type { Feed } from '../release/feed.js';
import { describeFile } from '../release/files.js';
import type { Identity } from '../release/release.js';
import { versionOfTag } from '../release/version.js';
import { allRuleSets } from './rule-sets.js';

/**
 * Reads a config without a real tag, using a made-up version for the placeholders. Values whose
 * variables are missing are skipped.
 */
export function readUntagged(
  file: ConfigFile,
  workspace: Workspace,
  given = 'v1.0.0',
  vars: Vars = new Map(),
) {
  const tag = given.replaceAll('{version}', '1.0.0');
  const version = versionOfTag(tag);
  const fallback = { name: basename(workspace.root), tag, version, previous: version, vars };
  const identity = { ...fallback, name: configuredName(file, fallback) ?? fallback.name };
  const { result, isSkipped } = readWithoutVars(file, vars, (it) => readConfig(it, identity));
  return { identity, config: result, isSkipped };
}

/** Runs every check of the config that needs no built file, no network and no token. */
export async function lintConfig(
  config: Config,
  identity: Identity,
  workspace: Workspace,
  findings: Findings,
): Promise<void> {
  const described = config.files.map((entry) => describeFile(entry, basename(entry.path)));
  for (const { format, options } of config.formats) {
    const module = await format.load();
    const problems = await findings.attempt(() =>
      module.checkConfig(options, described, workspace),
    );
    findings.add(problems ?? []);
  }
  await findings.attempt(() => lintNotes(config, workspace, findings));

  const destinations: Destination[] = [];
  const located = findings.fork();
  for (const { type, options } of config.destinations) {
    // Use a made-up forge, since the job that publishes will supply the real server and repository.
    const kind = (['gitlab', 'gitea'] as const).find((it) => it === type.key) ?? 'github';
    const forge = { kind, serverUrl: 'https://forge.invalid', repository: 'owner/name' } as const;
    await located.attempt(() =>
      destinations.push(
        type.locate(options, { ...identity, workspace, forge, setting: () => undefined }),
      ),
    );
  }
  findings.add(located.all.map((finding) => ({ rule: 'config/value', ...finding })));
  if (destinations.length > 0 && !located.failed)
    findings.add(checkFeedLocations(config, destinations));

  if (config.disabledRules.length === 0) return;
  const known = (await allRuleSets()).flatMap(({ group, rules }) =>
    Object.keys(rules).map((it) => `${group}/${it}`),
  );
  for (const { name, place } of config.disabledRules.filter((it) => !known.includes(it.name))) {
    const near = known.find((it) => it.endsWith(`/${name}`)) ?? nearest(name, known);
    const remedy = near
      ? `Did you mean ${near}?`
      : 'Use the name in brackets at the end of a finding.';
    findings.add(configRules.finding('value', place, `There is no rule ${quote(name)}.`, remedy));
  }
}

/**
 * Checks the notes file. The build may still create it, so a missing file is reported only if a
 * file with a similar name exists.
 */
async function lintNotes({ notes }: Config, workspace: Workspace, findings: Findings) {
  if (!notes) return;
  const path = workspace.resolve(notes.path);
  const file = await workspace.file(path, notes.place);
  if (file) {
    findings.add((await readText(workspace.label(path), file.content)).warnings);
    return;
  }
  const stem = (name: string) => parse(name).name.toLowerCase();
  const similarName = (await workspace.namesIn(dirname(path)))?.find(
    (it) => stem(it) === stem(path),
  );
  if (similarName === undefined) return;
  const message = `${workspace.label(path)} is not a file.`;
  const finding = fileRules.finding(
    'unreadable',
    notes.place,
    message,
    `Did you mean ${similarName}?`,
  );
  findings.add({ ...finding, severity: 'warning' });
}

/** A config, together with the workspace against which its relative paths are resolved. */
export interface OpenConfig {
  readonly config: Config;
  readonly workspace: Workspace;
}

/**
 * Returns the options and context to pass to a format's reader, or nothing if the config does not
 * use that format. Of a list of options, the entry that writes `feed` is taken.
 */
export function settingsFor(
  reader: Reader,
  open: OpenConfig | undefined,
  feed: Feed | undefined,
): [options?: FormatOptions, config?: ConfigContext] {
  const entries = open?.config.formats.filter(({ format }) => format.key === reader.rules.group);
  const used = entries?.find(({ feeds }) => entries.length === 1 || (feed && feeds.includes(feed)));
  return open && used ? [used.options, { workspace: open.workspace, feed }] : [];
}
