import { createCipheriv, createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const KIB = 1024;
export const MIB = 1024 * KIB;

/** The delay is added to each request, and the speed is that of each connection. */
export const SLOW_LINK = { latencyMs: 50, bytesPerSecond: 40 * MIB };

/** Writes files that cannot be compressed, the same on every run. Returns their digests, sorted. */
export function writeNoise(folder, count, size) {
  mkdirSync(folder, { recursive: true });
  const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  const zeros = Buffer.alloc(Math.min(size, 4 * MIB));
  const write = (_, n) => {
    const [file, hash] = [openSync(join(folder, `file-${n}.zip`), 'w'), createHash('sha256')];
    for (let left = size; left > 0; left -= zeros.length) {
      const chunk = noise.update(zeros.subarray(0, left));
      writeSync(file, chunk);
      hash.update(chunk);
    }
    closeSync(file);
    return hash.digest('hex');
  };
  return Array.from({ length: count }, write).sort();
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const digestOf = (n) => createHash('sha256').update(String(n)).digest('hex');
const DIRECTORY = 'publish: { directory: { path: public, url: "https://example.org" } }\n';
const JUPIDATOR = `name: foo\nformats: { jupidator: { clients: [0.8.9], install: [{ from: app, prune: true }] } }\n${DIRECTORY}`;

export const USUAL_CONFIG = `name: foo
notes: CHANGELOG.md
files:
  - dist/*.zip
  - { path: "dist/foo-{version}.tar.gz", id: source, kind: source, replaces: "foo-{previous}.tar.gz" }
  - { path: dist/setup.exe, name: "foo-{version}-setup.exe", os: windows, arch: x86_64 }
formats:
  checksums:
  indefero: { only: [source] }
  jupidator:
    clients: ["0.8.9", "0.9"]
    launch: ["\${JAVABIN}", -jar, "\${APPHOME}/foo.jar"]
    install: [{ from: build/app, prune: true, executable: [bin/*] }]
publish:
  github: { feed-branch: feeds }
`;

/** Each of these projects grows in one way, and has two sizes to compare. */
export const GROWING = {
  'packages in an index': {
    sizes: [2000, 20_000],
    files: (count) => ({
      'waybill.yml': `name: foo\nfiles: [mod.txt]\nformats: { minecraft: { game-versions: [1.10], description: Foo, maintainers: [Alice], license: MIT } }\n${DIRECTORY}`,
      'mod.txt': 'mod',
      'repo/1.10/packages.yml': times(
        count,
        (n) =>
          `mod-${n}:\n  Metadata:\n    "1.0":\n      Description: Mod ${n}\n      Maintainers: [Alice]\n      Developers: [Alice]\n      License: MIT\n      Platform dependency: False\n  Current Version: "1.0"\n`,
      ).join(''),
    }),
  },
  'versions in an updatelist': {
    sizes: [500, 5000],
    files: (count) => ({
      'waybill.yml': JUPIDATOR,
      'app/foo.jar': 'program',
      'update.xml': `<updatelist application="foo" baseurl="https://example.org">\n${times(
        count,
        (n) =>
          `<version release="${n + 1}" version="0.${n}"><description>Changes</description><arch name="all"><file name="foo.jar" sourcedir="v0.${n}" destdir="\${APPHOME}" size="7"><sha2 value="${digestOf(n)}"/></file></arch></version>\n`,
      ).join('')}</updatelist>\n`,
    }),
  },
  'files in an application': {
    sizes: [500, 5000],
    files: (count) => ({
      'waybill.yml': JUPIDATOR,
      ...Object.fromEntries(
        times(count, (n) => [`app/${n % 50}/file-${n}.txt`, digestOf(n).repeat(64)]),
      ),
    }),
  },
};
