name: Unit tests for the whole repository

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency:
  group: askeleton-${{ github.ref }}
  queue: max

jobs:
  askeleton:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: askeleton
        uses: OWNER/askeleton@v1
      # Keeps the tests and the review page, which are otherwise gone when the job ends.
      - if: ${{ !cancelled() && steps.askeleton.outputs.report-path }}
        uses: actions/upload-artifact@v6
        with:
          name: askeleton
          path: ${{ steps.askeleton.outputs.result-dir }}
          include-hidden-files: true
          overwrite: true
