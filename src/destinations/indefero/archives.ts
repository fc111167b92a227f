import { randomUUID } from 'node:crypto';
import type { Content } from '../../io/content.js';
import { userError } from '../../io/findings.js';
import { multipartForm } from '../../io/http/multipart.js';
import { ConcurrentWriteError, RetryableError } from '../../io/http/retryable.js';
import { count, formatSize, listOf, quote } from '../../io/wording.js';
import type { Workspace } from '../../io/workspace.js';
import type { ReleaseFile } from '../../release/files.js';
import { labelsOf, splitLabel } from '../../services/indefero.js';
import type { Access } from '../contract.js';
import { listDownloads, rowNamed } from './downloads.js';
import { ARCHIVE_FORM, type Form, type Session } from './session.js';

function archiveForm(token: string, archive: Content): Form {
  // The server saves the archive under this name before unpacking it, so each upload needs a unique
  // name.
  const file = { field: 'archive', name: `${randomUUID()}.zip`, bytes: archive };
  return multipartForm({ csrfmiddlewaretoken: token }, file);
}

/**
 * Guesses whether the server rejected an archive for its size. The reason may be in any language,
 * so any reason that contains a number and names no file or label counts.
 */
function isAboutSize(reason: string, files: readonly ReleaseFile[]): boolean {
  const names = files.flatMap((it) => [it.name, ...labelsOf(it).map((l) => splitLabel(l).name)]);
  return /too large|too? big|\d/.test(reason) && !names.some((name) => reason.includes(name));
}

/**
 * Uploads files as InDefero upload archives. An archive that is too large for the server is split
 * into smaller archives.
 */
export class Archives {
  /**
   * The smallest archive that the server has refused as too large. The server does not state its
   * limit.
   */
  #refused: { readonly size: number; readonly answer: string } | undefined;

  constructor(
    readonly session: Session,
    readonly workspace: Workspace,
    readonly access: Access,
  ) {}

  pack(files: readonly ReleaseFile[]): Promise<Content> {
    return this.access.pack('indefero', files);
  }

  async send(files: readonly ReleaseFile[]): Promise<void> {
    const archive = await this.pack(files);
    // InDefero publishes an archive as soon as it arrives, so this is the last chance to notice a
    // file that changed on disk.
    await this.workspace.assertUnchanged();
    const hopeless = this.#refused !== undefined && archive.size >= this.#refused.size;
    if (!hopeless && (await this.#post(archive, files))) return;
    const { label } = this.session;
    const size = formatSize(archive.size);
    const [only] = files;
    if (only && files.length === 1) {
      throw userError(
        `${only.name} makes an archive of ${size}, which is too large for ${label}: ${this.#refused?.answer ?? ''}`,
        "Raise PHP's upload_max_filesize and post_max_size, InDefero's max_upload_archive_size, and any limit of the web server.",
        only.entry.at('path'),
      );
    }
    this.access.network.say(
      `${label} does not take ${size} at once; sending ${count(files.length, 'file')} in smaller archives.`,
    );
    // The largest files are sent first. If the largest does not fit even alone, nothing has been
    // published yet.
    const bySize = files.toSorted((a, b) => b.content.size - a.content.size);
    const half = Math.floor(files.length / 2);
    await this.send(bySize.slice(0, half));
    await this.send(bySize.slice(half));
  }

  /** Uploads one archive. Returns false if the server refuses it as too large. */
  async #post(archive: Content, files: readonly ReleaseFile[]): Promise<boolean> {
    const { session } = this;
    const reply = await session.post(ARCHIVE_FORM, (token) => archiveForm(token, archive));
    if (!reply) return true;
    const reason = session.rejection(reply);
    // PHP discards a body above post_max_size together with its CSRF token, so an oversized archive
    // can also get a 403.
    if (reason ? isAboutSize(reason, files) : reply.status === 403 || reply.status === 413) {
      const answer = reason ? quote(reason) : `it answered ${reply.status}.`;
      this.#refused = { size: archive.size, answer };
      return false;
    }
    if (reason === undefined) throw session.failure(reply);
    if (reason.includes('did not complete'))
      throw new RetryableError('InDefero got part of the archive');
    const rows = await listDownloads(session);
    const taken = files.filter((it) => it.replaces !== it.name && rowNamed(rows, it.name));
    if (taken.length > 0) {
      throw new ConcurrentWriteError(
        `Another job has uploaded ${listOf(taken.map((it) => it.name))}`,
        0,
      );
    }
    throw userError(
      `${session.label} rejected the archive: ${quote(reason)}`,
      "Correct that in the config or on the server, then run again. The server's idf_extra_upload_ext allows more extensions.",
      files.find(({ name }) => reason.includes(name))?.entry.at('path'),
    );
  }
}
