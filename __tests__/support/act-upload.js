// Stands in for actions/upload-artifact under act, whose artifact server refuses the uploads of the
// current @actions/artifact. Each line of `path` names one file.
import { execFileSync } from 'node:child_process';

const { ACTIONS_RESULTS_URL, GITHUB_RUN_ID, INPUT_NAME, INPUT_PATH } = process.env;
const SERVICE = `${ACTIONS_RESULTS_URL}twirp/github.actions.results.api.v1.ArtifactService`;

async function send(method, url, body) {
  const answer = await fetch(url, { method, body });
  if (!answer.ok) throw new Error(`${url}: ${answer.status} ${await answer.text()}`);
  return answer;
}

const artifact = JSON.stringify({ workflowRunBackendId: GITHUB_RUN_ID, name: INPUT_NAME });
const zip = execFileSync('zip', ['--junk-paths', '-', ...INPUT_PATH.trim().split('\n')]);
const created = await send('POST', `${SERVICE}/CreateArtifact`, artifact);
const { signedUploadUrl } = await created.json();
await send('PUT', `${signedUploadUrl}&comp=block`, zip);
await send('POST', `${SERVICE}/FinalizeArtifact`, artifact);
