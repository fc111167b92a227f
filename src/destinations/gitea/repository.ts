import { isLoopback } from '../../io/http/proxy.js';
import type { ForgeApi } from '../forge/api.js';
import { RepositoryJson } from './api.js';

const PRIVATE_HOST =
  /^[^.:]+$|^(10|172\.(1[6-9]|2\d|3[01])|192\.168)(\.\d+){2,3}$|\.(internal|local|svc)$/;

/** Whether a URL, such as http://gitea:3000, can be reached only from the server's own network. */
function isInternal(address: string): boolean {
  const url = new URL(address);
  return isLoopback(url) || PRIVATE_HOST.test(url.hostname);
}

/** A Gitea repository's settings, which are fetched once and then cached. */
export class Repository {
  #json: RepositoryJson | undefined;

  constructor(private readonly api: ForgeApi) {}

  async read(): Promise<RepositoryJson> {
    return (this.#json ??= await this.api.get(RepositoryJson, ''));
  }

  /**
   * Whether visitors must sign in. That includes a public repository whose owner is limited or
   * private.
   */
  async isPrivate(): Promise<boolean> {
    const { private: closed = false, owner } = await this.read();
    return closed || (owner?.visibility ?? 'public') !== 'public';
  }

  /**
   * Returns the server's public URL, which is normally the URL that the server reports for itself.
   * `reached`, the URL that this job uses, is kept if it is public and either comes from the config
   * or the server reports an internal URL.
   */
  async publicServerUrl(reached: string, configured: boolean): Promise<string> {
    if (configured && !isInternal(reached)) return reached;
    const { html_url: page = '' } = await this.read();
    const own = /^(https?:\/\/.+)\/[^/]+\/[^/]+$/.exec(page)?.[1];
    if (own === undefined || !URL.canParse(own)) return reached;
    return isInternal(own) && !isInternal(reached) ? reached : own;
  }
}
