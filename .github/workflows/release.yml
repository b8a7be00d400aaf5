name: Release
on:
  push:
    branches: [main]
concurrency: release
permissions:
  contents: read
jobs:
  # In the same run, so that the provenance names the commit that was tested.
  test:
    uses: ./.github/workflows/test.yml
  release:
    needs: test
    # npm trusts only GitHub's own runners.
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm exchanges this identity for the right to publish, so there is no token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      # pnpm publishes through npm, which needs 11.5.1 or later for trusted publishing.
      - run: npm install --global npm@11
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_CONFIG_PROVENANCE: true
