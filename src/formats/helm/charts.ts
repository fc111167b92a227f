import { readText, type TextFile } from '../../documents/text.js';
import { readYaml, type YamlNode } from '../../documents/yaml/read.js';
import {
  bare,
  isNull,
  mapValue,
  pairsOf,
  quoted,
  type Value,
} from '../../documents/yaml/values.js';
import { archiveKind, archiveMembers } from '../../io/archive/read-members.js';
import { type Findings, notice, UserError, userError } from '../../io/findings.js';
import { MIB } from '../../io/limits.js';
import { byCodeUnit, quote } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import { checkChart, checkShape } from './checks.js';
import { CHART, fieldOf, flagOf, keyIn, type Shape, textOf } from './fields.js';

/** A chart archive of the release. */
export interface PackagedChart {
  readonly asset: Asset;
  readonly name: string;
  readonly version: string;
  /** The fields that the chart's index entry copies from Chart.yaml. */
  readonly fields: ReadonlyMap<string, Value>;
}

/** This limit is far above the size of any real Chart.yaml. */
const METADATA_BYTES = MIB;

/** Reads a chart archive's metadata. Returns undefined if the asset is not a chart. */
export async function readChart(
  asset: Asset,
  findings: Findings,
): Promise<PackagedChart | undefined> {
  const documents = await metadataFiles(asset);
  const source = documents.get('Chart.yaml');
  if (!source) return undefined;
  const [root, fields] = readFields(source, findings);
  const problems = [...checkChart(root, source)];
  if (problems.length > 0) throw new UserError(problems);
  if (!fields.has('apiVersion')) fields.set('apiVersion', quoted('v1'));
  const requirements = documents.get('requirements.yaml');
  const dependencies = requirements && readFields(requirements, findings)[1].get('dependencies');
  if (dependencies) fields.set('dependencies', dependencies);
  const [name = '', version = ''] = ['name', 'version'].map((key) => textOf(fieldOf(root, key)));
  return { asset, name, version, fields };
}

/**
 * Reads Chart.yaml, and requirements.yaml, where charts of apiVersion v1 list their dependencies.
 * The files of subcharts are skipped.
 */
async function metadataFiles({ name, content, place }: Asset): Promise<Map<string, TextFile>> {
  const found = new Map<string, TextFile>();
  if ((await archiveKind(content)) !== 'tar.gz') return found;
  for await (const member of archiveMembers(name, content)) {
    const [, folder, file] = /^([^/]+\/)?(Chart\.yaml|requirements\.yaml)$/.exec(member.path) ?? [];
    if (file === undefined || member.kind !== 'file') continue;
    if (folder !== undefined && member.name === member.path) {
      found.set(
        file,
        await readText(`${name}!/${member.path}`, await member.content(METADATA_BYTES)),
      );
    } else if (file === 'Chart.yaml') {
      throw userError(
        `${name} has ${quote(member.name)}, where Helm looks for FOLDER/Chart.yaml.`,
        'Make the archive with helm package.',
        place,
      );
    }
  }
  return found;
}

function readFields(source: TextFile, findings: Findings): [YamlNode, Map<string, Value>] {
  const root = readYaml(source);
  const problems = [...checkShape(root, CHART, source, 'keys and quotes')];
  if (problems.length > 0) throw new UserError(problems);

  /** Copies the non-empty fields that Helm knows, and puts all text in quotes. */
  function copy(node: YamlNode, shape: Shape): Value | undefined {
    if (isNull(node)) return undefined;
    if (node.kind === 'text') {
      if (shape === 'flag') return flagOf(node) ? bare('true') : undefined;
      return quoted(node.value);
    }
    const named = typeof shape === 'string' ? undefined : shape;
    if (node.kind === 'list') {
      const items = node.items.flatMap(
        (it) => copy(it, named && 'listOf' in named ? named.listOf : 'any') ?? [],
      );
      return items.length > 0 ? { kind: 'list', items } : undefined;
    }
    const known = named && 'fields' in named ? named.fields : undefined;
    const pairs = [...node.entries].flatMap(([written, { key, value }]): [string, Value][] => {
      const [name, inner] =
        (known ? known.get(written.toLowerCase()) : ([written, 'any'] as const)) ?? [];
      if (name === undefined || inner === undefined) {
        findings.add(
          notice(
            `Helm does not know the key ${quote(written)}, so it is left out of the index.`,
            '',
            source.place(key.start),
          ),
        );
        return [];
      }
      // If a key appears in two letter cases, such as `name` and `Name`, only the spelling that
      // `keyIn` finds is copied.
      if (known && written !== keyIn(node, name)) return [];
      const copied = known && textOf(value) === '' ? undefined : copy(value, inner);
      return copied ? [[name, copied]] : [];
    });
    return pairs.length > 0 ? mapValue(pairs.sort(([a], [b]) => byCodeUnit(a, b))) : undefined;
  }

  return [root, new Map(pairsOf(copy(root, CHART)))];
}
