import type {
  Destination,
  DestinationClient,
  PublishedRelease,
} from '../../destinations/contract.js';
import { notice } from '../../io/findings.js';
import { fitNotes } from '../../release/notes.js';
import { previousTag, releaseLine } from '../../release/version.js';
import type { BuildContext } from '../build-context.js';
import { commitForTag } from './tag.js';

const [START, END] = ['<!-- waybill:notes -->', '<!-- /waybill:notes -->'];
/** How GitHub's generated notes end. */
const GENERATED = 'Full Changelog';

/** Forges save notes with other line ends, and trim them. */
const plain = (text: string) => text.replaceAll('\r\n', '\n').trim();

/** As whole lines: "Not stable" does not hold "stable". */
const holds = (text: string, part: string) =>
  plain(part) === '' || `\n${plain(text)}\n`.includes(`\n${plain(part)}\n`);

/** The notes for one destination: the user's, then the forge's generated ones, within its limit. */
export class ReleaseNotes {
  #generated: string | undefined;

  constructor(
    private readonly build: BuildContext,
    private readonly destination: Destination,
    private readonly client: DestinationClient,
    /** The version that the user has named as the previous one. */
    private readonly previous: string | undefined,
  ) {}

  get #policy() {
    return this.build.project.config.release.existingNotes;
  }

  /** A rolling release must not show an earlier build's notes. Those that a person wrote for it stay. */
  get #clears(): boolean {
    const { notes, release } = this.build.project.config;
    return (
      !!release.rolling && this.#policy === 'replace' && (notes ?? release.notesText) !== undefined
    );
  }

  get generates(): boolean {
    const wanted =
      this.build.project.config.release.generateNotes ?? this.destination.details.generateNotes;
    return wanted === true && this.client.generateNotes !== undefined;
  }

  /** Whether a release with these notes keeps them, and so lacks ours. */
  areUnused(existing: string | undefined): boolean {
    return this.#policy === 'keep' && plain(existing ?? '') !== '' && !this.#areIn(existing ?? '');
  }

  /** What the notes of a release are to be. `existing` itself if they stay as they are. */
  async for(existing = ''): Promise<string> {
    const isEmpty = plain(existing) === '';
    if (!isEmpty && this.#policy === 'keep') return existing;
    const ours = [this.build.release.notes, await this.#generate()].filter(Boolean).join('\n\n');
    if (ours === '') return this.#clears && !isEmpty ? '' : existing;
    const wanted = this.#policy === 'append' ? this.#appended(existing, ours) : this.#fit(ours);
    return plain(wanted) === plain(existing) ? existing : wanted;
  }

  #areIn(existing: string): boolean {
    return (
      holds(existing, this.#fit(this.build.release.notes)) &&
      (!this.generates || existing.includes(GENERATED))
    );
  }

  #appended(existing: string, ours: string): string {
    const start = existing.indexOf(START);
    const end = start < 0 ? -1 : existing.indexOf(END, start);
    // A run without `append` may have written them.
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
    const limit = this.client.notesLimit;
    if (!limit) return text;
    const fitted = fitNotes(text, { ...limit, most: limit.most - taken }, limit.holder);
    if (fitted.problem) this.build.findings.add(fitted.problem);
    return fitted.text;
  }

  async #generate(): Promise<string> {
    const { client, build, destination } = this;
    if (!this.generates) return '';
    const generate = async () =>
      client.generateNotes?.(await this.#previousTag(), commitForTag(build, destination));
    // That route needs the right to write, which a dry run may lack.
    this.#generated ??= await (build.publishes
      ? generate()
      : build.findings.fork().attempt(generate));
    return this.#generated ?? '';
  }

  /** Left to itself, GitHub starts at the last release of any product. */
  async #previousTag(): Promise<string | undefined> {
    const { project } = this.build;
    const before = (releases: readonly PublishedRelease[]) =>
      previousTag(
        releases.map(({ tag }) => tag),
        project,
      );
    const history = await this.client.history(false, (newest) => before(newest) !== undefined);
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
