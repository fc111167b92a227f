import { type Input, INPUTS } from './table.js';

type Table = typeof INPUTS;
export type InputName = keyof Table;

/** The names of the inputs whose entry in the table has the given members. */
export type NamesWith<Members> = {
  [Name in InputName]: Table[Name] extends Members ? Name : never;
}[InputName];

type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name;

interface ValueTypes {
  text: string;
  switch: boolean;
  list: readonly string[];
}

/**
 * The values of some inputs, with `dry-run` as `dryRun`. An input that was not given is undefined.
 */
export type InputValues<Names extends InputName> = {
  readonly [Name in Names as CamelCase<Name>]?: ValueTypes[Table[Name]['type']] | undefined;
};

export type FlagValues = InputValues<NamesWith<{ flag: object }>>;
export type ReleaseInputs = InputValues<NamesWith<{ isReleaseSetting: true }>>;

/** The table as a list. `key` is the input's property in `InputValues`. */
export const ALL_INPUTS: readonly (Input & { name: InputName; key: string })[] = Object.entries(
  INPUTS,
).map(([name, input]) => ({
  ...input,
  name: name as InputName,
  key: name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
}));

/** Picks the release settings out of `values`, and passes each text through `expand`. */
export function pickReleaseInputs(
  values: FlagValues,
  expand: (text: string) => string,
): ReleaseInputs {
  const settings = ALL_INPUTS.filter((input) => input.isReleaseSetting).map(({ key }) => {
    const value = values[key as keyof FlagValues];
    return [key, typeof value === 'string' ? expand(value) : value] as const;
  });
  return Object.fromEntries(settings);
}
