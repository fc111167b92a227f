import { getInput, getMultilineInput } from '@actions/core';
import { ALL_INPUTS, type FlagValues, type NamesWith } from '../inputs/values.js';
import { UsageError } from '../io/findings.js';
import { quote } from '../io/wording.js';

/** The name of an input that action.yml declares. */
type Declared = NamesWith<{ action: object }>;

/** The runner passes an input that was left out as the empty string. */
export const textInput = (name: Declared): string | undefined => getInput(name) || undefined;

/** Unlike `getBooleanInput`, this allows an input to be left out, and takes any letter case. */
function switchInput(name: Declared): boolean | undefined {
  const value = textInput(name);
  if (value === undefined) return undefined;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new UsageError(`The input ${name} is ${quote(value)}.`, 'Set it to true or false.');
}

/** Reads a list with one item on each line. An item may contain commas. */
export const linesInput = (name: Declared): string[] => getMultilineInput(name).filter(Boolean);

/** Reads a list whose items are separated by line ends, or by commas outside a glob's braces. */
export const commaListInput = (name: Declared): string[] =>
  getInput(name)
    .split(/[\r\n]|,(?![^{}\n]*(?:\{\w+\}[^{}\n]*)*\})/)
    .map((item) => item.trim())
    .filter(Boolean);

const READERS = { text: textInput, switch: switchInput, list: linesInput };

/** Reads every input of the action that is also a flag of the command line. */
export function readSharedInputs(): FlagValues {
  const shared = ALL_INPUTS.filter(({ flag, action }) => flag && action);
  return Object.fromEntries(
    shared.map(({ name, key, type }) => [key, READERS[type](name as Declared)]),
  );
}
