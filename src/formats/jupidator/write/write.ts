import { posix } from 'node:path';
import type { TextFile } from '../../../documents/text.js';
import { childrenNamed, element, type XmlElement } from '../../../documents/xml/element.js';
import { printXml, XmlEditor } from '../../../documents/xml/write.js';
import { Content } from '../../../io/content.js';
import { algorithmsOf } from '../../../io/digests.js';
import { refusal } from '../../../io/findings.js';
import { encodePath } from '../../../io/paths.js';
import type { Asset } from '../../../release/release.js';
import { compareVersions } from '../../../release/version.js';
import type { BuildInput, Built, Inventory, Target } from '../../contract.js';
import { excuseOld } from '../../own-findings.js';
import { lintList } from '../lint/lint.js';
import type { JupidatorOptions } from '../schema.js';
import { architectElement, architectOf, Architects } from '../updatelist/architects.js';
import {
  folderBelow,
  openList,
  rebasing,
  rootWith,
  textWith,
  type Updatelist,
} from '../updatelist/document.js';
import { downloadUrl, filesOf } from '../updatelist/list.js';
import { chooseShape } from '../updatelist/shape.js';
import { advise } from './advice.js';
import { findApplication } from './application.js';
import { packItems } from './items.js';
import { assignAssets, type Payload, sourcedirFor } from './payloads.js';
import { judgeRerun } from './rerun.js';
import { type Basis, planSections } from './sections.js';
import { standingOf } from './standing.js';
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
  const [soFar] = input.feeds;
  if (!soFar) return {};
  const feedName = posix.basename(soFar.feed.path);
  const list = soFar.document && openList(soFar.document);
  const versions = list?.versions ?? [];
  const { baseurl, folder } = locateAssets(input, list);
  const standing = standingOf(options, release, versions);
  const { shape, remarks } = chooseShape(options, versions);
  findings.add(standing.remarks);

  const application = await findApplication(options, input.workspace);
  findings.add(application.flatMap(({ remarks }) => remarks));
  const items = await packItems(application, input.packing);
  const listedAlgorithms = new Set(
    versions.flatMap(filesOf).flatMap(({ digests }) => algorithmsOf(digests)),
  );
  const payloads = await assignAssets(items, { assets: input.assets, feedName }, target, [
    ...shape.algorithms,
    ...listedAlgorithms,
  ]);
  // What an interrupted run has sent stays part of the release, even if the list has moved on since.
  const isSent = ({ asset, shared }: Payload) => !shared && target.stored.has(asset.name);
  const result = (shipped: Iterable<Payload>, text: string | undefined): Built => ({
    assets: assetsOf([...payloads.filter(isSent), ...shipped]),
    feeds:
      text === undefined
        ? []
        : [{ feed: soFar.feed, files: new Map([[feedName, Content.of(text)]]) }],
  });
  if (standing.leftOut) return result([], mended(list));

  const actions = options.actions.filter(
    ({ version }) => version === undefined || compareVersions(version, release.version) === 0,
  );
  const architects = new Architects(list ? childrenNamed(list.document.root, 'architect') : []);
  architects.follow(options, [...options.install, ...actions], standing.above.length === 0);
  const basis: Basis = {
    payloads,
    architects,
    versions: standing.below,
    release: standing.number,
    newestFirst: list?.newestFirst ?? false,
    everything: !options.incremental,
    relist: isSent,
  };
  if (standing.listed) {
    const urlOf = (it: Payload) =>
      downloadUrl(baseurl, { sourcedir: sourcedirFor(folder, it, ''), name: '', compress: 'none' });
    const rerun = judgeRerun(basis, standing, standing.listed, {
      baseurl,
      urlOf,
      onConflict: target.onConflict,
    });
    findings.add(rerun.conflict ?? []);
    if (!rerun.replace) return result(rerun.shipped, mended(list));
  }

  const { sections, shipped } = locateFiles(planSections(basis), standing.below, folder, isSent);
  const entry = await versionElement({
    options,
    release,
    number: standing.number,
    sections,
    actions,
    architects,
    shape,
  });
  findings.add([
    ...remarks,
    ...advise({
      options,
      release,
      list,
      standing,
      basis,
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
  const addition = { architects: architects.all, entry, replaces: standing.listed?.node };
  findings.add(
    excuseOld(lintList(rootWith(list, addition), options.clients), [list.document.source.file]),
  );
  return result(shipped, textWith(list, addition));
}

function assetsOf(payloads: Iterable<Payload>): Asset[] {
  const assets = new Set([...payloads].filter(({ shared }) => !shared).map(({ asset }) => asset));
  return [...assets].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A list that gains no entry is still written again if it is saved in a form that clients refuse. */
function mended(list: Updatelist | undefined): string | undefined {
  if (!list?.versions.length) return undefined;
  const { source, indentedDeclaration } = list.document;
  const clean = source.form.encoding === 'utf-8' && !source.form.bom && !indentedDeclaration;
  return clean ? undefined : new XmlEditor(list.document).toString();
}

/** The list's baseurl, and the way from there to this release's assets. */
function locateAssets({ options, release, target }: Input, list: Updatelist | undefined) {
  const { assetBase } = target;
  const tag = encodePath(release.tag);
  // The tag need not come last, and some forges escape a slash in it.
  const tagAt = Math.max(
    ...[tag, encodeURIComponent(release.tag)].map((it) => `${assetBase}/`.lastIndexOf(`/${it}/`)),
  );
  const nearest = assetBase.slice(0, tagAt < 0 ? assetBase.lastIndexOf('/') : tagAt);
  const baseurl = list?.baseurl ?? options.baseurl ?? nearest;
  const folder = folderBelow(baseurl, target, tag);
  if (folder !== undefined) return { baseurl, folder };
  throw refusal(
    `This release's assets will lie under ${assetBase}, which is not below the baseurl ${baseurl}. One baseurl serves all versions.`,
    list ? rebasing(baseurl, target) : `Make it ${nearest}.`,
    list ? list.document.root.at('baseurl') : options.at('baseurl'),
  );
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
