import { error, type Finding, UserError } from './findings.js';
import { codeOf } from './paths.js';

const SYSTEM_REMEDIES: Record<string, string> = {
  ENOSPC: 'Free some disk space, then run again.',
  EDQUOT: 'Free some disk space, then run again.',
  EACCES: 'Check the permissions, then run again.',
  EPERM: 'Check the permissions, then run again.',
  EROFS: 'Choose a folder that can be written.',
};

/** Turns any exception into findings, so that users never see a stack trace. */
export function explain(thrown: unknown): readonly Finding[] {
  if (thrown instanceof UserError) return thrown.findings;
  const cause = String((thrown as Error | undefined)?.message ?? thrown).replace(/\.$/, '');
  const code = codeOf(thrown) ?? '';
  return /^E[A-Z]+$/.test(code)
    ? [error(`${cause}.`, SYSTEM_REMEDIES[code] ?? 'Check that path, then run again.')]
    : [
        error(
          `Unexpected failure: ${cause}.`,
          'Running again is safe. If it recurs, please report it.',
        ),
      ];
}
