import { jest } from '@jest/globals';
import { FORMATS } from '../../src/formats/index.js';
import { makeProject } from '../support/project.js';

const DOCUMENTS = {
  tauri: [
    'latest.json',
    '{"version": "x", "platforms": {"linux-x86_64": {"url": "a", "signature": ""}}}',
  ],
  electron: [
    'beta/latest.yml',
    'version: x\nfiles:\n  - url: a.exe\n    sha512: b\npath: a.exe\nsha512: b\n',
  ],
  sparkle: [
    'appcast.xml',
    '<rss xmlns:sparkle="http://www.andymatuschak.org/xml-namespaces/sparkle"><channel><item/></channel></rss>',
  ],
};

afterEach(() => jest.restoreAllMocks());

test('in a folder, lint finds JSON, YAML and XML feeds, and passes over the files of other tools', async () => {
  const foreign = [
    ['package.json', '{"name": "a", "version": "1.0.0"}'],
    ['broken.json', '{'],
    ['docs/metadata.yml', 'title: A\n'],
    ['lib/a.rb', 'puts 1\n'],
  ];
  const project = makeProject(
    Object.fromEntries(
      [...Object.values(DOCUMENTS), ...foreign].map(([path, text]) => [`public/${path}`, text]),
    ),
  );
  const { findings } = await project.json('lint public');
  expect(new Set(findings.map(({ rule }) => rule.split('/')[0]))).toEqual(
    new Set(Object.keys(DOCUMENTS)),
  );
});

test.each([
  ['tauri', ['tauri']],
  ['electron', ['electron']],
  ['sparkle', ['indefero', 'tuleap', 'jupidator', 'sparkle']],
])('linting a %s feed loads only the readers of %j', async (key, keys) => {
  const loaders = FORMATS.map((format) => jest.spyOn(format, 'load'));
  const [path, text] = DOCUMENTS[key];
  await makeProject({ [path]: text }).lint(path);
  expect(FORMATS.filter((_, i) => loaders[i].mock.calls.length > 0).map((it) => it.key)).toEqual(
    keys,
  );
});
