import type { Destination } from './contract.js';
import { directory } from './directory/index.js';
import { github } from './github/index.js';

export const DESTINATIONS: readonly Destination[] = [github, directory];
