/** A command with which users install the project. */
export interface InstallCommand {
  /** Names the package manager or the systems that the command is for, as in "Homebrew". */
  readonly title: string;
  readonly shell: 'sh' | 'powershell';
  /** One or more lines, ready to be pasted. Every value in them is quoted for the shell. */
  readonly command: string;
}

/** A git repository that a package manager can clone. */
export interface ClonedRepository {
  /** The repository's path on its server, such as `acme/homebrew-tap`. */
  readonly path: string;
  readonly url: string;
}

/** Where users find what a format publishes. */
export interface InstallSource {
  /** A format whose feed leaves prereleases out has no command that installs one. */
  readonly prerelease: boolean;
  /**
   * Returns the URL of one of this release's assets, or undefined if the release is known not to
   * have that asset.
   */
  assetUrl(name: string): string | undefined;
  /** Where the format's feeds are. Undefined if no destination stores them. */
  readonly feeds:
    | {
        /** Returns the permanent URL of a feed's file, by its path as in `Feed.path`. */
        url(path: string): string;
        /** Set if the feeds lie at the root of a repository's default branch. */
        readonly repository?: ClonedRepository | undefined;
      }
    | undefined;
}

/** Quotes one argument for a shell, unless it is plain enough to need no quotes. */
export function shellArgument(text: string, shell: InstallCommand['shell']): string {
  if (/^\w[\w%+./:=@-]*$/.test(text)) return text;
  // PowerShell also takes the typographic single quotes for quotes.
  return `'${shell === 'sh' ? text.replaceAll("'", "'\\''") : text.replace(/['‘’‚‛]/g, '$&$&')}'`;
}
