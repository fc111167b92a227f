import fc from 'fast-check';
import { seeded } from '../../support/hostile-text.js';
import { BASE, jupidatorProject } from '../../support/jupidator.js';

const MACHINES = {
  linux: { os: 'Linux', arch: 'amd64' },
  arm: { os: 'Linux', arch: 'aarch64' },
  windows: { os: 'Windows 11', arch: 'amd64' },
};

/** Which machines get the files of each folder of the build. A later one overrides an earlier. */
const FOLDERS = {
  app: { on: ['linux', 'arm', 'windows'], keys: {}, prefix: '' },
  lib: { on: ['linux', 'arm', 'windows'], keys: { to: 'lib' }, prefix: 'lib/' },
  linux: { on: ['linux', 'arm'], keys: { os: 'linux' }, prefix: '' },
  arm: { on: ['arm'], keys: { os: 'linux', arch: 'arm64' }, prefix: '' },
};

const contents = (least) =>
  fc.dictionary(fc.constantFrom('a', 'b c', 'd/a', 'é'), fc.constantFrom('one', 'two', ''), {
    minKeys: least,
  });

const build = fc.record({
  folders: fc.record({ app: contents(1), lib: contents(0), linux: contents(0), arm: contents(0) }),
  executable: fc.subarray(['a', 'b c']),
  archive: fc.boolean(),
  compress: fc.constantFrom('none', 'none', 'gz', 'zip', 'tar.gz'),
});

function installed({ folders, executable }, machine) {
  const files = Object.entries(FOLDERS)
    .filter(([, { on }]) => on.includes(machine))
    .flatMap(([folder, { prefix }]) =>
      Object.entries(folders[folder]).map(([path, text]) => [
        prefix + path,
        text + (executable.includes(path) ? ' (x)' : ''),
      ]),
    );
  return Object.fromEntries(files);
}

const NEWEST_FIRST = `<?xml version="1.0" encoding="UTF-8"?>
<updatelist application="foo" baseurl="${BASE}">
  <version release="2" version="0.0.2"><description/></version>
  <version release="1" version="0.0.1"><description/></version>
</updatelist>
`;

function configure(project, keys, { folders, executable, archive, compress }) {
  const used = Object.keys(FOLDERS).filter((folder) => Object.keys(folders[folder]).length > 0);
  const packing = (from) => (from === 'lib' && archive ? { archive } : { compress });
  project.configure({
    ...keys,
    install: used.map((from) => ({
      from,
      prune: true,
      executable,
      ...FOLDERS[from].keys,
      ...packing(from),
    })),
  });
  for (const [folder, own] of Object.entries(folders)) {
    project.write({
      [folder]: null,
      ...Object.fromEntries(Object.entries(own).map(([path, it]) => [`${folder}/${path}`, it])),
    });
  }
}

const LISTS = [
  ['oldest first', {}, {}],
  ['newest first', {}, { 'update.xml': NEWEST_FIRST }],
  ['with incremental: false', { incremental: false }, {}],
  ['with no digests', { clients: ['0.8.0'] }, { 'update.xml': NEWEST_FIRST }],
];

test.each(LISTS)(
  'a client at any listed release ends up with exactly the newest build, %s',
  (_, keys, files) =>
    fc.assert(
      fc.asyncProperty(fc.array(build, { minLength: 2, maxLength: 5 }), async (builds) => {
        const project = jupidatorProject({}, files);
        for (const [minor, newest] of builds.entries()) {
          configure(project, keys, newest);
          await project.succeed(`publish --tag v1.${minor}.0`);
          for (const machine of Object.keys(MACHINES)) {
            expect(await project.updated({}, 0, MACHINES[machine])).toEqual(
              installed(newest, machine),
            );
            for (const [older, old] of builds.slice(0, minor).entries()) {
              const result = await project.updated(
                installed(old, machine),
                1_000_000 + older * 1000,
                MACHINES[machine],
              );
              expect(result).toEqual(installed(newest, machine));
            }
          }
        }
        for (const [minor, old] of builds.entries()) {
          configure(project, keys, old);
          expect((await project.succeed(`publish --tag v1.${minor}.0`)).stdout).toContain(
            'Nothing to do',
          );
        }
        await project.succeed('lint public/update.xml --strict');
      }),
      seeded(Number(process.env.RUNS ?? 8)),
    ),
);

test.each(LISTS)('so does a client that has taken a withdrawn version, %s', (_, keys, files) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(build, fc.boolean()), { minLength: 2, maxLength: 4 }),
      build,
      fc.boolean(),
      async (earlier, newest, withdrawsLate) => {
        const project = jupidatorProject({}, files);
        const bad = earlier.flatMap(([, isBad], minor) => (isBad ? minor : []));
        const withdraw = (minor) => project.succeed(`withdraw --tag v1.${minor}.0`);
        for (const [minor, [old]] of earlier.entries()) {
          configure(project, keys, old);
          await project.succeed(`publish --tag v1.${minor}.0`);
          if (bad.includes(minor) && !withdrawsLate) await withdraw(minor);
        }
        for (const minor of withdrawsLate ? bad : []) await withdraw(minor);
        configure(project, keys, newest);
        await project.succeed('publish --tag v2.0.0');
        for (const [machine, system] of Object.entries(MACHINES)) {
          const wanted = installed(newest, machine);
          expect(await project.updated({}, 0, system)).toEqual(wanted);
          for (const [minor, [old]] of earlier.entries()) {
            const number = 1_000_000 + minor * 1000;
            expect(await project.updated(installed(old, machine), number, system)).toEqual(wanted);
          }
        }
      },
    ),
    seeded(Number(process.env.RUNS ?? 3)),
  ),
);
