// Every flag of the command line and every input of the action. After a change here, run
// "npm run generate" to rewrite action.yml and docs/action.md.

export interface Flag {
  /** The commands that take the flag. With `all`, a script can pass it to any command. */
  readonly commands: readonly string[] | 'all';
  /** The word that stands for the flag's value in the help, such as FILE. A switch has none. */
  readonly value?: string;
  /** Whether a switch can also be turned off, as `--name=false` or `--no-name`. */
  readonly negates?: boolean;
  readonly help: string;
  /** The flag's name, if it is not the input's. */
  readonly spelling?: string;
}

export interface Input {
  /**
   * A list is a flag that may be repeated, or an input of the action with one item on each line.
   */
  readonly type: 'text' | 'switch' | 'list';
  /** An input without a flag exists only in the action, and src/action.ts reads it by name. */
  readonly flag?: Flag;
  /** The input's entry in action.yml. An input without an entry exists only on the command line. */
  readonly action?: { readonly description: string; readonly default?: string };
  /** Whether the value is copied to `config.release`, with the placeholders in a text filled in. */
  readonly isReleaseSetting?: true;
}

/** The help and action.yml list the inputs in this order. */
export const INPUTS = {
  command: {
    type: 'text',
    action: {
      description:
        'The command to run, one of build, publish, withdraw, lint, verify and info. By default, a pushed tag or a published release runs publish, and every other event runs lint.',
    },
  },
  config: {
    type: 'text',
    flag: { commands: 'all', value: 'FILE', help: 'The config file. Default: waybill.yml.' },
    action: { description: 'The path of the config file. Default is waybill.yml.' },
  },
  tag: {
    type: 'text',
    flag: {
      commands: 'all',
      value: 'TAG',
      help: "The tag to release. Default: the CI job's, else the one at HEAD.",
    },
    action: {
      description:
        'The tag to release. Default is the one that started the job. With a version file, it may contain {version}.',
    },
  },
  'version-file': {
    type: 'text',
    flag: {
      commands: ['build', 'publish', 'verify', 'info', 'lint'],
      value: 'FILE',
      help: "The file with the project's version. The tag must match it, and may hold {version}.",
    },
    action: {
      description:
        "The file that states the project's version, such as Cargo.toml or package.json. A tag of another version is refused. Overrides the config.",
    },
  },
  vars: {
    type: 'list',
    flag: {
      commands: 'all',
      spelling: 'var',
      value: 'NAME=VALUE',
      help: 'A value for {vars.NAME} in the config. May be repeated.',
    },
    action: { description: 'Values for {vars.NAME} in the config, as NAME=VALUE, one per line.' },
  },
  previous: {
    type: 'text',
    flag: {
      commands: 'all',
      value: 'VERSION',
      help: 'The previous version. Default: found from git tags or published releases.',
    },
    action: {
      description:
        'The previous version. By default it is found from git tags or from the published releases.',
    },
  },
  token: {
    type: 'text',
    action: {
      description:
        'The token for the forge that runs the job. To publish, it needs the contents permission set to write.',
      default: '${{ github.token }}',
    },
  },
  'dry-run': {
    type: 'switch',
    flag: {
      commands: ['publish', 'withdraw'],
      help: 'Read the destinations, show what would change, and write nothing there.',
    },
    action: {
      description: 'Read the destinations and show what would change, but write nothing there.',
    },
  },
  files: {
    type: 'list',
    flag: {
      commands: ['build', 'publish', 'verify'],
      value: 'GLOB',
      help: 'Files to release, in addition to any in the config. May be repeated.',
    },
    action: {
      description:
        'Globs of files to release, one per line. A line that starts with ! excludes files. With this input, no config file is needed. For a release with no files, write none.',
    },
  },
  'from-release': {
    type: 'switch',
    flag: {
      commands: ['publish'],
      help: 'Take the files from the release at the first destination, not from the checkout.',
    },
    action: {
      description:
        'Take the files from the release at the first destination, not from the checkout. Use it after a draft was published by hand, or for a release that another tool made.',
    },
    isReleaseSetting: true,
  },
  checksums: {
    type: 'switch',
    flag: {
      commands: ['build', 'publish', 'verify'],
      negates: true,
      help: 'Add a checksum file, SHA256SUMS by default.',
    },
    action: { description: 'Add a checksum file, SHA256SUMS by default.' },
  },
  title: {
    type: 'text',
    flag: {
      commands: ['build', 'publish'],
      value: 'TEXT',
      help: "The title of the release. Default: the config's, else the tag.",
    },
    action: {
      description:
        'The title of the release. Overrides the config, and may contain {name}, {tag}, {version} and {previous}.',
    },
    isReleaseSetting: true,
  },
  notes: {
    type: 'text',
    flag: {
      commands: ['build', 'publish'],
      value: 'FILE',
      help: "A changelog or notes file. This version's section becomes the release notes.",
    },
    action: {
      description:
        "A changelog, from which this version's section becomes the release notes, or a file with just the notes. Overrides the config.",
    },
  },
  'notes-text': {
    type: 'text',
    flag: {
      commands: ['build', 'publish'],
      value: 'TEXT',
      help: 'The text of the release notes. Overrides --notes.',
    },
    action: {
      description: 'The text of the release notes, used unchanged. Overrides the notes input.',
    },
  },
  'whole-notes': {
    type: 'switch',
    flag: {
      commands: ['build', 'publish'],
      negates: true,
      help: 'Use the whole notes file, not one section of it.',
    },
    action: { description: "Use the whole notes file, not only this version's section." },
  },
  'commit-notes': {
    type: 'switch',
    flag: {
      commands: ['build', 'publish'],
      negates: true,
      help: 'List the commits since the previous release in the notes.',
    },
    action: {
      description:
        'List the commits since the previous release in the notes. The checkout needs fetch-depth 0.',
    },
  },
  prerelease: {
    type: 'switch',
    flag: {
      commands: ['build', 'publish', 'info'],
      negates: true,
      help: 'Whether this is a prerelease. Default: yes for tags like v1.0.0-rc.1.',
    },
    action: {
      description:
        'Whether this is a prerelease. By default the tag decides, so v1.0.0-rc.1 is one. With false, a published prerelease becomes stable.',
    },
  },
  latest: {
    type: 'switch',
    flag: {
      commands: ['build', 'publish'],
      negates: true,
      help: 'Whether the release becomes Latest. Default: if it is the highest stable version.',
    },
    action: {
      description:
        'Whether the release becomes Latest. By default the highest stable version does.',
    },
    isReleaseSetting: true,
  },
  rolling: {
    type: 'switch',
    flag: {
      commands: ['build', 'publish', 'verify'],
      help: 'Update one release, such as nightly: replace its files and notes, and move its tag.',
    },
    action: {
      description:
        'Update the same release on every run, as for a nightly build. Replaces its files and notes, and moves its tag.',
    },
    isReleaseSetting: true,
  },
  repository: {
    type: 'text',
    flag: {
      commands: ['build', 'publish', 'withdraw', 'verify', 'info'],
      value: 'OWNER/NAME',
      help: 'Use another repository on the same server.',
    },
    action: {
      description:
        'Publish to another repository on the same server, given as owner/name. It needs a token for that repository.',
    },
    isReleaseSetting: true,
  },
  directory: {
    type: 'text',
    flag: {
      commands: ['publish', 'withdraw', 'verify'],
      value: 'PATH',
      help: "Use this folder in place of the config's destinations, as for a trial.",
    },
    isReleaseSetting: true,
  },
  'on-conflict': {
    type: 'text',
    flag: {
      commands: ['build', 'publish'],
      value: 'POLICY',
      help: 'If a file differs from the published one: fail, replace or keep. Default: fail.',
    },
    action: {
      description:
        "What to do when a file differs from the published one of the same name (fail, replace or keep). Default is the config's value, or else fail.",
    },
  },
  'existing-notes': {
    type: 'text',
    flag: {
      commands: ['publish'],
      value: 'POLICY',
      help: 'If the release already has notes: keep, replace or append. Default: keep.',
    },
    action: {
      description:
        'What to do when the release already has notes (keep, replace or append). Default is keep.',
    },
  },
  draft: {
    type: 'switch',
    flag: { commands: ['publish'], negates: true, help: 'Leave the release as a draft.' },
    action: { description: 'Leave the release as a draft.' },
    isReleaseSetting: true,
  },
  'generate-notes': {
    type: 'switch',
    flag: { commands: ['publish'], negates: true, help: "Add GitHub's generated notes." },
    action: { description: "Add GitHub's generated notes." },
    isReleaseSetting: true,
  },
  target: {
    type: 'text',
    flag: {
      commands: ['publish'],
      value: 'REF',
      help: "The branch or commit to tag, if the tag does not exist. Default: the job's commit.",
    },
    action: {
      description:
        "The branch or commit at which the tag is created, if it does not exist yet. Default is the job's commit.",
    },
    isReleaseSetting: true,
  },
  reason: {
    type: 'text',
    flag: {
      commands: ['withdraw'],
      value: 'TEXT',
      help: "Why the release is withdrawn, for the release's page.",
    },
    action: {
      description: "For withdraw, why the release is withdrawn. It is shown on the release's page.",
    },
  },
  undo: {
    type: 'switch',
    flag: { commands: ['withdraw'], help: 'Put a withdrawn release back, from its assets.' },
    action: { description: 'For withdraw, put a withdrawn release back, from its assets.' },
    isReleaseSetting: true,
  },
  out: {
    type: 'text',
    flag: {
      commands: ['build', 'publish'],
      value: 'DIR',
      help: 'Where to write generated assets and feeds. Default for build: waybill-out.',
    },
    action: {
      description:
        'The folder for what build or a dry run generates. For build, the default is waybill-out.',
    },
  },
  manifests: {
    type: 'list',
    action: {
      description:
        'Globs of manifests to lint, or paths and URLs of feeds to verify, one per line.',
    },
  },
  strict: {
    type: 'switch',
    flag: { commands: ['lint', 'verify'], help: 'Count warnings as errors.' },
    action: { description: 'For lint and verify, count warnings as errors.' },
  },
  fix: {
    type: 'switch',
    flag: {
      commands: ['lint'],
      help: "Rebuild a Minecraft index and its .gz from the tree's metadata files.",
    },
  },
  'code-quality': {
    type: 'text',
    flag: { commands: ['lint'], value: 'FILE', help: 'Also write a GitLab Code Quality report.' },
  },
  port: {
    type: 'text',
    flag: {
      commands: ['serve'],
      value: 'N',
      help: 'The port to listen on; 0 picks a free one. Default: 8080.',
    },
  },
  host: {
    type: 'text',
    flag: {
      commands: ['serve'],
      value: 'ADDRESS',
      help: 'The address to listen on. Default: 127.0.0.1.',
    },
  },
  forge: {
    type: 'text',
    flag: {
      commands: ['init'],
      value: 'NAME',
      help: 'github, gitlab, gitea or forgejo. Default: detected from the git remote.',
    },
  },
  json: {
    type: 'switch',
    flag: { commands: 'all', help: 'Print the result as JSON.' },
  },
  artifacts: {
    type: 'list',
    action: {
      description:
        "Names or globs of this run's workflow artifacts to download first, one per line. Skipped for lint.",
    },
  },
  'artifacts-path': {
    type: 'text',
    action: {
      description:
        'The folder to download those artifacts into. With dist/{artifact}, each gets its own folder. Default is dist.',
    },
  },
  'review-artifact': {
    type: 'text',
    action: {
      description:
        'A name under which to upload what build or a dry run generates, as a workflow artifact. Skipped otherwise.',
    },
  },
} as const satisfies Record<string, Input>;
