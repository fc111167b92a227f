import { versionsIn } from '../release/notes.js';
import { compareVersions } from '../release/version.js';
import type { ProjectFolder } from './build.js';
import { openIfReadable } from './manifests.js';

/** These patterns match the usual names of a changelog, the likeliest first. */
const NAMES = ['change[-_]?log', 'changes', 'release[-_]?notes', 'news', 'history', 'releases'];
const DAY = /^\d{4}-\d\d-\d\d$/;

export interface Changelog {
  readonly path: string;
  readonly hasVersions: boolean;
}

/**
 * Finds the project's changelog: the file that lists the newest tag's version, else one that lists
 * any version, else the one with the likeliest name.
 */
export async function findChangelog(
  project: ProjectFolder,
  newest: string | undefined,
): Promise<Changelog | undefined> {
  const texts = await project.find('{*,doc/*,docs/*}');
  const paths = NAMES.flatMap((name) =>
    texts.filter((it) => new RegExp(`(^|/)${name}(\\.(md|markdown|txt|rst))?$`, 'i').test(it)),
  );
  const files = [];
  for (const path of paths) {
    const source = await openIfReadable(project, path);
    files.push({ path, versions: source ? versionsIn(source) : [] });
  }
  const best =
    files.find(({ versions }) => versions.some((it) => newest && !compareVersions(it, newest))) ??
    files.find(({ versions }) => versions.some((it) => !DAY.test(it)));
  const path = best?.path ?? paths[0];
  return path === undefined ? undefined : { path, hasVersions: best !== undefined };
}

/**
 * A file with no versions would be published whole, unless it is new or written for each release.
 */
export const isUsable = ({ path, hasVersions }: Changelog) =>
  hasVersions || /notes|\.(md|markdown)$/i.test(path);
