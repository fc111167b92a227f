import { badValue } from '../../documents/fields/field.js';
import { quote } from '../../io/wording.js';
import type { Feed } from '../../release/feed.js';
import type { Format } from '../contract.js';
import { packageName } from '../shared/package-manager/keys.js';
import { installCommands } from './install-command.js';
import { classNameOf, tokenOf } from './names.js';
import { type HomebrewOptions, schema } from './schema.js';

function packageFeed(options: HomebrewOptions, name: string): Feed {
  const token = packageName(name).toLowerCase();
  const path = options.feed ?? `${options.cask ? 'Casks' : 'Formula'}/${token}.rb`;
  const place = options.at('feed');
  if (!options.cask && !classNameOf(path)) {
    throw badValue(
      place,
      `Homebrew cannot load a formula called ${quote(tokenOf(path))}, since that gives no name for a Ruby class.`,
      'Set feed to a file whose name starts with a letter, and has a letter or digit after each - and a digit after @.',
    );
  }
  return {
    path,
    place,
    attach: 'never',
    oneVersion: true,
    exampleLocation: 'repository: OWNER/homebrew-tap, token-env: TAP_TOKEN',
  };
}

export const homebrew: Format<HomebrewOptions> = {
  key: 'homebrew',
  description: 'A Homebrew formula or cask in a tap, for the macOS and Linux archives.',
  schema,
  takesList: true,
  inheritedKeys: ['description', 'homepage', 'license'],
  secrets: [],
  usualFileNames: { document: /\.rb$/i },
  outputs(options, { name }) {
    const feed = packageFeed(options, name);
    return {
      feeds: [feed],
      digests: ['sha256'],
      installCommands: (source) => installCommands(feed.path, options, source),
    };
  },
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
