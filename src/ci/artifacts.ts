import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Artifact, ArtifactClient } from '@actions/artifact';
import pMap from 'p-map';
import picomatch from 'picomatch';
import { error, type Findings, notice, userError, warning } from '../io/findings.js';
import type { Log } from '../io/log.js';
import { forwardSlashes, pathFrom, resolvePath } from '../io/paths.js';
import { Scratch } from '../io/scratch.js';
import { byCodeUnit, count, formatSize, listOf, quote } from '../io/wording.js';
import { Workspace } from '../io/workspace.js';
import { type Download, placeFiles, unpack } from './artifact-files.js';
import type { Environment } from './environment.js';

/** actions/download-artifact uses the same number of parallel downloads. */
const DOWNLOADS_AT_ONCE = 5;
const WAIT_NOTICE_MS = 15_000;
/**
 * @actions/artifact works only with these hosts, and treats any other host as Enterprise Server.
 */
const HOSTS_WITH_SERVICE = /^github\.com$|\.ghe\.com$|\.localhost$/;

interface Step {
  readonly cwd: string;
  readonly allowedRoot: string | undefined;
  readonly environment: Environment;
  readonly findings: Findings;
  readonly log: Log;
}

function requireService({ forge }: Environment, input: string, remedy: string): void {
  const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token } = process.env;
  const lacking =
    forge?.kind === 'gitea'
      ? 'Gitea and Forgejo do not offer'
      : forge && !HOSTS_WITH_SERVICE.test(new URL(forge.serverUrl).hostname)
        ? 'GitHub Enterprise Server does not offer'
        : url && token
          ? undefined
          : 'this runner does not offer';
  if (lacking === undefined) return;
  throw userError(`The ${input} input needs GitHub's artifact service, which ${lacking}.`, remedy);
}

/**
 * Calls @actions/artifact with its output suppressed, because the library prints signed URLs and
 * unescaped artifact names.
 */
async function silently<T>(use: (client: ArtifactClient) => Promise<T>): Promise<T> {
  // The library is several megabytes of code, which only steps that use artifacts should load.
  const { default: client } = await import('@actions/artifact');
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (text) => (/^::error\b/.test(String(text)) ? write(text) : true);
  try {
    return await use(client);
  } finally {
    process.stdout.write = write;
  }
}

/**
 * Creates a `catch` handler that reports a library failure in one line. URL queries are removed,
 * since they contain signatures.
 */
const failedTo = (task: string, remedy: string) => (thrown: unknown) => {
  const [line = ''] = (thrown instanceof Error ? thrown.message : String(thrown)).split('\n');
  const cause = line.replace(/\?\S+/g, '').replace(/[.\s]+$/, '');
  throw userError(`Could not ${task}: ${cause}.`, remedy);
};

/**
 * Keeps the newest artifact of each name, since each attempt of a job uploads its own. The
 * library's `latest` option goes by id, and ids do not grow with time.
 */
function newestOfEachName(all: readonly Artifact[]): Artifact[] {
  const timeOf = ({ createdAt }: Artifact) => createdAt?.getTime() ?? 0;
  const oldestFirst = all.toSorted((a, b) => timeOf(a) - timeOf(b) || a.id - b.id);
  return [...new Map(oldestFirst.map((it) => [it.name, it])).values()];
}

function select(all: readonly Artifact[], patterns: readonly string[], findings: Findings) {
  const chosen = new Set<Artifact>();
  const names = listOf(all.map(({ name }) => name).sort());
  for (const pattern of patterns) {
    const exact = all.filter(({ name }) => name === pattern);
    const matches = picomatch(pattern, { dot: true });
    const found = exact.length > 0 ? exact : all.filter(({ name }) => matches(name));
    for (const artifact of found) chosen.add(artifact);
    if (found.length > 0) continue;
    findings.add(
      error(
        `No workflow artifact matches ${quote(pattern)}. This run has ${names || 'none'}.`,
        'Fix the artifacts input, or name the job that uploads it under needs.',
      ),
    );
  }
  return [...chosen].sort((a, b) => byCodeUnit(a.name, b.name));
}

