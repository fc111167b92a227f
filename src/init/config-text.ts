import { KEY_VARIABLE } from '../formats/sparkle/schema.js';
import { CONFIG_REFERENCE_URL, SCHEMA_URL } from '../release/own-version.js';
import { type Build, globFor } from './build.js';
import { isUsable } from './changelog.js';
import type { DetectedProject } from './detect.js';
import type { FeedEntryData } from './migrate/migration.js';
import {
  type DataMap,
  flowList,
  indented,
  type Lines,
  listLines,
  mapLines,
  scalar,
  textOf,
  withoutPlaceholders,
} from './yaml-text.js';

/** The jars that builds put beside the application's. */
const SIDE_JARS = ['*-sources.jar', '*-javadoc.jar', '*-tests.jar', '*-plain.jar'];

/** Writes text as a config value in which nothing is read as a placeholder. */
const literal = (text: string) => scalar(withoutPlaceholders(text));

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

/**
 * Writes the Minecraft format's keys as a comment, since only the user knows whether this project
 * is a package of that repository.
 */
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

/** Where the config will be used. */
export interface ConfigSetting {
  /** The forge's key under `publish`. */
  readonly forge: 'github' | 'gitlab' | 'gitea';
  /** The repository's `owner/name` at its remote. */
  readonly repository: string | undefined;
  /** Whether the workflow builds on other systems than Linux. */
  readonly hasMatrix: boolean;
}

const commented = (lines: readonly string[]) => lines.map((line) => `# ${line}`);

/** The ways to install a program. They are left as comments, since only the user can choose. */
const INSTALL_FORMATS = {
  homebrew: 'Needs the tap under "publish".',
  scoop: 'Needs the bucket under "publish".',
  'install-script': 'install.sh and install.ps1.',
  deb: 'Needs description and maintainer.',
  rpm: 'Needs description and license.',
  apt: 'A repository of the .deb files. Needs GPG_PRIVATE_KEY.',
  dnf: 'The same for .rpm files. Also needs a feed branch.',
};

function installLines({ migration }: Build): Lines {
  const offered = Object.entries(INSTALL_FORMATS).filter(
    ([key]) => migration?.formats[key] === undefined,
  );
  return [
    offered.length > 0 &&
      `# Ways to install: ${new URL('guides/command-line.md', CONFIG_REFERENCE_URL).href}`,
    commented(offered.map(([key, hint]) => `${key}: # ${hint}`)),
  ];
}

const TAP_AND_BUCKET: readonly FeedEntryData[] = [
  { formats: ['homebrew'], repository: 'OWNER/homebrew-tap', 'token-env': 'TAP_TOKEN' },
  { formats: ['scoop'], repository: 'OWNER/scoop-bucket', 'token-env': 'TAP_TOKEN' },
];

function fileLines({ build, documentFiles }: DetectedProject, { hasMatrix }: ConfigSetting): Lines {
  const { files, programs = [], migration, otherSystems = [] } = build;
  const isMigrated = (path: string) => migration?.files.some((it) => it.path === path);
  const guessed = files.flatMap((path, i) => {
    const program = programs[i];
    const keys = indented(
      'pack: auto # A ZIP for Windows, else a tar.gz.',
      programs.length > 1 && `name: ${scalar(`${program ?? ''}-{version}-{os}-{arch}`)}`,
      documentFiles.length > 0 && `include: ${flowList(documentFiles.map(globFor))}`,
    );
    return isMigrated(path)
      ? []
      : { path, lines: [`- path: ${scalar(path)}`, ...(program === undefined ? [] : keys)] };
  });
  const migrated = (migration?.files ?? []).map((it) => ({
    path: it.path,
    lines: listLines([it], false),
  }));
  return [...guessed, ...migrated].map(({ path, lines }) =>
    !hasMatrix && otherSystems.includes(path) ? commented(lines) : lines,
  );
}

/** Lists the places of the feeds that the new config turns on. */
const feedsOf = ({ build, sparkle }: DetectedProject): FeedEntryData[] => [
  ...(build.migration?.feeds ?? []),
  ...(sparkle?.feed ? [sparkle.feed] : []),
  ...(build.toolchain === 'helm' ? [{ formats: ['helm'], branch: 'gh-pages' }] : []),
];

