import { defineRules, errorRule, warningRule } from '../../io/rules.js';

export const rules = defineRules('apt', {
  syntax: errorRule(
    'A line is neither a field nor its continuation, a field is repeated, or the file is not plain UTF-8.',
    'Correct the line. A continuation line starts with a space.',
  ),
  entry: errorRule(
    'An entry of `Packages` lacks `Package`, `Version`, `Architecture`, `Filename`, `Size` or `SHA256`, or has a value that apt cannot use, such as a URL in `Filename`.',
    'Correct or remove the entry.',
  ),
  duplicate: warningRule(
    'Two entries have the same package, version and architecture, so apt may take either.',
    'Keep one.',
  ),
  signature: errorRule(
    '`InRelease` is missing or not clearsigned. `verify` also checks the signature against the key.',
    'Publish the newest release again, with the key set.',
  ),
  index: errorRule(
    '`InRelease` does not list `Packages`, or an index or its copy under `by-hash` is missing or has other bytes than it states.',
    'Publish the newest release again, with the key set.',
  ),
  date: errorRule(
    '`Date` is missing, or it or `Valid-Until` is no time in UTC. apt then cannot tell a new index from an old one.',
    'Write it as in Fri, 02 Jan 2026 03:04:05 UTC.',
  ),
  sources: errorRule(
    'A `.sources` file lacks `Types`, `URIs` or `Suites`, or has `Components` where `Suites` ends in a slash, or none where it does not.',
    'Correct the entry.',
  ),
  'signed-by': warningRule(
    'A `.sources` file has no `Signed-By`, so apt accepts any key that the system trusts.',
    "Add the repository's key.",
  ),
});
