import { posix } from 'node:path';
import type { Content } from '../../io/content.js';
import { error, notice } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { BuildInput, Built, FeedChange } from '../contract.js';
import { checkRpmPayload, readRpm, rpmSignatures } from '../shared/linux-packages/read/rpm.js';
import { changeOf } from '../shared/linux-packages/repository/companions.js';
import type { RepositoryOptions } from '../shared/linux-packages/repository/keys.js';
import {
  mergeEntries,
  type PackageKind,
  type ReleasePackage,
  releasePackages,
} from '../shared/linux-packages/repository/packages.js';
import { Keyrings } from '../shared/linux-packages/repository/signer.js';
import { withoutOldWarnings } from '../shared/old-warnings.js';
import { downgradeExistingErrors } from '../shared/own-findings.js';
import { decoded } from '../shared/urls.js';
import { lintPrimary } from './lists.js';
import { type DescribedRpm, describeRpm, fileListEntry, primaryEntry } from './package.js';
import { isOn, printRepoFile, repoUrl } from './repo-file.js';
import { openRepository, type Repository, writeRepository } from './repository.js';

type Input = BuildInput<RepositoryOptions>;
type Package = ReleasePackage<DescribedRpm>;

const RPM: PackageKind<DescribedRpm> = {
  format: 'rpm',
  async read({ content, madeBy }) {
    const rpm = await readRpm(content);
    if (madeBy === undefined) await checkRpmPayload(rpm);
    return describeRpm(rpm);
  },
};

/**
 * Returns the attributes that tell clients where a package is. Clients escape `href` themselves, so
 * it is a plain path. Only dnf follows `xml:base`.
 */
function locationOf(
  { asset, url }: Package,
  { baseUrl }: Repository,
  { target, findings, options }: Input,
) {
  if (url.startsWith(`${baseUrl}/`)) return { href: decoded(url.slice(baseUrl.length + 1)) };
  const message = `The packages do not lie below ${baseUrl}, so dnf can install them and zypper cannot.`;
  const remedy = 'For zypper, keep the repository at the root of a directory or a bucket.';
  findings.add(notice(message, remedy, options.at('feed')));
  return { 'xml:base': `${target.assetBase}/`, href: asset.name };
}

async function notSignedWith(key: Content, packages: readonly Package[], keyrings: Keyrings) {
  const unsigned = [];
  for (const it of packages) {
    let isSigned = false;
    for (const { signed, signature } of rpmSignatures(it.rpm))
      isSigned ||= !(await keyrings.fault({ content: signed, signature, form: 'detached' }, key));
    if (!isSigned) unsigned.push(it);
  }
  return unsigned;
}

/**
 * Writes NAME.repo, unless the published one has the right address. Users keep the copy that they
 * have saved, so `gpgcheck` is decided once, and every later package must meet it.
 */
async function repoFileChange(
  { feeds, settings, baseUrl, primary }: Repository,
  {
    packages,
    added,
    key,
  }: { packages: readonly Package[]; added: readonly Package[]; key: Content },
  keyrings: Keyrings,
  { findings, options }: Input,
): Promise<FeedChange[]> {
  const { path } = feeds.repoFile.feed;
  let gpgcheck = isOn(settings?.get('gpgcheck'));
  if (!settings) {
    // The packages of earlier releases are not downloaded, so their signatures are not known.
    const isOnlyRelease = (primary?.entries ?? []).every(({ sha256 }) =>
      packages.some((it) => it.sha256 === sha256),
    );
    gpgcheck = isOnlyRelease && (await notSignedWith(key, packages, keyrings)).length === 0;
    if (!gpgcheck) {
      const message = `${path} has gpgcheck=0, since not all packages are known to be signed with the repository's key.`;
      findings.add(
        notice(message, 'Clients check them against the signed checksums.', options.at()),
      );
    }
  } else if (gpgcheck) {
    const names = (await notSignedWith(key, added, keyrings)).map(({ asset }) => asset.name);
    const message = `${path} has gpgcheck=1, so dnf would refuse ${listOf(names)}, which the repository's key has not signed.`;
    const remedy = `Sign each package with that key. Or set gpgcheck=0 in the published ${path}, which users must then save again.`;
    if (names.length > 0) findings.add(error(message, remedy, options.at()));
  }
  if (settings?.get('baseurl') === repoUrl(baseUrl)) return [];
  return [
    changeOf(feeds.repoFile, printRepoFile(posix.basename(path, '.repo'), baseUrl, gpgcheck)),
  ];
}

export async function build(input: Input): Promise<Built> {
  const { target, release, findings } = input;
  const repository = await openRepository(input.feeds, target.assetBase);
  if (!repository) return {};
  const {
    feeds: { index },
    primary,
  } = repository;
  if (primary) {
    const faults = [...lintPrimary(primary.entries)];
    findings.add(
      downgradeExistingErrors(
        withoutOldWarnings(faults, () => faults, index),
        [primary.document.source.file],
      ),
    );
  }
  const packages = await releasePackages(input, index, RPM);
  const { added, removed } = mergeEntries(primary?.entries ?? [], packages, index, input);
  if (!primary && added.length === 0) return {};
  const entries = added.map((it) => ({
    primary: primaryEntry(it, locationOf(it, repository, input)),
    files: fileListEntry(it),
  }));
  return Keyrings.use(index.feed.place, async (keyrings) => {
    const change = {
      added: entries,
      removed,
      time: release.time < release.now ? release.time : release.now,
    };
    const { changes, key } = await writeRepository(repository, change, keyrings, input);
    const repoFile = key
      ? await repoFileChange(repository, { packages, added, key }, keyrings, input)
      : [];
    return { feeds: [...changes, ...repoFile] };
  });
}
