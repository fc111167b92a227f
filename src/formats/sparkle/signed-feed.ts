import { verify } from 'node:crypto';
import type { TextFile } from '../../documents/text.js';
import type { Finding } from '../../io/findings.js';
import { grouped } from '../../io/wording.js';
import { decodeBase64, publicKeyObject } from '../shared/signing/ed25519.js';
import { rules } from './lint/rules.js';

// Since Sparkle 2.9 a feed may end in a comment that signs all the bytes before it.

const MARKER = '<!-- sparkle-signatures:';

function blockOf(text: string): { start: number; end: number } | undefined {
  const start = text.lastIndexOf(MARKER);
  // A marker before the closing </rss> is only quoted text, for example in release notes.
  if (start < 0 || text.includes('</rss', start)) return undefined;
  return { start, end: text.indexOf('-->', start) + '-->'.length };
}

export const isSignedFeed = (text: string): boolean => blockOf(text) !== undefined;

export function withoutSignature(text: string): string {
  const block = blockOf(text);
  return block ? text.slice(0, block.start) + text.slice(block.end).trimStart() : text;
}

export const withSignature = (unsigned: string, signature: string): string =>
  `${unsigned}${MARKER}\nedSignature: ${signature}\nlength: ${Buffer.byteLength(unsigned)}\n-->\n`;

/**
 * Checks a signed feed's signature. Without a public key, only the signed length can reveal an
 * edit.
 */
export function feedSignatureFault(source: TextFile, key: Buffer | undefined): Finding | undefined {
  const { text, form } = source;
  const block = blockOf(text);
  if (!block) return undefined;
  const fault = (message: string) =>
    rules.finding('feed-signature', source.place(block.start), message);
  if (form.encoding !== 'utf-8') return fault(`This signed feed was saved as ${form.encoding}.`);
  const field = (name: string) =>
    new RegExp(`^${name}: *(\\S+)`, 'm').exec(text.slice(block.start, block.end))?.[1];
  const signature = decodeBase64(field('edSignature') ?? '');
  if (signature?.length !== 64) return fault("The feed's signature is damaged.");
  const signed = Buffer.from((form.bom ? '\ufeff' : '') + text.slice(0, block.start));
  const length = Number(field('length') ?? signed.length);
  if (length !== signed.length)
    return fault(
      `The feed was signed at ${grouped(length)} bytes, and now has ${grouped(signed.length)}.`,
    );
  if (!key || verify(null, signed, publicKeyObject(key), signature)) return undefined;
  return fault('The feed was changed after it was signed, or is signed with another key.');
}
