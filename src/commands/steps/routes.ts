import { type Config, impliedOptions, type UsedDestination } from '../../config/config.js';
import type { DestinationOptions, Site } from '../../destinations/contract.js';
import { DESTINATIONS } from '../../destinations/index.js';
import { type Finding, type Findings, refusal, warning } from '../../io/findings.js';
import { configRules } from '../../io/schema/field.js';
import type { Feed } from '../../release/feed.js';
import type { Project } from './project.js';

/** A destination, located. */
export interface Route {
  readonly site: Site;
  readonly options: DestinationOptions;
}

function implied(key: string, keys: object, project: Project): UsedDestination[] {
  return DESTINATIONS.filter((it) => it.key === key).map((destination) => ({
    destination,
    options: impliedOptions(destination.schema, keys, project),
  }));
}

/** The config's destinations, or else the forge that the job runs on. */
function destinationsOf(project: Project): readonly UsedDestination[] {
  const { config, forge } = project;
  return config.destinations.length > 0
    ? config.destinations
    : implied(forge?.kind ?? '', {}, project);
}

export async function findRoutes(project: Project, findings: Findings): Promise<Route[]> {
  const destinations = destinationsOf(project);
  if (destinations.length === 0) {
    const remedy =
      'Add publish: to the config, with github, gitlab, gitea, tuleap, indefero or directory.';
    throw refusal(
      'There is no destination: the config names none, and this is no job on a forge.',
      remedy,
    );
  }
  const routes = [];
  for (const { destination, options } of destinations) {
    const site = await findings.attempt(() => destination.locate(options, project));
    if (site) routes.push({ site, options });
  }
  return routes;
}

/** For commands that run anywhere: the routes that hold feeds, or a stand-in where none is known. */
export async function feedRoutes(
  project: Project,
  findings: Findings,
): Promise<[Route, ...Route[]]> {
  const unknown = findings.fork();
  const routes = (await unknown.attempt(() => findRoutes(project, unknown))) ?? [];
  findings.add(unknown.all.filter(({ rule }) => rule !== undefined));
  const [first, ...others] = routes.filter(({ site }) => site.feeds);
  if (first) return [first, ...others];
  const repository = `OWNER/${project.name.replace(/[^\w-]+/g, '-')}`;
  const [standIn] = implied('github', { repository }, project);
  if (!standIn) throw new Error('GitHub is not among the destinations');
  const provisional = warning(
    `No destination for feeds is known, so their URLs name ${repository} on GitHub.`,
    'Add a git remote, or a destination under publish.',
  );
  const site = standIn.destination.locate(standIn.options, { ...project, forge: undefined });
  // It lends its URLs, and not its rules for names and sizes.
  const lenient = { storedName: (name: string) => name, check: () => [] };
  return [{ site: { ...site, ...lenient, provisional }, options: standIn.options }];
}

export const canHold = ({ feeds }: Site, feed: Feed): boolean =>
  feeds !== undefined && !(feeds.attached && feed.root !== undefined);

export const feedsOf = (config: Config): Feed[] => config.formats.flatMap(({ feeds }) => feeds);

export function homelessFeeds(config: Config, routes: readonly Route[]): Finding[] {
  return feedsOf(config)
    .filter((feed) => !routes.some(({ site }) => canHold(site, feed)))
    .map(({ path, root, place }) =>
      configRules.finding(
        'value',
        place,
        `No destination can hold ${root === undefined ? `the feed ${path}` : `${root}, which is a tree of files`}.`,
        'Set feed-branch on a forge, or add a directory destination.',
      ),
    );
}
