import { contentOf, withOneByteChanged } from '../core/content.js';
import { readForm } from '../core/form.js';
import { download, empty, encodePath, html, json, redirect, text } from '../core/replies.js';
import { DEFAULT_BRANCH } from '../core/repository.js';
import { route } from '../core/router.js';
import {
  api,
  apiUrl,
  guarded,
  internalError,
  isJob,
  isSignedIn,
  isWriter,
  notFound,
  paged,
  refuse,
  REPOSITORY,
  webUrl,
} from './api.js';

export const findRelease = (state, tag) =>
  state.releases.find((it) => it.tag.toLowerCase() === tag.toLowerCase());

export const latestRelease = (state) =>
  state.releases.findLast((it) => !it.draft && !it.prerelease);

const uuidOf = ({ id }) => `00000000-0000-4000-8000-${String(id).padStart(12, '0')}`;
const timeOf = ({ id }) => new Date(Date.UTC(2026, 0, 1, 0, 0, id)).toISOString();
const isVisible = (call, release) => release && (!release.draft || isWriter(call));
const visible = (call, release) => (isVisible(call, release) ? release : notFound());
const releaseOf = (call) =>
  visible(
    call,
    call.state.releases.find((it) => String(it.id) === call.params.id),
  );
const assetOf = (call) =>
  releaseOf(call).assets.find((it) => String(it.id) === call.params.asset) ?? notFound();

function assetDocument(server, release, asset) {
  const hasDuplicate = new Set(release.assets.map((it) => it.name)).size < release.assets.length;
  const byName = `${webUrl(server)}/releases/download/${encodeURIComponent(release.tag)}/${encodeURIComponent(asset.name)}`;
  return {
    id: asset.id,
    name: asset.name,
    size: asset.size,
    uuid: uuidOf(asset),
    download_count: 0,
    created_at: timeOf(asset),
    browser_download_url: hasDuplicate ? `${server.url}/attachments/${uuidOf(asset)}` : byName,
  };
}

const releaseDocument = (server, release) => ({
  id: release.id,
  tag_name: release.tag,
  target_commitish: release.target,
  name: release.title,
  body: release.notes,
  draft: release.draft,
  prerelease: release.prerelease,
  url: `${apiUrl(server)}/releases/${release.id}`,
  upload_url: `${apiUrl(server)}/releases/${release.id}/assets`,
  html_url: `${webUrl(server)}/releases/tag/${encodePath(release.tag)}`,
  created_at: timeOf(release),
  published_at: timeOf(release),
  assets: release.assets.map((asset) => assetDocument(server, release, asset)),
});

/** Empty strings change nothing, so a title or notes cannot be cleared. */
function checkedFields({ state, options }, body, old) {
  const fields = {
    tag: body.tag_name || old.tag || refuse(422, '[TagName]: Required'),
    target: body.target_commitish || old.target || DEFAULT_BRANCH,
    title: body.name || old.title || '',
    notes: body.body || old.notes || '',
    draft: body.draft ?? old.draft ?? false,
    prerelease: body.prerelease ?? old.prerelease ?? false,
  };
  if (state.git.isEmpty) refuse(422, 'repo is empty');
  if ((findRelease(state, fields.tag) ?? old) !== old) refuse(409, 'Release has no Tag');
  if (fields.draft) return fields;
  const tagged = state.git.tagged(fields.tag, options);
  // A tag is checked only when it is made. On an edit, neither refusal has a status of its own.
  if (!tagged && options.protectedTags.includes(fields.tag))
    return old.id ? internalError() : refuse(422, 'the tag is protected');
  const commit = tagged ?? state.git.resolve(fields.target)?.sha;
  state.git.tags.set(fields.tag, commit ?? (old.id ? internalError() : notFound()));
  return fields;
}

async function create(call) {
  const fields = checkedFields(call, await call.json(), {});
  const release = { id: call.state.nextId++, assets: [], ...fields };
  call.state.releases.push(release);
  return json(releaseDocument(call.server, release), 201);
}

async function update(call) {
  const body = await call.json();
  const release = releaseOf(call);
  return json(
    releaseDocument(call.server, Object.assign(release, checkedFields(call, body, release))),
  );
}

function remove(call) {
  call.state.releases.splice(call.state.releases.indexOf(releaseOf(call)), 1);
  return empty(204);
}

