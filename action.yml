name: Waybill
description: Build release manifests and update feeds with true sizes and checksums, publish them on a tag, and lint them on pull requests.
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
    description: Globs of files to release, one a line. With this, no config is needed.
  notes:
    description: A changelog or notes file, in place of the config's.
  title:
    description: The release's title, in place of the config's.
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
    description: The folder that the files of all those artifacts land in. Default is dist.
  review-artifact:
    description: A name under which to upload what build or a dry run generates, as a workflow artifact. Skipped otherwise.

outputs:
  tag:
    description: The tag.
  version:
    description: The tag without its prefix.
  release-number:
    description: The Jupidator release number, where that format is on.
  url:
    description: The release's page at the first destination.
  id:
    description: The release's id at the first destination.
  assets:
    description: JSON; the name, url, size and sha256 of each asset at the first destination.
  feeds:
    description: JSON; the path and stable url of each feed.
  out:
    description: The folder that build or a dry run wrote.

runs:
  using: node24
  main: dist/action.js
