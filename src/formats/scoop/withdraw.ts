import { textAt } from '../../documents/data/document.js';
import { jsonDocument } from '../../documents/json/document.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { goBack } from '../shared/withdrawal.js';
import type { ScoopOptions } from './schema.js';
import { build } from './write.js';

/** A withdrawal edits the manifest as a release would, so a person's changes to it are kept. */
export const withdraw = (input: WithdrawInput<ScoopOptions>): Promise<FeedWithdrawal[]> =>
  goBack(input, {
    versionOf: ({ document }) => document && textAt(jsonDocument(document).root, ['version']),
    prereleases: input.options.prereleases,
    build,
  });
