name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
    concurrency: waybill
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          # The last step pushes the major tag.
          persist-credentials: true
      # The file has package.json's version in its name, so a tag that differs stops the release.
      - run: npm pack
      - uses: ./
      - name: Move the major tag, if this is the highest stable version under it
        run: |
          major=${GITHUB_REF_NAME%%.*}
          highest=$(git tag --list "$major.*" --sort=-version:refname | awk '!/-/ && !found++')
          if [ "$highest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          fi
