import { makeProject } from '../../support/project.js';
import { unzip } from '../../support/zip.js';

export const METADATA = `# Two lessons
[Entry]
entry = one.txt
mime_type = text/plain
title = Café, 100%%
description = First line

  third line

[Entry.more]
Entry: sub/two.txt
mime_type: text/plain
activity: org.laptop.AbiWordActivity
description_file: one.txt
`;

export const FILES = { 'one.txt': 'one', 'sub/two.txt': 'two' };

export const sugarProject = (sugar, inputs = {}, more = {}) =>
  makeProject({
    'waybill.yml': { name: 'foo', formats: { sugar }, ...more },
    ...FILES,
    ...inputs,
  });

/** Builds, holds the result to `lint --strict`, and returns one bundle's members as text. */
export async function buildBundle(project, name) {
  await project.succeed('build --tag v1.0.0 --out out');
  await project.succeed(['lint', '--strict', `out/assets/${name}`]);
  const members = await unzip(project.bytes(`out/assets/${name}`));
  return Object.fromEntries([...members].map(([path, bytes]) => [path, String(bytes)]));
}
