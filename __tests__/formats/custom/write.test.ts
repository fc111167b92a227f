import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { load } from 'js-yaml';
import { copyExample } from '../../support/all-formats.js';
import { damaged, hostileText, savedForms, seeded } from '../../support/hostile-text.js';
import {
  BASE,
  bytesOf,
  digestOf,
  ENTRY,
  entryOf,
  feedProject,
  jsonOf,
  LISTING,
  urlOf,
} from './fixtures.js';

const feedOf = (...entries) =>
  jsonOf({ releases: entries.map((it) => (typeof it === 'string' ? entryOf(it) : it)) });
const withFields = (fields, more = {}) => ({ ...LISTING, entry: { ...ENTRY, ...fields }, ...more });

async function published(project, version, more) {
  const { code, output } = await project.release(version, more);
  expect({ code, output }).toEqual({ code: 0, output: expect.any(String) });
  return output;
}

async function refused(project, version, more) {
  const before = project.tree('public');
  const { code, output } = await project.release(version, more);
  expect([code, project.tree('public')]).toEqual([1, before]);
  expect(output).not.toContain('Unexpected failure');
  return output;
}

describe('a new entry', () => {
  test.each([
    [['1.9', '1.0'], '1.10', ['1.10', '1.9', '1.0'], '1.9'],
    [['1.0', '1.9'], '1.10', ['1.0', '1.9', '1.10'], '1.9'],
    [['1.0'], '1.1', ['1.1', '1.0'], '1.0'],
    [['2.0', '1.0'], '1.1', ['2.0', '1.1', '1.0'], '1.0'],
    [['1.0', '2.0'], '1.1', ['1.0', '1.1', '2.0'], '1.0'],
    [['2.0', '1.0'], '0.9', ['2.0', '1.0', '0.9'], '1.0'],
    [['1.0', '2.0'], '0.9', ['0.9', '1.0', '2.0'], '1.0'],
    [['1.0', '1.1', '1.2', '0.1'], '1.3', ['1.0', '1.1', '1.2', '0.1', '1.3'], '1.2'],
  ])('in %j, %s gives %j as a copy of %s', async (old, version, order, model) => {
    const entry = (it, from = it) => entryOf(it, { api: old.indexOf(from) });
    const project = feedProject(feedOf(...old.map((it) => entry(it))));
    await published(project, version);
    expect(project.feedText()).toBe(
      feedOf(...order.map((it) => entry(it, it === version ? model : it))),
    );
  });

  test('has every placeholder, and the types of its model', async () => {
    const digests = ['md5', 'sha1', 'sha384', 'sha512'];
    const fields = {
      ...Object.fromEntries(digests.map((it) => [it, `{${it}}`])),
      asText: '{size}',
      asNumber: '{size}',
      fresh: '{size}',
      'a/b': '{name} {tag} {file} {date} {time} {{url}} ${url}',
      'x\\/y': true,
      abi: 10,
      gone: null,
      never: null,
      tags: ['{tag}', 2],
      mirror: 'https://m.example/{file}',
    };
    const files = [{ path: 'foo.bin', name: 'foo #1.bin' }];
    const project = feedProject(
      feedOf(entryOf('1.0', { asText: '5', asNumber: 5, abi: '9', gone: 1, tags: ['a'] })),
      withFields(fields),
      { config: { files } },
    );
    await published(project, '1.1');
    expect(project.feed().releases[0]).toEqual({
      ...entryOf('1.1'),
      ...Object.fromEntries(digests.map((it) => [it, digestOf('1.1', it)])),
      url: `${BASE}/v1.1/foo%20%231.bin`,
      mirror: 'https://m.example/foo%20%231.bin',
      asText: '11',
      asNumber: 11,
      fresh: 11,
      a: { b: 'foo v1.1 foo #1.bin 2026-01-02 2026-01-02T03:04:05Z {url} ${url}' },
      'x/y': true,
      abi: '10',
      tags: ['v1.1', 2],
    });
  });

  test('is told from those of other files by like', async () => {
    const other = entryOf('1.1', { os: 'bsd' });
    const changes = ['linux', 'mac'].map((os) => ({ ...LISTING, file: os, like: { os } }));
    const files = [
      { path: 'foo.bin', id: 'linux' },
      { path: 'foo.bin', name: 'mac.bin', id: 'mac' },
    ];
    const project = feedProject(feedOf(other, entryOf('1.0', { os: 'linux', api: 1 })), changes, {
      config: { files },
    });
    expect(await published(project, '1.1')).toContain(
      'no entry with os "mac". Its items have os "bsd" or "linux".',
    );
    expect(project.feed().releases).toEqual([
      entryOf('1.1', { os: 'mac', url: `${BASE}/v1.1/mac.bin` }),
      other,
      entryOf('1.1', { os: 'linux', api: 1 }),
      entryOf('1.0', { os: 'linux', api: 1 }),
    ]);
  });

  test('in YAML keeps comments, quotes and dates', async () => {
    const entry = (it, day) =>
      `- version: ${it} # stable\n  url: '${urlOf(it)}'\n  sha256: ${digestOf(it)}\n  day: ${day}\n`;
    const project = feedProject(
      `# Ours\nreleases:\n${entry('1.0', '2025-01-01')}`,
      withFields({ day: '{date}' }),
      { feed: 'feed.yaml' },
    );
    await published(project, '1.0.1');
    expect(project.feedText()).toBe(
      `# Ours\nreleases:\n${entry('1.0.1', '2026-01-02')}${entry('1.0', '2025-01-01')}`,
    );
  });

  test('in XML starts from nothing, and then from a copy', async () => {
    const entry = {
      'v:version': '{version}',
      'enclosure/@url': '{url}',
      'enclosure/@length': '{size}',
      'a/b': 'x',
      'a/c': 'y',
    };
    const around = (items) =>
      `<rss xmlns:v="urn:v">\r\n\t<channel>\r\n\t\t<title>Foo</title>\r\n${items}\t</channel>\r\n</rss>\r\n`;
    const item = (it) =>
      [
        '<item>',
        `\t<v:version>${it}</v:version>`,
        `\t<enclosure url="${urlOf(it)}" length="11"/>`,
        '\t<a>',
        '\t\t<b>x</b>',
        '\t\t<c>y</c>',
        '\t</a>',
        '</item>',
      ]
        .map((line) => `\t\t${line}\r\n`)
        .join('');
    const project = feedProject(
      around(''),
      { list: ['rss', 'channel', 'item'], key: 'v:version', entry },
      { feed: 'feed' },
    );
    for (const version of ['1.0', '1.1']) await published(project, version);
    expect(project.feedText()).toBe(around(item('1.1') + item('1.0')));
  });

  test('may be a single value, in a list at the root', async () => {
    const project = feedProject('["v1.0", "v1.1"]', {
      list: [],
      key: '.',
      entry: { '.': '{tag}' },
    });
    await published(project, '1.2');
    expect(project.feedText()).toBe('["v1.0", "v1.1", "v1.2"]');
  });

  test.each([
    [{ md5: digestOf('1.2.0', 'md5') }, 'the digest in md5'],
    [{ files: [{ hash: `SHA-256:${digestOf('x').toUpperCase()}` }] }, 'the digest in files/0/hash'],
    [{ integrity: `sha512-${'A'.repeat(86)}==` }, 'the digest in integrity'],
    [{ size: 7 }, 'the size in size'],
    [{ page: 'https://example.org/tag/v1.2.0' }, 'the URL in page'],
    [{ page: 'https://example.org/Foo%201.2.zip' }, 'the URL in page'],
  ])('does not keep %j', async (fields, cause) => {
    const text = feedOf(entryOf('1.2.0', fields));
    expect(await refused(feedProject(text), '1.3.0')).toContain(`would keep ${cause} from 1.2.0`);
    await published(feedProject(text, withFields(fields)), '1.3.0');
  });

  test('keeps a URL with another version in it, and warns of old text', async () => {
    const kept = {
      a: 'https://1.2.example/11.2/1.25/1.2.7/0.1.2',
      id: '505ce9d1-d916-42fa-86ca-673ef241d7df',
      title: 'Foo 1.2',
      day: '2025-01-01',
      changelog: 'Old',
    };
    const output = await published(feedProject(feedOf(entryOf('1.2', kept))), '1.3');
    expect(output.match(/(?<=warning: A new entry would keep )\w+/g)).toEqual([
      'title',
      'day',
      'changelog',
    ]);
  });
});

