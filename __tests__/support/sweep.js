import {
  builtFiles,
  DESTINATIONS,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from './destinations.js';
import { fakeClock } from './project.js';
import { brokenPromises } from './promises.js';

const TAG = 'v1.1.0';

/** How request k fails, and whether the process lives on. */
const WAYS = {
  'an error before it takes effect': { fault: () => ({ status: 502 }) },
  'an error after it has taken effect': {
    fault: (k) => ({ after: k % 2 ? { status: 502 } : { reset: true } }),
  },
  'death once it has taken effect': { fault: () => ({ after: { reset: true } }), dies: true },
  'death in the middle of it': { fault: () => ({ cutAfter: 5 }), dies: true, onlyWrites: true },
};

/** Fails each request of a second release in each way, and watches the public state after every request. */
export function sweep(name, title, keys = {}) {
  describe(`${name}, ${title}`, () => {
    let server, project, clean;
    const feed = () => server.branchFiles?.('feeds')?.get('update.xml');

    async function prepare() {
      server.reset();
      await release(project, '1.0.0');
      project.write(builtFiles('1.1.0'));
      return server.requests.length;
    }

    beforeAll(async () => {
      server = await startDestination(name);
      project = projectFor(server, { keys });
      const start = await prepare();
      await project.succeed(`publish --tag ${TAG}`);
      clean = {
        requests: server.requests.slice(start),
        state: server.snapshot(),
        files: server.publicFiles(TAG),
      };
    });
    afterAll(() => stopDestination(server));

    test.each(Object.entries(WAYS))(
      'survives %s, at every request',
      async (_, { fault, dies, onlyWrites }) => {
        expect(clean.requests.filter((it) => it.write).length).toBeGreaterThan(0);
        for (const [k, { method, path, write }] of clean.requests.entries()) {
          if (onlyWrites && !write) continue;
          const start = await prepare();
          const broken = new Set();
          const whole = DESTINATIONS[name].hidesUntilWhole ? clean.files : undefined;
          server.afterEach = () =>
            brokenPromises(server, { tag: TAG, whole, feed: feed() }).forEach((it) =>
              broken.add(it),
            );

          // Once the process is dead, no request of it arrives, and it does not wake from a wait.
          let [seen, struck] = [0, false];
          server.intercept = () => {
            if (seen++ !== k) return struck && dies ? { reset: true } : undefined;
            struck = true;
            return fault(k);
          };
          const clock = dies
            ? { ...fakeClock(), sleep: () => Promise.reject(new Error('killed')) }
            : undefined;
          const first = await project.run(`publish --tag ${TAG}`, { clock });
          const stateAfterFirst = server.snapshot();
          const had = [...(server.publicFiles(TAG)?.keys() ?? [])];

          server.intercept = undefined;
          const writes = server.writes().length;
          const again = await project.json(`publish --tag ${TAG}`);
          const resent = again.destinations?.[0].assets.filter(
            (it) => had.includes(it.name) && it.status !== 'already there',
          );
          const request = `${k}: ${method} ${path} of ${server.requests.length - start}`;
          expect({
            request,
            struck,
            broken: [...broken],
            rerun: [again.code, again.findings.filter((it) => it.severity === 'error')],
            resent,
            state: server.snapshot(),
            ...(!dies && {
              first: first.code || '',
              stateAfterFirst,
              writesOfRerun: server.writes().slice(writes),
            }),
            ...(!dies && first.code && { output: first.output }),
          }).toEqual({
            request,
            struck: true,
            broken: [],
            rerun: [0, []],
            resent: [],
            state: clean.state,
            ...(!dies && { first: '', stateAfterFirst: clean.state, writesOfRerun: [] }),
          });
        }
      },
    );
  });
}
