import { badValue } from '../../documents/fields/field.js';
import { quote } from '../../io/wording.js';
import type { Format } from '../contract.js';
import { packageName } from '../shared/package-manager/keys.js';
import { classNameOf, tokenOf } from './names.js';
import { type HomebrewOptions, schema } from './schema.js';

export const homebrew: Format<HomebrewOptions> = {
  key: 'homebrew',
  description: 'A Homebrew formula or cask in a tap, for the macOS and Linux archives.',
  schema,
  feeds(options, { name }) {
    const token = packageName(name).toLowerCase();
    const path = options.feed ?? `${options.cask ? 'Casks' : 'Formula'}/${token}.rb`;
    const place = options.at('feed');
    if (options.cask || classNameOf(path))
      return [{ path, place, attach: 'never', oneVersion: true }];
    throw badValue(
      place,
      `Homebrew cannot load a formula called ${quote(tokenOf(path))}, since that gives no name for a Ruby class.`,
      'Set feed to a file whose name starts with a letter, and has a letter or digit after each - and a digit after @.',
    );
  },
  algorithms: () => ['sha256'],
  writer: () => import('./write/write.js'),
  reader: () => import('./lint.js'),
};
