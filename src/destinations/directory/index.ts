import { pathToFileURL } from 'node:url';
import { error, type Finding, warning } from '../../io/findings.js';
import { encodePath, withoutFinalSlash } from '../../io/paths.js';
import type { Asset } from '../../release/release.js';
import type { DestinationType } from '../contract.js';
import { checkReservedName } from '../shared/withdrawn-file.js';
import { type DirectoryOptions, schema } from './schema.js';

/** The longest file name, in bytes, that common file systems accept. */
const NAME_BYTES = 255;

function* checkNames(assets: readonly Asset[]): Iterable<Finding> {
  yield* checkReservedName(assets);
  for (const { name, place } of assets) {
    if (Buffer.byteLength(name) > NAME_BYTES)
      yield error(`${name} is longer than a file name can be.`, 'Give it a shorter name.', place);
  }
}

export const directory: DestinationType<DirectoryOptions> = {
  key: 'directory',
  description: 'A folder, for any web server or sync tool to publish.',
  schema,
  secrets: [],
  locate(options, { workspace, tag }) {
    const root = workspace.resolve(options.path);
    const base = options.url ?? withoutFinalSlash(pathToFileURL(root).href);
    const assetBase = `${base}/${encodePath(tag)}`;
    const noUrl = warning(
      'The directory has no url, so feeds name a file: address that no client can use.',
      'Set url to where the folder is served.',
      options.at(),
    );
    const label = `the folder ${workspace.label(root)}`;
    const home = { label, attached: false, url: (path: string) => `${base}/${encodePath(path)}` };
    return {
      label,
      options,
      assetBase,
      provisional: options.url === undefined ? noUrl : undefined,
      feedLocation: () => home,
      features: { drafts: false, rollingReleases: true, rewritesNames: false, latest: 'none' },
      details: {},
      storedName: (name) => name,
      // The folder may be on, or be copied to, a file system that ignores case.
      nameKey: (name) => name.toLowerCase(),
      check: checkNames,
      async connect({ writes }) {
        await workspace.stat(root, options.at('path'));
        return (await import(/* webpackMode: "eager" */ './client.js')).connect(
          root,
          tag,
          `${assetBase}/`,
          writes,
        );
      },
    };
  },
};
