import { xmlRootName } from '../../documents/xml/root-name.js';
import type { Finding } from '../../io/findings.js';
import type { ConfigContext, FileReference, Manifest, TextManifest } from '../contract.js';
import { readAppcast } from './appcast.js';
import { publicKeyOf, readBundle } from './application.js';
import { lintAppcast } from './lint/feed.js';
import { downloadsOf } from './references.js';
import type { SparkleOptions } from './schema.js';

export { rules } from './lint/rules.js';

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text' || xmlRootName(manifest.source.text) !== 'rss') return false;
  return (
    /appcast/i.test(manifest.name) ||
    /xml-namespaces\/sparkle|[<\s]sparkle:\w/.test(manifest.source.text)
  );
}

/** Returns the config's public key, or else the key in the built application's Info.plist. */
async function publicKeyFor(options?: SparkleOptions, config?: ConfigContext) {
  let key = options?.['public-key'];
  if (key === undefined && config && options?.app !== undefined) {
    key = publicKeyOf(await readBundle(options.app, config.workspace));
  }
  return key === undefined ? undefined : Buffer.from(key, 'base64');
}

export async function lint(
  manifest: Manifest,
  options?: SparkleOptions,
  config?: ConfigContext,
): Promise<Iterable<Finding>> {
  if (manifest.kind !== 'text') return [];
  return lintAppcast(readAppcast(manifest.source), await publicKeyFor(options, config));
}

export async function references(
  manifest: TextManifest,
  options?: SparkleOptions,
  config?: ConfigContext,
): Promise<Iterable<FileReference>> {
  return downloadsOf(manifest, await publicKeyFor(options, config));
}
