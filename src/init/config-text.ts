import { type Finding, notice, type Place } from '../io/findings.js';
import { CONFIG_REFERENCE_URL, SCHEMA_URL } from '../release/own-version.js';
import { type Advice, type Build, globFor } from './build.js';
import type { Changelog } from './changelog.js';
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
    indented(more, build.java !== undefined && `exclude: ${flowList(SIDE_JARS)}`),
  ];
  return [
    'jupidator:',
    indented(
      feed !== undefined && `feed: ${literal(feed)}`,
      '# Every client version that your users have installed: 0.8.0, 0.8.9 or 0.9.',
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

/** Left as comments: each needs a repository and a token that only the user can make. */
function packageLines({ about }: Build): Lines {
  const keys = (['description', 'homepage', 'license'] as const).map((key) =>
    about?.[key] ? `${key}: ${literal(about[key])}` : `# ${key}:`,
  );
  return [
    '# For Homebrew and Scoop, uncomment these and the tap and bucket under "publish" below.',
    `# The guide: ${new URL('guides/command-line.md', CONFIG_REFERENCE_URL).href}`,
    ['homebrew:', ...indented(keys), 'scoop:', ...indented(keys)].map((line) => `# ${line}`),
  ];
}

const TAP_AND_BUCKET = [
  "#   github: # Or your forge's key. For a tap and a bucket, use this in place of directory.",
  '#     feeds:',
  '#       - { formats: [homebrew], repository: OWNER/homebrew-tap, token-env: TAP_TOKEN }',
  '#       - { formats: [scoop], repository: OWNER/scoop-bucket, token-env: TAP_TOKEN }',
];

function fileLines({ build, documentFiles }: DetectedProject): Lines {
  const { files, programs = [] } = build;
  return files.map((path, i) => {
    const program = programs[i];
    return [
      `- path: ${scalar(path)}`,
      program !== undefined &&
        indented(
          'pack: auto # A ZIP for Windows, else a tar.gz.',
          programs.length > 1 && `name: ${scalar(`${program}-{version}-{os}-{arch}`)}`,
          documentFiles.length > 0 && `include: ${flowList(documentFiles.map(globFor))}`,
        ),
    ];
  });
}

/**
 * A file with no versions would be published whole, unless it is new or written for each release.
 */
const isUsable = ({ path, hasVersions }: Changelog) =>
  hasVersions || /notes|\.(md|markdown)$/i.test(path);

export function configText(project: DetectedProject): string {
  const { build, changelog, jupidator, minecraft } = project;
  return textOf(
    `# yaml-language-server: $schema=${SCHEMA_URL}`,
    `# Every key: ${CONFIG_REFERENCE_URL}`,
    '',
    build.name?.trim() ? `name: ${literal(build.name)}` : '# name: foo',
    "# The release's notes are its version's section of this file.",
    changelog && isUsable(changelog)
      ? `notes: ${literal(changelog.path)}`
      : '# notes: CHANGELOG.md',
    '',
    '# A path that matches nothing stops the release.',
    'files:',
    indented(fileLines(project)),
    '',
    'formats:',
    indented(
      'checksums: # SHA256SUMS',
      build.updater && `${build.updater.on ? '' : '# '}${build.updater.format}:`,
      build.programs && packageLines(build),
      jupidator && jupidatorLines(jupidator, build),
      minecraft && minecraftLines(minecraft),
    ),
    '',
    '# With no "publish", a release goes to the forge that runs the job. To try one in a folder:',
    '# publish:',
    "#   directory: { path: public, url: 'http://127.0.0.1:8080' }",
    build.programs && TAP_AND_BUCKET,
  );
}

/** What was guessed, and needs the user's eye. */
export function configNotices(
  { build, changelog, jupidator, minecraft }: DetectedProject,
  place: Place,
): Finding[] {
  const notices: Advice[] = [
    [
      `The release will hold ${build.files.join(', ')}, and fails if the build does not make ${build.files.length > 1 ? 'them all' : 'that'}.`,
      'Build the project as the workflow does, then try "waybill build --tag vVERSION". It writes waybill-out/, which git should ignore.',
    ],
    ...(build.advice ?? []),
  ];
  if (!changelog) {
    notices.push([
      'No changelog was found, so releases have no notes.',
      "Write one, and name it in notes. Or, on GitHub, give Waybill's step generate-notes: true.",
    ]);
  } else if (!changelog.hasVersions) {
    notices.push([
      `No heading in ${changelog.path} names a version, so ${isUsable(changelog) ? 'the whole file becomes the notes' : 'it is not used for the notes'}.`,
      'Give each version a heading such as "## 1.2.0" in the file that notes names.',
    ]);
  }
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
