import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { archiveMembers } from '../../src/io/archive/read-members.js';
import { Content } from '../../src/io/content.js';
import { UserError } from '../../src/io/findings.js';
import { conformance, execute } from '../support/conformance.js';
import { makeProject } from '../support/project.js';

const SEED = 20260102;
const env = { ...process.env, LC_ALL: 'C.UTF-8' };
const sha = (bytes) => createHash('sha256').update(bytes).digest('hex');
const shell = (script, cwd) => execute('sh', ['-ec', script], { cwd, env });

/** Returns what Waybill reads, in the form of `onDisk`. */
async function read(bytes) {
  const found = {};
  for await (const it of archiveMembers('a', Content.of(bytes))) {
    if (it.kind === 'folder') found[it.path] = 'folder';
    else if (it.isHardLink) found[it.path] = found[await it.linkTarget()];
    else if (it.kind === 'link') found[it.path] = `link ${await it.linkTarget()}`;
    else found[it.path] = `${it.mode.toString(8)} ${it.size} ${sha(await buffer(it.chunks()))}`;
  }
  return found;
}

function onDisk(root, path = 'top') {
  const full = join(root, path);
  const stats = fs.lstatSync(full);
  if (stats.isSymbolicLink()) return { [path]: `link ${fs.readlinkSync(full)}` };
  const mode = (stats.mode & 0o7777).toString(8);
  if (stats.isFile()) return { [path]: `${mode} ${stats.size} ${sha(fs.readFileSync(full))}` };
  const inner = fs.readdirSync(full).map((name) => onDisk(root, `${path}/${name}`));
  return Object.assign({ [path]: 'folder' }, ...inner);
}

/** A tree whose names have at most `longest` characters. A file is a list of regions between holes. */
function trees(longest) {
  const unit = fc.constantFrom(...'ab Z-=é日');
  const name = fc.string({ unit, minLength: 1, maxLength: longest, size: 'max' });
  const region = fc.uint8Array({ maxLength: 700, size: 'max' });
  const member = fc.record({
    folder: fc.option(name),
    name,
    kind: fc.constantFrom('file', 'file', 'file', 'link', 'hard link'),
    mode: fc.constantFrom(0o644, 0o755, 0o600),
    regions: fc.oneof(fc.array(region, { maxLength: 2 }), fc.array(region, { minLength: 30 })),
    endsInHole: fc.boolean(),
  });
  return fc.array(member, { minLength: 2, maxLength: 5 });
}

function writeTree(members) {
  const { root } = makeProject({ 'top/first': 'first' });
  for (const [index, { folder, name, kind, mode, regions, endsInHole }] of members.entries()) {
    const path = join(root, 'top', folder ?? '', `${index}${name}`);
    fs.mkdirSync(dirname(path), { recursive: true });
    if (kind === 'link') fs.symlinkSync(`../${name}`, path);
    else if (kind === 'hard link') fs.linkSync(join(root, 'top/first'), path);
    else {
      const file = fs.openSync(path, 'w', mode);
      regions.forEach((bytes, n) => fs.writeSync(file, bytes, 0, bytes.length, n * 12_288));
      if (endsInHole) fs.ftruncateSync(file, (regions.length + 1) * 12_288);
      fs.closeSync(file);
    }
  }
  return root;
}

/** Each command, with the longest name that its format can hold. */
const WRITERS = [
  ['tar --format=v7 -cf a top', 12],
  ['tar --format=ustar -cf a top', 28],
  ['tar --format=gnu -czf a top', 80],
  ['tar --format=oldgnu -S -cf a top', 80],
  ['tar --format=gnu -V label -cf a top', 80],
  ['tar --format=pax -V label -cf a top', 80],
  ['tar --format=gnu -g snapshot -cf a top', 80],
  ['tar --format=pax -S --sparse-version=0.0 -cf a top', 80],
  ['tar --format=pax -S --sparse-version=0.1 -cJf a top', 80],
  ['tar --format=pax -S --sparse-version=1.0 -cjf a top', 80],
  ['tar --zstd -cf a top', 80],
  ['tar -c top | split -b 90000 --filter=xz > a', 80],
  ['tar -c top | xz -T2 --block-size=20000 > a', 80],
  ['tar -c top | split -b 90000 --filter=bzip2 > a', 80],
  ['tar -c top | split -b 90000 --filter="zstd --no-check" > a', 80],
  ['bsdtar -cf a top', 80],
  ['bsdtar --format=v7 -cf a top', 12],
  ['bsdtar --format=gnutar -cf a top', 80],
  ...['gzip', 'xz', 'bzip2'].map((it) => [`bsdtar --${it} -cf - top | cat > a`, 80]),
  ['bsdtar --format=zip -cf a top', 80],
  ['zip -qry a.zip top && mv a.zip a', 80],
  ['zip -qry -fz -0 a.zip top && mv a.zip a', 80],
];

