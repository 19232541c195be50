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
      - uses: OWNER/askeleton@v1
