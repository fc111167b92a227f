import { compareBuilds } from '../../../src/formats/sparkle/versions.js';
import { makeProject } from '../../support/project.js';
import { feedOf, itemOf, NAMESPACE } from './fixtures.js';

const lint = (text) => makeProject({ 'feed.xml': text }).lint('feed.xml');
const mac = (more = '') => itemOf('1.0', 10, { os: 'macos', more });
const windows = (more = '') => itemOf('1.0', '1.0', { file: 'a.exe', os: 'windows', more });
const attribute = (item, text) => item.replace(' length=', ` ${text} length=`);
const enclosureOf = (item) => /<enclosure.*?>/.exec(item)[0];

// The first item is on line 4.
test.each([
  [[mac('<pubDate>Sat, 26 Jul 2014 15:20:11 +0000</pubDate>'), windows()], []],
  [['<item><sparkle:version>2</sparkle:version><link>https://example.org</link></item>'], []],
  [[itemOf('1.0', 1, { os: 'linux' })], []],
  [[mac().replace(/<sparkle:version>.*?version>/, '')], ['error item 4']],
  [['<item><sparkle:version>2</sparkle:version></item>'], ['error item 4']],
  [[mac().replace('https:', 'ftp:')], ['error item 4']],
  [[attribute(mac(), 'sparkle:installationType="pkg"')], ['error item 4']],
  [
    [
      mac()
        .replace(/<sparkle:version>.*?version>/, '')
        .replace('foo.dmg', 'foo_2.dmg'),
    ],
    ['warning version 4'],
  ],
  [[itemOf('1.0', 'v10')], ['warning version 4']],
  [[itemOf('1.10', 9), itemOf('1.9', 10)], ['warning order 4']],
  [[itemOf('1.1', 11), mac().replace('/old/10/', '/releases/latest/download/')], ['warning url 5']],
  [[itemOf('1.0', 1, { os: 'darwin' })], ['warning os 4']],
  [[windows(), itemOf('1.0', 10)], ['error unmarked 5']],
  [[windows(enclosureOf(mac()))], ['error enclosures 4']],
  [[mac('<sparkle:channel>beta 2</sparkle:channel>')], ['error channel 4']],
  [[windows('<sparkle:channel>beta</sparkle:channel>')], ['error channel 4']],
  [[mac('<sparkle:channel>stable</sparkle:channel>')], ['warning stable-channel 4']],
  [[windows().replace('>1.0<', '> 1.0 <')], ['error windows-version 4']],
  [
    [
      `<item>${attribute(enclosureOf(windows()), 'sparkle:version="2"')}<sparkle:version>2</sparkle:version></item>`,
    ],
    ['error windows-version 4'],
  ],
  [[attribute(windows(), 'sparkle:version="1.0"')], []],
  [[windows().replace('https://example.org/', '')], ['warning url 4']],
  [
    [windows('<sparkle:minimumSystemVersion>13.0</sparkle:minimumSystemVersion>')],
    ['warning system-version 4'],
  ],
  [
    [mac('<sparkle:minimumSystemVersion>Ventura</sparkle:minimumSystemVersion>')],
    ['warning system-version 4'],
  ],
  [[mac('<pubDate>2026-01-02</pubDate>')], ['warning date 4']],
  [[mac('<releaseNotesLink>https://example.org</releaseNotesLink>')], ['warning prefix 4']],
  [[mac().replace('length="1"', 'length="0"')], ['warning length 4']],
  [[mac().replace('=="', '"')], ['error signature 4']],
  [
    [mac().replace('sparkle:edSignature', 'edSignature')],
    ['warning prefix 4', 'warning unsigned 4'],
  ],
])('case %# of the items', async (items, findings) => {
  expect((await lint(feedOf(items))).map((it) => it.replace('sparkle/', '')).sort()).toEqual(
    findings,
  );
});

test.each([
  [feedOf([mac()], ''), ['warning sparkle/namespace 4']],
  [
    feedOf([windows()], `xmlns:sparkle="${NAMESPACE.replace('http', 'https')}"`),
    ['error sparkle/namespace 4'],
  ],
  [
    feedOf([mac('<pubDate>soon</pubDate>')]).replace(/sparkle(?=[:=])/g, 's'),
    ['warning sparkle/date 4'],
  ],
  [`\n<?xml version="1.0"?>${feedOf([mac()])}`, ['error sparkle/encoding 1']],
  [`<rss xmlns:sparkle="${NAMESPACE}">${mac()}</rss>`, ['error sparkle/structure 1']],
  [feedOf([mac('&')]), ['error file/xml 4']],
  [
    `${feedOf([mac()])}<!-- sparkle-signatures:\nlength: 1\n-->\n`,
    ['error sparkle/feed-signature 7'],
  ],
  [
    '<rss><channel><item><title>A blog</title></item></channel></rss>',
    ['error file/unrecognised 1'],
  ],
])('case %# of the document', async (text, findings) => {
  expect(await lint(text)).toEqual(findings);
});

// The signs come from the two clients' own comparison code.
test.each([
  ['1.2.0-beta.1', '1.2.0', 0, -1],
  ['1.2.0-beta.1', '1.2.0-beta.2', 0, -1],
  ['1.2', '1.2.0', 0, -1],
  ['1.2.0b2', '1.2.0b10', -1, -1],
  ['1.2.0b2', '1.2.0', -1, -1],
  ['1.2.0+5', '1.2.0', -1, -1],
  ['v1.3.0', '1.2.0', -1, -1],
  ['1.10', '1.9', 1, 1],
  ['1.3.0', '57', -1, -1],
])('%s against %s is %i to Sparkle and %i to WinSparkle', (a, b, sparkle, winSparkle) => {
  expect([compareBuilds('macos', a, b), compareBuilds('windows', a, b)]).toEqual([
    sparkle,
    winSparkle,
  ]);
  expect([0 - compareBuilds('macos', b, a), 0 - compareBuilds('windows', b, a)]).toEqual([
    sparkle,
    winSparkle,
  ]);
});
