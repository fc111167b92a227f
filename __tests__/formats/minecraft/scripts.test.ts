import fc from 'fast-check';
import { LuaFactory } from 'wasmoon';
import { hostileText, savedForms, seeded } from '../../support/hostile-text.js';
import { unzip, zipOf } from '../../support/zip.js';
import { modProject, publish, ROOT } from './fixtures.js';

const FOO = `${ROOT}/packages/foo/1.0.0`;
const factory = new LuaFactory();

/** Runs a published script against `game`, a set of paths, with the functions as the draft words them. */
async function run(project, script, game) {
  const members = [...(await unzip(project.bytes(`${FOO}/source`))).keys()];
  const below = (folder, name) => (folder === '.' ? name : `${folder}/${name}`);
  const lua = await factory.createEngine();
  const functions = {
    UnpackAllFromSource: (folder) => members.forEach((it) => game.add(below(folder, it))),
    InjectAllFromSource: (archive) => members.forEach((it) => game.add(`${archive}!${it}`)),
    DeleteFile: (path) => game.delete(path),
    DeleteDir: (folder) =>
      game.forEach((it) => it.startsWith(below(folder, '')) && game.delete(it)),
  };
  for (const [name, body] of Object.entries(functions)) lua.global.set(name, body);
  await lua.doString(project.text(`${FOO}/${script}`)).finally(() => lua.global.close());
  return [...game];
}

test.each([
  [undefined, 'mods/foo/'],
  ['mods\\Föö "x"', 'mods/Föö "x"/'],
  ['mods', 'mods/'],
  ['screenshots', 'screenshots/'],
  ['config/forge', 'config/forge/'],
  ['mods/foobar', 'mods/foobar/'],
  ['.', ''],
])('with install-to %j, uninstall undoes install and no more', async (folder, prefix) => {
  const jar = await zipOf({ 'A.class': 'a', 'data/LICENSE': 'l' });
  const project = modProject({ 'install-to': folder }, { 'in/a.jar': jar }, ['in/a.jar']);
  await publish(project, '1.0.0');
  const others = [
    'options.txt',
    'mods/bar.jar',
    'mods/foobar/b',
    'screenshots/a.png',
    'config/forge/a.cfg',
  ];
  const game = new Set(others);
  expect(await run(project, 'install', game)).toEqual([
    ...others,
    `${prefix}A.class`,
    `${prefix}data/LICENSE`,
  ]);
  expect(await run(project, 'uninstall', game)).toEqual(others);
  expect(await project.lint('public')).toEqual([]);
});

test.each([
  [{ 'install-to': 'config/Foo' }, 'DeleteDir("config/Foo")'],
  [{ 'install-to': 'mods/foo/lib' }, 'DeleteDir("mods/foo/lib")'],
  [{ 'install-to': 'saves', id: 'saves' }, 'DeleteFile("saves/foo.txt")'],
])('with %j the uninstall script is %s', async (options, script) => {
  const project = modProject(options);
  await publish(project, '1.0.0');
  const path = `${ROOT}/packages/${options.id ?? 'foo'}/1.0.0/uninstall`;
  expect(project.text(path)).toBe(`${script}\n`);
});

test('a published script that deletes the whole folder gets a warning, and replace mends it', async () => {
  const project = modProject({ 'install-to': 'screenshots' });
  await publish(project, '1.0.0');
  const before = project
    .write({ [`${FOO}/uninstall`]: 'DeleteDir("screenshots")\n' })
    .tree('public');
  expect((await publish(project, '1.0.0')).output).toMatch(/warning: .* all of "screenshots"/);
  expect(project.tree('public')).toEqual(before);
  await publish(project, '1.0.0', 0, '--on-conflict replace');
  expect(project.text(`${FOO}/uninstall`)).toBe('DeleteFile("screenshots/foo.txt")\n');
});

test('with unpack: false a lone JAR is installed as one file', async () => {
  const jar = await zipOf({ 'A.class': 'a' });
  const options = { unpack: false, 'install-to': 'mods' };
  const project = modProject(options, { 'in/a.jar': jar }, ['in/a.jar']);
  await publish(project, '1.0.0');
  expect(await unzip(project.bytes(`${FOO}/source`))).toEqual(new Map([['a.jar', jar]]));
  const game = new Set(['mods/b.jar']);
  expect(await run(project, 'install', game)).toEqual(['mods/b.jar', 'mods/a.jar']);
  expect(await run(project, 'uninstall', game)).toEqual(['mods/b.jar']);
});

