import { empty, json } from '../core/replies.js';
import { api, invalid, notFound, paged, refuse, REPOSITORY } from './api.js';
import { wholeCommitDocument } from './documents.js';

// GitHub's description of a pull request has hundreds of fields. These replies have the few in use.
const PARTIAL = { isPartial: true };

const pullDocument = ({ server }, { number, state, head, base, title, fork }) => ({
  number,
  title,
  html_url: `${server.url}/${server.repository ?? REPOSITORY}/pull/${number}`,
  state: state === 'open' ? 'open' : 'closed',
  merged_at: state === 'merged' ? '2026-01-01T00:00:00Z' : null,
  head: { ref: head, repo: { id: fork ? 2 : 1 } },
  base: { ref: base, repo: { id: 1 } },
});

const pullOf = ({ state, params }) => state.git.pulls.get(params.pull_number) ?? notFound();

function list(call) {
  const { state = 'open', base, head } = call.query;
  const fits = (it) =>
    (it.state === 'open') === (state === 'open') &&
    (base === undefined || it.base === base) &&
    (!head?.includes(':') || `${it.fork ? 'stranger' : 'acme'}:${it.head}` === head);
  return paged(call, call.state.git.pulls.all.filter(fits).reverse(), (it) =>
    pullDocument(call, it),
  );
}

async function create(call) {
  const fields = await call.json();
  const { pulls, branches } = call.state.git;
  const custom = (message) => invalid('PullRequest', 'custom', undefined, message);
  if (!call.options.actionsOpenPulls)
    refuse(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  for (const side of ['head', 'base'])
    if (!branches.has(fields[side])) invalid('PullRequest', 'invalid', side);
  if (pulls.findOpen(fields)) custom(`A pull request already exists for acme:${fields.head}.`);
  if (!pulls.isAhead(fields)) custom(`No commits between ${fields.base} and ${fields.head}`);
  return json(pullDocument(call, pulls.open(fields)), 201);
}

async function update(call) {
  if ((await call.json()).state === 'closed') call.state.git.pulls.close(pullOf(call));
  return json(pullDocument(call, pullOf(call)));
}

export const pullRoutes = [
  api('GET /pulls', list, PARTIAL),
  api('POST /pulls', create, PARTIAL),
  api('PATCH /pulls/{pull_number}', update, PARTIAL),
  api('GET /pulls/{pull_number}/commits', (call) =>
    paged(call, call.state.git.pulls.commitsOf(pullOf(call)), (it) =>
      wholeCommitDocument(call.server, it),
    ),
  ),
  api('DELETE /git/refs/{ref*}', ({ state: { git }, params: { ref } }) => {
    const name = ref.replace(/^(heads|tags)\//, '');
    const existed = ref.startsWith('tags/') ? git.tags.delete(name) : git.pulls.deleteBranch(name);
    return existed ? empty(204) : refuse(422, 'Reference does not exist');
  }),
];
