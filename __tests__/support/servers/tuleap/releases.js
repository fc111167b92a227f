import { empty, html, json } from '../core/replies.js';
import {
  api,
  isSameName,
  isSignedIn,
  page,
  PROJECT_ID,
  refuse,
  requireFields,
  USER,
} from './api.js';

const LONGEST_TEXT = 65_535;
const PROJECT = { id: PROJECT_ID, uri: `projects/${PROJECT_ID}`, shortname: 'foo', label: 'Foo' };

// The name sought is HTML-escaped first, so one with these characters never matches.
const isTaken = (items, name) =>
  !/[&<>"']/.test(name) && items.some((it) => isSameName(it.name, name));

export const allReleases = (state) => state.packages.flatMap((it) => it.releases);
export const byId = (items, id) =>
  items.find((it) => String(it.id) === String(id) && !it.unreadable);

export function addPackage(state, fields) {
  state.packages.push({ id: state.nextId++, hidden: false, releases: [], ...fields });
  return state.packages.at(-1);
}

export function addRelease(state, owner, fields) {
  owner.releases.push({
    id: state.nextId++,
    notes: '',
    changes: '',
    hidden: false,
    files: [],
    ...fields,
  });
  return owner.releases.at(-1);
}

export const fileDocument = ({ id, name, size, md5 = '' }) => ({
  id,
  uri: `frs_files/${id}`,
  name,
  download_url: `/file/download/${id}`,
  file_size: size,
  nb_download: 0,
  arch: null,
  type: null,
  date: '2026-01-01T00:00:00+00:00',
  reference_md5: md5,
  computed_md5: md5,
  owner: { id: 102, username: USER },
});

const packageReference = ({ id, name }) => ({ id, uri: `frs_packages/${id}`, label: name });

const packageDocument = (owner) => ({
  ...packageReference(owner),
  project: PROJECT,
  resources: { releases: { uri: `frs_packages/${owner.id}/frs_release` } },
  permissions_for_groups: { can_read: [] },
});

const ownerOf = (state, release) => state.packages.find((it) => it.releases.includes(release));

const releaseDocument = (state, release) => ({
  id: release.id,
  uri: `frs_release/${release.id}`,
  name: release.name,
  status: release.hidden ? 'hidden' : 'active',
  release_note: release.notes,
  changelog: release.changes,
  files: release.files.map(fileDocument),
  links: [],
  package: packageReference(ownerOf(state, release)),
  project: PROJECT,
  artifact: null,
  resources: { files: { uri: `frs_release/${release.id}/files` } },
  license_approval: false,
  permissions_for_groups: { can_read: [] },
});

function findProjects(call) {
  let shortname;
  try {
    ({ shortname } = JSON.parse(call.query.query ?? '{}'));
  } catch {
    refuse(400, 'query is not JSON');
  }
  const isFound =
    (shortname ?? 'foo').toLowerCase() === 'foo' && (isSignedIn(call) || !call.options.private);
  return page(call, isFound ? [PROJECT] : [], (items) => items);
}

/** Packages are for registered users unless the site says otherwise. */
export const mayRead = (call) => isSignedIn(call) || call.options.anonymousAccess;

function listPackages(call) {
  if (call.params.id !== String(PROJECT_ID) || !call.options.fileService) refuse(404);
  const listed = call.state.packages.filter((it) => !it.hidden);
  return page(call, listed, (items) => (mayRead(call) ? items.map(packageReference) : []));
}

function createPackage({ state }, body) {
  requireFields(body, { project_id: 'number', label: 'string' });
  if (body.project_id !== PROJECT_ID) refuse(400, 'Given project does not exist');
  if (isTaken(state.packages, body.label))
    refuse(409, 'Package with the same label already exists in this project');
  return json(packageDocument(addPackage(state, { name: body.label })), 201);
}

function packageOf(call, id = call.params.id) {
  const owner =
    (mayRead(call) && byId(call.state.packages, id)) || refuse(404, 'Package not found');
  return owner.hidden ? refuse(403, 'Package is not active') : owner;
}

const releaseOf = (call) =>
  (mayRead(call) && byId(allReleases(call.state), call.params.id)) ||
  refuse(404, 'Release not found');

function listReleases(call) {
  const listed = packageOf(call)
    .releases.filter((it) => !it.hidden)
    .reverse();
  return page(call, listed, (items) => ({
    collection: items.map((it) => releaseDocument(call.state, it)),
    total_size: listed.length,
  }));
}

function fieldsOf({ name, release_note: notes, changelog: changes, status }) {
  if (status && !['active', 'hidden'].includes(status))
    refuse(400, 'Invalid value specified for `status`');
  if ([notes, changes].some((text) => Buffer.byteLength(text ?? '') > LONGEST_TEXT)) refuse(500);
  // PHP takes "0" for false.
  const given = Object.entries({ name, notes, changes }).filter(
    ([, value]) => value && value !== '0',
  );
  return { ...Object.fromEntries(given), ...(status && { hidden: status === 'hidden' }) };
}

function createRelease(call, body) {
  requireFields(body, { package_id: 'number', name: 'string' });
  const owner = packageOf(call, body.package_id);
  if (isTaken(owner.releases, body.name)) {
    const status = call.options.duplicateReleaseStatus;
    return status === 500
      ? html('<h1>Server error</h1>', 500)
      : refuse(status, 'Release name already exists');
  }
  const release = addRelease(call.state, owner, { ...fieldsOf(body), name: body.name });
  return json(releaseDocument(call.state, release), 201);
}

function updateRelease(call, body) {
  const release = releaseOf(call);
  const fields = fieldsOf(body);
  const others = ownerOf(call.state, release).releases.filter((it) => it !== release);
  if (fields.name && isTaken(others, fields.name)) refuse(409, 'Release name already exists');
  Object.assign(release, fields);
  return empty(200);
}

export const releaseRoutes = [
  api('GET /projects', findProjects),
  api('GET /projects/{id}/frs_packages', listPackages),
  api('POST /frs_packages', createPackage),
  api('GET /frs_packages/{id}', (call) => json(packageDocument(packageOf(call)))),
  api('GET /frs_packages/{id}/frs_release', listReleases),
  api('POST /frs_release', createRelease),
  api('GET /frs_release/{id}', (call) => json(releaseDocument(call.state, releaseOf(call)))),
  api('PATCH /frs_release/{id}', updateRelease),
  api('GET /frs_release/{id}/files', (call) =>
    page(call, releaseOf(call).files, (items) => ({ files: items.map(fileDocument) })),
  ),
];
