import { createHash } from 'node:crypto';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { makeProject } from '../../support/project.js';

export const sha512 = (bytes) => createHash('sha512').update(bytes).digest('base64');

export function projectAt(server, { electron = null, keys = {}, files = ['dist/**'] } = {}) {
  const [[name, given]] = Object.entries(server.publish);
  const publish = { [name]: { ...given, ...keys } };
  return makeProject(
    { 'waybill.yml': { name: 'app', files, formats: { electron }, publish } },
    server.env,
  );
}

/** A fresh dist/ in which each file holds its own path. */
export const built = (paths, flavour = '') => ({
  dist: null,
  ...Object.fromEntries(paths.map((it) => [`dist/${it}`, it + flavour])),
});

/** What electron-builder writes for `{ name: bytes }`. */
export function builderFile(version, files, more = {}, ofEntry = {}) {
  const entries = Object.entries(files).map(([name, bytes]) => ({
    url: name.replaceAll(' ', '-'),
    sha512: sha512(bytes),
    size: bytes.length,
    ...ofEntry,
  }));
  return { version, files: entries, path: entries[0].url, sha512: entries[0].sha512, ...more };
}

function blocksOf(text) {
  const blocks = text.match(/[^]{1,64}/g);
  const sizes = blocks.map((it) => it.length);
  const file = { name: 'file', offset: 0, checksums: blocks.map(sha512), sizes };
  return JSON.stringify({ version: '2', files: [file] });
}

export const blockmapOf = (text) => gzipSync(blocksOf(text));

export function appImageOf(text) {
  const map = deflateRawSync(blocksOf(text));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(map.length);
  return Buffer.concat([Buffer.from(text), map, length]);
}
