/**
 * A position in a file. For a flag or an action input, `file` is a label such as "(files)", and
 * there is no line.
 */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export type Severity = 'error' | 'warning' | 'notice';

/** Something the user should know: where it is, what causes it, and what to do about it. */
export interface Finding {
  readonly severity: Severity;
  readonly message: string;
  readonly remedy: string;
  readonly place?: Place | undefined;
  readonly rule?: string;
}

const of =
  (severity: Severity) =>
  (message: string, remedy: string, place?: Place): Finding => ({
    severity,
    message,
    remedy,
    place,
  });

export const error = of('error');
export const warning = of('warning');
export const notice = of('notice');

export const isError = (finding: Finding): boolean => finding.severity === 'error';

export const startOf = (file: string): Place => ({ file, line: 1, column: 1 });

/** Stops a command for reasons that the user can act on. It is shown without a stack trace. */
export class UserError extends Error {
  readonly findings: readonly Finding[];

  constructor(findings: Finding | readonly Finding[]) {
    const all = [findings].flat();
    super(all[0]?.message);
    this.findings = all;
  }
}

/** A command that was called wrongly, as opposed to a problem in files or at a destination. */
export class UsageError extends UserError {
  constructor(message: string, remedy: string) {
    super(error(message, remedy));
  }
}

export function userError(message: string, remedy: string, place?: Place): UserError {
  return new UserError(error(message, remedy, place));
}

/** Returns the findings of a UserError. Any other exception is rethrown. */
export function findingsOf(thrown: unknown): readonly Finding[] {
  if (thrown instanceof UserError) return thrown.findings;
  throw thrown;
}

export const formatPlace = ({ file, line, column }: Place): string =>
  [file, line, column].filter((it) => it !== undefined).join(':');

export function formatFinding({ place, severity, message, remedy, rule }: Finding): string {
  const where = place ? `${formatPlace(place)}: ` : '';
  return `${where}${severity}: ${[message, remedy].filter(Boolean).join(' ')}${rule ? ` [${rule}]` : ''}`;
}

/**
 * Collects findings, so that a run can report all its problems together. Duplicates are dropped.
 */
export class Findings {
  readonly #byText = new Map<string, Finding>();
  #disabled: ReadonlySet<string> = new Set();

  get all(): Finding[] {
    return [...this.#byText.values()];
  }

  get failed(): boolean {
    return this.all.some(isError);
  }

  /** Disables these rules, so that `add` ignores their findings from now on. */
  disable(rules: Iterable<string>): void {
    this.#disabled = new Set(rules);
  }

  /** Creates an empty collection with the same disabled rules. */
  fork(): Findings {
    const fork = new Findings();
    fork.#disabled = this.#disabled;
    return fork;
  }

  add(findings: Finding | Iterable<Finding>): void {
    for (const finding of 'severity' in findings ? [findings] : findings) {
      if (!this.#disabled.has(finding.rule ?? '')) this.addAlways([finding]);
    }
  }

  /**
   * Adds findings even if their rules are disabled. An error that stopped a step must be reported,
   * because that step's work is missing.
   */
  addAlways(findings: Iterable<Finding>): void {
    for (const finding of findings) this.#byText.set(formatFinding(finding), finding);
  }

  /**
   * Runs one step. If the step throws a UserError, its findings are recorded and the result is
   * undefined, so that other steps can still run.
   */
  async attempt<T>(step: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await step();
    } catch (thrown) {
      if (thrown instanceof UsageError) throw thrown;
      this.addAlways(findingsOf(thrown));
      return undefined;
    }
  }

  stopOnErrors(): void {
    if (this.failed) throw new UserError(this.all.filter(isError));
  }
}
