import type { Command } from './contract.js';

export interface Flag {
  /** What stands for its value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
  /** A switch that can be turned off too, as `--name=false` or `--no-name`. */
  readonly negates?: boolean;
  readonly about: string;
}

export const FLAGS = {
  config: { value: 'FILE', about: 'The config file. Default: waybill.yml.' },
  tag: { value: 'TAG', about: "The tag to release. Default: the CI job's, else the one at HEAD." },
  previous: {
    value: 'VERSION',
    about: 'The previous version. Default: found from git tags or published releases.',
  },
  files: {
    value: 'GLOB',
    repeats: true,
    about: 'Files to release, in addition to any in the config. May be repeated.',
  },
  notes: {
    value: 'FILE',
    about: "A changelog or notes file. This version's section becomes the release notes.",
  },
  'notes-text': { value: 'TEXT', about: 'The text of the release notes. Overrides --notes.' },
  'whole-notes': { negates: true, about: 'Use the whole notes file, not one section of it.' },
  'existing-notes': {
    value: 'POLICY',
    about: 'If the release already has notes: keep, replace or append. Default: keep.',
  },
  prerelease: {
    negates: true,
    about: 'Whether this is a prerelease. Default: yes for tags like v1.0.0-rc.1.',
  },
  latest: {
    negates: true,
    about: 'Whether the release becomes Latest. Default: if it is the highest stable version.',
  },
  repository: { value: 'OWNER/NAME', about: 'Use another repository on the same server.' },
  target: {
    value: 'REF',
    about: "The branch or commit to tag, if the tag does not exist. Default: the job's commit.",
  },
  checksums: { negates: true, about: 'Add a checksum file, SHA256SUMS by default.' },
  rolling: {
    about: 'Update one release, such as nightly: replace its files and notes, and move its tag.',
  },
  title: { value: 'TEXT', about: "The title of the release. Default: the config's, else the tag." },
  draft: { negates: true, about: 'Leave the release as a draft.' },
  'generate-notes': { negates: true, about: "Add GitHub's generated notes." },
  'on-conflict': {
    value: 'POLICY',
    about: 'If a file differs from the published one: fail, replace or keep. Default: fail.',
  },
  'dry-run': { about: 'Read the destinations, show what would change, and write nothing there.' },
  out: {
    value: 'DIR',
    about: 'Where to write generated assets and feeds. Default for build: waybill-out.',
  },
  strict: { about: 'Count warnings as errors.' },
  fix: { about: "Rebuild a Minecraft index and its .gz from the tree's metadata files." },
  'code-quality': { value: 'FILE', about: 'Also write a GitLab Code Quality report.' },
  port: { value: 'N', about: 'The port to listen on; 0 picks a free one. Default: 8080.' },
  host: { value: 'ADDRESS', about: 'The address to listen on. Default: 127.0.0.1.' },
  forge: {
    value: 'NAME',
    about: 'github, gitlab, gitea or forgejo. Default: detected from the git remote.',
  },
  json: { about: 'Print the result as JSON.' },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** Every command takes these, so that a script can pass the same ones to each. */
export const COMMON_FLAGS: readonly FlagName[] = ['config', 'tag', 'previous', 'json'];

const RELEASE_FLAGS: readonly FlagName[] = [
  'files',
  'checksums',
  'title',
  'notes',
  'notes-text',
  'whole-notes',
  'prerelease',
  'latest',
  'rolling',
  'repository',
  'on-conflict',
];

export interface CommandEntry {
  readonly name: string;
  readonly about: string;
  /** Its arguments in the help. A command without this takes none. */
  readonly targets?: string;
  readonly flags: readonly FlagName[];
  /** The common flags that change nothing for it, and that its help leaves out. */
  readonly ignores?: readonly FlagName[];
  /** What a flag means here, where that is not what it means for a release. */
  readonly flagsAbout?: Partial<Record<FlagName, string>>;
  readonly example: string;
  load(): Promise<Command>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'build',
    about: 'Write generated assets and updated feeds to a folder, with no network and no token.',
    flags: ['out', ...RELEASE_FLAGS],
    example: 'waybill build --tag v1.2.0 --out review',
    load: async () => (await import('./build.js')).build,
  },
  {
    name: 'publish',
    about: 'Build the release and publish it. Running it again sends only what is missing.',
    flags: [
      'dry-run',
      ...RELEASE_FLAGS,
      'existing-notes',
      'draft',
      'generate-notes',
      'target',
      'out',
    ],
    example: 'waybill publish --tag v1.2.0 --dry-run',
    load: async () => (await import('./publish.js')).publish,
  },
  {
    name: 'lint',
    about: 'Check the config and the feeds that it names, or the given manifests.',
    targets: '[FILE...]',
    flags: ['strict', 'fix', 'code-quality'],
    example: 'waybill lint update.xml --strict',
    load: async () => (await import('./lint.js')).lint,
  },
  {
    name: 'verify',
    about: 'Download the files of a feed or a published release, and check sizes and checksums.',
    targets: '[FILE or URL...]',
    flags: ['files', 'checksums', 'rolling', 'repository', 'strict'],
    flagsAbout: {
      files: 'Files that the release must have, in addition to any in the config. May be repeated.',
      checksums:
        'Check against the checksum file. Default: as in the config; yes with no config and no --files.',
      rolling: 'The release is a rolling one, such as nightly, and has no feeds.',
      tag: "The tag to check. Default: the CI job's, else the one at HEAD, else the highest stable one published.",
    },
    example: 'waybill verify https://example.org/foo/update.xml',
    load: async () => (await import('./verify.js')).verify,
  },
  {
    name: 'info',
    about: 'Print the tag, version, Jupidator release number and feed URLs. Needs no built file.',
    flags: ['prerelease', 'repository'],
    example: 'waybill info --tag v1.2.0 --json',
    load: async () => (await import('./info.js')).info,
  },
  {
    name: 'init',
    about: 'Write a starting config and workflow for the project in this folder.',
    flags: ['forge'],
    ignores: ['tag', 'previous'],
    example: 'waybill init --forge gitlab',
    load: async () => (await import('./init.js')).init,
  },
  {
    name: 'serve',
    about:
      "Serve a published folder over HTTP, including a Minecraft repository's ?since= queries.",
    targets: 'DIR',
    flags: ['port', 'host'],
    ignores: COMMON_FLAGS,
    example: 'waybill serve public --port 8080',
    load: async () => (await import('./serve.js')).serve,
  },
];
