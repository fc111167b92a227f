import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { XMLParser } from 'fast-xml-parser';
import { unzip } from './zip.js';

/**
 * Returns a document as `{ name, attributes, children, text }`, by a parser that Waybill does not
 * read with.
 */
export function parseXml(text) {
  const options = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    parseTagValue: false,
    htmlEntities: true,
  };
  const convert = (node) => {
    const name = Object.keys(node).find((key) => key !== ':@');
    const inner = node[name];
    return {
      name,
      attributes: node[':@'] ?? {},
      children: inner.filter((it) => !('#text' in it)).map(convert),
      text: inner.map((it) => it['#text'] ?? '').join(''),
    };
  };
  return convert(
    new XMLParser(options).parse(String(text)).find((it) => !('?xml' in it) && !('#text' in it)),
  );
}

export const named = (node, name) => node.children.filter((it) => it.name === name);

function untar(bytes) {
  const files = new Map();
  for (let at = 0; bytes[at];) {
    const field = (start, length) =>
      bytes.toString('latin1', at + start, at + start + length).replace(/\0.*/s, '');
    const size = parseInt(field(124, 12), 8);
    files.set(field(0, 100), bytes.subarray(at + 512, at + 512 + size));
    at += 512 + Math.ceil(size / 512) * 512;
  }
  return files;
}

function unpack(bytes, compress) {
  if (compress === 'zip') return unzip(bytes);
  const plain = compress.includes('gz') ? gunzipSync(bytes) : bytes;
  return compress.startsWith('t') ? untar(plain) : new Map([['', plain]]);
}

/** Returns the winning actions for a machine, in the order in which the client runs them. */
function merge(root, installed, { os, arch }, files) {
  const starts = (text, start) => text.toLowerCase().startsWith(start.toLowerCase());
  const architect = named(root, 'architect').findLast(
    (it) => starts(os, it.attributes.os) && starts(arch, it.attributes.arch),
  );
  const tags = ['any', 'all', architect?.attributes.tag.toLowerCase()];
  const winners = new Map();
  for (const version of named(root, 'version')) {
    const release = Number(version.attributes.release);
    const sections = named(version, 'arch').filter((it) =>
      tags.includes((it.attributes.name ?? 'any').toLowerCase()),
    );
    for (const action of release > installed ? sections.flatMap((it) => it.children) : []) {
      const { file, destdir, name } = action.attributes;
      const path = posix.normalize((file ?? `${destdir}/${name}`).replace('${APPHOME}', '.'));
      // `ifexists` tests the action's own path, even if the action is an archive.
      if (action.attributes.ifexists === 'true' && !(path in files)) continue;
      const key = `${action.name === 'chmod' ? 'chmod:' : ''}${path}`;
      if (release >= (winners.get(key)?.release ?? 0))
        winners.set(key, { ...action, path, release });
    }
  }
  return [...winners.values()];
}

/**
 * Updates `files` (path to text, with " (x)" added for an executable) as the Jupidator client does.
 * `download(url)` gives bytes.
 */
export async function update(
  list,
  files,
  installed,
  download,
  machine = { os: 'Linux', arch: 'amd64' },
) {
  const root = parseXml(list);
  const result = new Map(Object.entries(files));
  const actions = merge(root, installed, machine, files);
  // The client downloads and unpacks every file beside its target before it runs any action.
  const waiting = new Map();
  const temporary = new Set();
  for (const { path, attributes, children } of actions.filter((it) => it.name === 'file')) {
    const { sourcedir, compress = 'none', size } = attributes;
    const extension = compress === 'none' ? '' : `.${compress}`;
    for (const name of new Set([path, path + extension])) {
      if (temporary.has(name)) throw new Error(`Two files need ${name}.jupidator`);
      temporary.add(name);
    }
    const url = `${root.attributes.baseurl}/${sourcedir}/${attributes.name}${extension}`.split(
      '#',
    )[0];
    const bytes = await download(url);
    const digest = children.find((it) => it.name === 'sha2')?.attributes.value;
    if (/[^!-~]/.test(url) || bytes?.length !== Number(size))
      throw new Error(`Cannot download ${url}`);
    if (digest && createHash('sha256').update(bytes).digest('hex') !== digest)
      throw new Error(`Wrong digest of ${url}`);
    waiting.set(path, await unpack(bytes, compress));
  }
  for (const { name, path } of actions) {
    for (const paths of name === 'rm' ? [result, waiting] : []) {
      for (const it of [...paths.keys()])
        if (it === path || it.startsWith(`${path}/`)) paths.delete(it);
    }
    const members = name === 'file' ? waiting.get(path) : undefined;
    for (const [member, content] of members ?? []) {
      result.set(
        members.size === 1 ? path : posix.join(posix.dirname(path), member),
        String(content),
      );
    }
  }
  for (const { path, attributes } of actions.filter(
    (it) => it.name === 'chmod' && result.has(it.path),
  )) {
    result.set(
      path,
      result.get(path).replace(/ \(x\)$/, '') + (attributes.attr === 'a+x' ? ' (x)' : ''),
    );
  }
  return Object.fromEntries(result);
}
