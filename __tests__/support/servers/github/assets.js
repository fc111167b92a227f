import { empty, json, redirect } from '../core/replies.js';
import { api, invalid, notFound, paged, refuse, seesDrafts } from './api.js';
import { assetDocument } from './documents.js';
import { releaseById } from './releases.js';

const SIZE_LIMIT = 2 ** 31;
const MOST_ASSETS = 1000;

/** GitHub does not publish its rules; these are the ones that users have reported. */
export function storedName(name, { rewriteName }) {
  const ascii = name.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ð', 'd');
  const dotted = ascii
    .replace(/[^\w+@-]+/g, '.')
    .replace(/\.$/, '')
    .replace(/^\./, 'default.');
  return rewriteName?.(dotted) ?? dotted;
}

export const storageUrl = (server, asset) =>
  `${server.urls.storage}/objects/${asset.id}?signature=1`;

export function findAsset(state, id) {
  for (const release of state.releases) {
    const asset = release.assets.find((it) => String(it.id) === id);
    if (asset) return { release, asset };
  }
}

function assetById(call) {
  const found = findAsset(call.state, call.params.asset_id);
  return found && (!found.release.draft || seesDrafts(call)) ? found : notFound();
}

function requireFreeName(release, name, own) {
  const isTaken = release.assets.some(
    (it) => it !== own && it.name.toLowerCase() === name.toLowerCase(),
  );
  if (isTaken) invalid('ReleaseAsset', 'already_exists', 'name');
}

function requireMutable(release, verb) {
  if (release.immutable) refuse(422, `Cannot ${verb} an immutable release.`);
}

async function upload(call) {
  const { headers, query, state } = call;
  const release = releaseById(call);
  const size = Number(headers['content-length']);
  requireMutable(release, 'upload assets to');
  if (Number.isNaN(size)) refuse(400, 'Bad Content-Length');
  if (!headers['content-type']) refuse(400, 'Invalid Content-Type');
  if (!query.name) invalid('ReleaseAsset', 'missing_field', 'name');
  if (size === 0 || size >= SIZE_LIMIT) {
    invalid('ReleaseAsset', 'custom', 'size', `size must be from 1 to less than ${SIZE_LIMIT}`);
  }
  const name = storedName(query.name, call.options);
  requireFreeName(release, name);
  if (call.options.hiddenAssets.includes(name)) invalid('ReleaseAsset', 'already_exists', 'name');
  if (release.assets.length >= MOST_ASSETS) {
    invalid(
      'ReleaseAsset',
      'custom',
      'file_count',
      `file_count limited to ${MOST_ASSETS} assets per release`,
    );
  }
  const type = headers['content-type'];
  const asset = { id: state.nextId++, name, label: query.label, type, size, state: 'starter' };
  release.assets.push(asset);
  const content = await call.upload();
  if (call.fault.starter) refuse(502, 'Bad Gateway');
  // Another client may have deleted the asset or its release, or locked it, in the meantime.
  if (!findAsset(state, String(asset.id))) notFound();
  if (release.immutable) release.assets.splice(release.assets.indexOf(asset), 1);
  requireMutable(release, 'upload assets to');
  Object.assign(asset, content, { state: 'uploaded' });
  return json(assetDocument(call.server, release, asset), 201);
}

function show(call) {
  const { release, asset } = assetById(call);
  if (!call.headers.accept?.includes('application/octet-stream')) {
    return json(assetDocument(call.server, release, asset));
  }
  return asset.state === 'uploaded' ? redirect(storageUrl(call.server, asset)) : notFound();
}

async function update(call) {
  const body = await call.json();
  const { release, asset } = assetById(call);
  requireMutable(release, 'change assets of');
  const name = body.name ? storedName(body.name, call.options) : asset.name;
  requireFreeName(release, name, asset);
  Object.assign(asset, { name, label: body.label ?? asset.label });
  return json(assetDocument(call.server, release, asset));
}

function remove(call) {
  const { release, asset } = assetById(call);
  requireMutable(release, 'delete assets from');
  release.assets.splice(release.assets.indexOf(asset), 1);
  return empty(204);
}

function list(call) {
  const release = releaseById(call);
  return paged(call, release.assets, (asset) => assetDocument(call.server, release, asset));
}

export const assetRoutes = [
  api('POST /releases/{release_id}/assets', upload, { port: 'uploads', base: '/api/uploads' }),
  api('GET /releases/assets/{asset_id}', show),
  api('PATCH /releases/assets/{asset_id}', update),
  api('DELETE /releases/assets/{asset_id}', remove),
  api('GET /releases/{release_id}/assets', list),
];
