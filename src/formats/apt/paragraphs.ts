import type { TextFile } from '../../documents/text.js';
import { type Finding, startOf } from '../../io/findings.js';
import { readControl } from '../shared/linux-packages/read/control.js';
import { rules } from './rules.js';

/** Reads one of apt's files, with the faults of its syntax and encoding. */
export function readParagraphs(source: TextFile) {
  const { paragraphs, fault } =
    source.eol === '\r'
      ? { paragraphs: [], fault: { offset: 0, cause: 'ends in CR, and apt needs LF' } }
      : readControl(source.text);
  const findings: Finding[] = [];
  if (fault)
    findings.push(rules.finding('syntax', source.place(fault.offset), `This line ${fault.cause}.`));
  if (source.form.bom || source.form.encoding.startsWith('utf-16')) {
    const message = 'This file has a byte-order mark or is UTF-16, which apt cannot read.';
    findings.push(
      rules.finding('syntax', startOf(source.file), message, 'Save it as plain UTF-8.'),
    );
  }
  return { paragraphs, findings, isWhole: !fault };
}
