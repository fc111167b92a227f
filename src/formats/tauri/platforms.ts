import { warning } from '../../io/findings.js';
import { byCodeUnit } from '../../io/wording.js';
import type { BuildInput } from '../contract.js';
import type { UpdateFile } from './arrange.js';
import { bundleOfName, type Installer, SYSTEM_OF } from './bundles.js';
import type { Entry } from './document.js';
import type { TauriOptions } from './schema.js';

/**
 * Chooses the file for each platform key of the feed, sorted by key. `before` are the feed's
 * current entries.
 */
export function filesByKey(
  files: readonly UpdateFile[],
  before: readonly Entry[],
  { options, findings }: BuildInput<TauriOptions>,
): Map<string, UpdateFile> {
  const byKey = new Map<string, UpdateFile>();
  const isUniversal = ({ tauri }: UpdateFile) => tauri.arch === 'universal';
  // Universal builds are added first, so that a native build overwrites them for its own processor.
  for (const file of [...files.filter(isUniversal), ...files.filter((it) => !isUniversal(it))]) {
    const { installer, arch } = file.tauri;
    for (const it of isUniversal(file) ? ['x86_64', 'aarch64'] : [arch])
      byKey.set(`${SYSTEM_OF[installer]}-${it}-${installer}`, file);
  }

  function plainInstaller(plain: string): Installer {
    if (!plain.startsWith('windows')) return plain.startsWith('darwin') ? 'app' : 'appimage';
    const had = [plain, 'windows-x86_64']
      .map((key) => bundleOfName(before.find((it) => it.key === key)?.path ?? '')?.installer)
      .find((it) => it === 'nsis' || it === 'msi');
    const wanted = options.windows ?? had ?? 'nsis';
    const other = wanted === 'nsis' ? 'msi' : 'nsis';
    const taken = byKey.has(`${plain}-${wanted}`) ? wanted : other;
    if (had && taken !== had) {
      const message = `${plain} changes from ${had} to ${taken}, which can leave users with two installations.`;
      findings.add(warning(message, `To avoid that, keep offering ${had}.`, options.at('windows')));
    } else if (options.windows && taken !== wanted) {
      const message = `There is no ${wanted} installer for ${plain}, so that key gets the ${taken} one.`;
      findings.add(warning(message, 'Add it to files, or remove windows.', options.at('windows')));
    }
    return taken;
  }

  for (const plain of new Set([...byKey.keys()].map((key) => key.replace(/-\w+$/, '')))) {
    const file = byKey.get(`${plain}-${plainInstaller(plain)}`);
    if (file) byKey.set(plain, file);
  }
  // An existing `darwin-universal` key is kept, because an application can be configured to look up
  // that key.
  const universal = files.find(isUniversal);
  for (const { key = '' } of before)
    if (universal && /^darwin-universal(-app)?$/.test(key)) byKey.set(key, universal);
  return new Map([...byKey].sort(([a], [b]) => byCodeUnit(a, b)));
}
