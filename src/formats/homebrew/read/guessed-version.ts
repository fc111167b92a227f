import { namesVersion } from '../../shared/package-manager/version-change.js';
import { decoded, fileNameOf } from '../../shared/urls.js';

const DOTTED = /^\d+(\.\d+)+$/;
const GITHUB_TAG = /github\.com\/.+\/releases\/download\/(?:[rvV]_?)?(\d+(?:\.\d+)+)\//;
const EXTENSION = /(\.tar)?\.(7z|[a-z][a-z\d]*)$/i;
/** Homebrew knows these platforms if they directly follow the version at the end of a name. */
const KNOWN_PLATFORM = /^(-w(in)?(32|64)|[._-](i[36]86|x86|x64))$/;

/**
 * Tells whether Homebrew finds `version` in the URL of a formula that has no `version` stanza.
 * Homebrew tries some two dozen patterns, so the answer is `unsure` for unusual names.
 */
export function guessFromUrl(url: string, version: string): 'right' | 'wrong' | 'unsure' {
  const tag = GITHUB_TAG.exec(decoded(url))?.[1];
  if (tag !== undefined) return tag === version ? 'right' : 'wrong';
  if (!DOTTED.test(version)) return 'unsure';
  const stem = fileNameOf(url).replace(EXTENSION, '');
  // In a name without the version, Homebrew takes a number such as the 64 of arm64 or x86_64.
  if (!namesVersion(stem, version)) {
    const hasOtherSpelling = stem.includes(version.replaceAll('.', '_'));
    return /\d$|[-_]v?\d./.test(stem) && !hasOtherSpelling ? 'wrong' : 'unsure';
  }
  const at = stem.lastIndexOf(version);
  const [before, after] = [stem.slice(0, at), stem.slice(at + version.length)];
  if (after === '') return 'right';
  if (/\d$/.test(after)) return KNOWN_PLATFORM.test(after) ? 'unsure' : 'wrong';
  const isBetweenWords = /^\D*-v?$/.test(before) && /^-(?!alpha|beta|pre|rc)[a-z]/i.test(after);
  return isBetweenWords && !/-\d/.test(after) && !before.endsWith('v') ? 'right' : 'unsure';
}
