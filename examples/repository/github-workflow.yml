# Copy to .github/workflows/ifccheck.yml, and replace OWNER and COMMIT with those of your copy of ifccheck.
name: ifccheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ifccheck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with: {lfs: true}
      - uses: OWNER/ifccheck@COMMIT
