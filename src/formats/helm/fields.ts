import type { YamlNode } from '../../documents/yaml/read.js';
import { isNull, typeWithoutQuotes } from '../../documents/yaml/values.js';
import { parseSemVer, type SemVer } from '../../release/semver.js';

/** The type that Helm reads a value into. */
export type Shape =
  | 'text'
  | 'flag'
  | 'time'
  | 'any'
  | { readonly listOf: Shape }
  | { readonly mapOf: Shape }
  | Fields;

interface Fields {
  /** The fields by lower-case name, since Helm ignores the letter case of keys. */
  readonly fields: ReadonlyMap<string, readonly [name: string, shape: Shape]>;
}

const fields = (shapes: Record<string, Shape>): Fields => ({
  fields: new Map(
    Object.entries(shapes).map(([name, shape]) => [name.toLowerCase(), [name, shape]]),
  ),
});

const TEXTS = { listOf: 'text' } as const;
const ANNOTATIONS = { mapOf: 'text' } as const;

const CHART_FIELDS = {
  annotations: ANNOTATIONS,
  apiVersion: 'text',
  appVersion: 'text',
  condition: 'text',
  dependencies: {
    listOf: fields({
      alias: 'text',
      condition: 'text',
      enabled: 'flag',
      'import-values': { listOf: 'any' },
      name: 'text',
      repository: 'text',
      tags: TEXTS,
      version: 'text',
    }),
  },
  deprecated: 'flag',
  description: 'text',
  home: 'text',
  icon: 'text',
  keywords: TEXTS,
  kubeVersion: 'text',
  maintainers: { listOf: fields({ email: 'text', name: 'text', url: 'text' }) },
  name: 'text',
  sources: TEXTS,
  tags: 'text',
  type: 'text',
  version: 'text',
} as const;

/** The fields that an index entry copies from a Chart.yaml. */
export const CHART = fields(CHART_FIELDS);

export const ENTRY = fields({
  ...CHART_FIELDS,
  created: 'time',
  digest: 'text',
  urls: TEXTS,
  // Older versions of Helm wrote these fields.
  checksum: 'text',
  engine: 'text',
  removed: 'flag',
  tillerVersion: 'text',
  url: 'text',
});

/**
 * The top-level fields of an index. Entries have the shape `any` here, because each is checked
 * separately.
 */
export const INDEX = fields({
  annotations: ANNOTATIONS,
  apiVersion: 'text',
  entries: { mapOf: { listOf: 'any' } },
  generated: 'time',
  publicKeys: TEXTS,
  serverInfo: { mapOf: 'any' },
});

/** Finds a key in a map, ignoring letter case, and returns the key as it is written. */
export function keyIn(node: YamlNode | undefined, name: string): string {
  if (node?.kind !== 'map' || node.entries.has(name)) return name;
  return [...node.entries.keys()].find((it) => it.toLowerCase() === name.toLowerCase()) ?? name;
}

export function fieldOf(node: YamlNode | undefined, name: string): YamlNode | undefined {
  const value = node?.kind === 'map' ? node.entries.get(keyIn(node, name))?.value : undefined;
  return value && !isNull(value) ? value : undefined;
}

export const textOf = (node: YamlNode | undefined): string | undefined =>
  node?.kind === 'text' ? node.value : undefined;

/**
 * Reads a boolean by the rules of YAML 1.1, as Helm does. Returns undefined for any other value.
 */
export function flagOf(node: YamlNode): boolean | undefined {
  const isFlag =
    node.kind === 'text' && node.plain && typeWithoutQuotes(node.value) === 'a boolean';
  return isFlag ? /^(y|yes|on|true)$/i.test(node.value) : undefined;
}

/**
 * Parses a chart version. Unlike strict SemVer, Helm accepts a leading v and fewer than three
 * numbers.
 */
export function chartVersion(text: string): SemVer | undefined {
  const [, major, minor = '0', patch = '0', rest = ''] =
    /^v?0*(\d+)(?:\.0*(\d+))?(?:\.0*(\d+))?([-+].*)?$/.exec(text.slice(0, 256)) ?? [];
  return major === undefined ? undefined : parseSemVer(`${major}.${minor}.${patch}${rest}`);
}
