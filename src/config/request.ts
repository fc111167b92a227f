/** The flags of the command line, or the inputs of the action, in one form. */
export interface Request {
  readonly config?: string | undefined;
  readonly tag?: string | undefined;
  readonly previous?: string | undefined;
  /** Globs, beside the config's `files` or in place of a config. */
  readonly files?: readonly string[] | undefined;
  readonly notes?: string | undefined;
  readonly title?: string | undefined;
  readonly draft?: boolean | undefined;
  readonly generateNotes?: boolean | undefined;
  readonly onConflict?: string | undefined;
  readonly dryRun?: boolean | undefined;
  readonly out?: string | undefined;
  readonly strict?: boolean | undefined;
  readonly fix?: boolean | undefined;
  readonly codeQuality?: string | undefined;
  readonly port?: string | undefined;
  readonly host?: string | undefined;
  readonly forge?: string | undefined;
  /** The files, folders or URLs that the command is to work on. */
  readonly targets?: readonly string[] | undefined;
}
