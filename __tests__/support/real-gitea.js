import { spawn } from 'node:child_process';
import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { userInfo } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { execute, python } from './conformance.js';
import { freePorts } from './ports.js';
import { makeProject } from './project.js';

const NOBODY = 65534;
const RUNNING = 6;
const ADD_TASK = `
import sqlite3, sys
with sqlite3.connect(sys.argv[1]) as db:
    db.execute('''insert into action_task (status, repo_id, token_hash, token_salt, token_last_eight, updated)
        values (?, ?, ?, ?, ?, 4000000000)''', sys.argv[2:])
`;

/**
 * Starts the installed Gitea on loopback. It is reached at `url`, and reports `rootUrl` as its
 * address.
 */
export async function startRealGitea() {
  const [port] = await freePorts(1);
  const [url, rootUrl] = [`http://127.0.0.1:${port}`, `http://localhost:${port}`];
  // Gitea does not run as root.
  const isRoot = process.getuid?.() === 0;
  const user = isRoot ? 'nobody' : userInfo().username;
  const home = makeProject();
  home.write({
    'custom/conf/app.ini': `RUN_USER = ${user}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = ${rootUrl}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
PATH = ${home.path('gitea.db')}
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
`,
  });
  if (isRoot) execute('chown', ['-R', `${NOBODY}`, home.root]);
  const options = {
    cwd: home.root,
    env: { PATH: process.env.PATH, HOME: home.root, USER: user, GITEA_WORK_DIR: home.root },
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  };
  const gitea = (args) => execute('gitea', args.split(' '), options);
  gitea('migrate');
  const account = '--username acme --email acme@example.org --must-change-password=false';
  const created = gitea(`admin user create ${account} --random-password --access-token`);
  const [token] = /\b[\da-f]{40}\b/.exec(created);

  const child = spawn('gitea', ['web'], { ...options, stdio: 'ignore' });
  const ended = once(child, 'exit');
  while (!(await fetch(`${url}/api/v1/version`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error(`gitea web exited with ${child.exitCode}`);
    await sleep(100);
  }

  async function send(method, route, json) {
    const headers = { authorization: `token ${token}`, 'content-type': 'application/json' };
    const body = JSON.stringify(json);
    const answer = await fetch(`${url}/api/v1${route}`, { method, headers, body });
    if (!answer.ok) throw new Error(`${route}: ${answer.status} ${await answer.text()}`);
    return JSON.parse((await answer.text()) || 'null');
  }
  const post = (route, json) => send('POST', route, json);

  return {
    url,
    rootUrl,
    token,
    send,
    post,
    /** Makes a repository, and returns the environment of a job in it. */
    async jobIn(name, settings = {}) {
      const { id } = await post('/user/repos', { name, auto_init: true, ...settings });
      // No runner is there to take a job, so this records a running task as Gitea itself would.
      const secret = randomBytes(20).toString('hex');
      const hash = pbkdf2Sync(secret, 'salt', 10_000, 50, 'sha256').toString('hex');
      const row = [RUNNING, id, hash, 'salt', secret.slice(-8)].map(String);
      execute(python(), ['-c', ADD_TASK, home.path('gitea.db'), ...row]);
      return {
        GITEA_ACTIONS: 'true',
        GITHUB_SERVER_URL: url,
        GITHUB_REPOSITORY: `acme/${name}`,
        GITHUB_TOKEN: secret,
      };
    },
    async close() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}
