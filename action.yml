name: Waybill
description: Build release manifests and update feeds with true checksums, publish them on a tag, and lint them on pull requests.
branding:
  icon: package
  color: blue

# "npm run generate" writes the inputs from src/inputs/table.ts.
inputs:
  command:
    description: The command to run, one of build, publish, withdraw, lint, verify and info. By default, a pushed tag or a published release runs publish, and every other event runs lint.
  config:
    description: The path of the config file. Default is waybill.yml.
  tag:
    description: The tag to release. Default is the one that started the job. With a version file, it may contain {version}.
  version-file:
    description: The file that states the project's version, such as Cargo.toml or package.json. A tag of another version is refused. Overrides the config.
  vars:
    description: Values for {vars.NAME} in the config, as NAME=VALUE, one per line.
  previous:
    description: The previous version. By default it is found from git tags or from the published releases.
  token:
    description: The token for the forge that runs the job. To publish, it needs the contents permission set to write.
    default: ${{ github.token }}
  dry-run:
    description: Read the destinations and show what would change, but write nothing there.
  files:
    description: Globs of files to release, one per line. A line that starts with ! excludes files. With this input, no config file is needed. For a release with no files, write none.
  from-release:
    description: Take the files from the release at the first destination, not from the checkout. Use it after a draft was published by hand, or for a release that another tool made.
  checksums:
    description: Add a checksum file, SHA256SUMS by default.
  title:
    description: The title of the release. Overrides the config, and may contain {name}, {tag}, {version} and {previous}.
  notes:
    description: A changelog, from which this version's section becomes the release notes, or a file with just the notes. Overrides the config.
  notes-text:
    description: The text of the release notes, used unchanged. Overrides the notes input.
  whole-notes:
    description: Use the whole notes file, not only this version's section.
  commit-notes:
    description: List the commits since the previous release in the notes. The checkout needs fetch-depth 0.
  prerelease:
    description: Whether this is a prerelease. By default the tag decides, so v1.0.0-rc.1 is one. With false, a published prerelease becomes stable.
  latest:
    description: Whether the release becomes Latest. By default the highest stable version does.
  rolling:
    description: Update the same release on every run, as for a nightly build. Replaces its files and notes, and moves its tag.
  repository:
    description: Publish to another repository on the same server, given as owner/name. It needs a token for that repository.
  on-conflict:
    description: What to do when a file differs from the published one of the same name (fail, replace or keep). Default is the config's value, or else fail.
  existing-notes:
    description: What to do when the release already has notes (keep, replace or append). Default is keep.
  draft:
    description: Leave the release as a draft.
  generate-notes:
    description: Add GitHub's generated notes.
  target:
    description: The branch or commit at which the tag is created, if it does not exist yet. Default is the job's commit.
  reason:
    description: For withdraw, why the release is withdrawn. It is shown on the release's page.
  undo:
    description: For withdraw, put a withdrawn release back, from its assets.
  out:
    description: The folder for what build or a dry run generates. For build, the default is waybill-out.
  manifests:
    description: Globs of manifests to lint, or paths and URLs of feeds to verify, one per line.
  strict:
    description: For lint and verify, count warnings as errors.
  artifacts:
    description: Names or globs of this run's workflow artifacts to download first, one per line. Skipped for lint.
  artifacts-path:
    description: The folder to download those artifacts into. With dist/{artifact}, each gets its own folder. Default is dist.
  review-artifact:
    description: A name under which to upload what build or a dry run generates, as a workflow artifact. Skipped otherwise.

outputs:
  tag:
    description: The tag.
  version:
    description: The tag without its prefix.
  release-number:
    description: The Jupidator release number, if the config has that format.
  prerelease:
    description: Whether it is a prerelease (true or false).
  url:
    description: The URL of the release's page at the first destination.
  id:
    description: The release's id at the first destination.
  upload-url:
    description: The release's upload_url on GitHub, for steps that upload more assets.
  checksums:
    description: The path of a local copy of the published checksum file, such as for actions/attest.
  assets:
    description: A JSON list with the name, url, size and sha256 of each asset at the first destination.
  feeds:
    description: A JSON list with the path and permanent url of each feed, and its pullRequest (url and state) if it has one.
  out:
    description: The folder that build or a dry run wrote.

runs:
  using: node24
  main: dist/action.js
