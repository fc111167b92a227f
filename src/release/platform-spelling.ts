import { mapOf } from '../documents/fields/collections.js';
import { badValue, type Field, readAll } from '../documents/fields/field.js';
import { fileName, oneOf } from '../documents/fields/scalars.js';
import { quote, suggest } from '../io/wording.js';
import { detectFromName } from './platform-names.js';
import { archNamed, osNamed, PROCESSORS, SYSTEMS } from './platforms.js';

/** Maps Waybill's names of systems and processors to those that a project uses in file names. */
export type PlatformSpelling = ReadonlyMap<string, string>;

/** Go's GOOS and GOARCH, where they differ from Waybill's names. */
const GO: PlatformSpelling = new Map([
  ['macos', 'darwin'],
  ['x86_64', 'amd64'],
  ['x86', '386'],
  // GoReleaser calls a universal binary `all`.
  ['universal', 'all'],
]);

const WORDS: readonly string[] = [...SYSTEMS, ...PROCESSORS];
const presetName = oneOf(['go']);
const ownNames = mapOf(fileName);

function isWord(word: string): boolean {
  const { otherOs, otherArch } = detectFromName(word, '');
  return [...WORDS, otherOs, otherArch].includes(word);
}

export const platformSpelling: Field<PlatformSpelling> = {
  get schema() {
    return { anyOf: [presetName.schema, ownNames.schema] };
  },
  read(node, scope) {
    if (node.kind === 'text') return (presetName.read(node, scope), GO);
    const names = ownNames.read(node, scope);
    readAll(names.keys(), (word) => {
      if (isWord(word)) return;
      const meant = osNamed(word) ?? archNamed(word);
      throw badValue(
        names.at(word),
        `${quote(word)} is not Waybill's name of a system or processor.`,
        meant
          ? `Write ${meant} before the colon, and your own name after it.`
          : suggest(word, WORDS),
      );
    });
    return names;
  },
};
