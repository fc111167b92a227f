import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { makeProject, readTree } from './project.js';
import { ROOT } from './runner.js';

export const VERSIONS = ['1.0', '1.9', '1.10'];

/** Returns a copy of an example, without what a run of it has left there. */
export function copyExample(name, env) {
  const files = [...readTree(join(ROOT, 'examples', name))].filter(
    ([path]) => !path.startsWith('public/'),
  );
  return makeProject(Object.fromEntries(files), env);
}

/**
 * Publishes three versions of the example that has every format, to a folder and to a branch on
 * `server`.
 */
export async function publishAllFormats(server) {
  const project = copyExample('all-formats', server.env);
  const config = parseDocument(project.text('waybill.yml'));
  config.setIn(['publish', 'github'], { 'feed-branch': 'feeds' });
  project.write({ 'waybill.yml': String(config) });
  project.checkOut = (version) => project.write({ 'app/lanterns.cfg': `version=${version}\n` });
  for (const version of VERSIONS)
    await project.checkOut(version).succeed(`publish --tag v${version}`);
  // This lays out GitHub's assets in the same way as the published folder.
  const assets = VERSIONS.flatMap((it) =>
    [...server.publicFiles(`v${it}`)].map(([name, bytes]) => [`v${it}/${name}`, bytes]),
  );
  const held = [...server.branchFiles('feeds'), ...assets].map(([path, bytes]) => [
    `github/${path}`,
    bytes,
  ]);
  return project.write(Object.fromEntries(held));
}
