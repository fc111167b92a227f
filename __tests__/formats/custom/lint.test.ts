import { startFolderServer } from '../../support/folder-server.js';
import { makeProject } from '../../support/project.js';
import { digestOf, ENTRY, entryOf, feedProject, jsonOf, LISTING, urlOf } from './fixtures.js';

const FEEDS = {
  'feed.json': jsonOf({
    name: 'Repo',
    plugins: [
      { id: 'a', kind: 'x', releases: [entryOf('1.0', { boards: ['b'] })] },
      { id: 'b', kind: 'x' },
    ],
  }),
  'feed.xml':
    '<updates>\n<title>T</title>\n<update id="a"><version>1.0</version></update>\n<update id="b"><version>2.0</version></update>\n</updates>',
};
const OURS = ['plugins', 0, 'releases'];

test.each([
  [
    'feed.json',
    { list: ['plugin'] },
    'There is no "plugin" at feed.json:1, which holds name and plugins. Did you mean plugins?',
  ],
  [
    'feed.json',
    { list: ['plugins', 'releases'] },
    'which is a list of 2 items. Choose an item first',
  ],
  [
    'feed.json',
    { list: ['plugins', 2, 'releases'] },
    'There is no "2" at feed.json:3, which is a list of 2 items.',
  ],
  [
    'feed.json',
    { list: ['plugins', { id: 'c' }] },
    'has no item with id "c". Its items have id "a" or "b".',
  ],
  [
    'feed.json',
    { list: ['plugins', { ID: 'a' }] },
    'No item has a value in ID; the first holds id, kind and releases.',
  ],
  [
    'feed.json',
    { list: ['plugins', { kind: 'x' }] },
    '2 items have kind "x": at feed.json:4 and feed.json:18.',
  ],
  ['feed.json', { list: ['name'] }, 'There is no list at feed.json:2, which is the value "Repo".'],
  ['feed.json', { list: ['plugins'] }, 'cannot be told apart. No item has a value in version'],
  ['feed.json', { list: OURS, entry: { ...ENTRY, 'boards/1': 'c' } }, 'which is a list of 1 item.'],
  [
    'feed.json',
    { list: OURS, entry: { ...ENTRY, boards: 'c' } },
    'and this is a single value. Name a field within it, as in boards/0.',
  ],
  [
    'feed.json',
    { list: OURS, entry: { version: '{version}', url: '{url}' } },
    'would keep the digest in sha256 from 1.0',
  ],
  [
    'feed.json',
    { list: OURS, entry: { ...ENTRY, Boards: 'c' } },
    'warning: This adds "Boards" beside "boards"',
  ],
  [
    'feed.json',
    { list: OURS, set: [{ at: ['name', 'x'], to: 1 }] },
    'There is no "x" at feed.json:2, which is the value "Repo".',
  ],
  [
    'feed.json',
    { list: OURS, set: [{ at: ['apps', { id: 'a' }, 'v'], to: 1 }] },
    'There is no "apps" at feed.json:1',
  ],
  [
    'feed.xml',
    { list: ['release'] },
    'There is no "release" at feed.xml:1, which holds title and update.',
  ],
  [
    'feed.xml',
    { list: ['updates'] },
    'End the path with the name of the element that each entry is.',
  ],
  [
    'feed.xml',
    { list: ['update'], like: { id: 'a' } },
    'No item has a value in id; the first holds @id and version.',
  ],
  [
    'feed.xml',
    { list: ['update'], set: [{ at: ['update', 'version'], to: 1 }] },
    'Choose an item first',
  ],
  [
    'feed.xml',
    { list: ['update'], set: [{ at: ['1.20'], to: 1 }] },
    '"1.20" cannot be a name in XML.',
  ],
  [
    'feed.xml',
    { list: ['update'], entry: { ...ENTRY, 'x:y': 1 } },
    'declares no namespace for the prefix x',
  ],
  [
    'feed.xml',
    { list: ['update'], entry: { ...ENTRY, tags: ['a'] } },
    'XML has no place for a list',
  ],
])('in %s, lint and publish say of %j what is there', async (feed, change, cause) => {
  const project = feedProject(FEEDS[feed], { entry: ENTRY, ...change }, { feed });
  for (const { output } of [await project.run('lint'), await project.release('3.0')]) {
    expect(output.split('\n').find((it) => it.includes(cause)) ?? output).toMatch(
      /^waybill\.yml:\d+:\d+: [^\n]*\[custom\/[\w-]+\]$/,
    );
    expect(output).toContain(cause);
  }
});

