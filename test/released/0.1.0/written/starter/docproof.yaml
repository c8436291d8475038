# Paths are relative to this file.
pages: ["docs/**/*.adoc", "docs/**/*.md"]

# The API era of the bundled engine: "7", "6", "5", "0.90" or opensearch-2.
dialect: "7"

# A folder of fixtures, which pages ask for with TEST[setup:NAME].
# setups: docs/setups

# A server to run on with --target staging. It is emptied between scenarios.
# targets:
#   staging:
#     url: https://search.example.com:9200
#     apiKey: ${STAGING_API_KEY}
