# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  reference/analysis/analyzers/configuring.asciidoc#configuring-analyzers/1: { status: passed, checks: 1, content: dbbdd51a-aa6e6468 }
  reference/analysis/analyzers/custom-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 15b9392c-7f9a0ec2 }
  reference/analysis/analyzers/custom-analyzer.asciidoc#example-configuration/2: { status: passed, checks: 2, inferredChecks: 1, content: 45b17092-9bfbb877 }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: d6febe3b-e3b0c442 }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 29c94975-37014b3c }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: bf2e08ef-d342538b }
  reference/analysis/analyzers/keyword-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 5b4a4d71-e3b0c442 }
  reference/analysis/analyzers/keyword-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: d5274c8a-fc856007 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#arabic-analyzer/1: { status: passed, checks: 1, content: a578b43e-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#armenian-analyzer/1: { status: passed, checks: 1, content: 1d112198-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#basque-analyzer/1: { status: passed, checks: 1, content: 5cfb52a1-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#bengali-analyzer/1: { status: passed, checks: 1, content: 494528a3-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#brazilian-analyzer/1: { status: passed, checks: 1, content: 5db52fb4-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#bulgarian-analyzer/1: { status: passed, checks: 1, content: eab0c235-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#catalan-analyzer/1: { status: passed, checks: 1, content: 3023c315-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#cjk-analyzer/1: { status: passed, checks: 1, content: 36c054cc-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#czech-analyzer/1: { status: passed, checks: 1, content: 55758b0b-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#danish-analyzer/1: { status: passed, checks: 1, content: 113abbcc-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#dutch-analyzer/1: { status: passed, checks: 1, content: 2420d50f-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#english-analyzer/1: { status: passed, checks: 1, content: 3c65f710-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#finnish-analyzer/1: { status: passed, checks: 1, content: 02989851-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#french-analyzer/1: { status: passed, checks: 1, content: 8d6ae3af-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#galician-analyzer/1: { status: passed, checks: 1, content: 225aca2d-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#german-analyzer/1: { status: passed, checks: 1, content: c276bb43-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#greek-analyzer/1: { status: passed, checks: 1, content: 29ea974d-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#hindi-analyzer/1: { status: passed, checks: 1, content: 8aafe965-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#hungarian-analyzer/1: { status: passed, checks: 1, content: 2e754283-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#indonesian-analyzer/1: { status: passed, checks: 1, content: 07bb0156-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#irish-analyzer/1: { status: passed, checks: 1, content: e2a74fbb-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#italian-analyzer/1: { status: passed, checks: 1, content: 355df533-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#latvian-analyzer/1: { status: passed, checks: 1, content: fa227d4b-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#lithuanian-analyzer/1: { status: passed, checks: 1, content: 4395fe33-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#norwegian-analyzer/1: { status: passed, checks: 1, content: 9c742bba-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#persian-analyzer/1: { status: passed, checks: 1, content: f9bcb83a-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#portuguese-analyzer/1: { status: passed, checks: 1, content: 971c9fad-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#romanian-analyzer/1: { status: passed, checks: 1, content: b0b08dab-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#russian-analyzer/1: { status: passed, checks: 1, content: a7c13a94-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#sorani-analyzer/1: { status: passed, checks: 1, content: 47a8f12d-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#spanish-analyzer/1: { status: passed, checks: 1, content: 26cd0f23-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#swedish-analyzer/1: { status: passed, checks: 1, content: 64fae17e-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#thai-analyzer/1:
    status: unsupported
    checks: 1
    content: 0ff77409-e3b0c442
    differences:
      - Thai text and combining marks in the tokenizer [thai]
  reference/analysis/analyzers/lang-analyzer.asciidoc#turkish-analyzer/1: { status: passed, checks: 1, content: 55c57c68-e3b0c442 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#camelcase-tokenizer/1: { status: passed, checks: 2, inferredChecks: 1, content: 39838447-37679693 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: dbe7e961-e3b0c442 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: af55ded3-a92a05bc }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 52af4a53-8610938b }
  reference/analysis/analyzers/simple-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 3e69d61b-e3b0c442 }
  reference/analysis/analyzers/simple-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 216de02a-15c744ac }
  reference/analysis/analyzers/standard-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 9cb5054c-e3b0c442 }
  reference/analysis/analyzers/standard-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: d69dcecd-5f6dab30 }
  reference/analysis/analyzers/standard-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 035825f9-7ab2e271 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 1aaa35f2-e3b0c442 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 92481ccd-cc1e79a7 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 93737983-7345f747 }
  reference/analysis/analyzers/whitespace-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 58648944-e3b0c442 }
  reference/analysis/analyzers/whitespace-analyzer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 0a5ccc18-b4f5065e }
  reference/analysis/charfilters/htmlstrip-charfilter.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: e595f3b0-0ea5a988 }
  reference/analysis/charfilters/htmlstrip-charfilter.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 0f591116-aa25d57d }
  reference/analysis/charfilters/mapping-charfilter.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: d14cb72c-c42ffbaa }
  reference/analysis/charfilters/mapping-charfilter.asciidoc#example-configuration/2: { status: passed, checks: 2, inferredChecks: 1, content: d30a9335-0b07c2e5 }
  reference/analysis/charfilters/pattern-replace-charfilter.asciidoc#example-configuration/1: { status: passed, content: f7fec3b7-e3b0c442 }
  reference/analysis/charfilters/pattern-replace-charfilter.asciidoc#example-configuration/2: { status: passed, checks: 3, inferredChecks: 1, content: 92285fb2-3b86a97e }
  reference/analysis/normalizers.asciidoc#custom-normalizers/1: { status: passed, content: 8d3d482c-e3b0c442 }
  reference/analysis/testing.asciidoc#testing-analyzers/1: { status: passed, content: 94471f55-e3b0c442 }
  reference/analysis/testing.asciidoc#testing-analyzers/2: { status: passed, content: 12e5ed6a-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter/1: { status: passed, content: a5e92b82-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter/2: { status: passed, content: e8a72b5a-e3b0c442 }
  reference/analysis/tokenfilters/cjk-bigram-tokenfilter.asciidoc#analysis-cjk-bigram-tokenfilter/1: { status: passed, content: 6c7c5c5a-e3b0c442 }
  reference/analysis/tokenfilters/common-grams-tokenfilter.asciidoc#analysis-common-grams-tokenfilter/1: { status: passed, checks: 1, content: 48902c16-fca2f611 }
  reference/analysis/tokenfilters/compound-word-tokenfilter.asciidoc#compound-token-filter-parameters/1: { status: passed, content: a09201a7-e3b0c442 }
  reference/analysis/tokenfilters/condition-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: aa90e3a1-59f66713 }
  reference/analysis/tokenfilters/elision-tokenfilter.asciidoc#analysis-elision-tokenfilter/1: { status: passed, content: ccc7544a-e3b0c442 }
  reference/analysis/tokenfilters/hunspell-tokenfilter.asciidoc#analysis-hunspell-tokenfilter/1: { status: passed, content: f5314164-e3b0c442 }
  reference/analysis/tokenfilters/keep-types-tokenfilter.asciidoc#exclude-mode-settings-example/1: { status: passed, checks: 1, content: 996aa710-cae4a90b }
  reference/analysis/tokenfilters/keep-types-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: b2ffb9d7-8a105f4d }
  reference/analysis/tokenfilters/keep-words-tokenfilter.asciidoc#settings-example/1: { status: passed, content: 14c1c96c-e3b0c442 }
  reference/analysis/tokenfilters/keyword-marker-tokenfilter.asciidoc#analysis-keyword-marker-tokenfilter/1: { status: passed, checks: 2, content: 49fde01a-4766ab94 }
  reference/analysis/tokenfilters/keyword-repeat-tokenfilter.asciidoc#analysis-keyword-repeat-tokenfilter/1: { status: passed, checks: 1, content: f112b62c-230340cb }
  reference/analysis/tokenfilters/limit-token-count-tokenfilter.asciidoc#analysis-limit-token-count-tokenfilter/1: { status: passed, content: be8b7bc4-e3b0c442 }
  reference/analysis/tokenfilters/lowercase-tokenfilter.asciidoc#analysis-lowercase-tokenfilter/1: { status: passed, content: 0695896d-e3b0c442 }
  reference/analysis/tokenfilters/multiplexer-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: dcf8d5ad-5eb72480 }
  reference/analysis/tokenfilters/pattern-capture-tokenfilter.asciidoc#analysis-pattern-capture-tokenfilter/1: { status: passed, content: b6645552-e3b0c442 }
  reference/analysis/tokenfilters/pattern-capture-tokenfilter.asciidoc#analysis-pattern-capture-tokenfilter/2: { status: passed, content: bd765dca-e3b0c442 }
  reference/analysis/tokenfilters/predicate-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: 7b760a35-98fbd527 }
  reference/analysis/tokenfilters/snowball-tokenfilter.asciidoc#analysis-snowball-tokenfilter/1: { status: passed, content: 6bf0eaf3-e3b0c442 }
  reference/analysis/tokenfilters/stemmer-override-tokenfilter.asciidoc#analysis-stemmer-override-tokenfilter/1: { status: passed, content: ec332469-e3b0c442 }
  reference/analysis/tokenfilters/stemmer-override-tokenfilter.asciidoc#analysis-stemmer-override-tokenfilter/2: { status: passed, content: 90c0e730-e3b0c442 }
  reference/analysis/tokenfilters/stemmer-tokenfilter.asciidoc#analysis-stemmer-tokenfilter/1: { status: passed, content: 3cfa2d5e-e3b0c442 }
  reference/analysis/tokenfilters/stop-tokenfilter.asciidoc#analysis-stop-tokenfilter/1: { status: passed, content: 0a39438a-e3b0c442 }
  reference/analysis/tokenfilters/stop-tokenfilter.asciidoc#analysis-stop-tokenfilter/2: { status: passed, content: 28ac6ef5-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#analysis-synonym-graph-tokenfilter/1: { status: passed, content: d2bb7720-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#analysis-synonym-graph-tokenfilter/2: { status: passed, content: 17da7334-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#solr-synonyms/1: { status: passed, content: 588cef23-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#wordnet-synonyms/1: { status: passed, content: 1b5cd41a-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#analysis-synonym-tokenfilter/1: { status: passed, content: ad905608-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#analysis-synonym-tokenfilter/2: { status: passed, content: 92e6a433-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#solr-synonyms/1: { status: passed, content: 2f852e4e-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#wordnet-synonyms/1: { status: passed, content: f965334f-e3b0c442 }
  reference/analysis/tokenizers/chargroup-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: d9cce41c-ba0a2242 }
  reference/analysis/tokenizers/classic-tokenizer.asciidoc#example-configuration/1:
    status: failed
    reason: 'page fault: the terms shown are not those of the request'
    checks: 2
    inferredChecks: 1
    content: c70da44c-ce5cfa5f
    differences:
      - 'tokens.5.token: the page says "jumpe", the target returned "over"'
  reference/analysis/tokenizers/classic-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 30061986-e86b78fa }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 3c4ef966-4b556ea1 }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 14673856-45fd1de6 }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 612756ff-b0181853 }
  reference/analysis/tokenizers/keyword-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 607b5449-d4ee4c5a }
  reference/analysis/tokenizers/letter-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: dd5823e8-adc24054 }
  reference/analysis/tokenizers/lowercase-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 60e0b344-15c744ac }
  reference/analysis/tokenizers/ngram-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 7beeb013-d3257c21 }
  reference/analysis/tokenizers/ngram-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 258fb3c4-f5fd4668 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/1: { status: passed, content: 07cd75d0-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/2: { status: passed, content: 680babcb-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/3: { status: passed, content: 66d472ff-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/4: { status: passed, content: 21de50e0-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/5: { status: passed, content: f2b42aef-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 33b92ca3-295a89bf }
  reference/analysis/tokenizers/pathhierarchy-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: bc03965d-59e44731 }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: f2d5615a-fce7eb95 }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-configuration/2: { status: passed, checks: 2, inferredChecks: 1, content: 03f73ab5-e171cfca }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: a9e9b9a9-31c4ab3f }
  reference/analysis/tokenizers/simplepattern-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: a91943c0-2e41c5ef }
  reference/analysis/tokenizers/simplepatternsplit-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 962613f1-1b83d83b }
  reference/analysis/tokenizers/standard-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: bdc3a323-d75e8863 }
  reference/analysis/tokenizers/standard-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: be0120ea-e98c2885 }
  reference/analysis/tokenizers/thai-tokenizer.asciidoc#example-output/1:
    status: unsupported
    content: 4ad27bdc-81d7d4ab
    differences:
      - Thai text and combining marks in the tokenizer [thai]
  reference/analysis/tokenizers/uaxurlemail-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 2, inferredChecks: 1, content: 01a49f42-ca15cd6b }
  reference/analysis/tokenizers/uaxurlemail-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: 8c275cd7-c34e985f }
  reference/analysis/tokenizers/whitespace-tokenizer.asciidoc#example-output/1: { status: passed, checks: 2, inferredChecks: 1, content: fcf381a2-b4f5065e }
