import { openText } from '../documents/text.js';
import {
  type Advice,
  type Build,
  type Detector,
  globFor,
  type Machine,
  NODE,
  type ProjectFolder,
} from './build.js';
import { ALL_INSTALLERS, BUILDER_SETTINGS, configuredTargets } from './electron-targets.js';
import { openIfReadable, openJson, textAt, valueAt } from './manifests.js';
import { installCommands, packageName, packageRunnerOf } from './npm.js';

/**
 * Each runner builds for its own system, and for the processors that the project's settings name.
 */
const MACHINES: readonly Machine[] = [
  { runner: 'ubuntu-latest', target: 'linux' },
  { runner: 'macos-latest', target: 'macos' },
  { runner: 'windows-latest', target: 'windows' },
];
const INSTALLERS = ['exe', 'msi', 'dmg', 'zip', 'AppImage', 'deb', 'rpm', 'snap'];
/** On a tag, electron-builder would make a release of its own. */
const NO_PUBLISHING = '--publish never';

/**
 * Finds electron-builder's output folder. The settings may be YAML, JSON, TOML or a script, and one
 * pattern matches the key in all of them.
 */
async function builderOutput(project: ProjectFolder, manifest: unknown): Promise<string> {
  const [path] = await project.find(BUILDER_SETTINGS);
  const settings = path === undefined ? '' : ((await openText(project, path))?.plain ?? '');
  const written =
    /\bdirectories\b[^]{0,300}?\boutput["']?\s*[:=]\s*(?:["'`](.+?)["'`]|([\w./${}-]+)\s*$)/m.exec(
      settings,
    );
  const output =
    textAt(manifest, 'build.directories.output') ?? written?.[1] ?? written?.[2] ?? 'dist';
  return output
    .replace(/^\.\/|\/$/g, '')
    .split(/\$\{[^}]*\}/)
    .map(globFor)
    .join('*');
}

const dependsOn = (manifest: unknown, name: string) =>
  ['devDependencies', 'dependencies'].some((it) => valueAt(manifest, `${it}.${name}`));

/** Some projects keep the application's own dependencies in a second package.json. */
async function hasUpdater(project: ProjectFolder): Promise<boolean> {
  for (const path of await project.find('{,*/,*/*/}package.json')) {
    if ((await openIfReadable(project, path))?.plain.includes('"electron-updater"')) return true;
  }
  return false;
}

async function builder(project: ProjectFolder, manifest: unknown): Promise<Build> {
  const output = await builderOutput(project, manifest);
  const script = textAt(manifest, 'scripts.build') ?? '';
  const packages = /\belectron-builder\b(?! install-app-deps)[^&|;]*$/.test(script);
  const updates = await hasUpdater(project);
  const systems = await configuredTargets(project, manifest);
  // latest*.yml tells which version was built. It shares a glob, since not every build writes one.
  const names = [...ALL_INSTALLERS, ...(updates ? ['latest*.yml'] : [])];
  // Each configured target has a glob of its own too, so that a release fails without it.
  const globsOf = (some: typeof systems) => [...new Set(some.flatMap(({ globs }) => globs))];
  const inOutput = (globs: string[]) => globs.map((it) => `${output}/${it}`);
  const onLinux = globsOf(systems.filter(({ system }) => system === 'linux'));
  const machines = MACHINES.filter(({ target }) => systems.some((it) => it.system === target));
  const advice: Advice[] = systems
    .flatMap(({ unknown }) => unknown)
    .map((it) => [
      `init does not know the files of the target ${it}.`,
      'Add them to files and to the upload.',
    ]);
  if (!updates)
    advice.push([
      'The application does not depend on electron-updater, so the electron format is commented out.',
      'To ship updates, add it, then delete waybill.yml and the workflow and run init again.',
    ]);
  return {
    commands: packages
      ? [`npm run build -- ${NO_PUBLISHING}`]
      : [
          'npm run build --if-present',
          `${await packageRunnerOf(project)} electron-builder ${NO_PUBLISHING}`,
        ],
    files: inOutput([`{${names.join(',')}}`, ...globsOf(systems)]),
    otherSystems: inOutput(globsOf(systems).filter((it) => !onLinux.includes(it))),
    uploads: inOutput([...new Set([...names, ...globsOf(systems), '*.blockmap'])]),
    matrix: machines.length > 0 ? machines : MACHINES,
    updater: { format: 'electron', on: updates },
    advice: [
      ...advice,
      [
        'The workflow does not sign the application, and macOS installs only signed updates.',
        "Give electron-builder's step your certificates, as CSC_LINK and CSC_KEY_PASSWORD.",
      ],
    ],
  };
}

async function forge(project: ProjectFolder): Promise<Build> {
  // Squirrel's own feed, RELEASES, names the .nupkg files.
  const names = [...INSTALLERS, 'nupkg'].map((it) => `*.${it}`).concat('RELEASES');
  return {
    commands: [`${await packageRunnerOf(project)} electron-forge make`],
    files: [`out/make/**/{${names.join(',')}}`],
    uploads: names.map((it) => `out/make/**/${it}`),
    libraries: ['fakeroot', 'rpm'],
    updater: { format: 'electron', on: false },
    advice: [
      [
        "electron-updater cannot install Electron Forge's Squirrel packages, so the electron format is commented out.",
        'Turn it on if the application uses electron-updater and makers that suit it.',
      ],
    ],
  };
}

export const electron: Detector = async (project) => {
  const manifest = await openJson(project, 'package.json');
  const uses = (name: string) => dependsOn(manifest, name);
  const tool = uses('@electron-forge/cli') ? forge : uses('electron-builder') && builder;
  if (!tool) return undefined;
  const build = await tool(project, manifest);
  return {
    ...build,
    name:
      textAt(manifest, 'build.productName') ??
      textAt(manifest, 'productName') ??
      packageName(manifest),
    commands: [...(await installCommands(project)), ...build.commands],
    matrix: build.matrix ?? MACHINES,
    node: NODE,
  };
};
