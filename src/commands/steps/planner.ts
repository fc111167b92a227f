import pMap from 'p-map';
import { impliedOptions, type UsedFormat } from '../../config/config.js';
import type { Known, PlannedFeed, Planner } from '../../destinations/reconcile/plan.js';
import type { Target } from '../../formats/contract.js';
import { FORMATS } from '../../formats/index.js';
import type { Packing } from '../../io/archive/write.js';
import type { Content } from '../../io/content.js';
import { Refusal } from '../../io/findings.js';
import type { Scratch } from '../../io/scratch.js';
import type { TextFile } from '../../io/text.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { Feed } from '../../release/feed.js';
import { type ReleaseFile, selectFiles } from '../../release/files.js';
import type { Asset, Release } from '../../release/release.js';
import type { Context } from '../contract.js';
import { openFeed } from './feed-so-far.js';
import type { Project } from './project.js';
import type { Route } from './routes.js';

/** All that formats build from, whatever the destination. */
export interface Materials {
  readonly project: Project;
  readonly release: Release;
  readonly scratch: Scratch;
  readonly context: Context;
}

/** For planning without a destination to look at. */
export const NOTHING_KNOWN: Known = {
  readFeed: () => Promise.resolve(undefined),
  stored: new Set(),
  kept: new Map(),
  renamed: new Map(),
};

const packingOf = ({ release, scratch, context }: Materials): Packing => ({
  scratch,
  time: release.time,
  log: context.log,
});

function targetOf({ site }: Route, known: Known, { config }: Project): Target {
  const storedName = (name: string) => {
    const predicted = site.storedName(name);
    return known.renamed.get(predicted) ?? predicted;
  };
  return {
    assetBase: site.assetBase ?? '',
    provisional: site.provisional !== undefined,
    onConflict: config.onConflict,
    stored: known.stored,
    storedName,
    asset(wanted, content, place) {
      const name = storedName(wanted);
      return { name, content: known.kept.get(name) ?? content, role: 'generated', place };
    },
  };
}

/** Runs every format for one destination. `holds` says which feeds are to be written there. */
export function plannerFor(
  materials: Materials,
  route: Route,
  holds: (feed: Feed) => boolean,
): Planner {
  const { project, release, context } = materials;
  const { workspace, config } = project;
  const packing = packingOf(materials);

  return async (known) => {
    const findings = context.findings.fork();
    const target = targetOf(route, known, project);
    const assets = selectFiles(release.files, route.options.only).map((wanted): Asset => {
      const asset = target.asset(wanted.name, wanted.content, wanted.entry.at('path'));
      return { ...asset, role: 'file', file: { ...wanted, content: asset.content } };
    });
    const files = assets.flatMap(({ file }) => file ?? []);
    const updates: PlannedFeed[] = [];

    async function run({ format, options, feeds: own }: UsedFormat): Promise<void> {
      const writer = await format.writer();
      const source = {
        ...{ label: route.site.label, read: known.readFeed, workspace, findings },
        inventory: (document: TextFile) => writer.inventory?.(document, target) ?? { entries: [] },
      };
      const feeds = await pMap(own.filter(holds), (feed) => openFeed(feed, source), {
        concurrency: 1,
      });
      const built = await writer.build({
        ...{ options, feeds, target, workspace, packing, findings },
        release: { ...release, files: selectFiles(files, options.only) },
        assets: [...assets],
      });
      assets.push(...(built.assets ?? []));
      for (const open of feeds) {
        const update = open.apply(built.feeds?.find(({ feed }) => feed === open.feed));
        if (update) updates.push(update);
      }
    }

    if (route.site.assetBase !== undefined) {
      await measureAhead(materials, files);
      for (const used of config.formats) await findings.attempt(() => run(used));
    }
    if (route.site.provisional && updates.length > 0) findings.add(route.site.provisional);
    return { assets, feeds: updates, findings: findings.all };
  };
}

/** One pass over each file for all formats. With no format that needs it, the upload hashes it. */
async function measureAhead({ project, context }: Materials, files: readonly ReleaseFile[]) {
  const wanted = project.config.formats.flatMap(
    ({ format, options }) => format.algorithms?.(options) ?? [],
  );
  if (wanted.length === 0) return;
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  const progress = context.log.progress('Measuring', total);
  const digest = ({ content }: ReleaseFile) => content.digests(['sha256', ...wanted], progress);
  await pMap(files, digest, { concurrency: FILES_AT_ONCE }).finally(() => progress.end());
}

/** The archive that one format makes of some files, whether or not the config has it on. */
export async function pack(
  materials: Materials,
  route: Route,
  key: string,
  files: readonly ReleaseFile[],
): Promise<Content> {
  const { project, release, context } = materials;
  const format = FORMATS.find((it) => it.key === key);
  if (!format) throw new Error(`There is no format ${key}`);
  const configured = project.config.formats.find((it) => it.format === format)?.options;
  const findings = context.findings.fork();
  const { assets = [] } = await (
    await format.writer()
  ).build({
    options: configured ?? impliedOptions(format.schema, {}, project),
    release: { ...release, files },
    target: targetOf(route, NOTHING_KNOWN, project),
    packing: packingOf(materials),
    ...{ assets: [], feeds: [], workspace: project.workspace, findings },
  });
  if (!assets[0] || findings.failed) throw new Refusal(findings.all);
  context.findings.add(findings.all);
  return assets[0].content;
}
