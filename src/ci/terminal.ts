import type { Log, Progress } from '../io/log.js';
import { formatSize } from '../io/wording.js';
import type { Variables } from './systems.js';

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/**
 * Makes a user's text safe to log. The result is a single line, without terminal escape codes or
 * workflow commands.
 */
export function sanitize(text: string): string {
  return text
    .replace(
      /(?!\t)[\p{Cc}\u2028\u2029]/gu,
      (it) => `\\x${it.charCodeAt(0).toString(16).padStart(2, '0')}`,
    )
    .replace(/^(\s*:)(?=:)/, '$1 ')
    .replaceAll('##[', '## [');
}

const CODES = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1, dim: 2 };
export type Paint = (style: keyof typeof CODES, text: string) => string;

export function paintFor(output: Output, env: Variables): Paint {
  const forced = env.FORCE_COLOR !== undefined && !['', '0'].includes(env.FORCE_COLOR);
  const coloured = !env.NO_COLOR && (forced || (output.isTTY === true && env.TERM !== 'dumb'));
  return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

/**
 * A terminal's progress bar is redrawn every BAR_MS. A log that is not a terminal gets a new line
 * every LINE_MS.
 */
const BAR_MS = 200;
const LINE_MS = 10_000;
const BAR_WIDTH = 20;

export function terminalLog(
  output: Output,
  redact: (text: string) => string,
  now: () => number,
): Log {
  let drawn = false;
  const wipe = () => {
    if (drawn) output.write('\r\x1b[K');
    drawn = false;
  };
  const line = (text: string) => {
    wipe();
    output.write(`${sanitize(redact(text))}\n`);
  };
  function progress(label: string, total: number): Progress {
    let done = 0;
    let shownAt = now();
    return {
      advance(bytes) {
        done += bytes;
        if (now() - shownAt < (output.isTTY ? BAR_MS : LINE_MS)) return;
        shownAt = now();
        // The share is capped, because a retry counts the same bytes again.
        const share = total > 0 ? Math.min(1, done / total) : 0;
        const amount =
          total > 0 ? `${formatSize(share * total)} of ${formatSize(total)}` : formatSize(done);
        if (!output.isTTY) {
          line(`${label}: ${amount}`);
          return;
        }
        const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
        const text = sanitize(redact(`[${bar}] ${amount}  ${label}`));
        output.write(`\r${text.slice(0, (output.columns || 80) - 1)}\x1b[K`);
        drawn = true;
      },
      end: wipe,
    };
  }
  return { line, progress };
}

/**
 * Creates the action's log, which never draws a progress bar. act gives a step a terminal, but
 * reads its output as lines, and misses a workflow command that follows a bar on the same line.
 */
export const runnerLog: typeof terminalLog = (output, redact, now) =>
  terminalLog({ write: (text) => output.write(text) }, redact, now);
