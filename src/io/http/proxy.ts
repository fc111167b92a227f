export interface Proxies {
  readonly http?: string | undefined;
  readonly https?: string | undefined;
  /** Hosts and domains to reach directly, as NO_PROXY lists them. */
  readonly except?: string | undefined;
}

const OWN_ADDRESS = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export const isLoopback = ({ hostname }: URL): boolean =>
  OWN_ADDRESS.test(hostname) || hostname.endsWith('.localhost');

/**
 * Returns the proxy to use for a URL. As on GitHub's runner, loopback addresses never use a proxy.
 */
export function proxyFor(url: URL, proxies: Proxies): URL | undefined {
  const proxy = url.protocol === 'https:' ? proxies.https : proxies.http;
  if (!proxy || OWN_ADDRESS.test(url.hostname)) return undefined;
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const excepted = (proxies.except ?? '').split(/[\s,]+/).some((entry) => {
    const domain = entry.toLowerCase().replace(/^\*?\./, '');
    const covers = (host: string) => host === domain || host.endsWith(`.${domain}`);
    return entry === '*' || covers(url.hostname) || covers(`${url.hostname}:${port}`);
  });
  return excepted ? undefined : new URL(proxy.includes('://') ? proxy : `http://${proxy}`);
}
