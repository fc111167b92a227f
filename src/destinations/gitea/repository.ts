import { isLoopback } from '../../io/http/proxy.js';
import type { ForgeApi } from '../forge-api.js';
import type { RepositoryJson } from './api.js';

const PRIVATE_HOST =
  /^[^.:]+$|^(10|172\.(1[6-9]|2\d|3[01])|192\.168)(\.\d+){2,3}$|\.(internal|local|svc)$/;

/** An address such as http://gitea:3000, which only the server's own network can reach. */
function isInternal(address: string): boolean {
  const url = new URL(address);
  return isLoopback(url) || PRIVATE_HOST.test(url.hostname);
}

/** What the server says of the repository. It is asked once. */
export class Repository {
  #json: RepositoryJson | undefined;

  constructor(private readonly api: ForgeApi) {}

  async read(): Promise<RepositoryJson> {
    return (this.#json ??= await this.api.get<RepositoryJson>(''));
  }

  /** A public repository of a limited or private owner is closed to visitors too. */
  async isPrivate(): Promise<boolean> {
    const { private: closed = false, owner } = await this.read();
    return closed || (owner?.visibility ?? 'public') !== 'public';
  }

  /**
   * The server's own idea of its address, in place of the one that it is reached by. A public `url`
   * in the config stays, and so does any public address if the server knows only an internal one.
   */
  async publicServerUrl(reached: string, configured: boolean): Promise<string> {
    if (configured && !isInternal(reached)) return reached;
    const { html_url: page = '' } = await this.read();
    const own = /^(https?:\/\/.+)\/[^/]+\/[^/]+$/.exec(page)?.[1];
    if (own === undefined || !URL.canParse(own)) return reached;
    return isInternal(own) && !isInternal(reached) ? reached : own;
  }
}
