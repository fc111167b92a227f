import { posix } from 'node:path';
import { TextFile } from '../../../documents/text.js';
import { Content } from '../../../io/content.js';
import { type Finding, notice, userError } from '../../../io/findings.js';
import type { Feed } from '../../../release/feed.js';
import type { BuildInput, Built, CurrentFeed, Inventory, Target } from '../../contract.js';
import { singleVersionInventory } from '../../shared/feed-entries.js';
import { downgradeExistingErrors } from '../../shared/own-findings.js';
import { hiddenBy, takesRelease, wouldHide } from '../../shared/package-manager/update.js';
import { lintFormula } from '../lint.js';
import { tokenOf } from '../names.js';
import { readFormula } from '../read/formula.js';
import type { HomebrewOptions } from '../schema.js';
import { editFormula } from './edit.js';
import { newCask, newFormula } from './new-file.js';

type Input = BuildInput<HomebrewOptions>;

export function inventory(
  document: TextFile,
  _target: Target,
  _options: HomebrewOptions,
  feed: Feed,
): Inventory {
  const { version } = readFormula(document, tokenOf(feed.path));
  return singleVersionInventory(version);
}

export async function build(input: Input): Promise<Built> {
  const [soFar] = input.feeds;
  if (!soFar) return {};
  const { options, findings } = input;
  const { feed, document, folder } = soFar;
  const [name, token] = [posix.basename(feed.path), tokenOf(feed.path)];
  const old = document && readFormula(document, token);
  if (old && old.isCask !== options.cask) {
    const [is, remedy] = old.isCask
      ? ['cask', 'Set cask: true.']
      : ['formula', 'Remove cask: true.'];
    throw userError(`${feed.path} is a ${is}.`, remedy, options.at('cask'));
  }
  const takes = takesRelease(feed, old?.version, input);
  // The checkout's copy is published even by a release that it does not take.
  if ((takes || old) && !options.cask) findings.add(await checkFolder(soFar));
  if (!takes) return {};

  const text = old
    ? await editFormula(old, feed, input)
    : await (options.cask ? newCask : newFormula)(feed, input);
  if (text === document?.text) return {};
  const result = new TextFile(folder.label(name), text);
  // The digests have just been measured, so two that are alike are no slip.
  const faults = [...lintFormula(readFormula(result, token), name)].filter(
    ({ rule }) => rule !== 'homebrew/repeated-sha256',
  );
  if (old) findings.add(downgradeExistingErrors(faults, [result.file]));
  else {
    findings.add(
      faults.map((it) => ({
        ...it,
        place: options.at(it.rule === 'homebrew/style' ? 'description' : undefined),
      })),
    );
    findings.add(howToInstall(soFar, input));
  }
  return { feeds: [{ feed, files: new Map([[name, Content.of(text)]]) }] };
}

/** Homebrew reads the first of these that exists, and no other. */
const FORMULA_FOLDERS = ['Formula', 'HomebrewFormula', '.'];

async function checkFolder(soFar: CurrentFeed): Promise<Finding[]> {
  const { feed } = soFar;
  const own = FORMULA_FOLDERS.indexOf(posix.dirname(feed.path).replace(/\/.*/, ''));
  if (own < 0) return [];
  const atRoot = await soFar.namesIn('.');
  const read = FORMULA_FOLDERS.find((it) => atRoot.includes(it)) ?? '.';
  const rank = FORMULA_FOLDERS.indexOf(read);
  if (rank < own) return [hiddenBy(feed, read)];
  const hidden =
    rank === own ? [] : (await soFar.namesIn(read)).filter((it) => /^[^.].*\.rb$/.test(it));
  if (hidden.length === 0) return [];
  return [
    wouldHide(
      feed,
      hidden.map((it) => posix.join(read, it)),
      posix.join(read, posix.basename(feed.path)),
    ),
  ];
}

/** Only the full name installs from a tap that the user has not yet trusted. */
function howToInstall({ feed, url }: CurrentFeed, { options }: Input): Finding {
  const [, owner = 'OWNER', tap = 'TAP'] = /\/([^/]+)\/homebrew-([^/]+)\//.exec(url) ?? [];
  const command = `brew install ${options.cask ? '--cask ' : ''}${owner}/${tap}/${tokenOf(feed.path)}`;
  return notice(
    `${feed.path} is new. From now on it is edited in place, so you can change it by hand.`,
    `Users install it with: ${command}`,
    feed.place,
  );
}
