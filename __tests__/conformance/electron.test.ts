import { readdirSync, readFileSync } from 'node:fs';
import {
  appImageOf,
  blockmapOf,
  builderFile,
  built,
  projectAt,
  sha512,
} from '../formats/electron/fixtures.js';
import { conformance, shared } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { githubProvider, runClients } from '../support/electron-updater.js';
import { listen } from '../support/folder-server.js';
import { makeProject } from '../support/project.js';

const machineOf = (name, provider) => {
  const [kind, arch] = name.split(' ');
  return { kind, arch, provider };
};

/** What each machine downloads, by a name such as "exe x64". */
async function downloads(names, provider) {
  const results = await runClients(names.map((it) => machineOf(it, provider)));
  return Object.fromEntries(names.map((it, i) => [it, results[i].got]));
}

/** Each machine's file, in builds whose names alone would mislead the client. */
const BUILDS = {
  'a matrix, with one name for every processor': {
    'exe x64': 'windows-x64/My App Setup 1.0.0.exe',
    'exe arm64': 'windows-arm64/My App Setup 1.0.0.exe',
    'exe ia32': 'windows-ia32/My App Setup 1.0.0.exe',
    'zip x64': 'macos-x64/My App-1.0.0-mac.zip',
    'zip arm64': 'macos-arm64/My App-1.0.0-mac.zip',
    'AppImage x64': 'linux-x64/My App-1.0.0.AppImage',
    'AppImage arm64': 'linux-arm64/My App-1.0.0.AppImage',
    'AppImage arm': 'linux-armv7l/My App-1.0.0-armv7l.AppImage',
    'deb x64': 'linux-x64/app_1.0.0_amd64.deb',
    'deb arm64': 'linux-arm64/app_1.0.0_arm64.deb',
    'rpm x64': 'linux-x64/app-1.0.0.x86_64.rpm',
    'pacman x64': 'linux-x64/app-1.0.0.pacman',
  },
  "other words than Node's": {
    'exe x64': 'App#1-Setup-x86_64.exe',
    'exe arm64': 'App#1-Setup-aarch64.exe',
    'exe ia32': 'App#1-Setup-i686.exe',
    'zip x64': 'App-mac-Intel.zip',
    'zip arm64': 'App-mac-ARM64.zip',
  },
  'a default file that sorts last, and a universal one': {
    'exe x64': 'App-Setup.exe',
    'exe ia32': 'App-Setup.exe',
    'exe arm64': 'App-Setup-arm64.exe',
    'zip x64': 'App-mac.zip',
    'zip arm64': 'App-mac-x64-arm64.zip',
  },
};

describe.each(['generic', 'github'])('electron-updater, through the %s provider,', (kind) => {
  let server, client, tags;
  beforeEach(async () => {
    tags = [];
    server = await startDestination(kind === 'github' ? 'github' : 'directory');
    client =
      kind === 'github'
        ? await githubProvider(server, tags)
        : { provider: { provider: 'generic', url: server.url } };
  });
  afterEach(async () => {
    await client.close?.();
    await stopDestination(server);
  });
  const publish = (project, version) => {
    tags.unshift(`v${version}`);
    return project.succeed(`publish --tag v${version}`);
  };

  test.each(Object.entries(BUILDS))('gets each machine its file from %s', async (_, files) => {
    const project = projectAt(server).write(built(Object.values(files)));
    for (const path of Object.values(files).filter((it) => it.includes('/'))) {
      const [folder, name] = path.split('/');
      const suffix = { exe: '', zip: '-mac' }[name.slice(-3)] ?? '-linux';
      project.write({
        [`dist/${folder}/latest${suffix}.yml`]: builderFile('1.0.0', { [name]: path }),
      });
    }
    await publish(project, '1.0.0');
    expect(await downloads(Object.keys(files), client.provider)).toEqual(files);
  });

  test('offers a prerelease to its channel alone, and the next stable version to all', async () => {
    const project = projectAt(server);
    const stable = machineOf('exe x64', client.provider);
    const channel = kind === 'generic' ? { channel: 'beta' } : {};
    const beta = {
      ...stable,
      version: '0.1.0-beta.1',
      provider: { ...client.provider, ...channel },
    };
    const got = [];
    for (const version of ['1.0.0', '1.1.0-beta.1', '1.1.0']) {
      await publish(project.write(built([`Setup ${version}.exe`])), version);
      if (version !== '1.0.0') got.push(...(await runClients([stable, beta])).map((it) => it.got));
    }
    expect(got).toEqual(['1.0.0', '1.1.0-beta.1', '1.1.0', '1.1.0'].map((it) => `Setup ${it}.exe`));
  });
});

