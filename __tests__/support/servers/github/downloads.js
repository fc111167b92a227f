import { download, encodePath, redirect, text } from '../core/replies.js';
import { route } from '../core/router.js';
import { isSignedIn, REPOSITORY } from './api.js';
import { findAsset, storageUrl } from './assets.js';
import { webUrl } from './documents.js';
import { latestRelease, publishedRelease } from './releases.js';

const missing = () => text('Not Found', 404);

/** A token does not open the browser URLs of a draft or of a private repository. */
function byTag({ server, state, options, params }) {
  const assets = options.private ? [] : (publishedRelease(state, params.tag)?.assets ?? []);
  const asset = assets.find((it) => it.name === params.name && it.state === 'uploaded');
  return asset ? redirect(storageUrl(server, asset)) : missing();
}

function latest({ server, state, options, params }) {
  const release = latestRelease(state);
  if (!release || options.private) return missing();
  return redirect(
    `${webUrl(server)}/releases/download/${encodePath(`${release.tag}/${params.name}`)}`,
  );
}

function stored({ server, state, headers, params, path }) {
  if (headers.authorization) server.leakedAuthorization.push(path);
  const found = findAsset(state, params.id);
  return found ? download(found.asset.bytes) : missing();
}

function raw(call) {
  const file = call.state.git.readJoined(call.params.rest);
  return file && (!call.options.private || isSignedIn(call)) ? download(file.bytes) : missing();
}

export const downloadRoutes = [
  route(`GET /${REPOSITORY}/releases/latest/download/{name}`, latest),
  route(`GET /${REPOSITORY}/releases/download/{tag*}/{name}`, byTag),
  route(`GET /${REPOSITORY}/raw/{rest*}`, raw),
  route('GET /objects/{id}', stored, { port: 'storage' }),
];
