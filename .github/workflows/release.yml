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
      - uses: actions/checkout@v7
      # pnpm hands the upload to npm, which knows trusted publishing from 11.5.1 on. Node 24 brings that.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          check-latest: true
      - run: npm install --global "$(node -p "require('./package.json').packageManager")"
      - run: pnpm install --frozen-lockfile
      # Version 2 of this action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
