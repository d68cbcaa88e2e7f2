# Makes a draft release for a tag such as v1.3.0. This workflow has never been run.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Build on Debian 12
        run: >
          docker run --rm -v "$PWD:/source" -w /source -e GITHUB_REF_NAME debian:12 sh -ec '
          apt-get update -qq; apt-get install -qq -y git;
          git config --global safe.directory /source;
          tools/release "$GITHUB_REF_NAME"'
      - name: Upload the files
        run: gh release create "$GITHUB_REF_NAME" --draft --title "lcdkit $GITHUB_REF_NAME" build-release/*
        env:
          GH_TOKEN: ${{ github.token }}
