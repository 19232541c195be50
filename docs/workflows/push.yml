name: Unit tests for pushes

on:
  push:
    branches: [main]

permissions:
  contents: write
  pull-requests: write

concurrency:
  group: askeleton-${{ github.ref }}
  # Each run covers its own push, so none may be dropped.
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
