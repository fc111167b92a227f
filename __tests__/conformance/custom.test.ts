import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { diffLines } from 'diff';
import { parse } from 'yaml';
import { conformance, execute, python, shared } from '../support/conformance.js';
import { makeProject } from '../support/project.js';
import { ownText } from '../support/validators.js';

const BYTES = 'the plugin';
const NOTES = 'Fixes <b> & "more".\n\n- A \\ line';
const TIME = '2026-01-02T03:04:05Z';
const URL = 'https://example.org/v9.1.0/foo.zip';
const [md5, sha256, sha384, sha512] = ['md5', 'sha256', 'sha384', 'sha512'].map((it) =>
  createHash(it).update(BYTES).digest('hex'),
);

const READ = `
import json, sys, xml.etree.ElementTree as xml
def plain(it): return {'name': it.tag, **{'@' + k: v for k, v in it.attrib.items()}, 'text': (it.text or '').strip(), 'children': [plain(c) for c in it]}
path = sys.argv[1]
json.dump(plain(xml.parse(path).getroot()) if path.endswith('.xml') else json.load(open(path, encoding='utf-8')), sys.stdout)`;
const read = (path) => JSON.parse(execute(python(), ['-c', READ, path]));

/** For each recipe: its sample, how many of its lines change, and the change to its data. */
const RECIPES = {
  Jellyfin: [
    'jellyfin-manifest.json',
    0,
    ([{ versions }]) =>
      versions.unshift({
        ...versions[0],
        version: '9.1.0.0',
        sourceUrl: URL,
        checksum: md5,
        changelog: NOTES,
        timestamp: TIME,
      }),
  ],
  Arduino: [
    'arduino-package-index.json',
    0,
    ({ packages: [{ platforms }] }) =>
      platforms.push({
        ...platforms.at(-1),
        version: '9.1.0',
        url: URL,
        archiveFileName: 'foo.zip',
        checksum: `SHA-256:${sha256}`,
        size: '10',
      }),
  ],
  AltStore: [
    'altstore-source.json',
    5,
    ({ apps: [app] }) => {
      const both = { version: '9.1.0', downloadURL: URL, size: 10 };
      app.versions.unshift({ ...both, date: TIME, localizedDescription: NOTES });
      Object.assign(app, both, { versionDate: '2026-01-02', versionDescription: NOTES });
    },
  ],
  Firefox: [
    'firefox-updates.json',
    0,
    ({ addons }) =>
      Object.values(addons)[0].updates.push({
        version: '9.1.0',
        update_link: URL,
        update_hash: `sha256:${sha256}`,
      }),
  ],
  Forge: [
    'forge-update.json',
    2,
    (feed) => {
      Object.assign(feed.promos, { '1.19-latest': '9.1.0', '1.19-recommended': '9.1.0' });
      feed['1.19']['9.1.0'] = NOTES;
    },
  ],
  JetBrains: [
    'jetbrains-updatePlugins.xml',
    1,
    ({ children }) => Object.assign(children.at(-1), { '@version': '9.1.0', '@url': URL }),
  ],
  Joomla: [
    'joomla-updates.xml',
    0,
    ({ children }) => {
      const texts = {
        version: '9.1.0',
        description: 'Swiper Slider Module 9.1.0',
        infourl: 'https://github.com/JoomlaLABS/swiperslider_module/releases/tag/v9.1.0',
        downloadurl: URL,
        downloadsource: URL,
        sha256,
        sha384,
        sha512,
      };
      const changed = (it) => ({
        ...it,
        text: texts[it.name] ?? it.text,
        children: it.children.map(changed),
      });
      children.unshift(changed(children[0]));
    },
  ],
};

conformance("the recipes of the docs, on other projects' feeds", ['shared', 'python'], () => {
  test('every sample has a recipe', () => {
    expect(
      Object.values(RECIPES)
        .map(([name]) => name)
        .sort(),
    ).toEqual(readdirSync(shared('samples/custom')).sort());
  });

  test.each(Object.entries(RECIPES))('%s', async (title, [name, changedLines, change]) => {
    const recipe = parse(
      new RegExp(`^### ${title}\\n[^]*?\`\`\`yaml\\n([^]*?)\`\`\``, 'm').exec(
        ownText('docs/formats/custom.md'),
      )[1],
    );
    const [{ feed }] = recipe.formats.custom;
    const sample = shared(`samples/custom/${name}`);
    const publish = { directory: { path: 'public', url: 'https://example.org' } };
    const config = { ...recipe, notes: 'NOTES.txt', files: ['foo.zip'], publish };
    const project = makeProject({
      'waybill.yml': config,
      [feed]: readFileSync(sample),
      'foo.zip': BYTES,
      'NOTES.txt': NOTES,
    });
    // Firefox's sample lists one version twice.
    const known = title === 'Firefox' ? ['warning custom/duplicate 25'] : [];
    expect(await project.lint()).toEqual(known);

    expect((await project.succeed('publish --tag v9.1.0')).output).not.toContain('warning');
    const expected = read(sample);
    change(expected);
    expect(read(project.path(`public/${feed}`))).toEqual(expected);
    const text = project.text(`public/${feed}`);
    const removed = diffLines(project.text(feed), text).filter((it) => it.removed);
    expect(removed.reduce((sum, it) => sum + it.count, 0)).toBe(changedLines);

    await project.succeed('publish --tag v9.1.0');
    expect([project.text(`public/${feed}`), await project.lint('public')]).toEqual([text, known]);
  });
});
