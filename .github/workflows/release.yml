name: Release

# Changesets on main open a pull request that raises the versions. Merging it publishes to npm.
# The tests are part of this run, so the commit that is tested, published and named in the provenance is the same.
on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  release:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # For npm's trusted publishing, which needs no token. Each package names this file as its publisher.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      # pnpm hands the upload to npm, which knows trusted publishing from 11.5.1 on. Node 24 brings that.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          check-latest: true
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