conformance('archive readers', ['tar', 'bsdtar', 'zip', 'unzip', 'xz', 'zstd', 'bzip2'], () => {
  test.each(WRITERS)('%s is read as its own program unpacks it', (command, longest) => {
    const unpack = /^zip/.test(command)
      ? 'unzip -q a -d out'
      : `${command.split(' ')[0]} -xpf a -C out`;
    const agrees = async (members) => {
      const root = writeTree(members);
      shell(`${command}; mkdir out; ${unpack}`, root);
      expect(await read(fs.readFileSync(join(root, 'a')))).toEqual(onDisk(join(root, 'out')));
    };
    const options = { seed: SEED, numRuns: 4, endOnFailure: true };
    return fc.assert(fc.asyncProperty(trees(longest), agrees), options);
  });

  test.each([
    'xz -1',
    'zstd -3',
    'zstd -12 --long',
    'pzstd -q',
    'bzip2 -1',
    'split -b 900000 --filter="xz -0"',
  ])('megabytes of machine code come through %s', async (compress) => {
    const { root, bytes } = makeProject();
    shell(`mkdir top; head -c 7000000 ${process.execPath} > top/node`, root);
    shell(`tar -c top | ${compress} > a`, root);
    expect(await read(bytes('a'))).toEqual(onDisk(root));
  });

  test.each([
    ['xz --x86 --lzma2', 'an xz filter'],
    ['xz --lzma2=dict=65MiB,mf=hc3', 'larger than 64 MiB'],
    ['zstd --long=28', 'larger than 128 MiB'],
  ])('%s is refused', async (compress, message) => {
    const { root, bytes } = makeProject({ 'top/a': 'a' });
    shell(`tar -c top | ${compress} > a`, root);
    await expect(read(bytes('a'))).rejects.toThrow(message);
  });

  // A plain tar has no checksum of its data, nor a ZIP of its names, so there a changed byte may
  // give another result.
  test.each([
    ['tar --format=pax -S -cf a top', false],
    ['tar --format=oldgnu -S -cf a top', false],
    ['zip -qry a.zip top && mv a.zip a', false],
    ...['gzip', 'xz', 'zstd', 'bzip2'].map((it) => [`tar -S --${it} -cf a top`, true]),
  ])('%s, cut or damaged, gives a clear error or the true result', async (command, isChecked) => {
    const root = writeTree(fc.sample(trees(80), { seed: SEED, numRuns: 1 })[0]);
    shell(command, root);
    const bytes = fs.readFileSync(join(root, 'a'));
    const truth = onDisk(root);
    let refused = 0;
    async function check(input, mustBeTrue) {
      const result = await read(input).catch((thrown) => thrown);
      if (result instanceof UserError) {
        expect(result.message).not.toMatch(/undefined|NaN|out of range|error code/);
        refused++;
      } else if (mustBeTrue) expect(result).toEqual(truth);
      else expect(result.stack).toBeUndefined();
    }
    const survives = async (at, bit) => {
      await check(bytes.subarray(0, at), true);
      const damaged = Buffer.from(bytes);
      damaged[at] ^= 1 << bit;
      await check(damaged, isChecked);
    };
    const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(7), survives);
    await fc.assert(property, { seed: SEED, numRuns: 60, endOnFailure: true });
    expect(refused).toBeGreaterThan(30);
  });
});
