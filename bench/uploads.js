import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { startGithubProcess } from './github.js';
import { goreleaserIn } from './goreleaser.js';
import { KIB, MIB, SLOW_LINK, writeNoise } from './inputs.js';
import { installed, interleave, printResults, printTarget, timeProcess } from './measure.js';

const JOBS = [
  { title: '3 × 50 KiB, slow link', count: 3, size: 50 * KIB, link: SLOW_LINK },
  { title: '12 × 20 MiB, slow link', count: 12, size: 20 * MIB, link: SLOW_LINK, again: true },
  { title: '200 × 50 KiB, slow link', count: 200, size: 50 * KIB, link: SLOW_LINK },
  {
    title: '1 × 50 KiB after 3,000 releases, slow link',
    count: 1,
    size: 50 * KIB,
    link: SLOW_LINK,
    earlier: 3000,
  },
  { title: '1 × 1 GiB, no delay', count: 1, size: 1024 * MIB, link: {} },
];

/**
 * This script does what people write by hand: it creates the release, then sends one file after the
 * other.
 */
const CURL = `set -e
auth="Authorization: Bearer $GITHUB_TOKEN"
url=$(curl -fsS -H "$auth" -d '{"tag_name":"v1"}' "$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/releases" | grep -o '"upload_url":"[^{]*' | cut -d'"' -f4)
test -n "$url"
for file in dist/*; do curl -fsS -o /dev/null -X POST -H "$auth" -H Expect: -H Content-Type:application/zip -T "$file" "$url?name=\${file#dist/}"; done`;

/** Returns what the runner would set from the action.yml above an entry file, expressions aside. */
function defaultInputs(entry) {
  const path = join(dirname(entry), '../action.yml');
  const { inputs = {} } = existsSync(path) ? parse(readFileSync(path, 'utf8')) : {};
  const pairs = Object.entries(inputs).map(([name, it]) => [
    `INPUT_${name.toUpperCase()}`,
    String(it.default ?? ''),
  ]);
  return Object.fromEntries(pairs.filter(([, value]) => !value.includes('${{')));
}

function contestants({ node, dist, actions }, server, folder) {
  const token = server.env.GITHUB_TOKEN;
  const runner = {
    ...server.env,
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: 'push',
    GITHUB_REF: 'refs/tags/v1',
    GITHUB_WORKSPACE: folder,
    GITHUB_OUTPUT: join(folder, 'output'),
    INPUT_TOKEN: token,
  };
  writeFileSync(runner.GITHUB_OUTPUT, '');
  const files = readdirSync(join(folder, 'dist')).map((name) => `dist/${name}`);
  // With this host, and the local server as its proxy, gh speaks plain HTTP.
  const gh = {
    GH_HOST: 'github.localhost',
    HTTP_PROXY: server.url,
    GH_TOKEN: token,
    GH_ENTERPRISE_TOKEN: token,
    GH_NO_UPDATE_NOTIFIER: '1',
  };
  // Other actions call their input for files by one of these names.
  const inputs = {
    INPUT_FILES: 'dist/*',
    INPUT_ARTIFACTS: 'dist/*',
    INPUT_ALLOWUPDATES: 'true',
    INPUT_REPLACESARTIFACTS: 'true',
  };
  return {
    'waybill, action': {
      command: [node, join(dist, 'action.js')],
      env: { ...runner, INPUT_FILES: 'dist/*' },
    },
    'waybill, command': {
      command: [node, join(dist, 'cli.js'), 'publish', '--tag', 'v1', '--files', 'dist/*'],
      env: server.env,
    },
    ...(installed('gh') && {
      gh: {
        command: ['gh', 'release', 'create', 'v1', '-R', 'acme/foo', '--notes', '', ...files],
        env: gh,
      },
    }),
    ...(installed('goreleaser') && {
      goreleaser: goreleaserIn(folder, server, {
        release: { extra_files: [{ glob: './dist/*' }], replace_existing_artifacts: true },
      }),
    }),
    ...(installed('curl') && {
      'curl in a loop': { command: ['sh', '-c', CURL], env: server.env },
    }),
    ...Object.fromEntries(
      actions.map((entry) => [
        basename(dirname(dirname(resolve(entry)))),
        { command: [node, resolve(entry)], env: { ...defaultInputs(entry), ...runner, ...inputs } },
      ]),
    ),
  };
}

export async function benchUploads(settings) {
  const server = await startGithubProcess(settings.node);
  for (const { title, count, size, link, again, earlier } of JOBS) {
    const folder = settings.freshFolder();
    const digests = writeNoise(join(folder, 'dist'), count, size).join();
    const tools = contestants(settings, server, folder);
    // A run counts only if the server then holds a public release with the right bytes.
    const run = async (tool, keepRelease) => {
      await server.ask({ link, keepRelease, earlier });
      const result = await timeProcess(tool, folder);
      const seen = await server.ask({});
      const stored = seen.assets.map(({ sha256 }) => sha256).sort();
      return { ...result, ...seen, ok: result.ok && stored.join() === digests };
    };
    const race = (make) =>
      interleave(
        Object.fromEntries(Object.entries(tools).map(([name, tool]) => [name, () => make(tool)])),
        settings.rounds,
      );
    const ours = (results) =>
      Object.entries(results).filter(([name]) => name.startsWith('waybill'));

    const results = await race((tool) => run(tool, false));
    printResults(title, results, 'gh');
    for (const [name, it] of ours(results)) {
      printTarget(`${name}, MiB`, it.mib, 160);
      printTarget(`${name}, requests`, it.requests, earlier ? 10 : count + 7);
      printTarget(`${name}, requests at once`, it.inFlight, 16);
    }
    if (!again) continue;
    const reruns = await race((tool) => run(tool, true));
    printResults(`${title}, again`, reruns, 'gh');
    for (const [name, it] of ours(reruns)) {
      printTarget(`${name}, bytes sent`, it.failure ? NaN : it.uploaded, 0);
      printTarget(`${name}, requests`, it.requests, 4);
      printTarget(`${name}, MiB`, it.mib, 160);
    }
  }
  server.close();
}
