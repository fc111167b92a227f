# Tries the action against the real GitHub, on each system, with a prerelease that it deletes again.
# Start it from the default branch. The install scripts need a public repository.
name: Live test

on: workflow_dispatch

permissions: {}

jobs:
  live:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    permissions:
      contents: write
    defaults:
      run:
        shell: bash
    env:
      # With its own prefix, each job's tag is a product apart from Waybill and from the other jobs.
      TAG: live-${{ matrix.os }}-v0.0.0-test.${{ github.run_id }}.${{ github.run_attempt }}
      CONFIG: .github/live/waybill.yml
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - name: Take Node as the program to release
        run: |
          program=$(node -p process.execPath)
          mkdir .github/live/build
          cp "$program" ".github/live/build/probe${program##*node}"

      - name: Publish
        id: publish
        uses: ./
        with:
          command: publish
          config: ${{ env.CONFIG }}
          tag: ${{ env.TAG }}
      - name: Check that GitHub has a public prerelease with the files of the outputs
        env:
          GH_TOKEN: ${{ github.token }}
          ASSETS: ${{ steps.publish.outputs.assets }}
        run: |
          gh api "repos/$GITHUB_REPOSITORY/releases/tags/$TAG" --jq '
            .prerelease and (.draft | not) and
              (.assets | map([.name, .size, .digest]) | sort) ==
              (env.ASSETS | fromjson | map([.name, .size, "sha256:" + .sha256]) | sort)
          ' | grep -x true
          gh api "repos/$GITHUB_REPOSITORY/releases/tags/$TAG" --jq '.assets[].id' > ids

      - name: Publish again
        uses: ./
        with:
          command: publish
          config: ${{ env.CONFIG }}
          tag: ${{ env.TAG }}
      - name: Check that no file was replaced
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh api "repos/$GITHUB_REPOSITORY/releases/tags/$TAG" --jq '.assets[].id' | diff ids -

      - name: Verify
        uses: ./
        with:
          command: verify
          config: ${{ env.CONFIG }}
          tag: ${{ env.TAG }}

      - name: Install with install.sh
        if: runner.os != 'Windows'
        run: curl -fsSL "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$TAG/install.sh" | sh
      - name: Install with install.ps1
        if: runner.os == 'Windows'
        shell: powershell
        run: irm "$env:GITHUB_SERVER_URL/$env:GITHUB_REPOSITORY/releases/download/$env:TAG/install.ps1" | iex
      - name: Run the installed program
        run: test "$(probe --version)" = "$(node --version)"

      - name: Withdraw
        uses: ./
        with:
          command: withdraw
          config: ${{ env.CONFIG }}
          tag: ${{ env.TAG }}
          reason: This was only a test.
      - name: Check that the release shows the reason
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh api "repos/$GITHUB_REPOSITORY/releases/tags/$TAG" --jq .body |
            grep 'withdrawn.*This was only a test'

      - name: Delete the release and its tag
        if: always()
        env:
          GH_TOKEN: ${{ github.token }}
        # A failed publish leaves a draft, which has no tag yet, and which only the listing shows.
        run: |
          api=repos/$GITHUB_REPOSITORY
          ids=$(gh api --paginate "$api/releases" --jq '.[] | select(.tag_name == env.TAG) | .id')
          for id in $ids; do gh api --method DELETE "$api/releases/$id"; done
          if gh api --silent "$api/git/ref/tags/$TAG"; then
            gh api --method DELETE "$api/git/refs/tags/$TAG"
          fi
