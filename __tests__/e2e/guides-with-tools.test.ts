import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { texts } from '../support/destinations.js';
import { elf } from '../support/programs.js';
import { makeProject } from '../support/project.js';
import { sha256 } from '../support/promises.js';
import { useServer } from '../support/releases.js';
import { pushOf } from '../support/runner.js';
import { filesOfPage, runWorkflow } from '../support/workflow.js';

const start = useServer();

describe("a version bot's job", () => {
  const guide = filesOfPage('docs/guides/version-bots.md');
  async function follow(edit = (text) => text) {
    const { server, page } = await start('github');
    server.seedRelease({ tag: 'v1.1.0', title: 'From the bot', notes: '## 1.1.0\n\nLocal time.' });
    const path = '.github/workflows/release.yml';
    const log = await runWorkflow(
      { ...guide, [path]: edit(guide[path]), 'CHANGELOG.md': '## 1.1.0\n\nLocal time.\n' },
      {
        env: {
          ...server.env,
          GITHUB_EVENT_NAME: 'push',
          GITHUB_REF: 'refs/heads/main',
          GITHUB_REF_NAME: 'main',
        },
        outputs: { bot: { tag_name: 'v1.1.0', sha: 'abc' } },
        build: () => ({ 'dist/tides.zip': 'zip' }),
      },
    );
    return { log, page: page('v1.1.0'), names: [...server.publicFiles('v1.1.0').keys()].sort() };
  }

  test("adds the files to the bot's release", async () => {
    expect(await follow()).toMatchObject({
      log: expect.not.stringMatching(/^::/m),
      page: { title: 'From the bot', notes: '## 1.1.0\n\nLocal time.' },
      names: ['SHA256SUMS', 'tides.zip'],
    });
  });

  test('without a command, warns and publishes nothing', async () => {
    expect(await follow((text) => text.replace('command: publish', ''))).toMatchObject({
      log: expect.stringMatching(/^::warning.*only lints.*command: publish/m),
      names: [],
    });
  });
});

/** These stand in for the two tools, and write the SHA-256 of the file that they are given. */
const TOOLS = {
  syft: '#!/bin/sh\nsha256sum < "$1" > "${3#spdx-json=}"\n',
  cosign: '#!/bin/sh\nsha256sum < "$5" > "$4"\n',
};

(process.platform === 'linux' ? test : test.skip)(
  'what a tool reads between build and publish is what is published',
  async () => {
    const { server } = await start('github');
    const tools = makeProject(TOOLS);
    for (const name of Object.keys(TOOLS)) chmodSync(tools.path(name), 0o755);
    const build = (command, _matrix, workspace) => {
      if (command === 'make')
        return { 'build/linux-x64/tides': elf('x86_64'), 'build/linux-arm64/tides': elf('arm64') };
      const env = { PATH: `${tools.root}:${process.env.PATH}` };
      execFileSync('bash', ['-ec', command], { cwd: workspace.root, env });
    };
    // Without SOURCE_DATE_EPOCH, the two steps have no fixed time to share.
    const env = {
      ...server.env,
      ...pushOf('v1.1.0'),
      GITHUB_REF_NAME: 'v1.1.0',
      SOURCE_DATE_EPOCH: undefined,
    };
    const log = await runWorkflow(filesOfPage('docs/guides/other-tools.md'), { env, build });
    expect(log).not.toMatch(/^::/m);

    const published = server.publicFiles('v1.1.0');
    const read = Object.entries(texts(published)).filter(([name]) => name.endsWith('.json'));
    expect(read.sort()).toEqual(
      [
        ['SHA256SUMS', 'sigstore'],
        ['tides-1.1.0-linux-arm64.tar.gz', 'spdx'],
        ['tides-1.1.0-linux-x86_64.tar.gz', 'spdx'],
      ].map(([name, kind]) => [`${name}.${kind}.json`, `${sha256(published.get(name))}  -\n`]),
    );
  },
);
