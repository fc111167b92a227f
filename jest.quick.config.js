import full from './jest.config.js';

/** `npm test` leaves out the suites that only `npm run test:full` runs. */
export default {
  ...full,
  testPathIgnorePatterns: ['/__tests__/e2e/', '/__tests__/conformance/', '/(sweep|slow)-[^/]*$'],
  // Property tests try fewer cases here.
  globals: { IS_QUICK_RUN: true },
};
