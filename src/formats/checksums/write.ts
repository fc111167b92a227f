import pMap from 'p-map';
import { Content } from '../../io/content.js';
import { byCodeUnit } from '../../io/wording.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { Asset } from '../../release/release.js';
import type { BuildInput, Built } from '../contract.js';
import { checksumName, type ChecksumOptions } from './schema.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };

export async function build({
  options,
  assets,
  target,
}: BuildInput<ChecksumOptions>): Promise<Built> {
  if (assets.length === 0) return {};
  const line = async ({ name, content }: Asset) => {
    // coreutils marks a line whose name has escapes with a backslash at its start.
    const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character);
    return `${escaped === name ? '' : '\\'}${await content.digest(options.algorithm)}  ${escaped}\n`;
  };
  const sorted = assets.toSorted((a, b) => byCodeUnit(a.name, b.name));
  const lines = await pMap(sorted, line, { concurrency: FILES_AT_ONCE });
  const asset = target.asset(checksumName(options), Content.of(lines.join('')), options.at('name'));
  return { assets: [{ ...asset, role: 'checksums' }] };
}
