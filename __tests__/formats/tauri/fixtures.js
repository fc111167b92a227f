import { createHash, generateKeyPairSync, randomBytes, sign, verify } from 'node:crypto';
import { makeProject } from '../../support/project.js';

const base64 = (...parts) => Buffer.concat(parts.map((it) => Buffer.from(it))).toString('base64');
const prehash = (bytes) => createHash('blake2b512').update(bytes).digest();

/** A key pair in Tauri's form, by minisign's description. It has no password, so tests stay quick. */
export function makeKey() {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const { d, x } = privateKey.export({ format: 'jwk' });
  const [id, seed, point] = [randomBytes(8), ...[d, x].map((it) => Buffer.from(it, 'base64url'))];
  const file = (...lines) => base64(['untrusted comment: test', ...lines, ''].join('\n'));
  return {
    pubkey: file(base64('Ed', id, point)),
    secret: file(base64('Ed\0\0B2', Buffer.alloc(48), id, seed, point, Buffer.alloc(32))),
    sign(bytes, comment = 'timestamp:1') {
      const ofFile = sign(null, prehash(bytes), privateKey);
      const ofComment = sign(null, Buffer.concat([ofFile, Buffer.from(comment)]), privateKey);
      return file(base64('ED', id, ofFile), `trusted comment: ${comment}`, base64(ofComment));
    },
    verifies(bytes, signature) {
      const line = Buffer.from(signature, 'base64').toString().split('\n')[1] ?? '';
      return verify(null, prehash(bytes), publicKey, Buffer.from(line, 'base64').subarray(10));
    },
  };
}

export const KEY = makeKey();
export const WITH_KEY = { env: { TAURI_SIGNING_PRIVATE_KEY: KEY.secret } };

export const appConfig = (version, updater = {}) => ({
  'src-tauri/tauri.conf.json': JSON.stringify({
    version,
    plugins: { updater: { pubkey: KEY.pubkey, ...updater } },
  }),
});

export function projectAt(server, { tauri = null, keys = {}, files = ['dist/**'] } = {}) {
  const [[name, given]] = Object.entries(server.publish);
  const publish = { [name]: { ...given, ...keys } };
  return makeProject(
    { 'waybill.yml': { name: 'app', files, formats: { tauri }, publish } },
    server.env,
  );
}

/** What the build of a version leaves. Each file holds its own path, and has a .sig unless `signed` is false. */
export const built = (version, paths, { flavour = '', signed = true } = {}) => ({
  ...appConfig(version),
  dist: null,
  ...Object.fromEntries(
    paths.flatMap((it) => [
      [`dist/${it}`, it + flavour],
      ...(signed ? [[`dist/${it}.sig`, KEY.sign(it + flavour)]] : []),
    ]),
  ),
});
