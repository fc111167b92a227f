import { detached, equalValues } from '../../../documents/data/changes.js';
import { textAt } from '../../../documents/data/document.js';
import { bare, mapValue, pairsOf, quoted, type Value } from '../../../documents/yaml/values.js';
import { error, warning } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import type { ReleaseFile } from '../../../release/files.js';
import type { BuildInput } from '../../contract.js';
import type { UpdateFile } from '../arrange/arrange.js';
import { embeddedBlockmapSize } from '../blockmaps.js';
import { type BuilderFile, fileOfEntry } from '../builder-files.js';
import { packagesOf } from '../document.js';
import type { ElectronOptions } from '../schema.js';

type Input = BuildInput<ElectronOptions>;
export type Fields = Map<string, Value>;

/**
 * Waybill computes or merges these fields. Any other field from electron-builder is copied
 * unchanged.
 */
const OWN_FIELDS = ['version', 'files', 'path', 'sha512', 'sha2', 'packages', 'releaseDate'];

/** Builds the top-level fields of an update file, in the order that electron-builder uses. */
export async function fieldsOf(
  files: readonly UpdateFile[],
  builders: readonly BuilderFile[],
  attached: boolean,
  input: Input,
): Promise<Fields> {
  const { release } = input;
  const entries = [];
  for (const file of files) {
    const entry = await measured(file, 'url', file.electron.listed, attached, input);
    const size = file.electron.kind === 'AppImage' && (await embeddedBlockmapSize(file.content));
    if (size) entry.set('blockMapSize', bare(String(size)));
    entries.push(entry);
  }
  const dates = builders.flatMap(({ root }) => textAt(root, ['releaseDate']) ?? []).sort();
  // An attached file gets no notes, because the GitHub provider then shows the release's own notes
  // as HTML.
  const notes = attached || release.notes === '' ? undefined : quoted(release.notes);
  const pairs: [string, Value | undefined][] = [
    ['version', quoted(release.version)],
    ['files', { kind: 'list', items: entries.map(mapValue) }],
    ['path', entries[0]?.get('url')],
    ['sha512', entries[0]?.get('sha512')],
    ['packages', await packages(builders, attached, input)],
    ['releaseNotes', notes],
    ...otherFields(builders, input),
    ['releaseDate', quoted(dates.at(-1) ?? release.time.toISOString())],
  ];
  return new Map(pairs.flatMap(([key, value]) => (value ? [[key, value]] : [])));
}

async function measured(
  file: ReleaseFile,
  key: 'url' | 'path',
  listed: Value | undefined,
  attached: boolean,
  { target }: Input,
): Promise<Fields> {
  const sha512 = Buffer.from(await file.content.digest('sha512'), 'hex').toString('base64');
  const name = encodeURIComponent(target.storedName(file.name));
  // An attached file lists bare asset names, as the GitHub provider requires. `@` and `+` stay
  // unescaped, because the provider does not decode names when it has a token.
  const url = attached
    ? name.replace(/%40|%2B/g, decodeURIComponent)
    : `${target.assetBase}/${name}`;
  const theirs: Fields = new Map(pairsOf(listed && detached(listed)));
  if (!equalValues(theirs.get('sha512'), quoted(sha512))) theirs.delete('blockMapSize');
  return new Map([
    [key, quoted(url)],
    ['sha512', quoted(sha512)],
    ['size', bare(String(file.content.size))],
    ...[...theirs].filter(([it]) => ![...OWN_FIELDS, 'url', 'size'].includes(it)),
  ]);
}

async function packages(builders: readonly BuilderFile[], attached: boolean, input: Input) {
  const files = input.assets.flatMap(({ file }) => file ?? []);
  const merged: Fields = new Map();
  for (const builder of builders) {
    for (const [processor, entry] of packagesOf(builder.root)) {
      const file = fileOfEntry(entry, builder, files);
      if (file) {
        merged.set(processor, mapValue(await measured(file, 'path', entry.node, attached, input)));
        continue;
      }
      const message = `The web installer downloads ${quote(entry.name)}, which is not among the files of this release.`;
      input.findings.add(
        error(message, 'Add it to files.', builder.source.place(entry.node.start)),
      );
    }
  }
  return merged.size > 0 ? mapValue(merged) : undefined;
}

function otherFields(builders: readonly BuilderFile[], { findings }: Input): [string, Value][] {
  const first = new Map<string, { value: Value; file: string }>();
  for (const { root, source } of builders) {
    for (const [key, { value }] of root.kind === 'map' ? root.entries : []) {
      if (OWN_FIELDS.includes(key)) continue;
      const earlier = first.get(key) ?? { value, file: source.file };
      first.set(key, earlier);
      if (equalValues(earlier.value, value)) continue;
      const message = `${quote(key)} differs in ${earlier.file}, whose value is taken.`;
      const remedy = 'Give it one value in every build for this system.';
      findings.add(warning(message, remedy, source.place(value.start)));
    }
  }
  return Array.from(first, ([key, { value }]) => [key, detached(value)]);
}
