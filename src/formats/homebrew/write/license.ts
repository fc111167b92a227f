import { type Finding, warning } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import type { HomebrewOptions } from '../schema.js';

const ID = String.raw`[A-Za-z\d][A-Za-z\d.:-]*`;
const TERM = String.raw`\(*${ID}\+?(?: WITH ${ID})?\)*`;
/**
 * Only the syntax of an SPDX expression is checked. SPDX keeps adding identifiers, so a copy of its
 * list would refuse valid licenses.
 */
const EXPRESSION = new RegExp(`^${TERM}(?: (?:OR|AND) ${TERM})*$`);

export function checkLicense(options: HomebrewOptions): Finding[] {
  const { license } = options;
  if (license === undefined) return [];
  const isBalanced = license.split('(').length === license.split(')').length;
  if (isBalanced && EXPRESSION.test(license)) return [];
  return [
    warning(
      `${quote(license)} is not an SPDX expression, which Homebrew expects as a license.`,
      'Write an identifier such as MIT, or several as in MIT OR Apache-2.0. Once the formula exists, correct it there.',
      options.at('license'),
    ),
  ];
}
