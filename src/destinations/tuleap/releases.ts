import * as v from 'valibot';
import { userError } from '../../io/findings.js';
import { ConcurrentWriteError, RetryableError, TRIES } from '../../io/http/retryable.js';
import { quote } from '../../io/wording.js';
import { tuleapNameKey } from '../../services/tuleap.js';
import type { TuleapApi } from './api.js';
import { FileJson } from './files.js';

export const ReleaseJson = v.object({
  id: v.number(),
  name: v.string(),
  release_note: v.nullish(v.string()),
  files: v.array(FileJson),
});
export type ReleaseJson = v.InferOutput<typeof ReleaseJson>;

const PackageJson = v.object({
  id: v.number(),
  label: v.string(),
});
type PackageJson = v.InferOutput<typeof PackageJson>;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#039;',
};

const escaped = (name: string) => name.replace(/[&<>"']/g, (it) => ENTITIES[it] ?? it);

/**
 * Whether Tuleap would let this name be created twice. Its duplicate check looks for the
 * HTML-escaped name, and so misses names with special characters.
 */
const mayRepeat = (name: string) => escaped(name) !== name;

/**
 * Finds an item by name. Of several items with that name it picks the oldest, so that parallel jobs
 * all pick the same item.
 */
function named<T extends { id: number }>(items: T[], name: string, nameOf: (item: T) => string) {
  const keys = [name, escaped(name)].map(tuleapNameKey);
  return items
    .filter((it) => keys.includes(tuleapNameKey(nameOf(it))))
    .sort((a, b) => a.id - b.id)[0];
}

const HIDDEN = 'is hidden, or that the owner of TULEAP_ACCESS_KEY may not read';

/**
 * The releases of one Tuleap package. The API can delete neither packages nor releases, so each is
 * looked up before it is created.
 */
export class Releases {
  #projectId: number | undefined;
  #packageId: number | undefined;
  #crashes = 0;
  /** The package's releases, as the last call of `list` returned them. */
  listed: ReleaseJson[] | undefined;

  constructor(
    readonly api: TuleapApi,
    readonly packageName: string,
  ) {}

  async list(): Promise<ReleaseJson[]> {
    const id = await this.#findPackage();
    const route = `frs_packages/${id}/frs_release`;
    const pages =
      id === undefined
        ? []
        : await this.api.pages(v.object({ collection: v.array(ReleaseJson) }), route);
    return (this.listed = pages.flatMap(({ collection }) => collection));
  }

  async find(name: string): Promise<ReleaseJson | undefined> {
    return named(await this.list(), name, (it) => it.name);
  }

  async read(id: string): Promise<ReleaseJson> {
    const reply = await this.api.send('GET', `frs_release/${id}`);
    if (reply.status === 404)
      throw new ConcurrentWriteError('The release on Tuleap has been removed', 0);
    return this.api.take(ReleaseJson, reply);
  }

  /**
   * Creates an active release. A hidden release cannot serve as a draft: no listing shows it, so a
   * rerun could not find it.
   */
  async create(name: string, notes: string): Promise<ReleaseJson> {
    const packageId = this.#packageId ?? (await this.#createPackage());
    const json = { package_id: packageId, name, release_note: notes, status: 'active' };
    const holder = `${this.packageName} has a release ${quote(name)} that ${HIDDEN}`;
    const remedy =
      'In the Files service, make it active and readable or rename it; then run again.';
    const reply = await this.api.send('POST', 'frs_release', json).catch((thrown: unknown) => {
      // Tuleap can answer 500 when the name is taken. Only a 500 on every attempt tells that case
      // from a temporary fault.
      const crashed = thrown instanceof RetryableError && /answered 500\b/.test(thrown.message);
      if (!crashed || ++this.#crashes < TRIES) throw thrown;
      throw userError(
        `${thrown.message} on each of ${TRIES} tries, as it does if ${holder}.`,
        remedy,
      );
    });
    if (reply.status === 409) {
      if (await this.find(name))
        throw new ConcurrentWriteError(`Another job has created ${name}`, 0);
      throw userError(`On Tuleap, ${holder}.`, remedy);
    }
    const created = this.api.take(ReleaseJson, reply);
    if (mayRepeat(name) && (await this.find(name))?.id !== created.id) {
      throw new ConcurrentWriteError(`Another job has created ${name} too`, 0);
    }
    return created;
  }

  async #createPackage(): Promise<number> {
    const { api, packageName } = this;
    const json = { project_id: await this.#findProject(), label: packageName };
    const reply = await api.send('POST', 'frs_packages', json);
    if (reply.status !== 409) {
      const { id } = api.take(PackageJson, reply);
      if (!mayRepeat(packageName) || (await this.#findPackage()) === id) {
        return (this.#packageId = id);
      }
    } else if ((await this.#findPackage()) === undefined) {
      throw userError(
        `On Tuleap, ${api.options.project} has a package ${quote(packageName)} that ${HIDDEN}.`,
        'In the Files service, make it active and readable; or set package to another name.',
        api.options.at('package'),
      );
    }
    throw new ConcurrentWriteError(`Another job has created the package ${packageName}`, 0);
  }

  async #findPackage(): Promise<number | undefined> {
    if (this.#packageId !== undefined) return this.#packageId;
    const pages = await this.api.pages(
      v.array(PackageJson),
      `projects/${await this.#findProject()}/frs_packages`,
      `Turn on the Files service in ${this.api.options.project}; the server needs its frs plugin.`,
    );
    return (this.#packageId = named(pages.flat(), this.packageName, (it) => it.label)?.id);
  }

  async #findProject(): Promise<number> {
    if (this.#projectId !== undefined) return this.#projectId;
    const { api } = this;
    const { project, url } = api.options;
    const query = encodeURIComponent(JSON.stringify({ shortname: project }));
    const reply = await api.send('GET', `projects?query=${query}`);
    const found = api
      .take(v.array(v.object({ id: v.number(), shortname: v.string() })), reply)
      .find(({ shortname }) => shortname.toLowerCase() === project.toLowerCase());
    if (found) return (this.#projectId = found.id);
    throw userError(
      `${url} shows no project ${project}.`,
      'Check its short name. If it is private, the owner of TULEAP_ACCESS_KEY must be a member.',
      api.options.at('project'),
    );
  }
}
