import { lstat, mkdir, open, realpath, rm } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { notice, refusal, startOf, UsageError } from '../io/findings.js';
import { type GitRemote, gitRemote, gitRoot } from '../io/git.js';
import { codeOf, ifAbsent, pathFrom, resolvePath } from '../io/paths.js';
import { quote, suggest } from '../io/wording.js';
import { Workspace } from '../io/workspace.js';
import { forgeOfRemote } from '../release/forge.js';
import type { Command, Context } from './contract.js';
import { configNotices, configText } from './init/config-text.js';
import { surveyProject } from './init/survey.js';
import { type ForgeName, WORKFLOWS } from './init/workflows.js';

const FORGES = Object.keys(WORKFLOWS) as ForgeName[];

export const init: Command = async (request, context) => {
  const { findings } = context;
  if (context.fence) throw refusal('Nothing is set up on a pull request.', 'Run init locally.');
  // git names the repository by its real path.
  const cwd = await realpath(context.cwd);
  const config = await configPath(cwd, request.config);
  const workspace = new Workspace(dirname(config), cwd);
  const remote = await gitRemote(cwd);
  const forge = chooseForge(request.forge, remote, context);
  const root = resolve((await gitRoot(cwd)) ?? cwd);
  const survey = await surveyProject(workspace, findings);

  const written: string[] = [];
  async function write(path: string, text: string, remedy: string): Promise<boolean> {
    const label = pathFrom(cwd, path);
    const created = await create(path, text);
    if (created) written.push(label);
    else findings.add(notice('This file exists, and is left as it is.', remedy, startOf(label)));
    return created;
  }

  const isNew = await write(config, configText(survey), 'To start afresh, delete it first.');
  if (isNew) findings.add(configNotices(survey, startOf(pathFrom(cwd, config))));

  const { path, text } = WORKFLOWS[forge];
  const workflow = text({
    build: survey.build,
    folder: pathFrom(root, workspace.root) || '.',
    configName: basename(config),
    // Someone else's config may name any files, and Enterprise Server has no artifact service.
    handsOver: isNew && (!remote || forgeOfRemote(remote)?.kind === 'github'),
    manifests: isNew ? (survey.minecraft?.indexes ?? []) : [],
  });
  const remedy = 'To see what init would write, move it away and run init again.';
  if ((await write(join(root, path), workflow, remedy)) && survey.build.commands.length === 0) {
    const message = 'No Maven, Gradle, npm or make build was found, so this builds nothing.';
    const place = startOf(pathFrom(cwd, join(root, path)));
    findings.add(notice(message, 'Add your build where its comment says.', place));
  }
  return { written };
};

const exists = async (path: string) => (await lstat(path).catch(ifAbsent)) !== undefined;

/** A new waybill.yml would hide a waybill.yaml. */
async function configPath(cwd: string, named: string | undefined): Promise<string> {
  if (named !== undefined) return resolvePath(cwd, named);
  const [usual, other] = [join(cwd, 'waybill.yml'), join(cwd, 'waybill.yaml')];
  return !(await exists(usual)) && (await exists(other)) ? other : usual;
}

function chooseForge(
  named: string | undefined,
  remote: GitRemote | undefined,
  { findings }: Context,
): ForgeName {
  if (named !== undefined) {
    const forge = FORGES.find((it) => it === named.toLowerCase());
    if (forge) return forge;
    throw new UsageError(`There is no forge ${quote(named)}.`, suggest(named, FORGES));
  }
  if (!remote) return 'github';
  const kind = forgeOfRemote(remote)?.kind;
  if (kind === 'gitea') return /forgejo|codeberg/.test(remote.host) ? 'forgejo' : 'gitea';
  if (kind) return kind;
  const message = `The name ${remote.host} does not tell which forge it is, so GitHub is assumed.`;
  findings.add(notice(message, 'For another, delete the workflow and run init with --forge.'));
  return 'github';
}

/** False if the path is taken. */
async function create(path: string, text: string): Promise<boolean> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'wx').catch((thrown: unknown) => {
    if (codeOf(thrown) === 'EEXIST') return undefined;
    throw thrown;
  });
  if (!file) return false;
  try {
    await file.writeFile(text).finally(() => file.close());
    return true;
  } catch (thrown) {
    await rm(path, { force: true });
    throw thrown;
  }
}
