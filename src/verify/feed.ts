import { dirname, join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import type { Context } from '../ci/context.js';
import type { FileReference, Manifest, TextManifest } from '../formats/contract.js';
import { Content } from '../io/content.js';
import { isError, startOf, userError } from '../io/findings.js';
import { memoryFolder, subfolder } from '../io/folder.js';
import { Client, type Network } from '../io/http/client.js';
import { withoutFinalSlash } from '../io/paths.js';
import { isWebUrl } from '../io/urls.js';
import { Workspace } from '../io/workspace.js';
import { type OpenConfig, settingsFor } from '../lint/config.js';
import { configuredFeeds, feedNamedBy, listedFeedNamedBy } from '../lint/configured-feeds.js';
import { findReaders, textManifest, withManifest } from '../lint/manifests.js';
import type { Feed } from '../release/feed.js';
import { checkReferences, type Origin } from './references.js';
import { webFolder } from './web-folder.js';

/**
 * Matches the paths in a published folder that may be feeds: at most two folders deep, and not
 * below `packages` or `data`.
 */
const MAY_BE_A_FEED =
  /^(?!(.*\/)?(packages|data)\/)([^/]+\/){0,2}[^/]*(\.xml|\.ya?ml|\.json|\.rb|\.sh|\.ps1|SUMS|Packages)$/;

export interface FeedSettings {
  /** The config can supply a public key, or say which fields of a custom feed refer to files. */
  readonly config: OpenConfig | undefined;
  /**
   * Set if the target is one of the config's feeds. Otherwise the target's format is recognised
   * from its content.
   */
  readonly feed?: Feed;
  readonly mayBeAbsent?: boolean;
  /**
   * The feeds that were already checked. Several channel files often have the same text, and their
   * downloads are fetched only once.
   */
  readonly seen?: Set<string>;
  /** The file: URL of a trial's folder, with a final slash. Files below it are read from disk. */
  readonly trialUrl?: string | undefined;
}

/**
 * Lints a feed, and verifies every file that it refers to. Returns the names of the feeds and files
 * that were checked.
 */
export async function verifyFeed(
  target: string,
  network: Network,
  context: Context,
  { config, feed, mayBeAbsent = false, seen, trialUrl }: FeedSettings,
): Promise<string[]> {
  const owner = config?.config.formats.find(({ feeds }) => feed && feeds.includes(feed));
  const workspace = new Workspace(context.cwd, context.cwd, context.allowedRoot);
  const inTrialFolder = (reference: FileReference): FileReference => {
    const { target } = reference;
    if (!trialUrl || !('url' in target) || !target.url.startsWith(trialUrl)) return reference;
    const folder = workspace.folder(fileURLToPath(trialUrl));
    const path = unescape(target.url.slice(trialUrl.length));
    return { ...reference, target: { path, folder } };
  };
  const check = async (document: TextManifest, origin: Origin) => {
    const openFolder = (address: string) =>
      'url' in origin || isWebUrl(address)
        ? webFolder(
            new URL(`${withoutFinalSlash(address)}/`, 'url' in origin ? origin.url : undefined),
            network,
          )
        : workspace.folder(workspace.resolve(join(dirname(document.label), address)));
    const manifest = { ...document, openFolder };
    const known = owner && feed && { format: owner.format, feed };
    const [recognised] = known ? [] : await findReaders(manifest);
    const named = known ?? (recognised ? undefined : feedNamedBy(config, manifest.label));
    const reader = recognised ?? (await named?.format.load())?.reader;
    if (!reader?.references) return undefined;
    const settings = settingsFor(
      reader,
      config,
      named?.feed ?? listedFeedNamedBy(config, manifest.label),
    );
    // Warnings are left to `lint`, since those about old entries would return with every run.
    context.findings.add([...(await reader.lint(manifest, ...settings))].filter(isError));
    const all = [...(await reader.references(manifest, ...settings))];
    const claims = all.map((it) => ({ ...it, place: undefined }));
    // Two feeds count as the same only if they share a folder, since paths are relative, and their
    // whole text, since `claims` does not include the signatures.
    const key = JSON.stringify([dirname(manifest.label), manifest.source.text, claims]);
    if (seen?.has(key)) return [manifest.label];
    seen?.add(key);
    return [
      manifest.label,
      ...(await checkReferences(all.map(inTrialFolder), origin, network, context)),
    ];
  };

  async function checkLocal(manifest: Manifest): Promise<string[] | undefined> {
    if (manifest.kind === 'text') return check(manifest, { manifest });
    const checked = [];
    const configured = configuredFeeds(config).map((it) => it.feed.path);
    const paths = (await manifest.folder.list()) ?? [];
    for (const path of paths.filter((it) => MAY_BE_A_FEED.test(it) || configured.includes(it))) {
      const content = await manifest.folder.open(path);
      const folder = subfolder(manifest.folder, posix.dirname(path));
      const inner =
        content &&
        (await textManifest(manifest.folder.label(path), posix.basename(path), content, folder));
      checked.push(...((inner && (await checkLocal(inner))) ?? []));
    }
    return checked.length > 0 ? checked : undefined;
  }

  let checked;
  if (isWebUrl(target)) {
    const manifest = await fetchFeed(new URL(target), network, mayBeAbsent);
    checked = manifest ? await check(manifest, { url: target }) : [];
  } else {
    const path = target.startsWith('file:') ? fileURLToPath(target) : workspace.resolve(target);
    checked =
      mayBeAbsent && !(await workspace.stat(path))
        ? []
        : await withManifest(workspace, path, undefined, checkLocal);
  }
  if (checked) return checked;
  const remedy = 'Give a feed in one of the formats that Waybill writes, or a checksum file.';
  throw userError(
    'This is not a feed that refers to downloadable files.',
    remedy,
    startOf(target.replace(/\?.*/, '')),
  );
}

async function fetchFeed(
  url: URL,
  network: Network,
  mayBeAbsent: boolean,
): Promise<TextManifest | undefined> {
  const label = url.origin + url.pathname;
  if (url.username || url.password) {
    throw userError(
      `The URL of ${label} holds a user name or a password.`,
      "Remove them: a feed's users have none.",
    );
  }
  const reply = await new Client(network, url.host).request({ url: url.href });
  if (reply.status === 404 && mayBeAbsent) return undefined;
  if (!reply.ok) throw reply.userError("Check the feed's address, and that it has been published.");
  const nothing = memoryFolder(new Map(), (path) => path);
  return textManifest(label, posix.basename(url.pathname), Content.of(reply.body), nothing);
}
