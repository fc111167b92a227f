import type { Format } from '../contract.js';
import { installCommands } from './install-command.js';
import { type InstallScriptOptions, LANGUAGES, schema, scriptName } from './schema.js';

export const installScript: Format<InstallScriptOptions> = {
  key: 'install-script',
  description: 'install.sh and install.ps1, which download, check and install the right build.',
  schema,
  secrets: [],
  usualFileNames: { document: /\.(sh|ps1)$/i },
  outputs: (options) => ({
    assetPattern: new RegExp(`^${options.name.replaceAll('.', '\\.')}\\.(sh|ps1)$`),
    feeds: LANGUAGES.map((language) => ({
      path: scriptName(options, language),
      place: options.at('name'),
      copiesAsset: true,
      oneVersion: true,
      optional: true,
    })),
    digests: ['sha256'],
    installCommands: (source) => installCommands(options, source),
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
