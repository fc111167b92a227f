import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { KIB, writeFiles } from './inputs.js';
import { interleave, printResults, timeProcess } from './measure.js';

const PACKAGES = 20_000;

/**
 * Returns a ZIP of 1 to 8 KiB with no member. Its comment gives it its size and a digest of its
 * own.
 */
function sourceOf(n) {
  const zip = Buffer.alloc((1 + (n % 8)) * KIB, `mod-${n} `).fill(0, 0, 22);
  zip.write('PK\x05\x06');
  zip.writeUInt16LE(zip.length - 22, 20);
  return zip;
}

const metadataOf = (n, source) => `ID: "mod-${n}"
Description: "Adds the blocks and recipes of mod ${n}."
Maintainers:
  - "Alice"
Developers:
  - "Alice"
License: "MIT"
${n % 10 === 0 ? '' : `Dependencies:\n  - "mod-${n - (n % 10)}"\n`}Platform dependency: False
Date: "2026-01-02T03:04:05Z"
Sources:
  any:
    Size: ${source.length}
    SHA256: "${createHash('sha256').update(source).digest('hex')}"
`;

/** Writes a repository as Waybill writes it, with one version of each package. */
export function writeMinecraftTree(folder, count) {
  let index = '';
  for (let n = 0; n < count; n++) {
    const source = sourceOf(n);
    const metadata = metadataOf(n, source);
    writeFiles(join(folder, `packages/mod-${n}/1.0.0`), {
      'metadata.yml': metadata,
      install: `UnpackAllFromSource("mods/mod-${n}")\n`,
      uninstall: `DeleteDir("mods/mod-${n}")\n`,
      source,
    });
    const entry = metadata.replace(/^(?=.)/gm, '      ');
    index += `mod-${n}:\n  Metadata:\n    "1.0.0":\n${entry}  Current Version: "1.0.0"\n`;
  }
  writeFiles(folder, { 'packages.yml': index, 'packages.yml.gz': gzipSync(index) });
}

export async function benchMinecraftTree({ node, dist, rounds, freshFolder }) {
  const folder = freshFolder();
  writeMinecraftTree(join(folder, 'repo/1.10'), PACKAGES);
  const command = [node, join(dist, 'cli.js'), 'lint', '--strict', 'repo'];
  const results = await interleave({ waybill: () => timeProcess({ command }, folder) }, rounds);
  printResults('lint of a Minecraft tree of 20,000 packages', results);
}
