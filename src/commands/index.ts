import type { InputName } from '../inputs/values.js';
import { build } from './build.js';
import type { Command } from './contract.js';
import { info } from './info.js';
import { init } from './init.js';
import { lint } from './lint.js';
import { publish } from './publish.js';
import { serve } from './serve.js';
import { verify } from './verify.js';
import { withdraw } from './withdraw.js';

export interface CommandEntry {
  readonly name: string;
  readonly about: string;
  /** How the help shows the command's arguments. A command without `targets` takes no arguments. */
  readonly targets?: string;
  /** The flag that the help lists first. src/inputs/table.ts says which flags a command takes. */
  readonly firstFlag?: InputName;
  /** The flags that the command accepts but does not use. The help leaves them out. */
  readonly ignores?: readonly InputName[];
  /** Help texts that replace the table's, for flags that mean something else to this command. */
  readonly flagHelp?: Partial<Record<InputName, string>>;
  /** Whether the action's `command` input can name the command. */
  readonly inAction: boolean;
  readonly example: string;
  readonly run: Command;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'build',
    about: 'Write generated assets and updated feeds to a folder, with no network and no token.',
    firstFlag: 'out',
    example: 'waybill build --tag v1.2.0 --out review',
    inAction: true,
    run: build,
  },
  {
    name: 'publish',
    about: 'Build the release and publish it. Running it again sends only what is missing.',
    example: 'waybill publish --tag v1.2.0 --dry-run',
    inAction: true,
    run: publish,
  },
  {
    name: 'withdraw',
    about: 'Make every feed stop offering a release. No asset and no tag is deleted.',
    ignores: ['previous'],
    flagHelp: { tag: 'The tag of the release to withdraw. Required.' },
    example: 'waybill withdraw --tag v1.2.0 --reason "Crashes at start"',
    inAction: true,
    run: withdraw,
  },
  {
    name: 'lint',
    about: 'Check the config and the feeds that it names, or the given manifests.',
    targets: '[FILE...]',
    example: 'waybill lint update.xml --strict',
    inAction: true,
    run: lint,
  },
  {
    name: 'verify',
    about: 'Download the files of a feed or a published release, and check sizes and checksums.',
    targets: '[FILE or URL...]',
    flagHelp: {
      files: 'Files that the release must have, in addition to any in the config. May be repeated.',
      checksums:
        'Check against the checksum file. Default: as in the config; yes with no config and no --files.',
      rolling: 'The release is a rolling one, such as nightly, and has no feeds.',
      tag: "The tag to check. Default: the CI job's, else the one at HEAD, else the highest stable one published.",
    },
    example: 'waybill verify https://example.org/foo/update.xml',
    inAction: true,
    run: verify,
  },
  {
    name: 'info',
    about:
      'Print the tag, version, Jupidator release number, feed URLs and install commands. Needs no built file.',
    example: 'waybill info --tag v1.2.0 --json',
    inAction: true,
    run: info,
  },
  {
    name: 'init',
    about: 'Write a starting config and workflow for the project in this folder.',
    ignores: ['tag', 'previous', 'vars'],
    example: 'waybill init --forge gitlab',
    inAction: false,
    run: init,
  },
  {
    name: 'serve',
    about:
      "Serve a published folder over HTTP, including a Minecraft repository's ?since= queries.",
    targets: 'DIR',
    ignores: ['config', 'tag', 'previous', 'vars', 'json'],
    example: 'waybill serve public --port 8080',
    inAction: false,
    run: serve,
  },
];