test.each([
  ['{ feed: a.json }', 'Nothing is to change in a.json'],
  ['{ feed: a.json, list: [] }', 'The key entry is missing'],
  ["{ feed: a.json, entry: { version: '{version}' } }", 'The key list is missing'],
  [
    "{ feed: a.json, list: [], entry: { v: '{version}' } }",
    'The field version tells entries apart',
  ],
  ['{ feed: a.json, list: [], entry: { version: 1 } }', 'entry does not fill it from the release'],
  [
    "{ feed: a.json, list: [], like: { a: b }, entry: { version: '{tag}', a: c } }",
    'in both like and entry',
  ],
  [
    "{ feed: a.json, list: [], entry: { version: '{tag}', a/b: 1, a: { b: 2 } } }",
    'a/b is given a value twice',
  ],
  ["{ feed: a.json, set: [{ at: a, to: '{sha265}' }] }", 'Did you mean {sha256}?'],
  ['{ feed: a.json, set: [{ at: a, to: {url} }] }', 'This is a map of keys'],
  ['{ feed: a.json, set: [{ at: [], to: a }] }', 'at has no step'],
  [
    "{ feed: a.json, file: plugin, set: [{ at: a, to: '{url}' }] }",
    'No entry of files has the id "plugin"',
  ],
  ['', 'custom names no feed'],
])('the config custom: [%s] is refused', async (change, cause) => {
  const config = `formats:\n  custom: [${change}]\npublish: { directory: { path: public, url: 'https://example.org' } }`;
  const { code, output } = await makeProject({ 'waybill.yml': config }).run('lint');
  expect([code, output]).toEqual([1, expect.stringContaining(cause)]);
});

test('the feed is checked by its path, as a copy, and in a published folder', async () => {
  const text = jsonOf({
    releases: [entryOf('1.1', { sha256: 'abc' }), entryOf('1.1'), { url: 'x' }],
  });
  const project = feedProject(text).write({ 'public/feed.json': text, 'other.json': text });
  for (const targets of [
    [],
    ['feed.json'],
    ['public/feed.json'],
    ['public'],
    ['feed.json', '--fix'],
  ]) {
    expect(await project.lint(...targets)).toEqual([
      'warning custom/form 6',
      'warning custom/duplicate 8',
      'warning custom/no-key 13',
    ]);
  }
  expect(await project.lint('other.json')).toEqual(['error file/unrecognised 1']);
});

test('a value with many placeholders is read, or found to have another form, at any length', async () => {
  const entry = { version: '{version}', id: '{name}-{tag}-{version}-{file}-{date}-{sha256}.' };
  const dashes = '-'.repeat(2000);
  const releases = [
    { version: '1.1', id: `${dashes}${dashes}${digestOf('')}.` },
    { version: '1.0', id: dashes },
  ];
  const project = feedProject(jsonOf({ releases }), { ...LISTING, entry });
  expect(await project.lint('feed.json')).toEqual(['warning custom/form 9']);
});

test('a key of any length is no failure', async () => {
  const releases = [entryOf('1.0', { version: `1.${'1'.repeat(60_000)}`, os: 'any' })];
  expect(await feedProject(jsonOf({ releases })).lint('feed.json')).toEqual([]);
});

let web;
afterAll(() => web?.close());

test('verify follows the fields that entry and set name', async () => {
  const site = makeProject();
  web = await startFolderServer(site.root);
  const change = {
    ...LISTING,
    like: { os: 'any' },
    entry: { version: '{version}', 'file/at': '{url}', hash: 'MD5:{md5}', bytes: '{size}' },
    set: [{ at: ['latest'], to: '{url}#sha256={sha256}' }],
  };
  const publish = { directory: { path: site.root, url: web.url } };
  const foreign = { os: 'other', version: '1.0', file: { at: `${web.url}/gone` } };
  const project = feedProject(jsonOf({ releases: [foreign] }), change, { config: { publish } });
  for (const version of ['1.0', '1.1']) await project.release(version);
  const faults = async (...args) =>
    (await project.json(['verify', ...args])).findings.map((it) => it.message);
  const ways = [['--tag', 'v1.1'], [`${web.url}/feed.json`], [site.root]];
  for (const way of ways) expect(await faults(...way)).toEqual([]);

  site.write({
    'v1.0/foo.bin': 'program 0.0',
    'feed.json': site
      .text('feed.json')
      .replace('"bytes": 11', '"bytes": 12')
      .replace(digestOf('1.1'), digestOf('x')),
  });
  for (const way of ways) {
    expect((await faults(...way)).sort()).toEqual([
      `${urlOf('1.0', web.url)} has the md5 digest ${digestOf('0.0', 'md5')}, where ${digestOf('1.0', 'md5')} is stated.`,
      `${urlOf('1.1', web.url)} has 11 bytes, where 12 are stated.`,
      `${urlOf('1.1', web.url)}#sha256=${digestOf('x')} has the sha256 digest ${digestOf('1.1')}, where ${digestOf('x')} is stated.`,
    ]);
  }
});
