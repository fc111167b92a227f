import { fingerprint, sorted } from '../core/content.js';
import { startServer } from '../core/server.js';
import { addFile, freshState, isDeprecated, labelsFor, labelText, PREDEFINED } from './catalog.js';
import { downloadRoutes } from './downloads.js';
import { aroundPages, sessionRoutes } from './sessions.js';

const MIB = 1024 * 1024;

const DEFAULTS = {
  login: 'alice',
  password: 'loopback secret&0123456789',
  readOnly: false,
  private: false,
  extraExtensions: [],
  exclusiveClasses: ['Type'],
  /** The project's labels. They are read at the start and on a reset. */
  predefined: PREDEFINED,
  maxArchiveSize: 20 * MIB,
  uploadMaxFilesize: 2 * MIB,
  postMaxSize: 8 * MIB,
  /** A prefix of every route, such as '/index.php'. It is read once, at the start. */
  base: '',
  /** 'mariadb' ignores case in names and fails on long text and emoji; 'sqlite' does neither. */
  database: 'mariadb',
  /** A file that replaces another name gets the predefined labels in place of its own. */
  labelBug: true,
  /** Another project holds the same names, so `get/NAME` gives 500. */
  sharedNameBug: false,
  /** If this is true, the list of downloads has the markup of the srchub fork. */
  srchub: false,
};

function snapshot({ state, url }) {
  const describe = (file) => ({
    name: file.name,
    summary: file.summary,
    description: file.description,
    labels: file.labels.map(labelText).sort(),
    deprecated: isDeprecated(state, file),
    sha256: fingerprint(file, url),
  });
  return { files: sorted(state.files.map(describe)) };
}

export async function startIndefero(given = {}) {
  const options = { ...DEFAULTS, ...given };
  const routes = [...sessionRoutes(options.base), ...downloadRoutes(options.base)];
  const server = await startServer({ options, freshState, routes, around: aroundPages });
  const { state } = server;
  const seedFile = ({ name, bytes, summary = name, description = '', labels = [] }) =>
    addFile(state, { name, bytes, summary, description, labels: labelsFor(state, labels) });
  return Object.assign(server, {
    env: { INDEFERO_LOGIN: options.login, INDEFERO_PASSWORD: options.password },
    publish: { indefero: { url: server.url + options.base, project: 'foo' } },
    seedFile,
    seedRelease({ title, notes, labels, assets = {} }) {
      for (const [name, bytes] of Object.entries(assets)) {
        seedFile({ name, bytes, labels, summary: title, description: notes });
      }
    },
    snapshot: () => snapshot(server),
    publicFiles: () => new Map(state.files.map((it) => [it.name, it.bytes])),
  });
}
