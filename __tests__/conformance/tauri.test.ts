import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appConfig, projectAt } from '../formats/tauri/fixtures.js';
import { conformance, execute, shared } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { ROOT } from '../support/runner.js';

const CLI = join(ROOT, 'node_modules/@tauri-apps/cli/tauri.js');
const signer = ({ root }, ...args) =>
  execute(process.execPath, [CLI, 'signer', ...args], { cwd: root, env: { HOME: root } });
const decoded = (text) => Buffer.from(text, 'base64').toString();

conformance("Tauri's CLI and minisign", ['minisign'], () => {
  test.each(['pass word', ''])(
    'agree with Waybill on a key with the password %j',
    async (password) => {
      const server = await startDestination('directory');
      const project = projectAt(server, { files: ['dist/*.{exe,AppImage}'] }).write({
        'dist/App_1.2.0_x64-setup.exe': 'signed by the CLI',
        'dist/App_1.2.0_amd64.AppImage': 'signed by Waybill',
      });
      signer(project, 'generate', '--ci', '-p', password, '-w', 'app.key');
      const signs = ['-f', 'app.key', '-p', password, '--app-version', '1.2.0'];
      signer(project, 'sign', ...signs, 'dist/App_1.2.0_x64-setup.exe');
      const pubkey = project.text('app.key.pub');
      project.write(appConfig('1.2.0', { pubkey, requireSignedVersion: true }));
      const env = (given) => ({
        TAURI_SIGNING_PRIVATE_KEY: project.text('app.key'),
        TAURI_SIGNING_PRIVATE_KEY_PASSWORD: given,
      });

      const refused = await project.run('publish --tag v1.2.0', { env: env('hunter2') });
      expect(refused.output).toContain('TAURI_SIGNING_PRIVATE_KEY_PASSWORD is not the password');
      expect([refused.code, server.snapshot()]).toEqual([1, {}]);
      const { output } = await project.succeed('publish --tag v1.2.0', { env: env(password) });
      expect(output + refused.output).not.toMatch(/hunter2|pass word|dW50cnVzdGVk|warning/);
      await project.succeed('verify --tag v1.2.0');

      const { platforms } = JSON.parse(server.feed('latest.json'));
      expect(platforms['windows-x86_64'].signature).toBe(
        project.text('dist/App_1.2.0_x64-setup.exe.sig'),
      );
      const comments = [];
      for (const { url, signature } of [platforms['linux-x86_64'], platforms['windows-x86_64']]) {
        const file = await (await fetch(url)).text();
        const { root } = makeProject({
          file,
          'file.minisig': decoded(signature),
          pub: decoded(pubkey),
        });
        comments.push(
          execute('minisign', ['-VQ', '-p', 'pub', '-m', 'file'], { cwd: root }).trim(),
        );
      }
      expect(comments).toEqual([
        'timestamp:1767323045\tfile:App_1.2.0_amd64.AppImage\tversion:1.2.0',
        expect.stringMatching(/^timestamp:\d+\tfile:App_1.2.0_x64-setup.exe\tversion:1.2.0$/),
      ]);
      await stopDestination(server);
    },
  );
});

conformance('real feeds', ['shared'], () => {
  test('have the faults that they are known for, and no others', async () => {
    const found = {};
    for (const name of readdirSync(shared('samples/tauri')))
      found[name] = await makeProject({
        [name]: readFileSync(shared(`samples/tauri/${name}`)),
      }).lint(name);
    expect(found).toEqual({
      'ahridbms-v1.json': [],
      'audio-courier.json': ['warning tauri/other-version 12'],
      'faltas-bom.json': ['error tauri/encoding 1'],
      'torlink.json': [],
    });
  });
});
