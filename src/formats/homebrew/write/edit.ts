import { removal } from '../../../documents/ruby/statements.js';
import { type Part, printParts } from '../../../documents/ruby/strings.js';
import type { Token } from '../../../documents/ruby/tokens.js';
import { applyEdits, type Edit, TextFile } from '../../../documents/text.js';
import {
  error,
  type Finding,
  notice,
  userError,
  UserError,
  warning,
} from '../../../io/findings.js';
import type { Feed } from '../../../release/feed.js';
import type { Arch } from '../../../release/platforms.js';
import type { BuildInput } from '../../contract.js';
import { type Download, downloadsOf } from '../../shared/package-manager/downloads.js';
import {
  warnOfLackingPlatforms,
  noSuccessor,
  successorOf,
} from '../../shared/package-manager/update.js';
import {
  namesVersion,
  type VersionChange,
  withNewVersion,
} from '../../shared/package-manager/version-change.js';
import { decoded, fragmentOf, withoutFragment } from '../../shared/urls.js';
import { LONGEST_VERSION } from '../../shared/version-pattern.js';
import { type Formula, readFormula, type Source } from '../read/formula.js';
import { namesCommit } from '../read/stanzas.js';
import { firstValue, partsOf } from '../read/values.js';
import type { HomebrewOptions } from '../schema.js';
import { addedDigest, digestOf, hasDigestElsewhere } from './digests.js';
import { innerPathEdits, leftoverVersions, versionEditsIn } from './inner-paths.js';
import { candidatesOn, machinesFor } from './new-file.js';
import { versionStanzaEdits } from './version-stanza.js';
import { versionEdits } from './version.js';

type Input = BuildInput<HomebrewOptions>;

/** Maps each source, by its index in `everySource`, to the new release's file that replaces it. */
type Successors = ReadonlyMap<number, Download>;

const everySource = ({ sources, resources }: Formula) => [...sources, ...resources];
const folderOf = (url = '') => withoutFragment(url).replace(/\/[^/]*$/, '');
const sameUrl = (a: string | undefined, b: string) =>
  a !== undefined && decoded(withoutFragment(a)) === decoded(withoutFragment(b));
const PLAIN_URL =
  'Write url and sha256 as strings, side by side for each platform; #{version} may stand in a URL.';

/**
 * Updates the version, URLs, digests and archive paths of a formula or cask, and leaves all other
 * text unchanged.
 */
export async function editFormula(old: Formula, feed: Feed, input: Input): Promise<string> {
  const { source } = old;
  if (
    old.version === undefined ||
    !/^[\w.+-]+$/.test(old.version) ||
    old.version.length > LONGEST_VERSION
  ) {
    const remedy = 'Give it a plain version stanza, such as version "1.2.0", and a url.';
    throw userError(
      'Waybill cannot tell which version this file is for.',
      remedy,
      source.place(old.name.start),
    );
  }
  const change = { from: old.version, to: input.release.version };
  const successors = findSuccessors(old, change, input);
  const digests = new Map<number, string>();
  for (const [i, { file }] of successors) digests.set(i, await file.content.digest('sha256'));
  const reread = (formula: Formula, edits: readonly Edit[]) => {
    const distinct = new Map(edits.map((it) => [it.start, it]));
    const text = applyEdits(formula.source.text, [...distinct.values()]);
    return readFormula(new TextFile(source.file, text), old.values.token);
  };

  // These steps add and remove no lines, so the line numbers in findings stay correct. Stanzas are
  // added or removed only at the end.
  const bumped = reread(
    old,
    versionEdits(
      old,
      change,
      everySource(old).filter((_, i) => successors.has(i)),
    ),
  );
  const pointed = reread(bumped, sourceEdits(bumped, change, successors, digests));
  checkSources(old, pointed, successors, digests);
  const installed = new Map(
    pointed.sources.flatMap((it, i) => {
      const download = successors.get(i);
      return download ? [[it, download] as const] : [];
    }),
  );
  const done = reread(pointed, await innerPathEdits(pointed, installed, change, input));

  await warnOfLacking(installed, feed, change, input);
  if (change.from !== change.to) input.findings.add(leftoverVersions(done, change));
  const hasNewBytes = [...digests].some(([i, it]) => (digestOf(everySource(old)[i]) ?? it) !== it);
  const added = everySource(done).flatMap((it, i) => addedDigest(done, it, digests.get(i)));
  // One version line cannot serve a formula that keeps an older version for some machines.
  if (!done.isCask && installed.size === done.sources.length)
    added.unshift(...versionStanzaEdits(old, done, change, input.findings));
  return applyEdits(done.source.text, [...added, ...removals(done, change, hasNewBytes, input)]);
}

function findSuccessors(old: Formula, change: VersionChange, input: Input): Successors {
  const downloads = downloadsOf(input);
  const folders = new Set(old.sources.map(({ url }) => folderOf(url)));
  const successors = new Map<number, Download>();
  const problems: Finding[] = [];
  for (const [i, { url, stanza, scope, version }] of everySource(old).entries()) {
    const place = old.source.place(stanza.statement.start);
    if (scope.section) {
      // A resource belongs to the release if its URL contains the version and is in the same folder
      // as the package's own download.
      if (url === undefined || !namesVersion(decoded(url), change.from)) continue;
      if (!folders.has(folderOf(url))) {
        const message = `This ${scope.section.name} names ${change.from} and is no asset of that release, so it is left as it is.`;
        if (change.from !== change.to)
          input.findings.add(
            warning(message, 'If it belongs to the release, update it by hand.', place),
          );
        continue;
      }
    } else if (url === undefined) {
      problems.push(
        error('Only Ruby could work out this URL, and Waybill never runs Ruby.', PLAIN_URL, place),
      );
      continue;
    } else if (version !== undefined && version !== change.from) {
      input.findings.add(
        notice(`This URL is for version ${version}, so it is left as it is.`, '', place),
      );
      continue;
    }
    const download = successorOf(url, change, downloads, input);
    if (download) successors.set(i, download);
    else problems.push(noSuccessor(url, place, change, downloads, input));
  }
  if (problems.length > 0) throw new UserError(problems);
  return successors;
}

