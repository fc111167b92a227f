import type { Context } from '../ci/context.js';
import { openNetwork } from '../ci/network.js';
import { findDestinations } from '../config/destinations.js';
import { checkHomes, homesAt } from '../config/feed-homes.js';
import { openProject, requireTag } from '../config/project.js';
import type { Request } from '../config/request.js';
import type { Destination } from '../destinations/contract.js';
import { type Finding, isError, userError, warning } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { Scratch } from '../io/scratch.js';
import { selectFiles } from '../release/files.js';
import { previousVersion } from '../release/version.js';
import type { BuildContext } from './build-context.js';
import { Comparer } from './compare/assets.js';
import { sizeCheck } from './compare/by-size.js';
import { checkAssets } from './compare/limits.js';
import { publishedTags } from './connect.js';
import type { PublishContext } from './context.js';
import { connectFeedStores, readFeedTokens } from './feed-stores.js';
import { gatherRelease } from './gather.js';
import { Corrections } from './plan/corrections.js';
import { planOffline } from './plan/plan.js';
import { ReleaseNotes } from './plan/release-notes.js';
import { packForUpload } from './plan/upload-archive.js';
import { retry } from './retry.js';
import { WriteLog } from './write-log.js';
import { OtherJobs } from './write/other-jobs.js';

/**
 * Finds the files and the notes, and connects to each destination. All problems found on the way are reported together.
 */
export async function preparePublish(request: Request, context: Context) {
  const { findings } = context;
  const opened = await openProject(await requireTag(request, context), request, context);
  const network = openNetwork(context);
  const asksDestinations = opened.previous === undefined && opened.config.needsPrevious;
  const project = opened.withPrevious(
    asksDestinations
      ? previousVersion(await publishedTags(opened, network, context), opened)
      : opened.previous,
  );
  const release = await gatherRelease(project, context);
  const scratch = new Scratch();
  context.defer(() => scratch.dispose());
  const build: BuildContext = { ...context, project, release, scratch, publishes: !request.dryRun };

  const destinations = await findDestinations(project, findings);
  if (destinations.length >= project.config.destinations.length)
    findings.add(checkHomes(project.config, destinations));
  const connected: PublishContext[] = [];
  for (const destination of destinations) {
    await findings.attempt(async () =>
      connected.push(await connect(build, destination, request, network)),
    );
  }
  // If the run has already failed, an offline plan finds further errors, so that the user can fix them all at once.
  for (const destination of findings.failed ? destinations : []) {
    const plan = await planOffline(build, destination);
    findings.add([...plan.findings, ...checkAssets(destination, plan.assets)].filter(isError));
  }
  findings.stopOnErrors();
  findings.add(unusedSettings(build, connected));
  return { build, connected };
}

async function connect(
  build: BuildContext,
  destination: Destination,
  request: Request,
  network: Network,
): Promise<PublishContext> {
  const { release, environment, findings, clock } = build;
  const { label, options } = destination;
  if (request.draft && destination.details.draft === undefined) {
    throw userError(`There are no drafts at ${label}.`, 'Publish without draft.', options.at());
  }
  if (request.rolling && destination.assetBase === undefined) {
    const remedy = 'Use a config for it that names only GitHub, GitLab, Gitea or a directory.';
    throw userError(`There are no rolling releases at ${label}.`, remedy, options.at());
  }
  const tokens = readFeedTokens(build, destination);
  const client = await destination.connect({
    network,
    findings,
    secrets: environment.secrets,
    writes: !request.dryRun,
    pack: (format, files) => packForUpload(build, destination, format, files),
  });
  const writeLog = new WriteLog();
  const served = await retry(
    build,
    async () => (await client.publicDestination?.()) ?? destination,
  );
  return {
    ...build,
    destination: served,
    client,
    feedHomes: homesAt(served, build.project.config),
    feedStores: connectFeedStores(build, served, client, tokens),
    fileNames: selectFiles(release.files, options.only).map(({ name }) =>
      destination.storedName(name),
    ),
    notes: new ReleaseNotes(build, destination, client, request.previous),
    comparer: new Comparer(sizeCheck(build.project.config.onConflict, findings)),
    corrections: new Corrections(),
    writeLog,
    otherJobs: new OtherJobs(label, clock, writeLog),
  };
}

/** Warns about settings that none of the destinations supports. */
function* unusedSettings(
  { project }: BuildContext,
  connected: readonly PublishContext[],
): Iterable<Finding> {
  const { title, generateNotes } = project.config.release;
  if (generateNotes && !connected.some(({ client }) => client.generateNotes !== undefined))
    yield warning(
      'Only GitHub generates notes, so generate-notes does nothing here.',
      'Give the notes with notes or notes-text.',
    );
  if (title !== undefined && !connected.some(({ client }) => client.gitTag))
    yield warning(
      'Only a release on a forge has a title, so the title is not used.',
      'Leave it out.',
    );
}
