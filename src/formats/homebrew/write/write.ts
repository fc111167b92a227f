import { posix } from 'node:path';
import { TextFile } from '../../../documents/text.js';
import { Content } from '../../../io/content.js';
import { type Finding, notice, userError, warning } from '../../../io/findings.js';
import type { Feed } from '../../../release/feed.js';
import type { BuildInput, Built, CurrentFeed, Inventory, Target } from '../../contract.js';
import { singleVersionInventory } from '../../shared/feed-entries.js';
import { downgradeExistingErrors } from '../../shared/own-findings.js';
import {
  hiddenBy,
  notAnUpgrade,
  takesRelease,
  wouldHide,
} from '../../shared/package-manager/update.js';
import { lintFormula } from '../lint.js';
import { tokenOf } from '../names.js';
import { readFormula } from '../read/formula.js';
import type { HomebrewOptions } from '../schema.js';
import { isHigherToHomebrew } from '../version-order.js';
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
  const [currentFeed] = input.feeds;
  if (!currentFeed) return {};
  const { options, findings } = input;
  const { feed, document, folder } = currentFeed;
  const [name, token] = [posix.basename(feed.path), tokenOf(feed.path)];
  const old = document && readFormula(document, token);
  if (old && old.isCask !== options.cask) {
    const [is, remedy] = old.isCask
      ? ['cask', 'Set cask: true.']
      : ['formula', 'Remove cask: true.'];
    throw userError(`${feed.path} is a ${is}.`, remedy, options.at('cask'));
  }
  const takes = takesRelease(feed, old?.version, input);
  // The folder is checked even if this release is left out, because the checkout's copy of the
  // formula is then still published.
  if ((takes || old) && !options.cask) findings.add(await checkFolder(currentFeed));
  if (!takes) return {};

  const text = old
    ? await editFormula(old, feed, input)
    : await (options.cask ? newCask : newFormula)(feed, input);
  if (text === document?.text) return {};
  if (!options.cask) findings.add(checkUpgrade(old?.version, feed, input));
  const result = new TextFile(folder.label(name), text);
  // The rule about repeated digests is skipped. Waybill has just computed these digests, so equal
  // ones are no editing mistake.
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
    const message = `${feed.path} is new. From now on it is edited in place, so you can change it by hand.`;
    findings.add(notice(message, '', feed.place));
  }
  return { feeds: [{ feed, files: new Map([[name, Content.of(text)]]) }] };
}

/**
 * Only a formula's versions are compared. Homebrew upgrades a cask whenever its version differs.
 */
function* checkUpgrade(from: string | undefined, feed: Feed, input: Input): Iterable<Finding> {
  const to = input.release.version;
  if (/_\d+$/.test(to)) {
    const message = `Homebrew takes the end of ${to} for a revision, so it misreads which version is installed.`;
    yield warning(message, 'Use dots between the numbers of the tag.', feed.place);
  } else if (from !== undefined && from !== to && !isHigherToHomebrew(from, to))
    yield notAnUpgrade('Homebrew', { from, to }, feed);
}

/** Homebrew reads formulae only from the first of these folders that exists in a tap. */
const FORMULA_FOLDERS = ['Formula', 'HomebrewFormula', '.'];

async function checkFolder(currentFeed: CurrentFeed): Promise<Finding[]> {
  const { feed } = currentFeed;
  const own = FORMULA_FOLDERS.indexOf(posix.dirname(feed.path).replace(/\/.*/, ''));
  if (own < 0) return [];
  const atRoot = await currentFeed.namesIn('.');
  const read = FORMULA_FOLDERS.find((it) => atRoot.includes(it)) ?? '.';
  const rank = FORMULA_FOLDERS.indexOf(read);
  if (rank < own) return [hiddenBy(feed, read)];
  const hidden =
    rank === own ? [] : (await currentFeed.namesIn(read)).filter((it) => /^[^.].*\.rb$/.test(it));
  if (hidden.length === 0) return [];
  return [
    wouldHide(
      feed,
      hidden.map((it) => posix.join(read, it)),
      posix.join(read, posix.basename(feed.path)),
    ),
  ];
}
