import type { Context } from '../ci/context.js';
import { openNetwork } from '../ci/network.js';
import { findDestinations } from '../config/destinations.js';
import { openConfig } from '../config/load.js';
import { findTag, openProject } from '../config/project.js';
import type { Request } from '../config/request.js';
import { userError } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { readUntagged } from '../lint/config.js';
import { publishedReleases } from '../publish/connect.js';
import { isPrereleaseTag, releaseLine } from '../release/version.js';
import { verifyFeed } from '../verify/feed.js';
import { verifyFormatFeeds } from '../verify/format-feeds.js';
import { verifyRelease } from '../verify/release.js';
import type { Command } from './contract.js';

export const verify: Command = async (request, context) => {
  const { findings } = context;
  const network = openNetwork(context);
  const checked: string[][] = [];
  const check = async (step: () => Promise<string[]>) =>
    checked.push((await findings.attempt(step)) ?? []);

  if (request.targets?.length) {
    // A feed can be checked without the config, so errors in the config are ignored here.
    const config = await findings.fork().attempt(() => optionalConfig(request, context));
    findings.disable(config?.config.disabledRules.map(({ name }) => name) ?? []);
    for (const target of request.targets)
      await check(() => verifyFeed(target, network, context, { config }));
    return { checked: checked.flat() };
  }

  const tag = (await findTag(request, context)) ?? (await newestTag(request, network, context));
  const { file } = await openConfig(context.cwd, request.config, context.allowedRoot);
  // Without a config or a list of files, only the release's checksum file can say which files the
  // release should have.
  const assumesChecksums = !file && !request.files?.length && request.checksums === undefined;
  const asked = assumesChecksums ? { ...request, checksums: true } : request;
  const project = await openProject(tag, asked, context, false);
  const destinations = await findDestinations(project, findings);
  for (const destination of destinations) {
    const release = await findings.attempt(() =>
      verifyRelease(project, destination, network, context, assumesChecksums),
    );
    checked.push(release?.checked ?? []);
    for (const used of project.config.formats)
      await check(() =>
        verifyFormatFeeds(used, project, destination, network, context, release?.isWithdrawn),
      );
  }
  const checkedAt = destinations.map(({ label }) => label);
  return { tag, version: project.version, checkedAt, checked: checked.flat() };
};

/**
 * Finds the tag of the highest published stable version. A scheduled job verifies that release,
 * since the job has no tag of its own.
 */
async function newestTag(request: Request, network: Network, context: Context): Promise<string> {
  const project = await openProject('v0', request, context, false);
  const published = await publishedReleases(project, network, context);
  const line = releaseLine(published, project).filter(({ withdrawn }) => !withdrawn);
  const newest = line.find(({ tag }) => !isPrereleaseTag(tag, project.name)) ?? line[0];
  if (newest) return newest.tag;
  throw userError(
    'No published release was found to verify.',
    'Name one with --tag, or give a feed.',
  );
}

async function optionalConfig(request: Request, { cwd, allowedRoot }: Context) {
  const { workspace, file } = await openConfig(cwd, request.config, allowedRoot);
  return file && { config: readUntagged(file, workspace, request.tag).config, workspace };
}
