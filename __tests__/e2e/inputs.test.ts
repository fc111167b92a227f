import { readFileSync } from 'node:fs';
import { makeProject } from '../support/project.js';
import { sha256 } from '../support/promises.js';
import { useServer } from '../support/releases.js';
import { pushOf, runAction } from '../support/runner.js';

const start = useServer();

test('the inputs make a release with no config, and the outputs and the summary describe it', async () => {
  const { server, page } = await start('github');
  const project = makeProject({ 'a,b.zip': 'a', 'skip.zip': 'b' }, server.env);
  const inputs = {
    files: 'a,b.zip\n*.zip\n!skip.zip',
    title: 'Foo {version}',
    'notes-text': '## 0.9\n\n{tag}',
    prerelease: 'true',
    checksums: 'true',
    body_path: 'NEWS',
    tag_name: 'v2',
    generateReleaseNotes: 'true',
  };
  const { code, output, outputs, summary } = await runAction(project, {
    inputs,
    env: pushOf('v1.0'),
  });
  expect([code, page('v1.0')]).toMatchObject([
    0,
    { title: 'Foo 1.0', notes: '## 0.9\n\n{tag}', prerelease: true },
  ]);
  expect([
    outputs.prerelease,
    outputs['upload-url'],
    readFileSync(outputs.checksums, 'utf8'),
  ]).toEqual([
    'true',
    `${server.urls.uploads}/api/uploads/repos/acme/foo/releases/${outputs.id}/assets{?name,label}`,
    `${sha256('a')}  a.b.zip\n`,
  ]);
  expect(summary).toContain(
    '- title: Foo 1.0\n- prerelease: yes (prerelease is true)\n- Latest: no (it is a prerelease)\n- notes: from notes-text',
  );
  expect(
    [...output.matchAll(/^::warning.*input (\w+) belongs.* use ([\w-]+)/gm)].map((it) =>
      it.slice(1),
    ),
  ).toEqual([
    ['body_path', 'notes'],
    ['tag_name', 'tag'],
    ['generateReleaseNotes', 'generate-notes'],
  ]);
});

test.each([
  ['release', 'refs/tags/v1.0', { action: 'created', release: { tag_name: 'v1.0' } }, true],
  ['workflow_dispatch', 'refs/tags/v1.0', {}, true],
  ['push', 'refs/heads/main', {}, true],
  ['pull_request', 'refs/pull/1/merge', {}, false],
])('a step that does nothing on %s at %s warns: %j %s', async (name, ref, event, warns) => {
  const { server } = await start('github');
  const project = makeProject({ 'a.zip': 'a' }, server.env);
  const env = { GITHUB_EVENT_NAME: name, GITHUB_REF: ref };
  const { code, output } = await runAction(project, { inputs: { files: 'a.zip' }, env, event });
  expect([code, /^::warning.*command: publish/m.test(output), server.requests]).toEqual([
    0,
    warns,
    [],
  ]);
});
