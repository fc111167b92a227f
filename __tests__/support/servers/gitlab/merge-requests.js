import { json } from '../core/replies.js';
import { api, notFound, paged, PROJECT, PROJECT_ID, refuse } from './api.js';

const PERSONAL = { jobToken: false };

const requestDocument = ({ server }, { number, state, head, base, title, fork }) => ({
  id: 1000 + number,
  iid: number,
  title,
  web_url: `${server.url}/${server.repository ?? PROJECT}/-/merge_requests/${number}`,
  state: state === 'open' ? 'opened' : state,
  source_branch: head,
  target_branch: base,
  source_project_id: PROJECT_ID + Number(Boolean(fork)),
  target_project_id: PROJECT_ID,
});

const requestOf = ({ state, params }) => state.git.pulls.get(params.iid) ?? notFound();

function list(call) {
  const fits = (it) =>
    ['state', 'source_branch', 'target_branch'].every((key) =>
      [undefined, it[key]].includes(call.query[key]),
    );
  const all = call.state.git.pulls.all.map((it) => requestDocument(call, it));
  return paged(call, all.filter(fits).reverse());
}

async function create(call) {
  const { source_branch: head, target_branch: base, title, description: body } = await call.json();
  const { pulls, branches } = call.state.git;
  if (!branches.has(head)) refuse(400, { source_branch: ['does not exist'] });
  // GitLab translates this message into the user's language.
  if (pulls.findOpen({ head, base })) refuse(409, ['Es gibt bereits einen offenen Merge Request']);
  return json(requestDocument(call, pulls.open({ head, base, title, body })), 201);
}

async function update(call) {
  if ((await call.json()).state_event === 'close') call.state.git.pulls.close(requestOf(call));
  return json(requestDocument(call, requestOf(call)));
}

export const mergeRequestRoutes = [
  api('GET /merge_requests', list),
  api('POST /merge_requests', create, PERSONAL),
  api('PUT /merge_requests/{iid}', update, PERSONAL),
  api(
    'GET /merge_requests/{iid}/commits',
    (call) =>
      paged(
        call,
        call.state.git.pulls.commitsOf(requestOf(call)).toReversed(),
        ({ sha, message }) => ({
          id: sha,
          message,
        }),
      ),
    PERSONAL,
  ),
];
