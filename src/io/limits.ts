export const KIB = 1024;
export const MIB = 1024 * KIB;
export const GIB = 1024 * MIB;

// Documents are parsed in memory and may come from a stranger's pull request.
export const CONFIG_BYTES = MIB;
export const MANIFEST_BYTES = 32 * MIB;
export const NESTING = 100;
export const ARCHIVE_MEMBERS = 100_000;
/** How many values YAML aliases may add to a document when they are written out. */
export const ALIASED_VALUES = 100_000;
