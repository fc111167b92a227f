import pMap from 'p-map';
import { Content } from '../../io/content.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import { checksumLine, printChecksums } from '../../release/checksum-lines.js';
import type { Asset } from '../../release/release.js';
import type { BuildInput, Built } from '../contract.js';
import { checksumName, type ChecksumOptions, getsOwnChecksum } from './schema.js';

export async function build({
  options,
  assets,
  release,
  target,
}: BuildInput<ChecksumOptions>): Promise<Built> {
  const line = async ({ name, content }: Asset) =>
    [name, checksumLine(name, await content.digest(options.algorithm))] as const;
  const chosen = new Set(release.files);
  const listed = assets.filter(({ file }) => !file || chosen.has(file));
  const lines = await pMap(listed, line, { concurrency: FILES_AT_ONCE });
  const asset = target.asset(
    checksumName(options),
    Content.of(printChecksums(lines)),
    options.at('name'),
  );
  const list: Asset = { ...asset, role: 'checksums', checksumAlgorithm: options.algorithm };
  const beside = lines
    .filter(([name]) => getsOwnChecksum(name, options))
    .map(([name, { text }]): Asset => {
      const content = Content.of(`${text}\n`);
      const own = target.asset(`${name}.${options.algorithm}`, content, options.at('each'));
      return { ...own, role: 'checksums' };
    });
  return { assets: [list, ...beside] };
}
