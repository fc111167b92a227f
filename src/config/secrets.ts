import type { DeclaredVariables } from '../ci/secrets.js';
import { DESTINATIONS } from '../destinations/index.js';
import { FORMATS } from '../formats/index.js';

/**
 * The variables of all formats and destinations. Those that a config does not use are hidden in
 * logs too.
 */
export const DECLARED_VARIABLES: DeclaredVariables = {
  secrets: [...new Set([...FORMATS, ...DESTINATIONS].flatMap(({ secrets }) => secrets))],
  settings: DESTINATIONS.flatMap(({ settingVariables }) => settingVariables ?? []),
};
