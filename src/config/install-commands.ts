import type { Destination } from '../destinations/contract.js';
import { assetUrl } from '../io/urls.js';
import type { InstallCommand } from '../release/install-commands.js';
import type { Asset } from '../release/release.js';
import type { Config } from './config.js';
import { findFeedLocation } from './feed-locations.js';

export interface FormatInstallCommand extends InstallCommand {
  readonly format: string;
}

/**
 * Collects the formats' install commands. Each points at the first destination that has the
 * format's feeds or assets. `assets` is undefined if nothing has been built.
 */
export function listInstallCommands(
  config: Config,
  destinations: readonly Destination[],
  prerelease: boolean,
  assets?: readonly Asset[],
): FormatInstallCommand[] {
  const real = destinations.filter(({ provisional }) => !provisional);
  const host = real.find(({ assetBase }) => assetBase !== undefined);
  const urlOf = (name: string) => {
    if (host?.assetBase === undefined) return undefined;
    const stored = host.storedName(name);
    const exists = assets?.some((it) => it.name === stored) ?? true;
    return exists ? assetUrl(host.assetBase, stored) : undefined;
  };
  return config.formats.flatMap(({ format: { key }, outputs, feeds: [feed] }) => {
    const feeds = feed && real.map((it) => findFeedLocation(it, feed, key)).find(Boolean);
    const commands = outputs.installCommands?.({ prerelease, assetUrl: urlOf, feeds }) ?? [];
    return commands.map((it) => ({ format: key, ...it }));
  });
}
