const CONFIG = `# Paths are relative to this file.
pages: ["docs/**/*.adoc", "docs/**/*.md"]

# The API era of the bundled engine: "7", "6", "5", "0.90" or opensearch-2.
dialect: "7"

# A folder of fixtures, which pages ask for with TEST[setup:NAME].
# setups: docs/setups

# A server to run on with --target staging. It is emptied between scenarios.
# targets:
#   staging:
#     url: https://search.example.com:9200
#     apiKey: \${STAGING_API_KEY}
`;

const SAMPLE_PAGE = `= Finding a recipe

Store a recipe, and refresh so that searches see it:

[source,console]
----
PUT /recipes/_doc/1?refresh
{ "title": "Leek and potato soup" }
----

Count the recipes that mention soup:

[source,console]
----
GET /recipes/_count
{ "query": { "match": { "title": "soup" } } }
----
// TEST[continued]

There is one. Change the number below, run docproof again, and see it fail.

[source,console-result]
----
{
  "count": 1,
  "_shards": { "total": 1, "successful": 1, "skipped": 0, "failed": 0 }
}
----
`;

const GITHUB_JOB = `name: docproof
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
`;

const GITLAB_JOB = `docproof:
  image: node:20
  script:
    # Needs docproof among the devDependencies of package.json.
    - npm ci
    - npx --no docproof run --report junit=docproof.xml --report html=docproof.html
  artifacts:
    when: always
    paths: [docproof.html]
    reports:
      junit: docproof.xml
`;

/** By path. */
export const STARTER_FILES: Record<string, string> = { 'docproof.yaml': CONFIG, 'docs/example.adoc': SAMPLE_PAGE };

export const CI_JOBS = new Map<string, Record<string, string>>([
  ['github', { '.github/workflows/docproof.yml': GITHUB_JOB }],
  ['gitlab', { '.gitlab-ci.yml': GITLAB_JOB }],
  ['none', {}],
]);
