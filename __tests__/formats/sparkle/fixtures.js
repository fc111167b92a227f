import { createHash, createPrivateKey, createPublicKey, sign } from 'node:crypto';
import { XMLParser } from 'fast-xml-parser';
import { makeProject } from '../../support/project.js';
import { zipOf } from '../../support/zip.js';

export const NAMESPACE = 'http://www.andymatuschak.org/xml-namespaces/sparkle';

/** The key pair of a seed that repeats one byte, by node:crypto, which Waybill does not sign with. */
export function sparkleKeys(byte) {
  const seed = Buffer.alloc(32, byte);
  const der = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), seed]);
  const key = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const point = createPublicKey(key).export({ format: 'der', type: 'spki' }).subarray(-32);
  const hash = createHash('sha512').update(seed).digest();
  hash[0] &= 248;
  hash[31] = (hash[31] & 63) | 64;
  return {
    seed: seed.toString('base64'),
    /** As Sparkle exported it before 2.6. */
    old: Buffer.concat([hash, point]).toString('base64'),
    public: point.toString('base64'),
    pem: createPublicKey(key).export({ format: 'pem', type: 'spki' }),
    sign: (bytes) => sign(null, Buffer.from(bytes), key).toString('base64'),
  };
}

export const keys = sparkleKeys(7);
export const env = { SPARKLE_PRIVATE_KEY: keys.seed };

/** Written by Python's plistlib: version 1.2, build 57, macOS 12, our key, and other kinds of value. */
export const BINARY_PLIST = Buffer.from(
  'YnBsaXN0MDDaAQIDBAUGBwgJCgsMDRAREhMUFRZcQ0ZCdW5kbGVOYW1lXxAaQ0ZCdW5kbGVTaG9ydFZlcnNpb25TdHJpbmdfEBBDRkJ1bmRsZVVSTFR5cGVzXxAPQ0ZCdW5kbGVWZXJzaW9uVUNvdW50XxAWTFNNaW5pbXVtU3lzdGVtVmVyc2lvbltMU1VJRWxlbWVudF1TVVB1YmxpY0VES2V5XxATU1VSZXF1aXJlU2lnbmVkRmVlZFVTY2FsZW8QFwBHAGUAegBlAGkAdABlAG4AIABmAPwAcgAgAMQAcwB0AGgAZQB0AGkAawBlAHJTMS4yoQ7RBA9RMVI1NxIAARFwUjEyCV8QLDZrcHNZK0tjVWdxKzlWQjdFeTdGK1pWSGRxNit2bnVTUWg3cWFSUkcwaXc9CCM/+AAAAAAAAAAIAB0AKgBHAFoAbAByAIsAlwClALsAwQDyAPYA+AD7AP0BAAEFAQgBCQE4ATkAAAAAAAACAQAAAAAAAAAXAAAAAAAAAAAAAAAAAAABQg==',
  'base64',
);

export function plist(values) {
  const lines = Object.entries({ SUPublicEDKey: keys.public, CFBundleExecutable: 'Foo', ...values })
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `<key>${key}</key>${value === true ? '<true/>' : `<string>${value}</string>`}`,
    );
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0"><dict>\n${lines.join('\n')}\n</dict></plist>\n`;
}

/** A ZIP as Finder makes it, with a helper application inside that comes first. */
export const appZip = (build, values = {}, files = {}) =>
  zipOf({
    '__MACOSX/Foo.app/Contents/Info.plist': 'resource fork',
    'Foo.app/Contents/Frameworks/Updater.app/Contents/Info.plist': plist({
      CFBundleVersion: '9999',
    }),
    'Foo.app/Contents/Info.plist': plist({ CFBundleVersion: build, ...values }),
    ...files,
  });

export const feedOf = (items, root = `xmlns:sparkle="${NAMESPACE}"`) =>
  `<rss version="2.0" ${root}>\n  <channel>\n    <title>Foo</title>\n${items.map((it) => `    ${it}\n`).join('')}  </channel>\n</rss>\n`;

/** An item on one line. */
export function itemOf(version, build, { file = 'foo.dmg', os, more = '' } = {}) {
  const shown = version
    ? `<sparkle:shortVersionString>${version}</sparkle:shortVersionString>`
    : '';
  const marked = os ? ` sparkle:os="${os}"` : '';
  return `<item><sparkle:version>${build}</sparkle:version>${shown}<enclosure url="https://example.org/old/${build}/${file}" length="1"${marked} sparkle:edSignature="${keys.sign('x')}"/>${more}</item>`;
}

/** A feed's items by an independent parser, each with its enclosure's attributes and no prefixes. */
export function itemsOf(text) {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    isArray: (name) => name === 'item',
  });
  return parser
    .parse(String(text))
    .rss.channel.item.map(({ enclosure, ...item }) => ({ ...item, ...enclosure }));
}

/** A project that publishes `dist/*` to the folder `public`. */
export function appProject(files, sparkle = null, config = {}) {
  const publish = { directory: { path: 'public', url: 'https://example.org/foo' } };
  const project = makeProject(
    {
      'waybill.yml': { name: 'Foo', files: ['dist/*'], formats: { sparkle }, publish, ...config },
      ...files,
    },
    env,
  );
  project.items = () => itemsOf(project.text('public/appcast.xml'));
  return project;
}

/** Whether `after` is `before` with one stretch of text put in. */
export function onlyGains(before, after) {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  return after.length > before.length && after.endsWith(before.slice(same));
}
