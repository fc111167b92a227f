import type { Bytes } from '../content.js';
import { byCodeUnit } from '../wording.js';

/**
 * A file, folder or link to be packed. Its `path` uses forward slashes, and has no trailing slash.
 */
export type TreeMember<Data extends Bytes = Bytes> = { readonly path: string } & (
  | { readonly kind: 'file'; readonly mode: number; readonly content: Data }
  | { readonly kind: 'folder' }
  | { readonly kind: 'link'; readonly target: string }
);

export const storedPath = ({ kind, path }: TreeMember): string =>
  kind === 'folder' ? `${path}/` : path;

export const permissionsOf = (member: TreeMember): number =>
  member.kind === 'file' ? member.mode : member.kind === 'folder' ? 0o755 : 0o777;

/**
 * The slash sorts before every other character, so that a folder's contents follow it directly, as
 * tar expects.
 */
export const inTreeOrder = (a: TreeMember, b: TreeMember): number =>
  byCodeUnit(a.path.replaceAll('/', '\0'), b.path.replaceAll('/', '\0'));

export const sizeOf = (member: TreeMember): number =>
  member.kind === 'file' ? member.content.size : 0;
