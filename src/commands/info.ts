import { feedDestinations } from '../config/destinations.js';
import { mapFeedLocations } from '../config/feed-locations.js';
import { listInstallCommands } from '../config/install-commands.js';
import { findReleaseNumber, openProject, requireTag } from '../config/project.js';
import { checkVersionFile } from '../config/version-file.js';
import { decidePrerelease } from '../release/decisions.js';
import type { Command } from './contract.js';

export const info: Command = async (request, context) => {
  const project = await openProject(await requireTag(request, context), request, context);
  await checkVersionFile(project, context);
  const destinations = await feedDestinations(project, context.findings);
  const feeds = destinations.flatMap((destination) => {
    const homes = mapFeedLocations(destination, project.config);
    // Which optional feeds exist depends on the built files. Only a format's first feed is shown,
    // since the others are in the same folder.
    const held = project.config.formats
      .flatMap(({ feeds }) => feeds.filter((feed, index) => !feed.optional || index === 0))
      .filter((feed) => homes.has(feed));
    if (destination.provisional && held.length > 0) context.findings.add(destination.provisional);
    return held.map((feed) => ({ path: feed.path, url: homes.get(feed)?.url(feed.path) ?? '' }));
  });
  const prerelease = decidePrerelease(project.config.release, project).value;
  return {
    tag: project.tag,
    version: project.version,
    prerelease,
    releaseNumber: findReleaseNumber(project),
    feeds,
    install: listInstallCommands(project.config, destinations, prerelease),
  };
};
