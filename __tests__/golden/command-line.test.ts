import { makeProject } from '../support/project.js';
import { expectGolden, runWaybill } from './golden-file.js';
import { openCase } from './projects.js';

test('--help', async () => {
  const project = makeProject();
  const { output: overview } = await runWaybill(project, '--help');
  const pages = [overview];
  for (const [, command] of overview.matchAll(/^ {2}([a-z]+) {2,}[A-Z]/gm))
    pages.push((await runWaybill(project, `${command} --help`)).output);
  expectGolden('help', pages.join('\n===\n'));
});

/** Programs read a finding's rule and place. Its wording is for people, and may improve. */
const withoutWording = (key, value) => (['message', 'remedy'].includes(key) ? '…' : value);

test('--json', async () => {
  const project = (await openCase('jupidator')).checkOut('1.0.0');
  project.write({ 'broken.xml': '<updatelist><version release="x"/></updatelist>\n' });
  const reports = [];
  for (const args of [
    'info --tag v1.0.0',
    'build --tag v1.0.0',
    'publish --tag v1.0.0 --dry-run',
    'publish --tag v1.0.0',
    'publish --tag v1.0.0',
    'lint public/update.xml broken.xml',
    'publish --tag v1.1.0 --files missing.zip',
  ]) {
    const { code, output } = await runWaybill(project, `${args} --json`);
    const report = JSON.stringify(JSON.parse(output), withoutWording, 2);
    reports.push(`=== ${args} exits with ${code}\n${report.replaceAll(project.root, 'PROJECT')}\n`);
  }
  expectGolden('json', reports.join('\n'));
});
