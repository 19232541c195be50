# Step 1 of 2: builds and runs the pull request's code, with a token that cannot write.
name: Generate unit tests

on:
  pull_request:
    types: [opened, synchronize, reopened, closed]

permissions:
  contents: read
  pull-requests: read

concurrency:
  group: askeleton-generate-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  generate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: askeleton
        uses: OWNER/askeleton@v1
        with:
          publish: none
      - if: ${{ !cancelled() && steps.askeleton.outputs.result-dir }}
        uses: actions/upload-artifact@v6
        with:
          name: askeleton
          path: ${{ steps.askeleton.outputs.result-dir }}
          include-hidden-files: true
          overwrite: true
