import { createHash } from 'node:crypto';
import { cutOff } from '../../../../io/archive/chunk-reader.js';
import { Content } from '../../../../io/content.js';
import { RpmHeader } from './rpm-header.js';

const LEAD_MAGIC = '\xed\xab\xee\xdb';
const LEAD_BYTES = 96;

const SIGNATURE_TAGS = { sha1: 269, longSize: 270, sha256: 273, size: 1000, md5: 1004 };
/**
 * These tags hold OpenPGP signatures. The first group signs the main header, the second signs the
 * header and the payload, and rpm 6 uses the last tag.
 */
const [HEADER_SIGNATURES, BODY_SIGNATURES, BASE64_SIGNATURES] = [[268, 267], [1002, 1005], 278];
const [PAYLOAD_DIGEST, PAYLOAD_DIGEST_ALGORITHM, SHA256_ALGORITHM] = [5092, 5093, 8];

export interface Rpm {
  readonly signatures: RpmHeader;
  readonly header: RpmHeader;
  /** The offset of the main header in the file. */
  readonly headerStart: number;
  /** The main header and the payload. */
  readonly body: Content;
}

/**
 * Reads an .rpm's headers, and checks its size and the main header's digests. Damaged data throws a
 * plain error.
 */
export async function readRpm(content: Content): Promise<Rpm> {
  if ((await content.head(LEAD_MAGIC.length)) !== LEAD_MAGIC)
    throw new Error('it does not start like an .rpm');
  const signatures = await RpmHeader.read(content, LEAD_BYTES);
  const headerStart = LEAD_BYTES + Math.ceil(signatures.bytes.length / 8) * 8;
  const header = await RpmHeader.read(content, headerStart);
  for (const algorithm of ['sha256', 'sha1'] as const) {
    const stated = signatures.text(SIGNATURE_TAGS[algorithm]);
    if (stated && stated !== createHash(algorithm).update(header.bytes).digest('hex'))
      throw new Error('its header does not match its digest');
  }
  const body = content.slice(headerStart, content.size);
  const size = signatures.number(SIGNATURE_TAGS.longSize) ?? signatures.number(SIGNATURE_TAGS.size);
  if (size !== undefined && body.size < size) throw cutOff();
  return { signatures, header, headerStart, body };
}

/** Checks the packed files against the best digest that the package has for them. */
export async function checkRpmPayload({ signatures, header, body }: Rpm): Promise<void> {
  const isSha256 =
    (header.number(PAYLOAD_DIGEST_ALGORITHM) ?? SHA256_ALGORITHM) === SHA256_ALGORITHM;
  const sha256 = isSha256 ? header.text(PAYLOAD_DIGEST) : undefined;
  const md5 = signatures.binary(SIGNATURE_TAGS.md5)?.toString('hex');
  const isWhole = sha256
    ? await body.slice(header.bytes.length, body.size).matches({ digests: { sha256 } })
    : !md5 || (await body.matches({ digests: { md5 } }));
  if (!isWhole) throw new Error('its files do not match their digest');
}

/** Lists a package's OpenPGP signatures, each with the bytes that it covers. */
export function rpmSignatures({ signatures, header, body }: Rpm) {
  const over = (signed: Content, packets: readonly (Buffer | undefined)[]) =>
    packets.flatMap((signature) => (signature ? [{ signed, signature }] : []));
  return [
    ...over(Content.of(header.bytes), [
      ...HEADER_SIGNATURES.map((tag) => signatures.binary(tag)),
      ...signatures.texts(BASE64_SIGNATURES).map((it) => Buffer.from(it, 'base64')),
    ]),
    ...over(
      body,
      BODY_SIGNATURES.map((tag) => signatures.binary(tag)),
    ),
  ];
}
