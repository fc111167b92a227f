import { plist } from '../../formats/sparkle/fixtures.js';

export { env } from '../../formats/sparkle/fixtures.js';

export const config = {
  files: [{ path: 'dist/Tides.app', pack: 'zip', name: '{name}-{version}' }],
  formats: { sparkle: null },
};

export const files = (version) => ({
  'dist/Tides.app/Contents/MacOS/Foo': '#!/bin/sh\n',
  'dist/Tides.app/Contents/Info.plist': plist({
    CFBundleShortVersionString: version,
    CFBundleVersion: version.replaceAll('.', ''),
    LSMinimumSystemVersion: '13.0',
  }),
});
