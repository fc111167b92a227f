import { gzipSync } from 'node:zlib';
import { parse } from 'yaml';
import { readJson } from '../../src/documents/json/read.js';
import { TextFile } from '../../src/documents/text.js';
import { readYaml } from '../../src/documents/yaml/read.js';
import { packageText } from '../formats/minecraft/fixtures.js';
import { listen } from '../support/folder-server.js';
import { makeProject } from '../support/project.js';
import { startCli } from '../support/runner.js';
import { zipOf } from '../support/zip.js';

const TOO_MANY_TOKENS = 'more than 3,000,000 elements, values or other tokens';

const MIB = 1 << 20;
const list = (inside) => `<updatelist>${inside}</updatelist>`;
const aliases = () =>
  [
    'a0: &a0 [x, x]',
    ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
  ].join('\n');

/** A ZIP64 directory that announces more members than are allowed. */
function manyMembers() {
  const bytes = Buffer.alloc(4 + 56 + 20 + 22);
  bytes.write('PK\x03\x04PK\x06\x06', 'latin1');
  bytes.writeBigUInt64LE(44n, 8);
  for (const at of [28, 36]) bytes.writeBigUInt64LE(100_001n, at);
  bytes.write('PK\x06\x07', 60, 'latin1');
  bytes.writeBigUInt64LE(4n, 68);
  bytes.write('PK\x05\x06', 80, 'latin1');
  return bytes.fill(0xff, 88, 100);
}

test.each([
  ['a config over 1 MiB', 'waybill.yml', () => '#'.repeat(MIB + 1), 'over the limit of 1 MiB'],
  ['a manifest over 32 MiB', 'u.xml', () => list(' '.repeat(32 * MIB)), 'over the limit of 32 MiB'],
  [
    'a gzip that unpacks past it',
    'packages.yml.gz',
    () => gzipSync(Buffer.alloc(40 * MIB, 32)),
    'over the limit of 32 MiB',
  ],
  [
    'a member that unpacks past it',
    'a.zip',
    () => zipOf({ 'manifest.xml': Buffer.alloc(40 * MIB, 32) }),
    'over the limit of 32 MiB',
  ],
  [
    'XML nested 101 deep',
    'u.xml',
    () => list('<a>'.repeat(100) + '</a>'.repeat(100)),
    'nested more than 100 deep',
  ],
  [
    'XML nested millions deep',
    'u.xml',
    () => list(`😀${'<a>'.repeat(10 * MIB)}`),
    'nested more than 100 deep',
  ],
  [
    'YAML nested in brackets',
    'packages.yml',
    () => `a: ${'['.repeat(20 * MIB)}`,
    'nested more than 100 deep',
  ],
  ['YAML nested in dashes', 'waybill.yml', () => '- '.repeat(200_000), 'nested more than 100 deep'],
  [
    'YAML nested through aliases',
    'waybill.yml',
    () => `a: &a ${'['.repeat(60)}${']'.repeat(60)}\nb: ${'['.repeat(60)}*a ${']'.repeat(60)}`,
    'nested more than 100 deep',
  ],
  ['aliases that multiply', 'waybill.yml', aliases, 'Aliases add more than'],
  [
    'entities that multiply',
    'u.xml',
    () => `<!DOCTYPE u [<!ENTITY a "${'x'.repeat(9999)}">]>${list('&a;'.repeat(99_999))}`,
    'Entities add more than',
  ],
  ['XML with too many elements', 'u.xml', () => list('<a/>'.repeat(3 * MIB)), TOO_MANY_TOKENS],
  [
    'JSON with too many values',
    '_metadata.json',
    () => `[${'{},'.repeat(8 * MIB)}0]`,
    TOO_MANY_TOKENS,
  ],
  ['over 100,000 members', 'a.zip', manyMembers, 'more than 100,000 members'],
])('%s is refused under a 256 MiB heap', async (_, name, content, message) => {
  const project = makeProject({ [name]: await content() });
  const args = name === 'waybill.yml' ? 'lint' : `lint ${name}`;
  const { code, output } = await startCli(project, args, { flags: ['--max-old-space-size=256'] })
    .ended;
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(new RegExp(`error: .*${message}.*\\[file/limit\\]`)),
  ]);
});

test('an index of 20,000 packages in JSON is read under a 256 MiB heap', async () => {
  const { foo } = parse(packageText('foo'));
  const packages = Array.from({ length: 20_000 }, (_, n) => [`p${n}`, foo]);
  const project = makeProject({ 'packages.yml': JSON.stringify(Object.fromEntries(packages)) });
  const flags = ['--max-old-space-size=256'];
  const { code, output } = await startCli(project, 'lint packages.yml', { flags }).ended;
  expect([code, output]).toEqual([0, expect.stringContaining('no problems')]);
}, 60_000);

test.each([
  ['YAML', readYaml, `a: b${'\n'.repeat(3 * MIB)}`],
  ['JSON', readJson, `[${'0,'.repeat(3 * MIB)}0]`],
])(
  '%s with too many tokens is refused',
  (_, read, text) => {
    expect(() => read(new TextFile('f', text))).toThrow(TOO_MANY_TOKENS);
  },
  60_000,
);

test('a fault at the end of one long line is found', async () => {
  const project = makeProject({ 'u.xml': list(`${'x'.repeat(2 * MIB)}</a>`) });
  const { output } = await startCli(project, 'lint u.xml').ended;
  expect(output).toMatch(`u.xml:1:${2 * MIB + 13}: error: The XML is not well-formed`);
});

test('XML nested 100 deep is read', async () => {
  const findings = await makeProject({ 'u.xml': list('<a>'.repeat(99) + '</a>'.repeat(99)) }).lint(
    'u.xml',
  );
  expect(findings.filter((it) => it.includes('file/'))).toEqual([]);
});

test('no DTD or external entity is fetched or read', async () => {
  const requests = [];
  const web = await listen((request, response) => response.end(String(requests.push(request.url))));
  const doctype = `<!DOCTYPE updatelist SYSTEM "${web.url}/a.dtd" [<!ENTITY e SYSTEM "${web.url}/e"><!ENTITY f SYSTEM "secret.txt">]>`;
  const project = makeProject({ 'u.xml': doctype + list('&f;&e;'), 'secret.txt': 'hush' });
  const { output } = await project.run('lint u.xml');
  await web.close();
  expect([requests, output]).toEqual([[], expect.stringMatching(/^(?![^]*hush).*error: .*entity/)]);
});

test("a member's name cannot lead outside the archive", async () => {
  const zip = (await zipOf({ 'manifest.xml': '<manifest/>', 'xx/evil': '' }))
    .toString('latin1')
    .replaceAll('xx/evil', '../evil');
  expect(await makeProject({ 'a.zip': Buffer.from(zip, 'latin1') }).lint('a.zip')).toEqual([
    'error file/outside 1',
  ]);
});
