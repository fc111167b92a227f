import { XmlEditor } from '../../documents/xml/write.js';
import { Content } from '../../io/content.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { isAssetOf, noLongerOffered, withText } from '../shared/withdrawal.js';
import { entriesOf, readAppcast } from './appcast.js';
import type { SparkleOptions } from './schema.js';
import {
  feedSignatureFault,
  isSignedFeed,
  withoutSignature,
  withSignature,
} from './signed-feed.js';
import { Signer } from './write/signer.js';

export async function withdraw(input: WithdrawInput<SparkleOptions>): Promise<FeedWithdrawal[]> {
  const { release, findings } = input;
  const [currentFeed] = input.feeds;
  if (!currentFeed?.document) return [];
  const { feed, document } = currentFeed;
  const effect = noLongerOffered(release.version);
  const appcast = readAppcast(document);
  const editor = new XmlEditor(appcast.document);
  let isListed = false;
  for (const item of appcast.items) {
    const entries = entriesOf(item);
    // An item in a channel may be a beta that shows the final version, so only its URL counts.
    const own = entries.filter(
      ({ url, version, channel }) =>
        isAssetOf(release, url) || (version === release.version && channel === undefined),
    );
    if (own.length === 0) continue;
    isListed = true;
    if (own.length === entries.length) editor.remove(item.node);
    else for (const { enclosure } of own) editor.remove(enclosure.node);
  }
  if (!isListed) return [{ feed, effect }];

  let text = editor.toString();
  if (isSignedFeed(document.text)) {
    const signer = new Signer(input, undefined);
    // A withdrawal does not have the built application, so only the feed's old signature can show
    // that the key is right.
    const fault = feedSignatureFault(document, signer.publicKey);
    if (fault) findings.add({ ...fault, severity: 'warning' });
    text = withoutSignature(text);
    const signature = await signer.sign(feed.path, Content.of(text));
    if (signature !== undefined) text = withSignature(text, signature);
  }
  return [{ feed, files: withText(currentFeed, text), effect }];
}
