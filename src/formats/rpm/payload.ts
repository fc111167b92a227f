import { permissionsOf } from '../../io/archive/tree.js';
import { Content } from '../../io/content.js';
import type { PackageMember } from '../shared/linux-packages/write/package.js';
import { paddingTo } from './header.js';

const FILE_TYPES = { file: 0o100000, folder: 0o40000, link: 0o120000 };

export const modeOf = (member: PackageMember): number =>
  FILE_TYPES[member.kind] | permissionsOf(member);

/** A link's content is its target. */
export const contentOf = (member: PackageMember): Content =>
  member.kind === 'file' ? member.content : Content.of(member.kind === 'link' ? member.target : '');

function cpioEntry(name: string, inode: number, mode: number, seconds: number, data: Content) {
  const [owner, group, links, devices, checksum] = [0, 0, 1, [0, 0, 0, 0], 0];
  const nameSize = Buffer.byteLength(name) + 1;
  const fields = [
    inode,
    mode,
    owner,
    group,
    links,
    seconds,
    data.size,
    ...devices,
    nameSize,
    checksum,
  ];
  const header = `070701${fields.map((it) => it.toString(16).padStart(8, '0')).join('')}${name}\0`;
  const padding = (length: number) => Content.of(paddingTo(4, length));
  return [Content.of(header), padding(Buffer.byteLength(header)), data, padding(data.size)];
}

/** Lists the headers, contents and padding of a cpio archive in the "new ASCII" format. */
export function cpioParts(members: readonly PackageMember[], seconds: number): Content[] {
  return [
    ...members.flatMap((it, i) =>
      cpioEntry(`./${it.path}`, i + 1, modeOf(it), seconds, contentOf(it)),
    ),
    ...cpioEntry('TRAILER!!!', 0, 0, 0, Content.of('')),
  ];
}
