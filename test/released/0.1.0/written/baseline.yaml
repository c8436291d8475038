# Known outcomes, written by docproof run --update-baseline.
# To say why, write an entry as "id: { status: failed, reason: … }". Updates keep the reason.
schemaVersion: 1
scenarios:
  guide/jars.adoc#jars/1: passed
  guide/licensed.adoc#licensed/1: skipped
  guide/pantry.adoc#errors-warnings/1: passed
  guide/pantry.adoc#errors-warnings/2: failed
  guide/pantry.adoc#errors-warnings/3: skipped
  guide/pantry.adoc#errors-warnings/4: errored
  guide/pantry.adoc#reading/1: passed
  guide/pantry.adoc#reading/2: passed
  guide/pantry.adoc#steps/1: passed
  guide/pantry.adoc#wrong-weight:
    status: failed
    reason: the scales are being checked
  guide/unmarked.md#errors/inferred-1: passed
  guide/unmarked.md#outline/inferred-1: skipped
  guide/unmarked.md#reading/inferred-1: passed
  guide/unmarked.md#reading/inferred-2: failed
  guide/unmarked.md#refusals/inferred-1: skipped
  guide/unmarked.md#storing/inferred-1: passed
  guide/unmarked.md#terms/inferred-1: passed
  legacy/types.adoc#types/1: passed
  rest/count.yml#an-empty-index: passed
  rest/count.yml#only-later: skipped
pageErrors:
  guide/pantry.adoc#unknown-setup: 1
