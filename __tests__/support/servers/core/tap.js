import { branchAccess } from './repository.js';

export const TAP = 'acme/tap';
const TOKEN = 'tap0loopback0secret0123456789';
const IN_PATH = /(?<=\/acme(\/|%2F))tap(?=\/|$)/;

const carries = (headers, token) =>
  token !== undefined && Object.values(headers).some((it) => String(it).endsWith(token));

/**
 * Adds a second repository to a forge, served by the first one's routes. Its own token writes to
 * it, and the first one's tokens only read it. The option `tap` holds its options.
 */
export function addTap(server, freshState) {
  const options = { ...server.options, private: false, ...server.options.tap, token: TOKEN };
  const tap = { token: TOKEN, options, state: freshState(options) };
  return Object.assign(tap, branchAccess(tap), {
    reset: () => Object.assign(tap.state, freshState(options)),
    /** Returns the path to route by, and the server as that repository's handlers see it. */
    scope(path, headers) {
      if (!IN_PATH.test(path)) {
        if (carries(headers, TOKEN)) server.errors.push(`The tap's token went to ${path}`);
        return { path, server };
      }
      const { token, jobToken } = server.options;
      const isGuest = carries(headers, token) || carries(headers, jobToken);
      const view = {
        repository: TAP,
        state: tap.state,
        options: isGuest ? { ...options, token, readOnly: true } : options,
      };
      return {
        path: path.replace(IN_PATH, 'foo'),
        server: Object.assign(Object.create(server), view),
      };
    },
  });
}
