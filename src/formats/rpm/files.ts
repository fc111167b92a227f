import { posix } from 'node:path';
import { Content } from '../../io/content.js';
import type { Place } from '../../io/findings.js';
import type { LinuxPackage, PackageMember } from '../shared/linux-packages/write/package.js';
import { completeTree } from '../shared/linux-packages/write/tree.js';
import type { Tag } from './header.js';
import { contentOf, modeOf } from './payload.js';

/** Other packages own these folders below /usr/share, some of them with other permissions. */
const SYSTEM_DATA =
  /^usr\/share\/((doc|licenses|info|applications|pixmaps|metainfo|fonts|misc|dict|games)$|(man|locale|icons|mime|polkit-1|dbus-1|selinux)(\/|$))/;

/**
 * Tells whether rpm should remove a folder with the package. Claiming a system folder would be a
 * conflict wherever its permissions differ, so only folders that are safe to claim count.
 */
function isOwnFolder(path: string, { name, commands }: LinuxPackage): boolean {
  const [, ...inner] = path.toLowerCase().split('/');
  const names = [name, ...commands].map((it) => it.toLowerCase());
  if (inner.some((part) => names.some((it) => part === it || part.startsWith(`${it}.`))))
    return true;
  return /^(opt|usr\/share)\/./.test(path) && !SYSTEM_DATA.test(path);
}

/** Lists what the package owns, in the byte order in which rpm searches it. */
export function ownedMembers(contents: LinuxPackage, place: Place): PackageMember[] {
  const licenses = [...contents.licenseTexts].map(([file, text]): PackageMember => {
    const path = `usr/share/licenses/${contents.name}/${file}`;
    return { kind: 'file', path, mode: 0o644, content: Content.of(text), place };
  });
  const tree = completeTree(contents.members, licenses);
  const parents = new Set(tree.map(({ path }) => posix.dirname(path)));
  return tree
    .filter(
      ({ kind, path }) => kind !== 'folder' || !parents.has(path) || isOwnFolder(path, contents),
    )
    .sort((a, b) => Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)));
}

const [CONFIG, DOC, NO_REPLACE, LICENSE] = [1, 2, 16, 128];
const VERIFY_EVERYTHING = 0xffffffff;
export const SHA256_ALGORITHM = 8;

function flagsOf(member: PackageMember): number {
  if (member.kind !== 'file') return 0;
  if (member.isConfig) return CONFIG | NO_REPLACE;
  if (member.path.startsWith('usr/share/licenses/')) return LICENSE;
  return /^usr\/share\/(doc|man|info)\//.test(member.path) ? DOC : 0;
}

const TAGS = {
  size: 1009,
  sizes: 1028,
  modes: 1030,
  deviceNumbers: 1033,
  times: 1034,
  digests: 1035,
  linkTargets: 1036,
  flags: 1037,
  owners: 1039,
  groups: 1040,
  verifyFlags: 1045,
  devices: 1095,
  inodes: 1096,
  languages: 1097,
  folderIndexes: 1116,
  baseNames: 1117,
  folders: 1118,
  digestAlgorithm: 5011,
};

/** Builds the tags that describe the files. Each tag is a list with one item for each file. */
export async function fileTags(members: readonly PackageMember[], seconds: number): Promise<Tag[]> {
  const digests: string[] = [];
  for (const it of members)
    digests.push(it.kind === 'file' ? await it.content.digest('sha256') : '');
  const folderOf = ({ path }: PackageMember) => `/${path}`.replace(/[^/]*$/, '');
  const folders = new Map([...new Set(members.map(folderOf))].map((path, i) => [path, i]));
  const sizes = members.map((it) => contentOf(it).size);
  const forAll = <T>(value: T) => members.map(() => value);
  return [
    [TAGS.size, { int32: [sizes.reduce((sum, size) => sum + size, 0)] }],
    [TAGS.sizes, { int32: sizes }],
    [TAGS.modes, { int16: members.map(modeOf) }],
    [TAGS.deviceNumbers, { int16: forAll(0) }],
    [TAGS.times, { int32: forAll(seconds) }],
    [TAGS.digests, { strings: digests }],
    [TAGS.linkTargets, { strings: members.map((it) => (it.kind === 'link' ? it.target : '')) }],
    [TAGS.flags, { int32: members.map(flagsOf) }],
    [TAGS.owners, { strings: forAll('root') }],
    [TAGS.groups, { strings: forAll('root') }],
    [TAGS.verifyFlags, { int32: forAll(VERIFY_EVERYTHING) }],
    [TAGS.devices, { int32: forAll(1) }],
    [TAGS.inodes, { int32: members.map((_, i) => i + 1) }],
    [TAGS.languages, { strings: forAll('') }],
    [TAGS.folderIndexes, { int32: members.map((it) => folders.get(folderOf(it)) ?? 0) }],
    [TAGS.baseNames, { strings: members.map(({ path }) => posix.basename(path)) }],
    [TAGS.folders, { strings: [...folders.keys()] }],
    [TAGS.digestAlgorithm, { int32: [SHA256_ALGORITHM] }],
  ];
}
