import { optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { matching } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';
import { binariesField } from '../shared/package-manager/keys.js';

export const schema = section({
  name: preset(
    matching(/^(?!.*\.(sh|ps1)$)\w[\w.-]*$/i, 'a file name without its extension, such as get-foo'),
    'install',
    "The scripts' name, before `.sh` and `.ps1`.",
  ),
  binaries: optional(
    binariesField,
    'The commands to install, by name or by path in the archive. Default: the programs in it.',
  ),
  only: onlyKey,
});

export type InstallScriptOptions = ValueOf<typeof schema>;

/** The scripts' languages, named by their extensions. */
export const LANGUAGES = ['sh', 'ps1'] as const;
export type Language = (typeof LANGUAGES)[number];

export const scriptName = ({ name }: InstallScriptOptions, language: Language): string =>
  `${name}.${language}`;
