import { list, optional, preset, section } from '../../documents/fields/collections.js';
import { badValue, refine, type ValueOf } from '../../documents/fields/field.js';
import {
  innerPathField,
  localPath,
  matching,
  oneOf,
  text,
} from '../../documents/fields/scalars.js';

export const CHANNEL_NAME = /^[\w.-]+$/;
export const SYSTEM_VERSION = /^\d+(\.\d+){0,2}$/;
export const PUBLIC_KEY = /^[A-Za-z\d+/]{43}=$/;

// The error message leaves out the value, since the user may have pasted the private key.
const publicKey = refine(text, (value, place) => {
  if (PUBLIC_KEY.test(value.trim())) return value.trim();
  const remedy = 'Write the 44 characters of SUPublicEDKey, as generate_keys -p prints them.';
  throw badValue(place, 'This is not an EdDSA public key.', remedy);
});

const build = matching(/^\S+$/, 'a version with no spaces, such as 57 or 1.2.0');

export const schema = section({
  feed: preset(innerPathField, 'appcast.xml', "The appcast's path."),
  app: optional(
    localPath,
    'The built `.app` whose Info.plist describes a .dmg or .pkg. Default: the one in the archive.',
  ),
  build: optional(
    build,
    'The version that clients compare. Default: CFBundleVersion; on Windows `{version}`.',
  ),
  'windows-build': optional(build, 'The same for Windows alone. Default: `build`.'),
  'minimum-system': optional(
    matching(SYSTEM_VERSION, 'a macOS version, such as 13.0'),
    'The oldest macOS that gets this version. Default: LSMinimumSystemVersion.',
  ),
  'public-key': optional(
    publicKey,
    'The key that the application checks signatures with, in base64. Default: SUPublicEDKey.',
  ),
  'prerelease-channel': preset(
    matching(CHANNEL_NAME, 'a name of letters, digits, dots, hyphens and underscores'),
    'beta',
    'The channel of prereleases. Windows ones are left out, as WinSparkle has no channels.',
  ),
  'notes-url': optional(
    matching(
      /^https?:\/\/[^\s/@]+(\/\S*)?$/,
      'a web address, such as https://example.org/1.2.0.html',
    ),
    'The page that the update window shows as the release notes. Default: the notes, embedded.',
  ),
  'installation-type': optional(
    oneOf(['application', 'package']),
    '`package` for a .pkg inside a disk image. Default: by what the archive holds, else as in the item before.',
  ),
  'installer-arguments': optional(text, 'What WinSparkle passes to the installer, such as `/S`.'),
  only: optional(
    list(text),
    'The `id`s of the files to offer. Default: the macOS application and the Windows installers.',
  ),
});

export type SparkleOptions = ValueOf<typeof schema>;

export const KEY_VARIABLE = 'SPARKLE_PRIVATE_KEY';
