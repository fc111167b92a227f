import { readText, type TextFile } from '../../documents/text.js';
import { childNamed } from '../../documents/xml/element.js';
import { type Finding, Findings, startOf, UserError, userError } from '../../io/findings.js';
import { type Folder, subfolder } from '../../io/folder.js';
import { withoutFinalSlash } from '../../io/paths.js';
import { isWebUrl } from '../../io/urls.js';
import type { ConfigContext, FileReference, Manifest, TextManifest } from '../contract.js';
import type { RepositoryOptions } from '../shared/linux-packages/repository/keys.js';
import { assertSigned, stopAt } from '../shared/linux-packages/repository/verify.js';
import { lintPrimary, readPrimary } from './lists.js';
import { KEY_FILE, lintRepoFile, readRepoFile, SIGNATURE_FILE } from './repo-file.js';
import { digestsOf, openList, readList, readRepomd } from './repomd.js';
import { rules } from './rules.js';

export { rules };

const REPOMD = 'repomd.xml';

const isRepoFile = ({ kind, name }: Manifest) => kind === 'text' && name.endsWith('.repo');

export async function recognises(manifest: Manifest): Promise<boolean> {
  if (manifest.kind === 'folder')
    return (await manifest.folder.open(`repodata/${REPOMD}`)) !== undefined;
  return isRepoFile(manifest) || (manifest.kind === 'text' && manifest.name === REPOMD);
}

const missing = (folder: Folder, name: string) =>
  rules.finding(
    name === REPOMD ? 'structure' : 'signature',
    startOf(folder.label(name)),
    'This file is missing, so clients refuse the repository.',
  );

async function openRepomd(folder: Folder) {
  const content = await folder.open(REPOMD);
  if (!content) throw new UserError(missing(folder, REPOMD));
  return { content, source: await readText(folder.label(REPOMD), content) };
}

/** Compares each list with what repomd.xml states, and reads the packages. */
async function readPackages(source: TextFile, folder: Folder) {
  const { lists, primary } = readRepomd(source);
  const findings = new Findings();
  for (const list of lists) await findings.attempt(() => openList(folder, list));
  const read = await findings.attempt(async () => readPrimary(await readList(folder, primary), ''));
  const entries = read?.entries ?? [];
  return { entries, findings: [...findings.all, ...lintPrimary(entries)] };
}

export async function lint(manifest: Manifest): Promise<Finding[]> {
  const isText = manifest.kind === 'text';
  if (isText && isRepoFile(manifest)) return [...lintRepoFile(manifest.source)];
  // `verify` must check the signature before anything else, so in that command `references` applies
  // these rules.
  if (isText && manifest.openFolder) return [];
  const folder = isText ? manifest.folder : subfolder(manifest.folder, 'repodata');
  const { findings } = await readPackages(
    isText ? manifest.source : (await openRepomd(folder)).source,
    folder,
  );
  return (await folder.open(SIGNATURE_FILE))
    ? findings
    : [missing(folder, SIGNATURE_FILE), ...findings];
}

/** Opens the folder that holds `repodata/`. A `.repo` file names it. */
function repositoryFolder(manifest: TextManifest): Folder {
  const address = isRepoFile(manifest)
    ? readRepoFile(manifest.source)[0]?.keys.get('baseurl')
    : '..';
  const isUsable =
    address === '..' || (address !== undefined && isWebUrl(address) && !address.includes('$'));
  if (isUsable && manifest.openFolder) return manifest.openFolder(withoutFinalSlash(address));
  const message = 'This file has no baseurl that is an http or https address without variables.';
  throw userError(message, `Give the address of its ${REPOMD}.`, startOf(manifest.label));
}

export async function references(
  manifest: TextManifest,
  options?: RepositoryOptions,
  config?: ConfigContext,
): Promise<FileReference[]> {
  const root = repositoryFolder(manifest);
  const folder = subfolder(root, 'repodata');
  const { content, source } = await openRepomd(folder);
  const signature = await (await folder.open(SIGNATURE_FILE))?.bytes();
  if (!signature) throw new UserError(missing(folder, SIGNATURE_FILE));
  const signed = { content, signature, form: 'detached' } as const;
  await assertSigned(
    { label: source.file, signed, key: await folder.open(KEY_FILE) },
    rules,
    options,
    config,
  );
  const { entries, findings } = await readPackages(source, folder);
  stopAt(findings);
  return entries.map(({ node, url, path }) => ({
    target: path === undefined ? { url } : { path, folder: root },
    size: Number(childNamed(node, 'size')?.attributes.package) || undefined,
    digests: digestsOf(childNamed(node, 'checksum')),
    place: node.at(),
  }));
}
