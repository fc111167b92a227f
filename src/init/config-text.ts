import { type Finding, notice, type Place } from '../io/findings.js';
import { CONFIG_REFERENCE_URL, SCHEMA_URL } from '../release/own-version.js';
import type { Build } from './build.js';
import type { DetectedProject } from './detect.js';
import { flowList, indented, type Lines, scalar, textOf } from './yaml-text.js';

/** The jars that builds put beside the application's. */
const SIDE_JARS = ['*-sources.jar', '*-javadoc.jar', '*-tests.jar', '*-plain.jar'];

/** Text in which nothing is a placeholder. */
const literal = (text: string) => scalar(text.replace(/(?<!\$)\{[A-Za-z][\w-]*\}/g, '{$&}'));

function jupidatorLines(
  { feed, clients }: NonNullable<DetectedProject['jupidator']>,
  build: Build,
): Lines {
  const jar = `${build.name?.replace(/[^\w.-]+/g, '-') ?? '{name}'}.jar`;
  const install = (from: string, more?: Lines) => [
    `- from: ${scalar(from)}`,
    indented(more, build.java !== undefined && `exclude: ${flowList(SIDE_JARS)}`, 'optional: true'),
  ];
  return [
    'jupidator:',
    indented(
      feed !== undefined && `feed: ${literal(feed)}`,
      '# Every client version that is installed out there: 0.8.0, 0.8.9 or 0.9.',
      clients.length > 0 ? `clients: ${flowList(clients)}` : "# clients: ['0.8.9']",
      '# What an update puts in the folder of the application.',
      'install:',
      indented(
        build.jar === undefined
          ? build.files.filter((it) => !it.endsWith('.zip')).map((it) => install(it))
          : install(build.jar, `name: ${scalar(jar)}`),
      ),
      build.jar !== undefined &&
        `launch: ${flowList(['${JAVABIN}', '-jar', `\${APPHOME}/${jar}`])}`,
    ),
  ];
}

/** Left as a comment: only the user knows whether this project is a package of that repository. */
function minecraftLines({ feed, gameVersions }: NonNullable<DetectedProject['minecraft']>): Lines {
  const keys = indented(
    `feed: ${literal(feed)}`,
    `game-versions: ${flowList(gameVersions)}`,
    'description:',
    'maintainers:',
    'license:',
  );
  return ['minecraft:', ...keys].map((line) => `# ${line}`);
}

export function configText({ build, built, notes, jupidator, minecraft }: DetectedProject): string {
  return textOf(
    `# yaml-language-server: $schema=${SCHEMA_URL}`,
    `# Every key: ${CONFIG_REFERENCE_URL}`,
    '',
    build.name?.trim() ? `name: ${literal(build.name)}` : '# name: foo',
    "# The release's notes are its version's section of this file.",
    notes === undefined ? '# notes: CHANGELOG.md' : `notes: ${literal(notes)}`,
    '',
    !built &&
      '# Once the paths are right, remove "optional", so that a missing file stops a release.',
    'files:',
    indented(build.files.map((it) => [`- path: ${scalar(it)}`, !built && '  optional: true'])),
    '',
    'formats:',
    indented(
      'checksums: # SHA256SUMS',
      jupidator && jupidatorLines(jupidator, build),
      minecraft && minecraftLines(minecraft),
    ),
    '',
    '# With no "publish", a release goes to the forge that runs the job. To try one in a folder:',
    '# publish:',
    "#   directory: { path: public, url: 'http://127.0.0.1:8080' }",
  );
}

/** What was guessed, and needs the user's eye. */
export function configNotices(
  { build, jupidator, minecraft }: DetectedProject,
  place: Place,
): Finding[] {
  const notices: [string, string][] = [
    [
      `The release will hold ${build.files.join(', ')}.`,
      'Build the project, then try "waybill build --tag vVERSION". It writes waybill-out/, which git should ignore.',
    ],
  ];
  if (jupidator) {
    const { clients } = jupidator;
    notices.push([
      clients.length > 0
        ? `Jupidator is on, for the client that the project has now (${clients.join(', ')}).`
        : "Jupidator is on, but the client's version was not found.",
      'List under clients every version that users still run, and check what install names.',
    ]);
  }
  if (minecraft) {
    notices.push([
      `There is a Minecraft repository in ${minecraft.feed}, which the workflow lints.`,
      'To release into it, fill in the commented minecraft keys, and set feed-branch under publish.',
    ]);
  }
  return notices.map(([message, remedy]) => notice(message, remedy, place));
}
