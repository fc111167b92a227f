import { collectManifest } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import type { Folder } from '../io/folder.js';
import { Client, type Network } from '../io/http/client.js';
import { encodePath, innerPath } from '../io/paths.js';

/** Reads the documents below a URL that ends in a slash, each once and without credentials. */
export function webFolder(base: URL, network: Network): Folder {
  const client = new Client(network, base.host);
  const label = (path: string) => `${base.origin}${base.pathname}${encodePath(path)}`;
  async function download(url: string): Promise<Content | undefined> {
    const { reply, value } = await client.download({ url }, (it) => collectManifest(url, it));
    if (value ?? reply.status === 404) return value;
    throw reply.userError('Check that the file is published, and that everyone may read it.');
  }
  const opened = new Map<string, Promise<Content | undefined>>();
  return {
    label,
    list: () => Promise.resolve(undefined),
    async open(path) {
      const inner = innerPath(path);
      if (inner === undefined) return undefined;
      if (!opened.has(inner)) opened.set(inner, download(label(inner)));
      return opened.get(inner);
    },
  };
}
