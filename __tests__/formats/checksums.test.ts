import { folderProject } from '../support/packages.js';
import { makeProject } from '../support/project.js';

// The digests of "abc" that the standards give.
const SHA256 = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
const MD5 = '900150983cd24fb0d6963f7d28e17f72';

test.each([
  [null, 'SHA256SUMS', SHA256],
  [{ algorithm: 'MD5' }, 'MD5SUMS', MD5],
  [{ name: 'sums-{version}.txt' }, 'sums-1.txt', SHA256],
])('%j gives %s, sorted and with the names that GitHub stores', async (checksums, name, digest) => {
  const config = {
    files: ['z.zip', 'my café.zip'],
    formats: { checksums },
    publish: { github: { repository: 'a/b' } },
  };
  const project = makeProject({ 'waybill.yml': config, 'z.zip': 'abc', 'my café.zip': 'abc' });
  await project.succeed('build --tag v1');
  expect(project.text(`waybill-out/assets/${name}`)).toBe(
    `${digest}  my.cafe.zip\n${digest}  z.zip\n`,
  );
});

test('lint names a line that sha256sum would skip, and a form that it cannot read', async () => {
  const project = makeProject({ SUMS: `\ufeff${SHA256}  a\n${SHA256.slice(1)}  b\n` });
  expect(await project.lint('SUMS')).toEqual([
    'error checksums/encoding 1',
    'error checksums/line 2',
  ]);
});

test.each([
  ['a comment and blank lines', `# Sums\n\n${SHA256}  a\n  \n`, []],
  ['one space, a tab or a star', `${SHA256} a\n${SHA256}\tb\n${SHA256} *c\r\n`, []],
  ['tagged lines', `SHA256 (a) = ${SHA256}\nSHA256(b)= ${SHA256}\n`, []],
  ['two algorithms', `${SHA256}  a\n${MD5}  b\n`, ['error checksums/line 2']],
  [
    'prose',
    `${SHA256}  a\nOne\nTwo\n${SHA256}  b\nThree`,
    ['error checksums/line 2', 'error checksums/line 5'],
  ],
  ['a space after a name', `${SHA256}  a \n`, ['error checksums/name 1']],
  ['two digests for a name', `${SHA256}  a\n${'0'.repeat(64)}  a\n`, ['error checksums/name 2']],
  ['lines that end in CR', `${SHA256}  a\r${SHA256}  b\r`, ['error checksums/encoding 1']],
])('lint judges a file with %s', async (_, text, findings) => {
  expect(await makeProject({ SUMS: text }).lint('SUMS')).toEqual(findings);
});

test.each(['', 'abc  a\n'])('%j is known by the name SHA256SUMS', async (SHA256SUMS) => {
  expect(await makeProject({ SHA256SUMS }).lint('SHA256SUMS')).toEqual(['error checksums/line 1']);
});

test('verify reads tagged lines', async () => {
  const SUMS = `SHA256 (a) = ${SHA256}\nSHA256 (b) = ${SHA256}\n`;
  const { findings } = await makeProject({ SUMS, a: 'abc', b: 'abd' }).json('verify SUMS');
  expect(findings).toMatchObject([{ severity: 'error', line: 2 }]);
});

describe('with each', () => {
  const job = (files) => folderProject('checksums', { each: true }, files);
  const published = (project) =>
    Object.fromEntries([...project.tree('public/v1')].map(([name, it]) => [name, String(it)]));

  test('two jobs give each file its own checksum, and the list leaves those out', async () => {
    const project = job({ 'dist/a.zip': 'abc' });
    await project.succeed('publish --tag v1');
    await project.write({ dist: null, 'dist/b.zip': 'abc' }).succeed('publish --tag v1');
    // A job with no files lists everything that the others have published.
    await project.succeed('publish --tag v1 --files none');
    expect(published(project)).toEqual({
      SHA256SUMS: `${SHA256}  a.zip\n${SHA256}  b.zip\n`,
      'a.zip': 'abc',
      'a.zip.sha256': `${SHA256}  a.zip\n`,
      'b.zip': 'abc',
      'b.zip.sha256': `${SHA256}  b.zip\n`,
    });
  });

  test.each([
    [`${SHA256}  a.zip\n`, /^$/],
    [null, /has no a.zip.sha256/],
    [`${'0'.repeat(64)}  a.zip\n`, /a.zip at .* 0{12}/],
    ['', /no checksum line/],
  ])('verify judges %j', async (text, expected) => {
    const project = job({ 'dist/a.zip': 'abc', 'dist/a.zip.sig': 'x' });
    await project.succeed('publish --tag v1');
    project.write({ dist: null, 'public/v1/a.zip.sha256': text });
    const { findings } = await project.json('verify --tag v1');
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ message }) => message).join()).toMatch(expected);
  });
});
