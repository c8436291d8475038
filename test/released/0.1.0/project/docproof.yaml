# Every key of the release.
pages: ["guide/**", "legacy/**", "drafts/**", "rest/*.yml"]
exclude: ["drafts"]
dialect: "7"
setups: setups
apiSpec: api
substitutions: { version: 7.3.0, shelf: pantry }
engine: { version: 7.3.0, configDir: server-config }
infer: false
inferredSetup: []
overrides:
  - pages: ["guide/*.md"]
    infer: true
    inferredSetup: pantry
  - pages: "legacy/**"
    exclude: ["legacy/none.adoc"]
    dialect: "6"
    setups: setups
    apiSpec: api
    substitutions: { shelf: cellar }
    engine: { version: 6.8.0, configDir: server-config }
targets:
  basic:
    url: http://127.0.0.1:${PORT}
    username: reader
    password: ${SECRET}
    headers: { X-Team: docs }
    gzip: true
    wait: 1
  keyed:
    url: ["http://127.0.0.1:${PORT}"]
    apiKey: ${SECRET}
  mutual:
    url: https://127.0.0.1:${PORT}
    bearerToken: ${SECRET}
    ca: ${CERTIFICATE}
    cert: ${CERTIFICATE}
    key: ${KEY}
    keyPassphrase: ${SECRET}
    insecure: true
lint:
  minTested: 50
  minVerified: 10
  rules:
    unused-substitution: info
    wide-substitution: warning
    invalid-json: warning
    unrefreshed-search: error
    search-without-documents: "off"
    skip-without-reason: warning
    ignored-marker: warning
    mismatched-delimiter: warning
    misspelt-language: error
    saved-page: info
    binary-file: warning
    low-coverage: error
compare:
  mask: ["**.took"]
