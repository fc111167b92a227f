import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Config, nothingToRelease } from '../config/config.js';
import { hasConfigName, noConfig, openConfig } from '../config/load.js';
import type { Reader, Subject } from '../formats/contract.js';
import { Content } from '../io/content.js';
import { type Finding, type Findings, type Place, refusal, startOf } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { fileRules } from '../io/rules.js';
import { byCodeUnit } from '../io/wording.js';
import { isGlob, Workspace } from '../io/workspace.js';
import type { Command, Context, Request } from './contract.js';
import { lintConfig, readUntagged } from './steps/lint-config.js';

interface Manifest {
  readonly path: string;
  readonly place?: Place;
  /** Known for a feed that the config names. Anything else is recognised by its content. */
  readonly reader?: () => Promise<Reader>;
  /** A folder whose documents are checked one by one, so that it need be no format's own. */
  readonly holdsDocuments?: boolean;
}

export const lint: Command = async (request, context) => {
  const { findings, cwd, fence } = context;
  if (request.fix && fence)
    throw refusal('Nothing is fixed on a pull request.', 'Run lint --fix locally.');
  const checked: string[] = [];
  const written: string[] = [];
  const checkAll = async (path: string | undefined, given: readonly Manifest[] | undefined) => {
    // One config's switches do not hold for the next.
    findings.disable([]);
    const scope = { ...request, config: path, targets: given?.map((it) => it.path) };
    const { config, feeds = [] } =
      (await findings.attempt(() => checkConfig(scope, context, checked))) ?? {};
    for (const manifest of given ?? feeds) {
      if (request.fix)
        await findings.attempt(() => fix(manifest, new Workspace(cwd, cwd), written));
      // A new workspace, since a fix may have changed files that the last one has seen.
      const workspace = new Workspace(cwd, cwd, fence);
      checked.push(workspace.label(manifest.path));
      await findings.attempt(() => check(manifest, workspace, config, findings));
    }
  };

  const given = await findManifests(request.targets ?? [], context);
  const own = request.config === undefined ? undefined : resolvePath(cwd, request.config);
  const isConfig = ({ path }: Manifest) => path === own || hasConfigName(path);
  const manifests = given.filter((it) => !isConfig(it));
  if (!request.targets?.length) await checkAll(request.config, undefined);
  for (const { path } of given.filter(isConfig)) await checkAll(path, undefined);
  if (manifests.length > 0) await checkAll(request.config, manifests);

  if (request.codeQuality !== undefined) await writeCodeQuality(request.codeQuality, context);
  return { checked, written };
};

/** With manifests given, the config is read only for the rules that it switches off. */
async function checkConfig(
  request: Request,
  context: Context,
  checked: string[],
): Promise<{ config?: Config; feeds?: Manifest[] }> {
  const { findings } = context;
  const alone = !request.targets?.length;
  const { workspace, file } = await openConfig(context.cwd, request.config, context.fence);
  if (!file && alone && !request.files?.length) throw noConfig('name the manifests to check');
  if (!file) return {};
  if (alone) checked.push(file.source.file);
  const { config, identity } = readUntagged(file, workspace, request.tag);
  findings.disable(config.disabledRules.map(({ name }) => name));
  if (!alone) return { config };
  findings.add(file.source.warnings);
  const empty = config.files.length + config.formats.length + (request.files?.length ?? 0) === 0;
  if (empty) findings.add(nothingToRelease(config).findings);
  await lintConfig(config, identity, workspace, findings);
  return { config, feeds: await presentFeeds(config, workspace, findings) };
}

async function presentFeeds(config: Config, workspace: Workspace, findings: Findings) {
  const manifests: Manifest[] = [];
  for (const { format, feeds } of config.formats) {
    for (const { path: document, root, place } of feeds) {
      const path = workspace.resolve(root ?? document);
      const present = await findings.attempt(() => workspace.stat(path, place));
      if (present) manifests.push({ path, place, reader: () => format.reader() });
    }
  }
  return manifests;
}

async function findManifests(targets: readonly string[], { cwd, fence, findings }: Context) {
  const workspace = new Workspace(cwd, cwd, fence);
  const manifests = new Map<string, Manifest>();
  for (const target of targets) {
    await findings.attempt(async () => {
      const matches = isGlob(target)
        ? await workspace.match(target)
        : [{ path: workspace.resolve(target) }];
      for (const { path } of matches) {
        const inner = (await workspace.stat(path))?.isDirectory()
          ? await (await import('./steps/subjects.js')).documentsIn(new Workspace(path, cwd, fence))
          : [];
        manifests.set(path, { path, holdsDocuments: inner.length > 0 });
        for (const it of inner) manifests.set(it, { path: it });
      }
      if (matches.length > 0) return;
      const message = `This matches no file. ${await workspace.describeNeighbours(target)}`;
      findings.add(fileRules.finding('unreadable', startOf(target), message, 'Fix the pattern.'));
    });
  }
  return [...manifests.values()];
}

async function visit(
  { path, place, reader, holdsDocuments }: Manifest,
  workspace: Workspace,
  use: (subject: Subject, reader: Reader) => Promise<void>,
): Promise<void> {
  const { readersOf, unrecognised, withSubject } = await import('./steps/subjects.js');
  await withSubject(workspace, path, place, async (subject) => {
    const readers = reader ? [await reader()] : await readersOf(subject);
    if (readers.length === 0 && !holdsDocuments) throw unrecognised(subject);
    for (const it of readers) await use(subject, it);
  });
}

function inOrder({ place: a }: Finding, { place: b }: Finding) {
  if (!a || !b) return 0;
  const apart = (key: 'line' | 'column') => (a[key] ?? 0) - (b[key] ?? 0);
  return byCodeUnit(a.file, b.file) || apart('line') || apart('column');
}

function check(
  manifest: Manifest,
  workspace: Workspace,
  config: Config | undefined,
  findings: Findings,
): Promise<void> {
  return visit(manifest, workspace, async (subject, reader) => {
    if (subject.kind === 'text') findings.add(subject.source.warnings);
    const options = config?.formats.find(
      ({ format }) => format.key === reader.rules.group,
    )?.options;
    findings.add([...(await reader.lint(subject, options))].sort(inOrder));
  });
}

function fix(manifest: Manifest, workspace: Workspace, written: string[]): Promise<void> {
  return visit(manifest, workspace, async (subject, reader) => {
    if (subject.kind === 'zip') return;
    const folder = subject.kind === 'folder' ? manifest.path : dirname(manifest.path);
    for (const [name, content] of (await reader.fix?.(subject)) ?? []) {
      await save(join(folder, name), content);
      written.push(workspace.label(join(folder, name)));
    }
  });
}

async function writeCodeQuality(path: string, { cwd, findings, environment }: Context) {
  const { codeQualityReport } = await import('../ci/code-quality.js');
  const report = environment.redact(codeQualityReport(findings.all));
  await save(resolvePath(cwd, path), Content.of(report));
}

async function save(path: string, content: Content): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await (await import('../io/disk.js')).replaceFile(path, content);
}
