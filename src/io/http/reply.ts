import type { IncomingHttpHeaders } from 'node:http';
import { userError, type UserError } from '../findings.js';
import { RetryableError } from './retryable.js';

const LONGEST_REASON = 300;
const WRONG_SERVER =
  "Check the server's address, and that no sign-in page or proxy answers in its place.";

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

  /** The body as JSON. The caller knows its shape from the server's API. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  json<T>(): T {
    try {
      return JSON.parse(this.text) as T;
    } catch {
      const message = `${this.request} answered ${this.status} with something other than JSON`;
      throw new RetryableError(message, undefined, WRONG_SERVER);
    }
  }

  /** The body as a JSON array. */
  list<T>(): T[] {
    const items = this.json<unknown>();
    if (Array.isArray(items)) return items as T[];
    throw userError(`${this.request} answered with something other than a list.`, WRONG_SERVER);
  }

  userError(remedy: string): UserError {
    return userError(`${this.summary}.`, remedy);
  }
}
