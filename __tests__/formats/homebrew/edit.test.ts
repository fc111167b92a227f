import { savedForms } from '../../support/hostile-text.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../../support/packages.js';
import { tarGzOf } from '../../support/tar.js';

const PLATFORMS = ['macos-arm64', 'macos-x86_64', 'linux-x86_64'];
const OLD = { version: '1.9', sha: (platform) => digestOf(platform) };
let FILES, NEW;
beforeAll(async () => {
  FILES = {
    ...(await archivesFor('1.10', PLATFORMS)),
    'dist/foo-1.10.tar.gz': await tarGzOf({ 'foo/main.c': '' }),
  };
  NEW = {
    version: '1.10',
    sha: (platform) => digestOf(FILES[`dist/foo-1.10${platform && `-${platform}`}.tar.gz`]),
  };
});

async function edit(text, { cask = /^cask/m.test(text), files = FILES, tag = 'v1.10' } = {}) {
  const path = `public/${cask ? 'Casks' : 'Formula'}/foo.rb`;
  const project = folderProject('homebrew', { cask }, { ...files, [path]: text });
  const { code, output } = await project.run(`publish --tag ${tag}`);
  return { code, output, text: project.text(path), project, path };
}

const handWritten = ({
  version,
  sha,
}) => `# Foo 1.9 was the first here: url "${BASE}/v1.9/foo-1.9-macos-arm64.tar.gz"
class Foo < Formula
  desc 'Does "things"' # keep it short
  version '${version}'

  livecheck do
    url "${BASE}/v1.9/"
    regex(/["']end\\/(\\d+)#{'"'}/i)
  end

  if OS.mac? && Hardware::CPU.arm?
    url "${BASE}/v#{version}/foo-#{version}-macos-arm64.tar.gz"
    sha256 '${sha('macos-arm64')}'
  elsif OS.mac?
    sha256 "${sha('macos-x86_64')}"
    url '${BASE}/v${version}/foo-${version}-macos-x86_64.tar.gz'
  else
    url("${BASE}/v${version}/" \\
        "foo-#{version}-linux-x86_64.tar.gz")
    sha256("${sha('linux-x86_64')}")
  end

  resource "other" do
    url "https://example.net/other-11.9.tar.gz"
    version "1.9"
    sha256 "${digestOf('other')}"
  end

  resource "sources" do
    url "${BASE}/v${version}/foo-${version}.tar.gz"
    sha256 "${sha('')}"
  end

=begin
  url "${BASE}/v1.9/gone.tar.gz"
=end
  def install
    bin.install "foo"
    doc.install %w[end do], Dir["foo-${version}-*/*.md"] if build.stable?
  end

  def caveats
    <<~EOS
      Don't mind this:
      url "${BASE}/v1.9/gone.tar.gz"
      end
    EOS
  end
end
`;

const FORMS = {
  'a hand-written formula': handWritten,
  'modifiers and a constant': ({ version, sha }) => `class Foo < Formula
  VERSION = "${version}".freeze
  version VERSION
${[
  ['macos-arm64', 'if Hardware::CPU.arm?'],
  ['macos-x86_64', 'unless Hardware::CPU.arm?'],
]
  .map(
    ([it, when]) =>
      `  url "${BASE}/v#{VERSION}/#{name}-#{version.major_minor}-${it}.tar.gz" ${when}\n  sha256 "${sha(it)}" ${when}`,
  )
  .join('\n')}
end
`,
  'a source formula with no version': ({ version, sha }) => `class Foo < Formula
  stable { url "${BASE}/v${version}/foo-${version}.tar.gz#/foo.tgz"; sha256 "${sha('')}" }
  head "https://example.org/foo.git", branch: "main"
  def install
    system "make", flags.
      for(:release).inject(:+)
    bin.install "built"
  end
end
`,
  'a cask with arch': ({ version, sha }) => `cask "foo" do
  arch arm: "arm64", intel: "x86_64"
  os macos: "macos", linux: "linux"
  version "${version}"
  sha256 arm:          "${sha('macos-arm64')}",
         intel:        "${sha('macos-x86_64')}",
         x86_64_linux: "${sha('linux-x86_64')}"
  url "${BASE}/v#{version}/foo-#{version}-#{os}-#{arch}.tar.gz"
  binary "foo-${version}-#{os}-#{arch}/foo", target: "foo"
end
`,
  'a cask with an older version for older systems': ({ version, sha }) => `cask "foo" do
  on_catalina :or_older do
    version "1.2"
    sha256 "${digestOf('old')}"
  end
  on_big_sur :or_newer do
    version "${version}"
    sha256 "${sha('macos-x86_64')}"
  end
  url "${BASE}/v#{version}/foo-#{version}-macos-x86_64.tar.gz"
end
`,
};