function list(call) {
  const passes = (release, key, flag) =>
    !call.query[key] || String(release[flag]) === call.query[key];
  const fits = (it) =>
    isVisible(call, it) && passes(it, 'draft', 'draft') && passes(it, 'pre-release', 'prerelease');
  return paged(call, call.state.releases.filter(fits).reverse(), (it) =>
    releaseDocument(call.server, it),
  );
}

function requireAllowedType({ allowedTypes }, name, status) {
  const types = allowedTypes.split(/[,|]/).map((it) => it.trim().toLowerCase());
  if (types.some((type) => ['', '*/*', /\.[^.]*$/.exec(name.toLowerCase())?.[0]].includes(type)))
    return;
  refuse(status, 'This file extension or type is not allowed to be uploaded.');
}

async function received(call) {
  if (!call.headers['content-type']?.startsWith('multipart/form-data'))
    return { content: await call.upload() };
  const { filename, bytes } =
    (await readForm(call)).files.attachment ?? refuse(400, 'no such file');
  return { filename, content: contentOf(call.fault.corrupt ? withOneByteChanged(bytes) : bytes) };
}

async function upload(call) {
  if (!call.options.attachments) notFound();
  const { filename, content } = await received(call);
  const release = releaseOf(call);
  const name = call.query.name || filename || refuse(400, 'Missing attachment name');
  requireAllowedType(call.options, name, 400);
  if (content.size > call.options.maxSizeMb * 2 ** 20) refuse(413, 'The attachment is too large.');
  release.assets.push({ id: call.state.nextId++, name, ...content });
  return json(assetDocument(call.server, release, release.assets.at(-1)), 201);
}

async function rename(call) {
  const body = await call.json();
  const asset = assetOf(call);
  requireAllowedType(call.options, body.name || asset.name, 422);
  asset.name = body.name || asset.name;
  return json(assetDocument(call.server, releaseOf(call), asset), 201);
}

function removeAsset(call) {
  const { assets } = releaseOf(call);
  assets.splice(assets.indexOf(assetOf(call)), 1);
  return empty(204);
}

function byName(call) {
  const { tag, name } = call.params;
  const release = findRelease(call.state, tag) ?? (tag === 'latest' && latestRelease(call.state));
  return download(
    (visible(call, release).assets.find((it) => it.name === name) ?? notFound()).bytes,
  );
}

function byUuid(call) {
  const assets = call.state.releases.filter((it) => isVisible(call, it)).flatMap((it) => it.assets);
  return download((assets.find((it) => uuidOf(it) === call.params.uuid) ?? notFound()).bytes);
}

const show = (find) => (call) => json(releaseDocument(call.server, visible(call, find(call))));

/** Gitea's web routes ignore a job's token, and treat the request as a visitor's. */
const web = (signature, handle) =>
  guarded(signature, (call) => {
    const isVisitor = !isSignedIn(call) || (isJob(call) && !call.options.trustsJobs);
    if (isVisitor && call.options.requireSignIn) return redirect('/user/login', 303);
    return isVisitor && call.options.private ? text('Not Found', 404) : handle(call);
  });

export const releaseRoutes = [
  api('GET /releases', list),
  api('POST /releases', create),
  api(
    'GET /releases/latest',
    show(({ state }) => latestRelease(state)),
  ),
  api(
    'GET /releases/tags/{tag*}',
    show(({ state, params }) => findRelease(state, params.tag)),
  ),
  api('GET /releases/{id}', show(releaseOf)),
  api('PATCH /releases/{id}', update),
  api('DELETE /releases/{id}', remove),
  api('GET /releases/{id}/assets', (call) =>
    json(releaseDocument(call.server, releaseOf(call)).assets),
  ),
  api('POST /releases/{id}/assets', upload),
  api('GET /releases/{id}/assets/{asset}', (call) =>
    json(assetDocument(call.server, releaseOf(call), assetOf(call))),
  ),
  api('PATCH /releases/{id}/assets/{asset}', rename),
  api('DELETE /releases/{id}/assets/{asset}', removeAsset),
  web(`GET /${REPOSITORY}/releases/download/{tag}/{name}`, byName),
  web('GET /attachments/{uuid}', byUuid),
  route('GET /user/login', () => html('<h1>Sign in</h1>')),
];