test('inject-into gives the install script alone', async () => {
  const project = modProject({ 'inject-into': 'bin/minecraft.jar' });
  await publish(project, '1.0.0');
  expect(await run(project, 'install', new Set())).toEqual(['bin/minecraft.jar!foo.txt']);
  expect(project.exists(`${FOO}/uninstall`)).toBe(false);
  expect(await project.lint('public')).toEqual([]);
  await project.succeed(`verify ${ROOT}`);
});

test('any folder name reaches Lua unchanged, or is refused', async () => {
  const names = hostileText.filter((it) => !it.includes('\\')).map((it) => `mods/${it}`);
  const property = fc.asyncProperty(names, async (folder) => {
    const project = modProject({ 'install-to': folder });
    const { code, output } = await project.run('publish --tag v1.0.0');
    if (code !== 0) return expect(output).toMatch(/^waybill.yml:\d+:\d+: error/);
    const game = new Set();
    expect(await run(project, 'install', game)).toEqual([`${folder}/foo.txt`]);
    expect(await run(project, 'uninstall', game)).toEqual([]);
  });
  await fc.assert(property, seeded(30));
});

const OWN = '-- für foo\nUnpackAllFromSource("mods/own")\n';

test.each(Object.entries(savedForms(OWN)))(
  'an own script with %s is published clean',
  async (_, bytes) => {
    const project = modProject({ install: 'i.lua', 'install-to': 'mods/own' }, { 'i.lua': bytes });
    await publish(project, '1.0.0');
    expect(project.text(`${FOO}/install`)).toBe(OWN);
    expect(project.text(`${FOO}/uninstall`)).toBe('DeleteFile("mods/own/foo.txt")\n');
  },
);

test('a fault in an own script is shown in that script, and stops the run', async () => {
  const project = modProject({ uninstall: 'u.lua' }, { 'u.lua': '\n  DeleteFolder("mods/foo")' });
  const { output } = await project.run('publish --tag v1.0.0');
  expect(output).toContain(
    'u.lua:2:3: error: The client has no function DeleteFolder. Call DeleteDir.',
  );
  expect(project.exists('public')).toBe(false);
  expect(await project.lint()).toEqual(['error minecraft/unknown-function 2']);
});

test('an own install script with nothing to undo it gets a warning', async () => {
  const project = modProject({ install: 'i.lua' }, { 'i.lua': OWN });
  expect((await publish(project, '1.0.0')).output).toMatch(/waybill.yml.*uninstall-missing/);
});

test('a faulty script stops a new version, and only warns where it is published', async () => {
  const project = modProject({ uninstall: 'u.lua' }, { 'u.lua': 'DeleteDir("mods/utils")\n' });
  await publish(project, '1.0.0');
  const faulty = 'DeleteDir("mods\\utils")\n';
  const before = project.write({ 'u.lua': faulty, [`${FOO}/uninstall`]: faulty }).tree('public');
  expect((await publish(project, '1.0.0')).output).toMatch(/u\.lua:1:11: warning: .*path-escape/);
  const { code, stderr } = await project.run('publish --tag v1.1.0');
  expect([code, stderr]).toEqual([1, expect.stringMatching(/u\.lua:1:11: error: .*path-escape/)]);
  expect(project.tree('public')).toEqual(before);
});

test.each(['freebsd', 'openbsd', 'netbsd', 'android', 'ios'])(
  'a file for %s is refused',
  async (os) => {
    const files = [
      { path: 'in/foo.txt', id: 'foo' },
      { path: 'in/a.so', os },
    ];
    const project = modProject({}, { 'in/a.so': 'a' }, files);
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, stderr]).toEqual([1, expect.stringContaining(`error: a.so is for ${os}`)]);
    expect(project.exists('public')).toBe(false);
    await publish(modProject({ only: ['foo'] }, { 'in/a.so': 'a' }, files), '1.0.0');
  },
);
