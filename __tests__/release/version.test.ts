import {
  compareStableVersions,
  compareVersions,
  isPrerelease,
  isPrereleaseTag,
  previousTag,
  previousVersion,
  stableReleases,
  versionOfTag,
} from '../../src/release/version.js';

test.each([
  ['v1.2.0', '1.2.0'],
  ['cli/v1.2.0', '1.2.0'],
  ['V1.10', '1.10'],
  ['release-2026.01', '2026.01'],
  ['log4j-2.0', '2.0'],
  ['@scope/pkg@1.0.0-rc.1+7', '1.0.0-rc.1+7'],
  ['v1.0-2', '1.0-2'],
  ['rel1.0-2', '1.0-2'],
  ['7zip-23.01', '23.01'],
  ['game-2d-v1.0', '1.0'],
  ['vue-2-compat@1.2.3', '1.2.3'],
  ['vue-2-compat-v1.2.3', '1.2.3'],
  ['vue-2-compat@3', '3'],
  ['vue-2-v1.2.3', '1.2.3'],
  ['@acme/es-2015@1.2.3', '1.2.3'],
  ['py3.11-tools@1.2.3', '1.2.3'],
  ['foo-2-rc.1', '2-rc.1'],
  ['nightly-2026-01-05', '2026-01-05'],
  ['RELEASE.2025-04-22T22-12-26Z', '2025-04-22T22-12-26Z'],
  ['weekly.2026-01-05', '2026-01-05'],
  ['office2019-16.0', '16.0'],
  ['curl-8_5_0', '8_5_0'],
  ['nightly', 'nightly'],
])('the tag %s is version %s', (tag, version) => {
  expect(versionOfTag(tag)).toBe(version);
});

test('versions compare by number, with prereleases before their final', () => {
  const ordered = [
    '0.9',
    '1.0.0-alpha',
    '1.0.0-alpha.2',
    '1.0.0-alpha.10',
    '1.0.0-beta',
    '1.0rc1',
    '1.0.0',
    '1.0.0.1',
    '1.2',
    '1.9',
    '1.10',
    '2026.01',
    '2026.2',
  ];
  expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
  expect(compareVersions('8_5_0', '8.5')).toBe(0);
  expect(compareVersions('1.2', '1.2.0+build')).toBe(0);
});

test('only a suffix that is no mark of a finished release makes a prerelease', () => {
  const versions = [
    '1.0-rc.1',
    '1.0b2',
    '1.0~beta',
    '1.0-SNAPSHOT',
    '1.0',
    '1.0+a-b',
    '5.3.Final',
    '1.0.post1',
    '2026-01-15',
    '8_5_0',
    'nightly',
  ];
  expect(versions.filter(isPrerelease)).toEqual(['1.0-rc.1', '1.0b2', '1.0~beta', '1.0-SNAPSHOT']);
});

test.each([
  ['v1.10', '1.9'],
  ['v2.0-rc.2', '2.0-rc.1'],
  ['v2.0', '1.10'],
  ['v1.9', '1.2'],
  ['cli/v9', '3'],
  ['v1.0', undefined],
])('before %s comes %s', (tag, previous) => {
  const tags = [
    'foo-1.2',
    'v1.9',
    '1.10',
    'v2.0-rc.1',
    'cli/v3',
    'cli/v1.9.5',
    'nightly',
    'v0',
    'v1',
  ];
  expect(previousVersion(tags, { tag, name: 'foo', version: versionOfTag(tag) })).toBe(previous);
});

test("Python's versions are in the order of PEP 440, and SemVer's dev in that of SemVer", () => {
  for (const ordered of [
    '1.2.2 1.2.3.dev1 1.2.3.dev10 1.2.3a1.dev1 1.2.3a1 1.2.3b1 1.2.3rc1 1.2.3 1.2.3.post1.dev1 1.2.3.post1',
    '1.0.0-alpha 1.0.0-beta 1.0.0-dev 1.0.0-rc.1 1.0.0',
  ].map((it) => it.split(' '))) {
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
  }
  expect(['1.0.dev1', '1.0dev', '1.0.post1.dev1'].every(isPrerelease)).toBe(true);
});

