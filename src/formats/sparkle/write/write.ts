import { posix } from 'node:path';
import { TextFile } from '../../../documents/text.js';
import { printXml, XmlEditor } from '../../../documents/xml/write.js';
import { Content } from '../../../io/content.js';
import { type Finding, formatPlace, notice } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import type { Built, CurrentFeed, Inventory } from '../../contract.js';
import { leftOutOfAttachedFeed } from '../../shared/feed-entries.js';
import { withoutOldWarnings } from '../../shared/old-warnings.js';
import { downgradeExistingErrors } from '../../shared/own-findings.js';
import { type Appcast, buildOf, entriesOf, readAppcast, versionOf } from '../appcast.js';
import type { Application } from '../application.js';
import { lintAppcast, lintItems } from '../lint/feed.js';
import { rules } from '../lint/rules.js';
import { Resolved } from '../namespace.js';
import {
  feedSignatureFault,
  isSignedFeed,
  withoutSignature,
  withSignature,
} from '../signed-feed.js';
import { findDownloads, type Input } from './downloads.js';
import { draftCopy } from './draft.js';
import { insertItems, updateEntry } from './edit.js';
import { installationTypeOf } from './installation-type.js';
import { emptyAppcast, itemElement } from './item.js';
import { keptBuildWarning, type Offer, offerOf } from './offers.js';
import { needsUpdate } from './rerun.js';
import { Signer } from './signer.js';
import { listedEntry, obstacles, orderFaults } from './standing.js';

export function inventory(source: TextFile): Inventory {
  const entries = readAppcast(source).items.flatMap((item) => {
    const downloads = entriesOf(item);
    return downloads.length > 0
      ? downloads.map(
          (it) => `version ${it.version ?? it.build ?? ''} for ${it.os ?? it.system ?? ''}`,
        )
      : [`version ${versionOf(item) ?? buildOf(item) ?? ''}`];
  });
  return { entries };
}

export async function build(input: Input): Promise<Built> {
  const [currentFeed] = input.feeds;
  if (!currentFeed) return {};
  const { feed, document } = currentFeed;
  const served = readAppcast(document ?? new TextFile(feed.path, printXml(emptyAppcast(input))));
  const offers = await findOffers(input);
  const appcast = (await draftCopy(served, offers, currentFeed, input)) ?? served;
  const application = offers.find((it) => it.application)?.application;
  const signer = new Signer(input, application);
  const edited = await enter(offers, appcast, currentFeed, signer, input);
  if (edited !== undefined && !document)
    input.findings.add(otherFeedUrl(application, currentFeed, input));

  const { source } = appcast.document;
  const isRequired = /^(true|yes|1)$/i.test(application?.info.get('SURequireSignedFeed') ?? '');
  const wasSigned = isSignedFeed(source.text);
  if (edited !== undefined && (wasSigned || isRequired)) input.findings.add(unsignedNotes(input));
  // If a person has edited a signed feed, a rerun signs the feed again.
  const isDue = () =>
    appcast.items.length > 0 &&
    (wasSigned ? feedSignatureFault(source, signer.publicKey) !== undefined : isRequired) &&
    signer.canSign;
  let text = edited ?? (isDue() ? new XmlEditor(appcast.document).toString() : undefined);
  if (text === undefined && appcast === served) return {};
  if (text === undefined) text = source.text;
  else if (wasSigned || isRequired) {
    text = withoutSignature(text);
    const signature = await signer.sign(feed.path, Content.of(text));
    if (signature !== undefined) text = withSignature(text, signature);
  }
  return { feeds: [{ feed, files: new Map([[posix.basename(feed.path), Content.of(text)]]) }] };
}

async function findOffers(input: Input): Promise<Offer[]> {
  const { options, release, findings } = input;
  const offers = [];
  for (const download of await findDownloads(input)) {
    if (download.system === 'macos' || !release.prerelease) {
      offers.push(await offerOf(download, input));
      continue;
    }
    const message = `${download.file.name} is left out of ${options.feed}, since WinSparkle would offer this prerelease to everyone.`;
    findings.add(notice(message, 'Windows users get the next stable version.', options.at()));
  }
  return offers;
}

