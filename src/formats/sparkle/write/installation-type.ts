import { notice } from '../../../io/findings.js';
import type { Entry } from '../appcast.js';
import { compareBuilds } from '../versions.js';
import type { Input } from './downloads.js';
import type { Offer } from './offers.js';

const PACKAGE_FILE = /\.m?pkg$/i;

const typeOf = (entry: Entry | undefined) => entry?.enclosure.attribute('sparkle:installationType');

/**
 * Decides the `sparkle:installationType` of a download, without which Sparkle does not run a
 * package that lies inside a disk image or an archive. `listed` is the entry that is being
 * replaced.
 */
export function installationTypeOf(
  { system, file, contents, build }: Offer,
  listed: Entry | undefined,
  others: readonly Entry[],
  { options, findings }: Input,
): string | undefined {
  if (system !== 'macos') return undefined;
  if (options['installation-type']) return options['installation-type'];
  if (contents?.hasPackage && contents.applications.length === 0) return 'package';
  if (listed) return typeOf(listed);
  if (PACKAGE_FILE.test(file.name) || (contents && !contents.hasPackage)) return undefined;

  const before = others
    .filter((it) => it.system === system && compareBuilds(system, it.build ?? '', build) < 0)
    .sort((a, b) => compareBuilds(system, a.build ?? '', b.build ?? ''))
    .at(-1);
  // If the previous download was a bare .pkg, its type says nothing about what this disk image
  // holds.
  if (typeOf(before) !== 'package' || PACKAGE_FILE.test(before?.url ?? '')) return undefined;
  const message = `${file.name} is taken to hold a .pkg, as the download before it did.`;
  findings.add(notice(message, 'Set installation-type to package or application.', options.at()));
  return 'package';
}
