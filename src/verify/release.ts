import pMap from 'p-map';
import type { Context } from '../ci/context.js';
import { listFeeds } from '../config/destinations.js';
import type { Project } from '../config/project.js';
import type { StoredAsset } from '../destinations/connection.js';
import type { Destination } from '../destinations/contract.js';
import { ALGORITHMS, algorithmsOf, type Measure } from '../io/digests.js';
import { error, notice, userError } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { DOWNLOADS_AT_ONCE } from '../io/limits.js';
import { isGlob } from '../io/workspace.js';
import { connectToRead } from '../publish/connect.js';
import { describeEntries, loadNameMatcher } from '../publish/gather/published-names.js';
import { attachedName } from '../publish/read/attached-feeds.js';
import { retry } from '../publish/retry.js';
import { selectFiles } from '../release/files.js';
import { builtFiles } from './built-files.js';
import { expectedFromFormats } from './format-assets.js';
import { mismatches, withDownloadMeter } from './references.js';
import { signatureChecks } from './signatures.js';

const REMEDY = 'Run publish for this tag again.';
const NO_CHECKSUMS =
  'With no config, verify checks a release against that file. Give --config, or --checksums=false to compare only with what the server reports.';

/**
 * Downloads a release's assets and compares them with the server's records, the checksum file and
 * the locally built files.
 */
export async function verifyRelease(
  project: Project,
  destination: Destination,
  network: Network,
  context: Context,
  assumesChecksums = false,
) {
  const { options } = destination;
  const { findings } = context;
  const { releases } = await connectToRead(destination, network, context);
  const wanted = selectFiles(describeEntries(project.config), options.only);
  const built = selectFiles(await builtFiles(project, context), options.only);
  // Some destinations have files but no releases. They can find this release's files only by name.
  const sought = wanted.filter(({ name }) => built.length === 0 || !isGlob(name));
  const names = [...sought, ...built].map(({ name }) => destination.storedName(name));
  const release = await retry(context, () => releases.find([...new Set(names)]));
  if (!release?.public)
    throw userError(`${project.tag} is not published at ${destination.label}.`, REMEDY);
  if (release.withdrawn) {
    const message = `${project.tag} has been withdrawn at ${destination.label}.`;
    findings.add(notice(message, 'Its assets are checked, and the feeds as they are now.'));
  }
  const assets = new Map(
    release.assets
      .filter((it) => !it.unfinished)
      .toReversed()
      .map((it) => [it.name, it]),
  );

  const matching = await loadNameMatcher(project.config, destination, [...assets.keys()]);
  const files = wanted.map((file) => ({ ...file, storedNames: matching(file.name) }));
  for (const { name, entry, storedNames: found } of files) {
    if (entry.optional || found.length > 0) continue;
    findings.add(
      error(`${destination.label} has no ${name} in ${project.tag}.`, REMEDY, entry.at('path')),
    );
  }
  // A glob such as dist/* also matches feeds that are attached to the release. Feeds have no
  // signature file, so leave them out.
  const feeds = new Set(
    listFeeds(project.config).map(({ path }) => attachedName(destination, path)),
  );
  const signable = files.map((file) => ({
    ...file,
    storedNames: file.storedNames.filter((it) => !feeds.has(it)),
  }));
  const signatures = await findings.attempt(() =>
    signatureChecks(project, destination, assets, signable, context),
  );
  const published = { destination, assets, files: signable };
  const { stated, checks } = await expectedFromFormats(project, published, context);
  for (const { name, path, content, entry } of built) {
    const digests = await content.digests(['sha256']);
    stated.push({
      name: destination.storedName(name),
      local: project.workspace.label(path),
      size: content.size,
      digests,
      place: entry.at('path'),
    });
  }

  const used = ALGORITHMS.filter((name) =>
    stated.some(({ digests }) => digests[name] !== undefined),
  );
  const progress = context.log.progress(
    'Verifying',
    release.assets.reduce((sum, it) => sum + (it.size ?? 0), 0),
  );
  const measured = new Map<string, Measure>();
  const download = async (asset: StoredAsset) => {
    const algorithms = [...used, ...algorithmsOf(asset.digests)];
    const own = [signatures, checks].flatMap((it) => it?.get(asset.name) ?? []);
    await withDownloadMeter(algorithms, progress, own.length > 0, async (read) => {
      const found = await retry(context, () => asset.download(read));
      measured.set(asset.name, found.measured);
      findings.add(mismatches(`${asset.name} at ${destination.label}`, asset, found.measured));
      for (const check of own) if (found.content) await check(found.content);
    });
  };
  await pMap(assets.values(), (it) => findings.attempt(() => download(it)), {
    concurrency: DOWNLOADS_AT_ONCE,
  });
  progress.end();

  for (const reference of stated) {
    const found = measured.get(reference.name);
    if (found)
      findings.add(mismatches(`${reference.name} at ${destination.label}`, reference, found));
    else if (!assets.has(reference.name))
      findings.add(
        error(
          `${destination.label} has no ${reference.name} in ${project.tag}.`,
          assumesChecksums && stated.length === 1 ? NO_CHECKSUMS : REMEDY,
          reference.place,
        ),
      );
  }
  const checked = [...assets.keys()].map((name) => `${name} (${destination.label})`);
  return { checked, isWithdrawn: release.withdrawn !== undefined };
}
