import type { Finding } from '../../io/findings.js';
import { declarationFault, readXml, type XmlDocument } from '../../io/xml/read.js';
import { xmlRootName } from '../../io/xml/root-name.js';
import type { Claim, Subject, TextSubject } from '../contract.js';
import { openList } from './document.js';
import { lintList } from './lint.js';
import { downloadUrl, fileNodes, listedFile } from './list.js';
import { rules } from './rules.js';
import type { JupidatorOptions } from './schema.js';

export { rules };

export const recognises = (subject: Subject): boolean =>
  subject.kind === 'text' && xmlRootName(subject.source.text) === 'updatelist';

export async function lint(subject: Subject, options?: JupidatorOptions): Promise<Finding[]> {
  if (subject.kind !== 'text') {
    const place = { file: subject.label, line: 1, column: 1 };
    return [rules.finding('not-a-list', place, `This is a ${subject.kind}, not an updatelist.`)];
  }
  const document = readXml(subject.source);
  const findings = [...lintForm(document), ...lintList(document.root, options?.clients)];
  if (await subject.folder.open(`${subject.name}.bz2`)) {
    findings.push(
      rules.finding(
        'stale-bz2',
        document.root.at(),
        `Client 0.9 reads ${subject.name}.bz2 in place of this list.`,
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

export function* claims({ source }: TextSubject): Iterable<Claim> {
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
