import { posix } from 'node:path';
import { textAt } from '../../documents/data/document.js';
import { jsonDocument } from '../../documents/json/document.js';
import { readText, TextFile } from '../../documents/text.js';
import { Content } from '../../io/content.js';
import { type Finding, Findings, notice } from '../../io/findings.js';
import type { BuildInput, Built, CurrentFeed, Inventory } from '../contract.js';
import { singleVersionInventory } from '../shared/feed-entries.js';
import { downgradeExistingErrors } from '../shared/own-findings.js';
import { hiddenBy, takesRelease, wouldHide } from '../shared/package-manager/update.js';
import { editManifest } from './edit.js';
import { isManifest, lintManifest } from './lint.js';
import { newManifest } from './new-file.js';
import type { ScoopOptions } from './schema.js';

export function inventory(document: TextFile): Inventory {
  const version = textAt(jsonDocument(document).root, ['version']);
  return singleVersionInventory(version);
}

export async function build(input: BuildInput<ScoopOptions>): Promise<Built> {
  const [currentFeed] = input.feeds;
  if (!currentFeed) return {};
  const { options, findings } = input;
  const { feed, document, folder } = currentFeed;
  const name = posix.basename(feed.path);
  const old = document && jsonDocument(document);
  const takes = takesRelease(feed, textAt(old?.root, ['version']), input);
  // The folder is checked even if this release is left out, because the checkout's copy of the
  // manifest is then still published.
  if (takes || old) findings.add(await checkFolder(currentFeed));
  if (!takes) return {};

  const result = old
    ? await editManifest(old, feed, input)
    : jsonDocument(new TextFile(folder.label(name), await newManifest(input)));
  const { file, text } = result.source;
  if (text === document?.text) return {};
  const faults = [...lintManifest(result)];
  if (old) findings.add(downgradeExistingErrors(faults, [file]));
  else {
    findings.add(faults.map((it) => ({ ...it, place: options.at() })));
    findings.add(
      notice(
        `${feed.path} is new. From now on it is edited in place, so you can change it by hand.`,
        '',
        feed.place,
      ),
    );
  }
  return { feeds: [{ feed, files: new Map([[name, Content.of(text)]]) }] };
}

/** If a bucket has this folder, Scoop reads manifests from no other place. */
const BUCKET = 'bucket';
/** The error names at most this many hidden manifests, since checking each one costs a request. */
const EXAMPLES = 3;

async function checkFolder(currentFeed: CurrentFeed): Promise<Finding[]> {
  const { feed } = currentFeed;
  const isInBucket = feed.path.startsWith(`${BUCKET}/`);
  if (!isInBucket && feed.path.includes('/')) return [];
  const atRoot = await currentFeed.namesIn('.');
  if (atRoot.includes(BUCKET)) return isInBucket ? [] : [hiddenBy(feed, BUCKET)];
  const hidden = [];
  for (const name of isInBucket ? atRoot.filter((it) => /\.json$/i.test(it)) : []) {
    const content = await currentFeed.openFromRoot(name);
    // A file that Waybill cannot read is not a manifest to Scoop either.
    const source = content && (await new Findings().attempt(() => readText(name, content)));
    if (source && isManifest(source.text)) hidden.push(name);
    if (hidden.length === EXAMPLES) break;
  }
  return hidden.length > 0 ? [wouldHide(feed, hidden, posix.basename(feed.path))] : [];
}