test.each(Object.entries(FORMS))(
  '%s changes only in version, URLs, digests and inner paths',
  async (_, form) => {
    const { code, output, text, project, path } = await edit(form(OLD));
    expect([code, output.match(/error.*/g), text]).toEqual([0, null, form(NEW)]);
    await project.succeed('publish --tag v1.10');
    expect(project.text(path)).toBe(text);
  },
);

test.each(Object.keys(savedForms('')))(
  'a formula saved with %s keeps its line ends',
  async (form) => {
    const { text } = await edit(savedForms(handWritten(OLD))[form], { cask: false });
    expect(text).toBe(
      /BOM|UTF/.test(form) ? handWritten(NEW) : String(savedForms(handWritten(NEW))[form]),
    );
  },
);

const simple = (body, { version, sha } = OLD, name = `foo-${version}-linux-x86_64.tar.gz`) =>
  `class Foo < Formula\n  url "${BASE}/v${version}/${name}"\n  sha256 "${sha('linux-x86_64')}"\n${body}end\n`;

/** Homebrew takes the end of x86_64 for the version of `simple`, so an edit adds two lines. */
const withVersion = (text) =>
  text.replace(/ {2}sha256 .*\n/, '  version "1.10"\n$&  version_scheme 1\n');

test("the checkout's copy starts the feed, whatever host it names", async () => {
  const text = simple('  version "1.9"\n').replace(
    /url .*/,
    'url "https://old.example/#{version}/foo-#{version}-linux-x86_64.tar.gz#/a.tgz"',
  );
  const project = folderProject('homebrew', null, { ...FILES, 'Formula/foo.rb': text });
  await project.succeed('publish --tag v1.10');
  expect(project.text('public/Formula/foo.rb')).toBe(
    simple('  version "1.10"\n', NEW, 'foo-#{version}-linux-x86_64.tar.gz#/a.tgz'),
  );
});

test('revision, bottle and mirror go with the old version, and a rerun keeps those added since', async () => {
  const bottle = `  revision 2 # for openssl\n\n  bottle do\n    sha256 arm64_sonoma: "${digestOf('')}"\n  end\n\n  depends_on "bar"\n`;
  const { output, text, project, path } = await edit(
    simple(`  mirror "https://example.net/foo-1.9.tar.gz"\n${bottle}`),
  );
  expect(text).toBe(withVersion(simple('\n  depends_on "bar"\n', NEW)));
  expect(output.match(/\w+(?= is removed)/g)).toEqual(['mirror', 'revision', 'bottle']);
  await project.write({ [path]: simple(bottle, NEW) }).succeed('publish --tag v1.10');
  expect(project.text(path)).toBe(simple(bottle, NEW));
  await project
    .write(await archivesFor('1.10', PLATFORMS, 'again'))
    .succeed('publish --tag v1.10 --on-conflict replace');
  expect(project.text(path).match(/revision|bottle/g)).toEqual(['revision']);
});

test('a program that has moved is followed, and one that is gone stops the run', async () => {
  const install = (path) => `  def install\n    bin.install '${path}' => 'foo'\n  end\n`;
  const archive = async (name) => ({
    'dist/foo-1.10-linux-x86_64.tar.gz': await tarGzOf({
      README: '',
      [name]: programFor('linux-x86_64'),
    }),
  });
  const moved = await edit(simple(install('foo')), { files: await archive('bin/foo') });
  expect([moved.text, moved.output]).toEqual([
    expect.stringContaining(install('bin/foo')),
    expect.stringContaining('"foo" is now "bin/foo"'),
  ]);
  const gone = await edit(simple(install('foo')), { files: await archive('bar') });
  expect([gone.code, gone.output]).toEqual([
    1,
    expect.stringMatching(/:5:17: error: .* has no "foo". It holds README and bar/),
  ]);
});

test('what still names the old version is shown', async () => {
  const body = `  resource "man" do\n    url "https://example.net/v1.9/foo.1"\n    sha256 "${digestOf('')}"\n  end\n  test do\n    assert_match "foo 1.9", out\n  end\n`;
  const { text, output } = await edit(simple(body));
  expect(text).toBe(withVersion(simple(body, NEW)));
  expect(output).toMatch(
    /:5:5: warning: This resource names 1.9[^]*:9:18: notice: This still names 1.9/,
  );
});

