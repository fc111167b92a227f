import { textAt } from '../../documents/data/document.js';
import { readYaml } from '../../documents/yaml/read.js';
import { warning } from '../../io/findings.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { goBack } from '../shared/withdrawal.js';
import type { ElectronOptions } from './schema.js';
import { build } from './write/write.js';

export function withdraw(input: WithdrawInput<ElectronOptions>): Promise<FeedWithdrawal[]> {
  const { options, release, feeds, findings } = input;
  // If an application sets `allowPrerelease`, electron-updater's GitHub provider takes the newest
  // release, even one that is marked as withdrawn.
  if (feeds.some(({ attached }) => attached)) {
    findings.add(
      warning(
        `Applications that allow prereleases may still find ${release.version} among the releases.`,
        `If you ship prereleases, delete the .yml files from the release ${release.tag}, or publish a newer one.`,
        options.at(),
      ),
    );
  }
  return goBack(input, {
    versionOf: ({ document }) => document && textAt(readYaml(document), ['version']),
    prereleases: true,
    build,
  });
}
