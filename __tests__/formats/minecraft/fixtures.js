import { parse } from 'yaml';
import { makeProject } from '../../support/project.js';

export const ROOT = 'public/repo/1.10';
export const INDEX = `${ROOT}/packages.yml`;

export { sha256 } from '../../support/promises.js';

export const configOf = (minecraft = {}, files = ['in/*']) => ({
  name: 'foo',
  files,
  formats: {
    minecraft: {
      'game-versions': ['1.10'],
      description: 'Adds foo.',
      maintainers: ['Alice'],
      license: 'MIT',
      ...minecraft,
    },
  },
  publish: { directory: { path: 'public', url: 'https://example.org/foo' } },
});

export const modProject = (minecraft, more = {}, files = undefined) =>
  makeProject({ 'waybill.yml': configOf(minecraft, files), 'in/foo.txt': 'foo', ...more });

export const publish = (project, version, epoch, flags = '') =>
  project.succeed(`publish --tag v${version} ${flags}`.trim(), {
    env: epoch ? { SOURCE_DATE_EPOCH: String(epoch) } : {},
  });

export const indexOf = (project) => parse(project.text(INDEX));

export const FIELDS = `Description: Adds bar.
Maintainers: [Alice]
Developers: [Alice]
License: MIT
Platform dependency: False
`;

export const indent = (text, spaces) => text.replace(/^(?=.)/gm, ' '.repeat(spaces));

/** A sound package with the one version 1.0.0. `more` starts at its ninth line. */
export const packageText = (id, more = '') =>
  `${id}:\n  Metadata:\n    "1.0.0":\n${indent(FIELDS + more, 6)}  Current Version: "1.0.0"\n`;
