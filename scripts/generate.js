// Rewrites the files that are generated from the code.
import { writeFile } from 'node:fs/promises';
import { generatedFiles } from './reference/index.js';

for (const [url, text] of await generatedFiles()) await writeFile(url, text);
