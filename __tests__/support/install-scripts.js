import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFolderServer } from './folder-server.js';
import { makeProject } from './project.js';

/** Returns a program that prints `text`. */
export const printing = (text) => ({ content: `#!/bin/sh\necho '${text}'\n`, mode: 0o755 });

const servers = [];
export const stopSites = () => Promise.all(servers.splice(0).map((it) => it.close()));

/**
 * Returns a project that publishes install scripts to a folder, which a server on loopback serves.
 */
export async function installSite(options = null, config = {}) {
  const project = makeProject({});
  const server = await startFolderServer(project.path('public'));
  servers.push(server);
  const publish = { directory: { path: 'public', url: server.url } };
  const formats = { 'install-script': options };
  project.write({ 'waybill.yml': { name: 'foo', files: ['dist/*'], formats, publish, ...config } });
  project.url = server.url;
  project.release = (version, files) =>
    project.write({ dist: null, ...files }).succeed(`publish --tag v${version}`);
  return project;
}

/** Runs a program without blocking the servers of this process, and returns its code and output. */
export async function runProgram(program, args, { input = '', ...options } = {}) {
  const child = spawn(program, args, { timeout: 30_000, ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (it) => (output += it));
  // A shell that refuses a script closes its input early.
  child.stdin.on('error', () => undefined).end(input);
  const [code] = await once(child, 'close');
  return { code, output };
}

export const pathOf = (program) =>
  spawnSync('sh', ['-c', 'command -v "$0"', program], { encoding: 'utf8' }).stdout.trim();

/**
 * Makes a folder to use as the whole PATH. A tool is a name from this machine, `[name, path]`, or
 * `[name, { script }]` for a stand-in.
 */
export function toolFolder(folder, tools) {
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of new Map(
    tools.map((it) => (Array.isArray(it) ? it : [it, pathOf(it)])),
  )) {
    const path = join(folder, name);
    if (typeof source === 'string') symlinkSync(source, path);
    else {
      writeFileSync(path, `#!/bin/sh\n${source.script}\n`);
      chmodSync(path, 0o755);
    }
  }
  return folder;
}
