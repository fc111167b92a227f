import { json } from '../core/replies.js';
import { api, notFound, paged, refuse, REPOSITORY } from './api.js';

const pullDocument = ({ server, state: { git } }, { number, state, head, base, title, fork }) => ({
  number,
  title,
  html_url: `${server.url}/${server.repository ?? REPOSITORY}/pulls/${number}`,
  state: state === 'open' ? 'open' : 'closed',
  merged: state === 'merged',
  head: {
    label: head,
    ref: git.branches.has(head) ? head : `refs/pull/${number}/head`,
    repo_id: fork ? 2 : 1,
  },
  base: { label: base, ref: base, repo_id: 1 },
});

const pullOf = ({ state, params }) => state.git.pulls.get(params.index) ?? notFound();

function list(call) {
  if (call.state.git.isEmpty) notFound();
  const fits = (it) => (it.state === 'open') === (call.query.state !== 'closed');
  return paged(call, call.state.git.pulls.all.filter(fits).reverse(), (it) =>
    pullDocument(call, it),
  );
}

function byBranches(call) {
  const { base, head } = call.params;
  const pull = call.state.git.pulls.all.find(
    (it) => !it.fork && it.base === base && it.head === head,
  );
  return json(pullDocument(call, pull ?? notFound()));
}

async function create(call) {
  const fields = await call.json();
  const { pulls, branches } = call.state.git;
  if (!branches.has(fields.head) || !branches.has(fields.base)) notFound();
  if (pulls.findOpen(fields)) refuse(409, 'pull request already exists for these targets');
  return json(pullDocument(call, pulls.open(fields)), 201);
}

async function update(call) {
  if ((await call.json()).state === 'closed') call.state.git.pulls.close(pullOf(call));
  return json(pullDocument(call, pullOf(call)), 201);
}

export const pullRoutes = [
  api('GET /pulls', list),
  api('POST /pulls', create),
  api('PATCH /pulls/{index}', update),
  api('GET /pulls/{index}/commits', (call) =>
    paged(call, call.state.git.pulls.commitsOf(pullOf(call)).toReversed(), ({ sha, message }) => ({
      sha,
      commit: { message: `${message}\n` },
    })),
  ),
  api('GET /pulls/{base}/{head*}', byBranches),
];
