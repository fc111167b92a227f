import { checksums } from './checksums/index.js';
import type { Format } from './contract.js';
import { indefero } from './indefero/index.js';

/** In the order in which they build. Jupidator names its payloads around the others' assets, and checksums cover them all. */
export const FORMATS: readonly Format[] = [indefero, checksums];
