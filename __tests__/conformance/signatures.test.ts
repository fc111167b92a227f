import { once } from 'node:events';
import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Content } from '../../src/io/content.js';
import {
  minisignFault,
  parseMinisignPublicKey,
  parseMinisignSignature,
} from '../../src/formats/shared/signing/minisign.js';
import { gpgKeys, minisignKeys, withGpg } from '../formats/signatures/keys.js';
import { conformance, execute } from '../support/conformance.js';
import { makeProject } from '../support/project.js';
import { startCli } from '../support/runner.js';

const PUBLISH = 'publish --tag v1';
const projectWith = (signatures, publicKey) =>
  makeProject({
    'waybill.yml': {
      files: ['foo.bin'],
      formats: { signatures: { 'public-key': 'key.pub', all: true, ...signatures } },
      publish: { directory: { path: 'public', url: 'https://example.org' } },
    },
    // Several chunks, and line ends that a text signature would change.
    'foo.bin': Buffer.alloc(1_200_000, 'a\r\n\0'),
    'key.pub': publicKey,
  });

conformance('minisign', ['minisign'], () => {
  const minisign = (project, args, input) =>
    execute('minisign', args.split(' '), { cwd: project.root, input });

  test('it accepts our signatures from a key of its own', async () => {
    const project = projectWith({}, null);
    minisign(project, '-G -W -p key.pub -s key');
    await project.succeed(PUBLISH, { env: { MINISIGN_SECRET_KEY: project.text('key') } });
    for (const name of ['SHA256SUMS', 'foo.bin'])
      expect(minisign(project, `-V -H -p key.pub -m public/v1/${name}`)).toContain(`file:${name}`);
  });

  test.each([
    ['memory', {}],
    ['memory, with time for three passes', { operations: 100_000, p: 3 }],
    ['time', { operations: 70_000, memory: 2 ** 24, N: 2048 }],
  ])('it writes the same file from an encrypted key that is bound by %s', async (_, cost) => {
    const keys = minisignKeys('sø cret', cost);
    const project = projectWith({}, keys.public).write({ key: keys.secret });
    await project.succeed(PUBLISH, {
      env: { MINISIGN_SECRET_KEY: keys.secret, MINISIGN_PASSWORD: 'sø cret' },
    });
    minisign(
      project,
      '-S -s key -m foo.bin -t timestamp:1767323045\tfile:foo.bin\thashed',
      'sø cret\n',
    );
    expect(project.text('public/v1/foo.bin.minisig')).toBe(project.text('foo.bin.minisig'));
  });

  test.each(['-S', '-S -l'])('we accept what %s signs, and no other bytes', async (flags) => {
    const project = makeProject({ file: 'bytes' });
    minisign(project, '-G -W -p key.pub -s key');
    minisign(project, `${flags} -s key -m file`);
    const given = [
      parseMinisignSignature(project.text('file.minisig')),
      parseMinisignPublicKey(project.text('key.pub')),
    ];
    expect(await minisignFault(Content.of('bytes'), ...given)).toBeUndefined();
    expect(await minisignFault(Content.of('bytez'), ...given)).toContain('other bytes');
  });
});

