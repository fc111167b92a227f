import { gzipParts } from '../../io/archive/gzip.js';
import { joinBytes } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import { measure } from '../../io/digests.js';
import type { BuildInput, Built } from '../contract.js';
import { type NamedPackage, packageAssets } from '../shared/linux-packages/write/assets.js';
import { descriptionLines } from '../shared/linux-packages/write/package.js';
import { treeRecipe } from '../shared/linux-packages/write/tree.js';
import { dependencyTags, scriptTags } from './dependencies.js';
import { fileTags, ownedMembers, SHA256_ALGORITHM } from './files.js';
import { encodeHeader, MAIN_REGION, paddingTo, SIGNATURE_REGION, type Tag } from './header.js';
import { lintRpm } from './lint.js';
import { naming, RELEASE } from './names.js';
import { cpioParts } from './payload.js';
import type { RpmOptions } from './schema.js';
import { openSigner, type PackageSigner } from './sign.js';
import { SIGNATURE_TAGS, TAGS } from './tags.js';

type Input = BuildInput<RpmOptions>;

export async function build(input: Input): Promise<Built> {
  const signs = input.options.sign ?? input.configuredFormats.includes('dnf');
  const signer = signs ? openSigner(input) : undefined;
  async function write(contents: NamedPackage): Promise<Content> {
    const content = await writeRpm(contents, input, signer);
    input.findings.add(await lintRpm(content, input.options.at()));
    return content;
  }
  try {
    return { assets: await packageAssets(input, naming, write) };
  } finally {
    signer?.close();
  }
}

function metadataTags(contents: NamedPackage, seconds: number): Tag[] {
  const { name, version, homepage, maintainer } = contents;
  return [
    [TAGS.languages, { strings: ['C'] }],
    [TAGS.encoding, { string: 'utf-8' }],
    [TAGS.name, { string: name }],
    [TAGS.version, { string: version }],
    [TAGS.release, { string: RELEASE }],
    [TAGS.summary, { translated: contents.summary }],
    [TAGS.description, { translated: descriptionLines(contents).join('\n') }],
    [TAGS.buildTime, { int32: [seconds] }],
    // The real host's name would make the bytes depend on the machine.
    [TAGS.buildHost, { string: 'reproducible' }],
    [TAGS.license, { string: contents.license ?? 'Unknown' }],
    [TAGS.packager, { string: maintainer }],
    [TAGS.group, { translated: 'Applications/System' }],
    [TAGS.url, homepage === undefined ? undefined : { string: homepage }],
    [TAGS.os, { string: 'linux' }],
    [TAGS.arch, { string: contents.architecture }],
    // rpm takes a package without this tag for a source package.
    [TAGS.sourceRpm, { string: `${name}-${version}-${RELEASE}.src.rpm` }],
    [TAGS.changelogTimes, { int32: [seconds] }],
    [TAGS.changelogNames, { strings: [`${maintainer} - ${version}-${RELEASE}`] }],
    [TAGS.changelogTexts, { strings: [`- Release ${version}`] }],
    [TAGS.payloadFormat, { string: 'cpio' }],
    [TAGS.payloadCompressor, { string: 'gzip' }],
    [TAGS.payloadFlags, { string: '6' }],
  ];
}

/**
 * Builds the lead, which is the first part of an .rpm. It is obsolete, but rpm still checks its
 * magic number, format version and signature type.
 */
function leadOf({ name, version }: NamedPackage): Buffer {
  const lead = Buffer.alloc(96);
  lead.write('edabeedb0300', 'hex');
  lead.write(`${name}-${version}-${RELEASE}`, 10, 65);
  lead.write('00010005', 76, 'hex');
  return lead;
}

async function writeRpm(
  contents: NamedPackage,
  { options, packing }: Input,
  signer: PackageSigner | undefined,
): Promise<Content> {
  const seconds = Math.floor(contents.time.getTime() / 1000);
  const members = ownedMembers(contents, options.at());
  const { scratch } = packing;
  const cpio = cpioParts(members, seconds);
  // The files' digests for the header are computed while they are compressed.
  const payload = await scratch.once(['cpio.gz', seconds, await treeRecipe(members)], () =>
    gzipParts(contents.assetName, cpio, 'sha256', packing),
  );
  const header = Content.of(
    encodeHeader(MAIN_REGION, [
      ...metadataTags(contents, seconds),
      ...(await fileTags(members, seconds)),
      ...dependencyTags(contents, options),
      ...scriptTags(contents),
      [TAGS.payloadDigest, { strings: [await payload.digest('sha256')] }],
      [TAGS.payloadDigestAlgorithm, { int32: [SHA256_ALGORITHM] }],
    ]),
  );
  const headerDigest = await header.digest('sha256');
  const signature = await signer?.signatureTag(contents.assetName, header);
  return scratch.once(['rpm', headerDigest, signature], async () => {
    const body = joinBytes([header, payload]);
    // rpm before 4.14 checks the payload by this digest alone.
    const { md5 = '' } = (await measure(body.chunks(), ['md5'])).digests;
    const signatures = encodeHeader(SIGNATURE_REGION, [
      ...(signature ? [signature] : []),
      [SIGNATURE_TAGS.sha256, { string: headerDigest }],
      [SIGNATURE_TAGS.size, { int32: [body.size] }],
      [SIGNATURE_TAGS.md5, { bytes: Buffer.from(md5, 'hex') }],
      [SIGNATURE_TAGS.unpackedSize, { int32: [joinBytes(cpio).size] }],
    ]);
    const start = Buffer.concat([leadOf(contents), signatures, paddingTo(8, signatures.length)]);
    return scratch.save(joinBytes([Content.of(start), body]).chunks());
  });
}
