import { fingerprint, sorted } from '../core/content.js';
import { route } from '../core/router.js';
import { startServer } from '../core/server.js';
import { authorize, BUCKET, KEYS } from './api.js';
import { forward } from './forward.js';
import { get, objectOf, post, put, remove } from './objects.js';

const ROOT = 'foo/';

const DEFAULTS = {
  region: 'us-east-1',
  readOnly: false,
  private: false,
  sessionToken: undefined,
  /** With 'prefix', AWS allows listings but answers 403 for a missing key. */
  mayList: true,
  /** B2 refuses conditional writes with 501, and some stores ignore them. */
  conditions: 'enforced',
  pageSize: 1000,
  /** A real store from real-stores.js. Requests are then passed on to it. */
  store: undefined,
};

const routes = Object.entries({ GET: get, PUT: put, POST: post, DELETE: remove }).flatMap(
  ([method, handle]) =>
    ['/{bucket}/', '/{bucket}/{key*}'].map((path) => route(`${method} ${path}`, handle)),
);

function around(call, handle) {
  if (call.options.store) return forward(call);
  if (call.route) authorize(call);
  return handle();
}

const freshState = () => ({
  objects: new Map(),
  uploads: new Map(),
  nextId: 1,
  emptied: undefined,
});

export async function startS3(options = {}) {
  const server = await startServer({
    options: { ...DEFAULTS, ...options },
    freshState,
    routes,
    around,
  });
  const { state, url } = server;
  return Object.assign(server, {
    env: { AWS_ACCESS_KEY_ID: KEYS.id, AWS_SECRET_ACCESS_KEY: KEYS.secret },
    publish: { s3: { bucket: BUCKET, prefix: ROOT, endpoint: url } },
    publicUrl: `${url}/${BUCKET}/${ROOT.slice(0, -1)}`,
    /** Stores an object as another tool would. */
    seed: (path, bytes, headers, etag) =>
      state.objects.set(ROOT + path, objectOf(bytes, headers, etag)),
    headersOf: (path) => state.objects.get(ROOT + path)?.headers,
    feed: (path) => state.objects.get(ROOT + path)?.bytes,
    tree: () => new Map([...state.objects].map(([key, it]) => [key.slice(ROOT.length), it.bytes])),
    snapshot: () => ({
      objects: sorted([...state.objects].map(([key, it]) => [key, fingerprint(it, url)])),
      uploads: [...state.uploads.values()].map(({ key }) => key),
    }),
    publicFiles(tag) {
      const folder = `${ROOT}${tag}/`;
      const inside = [...state.objects].filter(([key]) => key.startsWith(folder));
      const files = inside.map(([key, { bytes }]) => [key.slice(folder.length), bytes]);
      return inside.length > 0
        ? new Map(files.filter(([name]) => !name.startsWith('.')))
        : undefined;
    },
  });
}
