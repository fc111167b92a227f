import type { Reply } from '../../io/http/reply.js';
import {
  WaitForOtherJob,
  type Clock,
  ConcurrentWriteError,
  Rejection,
  RetryableError,
} from '../../io/http/retryable.js';
import { formatDuration } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import { tuleapNameKey } from '../../services/tuleap.js';
import { summaryOf, type TuleapApi } from './api.js';
import type { Releases } from './releases.js';
import { append, cancel, inspect, type Pending } from './tus.js';

/** An upload that gains no byte for this long has no job behind it. */
const STILL_MS = 5000;
/** The server keeps its lock until it notices that a connection is dead; proxies take a minute. */
const LONGEST_LOCK_MS = 120_000;
/** How many of the server's latest uploads are searched for one of ours that holds a name. */
const UPLOADS_SEARCHED = 200;
/** Announced to learn the latest upload's number, and cancelled without a byte. */
const MARKER_NAME = 'waybill-marker';

const isTooLarge = (reply: Reply) => reply.status === 400 && /maximum .*size/i.test(reply.text);
const SIZE_REMEDY = "Ask the server's administrator to raise sys_max_size_upload.";

const unreachableRemedy = (name: string) =>
  `Stop any other job that sends ${name}, and check that the server's proxy passes requests below /uploads/ on to Tuleap.`;

/** Sends files over tus, and remembers which unfinished uploads hold this run's bytes. */
export class Uploads {
  /** The addresses of the uploads whose first bytes this run has sent. */
  readonly #begun = new Set<string>();
  /** By name, so that an upload which starts over does not count as getting further. */
  readonly #furthest = new Map<string, number>();
  readonly #lockedSince = new Map<string, number>();
  readonly #searched = new Set<string>();
  advances = 0;

  constructor(
    readonly api: TuleapApi,
    readonly releases: Releases,
    readonly clock: Clock,
  ) {}

  /** Has no effect: the server checks permission and size first, and then refuses the name. */
  async rehearse(releaseId: number, size: number): Promise<void> {
    const reply = await this.#post(releaseId, '?', size);
    if (isTooLarge(reply)) throw this.api.userError(reply, SIZE_REMEDY);
    if (reply.status === 401 || reply.status === 403) throw this.api.userError(reply);
  }

  async send(releaseId: number, asset: Asset): Promise<void> {
    let pending = await this.#open(releaseId, asset);
    // An announcement of the same name and size gets the bytes of any earlier build with it.
    if (pending && this.#isForeign(pending)) {
      await this.#discard(pending, asset.name);
      pending = await this.#open(releaseId, asset);
    }
    if (!pending) return;
    if (this.#isForeign(pending))
      throw new ConcurrentWriteError(`Another job is uploading ${asset.name}`);
    if (pending.offset > (this.#furthest.get(asset.name) ?? 0)) {
      this.#furthest.set(asset.name, pending.offset);
      this.advances++;
    }
    await this.#fill(pending, asset);
  }

  #isForeign({ url, offset }: Pending): boolean {
    return offset > 0 && !this.#begun.has(url);
  }

  async #fill(pending: Pending, { name, content }: Asset): Promise<void> {
    const { url, offset } = pending;
    const resumed = this.#begun.has(url);
    // Before the request, since bytes may arrive although no reply does.
    this.#begun.add(url);
    const reply = await append(this.api, pending, content);
    if (!reply.ok && !resumed) this.#begun.delete(url);
    if (reply.status === 423) {
      const state = `${url} ${offset}`;
      const since = this.#lockedSince.get(state) ?? this.clock.now();
      this.#lockedSince.set(state, since);
      if (this.clock.now() - since < LONGEST_LOCK_MS) {
        throw new WaitForOtherJob(`Another request is still writing ${name} on Tuleap`, STILL_MS);
      }
      const remedy = `The upload of ${name} has been locked for ${formatDuration(LONGEST_LOCK_MS)}. Stop any other job that sends it, then run again.`;
      throw this.api.userError(reply, remedy);
    }
    if (reply.status === 404) throw new Rejection(reply.summary, unreachableRemedy(name));
    if (reply.status === 409) throw new ConcurrentWriteError(reply.summary);
    if (!reply.ok) throw this.api.userError(reply);
    if (Number(reply.headers['upload-offset']) < content.size) {
      throw new RetryableError(`Tuleap has taken only part of ${name}`);
    }
  }

