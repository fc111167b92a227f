import type { Environment } from '../../ci/environment.js';
import type {
  ReleaseDetails,
  ReleaseEdits,
  StoredAsset,
  StoredRelease,
} from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { notice, warning } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import type { Decision } from '../../release/decisions.js';
import type { Asset, Release } from '../../release/release.js';
import { isPrereleaseTag } from '../../release/version.js';
import type { PageSubject } from '../plan/page-text.js';
import type { ReleaseNotes } from '../plan/release-notes.js';
import {
  commitForTag,
  givenPrereleaseFlag,
  givenTitle,
  promotes,
  type Settings,
  wantedPrereleaseFlag,
} from '../plan/settings.js';
import type { AssetChange } from '../read/comparer.js';
import { type DestinationState, isPublicOrDraft } from '../read/state.js';
import { chooseLatest, type LatestInput } from './latest.js';

/** The title and flags that the release should have, with the reasons that the report shows. */
export interface DecidedDetails extends ReleaseDetails {
  /**
   * The assets and the prerelease flag that the notes describe, as they were when the changes were
   * found.
   */
  readonly subject: PageSubject;
  readonly prereleaseReason: string;
  /** Why the release is or is not Latest. Undefined at a destination that has no Latest release. */
  readonly latestReason: string | undefined;
}

/** The input of the functions that decide the title, the notes and the flags. */
export interface DetailsInput extends LatestInput {
  readonly release: Release;
  readonly environment: Environment;
  readonly notes: ReleaseNotes;
}

function decidePrereleaseFlag(context: LatestInput, stored: StoredRelease | undefined): Decision {
  const { project, destination, findings } = context;
  const given = givenPrereleaseFlag(context);
  const wanted = wantedPrereleaseFlag(context);
  const hasNoFlag = destination.features.latest !== 'none' && !destination.features.drafts;
  if (
    hasNoFlag &&
    wanted.value !== isPrereleaseTag(project.tag, project.name) &&
    /^\d/.test(project.version)
  ) {
    const message = `${destination.label} has no prerelease mark, so later releases take ${project.tag} for a ${wanted.value ? 'stable version' : 'prerelease'}, as its tag says.`;
    findings.add(
      warning(message, 'Use a tag that says what it is, such as v2.0.0-rc.1 or v2.0.0.'),
    );
  }
  if (stored?.prerelease === undefined || stored.prerelease === wanted.value) return wanted;
  if (!stored.public)
    return stored.prerelease && given === undefined
      ? { value: true, reason: 'its draft is marked so' }
      : wanted;
  if (promotes(context, stored)) return wanted;
  findings.add(
    stored.prerelease
      ? notice(
          `${project.tag} stays a prerelease at ${destination.label}.`,
          'To make it a stable release, set prerelease to false.',
        )
      : warning(
          `${project.tag} is already published at ${destination.label} as a stable release, and does not go back to a prerelease.`,
          'If you mean that, mark it as a prerelease on its page.',
        ),
  );
  return { value: stored.prerelease, reason: 'it was published so' };
}

export async function decideDetails(
  context: DetailsInput,
  state: DestinationState,
  assets: readonly Asset[],
): Promise<DecidedDetails> {
  const stored = state.release;
  const { project, destination, notes, findings } = context;
  const { draft = destination.details.draft ?? false } = project.config.release;
  if (draft && stored?.public) {
    const message = `${project.tag} is already public at ${destination.label}, so it is no draft, and what this run adds is public at once.`;
    findings.add(warning(message, 'Let the job that publishes run last.'));
  }
  const prerelease = decidePrereleaseFlag(context, stored);
  const latest = await chooseLatest(
    context,
    state,
    prerelease.value,
    assets,
    promotes(context, stored),
  );
  const commit = commitForTag(context, context.release, context.environment);
  const subject = { planned: assets, stored: stored?.assets ?? [], prerelease: prerelease.value };
  return {
    title: givenTitle(context) ?? project.tag,
    subject,
    notes: () => notes.for(subject),
    prerelease: prerelease.value,
    prereleaseReason: prerelease.reason,
    latest: latest?.value ?? false,
    latestReason: latest?.reason,
    latestIsGuess: destination.details.latest === undefined,
    draft,
    commit,
    commitIsGiven: commit !== undefined && commit === destination.details.target,
  };
}

/**
 * Chooses between the configured title and the title that the release already has, following
 * `existing-notes`.
 */
export function titleFor(context: Settings, stored: StoredRelease | undefined): string {
  const given = givenTitle(context);
  const existing = stored?.title?.trim() ? stored.title : undefined;
  const replaces = context.project.config.release.existingNotes === 'replace';
  return (replaces ? (given ?? existing) : (existing ?? given)) ?? context.project.tag;
}

/**
 * Finds the edits that an existing release needs. Adds a notice if the configured title or notes
 * are not used.
 */
export async function findEdits(
  context: DetailsInput,
  stored: StoredRelease,
  details: DecidedDetails,
): Promise<ReleaseEdits> {
  const { project, destination, forge, findings } = context;
  const title = stored.title === undefined ? undefined : titleFor(context, stored);
  const subject = { ...details.subject, stored: stored.assets };
  const notes =
    stored.notes === undefined ? undefined : await context.notes.for(subject, stored.notes);
  const where = `${project.tag} at ${destination.label}`;
  if (await context.notes.areUnused(subject, stored.notes))
    findings.add(
      notice(
        `${where} already has other notes, so ours are not used.`,
        'To use them, set existing-notes to replace or append.',
      ),
    );
  const given = givenTitle(context);
  if (title !== undefined && given !== undefined && title.trim() !== given.trim())
    findings.add(
      notice(
        `${where} already has the title ${quote(title)}, so ours is not used.`,
        'To use it, set existing-notes to replace.',
      ),
    );

  const promoting = promotes(context, stored);
  // A draft that this run publishes needs no edit, since publishing sets its prerelease flag.
  const marks =
    (promoting || (!stored.public && details.draft)) && stored.prerelease === !details.prerelease;
  const overtakes =
    promoting && details.latest && (await forge?.latestRelease())?.tag !== project.tag;
  return {
    ...(title !== undefined && title.trim() !== stored.title?.trim() && { title }),
    ...(notes !== undefined && notes !== stored.notes && { notes }),
    ...(marks && { prerelease: details.prerelease }),
    ...(overtakes && { latest: true }),
  };
}

export const describeEdits = ({ title, notes, prerelease, latest }: ReleaseEdits): string[] =>
  [
    title !== undefined && 'the title',
    notes !== undefined && 'the notes',
    prerelease !== undefined && 'the prerelease mark',
    latest && 'Latest',
  ].filter((it) => typeof it === 'string');

/** Returns the stored assets whose display name has to change, each with its new display name. */
export function displayNameChanges(
  destination: Destination,
  release: StoredRelease,
  changes: readonly AssetChange[],
): [StoredAsset, string][] {
  // At a destination without drafts, the display names of a new release are set when the release is
  // created.
  const isMade = isPublicOrDraft(release, destination);
  if (!isMade || release.immutable) return [];
  const stored = new Map(release.assets.filter((it) => !it.pending).map((it) => [it.name, it]));
  return changes.flatMap(({ asset: { name, file } }) => {
    const [asset, wanted] = [stored.get(name), file?.displayName];
    return asset && wanted !== undefined && asset.displayName !== wanted ? [[asset, wanted]] : [];
  });
}
