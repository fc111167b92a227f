import { childNamed, type XmlElement } from '../../../documents/xml/element.js';
import { error, type Finding, notice, warning } from '../../../io/findings.js';
import { count, listOf, quote } from '../../../io/wording.js';
import type { Asset, Release } from '../../../release/release.js';
import { compareVersions, isPrerelease, productOf } from '../../../release/version.js';
import { removedFolder } from '../lint/merged.js';
import { rules } from '../rules.js';
import type { ActionEntry, JupidatorOptions } from '../schema.js';
import type { Updatelist } from '../updatelist/document.js';
import { EVERYWHERE, foldersAbove, plainPath } from '../updatelist/list.js';
import { History } from './history.js';
import type { Position } from './position.js';
import type { PlanInput, PlannedSection } from './sections.js';

/**
 * A release with more downloads than this is slow to publish, since GitHub allows about 80 uploads
 * a minute.
 */
const MANY_PAYLOADS = 100;

interface Outcome {
  readonly options: JupidatorOptions;
  readonly release: Release;
  readonly list: Updatelist | undefined;
  readonly position: Position;
  readonly planInput: PlanInput;
  readonly actions: readonly ActionEntry[];
  readonly sections: readonly PlannedSection[];
  readonly shipped: readonly Asset[];
  readonly entry: XmlElement;
}

/** Reports the problems of a new entry that cannot be seen by linting the list alone. */
export function* advise(outcome: Outcome): Iterable<Finding> {
  const { options, shipped, entry, actions } = outcome;
  if (shipped.length > MANY_PAYLOADS) {
    const message = `This release has ${count(shipped.length, 'payload')}, and GitHub limits uploads by the minute.`;
    yield warning(message, 'Set archive: true to ship a folder as one ZIP.', options.at('install'));
  }
  if (!childNamed(entry, 'arch')) {
    const message =
      'This version changes no file and has no action, so clients are not offered it.';
    yield notice(message, 'Check install if that is a surprise.', options.at('install'));
  }
  const oldClients = options.clients?.some((it) => it !== '0.9') ?? true;
  for (const action of actions.filter(({ kill, exec }) => kill ?? (oldClients && exec))) {
    const message = `${action.kill ? 'kill makes the client' : 'exec makes clients before 0.9'} ask for administrator rights.`;
    yield notice(message, 'Leave it out if the update can do without.', action.at());
  }
  yield* wrongList(outcome);
  yield* removalsOfOwnFiles(outcome);
  yield* overwritingArchives(outcome);
  yield* leakingBackport(outcome);
}

/**
 * Warns if the list looks like an outdated copy, or like the list of another product in the same
 * repository.
 */
function* wrongList({ list, release, position, options }: Outcome): Iterable<Finding> {
  if (!list) return;
  const { root } = list.document;
  const { tag, name, previous } = release;
  const last = position.below.at(-1)?.name;
  if (
    previous &&
    last &&
    /^\d/.test(last) &&
    !isPrerelease(previous) &&
    compareVersions(last, previous) < 0
  ) {
    const message = `The list goes from ${last} to ${release.version} without ${previous}, whose users may not get every change.`;
    yield warning(message, 'If a newer copy of the list exists, build on that one.', root.at());
  }
  const { application } = root.attributes;
  const product = productOf(tag, application ?? '');
  const own = (options.application ?? name).toLowerCase();
  if (application !== undefined && product !== '' && application.toLowerCase() !== own) {
    const message = `The list is that of ${quote(application)}, whose users will be offered ${tag}.`;
    const remedy = `Give each product its own feed, or set application: ${application}.`;
    yield warning(message, remedy, root.at('application'));
  }
}

function* removalsOfOwnFiles({ actions, planInput }: Outcome): Iterable<Finding> {
  for (const action of actions) {
    if (!action.rm) continue;
    const removed = plainPath(action.rm.file);
    const tags = planInput.architects.tagsFor(action);
    const hit = planInput.payloads.find(({ entry, members, path }) => {
      if (!(members ?? [path]).some((it) => it === removed || it.startsWith(`${removed}/`)))
        return false;
      const own = planInput.architects.tagsFor(entry);
      return [...own, ...tags].includes(EVERYWHERE) || own.some((tag) => tags.includes(tag));
    });
    if (!hit) continue;
    const message = `${quote(action.rm.file)} would take files of ${hit.entry.from} with it.`;
    yield error(
      message,
      'Use prune: true to remove what has gone, or exclude to leave files out.',
      action.rm.at('file'),
    );
  }
}

