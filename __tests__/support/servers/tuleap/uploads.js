import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileStore } from '@tus/file-store';
import { Server, Upload } from '@tus/server';
import { asStored } from '../core/content.js';
import { empty, text } from '../core/replies.js';
import { route } from '../core/router.js';
import { isSignedIn, USER } from './api.js';
import { addFile } from './files.js';

const PATH = '/uploads/frs/file';
const VERSION = '1.0.0';
const CHUNK_TYPE = 'application/offset+octet-stream';

/** Starts the real tus server, which keeps the bytes and judges the offsets. */
export async function startUploads() {
  const directory = await mkdtemp(join(tmpdir(), 'tuleap-uploads-'));
  const datastore = new FileStore({ directory });
  const tus = new Server({ path: PATH, datastore });
  // Upload ids are never reused, so that an upload after a reset cannot find old bytes.
  let nextId = 9001;

  async function send(method, { id }, headers = {}, body = undefined) {
    const init = { method, headers: { 'tus-resumable': VERSION, ...headers }, body };
    const response = await tus.handleWeb(new Request(`http://127.0.0.1${PATH}/${id}`, init));
    return { status: response.status, offset: response.headers.get('upload-offset') };
  }

  return {
    send,
    append: (upload, offset, bytes) =>
      send('PATCH', upload, { 'content-type': CHUNK_TYPE, 'upload-offset': offset }, bytes),
    async begin(state, fields) {
      const upload = { id: String(nextId++), ...fields };
      upload.ready = datastore.create(new Upload({ id: upload.id, size: upload.size, offset: 0 }));
      state.uploads.push(upload);
      await upload.ready;
      return upload;
    },
    bytesOf: ({ id }) =>
      existsSync(join(directory, id)) ? readFileSync(join(directory, id)) : Buffer.alloc(0),
    close: () => rm(directory, { recursive: true, force: true, maxRetries: 3 }),
  };
}

function forget(state, upload) {
  state.uploads = state.uploads.filter((it) => it !== upload);
}

/** Returns the bytes that arrived, and the error that ended the upload early, if any. */
async function arrivals(call) {
  const chunks = [];
  try {
    for await (const chunk of asStored(call.chunks, call.fault)) chunks.push(chunk);
    return { bytes: Buffer.concat(chunks) };
  } catch (cut) {
    return { bytes: Buffer.concat(chunks), cut };
  }
}

async function append(call, upload) {
  const { server, state, headers } = call;
  const offset = headers['upload-offset'];
  const { bytes, cut } = await arrivals(call);
  if (!state.uploads.includes(upload)) return empty(404);
  const fitting = bytes.subarray(0, Math.max(upload.size - Number(offset), 0));
  const result = await server.uploads.append(upload, offset, fitting);
  if (Number(result.offset) === upload.size) {
    addFile(state, upload.release, upload.name, server.uploads.bytesOf(upload));
    forget(state, upload);
  }
  if (cut) throw cut;
  return empty(result.status, result.offset ? { 'upload-offset': result.offset } : {});
}

async function patch(call, upload) {
  if (call.headers['content-type'] !== CHUNK_TYPE) return empty(415);
  if (!/^\d+$/.test(call.headers['upload-offset'] ?? '')) return empty(400);
  if (upload.isLocked) return empty(423);
  upload.isLocked = true;
  try {
    return await append(call, upload);
  } finally {
    upload.isLocked = false;
  }
}

async function head({ server }, upload) {
  const { offset } = await server.uploads.send('HEAD', upload);
  if (offset === null) return empty(404);
  return empty(204, {
    'upload-offset': offset,
    'upload-length': upload.size,
    'cache-control': 'no-cache',
  });
}

async function cancel({ server, state }, upload) {
  forget(state, upload);
  return empty((await server.uploads.send('DELETE', upload)).status);
}

const HANDLERS = { PATCH: patch, HEAD: head, DELETE: cancel };

/** Tuleap's own tus server differs from the reference in its statuses and extensions. */
async function dispatch(call) {
  const method = (call.method === 'POST' && call.headers['x-http-method-override']) || call.method;
  if (!isSignedIn(call)) return text('Forbidden', 403);
  if (method === 'OPTIONS')
    return empty(204, { 'tus-version': VERSION, 'tus-extension': 'termination' });
  if (!HANDLERS[method]) return empty(405);
  if (call.headers['tus-resumable'] !== VERSION) return empty(412, { 'tus-version': VERSION });
  const upload = call.state.uploads.find((it) => it.id === call.params.id && it.user === USER);
  await upload?.ready;
  const reply = upload ? await HANDLERS[method](call, upload) : empty(404);
  return { ...reply, headers: { ...reply.headers, 'tus-resumable': VERSION } };
}

export const uploadRoutes = ['OPTIONS', 'HEAD', 'GET', 'POST', 'PATCH', 'DELETE'].map((method) =>
  route(`${method} ${PATH}/{id}`, dispatch),
);
