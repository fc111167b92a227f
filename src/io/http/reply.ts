import type { IncomingHttpHeaders } from 'node:http';
import * as v from 'valibot';
import { type UserError, userError } from '../findings.js';
import { RetryableError } from './retryable.js';

const LONGEST_REASON = 300;
const WRONG_SERVER =
  "Check the server's address, and that no sign-in page or proxy answers in its place.";

/** The shape that a response must have. Fields that it does not name are dropped. */
export type Shape<T> = v.GenericSchema<unknown, T>;

/** An HTTP response whose body has been read completely. */
export class Reply {
  constructor(
    /** Names the request in messages, as in "GitHub: POST https://host/path". */
    readonly request: string,
    readonly status: number,
    readonly headers: IncomingHttpHeaders,
    readonly body: Buffer,
  ) {}

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get text(): string {
    return this.body.toString();
  }

  /** The server's error message, taken from a JSON or plain-text body. */
  get reason(): string {
    let reason = /^\s*</.test(this.text) ? '' : this.text;
    try {
      const body = JSON.parse(reason) as Record<string, unknown>;
      const parts = [body.message, body.error, body.errors].filter((part) => part != null);
      reason = parts.map((it) => (typeof it === 'string' ? it : JSON.stringify(it))).join(' ');
    } catch {
      // The body is not JSON, so the whole text serves as the reason.
    }
    const words = reason.replace(/\s+/g, ' ').trim();
    // The text is cut between words, because half of an echoed secret would not be recognised and
    // hidden.
    const end = words.length > LONGEST_REASON ? words.lastIndexOf(' ', LONGEST_REASON) : Infinity;
    return words.slice(0, Math.max(0, end)).replace(/\.$/, '');
  }

  get summary(): string {
    return `${this.request} answered ${this.status}${this.reason && ` (${this.reason})`}`;
  }

  json<T>(shape: Shape<T>): T {
    return this.parsed(shape, 'JSON', JSON.parse);
  }

  /**
   * Parses the body and checks its shape. Any other body throws a RetryableError, because it
   * usually comes from a proxy, and says nothing about whether a write took effect.
   */
  parsed<T>(shape: Shape<T>, syntax: string, parse: (text: string) => unknown): T {
    const answered = `${this.request} answered ${this.status} with`;
    let body: unknown;
    try {
      body = parse(this.text);
    } catch {
      throw new RetryableError(
        `${answered} something other than ${syntax}`,
        undefined,
        WRONG_SERVER,
      );
    }
    const result = v.safeParse(shape, body, { abortEarly: true });
    if (result.success) return result.output;
    // The message names the field but not its value, which might be an echoed secret.
    const field = v.getDotPath(result.issues[0]);
    const fault = field === null ? `${syntax} of the wrong shape` : `a missing or wrong ${field}`;
    throw new RetryableError(`${answered} ${fault}`, undefined, WRONG_SERVER);
  }

  /**
   * Checks that a successful response to DELETE comes from the API. The APIs answer 202 or 204, or
   * send the deleted resource, whereas a sign-in page has the status 200.
   */
  assertDeleted(): void {
    if (this.status !== 202 && this.status !== 204) this.json(v.object({ id: v.number() }));
  }

  userError(remedy: string): UserError {
    return userError(`${this.summary}.`, remedy);
  }
}
