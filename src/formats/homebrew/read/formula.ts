import { readRuby } from '../../../documents/ruby/statements.js';
import type { Token } from '../../../documents/ruby/tokens.js';
import type { TextFile } from '../../../documents/text.js';
import { startOf, UserError } from '../../../io/findings.js';
import { KIB, MIB } from '../../../io/limits.js';
import { fileRules, tooLarge } from '../../../io/rules.js';
import { grouped } from '../../../io/wording.js';
import { highestFirst, versionOfTag } from '../../../release/version.js';
import { withoutV } from '../../shared/package-manager/version-change.js';
import { decoded } from '../../shared/urls.js';
import { rules } from '../rules.js';
import { guessFromUrl } from './guessed-version.js';
import { DIGEST_KEYS, type Machine } from './machines.js';
import {
  enclosing,
  firstString,
  keyedStrings,
  namesCommit,
  type Scope,
  type Stanza,
  stanzasOf,
} from './stanzas.js';
import { definitionsOf, firstValue, partsOf, Values } from './values.js';

/**
 * A download URL with its digest. A `url` stanza that contains `#{arch}` gives one Source for each
 * processor.
 */
export interface Source {
  readonly stanza: Stanza;
  /** The URL is undefined if it could only be found by running Ruby. */
  readonly url: string | undefined;
  readonly digest: Token | undefined;
  /** True if there is a `sha256` stanza, even if its value is `:no_check`. */
  readonly hasDigest: boolean;
  readonly isUnchecked: boolean;
  /** The scope of the `url` or of the `sha256` stanza, whichever is nested more deeply. */
  readonly scope: Scope;
  readonly machines: readonly [Machine, ...Machine[]];
  /**
   * The version from the `version` stanza that applies here, or else from the URL, without a
   * leading v.
   */
  readonly version: string | undefined;
  /** Set if Homebrew must guess the version from the URL. Says whether it will find `version`. */
  readonly versionGuess: ReturnType<typeof guessFromUrl> | undefined;
}

/** A formula or a cask. */
export interface Formula {
  readonly source: TextFile;
  readonly isCask: boolean;
  /** The name of the class, or the cask's token. */
  readonly name: Token;
  readonly stanzas: readonly Stanza[];
  readonly values: Values;
  /** The downloads of the package itself. */
  readonly sources: readonly Source[];
  /** The downloads in `resource` and `patch` blocks. */
  readonly resources: readonly Source[];
  /** The package's version. If older systems get older versions, this is the highest one. */
  readonly version: string | undefined;
}

/**
 * These limits are far above any real formula, and low enough that comparing all stanzas with each
 * other stays fast.
 */
const LONGEST_FILE = MIB;
const MOST_URLS = 2000;
const MOST_DEFINITIONS = 200;
const LONGEST_STANZA = 2 * KIB;

export function readFormula(source: TextFile, token: string): Formula {
  if (source.text.length > LONGEST_FILE) throw tooLarge(source.file, LONGEST_FILE);
  const statements = readRuby(
    source,
    (place, message) => new UserError(rules.finding('syntax', place, message)),
  );
  const stanzas = stanzasOf(statements);
  const cask = stanzas.find(({ name, scope }) => name === 'cask' && !scope.parent)?.args[0];
  const classes = statements
    .flatMap(({ blocks }) => blocks)
    .filter(({ keyword }) => keyword === 'class');
  const name =
    cask ??
    (classes.find(({ head }) => head.at(-1)?.text === 'Formula') ?? classes.at(-1))?.head[0];
  if (!name) {
    const remedy = 'Start it with class Name < Formula, or with cask "name" do.';
    throw new UserError(
      rules.finding('syntax', source.place(0), 'This is neither a formula nor a cask.', remedy),
    );
  }
  const definitions = stanzas
    .filter(({ scope }) => !scope.section || isResource(scope))
    .flatMap(definitionsOf);
  const urls = stanzas.filter((it) => it.name === 'url' || it.name === 'sha256');
  if (urls.length > 2 * MOST_URLS || definitions.length > MOST_DEFINITIONS) {
    const message = `This file has more than ${grouped(MOST_URLS)} URLs or ${MOST_DEFINITIONS} variables.`;
    throw new UserError(fileRules.finding('limit', startOf(source.file), message));
  }
  const long = urls.find(
    ({ args }) => (args.at(-1)?.end ?? 0) - (args[0]?.start ?? 0) > LONGEST_STANZA,
  );
  if (long) {
    const message = `This ${long.name} is longer than ${grouped(LONGEST_STANZA)} characters.`;
    throw new UserError(fileRules.finding('limit', source.place(long.statement.start), message));
  }
  const values = new Values(definitions, token);
  const all = sourcesOf(stanzas, values);
  const sources = all.filter(({ scope }) => !scope.section);
  const resources = all.filter(({ scope }) => scope.section);
  const [version] = sources.flatMap((it) => it.version ?? []).sort(highestFirst);
  return { source, isCask: cask !== undefined, name, stanzas, values, sources, resources, version };
}

