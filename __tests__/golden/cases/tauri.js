import { minisignKeys } from '../../formats/signatures/keys.js';

const keys = minisignKeys(undefined, { seedByte: 7 });

export const env = { TAURI_SIGNING_PRIVATE_KEY: btoa(keys.secret) };

export const config = { files: ['dist/*/*'], formats: { tauri: null } };

export const files = (version) => ({
  'src-tauri/tauri.conf.json': JSON.stringify({
    version,
    plugins: { updater: { pubkey: btoa(keys.public) } },
  }),
  'dist/macos-arm64/Tides.app.tar.gz': `Apple silicon ${version}`,
  'dist/macos-x64/Tides.app.tar.gz': `Intel ${version}`,
  [`dist/linux/Tides_${version}_amd64.AppImage`]: `Linux ${version}`,
  [`dist/windows/Tides_${version}_x64-setup.exe`]: `Windows ${version}`,
});
