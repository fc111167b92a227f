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

const JUNK = {
  'a sign-in page': { headers: { 'content-type': 'text/html' }, body: '<html>Sign in</html>' },
  'an empty object': { body: {} },
  'no body': { body: '' },
};

/** The ways in which a sweep fails a request. Each says whether the process survives. */
const WAYS = {
  'an error before it takes effect': { fault: () => ({ status: 502 }) },
  'an error after it has taken effect': {
    fault: (k) => ({ after: k % 2 ? { status: 502 } : { reset: true } }),
  },
  ...Object.fromEntries(
    Object.entries(JUNK).map(([name, junk]) => [
      `200 with ${name} in place of the server`,
      { fault: () => ({ status: 200, ...junk }) },
    ]),
  ),
  'death once it has taken effect': { fault: () => ({ after: { reset: true } }), dies: true },
  'death in the middle of it': { fault: () => ({ cutAfter: 5 }), dies: true, onlyWrites: true },
};

/** Sweeps a second release, which builds on the first one's feed. */
export function sweep(name, title, keys = {}, options = undefined) {
  sweepRun(name, title, {
    options,
    tag: TAG,
    project: (server) => projectFor(server, { keys }),
    async prepare(_server, project) {
      await release(project, '1.0.0');
      project.write(builtFiles('1.1.0'));
    },
    broken(server, files) {
      const whole = DESTINATIONS[name].hidesUntilWhole ? files : undefined;
      const feed = server.feed?.('update.xml') ?? server.branchFiles?.('feeds')?.get('update.xml');
      return brokenPromises(server, { tag: TAG, whole, feed });
    },
  });
}

/**
 * Fails each request of one publish, or of another `command`, in each way. `prepare` fills an empty
 * server, and may return variables for the run. After every request, `broken` says what is wrong
 * with the public state; it gets the files of a clean run. `state` adds to the server's snapshot,
 * and `replaces` says that the release starts with other bytes. `only` picks the requests to fail,
 * given each and the one before it, and `ways` is a pattern for the ways to try.
 */
export function sweepRun(name, title, scenario) {
  const { tag, flags = '', options, replaces, only = () => true } = scenario;
  const command = `${scenario.command ?? 'publish'} --tag ${tag} ${flags}`.trim();
  describe(`${name}, ${title}`, () => {
    let server, project, clean;
    const snapshot = () => ({ ...server.snapshot(), ...scenario.state?.(server) });

    async function prepare() {
      server.reset();
      Object.assign(project.env, await scenario.prepare(server, project));
      return server.requests.length;
    }

    beforeAll(async () => {
      server = await startDestination(name, options);
      project = scenario.project(server);
      const start = await prepare();
      await project.succeed(command);
      clean = {
        requests: server.requests.slice(start),
        state: snapshot(),
        files: server.publicFiles(tag),
      };
    });
    afterAll(() => stopDestination(server));

    const ways = Object.entries(WAYS).filter(([way]) => scenario.ways?.test(way) ?? true);
    test.each(ways)('survives %s, at every request', async (_, { fault, dies, onlyWrites }) => {
      expect(clean.requests.filter((it) => it.write).length).toBeGreaterThan(0);
      for (const [k, { method, path, write }] of clean.requests.entries()) {
        if ((onlyWrites && !write) || !only(clean.requests[k], clean.requests[k - 1])) continue;
        const start = await prepare();
        const broken = new Set();
        server.afterEach = () =>
          scenario.broken(server, clean.files).forEach((it) => broken.add(it));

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
        const first = await project.run(command, { clock });
        const stateAfterFirst = snapshot();
        const had = [...(server.publicFiles(tag) ?? [])]
          .filter(([file, bytes]) => !replaces || clean.files.get(file)?.equals(bytes))
          .map(([file]) => file);

        server.intercept = undefined;
        const writes = server.writes().length;
        const again = await project.json(command);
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
          state: snapshot(),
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
    });
  });
}