conformance('gpg', ['gpg', 'gpgconf'], () => {
  const PASSPHRASE = 'spring & neap ø';
  let keys, env;
  beforeAll(() => {
    keys = gpgKeys({ passphrase: PASSPHRASE, subkey: true });
    env = { GPG_PRIVATE_KEY: keys.secret, GPG_PASSPHRASE: PASSPHRASE };
  });
  /** The times of the two signatures, which gpg must accept. */
  const signedAt = (project) =>
    withGpg((gpg) => {
      gpg(['--import', project.path('key.pub')]);
      return ['SHA256SUMS', 'foo.bin'].map((name) => {
        const path = project.path(`public/v1/${name}`);
        const status = gpg(['--status-fd', '1', '--verify', `${path}.asc`, path]);
        return Number(/VALIDSIG \w+ \S+ (\d+)/.exec(status)[1]);
      });
    });

  test('it accepts what a subkey signs, a rerun needs no private key, and the bytes repeat', async () => {
    const project = projectWith({ with: 'gpg' }, `\ufeff${keys.public.replaceAll('\n', '\r\n')}`);
    await project.succeed(PUBLISH, { env });
    project.write({ 'key.pub': keys.public });
    expect(signedAt(project)).toEqual([1767323045, 1767323045]);
    const tree = project.tree('public');
    await project.succeed(PUBLISH);
    expect((await project.json('verify --tag v1')).findings).toEqual([]);
    expect(await project.lint('public/v1/foo.bin.asc')).toEqual([]);
    const inBase64 = { ...env, GPG_PRIVATE_KEY: Buffer.from(keys.secret).toString('base64') };
    await project.write({ public: null }).succeed(PUBLISH, { env: inBase64 });
    for (const name of ['v1/SHA256SUMS.asc', 'v1/foo.bin.asc'])
      expect(project.text(`public/${name}`)).toBe(String(tree.get(name)));

    project.write({
      'public/v1/SHA256SUMS.asc': tree.get('v1/foo.bin.asc'),
      'cut.asc': tree.get('v1/foo.bin.asc').subarray(0, 90),
    });
    expect((await project.run('verify --tag v1')).output).toContain('made for other bytes');
    expect(await project.lint('public/v1/SHA256SUMS.asc', 'cut.asc')).toEqual([
      'error signatures/mismatch 1',
      'error signatures/damaged 1',
    ]);
  });

  test("a key that is newer than the release signs at the key's time", async () => {
    const own = gpgKeys({ algorithm: 'nistp256' });
    const project = projectWith({ with: 'gpg' }, own.public);
    await project.succeed(PUBLISH, {
      env: { GPG_PRIVATE_KEY: own.secret, SOURCE_DATE_EPOCH: '1500000000' },
    });
    expect(signedAt(project)).toEqual([1577836800, 1577836800]);
  });

  test.each([
    ['a wrong passphrase', () => ({ GPG_PASSPHRASE: 'not this one' }), 'is not the passphrase'],
    ['no passphrase', () => ({ GPG_PASSPHRASE: '' }), 'needs a passphrase'],
    [
      'a damaged key',
      () => ({ GPG_PRIVATE_KEY: keys.secret.replace(/\n\n.{8}/, '\n') }),
      'is damaged',
    ],
    ['the public key', () => ({ GPG_PRIVATE_KEY: keys.public }), 'holds a public key'],
    ['another key', () => ({ GPG_PRIVATE_KEY: gpgKeys().secret }), 'not the one in key.pub'],
    [
      'an expired key',
      () => ({ GPG_PRIVATE_KEY: gpgKeys({ expires: '1y' }).secret }),
      'has expired',
    ],
    ['a subkey that the public key lacks', () => ({}), 'Export the public key again', 'before'],
  ])('%s is refused before the first write', async (...row) => {
    const [, wrong, cause, publicKey = 'public'] = row;
    const project = projectWith({ with: 'gpg' }, keys[publicKey]);
    const { code, output } = await project.run(PUBLISH, { env: { ...env, ...wrong() } });
    expect([code, output, project.exists('public')]).toEqual([
      1,
      expect.stringContaining(cause),
      false,
    ]);
    expect(output).not.toContain('***');
  });

  test('a machine without gpg is told so', async () => {
    const project = projectWith({ with: 'gpg' }, keys.public);
    const { code, output } = await startCli(project, PUBLISH, {
      env: { ...env, PATH: project.root },
    }).ended;
    expect([code, output]).toEqual([1, expect.stringContaining('Install GnuPG')]);
  });

  // The agents are found through /proc.
  (process.platform === 'linux' ? test : test.skip).each([
    ['success', ''],
    ['SIGTERM', 'exec sleep 60'],
  ])(
    'no secret is in an argument, and no home or agent is left after %s',
    async (ending, stall) => {
      const real = execute('sh', ['-c', 'command -v gpg']).trim();
      const tools = makeProject({ 'tmp/.keep': '' });
      const script = `#!/bin/sh\necho "$*" >> ${tools.root}/calls\ncase "$*" in *--detach-sign*) ${stall};; esac\nexec ${real} "$@"\n`;
      fs.writeFileSync(tools.path('gpg'), script, { mode: 0o755 });
      const agents = () =>
        fs.readdirSync('/proc').filter((pid) => {
          try {
            return fs
              .readFileSync(join('/proc', pid, 'cmdline'), 'utf8')
              .includes(tools.path('tmp/waybill-gpg-'));
          } catch {
            return false;
          }
        });
      const project = projectWith({ with: 'gpg' }, keys.public);
      const PATH = tools.root + delimiter + process.env.PATH;
      const { child, ended } = startCli(project, PUBLISH, {
        env: { ...env, PATH, TMPDIR: tools.path('tmp') },
      });
      if (stall) {
        while (
          child.exitCode === null &&
          !(tools.exists('calls') && tools.text('calls').includes('--detach-sign'))
        )
          await setTimeout(20);
        expect(agents()).not.toEqual([]);
        child.kill(ending);
        expect(await once(child, 'exit')).toEqual([null, ending]);
      }
      const { code, output } = await ended;
      for (let waits = 0; agents().length > 0 && waits < 100; waits++) await setTimeout(20);
      expect([code, agents(), fs.readdirSync(tools.path('tmp'))]).toEqual([
        stall ? null : 0,
        [],
        ['.keep'],
      ]);
      const seen = output + tools.text('calls') + [...project.tree().values()].join();
      expect(tools.text('calls')).toContain('--detach-sign');
      for (const secret of [PASSPHRASE, 'PRIVATE KEY', keys.secret.split('\n').at(-5)])
        expect(seen).not.toContain(secret);
    },
  );
});
