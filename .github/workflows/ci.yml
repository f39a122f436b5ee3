name: All checks

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    # As root on Debian, the script installs the browsers and the database servers.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # The releases' tests come from their commits.
          fetch-depth: 0
      # The checkout belongs to the runner's user, and git would refuse it to root.
      - run: chown -R root:root .
      - run: .ci/run
