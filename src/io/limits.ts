export const KIB = 1024;
export const MIB = 1024 * KIB;
export const GIB = 1024 * MIB;

// The following limits exist because documents are parsed in memory and may come from a stranger's
// pull request.
export const CONFIG_BYTES = MIB;
export const MANIFEST_BYTES = 32 * MIB;
export const NESTING = 100;
/** Parsed tokens take up to 550 bytes each, so many more than this would exhaust Node's heap. */
export const DOCUMENT_TOKENS = 3_000_000;
export const ARCHIVE_MEMBERS = 100_000;
/** How many values YAML aliases may add to a document when they are written out. */
export const ALIASED_VALUES = 100_000;

/** How many of a release's assets are downloaded in parallel. */
export const DOWNLOADS_AT_ONCE = 4;

/** A document's format is recognised from this many characters at its start. */
export const HEAD_LENGTH = 64 * KIB;
