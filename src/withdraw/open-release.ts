import type { Context } from '../ci/context.js';
import { findDestinations } from '../config/destinations.js';
import { openProject, type Project } from '../config/project.js';
import type { Request } from '../config/request.js';
import type { Destination } from '../destinations/contract.js';
import { userError } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import type { Scratch } from '../io/scratch.js';
import { connectWithFeeds } from '../publish/connect.js';
import type { ConnectedDestination } from '../publish/read/state.js';

/** What all steps of one withdrawal share. */
export interface Run extends Context {
  readonly request: Request;
  readonly network: Network;
  readonly scratch: Scratch;
}

/**
 * A release of one tag at one destination. The config is read for that tag, since its values may
 * contain `{tag}` or `{version}`.
 */
export interface OpenRelease extends ConnectedDestination {
  readonly project: Project;
}

export async function connectRelease(
  run: Run,
  project: Project,
  destination: Destination,
): Promise<OpenRelease> {
  const pack = () => Promise.reject(new Error('A withdrawal uploads no archive'));
  const access = { network: run.network, writes: !run.request.dryRun, pack };
  return { ...(await connectWithFeeds(destination, project.config, access, run)), project };
}

/**
 * Returns a function that connects to any other release at the same destination, once for each tag.
 */
export function otherReleases(run: Run, { label }: Destination) {
  // The findings about the config and the destination have been reported for the withdrawn tag.
  const quiet = { ...run, findings: run.findings.fork() };
  const opened = new Map<string, OpenRelease>();
  return async (tag: string): Promise<OpenRelease> => {
    const known = opened.get(tag);
    if (known) return known;
    const project = await openProject(tag, { ...run.request, fromRelease: true }, quiet);
    const all = await findDestinations(project, quiet.findings);
    const destination = all.find((it) => it.label === label);
    if (!destination) {
      throw userError(
        `For ${tag}, the config names another destination than ${label}.`,
        'Withdraw the release by hand, or take {tag} and {version} out of the keys under publish.',
      );
    }
    const release = await connectRelease(quiet, project, destination);
    opened.set(tag, release);
    return release;
  };
}

export type OtherReleases = ReturnType<typeof otherReleases>;
