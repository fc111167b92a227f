import * as v from 'valibot';
import type { Reply } from '../../io/http/reply.js';
import {
  type Clock,
  ConcurrentWriteError,
  Rejection,
  RetryableError,
  WaitForOtherJob,
} from '../../io/http/retryable.js';
import { formatDuration } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import { tuleapNameKey } from '../../services/tuleap.js';
import { summaryOf, type TuleapApi } from './api.js';
import type { Releases } from './releases.js';
import { append, cancel, inspect, type Pending } from './tus.js';

/** An upload that receives no bytes for this long is considered abandoned. */
const STILL_MS = 5000;
/**
 * How long to wait for a locked upload. Tuleap keeps the lock until it notices a dead connection,
 * which can take a minute behind a proxy.
 */
const LONGEST_LOCK_MS = 120_000;
/**
 * How many of the server's most recent uploads are searched for the unfinished upload that blocks a
 * file name.
 */
const UPLOADS_SEARCHED = 200;
/**
 * The file name of a dummy upload, which is created only to learn the newest upload number and is
 * then cancelled.
 */
const MARKER_NAME = 'waybill-marker';

const isTooLarge = (reply: Reply) => reply.status === 400 && /maximum .*size/i.test(reply.text);
const SIZE_REMEDY = "Ask the server's administrator to raise sys_max_size_upload.";

const unreachableRemedy = (name: string) =>
  `Stop any other job that sends ${name}, and check that the server's proxy passes requests below /uploads/ on to Tuleap.`;

/**
 * Uploads files over the resumable tus protocol, and remembers which unfinished uploads contain
 * this run's bytes.
 */
export class Uploads {
  /** The URLs of the uploads that this run has started from the first byte. */
  readonly #begun = new Set<string>();
  /**
   * The highest offset reached for each file name. An upload that starts over makes no progress
   * until it passes that offset.
   */
  readonly #furthest = new Map<string, number>();
  readonly #lockedSince = new Map<string, number>();
  readonly #searched = new Set<string>();

  constructor(
    readonly api: TuleapApi,
    readonly releases: Releases,
    readonly clock: Clock,
  ) {}

  /**
   * Tests the permission and the size limit without storing anything. Tuleap checks both before it
   * refuses the invalid name `?`.
   */
  async rehearse(releaseId: number, size: number): Promise<void> {
    const reply = await this.#post(releaseId, '?', size);
    if (isTooLarge(reply)) throw this.api.userError(reply, SIZE_REMEDY);
    if (reply.status === 401 || reply.status === 403) throw this.api.userError(reply);
  }

  async send(releaseId: number, asset: Asset, onResumePoint: () => void): Promise<void> {
    let pending = await this.#open(releaseId, asset);
    // Tuleap resumes any unfinished upload with the same name and size, even if its bytes come from
    // an earlier build.
    if (pending && this.#isForeign(pending)) {
      await this.#discard(pending, asset.name);
      pending = await this.#open(releaseId, asset);
    }
    if (!pending) return;
    if (this.#isForeign(pending))
      throw new ConcurrentWriteError(`Another job is uploading ${asset.name}`);
    if (pending.offset > (this.#furthest.get(asset.name) ?? 0)) {
      this.#furthest.set(asset.name, pending.offset);
      onResumePoint();
    }
    await this.#fill(pending, asset);
  }

  #isForeign({ url, offset }: Pending): boolean {
    return offset > 0 && !this.#begun.has(url);
  }

  async #fill(pending: Pending, { name, content }: Asset): Promise<void> {
    const { url, offset } = pending;
    const resumed = this.#begun.has(url);
    // The upload is recorded before the request, since bytes may arrive even if the response is
    // lost.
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
    if (Number(reply.headers['upload-offset']) !== content.size) {
      throw new RetryableError(`Tuleap has taken only part of ${name}`);
    }
  }

  /**
   * Creates or resumes the upload of an asset. Returns undefined for an empty file, which is
   * complete as soon as it is created.
   */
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
      // Only a translated message tells a taken name from other causes of a 400, so the release's
      // files are checked instead.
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

  /**
   * Frees a file name that is blocked by an unfinished upload of another size. Throws if the upload
   * is another user's.
   */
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
   * Finds this user's unfinished upload that blocks a file name. Tuleap has no listing of uploads,
   * and reveals an upload's URL only to a request with the same name and size. But uploads are
   * numbered in order and tell their size to their owner, so the sizes of recent uploads are tried
   * in turn.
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

  /**
   * Cancels an upload after checking that it has stalled. Without that check, two jobs could cancel
   * each other's uploads forever.
   */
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
    const href = this.api.take(
      v.object({ upload_href: v.nullable(v.string()) }),
      reply,
    ).upload_href;
    return href ? this.api.resolve(href) : undefined;
  }
}
