import {
  list,
  type Located,
  optional,
  preset,
  required,
  section,
} from '../../documents/fields/collections.js';
import { badValue, type Field, readAll, refine } from '../../documents/fields/field.js';
import { flag, innerPathField, text, textWithVars, url } from '../../documents/fields/scalars.js';
import { encodePath } from '../../io/paths.js';
import type { FeedEntry, FeedLocation } from '../feed-contract.js';
import { branchField, type ForgeAddress } from './keys.js';

const TOKEN = /^(gh[pousr]_|github_pat_|[\da-f]{40}$)/;
/**
 * Without a request, Waybill cannot know a repository's default branch, so it assumes that a branch
 * with one of these names is the default.
 */
const DEFAULT_BRANCH = /^(HEAD|main|master|trunk)$/;
const BRANCH_KEYS = ['repository', 'branch', 'folder', 'token-env', 'pull-request', 'url'] as const;

// The error message leaves out the value, since the user may have pasted the token itself.
const variableName = refine(textWithVars, (value, place) => {
  if (/^[A-Za-z_]\w*$/.test(value) && !TOKEN.test(value)) return value;
  throw badValue(
    place,
    'token-env is not the name of a variable.',
    'Write the name alone, such as TAP_TOKEN, and put the token in that variable.',
  );
});

const folderField = refine(innerPathField, (path) => (path === '.' ? undefined : path));

function checkEntry(entry: FeedEntry): FeedEntry {
  if (entry.formats.length === 0) {
    const remedy = 'Name those whose feeds go there, as in formats: [homebrew].';
    throw badValue(entry.at('formats'), 'This entry of feeds names no format.', remedy);
  }
  readAll(entry.attached ? BRANCH_KEYS.filter((key) => entry[key]) : [], (key) => {
    const message = `${key} is for feeds on a branch, and these are attached to the release.`;
    throw badValue(entry.at(key), message, `Remove ${key}, or attached.`);
  });
  return entry;
}

/**
 * The config keys that say where a forge keeps feeds. `repository` parses that forge's repository
 * names.
 */
export function feedKeys(repository: Field<string>) {
  const entry = section({
    formats: required(list(text), 'The formats whose feeds go there.'),
    repository: optional(repository, "A repository on the same server. Default: the release's."),
    branch: optional(branchField, "Default: that repository's default branch."),
    folder: optional(
      folderField,
      'The folder of the branch that the feeds lie below. Default: its root.',
    ),
    'token-env': optional(
      variableName,
      "The environment variable that holds the token for it. Default: the forge's token.",
    ),
    'pull-request': preset(flag, false, 'Open a pull request against the branch.'),
    attached: preset(flag, false, 'Attach these feeds to the release.'),
    url: optional(url, 'Where the branch, or its `folder`, is served. Default: its raw URL.'),
  });
  return {
    'feed-branch': optional(
      branchField,
      'The branch for the feeds that `feeds` does not name. Default: they are attached to the release.',
    ),
    'feed-url': optional(url, 'Where `feed-branch` is served. Default: its raw URL.'),
    feeds: preset(
      list(refine(entry, checkEntry)),
      [],
      'Other places for the feeds of some formats.',
    ),
  };
}

export interface FeedOptions extends Located {
  readonly 'feed-branch': string | undefined;
  readonly 'feed-url': string | undefined;
  readonly feeds: readonly FeedEntry[];
}

/**
 * Builds the URLs at which a forge serves the files of a branch and the assets of its latest
 * release.
 */
export interface FeedUrls {
  /** The address at which users reach the server. */
  readonly server: string;
  branch(repository: string, encodedBranch: string, entry?: FeedEntry): string;
  latest(fileName: string): string;
}

/**
 * Returns the address of the repository that holds an entry's feeds. `own` is the release's
 * repository.
 */
export function feedRepositoryAddress<Address extends ForgeAddress>(
  own: Address,
  entry: FeedEntry | undefined,
): Address {
  const repository = entry?.repository ?? own.repository;
  if (repository.toLowerCase() === own.repository.toLowerCase()) return own;
  return { ...own, repository, label: own.label.slice(0, -own.repository.length) + repository };
}

/** Returns a function that tells where a forge keeps the feeds of a given format. */
export function forgeFeedLocations(
  address: ForgeAddress,
  options: FeedOptions,
  urls: FeedUrls,
): (format: string) => FeedLocation {
  const attached: FeedLocation = {
    label: address.label,
    attached: true,
    url: (path) => urls.latest(path.slice(path.lastIndexOf('/') + 1)),
  };
  const onBranch = (
    branch: string,
    served: string | undefined,
    entry?: FeedEntry,
  ): FeedLocation => {
    const { label, repository } = feedRepositoryAddress(address, entry);
    const folder = entry?.folder === undefined ? '' : `/${encodePath(entry.folder)}`;
    const base = served ?? urls.branch(repository, encodePath(branch), entry) + folder;
    // GitLab also names a project by its number, which is no address to clone.
    const isCloned = folder === '' && DEFAULT_BRANCH.test(branch) && repository.includes('/');
    return {
      label,
      attached: false,
      repository: isCloned ? { path: repository, url: `${urls.server}/${repository}` } : undefined,
      url: (path) => `${base}/${encodePath(path)}`,
    };
  };
  const { 'feed-branch': branch, 'feed-url': served } = options;
  if (branch === undefined && served !== undefined) {
    const message = 'feed-url says where a branch is served, and there is no feed-branch.';
    const remedy = 'Add feed-branch, or remove feed-url. An entry of feeds takes url.';
    throw badValue(options.at('feed-url'), message, remedy);
  }
  const others = branch === undefined ? attached : onBranch(branch, served);
  const named = options.feeds.map((entry) => ({
    // All three forges serve the default branch as HEAD, so its name need not be known offline.
    ...(entry.attached ? attached : onBranch(entry.branch ?? 'HEAD', entry.url, entry)),
    entry,
  }));
  return (format) => named.find(({ entry }) => entry.formats.includes(format)) ?? others;
}
