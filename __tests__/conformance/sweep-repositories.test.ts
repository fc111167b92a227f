import { gpgKeys } from '../formats/signatures/keys.js';
import { conformance } from '../support/conformance.js';
import { digestOf } from '../support/packages.js';
import { repositoryProject } from '../support/repositories.js';
import { sweepRun } from '../support/sweep.js';

/** Lists the files that a repository's top files name, and that are missing or have other bytes. */
function brokenInBucket(server) {
  const hashes = String(server.feed('apt/InRelease') ?? '').match(/(?<=^ )\w{64}(?= \d+ )/gm) ?? [];
  const lists = String(server.feed('repodata/repomd.xml') ?? '').match(/(?<=href=")[^"]+/g) ?? [];
  const packages = String(server.feed('apt/Packages') ?? '').matchAll(
    /^Filename: (.*)\n.*\nSHA256: (.*)/gm,
  );
  return [
    ...hashes.map((it) => [`apt/by-hash/SHA256/${it}`, it]),
    ...lists.map((it) => [it, /\w{64}/.exec(it)[0]]),
    ...Array.from(packages, ([, path, sha256]) => [path, sha256]),
  ].flatMap(([path, sha256]) => (digestOf(server.feed(path) ?? '') === sha256 ? [] : path));
}

function brokenOnRelease(server) {
  const files = server.publicFiles('v1.1.0');
  const isListed = (name) =>
    String(files.get('InRelease')).includes(digestOf(files.get(name) ?? ''));
  return files ? ['Packages', 'Packages.gz'].filter((it) => !isListed(it)) : [];
}

// Each run starts gpg several times, so only the writes of the repositories' files are failed.
conformance('repositories', ['gpg'], () => {
  let key;
  beforeAll(() => (key = gpgKeys()));

  function sweep(name, title, formats, { published, command, ...scenario }) {
    sweepRun(name, title, {
      tag: 'v1.1.0',
      command,
      ways: /death once/,
      only: ({ write, path }) => write && !/\.(deb|rpm)$/.test(path),
      project: (server) => repositoryProject(server, key, formats),
      async prepare(_server, project) {
        for (const version of published) await project.release(version);
        project.built('1.1.0');
      },
      ...scenario,
    });
  }

  const apt = { deb: null, apt: null };
  const dnf = { rpm: { sign: false }, dnf: null };
  sweep('s3', 'a second release for apt', apt, { published: ['1.0.0'], broken: brokenInBucket });
  sweep('s3', 'a first release for dnf', dnf, {
    published: [],
    broken: brokenInBucket,
    ways: /death once|error after/,
  });
  sweep('github', 'attached', apt, {
    published: [],
    broken: brokenOnRelease,
    ways: /death once|error after/,
  });
  sweep('github', "a withdrawal from a higher release's copy", apt, {
    published: ['1.1.0', '1.2.0'],
    command: 'withdraw',
    broken: brokenOnRelease,
  });
});
