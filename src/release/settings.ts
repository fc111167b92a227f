export const NOTES_POLICIES = ['keep', 'replace', 'append'] as const;

/** What the config and the inputs say of the release itself. Undefined leaves it to a guess. */
export interface ReleaseSettings {
  readonly notesText: string | undefined;
  readonly wholeNotes: boolean;
  /** What to do about a release that has notes already. */
  readonly existingNotes: (typeof NOTES_POLICIES)[number];
  readonly prerelease: boolean | undefined;
  /** One release, such as `nightly`, that each run makes anew. */
  readonly rolling?: boolean | undefined;

  // These come from inputs alone, and win over a destination's own keys.
  readonly title?: string | undefined;
  readonly draft?: boolean | undefined;
  readonly generateNotes?: boolean | undefined;
  /** The forge's prerelease mark. */
  readonly prereleaseFlag?: boolean | undefined;
  readonly latest?: boolean | undefined;
  readonly repository?: string | undefined;
  readonly target?: string | undefined;
}
