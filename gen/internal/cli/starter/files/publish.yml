# Checks the book on every push, and publishes the students' edition on GitHub Pages.
#
# Do this once:
#   1. In the Settings of the book's repository, under Pages, set Source to "GitHub Actions".
#   2. fitbook has no public address, so give the workflow a copy, in one of two ways:
#      - put the archive fitbook-VERSION-linux-amd64.tar.gz into the folder .github of this repository;
#      - or, under Settings > Secrets and variables > Actions > Variables, add FITBOOK_REPOSITORY, the
#        https address of a PUBLIC git repository with fitbook's source. FITBOOK_REF may name a tag or branch.
#
# The lessons hold the solutions, and a free GitHub account can publish only from a public repository,
# which anyone can read. To keep them from students, use a private repository on a paid plan, or keep
# the book off GitHub and upload only the folder that "fitbook build --solutions omit" writes.
name: Publish

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-go@v7
        if: vars.FITBOOK_REPOSITORY != ''
        with:
          go-version: stable
          cache: false
      - name: Install fitbook
        env:
          FITBOOK_REPOSITORY: ${{ vars.FITBOOK_REPOSITORY }}
          FITBOOK_REF: ${{ vars.FITBOOK_REF }}
        run: |
          mkdir "$RUNNER_TEMP/bin"
          echo "$RUNNER_TEMP/bin" >> "$GITHUB_PATH"
          archives=(.github/fitbook-*-linux-amd64.tar.gz)
          if [ -f "${archives[-1]}" ]; then
            tar -xzf "${archives[-1]}" -C "$RUNNER_TEMP/bin" --strip-components 1
          else
            : "${FITBOOK_REPOSITORY:?the workflow has no copy of fitbook; see the first lines of publish.yml}"
            git clone --depth 1 ${FITBOOK_REF:+--branch "$FITBOOK_REF"} -- "$FITBOOK_REPOSITORY" "$RUNNER_TEMP/fitbook"
            GOBIN="$RUNNER_TEMP/bin" go -C "$RUNNER_TEMP/fitbook" install ./gen/cmd/fitbook
          fi
      - name: Check every number
        run: fitbook check .
      - name: Build the students' edition
        run: fitbook build . -o students --solutions omit
      - uses: actions/upload-pages-artifact@v5
        with:
          path: students

  publish:
    if: github.ref_name == github.event.repository.default_branch
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
