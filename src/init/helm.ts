import { posix } from 'node:path';
import { type Detector, type ProjectFolder, shellWord } from './build.js';
import { openIfReadable, parseYamlOrUndefined, textAt, valueAt } from './manifests.js';

/** Finds the folders of a project's own charts. A chart inside another is a dependency. */
export async function findCharts(project: ProjectFolder): Promise<string[]> {
  const paths = await project.find('**/Chart.yaml', [
    'test',
    'tests',
    'testdata',
    'examples',
    'vendor',
  ]);
  const folders = paths.map((it) => posix.dirname(it));
  return folders.filter((it) => !folders.some((top) => it.startsWith(posix.join(top, 'charts/'))));
}

export const helm: Detector = async (project) => {
  const folders = await findCharts(project);
  if (folders.length === 0) return undefined;
  const charts = [];
  for (const folder of folders) {
    const source = await openIfReadable(project, posix.join(folder, 'Chart.yaml'));
    charts.push(parseYamlOrUndefined(source?.plain ?? ''));
  }
  const update = charts.some((it) => valueAt(it, 'dependencies')) ? ' --dependency-update' : '';
  return {
    name: charts.length === 1 ? textAt(charts[0], 'name') : undefined,
    commands: [`helm package${update} --destination dist ${folders.map(shellWord).join(' ')}`],
    files: ['dist/*.tgz'],
    toolchain: 'helm',
  };
};