function sourceEdits(
  formula: Formula,
  change: VersionChange,
  successors: Successors,
  digests: ReadonlyMap<number, string>,
): Edit[] {
  const edits: Edit[] = [];
  const byStanza = new Map<Source['stanza'], [Source, Download][]>();
  for (const [i, source] of everySource(formula).entries()) {
    const [download, digest] = [successors.get(i), digests.get(i)];
    if (!download || digest === undefined) continue;
    if (source.digest && digestOf(source) !== digest)
      edits.push(replacement(source.digest, [{ text: digest }]));
    byStanza.set(source.stanza, [...(byStanza.get(source.stanza) ?? []), [source, download]]);
  }
  for (const [{ args }, users] of byStanza) {
    const token = firstValue(args);
    if (!token) continue;
    const gives = (parts: readonly Part[]) =>
      users.every(([{ scope, machines }, { url }]) =>
        sameUrl(formula.values.evaluate(parts, scope, machines[0]), url),
      );
    const written = partsOf(token);
    if (gives(written)) continue;
    const bumped = written.map((it) => (it.code ? it : { text: withNewVersion(it.text, change) }));
    const url = users[0]?.[1].url ?? '';
    const whole = [{ text: url + fragmentOf(users[0]?.[0].url ?? '') }];
    const moved = [{ text: `${folderOf(url)}/` }, ...lastSegment(bumped)];
    if (namesCommit(args))
      edits.push({ ...replacement(token, [{ text: url }]), end: args.at(-1)?.end ?? token.end });
    else if (gives(bumped)) edits.push(...versionEditsIn(formula.source, token, change));
    else edits.push(replacement(token, gives(moved) ? moved : whole));
  }
  return edits;
}

/** Returns the parts of a URL string that come after the last slash of its path. */
function lastSegment(parts: readonly Part[]): Part[] {
  const isSlash = /(?<!#)\/(?=[^/#]*(?:#|$))/;
  const at = parts.findLastIndex(({ text, code }) => !code && isSlash.test(text));
  const text = parts[at]?.text ?? '';
  return [{ text: text.slice(text.search(isSlash) + 1) }, ...parts.slice(at + 1)];
}

const replacement = ({ start, end, text }: Token, parts: readonly Part[]): Edit => ({
  start,
  end,
  text: printParts(parts, text[0]),
});

/**
 * Checks that the edited formula gives the right URL and digest on every machine. Several platforms
 * may share a string that cannot be right for all of them.
 */
function checkSources(
  old: Formula,
  result: Formula,
  successors: Successors,
  digests: ReadonlyMap<number, string>,
): void {
  const [before, after] = [everySource(old), everySource(result)];
  for (const [i, was] of before.entries()) {
    const [now, download] = [after[i], successors.get(i)];
    const [url, digest] = download ? [download.url, digests.get(i)] : [was.url, digestOf(was)];
    // Waybill does not update a digest that is kept in a variable, so this checks that the digest
    // is the new one.
    const digestFollows = was.digest
      ? digestOf(now) === digest
      : !download || was.isUnchecked || !(was.hasDigest || hasDigestElsewhere(old, was));
    if (now && (url === undefined || sameUrl(now.url, url)) && digestFollows) continue;
    const message = `Waybill cannot make this lead to ${url ?? ''} with the right digest.`;
    throw userError(message, PLAIN_URL, old.source.place(was.stanza.statement.start));
  }
}

async function warnOfLacking(
  installed: ReadonlyMap<Source, Download>,
  feed: Feed,
  change: VersionChange,
  input: Input,
) {
  for (const os of ['macos', 'linux'] as const) {
    const machines = machinesFor(input.options).filter((it) => it.os === os);
    const served = machines.filter((machine) =>
      [...installed].some(([source, { file }]) => {
        const { os: own = os, arch } = file.platform;
        return (
          source.machines.includes(machine) &&
          own === os &&
          (!arch || machine.processors.includes(arch))
        );
      }),
    );
    const isServed = (arch: Arch) => {
      const runsOn = machines.filter(({ processors }) => processors.includes(arch));
      return runsOn.every((it) => served.includes(it));
    };
    const unserved = (await candidatesOn(os, input)).filter(({ arch }) => arch && !isServed(arch));
    await warnOfLackingPlatforms(feed, os, unserved, change, input);
  }
}

/**
 * Removes the stanzas that applied only to the old files, such as `bottle`. A rerun keeps any that
 * were added after the release.
 */
function removals(
  { source, stanzas }: Formula,
  change: VersionChange,
  hasNewBytes: boolean,
  { findings }: Input,
): Edit[] {
  const isNew = change.from !== change.to;
  return stanzas.flatMap(({ name, args, scope, statement }) => {
    const outdated =
      name === 'bottle'
        ? statement.blocks.length > 0 && (isNew || hasNewBytes)
        : name === 'mirror'
          ? isNew && namesVersion(args[0]?.text ?? '', change.from)
          : name === 'revision' && isNew && args[0]?.kind === 'literal';
    if (scope.section || !outdated) return [];
    const message = `${name} is removed, since it was for ${isNew ? change.from : 'the files that are replaced'}.`;
    findings.add(notice(message, '', source.place(statement.start)));
    return removal(source.text, statement);
  });
}
