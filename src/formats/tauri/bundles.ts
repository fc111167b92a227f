import type { Arch } from '../../release/platforms.js';

/**
 * Maps each kind of installer, the last part of a key such as `windows-x86_64-nsis`, to the system
 * that starts the key.
 */
export const SYSTEM_OF = {
  app: 'darwin',
  nsis: 'windows',
  msi: 'windows',
  appimage: 'linux',
  deb: 'linux',
  rpm: 'linux',
} as const;
export type Installer = keyof typeof SYSTEM_OF;

/**
 * Processor names as they are spelled in the platform keys of latest.json. Tauri never looks up
 * `universal`.
 */
export const KEY_WORDS: Partial<Record<Arch, string>> = {
  x86_64: 'x86_64',
  arm64: 'aarch64',
  x86: 'i686',
  armv7: 'armv7',
  riscv64: 'riscv64',
};

export interface Bundle {
  readonly installer: Installer;
  /**
   * True for a zipped installer or a .tar.gz. Tauri 1 installs only archives, and Tauri 2 installs
   * both forms.
   */
  readonly isArchive: boolean;
  readonly extension: string;
}

const EXTENSIONS: readonly (readonly [RegExp, Installer])[] = [
  [/\.app\.tar\.gz$/i, 'app'],
  [/\.(exe|(nsis|exe)\.zip)$/i, 'nsis'],
  [/\.msi(\.zip)?$/i, 'msi'],
  [/\.appimage(\.tar\.gz)?$/i, 'appimage'],
  [/\.deb$/i, 'deb'],
  [/(?<!\.src)\.rpm$/i, 'rpm'],
];

export function bundleOfName(name: string): Bundle | undefined {
  for (const [pattern, installer] of EXTENSIONS) {
    const [extension] = pattern.exec(name) ?? [];
    if (extension) return { installer, extension, isArchive: /\.(zip|gz)$/i.test(extension) };
  }
  return undefined;
}

export const SIGNATURE = '.sig';

export function beforeExtension(name: string, text: string): string {
  const signed = name.endsWith(SIGNATURE) ? name.slice(0, -SIGNATURE.length) : name;
  const extension = bundleOfName(signed)?.extension;
  if (extension === undefined) return name;
  const end = signed.length - extension.length;
  return name.slice(0, end) + text + name.slice(end);
}

export function arrangedGlob(name: string): string {
  const glob = beforeExtension(name, '*');
  return glob === name ? name.replace(/(?<!\*)\.(app\b|\{)/, '*$&') : glob;
}
