import { html, json, redirect, text } from '../core/replies.js';
import { route } from '../core/router.js';
import { api, callerOf, notFound, paged, PROJECT, refuse, webUrl } from './api.js';

const ASSET_PATH = /^(?=.{2,128}$)\/[\w./-]*[A-Za-z0-9]$/;
const LINK_TYPES = ['other', 'package', 'image', 'runbook'];

export const isAssetPath = (path) => ASSET_PATH.test(path);
export const findRelease = (state, tag) => state.releases.find((it) => it.tag === tag);

export const newestFirst = (state) =>
  [...state.releases].sort((a, b) => b.releasedAt - a.releasedAt || b.id - a.id);

const releaseUrl = (server, { tag }) => `${webUrl(server)}/-/releases/${encodeURIComponent(tag)}`;
const releaseOf = ({ state, params }) => findRelease(state, params.tag) ?? notFound();
const linkOf = (call) =>
  releaseOf(call).links.find((it) => String(it.id) === call.params.link) ?? notFound();

const linkDocument = (server, release, { id, name, url, type, path }) => ({
  id,
  name,
  url,
  link_type: type,
  direct_asset_url: path ? `${releaseUrl(server, release)}/downloads${path}` : url,
});

const releaseDocument = (server, release) => ({
  tag_name: release.tag,
  name: release.title,
  description: release.notes,
  created_at: new Date(Date.UTC(2026, 0, 1, 0, 0, release.id)).toISOString(),
  released_at: new Date(release.releasedAt).toISOString(),
  upcoming_release: release.releasedAt > Date.now(),
  commit: { id: server.state.git.tags.get(release.tag) },
  assets: {
    count: release.links.length,
    sources: [],
    links: release.links.map((link) => linkDocument(server, release, link)).reverse(),
  },
  _links: { self: releaseUrl(server, release) },
});

function checkedLink(state, others, body, old = { id: state.nextId++, type: 'other' }) {
  const link = {
    id: old.id,
    name: body.name ?? old.name,
    url: body.url ?? old.url,
    type: body.link_type ?? old.type,
    path: body.direct_asset_path ?? body.filepath ?? old.path,
  };
  if (!link.name) refuse(400, "Name can't be blank");
  if (!/^(https?|ftp):\/\//.test(link.url) || !URL.canParse(link.url))
    refuse(400, 'Url is blocked');
  if (!LINK_TYPES.includes(link.type)) refuse(400, 'link_type does not have a valid value');
  if (link.path && !isAssetPath(link.path)) refuse(400, 'Filepath is in an invalid format');
  for (const [key, label] of Object.entries({ name: 'Name', url: 'Url', path: 'Filepath' })) {
    const isTaken = link[key] && others.some((it) => it !== old && it[key] === link[key]);
    if (isTaken) refuse(400, `${label} has already been taken`);
  }
  return link;
}

function timeOf(given, usual) {
  const time = given ? Date.parse(given) : usual;
  return Number.isNaN(time) ? refuse(400, 'released_at is invalid') : time;
}

async function create(call) {
  const body = await call.json();
  const { state, options, server } = call;
  const tag = body.tag_name ?? refuse(400, 'tag_name is missing');
  if (options.protectedTags.includes(tag)) refuse(403, '403 Forbidden');
  if (findRelease(state, tag)) refuse(409, 'Release already exists');
  const commit = state.git.tagged(tag, options) ?? state.git.resolve(body.ref)?.sha;
  if (!commit) refuse(422, body.ref ? `Target ${body.ref} is invalid` : 'Ref is not specified');
  // The tag is made before the links are checked, and stays when they are refused.
  state.git.tags.set(tag, commit);
  const links = [];
  for (const link of body.assets?.links ?? []) links.push(checkedLink(state, links, link));
  const release = {
    id: state.nextId++,
    tag,
    title: body.name ?? tag,
    notes: body.description ?? null,
    releasedAt: timeOf(body.released_at, Date.now()),
    links,
  };
  state.releases.push(release);
  return json(releaseDocument(server, release), 201);
}

async function update(call) {
  const body = await call.json();
  const release = releaseOf(call);
  release.releasedAt = timeOf(body.released_at, release.releasedAt);
  release.title = body.name ?? release.title;
  release.notes = body.description ?? release.notes;
  return json(releaseDocument(call.server, release));
}

function remove(call) {
  const [release] = call.state.releases.splice(call.state.releases.indexOf(releaseOf(call)), 1);
  return json(releaseDocument(call.server, release));
}

async function createLink(call) {
  const body = await call.json();
  const release = releaseOf(call);
  release.links.push(checkedLink(call.state, release.links, body));
  return json(linkDocument(call.server, release, release.links.at(-1)), 201);
}

async function updateLink(call) {
  const body = await call.json();
  const [release, link] = [releaseOf(call), linkOf(call)];
  Object.assign(link, checkedLink(call.state, release.links, body, link));
  return json(linkDocument(call.server, release, link));
}

function removeLink(call) {
  const [release, link] = [releaseOf(call), linkOf(call)];
  release.links.splice(release.links.indexOf(link), 1);
  return json(linkDocument(call.server, release, link));
}

function listLinks(call) {
  const release = releaseOf(call);
  return paged(call, [...release.links].reverse(), (link) =>
    linkDocument(call.server, release, link),
  );
}

function latestInApi({ state, origin, path }) {
  const { tag } = newestFirst(state)[0] ?? notFound();
  return redirect(origin + path.replace('permalink/latest', encodeURIComponent(tag)));
}

function followLink({ server, state, params }) {
  const link = findRelease(state, params.tag)?.links.find((it) => it.path === `/${params.path}`);
  if (!link) return text('Not Found', 404);
  const isOnSite = new URL(link.url).origin === server.url;
  return isOnSite ? redirect(link.url) : html('<h1>You are leaving this site</h1>');
}

function followLatest({ server, state, path }) {
  const [latest] = newestFirst(state);
  if (!latest) return text('Not Found', 404);
  return redirect(releaseUrl(server, latest) + path.slice(path.indexOf('/downloads/')));
}

const web = (path, handle) =>
  route(`GET /${PROJECT}/-/releases${path}`, (call) =>
    call.options.private && callerOf(call) !== 'user' ? redirect('/users/sign_in') : handle(call),
  );

export const releaseRoutes = [
  api('GET /releases', (call) =>
    paged(call, newestFirst(call.state), (it) => releaseDocument(call.server, it)),
  ),
  api('POST /releases', create),
  api('GET /releases/permalink/latest', latestInApi),
  api('GET /releases/{tag}', (call) => json(releaseDocument(call.server, releaseOf(call)))),
  api('PUT /releases/{tag}', update),
  api('DELETE /releases/{tag}', remove),
  api('GET /releases/{tag}/assets/links', listLinks),
  api('POST /releases/{tag}/assets/links', createLink),
  api('PUT /releases/{tag}/assets/links/{link}', updateLink),
  api('DELETE /releases/{tag}/assets/links/{link}', removeLink),
  api('GET /releases/{tag}/downloads/{path*}', followLink),
  web('/permalink/latest/downloads/{path*}', followLatest),
  web('/{tag}/downloads/{path*}', followLink),
];
