import type { Destination } from '../destinations/contract.js';
import { DESTINATIONS } from '../destinations/index.js';
import { type Findings, userError, warning } from '../io/findings.js';
import { listOf } from '../io/wording.js';
import type { Feed } from '../release/feed.js';
import { type Config, impliedOptions, type UsedDestination } from './config.js';
import { keepUnknown } from './placeholders.js';
import type { Project } from './project.js';

function implied(key: string, keys: object, project: Project): UsedDestination[] {
  return DESTINATIONS.filter((type) => type.key === key).map((type) => ({
    type,
    options: impliedOptions(type.schema, keys, project),
  }));
}

/** `repository`, `latest` and `target` are for the job's own forge, or else for the only forge. */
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

/** The config's destinations, or else the forge that the job runs on. */
export async function findDestinations(
  project: Project,
  findings: Findings,
): Promise<Destination[]> {
  const { config, forge } = project;
  const kind = forge?.kind ?? (config.release.repository === undefined ? '' : 'github');
  const used = withForgeInputs(
    config.destinations.length > 0 ? config.destinations : implied(kind, {}, project),
    project,
    findings,
  );
  if (used.length === 0) {
    throw userError(
      'There is no destination: the config names none, and this is no job on a forge.',
      'Add publish: to the config, with github, gitlab, gitea, tuleap, indefero or directory.',
    );
  }
  const destinations = [];
  for (const { type, options } of used) {
    const destination = await findings.attempt(() => type.locate(options, project));
    if (destination) destinations.push(destination);
  }
  return destinations;
}

/** For commands that run anywhere: the destinations that hold feeds, or a stand-in if none is known. */
export async function feedDestinations(
  project: Project,
  findings: Findings,
): Promise<[Destination, ...Destination[]]> {
  const unknown = findings.fork();
  const destinations = (await unknown.attempt(() => findDestinations(project, unknown))) ?? [];
  findings.add(unknown.all.filter(({ rule }) => rule !== undefined));
  const [first, ...others] = destinations.filter(({ feedHome }) => feedHome);
  if (first) return [first, ...others];
  const repository = `OWNER/${project.name.replace(/[^\w-]+/g, '-')}`;
  const [standIn] = implied('github', { repository }, project);
  if (!standIn) throw new Error('GitHub is not among the destinations');
  const unnamed = project.config.destinations.find(
    ({ type, options }) => type.repositoryKey && !Reflect.get(options, type.repositoryKey),
  )?.type;
  const provisional = warning(
    `No destination for feeds is known, so their URLs name ${repository} on GitHub.`,
    unnamed?.repositoryKey
      ? `Set ${unnamed.repositoryKey} under publish.${unnamed.key}, or add a git remote.`
      : 'Add a git remote, or a destination under publish.',
  );
  const github = standIn.type.locate(standIn.options, { ...project, forge: undefined });
  // It lends its URLs, and not its rules for names and sizes.
  return [{ ...github, storedName: (name) => name, check: () => [], provisional }];
}

export const feedsOf = (config: Config): Feed[] => config.formats.flatMap(({ feeds }) => feeds);
