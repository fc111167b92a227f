import { warning } from '../../io/findings.js';
import { previousVersion } from '../../release/version.js';
import type { PublishContext } from '../context.js';
import { newFeedWarnings } from '../plan/feed.js';
import type { Changes } from './changes.js';
import { privateRepositoryWarnings } from './private-repository.js';

/** The checks that run once, before the first write. `alone` says that there is no other destination. */
export async function preflight(
  context: PublishContext,
  { assets, feeds }: Changes,
  alone: boolean,
): Promise<void> {
  const { destination, client, project, findings } = context;
  const uploads = assets.filter(({ present }) => !present).map(({ asset }) => asset);
  await client.preflight?.(uploads, alone, context.details);
  const empty =
    project.config.files.length > 0
      ? !assets.some(({ asset }) => asset.role === 'file')
      : assets.length + feeds.length === 0;
  if (empty) {
    const remedy = 'If that is a surprise, check optional under files, and only.';
    findings.add(warning(`No file of this release goes to ${destination.label}.`, remedy));
  }
  findings.add(await privateRepositoryWarnings(context, feeds));
  if (feeds.some(({ isNew }) => isNew)) {
    const earlier = project.previous === undefined ? await client.history(false) : [];
    const tags = earlier.map(({ tag }) => tag);
    findings.add(newFeedWarnings(feeds, project.previous ?? previousVersion(tags, project)));
  }
}
