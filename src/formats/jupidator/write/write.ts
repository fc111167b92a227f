import { posix } from 'node:path';
import type { TextFile } from '../../../documents/text.js';
import { childrenNamed, element, type XmlElement } from '../../../documents/xml/element.js';
import { printXml, XmlEditor } from '../../../documents/xml/write.js';
import { Content } from '../../../io/content.js';
import { algorithmsOf } from '../../../io/digests.js';
import { type Finding, notice } from '../../../io/findings.js';
import { byCodeUnit } from '../../../io/wording.js';
import type { Asset } from '../../../release/release.js';
import { compareVersions } from '../../../release/version.js';
import type { BuildInput, Built, Inventory, Target } from '../../contract.js';
import { withoutOldWarnings } from '../../shared/old-warnings.js';
import { downgradeExistingErrors } from '../../shared/own-findings.js';
import { lintList } from '../lint/lint.js';
import { lintMerged, MERGE_RULES } from '../lint/merged.js';
import type { JupidatorOptions } from '../schema.js';
import { architectElement, architectOf, Architects } from '../updatelist/architects.js';
import { openList, rootWith, textWith, type Updatelist } from '../updatelist/document.js';
import { downloadUrl, filesOf } from '../updatelist/list.js';
import { chooseShape } from '../updatelist/shape.js';
import { restore } from '../withdraw/restore.js';
import { strandedEntries } from '../withdraw/stranded.js';
import { advise, belowRemovedFolders } from './advice.js';
import { findApplication } from './application.js';
import { folderBelow, locateAssets, rebasing, withBaseurl } from './baseurl.js';
import { packItems } from './items.js';
import { assignAssets, type Payload, sourcedirFor } from './payloads.js';
import { positionOf } from './position.js';
import { compareWithListed } from './rerun.js';
import { type PlanInput, planSections } from './sections.js';
import { locateFiles, versionElement } from './version.js';

type Input = BuildInput<JupidatorOptions>;

export function inventory(source: TextFile, target: Target): Inventory {
  const { document, baseurl, versions } = openList(source);
  const architects = childrenNamed(document.root, 'architect').map(architectOf);
  return {
    entries: versions.map(({ name }) => `version ${name}`),
    settings: architects.map(
      ({ tag, os, arch, launch }) =>
        `the architect ${[tag, os, arch].join(' ').trim()} (${launch.join(' ')})`,
    ),
    wrongUrls:
      folderBelow(baseurl, target, '') === undefined
        ? { place: document.root.at('baseurl'), remedy: rebasing(baseurl, target) }
        : undefined,
  };
}

