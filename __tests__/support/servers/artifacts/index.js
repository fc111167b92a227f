import { buffer } from 'node:stream/consumers';
import { ZipArchive } from 'archiver';
import { contentOf, sorted, withOneByteChanged } from '../core/content.js';
import { empty, json, ErrorReply, text, typed } from '../core/replies.js';
import { route } from '../core/router.js';
import { startServer } from '../core/server.js';
import { unzip } from '../core/zip.js';

const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService';
const RUN = { workflow_run_backend_id: 'run-1', workflow_job_run_backend_id: 'job-1' };

// The client reads its run and job from the token, and does not check the signature.
const TOKEN = [
  { alg: 'HS256', typ: 'JWT' },
  { scp: `Actions.Results:${Object.values(RUN).join(':')}` },
  'unsigned',
]
  .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
  .join('.');

function refuse(status, code, msg) {
  throw new ErrorReply(json({ code, msg }, status));
}

const finished = (state) => state.artifacts.filter((it) => it.digest);
const jobOf = (artifact) => artifact.job ?? RUN.workflow_job_run_backend_id;
const named = (artifacts, name) =>
  artifacts.find((it) => it.name === name) ?? refuse(404, 'not_found', 'artifact not found');

// On an IP host the Azure client takes the first two segments for account and container.
const blobUrl = (server, { id }) => `${server.urls.storage}/account/container/${id}?sig=1`;

const method = (name, write, handle) =>
  route(
    `POST ${SERVICE}/${name}`,
    async (call) => {
      if (call.headers.authorization !== `Bearer ${TOKEN}`)
        refuse(401, 'unauthenticated', 'bad token');
      return json(handle(call, await call.json()));
    },
    { write },
  );

function create({ server, state }, { name, mime_type: type = 'application/zip' }) {
  if (finished(state).some((it) => it.name === name))
    refuse(409, 'already_exists', 'an artifact with this name already exists');
  const artifact = { id: state.nextId++, name, type, blocks: new Map() };
  state.artifacts = [...state.artifacts.filter((it) => it.name !== name), artifact];
  return { ok: true, signed_upload_url: blobUrl(server, artifact) };
}

function finalize({ state }, { name, size, hash }) {
  const artifact = named(state.artifacts, name);
  if (Number(size) !== artifact.bytes?.length)
    refuse(400, 'invalid_argument', 'size differs from the blob');
  artifact.digest = hash;
  return { ok: true, artifact_id: String(artifact.id) };
}

function list({ state }, { name_filter: name, id_filter: id }) {
  const found = finished(state).filter(
    (it) => (!name || it.name === name) && (!id || String(it.id) === id),
  );
  return {
    artifacts: found.map((it) => ({
      ...RUN,
      workflow_job_run_backend_id: jobOf(it),
      database_id: String(it.id),
      name: it.name,
      size: String(it.bytes.length),
      created_at: it.createdAt ?? '2026-01-01T00:00:00Z',
      digest: it.digest,
    })),
  };
}

function remove({ state }, { name }) {
  const artifact = named(finished(state), name);
  state.artifacts.splice(state.artifacts.indexOf(artifact), 1);
  return { ok: true, artifact_id: String(artifact.id) };
}

const blobOf = ({ state, params }) => state.artifacts.find((it) => String(it.id) === params.id);

async function putBlob(call) {
  const artifact = blobOf(call);
  if (!artifact) return text('BlobNotFound', 404);
  if (call.query.comp === 'blocklist') {
    const ids = [...String(await call.bytes()).matchAll(/<Latest>(.*?)<\/Latest>/g)];
    const blocks = ids.map(([, id]) => artifact.blocks.get(id));
    if (blocks.includes(undefined)) return text('InvalidBlockList', 400);
    artifact.bytes = Buffer.concat(blocks);
  } else {
    artifact.blocks.set(call.query.blockid, (await call.upload()).bytes);
  }
  return empty(201);
}

function getBlob(call) {
  const artifact = blobOf(call);
  return artifact?.bytes ? typed(artifact.type, artifact.bytes) : text('BlobNotFound', 404);
}

const routes = [
  method('CreateArtifact', true, create),
  method('FinalizeArtifact', true, finalize),
  method('DeleteArtifact', true, remove),
  method('ListArtifacts', false, list),
  method(
    'GetSignedArtifactURL',
    false,
    ({ server, state }, { name, workflow_job_run_backend_id: job }) => ({
      signed_url: blobUrl(
        server,
        named(
          finished(state).filter((it) => jobOf(it) === job),
          name,
        ),
      ),
    }),
  ),
  route('PUT /account/container/{id}', putBlob, { port: 'storage' }),
  route('GET /account/container/{id}', getBlob, { port: 'storage' }),
];

async function zip(files) {
  const archive = new ZipArchive({ store: true });
  for (const [name, bytes] of files)
    archive.append(Buffer.from(bytes), { name, date: new Date(0) });
  const [bytes] = await Promise.all([buffer(archive), archive.finalize()]);
  return bytes;
}

export async function startArtifacts(options = {}) {
  const freshState = () => ({ artifacts: [], nextId: 1 });
  const server = await startServer({
    ports: ['storage'],
    options: { ...options },
    freshState,
    routes,
  });
  const { state } = server;
  return Object.assign(server, {
    env: { ACTIONS_RESULTS_URL: server.url, ACTIONS_RUNTIME_TOKEN: TOKEN },
    async seed(name, files, attempt = {}) {
      const { bytes, sha256 } = contentOf(await zip(Object.entries(files)));
      state.artifacts.push({
        id: state.nextId++,
        name,
        type: 'application/zip',
        bytes,
        digest: `sha256:${sha256}`,
        ...attempt,
      });
    },
    /** Leaves a sound ZIP with one byte changed in its first file, so only the digest tells. */
    async corrupt(name) {
      const artifact = named(finished(state), name);
      const [[path, bytes], ...others] = await unzip(artifact.bytes);
      artifact.bytes = await zip([[path, withOneByteChanged(bytes)], ...others]);
    },
    async files(name) {
      const artifact = finished(state).find((it) => it.name === name);
      return artifact && unzip(artifact.bytes);
    },
    snapshot: () => ({
      artifacts: sorted(state.artifacts.map(({ name, digest = null }) => ({ name, digest }))),
    }),
  });
}