describe('a version that is listed', () => {
  const other = entryOf('1.0', { sha256: digestOf('other'), note: 'mine' });

  test('is left as it is, whatever the time and the case of its digest', async () => {
    const text = feedOf(entryOf('1.0', { sha256: digestOf('1.0').toUpperCase(), time: 'then' }));
    const project = feedProject(text, withFields({ time: '{time}' }));
    expect(await published(project, '1.0')).not.toMatch(/warning|notice/);
    expect(project.feedText()).toBe(text);
  });

  test('with other bytes is a conflict', async () => {
    const project = feedProject(feedOf(other));
    expect(await refused(project, '1.0')).toContain(
      'feed.json:3:5: error: 1.0 is already here, and describes another file: it differs in sha256.',
    );
    await published(project, '1.0', ['--on-conflict', 'keep']);
    expect(project.feedText()).toBe(feedOf(other));
    await published(project, '1.0', ['--on-conflict', 'replace']);
    expect(project.feedText()).toBe(feedOf(entryOf('1.0', { note: 'mine' })));
  });

  test('at another URL is a warning', async () => {
    const text = feedOf(entryOf('1.0', { url: 'https://old.example/foo.bin' }));
    const project = feedProject(text);
    expect(await published(project, '1.0')).toMatch(/warning: .* it differs in url/);
    expect(project.feedText()).toBe(text);
  });
});

