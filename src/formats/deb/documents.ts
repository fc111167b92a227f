// This file writes the documents that Debian's policy requires in every package.
import { gzipSmallest } from '../../io/archive/format-archives.js';
import { Content } from '../../io/content.js';
import type { Place } from '../../io/findings.js';
import type { LinuxPackage, PackageMember } from '../shared/linux-packages/write/package.js';

/**
 * Every Debian system has these licenses, and policy says to refer to them instead of copying them.
 * Each has its file name, its SPDX identifier, and the title of its text.
 */
const COMMON_LICENSES: readonly (readonly [string, RegExp, RegExp])[] = [
  ['Apache-2.0', /\bApache-2\.0/, /^\s*Apache License\s+Version 2\.0/],
  ['GPL-2', /\bGPL-2/, /^\s*GNU GENERAL PUBLIC LICENSE\s+Version 2,/],
  ['GPL-3', /\bGPL-3/, /^\s*GNU GENERAL PUBLIC LICENSE\s+Version 3,/],
  ['LGPL-2.1', /\bLGPL-2\.1/, /^\s*GNU LESSER GENERAL PUBLIC LICENSE\s+Version 2\.1,/],
  ['LGPL-3', /\bLGPL-3/, /^\s*GNU LESSER GENERAL PUBLIC LICENSE\s+Version 3,/],
  ['MPL-2.0', /\bMPL-2\.0/, /^\s*Mozilla Public License,? Version 2\.0/i],
];

function copyright({ name, homepage, license, licenseTexts }: LinuxPackage): string {
  const texts = [...licenseTexts.values()];
  const common = COMMON_LICENSES.filter(
    ([, id, title]) => id.test(license ?? '') || texts.some((text) => title.test(text)),
  );
  const heading = [
    `Name: ${name}`,
    homepage && `Source: ${homepage}`,
    license && `License: ${license}`,
  ];
  const paragraphs = [
    heading.filter(Boolean).join('\n'),
    ...common.map(([file]) => `The text of ${file} is in /usr/share/common-licenses/${file}.`),
    ...texts.filter((text) => !common.some(([, , title]) => title.test(text))),
  ];
  return `${paragraphs.map((it) => it.trimEnd()).join('\n\n')}\n`;
}

/**
 * Writes Debian's changelog. It leaves out the release notes, since editing those must not change a
 * package that is already published.
 */
function changelog({ name, version, maintainer, time }: LinuxPackage): string {
  const date = time.toUTCString().replace('GMT', '+0000');
  return `${name} (${version}) stable; urgency=medium\n\n  * Release ${version}.\n\n -- ${maintainer}  ${date}\n`;
}

export function documentsOf(contents: LinuxPackage, place: Place): PackageMember[] {
  const { name, isStatic } = contents;
  const files = {
    [`doc/${name}/copyright`]: copyright(contents),
    [`doc/${name}/changelog.gz`]: gzipSmallest(Buffer.from(changelog(contents))),
    // Debian builds programs against its own libraries. Here, static linking is what lets one
    // package work on every release.
    ...(isStatic && { [`lintian/overrides/${name}`]: `${name}: statically-linked-binary\n` }),
  };
  return Object.entries(files).map(([path, data]) => ({
    kind: 'file',
    path: `usr/share/${path}`,
    mode: 0o644,
    content: Content.of(data),
    place,
  }));
}
