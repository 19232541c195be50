# Publishing the release v1.2.3 moves the tag v1, which users' workflows name, to the same commit.
name: Release

on:
  release:
    types: [released]

permissions: {}

concurrency:
  group: release

jobs:
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: scripts/check-dist

  move-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - name: Move the major tag to its newest release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          if [[ ! $TAG =~ ^(v[0-9]+)\.[0-9]+\.[0-9]+$ ]]; then
            echo "::error::A release's tag must look like v1.2.3."
            exit 1
          fi
          major=${BASH_REMATCH[1]}
          newest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9.]+$' | tail -n 1)
          if [[ $newest != "$TAG" ]]; then
            echo "$major stays where it is, since $newest is newer than $TAG."
            exit 0
          fi
          git push --force origin "$TAG^{commit}:refs/tags/$major"
