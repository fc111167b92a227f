import { posix } from 'node:path';
import type { DataMap } from '../../yaml-text.js';
import type { FeedEntryData } from '../migration.js';
import type { Settings } from '../settings.js';
import type { Fields } from './template.js';
import { configValue, isOn } from './values.js';

const SECTIONS = [
  { keys: ['brews', 'brew'], format: 'homebrew', folder: '', extension: '.rb', cask: undefined },
  { keys: ['homebrew_casks'], format: 'homebrew', folder: 'Casks', extension: '.rb', cask: true },
  { keys: ['scoops', 'scoop'], format: 'scoop', folder: '', extension: '.json', cask: undefined },
] as const;

export const PACKAGE_MANAGER_KEYS: readonly string[] = SECTIONS.flatMap(({ keys }) => keys);

/** Reads the keys that say what a package is. */
export const aboutOf = (section: Settings, fields: Fields, ...more: string[]): DataMap =>
  Object.fromEntries(
    ['description', 'homepage', 'license', ...more].map((key) => {
      const text = configValue(section.at(key), fields);
      // GoReleaser takes a home page without a scheme, and Waybill does not.
      return [key, key === 'homepage' && text && !text.includes('://') ? `https://${text}` : text];
    }),
  );

function feedEntryOf(format: string, repository: Settings, fields: Fields): FeedEntryData {
  const [owner, name] = ['owner', 'name'].map((key) => configValue(repository.at(key), fields));
  const variable = /\.Env\.(\w+)/.exec(repository.at('token').text ?? '')?.[1];
  const request = repository.at('pull_request');
  const asksFirst = request.at('enabled').isTrue;
  return {
    formats: [format],
    repository: owner && name && `${owner}/${name}`,
    // With a pull request, GoReleaser's `branch` is the source branch, so the feed's branch comes
    // from `base`.
    branch: asksFirst
      ? configValue(request.at('base').at('branch'), fields)
      : configValue(repository.at('branch'), fields),
    // A job's own token cannot write to another repository, and no secret's name starts with
    // GITHUB_.
    'token-env': variable === undefined || variable.startsWith('GITHUB_') ? 'TAP_TOKEN' : variable,
    'pull-request': asksFirst || undefined,
  };
}

/**
 * Reads the Homebrew and Scoop sections. `idsOf` turns the ids of archives into a value of `only`.
 */
export function readPackageManagers(
  root: Settings,
  name: string,
  fields: Fields,
  idsOf: (ids: readonly string[]) => string[] | undefined,
) {
  const feeds = new Map<string, FeedEntryData>();
  const entries = new Map<string, DataMap[]>();
  for (const {
    keys: [key, ...older],
    format,
    folder,
    extension,
    cask,
  } of SECTIONS) {
    for (const item of root.at(key, ...older).items) {
      const feed = feedEntryOf(format, item.at('repository', 'tap', 'bucket'), fields);
      const first = feeds.get(format) ?? feed;
      if (isOn(item.at('skip_upload'), fields)) {
        item.omit(`It has skip_upload. To publish it from now on, turn on ${format}.`);
      } else if (feed.repository === undefined) {
        item.omit(`init cannot tell its repository. Set up ${format} by hand.`);
      } else if (first.repository !== feed.repository) {
        item.omit(`All ${format} files go to one repository. Use a second config for this one.`);
      } else {
        item.ignore('commit_author', 'commit_msg_template');
        const file = (configValue(item.at('name'), fields) ?? name) + extension;
        const directory = configValue(item.at('directory', 'folder'), fields) ?? folder;
        const only = idsOf(item.at('ids').texts);
        const options = { cask, feed: posix.join(directory, file), ...aboutOf(item, fields), only };
        feeds.set(format, first);
        entries.set(format, [...(entries.get(format) ?? []), options]);
      }
    }
  }
  return { feeds: [...feeds.values()], entries };
}
