import { copyExample } from '../support/all-formats.js';
import { chartFile, folderProject } from '../support/packages.js';

const withChart = async (project, version) =>
  project.write({ dist: null, ...(await chartFile('a', version)) });
const withSettings = (project, version) => project.write({ 'app/lanterns.cfg': version });

test.each([
  ['helm/name', 'index.yaml', /name: .?a.?\n/, 'name: b\n'],
  ['jupidator/structure', 'update.xml', '</version>', '<odd/></version>'],
  ['minecraft/date', 'repo/1.5.1/packages.yml', /Date: .*/, 'Date: then'],
  ['tuleap/arch', 'import/project.xml', /arch="\w+"/, 'arch="odd"'],
])('%s in an old entry is left to lint', async (rule, feed, old, edited) => {
  const isHelm = rule.startsWith('helm');
  const project = isHelm ? folderProject('helm') : copyExample('all-formats');
  const publish = async (version) => {
    await (isHelm ? withChart : withSettings)(project, version);
    const { code, findings } = await project.json(`publish --tag v${version}`);
    return [code, findings.filter((it) => it.rule === rule)];
  };
  await publish('1.0.0');
  const path = `public/${feed}`;
  project.write({ [path]: project.text(path).replace(old, edited) });
  expect(await publish('1.9.0')).toEqual([0, []]);
  expect(String(await project.lint(path))).toContain(`warning ${rule}`);
});
