import { childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Finding } from '../../../io/findings.js';
import type { ReleaseFile } from '../../../release/files.js';
import { fitNotes } from '../../../release/notes.js';
import { TULEAP_NOTES } from '../../../services/tuleap.js';
import type { BuildInput } from '../../contract.js';
import { lintDigest } from '../lint/companions.js';
import type { TuleapOptions } from '../schema.js';
import { importedName, releaseElement } from './elements.js';
import { unusedOverrides } from './review.js';

/** What one release adds to an archive or a folder. */
interface Additions {
  readonly element: XmlElement;
  /** The files by their `src`. */
  readonly data: ReadonlyMap<string, ReleaseFile>;
  readonly findings: readonly Finding[];
}

export async function additionsOf(
  { options, release }: BuildInput<TuleapOptions>,
  srcOf: (name: string, md5: string) => string,
): Promise<Additions> {
  // An optional file may be absent, and a destination may take only some.
  const findings = [...unusedOverrides(options, release.files)].map((finding): Finding => ({
    ...finding,
    severity: 'warning',
  }));
  const placed = [];
  for (const file of release.files) {
    const md5 = await file.content.digest('md5');
    placed.push({ file, md5, src: srcOf(importedName(options, file), md5) });
  }
  const { text: notes, problem } = fitNotes(release.notes, TULEAP_NOTES, 'Tuleap');
  if (problem && options.release?.notes === undefined) {
    findings.push({ ...problem, place: options.at() });
  }
  const element = releaseElement(options, { ...release, notes }, placed);
  for (const [index, node] of childrenNamed(element, 'file').entries()) {
    const file = release.files[index];
    if (file) findings.push(...(await lintDigest(node, file.content)));
  }
  return { element, data: new Map(placed.map(({ src, file }) => [src, file])), findings };
}
