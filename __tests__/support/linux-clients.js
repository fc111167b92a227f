import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { makeProject } from './project.js';

// Each client works below the folder `root` of a temporary project, and knows only the repository
// that it is given. The servers run in the test's own process, so nothing here may block.

function clientIn(folders, files, env = {}) {
  const home = makeProject();
  const root = home.path('root');
  for (const it of folders) mkdirSync(`${root}/${it}`, { recursive: true });
  home.write(files(root, home));
  const run = (program, ...args) =>
    new Promise((resolve, reject) => {
      const { PATH } = process.env;
      const options = { cwd: home.root, env: { PATH, HOME: home.root, LC_ALL: 'C.UTF-8', ...env } };
      execFile(program, args, options, (failure, stdout, stderr) =>
        failure
          ? reject(new Error(`${program} ${args.join(' ')}\n${stdout}${stderr}`))
          : resolve(stdout + stderr),
      );
    });
  return { home, root, run };
}

const rpmVersion =
  (run, root) =>
  (name = 'foo') =>
    run('rpm', '--root', root, '-q', '--qf', '%{VERSION}', name);

/** Sets up apt with the text of a `.sources` file. A warning of `apt update` fails the test. */
export function aptWith(sources) {
  const { root, run } = clientIn(
    [
      ...['apt.conf.d', 'preferences.d'].map((it) => `etc/apt/${it}`),
      ...['lib/apt/lists/partial', 'cache/apt/archives/partial', 'log/apt'].map(
        (it) => `var/${it}`,
      ),
      ...['info', 'updates'].map((it) => `var/lib/dpkg/${it}`),
    ],
    (root) => ({
      'root/etc/apt/sources.list.d/foo.sources': sources,
      'root/var/lib/dpkg/status': '',
      'apt.conf': `Dir "${root}/"; Dir::State::status "${root}/var/lib/dpkg/status";
APT::Sandbox::User "root"; Acquire::Retries "0";
DPkg::Options { "--root=${root}"; "--log=${root}/dpkg.log"; "--force-not-root"; };
`,
    }),
    { APT_CONFIG: 'apt.conf' },
  );
  return {
    async refresh() {
      const output = await run('apt-get', 'update');
      if (/^[WE]:|^Err/m.test(output)) throw new Error(output);
    },
    install: (name = 'foo') => run('apt-get', 'install', '-y', name),
    upgrade: () => run('apt-get', 'upgrade', '-y'),
    takeOffered: async () => (
      await run('apt-get', 'purge', '-y', 'foo'),
      run('apt-get', 'install', '-y', 'foo')
    ),
    version: (name = 'foo') =>
      run('dpkg-query', `--admindir=${root}/var/lib/dpkg`, '-f', '${Version}', '-W', name),
  };
}

/** Sets up dnf with the text of a `.repo` file. */
export function dnfWith(repo) {
  const { home, root, run } = clientIn(['.'], () => ({
    'repos/foo.repo': repo,
    'dnf.conf': '[main]\nskip_if_unavailable=0\n',
  }));
  const dnf = (...args) =>
    run(
      'dnf',
      '-y',
      '-c',
      home.path('dnf.conf'),
      `--installroot=${root}`,
      '--releasever=1',
      '--noplugins',
      `--setopt=reposdir=${home.path('repos')}`,
      ...args,
    );
  return {
    refresh: () => dnf('makecache', '--refresh'),
    install: (name = 'foo') => dnf('install', name),
    upgrade: () => dnf('upgrade'),
    takeOffered: () => dnf('distro-sync'),
    version: rpmVersion(run, root),
  };
}

/** Sets up zypper with the text of a `.repo` file. */
export function zypperWith(repo) {
  const { home, root, run } = clientIn(['.'], () => ({ 'repos/foo.repo': repo }), {
    ZYPP_LOGFILE: 'zypper.log',
  });
  const zypper = (...args) =>
    run(
      'zypper',
      '-n',
      '--root',
      root,
      '--reposd-dir',
      home.path('repos'),
      '--gpg-auto-import-keys',
      ...args,
    );
  return {
    refresh: () => zypper('refresh'),
    install: (name = 'foo') => zypper('install', name),
    upgrade: () => zypper('update'),
    takeOffered: () => zypper('dist-upgrade'),
    version: rpmVersion(run, root),
  };
}
