import { realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { configText, secretsOf } from '../init/config-text.js';
import { detectProject } from '../init/detect.js';
import { configPath, createFile } from '../init/files.js';
import { chooseForge } from '../init/forge.js';
import { configNotices } from '../init/notices.js';
import { otherReleaseWorkflows } from '../init/other-workflows.js';
import { workflowAdvice, WORKFLOWS } from '../init/workflows.js';
import { notice, startOf, userError } from '../io/findings.js';
import { git, gitRemote, gitRoot, gitTagsUpTo } from '../io/git.js';
import { pathFrom } from '../io/paths.js';
import { Workspace } from '../io/workspace.js';
import { forgeOfRemote } from '../release/forge.js';
import type { Command } from './contract.js';

export const init: Command = async (request, context) => {
  const { findings } = context;
  if (context.allowedRoot)
    throw userError('Nothing is set up on a pull request.', 'Run init locally.');
  // git reports the repository's real path, so symbolic links in the working folder's path are
  // resolved first.
  const cwd = await realpath(context.cwd);
  const config = await configPath(cwd, request.config);
  const workspace = new Workspace(dirname(config), cwd);
  const remote = await gitRemote(cwd, context);
  const forge = chooseForge(request.forge, remote, context);
  const top = await gitRoot(cwd, context);
  const root = resolve(top ?? cwd);
  const repository = {
    exists: top !== undefined,
    name: remote && basename(remote.repository),
    tags: await gitTagsUpTo(cwd, '', context),
    tracks: async (folder: string) =>
      (await git(workspace.root, context, ['ls-files', '--', folder])) !== '',
  };
  const detected = await detectProject(workspace, repository, findings);

  const written: string[] = [];
  async function write(path: string, text: string, remedy: string): Promise<boolean> {
    const label = pathFrom(cwd, path);
    const created = await createFile(path, text);
    if (created) written.push(label);
    else findings.add(notice('This file exists, and is left as it is.', remedy, startOf(label)));
    return created;
  }

  // GitHub Enterprise Server has no artifact service.
  const hasArtifacts = !remote || forgeOfRemote(remote)?.kind === 'github';
  const setting = {
    forge: forge === 'forgejo' ? 'gitea' : forge,
    repository: remote?.repository,
    hasMatrix: forge === 'github' && hasArtifacts,
  } as const;
  const isNew = await write(
    config,
    configText(detected, setting),
    'To start over, delete it first.',
  );
  if (isNew) findings.add(configNotices(detected, startOf(pathFrom(cwd, config))));

  const { path, text } = WORKFLOWS[forge];
  const setup = {
    build: detected.build,
    folder: pathFrom(root, workspace.root) || '.',
    configName: basename(config),
    // The workflow passes files between jobs only for a config that `init` wrote, since another
    // config may name any files.
    hasBuildJob: isNew && hasArtifacts,
    secrets: isNew ? secretsOf(detected) : [],
    manifests: isNew ? (detected.minecraft?.indexes ?? []) : [],
    tags: detected.tags.filters,
  };
  const remedy = 'To see what init would write, move it away and run init again.';
  if (await write(join(root, path), text(setup), remedy)) {
    const place = startOf(pathFrom(cwd, join(root, path)));
    findings.add(workflowAdvice(forge, setup, detected.tags).map((it) => notice(...it, place)));
    const tag = detected.tags.newest ?? 'v1.0.0';
    findings.add(await otherReleaseWorkflows(new Workspace(root, cwd), path, tag));
  }
  return { written };
};
