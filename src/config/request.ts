import { join } from 'node:path';
import type { FlagValues } from '../inputs/values.js';
import { UsageError } from '../io/findings.js';
import { forwardSlashes, pathFrom } from '../io/paths.js';
import { quote, suggest } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';
import { CONFLICT_POLICIES } from '../release/release.js';
import { type Config, readConfig } from './config.js';
import { readFileInputs } from './file-inputs.js';
import { type ConfigFile, virtualConfig } from './load.js';
import type { Placeholders } from './placeholders.js';

/** The flags of the command line, or the inputs of the action, in one form. */
export interface Request extends FlagValues {
  /** Whether each item of `files` is a line of the action's input, which may hold several globs. */
  readonly splitFiles?: boolean | undefined;
  /** Whether a value with a missing variable gets a stand-in. `Project.missingVars` lists them. */
  readonly allowsMissingVars?: boolean;
  /** The files, folders or URLs that the command is to work on. */
  readonly targets?: readonly string[] | undefined;
}

/**
 * Reads the config, and lets flags and inputs override its keys. Paths in flags and inputs are
 * relative to the working folder, not to the config.
 */
export function readWithRequest(
  file: ConfigFile,
  values: Placeholders,
  request: Request,
  workspace: Workspace,
): Config {
  const config = readConfig(file, values);
  const fromRoot = (path: string) =>
    workspace.root === workspace.cwd || /^([a-z]:)?\//i.test(forwardSlashes(path))
      ? path
      : pathFrom(workspace.root, join(workspace.cwd, forwardSlashes(path)));
  const { globs, leftOut, none } = readFileInputs(request, workspace.cwd, values);
  const extra = readConfig(virtualConfig('(files)', { files: globs.map(fromRoot) }), values);
  const files = none ? [] : [...config.files, ...extra.files].map((it) => ({ ...it, leftOut }));
  if (leftOut.length > 0 && files.length === 0) {
    const remedy = 'Add a line for the files to release, such as dist/*.';
    throw new UsageError('Every line of files starts with !, so none names a file.', remedy);
  }
  const policy = request.onConflict?.toLowerCase() ?? config.onConflict;
  const onConflict = CONFLICT_POLICIES.find((it) => it === policy);
  if (!onConflict) {
    throw new UsageError(`on-conflict is ${quote(policy)}.`, suggest(policy, CONFLICT_POLICIES));
  }
  return {
    ...config,
    onConflict,
    files,
    noFiles: none || (config.noFiles && files.length === 0),
    notes:
      request.notes === undefined
        ? config.notes
        : { path: fromRoot(request.notes), place: { file: '(notes)' } },
    versionFile:
      request.versionFile === undefined
        ? config.versionFile
        : { path: fromRoot(request.versionFile), place: { file: '(version-file)' } },
    needsPrevious: config.needsPrevious || extra.needsPrevious,
  };
}
