import { error, warning } from '../../io/findings.js';
import { count } from '../../io/wording.js';
import type { BuildInput, Built } from '../contract.js';
import { checkDebData, type Deb, readDeb } from '../shared/linux-packages/read/deb.js';
import type { RepositoryOptions } from '../shared/linux-packages/repository/keys.js';
import {
  mergeEntries,
  type PackageKind,
  releasePackages,
} from '../shared/linux-packages/repository/packages.js';
import { Keyrings, unsignedEntries } from '../shared/linux-packages/repository/signer.js';
import { withoutOldWarnings } from '../shared/old-warnings.js';
import { downgradeExistingErrors } from '../shared/own-findings.js';
import { editPackages, FILENAME, identityOf, printEntry, readEntries } from './packages.js';
import {
  assertSameFolder,
  expiredFiles,
  isSigned,
  laterDate,
  openRepository,
  type Repository,
  sourcesChange,
  writeRepository,
} from './repository.js';

type Input = BuildInput<RepositoryOptions>;

const DEB: PackageKind<{ deb: Deb }> = {
  format: 'deb',
  async read({ content, madeBy }) {
    const deb = await readDeb(content);
    if (madeBy === undefined) await checkDebData(deb);
    return { deb, ...identityOf(deb.control) };
  },
};

/** Returns the text of Packages with this release, or undefined if there is nothing to list yet. */
async function indexWithRelease(repository: Repository, input: Input): Promise<string | undefined> {
  const {
    feeds: { index },
    layout,
  } = repository;
  const { document } = index;
  const { findings } = input;
  const listed = document && readEntries(document, layout.uris);
  if (listed) {
    const faults = listed.lint();
    findings.add(
      downgradeExistingErrors(
        withoutOldWarnings(faults, () => faults, index),
        [document.file],
      ),
    );
  }
  const entries = listed?.entries ?? [];
  if (entries.length > 0) assertSameFolder(repository);
  if (entries.length > 0 && !index.isPublished && input.publishes) {
    const message = `The repository starts with the ${count(entries.length, 'entry', 'entries')} of ${document?.file}, whose files apt will look for below ${layout.uris}.`;
    findings.add(warning(message, 'Run verify to see that they are there.', index.feed.place));
  }
  const packages = await releasePackages(input, index, DEB);
  const { added, removed } = mergeEntries(entries, packages, index, input);
  if (added.length + removed.size === 0) return document?.text;
  const paragraphs = added.map(({ deb, asset, sha256 }) => {
    const path = layout.assets + asset.name;
    if (!FILENAME.test(path))
      findings.add(
        error(`apt cannot request ${path}.`, 'Use a name and a tag without # and ?.', asset.place),
      );
    return printEntry(deb, { path, size: asset.content.size, sha256 });
  });
  return editPackages(document, removed, paragraphs);
}

/**
 * Finds the Date that clients have from another release's attached copy, if this one must pass it:
 * after an undo, and if the repository starts afresh because all its releases were withdrawn.
 */
async function dateSeenElsewhere(repository: Repository, target: Input['target']) {
  if (target.restores) return laterDate(repository, (path) => target.formerCopy(path));
  const dates = [];
  for (const it of repository.releaseFile ? [] : target.withdrawn)
    dates.push((await laterDate(repository, (path) => it.attachedCopy(path))) ?? 0);
  return dates.length > 0 ? Math.max(...dates) : undefined;
}

export async function build(input: Input): Promise<Built> {
  const { target, release, findings } = input;
  const repository = await openRepository(input.feeds, target.assetBase);
  const text = repository && (await indexWithRelease(repository, input));
  if (!repository || text === undefined) return {};
  const { feed, document, isPublished } = repository.feeds.index;
  const after = await dateSeenElsewhere(repository, target);
  return Keyrings.use(feed.place, async (keyrings) => {
    const published = isPublished ? document : undefined;
    const wasSigned = published && (await isSigned(repository, published.text, keyrings, input));
    const isChanged = text !== published?.text;
    if (wasSigned && !isChanged && after === undefined) {
      const tidied = { feed, files: new Map(), removed: expiredFiles(repository) };
      return { feeds: [tidied, ...(await sourcesChange(repository, repository.sources?.key))] };
    }
    if (published && isChanged && !wasSigned)
      findings.add(unsignedEntries(published.file, feed.place));
    // A commit from a machine with a wrong clock may be dated in the future, and apt refuses such a
    // `Date`.
    const time = release.time < release.now ? release.time : release.now;
    return { feeds: await writeRepository(repository, { text, time, after }, keyrings, input) };
  });
}
