import type { ParsedElement } from '../../../documents/xml/read.js';
import { type Finding, notice, userError, warning } from '../../../io/findings.js';
import type { Release } from '../../../release/release.js';
import { compareStableVersions, compareVersions } from '../../../release/version.js';
import { releaseNumber } from '../number.js';
import type { JupidatorOptions } from '../schema.js';
import type { Version } from '../updatelist/list.js';

/** The position of a release among the versions that the list already has. */
export interface Position {
  readonly number: number;
  /** The release's own entry, which exists only on a rerun. */
  readonly listed: Version<ParsedElement> | undefined;
  /** The versions below and above the release. Both lists are sorted from the lowest release. */
  readonly below: readonly Version[];
  readonly above: readonly Version[];
  readonly leftOut: boolean;
  readonly findings: readonly Finding[];
}

export function positionOf(
  options: JupidatorOptions,
  { version, prerelease }: Release,
  versions: readonly Version<ParsedElement>[],
): Position {
  const computed = releaseNumber(options, version);
  const comparable = versions.filter(({ name }) => /^v?\d/i.test(name) && /^\d/.test(version));
  const listed =
    versions.find(({ name }) => name === version) ??
    comparable.find(({ name }) => compareVersions(name, version) === 0);
  const number = listed?.release || computed;
  const place = options.at('release');
  const others = versions
    .filter((it) => it !== listed && it.release > 0)
    .sort((a, b) => a.release - b.release);
  const sides = {
    below: others.filter(({ release }) => release < number),
    above: others.filter(({ release }) => release > number),
  };
  if (listed) {
    const message = `The list has ${version} as release ${number}, where Waybill counts ${computed}.`;
    const findings =
      number === computed ? [] : [warning(message, `Set release: ${number}.`, place)];
    return { number, listed, ...sides, leftOut: false, findings };
  }

  const compare = prerelease ? compareVersions : compareStableVersions;
  const higher = comparable.find(({ name }) => compare(name, version) > 0);
  if (options.incremental && (prerelease || higher)) {
    const reason = prerelease ? 'a prerelease' : `a backport below ${higher?.name ?? ''}`;
    const message = `${version} is ${reason}, so it is left out of the updatelist: clients would mix files from two lines.`;
    const findings = [
      notice(message, 'To list such versions, set incremental: false.', options.at('incremental')),
    ];
    return { number, listed, ...sides, leftOut: true, findings };
  }

  const twin = others.find(({ release }) => release === number);
  if (twin) {
    throw userError(
      `${version} would be release ${number}, which version ${twin.name} already is.`,
      'Set release to another number.',
      place,
    );
  }
  const misplaced = sides.above.findLast(
    (it) => !comparable.includes(it) || compare(it.name, version) < 0,
  );
  if (misplaced) {
    const message = `${version} would be release ${number}, below the ${misplaced.release} of version ${misplaced.name}, so no client would get it.`;
    throw userError(message, `Set release to a number above ${misplaced.release}.`, place);
  }
  return { number, listed, ...sides, leftOut: false, findings: [] };
}
