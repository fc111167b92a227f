import { checksums } from './checksums/index.js';
import type { Format } from './contract.js';
import { custom } from './custom/index.js';
import { electron } from './electron/index.js';
import { helm } from './helm/index.js';
import { homebrew } from './homebrew/index.js';
import { indefero } from './indefero/index.js';
import { jupidator } from './jupidator/index.js';
import { minecraft } from './minecraft/index.js';
import { scoop } from './scoop/index.js';
import { signatures } from './signatures/index.js';
import { sparkle } from './sparkle/index.js';
import { sugar } from './sugar/index.js';
import { tauri } from './tauri/index.js';
import { tuleap } from './tuleap/index.js';

/** In the order in which they build. Jupidator names its payloads around the others' assets, and checksums cover them all. */
export const FORMATS: readonly Format[] = [
  indefero,
  tuleap,
  sugar,
  minecraft,
  jupidator,
  sparkle,
  tauri,
  electron,
  homebrew,
  scoop,
  helm,
  custom,
  checksums,
  signatures,
];
