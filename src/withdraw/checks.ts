import { listFeeds } from '../config/destinations.js';
import type { Project } from '../config/project.js';
import { error, type Finding, formatPlace, warning } from '../io/findings.js';
import { gitCommitOfTag } from '../io/git.js';
import { listOf } from '../io/wording.js';
import { type Changes, isComplete } from './changes.js';
import type { OpenRelease, Run } from './open-release.js';

/**
 * Reports the missing variables without which Waybill cannot tell where the release and its feeds
 * are.
 */
export function* checkMissingVars({ missingVars, config }: Project): Iterable<Finding> {
  const feedPlaces = listFeeds(config).map(({ place }) => formatPlace(place));
  for (const { name, keys, place } of missingVars) {
    if (keys[0] !== 'publish' && keys[0] !== 'name' && !feedPlaces.includes(formatPlace(place)))
      continue;
    yield error(
      `{vars.${name}} has no value.`,
      `Pass --var ${name}=VALUE, or the vars input.`,
      place,
    );
  }
}

/**
 * Reports the destinations that do not show the release. That is an error if no destination knows
 * the tag and no feed offers its version.
 */
export async function checkTagIsKnown(
  run: Run,
  { tag, workspace }: Project,
  found: ReadonlyMap<OpenRelease, Changes>,
): Promise<Finding[]> {
  const lacking = [...found].filter(([, { release }]) => !release).map(([own]) => own);
  const mayBeHidden =
    lacking.some(({ withdrawal }) => withdrawal.kind === 'hide') &&
    (await gitCommitOfTag(workspace.root, tag, run)) !== undefined;
  const isKnown = mayBeHidden || [...found.values()].some((it) => it.release ?? !isComplete(it));
  const say = isKnown ? warning : error;
  const findings = lacking.flatMap(({ withdrawal, destination: { label } }) => {
    if (withdrawal.kind === 'by-hand')
      return say(`Waybill cannot withdraw a release at ${label}.`, withdrawal.byHand);
    if (withdrawal.kind !== 'hide') return [];
    return say(
      `${label} shows no release for ${tag}.`,
      'It is hidden already, or the tag is wrong.',
    );
  });
  const labels = lacking
    .filter((it) => it.withdrawal.kind === 'mark')
    .map((it) => it.destination.label);
  if (labels.length === 0) return findings;
  const remedy = isKnown
    ? 'Nothing can be marked there, so cancel any job that could still publish the tag.'
    : 'Check the tag, and that the token can see the release.';
  return [...findings, say(`There is no release ${tag} at ${listOf(labels)}.`, remedy)];
}
