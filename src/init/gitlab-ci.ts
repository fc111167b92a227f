import { GITLAB_COMPONENT_URL } from '../release/own-version.js';
import { NODE_IMAGE, shellWord } from './build.js';
import {
  configFlags,
  lintCommands,
  linuxCommands,
  type Setup,
  toolCommands,
  uploadsOf,
} from './setup.js';
import { indented, scalar, textOf } from './yaml-text.js';

export function gitlab(setup: Setup): string {
  const { build, folder } = setup;
  const items = (key: string, texts: readonly string[]) => [
    `${key}:`,
    indented(texts.map((it) => `- ${scalar(it)}`)),
  ];
  const ownNode = build.nodeFile?.imageTag;
  const flags = configFlags(setup).join(' ');
  const enter = folder === '.' ? [] : [`cd ${shellWord(`./${folder}`)}`];
  return textOf(
    '# The job that publishes on a tag, one release at a time.',
    'include:',
    indented(
      `- remote: ${GITLAB_COMPONENT_URL}`,
      flags !== '' && indented('inputs:', indented(`args: ${scalar(flags)}`)),
    ),
    '',
    build.commands.length === 0
      ? '# Add a job here that builds the project on tags, and keeps its files as artifacts.'
      : [
          'build:',
          indented(
            'stage: build',
            `image: ${ownNode === undefined ? (build.image ?? NODE_IMAGE) : `node:${ownNode}`}`,
            ['rules:', '  - if: $CI_COMMIT_TAG'],
            items('script', [
              ...(build.image ? [] : toolCommands(build)),
              ...enter,
              ...linuxCommands(build, 'CI_COMMIT_TAG').flatMap((it) => it.split('\n')),
            ]),
            'artifacts:',
            indented('# All that the config names.', items('paths', uploadsOf(setup))),
          ),
        ],
    '',
    'waybill-lint:',
    indented(
      'stage: test',
      `image: ${NODE_IMAGE}`,
      ['rules:', '  - if: $CI_PIPELINE_SOURCE == "merge_request_event"'],
      items('script', lintCommands(setup)),
    ),
  );
}
