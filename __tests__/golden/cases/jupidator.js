export const config = {
  formats: {
    jupidator: {
      clients: ['0.8.9', '0.9'],
      launch: ['${APPHOME}/bin/tides'],
      install: [{ from: 'dist', prune: true, executable: ['bin/*'] }],
    },
  },
};

export const files = (version) => ({
  'dist/bin/tides': '#!/bin/sh\n',
  'dist/lib/tides.jar': `Program ${version}\n`,
  [`dist/data/${version}.csv`]: 'high,low\n',
});
