import { apt } from './apt/index.js';
import { checksums } from './checksums/index.js';
import type { Format } from './contract.js';
import { custom } from './custom/index.js';
import { deb } from './deb/index.js';
import { dnf } from './dnf/index.js';
import { electron } from './electron/index.js';
import { helm } from './helm/index.js';
import { homebrew } from './homebrew/index.js';
import { indefero } from './indefero/index.js';
import { installScript } from './install-script/index.js';
import { jupidator } from './jupidator/index.js';
import { minecraft } from './minecraft/index.js';
import { rpm } from './rpm/index.js';
import { scoop } from './scoop/index.js';
import { signatures } from './signatures/index.js';
import { sparkle } from './sparkle/index.js';
import { sugar } from './sugar/index.js';
import { tauri } from './tauri/index.js';
import { tuleap } from './tuleap/index.js';

/**
 * The formats, in the order in which they build. A format sees the assets of those before it:
 * Jupidator avoids their names for its payloads, the checksum file lists them, and signatures come
 * last.
 */
export const FORMATS: readonly Format[] = [
  indefero,
  tuleap,
  sugar,
  minecraft,
  jupidator,
  sparkle,
  tauri,
  electron,
  deb,
  rpm,
  apt,
  dnf,
  homebrew,
  scoop,
  installScript,
  helm,
  custom,
  checksums,
  signatures,
];

/** The format that the `checksums` input and flag turn on or off. */
export const CHECKSUMS_FORMAT: Format = checksums;
