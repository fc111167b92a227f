import { basename } from 'node:path';
import type { Context } from '../ci/context.js';
import type { Job } from '../destinations/contract.js';
import { UsageError } from '../io/findings.js';
import { gitRemote, gitTagsAtHead, gitTagsUpTo } from '../io/git.js';
import { quote } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';
import { type Forge, forgeOfRemote } from '../release/forge.js';
import type { Identity } from '../release/release.js';
import { highestFirst, previousVersion, versionOfTag } from '../release/version.js';
import { type Config, configuredName } from './config.js';
import { type ConfigFile, noConfig, openConfig, virtualConfig } from './load.js';
import { listMissingVars, type MissingVar, readWithoutVars } from './missing-vars.js';
import { withReleaseInputs } from './release-inputs.js';
import { readWithRequest, type Request } from './request.js';
import { readVars, unusedVars } from './vars.js';
import { tagFromVersionFile, takesVersionFromFile } from './version-file.js';

/** A project's config, with its placeholders filled in for one tag. */
export interface Project extends Identity {
  readonly workspace: Workspace;
  readonly forge: Forge | undefined;
  readonly setting: Job['setting'];
  readonly previous: string | undefined;
  /** The `previous` input, which may be a version or a tag. */
  readonly previousAsGiven: string | undefined;
  /**
   * While the previous version is unknown, `{previous}` in this config is filled with the current
   * version.
   */
  readonly config: Config;
  /** Reads the config again, once the previous version is known or is known not to exist. */
  withPrevious(previous: string | undefined): Project;
  /** Returns what `previous` would be if these tags did not exist. */
  previousWithout(withdrawn: readonly string[]): string | undefined;
  readonly missingVars: readonly MissingVar[];
}

/**
 * Matches the tag names that git refuses. Rejecting them also stops a tag from escaping a folder or
 * a URL's path.
 */
const BAD_TAG = /^[-/.]|\.\.|\/[/.]|@\{|[/.]$|[\s~^:?*[\\\p{Cc}]/u;

export async function findTag(request: Request, context: Context): Promise<string | undefined> {
  const given = takesVersionFromFile(request)
    ? await tagFromVersionFile(request, context)
    : (request.tag ?? context.environment.tag);
  const atHead = given === undefined ? await gitTagsAtHead(context.cwd, context) : [given];
  const [tag] = atHead.sort((a, b) => highestFirst(versionOfTag(a), versionOfTag(b)));
  const bare = tag?.replace(/^refs\/tags\//, '');
  if (bare === undefined || (bare !== '' && !BAD_TAG.test(bare))) return bare;
  throw new UsageError(`${quote(bare)} cannot be a git tag.`, 'Give one such as v1.2.0.');
}

export async function requireTag(request: Request, context: Context): Promise<string> {
  const tag = await findTag(request, context);
  if (tag !== undefined) return tag;
  const remedy = 'Run on a tag, or name one with --tag (the tag input).';
  throw new UsageError('There is no tag: none started this job, and none points at HEAD.', remedy);
}

export async function openProject(
  tag: string,
  request: Request,
  context: Context,
  needsFiles = true,
): Promise<Project> {
  const { cwd, environment, findings } = context;
  const { workspace, file: found } = await openConfig(cwd, request.config, context.allowedRoot);
  if (needsFiles && !found && !request.files?.length && !request.fromRelease)
    throw noConfig('name the files with --files (the files input)');
  const file = found ?? virtualConfig('(files)', {});
  findings.add(file.source.warnings);
  const vars = readVars(request.vars);
  findings.add(unusedVars(vars, [file.source.text, JSON.stringify(request)]));

  const [remote, tags] = await Promise.all([
    environment.forge?.repository === undefined ? gitRemote(workspace.root, context) : undefined,
    request.previous === undefined ? gitTagsUpTo(workspace.root, tag, context) : [],
  ]);
  const forge = environment.forge ?? forgeOfRemote(remote);
  const version = versionOfTag(tag);
  const repository = forge?.repository ?? remote?.repository;
  const fallback = {
    name: basename(repository ?? workspace.root),
    tag,
    version,
    previous: version,
    vars,
  };
  const identity = { name: configuredName(file, fallback) ?? fallback.name, tag, version };

  const read = (previous: string | undefined, placeholder?: string): Project => {
    const values = { ...identity, previous: previous ?? placeholder, vars };
    const readFile = (it: ConfigFile) => readWithRequest(it, values, request, workspace);
    const config = withReleaseInputs(
      request.allowsMissingVars ? readWithoutVars(file, vars, readFile).result : readFile(file),
      request,
      values,
    );
    findings.disable(config.disabledRules.map(({ name }) => name));
    return {
      ...identity,
      workspace,
      forge,
      setting: environment.setting,
      previous,
      previousAsGiven: request.previous,
      config,
      missingVars: request.allowsMissingVars ? listMissingVars(file, vars) : [],
      withPrevious: (it) => read(it),
      previousWithout: (withdrawn) =>
        given ??
        previousVersion(
          tags.filter((it) => !withdrawn.includes(it)),
          identity,
          config.release.prerelease === false,
        ),
    };
  };
  const given = request.previous === undefined ? undefined : versionOfTag(request.previous);
  const project = read(given ?? previousVersion(tags, identity), version);
  if (given !== undefined || project.config.release.prerelease !== false) return project;
  return read(previousVersion(tags, identity, true), version);
}

/**
 * Returns the build number that a format requires the application to carry, if any configured
 * format has such a number.
 */
export function findReleaseNumber(project: Project): number | undefined {
  return project.config.formats
    .map(({ outputs }) => outputs.releaseNumber?.())
    .find((number) => number !== undefined);
}
