import { posix } from 'node:path';
import { readText, type TextFile } from '../../documents/text.js';
import { readGzip } from '../../io/archive/read.js';
import { type Finding, startOf, UserError, userError } from '../../io/findings.js';
import type { Folder } from '../../io/folder.js';
import { HEAD_LENGTH } from '../../io/limits.js';
import { hasWebScheme, isWebUrl } from '../../io/urls.js';
import type { ConfigContext, FileReference, Manifest, TextManifest } from '../contract.js';
import type { RepositoryOptions } from '../shared/linux-packages/repository/keys.js';
import { assertSigned, stopAt } from '../shared/linux-packages/repository/verify.js';
import { lintPackages } from './packages.js';
import { readParagraphs } from './paragraphs.js';
import {
  byHashPath,
  readReleaseFile,
  type ReleaseFile,
  SOURCES_FILE,
  timeOf,
} from './release-file.js';
import { rules } from './rules.js';
import { lintSources, readSources } from './sources.js';

export { rules };

const isSources = ({ name, source }: TextManifest) =>
  name.endsWith('.sources') && /^(Types|URIs):/im.test(source.text.slice(0, HEAD_LENGTH));

export async function recognises(manifest: Manifest): Promise<boolean> {
  if (manifest.kind === 'folder') return (await manifest.folder.open('InRelease')) !== undefined;
  if (manifest.kind !== 'text') return false;
  return /^(InRelease|Packages(\.gz)?)$/.test(manifest.name) || isSources(manifest);
}

async function openText(folder: Folder, path: string): Promise<TextFile | undefined> {
  const [label, content] = [folder.label(path), await folder.open(path)];
  return (
    content && readText(label, path.endsWith('.gz') ? await readGzip(label, content) : content)
  );
}

const openSources = (folder: Folder, { fields }: ReleaseFile) => {
  const name = fields.get(SOURCES_FILE);
  return name ? openText(folder, name) : undefined;
};

const noInRelease = (folder: Folder) =>
  rules.finding(
    'signature',
    startOf(folder.label('InRelease')),
    'This file is missing, so apt refuses the repository.',
  );

/** Compares the indexes with what InRelease states, and reads each `Packages` file that matches. */
async function readIndexes(folder: Folder, { body, fields, indexes, byHash }: ReleaseFile) {
  const place = body.place(fields.field('SHA256')?.start ?? 0);
  const findings: Finding[] = [];
  const fault = (message: string) => findings.push(rules.finding('index', place, message));
  const texts: TextFile[] = [];
  const lists = indexes.filter(({ path }) => posix.basename(path) === 'Packages');
  if (lists.length === 0)
    fault('SHA256 does not list the plain Packages, so apt finds no package.');
  for (const list of lists) {
    const stated = indexes.filter(({ path }) => path === list.path || path === `${list.path}.gz`);
    const faultsBefore = findings.length;
    let readable: string | undefined;
    for (const { path, size, sha256 } of stated) {
      const copies = byHash ? [posix.join(posix.dirname(path), byHashPath(sha256)), path] : [path];
      for (const copy of copies) {
        const content = await folder.open(copy);
        // A repository may serve only the compressed index, although it must list the plain one.
        if (!content && path === list.path && stated.length > 1) continue;
        if (!content) fault(`${copy} is missing.`);
        else if (await content.matches({ size, digests: { sha256 } })) readable = path;
        else fault(`${copy} has other bytes than this states, so apt reports "Hash Sum mismatch".`);
      }
    }
    const text = readable && findings.length === faultsBefore && (await openText(folder, readable));
    if (text) texts.push(text);
  }
  return { findings, texts };
}

