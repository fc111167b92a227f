import { rubyString } from '../../../documents/ruby/strings.js';
import { warning } from '../../../io/findings.js';
import { NESTING } from '../../../io/limits.js';
import { quote } from '../../../io/wording.js';
import type { BuildInput } from '../../contract.js';
import type { HomebrewOptions } from '../schema.js';

/**
 * Only the syntax of an SPDX expression is checked. SPDX keeps adding identifiers, so a copy of its
 * list would refuse valid licenses.
 */
const IDENTIFIER = /^(?!(AND|OR|WITH)$)[A-Za-z\d][A-Za-z\d.:-]*\+?$/;

/** Inside a list, a Ruby hash needs the braces that it can do without as an argument. */
const asItem = (ruby: string) => (/^"[^"]*"$/.test(ruby) ? ruby : `{ ${ruby} }`);

/**
 * Translates an SPDX expression into the strings and nested hashes that Homebrew's `license` takes.
 * Returns undefined if the text is no such expression.
 */
function translate(expression: string): string | undefined {
  const words: string[] = expression.match(/[()]|[^\s()]+/g) ?? [];
  const skip = (word: string) => words[0] === word && words.shift() !== undefined;
  const identifier = () => {
    const word = words.shift() ?? '';
    return IDENTIFIER.test(word) ? rubyString(word) : undefined;
  };

  function joined(operator: string, key: string, read: () => string | undefined) {
    const items: string[] = [];
    do {
      const item = read();
      if (item === undefined) return undefined;
      items.push(item);
    } while (skip(operator));
    return items.length === 1 ? items[0] : `${key}: [${items.map(asItem).join(', ')}]`;
  }

  function term(depth: number): string | undefined {
    if (depth < NESTING && skip('(')) {
      const inner = choice(depth + 1);
      return skip(')') ? inner : undefined;
    }
    const license = identifier();
    if (!skip('WITH')) return license;
    const exception = identifier();
    return license && exception && `${license} => { with: ${exception} }`;
  }

  // In SPDX, AND binds more tightly than OR.
  const choice = (depth: number) =>
    joined('OR', 'any_of', () => joined('AND', 'all_of', () => term(depth)));

  const ruby = choice(0);
  return words.length === 0 ? ruby : undefined;
}

export function licenseStanza({ options, findings }: BuildInput<HomebrewOptions>): string[] {
  const { license } = options;
  if (license === undefined) return [];
  const ruby = translate(license);
  if (ruby === undefined) {
    findings.add(
      warning(
        `${quote(license)} is not an SPDX expression, which Homebrew expects as a license.`,
        'Write an identifier such as MIT, or several as in MIT OR Apache-2.0. Once the formula exists, correct it there.',
        options.at('license'),
      ),
    );
  }
  return [`license ${ruby ?? rubyString(license)}`];
}
