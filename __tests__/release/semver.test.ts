import { compareSemVer, parseSemVer } from '../../src/release/semver.js';

test('a version is read into its parts', () => {
  expect(parseSemVer('1.20.0-rc-1.0a+007.x')).toEqual({
    core: ['1', '20', '0'],
    prerelease: ['rc-1', '0a'],
    build: '007.x',
  });
});

test.each([
  ...['', '1.2', '1.2.3.4', 'v1.2.3', ' 1.2.3', '1.2.3\n', '2026.05.3', '1.2.3-01'],
  ...['1.2.3-', '1.2.3+', '1.2.3-a..b', '1.2.3+a.', '1.2.3-a_b', '1.2.3+a+b'],
])('%j is no SemVer', (text) => {
  expect(parseSemVer(text)).toBeUndefined();
});

test('versions are ordered by the rules of precedence', () => {
  const ascending = [
    ...['0.9.9', '2.0.0-2', '2.0.0-10', '2.0.0-1a', '2.0.0-RC', '2.0.0-beta', '2.0.0-beta.9'],
    ...[
      '2.0.0-beta.10',
      '2.0.0-beta.x',
      '2.0.0-beta10',
      '2.0.0-beta9',
      '2.0.0',
      '2.0.10',
      '10.0.0',
    ],
    ...['9007199254740992.0.0', '9007199254740993.0.0'],
  ].map(parseSemVer);
  for (const [i, a] of ascending.entries()) {
    const signs = ascending.map((b) => Math.sign(compareSemVer(a, b)));
    expect(signs).toEqual(ascending.map((_, j) => Math.sign(i - j)));
  }
  expect(compareSemVer(parseSemVer('1.0.0+2'), parseSemVer('1.0.0+1'))).toBe(0);
});
