import { listFeeds } from '../../config/destinations.js';
import { listInstallCommands } from '../../config/install-commands.js';
import type { Destination } from '../../destinations/contract.js';
import { fencedCode } from '../../documents/markdown-text.js';
import { fillTemplate, type NotesPart, usesPart } from '../../release/notes-template.js';
import type { BuildContext } from '../build-context.js';
import { attachedName } from '../read/attached-feeds.js';
import { downloadTable, type ReleaseAssets } from './download-table.js';

type Build = Pick<BuildContext, 'project' | 'release'>;
export type PageParts = Readonly<Record<NotesPart | 'generated', string>>;

/** What a release's page describes, besides the notes. */
export interface PageSubject extends ReleaseAssets {
  readonly prerelease: boolean;
}

/**
 * Returns the notes template. Notes that `from-release` has taken from a release's page are already
 * complete, and get no template.
 */
export const templateOf = ({ project, release }: Build) =>
  release.hasPublishedNotes && release.notes !== '' ? undefined : project.config.notesTemplate;

/** Builds the parts of the page at the first of `destinations`, all but the generated notes. */
export function pageParts(
  { project, release }: Build,
  destinations: readonly [Destination, ...Destination[]],
  { planned, stored, prerelease }: PageSubject,
): PageParts {
  const { config, name } = project;
  const commands = listInstallCommands(config, destinations, prerelease, planned);
  // A run for an older version plans no attached feed, though its release has one.
  const feeds = listFeeds(config).map(({ path }) => attachedName(destinations[0], path));
  const files = stored.filter((it) => !feeds.includes(it.name));
  // A rolling release removes every asset that this run has not made.
  const assets = { planned, stored: config.release.rolling ? [] : files };
  return {
    notes: release.notes,
    commits: release.commitNotes?.text ?? '',
    generated: '',
    install: commands
      .map(({ title, shell, command }) => `${title}:\n\n${fencedCode(shell, command)}`)
      .join('\n\n'),
    downloads: usesPart(config.notesTemplate, 'downloads')
      ? downloadTable(assets, destinations[0], name)
      : '',
  };
}

const paragraphs = (...texts: string[]) => texts.filter(Boolean).join('\n\n');

/** Joins the parts. The generated notes follow a template's `{notes}`, or else end the page. */
export function composePage(build: Build, parts: PageParts): string {
  const template = templateOf(build);
  return template && usesPart(template, 'notes')
    ? fillTemplate(template, { ...parts, notes: paragraphs(parts.notes, parts.generated) })
    : paragraphs(
        template ? fillTemplate(template, parts) : paragraphs(parts.notes, parts.commits),
        parts.generated,
      );
}
