import type { IncomingHttpHeaders } from 'node:http';
import { type Refusal, refusal } from '../findings.js';
import { Transient } from './transient.js';

const LONGEST_REASON = 300;

/** An answer that has been read whole. */
export class Reply {
  constructor(
    /** Such as "GitHub: POST https://host/path". */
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

  /** The server's own words, from JSON or plain text. */
  get reason(): string {
    let reason = /^\s*</.test(this.text) ? '' : this.text;
    try {
      const body = JSON.parse(reason) as Record<string, unknown>;
      const parts = [body.message, body.error, body.errors].filter((part) => part != null);
      reason = parts.map((it) => (typeof it === 'string' ? it : JSON.stringify(it))).join(' ');
    } catch {
      // Not JSON, so the text is the reason.
    }
    return reason.replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON).replace(/\.$/, '');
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
      throw new Transient(`${this.request} answered ${this.status} with something other than JSON`);
    }
  }

  refusal(remedy: string): Refusal {
    return refusal(`${this.summary}.`, remedy);
  }
}
