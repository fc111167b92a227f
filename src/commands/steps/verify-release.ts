import { basename } from 'node:path';
import pMap from 'p-map';
import picomatch from 'picomatch';
import type { Site, StoredAsset } from '../../destinations/contract.js';
import { persist } from '../../destinations/reconcile/persist.js';
import { collect } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import { ALGORITHMS, algorithmsOf, type Measure, measure } from '../../io/digests.js';
import { error, refusal } from '../../io/findings.js';
import { memoryFolder } from '../../io/folder.js';
import { gitRoot, gitTagsAtHead } from '../../io/git.js';
import type { Network } from '../../io/http/client.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { forwardSlashes } from '../../io/paths.js';
import { tooLarge } from '../../io/text.js';
import { isGlob } from '../../io/workspace.js';
import { describeFile, findFiles, type ReleaseFile, selectFiles } from '../../release/files.js';
import type { Context } from '../contract.js';
import { type Expected, mismatches } from './claims.js';
import { connectToRead } from './connect.js';
import type { Project } from './project.js';
import type { Route } from './routes.js';
import { textSubject } from './subjects.js';

const DOWNLOADS_AT_ONCE = 4;
const REMEDY = 'Run publish for this tag again.';

type Stated = Expected & { readonly name: string };

/** Downloads a release, and holds it against the server's records, its checksums and the built files. */
export async function verifyRelease(
  project: Project,
  route: Route,
  network: Network,
  context: Context,
) {
  const { site, options } = route;
  const { findings } = context;
  const store = await connectToRead(route, network, context);
  const described = project.config.files.map((it) =>
    describeFile(it, basename(forwardSlashes(it.path))),
  );
  const wanted = selectFiles(described, options.only);
  const built = selectFiles(await builtFiles(project, context), options.only);
  // A destination with no releases of its own knows ours by the names alone.
  const sought = wanted.filter(({ name }) => built.length === 0 || !isGlob(name));
  const names = [...sought, ...built].map(({ name }) => site.storedName(name));
  const release = await persist(context, () => store.find([...new Set(names)]));
  if (!release?.public) throw refusal(`${project.tag} is not published at ${site.label}.`, REMEDY);
  const assets = new Map(
    release.assets
      .filter((it) => !it.unfinished)
      .toReversed()
      .map((it) => [it.name, it]),
  );

  for (const { name, entry } of wanted.filter((it) => !it.entry.optional)) {
    const matches = isGlob(name) ? picomatch(storedGlob(name, site), { dot: true }) : () => false;
    if (assets.has(site.storedName(name)) || [...assets.keys()].some((it) => matches(it))) continue;
    findings.add(
      error(`${site.label} has no ${name} in ${project.tag}.`, REMEDY, entry.at('path')),
    );
  }
  const stated = await statedByFormats(project, route, assets, context);
  for (const { name, path, content, entry } of built) {
    const digests = await content.digests(['sha256']);
    stated.push({
      name: site.storedName(name),
      local: project.workspace.label(path),
      size: content.size,
      digests,
      place: entry.at('path'),
    });
  }

  const used = ALGORITHMS.filter((name) =>
    stated.some(({ digests }) => digests[name] !== undefined),
  );
  const progress = context.log.progress(
    'Verifying',
    release.assets.reduce((sum, it) => sum + (it.size ?? 0), 0),
  );
  const measured = new Map<string, Measure>();
  const download = async (asset: StoredAsset) => {
    const algorithms = [...used, ...algorithmsOf(asset.digests)];
    const found = await persist(context, () =>
      asset.download((it) => measure(it, algorithms, progress)),
    );
    measured.set(asset.name, found);
    findings.add(mismatches(`${asset.name} at ${site.label}`, asset, found));
  };
  await pMap(assets.values(), (it) => findings.attempt(() => download(it)), {
    concurrency: DOWNLOADS_AT_ONCE,
  });
  progress.end();

  for (const claim of stated) {
    const found = measured.get(claim.name);
    if (found) findings.add(mismatches(`${claim.name} at ${site.label}`, claim, found));
    else if (!assets.has(claim.name))
      findings.add(
        error(`${site.label} has no ${claim.name} in ${project.tag}.`, REMEDY, claim.place),
      );
  }
  return [...assets.keys()].map((name) => `${name} (${site.label})`);
}

/** A glob for the stored names. What the destination rewrites may have become anything. */
function storedGlob(glob: string, site: Site): string {
  const isKept = (character: string) => site.storedName(`a${character}a`) === `a${character}a`;
  return glob
    .replace(/[^\w.*?!{},()|[\]-]/gu, (it) => (isKept(it) ? it : '*'))
    .replace(/\*+/g, '*');
}

/** The files here that must equal the published ones. On another commit they need not. */
async function builtFiles(
  { workspace, config, tag }: Project,
  context: Context,
): Promise<ReleaseFile[]> {
  const elsewhere =
    (await gitRoot(workspace.root)) && !(await gitTagsAtHead(workspace.root)).includes(tag);
  return elsewhere ? [] : findFiles(config.files, workspace, context.findings.fork());
}

/** The assets that the formats make, and what a checksum file among them says of the others. */
async function statedByFormats(
  project: Project,
  { site }: Route,
  assets: ReadonlyMap<string, StoredAsset>,
  context: Context,
): Promise<Stated[]> {
  const stated: Stated[] = [];
  for (const { format, options } of site.assetBase === undefined ? [] : project.config.formats) {
    for (const name of format.assetNames?.(options, project).map((it) => site.storedName(it)) ??
      []) {
      stated.push({ name, digests: {}, place: options.at() });
      const asset = assets.get(name);
      if (!asset || /\.(zip|xoj?)$/i.test(name)) continue;
      const read = (chunks: AsyncIterable<Buffer>) =>
        collect(chunks, MANIFEST_BYTES, () => tooLarge(name, MANIFEST_BYTES));
      const content = Content.of(await persist(context, () => asset.download(read)));
      const subject = await textSubject(
        name,
        name,
        content,
        memoryFolder(new Map(), (it) => it),
      );
      for (const claim of (await format.reader()).claims?.(subject) ?? []) {
        if ('path' in claim.target) stated.push({ ...claim, name: claim.target.path });
      }
    }
  }
  return stated;
}
