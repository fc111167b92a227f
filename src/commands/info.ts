import { canHold, feedDestinations } from '../config/destinations.js';
import { openProject, releaseNumberOf, requireTag } from '../config/project.js';
import { decidePrerelease } from '../release/decisions.js';
import type { Command } from './contract.js';

export const info: Command = async (request, context) => {
  const project = await openProject(await requireTag(request, context), request, context);
  const destinations = await feedDestinations(project, context.findings);
  const feeds = destinations.flatMap((destination) => {
    // Which optional feeds exist depends on the build. The first shows where they all are.
    const held = project.config.formats
      .flatMap(({ feeds }) => feeds.filter((feed, index) => !feed.optional || index === 0))
      .filter((feed) => canHold(destination, feed));
    if (destination.provisional && held.length > 0) context.findings.add(destination.provisional);
    return held.map(({ path }) => ({ path, url: destination.feeds?.url(path) ?? '' }));
  });
  return {
    tag: project.tag,
    version: project.version,
    prerelease: decidePrerelease(project.config.release, project).value,
    releaseNumber: releaseNumberOf(project),
    feeds,
  };
};
