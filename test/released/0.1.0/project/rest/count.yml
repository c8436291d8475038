setup:
  - do: { raw: { method: PUT, path: /bins } }
---
teardown:
  - do: { raw: { method: DELETE, path: /bins } }
---
"An empty index":
  - skip: { features: warnings }
  - do: { count: { index: bins } }
  - match: { count: 0 }
---
"Only later":
  - skip: { version: " - 7.99.99", reason: it needs a later release }
  - do: { count: {} }
