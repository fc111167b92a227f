import { configRules } from '../../../documents/fields/field.js';
import { TextFile } from '../../../documents/text.js';
import { printDocument } from '../../../documents/yaml/print.js';
import { readYaml } from '../../../documents/yaml/read.js';
import {
  bare,
  listValue,
  type MapValue,
  mapValue,
  quoted,
  type Value,
} from '../../../documents/yaml/values.js';
import { type Finding, isError } from '../../../io/findings.js';
import type { Workspace } from '../../../io/workspace.js';
import { ANY } from '../layout.js';
import { type Metadata, PLATFORM_KEY, type Reading, readMetadata } from '../repository/metadata.js';
import { lintRelations } from '../repository/relations.js';
import type { MinecraftOptions } from '../schema.js';
import { openOwnScripts, scriptsFor } from './scripts.js';

export interface MeasuredSource {
  readonly platform: string;
  readonly size: number;
  readonly sha256: string;
}

/** Builds a version's fields, which are the same in its metadata.yml and in its index entry. */
export function entryOf(
  options: MinecraftOptions,
  id: string,
  date: string,
  sources: readonly MeasuredSource[],
): MapValue {
  const { dependencies } = options;
  const stated = ({ platform, size, sha256 }: MeasuredSource) =>
    [
      platform,
      mapValue(Object.entries({ Size: bare(String(size)), SHA256: quoted(sha256) })),
    ] as const;
  const fields: Record<string, Value> = {
    ID: quoted(id),
    Description: quoted(options.description),
    Maintainers: listValue(options.maintainers),
    Developers: listValue(options.developers ?? options.maintainers),
    License: quoted(options.license.join('; ')),
    ...(dependencies.length > 0 && { Dependencies: listValue(dependencies) }),
    [PLATFORM_KEY]: bare(sources.some(({ platform }) => platform !== ANY) ? 'True' : 'False'),
    Date: quoted(date),
    Sources: mapValue(sources.map(stated)),
  };
  return mapValue(Object.entries(fields));
}

/**
 * Lints a generated entry with the ordinary rules. Each finding points at the config key from which
 * the field comes.
 */
export function checkEntry(
  options: MinecraftOptions,
  id: string,
  entry: MapValue,
): { metadata: Metadata; findings: Finding[] } {
  const reading: Reading = {
    at: (_, field, item) => options.at(field?.toLowerCase(), item),
    findings: [...halfCharacters(options)],
  };
  const root = readYaml(new TextFile('', printDocument(entry)));
  return { metadata: readMetadata(root, options.at(), id, reading), findings: reading.findings };
}

function* halfCharacters(options: MinecraftOptions): Iterable<Finding> {
  const keys = [
    'description',
    'maintainers',
    'developers',
    'license',
    'install-to',
    'inject-into',
  ] as const;
  for (const key of keys.filter((it) => /\p{Cs}/u.test(String(options[it])))) {
    const message = 'This holds half of a surrogate pair, which UTF-8 cannot carry.';
    yield configRules.finding('value', options.at(key), message, 'Write the whole character.');
  }
}

/** Reports the problems that the config shows without any built file or index. */
export async function review(options: MinecraftOptions, workspace: Workspace): Promise<Finding[]> {
  // The project's name is not known here, so a placeholder serves as the default ID.
  const id = options.id ?? '{name}';
  const { metadata, findings } = checkEntry(options, id, entryOf(options, id, '1970', []));
  const alone = { place: options.at(), current: '1', versions: new Map([['1', metadata]]) };
  const own = await openOwnScripts(options, workspace, true);
  return [
    ...findings,
    ...[...lintRelations(new Map([[id, alone]]))].filter(isError),
    ...scriptsFor(options, id, own, []).findings,
  ];
}
