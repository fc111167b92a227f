name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Build
        shell: bash
        run: |
          mkdir dist
          git archive --output "dist/tides-${GITHUB_REF_NAME#v}-$RUNNER_OS.tar.gz" HEAD
      - uses: actions/upload-artifact@v7
        with:
          name: built-${{ matrix.os }}
          path: dist/

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    concurrency: waybill
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: waybill-action/waybill@v0
        with:
          artifacts: built-*
