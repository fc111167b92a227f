import { declarationFault, readXml, type XmlDocument } from '../../documents/xml/read.js';
import { xmlRootName } from '../../documents/xml/root-name.js';
import { type Finding, startOf } from '../../io/findings.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { lintList } from './lint/lint.js';
import { rules } from './rules.js';
import type { JupidatorOptions } from './schema.js';
import { openList } from './updatelist/document.js';
import { downloadUrl, fileNodes, listedFile } from './updatelist/list.js';

export { rules };

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'text' && xmlRootName(manifest.source.text) === 'updatelist';

export async function lint(manifest: Manifest, options?: JupidatorOptions): Promise<Finding[]> {
  if (manifest.kind !== 'text') {
    const place = startOf(manifest.label);
    return [rules.finding('not-a-list', place, `This is a ${manifest.kind}, not an updatelist.`)];
  }
  const document = readXml(manifest.source);
  const findings = [...lintForm(document), ...lintList(document.root, options?.clients)];
  if (await manifest.folder.open(`${manifest.name}.bz2`)) {
    findings.push(
      rules.finding(
        'stale-bz2',
        document.root.at(),
        `Client 0.9 reads ${manifest.name}.bz2 in place of this list.`,
      ),
    );
  }
  return findings;
}

function* lintForm(document: XmlDocument): Iterable<Finding> {
  const { source, doctype } = document;
  const { encoding, bom } = source.form;
  const garbled =
    encoding !== 'utf-8' && (encoding.startsWith('utf-16') || /[^\0-\x7f]/.test(source.text));
  const fault = garbled
    ? `The list is saved as ${encoding}, and client 0.9 reads only UTF-8.`
    : bom
      ? 'The list starts with a byte-order mark, which client 0.9 fails on.'
      : declarationFault(document);
  if (fault) yield rules.finding('encoding', source.place(0), fault);
  if (doctype?.external)
    yield rules.finding('doctype', doctype.place, 'The client will try to fetch this DTD.');
}

export function* references({ source }: TextManifest): Iterable<FileReference> {
  const { document, baseurl } = openList(source);
  for (const node of fileNodes(document.root)) {
    const file = listedFile(node);
    const url = downloadUrl(baseurl, file);
    const unreachable = url.includes('${')
      ? 'only the client knows the value of its variable'
      : /[^!-~]/.test(url)
        ? 'it sends spaces and accents unescaped'
        : undefined;
    yield {
      target: { url },
      size: file.size,
      digests: file.digests,
      place: node.at(),
      sameScheme: true,
      unreachable,
    };
  }
}