describe('set', () => {
  const set = (fields) => ({
    set: Object.entries(fields).map(([at, to]) => ({ at: at.split(' '), to })),
  });

  test('makes what is missing, and a rerun at another time changes nothing', async () => {
    const project = feedProject(
      '{"old": 1}',
      set({ 'promos 1.20': '{version}', time: '{time}', old: null }),
    );
    await published(project, '1.0');
    await project.release('1.0', [], { env: { SOURCE_DATE_EPOCH: '1800000000' } });
    expect(project.feed()).toEqual({ promos: { '1.20': '1.0' }, time: '2026-01-02T03:04:05Z' });
  });

  test.each([
    ['a version', { latest: 'v{version}', size: '{size}' }],
    ['a URL', { latest: '{url}', size: '{size}' }],
    ['a sentence', { latest: 'Foo {version} is out', size: '{size}' }],
  ])(
    'is skipped whole for a backport that would lower %s, and the entry is not',
    async (_, fields) => {
      const project = feedProject(feedOf(), { ...LISTING, ...set(fields) });
      for (const version of ['1.9', '1.10']) await published(project, version);
      const { latest } = project.feed();
      expect(await published(project, '1.9.1')).toContain(
        'notice: set is skipped, since 1.9.1 would lower latest',
      );
      expect(latest).toContain('1.10');
      expect(project.feed()).toEqual({
        releases: ['1.10', '1.9.1', '1.9'].map((it) => entryOf(it)),
        latest,
        size: 12,
      });
    },
  );

  test('makes XML elements and attributes', async () => {
    const project = feedProject(
      '<app>\n  <name>Foo</name>\n</app>\n',
      set({ '@v': '{version}', 'file url': '{url}', 'file @size': '{size}', 'name @lang': 'en' }),
      { feed: 'a.xml' },
    );
    await published(project, '1.0');
    expect(project.feedText()).toBe(
      `<app v="1.0">\n  <name lang="en">Foo</name>\n  <file size="11">\n    <url>${urlOf('1.0')}</url>\n  </file>\n</app>\n`,
    );
  });
});

test.each([
  [false, ['1.0']],
  [true, ['1.1-rc.1', '1.0']],
])('with prereleases: %s, a prerelease gives %j', async (prereleases, versions) => {
  const project = feedProject(feedOf('1.0'), { ...LISTING, prereleases });
  expect((await published(project, '1.1-rc.1')).includes('is left out of feed.json')).toBe(
    !prereleases,
  );
  expect(project.feedText()).toBe(feedOf(...versions));
});

test.each([
  ['no feed', null, LISTING, {}, 'feed.json is neither at the destination nor in the checkout'],
  [
    'two files',
    feedOf(),
    LISTING,
    { files: ['foo.bin', 'feed.json'] },
    'there are foo.bin and feed.json. Give one an id',
  ],
  [
    'text for a number',
    feedOf(entryOf('1.0', { build: 7 })),
    withFields({ build: '{tag}' }),
    {},
    'build at feed.json:7 is a number, and "v1.1" is none',
  ],
  [
    'an index in a first entry',
    feedOf(),
    withFields({ 'files/0': 'a' }),
    {},
    'no list here to take item 0 of',
  ],
])('%s stops the run', async (_, text, change, config, cause) => {
  expect(await refused(feedProject(text, change, { config }), '1.1')).toContain(cause);
});

const xml = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  htmlEntities: true,
});
const LANGUAGES = [
  [
    'feed.json',
    feedOf(entryOf('1.0', { notes: 'old' })),
    'releases',
    (text) => JSON.parse(text).releases,
  ],
  [
    'feed.yml',
    'releases:\n  - version: "1.0"\n    notes: |\n      old\n',
    'releases',
    (text) => load(text).releases,
  ],
  [
    'feed.xml',
    '<l>\n  <release>\n    <version>1.0</version>\n    <notes>old</notes>\n  </release>\n</l>\n',
    'release',
    (text) => xml.parse(text).l.release,
  ],
];

