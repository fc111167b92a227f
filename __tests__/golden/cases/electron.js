import { appImageOf } from '../../formats/electron/fixtures.js';

export const config = { files: ['dist/*/*.{exe,zip,AppImage}'], formats: { electron: null } };

export const files = (version) => ({
  [`dist/linux/Tides-${version}.AppImage`]: appImageOf(`Linux ${version}`),
  [`dist/macos/Tides-${version}-arm64-mac.zip`]: `Apple silicon ${version}`,
  [`dist/macos/Tides-${version}-mac.zip`]: `Intel ${version}`,
  [`dist/windows-arm64/Tides Setup ${version}.exe`]: `Windows on Arm ${version}`,
  [`dist/windows-x64/Tides Setup ${version}.exe`]: `Windows ${version}`,
});
