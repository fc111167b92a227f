import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { goBack } from '../shared/withdrawal.js';
import { tokenOf } from './names.js';
import { readFormula } from './read/formula.js';
import type { HomebrewOptions } from './schema.js';
import { build } from './write/write.js';

/**
 * A withdrawal edits the formula or cask as a release would, so a person's changes to the file are
 * kept.
 */
export const withdraw = (input: WithdrawInput<HomebrewOptions>): Promise<FeedWithdrawal[]> =>
  goBack(input, {
    versionOf: ({ feed, document }) =>
      document && readFormula(document, tokenOf(feed.path)).version,
    prereleases: input.options.prereleases,
    build,
  });
