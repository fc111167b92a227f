import {
  createHash,
  createPrivateKey,
  createPublicKey,
  randomBytes,
  scryptSync,
  verify,
} from 'node:crypto';
import { blake2b } from '@noble/hashes/blake2.js';
import { execute } from '../../support/conformance.js';
import { makeProject } from '../../support/project.js';

const PKCS8_ED25519_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

const littleEndian = (number) => {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(number));
  return bytes;
};

/**
 * A new minisign key pair, made with no help from Waybill. With a password it is encrypted at a
 * cost far below minisign's own, which takes seconds. With `seedByte` the pair is the same on every run.
 */
export function minisignKeys(
  password,
  { operations = 32768, memory = 2 ** 20, N = 1024, p = 1, seedByte } = {},
) {
  const bytes = (length) => (seedByte ? Buffer.alloc(length, seedByte) : randomBytes(length));
  const der = Buffer.concat([PKCS8_ED25519_PREFIX, bytes(32)]);
  const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const publicKey = createPublicKey(privateKey);
  const { d, x } = privateKey.export({ format: 'jwk' });
  const [id, salt] = [bytes(8), bytes(32)];
  const [seed, point] = [Buffer.from(d, 'base64url'), Buffer.from(x, 'base64url')];
  const mark = Buffer.from('Ed');
  const checksum = blake2b(Buffer.concat([mark, id, seed, point]), { dkLen: 32 });
  const plain = Buffer.concat([id, seed, point, checksum]);
  const isOpen = password === undefined;
  const mask = isOpen ? Buffer.alloc(104) : scryptSync(password, salt, 104, { N, r: 8, p });
  const secret = Buffer.concat([
    Buffer.from(isOpen ? 'Ed\0\0B2' : 'EdScB2'),
    salt,
    littleEndian(operations),
    littleEndian(memory),
    plain.map((byte, i) => byte ^ mask[i]),
  ]);
  return {
    secret: `untrusted comment: minisign encrypted secret key\n${secret.toString('base64')}\n`,
    public: `untrusted comment: minisign public key\n${Buffer.concat([mark, id, point]).toString('base64')}\n`,
    /** Whether a signature file is right for these bytes. */
    signs(bytes, file) {
      const signature = Buffer.from(String(file).split('\n')[1], 'base64').subarray(10);
      return verify(null, createHash('blake2b512').update(bytes).digest(), publicKey, signature);
    },
  };
}

/** Runs `use` with a function that calls gpg in a new home, and stops that home's agent. */
export function withGpg(use) {
  const { root } = makeProject({ 'gpg-agent.conf': 's2k-count 65536\n' });
  const gpg = (args, input) =>
    execute('gpg', ['--homedir', root, '--batch', '--pinentry-mode', 'loopback', ...args], {
      input,
    });
  try {
    return use(gpg);
  } finally {
    execute('gpgconf', ['--homedir', root, '--kill', 'all']);
  }
}

/** A new OpenPGP key pair. With `subkey`, that signs, and `before` is the public key without it. */
export function gpgKeys({
  passphrase = '',
  made = '20200101T000000',
  expires = 'never',
  algorithm = 'ed25519',
  subkey,
} = {}) {
  return withGpg((gpg) => {
    const own = (...args) =>
      gpg(['--passphrase', passphrase, '--faked-system-time', `${made}!`, ...args]);
    own(
      '--quick-generate-key',
      'Releases <releases@example.org>',
      algorithm,
      subkey ? 'cert' : 'sign',
      expires,
    );
    const [, fingerprint] = /^fpr:+(\w+)/m.exec(gpg(['--with-colons', '--list-keys']));
    const before = gpg(['--armor', '--export']);
    if (subkey) own('--quick-add-key', fingerprint, algorithm, 'sign');
    const secret = own('--armor', subkey ? '--export-secret-subkeys' : '--export-secret-keys');
    return { fingerprint, before, secret, public: gpg(['--armor', '--export']) };
  });
}
