import { projectFor, startDestination, stopDestination } from '../support/destinations.js';
import { testLargeFiles } from '../support/large-files.js';

let server;
beforeEach(async () => (server = await startDestination('s3')));
afterEach(() => stopDestination(server));

testLargeFiles(() => ({
  server,
  project: projectFor(server, { config: { formats: {} } }),
  unfinished: () => server.snapshot().uploads,
}));
