import { impliedOptions } from '../../config/config.js';
import type { Destination } from '../../destinations/contract.js';
import { FORMATS } from '../../formats/index.js';
import type { Content } from '../../io/content.js';
import { UserError } from '../../io/findings.js';
import type { ReleaseFile } from '../../release/files.js';
import type { BuildContext } from '../build-context.js';
import { createTarget } from './target.js';

/**
 * Packs files with the format `key`, for a destination that takes uploads as an archive. The format
 * need not be turned on in the config.
 */
export async function packForUpload(
  context: BuildContext,
  destination: Destination,
  key: string,
  files: readonly ReleaseFile[],
): Promise<Content> {
  const { project, release, scratch, log } = context;
  const format = FORMATS.find((it) => it.key === key);
  if (!format) throw new Error(`There is no format ${key}`);
  const configured = project.config.formats.find((it) => it.format === format)?.options;
  const findings = context.findings.fork();
  const writer = await format.load();
  const { assets = [] } = await writer.build({
    options: configured ?? impliedOptions(format.schema, {}, project),
    release: { ...release, files },
    target: createTarget(context, destination),
    packing: { scratch, time: release.time, log },
    keys: context.environment.keys,
    publishes: context.publishes,
    assets: [],
    feeds: [],
    configuredFormats: project.config.formats.map((it) => it.format.key),
    workspace: project.workspace,
    findings,
  });
  if (!assets[0] || findings.failed) throw new UserError(findings.all);
  context.findings.add(findings.all);
  return assets[0].content;
}
