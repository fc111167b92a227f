import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { UserError } from '../../io/findings.js';
import { Rejection } from '../../io/http/retryable.js';
import type { Asset, Identity } from '../../release/release.js';
import type { StoredAsset } from '../connection.js';
import { unlistedUpload } from '../shared/rejections.js';
import type { GitlabApi } from './api.js';
import { SIZE_REMEDY, storedName } from './limits.js';

const PackageJson = v.object({
  id: v.number(),
  name: v.string(),
  version: v.string(),
});
type PackageJson = v.InferOutput<typeof PackageJson>;

const FileJson = v.object({
  id: v.number(),
  package_id: v.number(),
  file_name: v.string(),
  size: v.number(),
  file_sha256: v.nullish(v.string()),
});
type FileJson = v.InferOutput<typeof FileJson>;

/**
 * Turns a tag into a valid package version. If characters have to be replaced, a hash of the tag is
 * appended, so that `cli/v1` and `cli-v1` get different packages.
 */
function packageVersion(tag: string): string {
  const plain = tag.replace(/[^\w.+-]+/g, '-');
  if (plain === tag) return tag;
  return `${plain}-${createHash('sha256').update(tag).digest('hex').slice(0, 8)}`;
}

/** The package in GitLab's generic package registry that holds one release's files. */
export class Package {
  /**
   * Becomes false when the server refuses an upload because the group forbids two files with the
   * same name.
   */
  takesDuplicates = true;
  readonly #name: string;
  readonly #version: string;
  #exists = false;
  #firstUpload: Promise<StoredAsset> | undefined;

  constructor(
    readonly api: GitlabApi,
    { name, tag }: Pick<Identity, 'name' | 'tag'>,
  ) {
    this.#name = storedName(name);
    this.#version = packageVersion(tag);
  }

  url(name: string): string {
    return this.api.url(this.#route(name));
  }

  /**
   * Whether the URL `link` points to the file `name` in this package. The URL may give the
   * project's path or its number.
   */
  serves(link: string, name: string): boolean {
    const { apiUrl, serverUrl, repository } = this.api.address;
    const [, root, project = '', route] =
      /^(.*)\/projects\/([^/]+)(\/.*)$/.exec(unescaped(link)) ?? [];
    const byNumber = [project, repository].filter((it) => /^\d+$/.test(it)).length === 1;
    return (
      (root === apiUrl || root === `${serverUrl}/api/v4`) &&
      (byNumber || project.toLowerCase() === encodeURIComponent(repository).toLowerCase()) &&
      route === unescaped(this.#route(name))
    );
  }

  /**
   * Lists the package's files newest first, because GitLab serves the newest of several files with
   * the same name.
   */
  async files(): Promise<StoredAsset[]> {
    const files: FileJson[] = [];
    const packages = await this.#packages();
    for (const { id } of packages) {
      files.push(...(await this.api.list(FileJson, `/packages/${id}/package_files`)));
    }
    this.#exists = packages.length > 0;
    return files.sort((a, b) => b.id - a.id).map((it) => this.#toStoredAsset(it));
  }

  /**
   * Uploads a file. Parallel uploads into a package that does not exist yet can fail, so the first
   * upload runs alone.
   */
  async upload(asset: Asset): Promise<StoredAsset> {
    if (!this.#exists && !this.#firstUpload) {
      this.#firstUpload = this.#put(asset).finally(() => (this.#firstUpload = undefined));
      return this.#firstUpload;
    }
    await this.#firstUpload;
    return this.#put(asset);
  }

  async #put({ name, content }: Asset): Promise<StoredAsset> {
    const reply = await this.api.send('PUT', `${this.#route(name)}?select=package_file`, {
      body: content,
      headers: { 'content-type': 'application/octet-stream' },
    });
    if (reply.status === 400 && /duplicate/i.test(reply.reason)) {
      this.takesDuplicates = false;
      const remedy = `Delete ${name} from the package ${this.#name} ${this.#version}, or allow duplicates of generic packages in the group's settings.`;
      throw new Rejection(reply.summary, remedy, { waitMs: 0 });
    }
    if (reply.status === 413 || (!reply.ok && /too large/i.test(reply.reason))) {
      throw reply.userError(SIZE_REMEDY);
    }
    const json = this.api.take(v.union([FileJson, v.object({ message: v.string() })]), reply);
    this.#exists = true;
    if ('package_id' in json) return this.#toStoredAsset(json);
    // Older GitLab versions do not describe the stored file in their response, so the file is
    // looked up.
    const listed = (await this.files()).find((it) => it.name === name);
    if (!listed) throw unlistedUpload('GitLab', name);
    return listed;
  }

  async #packages(): Promise<PackageJson[]> {
    const query = new URLSearchParams({
      package_type: 'generic',
      package_name: this.#name,
      package_version: this.#version,
    });
    try {
      const found = await this.api.list(PackageJson, `/packages?${query.toString()}`);
      // GitLab treats package_name as a search term, so the results can include other packages.
      return found.filter((it) => it.name === this.#name && it.version === this.#version);
    } catch (thrown) {
      if (!(thrown instanceof UserError) || !thrown.message.includes(' answered 403')) throw thrown;
      const first = "Check that the package registry is turned on in the project's settings.";
      throw new UserError(
        thrown.findings.map((it) => ({ ...it, remedy: `${first} ${it.remedy}` })),
      );
    }
  }

  #route(name: string): string {
    const segments = [this.#name, this.#version, name].map(encodeURIComponent);
    return `/packages/generic/${segments.join('/')}`;
  }

  #toStoredAsset(json: FileJson): StoredAsset {
    return {
      // The id is the API route that deletes the file.
      id: `/packages/${json.package_id}/package_files/${json.id}`,
      name: json.file_name,
      size: json.size,
      digests: json.file_sha256 ? { sha256: json.file_sha256 } : {},
      download: (read) =>
        this.api.download(
          { id: json.id, name: json.file_name },
          { url: this.url(json.file_name) },
          read,
        ),
    };
  }
}

/** Decodes `.` and `+` in a URL, since some tools escape these characters and others do not. */
const unescaped = (url: string) => url.replace(/%2E/gi, '.').replace(/%2B/gi, '+');
