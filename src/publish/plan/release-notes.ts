import type { Connection, PublishedRelease } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { notice } from '../../io/findings.js';
import { fitNotes } from '../../release/notes.js';
import { previousTag, releaseLine } from '../../release/version.js';
import type { BuildContext } from '../build-context.js';
import { commitForTag } from './settings.js';

const [START, END] = ['<!-- waybill:notes -->', '<!-- /waybill:notes -->'];
/** The text with which GitHub usually ends its generated notes. */
const GENERATED = 'Full Changelog';

/** Normalises notes for comparison, since forges trim them and change their line endings. */
const plain = (text: string) => text.replaceAll('\r\n', '\n').trim();

/**
 * Whether `text` contains `part` as whole lines. For example, "Not stable" does not contain
 * "stable".
 */
const holds = (text: string, part: string) =>
  plain(part) === '' || `\n${plain(text)}\n`.includes(`\n${plain(part)}\n`);

/**
 * Builds the release notes for one destination: the user's notes followed by the forge's generated
 * notes, cut to the destination's limit.
 */
export class ReleaseNotes {
  #generated: string | undefined;

  constructor(
    private readonly build: BuildContext,
    private readonly destination: Destination,
    private readonly connection: Pick<Connection, 'releases' | 'page' | 'forge'>,
    /** The previous version or tag, if the user has named one. */
    private readonly previous: string | undefined,
  ) {}

  get #policy() {
    return this.build.project.config.release.existingNotes;
  }

  /**
   * Whether empty notes erase the existing notes. A rolling release must not show an earlier
   * build's notes, but if no notes are configured, a person wrote the existing notes and they stay.
   */
  get #clears(): boolean {
    const { notes, release } = this.build.project.config;
    return (
      !!release.rolling && this.#policy === 'replace' && (notes ?? release.notesText) !== undefined
    );
  }

  get generates(): boolean {
    const wanted =
      this.build.project.config.release.generateNotes ?? this.destination.details.generateNotes;
    return wanted === true && this.connection.forge?.generateNotes !== undefined;
  }

  /**
   * Whether the configured notes go unused because the release already has other notes, which are
   * kept.
   */
  async areUnused(existing = ''): Promise<boolean> {
    return this.#policy === 'keep' && plain(existing) !== '' && !(await this.#areIn(existing));
  }

  /**
   * Returns the notes that the release should have, given its existing notes. Returns `existing`
   * itself if nothing changes.
   */
  async for(existing = ''): Promise<string> {
    const isEmpty = plain(existing) === '';
    if (!isEmpty && this.#policy === 'keep') return existing;
    const ours = await this.#compose();
    if (ours === '') return this.#clears && !isEmpty ? '' : existing;
    const wanted = this.#policy === 'append' ? this.#appended(existing, ours) : this.#fit(ours);
    return plain(wanted) === plain(existing) ? existing : wanted;
  }

  async #compose(): Promise<string> {
    return [this.build.release.notes, await this.#generate()].filter(Boolean).join('\n\n');
  }

  async #areIn(existing: string): Promise<boolean> {
    // Generated notes change when a pull request is retitled, so any generated notes count as ours.
    if (existing.includes(GENERATED) && holds(existing, this.build.release.notes)) return true;
    return holds(existing, this.#fit(await this.#compose()));
  }

  #appended(existing: string, ours: string): string {
    const start = existing.indexOf(START);
    const end = start < 0 ? -1 : existing.indexOf(END, start);
    // An earlier run without `existing-notes: append` may have written the same notes, without the
    // markers.
    if (end < 0 && holds(existing, ours)) return existing;
    const before =
      end < 0
        ? existing.trim() && `${existing.replace(START, '').trimEnd()}\n\n`
        : existing.slice(0, start);
    const [head, tail] = [
      `${before}${START}\n\n`,
      `\n\n${END}${end < 0 ? '' : existing.slice(end + END.length)}`,
    ];
    return head + this.#fit(ours.replaceAll(END, ''), Buffer.byteLength(head + tail)) + tail;
  }

  #fit(text: string, taken = 0): string {
    const limit = this.connection.page?.notesLimit;
    if (!limit) return text;
    const fitted = fitNotes(text, { ...limit, most: limit.most - taken }, limit.holder);
    if (fitted.problem) this.build.findings.add(fitted.problem);
    return fitted.text;
  }

  async #generate(): Promise<string> {
    const { build, destination } = this;
    const { project, release, environment } = build;
    const generateNotes = this.connection.forge?.generateNotes;
    if (!this.generates || !generateNotes) return '';
    const commit = commitForTag({ project, destination }, release, environment);
    const generate = async () => generateNotes(await this.#previousTag(), commit);
    // Generating notes needs write permission, which a dry run may lack, so a dry run ignores a
    // failure.
    this.#generated ??= await (build.publishes
      ? generate()
      : build.findings.fork().attempt(generate));
    return this.#generated ?? '';
  }

  /**
   * Finds the tag at which the generated notes start. By default GitHub starts at the last release,
   * which may belong to another product in the repository.
   */
  async #previousTag(): Promise<string | undefined> {
    const { project } = this.build;
    const before = (releases: readonly PublishedRelease[]) =>
      previousTag(
        releases.map(({ tag }) => tag),
        project,
      );
    const history = await this.connection.releases.listPublished({
      stopWhen: (newest) => before(newest) !== undefined,
    });
    const published = this.previous === undefined ? before(history) : undefined;
    if (published !== undefined) return published;
    if (project.previous === undefined) {
      const hasOthers =
        releaseLine(history, project).length <
        history.filter(({ tag }) => tag !== project.tag).length;
      const message = `${project.tag} has no previous version, so GitHub chooses where its generated notes start.`;
      if (hasOthers) this.build.findings.add(notice(message, 'To choose yourself, set previous.'));
      return undefined;
    }
    const known = releaseLine(history, project).find(({ version }) => version === project.previous);
    if (known) return known.tag;
    const isTag = this.previous !== undefined && this.previous !== project.previous;
    return isTag ? this.previous : project.tag.slice(0, -project.version.length) + project.previous;
  }
}
