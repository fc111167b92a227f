import fc from 'fast-check';
import { METADATA, sugarProject } from '../formats/sugar/bundles.js';
import { conformance, execute, python } from '../support/conformance.js';
import { damaged, hostileText, seeded } from '../support/hostile-text.js';
import { makeProject } from '../support/project.js';

const READ_OBJECT_BUNDLE = `
import configparser, io, json, sys, zipfile
bundle = zipfile.ZipFile(sys.argv[1])
assert bundle.testzip() is None
parser = configparser.ConfigParser()
parser.read_file(io.TextIOWrapper(bundle.open('METADATA'), encoding='utf-8'))
def field(key, value):
    return (key[:-5], bundle.read(value).decode()) if key.endswith('_file') else (key, value)
print(json.dumps([dict(field(*item) for item in parser.items(name)) for name in parser.sections()]))`;

const READ_JOURNAL_BUNDLE = `
import json, sys, zipfile
bundle = zipfile.ZipFile(sys.argv[1])
top = bundle.namelist()[0].split('/')[0]
read = lambda name: bundle.read(top + '/' + name).decode('ascii')
print(json.dumps([json.loads(read('_metadata.json')), read(top), read('preview/' + top)]))`;

const LIST_REFUSED = `
import configparser, json, sys
def refused(path):
    parser = configparser.ConfigParser()
    try:
        parser.read(path, encoding='utf-8')
        for name in parser.sections(): parser.items(name)
    except (configparser.Error, UnicodeError, AttributeError):
        return True
print(json.dumps([path for path in sys.argv[1:] if refused(path)]))`;

async function readBack(script, bundle) {
  const project = sugarProject([bundle]);
  await project.succeed('build --tag v1.0.0 --out out');
  const path = `out/assets/${bundle.name}`;
  await project.succeed(['lint', '--strict', path]);
  return JSON.parse(execute(python(), ['-c', script, project.path(path)]));
}

conformance('Sugar bundles in Python', ['python'], () => {
  const texts = fc.sample(hostileText, seeded(400));
  const fields = { entry: 'one.txt', mime_type: 'text/plain' };
  const numbered = Object.fromEntries(texts.map((text, index) => [`k${index}`, text]));

  test('ConfigParser reads back any text in entries', async () => {
    const entries = texts.map((text) => ({ ...fields, title: text, description: `a${text}z` }));
    expect(await readBack(READ_OBJECT_BUNDLE, { name: 'a.xo', entries })).toEqual(entries);
  }, 60_000);

  test('ConfigParser reads back any text in a composite', async () => {
    const bundle = { ...fields, ...numbered, 'a b/é': 'x\n#y', 'a.b': '' };
    expect(await readBack(READ_OBJECT_BUNDLE, { name: 'a.xo', bundle })).toEqual([bundle]);
  }, 60_000);

  test('json reads back any text in a Journal entry', async () => {
    const entries = { ...fields, ...numbered };
    expect(await readBack(READ_JOURNAL_BUNDLE, { name: 'a.xoj', entries })).toEqual([
      { ...numbered, mime_type: 'text/plain', title: 'one.txt' },
      'one',
      '',
    ]);
  }, 60_000);

  test('lint and ConfigParser agree on which damaged files can be read', async () => {
    const documents = fc.sample(damaged(METADATA), seeded(300));
    const names = documents.map((_, index) => `${index}/METADATA`);
    const project = makeProject(Object.fromEntries(names.map((it, i) => [it, documents[i]])));
    const options = { cwd: project.root };
    const refused = JSON.parse(execute(python(), ['-c', LIST_REFUSED, ...names], options));
    const { findings } = await project.json(['lint', ...names]);
    const fatal = findings.filter(({ rule }) => /\/(encoding|syntax|repeated|percent)$/.test(rule));
    expect(refused.length).toBeGreaterThan(50);
    expect([...new Set(fatal.map(({ file }) => file))]).toEqual(refused);
  }, 60_000);
});
