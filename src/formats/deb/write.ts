import type { Packing } from '../../io/archive/format-archives.js';
import { gzipParts } from '../../io/archive/gzip.js';
import { tarParts } from '../../io/archive/pack-tar.js';
import type { TreeMember } from '../../io/archive/tree.js';
import { joinBytes } from '../../io/bytes.js';
import { type Bytes, Content } from '../../io/content.js';
import { warning } from '../../io/findings.js';
import { byCodeUnit, listOf } from '../../io/wording.js';
import type { BuildInput, Built } from '../contract.js';
import { type NamedPackage, packageAssets } from '../shared/linux-packages/write/assets.js';
import type { ScriptKey } from '../shared/linux-packages/write/keys.js';
import type { PackageMember } from '../shared/linux-packages/write/package.js';
import { completeTree, treeRecipe } from '../shared/linux-packages/write/tree.js';
import { controlFile } from './control.js';
import { libraryPackages } from './depends.js';
import { documentsOf } from './documents.js';
import { lintDeb } from './lint.js';
import { naming } from './names.js';
import type { DebOptions } from './schema.js';

type Input = BuildInput<DebOptions>;

const SCRIPT_NAMES: Record<ScriptKey, string> = {
  preinstall: 'preinst',
  postinstall: 'postinst',
  preremove: 'prerm',
  postremove: 'postrm',
};

export async function build(input: Input): Promise<Built> {
  return { assets: await packageAssets(input, naming, (it) => writeDeb(it, input)) };
}

/**
 * Writes a .tar.gz as dpkg expects it: names start with `./`, and there are no pax headers. The
 * files' digests for `md5sums` are computed on the way.
 */
function debianTar(
  { assetName, time }: NamedPackage,
  members: readonly TreeMember<Content>[],
  packing: Packing,
): Promise<Content> {
  const dotted = members.map((it) => ({ ...it, path: `./${it.path}` }));
  const parts = tarParts([{ kind: 'folder', path: '.' }, ...dotted], time, 'gnu');
  return gzipParts(assetName, parts, 'md5', packing);
}

async function controlMembers(
  contents: NamedPackage,
  tree: readonly PackageMember[],
  options: DebOptions,
): Promise<TreeMember<Content>[]> {
  const files = tree.filter((it) => it.kind === 'file');
  const sums = [];
  // dpkg keeps the digests of config files in its own database.
  for (const { path, content } of files.filter(({ isConfig }) => !isConfig))
    sums.push(`${await content.digest('md5')}  ${path}\n`);
  const documents = Object.entries({
    control: controlFile(contents, tree, options),
    md5sums: sums.join(''),
    conffiles: files.map(({ path, isConfig }) => (isConfig ? `/${path}\n` : '')).join(''),
  });
  const member = (path: string, text: string, mode: number) =>
    ({ kind: 'file', path, mode, content: Content.of(text) }) as const;
  return [
    ...documents.filter(([, text]) => text !== '').map(([path, text]) => member(path, text, 0o644)),
    ...[...contents.scripts].map(([key, text]) => member(SCRIPT_NAMES[key], text, 0o755)),
  ].sort((a, b) => byCodeUnit(a.path, b.path));
}

/**
 * An ar member is a header of fixed-width text fields, and data that is padded to an even length.
 */
function arMember(name: string, data: Bytes, time: Date): (Bytes | string)[] {
  const seconds = String(Math.floor(time.getTime() / 1000));
  const header = `${name.padEnd(16)}${seconds.padEnd(12)}0     0     100644  ${String(data.size).padEnd(10)}\`\n`;
  return [header, data, '\n'.repeat(data.size % 2)];
}

/** Debian's policy forbids the executable bit on shared libraries. */
const withDebianMode = (member: PackageMember): PackageMember =>
  member.kind === 'file' && member.mode === 0o755 && /^usr\/lib\/.*\.so(\.\d+)*$/.test(member.path)
    ? { ...member, mode: 0o644 }
    : member;

async function writeDeb(contents: NamedPackage, input: Input): Promise<Content> {
  const { options, packing, findings } = input;
  const { assetName, time } = contents;
  const { unknown } = libraryPackages(contents.libraries);
  if (unknown.length > 0 && options.depends.length === 0) {
    const message = `The programs in ${assetName} need ${listOf(unknown)}, which nothing installs with them.`;
    findings.add(warning(message, 'Add their packages to depends.', options.at()));
  }
  const tree = completeTree(
    contents.members.map(withDebianMode),
    documentsOf(contents, options.at()),
  );
  const { scratch } = packing;
  const data = await scratch.once(['data.tar.gz', time, await treeRecipe(tree)], () =>
    debianTar(contents, tree, packing),
  );
  const control = await debianTar(contents, await controlMembers(contents, tree, options), packing);
  const archive = joinBytes([
    '!<arch>\n',
    ...arMember('debian-binary', Content.of('2.0\n'), time),
    ...arMember('control.tar.gz', control, time),
    ...arMember('data.tar.gz', data, time),
  ]);
  const recipe = ['deb', await control.digest('sha256'), data.path];
  const content = await scratch.once(recipe, () => scratch.save(archive.chunks()));
  findings.add(await lintDeb(content, options.at()));
  return content;
}
