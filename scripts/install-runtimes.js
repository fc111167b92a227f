// Installs the Node versions that the end-to-end tests start the bundle on, unless they are there.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../__tests__/runtimes/', import.meta.url));
const binary = process.platform === 'win32' ? 'node.exe' : 'node';
const has = (name) => existsSync(`${folder}node_modules/${name}/bin/${binary}`);

if (!has('node20') || !has('node24')) {
  const options = { cwd: folder, stdio: 'inherit', shell: true };
  process.exitCode = spawnSync('npm ci --no-bin-links', options).status ?? 1;
}
