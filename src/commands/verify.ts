import { refusal } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { isPrerelease, releaseLine } from '../release/version.js';
import type { Command, Context, Request } from './contract.js';
import { publishedTags } from './steps/connect.js';
import { openNetwork } from './steps/network.js';
import { findTag, openProject } from './steps/project.js';
import { canHold, feedsOf, findRoutes } from './steps/routes.js';
import { verifyFeed } from './steps/verify-feed.js';
import { verifyRelease } from './steps/verify-release.js';

export const verify: Command = async (request, context) => {
  const { findings } = context;
  const network = openNetwork(context);
  const checked: string[][] = [];
  const check = async (step: () => Promise<string[]>) =>
    checked.push((await findings.attempt(step)) ?? []);

  if (request.targets?.length) {
    for (const target of request.targets) await check(() => verifyFeed(target, network, context));
    return { checked: checked.flat() };
  }

  const tag = (await findTag(request, context)) ?? (await newestTag(request, network, context));
  const project = await openProject(tag, request, context);
  for (const route of await findRoutes(project, findings)) {
    await check(() => verifyRelease(project, route, network, context));
    for (const feed of feedsOf(project.config).filter((it) => canHold(route.site, it))) {
      // Before the first stable version, a feed may have no entry, and so does not exist.
      const url = route.site.feeds?.url(feed.path) ?? '';
      await check(() => verifyFeed(url, network, context, isPrerelease(project.version)));
    }
  }
  return { tag, version: project.version, checked: checked.flat() };
};

/** A scheduled job has no tag, and checks the highest stable version that is out. */
async function newestTag(request: Request, network: Network, context: Context): Promise<string> {
  const project = await openProject('v0', request, context);
  const tags = (await publishedTags(project, network, context)).map((tag) => ({ tag }));
  const line = releaseLine(tags, project);
  const newest = line.find(({ version }) => !isPrerelease(version)) ?? line[0];
  if (newest) return newest.tag;
  throw refusal(
    'No published release was found to verify.',
    'Name one with --tag, or give a feed.',
  );
}
