import type { Path } from '../../documents/data/changes.js';
import { nodeAt } from '../../documents/data/document.js';
import type { YamlNode } from '../../documents/yaml/read.js';

/** The values that Scoop's update script gives to the variables in `autoupdate`. */
function variablesFor(version: string): Map<string, string | undefined> {
  const pieces = version.split('-');
  const [major, minor = '', patch = '', build = ''] = pieces[0]?.split('.') ?? [];
  const joinedBy = (separator: string) => version.replace(/[._-]/g, separator);
  const [, head, tail] = /(\d+\.\d+(?:\.\d+)?)(.*)/.exec(version) ?? [];
  return new Map([
    ['version', version],
    ['dotVersion', joinedBy('.')],
    ['underscoreVersion', joinedBy('_')],
    ['dashVersion', joinedBy('-')],
    ['cleanVersion', joinedBy('')],
    ['majorVersion', major],
    ['minorVersion', minor],
    ['patchVersion', patch],
    ['buildVersion', build],
    ['preReleaseVersion', pieces.at(-1)],
    ['matchHead', head],
    ['matchTail', tail],
  ]);
}

/**
 * Returns what a manifest's `autoupdate` makes of the string at `path` for a version. Returns
 * undefined if it has no template for the string, or if the template needs a match from `checkver`.
 */
export function autoupdated(root: YamlNode, path: Path, version: string): string | undefined {
  // An architecture without a template of its own takes the one at the top of `autoupdate`.
  const places = path[0] === 'architecture' ? [path, path.slice(2)] : [path];
  const template = places.map((it) => nodeAt(root, ['autoupdate', ...it])).find(Boolean);
  if (template?.kind !== 'text') return undefined;
  let text = template.value;
  for (const [name, value] of variablesFor(version)) {
    if (value !== undefined) text = text.replaceAll(`$${name}`, () => value);
  }
  return text.includes('$') ? undefined : text;
}
