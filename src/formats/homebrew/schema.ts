import { optional, preset, section } from '../../documents/fields/collections.js';
import { badValue, refine, type ValueOf } from '../../documents/fields/field.js';
import { flag, matching } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';
import { feedEndingIn, packageKeys } from '../shared/package-manager/keys.js';

const keys = section({
  feed: optional(
    feedEndingIn('.rb'),
    "The file's path in the tap. Default: `Formula/{name}.rb`, or for a cask `Casks/{name}.rb`, in lower case.",
  ),
  cask: preset(flag, false, 'Whether it is a cask, and not a formula.'),
  ...packageKeys,
  app: optional(
    matching(/^[^/].*\.app$/, 'a name such as Foo.app'),
    'For a new cask: the application in a .dmg, which Waybill cannot look inside.',
  ),
  only: onlyKey,
});

export type HomebrewOptions = ValueOf<typeof keys>;

export const schema = refine(keys, (options) => {
  if (options.app === undefined || options.cask) return options;
  throw badValue(options.at('app'), 'A formula installs no application.', 'Set cask: true.');
});
