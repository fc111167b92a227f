// This file runs the local GitHub in a process of its own. Each message sets it up for a run, or
// asks what it saw.
import { startGithub } from '../__tests__/support/servers/github/index.js';

const server = await startGithub({ contract: false, keepBytes: false });

process.on('message', ({ link, keepRelease, earlier = 0 }) => {
  if (link) {
    Object.assign(server.options, { latencyMs: 0, bytesPerSecond: 0 }, link);
    if (keepRelease) [server.requests.length, server.mostInFlight] = [0, 0];
    else server.reset();
    for (let n = 1; n <= earlier; n++) server.seedRelease({ tag: `v0.${n}.0` });
  }
  const release = server.snapshot().releases.find(({ tag }) => tag === 'v1');
  const uploads = server.requests.filter(({ port }) => port === 'uploads');
  process.send({
    requests: server.requests.length,
    inFlight: server.mostInFlight,
    uploaded: uploads.reduce((sum, { bodyBytes }) => sum + bodyBytes, 0),
    assets: release && !release.draft ? release.assets : [],
  });
});
process.on('disconnect', () => server.close());
process.send({
  url: server.url,
  uploadsUrl: `${server.urls.uploads}/api/uploads`,
  env: server.env,
});
