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
