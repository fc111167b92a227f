import { download, empty, encodePath, json, redirect, text } from '../core/replies.js';
import { route } from '../core/router.js';
import { api, isOurProject, notFound, paged, PROJECT_ID, refuse } from './api.js';

const PACKAGE_NAME = /^[\w.+-]+$/;
const VERSION = /^(?!.*\.\.)[\w.+-]+$/;
const FILE_NAME = /^(?![~@])[\w.+~@/-]+(?<![~@])$/;
const FILE_URL = /^\/api\/v4\/projects\/([^/]+)\/packages\/generic\/([^/]+)\/([^/]+)\/(.+)$/;
const CREDENTIALS = ['authorization', 'private-token', 'job-token'];

const findPackage = (state, { name, version }) =>
  state.packages.find((it) => it.name === name && it.version === version);

const newestFile = (state, place) =>
  findPackage(state, place)?.files.findLast((it) => it.name === place.file);

export const fileUrl = (server, { name, version, file }) =>
  `${server.url}/api/v4/projects/${PROJECT_ID}/packages/generic/${encodePath(`${name}/${version}/${file}`)}`;

/** Returns the package file that a release link leads to. */
export function fileAt(server, href) {
  const url = new URL(href);
  const match = url.origin === server.url && FILE_URL.exec(url.pathname);
  if (!match) return undefined;
  const [project, name, version, file] = match.slice(1).map(decodeURIComponent);
  return isOurProject(project) ? newestFile(server.state, { name, version, file }) : undefined;
}

export function addFile(state, { name, version, file }, content) {
  if (!findPackage(state, { name, version })) {
    state.packages.push({ id: state.nextId++, name, version, files: [] });
  }
  const owner = findPackage(state, { name, version });
  owner.files.push({ id: state.nextId++, packageId: owner.id, name: file, ...content });
  return owner.files.at(-1);
}

const fileDocument = ({ id, packageId, name, size, sha256 }) => ({
  id,
  package_id: packageId,
  file_name: name,
  size,
  file_md5: null,
  file_sha1: null,
  file_sha256: sha256,
});

const packageDocument = ({ id, name, version }) => ({
  id,
  name,
  version,
  package_type: 'generic',
  status: 'default',
});

async function upload(call) {
  const { state, options, params } = call;
  const isTildeRefused = options.refuseTilde && params.file.includes('~');
  if (!PACKAGE_NAME.test(params.name)) return json({ error: 'package_name is invalid' }, 400);
  if (!VERSION.test(params.version)) return json({ error: 'package_version is invalid' }, 400);
  if (!FILE_NAME.test(params.file) || isTildeRefused)
    return json({ error: 'file_name is invalid' }, 400);
  const isFirst = !findPackage(state, params);
  const content = await call.upload();
  if (content.size > options.maxSize) refuse(400, '400 Bad request - File is too large');
  if (options.firstUploadRace && isFirst && findPackage(state, params)) {
    refuse(500, '500 Internal Server Error');
  }
  if (options.forbidDuplicates && newestFile(state, params)) {
    refuse(400, '400 Bad request - Duplicate package is not allowed');
  }
  const file = addFile(state, params, content);
  return json(
    call.query.select === 'package_file' ? fileDocument(file) : { message: '201 Created' },
    201,
  );
}

function fetchFile({ server, state, options, params }) {
  const file = newestFile(state, params) ?? notFound('Package');
  return options.redirectDownloads
    ? redirect(`${server.urls.storage}/objects/${file.id}`)
    : download(file.bytes);
}

function stored({ server, state, headers, params, path }) {
  if (CREDENTIALS.some((name) => headers[name])) server.leakedAuthorization.push(path);
  const file = state.packages.flatMap((it) => it.files).find((it) => String(it.id) === params.id);
  return file ? download(file.bytes) : text('Not Found', 404);
}

function list(call) {
  const { package_name: name = '', package_version: version } = call.query;
  // The name is a search term, so a client has to check it again.
  const fits = (it) =>
    it.name.toLowerCase().includes(name.toLowerCase()) && (!version || it.version === version);
  return paged(call, call.state.packages.filter(fits), packageDocument);
}

const packageById = ({ state, params }) =>
  state.packages.find((it) => String(it.id) === params.id) ?? notFound('Package');

function removePackage(call) {
  call.state.packages.splice(call.state.packages.indexOf(packageById(call)), 1);
  return empty(204);
}

function removeFile(call) {
  const { files } = packageById(call);
  const file = files.find((it) => String(it.id) === call.params.file) ?? notFound();
  files.splice(files.indexOf(file), 1);
  return empty(204);
}

const registry = (signature, handle) =>
  api(signature, (call) => (call.options.packages ? handle(call) : refuse(403, '403 Forbidden')));

export const packageRoutes = [
  registry('PUT /packages/generic/{name}/{version}/{file*}', upload),
  registry('GET /packages/generic/{name}/{version}/{file*}', fetchFile),
  registry('GET /packages', list),
  registry('GET /packages/{id}', (call) => json(packageDocument(packageById(call)))),
  registry('DELETE /packages/{id}', removePackage),
  registry('GET /packages/{id}/package_files', (call) =>
    paged(call, packageById(call).files, fileDocument),
  ),
  registry('DELETE /packages/{id}/package_files/{file}', removeFile),
  route('GET /objects/{id}', stored, { port: 'storage' }),
];