function publishLines(project: DetectedProject, { forge, repository }: ConfigSetting): Lines {
  const { migration, programs } = project.build;
  const feeds = feedsOf(project);
  const isElsewhere =
    repository && migration?.repository?.toLowerCase() !== repository.toLowerCase();
  const keys: DataMap = {
    [forge === 'gitlab' ? 'project' : 'repository']: isElsewhere
      ? migration?.repository
      : undefined,
    ...migration?.forge,
    // Only GitHub has discussions, and GitLab has no drafts.
    ...(forge !== 'github' && { 'discussion-category': undefined }),
    ...(forge === 'gitlab' && { draft: undefined }),
  };
  const offered = TAP_AND_BUCKET.filter(
    ({ formats: [key = ''] }) => programs && migration?.formats[key] === undefined,
  );
  const folder = "directory: { path: public, url: 'http://127.0.0.1:8080' }";
  if (mapLines(keys).length + feeds.length === 0) {
    return [
      '# With no "publish", a release goes to the forge that runs the job. To try one in a folder:',
      commented(['publish:', ...indented(folder)]),
      offered.length > 0 &&
        commented(
          indented(
            `${forge}: # For a tap and a bucket, use this in place of directory.`,
            indented('feeds:', indented(listLines(offered))),
          ),
        ),
    ];
  }
  const offers = listLines(offered);
  return [
    'publish:',
    indented(
      `# To try a release in a folder, use this in place of ${forge}:`,
      `# ${folder}`,
      `${forge}:`,
      indented(
        mapLines(keys),
        feeds.length > 0
          ? ['feeds:', indented(listLines(feeds), commented(offers))]
          : offers.length > 0 && commented(['feeds:', ...indented(offers)]),
      ),
    ),
  ];
}

/** Writes the keys that say what a program is, for all of its packages. */
function aboutLines({ about, programs, migration }: Build): Lines {
  if (migration || !programs) return undefined;
  return (['description', 'homepage', 'license', 'maintainer'] as const).map((key) =>
    about?.[key] ? `${key}: ${literal(about[key])}` : `# ${key}:`,
  );
}

export function configText(project: DetectedProject, setting: ConfigSetting): string {
  const { build, changelog, jupidator, minecraft, sparkle, charts } = project;
  const { migration } = build;
  const files = indented(fileLines(project, setting));
  const omitted = migration?.omissions.map(({ what }) => what.replace(/[^ -~]+/g, ' ')) ?? [];
  return textOf(
    `# yaml-language-server: $schema=${SCHEMA_URL}`,
    `# Every key: ${CONFIG_REFERENCE_URL}`,
    migration &&
      omitted.length > 0 &&
      commented([
        `Not carried over from ${scalar(migration.source)}:`,
        ...omitted.map((it) => `- ${it}`),
      ]),
    '',
    build.name?.trim() ? `name: ${literal(build.name)}` : '# name: foo',
    aboutLines(build),
    migration && mapLines(migration.topLevel),
    "# The release's notes are its version's section of this file.",
    changelog && isUsable(changelog)
      ? `notes: ${literal(changelog.path)}`
      : '# notes: CHANGELOG.md',
    '',
    '# A path that matches nothing stops the release.',
    files.length > 0 ? ['files:', files] : 'files: []',
    '',
    'formats:',
    indented(
      migration ? mapLines(migration.formats) : 'checksums: # SHA256SUMS',
      build.updater && `${build.updater.on ? '' : '# '}${build.updater.format}:`,
      build.programs && installLines(build),
      sparkle &&
        mapLines({
          sparkle: { feed: withoutPlaceholders(sparkle.path), 'public-key': sparkle.publicKey },
        }),
      charts.length > 0 && `${build.toolchain === 'helm' ? '' : '# '}helm:`,
      jupidator && jupidatorLines(jupidator, build),
      minecraft && minecraftLines(minecraft),
    ),
    '',
    publishLines(project, setting),
  );
}

/** Lists the secrets that a release with the new config needs, besides the forge's token. */
export const secretsOf = (project: DetectedProject): string[] => [
  ...new Set(feedsOf(project).flatMap((it) => it['token-env'] ?? [])),
  ...(project.sparkle ? [KEY_VARIABLE] : []),
];
