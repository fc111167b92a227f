import { type Advice, type Detector, NODE, TARGET } from './build.js';
import { RUST_MACHINES } from './cargo.js';
import { openJson, openToml, textAt, valueAt } from './manifests.js';
import { installCommands, packageName, packageRunnerOf } from './npm.js';

const FOLDER = 'src-tauri';
const INSTALLERS = ['dmg', 'exe', 'msi', 'AppImage', 'deb', 'rpm'];

export const tauri: Detector = async (project) => {
  const config =
    (await openJson(project, `${FOLDER}/tauri.conf.json`)) ??
    (await openJson(project, `${FOLDER}/tauri.conf.json5`)) ??
    (await openToml(project, `${FOLDER}/Tauri.toml`));
  if (!config) return undefined;
  const manifest = await openJson(project, 'package.json');
  const isV1 = valueAt(config, 'tauri') !== undefined;
  const artifacts = isV1
    ? valueAt(config, 'tauri.updater.active')
    : (valueAt(config, 'bundle.createUpdaterArtifacts') ??
      valueAt(config, 'bundle.create-updater-artifacts'));
  const updates = Boolean(artifacts);
  const hasCli = ['devDependencies', 'dependencies'].some((it) =>
    valueAt(manifest, `${it}.@tauri-apps/cli`),
  );

  // A Cargo workspace keeps what its members build at its top.
  const inWorkspace = valueAt(await openToml(project, 'Cargo.toml'), 'workspace') !== undefined;
  const bundles = `${inWorkspace ? '' : `${FOLDER}/`}target/*/release/bundle/*/*`;
  const olderUpdates =
    isV1 || artifacts === 'v1Compatible' ? ['AppImage.tar.gz', 'nsis.zip', 'msi.zip'] : [];
  const extensions = [...INSTALLERS, ...(updates ? ['app.tar.gz', ...olderUpdates] : [])];
  const secrets = isV1
    ? ['TAURI_PRIVATE_KEY', 'TAURI_KEY_PASSWORD']
    : ['TAURI_SIGNING_PRIVATE_KEY', 'TAURI_SIGNING_PRIVATE_KEY_PASSWORD'];
  const advice: Advice = updates
    ? [
        `The build signs updates with ${secrets.join(' and ')}.`,
        "Store both as secrets, and point the updater's endpoint at the latest.json that Waybill publishes.",
      ]
    : [
        'Tauri is not set to make update files, so the tauri format is commented out.',
        'To ship updates, set up the updater, then delete waybill.yml and the workflow and run init again.',
      ];
  return {
    name: textAt(config, isV1 ? 'package.productName' : 'productName') ?? packageName(manifest),
    commands: [
      `rustup target add ${TARGET}`,
      ...(manifest ? await installCommands(project) : []),
      ...(hasCli ? [] : [`cargo install tauri-cli --locked --version '^${isV1 ? 1 : 2}'`]),
      `${hasCli ? await packageRunnerOf(project) : 'cargo'} tauri build --target ${TARGET}`,
    ],
    files: [`${bundles}.{${extensions.join(',')}}`],
    uploads: [...extensions, ...(updates ? ['sig'] : [])].map((it) => `${bundles}.${it}`),
    // Later Ubuntus lack the WebKit of Tauri 1.
    matrix: RUST_MACHINES.map((it) =>
      isV1 && it.runner.startsWith('ubuntu') ? { ...it, runner: 'ubuntu-22.04' } : it,
    ),
    node: manifest && NODE,
    toolchain: 'rust',
    libraries: [
      `libwebkit2gtk-${isV1 ? '4.0' : '4.1'}-dev`,
      'libayatana-appindicator3-dev',
      'librsvg2-dev',
      'patchelf',
      'xdg-utils',
    ],
    secrets: updates ? secrets : [],
    updater: { format: 'tauri', on: updates },
    advice: [advice],
  };
};
