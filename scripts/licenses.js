// ncc's own list of licences leaves out packages when a bundle has several chunks, so this one is
// made from package-lock.json. It has every package that is not for development alone.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function noticeOf(folder) {
  const { name, license = 'See below' } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((it) => it.isFile() && /^(licen[cs]e|copying|notice)/i.test(it.name))
    .map((it) => it.name)
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return `${[name, license, ...texts].join('\n')}\n`;
}

export function licensesOf(root) {
  const notices = Object.entries(readJson(join(root, 'package-lock.json')).packages)
    .filter(([path, it]) => path !== '' && !it.dev && !it.optional && !it.devOptional)
    .map(([path]) => noticeOf(join(root, path)));
  return [...new Set(notices)].sort().join('\n');
}
