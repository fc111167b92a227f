import { appProject, appZip, itemsOf } from '../formats/sparkle/fixtures.js';
import { archivesFor, folderProject } from '../support/packages.js';

const ABOUT = { description: 'Does things', homepage: 'https://example.net', license: 'MIT' };
const PLATFORMS = ['macos-arm64', 'windows-x86_64'];

async function release(project, version) {
  project.write(await archivesFor(version, PLATFORMS));
  return project.succeed(`publish --tag v${version}`);
}

describe('the top-level description, homepage and license', () => {
  test("are each format's defaults, and its own keys win", async () => {
    const formats = { homebrew: null, scoop: { license: 'ISC' } };
    const project = folderProject('homebrew', null, {}, { ...ABOUT, maintainer: 'A', formats });
    await release(project, '1.0.0');
    expect(project.text('public/Formula/foo.rb')).toMatch(
      /desc "Does things"\n {2}homepage "https:\/\/example.net"\n[^]*license "MIT"/,
    );
    expect(JSON.parse(project.text('public/bucket/foo.json'))).toMatchObject({
      ...ABOUT,
      license: 'ISC',
    });
  });

  test('are where a finding about their values points', async () => {
    const config = 'files: [dist/*]\nname: foo\nlicense: MIT/ISC\nformats:\n  homebrew:\n';
    const files = { ...(await archivesFor('1.0.0', PLATFORMS)), 'waybill.yml': config };
    const { output } = await folderProject('homebrew', null, files).succeed('build --tag v1.0.0');
    expect(output).toContain('waybill.yml:3:10: warning: "MIT/ISC" is not an SPDX expression');
  });
});

describe('a list of options', () => {
  test.each([
    ['homebrew', { cask: true }, 'Casks/foo.rb', 'Casks/foo@rc.rb'],
    ['scoop', {}, 'bucket/foo.json', 'bucket/foo-rc.json'],
  ])('gives %s a second file for prereleases', async (format, keys, stable, feed) => {
    const project = folderProject(format, [keys, { ...keys, feed, prereleases: true }], {}, ABOUT);
    const versions = () =>
      [stable, feed].map((it) => /version"?:? "(.*?)"/.exec(project.text(`public/${it}`))[1]);
    for (const [version, expected] of [
      ['1.0.0', ['1.0.0', '1.0.0']],
      ['1.1.0-rc.1', ['1.0.0', '1.1.0-rc.1']],
      ['1.0.1', ['1.0.1', '1.1.0-rc.1']],
      ['1.1.0', ['1.1.0', '1.1.0']],
    ]) {
      expect((await release(project, version)).output).not.toContain('warning');
      expect(versions()).toEqual(expected);
    }
  });

  test('gives sparkle an appcast for each processor', async () => {
    const processors = ['arm64', 'x86_64'];
    const project = appProject(
      {},
      processors.map((id) => ({ feed: `appcast-${id}.xml`, only: id })),
      { files: processors.map((id) => ({ id, path: `dist/*-${id}.zip` })) },
    );
    for (const id of processors)
      project.write({ [`dist/Foo-macos-${id}.zip`]: await appZip('7', {}, { [id]: '' }) });
    await project.succeed('publish --tag v1.0.0');
    for (const id of processors) {
      expect(itemsOf(project.text(`public/appcast-${id}.xml`)).map(({ url }) => url)).toEqual([
        `https://example.org/foo/v1.0.0/Foo-macos-${id}.zip`,
      ]);
    }
    expect(await project.lint('public')).toEqual([]);
  });

  test.each([
    ['homebrew', [], 'This list is empty.'],
    ['homebrew', [{}, { prereleases: true }], 'Two feeds are at Formula/foo.rb.'],
    ['sparkle', [{}, { feed: 'b.xml', only: 'arm' }], 'No entry of files has the id "arm".'],
    ['checksums', [{}, {}], 'This is a list.'],
  ])('for %s is refused as %j', async (format, options, message) => {
    const { code, output } = await folderProject(format, options).run('lint');
    expect([code, output]).toEqual([1, expect.stringContaining(message)]);
  });
});
