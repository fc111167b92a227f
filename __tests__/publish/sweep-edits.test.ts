import { namesWith, projectFor } from '../support/destinations.js';
import { atCommit } from '../support/releases.js';
import { sweepRun } from '../support/sweep.js';

const plain = (server) => projectFor(server, { config: { formats: {} } });

for (const name of namesWith('pages')) {
  sweepRun(name, 'a rolling release', {
    tag: 'nightly',
    flags: '--rolling',
    replaces: true,
    project: plain,
    async prepare(server, project) {
      const env = atCommit(server, server.commit('main', { a: '1' }));
      project.write({
        dist: null,
        'dist/app.zip': 'old',
        'dist/gone.zip': 'old',
        'NOTES.md': 'Old',
      });
      await project.succeed('publish --tag nightly --rolling', { env });
      project.write({
        dist: null,
        'dist/app.zip': 'new',
        'dist/added.zip': 'new',
        'NOTES.md': 'New',
      });
      return atCommit(server, server.commit('main', { a: '2' }));
    },
    broken(server) {
      const files = server.publicFiles('nightly');
      // Between the removal and the rename, the new file is there under its staged name.
      const lacksApp = !files.has('app.zip') && !files.has('waybill-new.app.zip');
      const early = !files.has('gone.zip') && !files.has('added.zip');
      return [lacksApp && 'app.zip is missing', early && 'gone.zip went first'].filter(Boolean);
    },
    state: ({ state }) => ({ tag: state.git.tags.get('nightly') }),
  });

  sweepRun(name, 'a promotion that appends notes', {
    tag: 'v1.1.0',
    flags: '--prerelease=false --existing-notes append',
    project: (server) => plain(server).write({ 'dist/app.zip': 'app' }),
    async prepare(server, project) {
      server.seedRelease({ tag: 'v1.0.0', releasedAt: Date.now() - 5000 });
      await project.succeed('publish --tag v1.1.0 --prerelease --notes-text Theirs');
    },
    broken: (server) =>
      server.publicFiles('v1.1.0')?.has('app.zip') ? [] : ['app.zip is missing'],
  });
}
