# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  000_stemming.txt#mixing-exact-search-with-stemming/1: { status: passed, checks: 3, content: 8495ae09-4856298e }
  001_classic-tokenizer.txt#example-configuration/1:
    status: failed
    reason: 'page fault: the terms shown are not those of the request'
    checks: 2
    inferredChecks: 1
    content: bb27bb11-ce5cfa5f
    differences:
      - 'tokens.5.token: the page says "jumpe", the target returned "over"'
  001_classic-tokenizer.txt#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 30061986-e86b78fa }
  002_simplepattern-tokenizer.txt#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: a91943c0-2e41c5ef }
  003_position-increment-gap.txt#position-increment-gap/1: { status: passed, content: d35bef3a-e3b0c442 }
  003_position-increment-gap.txt#position-increment-gap/2: { status: passed, content: 65ec1868-e3b0c442 }
  004_put-mapping.txt#indices-put-mapping/1: { status: passed, content: e17a4879-e3b0c442 }
  004_put-mapping.txt#multi-index/1: { status: passed, content: 8ed0503b-e3b0c442 }
  004_put-mapping.txt#skipping-types/1: { status: passed, content: ae0d5cc0-e3b0c442 }
  004_put-mapping.txt#updating-field-mappings/1: { status: passed, content: 6fcb4b57-e3b0c442 }
  005_put-mapping.txt#indices-put-mapping/1: { status: passed, content: 706cce49-e3b0c442 }
  005_put-mapping.txt#multi-index/1: { status: passed, content: de1e759a-e3b0c442 }
  005_put-mapping.txt#updating-field-mappings/1: { status: passed, content: 9eb08580-e3b0c442 }
  006_get-field-mapping.txt#indices-get-field-mapping/1: { status: passed, checks: 1, content: 5089f570-1ad37a0d }
  006_get-field-mapping.txt#multiple-indices-types-and-fields/1: { status: passed, content: 2108d3d6-e3b0c442 }
  006_get-field-mapping.txt#specifying-fields/inferred-1:
    status: failed
    reason: 'page fault: the response shown lacks the level "mappings"'
    checks: 1
    inferredChecks: 1
    content: 882c5001-c11506c8
    differences:
      - 'publications.article: the page says {"abstract":{"full_name":"abstract","mapping":{"abstract":{"… (1bce54), the target returned nothing'
  007_get-field-mapping.txt#indices-get-field-mapping/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3760901b-85afc245 }
  007_get-field-mapping.txt#multiple-indices-types-and-fields/inferred-1: { status: passed, content: 431a801b-e3b0c442 }
  007_get-field-mapping.txt#specifying-fields/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d1f23370-27a52ce8 }
