import { symlinkSync } from 'node:fs';
import { makeProject } from './project.js';

test('readTree does not follow a linked folder, on any Node', () => {
  const project = makeProject({ 'bin/foo': 'program' });
  symlinkSync(project.path('bin'), project.path('current'), 'junction');
  expect([...project.tree().keys()]).toEqual(['bin/foo']);
});
