import { codeQualityReport } from '../ci/code-quality.js';
import type { Context } from '../ci/context.js';
import { nothingToRelease } from '../config/config.js';
import { checkDefaultFeedLocations } from '../config/feed-locations.js';
import { hasConfigName, noConfig, openConfig } from '../config/load.js';
import type { Request } from '../config/request.js';
import { readVars } from '../config/vars.js';
import { readVersion, versionFileInput } from '../config/version-file.js';
import { Content } from '../io/content.js';
import { saveFile } from '../io/disk.js';
import { userError } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { Workspace } from '../io/workspace.js';
import { fixManifest, lintManifest } from '../lint/check.js';
import { lintConfig, type OpenConfig, readUntagged } from '../lint/config.js';
import { findManifests, type ManifestPath, presentFeeds } from '../lint/targets.js';
import type { Command } from './contract.js';

export const lint: Command = async (request, context) => {
  const { findings, cwd, allowedRoot } = context;
  if (request.fix && allowedRoot)
    throw userError('Nothing is fixed on a pull request.', 'Run lint --fix locally.');
  const checked: string[] = [];
  const written: string[] = [];
  const checkAll = async (path: string | undefined, given: readonly ManifestPath[] | undefined) => {
    // The rules that one config disables must not stay disabled for the next config.
    findings.disable([]);
    const scope = { ...request, config: path, targets: given?.map((it) => it.path) };
    const { config, feeds = [] } =
      (await findings.attempt(() => checkConfig(scope, context, checked))) ?? {};
    for (const target of given ?? feeds) {
      if (request.fix)
        await findings.attempt(() => fixManifest(target, new Workspace(cwd, cwd), written));
      // Each manifest gets a new workspace, because a workspace caches files that a fix may have
      // changed.
      const workspace = new Workspace(cwd, cwd, allowedRoot);
      checked.push(workspace.label(target.path));
      await findings.attempt(() => lintManifest(target, workspace, config, findings));
    }
  };

  const given = await findManifests(request.targets ?? [], context);
  const own = request.config === undefined ? undefined : resolvePath(cwd, request.config);
  const isConfig = ({ path }: ManifestPath) => path === own || hasConfigName(path);
  const manifests = given.filter((it) => !isConfig(it));
  if (!request.targets?.length) await checkAll(request.config, undefined);
  for (const { path } of given.filter(isConfig)) await checkAll(path, undefined);
  if (manifests.length > 0) await checkAll(request.config, manifests);

  if (request.codeQuality !== undefined) await writeCodeQuality(request.codeQuality, context);
  return { checked, written };
};

/**
 * Lints the config. If manifests are named, the config is only read, for its formats' options and
 * its disabled rules.
 */
async function checkConfig(
  request: Request,
  context: Context,
  checked: string[],
): Promise<{ config?: OpenConfig; feeds?: ManifestPath[] }> {
  const { findings } = context;
  const alone = !request.targets?.length;
  const { workspace, file } = await openConfig(context.cwd, request.config, context.allowedRoot);
  if (!file && alone && !request.files?.length) throw noConfig('name the manifests to check');
  if (!file) return {};
  if (alone) checked.push(file.source.file);
  const { config, identity, isSkipped } = readUntagged(
    file,
    workspace,
    request.tag,
    readVars(request.vars),
  );
  findings.disable(config.disabledRules.map(({ name }) => name));
  if (!alone) return { config: { config, workspace } };
  findings.add(file.source.warnings);
  const empty = config.files.length + config.formats.length + (request.files?.length ?? 0) === 0;
  if (empty && !config.noFiles) findings.add(nothingToRelease(config).findings);
  const found = findings.fork();
  found.add(checkDefaultFeedLocations(config));
  await found.attempt(() => lintConfig(config, identity, workspace, found));
  const versionFile = versionFileInput(request, workspace) ?? config.versionFile;
  if (versionFile) await found.attempt(() => readVersion(versionFile, workspace, context));
  findings.addAlways(found.all.filter((it) => !isSkipped(it)));
  return { config: { config, workspace }, feeds: await presentFeeds(config, workspace, findings) };
}

async function writeCodeQuality(path: string, { cwd, findings, environment }: Context) {
  const report = environment.redact(codeQualityReport(findings.all));
  await saveFile(resolvePath(cwd, path), Content.of(report));
}
