import { textAt } from '../../documents/data/document.js';
import { jsonDocument } from '../../documents/json/document.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { goBack } from '../shared/withdrawal.js';
import { versionKey } from './document.js';
import type { TauriOptions } from './schema.js';
import { build } from './write.js';

export const withdraw = (input: WithdrawInput<TauriOptions>): Promise<FeedWithdrawal[]> =>
  goBack(input, {
    versionOf({ document }) {
      const root = document && jsonDocument(document).root;
      return root && textAt(root, [versionKey(root)]);
    },
    prereleases: false,
    build,
  });
