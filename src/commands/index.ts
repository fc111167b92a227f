import type { Command } from './contract.js';

export interface Flag {
  /** What stands for its value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly about: string;
}

export const FLAGS = {
  config: { value: 'FILE', about: 'The config. Default: waybill.yml.' },
  tag: { value: 'TAG', about: "The tag. Default: the CI job's, else the one at HEAD." },
  previous: {
    value: 'VERSION',
    about: 'The version before. Default: from git tags or the destination.',
  },
  files: {
    value: 'GLOB',
    repeats: true,
    about: "The release's files, beside the config's or with no config. May be repeated.",
  },
  notes: { value: 'FILE', about: "A changelog or notes file, in place of the config's." },
  title: { value: 'TEXT', about: "The release's title, in place of the config's." },
  draft: { about: 'Leave the release as a draft.' },
  'generate-notes': { about: "Add GitHub's generated notes." },
  'on-conflict': {
    value: 'POLICY',
    about: 'For other bytes under a published name: fail, replace or keep.',
  },
  'dry-run': { about: 'Read the destinations, show what would change, and write nothing there.' },
  out: {
    value: 'DIR',
    about: 'Where to write generated assets and feeds. For build, default: waybill-out.',
  },
  strict: { about: 'Count warnings as errors.' },
  fix: { about: "Rebuild a Minecraft index and its .gz from the tree's metadata files." },
  'code-quality': { value: 'FILE', about: 'Also write a GitLab Code Quality report.' },
  port: { value: 'N', about: 'The port; 0 takes any free one. Default: 8080.' },
  host: { value: 'ADDRESS', about: 'The address to listen on. Default: 127.0.0.1.' },
  forge: { value: 'NAME', about: 'github, gitlab, gitea or forgejo. Default: by the git remote.' },
  json: { about: 'Print the result as JSON.' },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** Every command takes these, so that a script can pass the same ones to each. */
export const COMMON_FLAGS: readonly FlagName[] = ['config', 'tag', 'previous', 'json'];

export interface CommandEntry {
  readonly name: string;
  readonly about: string;
  /** Its arguments in the help. A command without this takes none. */
  readonly targets?: string;
  readonly flags: readonly FlagName[];
  /** The common flags that change nothing for it, and that its help leaves out. */
  readonly ignores?: readonly FlagName[];
  readonly example: string;
  load(): Promise<Command>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'build',
    about: 'Write generated assets and updated feeds to a folder, with no network and no token.',
    flags: ['out', 'files', 'notes', 'on-conflict'],
    example: 'waybill build --tag v1.2.0 --out review',
    load: async () => (await import('./build.js')).build,
  },
  {
    name: 'publish',
    about: 'Build the release and publish it. Running it again is always safe.',
    flags: ['dry-run', 'on-conflict', 'files', 'notes', 'title', 'draft', 'generate-notes', 'out'],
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
    about: 'Fetch what a feed or a published release names, and compare sizes and digests.',
    targets: '[FILE or URL...]',
    flags: ['files', 'strict'],
    example: 'waybill verify https://example.org/foo/update.xml',
    load: async () => (await import('./verify.js')).verify,
  },
  {
    name: 'info',
    about: 'Print the tag, version, Jupidator release number and feed URLs. Needs no built file.',
    flags: [],
    example: 'waybill info --tag v1.2.0 --json',
    load: async () => (await import('./info.js')).info,
  },
  {
    name: 'init',
    about: 'Write a starting config and workflow from what is in the repository.',
    flags: ['forge'],
    ignores: ['tag', 'previous'],
    example: 'waybill init --forge gitlab',
    load: async () => (await import('./init.js')).init,
  },
  {
    name: 'serve',
    about: "Serve a published folder on loopback, with Minecraft's ?since=.",
    targets: 'DIR',
    flags: ['port', 'host'],
    ignores: COMMON_FLAGS,
    example: 'waybill serve public --port 8080',
    load: async () => (await import('./serve.js')).serve,
  },
];
