import type { Context } from '../ci/context.js';
import { openNetwork } from '../ci/network.js';
import { findDestinations } from '../config/destinations.js';
import { checkFeedLocations } from '../config/feed-locations.js';
import { openProject, requireTag } from '../config/project.js';
import type { Request } from '../config/request.js';
import type { Access, Destination } from '../destinations/contract.js';
import { type Finding, isError, notice, userError, warning } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { Scratch } from '../io/scratch.js';
import { selectFiles } from '../release/files.js';
import type { BuildContext } from './build-context.js';
import { checkAssets } from './checks/limits.js';
import { connectWithFeeds, findPrevious } from './connect.js';
import { gatherRelease } from './gather/gather.js';
import { planRelease } from './plan/plan.js';
import { PublishedOverrides } from './plan/published-overrides.js';
import { ReleaseNotes } from './plan/release-notes.js';
import { packForUpload } from './plan/upload-archive.js';
import type { UnmarkInput } from './compare/latest-after-undo.js';
import { Comparer } from './read/comparer.js';
import { asRestored } from './read/restored.js';
import { readSourceRelease, type SourceRelease, withDetailsOf } from './read/source-release.js';
import type { ConnectedDestination } from './read/state.js';
import { WriteLog } from './write-log.js';
import { OtherJobs } from './write/other-jobs.js';

/**
 * Everything that belongs to publishing one release to one destination. Only publish.ts knows this
 * type. Each step declares the members that it reads.
 */
export interface PublishContext extends BuildContext, ConnectedDestination {
  /** The names under which the destination stores the user's files. */
  readonly fileNames: readonly string[];
  readonly notes: ReleaseNotes;
  /**
   * Set during `withdraw --undo`. It shows the destination as it really is, with the release still
   * marked as withdrawn.
   */
  readonly marked: UnmarkInput | undefined;

  // These four objects keep their state from one attempt to the next. They only save work, so a new
  // run does not need them.
  readonly comparer: Comparer;
  readonly overrides: PublishedOverrides;
  readonly writeLog: WriteLog;
  readonly otherJobs: OtherJobs;
}

/**
 * Finds the files and the notes, and connects to each destination. All problems found on the way
 * are reported together.
 */
export async function preparePublish(request: Request, context: Context) {
  const { findings } = context;
  const opened = await openProject(await requireTag(request, context), request, context);
  const network = openNetwork(context);
  const configured = opened.withPrevious(await findPrevious(opened, network, context));
  const scratch = new Scratch();
  context.defer(() => scratch.dispose());
  const source = request.fromRelease
    ? await readSourceRelease(configured, network, scratch, context)
    : undefined;
  const project = source ? withDetailsOf(source, configured) : configured;
  const release = await gatherRelease(project, context, scratch, source);
  const build: BuildContext = { ...context, project, release, scratch, publishes: !request.dryRun };

  const destinations = await findDestinations(project, findings);
  if (destinations.length >= project.config.destinations.length)
    findings.add(checkFeedLocations(project.config, destinations));
  const connected: PublishContext[] = [];
  for (const destination of destinations) {
    await findings.attempt(async () =>
      connected.push(await connect(build, destination, destinations, request, network, source)),
    );
  }
  // If the run has already failed, an offline plan finds further errors, so that the user can fix
  // them all at once.
  for (const destination of findings.failed ? destinations : []) {
    const plan = await planRelease(build, destination);
    findings.add([...plan.findings, ...checkAssets(destination, plan.assets)].filter(isError));
  }
  findings.stopOnErrors();
  const unused = [...unusedSettings(build, connected)];
  // A folder that stands in for the config's destinations says nothing of what those can use.
  const isTrial = project.config.release.directory !== undefined;
  const remedy = 'Keep it if your real destination uses it.';
  findings.add(isTrial ? unused.map(({ message }) => notice(message, remedy)) : unused);
  const generator = connected.find(({ notes }) => notes.generates)?.notes;
  const generatedNotes = generator && (() => generator.generated());
  return { build, connected: connected.map((it) => ({ ...it, generatedNotes })) };
}

async function connect(
  build: BuildContext,
  destination: Destination,
  destinations: readonly Destination[],
  request: Request,
  network: Network,
  source: SourceRelease | undefined,
): Promise<PublishContext> {
  const { release, findings, clock } = build;
  const { label, options } = destination;
  if (request.draft && !destination.features.drafts) {
    throw userError(`There are no drafts at ${label}.`, 'Publish without draft.', options.at());
  }
  if (request.rolling && !destination.features.rollingReleases) {
    const remedy = 'Use a config for it that leaves this destination out.';
    throw userError(`There are no rolling releases at ${label}.`, remedy, options.at());
  }
  const { config } = build.project;
  const pack: Access['pack'] = (format, files) => packForUpload(build, destination, format, files);
  const access = { network, writes: build.publishes, pack };
  const connection = await connectWithFeeds(destination, config, access, build);
  const { undo } = config.release;
  const releases = undo ? asRestored(connection.releases, release.tag) : connection.releases;
  const writeLog = new WriteLog();
  return {
    ...build,
    ...connection,
    releases,
    marked: undo ? { ...connection, project: build.project } : undefined,
    fileNames: selectFiles(release.files, options.only).map(({ name }) =>
      destination.storedName(name),
    ),
    notes: new ReleaseNotes(
      build,
      connection.destination,
      { ...connection, releases },
      destinations,
    ),
    comparer: new Comparer(
      config.onConflict,
      findings,
      source?.destination.label === label ? source.assetIds : undefined,
    ),
    overrides: new PublishedOverrides(),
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
  if (generateNotes && !connected.some(({ forge }) => forge?.generateNotes))
    yield warning(
      'Only GitHub generates notes, so generate-notes does nothing here.',
      'Give the notes with notes or notes-text.',
    );
  if (project.config.notesTemplate && !connected.some(({ page }) => page))
    yield warning(
      'No destination has a page for the release, so notes-template is not used.',
      'Leave it out.',
    );
  if (title !== undefined && !connected.some(({ page }) => page?.hasTitle))
    yield warning(
      'Only a release on a forge has a title, so the title is not used.',
      'Leave it out.',
    );
}
