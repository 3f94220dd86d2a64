name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  MAVEN_ARGS: --batch-mode --no-transfer-progress

jobs:
  build:
    name: Test and package on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install GTK and the tools for a Debian package
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes libgtk-3-0 libxtst6 fonts-dejavu-core fakeroot
      - name: Test, lint and make the jar
        run: ./mvnw verify
      - uses: actions/upload-artifact@v4
        if: runner.os == 'Linux'
        with:
          name: fleetlens-jar
          path: target/fleetlens.jar
          if-no-files-found: error
      - name: Make the installer
        run: ./mvnw -Papp
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ runner.os }}
          path: target/app/*
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reports-${{ runner.os }}
          path: target/surefire-reports

  download:
    name: Open Linux's jar on ${{ matrix.os }}
    needs: build
    # A failed test on one system should not hide whether the jar opens there.
    if: ${{ !cancelled() }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          name: fleetlens-jar
          path: target
      - name: Open every session and lesson, and the window, on a virtual display
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install --yes libgtk-3-0 libxtst6 fonts-dejavu-core xvfb
          xvfb-run --auto-servernum --server-args='-screen 0 1366x900x24' ./mvnw -Pjar
      - name: Open every session and lesson, and the window
        if: runner.os != 'Linux'
        run: ./mvnw -Pjar
