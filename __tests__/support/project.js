import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { stringify } from 'yaml';
import { runCli } from '../../src/cli.js';

/** This Unix time is 2026-01-02T03:04:05Z. */
const EPOCH = '1767323045';

const folders = [];
afterAll(() => folders.forEach((it) => fs.rmSync(it, { recursive: true, force: true })));

/** Creates a clock whose waits take no time. `waits` lists them. */
export function fakeClock() {
  let ahead = 0;
  const clock = {
    waits: [],
    now: () => Date.now() + ahead,
    async sleep(milliseconds) {
      const until = clock.now() + milliseconds;
      clock.waits.push(milliseconds);
      await setImmediate();
      ahead = Math.max(ahead, until - Date.now());
    },
  };
  return clock;
}

/**
 * Lists the files below a folder. Node's own recursive listing follows a linked folder on 24 and
 * not on 20.
 */
function listFiles(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(path);
    return entry.isFile() ? [path] : [];
  });
}

/** Reads every file below a folder, by its path with forward slashes. Links are not followed. */
export function readTree(folder) {
  const paths = fs.existsSync(folder) ? listFiles(folder) : [];
  return new Map(
    paths
      .sort()
      .map((path) => [relative(folder, path).replaceAll('\\', '/'), fs.readFileSync(path)]),
  );
}

/**
 * Creates a temporary project. In `files`, a plain object is written as YAML, and null removes the
 * path. `env` is all the environment that its runs have, beside SOURCE_DATE_EPOCH.
 */
export function makeProject(files = {}, env = {}) {
  const root = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'waybill-test-')));
  folders.push(root);
  const project = {
    root,
    env: { SOURCE_DATE_EPOCH: EPOCH, ...env },
    path: (name) => join(root, name),
    exists: (name) => fs.existsSync(join(root, name)),
    bytes: (name) => fs.readFileSync(join(root, name)),
    text: (name) => fs.readFileSync(join(root, name), 'utf8'),
    tree: (name = '.') => readTree(join(root, name)),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        const path = join(root, name);
        fs.rmSync(path, { recursive: true, force: true });
        if (content === null) continue;
        fs.mkdirSync(dirname(path), { recursive: true });
        const raw = typeof content === 'string' || ArrayBuffer.isView(content);
        fs.writeFileSync(path, raw ? content : stringify(content));
      }
      return project;
    },
    /** Runs the command line in this process. `args` is a list, or a string to split at spaces. */
    async run(args, { env: moreEnv = {}, clock = fakeClock() } = {}) {
      const result = { stdout: '', stderr: '', output: '', waits: clock.waits };
      const sink = (name) => ({
        write: (text) => ((result[name] += text), (result.output += text)),
      });
      const host = {
        cwd: root,
        env: { ...project.env, ...moreEnv },
        stdout: sink('stdout'),
        stderr: sink('stderr'),
        clock,
      };
      result.code = await runCli(Array.isArray(args) ? args : args.split(' '), host);
      return result;
    },
    /** Works like `run`, but throws with the output unless the exit code is 0. */
    async succeed(args, options) {
      const result = await project.run(args, options);
      if (result.code !== 0)
        throw new Error(`waybill ${args} exited with ${result.code}:\n${result.output}`);
      return result;
    },
    /** Runs with --json, and returns the parsed report with `code`. */
    async json(args, options) {
      const result = await project.run(
        [...(Array.isArray(args) ? args : args.split(' ')), '--json'],
        options,
      );
      return { ...JSON.parse(result.stdout), code: result.code };
    },
    /** Returns the findings of `lint`, as "severity rule line". */
    async lint(...targets) {
      const { findings } = await project.json(['lint', ...targets]);
      return findings.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);
    },
  };
  return project.write(files);
}
