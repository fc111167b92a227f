import type { FileDescription } from '../../release/files.js';
import type { Arch } from '../../release/platforms.js';

export const PROJECT_XML = 'project.xml';
export const USERS_XML = 'users.xml';

/** Tuleap's importer accepts this login without an entry in users.xml. */
export const NOBODY = 'None';

export const ACCESS_LEVELS = ['public', 'private', 'unrestricted', 'private-wo-restr'] as const;
export const USER_FORMATS = ['username', 'ldap', 'id'] as const;

/** The schema's pattern for the short name of a project and the name of a group. */
export const SHORT_NAME = /^[\w-]+$/;

export const BUILT_IN_GROUPS = [
  'all_users',
  'registered_users',
  'authenticated_users',
  'project_members',
  'project_admins',
  'nobody',
];

/**
 * A new Tuleap server has these architectures. The manual also lists i386, PPC and others, which
 * were removed from the installer in 2019.
 */
export const ARCHITECTURES = ['x86_64', 'ARMv7', 'ARMv8', 'RISC-V', 'Any', 'Other'];

export const FILE_TYPES = [
  'Binary .rpm',
  'Binary .deb',
  'Binary .zip',
  'Binary .bz2',
  'Binary .gz',
  'Binary .tar.gz, .tgz',
  'Binary .jar',
  'Binary installer',
  'Other Binary File',
  'Source .rpm',
  'Source .zip',
  'Source .bz2',
  'Source .gz',
  'Source .tar.gz, .tgz',
  'Other Source File',
  '.Documentation (any format)',
  'text',
  'html',
  'pdf',
  'Other',
] as const;
type FileType = (typeof FILE_TYPES)[number];

/** Finds Tuleap's spelling of a term. Letter case is ignored, as it is in Tuleap's database. */
export const termFor = (typed: string, terms: readonly string[]): string | undefined =>
  terms.find((it) => it.toLowerCase() === typed.toLowerCase());

const BY_PROCESSOR: Partial<Record<Arch, string>> = {
  x86_64: 'x86_64',
  armv7: 'ARMv7',
  arm64: 'ARMv8',
  riscv64: 'RISC-V',
  universal: 'Any',
};

export const archOf = ({ arch }: FileDescription): string =>
  arch === undefined ? 'Any' : (BY_PROCESSOR[arch] ?? 'Other');

/** The first pattern that matches a file's name determines its Tuleap file type. */
const BY_EXTENSION: readonly (readonly [RegExp, binary: FileType, source?: FileType])[] = [
  [/\.rpm$/i, 'Binary .rpm', 'Source .rpm'],
  [/\.deb$/i, 'Binary .deb'],
  [/\.zip$/i, 'Binary .zip', 'Source .zip'],
  [/\.(bz2|tbz2?)$/i, 'Binary .bz2', 'Source .bz2'],
  [/\.(tar\.gz|tgz)$/i, 'Binary .tar.gz, .tgz', 'Source .tar.gz, .tgz'],
  [/\.gz$/i, 'Binary .gz', 'Source .gz'],
  [/\.jar$/i, 'Binary .jar'],
];

const DOCUMENTS: readonly (readonly [RegExp, FileType])[] = [
  [/\.(txt|md|rst)$/i, 'text'],
  [/\.html?$/i, 'html'],
  [/\.pdf$/i, 'pdf'],
];

export function fileTypeOf({ kind, name }: FileDescription): FileType {
  if (kind === undefined) return 'Other';
  if (kind === 'installer') return 'Binary installer';
  if (kind === 'docs') {
    return DOCUMENTS.find(([pattern]) => pattern.test(name))?.[1] ?? '.Documentation (any format)';
  }
  const [, binary, source] = BY_EXTENSION.find(([pattern]) => pattern.test(name)) ?? [];
  return kind === 'source' ? (source ?? 'Other Source File') : (binary ?? 'Other Binary File');
}
