import { list, optional, preset, required, section } from '../../documents/fields/collections.js';
import { badValue, type Field, refine, type ValueOf } from '../../documents/fields/field.js';
import { flag, innerPathField, localPath, text } from '../../documents/fields/scalars.js';
import { quote } from '../../io/wording.js';
import { onlyKey } from '../../release/file-entry.js';
import { nameFault } from './layout.js';

const folderName = refine(text, (value, place) => {
  const fault = nameFault(value);
  if (fault === undefined) return value;
  const message = `${quote(value)} cannot name a folder of the repository: it ${fault}.`;
  throw badValue(place, message, 'Use letters, digits, dots, dashes and underscores.');
});

const oneOrMore = <T>(item: Field<T>) =>
  refine(list(item), (items, place) => {
    if (items.length > 0) return items;
    throw badValue(place, 'This list is empty.', 'Give it at least one item.');
  });

const keys = section({
  feed: preset(innerPathField, 'repo', "The repository's root folder."),
  'game-versions': required(
    oneOrMore(folderName),
    'The Minecraft versions that the package is for, read as typed. Each has its own index and tree.',
  ),
  id: optional(folderName, "The package's ID. Default: `name`."),
  description: required(text, 'What the package contains or does, in up to 2,048 characters.'),
  maintainers: required(oneOrMore(text), 'Who maintains the package.'),
  developers: optional(oneOrMore(text), 'Who wrote its files. Default: the maintainers.'),
  license: required(
    oneOrMore(text),
    'The name, URL or text of the license, or a list of these with at most one URL.',
  ),
  dependencies: preset(list(folderName), [], 'The IDs of the packages that this one needs.'),
  unpack: preset(
    flag,
    true,
    'Whether a lone JAR or ZIP is installed as its contents. With false, the source is a ZIP that holds it, so it is installed as one file.',
  ),
  'install-to': optional(
    innerPathField,
    "The folder, below the game's, that the source is unpacked into. Both scripts are generated from it, and uninstalling deletes the whole folder only if it is named for the package. Default: `mods/ID`.",
  ),
  'inject-into': optional(
    innerPathField,
    'An archive, such as `bin/minecraft.jar`, that the source is injected into. Only the install script is generated, since no function undoes that.',
  ),
  install: optional(localPath, 'Your own Lua install script, in place of the generated one.'),
  uninstall: optional(localPath, 'Your own Lua uninstall script, in place of the generated one.'),
  only: onlyKey,
});

export type MinecraftOptions = ValueOf<typeof keys>;

export const schema = refine(keys, (options) => {
  const has = (key: keyof MinecraftOptions) => options[key] !== undefined;
  const clash = (key: string, others: string) =>
    badValue(options.at(key), `${key} does not go with ${others}.`, 'Keep one way to install.');
  if (has('inject-into') && has('install-to')) throw clash('inject-into', 'install-to');
  if (has('inject-into') && has('install')) throw clash('inject-into', 'install');
  if (has('install-to') && has('install') && has('uninstall')) {
    throw clash('install-to', 'your own install and uninstall');
  }
  if (options['inject-into'] === '.') {
    const remedy = 'Name an archive, such as bin/minecraft.jar.';
    throw badValue(options.at('inject-into'), "This is the game's folder.", remedy);
  }
  return options;
});
