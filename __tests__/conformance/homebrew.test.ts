import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { conformance, execute } from '../support/conformance.js';
import { hostileText, seeded } from '../support/hostile-text.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../support/packages.js';
import { tarGzOf } from '../support/tar.js';

const STAND_IN = fileURLToPath(new URL('../formats/homebrew/stand-in.rb', import.meta.url));
const load = (...paths) => JSON.parse(execute('ruby', [STAND_IN, ...paths]));

/** Whether `depends_on` lets a machine install it. */
const isAllowed = (machine, { url, needs }) =>
  url !== undefined &&
  needs.every((need) => (need.arch ? machine.endsWith(need.arch) : machine.startsWith(need)));

conformance('Ruby', ['ruby'], () => {
  const [MAC_ARM, MAC_INTEL, LINUX_ARM, LINUX_INTEL] = [
    'macos-arm64',
    'macos-x86_64',
    'linux-arm64',
    'linux-x86_64',
  ];
  const ALL = [MAC_ARM, MAC_INTEL, LINUX_ARM, LINUX_INTEL];

  test.each([false, true])(
    'with cask: %s, each machine gets its own archive or is refused, also after an edit',
    async (cask) => {
      const subsets = [
        ALL,
        [MAC_ARM],
        [MAC_INTEL],
        [LINUX_INTEL],
        [MAC_ARM, MAC_INTEL],
        [MAC_ARM, LINUX_INTEL],
        [MAC_INTEL, LINUX_ARM, LINUX_INTEL],
      ];
      const projects = [];
      for (const platforms of subsets) {
        const project = folderProject('homebrew', { cask });
        for (const version of ['1.0.0', '1.1.0'])
          await project
            .write(await archivesFor(version, platforms))
            .succeed(`publish --tag v${version}`);
        projects.push(project);
      }
      const loaded = load(
        ...projects.map((it) => it.path(`public/${cask ? 'Casks' : 'Formula'}/foo.rb`)),
      );
      for (const [i, platforms] of subsets.entries()) {
        for (const machine of ALL) {
          const seen = loaded[i][machine];
          const own = [machine, ...(machine === MAC_ARM ? [MAC_INTEL] : [])].find((it) =>
            platforms.includes(it),
          );
          // A formula that has no URL cannot even be loaded.
          if (!cask) expect(seen.url).toBeDefined();
          expect([platforms, machine, isAllowed(machine, seen)]).toEqual([
            platforms,
            machine,
            own !== undefined,
          ]);
          if (!own) continue;
          const top = `foo-1.1.0-${own}`;
          expect(seen).toMatchObject({
            version: '1.1.0',
            url: `${BASE}/v1.1.0/${top}.tar.gz`,
            sha256: digestOf(projects[i].bytes(`public/v1.1.0/${top}.tar.gz`)),
            installs: [cask ? `${top}/foo` : 'foo'],
          });
        }
      }
    },
  );

  test('32-bit ARM and other layouts get their own lines', async () => {
    const project = folderProject('homebrew');
    for (const version of ['1.0.0', '1.1.0']) {
      const armv7 = await tarGzOf({
        README: '',
        [`foo-${version}/foo`]: programFor('linux-armv7'),
      });
      project.write({ ...(await archivesFor(version, ALL)), 'dist/foo-linux-armv7.tar.gz': armv7 });
      await project.succeed(`publish --tag v${version}`);
    }
    const [seen] = load(project.path('public/Formula/foo.rb'));
    expect(seen['linux-armv7']).toMatchObject({
      url: `${BASE}/v1.1.0/foo-linux-armv7.tar.gz`,
      installs: ['foo-1.1.0/foo'],
    });
    expect(seen[LINUX_ARM]).toMatchObject({
      url: expect.stringContaining(LINUX_ARM),
      installs: ['foo'],
    });
  });

  test('the description and file names stay text', async () => {
    const texts = [
      '#{raise "ran"} #@a #$b C# \\',
      '"\nend\n__END__\n=begin',
      ...fc.sample(hostileText, seeded(20)),
    ].map((it) => `x${it}x`);
    const program = 'a "#@b" #{raise()}';
    const archive = await tarGzOf({ [program]: programFor(LINUX_INTEL), README: '' });
    const paths = [];
    for (const description of texts) {
      const project = folderProject(
        'homebrew',
        { description },
        { 'dist/foo #$a-linux-amd64.tar.gz': archive },
      );
      await project.succeed('publish --tag v1.0.0');
      paths.push(project.path('public/Formula/foo.rb'));
    }
    const loaded = load(...paths).map((it) => it[LINUX_INTEL]);
    expect(loaded.map(({ desc }) => desc)).toEqual(texts);
    expect(loaded[0]).toMatchObject({
      installs: [program],
      url: `${BASE}/v1.0.0/foo%20%23%24a-linux-amd64.tar.gz`,
    });
  });
});
