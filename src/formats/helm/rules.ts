import { defineRules } from '../../io/rules.js';

export const rules = defineRules('helm', {
  structure: {
    severity: 'error',
    about: 'The index is no map or has no `apiVersion`. Helm refuses the whole repository.',
    remedy: 'Start it with apiVersion: v1, and list the charts under entries.',
  },
  'unknown-key': {
    severity: 'error',
    about:
      'The index, an entry, a maintainer or a dependency has a key that Helm does not know. It refuses the whole repository, unless the index is JSON.',
    remedy: 'Remove the key, or move it under annotations.',
  },
  type: {
    severity: 'error',
    about:
      'A value has the wrong type, such as `appVersion: 1.10` without quotes, or a time without a zone. Helm refuses the whole repository.',
    remedy: 'Put the value in quotes.',
  },
  entry: {
    severity: 'error',
    about:
      'An entry has no name, a version that is not SemVer, or an unknown `type`, so Helm drops it; or no URL, so it cannot be pulled.',
    remedy: 'Correct or remove the entry.',
  },
  digest: {
    severity: 'error',
    about:
      'A digest is not 64 hex digits, which Helm 4 refuses, or is that of another version, which Helm 4 then takes from its cache.',
    remedy: "Write the SHA-256 of this version's archive.",
  },
  duplicate: {
    severity: 'warning',
    about: 'A chart has one version twice. Helm takes the first.',
    remedy: 'Keep one.',
  },
  name: {
    severity: 'warning',
    about: "An entry's `name` is not the key that it stands under. Users find it by the key.",
    remedy: 'Move the entry, or correct its name.',
  },
});
