import {
  compareVersions,
  isPrerelease,
  previousVersion,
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
