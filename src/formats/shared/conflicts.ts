import { error, type Finding, type Findings, type Place, warning } from '../../io/findings.js';
import { CONFLICT_REMEDY, type OnConflict } from '../../release/release.js';

/**
 * A feed already lists the version that is being published, and its entry describes other bytes.
 */
export interface Conflict {
  readonly message: string;
  readonly place: Place;
  /** This advice replaces the usual advice for `on-conflict: fail`. */
  readonly remedy?: string;
}

/**
 * Applies `on-conflict` to a feed's entry. Returns undefined if the entry is to be replaced, or
 * else why it stays.
 */
export function conflictFinding(
  policy: OnConflict,
  { message, place, remedy = CONFLICT_REMEDY }: Conflict,
): Finding | undefined {
  if (policy === 'replace') return undefined;
  return policy === 'keep'
    ? warning(message, 'That entry is kept.', place)
    : error(message, remedy, place);
}

/** Returns true if the entry is to be replaced. Otherwise this reports why the entry stays. */
export function resolveConflict(
  policy: OnConflict,
  conflict: Conflict,
  findings: Findings,
): boolean {
  const finding = conflictFinding(policy, conflict);
  findings.add(finding ?? []);
  return finding === undefined;
}
