import { Content } from '../../io/content.js';
import { error, type Finding } from '../../io/findings.js';
import type { Asset } from '../../release/release.js';

/** In a folder or a bucket, this file among a release's assets marks the release as withdrawn. */
export const WITHDRAWN_FILE = 'WITHDRAWN';

export const withdrawnFileContent = (reason: string | undefined): Content =>
  Content.of(`${reason ?? 'This release has been withdrawn.'}\n`);

/** Reports a user's file whose name would make the release look withdrawn. */
export function* checkReservedName(assets: readonly Asset[]): Iterable<Finding> {
  for (const { name, place } of assets) {
    if (name.toUpperCase() !== WITHDRAWN_FILE) continue;
    yield error(
      `The name ${name} marks a withdrawn release.`,
      'Give the file another name.',
      place,
    );
  }
}
