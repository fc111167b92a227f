/**
 * Declares a route. In the template `{name}` is one segment and `{name*}` may hold slashes.
 * `extra` may set `port` (a name given to startServer) and `write`.
 */
export function route(signature, handle, extra = {}) {
  const [method, template] = signature.split(' ');
  const source = template
    .replace(/[.+]/g, '\\$&')
    .replace(/\{(\w+)(\*?)\}/g, (_, name, wide) => `(?<${name}>${wide ? '.+' : '[^/]+'})`);
  const write = !['GET', 'HEAD', 'OPTIONS'].includes(method);
  return { method, pattern: new RegExp(`^${source}$`), handle, port: 'main', write, ...extra };
}

export function findRoute(routes, port, method, path) {
  for (const candidate of routes) {
    const fits = candidate.method === method || (method === 'HEAD' && candidate.method === 'GET');
    const match = fits && candidate.port === port && candidate.pattern.exec(path);
    if (!match) continue;
    const params = Object.entries(match.groups ?? {}).map(([key, value]) => [key, decode(value)]);
    return { route: candidate, params: Object.fromEntries(params) };
  }
  return { params: {} };
}

function decode(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
