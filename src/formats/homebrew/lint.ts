import type { TextFile } from '../../documents/text.js';
import { type Finding, userError } from '../../io/findings.js';
import { HEAD_LENGTH } from '../../io/limits.js';
import { listOf, quote } from '../../io/wording.js';
import { describePlatform } from '../../release/platforms.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { decoded, fileNameOf, withoutFragment } from '../shared/urls.js';
import { classNameOf, tokenOf } from './names.js';
import { type Formula, readFormula, versionOfUrl } from './read/formula.js';
import { MACHINES } from './read/machines.js';
import { firstString, keyedValues, namesCommit } from './read/stanzas.js';
import { rules } from './rules.js';

export { rules };

const START = /^[ \t]*(class\s+\w+\s*<\s*Formula\b|cask[\s(]+["'])/m;
const LONGEST_DESCRIPTION = 80;

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'text' &&
  /\.rb$/i.test(manifest.name) &&
  START.test(manifest.source.text.slice(0, HEAD_LENGTH));

export function* lint(manifest: Manifest): Iterable<Finding> {
  if (manifest.kind !== 'text') return;
  yield* lintEncoding(manifest.source);
  yield* lintFormula(readFormula(manifest.source, tokenOf(manifest.name)), manifest.name);
}

function* lintEncoding(source: TextFile): Iterable<Finding> {
  const { encoding, stray = 0 } = source.form;
  if (encoding === 'utf-8' || (source.form.guessed && /^\s*#/.test(source.lineAt(stray)))) return;
  yield rules.finding('encoding', source.place(stray), `This file is saved as ${encoding}.`);
}

export function* lintFormula(formula: Formula, path: string): Iterable<Finding> {
  yield* lintName(formula, path);
  yield* lintPlatforms(formula);
  yield* lintSources(formula);
  yield* lintVersionGuess(formula);
  for (const { name, args, scope } of formula.stanzas) {
    const value = scope.section ? undefined : firstString(args);
    if (!value || value.parts.some(({ code }) => code)) continue;
    const [text, place] = [
      value.parts.map((it) => it.text).join(''),
      formula.source.place(value.start),
    ];
    const faults = name === 'desc' ? descriptionFaults(text, tokenOf(path), formula.isCask) : [];
    if (faults.length > 0)
      yield rules.finding('style', place, `The description ${listOf(faults)}.`);
    if (name === 'version' && /^v\d/.test(text))
      yield rules.finding(
        'style',
        place,
        'The version starts with v.',
        'Write the v in the URLs instead.',
      );
  }
}

function* lintName({ source, isCask, name }: Formula, path: string): Iterable<Finding> {
  if (!path.endsWith('.rb')) {
    const message = 'Homebrew reads only files whose name ends in .rb, in lower case.';
    yield rules.finding('name', source.place(0), message, 'Rename the file.');
    return;
  }
  const [found, wanted] = isCask
    ? [name.parts[0]?.text, tokenOf(path)]
    : [name.text, classNameOf(path)];
  if (found === wanted) return;
  const message =
    wanted === undefined
      ? `The file's name ${quote(tokenOf(path))} gives no name for a Ruby class.`
      : `The ${isCask ? 'token' : 'class'} is ${quote(found ?? '')}, and the file's name asks for ${quote(wanted)}.`;
  yield rules.finding('name', source.place(name.start), message);
}

function* lintPlatforms({ source, isCask, name, stanzas, sources }: Formula): Iterable<Finding> {
  const place = source.place(name.start);
  const isHeadOnly = stanzas.some((it) => it.name === 'head');
  if (sources.length === 0) {
    const hasAny = stanzas.some(
      ({ name, scope }) =>
        name === 'url' && !/^(resource|livecheck|patch)$/.test(scope.section?.name ?? ''),
    );
    const inherits = !isCask && !START.test(source.text);
    if (!isHeadOnly && !hasAny && !inherits) yield rules.finding('url', place, 'There is no url.');
    return;
  }
  const served = new Set(sources.flatMap(({ machines }) => machines));
  const lacking = MACHINES.filter((it) => it.bits === 64 && !served.has(it));
  if (isCask || isHeadOnly || lacking.length === 0) return;
  const names = lacking.map(({ os, processors: [arch] }) => describePlatform({ os, arch }));
  yield rules.finding('platform', place, `There is no url for ${listOf(names, 'or')}.`);
}

function* lintSources({ source, sources, resources }: Formula): Iterable<Finding> {
  const names = new Map<string, string>();
  for (const it of [...sources, ...resources]) {
    const { stanza, url = '', digest, version } = it;
    const place = source.place((digest ?? stanza.statement).start);
    const released =
      /\/releases\//.test(url) && !it.scope.section ? versionOfUrl(url, stanza) : undefined;
    if (released && version && !decoded(url).includes(version) && !version.includes(released)) {
      const message = `This URL is of ${released}, and the version is ${version}.`;
      yield rules.finding('stale-url', source.place(stanza.statement.start), message);
    }
    const isClone =
      /\.git$|^(git|svn|hg)/.test(url) ||
      namesCommit(stanza.args) ||
      keyedValues(stanza.args).has('using');
    if (!it.hasDigest && !isClone)
      yield rules.finding('no-sha256', place, 'This URL has no sha256.');
    if (!digest || digest.parts.some(({ code }) => code)) continue;
    const hex = digest.parts.map(({ text }) => text).join('');
    if (!/^[\da-f]{64}$/i.test(hex)) {
      yield rules.finding('sha256', place, `${quote(hex)} is not 64 hex digits.`);
      continue;
    }
    if (/[A-F]/.test(hex))
      yield rules.finding('style', place, 'This digest has capitals.', 'Write it in lower case.');
    const other = names.get(hex);
    if (url && other !== undefined && other !== fileNameOf(url))
      yield rules.finding('repeated-sha256', place, `This is also the digest of ${quote(other)}.`);
    if (url) names.set(hex, fileNameOf(url));
  }
}

function* lintVersionGuess({ source, isCask, sources }: Formula): Iterable<Finding> {
  const misread = sources.find((it) => it.versionGuess === 'wrong' && it.version !== undefined);
  if (isCask || !misread) return;
  const message = `There is no version line, and Homebrew does not read ${misread.version ?? ''} from this URL.`;
  yield rules.finding('no-version', source.place(misread.stanza.statement.start), message);
}

function descriptionFaults(text: string, token: string, isCask: boolean): string[] {
  const squeezed = (it: string) => it.toLowerCase().replace(/[\s-]/g, '');
  const tests: [boolean, string][] = [
    [text === '', 'is empty'],
    [text.length > LONGEST_DESCRIPTION, `is longer than ${LONGEST_DESCRIPTION} characters`],
    [text !== text.trim(), 'has white space around it'],
    [/^(an?|the)\s/i.test(text), 'starts with an article'],
    [
      squeezed(text.split(/[^\w-]/, 1)[0] ?? '') === squeezed(token),
      "starts with the package's name",
    ],
    [/^(?!iOS|iPhone|macOS)[a-z]/.test(text), 'starts in lower case'],
    [/(?<!etc)\.$/.test(text), 'ends in a full stop'],
    [/command ?line/i.test(text), 'lacks the hyphen in "command-line"'],
    [/\p{So}/u.test(text), 'has an emoji or a symbol'],
    [isCask && /\bmac ?os\b/i.test(text), 'names macOS'],
  ];
  return tests.flatMap(([fails, fault]) => (fails ? fault : []));
}

export function* references({ source, name }: TextManifest): Iterable<FileReference> {
  const { sources, resources } = readFormula(source, tokenOf(name));
  for (const { stanza, url, digest, hasDigest } of [...sources, ...resources]) {
    const place = source.place(stanza.statement.start);
    if (url === undefined) {
      const message = 'Only Ruby could work out this URL, so it cannot be verified.';
      throw userError(message, 'Write it as a string, with at most #{version} in it.', place);
    }
    if (!hasDigest && !/^https?:(?!.*\.git$)/.test(url)) continue;
    const [part, more] = digest?.parts ?? [];
    yield {
      target: { url: withoutFragment(url) },
      digests: part && !part.code && !more ? { sha256: part.text } : {},
      place,
    };
  }
}
