import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { writeFiles } from './inputs.js';
import {
  installed,
  interleave,
  printResults,
  printTarget,
  ratioOf,
  timeProcess,
} from './measure.js';

const SIZES = [200, 2000];
const FORMATS = { apt: 'deb: , apt: ', dnf: 'rpm: , dnf: ' };

const configFor = (formats) => `name: foo
description: Prints tide tables
license: MIT
maintainer: Tides <tides@example.org>
files: [foo]
formats: { ${formats} }
publish: { directory: { path: public, url: 'https://example.org/foo' } }
`;

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Repeats an entry of version 1.0.0 for other versions, each with a checksum of its own. */
const repeated = (entry, times) =>
  Array.from({ length: times }, (_, i) =>
    entry.replaceAll('1.0.0', `0.${i}.0`).replace(/[\da-f]{64}/, sha256(String(i))),
  ).join('');

/** Each function grows a repository of one package. The other packages exist only as entries. */
const GROW = {
  apt(root, size) {
    const entry = readFileSync(join(root, 'apt/Packages'), 'utf8');
    writeFiles(root, { 'apt/Packages': repeated(entry, size - 1) + entry });
  },
  dnf(root, size) {
    const folder = join(root, 'repodata');
    let repomd = readFileSync(join(folder, 'repomd.xml'), 'utf8');
    for (const name of readdirSync(folder).filter((it) => it.endsWith('.gz'))) {
      const text = String(gunzipSync(readFileSync(join(folder, name))));
      const bytes = gzipSync(
        text.replace(/ {2}<package .*<\/package>\n/s, (it) => repeated(it, size - 1) + it),
      );
      const [old] = name.split('-');
      writeFiles(folder, { [name.replace(old, sha256(bytes))]: bytes });
      repomd = repomd.replaceAll(old, sha256(bytes));
    }
    writeFiles(folder, { 'repomd.xml': repomd });
  },
};

function newKey(home) {
  const gpg = (...args) =>
    execFileSync(
      'gpg',
      ['--homedir', home, '--batch', '--pinentry-mode', 'loopback', '--passphrase', '', ...args],
      { stdio: 'pipe' },
    );
  try {
    gpg('--quick-generate-key', 'Releases', 'rsa3072', 'sign', 'never');
    return String(gpg('--armor', '--export-secret-keys'));
  } finally {
    execFileSync('gpgconf', ['--homedir', home, '--kill', 'all']);
  }
}

/** No earlier package is in the folder, so a run that succeeds has read none of them. */
export async function benchRepositories({ node, dist, rounds, freshFolder }) {
  if (process.platform !== 'linux' || !installed('gpg')) {
    console.log('\nThe repositories were not measured, since that needs Linux and gpg.');
    return;
  }
  const env = { GPG_PRIVATE_KEY: newKey(freshFolder()) };
  const publish = (tag) => ({
    command: [node, join(dist, 'cli.js'), 'publish', '--tag', tag],
    env,
  });
  for (const [format, formats] of Object.entries(FORMATS)) {
    const [contestants, parent] = [{}, freshFolder()];
    for (const size of SIZES) {
      const folder = join(parent, String(size));
      const [root, seed] = ['public', 'seed'].map((it) => join(folder, it));
      writeFiles(folder, { 'waybill.yml': configFor(formats), foo: readFileSync('/usr/bin/true') });
      const first = await timeProcess(publish('v1.0.0'), folder);
      if (!first.ok) throw new Error(first.output);
      GROW[format](root, size);
      // A rerun signs the grown repository.
      await timeProcess(publish('v1.0.0'), folder);
      rmSync(join(root, 'v1.0.0'), { recursive: true });
      cpSync(root, seed, { recursive: true });
      contestants[size] = () => {
        rmSync(root, { recursive: true });
        cpSync(seed, root, { recursive: true });
        return timeProcess(publish('v2.0.0'), folder);
      };
    }
    const results = await interleave(contestants, rounds);
    printResults(`publish: ${format} with ${SIZES.join(' and ')} packages`, results, SIZES[0]);
    printTarget('growth in time', ratioOf(results[SIZES[1]], results[SIZES[0]]), 10);
  }
}
