import type { TextFile } from '../../documents/text.js';
import type { Content } from '../../io/content.js';
import { type Finding, startOf, UserError, userError } from '../../io/findings.js';
import { defineRules } from '../../io/rules.js';
import type { ConfigContext, FileReference, Manifest, TextManifest } from '../contract.js';
import { decodeBase64 } from '../shared/signing/ed25519.js';
import { parseMinisignSignature } from '../shared/signing/minisign.js';
import type { SignatureOptions } from './schema.js';
import { openScheme } from './schemes.js';

export const rules = defineRules('signatures', {
  damaged: {
    severity: 'error',
    about: 'The file is not a whole minisign signature, or not a whole armoured OpenPGP signature.',
    remedy: 'Sign the file again, and do not edit the result.',
  },
  encoding: {
    severity: 'error',
    about: 'minisign and gpg cannot read UTF-16, a byte-order mark, or lines that end in CR alone.',
    remedy: 'Let the program write the file itself; a redirection in PowerShell changes it.',
  },
  mismatch: {
    severity: 'error',
    about: "The file beside a signature does not pass it with the config's `public-key`.",
    remedy: 'Sign the file again, with the key that the config names.',
  },
});

const BEGIN = '-----BEGIN PGP SIGNATURE-----';
const ARMOUR = /^-----BEGIN PGP SIGNATURE-----\n(?:.+: .*\n)*\n([^-]+)-----END PGP SIGNATURE-----/;
/** An OpenPGP signature packet starts with one of these bytes. */
const SIGNATURE_PACKET = [0x88, 0x89, 0x8a, 0xc2];

const kindOf = ({ text }: TextFile) => (text.trimStart().startsWith(BEGIN) ? 'gpg' : 'minisign');
const signedName = (name: string) => name.replace(/\.[^.]*$/, '');

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text') return false;
  const head = manifest.source.text.slice(0, 2048);
  return (
    /\.minisig$/i.test(manifest.name) ||
    head.trimStart().startsWith(BEGIN) ||
    /^untrusted comment: [^]*[\r\n]trusted comment: /.test(head)
  );
}

function isWhole(source: TextFile): boolean {
  if (kindOf(source) === 'minisign') return parseMinisignSignature(source.plain) !== undefined;
  const lines = source.plain.trim().split('\n');
  const body = ARMOUR.exec(lines.map((it) => it.trimEnd()).join('\n'))?.[1] ?? '';
  const packet = decodeBase64(body.replace(/^=.{4}$/m, '').replaceAll('\n', ''));
  return SIGNATURE_PACKET.includes(packet?.[0] ?? 0);
}

function formFault(source: TextFile): Finding | undefined {
  const { bom, encoding } = source.form;
  const place = startOf(source.file);
  if (bom || encoding.startsWith('utf-16')) {
    const message = `This file is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
    return rules.finding('encoding', place, message);
  }
  if (source.eol === '\r') return rules.finding('encoding', place, 'Its lines end in CR alone.');
  if (isWhole(source)) return undefined;
  const noun = kindOf(source) === 'gpg' ? 'an OpenPGP' : 'a minisign';
  return rules.finding('damaged', place, `This is not ${noun} signature that can be read.`);
}

/**
 * Returns a function that checks this signature, or undefined if the config has no public key for
 * this kind of signature.
 */
function checkOf({ source }: TextManifest, options?: SignatureOptions, config?: ConfigContext) {
  if (!config || options?.['public-key'] === undefined || options.with !== kindOf(source))
    return undefined;
  return async (content: Content) => {
    const scheme = await openScheme(options, config.workspace);
    try {
      return await scheme.check?.(content, Buffer.from(source.text));
    } finally {
      scheme.close();
    }
  };
}

export async function lint(
  manifest: Manifest,
  options?: SignatureOptions,
  config?: ConfigContext,
): Promise<Finding[]> {
  if (manifest.kind !== 'text') return [];
  const fault = formFault(manifest.source);
  if (fault) return [fault];
  const name = signedName(manifest.name);
  const check = checkOf(manifest, options, config);
  const signed = check && (await manifest.folder.open(name));
  const mismatch = signed && (await check(signed));
  return mismatch
    ? [rules.finding('mismatch', startOf(manifest.label), `${name} ${mismatch}.`)]
    : [];
}

export function references(
  manifest: TextManifest,
  options?: SignatureOptions,
  config?: ConfigContext,
): FileReference[] {
  const fault = formFault(manifest.source);
  if (fault) throw new UserError(fault);
  const place = startOf(manifest.label);
  const checkSignature = checkOf(manifest, options, config);
  if (checkSignature)
    return [{ target: { path: signedName(manifest.name) }, digests: {}, place, checkSignature }];
  throw userError(
    'There is no public key to check this signature with.',
    `In the config, give signatures the keys public-key and with: ${kindOf(manifest.source)}.`,
    place,
  );
}
