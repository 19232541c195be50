# Step 2 of 2: posts the result, and runs nothing from it. Takes effect once it is on the default branch.
name: Publish unit tests

on:
  workflow_run:
    workflows: [Generate unit tests]
    types: [completed]

permissions:
  actions: read
  contents: write
  pull-requests: write

concurrency:
  group: askeleton-publish-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_branch }}

jobs:
  publish:
    # A run that fail-on failed has a result too.
    if: github.event.workflow_run.conclusion == 'success' || github.event.workflow_run.conclusion == 'failure'
    runs-on: ubuntu-latest
    steps:
      # The default branch. Never check out the pull request here.
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: askeleton
          path: ${{ runner.temp }}/askeleton
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - uses: OWNER/askeleton@v1
        with:
          publish-from: ${{ runner.temp }}/askeleton
