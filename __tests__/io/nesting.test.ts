import { makeProject } from '../support/project.js';

test.each([
  ['u.xml', `<updatelist>${'<a>'.repeat(200)}`],
  ['packages.yml', `a: ${'['.repeat(200)}`],
  [
    'metadata.yml',
    `a: &a ${'['.repeat(60)}${']'.repeat(60)}\nb: ${'['.repeat(60)}*a ${']'.repeat(60)}`,
  ],
  ['install', 'do '.repeat(200)],
])('the advice for %s that is nested too deep is about nesting', async (name, text) => {
  const { output } = await makeProject({ [name]: text }).run(`lint ${name}`);
  expect(output).toMatch(/nested more than 100 deep. Look for .* never closed.*\[file\/limit]/);
});
