import { copyExample } from '../../support/all-formats.js';
import {
  builtFiles,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../../support/destinations.js';
import { makeProject } from '../../support/project.js';
import { minisignKeys } from './keys.js';

const PASSWORD = 'tide tables ø';
const keys = minisignKeys(PASSWORD);
const env = { MINISIGN_SECRET_KEY: keys.secret, MINISIGN_PASSWORD: PASSWORD };
const configWith = (more = {}) => ({
  formats: { signatures: { 'public-key': 'foo.pub', ...more } },
});
const inFolder = (signatures = { 'public-key': 'foo.pub' }, files = ['dist/*']) =>
  makeProject({
    'waybill.yml': {
      name: 'foo',
      files,
      formats: { signatures },
      publish: { directory: { path: 'public', url: 'https://example.org' } },
    },
    'foo.pub': keys.public,
    ...builtFiles('1.0'),
  });
const messages = ({ findings }) => findings.map((it) => `${it.severity}: ${it.message}`);

describe.each(['github', 'gitlab', 'directory'])('at %s', (name) => {
  let server, project;
  beforeEach(async () => {
    server = await startDestination(name);
    project = projectFor(server, { config: configWith() }).write({ 'foo.pub': keys.public });
  });
  afterEach(() => stopDestination(server));
  const isSigned = () => {
    const files = server.publicFiles('v1.0');
    return keys.signs(files.get('SHA256SUMS'), files.get('SHA256SUMS.minisig'));
  };

  test('the checksum file is signed, and a rerun, with keep too, needs no private key', async () => {
    await release(project, '1.0', '', { env });
    expect([...server.publicFiles('v1.0').keys()].sort()).toEqual([
      'SHA256SUMS',
      'SHA256SUMS.minisig',
      'foo-1.0.txt',
      'foo-1.0.zip',
    ]);
    expect(isSigned()).toBe(true);
    const writes = server.writes();
    await release(project, '1.0');
    expect((await project.json('verify --tag v1.0')).findings).toEqual([]);
    await project
      .write(builtFiles('1.0', ' again'))
      .succeed('publish --tag v1.0 --on-conflict keep');
    expect(server.writes()).toEqual(writes);
  });

  test.each([
    ['a file is replaced', builtFiles('1.0', ' again'), ' --on-conflict replace'],
    ['another job adds a file', { dist: null, 'dist/foo.deb': 'package' }, ''],
  ])('the signature follows when %s, or nothing is written', async (_, files, flags) => {
    await release(project, '1.0', '', { env });
    const [writes, sums] = [server.writes(), server.publicFiles('v1.0').get('SHA256SUMS')];
    const refused = await project.write(files).run(`publish --tag v1.0${flags}`);
    expect([refused.code, server.writes()]).toEqual([1, writes]);
    expect(refused.output).toContain('MINISIGN_SECRET_KEY is not set');
    const { output } = await project.succeed(`publish --tag v1.0${flags}`, { env });
    expect(output).not.toContain('warning');
    expect(server.publicFiles('v1.0').get('SHA256SUMS')).not.toEqual(sums);
    expect(isSigned()).toBe(true);
  });
});

test('all signs every asset but signatures, and only narrows it', async () => {
  const signed = async (project) => {
    await project.write({ 'dist/foo.sig': 'theirs' }).succeed('publish --tag v1.0', { env });
    const tree = project.tree('public/v1.0');
    expect(String(tree.get('SHA256SUMS'))).not.toContain('minisig');
    return [...tree.keys()].filter(
      (it) => tree.has(`${it}.minisig`) && keys.signs(tree.get(it), tree.get(`${it}.minisig`)),
    );
  };
  expect(await signed(inFolder({ all: true }))).toEqual([
    'SHA256SUMS',
    'foo-1.0.txt',
    'foo-1.0.zip',
  ]);
  const files = ['dist/*', { path: 'dist/*.zip', id: 'zip' }];
  expect(await signed(inFolder({ all: true, only: ['zip'] }, files))).toEqual([
    'SHA256SUMS',
    'foo-1.0.zip',
  ]);
  expect(await inFolder({ only: ['zip'] }, files).lint()).toEqual([
    expect.stringMatching(/^error config\/value/),
  ]);
});

test("a signature carries the release's time and the file's name", async () => {
  const project = inFolder(null);
  await project.succeed('build --tag v1.0', { env });
  expect(project.text('waybill-out/assets/SHA256SUMS.minisig').split('\n')[2]).toBe(
    'trusted comment: timestamp:1767323045\tfile:SHA256SUMS\thashed',
  );
});

test('without the key, build and a dry run say so and publish refuses', async () => {
  const project = inFolder();
  for (const command of ['build', 'publish --dry-run']) {
    const report = await project.json(`${command} --tag v1.0`);
    expect([report.code, messages(report)]).toEqual([
      0,
      ['warning: SHA256SUMS is left unsigned, since MINISIGN_SECRET_KEY is not set.'],
    ]);
  }
  expect([(await project.run('publish --tag v1.0')).code, project.exists('public')]).toEqual([
    1,
    false,
  ]);
});

test('without public-key, a rerun checks with the private key, and names a change of keys', async () => {
  const project = inFolder(null);
  await project.succeed('publish --tag v1.0', { env });
  const before = project.tree('public');
  await project.succeed('publish --tag v1.0', { env: { ...env, SOURCE_DATE_EPOCH: '5' } });
  expect(project.tree('public')).toEqual(before);
  expect((await project.run('publish --tag v1.0')).output).toContain('Or set public-key');
  expect(messages(await project.json('verify --tag v1.0'))).toEqual([
    'warning: Signatures are not checked, since there is no public key.',
  ]);
  const other = { MINISIGN_SECRET_KEY: minisignKeys().secret };
  expect((await project.succeed('publish --tag v1.0', { env: other })).output).toMatch(
    /warning: The published SHA256SUMS is signed with the key \w{16}, not with \w{16}, so SHA256SUMS.minisig is replaced/,
  );
});

const withByte = (text, at, value) => {
  const bytes = Buffer.from(text.split('\n')[1], 'base64');
  bytes[at] = value ?? bytes[at] ^ 1;
  return bytes.toString('base64');
};

test.each([
  ['a wrong password', { MINISIGN_PASSWORD: 'not this one' }, 'is not the password of'],
  ['no password', { MINISIGN_PASSWORD: '' }, 'needs a password'],
  ['a key that is cut off', { MINISIGN_SECRET_KEY: keys.secret.slice(0, -30) }, 'is damaged'],
  [
    'a changed seed',
    { MINISIGN_SECRET_KEY: withByte(minisignKeys().secret, 70) },
    'do not belong together',
  ],
  ['a changed key id', { MINISIGN_SECRET_KEY: withByte(keys.secret, 55) }, 'key is damaged'],
  [
    'a key that asks for 4 GiB',
    { MINISIGN_SECRET_KEY: withByte(keys.secret, 50, 1) },
    'more time or memory',
  ],
  ['the public key', { MINISIGN_SECRET_KEY: keys.public }, 'holds a public key'],
  ['another key', { MINISIGN_SECRET_KEY: minisignKeys().secret }, 'not the one in foo.pub'],
])('%s is refused before the first write', async (_, wrong, cause) => {
  const project = inFolder();
  const { code, output } = await project.run('publish --tag v1.0', { env: { ...env, ...wrong } });
  expect([code, output, project.exists('public')]).toEqual([
    1,
    expect.stringContaining(cause),
    false,
  ]);
  // The redactor would have put stars in the place of a secret.
  expect(output).not.toContain('***');
});

test.each([
  [
    'with CRLF',
    { MINISIGN_SECRET_KEY: keys.secret.replaceAll('\n', '\r\n') },
    keys.public.replaceAll('\n', '\r\n'),
  ],
  [
    'as one line',
    { MINISIGN_SECRET_KEY: keys.secret.replace('\n', ' ') },
    keys.public.split('\n')[1],
  ],
  [
    'by PowerShell',
    { MINISIGN_PASSWORD: `${PASSWORD}\r\n` },
    Buffer.from(`\ufeff${keys.public}`, 'utf16le'),
  ],
])('keys that were saved %s work', async (_, saved, publicKey) => {
  const project = inFolder().write({ 'foo.pub': publicKey });
  await project.succeed('publish --tag v1.0', { env: { ...env, ...saved } });
  const tree = project.tree('public/v1.0');
  expect(keys.signs(tree.get('SHA256SUMS'), tree.get('SHA256SUMS.minisig'))).toBe(true);
});

test.each([
  [keys.secret, 'holds a secret key'],
  ['-----BEGIN PGP PUBLIC KEY BLOCK-----', 'Add with: gpg'],
  [null, 'is not a file'],
])('lint refuses a public key file with something else in it, case %#', async (text, cause) => {
  const { code, output } = await inFolder().write({ 'foo.pub': text }).run('lint');
  expect([code, output]).toEqual([1, expect.stringContaining(cause)]);
});

test('verify and lint find a signature that is missing, damaged or for other bytes', async () => {
  const project = inFolder({ 'public-key': keys.public.split('\n')[1], all: true });
  await project.succeed('publish --tag v1.0', { env });
  const [path, good] = [
    'public/v1.0/SHA256SUMS.minisig',
    project.text('public/v1.0/SHA256SUMS.minisig'),
  ];
  await project.succeed(`verify ${path}`);
  for (const [text, rule, cause] of [
    [project.text('public/v1.0/foo-1.0.zip.minisig'), 'mismatch', 'made for other bytes'],
    [good.replace('file:', 'name:'), 'mismatch', 'trusted comment was changed'],
    [good.slice(0, -20), 'damaged', 'cannot read'],
    [`\ufeff${good}`, 'encoding', 'cannot read'],
  ]) {
    project.write({ [path]: text });
    expect(await project.lint(path)).toEqual([`error signatures/${rule} 1`]);
    expect((await project.run(`verify ${path}`)).code).toBe(1);
    expect(messages(await project.json('verify --tag v1.0'))).toEqual([
      expect.stringContaining(cause),
    ]);
  }
  project.write({ [path]: good.replaceAll('\n', '\r\n'), 'public/v1.0/foo-1.0.txt.minisig': null });
  expect(messages(await project.json('verify --tag v1.0'))).toEqual([
    expect.stringContaining('has no foo-1.0.txt.minisig'),
  ]);
  expect(
    (await makeProject({ 'a.minisig': good, a: '' }).run('verify a.minisig')).output,
  ).toContain('no public key');
});

test('the example publishes with a key of our own', async () => {
  const project = copyExample('signatures', env).write({ 'minisign.pub': keys.public });
  const { output } = await project.succeed('publish --tag v1.0.0');
  const tree = project.tree('public/v1.0.0');
  expect(keys.signs(tree.get('SHA256SUMS'), tree.get('SHA256SUMS.minisig'))).toBe(true);
  expect(output).not.toContain('warning');
});

test('with all, verify asks for no signature of an attached feed', async () => {
  const server = await startDestination('github');
  try {
    const formats = { electron: null, signatures: { 'public-key': 'foo.pub', all: true } };
    const project = makeProject(
      {
        'waybill.yml': { name: 'foo', files: ['dist/*'], formats, publish: server.publish },
        'foo.pub': keys.public,
        'dist/foo-setup.exe': 'setup',
      },
      server.env,
    );
    await project.succeed('publish --tag v1.0.0', { env });
    expect(server.publicFiles('v1.0.0').has('latest.yml')).toBe(true);
    expect((await project.json('verify --tag v1.0.0')).findings).toEqual([]);
  } finally {
    await stopDestination(server);
  }
});
