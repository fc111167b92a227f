import { digestOf } from '../../support/packages.js';

const [A, B] = [digestOf('a'), digestOf('b')];

export const INDEX = `apiVersion: v1
entries:
  foo:
  - name: foo
    version: 2.0.0
    appVersion: "1.10"
    created: 2026-01-02T03:04:05.5+01:00
    digest: ${A}
    maintainers:
    - name: me
    urls: [foo-2.0.0.tgz]
  - name: foo
    version: 1.0.0
    digest: sha256:${B}
    urls: [foo-1.0.0.tgz]
`;

/** Changes to INDEX, what lint finds, and whether Helm then refuses the whole repository. */
export const FAULTS = [
  ['', '', [], false],
  ['appVersion', 'appversion', [], false],
  ['"1.10"', '2026-01-02', [], false],
  ['"1.10"', '1:20', [], false],
  ['2.0.0\n', 'v2.1\n', [], false],
  ['apiVersion: v1\n', '', ['error helm/structure 1'], true],
  ['entries', 'owner: me\nentries', ['error helm/unknown-key 2'], true],
  ['appVersion', 'app', ['error helm/unknown-key 6'], true],
  ['name: me', 'chat: me', ['error helm/unknown-key 10'], true],
  ['"1.10"', '1.10', ['error helm/type 6'], true],
  ['"1.10"', 'no', ['error helm/type 6'], true],
  ['name: me', 'name: 7', ['error helm/type 10'], true],
  ['appVersion', 'keywords', ['error helm/type 6'], true],
  ['appVersion: "1.10"', 'annotations: { a: true }', ['error helm/type 6'], true],
  ['appVersion: "1.10"', 'deprecated: "true"', ['error helm/type 6'], true],
  ['+01:00', '', ['error helm/type 7'], true],
  ['appVersion', 'version', ['error file/yaml 6'], true],
  ['2.0.0\n', '2.0.0.1\n', ['error helm/entry 5'], false],
  ['appVersion: "1.10"', 'type: plugin', ['error helm/entry 6'], false],
  ['[foo-2.0.0.tgz]', '[]', ['error helm/entry 4'], false],
  [A, 'abc', ['error helm/digest 8'], false],
  [B, A, ['error helm/digest 12'], false],
  ['version: 1.0.0', 'version: 2.0.0', ['warning helm/duplicate 12'], false],
  ['name: foo', 'name: bar', ['warning helm/name 4'], false],
];