const isResource = ({ section }: Scope) =>
  section?.name === 'resource' || section?.name === 'patch';

function sourcesOf(stanzas: readonly Stanza[], values: Values): Source[] {
  const named = (wanted: string) =>
    stanzas.filter(
      ({ name, args, scope }) =>
        name === wanted &&
        args.length > 0 &&
        args[0]?.text !== '=' &&
        (!scope.section || isResource(scope)),
    );
  const [urls, digests] = [named('url'), named('sha256')];
  const nearestOf = (all: readonly Stanza[]) => {
    const byScope = new Map(all.map((it) => [it.scope, it]));
    return (scope: Scope) =>
      [...enclosing(scope)]
        .map((it) => byScope.get(it))
        .find((it) => it && it.scope.section === scope.section);
  };
  const [urlAround, digestAround] = [nearestOf(urls), nearestOf(digests)];
  const pairs: [url: Stanza, digest: Stanza | undefined, scope: Scope][] = [];
  for (const digest of digests) {
    const url = urlAround(digest.scope);
    if (url) pairs.push([url, digest, digest.scope]);
  }
  const paired = new Set(pairs.map(([url]) => url));
  for (const url of urls.filter((it) => !paired.has(it))) {
    const digest = digestAround(url.scope);
    pairs.push([url, digest && !urlAround(digest.scope) ? digest : undefined, url.scope]);
  }
  pairs.sort(([a], [b]) => a.statement.start - b.statement.start);
  return pairs.flatMap(([url, digest, scope]) => [...expand(url, digest, scope, values)]);
}

/**
 * Evaluates a `url` stanza for every machine, and yields one Source for each distinct pair of URL
 * and digest.
 */
function* expand(
  stanza: Stanza,
  sha256: Stanza | undefined,
  scope: Scope,
  values: Values,
): Iterable<Source> {
  const keyed = [...keyedStrings(sha256?.args ?? [])].map(
    ([key, digest]) => [digest, scope.machines.filter((it) => DIGEST_KEYS.get(key)?.(it))] as const,
  );
  const written = firstValue(stanza.args);
  for (const [digest, all] of keyed.length > 0
    ? keyed
    : [[firstString(sha256?.args ?? []), scope.machines] as const]) {
    const byUrl = new Map<string | undefined, [Machine, ...Machine[]]>();
    for (const machine of all) {
      const url = written && values.evaluate(partsOf(written), scope, machine);
      if (byUrl.get(url)?.push(machine) === undefined) byUrl.set(url, [machine]);
    }
    for (const [url, machines] of byUrl) {
      const isStated = values.find('version', scope, machines[0]) !== undefined;
      const version = isStated
        ? values.evaluate([{ text: 'version', code: true }], scope, machines[0])
        : versionOfUrl(url, stanza);
      const isGuessed = !isStated && url !== undefined && !namesCommit(stanza.args);
      yield {
        stanza,
        url,
        digest,
        hasDigest: sha256 !== undefined,
        isUnchecked: sha256?.args[0]?.text === ':no_check',
        scope,
        machines,
        version: version && withoutV(version),
        versionGuess: isGuessed ? guessFromUrl(url, version ?? '') : undefined,
      };
    }
  }
}

const TAG_IN_URL =
  /\/releases\/download\/(.+)\/[^/]+$|\/releases\/(.+)\/downloads\/[^/]+$|\/archive\/(?:refs\/tags\/)?([^/]+?)(?:\/[^/]+|\.tar\.\w+|\.zip)$/;
const VERSION_IN_NAME =
  /(?<!\d\.?)\d+(?:\.\d+(?!z))+(?:[-.]?(?:alpha|beta|rc|pre)\.?\d*|[a-z]\d*(?![a-z\d]))?/i;

/**
 * Finds the version in a URL. The release's tag is preferred, and otherwise the last version in the
 * path is used.
 */
export function versionOfUrl(url: string | undefined, { args }: Stanza): string | undefined {
  const path = decoded(url?.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '').slice(0, 2000) ?? '');
  const tag =
    keyedStrings(args).get('tag')?.parts[0]?.text ?? TAG_IN_URL.exec(path)?.slice(1).find(Boolean);
  const version = tag && versionOfTag(tag);
  if (version && /^\d/.test(version)) return version;
  return path
    .split('/')
    .reverse()
    .map(
      (it) =>
        VERSION_IN_NAME.exec(it)?.[0] ?? /^(?:v|[a-z]+-v?)(\d+)(?:\.[a-z.]+)?$/i.exec(it)?.[1],
    )
    .find(Boolean);
}