/**
 * Adds the downloads to the appcast. Returns the new text, or undefined if the appcast needs no
 * change.
 */
async function enter(
  offers: readonly Offer[],
  appcast: Appcast,
  currentFeed: CurrentFeed,
  signer: Signer,
  input: Input,
): Promise<string | undefined> {
  const { release, findings } = input;
  const { channel, document } = appcast;
  const entries = appcast.items.flatMap(entriesOf);
  const editor = new XmlEditor(document);
  const added: { offer: Offer; item: Resolved }[] = [];
  const written: Resolved[] = [];
  let isPromoted = false;

  for (const offer of offers) {
    const listed = listedEntry(offer, release.version, entries);
    if (!listed && !currentFeed.isReadByClients) {
      findings.add(leftOutOfAttachedFeed(currentFeed.feed, release.version));
      continue;
    }
    const mark = listed?.item.child('sparkle:channel');
    if (!release.prerelease && mark?.text === input.options['prerelease-channel']) {
      editor.remove(mark.node);
      isPromoted = true;
    }
    if (listed && !(await needsUpdate(offer, listed, signer, input))) continue;

    const others = entries.filter((it) => it !== listed);
    findings.add(orderFaults(offer, release.version, others));
    findings.add(obstacles(offer, appcast, others));
    findings.add(keptBuildWarning(offer, input));
    const signature = await signer.sign(offer.file.name, offer.file.content);
    const installationType = installationTypeOf(offer, listed, others, input);
    const element = await itemElement(offer, { signature, installationType }, channel, input);
    const item = new Resolved(element, channel);
    written.push(item);
    if (listed) updateEntry(editor, listed, item, offer);
    else added.push({ offer, item });
  }
  insertItems(editor, appcast, entries, release.version, added);
  lintResult(appcast, written, currentFeed, signer, input);
  return written.length > 0 || isPromoted ? editor.toString() : undefined;
}

/**
 * Lints the resulting appcast. Problems that this run has already reported with a more specific
 * message are skipped.
 */
function lintResult(
  appcast: Appcast,
  written: readonly Resolved[],
  currentFeed: CurrentFeed,
  signer: Signer,
  { findings }: Input,
): void {
  const { file } = appcast.document.source;
  const idOf = ({ rule, place }: Finding) => `${rule ?? ''} ${place ? formatPlace(place) : ''}`;
  const reported = new Set(findings.all.map(idOf));
  const isSigned = isSignedFeed(appcast.document.source.text);
  const before = [...lintAppcast(appcast, isSigned ? signer.publicKey : undefined)];
  const all = [...before, ...lintItems([...written, ...appcast.items])].filter(
    (it) =>
      !reported.has(idOf(it)) &&
      (it.place?.file === file || !/\/(unsigned|order)$/.test(it.rule ?? '')),
  );
  findings.add(
    downgradeExistingErrors(
      withoutOldWarnings(all, () => before, currentFeed),
      [file],
    ),
  );
}

/**
 * Warns about `notes-url` with a signed feed. Sparkle then shows linked notes only if they are
 * signed, and Waybill does not have the page to sign it.
 */
function unsignedNotes({ options }: Input): Finding[] {
  if (options['notes-url'] === undefined) return [];
  const message = 'The feed is signed and the linked notes are not, so Sparkle may not show them.';
  const remedy = 'Remove notes-url, and name the HTML file with notes.';
  return [rules.finding('unsigned', options.at('notes-url'), message, remedy)];
}

function otherFeedUrl(
  application: Application | undefined,
  { url, feed }: CurrentFeed,
  { target }: Input,
): Finding[] {
  const asked = application?.info.get('SUFeedURL');
  if (asked === undefined || asked === url || !url || target.provisional) return [];
  const message = `The application looks for updates at ${quote(asked)}, and this appcast will be at ${url}.`;
  return [notice(message, 'Change SUFeedURL, unless the one leads to the other.', feed.place)];
}
