import { expectGolden, recordedBundle } from '../golden/golden-file.js';
import { openCase } from '../golden/projects.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { pushOf, runAction } from '../support/runner.js';

test("the action's outputs match their golden file", async () => {
  const server = await startDestination('github');
  const project = (await openCase('jupidator')).checkOut('1.0.0');
  project.write({ 'waybill.yml': project.text('waybill.yml').replace(/^publish:[^]*/m, '') });
  const env = { ...server.env, ...pushOf('v1.0.0') };
  project.env.GITHUB_TOKEN = env.GITHUB_TOKEN;
  const sections = [];
  for (const command of ['info', 'build', 'publish', 'publish']) {
    const inputs = { command, checksums: true };
    const { code, outputs } = await runAction(project, { inputs, env, dist: recordedBundle });
    const lines = Object.entries(outputs).map(([name, value]) => `${name}: ${value}`);
    sections.push(`=== ${command} exits with ${code}\n${lines.sort().join('\n')}\n`);
  }
  await stopDestination(server);
  const text = sections
    .join('\n')
    .replace(/http:\/\/127\.0\.0\.1:\d+/g, 'SERVER')
    // The feed's URLs have the server's port in them, so its size and digest change with the port.
    .replace(/(update\.xml","size":)\d+(,"sha256":")\w+/g, '$1SIZE$2DIGEST')
    .replaceAll(project.root, 'PROJECT')
    .replace(/^checksums: (?!PROJECT).*[\\/]/gm, 'checksums: RUNNER_TEMP/');
  expectGolden('action-outputs', text);
});
