import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { FAULTS, INDEX } from '../formats/helm/faults.js';
import { conformance, shared } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { helmIn } from '../support/helm.js';
import { chartFile, folderProject, serverProject } from '../support/packages.js';
import { makeProject } from '../support/project.js';

const FIELDS = `appVersion: 1.10
description: "no: #1 \\"é\\" \\\\ \\u2028 [x]"
keywords: [y, 010]
owner: me
annotations: { on: "true", note: "a\\n- b\\n" }
maintainers: [{ name: me, chat: me }]
`;

for (const program of ['helm3', 'helm4']) {
  conformance(program, [program], () => {
    test.each(['directory', 'github'])(
      'adds the repository on %s, and pulls each version',
      async (name) => {
        const server = await startDestination(name);
        const project = serverProject(server, 'helm', null, {});
        const helm = helmIn(program, project);
        const archives = new Map();
        for (const version of [
          '1.0.0',
          '1.1.0+b1',
          ...(name === 'directory' ? ['2.0.0-rc.1'] : []),
        ]) {
          project.write({
            dist: null,
            'chart/Chart.yaml': `apiVersion: v2\nname: bar\nversion: ${version}\n`,
          });
          await helm('package', 'chart', '-d', 'dist');
          await project
            .write(await chartFile('foo', version, FIELDS))
            .succeed(['publish', '--tag', `v${version.replace(/\+.*/, '')}`]);
          for (const chart of ['foo', 'bar'])
            archives.set([chart, version], project.bytes(`dist/${chart}-${version}.tgz`));
        }
        await helm(
          'repo',
          'add',
          'ours',
          name === 'github' ? `${server.url}/acme/foo/releases/latest/download` : server.url,
        );
        for (const [[chart, version], bytes] of archives) {
          await project.write({ pulled: null, 'pulled/.keep': '' });
          await helm('pull', `ours/${chart}`, '--version', version, '-d', 'pulled');
          expect([...project.tree('pulled').values()].at(-1)).toEqual(bytes);
        }
        const [found] = JSON.parse(await helm('search', 'repo', 'ours/foo', '-o', 'json'));
        expect(found).toMatchObject({
          version: '1.1.0+b1',
          app_version: '1.10',
          description: expect.stringContaining('no: #1 "é" \\'),
        });
        await stopDestination(server);
      },
    );

    test('refuses the indexes that lint says it does, and no others', async () => {
      const server = await startDestination('directory');
      const helm = helmIn(program, makeProject());
      for (const [from, to, , refused] of FAULTS) {
        server.write({ 'index.yaml': INDEX.replace(from, to) });
        const failed = await helm('repo', 'add', '--force-update', 'ours', server.url).then(
          () => false,
          () => true,
        );
        expect([from, to, failed]).toEqual([from, to, refused]);
      }
      await stopDestination(server);
    });
  });
}

conformance('the sample indexes', ['shared'], () => {
  test.each(['csi-driver-nfs', 'hello-world', 'keda'])(
    '%s has no error, and gains only the entry',
    async (name) => {
      const before = readFileSync(shared(`samples/helm/${name}-index.yaml`), 'utf8');
      const project = folderProject('helm', null, {
        'index.yaml': before,
        ...(await chartFile(name, '99.0.0')),
      });
      expect((await project.lint('index.yaml')).filter((it) => it.startsWith('error'))).toEqual([]);
      await project.succeed('publish --tag v99.0.0');
      const after = project.text('public/index.yaml');
      expect(parse(after).entries[name][0].version).toBe('99.0.0');
      const undated = (text) => text.replace(/^generated: .*/m, '');
      expect(undated(after).replace(/ {2}- apiVersion: "v2"\n[^]*?version: "99.0.0"\n/, '')).toBe(
        undated(before),
      );
    },
  );
});
