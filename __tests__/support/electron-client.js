// Runs npm's electron-updater without Electron, as a program of its own, since it patches the
// process. Its argument is a JSON list of machines. It prints what each one downloads.
import childProcess from 'node:child_process';
import * as fs from 'node:fs';
import { request } from 'node:http';
import Module, { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const mute = () => {};
const load = Module._load;
const electron = { autoUpdater: { on: mute, removeListener: mute, setFeedURL: mute } };
Module._load = (name, ...rest) => (name === 'electron' ? electron : load(name, ...rest));
// On macOS the client asks sysctl and uname about the processor, so this answers for the simulated
// machine.
childProcess.execFileSync = () => '';

const updaters = require('electron-updater');
const { ElectronHttpExecutor } = require('electron-updater/out/electronHttpExecutor');

class LoopbackExecutor extends ElectronHttpExecutor {
  requests = [];

  createRequest(options, callback) {
    const { protocol, hostname, port, path, method, headers } = options;
    if (protocol !== 'http:' || hostname !== '127.0.0.1')
      throw new Error(`${protocol}//${hostname} is not loopback`);
    this.requests.push({ path, partial: 'range' in headers || 'Range' in headers });
    return request({ hostname, port, path, method, headers, agent: false }, callback);
  }

  // node:http has no redirect event. The library follows the reply's Location, through
  // createRequest.
  addRedirectHandlers() {}
}

const CLIENTS = {
  exe: ['win32', 'NsisUpdater'],
  zip: ['darwin', 'MacUpdater'],
  AppImage: ['linux', 'AppImageUpdater'],
  deb: ['linux', 'DebUpdater'],
  rpm: ['linux', 'RpmUpdater'],
  pacman: ['linux', 'PacmanUpdater'],
};

/** `settings` are properties of the updater, such as `allowPrerelease`. */
async function update(
  { kind, arch, provider, version = '0.1.0', installed = '', ...settings },
  home,
) {
  const [platform, client] = CLIENTS[kind];
  Object.defineProperty(process, 'arch', { value: arch, configurable: true });
  const appUpdateConfigPath = join(home, 'app-update.yml');
  fs.writeFileSync(appUpdateConfigPath, JSON.stringify({ ...provider, updaterCacheDirName: '.' }));
  process.env.APPIMAGE = join(home, 'installer.exe');
  fs.writeFileSync(process.env.APPIMAGE, Buffer.from(installed, 'base64'));
  const app = { version, name: 'app', isPackaged: true, appUpdateConfigPath, onQuit: mute };
  const paths = { userDataPath: home, baseCachePath: home, whenReady: async () => {} };

  const updater = new updaters[client](null, { ...app, ...paths });
  const executor = new LoopbackExecutor();
  const runtime = updater.createProviderRuntimeOptions.bind(updater);
  Object.assign(updater, {
    httpExecutor: executor,
    logger: null,
    autoDownload: false,
    autoInstallOnAppQuit: false,
    disableDifferentialDownload: installed === '',
    createProviderRuntimeOptions: () => ({ ...runtime(), platform }),
    ...settings,
  });
  let file;
  updater.on('error', mute).on('update-downloaded', (it) => (file = it.downloadedFile));
  try {
    if (!(await updater.checkForUpdates()).isUpdateAvailable) return { got: 'no update' };
    await updater.downloadUpdate();
    return { got: fs.readFileSync(file, 'latin1'), requests: executor.requests };
  } catch (thrown) {
    return { got: thrown.code ?? thrown.message };
  } finally {
    updater.closeServerIfExists?.();
  }
}

const results = [];
for (const machine of JSON.parse(process.argv[2])) {
  const home = fs.mkdtempSync(join(tmpdir(), 'waybill-electron-'));
  results.push(await update(machine, home));
  fs.rmSync(home, { recursive: true });
}
console.log(JSON.stringify(results));