export async function build(input: Input): Promise<Built> {
  const { options, release, target, findings } = input;
  const [currentFeed] = input.feeds;
  if (!currentFeed) return {};
  const feedName = posix.basename(currentFeed.feed.path);
  const list = currentFeed.document && openList(currentFeed.document);
  if (target.restores) return restore(input, currentFeed, list);
  const versions = list?.versions ?? [];
  const { baseurl, folder } = locateAssets(input, list);
  const position = positionOf(options, release, versions);
  const { shape, findings: shapeFindings } = chooseShape(options, versions);
  findings.add(position.findings);

  const application = await findApplication(options, input.workspace);
  findings.add(application.flatMap((it) => it.findings));
  const published = position.listed ? [...position.below, position.listed].flatMap(filesOf) : [];
  const compressions = new Map(published.map(({ path, compress }) => [path, compress]));
  const items = await packItems(application, input.packing, compressions);
  const listedAlgorithms = new Set(
    versions.flatMap(filesOf).flatMap(({ digests }) => algorithmsOf(digests)),
  );
  const payloads = await assignAssets(items, { assets: input.assets, feedName }, target, [
    ...shape.algorithms,
    ...listedAlgorithms,
  ]);
  // A payload that an interrupted run has uploaded stays in the release, even if the list has
  // changed since and no longer needs it.
  const isSent = ({ asset, shared }: Payload) => !shared && target.stored.has(asset.name);
  const result = (shipped: Iterable<Payload>, text: string | undefined): Built => ({
    assets: assetsOf([...payloads.filter(isSent), ...shipped]),
    feeds:
      text === undefined
        ? []
        : [{ feed: currentFeed.feed, files: new Map([[feedName, Content.of(text)]]) }],
  });
  if (position.leftOut) return result([], reencoded(list));

  const actions = options.actions.filter(
    ({ version }) => version === undefined || compareVersions(version, release.version) === 0,
  );
  const architects = new Architects(list ? childrenNamed(list.document.root, 'architect') : []);
  architects.follow(options, [...options.install, ...actions], position.above.length === 0);
  const stranded = position.listed ? [] : await strandedEntries(input, currentFeed, position);
  const planInput: PlanInput = {
    payloads,
    architects,
    versions: position.below,
    release: position.number,
    newestFirst: list?.newestFirst ?? false,
    everything: !options.incremental || stranded.length > 0,
    stranded,
    relist: isSent,
  };
  /**
   * If the entry is already published, these errors become warnings, so that a rerun can still
   * finish the release.
   */
  const ifPublished = (faults: Iterable<Finding>) =>
    Array.from(faults, (it): Finding =>
      position.listed && MERGE_RULES.includes(it.rule ?? '') ? { ...it, severity: 'warning' } : it,
    );
  if (position.listed) {
    const urlOf = (it: Payload) =>
      downloadUrl(baseurl, { sourcedir: sourcedirFor(folder, it, ''), name: '', compress: 'none' });
    const rerun = compareWithListed(planInput, position, position.listed, {
      baseurl,
      urlOf,
      onConflict: target.onConflict,
    });
    findings.add(rerun.conflict ?? []);
    if (!rerun.replace) {
      const entries = [...position.below, position.listed].map(({ node }) => node);
      const inOrder = list?.newestFirst ? entries.reverse() : entries;
      const faults = [...lintMerged(inOrder)];
      // Linting the list cannot find a file that returned to the build without being listed again,
      // so the build is checked too.
      findings.add(ifPublished(faults.length > 0 ? faults : belowRemovedFolders(planInput)));
      return result(rerun.shipped, reencoded(list));
    }
  }

  const { sections, shipped } = locateFiles(
    planSections(planInput),
    position.below,
    folder,
    isSent,
  );
  const entry = await versionElement({
    options,
    release,
    number: position.number,
    sections,
    actions,
    architects,
    shape,
  });
  findings.add([
    ...shapeFindings,
    ...advise({
      options,
      release,
      list,
      position,
      planInput,
      actions,
      sections,
      shipped: assetsOf(shipped),
      entry,
    }),
  ]);
  if (!list) {
    const root = newRoot(input, baseurl, architects, entry);
    findings.add(lintList(root, options.clients));
    return result(shipped, printXml(root));
  }
  const addition = { architects: architects.all, entry, replaces: position.listed?.node };
  const faults = [
    ...belowRemovedFolders(planInput),
    ...withoutOldWarnings(
      lintList(rootWith(list, addition), options.clients),
      () => lintList(list.document.root, options.clients),
      currentFeed,
    ),
  ];
  findings.add(ifPublished(downgradeExistingErrors(faults, [list.document.source.file])));
  const text = textWith(list, addition);
  if (baseurl === list.baseurl) return result(shipped, text);
  const message = `The list's baseurl changes from ${list.baseurl} to ${baseurl}, for earlier versions too.`;
  findings.add(
    notice(message, 'Check that their files are there with waybill verify.', options.at('baseurl')),
  );
  return result(shipped, withBaseurl(text, baseurl));
}

function assetsOf(payloads: Iterable<Payload>): Asset[] {
  const assets = new Set([...payloads].filter(({ shared }) => !shared).map(({ asset }) => asset));
  return [...assets].sort((a, b) => byCodeUnit(a.name, b.name));
}

/**
 * Returns the list's text as clean UTF-8 if the list is saved in a form that clients refuse. Such a
 * list is rewritten even without a new entry.
 */
function reencoded(list: Updatelist | undefined): string | undefined {
  if (!list?.versions.length) return undefined;
  const { source, indentedDeclaration } = list.document;
  const clean = source.form.encoding === 'utf-8' && !source.form.bom && !indentedDeclaration;
  return clean ? undefined : new XmlEditor(list.document).toString();
}

function newRoot(
  { options, release }: Input,
  baseurl: string,
  architects: Architects,
  entry: XmlElement,
): XmlElement {
  const { application = release.name, icon, jupidator } = options;
  const declared = architects.all.map((it) => architectElement(it, it.changedAt ?? options.at()));
  const root = element(options.at(), 'updatelist', { application, baseurl, icon, jupidator }, [
    ...declared,
    entry,
  ]);
  return { ...root, at: (attribute) => options.at(attribute) };
}
