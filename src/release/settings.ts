import type { ReleaseInputs } from '../inputs/values.js';

export const NOTES_POLICIES = ['keep', 'replace', 'append'] as const;

/**
 * What the config and the inputs say about the release itself. Waybill guesses a setting that is
 * undefined. The `ReleaseInputs` come from inputs alone, and override a destination's own keys.
 */
export interface ReleaseSettings extends ReleaseInputs {
  readonly notesText: string | undefined;
  readonly wholeNotes: boolean;
  /** What to do when the release already has notes. */
  readonly existingNotes: (typeof NOTES_POLICIES)[number];
  readonly prerelease: boolean | undefined;
  /** The `prerelease` input alone, which sets or clears the prerelease flag at a forge. */
  readonly prereleaseFlag?: boolean | undefined;
}
