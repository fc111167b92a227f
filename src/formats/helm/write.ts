import { posix } from 'node:path';
import { TextFile } from '../../documents/text.js';
import { isoTime } from '../../documents/time.js';
import { listValue, mapValue, quoted } from '../../documents/yaml/values.js';
import { Content } from '../../io/content.js';
import { notice, UserError, userError, warning } from '../../io/findings.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { tooLarge } from '../../io/rules.js';
import { assetUrl } from '../../io/urls.js';
import { byCodeUnit, listOf } from '../../io/wording.js';
import type { BuildInput, Built, CurrentFeed, Inventory } from '../contract.js';
import { resolveConflict } from '../shared/conflicts.js';
import { leftOutOfAttachedFeed } from '../shared/feed-entries.js';
import { withoutOldWarnings } from '../shared/old-warnings.js';
import { downgradeExistingErrors } from '../shared/own-findings.js';
import { decoded } from '../shared/urls.js';
import { type PackagedChart, readChart } from './charts.js';
import { editIndex, type NewEntry, newIndex } from './edit.js';
import { chartVersion } from './fields.js';
import { type Index, readIndex } from './read.js';
import { rules } from './rules.js';
import type { HelmOptions } from './schema.js';

type Input = BuildInput<HelmOptions>;

export function inventory(document: TextFile): Inventory {
  const charts = [...readIndex(document).charts];
  return {
    entries: charts.flatMap(([name, { entries }]) =>
      entries.map(({ version }) => `${name} ${version}`),
    ),
  };
}

export async function build(input: Input): Promise<Built> {
  const [currentFeed] = input.feeds;
  if (!currentFeed) return {};
  const { release, findings } = input;
  const { feed, document, folder } = currentFeed;
  const name = posix.basename(feed.path);
  const index = document && readIndex(document);
  if (index?.misshapenAt) {
    const message =
      'This is not the map of charts and their lists that an index has, so no entry can be added.';
    throw new UserError(rules.finding('structure', index.misshapenAt, message));
  }
  const time = isoTime(release.time);
  const added: NewEntry[] = [];
  for (const chart of await chartsOf(input)) {
    const entry = await entryFor(chart, time, input);
    if (isDue(chart, entry, index, currentFeed, input)) added.push(entry);
  }
  if (index) {
    const old = withoutOldWarnings(index.findings, () => index.findings, currentFeed);
    findings.add(downgradeExistingErrors(old, [document.file]));
  }
  if (added.length === 0) return {};

  // The new entries are linted alone, since parsing a long index a second time would double the
  // run's time.
  const own = new TextFile(folder.label(name), newIndex(added, time));
  findings.add(readIndex(own).findings.map((it) => ({ ...it, place: feed.place })));
  const text = index ? editIndex(index, added, time) : own.text;
  // After a replacement the whole index is parsed again, because the old entry may have had a YAML
  // anchor that other entries use.
  const replaces = added.some((it) => listedEntry(index, it));
  if (replaces) readIndex(new TextFile(own.file, text));
  const content = Content.of(text);
  if (content.size > MANIFEST_BYTES) throw tooLarge(own.file, MANIFEST_BYTES);
  return { feeds: [{ feed, files: new Map([[name, content]]) }] };
}

const listedEntry = (
  index: Index | undefined,
  { name, version }: { name: string; version: string },
) => index?.charts.get(name)?.entries.find((it) => it.version === version);

/**
 * Reads the release's charts. Without `only`, these are the .tgz files that contain a chart, as
 * with `helm repo index`.
 */
async function chartsOf({ assets, release, options, findings }: Input): Promise<PackagedChart[]> {
  const chosen = new Set(release.files);
  const charts = new Map<string, PackagedChart>();
  const faults = findings.fork();
  for (const asset of assets) {
    if (!asset.file || !chosen.has(asset.file) || !(options.only ?? /\.tgz$/i.test(asset.name)))
      continue;
    await faults.attempt(async () => {
      const chart = await readChart(asset, findings);
      if (!chart) {
        const message = `${asset.name} is no chart archive: it has no FOLDER/Chart.yaml.`;
        if (!options.only)
          findings.add(notice(message, 'It gets no entry in the index.', asset.place));
        else if (!asset.name.endsWith('.prov'))
          throw userError(message, 'Make it with helm package, or correct only.', asset.place);
        return;
      }
      const id = `${chart.name} ${chart.version}`;
      const twin = charts.get(id)?.asset.name;
      if (twin !== undefined)
        throw userError(
          `${twin} and ${asset.name} are both the chart ${id}.`,
          'Keep one, or choose with only.',
          asset.place,
        );
      charts.set(id, chart);
    });
  }
  faults.stopOnErrors();
  if (charts.size > 0) return [...charts.values()];
  const has = listOf(release.files.map(({ name }) => name)) || 'no file';
  throw userError(
    `No file is a chart archive. This run has ${has}.`,
    'Add the .tgz from helm package to files. A chart with another ending needs only.',
    options.at('only'),
  );
}

interface OwnEntry extends NewEntry {
  readonly url: string;
  readonly digest: string;
}

async function entryFor(
  { asset, name, version, fields }: PackagedChart,
  time: string,
  { target }: Input,
): Promise<OwnEntry> {
  const url = assetUrl(target.assetBase, asset.name);
  const digest = await asset.content.digest('sha256');
  const all = new Map(fields)
    .set('created', quoted(time))
    .set('digest', quoted(digest))
    .set('urls', listValue([url]));
  return {
    name,
    version,
    url,
    digest,
    value: mapValue([...all].sort(([a], [b]) => byCodeUnit(a, b))),
  };
}

/**
 * Whether the entry must be written to the index. If it is left out for any reason but being there
 * already, a finding says why.
 */
function isDue(
  { asset }: PackagedChart,
  entry: OwnEntry,
  index: Index | undefined,
  { feed, isReadByClients }: CurrentFeed,
  { release, target, findings }: Input,
): boolean {
  const id = `${entry.name} ${entry.version}`;
  const listed = listedEntry(index, entry);
  const isOurs = listed?.url !== undefined && decoded(listed.url) === decoded(entry.url);
  if (listed && (listed.digest === undefined ? isOurs : listed.digest === entry.digest)) {
    if (!isOurs)
      findings.add(
        notice(
          `${feed.path} already has ${id} with the same bytes, so its entry stays as it is.`,
          '',
          asset.place,
        ),
      );
    return false;
  }
  // If the entry has this asset's URL, the comparison of the assets decides which bytes stay
  // published.
  const followsAsset = isOurs && (target.stored.has(asset.name) || target.onConflict === 'keep');
  if (listed && !followsAsset) {
    const conflict = {
      message: `${feed.path} already has ${id}, with other bytes than ${asset.name}.`,
      remedy: `Raise the version in Chart.yaml; or run with --on-conflict keep to stay with that entry, or --on-conflict replace to overwrite it.`,
      place: asset.place,
    };
    if (!resolveConflict(target.onConflict, conflict, findings)) return false;
  }
  if (!isReadByClients) {
    findings.add(leftOutOfAttachedFeed(feed, id));
    return false;
  }
  if (release.prerelease && chartVersion(entry.version)?.prerelease.length === 0) {
    const message = `${release.tag} is a prerelease, but ${id} is a stable version, so Helm offers it to everyone.`;
    findings.add(warning(message, 'Give the chart a version such as 1.2.0-rc.1.', asset.place));
  }
  return true;
}
