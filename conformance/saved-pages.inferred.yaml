# Known outcomes, written by docproof run --update-baseline.
# To say why, write an entry as "id: { status: failed, reason: … }". Updates keep the reason.
schemaVersion: 1
scenarios:
  000_stemming.txt#mixing-exact-search-with-stemming/1: passed
  001_classic-tokenizer.txt#example-configuration/1: { status: failed, reason: 'page fault: the terms shown are not those of the request' }
  001_classic-tokenizer.txt#example-output/1: passed
  002_simplepattern-tokenizer.txt#example-configuration/1: passed
  003_position-increment-gap.txt#position-increment-gap/1: passed
  003_position-increment-gap.txt#position-increment-gap/2: passed
  004_put-mapping.txt#indices-put-mapping/1: passed
  004_put-mapping.txt#multi-index/1: passed
  004_put-mapping.txt#skipping-types/1: passed
  004_put-mapping.txt#updating-field-mappings/1: passed
  005_put-mapping.txt#indices-put-mapping/1: passed
  005_put-mapping.txt#multi-index/1: passed
  005_put-mapping.txt#updating-field-mappings/1: passed
  006_get-field-mapping.txt#indices-get-field-mapping/1: passed
  006_get-field-mapping.txt#multiple-indices-types-and-fields/1: passed
  006_get-field-mapping.txt#specifying-fields/inferred-1: { status: failed, reason: 'page fault: the response shown lacks the level "mappings"' }
  007_get-field-mapping.txt#indices-get-field-mapping/inferred-1: passed
  007_get-field-mapping.txt#multiple-indices-types-and-fields/inferred-1: passed
  007_get-field-mapping.txt#specifying-fields/inferred-1: passed
