import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGithubProcess } from './github.js';
import { goreleaserIn } from './goreleaser.js';
import { SLOW_LINK, writeFiles } from './inputs.js';
import { installed, interleave, printResults, timeProcess } from './measure.js';

const TARGETS = ['linux_amd64', 'linux_arm64', 'darwin_amd64', 'darwin_arm64', 'windows_amd64'];
const PROGRAM_BYTES = 30e6;
/** A release has five archives, two packages of each kind, and the checksum file. */
const ASSETS = 10;
const ABOUT = { description: 'A program', maintainer: 'Acme <dev@example.org>', license: 'MIT' };

const CONFIG = {
  name: 'foo',
  ...ABOUT,
  files: [{ path: 'built/*/foo*', pack: 'auto' }],
  formats: { checksums: null, deb: null, rpm: null },
};

/**
 * GoReleaser's free edition takes no prebuilt program, so its compiler is a script that links one.
 */
const COMPILER = `#!/bin/sh
while [ "$1" != -o ]; do shift; done
ln built/"$GOOS"_"$GOARCH"/foo* "$2"
`;
const GORELEASER = {
  builds: [{ tool: './compiler', no_main_check: true, targets: TARGETS }],
  archives: [{ format_overrides: [{ goos: 'windows', formats: ['zip'] }] }],
  nfpms: [{ ...ABOUT, formats: ['deb', 'rpm'] }],
  checksum: {},
};

/** Each program is another part of Node itself, so that it compresses as machine code does. */
function writePrograms(folder, node) {
  const code = readFileSync(node);
  const step = Math.floor((code.length - PROGRAM_BYTES) / TARGETS.length);
  for (const [n, target] of TARGETS.entries()) {
    const path = `built/${target}/foo${target.startsWith('windows') ? '.exe' : ''}`;
    writeFiles(folder, { [path]: code.subarray((n + 1) * step).subarray(0, PROGRAM_BYTES) });
    chmodSync(join(folder, path), 0o755);
  }
}

export async function benchWholeRelease({ node, dist, rounds, freshFolder }) {
  const folder = freshFolder();
  writePrograms(folder, node);
  writeFiles(folder, { 'waybill.yml': JSON.stringify(CONFIG), compiler: COMPILER });
  chmodSync(join(folder, 'compiler'), 0o755);
  const server = await startGithubProcess(node);
  const publish = [node, join(dist, 'cli.js'), 'publish', '--tag', 'v1'];
  const run = (tool) => async () => {
    await server.ask({ link: SLOW_LINK });
    const result = await timeProcess(tool, folder);
    const seen = await server.ask({});
    return { ...result, ...seen, ok: result.ok && seen.assets.length === ASSETS };
  };
  const contestants = {
    waybill: run({ command: publish, env: server.env }),
    ...(installed('goreleaser') && { goreleaser: run(goreleaserIn(folder, server, GORELEASER)) }),
  };
  const results = await interleave(contestants, rounds);
  const title = 'five programs of 30 MB to archives, packages, checksums and a release, slow link';
  printResults(title, results, 'goreleaser');
  server.close();
}
