import { posix } from 'node:path';
import type { Data, DataMap } from '../../yaml-text.js';
import type { FileEntryData } from '../migration.js';
import type { Settings } from '../settings.js';
import { type Checkout, willExist } from './archives.js';
import type { Fields } from './template.js';
import { configValue, isOn } from './values.js';

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'];

export function readChecksums(section: Settings, fields: Fields): Data {
  if (isOn(section.at('disable'), fields)) return undefined;
  const algorithm = section.at('algorithm');
  const isKnown = ALGORITHMS.includes(algorithm.text ?? 'sha256');
  if (!isKnown) algorithm.omit('The checksums use sha256 now.');
  const each = section.at('split').isTrue || undefined;
  const usual = '{{.ProjectName}}_{{.Version}}_checksums.txt';
  return {
    name: each ? undefined : configValue(section.at('name_template'), fields, usual),
    algorithm: isKnown && algorithm.text !== 'sha256' ? algorithm.text : undefined,
    each,
  };
}

/** Reads a regular expression of Go's that JavaScript reads in the same way. */
function patternOf(setting: Settings): string | undefined {
  const { text = '' } = setting;
  try {
    new RegExp(text.replace(/^\(\?i\)/, ''));
    if (!/\\[AzQ]/.test(text)) return text || undefined;
  } catch {
    // An invalid pattern is reported below.
  }
  setting.omit('JavaScript reads this pattern differently. Add it to commit-notes by hand.');
  return undefined;
}

function readCommitNotes(section: Settings, fields: Fields): Data {
  if (isOn(section.at('disable', 'skip'), fields)) return undefined;
  if (section.at('use').text === 'github-native') {
    section.omit("For GitHub's own notes, give Waybill's step generate-notes: true.");
    return undefined;
  }
  const groups = section
    .at('groups')
    .items.map((it) => ({
      title: configValue(it.at('title'), fields),
      match: it.at('regexp').exists ? patternOf(it.at('regexp')) : undefined,
      order: Number(it.at('order').text ?? 0),
    }))
    // A group without a pattern takes all other commits, as Waybill's last group does by itself.
    .filter(({ title, match }) => title && match)
    .sort((a, b) => a.order - b.order)
    .map(({ title, match }) => ({ title, match }));
  const filters = section.at('filters');
  const patterns = (key: string) => filters.at(key).items.flatMap((it) => patternOf(it) ?? []);
  const [included, excluded] = [patterns('include'), patterns('exclude')];
  // GoReleaser ignores `exclude` beside `include`.
  const exclude = included.length > 0 ? [`^(?!.*(${included.join('|')}))`] : excluded;
  return { groups, exclude, paths: section.at('paths').texts };
}

async function extraFiles(list: Settings, fields: Fields, checkout: Checkout) {
  const files: FileEntryData[] = [];
  for (const item of list.items) {
    const glob = configValue(item.at('glob'), fields);
    const name = configValue(item.at('name_template'), fields);
    if (glob === undefined) continue;
    if (await willExist(posix.normalize(glob), checkout))
      files.push({ path: posix.normalize(glob), name });
    else item.omit('It matches no file here. If the build makes it, add it to files.');
  }
  return files;
}

/** Reads the sections `release` and `changelog`. */
export async function readRelease(root: Settings, fields: Fields, checkout: Checkout) {
  const section = root.at('release');
  const value = (key: string) => configValue(section.at(key), fields);
  const commitNotes = readCommitNotes(root.at('changelog'), fields);
  const [header, footer] = [value('header'), value('footer')];
  const parts = [header, '{notes}', commitNotes && '{commits}', footer];
  const mode = value('mode');
  if (mode === 'prepend') section.at('mode').omit('existing-notes can keep, replace or append.');
  const prerelease = value('prerelease');
  if (prerelease === 'false')
    section.at('prerelease').omit('A tag such as v1.0.0-rc.1 now makes a prerelease.');
  const forge = section.at('github', 'gitlab', 'gitea');
  const [owner, name] = ['owner', 'name'].map((key) => configValue(forge.at(key), fields));
  const topLevel: DataMap = {
    'commit-notes': commitNotes,
    'notes-template': (header ?? footer) && `${parts.filter(Boolean).join('\n')}\n`,
    'existing-notes': mode === 'append' || mode === 'replace' ? mode : undefined,
    prerelease: prerelease === 'true' || undefined,
    'on-conflict': section.at('replace_existing_artifacts').isTrue ? 'replace' : undefined,
  };
  section.ignore('use_existing_draft', 'replace_existing_draft');
  return {
    topLevel,
    repository: owner && name && `${owner}/${name}`,
    files: await extraFiles(section.at('extra_files'), fields, checkout),
    forge: {
      title: value('name_template'),
      draft: section.at('draft').isTrue || undefined,
      latest: value('make_latest') === 'false' ? false : undefined,
      'discussion-category': value('discussion_category_name'),
    },
  };
}
