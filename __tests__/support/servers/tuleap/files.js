import { contentOf } from '../core/content.js';
import { download, empty, html, json, redirect } from '../core/replies.js';
import { route } from '../core/router.js';
import {
  api,
  hasBadKey,
  isSameName,
  isSignedIn,
  refuse,
  refuseTranslated,
  requireFields,
  USER,
} from './api.js';
import { allReleases, byId, fileDocument, mayRead } from './releases.js';

const ILLEGAL_NAME = /[`!"$%^,&*();=|{}<>?/]|\.\.|^[@~]|^$/;

export function addFile(state, release, name, bytes) {
  release.files.push({ id: state.nextId++, name, ...contentOf(bytes) });
}

function findFile(call) {
  const release =
    mayRead(call) && allReleases(call.state).find((it) => byId(it.files, call.params.id));
  return release ? { release, file: byId(release.files, call.params.id) } : undefined;
}

async function createFile({ server, state, options }, body) {
  requireFields(body, { release_id: 'number', name: 'string', file_size: 'number' });
  const { name, file_size: size } = body;
  const release =
    byId(allReleases(state), body.release_id) ??
    refuseTranslated(404, 'The release does not exist.');
  if (size > options.maxSize)
    refuse(
      400,
      `The maximum allowed size for a file is ${options.maxSize} bytes, you requested ${size} bytes`,
    );
  if (ILLEGAL_NAME.test(name)) refuseTranslated(400, 'The file name is not allowed.');
  if (release.files.some((it) => isSameName(it.name, name)))
    refuseTranslated(400, 'The release has a file with this name.');
  if (options.awaitingRestore.includes(name))
    refuseTranslated(400, 'A file with this name is marked to be restored.');
  const pending = state.uploads.find((it) => it.release === release && isSameName(it.name, name));
  if (pending && (pending.user !== USER || pending.size !== size))
    refuse(409, 'This file is already being uploaded');
  if (size === 0) {
    addFile(state, release, name, '');
    return json({ upload_href: null }, 201);
  }
  const { id } =
    pending ?? (await server.uploads.begin(state, { release, name, size, user: USER }));
  return json({ upload_href: `/uploads/frs/file/${id}` }, 201);
}

function removeFile(call) {
  const { release, file } = findFile(call) ?? refuse(404);
  release.files.splice(release.files.indexOf(file), 1);
  return empty(202);
}

function fetchFile(call) {
  if (hasBadKey(call)) return html('Forbidden', 403);
  const { file, release } = findFile(call) ?? {};
  if (!file || (release.hidden && !isSignedIn(call))) {
    return isSignedIn(call)
      ? html('Not Found', 404)
      : redirect(`/account/login.php?return_to=${encodeURIComponent(call.path)}`);
  }
  const range = /^bytes=(\d+)-(\d*)$/.exec(call.headers.range ?? '');
  if (!range) return download(file.bytes, { 'accept-ranges': 'bytes' });
  const [first, last] = [Number(range[1]), Math.min(Number(range[2] || Infinity), file.size - 1)];
  if (first > last) return empty(416, { 'content-range': `bytes */${file.size}` });
  const headers = { 'content-range': `bytes ${first}-${last}/${file.size}` };
  return { ...download(file.bytes.subarray(first, last + 1), headers), status: 206 };
}

export const fileRoutes = [
  api('POST /frs_files', createFile),
  api('GET /frs_files/{id}', (call) => json(fileDocument((findFile(call) ?? refuse(404)).file))),
  api('DELETE /frs_files/{id}', removeFile),
  route('GET /file/download/{id}', fetchFile),
  route('GET /account/login.php', () => html('<h1>Sign in</h1>')),
];
