import { defineRules, errorRule, warningRule } from '../../io/rules.js';

export const rules = defineRules('dnf', {
  structure: errorRule(
    '`repomd.xml` has no `primary` list, or an item of it lacks its location or checksum.',
    'Restore the file from an earlier state of the repository.',
  ),
  index: errorRule(
    'A list that `repomd.xml` names is missing, or has other bytes than it states.',
    'Restore the repodata folder from an earlier state of the repository.',
  ),
  entry: errorRule(
    'A package lacks its name, architecture, version, checksum or location.',
    'Correct or remove the entry.',
  ),
  duplicate: warningRule(
    'Two entries have the same name, version and architecture, so a client may take either.',
    'Keep one.',
  ),
  signature: errorRule(
    '`repomd.xml.asc` is missing. `verify` also checks the signature against the key.',
    'Publish the newest release again, with the key set.',
  ),
  repo: errorRule(
    'A `.repo` file has no section or no address, or turns on a signature check without `gpgkey`.',
    'Correct the file, or delete it and publish the newest release again.',
  ),
});
