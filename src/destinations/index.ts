import type { DestinationType } from './contract.js';
import { directory } from './directory/index.js';
import { gitea } from './gitea/index.js';
import { github } from './github/index.js';
import { gitlab } from './gitlab/index.js';
import { indefero } from './indefero/index.js';
import { s3 } from './s3/index.js';
import { tuleap } from './tuleap/index.js';

export const DESTINATIONS: readonly DestinationType[] = [
  github,
  gitlab,
  gitea,
  tuleap,
  indefero,
  directory,
  s3,
];

/** The destination that the `directory` flag stands for. */
export const FOLDER_DESTINATION: DestinationType = directory;
