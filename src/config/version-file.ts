import { relative } from 'node:path';
import type { Context } from '../ci/context.js';
import { badValue } from '../documents/fields/field.js';
import { textIfPrevious } from '../documents/fields/scalars.js';
import { UsageError, userError } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { Workspace } from '../io/workspace.js';
import type { Identity } from '../release/release.js';
import { compareVersions } from '../release/version.js';
import type { StatedVersion } from '../release/version-file.js';
import { type Config, readTopLevelKey } from './config.js';
import { type ConfigFile, openConfig } from './load.js';
import type { Request } from './request.js';
import { readVars, type Vars } from './vars.js';

type VersionFile = NonNullable<Config['versionFile']>;

/** The `version-file` input, whose path starts at the working folder. */
export const versionFileInput = (
  request: Request,
  { root, cwd }: Workspace,
): VersionFile | undefined =>
  request.versionFile === undefined
    ? undefined
    : {
        path: relative(root, resolvePath(cwd, request.versionFile)),
        place: { file: '(version-file)' },
      };

export async function readVersion(
  file: VersionFile,
  { root, cwd }: Workspace,
  { allowedRoot }: Pick<Context, 'allowedRoot'>,
): Promise<StatedVersion> {
  const { readVersionFile } = await import(/* webpackMode: "eager" */ '../release/version-file.js');
  // A workspace dates the release by the newest file that it opens, and this file must not count.
  return readVersionFile(file, new Workspace(root, cwd, allowedRoot));
}

/** Whether the tag takes its version from the version file, as in `v{version}`. */
export const takesVersionFromFile = ({ tag }: Request): boolean =>
  tag?.includes('{version}') ?? false;

/** Reads the `version-file` key before there is a tag. */
function configuredVersionFile(file: ConfigFile, vars: Vars): VersionFile | undefined {
  const name = readTopLevelKey(file, 'name', textIfPrevious, { vars })?.value;
  const values = { vars, ...(name !== undefined && { name }) };
  const key = readTopLevelKey(file, 'version-file', textIfPrevious, values);
  if (!key) return undefined;
  if (key.value !== undefined) return { path: key.value, place: key.place };
  const message = 'The tag comes from this file, so a placeholder in its path has no value yet.';
  throw badValue(key.place, message, 'Write the path out.');
}

/** Fills in `{version}` in the `tag` input. */
export async function tagFromVersionFile(request: Request, context: Context): Promise<string> {
  const { tag = '' } = request;
  const [other] = /\{(?!version\})[\w.-]+\}/.exec(tag) ?? [];
  if (other !== undefined)
    throw new UsageError(`The tag has ${other} in it.`, 'Only {version} works there.');
  const { workspace, file } = await openConfig(context.cwd, request.config, context.allowedRoot);
  const versionFile =
    versionFileInput(request, workspace) ??
    (file && configuredVersionFile(file, readVars(request.vars)));
  if (!versionFile) {
    const remedy = 'Set version-file to the file that states it, such as Cargo.toml.';
    throw new UsageError('The tag has {version} in it, and no version is known.', remedy);
  }
  const { version } = await readVersion(versionFile, workspace, context);
  return tag.replaceAll('{version}', version);
}

/** Python writes 1.0.0-beta.1 as 1.0.0b1. */
const respelled = (version: string) =>
  version.replace(/(?<=\d[-._]?)(?:(a)lpha|(b)eta)(?![a-z])/i, '$1$2').replace(/-dev/i, '.dev');

const buildOf = (version: string) => version.split('+')[1];

/** Refuses a tag that is not the project's version. A rolling release's tag names no version. */
export async function checkVersionFile(
  { config, workspace, tag, version }: Identity & { config: Config; workspace: Workspace },
  context: Context,
): Promise<void> {
  // `withdraw --undo` restores an earlier release, whose version need not match the checkout's.
  if (!config.versionFile || config.release.rolling || config.release.undo) return;
  const stated = await readVersion(config.versionFile, workspace, context);
  const builds = new Set([version, stated.version].map(buildOf).filter(Boolean));
  if (compareVersions(respelled(version), respelled(stated.version)) === 0 && builds.size < 2)
    return;
  throw userError(
    `The project's version is ${stated.version}, but the tag is ${tag}.`,
    'Set the version here, commit it and tag that commit; or correct the tag.',
    stated.place,
  );
}
