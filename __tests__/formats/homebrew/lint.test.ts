import fc from 'fast-check';
import { damaged, savedForms, seeded } from '../../support/hostile-text.js';
import { digestOf } from '../../support/packages.js';
import { makeProject } from '../../support/project.js';

const [A, B] = [digestOf('a'), digestOf('b')];
const FORMULA = `class Foo < Formula
  desc "Does things"
  version "1.2"
  on_macos do
    url "https://example.org/a/releases/download/v#{version}/mac.tgz"
    sha256 "${A}"
  end
  on_linux do
    url "https://example.org/a/releases/download/v1.2/linux.tgz"
    sha256 "${B}"
  end
end
`;
const lint = (text) => makeProject({ 'foo.rb': text }).lint('foo.rb');

test.each([
  ['', '', []],
  ['class Foo', 'class Bar', ['error homebrew/name 1']],
  ['class Foo < Formula', 'cask "bar" do', ['error homebrew/name 1']],
  [/.*url.*\n/g, '', ['error homebrew/url 1']],
  ['on_linux', 'on_intel', ['warning homebrew/platform 1']],
  [B, 'abc', ['error homebrew/sha256 10']],
  [B, A, ['warning homebrew/repeated-sha256 10']],
  [`sha256 "${B}"`, '', ['warning homebrew/no-sha256 9']],
  [B, B.toUpperCase(), ['warning homebrew/style 10']],
  ['v1.2/', 'v1.1/', ['warning homebrew/stale-url 9']],
  ['Does things', 'Foo is a command line tool', ['warning homebrew/style 2']],
  ['version "1.2"', 'a = "b"\n'.repeat(201), ['error file/limit 1']],
  ['class Foo', 'class\u00a0Foo', ['error homebrew/syntax 1']],
  ['on_linux do', 'on_linux', ['error homebrew/syntax 12']],
  ['"1.2"', '[1', ['error homebrew/syntax 3']],
  ['"1.2"', '('.repeat(10) + 'x { '.repeat(200), ['error file/limit 3']],
])('with %s changed (%#)', async (from, to, findings) => {
  expect(await lint(FORMULA.replace(from, to))).toEqual(findings);
});

test.each(Object.entries(savedForms(FORMULA)))('saved with %s', async (form, bytes) => {
  expect(await lint(bytes)).toEqual(form.startsWith('UTF-16') ? ['error homebrew/encoding 1'] : []);
});

test('a damaged formula gives findings and no crash', async () => {
  const project = makeProject();
  const check = async (bytes) => {
    const { output } = await project.write({ 'foo.rb': bytes }).run('lint foo.rb');
    expect(output).not.toMatch(/TypeError|RangeError|\n +at /);
  };
  await fc.assert(fc.asyncProperty(damaged(FORMULA), check), seeded(60));
});

test('an extension in capitals is named as the cause', async () => {
  const { output } = await makeProject({ 'foo.RB': FORMULA }).run('lint foo.RB');
  expect(output).toContain('ends in .rb, in lower case');
});
