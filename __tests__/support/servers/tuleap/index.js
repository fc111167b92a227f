import { contentOf, fingerprint, sorted } from '../core/content.js';
import { startServer } from '../core/server.js';
import { USER } from './api.js';
import { addFile, fileRoutes } from './files.js';
import { addPackage, addRelease, releaseRoutes } from './releases.js';
import { startUploads, uploadRoutes } from './uploads.js';

const DEFAULTS = {
  accessKey: 'tlp-k1-1.loopbacksecret0123456789abcdef',
  readOnly: false,
  private: false,
  suspended: false,
  fileService: true,
  anonymousAccess: false,
  maxSize: 64 * 1024 * 1024,
  awaitingRestore: [],
  /** Tuleap means to answer 409 for a duplicate release, but its check crashes. */
  duplicateReleaseStatus: 500,
};

const routes = [...releaseRoutes, ...fileRoutes, ...uploadRoutes];
const freshState = () => ({ packages: [], uploads: [], nextId: 1 });
const pathOf = (url) => url.pathname.replace(/^\/api\/v1\//, '/api/');
const versionOf = (tag) => tag.replace(/^(.*\/)?v?/, '');

const packageNamed = (state, name) =>
  state.packages.find((it) => it.name === name) ?? addPackage(state, { name });

function seedRelease(
  { state },
  {
    tag,
    notes = '',
    draft = false,
    hidden = draft,
    unreadable = false,
    packageName = 'foo',
    assets = {},
  },
) {
  const release = addRelease(state, packageNamed(state, packageName), {
    name: versionOf(tag),
    notes,
    hidden,
    unreadable,
  });
  for (const [name, bytes] of Object.entries(assets)) addFile(state, release, name, bytes);
  return release;
}

/** Adds an upload that an earlier run, or another user, left unfinished. */
async function seedUpload(
  server,
  { tag, name, size, bytes = '', user = USER, packageName = 'foo' },
) {
  const { releases } = packageNamed(server.state, packageName);
  const release =
    releases.find((it) => it.name === versionOf(tag)) ?? seedRelease(server, { tag, packageName });
  const upload = await server.uploads.begin(server.state, { release, name, size, user });
  await server.uploads.append(upload, '0', Buffer.from(bytes));
}

function snapshot({ state, uploads, url }) {
  const describePending = (upload) => {
    const { size: offset, sha256 } = contentOf(uploads.bytesOf(upload));
    return { name: upload.name, size: upload.size, offset, sha256 };
  };
  const describe = (release) => ({
    name: release.name,
    notes: release.notes.replaceAll(url, 'SERVER'),
    changes: release.changes,
    hidden: release.hidden,
    files: sorted(release.files.map((it) => ({ name: it.name, sha256: fingerprint(it, url) }))),
    pending: sorted(state.uploads.filter((it) => it.release === release).map(describePending)),
  });
  return {
    packages: sorted(
      state.packages.map(({ name, hidden, releases }) => ({
        name,
        hidden,
        releases: sorted(releases.map(describe)),
      })),
    ),
  };
}

export async function startTuleap(options = {}) {
  const uploads = await startUploads();
  const server = await startServer({
    options: { ...DEFAULTS, ...options },
    freshState,
    routes,
    pathOf,
  });
  const closePorts = server.close;
  return Object.assign(server, {
    uploads,
    env: { TULEAP_ACCESS_KEY: server.options.accessKey },
    publish: { tuleap: { url: server.url, project: 'foo', package: 'foo' } },
    seedPackage: (fields) => addPackage(server.state, fields),
    seedRelease: (release) => seedRelease(server, release),
    seedUpload: (upload) => seedUpload(server, upload),
    snapshot: () => snapshot(server),
    publicFiles(tag) {
      const releases = server.state.packages
        .filter((it) => !it.hidden)
        .flatMap((it) => it.releases);
      const release = releases.find((it) => !it.hidden && it.name === versionOf(tag));
      return release && new Map(release.files.map((it) => [it.name, it.bytes]));
    },
    async close() {
      await closePorts();
      await uploads.close();
    },
  });
}
