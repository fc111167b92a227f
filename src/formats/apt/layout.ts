import { type Place, userError } from '../../io/findings.js';
import { decoded } from '../shared/urls.js';

/**
 * The paths by which apt finds a repository. apt appends both `suite` and each package's file name
 * to `uris`.
 */
export interface Layout {
  readonly uris: string;
  /** The path to the folder of InRelease, with a final slash. */
  readonly suite: string;
  /** The path to the folder of this release's assets, with a final slash unless it is empty. */
  readonly assets: string;
}

const HOMES =
  'Attach the apt feed to the release, keep it on a branch without feed-url or url, or publish to a directory or a bucket.';

/** GitHub serves a branch from another host than assets, but redirects there from its own. */
const onGitHubsOwnHost = (url: string) =>
  url.replace(/^https:\/\/raw\.githubusercontent\.com(\/[^/]+\/[^/]+)/, 'https://github.com$1/raw');

/**
 * Works out the layout from the URL of the index and the URL of the folder of a release's assets.
 */
export function layoutOf(indexUrl: string, assetBase: string, place: Place): Layout {
  const feed = onGitHubsOwnHost(indexUrl).split('/').slice(0, -1);
  const assets = assetBase.split('/');
  let shared = 0;
  while (shared < feed.length && feed[shared] === assets[shared]) shared++;
  // The first three parts of a URL are its scheme, an empty part and its host.
  if (shared < 3) {
    const [feedHost, assetHost] = [feed, assets].map((it) => it.slice(0, 3).join('/'));
    const message = `apt takes packages only from the host of the repository, but that is ${feedHost}, and the assets are at ${assetHost}.`;
    throw userError(message, HOMES, place);
  }
  const below = (parts: readonly string[]) =>
    parts
      .slice(shared)
      .map((it) => `${it}/`)
      .join('');
  if (/%2f/i.test(below(assets))) {
    const message = `apt cannot request ${assetBase}, since it does not keep the escaped slash of the tag.`;
    throw userError(
      message,
      'Use tags without a slash, or publish to a directory or a bucket.',
      place,
    );
  }
  const suite = decoded(below(feed)) || './';
  if (/[\s#?%$]/.test(suite)) {
    const message = `apt cannot read a repository in the folder ${suite}`;
    throw userError(
      `${message}.`,
      'Use a folder and a branch without spaces, #, ?, % and $.',
      place,
    );
  }
  return { uris: feed.slice(0, shared).join('/'), suite, assets: decoded(below(assets)) };
}
