import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { conformance, shared } from '../support/conformance.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../support/packages.js';
import { zipOf } from '../support/zip.js';

conformance("Scoop's schema and samples", ['shared'], () => {
  let validate;
  beforeAll(() => {
    validate = addFormats(new Ajv({ strict: false })).compile(
      JSON.parse(readFileSync(shared('schemas/scoop.json'), 'utf8')),
    );
  });
  const problems = (text) => (validate(JSON.parse(text)) ? [] : validate.errors);
  const EXE = programFor('windows-x86_64');

  test.each([
    ['archives', () => archivesFor('1.0.0', ['windows-x86_64', 'windows-x86', 'windows-arm64'])],
    ['a bare program', () => ({ 'dist/föö $1 [x]-x64.exe': EXE })],
    [
      'one archive for all',
      async () => ({ 'dist/foo-windows-any.zip': await zipOf({ 'a.cmd': '', 'b.cmd': '' }) }),
    ],
  ])('a new manifest for %s is valid', async (_, files) => {
    const project = folderProject(
      'scoop',
      { description: '"\\\n$(x)', homepage: 'https://example.org/föö bar' },
      await files(),
    );
    await project.succeed('publish --tag v1.0.0');
    expect(problems(project.text('public/bucket/foo.json'))).toEqual([]);
  });

  test.each(['goreleaser', 'jq', 'ripgrep'])(
    'the sample %s is clean, and stays as it is but for the release',
    async (name) => {
      const before = readFileSync(shared(`samples/scoop/${name}.json`), 'utf8');
      const { version, architecture, bin } = JSON.parse(before);
      const project = folderProject('scoop', null, { 'bucket/foo.json': before });
      expect(await project.lint('bucket/foo.json')).toEqual([]);

      let expected = before;
      for (const { url, hash, extract_dir: folder, bin: own } of Object.values(architecture)) {
        const [address] = url.split('#');
        const asset = basename(address).replace(version, '99.0.0');
        const inner = [folder?.replace(version, '99.0.0'), own ?? bin]
          .flat()
          .filter(Boolean)
          .join('/');
        const bytes = asset.endsWith('.zip') ? await zipOf({ [inner]: asset }) : Buffer.from(asset);
        project.write({ [`dist/${asset}`]: bytes });
        expected = expected
          .replace(address, `${BASE}/v99.0.0/${asset}`)
          .replace(hash, digestOf(bytes));
      }
      expect((await project.succeed('publish --tag v99.0.0')).output).not.toMatch(/warning/);
      const after = project.text('public/bucket/foo.json');
      expect([after, problems(after)]).toEqual([expected.replaceAll(version, '99.0.0'), []]);
    },
  );
});
