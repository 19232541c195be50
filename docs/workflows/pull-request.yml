name: Unit tests for pull requests

on:
  pull_request:
    # "closed" lets askeleton close its follow-up, or move it to the branch that was merged into.
    types: [opened, synchronize, reopened, closed]

permissions:
  contents: write
  pull-requests: write

concurrency:
  group: askeleton-pull-${{ github.event.pull_request.number }}
  cancel-in-progress: true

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
