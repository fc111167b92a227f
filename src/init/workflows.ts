import { listOf } from '../io/wording.js';
import { gitea, github } from './actions.js';
import { type Advice, NODE_IMAGE } from './build.js';
import { gitlab } from './gitlab-ci.js';
import type { Setup } from './setup.js';
import type { Tags } from './tags.js';

/** The workflow of each forge, with its path from the repository's root. */
export const WORKFLOWS = {
  github: { path: '.github/workflows/waybill.yml', text: github },
  gitlab: { path: '.gitlab-ci.yml', text: gitlab },
  gitea: {
    path: '.gitea/workflows/waybill.yml',
    text: (setup: Setup) => gitea(setup, 'ubuntu-latest', true),
  },
  forgejo: {
    path: '.forgejo/workflows/waybill.yml',
    text: (setup: Setup) => gitea(setup, 'docker', false),
  },
};

export type ForgeName = keyof typeof WORKFLOWS;

/** Returns what the user still has to do in a new workflow. */
export function workflowAdvice(
  forge: ForgeName,
  { build, hasBuildJob, secrets }: Setup,
  tags: Tags,
): Advice[] {
  const advice: Advice[] = [];
  if (build.commands.length === 0 && !build.migration?.isFileless) {
    advice.push([
      'No build was found, so this builds nothing, and a release fails.',
      'Add your build where its comment says.',
    ]);
  }
  if (build.matrix && !(forge === 'github' && hasBuildJob)) {
    advice.push(
      build.matrix.some(({ runner }) => runner.startsWith('ubuntu'))
        ? [
            'This builds for Linux on x64 alone.',
            'For other systems, add jobs that pass their files on.',
          ]
        : [
            'This runs on Linux, where the project cannot be built.',
            'Give the build a runner of its own system.',
          ],
    );
  }
  if (secrets.length > 0)
    advice.push([
      `Publishing needs ${listOf(secrets)}.`,
      'Store each as a secret for the job that publishes.',
    ]);
  const { nodeFile } = build;
  if (nodeFile && forge !== 'github' && !(forge === 'gitlab' && nodeFile.imageTag)) {
    advice.push([
      `This builds in the image ${NODE_IMAGE}, whatever ${nodeFile.path} says.`,
      'Change the image if the build needs another. Waybill itself needs Node 20.19 or later.',
    ]);
  }
  if (tags.others.length > 0) {
    const others = `Tags such as ${listOf(tags.others, 'and', 3)} seem to be other products'`;
    advice.push(
      forge === 'gitlab'
        ? [
            `${others}, and start this release too.`,
            'To prevent that, give the jobs rules of your own.',
          ]
        : [`${others}, and start no release.`, 'If they should, add them to tags.'],
    );
  }
  return advice;
}