describe.each(LANGUAGES)('%s', (feed, text, list, read) => {
  const open = (bytes) =>
    feedProject(
      bytes,
      { list: [list], entry: { ...ENTRY, notes: '{notes}' } },
      { feed, config: { notes: 'NOTES.txt' } },
    ).write({ 'NOTES.txt': 'new' });

  test('carries any notes', async () => {
    const project = open(text);
    const notes = hostileText.filter((it) => !/[\u0001\r]/.test(it)).map((it) => `a${it}z`); // eslint-disable-line no-control-regex
    const property = fc.asyncProperty(notes, async (value) => {
      await published(project.write({ public: null, 'NOTES.txt': value }), '1.1');
      expect(read(project.feedText())).toEqual([
        entryOf('1.1', { notes: value }),
        ...[read(text)].flat(),
      ]);
    });
    await fc.assert(property, seeded(12));
  });

  test.each(Object.entries(savedForms(text)))('reads the same with %s', async (_, bytes) => {
    const project = open(bytes);
    await published(project, '1.1');
    expect(read(project.feedText())).toEqual([
      entryOf('1.1', { notes: 'new' }),
      ...[read(text)].flat(),
    ]);
  });

  test('gains the version when it is damaged, or gets a finding', async () => {
    const project = open(text);
    const property = fc.asyncProperty(damaged(text), async (bytes) => {
      const { code, output } = await project.write({ public: null, [feed]: bytes }).release('1.1');
      if (code === 0) expect(project.feedText()).toContain(digestOf('1.1'));
      else
        expect([project.exists('public/v1.1'), output]).toEqual([
          false,
          expect.stringMatching(/^\S+:\d+:\d+: error/m),
        ]);
    });
    await fc.assert(property, seeded(25));
  });
});

test('the example publishes two versions, and passes lint', async () => {
  const project = copyExample('custom');
  for (const version of ['1.0.0', '1.1.0']) {
    await project
      .write({ 'plugin/lantern.lua': bytesOf(version) })
      .succeed(`publish --tag v${version}`);
  }
  const [{ latest, releases }] = JSON.parse(project.text('public/plugins.json')).plugins;
  expect([latest, releases.map((it) => it.sha256)]).toEqual([
    '1.1.0',
    [digestOf('1.1.0'), digestOf('1.0.0')],
  ]);
  expect([await project.lint(), await project.lint('public')]).toEqual([[], []]);
});

const VERSION_ONLY = { ...LISTING, entry: { version: '{version}' } };

test.each([
  [
    'releases:\n- &first\n  version: 1.0.0\n  os: &os [a] # R &D\n  text: |\n    &a\nall: *first\n',
    'releases:\n-\n  version: 1.1.0\n  os: [a] # R &D\n  text: |\n    &a\n- &first\n',
  ],
  [
    'releases: [{version: &v 1.0.0, a: "&b"}]\nfirst: *v\n',
    'releases: [{version: 1.1.0, a: "&b"}, {version: &v 1.0.0',
  ],
])('a copied entry repeats no anchor, %#', async (text, start) => {
  const project = feedProject(text, VERSION_ONLY, { feed: 'feed.yml' });
  await published(project, '1.1.0');
  expect(project.feedText().slice(0, start.length)).toBe(start);
});

test.each(['files/foo-1.0.0.zip', 'https://example.org?v=1.0.0'])(
  'a copy of %s stops the run',
  async (link) => {
    const project = feedProject(feedOf({ version: '1.0.0', link }), VERSION_ONLY);
    expect(await project.release('1.1.0')).toMatchObject({
      code: 1,
      output: expect.stringContaining('would keep the URL in link'),
    });
  },
);

const UPDATED = { at: ['updated'], to: '{time}' };

test.each([
  ['its entry', { ...LISTING, set: [UPDATED] }],
  ['the entry of an earlier change', [LISTING, { set: [UPDATED] }]],
  ['its digest', { set: [{ at: ['sha256'], to: '{sha256}' }, UPDATED] }],
])('a rerun that only %s tells keeps the time that was set', async (_, change) => {
  const project = feedProject(feedOf('1.0'), change);
  const later = { env: { SOURCE_DATE_EPOCH: '1800000000' } };
  await published(project, '1.1');
  expect((await project.release('1.1', [], later)).code).toBe(0);
  expect(project.feed().updated).toBe('2026-01-02T03:04:05Z');
  await project.release('1.2', [], later);
  expect(project.feed().updated).toBe('2027-01-15T08:00:00Z');
});

test.each([
  ['https://10.9.8.7/1.2.0/foo.bin', true],
  ['https://10.9.8.7/1.0.0/foo.bin', false],
  ['https://old.example/api/2.0/foo-1.0.0.bin', false],
])('set does not lower the version in %s', async (url, stays) => {
  const project = feedProject(jsonOf({ url }), { set: [{ at: ['url'], to: '{url}' }] });
  await published(project, '1.1.0');
  expect(project.feed().url).toBe(stays ? url : urlOf('1.1.0'));
});
