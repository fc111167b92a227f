import { makeProject } from '../support/project.js';
import { packageText } from './minecraft/fixtures.js';

const LIST = `<updatelist application="a" baseurl="https://example.org">
<version release="1.0" version="1.0"><description/></version>
</updatelist>`;
const MANIFEST = '<manifest><file><name>a.zip</name></file></manifest>';

test('a published folder is checked with the documents in it, and foreign ones are passed over', async () => {
  const project = makeProject({
    'public/update.xml': LIST,
    'public/sitemap.xml': '<urlset/>',
    'public/upload/manifest.xml': MANIFEST,
    'public/repo/1.10/packages.yml': packageText('foo').replace('      License: MIT\n', ''),
  });
  expect(await project.lint('public')).toEqual([
    'warning minecraft/missing-field 3',
    'error jupidator/release-number 2',
    'error indefero/missing-field 1',
  ]);
  expect(await project.lint('public/upload')).toEqual(['error indefero/missing-field 1']);
});

test('a config among the given files is checked as one, with its feeds', async () => {
  const project = makeProject({
    'app/waybill.yml': 'formats: {jupidator: {install: [app]}}',
    'app/update.xml': LIST,
    'waybill.yml': 'files: [a]\nnote: b',
  });
  expect(await project.lint('app/waybill.yml')).toEqual(['error jupidator/release-number 2']);
  expect(await project.lint('*.yml')).toEqual(['error config/unknown-key 2']);
});

test.each([
  ['\n', 'it is empty'],
  ['<?xml version="1.0"?><updatlist/>', 'its root element is "updatlist"'],
])('%j is in no format, since %s', async (text, cause) => {
  const { code, output } = await makeProject({ 'u.xml': text }).run('lint u.xml');
  expect([code, output]).toEqual([1, expect.stringContaining(cause)]);
});
