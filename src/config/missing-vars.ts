import type { ConfigFile } from './load.js';
import { type Vars, varsIn } from './vars.js';
import { VARIABLE } from '../documents/fields/scalars.js';
import type { YamlNode } from '../documents/yaml/nodes.js';
import { type Finding, findingsOf, formatPlace, type Place } from '../io/findings.js';

/**
 * The texts that are tried in turn for a missing variable, so that the rest of the config can still
 * be checked. A value that takes none of them is left out.
 */
const STAND_INS = ['1', 'https://example.org', 'owner/name'];

/**
 * Reads a config whose variables may be missing, as they are in a job that only lints. `isSkipped`
 * tells whether a finding is about a value that has a missing variable.
 */
export function readWithoutVars<T>(file: ConfigFile, vars: Vars, read: (file: ConfigFile) => T) {
  /** This map counts the stand-ins that each config value has refused, by the value's place. */
  const refusals = new Map<string, number>();
  /**
   * This set holds the places of the sections that have lost a key. If such a section requires that
   * key, the whole section is left out.
   */
  const incomplete = new Set<string>();
  const placeOf = (node: YamlNode) => formatPlace(file.source.place(node.start));
  const placeOfFinding = ({ place }: Finding) => (place ? formatPlace(place) : '');

  function substitute(node: YamlNode): YamlNode | undefined {
    if (node.kind === 'list')
      return { ...node, items: node.items.flatMap((it) => substitute(it) ?? []) };
    if (node.kind === 'map') {
      if (refusals.has(placeOf(node))) return undefined;
      const entries = [...node.entries].flatMap(([name, { key, value }]) => {
        const kept = substitute(value);
        return kept ? [[name, { key, value: kept }] as const] : [];
      });
      if (entries.length < node.entries.size) incomplete.add(placeOf(node));
      return { ...node, entries: new Map(entries) };
    }
    if (varsIn(node.value).every((name) => vars.has(name))) return node;
    const refused = refusals.get(placeOf(node)) ?? 0;
    refusals.set(placeOf(node), refused);
    const standIn = STAND_INS[refused];
    if (standIn === undefined) return undefined;
    const fill = (whole: string, name?: string) => (name && !vars.has(name) ? standIn : whole);
    return { ...node, value: node.value.replace(VARIABLE, fill) };
  }

  const isSkipped = (finding: Finding) => refusals.has(placeOfFinding(finding));
  const canChange = (finding: Finding) => {
    const refused = refusals.get(placeOfFinding(finding));
    return refused === undefined
      ? finding.rule === 'config/missing-key' && incomplete.has(placeOfFinding(finding))
      : refused < STAND_INS.length;
  };
  for (;;) {
    try {
      return { result: read({ ...file, root: substitute(file.root) ?? file.root }), isSkipped };
    } catch (thrown) {
      const places = new Set(findingsOf(thrown).filter(canChange).map(placeOfFinding));
      if (places.size === 0) throw thrown;
      for (const place of places) refusals.set(place, (refusals.get(place) ?? 0) + 1);
    }
  }
}

/**
 * A use of a variable that the job does not give. `keys` lead from the config's top to the value.
 */
export interface MissingVar {
  readonly name: string;
  readonly keys: readonly string[];
  readonly place: Place;
}

export function listMissingVars({ root, source }: ConfigFile, vars: Vars): MissingVar[] {
  function visit(node: YamlNode, keys: readonly string[]): MissingVar[] {
    if (node.kind === 'list') return node.items.flatMap((it) => visit(it, keys));
    if (node.kind === 'map')
      return [...node.entries].flatMap(([key, { value }]) => visit(value, [...keys, key]));
    const missing = varsIn(node.value).filter((name) => !vars.has(name));
    return missing.map((name) => ({ name, keys, place: source.place(node.start) }));
  }
  return visit(root, []);
}