test.each([
  `"https://github.com/acme/foo/archive/refs/tags/v1.9.tar.gz"\n  sha256 "${digestOf('')}"`,
  `"https://gitlab.com/acme/foo/-/archive/v1.9/foo-v1.9.tar.gz"\n  sha256 "${digestOf('')}"`,
])("a forge's source archive needs the tarball as an asset: %s", async (source) => {
  const text = `class Foo < Formula\n  url ${source}\nend\n`;
  const { output } = await edit(text, { files: await archivesFor('1.10', PLATFORMS) });
  expect(output).toContain('Release the tarball as an asset: make foo-1.10.tar.gz');
  expect((await edit(text)).text).toBe(
    `class Foo < Formula\n  url "${BASE}/v1.10/foo-1.10.tar.gz"\n  sha256 "${NEW.sha('')}"\nend\n`,
  );
});

test.each([
  [
    'Only Ruby could work out this URL',
    simple('  version "1.9"\n', OLD, '#{Hardware::CPU.arch}.tar.gz'),
  ],
  ['cannot make this lead to', simple('').replace(/sha256 .*/, 'sha256 SUMS[:linux]')],
  [
    'cannot tell which version',
    'cask "foo" do\n  version :latest\n  url "https://example.org/foo.zip"\nend\n',
  ],
  ['This is a NUL character', simple('\0\n')],
  ['No end closes this class', simple('  test do\n')],
  ['is a cask. Set cask: true', FORMS['a cask with arch'](OLD)],
])('the run stops with "%s", and the file stays', async (message, text) => {
  expect(await edit(text, message.startsWith('is a cask') ? { cask: false } : {})).toMatchObject({
    code: 1,
    text,
    output: expect.stringContaining(message),
  });
});

test.each([
  ['in a second block', `  on_linux do\n    URL\n  end\n  on_linux do\n    SHA\n  end\n`],
  ['under a modifier', `  on_linux do\n    URL\n  end\n  SHA if OS.linux?\n`],
  [
    'beside another URL',
    `  url "${BASE}/v1.9/foo-1.9.tar.gz"\n  SHA\n  on_linux do\n    URL\n  end\n`,
  ],
])('a sha256 %s stops the run, since it would not be that of the new file', async (_, body) => {
  const [, url, sha] = simple('').split('\n  ');
  const text = `class Foo < Formula\n${body.replace('URL', url).replace('SHA', sha.split('\n')[0])}end\n`;
  expect(await edit(text)).toMatchObject({
    code: 1,
    text,
    output: expect.stringContaining('side by side'),
  });
});

test.each([
  ['"https://example.org/foo.git",\n    tag: "v1.9", revision: "abc"', '\n'],
  ['"https://example.org/foo.git", :tag => "v1.9", :revision => "abc"', '\n'],
  [`"${BASE}/v1.9/foo-1.9.tar.gz"`, '\r\n'],
])('url %s becomes the asset, and gains its sha256', async (source, newline) => {
  const formula = (body) => `class Foo < Formula\n  url ${body}\nend\n`.replaceAll('\n', newline);
  expect((await edit(formula(`${source} # ours`))).text).toBe(
    formula(`"${BASE}/v1.10/foo-1.10.tar.gz" # ours\n  sha256 "${NEW.sha('')}"`),
  );
});

test('a variable that no URL uses keeps its value, though that is the old version', async () => {
  const body = '  LUA = "1.9"\n  depends_on "lua@#{LUA}"\n';
  const { text, output } = await edit(simple(body));
  expect([text, output]).toEqual([
    withVersion(simple(body, NEW)),
    expect.stringContaining(':4:9: notice: This still names 1.9'),
  ]);
});

test('an archive that is not unpacked is installed under its own name', async () => {
  const formula = (it) =>
    simple(
      `  def install\n    libexec.install "foo-${it.version}-linux-x86_64.tar.gz"\n  end\n`,
      it,
    ).replace('.gz"', '.gz", using: :nounzip');
  expect(await edit(formula(OLD))).toMatchObject({ code: 0, text: withVersion(formula(NEW)) });
});

test.each([
  [
    'This url is longer than 2,048 characters',
    simple('').replace('.gz"', `.gz"${', a: "b"'.repeat(300)}`),
  ],
  ['cannot tell which version', simple(`  version "0.${'1'.repeat(300)}"\n`)],
])('past a limit, the run stops with "%s"', async (message, text) => {
  expect(await edit(text)).toMatchObject({ code: 1, output: expect.stringContaining(message) });
});
