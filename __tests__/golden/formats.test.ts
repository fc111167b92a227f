import { gunzipSync } from 'node:zlib';
import { FORMATS } from '../../src/formats/index.js';
import { expectGolden, runWaybill, showFiles } from './golden-file.js';
import { CASE_NAMES, openCase } from './projects.js';

test('every format has a golden file', () => {
  expect(CASE_NAMES).toEqual(expect.arrayContaining(FORMATS.map(({ key }) => key)));
});

/** These formats publish nothing without gpg, so their golden files show what `build` writes unsigned. */
const NEED_GPG = ['apt', 'dnf'];

test.each(NEED_GPG)('%s: a first build, and a second on top of it', async (name) => {
  const project = await openCase(name);
  let shown = '';
  for (const version of ['1.0.0', '1.1.0']) {
    const result = await runWaybill(project.checkOut(version), `build --tag v${version} --out out`);
    if (result.code !== 0) throw new Error(result.output);
    const feeds = [...project.tree('out/feeds')];
    project.write(Object.fromEntries(feeds));
    const lists = feeds.filter(([path]) => path.endsWith('.xml.gz'));
    const unpacked = lists.map(([path, bytes]) => [path.slice(0, -3), gunzipSync(bytes)]);
    shown += `=== ${version} writes\n${showFiles([...feeds, ...unpacked])}`;
  }
  expectGolden(name, shown);
});

const PUBLISHED = CASE_NAMES.filter((name) => !NEED_GPG.includes(name));

test.each(PUBLISHED)('%s: a first release, a second and a rerun', async (name) => {
  const project = await openCase(name);
  async function filesWrittenBy(version) {
    const before = project.tree('public');
    const result = await runWaybill(project.checkOut(version), `publish --tag v${version}`);
    if (result.code !== 0) throw new Error(result.output);
    const after = project.tree('public');
    expect([...after.keys()]).toEqual(expect.arrayContaining([...before.keys()]));
    return showFiles([...after].filter(([path, bytes]) => !before.get(path)?.equals(bytes)));
  }

  const first = await filesWrittenBy('1.0.0');
  const second = await filesWrittenBy('1.1.0');
  expectGolden(name, `=== 1.0.0 writes\n${first}\n=== 1.1.0 writes\n${second}`);
  expect(await filesWrittenBy('1.1.0')).toBe('');
});
