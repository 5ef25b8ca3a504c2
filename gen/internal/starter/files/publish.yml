# Checks the book on every push, and publishes the students' edition on GitHub Pages.
#
# Do this once, in the Settings of the book's repository:
#   1. Pages: set Source to "GitHub Actions".
#   2. Secrets and variables > Actions > Variables: add FITBOOK_REPOSITORY, the https address of a
#      git repository with fitbook's source. fitbook has no public address, so there is no default.
#      FITBOOK_REF, if you add it, names the tag or branch to take.
#
# The lessons hold the solutions. If students must not see them, keep this repository private.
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
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - name: Install fitbook
        env:
          FITBOOK_REPOSITORY: ${{ vars.FITBOOK_REPOSITORY }}
          FITBOOK_REF: ${{ vars.FITBOOK_REF }}
        run: |
          : "${FITBOOK_REPOSITORY:?set this variable in the settings of the repository}"
          git clone --depth 1 ${FITBOOK_REF:+--branch "$FITBOOK_REF"} -- "$FITBOOK_REPOSITORY" "$RUNNER_TEMP/fitbook"
          go -C "$RUNNER_TEMP/fitbook" install ./gen/cmd/fitbook
      - name: Check every number
        run: fitbook check .
      - name: Build the students' edition
        run: fitbook build . -o students --solutions omit
      - uses: actions/upload-pages-artifact@v3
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
        uses: actions/deploy-pages@v4
