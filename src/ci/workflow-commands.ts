// The two messages that the runner takes from an action. @actions/core writes the same, but it
// brings an HTTP client that takes a third of the action's start-up to load.

import { randomUUID } from 'node:crypto';
import { EOL } from 'node:os';

const escape = (text: string, characters: RegExp) =>
  text.replace(characters, (it) => encodeURIComponent(it));

/** A line such as `::error file=a.yml,line=3::Text`. */
export function workflowCommand(
  name: string,
  properties: Readonly<Record<string, string | number | undefined>>,
  text: string,
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value ? `${key}=${escape(String(value), /[%\r\n:,]/g)}` : [],
  );
  return `::${name} ${pairs.join(',')}::${escape(text, /[%\r\n]/g)}`;
}

/** An entry of the file that GITHUB_OUTPUT names. */
export function outputEntry(name: string, text: string): string {
  // No text can know its own end.
  const end = `end_${randomUUID()}`;
  return [`${name}<<${end}`, text, end, ''].join(EOL);
}
