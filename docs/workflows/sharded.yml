name: Unit tests for a large repository

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions: {}

concurrency:
  group: askeleton-${{ github.ref }}
  queue: max

jobs:
  generate:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: askeleton
        uses: OWNER/askeleton@v1
        with:
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
      - if: ${{ !cancelled() && steps.askeleton.outputs.result-dir }}
        uses: actions/upload-artifact@v6
        with:
          name: askeleton-${{ matrix.shard }}
          path: ${{ steps.askeleton.outputs.result-dir }}
          include-hidden-files: true
          overwrite: true

  publish:
    needs: generate
    # Also when a shard has failed: the others are still worth having.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          pattern: askeleton-*
          path: ${{ runner.temp }}/askeleton
      - uses: OWNER/askeleton@v1
        with:
          publish-from: ${{ runner.temp }}/askeleton