test('with blockmaps, the client downloads only the changed part of a renamed file', async () => {
  const folder = makeProject();
  const server = await listen((request, response) => {
    const bytes = folder.bytes(decodeURIComponent(request.url.replace(/\?.*/, '')));
    const [, from, to] = /(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [];
    response.writeHead(from ? 206 : 200).end(from ? bytes.subarray(+from, +to + 1) : bytes);
  });
  const project = projectAt(
    { publish: { directory: { path: folder.root, url: server.url } } },
    { files: ['dist/*.{exe,AppImage}'] },
  );
  const program = (version) => `${'a'.repeat(64)}${'b'.repeat(64)}${version}`;
  for (const version of ['1.0.0', '1.1.0']) {
    const installer = `dist/App Setup ${version}-aarch64.exe`;
    project.write({
      dist: null,
      [installer]: program(version),
      [`${installer}.blockmap`]: blockmapOf(program(version)),
      [`dist/My App-${version}.AppImage`]: appImageOf(program(version)),
    });
    await project.succeed(`publish --tag v${version}`);
  }
  const provider = { provider: 'generic', url: server.url, useMultipleRangeRequest: false };
  const installed = (name, bytes) => ({
    ...machineOf(name, provider),
    version: '1.0.0',
    installed: Buffer.from(bytes).toString('base64'),
  });
  const results = await runClients([
    installed('exe arm64', program('1.0.0')),
    installed('AppImage x64', appImageOf(program('1.0.0'))),
  ]);
  await server.close();
  expect(results.map(({ got }) => got)).toEqual([
    program('1.1.0'),
    appImageOf(program('1.1.0')).toString('latin1'),
  ]);
  for (const { requests } of results) {
    const ofFile = requests.filter(({ path }) => /\.(exe|AppImage)$/.test(path));
    expect(new Set(ofFile.map(({ partial }) => partial))).toEqual(new Set([true]));
  }
});

test('lint reports an error where the client fails or takes the wrong file, and only there', async () => {
  const server = await startDestination('directory');
  const entry = (url, digest = sha512(url)) => ({ url, sha512: digest });
  const hex = Buffer.from(sha512('A.exe'), 'base64').toString('hex');
  const cases = [
    ['exe x64', 'A.exe', [entry('A.exe'), entry('A-arm64.exe')]],
    ['exe x64', 'A.exe', [entry('A-arm64.exe'), entry('A.exe')]],
    ['exe x64', 'A-x64.exe', [entry('A-arm64.exe'), entry('A-x64.exe')]],
    ['exe arm64', 'A-aarch64.exe', [entry('A-x64.exe'), entry('A-aarch64.exe')]],
    ['exe x64', 'A.exe', [entry('A.exe', hex)]],
    ['exe x64', 'A.exe', [entry('A.exe', hex.toUpperCase())]],
    ['exe x64', 'A.exe', [entry('A.exe', sha512('A.exe').slice(0, -2))]],
    ['exe x64', 'A.exe', [entry('A.exe'), { url: 'A-arm64.exe' }]],
    ['exe x64', 'A#1.exe', [entry('A#1.exe')]],
    ['exe x64', 'A.exe', [entry('A.exe')], 'v2.0.0'],
    ['exe x64', 'A.exe', [entry('A.exe')], '2024.01.5'],
    ['zip arm64', 'A-universal.zip', [entry('A-universal.zip'), entry('A.dmg')]],
    ['zip arm64', 'A-universal.zip', [entry('A-universal.zip'), entry('A-arm64.dmg')]],
    ['zip x64', 'A.zip', [entry('A-aarch64.zip'), entry('A.zip')]],
    ['zip x64', 'arm64/A.zip', [entry('arm64/A.zip')]],
    ['zip x64', 'A.dmg', [entry('A.dmg')]],
  ];
  const machines = [];
  const passesLint = [];
  for (const [i, [machine, , files, version = '2.0.0']] of cases.entries()) {
    const feed = `${i}/latest${machine.startsWith('zip') ? '-mac' : ''}.yml`;
    const project = server.write({
      [feed]: { version, files },
      ...Object.fromEntries(files.map(({ url }) => [`${i}/${url}`, url])),
    });
    passesLint.push((await project.run(['lint', feed])).code === 0);
    machines.push(machineOf(machine, { provider: 'generic', url: `${server.url}/${i}` }));
  }
  const results = await runClients(machines);
  await stopDestination(server);
  expect(passesLint).toEqual(results.map(({ got }, i) => got === cases[i][1]));
  expect(passesLint.filter(Boolean)).toHaveLength(5);
});

conformance('real update files', ['shared'], () => {
  test('have no finding', async () => {
    const names = readdirSync(shared('samples/electron'));
    const files = names.map((it) => [it, readFileSync(shared(`samples/electron/${it}`))]);
    const { findings, checked } = await makeProject(Object.fromEntries(files)).json([
      'lint',
      ...names,
    ]);
    expect([findings, checked.length]).toEqual([[], 3]);
  });
});
