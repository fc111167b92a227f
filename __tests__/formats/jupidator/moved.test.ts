import { parse } from 'yaml';
import {
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../../support/destinations.js';
import { update } from '../../support/jupidator-client.js';
import { BASE, jupidatorProject } from '../../support/jupidator.js';

/** The keys that a refusal asks for. */
const advisedKeys = (output) =>
  Object.fromEntries(Array.from(output.matchAll(/"([\w-]+): (\S+)"/g), (it) => it.slice(1)));

test('an attached list goes on after its repository is renamed', async () => {
  const server = await startDestination('github', { formerName: 'acme/old' });
  const project = projectFor(server);
  const configure = (change) => {
    const config = parse(project.text('waybill.yml'));
    change(config);
    project.write({ 'waybill.yml': config });
  };
  configure(({ publish }) => (publish.github.repository = 'acme/old'));
  await release(project, '1.0.0');
  const [old, renamed] = ['old', 'foo'].map((it) => `${server.url}/acme/${it}/releases/download`);

  configure(({ publish }) => (publish.github.repository = 'acme/foo'));
  const refused = await release(project, '1.1.0').catch(String);
  expect(advisedKeys(refused)).toEqual({ 'previous-baseurl': old, baseurl: renamed });
  configure(({ formats }) => Object.assign(formats.jupidator, advisedKeys(refused)));
  expect((await release(project, '1.0.0')).stdout).toContain('Nothing to do');
  expect((await release(project, '1.1.0')).output).toContain(`changes from ${old} to ${renamed}`);
  expect((await release(project, '1.1.0')).stdout).toContain('Nothing to do');

  const download = (url) => {
    const [tag, name] = url.replace(`${renamed}/`, '').split('/');
    return server.publicFiles(tag)?.get(name);
  };
  const list = server.publicFiles('v1.1.0').get('update.xml');
  expect(await update(list, {}, 0, download)).toEqual({
    'foo.jar': 'program 1.1.0',
    'lib/bar.jar': 'library',
  });
  await stopDestination(server);
});

test('a list from another host changes only in its baseurl', async () => {
  const head = (url) =>
    `<!-- <updatelist baseurl="a"> -->\n<updatelist application='baseurl="b"' baseurl = '${url}'>\n`;
  const first = '  <version release="1" version="0.1"><description/></version>\n';
  const project = jupidatorProject(
    {},
    {
      'public/update.xml': `${head('http://internal:3000/foo')}${first}</updatelist>\n`,
    },
  );
  const keys = advisedKeys((await project.release('1.0', { a: '1' })).output);
  expect(
    (await project.configure({ ...keys, baseurl: undefined }).release('1.0')).output,
  ).toContain('Add baseurl');
  await project.configure(keys).succeed('publish --tag v1.0');
  expect(project.text('public/update.xml')).toContain(head(BASE) + first);
  expect(await project.updated({}, 1)).toEqual({ a: '1' });
});
