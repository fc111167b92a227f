// Bundles src/ into dist/, or into the folder given as the argument. The bundle is not minified, so
// that users can review an update.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import { licensesOf } from './licenses.js';

const root = resolve(dirname(fileURLToPath(import.meta.url)), '..');
const out = resolve(process.argv[2] ?? join(root, 'dist'));

const { code, assets } = await ncc(join(root, 'src/bundle.ts'), {
  cache: false,
  quiet: true,
  target: 'es2022',
  transpileOnly: true,
});

const files = {
  ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
  'index.js': code,
  'licenses.txt': licensesOf(root),
  'action.js': "import { action } from './index.js';\n\nawait action();\n",
  'cli.js': "#!/usr/bin/env node\nimport { cli } from './index.js';\n\nawait cli();\n",
};

await rm(out, { recursive: true, force: true });
await mkdir(out, { recursive: true });
for (const [name, content] of Object.entries(files)) {
  await writeFile(join(out, name), content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
