import type { Destination } from '../destinations/contract.js';
import { DESTINATIONS, FOLDER_DESTINATION } from '../destinations/index.js';
import { type Findings, userError, warning } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import type { Feed } from '../release/feed.js';
import { type Config, impliedOptions, type UsedDestination } from './config.js';
import { keepUnknown } from './placeholders.js';
import type { Project } from './project.js';

function impliedDestinations(key: string, keys: object, project: Project): UsedDestination[] {
  return DESTINATIONS.filter((type) => type.key === key).map((type) => ({
    type,
    options: impliedOptions(type.schema, keys, project),
  }));
}

/**
 * Applies the inputs `repository`, `latest` and `target` to the forge that runs the job, or else to
 * the only configured forge.
 */
function withForgeInputs(
  used: readonly UsedDestination[],
  project: Project,
  findings: Findings,
): readonly UsedDestination[] {
  const { repository, latest, target } = project.config.release;
  const given = Object.entries({ repository, latest, target }).filter(([, it]) => it !== undefined);
  if (given.length === 0) return used;
  const forges = used.filter(({ type }) => type.repositoryKey !== undefined);
  const own =
    forges.find(({ type }) => type.key === project.forge?.kind) ??
    (forges.length === 1 ? forges[0] : undefined);
  if (!own) {
    const message = `Nothing uses ${listOf(given.map(([name]) => name))}, since the job's own forge is not among the destinations.`;
    findings.add(warning(message, 'Set these keys on a forge under publish, or leave them out.'));
    return used;
  }
  const values = given.map(([name, value]) => {
    const key = name === 'repository' ? (own.type.repositoryKey ?? name) : name;
    const read: object = impliedOptions(
      own.type.schema,
      { [key]: typeof value === 'string' ? keepUnknown(value) : value },
      project,
      `(${name})`,
    );
    return [key, read[key as keyof object]] as const;
  });
  const options = { ...own.options, ...Object.fromEntries(values) };
  return used.map((it) => (it === own ? { ...it, options } : it));
}

const TRIAL_REMEDY =
  'That does no harm in a trial. To serve the folder, name it under publish, with a url.';

/**
 * Returns the config's destinations. If the config names none, the destination is the forge that
 * runs the job.
 */
export async function findDestinations(
  project: Project,
  findings: Findings,
): Promise<Destination[]> {
  const { config, forge, workspace } = project;
  const { directory } = config.release;
  if (directory !== undefined) {
    const path = keepUnknown(resolvePath(workspace.cwd, directory));
    const options = impliedOptions(FOLDER_DESTINATION.schema, { path }, project, '(directory)');
    const folder = FOLDER_DESTINATION.locate(options, project);
    const provisional = folder.provisional && { ...folder.provisional, remedy: TRIAL_REMEDY };
    return [{ ...folder, provisional }];
  }
  const kind = forge?.kind ?? (config.release.repository === undefined ? '' : 'github');
  const used = withForgeInputs(
    config.destinations.length > 0 ? config.destinations : impliedDestinations(kind, {}, project),
    project,
    findings,
  );
  if (used.length === 0) {
    throw userError(
      'There is no destination: the config names none, and Waybill is not running in a job on a forge.',
      `Add publish: to the config, with ${listOf(
        DESTINATIONS.map(({ key }) => key),
        'or',
        Infinity,
      )}. For a trial, pass --directory PATH.`,
    );
  }
  const destinations = [];
  for (const { type, options } of used) {
    const destination = await findings.attempt(() => type.locate(options, project));
    if (destination) destinations.push(destination);
  }
  return destinations;
}

/**
 * Returns the destinations that can store feeds. If none is known, returns a made-up GitHub
 * repository, so that `build` and `info` work outside CI.
 */
export async function feedDestinations(
  project: Project,
  findings: Findings,
): Promise<[Destination, ...Destination[]]> {
  const unknown = findings.fork();
  const destinations = (await unknown.attempt(() => findDestinations(project, unknown))) ?? [];
  findings.add(unknown.all.filter(({ rule }) => rule !== undefined));
  const [first, ...others] = destinations.filter(({ feedLocation }) => feedLocation);
  if (first) return [first, ...others];
  const repository = `OWNER/${project.name.replace(/[^\w-]+/g, '-')}`;
  const [placeholder] = impliedDestinations('github', { repository }, project);
  if (!placeholder) throw new Error('GitHub is not among the destinations');
  const unnamed = project.config.destinations.find(
    ({ type, options }) => type.repositoryKey && !Reflect.get(options, type.repositoryKey),
  )?.type;
  const provisional = warning(
    `No destination for feeds is known, so their URLs name ${repository} on GitHub.`,
    unnamed?.repositoryKey
      ? `Set ${unnamed.repositoryKey} under publish.${unnamed.key}, or add a git remote.`
      : 'Add a git remote, or a destination under publish.',
  );
  const github = placeholder.type.locate(placeholder.options, { ...project, forge: undefined });
  // Use GitHub's URL layout as a placeholder, without GitHub's limits on names and sizes.
  return [{ ...github, storedName: (name) => name, check: () => [], provisional }];
}

export const listFeeds = (config: Config): Feed[] => config.formats.flatMap(({ feeds }) => feeds);
