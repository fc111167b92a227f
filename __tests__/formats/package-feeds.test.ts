import { startDestination, stopDestination } from '../support/destinations.js';
import { archivesFor, digestOf, folderProject, serverProject } from '../support/packages.js';

const FORMATS = {
  homebrew: { feed: 'Formula/foo.rb', platforms: ['macos-arm64', 'linux-x86_64'], other: 'bar.rb' },
  scoop: {
    feed: 'bucket/foo.json',
    platforms: ['windows-x86_64', 'windows-arm64'],
    other: 'bar.json',
  },
};
const OPTIONS = { homepage: 'https://example.org', license: 'MIT' };
const MANIFEST = '{ "version": "1", "url": "https://example.org/a.zip", "hash": "" }';

describe.each(Object.entries(FORMATS))('%s', (format, { feed, platforms, other }) => {
  const digestsOf = (files) => Object.values(files).flatMap((it) => (it ? digestOf(it) : []));
  const digestsIn = (text) => [...new Set(text.match(/\b[\da-f]{64}\b/g))];

  test('a stable version with a suffix follows its base', async () => {
    const project = folderProject(format, OPTIONS);
    for (const version of ['3.5', '3.5a']) {
      project.write(await archivesFor(version, platforms));
      await project.succeed(`publish --tag v${version} --prerelease=false`);
    }
    expect(project.text(`public/${feed}`)).toContain('v3.5a/');
  });

  test.each(['github', 'gitlab', 'directory'])(
    'on %s it names the highest stable version, truly',
    async (name) => {
      const server = await startDestination(name);
      const project = serverProject(server, format, OPTIONS);
      const publish = async (version, mark, ...more) => {
        const files = await archivesFor(version, platforms, mark);
        return {
          files,
          ...(await project.write(files).succeed(['publish', '--tag', `v${version}`, ...more])),
        };
      };
      await publish('1.9.0');
      const { files } = await publish('1.10.0');
      const text = project.feed(feed);
      expect(digestsIn(text)).toEqual(digestsOf(files));
      expect(text).not.toContain('1.9.0');

      const writes = server.writes();
      await project.succeed('publish --tag v1.10.0');
      await publish('1.10.0', 'rebuilt', '--on-conflict', 'keep');
      expect(server.writes()).toEqual(writes);

      expect((await publish('2.0.0-rc.1')).output).toContain(
        `2.0.0-rc.1 is a prerelease, so ${feed} does not offer it`,
      );
      expect((await publish('1.9.1')).output).toContain('stays at 1.10.0, which is above 1.9.1');
      expect(project.feed(feed)).toBe(text);

      const replaced = await publish('1.10.0', 'rebuilt', '--on-conflict', 'replace');
      expect(digestsIn(project.feed(feed))).toEqual(digestsOf(replaced.files));
      expect([...server.publicFiles('v1.10.0').keys()].join()).not.toMatch(/\.(rb|json)/);

      project.write({ [feed]: project.feed(feed) });
      expect((await project.json(['verify', feed])).checked).toHaveLength(3);
      await project.succeed(['verify', feed]);
      project.write({ [feed]: text });
      expect(await project.run(['verify', feed])).toMatchObject({
        code: 1,
        output: expect.stringContaining('has the sha256 digest'),
      });
      await stopDestination(server);
    },
  );

  test("in another repository, that one's root is what must not be hidden", async () => {
    const server = await startDestination('github');
    const feeds = [{ formats: [format], repository: 'acme/tap', 'token-env': 'TAP_TOKEN' }];
    const project = serverProject(server, format, OPTIONS, { feeds });
    const files = await archivesFor('1.0.0', platforms);
    project.write(files).env.TAP_TOKEN = server.tap.token;
    server.tap.commit('main', { [other]: MANIFEST });
    expect((await project.run('publish --tag v1.0.0')).output).toContain('would hide');
    server.tap.commit('main', { [other]: null });
    server.commit('main', { [other]: MANIFEST });
    await project.succeed('publish --tag v1.0.0');
    expect(digestsIn(String(server.tap.branchFiles('main').get(feed)))).toEqual(digestsOf(files));
    await stopDestination(server);
  });

  test('it is never attached', async () => {
    const server = await startDestination('github');
    const project = serverProject(server, format, OPTIONS, {}).write(
      await archivesFor('1.0.0', platforms),
    );
    const { code, output } = await project.run('publish --tag v1.0.0');
    expect([code, output, server.writes()]).toEqual([
      1,
      expect.stringContaining('feed-branch'),
      [],
    ]);
    await stopDestination(server);
  });

  test.each(['github', 'gitea', 'directory'])(
    'on %s its folder never hides the files in the root',
    async (name) => {
      const server = await startDestination(name);
      const project = serverProject(server, format, OPTIONS).write(
        await archivesFor('1.0.0', platforms),
      );
      project.seed({ [other]: MANIFEST, 'package.json': '{ "version": "1.0.0" }' });
      const writes = server.writes();
      const { code, output } = await project.run('publish --tag v1.0.0');
      expect([code, server.writes()]).toEqual([1, writes]);
      expect(output).toContain(`would hide files such as ${other} from`);
      expect(output).toContain(`Set feed: ${feed.split('/')[1]},`);
      project.seed({ [other]: null });
      await project.succeed('publish --tag v1.0.0');
      await stopDestination(server);
    },
  );

  test('a file in the root that its folder hides is a warning', async () => {
    const [folder, name] = feed.split('/');
    const files = { ...(await archivesFor('1.0.0', platforms)), [`public/${folder}/${other}`]: '' };
    const { output } = await folderProject(format, { ...OPTIONS, feed: name }, files).succeed(
      'publish --tag v1.0.0',
    );
    expect(output).toContain(`Users will not find ${name}, since ${folder}/ exists`);
  });

  test('a platform is neither lost nor passed over in silence', async () => {
    const project = folderProject(format, OPTIONS, await archivesFor('1.0.0', platforms));
    await project.succeed('publish --tag v1.0.0');
    const published = project.tree('public');
    for (const version of ['1.0.0', '1.1.0']) {
      project.write(await archivesFor(version, platforms.slice(0, 1)));
      const { code, output } = await project.run(`publish --tag v${version} --on-conflict keep`);
      expect(code).toBe(1);
      expect(output).toMatch(
        new RegExp(
          `${feed}.*:\\d+:\\d+: error: This URL needs the asset "foo-${version}-${platforms[1]}.*artifacts`,
        ),
      );
    }
    expect(project.tree('public')).toEqual(published);

    const extra = format === 'scoop' ? 'windows-x86' : 'linux-arm64';
    const { output } = await project
      .write(await archivesFor('1.1.0', [...platforms, extra]))
      .succeed('publish --tag v1.1.0');
    expect(output.match(/warning: .*/g)).toEqual([
      expect.stringContaining(`does not offer foo-1.1.0-${extra}.`),
    ]);
    project.write(await archivesFor('1.2.0', [...platforms, extra]));
    expect((await project.succeed('publish --tag v1.2.0')).output).not.toContain('warning');
  });

  test('with no file for its systems, the run stops and says what it has', async () => {
    const { code, output } = await folderProject(format, OPTIONS, { 'dist/foo.txt': '' }).run(
      'publish --tag v1.0.0',
    );
    expect([code, output]).toEqual([
      1,
      expect.stringContaining('has nothing to install. This run has foo.txt.'),
    ]);
  });

  test('of two files for one platform, only chooses', async () => {
    const [, [path, bytes]] = Object.entries(await archivesFor('1.0.0', platforms));
    const files = { [path]: bytes, [path.replace('foo', 'foo-server')]: bytes };
    const { output } = await folderProject(format, OPTIONS, files).run('publish --tag v1.0.0');
    expect(output).toContain('only one can be installed. Choose with only.');
    const project = folderProject(format, { ...OPTIONS, only: 'cli' }, files, {
      files: ['dist/*', { path, id: 'cli' }],
    });
    await project.succeed('publish --tag v1.0.0');
    expect(project.text(`public/${feed}`)).not.toContain('server');
  });
});

test.each([
  ['homebrew', 'Formula/foo.rb', 'linux-x86_64'],
  ['scoop', 'bucket/foo.json', 'windows-x86_64'],
])(
  '%s follows renamed assets once the old URL has the new form',
  async (format, feed, platform) => {
    const options = { homepage: 'https://example.org', license: 'MIT' };
    const project = folderProject(format, options, await archivesFor('1.0.0', [platform]));
    await project.succeed('publish --tag v1.0.0');
    const rename = (text) => text.replace(/(1\.\d\.0-\w+)-x86_64\./g, '$1-amd64.');
    const [path, bytes] = Object.entries(await archivesFor('1.1.0', [platform])).at(-1);
    project.write({ dist: null, [rename(path)]: bytes });
    expect((await project.run('publish --tag v1.1.0')).output).toContain(
      'This URL needs the asset',
    );
    project.write({ [`public/${feed}`]: rename(project.text(`public/${feed}`)) });
    await project.succeed('publish --tag v1.1.0');
    expect(project.text(`public/${feed}`)).toContain(
      `/v1.1.0/${rename(path).slice('dist/'.length)}`,
    );
  },
);