test('a word such as nightly makes a prerelease, unless it is part of a name', () => {
  const prereleases = `nightly Nightly nightly-2026-01-05 nightly-20260105 nightly/2026.01.05 canary
    snapshot continuous dev tip edge pre-release dev-build latest-dev dev-a1b2c3d beta2 dev-1.0.0
    foo-dev-1.0.0 cli-nightly-1.0.0 cli/canary cli-snapshot-20260105 nightly-linux cli@canary
    canary-linux canary-x86_64 continuous-windows-arm64 devbuild nightly@2026-01-05
    v1.0.0-rc.1 dev-tools@1.0.0-rc.1`.split(/\s+/);
  const stable =
    `v1.0.0 2026-01-05 build-57 latest stable linux dev-tools@1.0.0 dev-tools-1.0.0 dev-tools
    dev-tools/v1.0.0 next@15.0.0 @acme/nightly@1.0.0 jest-snapshot-v1.0.0 devon-1.0`.split(/\s+/);
  expect([...prereleases, ...stable].filter((it) => isPrereleaseTag(it, 'foo'))).toEqual(
    prereleases,
  );
  expect(isPrereleaseTag('canary-1.0', 'Canary')).toBe(false);
  expect(isPrereleaseTag('canary-dev-1.0', 'Canary')).toBe(true);
});

test('a dated nightly follows the last nightly, and is never a stable release', () => {
  const tags = ['v1.0.0', 'nightly-2026-01-04', 'nightly-2026-01-05'];
  const own = { tag: 'nightly-2026-01-05', name: 'foo', version: '2026-01-05' };
  const releases = tags.map((tag) => ({ tag }));
  expect(previousTag(tags, own)).toBe('nightly-2026-01-04');
  expect(stableReleases(releases, own)).toEqual([]);
});

test("a dot may part the project's name from the version", () => {
  expect(previousTag(['v1.0'], { tag: 'foo.1.1', name: 'foo', version: '1.1' })).toBe('v1.0');
});

test('a last lone letter is a patch, and a date with a counter is stable', () => {
  const stable = `v1.1.1w 2026a OpenSSL_1_1_1a 3.5c v2.4.1-lts 2026-01-05-2 v2026.01.05-1 20260105-3
    2026.01-2 RELEASE.2025-04-22T22-12-26Z`.split(/\s+/);
  const early = 'v3.5a 3.5b v1.2.3-2 1.0.0-a v1.x 2026.1.0-1 2026-01-05-rc1 weekly.2026-01-05';
  const tags = [...stable, ...early.split(' ')];
  expect(tags.filter((it) => !isPrereleaseTag(it, 'foo'))).toEqual(stable);
  for (const line of ['1.1.1 1.1.1c 1.1.1w 1.1.2', '2026-01-05 2026-01-05-2 2026-01-05-10']) {
    expect(line.split(' ').reverse().sort(compareVersions).join(' ')).toBe(line);
  }
});

test('among stable versions a suffix follows its base, unless it names a step towards it', () => {
  for (const line of ['3.5-rc.1 3.5 3.5a 3.5b 3.5c 3.6b2 3.6', '1.2.3 1.2.3-2 1.2.3-10 1.2.4']) {
    expect(line.split(' ').reverse().sort(compareStableVersions).join(' ')).toBe(line);
  }
  const before = (tag) =>
    previousTag(['3.4', '3.5-rc1', '3.5', '3.5a'], { tag, version: tag, name: 'foo' }, true);
  expect(['3.5', '3.5a', '3.5b'].map(before)).toEqual(['3.4', '3.5', '3.5a']);
});
