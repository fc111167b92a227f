import { createHash } from 'node:crypto';
import type { Finding } from '../io/findings.js';

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };

/** Formats findings as a GitLab Code Quality report. */
export function codeQualityReport(findings: readonly Finding[]): string {
  const seen = new Map<string, number>();
  const issues = findings.map(({ rule = 'waybill', severity, place, message, remedy }) => {
    // The fingerprint leaves out the line number, so that it survives edits above the finding.
    // Repeats are numbered, since GitLab shows equal fingerprints only once.
    const identity = JSON.stringify([rule, place?.file, message]);
    const repeat = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, repeat);
    return {
      description: `${message} ${remedy}`,
      check_name: rule,
      fingerprint: createHash('sha256').update(`${identity}${repeat}`).digest('hex'),
      severity: SEVERITIES[severity],
      location: {
        path: place?.file.split('!/')[0] ?? 'waybill.yml',
        lines: { begin: place?.line ?? 1 },
      },
    };
  });
  return `${JSON.stringify(issues, null, 2)}\n`;
}