function* lintReleaseFile({ body, fields, signed, findings }: ReleaseFile): Iterable<Finding> {
  if (!signed)
    yield rules.finding('signature', startOf(body.file), 'This file is not clearsigned.');
  yield* findings;
  if (!fields.field('Date'))
    yield rules.finding('date', startOf(body.file), 'This file has no Date.');
  for (const field of [fields.field('Date'), fields.field('Valid-Until')]) {
    if (field && timeOf(field.value) === undefined)
      yield rules.finding('date', body.place(field.start), `${field.name} is not a time in UTC.`);
  }
}

export async function lint(manifest: Manifest): Promise<Finding[]> {
  if (manifest.kind === 'text' && isSources(manifest)) return [...lintSources(manifest.source)];
  // `verify` must check the signature before anything else, so in that command `references` applies
  // these rules.
  if (manifest.kind === 'text' && manifest.openFolder) return [];
  if (manifest.kind === 'text' && manifest.name !== 'InRelease')
    return [...lintPackages(manifest.source)];
  const { folder } = manifest;
  const source = manifest.kind === 'text' ? manifest.source : await openText(folder, 'InRelease');
  if (!source) return [noInRelease(folder)];
  const releaseFile = readReleaseFile(source);
  const { findings, texts } = await readIndexes(folder, releaseFile);
  const sources = await openSources(folder, releaseFile);
  return [
    ...lintReleaseFile(releaseFile),
    ...findings,
    ...texts.flatMap((it) => [...lintPackages(it)]),
    ...(sources ? lintSources(sources) : []),
  ];
}

/** Opens the folder of InRelease. A `.sources` file names it, and the other files lie in it. */
function repositoryFolder(manifest: TextManifest): Folder {
  if (!isSources(manifest)) return manifest.openFolder?.('.') ?? manifest.folder;
  const { uris, suite = '' } = readSources(manifest.source);
  if (manifest.openFolder && isWebUrl(uris) && suite.endsWith('/'))
    return manifest.openFolder(`${uris}/${suite}`);
  const message = 'This is no flat repository at an http or https address.';
  throw userError(message, 'Give the address of its InRelease.', startOf(manifest.label));
}

export async function references(
  manifest: TextManifest,
  options?: RepositoryOptions,
  config?: ConfigContext,
): Promise<FileReference[]> {
  const folder = repositoryFolder(manifest);
  const source = await openText(folder, 'InRelease');
  if (!source) throw new UserError(noInRelease(folder));
  const releaseFile = readReleaseFile(source);
  const { signed, fields } = releaseFile;
  const sourcesText = isSources(manifest)
    ? manifest.source
    : await openSources(folder, releaseFile);
  const sources = sourcesText && readSources(sourcesText);
  if (signed)
    await assertSigned({ label: source.file, signed, key: sources?.key }, rules, options, config);
  stopAt([...lintReleaseFile(releaseFile), ...(sourcesText ? lintSources(sourcesText) : [])]);
  const { findings, texts } = await readIndexes(folder, releaseFile);
  stopAt([...findings, ...texts.flatMap((it) => [...lintPackages(it)])]);

  // File names start from the folder above `Suites`, or above `dists/SUITE` if there are
  // components.
  const suite = fields.get('Components') ? 'dists/suite' : (sources?.suite ?? fields.get('Suite'));
  const up = posix.normalize(suite ?? '.').replace(/[^/]+/g, (it) => (it === '.' ? it : '..'));
  const near = manifest.openFolder?.(up) ?? folder;
  const served =
    sources && isWebUrl(sources.uris) ? manifest.openFolder?.(sources.uris) : undefined;
  const found: FileReference[] = [];
  for (const text of texts) {
    for (const entry of readParagraphs(text).paragraphs) {
      const path = entry.get('Filename') ?? '';
      const isOnDisk = !hasWebScheme(source.file) && (await near.open(path)) !== undefined;
      found.push({
        target: { path, folder: isOnDisk ? near : (served ?? near) },
        size: Number(entry.get('Size')),
        digests: { sha256: entry.get('SHA256') ?? '' },
        place: text.place(entry.start),
      });
    }
  }
  return found;
}
