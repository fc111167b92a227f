import { createHash } from 'node:crypto';
import { makeProject } from '../../support/project.js';

export const BASE = 'https://example.org/foo';
export const bytesOf = (version) => `program ${version}`;
export const digestOf = (version, algorithm = 'sha256') =>
  createHash(algorithm).update(bytesOf(version)).digest('hex');
export const urlOf = (version, base = BASE) => `${base}/v${version}/foo.bin`;
export const entryOf = (version, more = {}) => ({
  version,
  url: urlOf(version),
  sha256: digestOf(version),
  ...more,
});
export const jsonOf = (data) => `${JSON.stringify(data, null, 2)}\n`;

export const ENTRY = { version: '{version}', url: '{url}', sha256: '{sha256}' };
export const LISTING = { list: ['releases'], entry: ENTRY };

/** A project whose checkout has the feed `text`, and that publishes to a folder unless told otherwise. */
export function feedProject(text, change = LISTING, { feed = 'feed.json', config = {}, env } = {}) {
  const project = makeProject(
    {
      [feed]: text,
      'waybill.yml': {
        name: 'foo',
        files: ['foo.bin'],
        formats: { custom: [change].flat().map((it) => ({ feed, ...it })) },
        publish: { directory: { path: 'public', url: BASE } },
        ...config,
      },
    },
    env,
  );
  return Object.assign(project, {
    release: (version, more = [], options = undefined) =>
      project
        .write({ 'foo.bin': bytesOf(version) })
        .run(['publish', '--tag', `v${version}`, ...more], options),
    feedText: () => project.text(`public/${feed}`),
    feed: () => JSON.parse(project.feedText()),
  });
}
