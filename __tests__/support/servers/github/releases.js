import { empty, json } from '../core/replies.js';
import { DEFAULT_BRANCH } from '../core/repository.js';
import { api, invalid, notFound, paged, refuse, seesDrafts } from './api.js';
import { releaseDocument, untagged, webUrl } from './documents.js';

const LONGEST_NOTES = 125_000;
const LONGEST_LISTING = 10_000;

export const publishedRelease = (state, tag) =>
  state.releases.find((it) => !it.draft && it.tag === tag);

export function latestRelease(state) {
  const chosen = state.releases.filter((it) => !it.draft && !it.prerelease && it.madeLatestAt);
  return chosen.sort((a, b) => b.madeLatestAt - a.madeLatestAt)[0];
}

export function releaseById(call) {
  const release = call.state.releases.find((it) => String(it.id) === call.params.release_id);
  return release && (!release.draft || seesDrafts(call)) ? release : notFound();
}

export function addRelease(server, fields, makeLatest) {
  const release = {
    id: server.state.nextId++,
    assets: [],
    immutable: false,
    unlistedFor: 0,
    ...fields,
  };
  server.state.releases.push(release);
  settle(server, release, makeLatest);
  return release;
}

/**
 * Applies the effects of making a release public: it creates the tag, locks an immutable release,
 * and may move Latest.
 */
function settle({ state, options }, release, makeLatest = 'true') {
  if (release.draft) return;
  if (!release.publishedAt) {
    release.publishedAt = state.nextId++;
    release.immutable = Boolean(options.immutable);
    if (release.immutable) state.lockedTags.add(release.tag);
    const commit = state.git.tagged(release.tag, options) ?? state.git.resolve(release.target)?.sha;
    if (commit) state.git.tags.set(release.tag, commit);
  }
  const isHighest = () =>
    release.tag.localeCompare(latestRelease(state)?.tag ?? '', 'en', { numeric: true }) >= 0;
  const wins = makeLatest === 'legacy' ? isHighest() : String(makeLatest) === 'true';
  release.madeLatestAt = wins ? state.nextId++ : 0;
}

function check({ state, options }, next, current) {
  if (!next.tag) invalid('Release', 'missing_field', 'tag_name');
  if ([...(next.notes ?? '')].length > LONGEST_NOTES) {
    invalid(
      'Release',
      'custom',
      'body',
      `body is too long (maximum is ${LONGEST_NOTES} characters)`,
    );
  }
  if (current?.immutable && (next.tag !== current.tag || next.draft)) {
    invalid('Release', 'custom', 'tag_name', 'tag_name cannot be changed on an immutable release');
  }
  const hasTag = state.git.tagged(next.tag, options);
  if (options.workflowsChanged && next.target !== DEFAULT_BRANCH) {
    if (options.workflowsChanged === 403) refuse(403, 'Resource not accessible by integration');
    notFound();
  }
  if (next.draft) return;
  if (state.git.isEmpty) invalid('Release', 'custom', undefined, 'Repository is empty.');
  if (!hasTag && !state.git.resolve(next.target)) invalid('Release', 'invalid', 'target_commitish');
  const holder = publishedRelease(state, next.tag);
  if (holder && holder !== current) invalid('Release', 'already_exists', 'tag_name');
  if (!holder && state.lockedTags.has(next.tag)) {
    invalid('Release', 'custom', 'tag_name', 'tag_name was used by an immutable release');
  }
}

const fieldsOf = (body, base) => ({
  tag: body.tag_name ?? base.tag,
  target: body.target_commitish || (base.target ?? DEFAULT_BRANCH),
  title: body.name ?? base.title ?? null,
  notes: body.body ?? base.notes ?? null,
  draft: body.draft ?? base.draft ?? false,
  prerelease: body.prerelease ?? base.prerelease ?? false,
});

function generatedNotes(server, tag, previous) {
  const range = previous ? `compare/${previous}...${tag}` : `commits/${tag}`;
  return server.options.generatedNotes ?? `**Full Changelog**: ${webUrl(server)}/${range}`;
}

async function create(call) {
  const body = await call.json();
  const fields = fieldsOf(body, {});
  if (body.generate_release_notes) {
    fields.title ??= fields.tag;
    fields.notes = [fields.notes, generatedNotes(call.server, fields.tag)]
      .filter(Boolean)
      .join('\n\n');
  }
  check(call, fields);
  const unlistedFor = call.options.listingLag;
  const release = addRelease(call.server, { ...fields, unlistedFor }, body.make_latest);
  return json(releaseDocument(call.server, release), 201);
}

async function update(call) {
  const body = await call.json();
  const release = releaseById(call);
  const fields = fieldsOf(body, release);
  if (release.draft && fields.draft && !body.tag_name) fields.tag = untagged(release);
  check(call, fields, release);
  const category = body.discussion_category_name;
  if (category && !fields.draft && call.options.discussionCategories?.includes(category) === false)
    notFound();
  settle(call.server, Object.assign(release, fields), body.make_latest);
  return json(releaseDocument(call.server, release));
}

function list(call) {
  const { releases } = call.state;
  const listed = releases.filter((it) => !it.unlistedFor && (!it.draft || seesDrafts(call)));
  for (const release of releases) if (release.unlistedFor) release.unlistedFor--;
  listed.reverse();
  if (call.options.draftsFirst) listed.sort((a, b) => b.draft - a.draft);
  const newestFirst = listed.slice(0, LONGEST_LISTING);
  return paged(call, newestFirst, (release) => releaseDocument(call.server, release));
}

function remove(call) {
  call.state.releases.splice(call.state.releases.indexOf(releaseById(call)), 1);
  return empty(204);
}

async function generateNotes(call) {
  const { tag_name: tag, previous_tag_name: previous } = await call.json();
  if (previous && !call.state.git.tagged(previous, call.options)) {
    refuse(400, 'Invalid previous_tag parameter');
  }
  return json({ name: tag, body: generatedNotes(call.server, tag, previous) });
}

const show = (find) => (call) => json(releaseDocument(call.server, find(call) ?? notFound()));

export const releaseRoutes = [
  api('GET /releases', list),
  api('POST /releases', create),
  api('POST /releases/generate-notes', generateNotes, { write: false }),
  api(
    'GET /releases/latest',
    show(({ state }) => latestRelease(state)),
  ),
  api(
    'GET /releases/tags/{tag*}',
    show(({ state, params }) => publishedRelease(state, params.tag)),
  ),
  api('GET /releases/{release_id}', show(releaseById)),
  api('PATCH /releases/{release_id}', update),
  api('DELETE /releases/{release_id}', remove),
  api('GET /immutable-releases', () => refuse(403, 'Resource not accessible by integration')),
];
