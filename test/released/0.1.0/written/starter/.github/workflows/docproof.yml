name: docproof
on: [push, pull_request]
permissions:
  contents: read
jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # Needs docproof among the devDependencies of package.json.
      - run: npm ci
      - run: npx --no docproof run --report github --report markdown="$GITHUB_STEP_SUMMARY" --report html=docproof.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: docproof-report
          path: docproof.html