async function fetchOne(
  client: ArtifactClient,
  { id, name, digest }: Artifact,
  staging: string,
  findings: Findings,
): Promise<Download> {
  const folder = join(staging, `artifact-${id}`);
  // Nothing is unpacked before its digest is known to be right.
  const { digestMismatch } = await client
    .downloadArtifact(id, { path: folder, expectedHash: digest, skipDecompress: true })
    .catch(failedTo(`download the artifact ${quote(name)}`, 'Run the job again.'));
  if (digestMismatch) {
    throw userError(
      `The artifact ${quote(name)} does not have the digest that it was uploaded with.`,
      'Run the job again. If that does not help, also run the job that uploads it.',
    );
  }
  if (!digest) {
    const message = `The artifact ${quote(name)} has no digest to check.`;
    findings.add(warning(message, 'Upload it with a current actions/upload-artifact.'));
  }
  return { name, folder };
}

/**
 * Splits a path such as `dist/{artifact}/bin` into the shared folder `dist` and each artifact's own
 * part `{artifact}/bin`.
 */
function splitAtArtifact(folder: string): [common: string, own: string] {
  const path = forwardSlashes(folder);
  const start = path.search(/[^/]*\{artifact\}/);
  return start < 0 ? [path, '.'] : [path.slice(0, start), path.slice(start)];
}

/**
 * Downloads this run's matching artifacts into `folder`. If any of them fails, no file is added.
 */
export async function downloadArtifacts(
  patterns: readonly string[],
  folder: string,
  { cwd, allowedRoot, environment, findings, log }: Step,
): Promise<void> {
  const otherwise = 'Remove it, and use actions/download-artifact@v3 in an earlier step.';
  requireService(environment, 'artifacts', otherwise);
  const { artifacts } = await silently((client) => client.listArtifacts()).catch(
    failedTo('list the workflow artifacts', 'Run the job again.'),
  );
  const chosen = select(newestOfEachName(artifacts), patterns, findings);
  findings.stopOnErrors();
  for (const { name, size } of chosen) log.line(`Downloading ${name} (${formatSize(size)})`);

  // The temporary folder is on the same disk as the target folder, so that files can be linked
  // instead of copied.
  const scratch = new Scratch(cwd);
  try {
    const staging = await scratch.folder();
    const downloads = await silently((client) =>
      pMap(chosen, (it) => findings.attempt(() => fetchOne(client, it, staging, findings)), {
        concurrency: DOWNLOADS_AT_ONCE,
      }),
    );
    findings.stopOnErrors();
    const [common, own] = splitAtArtifact(folder);
    const files = await unpack(
      downloads.filter((it) => it !== undefined),
      own,
      scratch,
      findings,
    );
    findings.stopOnErrors();
    const workspace = new Workspace(resolvePath(cwd, common), cwd, allowedRoot);
    await placeFiles(files, workspace, scratch);
    log.line(`Put ${count(files.size, 'file')} in ${workspace.label(workspace.root)}/`);
  } finally {
    await scratch.dispose();
  }
}

const uploadRemedy = (thrown: unknown): string =>
  /artifact name|\(409\)|already exists/i.test(String(thrown))
    ? 'Give review-artifact a plain name that no other job of this run uses, and run the job again.'
    : "GitHub's artifact service has failed. Run the job again later.";

/** Uploads the assets and feeds that a command wrote to `out`. */
export async function uploadForReview(name: string, out: string, step: Step): Promise<void> {
  const otherwise = `Remove it, set out, and use actions/upload-artifact@v3 in a later step.`;
  requireService(step.environment, 'review-artifact', otherwise);
  const root = resolvePath(step.cwd, out);
  // No link is followed, since the folder may have come with a pull request.
  const files = (await readdir(root, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => /^(assets|feeds)\//.test(pathFrom(root, path)))
    .sort();
  if (files.length === 0) {
    const message = `Nothing was generated, so there is no artifact ${quote(name)}.`;
    step.findings.add(notice(message, 'Turn on a format, or remove review-artifact.'));
    return;
  }
  // The library retries a failing service for over a minute, and its own output is suppressed.
  step.log.line(`Uploading ${count(files.length, 'file')} as the artifact ${name}`);
  const stillWaiting = setInterval(
    () => step.log.line('Still waiting for the artifact service.'),
    WAIT_NOTICE_MS,
  );
  await silently((client) => client.uploadArtifact(name, files, root))
    .catch((thrown: unknown) =>
      failedTo(`upload the artifact ${quote(name)}`, uploadRemedy(thrown))(thrown),
    )
    .finally(() => clearInterval(stillWaiting));
  step.log.line(`Uploaded ${count(files.length, 'file')} as the artifact ${name}`);
}
