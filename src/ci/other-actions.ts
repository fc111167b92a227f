import { type Finding, warning } from '../io/findings.js';

const onConflict = 'on-conflict: replace';
const notesFile = 'notes, with whole-notes: true unless the file is a changelog';
const completed =
  'nothing: Waybill always adds to an existing release, and on-conflict says what happens to its files';
const kept = 'existing-notes: keep, which is the default';
const nothingElse = 'nothing: a release gets only the title and notes that you give';

/**
 * The inputs of softprops/action-gh-release and ncipollo/release-action, and what to use for each.
 */
const OURS: Readonly<Record<string, string>> = {
  body: 'notes-text',
  body_path: notesFile,
  bodyFile: notesFile,
  name: 'title',
  tag_name: 'tag',
  generate_release_notes: 'generate-notes',
  generateReleaseNotes: 'generate-notes',
  previous_tag: 'previous',
  generateReleaseNotesPreviousTag: 'previous',
  append_body: 'existing-notes: append',
  make_latest: 'latest',
  makeLatest: 'latest',
  target_commitish: 'target',
  commit: 'target',
  owner: 'repository: OWNER/NAME',
  repo: 'repository: OWNER/NAME',
  discussion_category_name: 'the config key publish.github.discussion-category',
  discussionCategory: 'the config key publish.github.discussion-category',
  working_directory: 'paths in files that start with that folder',
  artifact: 'files',
  artifactContentType: 'the key content-type of an entry of files in the config',
  fail_on_unmatched_files:
    'nothing: a pattern that matches no file always fails, unless its entry in the config is optional',
  artifactErrorsFailBuild: 'nothing: a file that cannot be published always fails the step',
  overwrite_files: onConflict,
  replacesArtifacts: onConflict,
  removeArtifacts: 'rolling',
  preserve_order: 'nothing: files are uploaded in parallel, and GitHub sorts them by name',
  allowUpdates: completed,
  updateOnlyUnreleased: completed,
  skipIfReleaseExists: 'on-conflict: keep',
  immutableCreate: 'nothing: a release is always a draft until its files are there',
  omitBody: nothingElse,
  omitName: nothingElse,
  omitBodyDuringUpdate: kept,
  omitNameDuringUpdate: kept,
  omitDraftDuringUpdate: 'draft',
  omitPrereleaseDuringUpdate:
    'nothing: a published prerelease stays one unless prerelease is false',
};

/**
 * Warns about inputs that belong to other release actions. The runner passes an input on even if
 * action.yml does not declare it.
 */
export function otherActionsInputs(isGiven: (name: string) => boolean): Finding[] {
  return Object.entries(OURS)
    .filter(([name]) => isGiven(name))
    .map(([name, ours]) =>
      warning(
        `The input ${name} belongs to another release action, and is not used.`,
        `In its place, use ${ours}.`,
      ),
    );
}
