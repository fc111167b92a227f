import type { Command } from './contract.js';
import { openProject, releaseNumberOf, requireTag } from './steps/project.js';
import { canHold, feedRoutes, feedsOf } from './steps/routes.js';

export const info: Command = async (request, context) => {
  const project = await openProject(await requireTag(request, context), request, context);
  const routes = await feedRoutes(project, context.findings);
  const feeds = routes.flatMap(({ site }) => {
    const held = feedsOf(project.config).filter((feed) => canHold(site, feed));
    if (site.provisional && held.length > 0) context.findings.add(site.provisional);
    return held.map(({ path }) => ({ path, url: site.feeds?.url(path) ?? '' }));
  });
  return {
    tag: project.tag,
    version: project.version,
    releaseNumber: releaseNumberOf(project),
    feeds,
  };
};
