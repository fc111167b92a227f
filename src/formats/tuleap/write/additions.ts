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

/** The XML element and the files that one release adds to an import archive or folder. */
interface Additions {
  readonly element: XmlElement;
  /** The release's files, by the `src` path that the XML gives them. */
  readonly data: ReadonlyMap<string, ReleaseFile>;
  readonly findings: readonly Finding[];
}

export async function additionsOf(
  { options, release }: BuildInput<TuleapOptions>,
  srcOf: (name: string, md5: string) => string,
): Promise<Additions> {
  // An override that matches no file is only a warning here, since an optional file may be missing
  // and a destination may take only some files.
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
