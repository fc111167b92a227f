import { posix } from 'node:path';
import type { TextFile } from '../../documents/text.js';
import type { Finding } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import { platformOfName } from '../../release/platform-names.js';
import { bundleOfName, KEY_WORDS, SYSTEM_OF } from './bundles.js';
import type { Entry } from './document.js';
import { rules } from './rules.js';

const PLAIN_KEYS = ['darwin', 'windows', 'linux'].flatMap((system) =>
  Object.values(KEY_WORDS).map((arch) => `${system}-${arch}`),
);
const KNOWN_KEYS = new Set([
  ...PLAIN_KEYS,
  ...Object.entries(SYSTEM_OF).flatMap(([installer, system]) =>
    PLAIN_KEYS.filter((it) => it.startsWith(system)).map((it) => `${it}-${installer}`),
  ),
]);

/** The other processors whose programs each platform can run through emulation. */
const ALSO_RUNS: Record<string, readonly string[]> = {
  'darwin-aarch64': ['x86_64'],
  'windows-aarch64': ['x86_64', 'i686'],
  'windows-x86_64': ['i686'],
};

/**
 * Reports platform keys that no updater looks up, and keys whose file the updater cannot install.
 */
export function* lintKeys(entries: readonly Entry[], source: TextFile): Iterable<Finding> {
  const keys = new Set(entries.map(({ key }) => key));
  for (const { key, start, path } of entries) {
    if (key === undefined) continue;
    const place = source.place(start);
    if (!KNOWN_KEYS.has(key)) {
      const isSpare = key.startsWith('darwin-universal');
      if (isSpare && keys.has('darwin-x86_64') && keys.has('darwin-aarch64')) continue;
      const remedy = isSpare ? 'List it under darwin-x86_64 and darwin-aarch64.' : undefined;
      yield rules.finding('platform', place, `No updater asks for ${quote(key)}.`, remedy);
      continue;
    }

    const [system = '', arch = '', installer] = key.split('-');
    const plain = `${system}-${arch}`;
    const name = posix.basename(path);
    const held = bundleOfName(name)?.installer;
    const isOther = held && (SYSTEM_OF[held] !== system || held !== (installer ?? held));
    if (isOther || /\.(dmg|pkg|sig)$/i.test(name)) {
      const message = `The updater for ${key} cannot install ${quote(name)}.`;
      yield rules.finding('wrong-file', place, message);
    } else if (!installer && (held === 'deb' || held === 'rpm')) {
      const message = `${key} names a package, which an AppImage would be overwritten with.`;
      yield rules.finding('plain-key', place, message, 'Name the AppImage here.');
    }
    if (!keys.has(plain)) {
      const message = `There is no ${plain} beside ${key}, so updaters before 2.10 find nothing.`;
      yield rules.finding('plain-key', place, message);
    }
    const named = KEY_WORDS[platformOfName(name, '').arch ?? 'universal'] ?? arch;
    if (named !== arch && !ALSO_RUNS[plain]?.includes(named))
      yield rules.finding('processor', place, `${quote(name)} is for ${named}, not for ${key}.`);
  }
}
