import { type Finding, isError } from '../../io/findings.js';

/**
 * Downgrades errors in the `old` files to warnings, so that only this run's additions can stop a
 * release. New parts of a feed carry places in the config, so their errors remain.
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
