# Tests the project on each platform, and builds the packages that have a Java runtime inside.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A runtime fits only the platform that links it.
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          # The check of the library builds the release from the history.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "21"
          cache: maven
      - uses: actions/setup-node@v4
        with:
          node-version: "20"
          cache: npm
          cache-dependency-path: vscode-extension/package-lock.json

      - name: Test and package
        run: mvn -B -ntp verify

      - name: Count trees with the archive's own runtime
        if: runner.os != 'Windows'
        run: |
          tar -xzf cli/target/graphbase-*-*.tar.gz -C "$RUNNER_TEMP"
          count=$(JAVA_HOME=/nowhere "$RUNNER_TEMP"/graphbase-*/bin/graphbase count examples/house.gb)
          test "$count" = 11

      - name: Count trees with the archive's own runtime, from graphbase.cmd
        if: runner.os == 'Windows'
        shell: pwsh
        env:
          JAVA_HOME: C:\nowhere
          JDK_JAVA_OPTIONS: -XX:+UseG1GC
        run: |
          Expand-Archive (Get-Item cli/target/graphbase-*-*.zip).FullName $env:RUNNER_TEMP
          $launcher = (Get-Item "$env:RUNNER_TEMP/graphbase-*/bin/graphbase.cmd").FullName
          if ("$(& $launcher count examples/house.gb)" -ne '11') { exit 1 }

      - uses: actions/upload-artifact@v4
        with:
          name: graphbase-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            cli/target/graphbase-*-*.tar.gz
            cli/target/graphbase-*-*.zip
            vscode-extension/target/graphbase-*-*.vsix

      # This builds the core again, so it comes after the packages have been stored.
      - name: Compare the library with the release
        if: runner.os == 'Linux'
        run: .ci/api
