name: Unit tests for pull requests

on:
  pull_request:
    # "closed" lets askeleton close its follow-up.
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
      - uses: OWNER/askeleton@v1
