import { type Finding, isError } from '../../io/findings.js';

/**
 * Only what this run adds to a feed can stop it. New parts carry the config's places, so a finding
 * whose place is in one of the `old` files is an old mistake, and becomes a warning.
 */
export function* downgradeExistingErrors(
  findings: Iterable<Finding>,
  old: readonly string[],
): Iterable<Finding> {
  for (const finding of findings) {
    const inherited = isError(finding) && old.includes(finding.place?.file ?? '');
    yield inherited ? { ...finding, severity: 'warning' } : finding;
  }
}