/**
 * Reports files of this build that an earlier `rm` of a folder would delete, even if they are
 * listed again. Only an archive that is unpacked above that folder, after the `rm`, is safe.
 */
export function* belowRemovedFolders({
  payloads,
  architects,
  versions,
  newestFirst,
}: PlanInput): Iterable<Finding> {
  for (const tag of [EVERYWHERE, ...architects.tags]) {
    const history = new History(versions, tag);
    const removals = [...history.winners.values()].filter(({ action }) => action.kind === 'rm');
    const inAnyCase = new Map(removals.map((it) => [it.action.path.toLowerCase(), it]));
    const removalAbove = (path: string) =>
      history.removalsAbove(path)[0] ??
      [...foldersAbove(path.toLowerCase())].map((it) => inAnyCase.get(it)).find(Boolean);
    for (const { entry, path, members = [] } of payloads) {
      const paths = [path, ...(newestFirst ? members : [])];
      const sure = paths.find((it) => history.removalsAbove(it).length > 0);
      const lost = sure ?? paths.find(removalAbove);
      const rm = removalAbove(lost ?? '');
      if (!lost || !rm || !architects.tagsFor(entry).some((it) => it === tag || it === EVERYWHERE))
        continue;
      const version = versions.find(({ release }) => release === rm.release)?.name ?? '';
      const finding = removedFolder(lost, { path: rm.action.path, version }, entry.at('from'));
      const message = `${finding.message} That happens where letter case is ignored, as on Windows and macOS.`;
      yield sure ? finding : { ...finding, severity: 'warning', message };
    }
  }
}

/**
 * Reports old archives that would overwrite newer files. That happens if the list has its newest
 * entry first.
 */
function* overwritingArchives({
  planInput,
  sections,
  actions,
  options,
}: Outcome): Iterable<Finding> {
  if (!planInput.newestFirst) return;
  const history = new History(planInput.versions, undefined);
  const changes = sections.flatMap((section) => section.changes);
  const removed = actions.flatMap(({ rm }) => (rm ? [plainPath(rm.file)] : []));
  const known = new Set([
    ...[...changes, ...planInput.payloads].map(({ path }) => path),
    ...removed,
  ]);
  const archives = changes
    .filter(({ kind }) => kind === 'file')
    .flatMap(({ path }) => history.archivesOver(path, known));
  for (const path of new Set(archives.map(({ action }) => action.path))) {
    const message = `A client that is far behind unpacks the old archive ${quote(path)} after this version's files, and may overwrite them.`;
    yield warning(
      message,
      `If install has all that it held, add the action rm: ${quote(path)}.`,
      options.at('install'),
    );
  }
}

/**
 * Warns about a backport's files that a newer version does not list. Clients that update to the
 * newer version would install those files too.
 */
function* leakingBackport({ position: { above }, sections, options }: Outcome): Iterable<Finding> {
  if (above.length === 0) return;
  const leaking = sections.flatMap(({ tag, changes }) => {
    const { winners } = new History(above, tag);
    return changes
      .filter(({ kind, path }) => kind === 'file' && !winners.has(path))
      .map(({ path }) => path);
  });
  if (leaking.length === 0) return;
  const message = `No newer version lists ${listOf(leaking, 'or', 3)}, so clients that update past this backport get its copy.`;
  yield warning(
    message,
    'The next release, with prune: true, sets that right.',
    options.at('incremental'),
  );
}

/** Reports the problems that the config shows before the application is built. */
export const review = ({ install }: JupidatorOptions): Finding[] =>
  install
    .filter(({ archive, ifexists }) => archive && ifexists)
    .map((entry) =>
      rules.finding(
        'archive-ifexists',
        entry.at('ifexists'),
        'With ifexists the client never installs an archive of several files.',
      ),
    );
