import type { Connection, PublishedRelease } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { notice } from '../../io/findings.js';
import { fitNotes } from '../../release/notes.js';
import { previousTag, releaseLine } from '../../release/version.js';
import type { BuildContext } from '../build-context.js';
import { replaceDownloadTable } from './download-table.js';
import {
  composePage,
  type PageParts,
  pageParts,
  type PageSubject,
  templateOf,
} from './page-text.js';
import { commitForTag } from './settings.js';

const [START, END] = ['<!-- waybill:notes -->', '<!-- /waybill:notes -->'];
/** The text with which GitHub usually ends its generated notes. */
const GENERATED = 'Full Changelog';

const CHANGE_LISTS = ['notes', 'commits', 'generated'] as const;

/** Normalises notes for comparison, since forges trim them and change their line endings. */
const plain = (text: string) => text.replaceAll('\r\n', '\n').trim();

/**
 * Whether `text` contains `part` as whole lines. For example, "Not stable" does not contain
 * "stable".
 */
const holds = (text: string, part: string) =>
  plain(part) === '' || `\n${plain(text)}\n`.includes(`\n${plain(part)}\n`);

/**
 * Decides the text of the release's page at one destination, within that destination's limit.
 */
export class ReleaseNotes {
  #generated: string | undefined;

  constructor(
    private readonly build: BuildContext,
    private readonly destination: Destination,
    private readonly connection: Pick<Connection, 'releases' | 'page' | 'forge'>,
    /** All destinations of the run, since an install command may point at any of them. */
    private readonly destinations: readonly Destination[],
  ) {}

  get #policy() {
    return this.build.project.config.release.existingNotes;
  }

  /**
   * Whether empty notes erase the existing notes. A rolling release must not show an earlier
   * build's notes, but if no notes are configured, a person wrote the existing notes and they stay.
   */
  get #clears(): boolean {
    const { notes, commitNotes, release } = this.build.project.config;
    return (
      !!release.rolling &&
      this.#policy === 'replace' &&
      (notes ?? commitNotes ?? release.notesText) !== undefined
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
  async areUnused(subject: PageSubject, existing = ''): Promise<boolean> {
    if (this.#policy !== 'keep' || plain(existing) === '') return false;
    const parts = this.#parts(subject);
    const current = this.#refreshed(existing, parts);
    // Generated notes change when a pull request is retitled, so any generated notes count as ours.
    const pieces = composePage(this.build, { ...parts, generated: '\0' }).split('\0');
    if (existing.includes(GENERATED) && pieces.every((it) => holds(current, it))) return false;
    return !holds(current, this.#compose({ ...parts, generated: await this.generated() }));
  }

  /**
   * Returns the notes that the release should have, given its existing notes. Returns `existing`
   * itself if nothing changes.
   */
  async for(subject: PageSubject, existing = ''): Promise<string> {
    const wanted = await this.#wanted(this.#parts(subject), existing);
    return plain(wanted) === plain(existing) ? existing : wanted;
  }

  async #wanted(own: PageParts, existing: string): Promise<string> {
    const isEmpty = plain(existing) === '';
    if (!isEmpty && this.#policy === 'keep') return this.#refreshed(existing, own);
    const parts = { ...own, generated: await this.generated() };
    if (composePage(this.build, parts) === '') return this.#clears ? '' : existing;
    return this.#policy === 'append' ? this.#appended(existing, parts) : this.#compose(parts);
  }

  #parts(subject: PageSubject): PageParts {
    return pageParts(this.build, [this.destination, ...this.destinations], subject);
  }

  /**
   * Waybill owns the table of downloads, so it updates the table even in notes that it otherwise
   * keeps.
   */
  #refreshed(existing: string, { downloads }: PageParts): string {
    return downloads === '' ? existing : this.#fit(replaceDownloadTable(existing, downloads));
  }

  /**
   * Builds the page's text within the destination's limit. `taken` is the room that other text on
   * the page needs.
   */
  #compose(parts: PageParts, taken = 0): string {
    const whole = composePage(this.build, parts);
    if (!templateOf(this.build) || this.#fit(whole, taken) === whole)
      return this.#fit(whole, taken);
    // The longest list of changes is cut, so that what a template has below it stays.
    const [longest = 'notes'] = CHANGE_LISTS.toSorted((a, b) => parts[b].length - parts[a].length);
    const rest = Buffer.byteLength(composePage(this.build, { ...parts, [longest]: '.' }));
    const cut = { ...parts, [longest]: this.#fit(parts[longest], taken + rest) };
    return this.#fit(composePage(this.build, cut), taken);
  }

  #appended(existing: string, parts: PageParts): string {
    const start = existing.indexOf(START);
    const end = start < 0 ? -1 : existing.indexOf(END, start);
    // An earlier run without `existing-notes: append` may have written the same notes, without the
    // markers.
    const current = this.#refreshed(existing, parts);
    if (end < 0 && holds(current, composePage(this.build, parts))) return current;
    const before =
      end < 0
        ? existing.trim() && `${existing.replace(START, '').trimEnd()}\n\n`
        : existing.slice(0, start);
    const [head, tail] = [
      `${before}${START}\n\n`,
      `\n\n${END}${end < 0 ? '' : existing.slice(end + END.length)}`,
    ];
    return head + this.#compose(parts, Buffer.byteLength(head + tail)).replaceAll(END, '') + tail;
  }

  #fit(text: string, taken = 0): string {
    const limit = this.connection.page?.notesLimit;
    if (!limit) return text;
    const fitted = fitNotes(text, { ...limit, most: limit.most - taken }, limit.holder);
    if (fitted.problem) this.build.findings.add(fitted.problem);
    return fitted.text;
  }

  /** Returns the forge's generated notes, or nothing if they are not wanted. */
  async generated(): Promise<string> {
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
    const given = project.previousAsGiven;
    const before = (releases: readonly PublishedRelease[]) =>
      previousTag(
        releases.filter(({ withdrawn }) => !withdrawn).map(({ tag }) => tag),
        project,
      );
    const history = await this.connection.releases.listPublished({
      stopWhen: (newest) => before(newest) !== undefined,
    });
    const published = given === undefined ? before(history) : undefined;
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
    const isTag = given !== undefined && given !== project.previous;
    return isTag ? given : project.tag.slice(0, -project.version.length) + project.previous;
  }
}