  /** Undefined for an empty file, which exists as soon as it is announced. */
  async #open(releaseId: number, { name, content }: Asset): Promise<Pending | undefined> {
    let reply = await this.#post(releaseId, name, content.size);
    if (reply.status === 409) {
      await this.#freeName(releaseId, name, reply);
      reply = await this.#post(releaseId, name, content.size);
    }
    if (reply.status === 404) {
      const remedy = "Check that the key's user may see this release and add files to it.";
      throw new Rejection(summaryOf(reply), remedy);
    }
    if (reply.status === 409) throw new ConcurrentWriteError(summaryOf(reply));
    if (isTooLarge(reply)) throw this.api.userError(reply, `That is ${name}. ${SIZE_REMEDY}`);
    if (reply.status === 400) {
      // A taken name differs from the other causes only by a translated text.
      const { files } = await this.releases.read(String(releaseId));
      if (files.some((it) => tuleapNameKey(it.name) === tuleapNameKey(name))) {
        throw new ConcurrentWriteError(`${name} has just arrived on Tuleap`, 0);
      }
      const remedy = `Give ${name} another name, or have the server's administrator free this one.`;
      throw this.api.userError(reply, remedy);
    }
    const url = this.#addressIn(reply);
    if (url === undefined) return undefined;
    const pending = await inspect(this.api, url);
    if (!pending)
      throw new Rejection(
        `Tuleap does not know the upload of ${name} that it has just begun`,
        unreachableRemedy(name),
      );
    return pending;
  }

  /** An unfinished upload of another size, or another user's, holds the name. */
  async #freeName(releaseId: number, name: string, conflict: Reply): Promise<void> {
    const holder = await this.#findHolder(releaseId, name);
    if (holder) return this.#discard(holder, name);
    if (!this.#searched.has(name)) {
      this.#searched.add(name);
      throw new ConcurrentWriteError(`Someone else is uploading ${name} to Tuleap`, STILL_MS);
    }
    throw this.api.userError(
      conflict,
      `An unfinished upload that this key cannot cancel holds the name ${name}. Run again when it has ended, or 12 hours after it began, when it expires; or give the file another name.`,
    );
  }

  /**
   * No route lists unfinished uploads, and the server names one only to those who know its size.
   * But they are numbered in order, and each tells its size to the user who began it.
   */
  async #findHolder(releaseId: number, name: string): Promise<Pending | undefined> {
    const announced = await this.#post(releaseId, MARKER_NAME, 1);
    const marker = announced.ok ? this.#addressIn(announced) : undefined;
    if (marker === undefined) return undefined;
    await cancel(this.api, marker);
    const [, base, digits] = /^(.*\/)(\d+)$/.exec(marker) ?? [];
    const latest = Number(digits);
    for (let number = latest - 1; number >= Math.max(1, latest - UPLOADS_SEARCHED); number--) {
      const own = await inspect(this.api, `${base ?? ''}${number}`);
      if (!own || !(own.length > 0)) continue;
      const reply = await this.#post(releaseId, name, own.length);
      const url = reply.ok ? this.#addressIn(reply) : undefined;
      if (url !== undefined) return inspect(this.api, url);
    }
    return undefined;
  }

  /** Two jobs that cancelled each other's uploads on sight would never end. */
  async #discard({ url, offset }: Pending, name: string): Promise<void> {
    await this.clock.sleep(STILL_MS);
    const later = await inspect(this.api, url);
    if (!later) throw new ConcurrentWriteError(`Another job has ended the upload of ${name}`, 0);
    if (later.offset !== offset)
      throw new WaitForOtherJob(`Another job is uploading ${name}`, STILL_MS);
    await cancel(this.api, url);
  }

  #post(releaseId: number, name: string, size: number): Promise<Reply> {
    return this.api.send('POST', 'frs_files', { release_id: releaseId, name, file_size: size });
  }

  #addressIn(reply: Reply): string | undefined {
    const href = this.api.take<{ upload_href: string | null }>(reply).upload_href;
    return href ? this.api.resolve(href) : undefined;
  }
}
