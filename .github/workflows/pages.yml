# Publishes the playground. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Publish the playground

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # the version comes from the tags
      - uses: actions/setup-go@v7
        with:
          go-version: 1.26.x # the newest patch; go.mod names only the oldest that works
          check-latest: true
      - uses: actions/setup-node@v7
        with:
          node-version: lts/*
      - run: make site && cp dist/gsas.html dist/site/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site
      - id: deploy
        uses: actions/deploy-pages@v5
