name: Waybill
description: Build release manifests and update feeds with true checksums, publish them on a tag, and lint them on pull requests.
branding:
  icon: package
  color: blue

inputs:
  command:
    description: build, publish, lint, verify or info. By default a pushed tag or a published release publishes, and every other event lints.
  config:
    description: The config. Default is waybill.yml.
  tag:
    description: The tag. Default is the one that started the job.
  previous:
    description: The version before this one. Default is from git tags or the destination.
  token:
    description: The token for the forge that runs the job. It needs write access to contents.
    default: ${{ github.token }}
  dry-run:
    description: Read the destinations and show what would change, but write nothing there.
  on-conflict:
    description: What to do about other bytes under a published name; fail, replace or keep. Default is the config's.
  files:
    description: Globs of files to release, one a line; a line that starts with ! leaves files out. With this, no config is needed. For a release with no files, write none.
  notes:
    description: A changelog or notes file, in place of the config's.
  notes-text:
    description: The notes themselves, taken as they are. It wins over notes.
  whole-notes:
    description: Take all of the notes file, and not only this version's section.
  existing-notes:
    description: What to do when the release already has notes; keep, replace or append. Default is keep.
  title:
    description: The release's title, in place of the config's. It may hold {name}, {tag}, {version} and {previous}.
  prerelease:
    description: Whether this is a prerelease. Default is by the tag. With false, a published prerelease becomes stable.
  latest:
    description: Whether the release becomes Latest. Default is by the versions that are out.
  repository:
    description: Another repository on the job's own forge, as owner/name. It needs a token for that repository.
  target:
    description: The branch or commit at which a missing tag is made. Default is the job's commit.
  checksums:
    description: Add a checksum file, SHA256SUMS by default.
  rolling:
    description: Make one release, such as nightly, anew; replace its files and notes, and move its tag.
  draft:
    description: Leave the release as a draft.
  generate-notes:
    description: Add GitHub's generated notes.
  manifests:
    description: Globs of manifests to lint, or paths and URLs of feeds to verify, one a line.
  strict:
    description: For lint and verify, count warnings as errors.
  out:
    description: The folder for what build or a dry run generates. For build, the default is waybill-out.
  artifacts:
    description: Names or globs of this run's workflow artifacts to download first, one a line. Skipped for lint.
  artifacts-path:
    description: The folder that the files of all those artifacts land in. With {artifact} in it, each gets its own. Default is dist.
  review-artifact:
    description: A name under which to upload what build or a dry run generates, as a workflow artifact. Skipped otherwise.

outputs:
  tag:
    description: The tag.
  version:
    description: The tag without its prefix.
  release-number:
    description: The Jupidator release number, where that format is on.
  prerelease:
    description: Whether it is a prerelease; true or false.
  url:
    description: The release's page at the first destination.
  id:
    description: The release's id at the first destination.
  upload-url:
    description: GitHub's address for uploading more assets, as GitHub gives it.
  checksums:
    description: The path of a local copy of the published checksum file, such as for actions/attest.
  assets:
    description: JSON; the name, url, size and sha256 of each asset at the first destination.
  feeds:
    description: JSON; the path and stable url of each feed.
  out:
    description: The folder that build or a dry run wrote.

runs:
  using: node24
  main: dist/action.js
