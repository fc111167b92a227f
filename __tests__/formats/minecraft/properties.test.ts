import fc from 'fast-check';
import { parse } from 'yaml';
import { damaged, hostileText, seeded } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';
import { configOf, FIELDS, INDEX, modProject, packageText, ROOT } from './fixtures.js';

test('any text reads back unchanged under YAML 1.1 and 1.2 and passes lint, or is refused', async () => {
  let published = 0;
  const id = fc.oneof(
    hostileText,
    fc.constantFrom('no', '1.10', '010', '~', 'null', '1e3', '2013-03-28', '='),
  );
  const property = fc.asyncProperty(
    hostileText,
    hostileText,
    id,
    async (description, person, id) => {
      const config = configOf({ id, description, maintainers: [person], license: description });
      const project = modProject({}, { 'waybill.yml': JSON.stringify(config) });
      const { code, output } = await project.run('publish --tag v1.10');
      if (code !== 0) return expect(output).toMatch(/^waybill.yml:\d+:\d+: error/);
      published++;
      for (const version of ['1.1', '1.2'] as const) {
        const read = (path) => parse(project.text(path), { version, mapAsMap: true });
        const entry = read(INDEX).get(id).get('Metadata').get('1.10');
        expect(Object.fromEntries(entry)).toMatchObject({
          ID: id,
          Description: description,
          Maintainers: [person],
          License: description,
        });
        expect(read(`${ROOT}/packages/${id}/1.10/metadata.yml`)).toEqual(entry);
      }
      expect(await project.lint('public')).toEqual([]);
    },
  );
  const settings = seeded(60);
  await fc.assert(property, settings);
  expect(published).toBeGreaterThan(settings.numRuns / 3);
});

const TWO = packageText('foo', 'Date: 2013-03-28\n') + packageText('bar', 'Dependencies:\n- foo\n');

test.each([
  ['packages.yml', TWO],
  ['metadata.yml', `${FIELDS}Sources:\n  any: {Size: 1, SHA256: ${'a'.repeat(64)}}\n`],
  [
    'install',
    'local d = "mods/" .. GetPackageVersion()\nif d then UnpackAllFromSource(d, [[*]]) end',
  ],
])('a damaged %s gives findings and no failure', async (name, text) => {
  const project = makeProject();
  const property = fc.asyncProperty(damaged(text), async (bytes) => {
    const { findings } = await project.write({ [name]: bytes }).json(['lint', name]);
    expect(findings.filter(({ rule, line }) => !rule || !line)).toEqual([]);
  });
  await fc.assert(property, seeded(150));
});

test('a damaged index gains the version or stays as it is', async () => {
  const project = modProject();
  const property = fc.asyncProperty(damaged(TWO), async (bytes) => {
    project.write({ public: null, [INDEX]: bytes });
    const { code, output } = await project.run('publish --tag v2.0.0');
    expect(output).not.toContain('Unexpected failure');
    if (code === 0) expect(project.text(INDEX)).toContain('"2.0.0"');
    else expect(project.bytes(INDEX)).toEqual(bytes);
  });
  await fc.assert(property, seeded(100));
});
