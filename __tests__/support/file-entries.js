import { readConfig } from '../../src/config/config.js';
import { virtualConfig } from '../../src/config/load.js';

/** Reads the `files` of a config, for version 1 of the project foo. */
export function entriesOf(files) {
  const values = { name: 'foo', tag: 'v1', version: '1', previous: undefined };
  return readConfig(virtualConfig('test', { files }), values).files;
}
