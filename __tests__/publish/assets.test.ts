import { namesWith, texts } from '../support/destinations.js';
import { said, useServer } from '../support/releases.js';

const start = useServer();
const FORGES = namesWith('pages');

const entry = (keys) => ({ config: { files: [{ path: 'dist/a.zip', ...keys }, 'dist/b.*'] } });
const isUpload = (write) => /^(POST .*\/assets|PUT .*\/generic\/.*)$/.test(write);

test('on GitHub, a content type follows the extension unless it is given', async () => {
  const { server, project } = await start('github', entry({ 'content-type': 'application/x-foo' }));
  await project
    .write({ 'dist/b.tar.gz': 'b', 'dist/b.unknown': 'b' })
    .succeed('publish --tag v1.0.0');
  expect(
    Object.fromEntries(server.state.releases[0].assets.map((it) => [it.name, it.type])),
  ).toEqual({
    'a.zip': 'application/x-foo',
    'b.tar.gz': 'application/gzip',
    'b.unknown': 'application/octet-stream',
  });
});

test.each(['github', 'gitlab'])(
  'on %s, a display name is set and changed with no new upload',
  async (name) => {
    const { server, project, page } = await start(name, entry({ 'display-name': 'App & more' }));
    const shown = () =>
      (page('v1.0.0').assets ?? page('v1.0.0').links).map((it) => it.label ?? it.name);
    await project.write({ 'dist/b.txt': 'b' }).succeed('publish --tag v1.0.0');
    expect(shown()).toContain('App & more');
    const before = server.writes().length;
    project.write({ 'waybill.yml': project.text('waybill.yml').replace('App & more', 'Other') });
    for (const status of ['published', 'unchanged'])
      expect((await project.json('publish --tag v1.0.0')).destinations[0].status).toBe(status);
    expect([
      shown(),
      server.writes().slice(before).map(isUpload),
      texts(server.publicFiles('v1.0.0')),
    ]).toEqual([expect.arrayContaining(['Other']), [false], { 'a.zip': 'a', 'b.txt': 'b' }]);
  },
);

test.each([...FORGES, 'tuleap', 'directory', 's3'])(
  '%s takes a release with no files',
  async (name) => {
    const { server, project } = await start(name, { config: { files: [] } });
    const statuses = [];
    for (let run = 0; run < 2; run++) {
      const report = await project.json('publish --tag v1.0.0');
      statuses.push(report.destinations?.[0].status, ...said(report));
    }
    expect([statuses, texts(server.publicFiles('v1.0.0')), await project.lint()]).toEqual([
      ['published', 'unchanged'],
      {},
      [],
    ]);
  },
);

test('an unknown word in braces stays text in --files', async () => {
  const { server, project } = await start('directory', { config: { files: [] } });
  await project
    .write({ 'x/{abc}-1.0.zip': 'a' })
    .succeed('publish --tag v1.0 --files x/{abc}-{version}.zip');
  expect([...server.publicFiles('v1.0').keys()]).toEqual(['{abc}-1.0.zip']);
});
