/** Where in a file something stands. A flag or an input has a label for a file, and no line. */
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

/** Stops a command for reasons that the user can act on. Shown without a stack trace. */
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

/** The findings that a refusal carries. Any other exception is thrown on. */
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

/** Gathers findings, so that a run reports all its problems at once, and each of them once. */
export class Findings {
  readonly #byText = new Map<string, Finding>();
  #disabled: ReadonlySet<string> = new Set();

  get all(): Finding[] {
    return [...this.#byText.values()];
  }

  get failed(): boolean {
    return this.all.some(isError);
  }

  /** Drops later findings of these rules. */
  disable(rules: Iterable<string>): void {
    this.#disabled = new Set(rules);
  }

  /** An empty list with the same rules switched off. */
  fork(): Findings {
    const fork = new Findings();
    fork.#disabled = this.#disabled;
    return fork;
  }

  add(findings: Finding | Iterable<Finding>): void {
    for (const finding of 'severity' in findings ? [findings] : findings) {
      if (!this.#disabled.has(finding.rule ?? '')) this.insist([finding]);
    }
  }

  /** Adds what has stopped a step. That cannot be switched off, since the step's work is missing. */
  insist(findings: Iterable<Finding>): void {
    for (const finding of findings) this.#byText.set(formatFinding(finding), finding);
  }

  /** Runs one step. If it refuses, its findings are kept and the other steps can still run. */
  async attempt<T>(step: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await step();
    } catch (thrown) {
      if (thrown instanceof UsageError) throw thrown;
      this.insist(findingsOf(thrown));
      return undefined;
    }
  }

  stopOnErrors(): void {
    if (this.failed) throw new UserError(this.all.filter(isError));
  }
}
