import pMap from 'p-map';
import type { Context } from '../ci/context.js';
import type { UsedFormat } from '../config/config.js';
import type { Project } from '../config/project.js';
import type { StoredAsset } from '../destinations/connection.js';
import type { Destination } from '../destinations/contract.js';
import type { PublishedFile } from '../formats/contract.js';
import { fileNameOf } from '../formats/shared/urls.js';
import { collectManifest } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import { isError } from '../io/findings.js';
import { memoryFolder } from '../io/folder.js';
import { DOWNLOADS_AT_ONCE } from '../io/limits.js';
import { textManifest } from '../lint/manifests.js';
import { storedNames } from '../publish/gather/published-names.js';
import { retry } from '../publish/retry.js';
import type { Expected } from './references.js';

/** What the config or a published document says about one asset. */
export type Stated = Expected & { readonly name: string };

export interface PublishedRelease {
  readonly destination: Destination;
  readonly assets: ReadonlyMap<string, StoredAsset>;
  readonly files: readonly PublishedFile[];
}

export interface FormatExpectations {
  readonly stated: Stated[];
  /** The checks that need an asset's whole content, by the asset's name. */
  readonly checks: Map<string, (content: Content) => Promise<void>>;
}

const nothing = memoryFolder(new Map(), (path) => path);

/**
 * Returns the names that a format's assets should have. A glob that matches nothing stays as it is.
 */
async function expectedNames(
  { format, options, outputs }: UsedFormat,
  project: Project,
  { destination, assets, files }: PublishedRelease,
): Promise<Set<string>> {
  const { assetVerification } = await format.load();
  const patterns = assetVerification?.expectedAssets(files, options, project);
  const matched = (patterns ?? []).flatMap((pattern) => {
    const found = storedNames(pattern, [...assets.keys()], destination);
    return found.length > 0 ? found : [pattern];
  });
  return new Set([
    ...(outputs.assetNames ?? []).map((it) => destination.storedName(it)),
    ...matched,
  ]);
}

/**
 * Lists the assets that the formats should have published, plus the digests that a checksum file
 * among them gives for other assets. Packages are linted once they are downloaded.
 */
export async function expectedFromFormats(
  project: Project,
  release: PublishedRelease,
  context: Context,
): Promise<FormatExpectations> {
  const { destination, assets } = release;
  const expected: FormatExpectations = { stated: [], checks: new Map() };
  if (destination.assetBase === undefined) return expected;
  for (const used of project.config.formats) {
    const { format, options } = used;
    const { reader } = await format.load();
    const statedBy = async (name: string): Promise<Stated[]> => {
      const stated: Stated[] = [{ name, digests: {}, place: options.at() }];
      const asset = assets.get(name);
      if (!asset || /\.(zip|xoj?)$/i.test(name)) return stated;
      if (format.usualFileNames.binary?.test(name)) {
        expected.checks.set(name, async (content) => {
          const label = `${name} (${destination.label})`;
          const manifest = { kind: 'binary', name, label, content, folder: nothing } as const;
          context.findings.add([...(await reader.lint(manifest, options))]);
        });
        return stated;
      }
      const content = await retry(context, () => asset.download((it) => collectManifest(name, it)));
      const manifest = await textManifest(name, name, content, nothing);
      const references = [...((await reader.references?.(manifest)) ?? [])];
      // A checksum file that lists nothing gets only a warning from lint, and must not pass in
      // silence.
      const faults = [...(await reader.lint(manifest, options))];
      context.findings.add(references.length === 0 ? faults : faults.filter(isError));
      for (const it of references) {
        const { target } = it;
        // A URL counts by its file name, since the server may be known under another name here.
        stated.push({ ...it, name: 'path' in target ? target.path : fileNameOf(target.url) });
      }
      return stated;
    };
    const names = await expectedNames(used, project, release);
    const parts = await pMap(names, statedBy, { concurrency: DOWNLOADS_AT_ONCE });
    expected.stated.push(...parts.flat());
  }
  return expected;
}
