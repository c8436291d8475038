# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  reference/aggregations/bucket/adjacency-matrix-aggregation.asciidoc#search-aggregations-bucket-adjacency-matrix-aggregation/1: { status: passed, checks: 1, content: da814b77-098cdde8 }
  reference/aggregations/bucket/children-aggregation.asciidoc#search-aggregations-bucket-children-aggregation/1: { status: passed, checks: 1, content: 20504f30-eef2dfb9 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 5a8a9884-c54fc964 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#keys/1: { status: passed, checks: 1, content: 98178f9f-d4a2bc47 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#missing-value/1: { status: passed, content: 4af68e18-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#offset/1: { status: passed, checks: 1, content: 4a5370cb-b5fab169 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#search-aggregations-bucket-datehistogram-aggregation/1: { status: passed, content: 02a3399d-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#search-aggregations-bucket-datehistogram-aggregation/2: { status: passed, content: fc5793dc-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#time-zone/1: { status: passed, checks: 2, content: 3130a507-5fcf9a8a }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#use-of-a-script-to-aggregate-by-day-of-the-week/1: { status: passed, checks: 1, content: 4847f472-e94fca12 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 641949e1-e0fc5c00 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#keyed-response/2: { status: passed, checks: 1, content: 6ea9da5e-3db11be8 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#search-aggregations-bucket-daterange-aggregation/1: { status: passed, checks: 1, content: ef14c192-c7083708 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#time-zones/1: { status: passed, content: 0d9df3a6-e3b0c442 }
  reference/aggregations/bucket/diversified-sampler-aggregation.asciidoc#scripted-example/1: { status: passed, checks: 1, content: 53573f58-4f5908ca }
  reference/aggregations/bucket/diversified-sampler-aggregation.asciidoc#search-aggregations-bucket-diversified-sampler-aggregation/1: { status: passed, checks: 1, content: d86c67c2-8c75a9a9 }
  reference/aggregations/bucket/filter-aggregation.asciidoc#search-aggregations-bucket-filter-aggregation/1: { status: passed, checks: 1, content: f0a66592-8fb06a7a }
  reference/aggregations/bucket/filters-aggregation.asciidoc#search-aggregations-bucket-filters-aggregation/1: { status: passed, checks: 3, content: 9cee38c2-18f9afca }
  reference/aggregations/bucket/geodistance-aggregation.asciidoc#search-aggregations-bucket-geodistance-aggregation/1: { status: passed, checks: 3, content: 50cf18be-97ecaaaa }
  reference/aggregations/bucket/geohashgrid-aggregation.asciidoc#simple-low-precision-request/1: { status: passed, checks: 1, content: 81a3026b-652471a2 }
  reference/aggregations/bucket/global-aggregation.asciidoc#search-aggregations-bucket-global-aggregation/1: { status: passed, checks: 1, content: 18d11e0c-d5e6a2f9 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#minimum-document-count/1: { status: passed, checks: 1, content: 9f5c497b-315c9bd3 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#minimum-document-count/2: { status: passed, content: 9a33acfe-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#missing-value/1: { status: passed, content: 6a7a1784-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#order/1: { status: passed, content: 18b93423-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#order/2: { status: passed, content: 2142ae8e-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#order/3: { status: passed, content: df352ee1-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#order/4: { status: passed, content: da085a5f-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#response-format/1: { status: passed, checks: 1, content: 65f9ee01-05ffc03a }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#search-aggregations-bucket-histogram-aggregation/1: { status: passed, checks: 1, content: 783fcd24-094a4c42 }
  reference/aggregations/bucket/missing-aggregation.asciidoc#search-aggregations-bucket-missing-aggregation/1: { status: passed, checks: 1, content: 35294ea1-7cb5a916 }
  reference/aggregations/bucket/sampler-aggregation.asciidoc#search-aggregations-bucket-sampler-aggregation/1: { status: passed, checks: 1, content: 861fb5b3-52627f10 }
  reference/aggregations/bucket/sampler-aggregation.asciidoc#search-aggregations-bucket-sampler-aggregation/2: { status: passed, checks: 1, content: 1b3cad42-ae2b498c }
  reference/aggregations/metrics/avg-aggregation.asciidoc#missing-value/1: { status: passed, content: d467ef3f-e3b0c442 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#script/1: { status: passed, content: 4b59b9f9-e3b0c442 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#script/2:
    status: unsupported
    content: a82f8c84-e3b0c442
    differences:
      - scripts in files
  reference/aggregations/metrics/avg-aggregation.asciidoc#search-aggregations-metrics-avg-aggregation/1: { status: passed, checks: 1, content: dedcb04f-05aa7360 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#value-script/1: { status: passed, content: 0be55913-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#missing-value/1: { status: passed, content: f9abfa12-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#precision-control/1: { status: passed, content: 461b511c-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#script/1: { status: passed, content: e493f7f7-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#script/2: { status: skipped, content: 901ce2d7-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#search-aggregations-metrics-cardinality-aggregation/1: { status: passed, checks: 1, content: d9bd1127-44a3ecdf }
  reference/aggregations/metrics/geobounds-aggregation.asciidoc#search-aggregations-metrics-geobounds-aggregation/1: { status: passed, checks: 1, content: 7d5b16bc-632d42d4 }
  reference/aggregations/metrics/geocentroid-aggregation.asciidoc#search-aggregations-metrics-geocentroid-aggregation/1: { status: passed, checks: 2, content: ddfd9034-bbb7a4cf }
  reference/aggregations/metrics/max-aggregation.asciidoc#missing-value/1: { status: passed, content: b729e638-e3b0c442 }
  reference/aggregations/metrics/max-aggregation.asciidoc#script/1: { status: passed, content: 3d536c47-e3b0c442 }
  reference/aggregations/metrics/max-aggregation.asciidoc#script/2:
    status: unsupported
    content: cf7e31cd-e3b0c442
    differences:
      - scripts in files
  reference/aggregations/metrics/max-aggregation.asciidoc#search-aggregations-metrics-max-aggregation/1: { status: passed, checks: 1, content: 5e801e6b-104f4739 }
  reference/aggregations/metrics/max-aggregation.asciidoc#value-script/1: { status: passed, content: d69bb839-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#missing-value/1: { status: passed, content: e741e745-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#script/1: { status: passed, content: d48d0ee2-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#script/2:
    status: unsupported
    content: 3cd08fbf-e3b0c442
    differences:
      - scripts in files
  reference/aggregations/metrics/min-aggregation.asciidoc#search-aggregations-metrics-min-aggregation/1: { status: passed, checks: 1, content: dd9acf0d-0ac10eef }
  reference/aggregations/metrics/min-aggregation.asciidoc#value-script/1: { status: passed, content: abcaceb0-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: ebc9e629-d7277177 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 5b13155f-6b436446 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#search-aggregations-metrics-scripted-metric-aggregation/1: { status: passed, checks: 1, content: 554052e6-8517fd31 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#search-aggregations-metrics-scripted-metric-aggregation/2:
    status: unsupported
    content: c0eb75f5-8517fd31
    differences:
      - scripts in files
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#worked-example/1: { status: passed, content: 34af88f3-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#missing-value/1: { status: passed, content: 16ad0ad3-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#script/1: { status: passed, content: 13ac951a-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#script/2:
    status: unsupported
    content: c95bd3bd-e3b0c442
    differences:
      - scripts in files
  reference/aggregations/metrics/sum-aggregation.asciidoc#search-aggregations-metrics-sum-aggregation/1: { status: passed, checks: 1, content: a80d8318-9d441d6d }
  reference/aggregations/metrics/sum-aggregation.asciidoc#value-script/1: { status: passed, content: 29da95a9-e3b0c442 }
  reference/aggregations/metrics/tophits-aggregation.asciidoc#example/1: { status: passed, checks: 1, content: 21f445b3-629a0590 }
  reference/aggregations/metrics/valuecount-aggregation.asciidoc#script/1: { status: passed, content: af1aad44-e3b0c442 }
  reference/aggregations/metrics/valuecount-aggregation.asciidoc#script/2:
    status: unsupported
    content: 4279352a-e3b0c442
    differences:
      - scripts in files
  reference/aggregations/metrics/valuecount-aggregation.asciidoc#search-aggregations-metrics-valuecount-aggregation/1: { status: passed, checks: 1, content: 966fcb29-a8c596c0 }
  reference/aggregations/misc.asciidoc#agg-metadata/1: { status: passed, checks: 1, content: 132576b4-b449488d }
  reference/aggregations/misc.asciidoc#returning-aggregation-type/1: { status: passed, checks: 1, content: 742cb0ef-c3ec7730 }
  reference/aggregations/misc.asciidoc#returning-only-agg-results/1: { status: passed, content: 1c7d1013-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#buckets-path-syntax/1: { status: passed, content: 90e552f6-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#buckets-path-syntax/2: { status: passed, content: d4f221b1-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#special-paths/1: { status: passed, content: 43f867a2-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#special-paths/2: { status: passed, content: 4f6ac7c1-e3b0c442 }
  reference/aggregations/pipeline/avg-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: c227d028-e4308482 }
  reference/aggregations/pipeline/bucket-script-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 8376eafe-27731b57 }
  reference/aggregations/pipeline/bucket-selector-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 25ef6915-196e939f }
  reference/aggregations/pipeline/cumulative-sum-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 24c57073-69c5eefd }
  reference/aggregations/pipeline/derivative-aggregation.asciidoc#first-order-derivative/1: { status: passed, checks: 1, content: 809ad71f-9096d6b7 }
  reference/aggregations/pipeline/derivative-aggregation.asciidoc#second-order-derivative/1: { status: passed, checks: 1, content: 4f4fb4c3-1233ab11 }
  reference/aggregations/pipeline/derivative-aggregation.asciidoc#units/1: { status: passed, checks: 1, content: ef70e524-2fb779ba }
  reference/aggregations/pipeline/extended-stats-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: b10bbfda-1f17ec0f }
  reference/aggregations/pipeline/max-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 6b0d22a4-ca76a5ab }
  reference/aggregations/pipeline/min-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: cd3917ec-2f67b05c }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#syntax/1: { status: passed, content: d40a08d2-e3b0c442 }
  reference/aggregations/pipeline/percentiles-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 12892da2-23a63943 }
  reference/aggregations/pipeline/serial-diff-aggregation.asciidoc#syntax/1: { status: passed, content: 4a822fa3-e3b0c442 }
  reference/aggregations/pipeline/stats-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 785a3b30-e88ff34a }
  reference/aggregations/pipeline/sum-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: e18af4e4-e30fadbd }
  reference/analysis.asciidoc#specifying-an-index-time-analyzer/1: { status: passed, content: 44c2d739-e3b0c442 }
  reference/analysis/analyzers/configuring.asciidoc#configuring-analyzers/1: { status: passed, checks: 1, content: 9fd2c50f-aa6e6468 }
  reference/analysis/analyzers/custom-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 15b9392c-7f9a0ec2 }
  reference/analysis/analyzers/custom-analyzer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 45b17092-9bfbb877 }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 29c94975-37014b3c }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: bf2e08ef-d342538b }
  reference/analysis/analyzers/keyword-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: d5274c8a-fc856007 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#arabic-analyzer/1: { status: passed, content: 4dc6818a-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#armenian-analyzer/1: { status: passed, content: b25c4ba9-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#basque-analyzer/1: { status: passed, content: 213eb6ac-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#brazilian-analyzer/1: { status: passed, content: 89b4ca50-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#bulgarian-analyzer/1: { status: passed, content: de521387-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#catalan-analyzer/1: { status: passed, content: 96f5a039-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#cjk-analyzer/1: { status: passed, content: 9c188f7e-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#czech-analyzer/1: { status: passed, content: c6066e3d-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#danish-analyzer/1: { status: passed, content: 044fef3a-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#dutch-analyzer/1: { status: passed, content: f142a0b8-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#english-analyzer/1: { status: passed, content: daed4160-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#finnish-analyzer/1: { status: passed, content: 2004ac2e-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#french-analyzer/1: { status: passed, content: 1bc085bf-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#galician-analyzer/1: { status: passed, content: 5ab1f6c7-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#german-analyzer/1: { status: passed, content: 78ac98e7-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#greek-analyzer/1: { status: passed, content: 2a8c9085-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#hindi-analyzer/1: { status: passed, content: d20b9eee-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#hungarian-analyzer/1: { status: passed, content: 412a5fb8-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#indonesian-analyzer/1: { status: passed, content: 830587d6-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#irish-analyzer/1: { status: passed, content: 697f7106-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#italian-analyzer/1: { status: passed, content: 44e8c7e7-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#latvian-analyzer/1: { status: passed, content: 17eb907d-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#lithuanian-analyzer/1: { status: passed, content: d8e43473-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#norwegian-analyzer/1: { status: passed, content: 37866bb6-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#persian-analyzer/1: { status: passed, content: a1739fd7-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#portuguese-analyzer/1: { status: passed, content: 12aa2d4f-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#romanian-analyzer/1: { status: passed, content: 649a14ae-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#russian-analyzer/1: { status: passed, content: 3739dc91-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#sorani-analyzer/1: { status: passed, content: 869b70dc-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#spanish-analyzer/1: { status: passed, content: 11205a2d-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#swedish-analyzer/1: { status: passed, content: 0d8754e3-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#thai-analyzer/1: { status: passed, content: 227e515b-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#turkish-analyzer/1: { status: passed, content: 449cc438-e3b0c442 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#camelcase-tokenizer/1: { status: passed, checks: 1, content: 39838447-37679693 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: af55ded3-a92a05bc }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 52af4a53-8610938b }
  reference/analysis/analyzers/simple-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 216de02a-15c744ac }
  reference/analysis/analyzers/standard-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: d69dcecd-5f6dab30 }
  reference/analysis/analyzers/standard-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 035825f9-7ab2e271 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 92481ccd-cc1e79a7 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 93737983-7345f747 }
  reference/analysis/analyzers/whitespace-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 0a5ccc18-b4f5065e }
  reference/analysis/charfilters/htmlstrip-charfilter.asciidoc#example-configuration/1: { status: passed, checks: 1, content: e595f3b0-0ea5a988 }
  reference/analysis/charfilters/htmlstrip-charfilter.asciidoc#example-output/1: { status: passed, checks: 1, content: 0f591116-aa25d57d }
  reference/analysis/charfilters/mapping-charfilter.asciidoc#example-configuration/1: { status: passed, checks: 1, content: d14cb72c-c42ffbaa }
  reference/analysis/charfilters/mapping-charfilter.asciidoc#example-configuration/2: { status: passed, checks: 1, content: d30a9335-0b07c2e5 }
  reference/analysis/charfilters/pattern-replace-charfilter.asciidoc#example-configuration/1: { status: passed, content: f7fec3b7-e3b0c442 }
  reference/analysis/charfilters/pattern-replace-charfilter.asciidoc#example-configuration/2: { status: passed, checks: 2, content: 2c91e838-ea2f57bf }
  reference/analysis/normalizers.asciidoc#custom-normalizers/1: { status: passed, content: fef80c4c-e3b0c442 }
  reference/analysis/testing.asciidoc#testing-analyzers/1: { status: passed, content: 94471f55-e3b0c442 }
  reference/analysis/testing.asciidoc#testing-analyzers/2: { status: passed, content: 052da050-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter/1: { status: passed, content: 238e4cef-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter/2: { status: passed, content: 9b89be31-e3b0c442 }
  reference/analysis/tokenfilters/cjk-bigram-tokenfilter.asciidoc#analysis-cjk-bigram-tokenfilter/1: { status: passed, content: 6c7c5c5a-e3b0c442 }
  reference/analysis/tokenfilters/common-grams-tokenfilter.asciidoc#analysis-common-grams-tokenfilter/1: { status: passed, content: 525c984d-e3b0c442 }
  reference/analysis/tokenfilters/compound-word-tokenfilter.asciidoc#compound-token-filter-parameters/1: { status: passed, content: 58c32892-e3b0c442 }
  reference/analysis/tokenfilters/elision-tokenfilter.asciidoc#analysis-elision-tokenfilter/1: { status: passed, content: 6dda1647-e3b0c442 }
  reference/analysis/tokenfilters/hunspell-tokenfilter.asciidoc#analysis-hunspell-tokenfilter/1: { status: passed, content: f5314164-e3b0c442 }
  reference/analysis/tokenfilters/keep-types-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: e6be3448-8a105f4d }
  reference/analysis/tokenfilters/keep-words-tokenfilter.asciidoc#settings-example/1: { status: passed, content: dfe7fd9c-e3b0c442 }
  reference/analysis/tokenfilters/keyword-marker-tokenfilter.asciidoc#analysis-keyword-marker-tokenfilter/1: { status: passed, checks: 2, content: 49fde01a-4766ab94 }
  reference/analysis/tokenfilters/keyword-repeat-tokenfilter.asciidoc#analysis-keyword-repeat-tokenfilter/1: { status: passed, checks: 1, content: f112b62c-230340cb }
  reference/analysis/tokenfilters/limit-token-count-tokenfilter.asciidoc#analysis-limit-token-count-tokenfilter/1: { status: passed, content: be8b7bc4-e3b0c442 }
  reference/analysis/tokenfilters/lowercase-tokenfilter.asciidoc#analysis-lowercase-tokenfilter/1: { status: passed, content: 0695896d-e3b0c442 }
  reference/analysis/tokenfilters/pattern-capture-tokenfilter.asciidoc#analysis-pattern-capture-tokenfilter/1: { status: passed, content: b6645552-e3b0c442 }
  reference/analysis/tokenfilters/pattern-capture-tokenfilter.asciidoc#analysis-pattern-capture-tokenfilter/2: { status: passed, content: bd765dca-e3b0c442 }
  reference/analysis/tokenfilters/snowball-tokenfilter.asciidoc#analysis-snowball-tokenfilter/1: { status: passed, content: f127e2a1-e3b0c442 }
  reference/analysis/tokenfilters/stemmer-override-tokenfilter.asciidoc#analysis-stemmer-override-tokenfilter/1: { status: passed, content: ec332469-e3b0c442 }
  reference/analysis/tokenfilters/stemmer-override-tokenfilter.asciidoc#analysis-stemmer-override-tokenfilter/2: { status: passed, content: 90c0e730-e3b0c442 }
  reference/analysis/tokenfilters/stemmer-tokenfilter.asciidoc#analysis-stemmer-tokenfilter/1: { status: passed, content: 6ca5f81b-e3b0c442 }
  reference/analysis/tokenfilters/stop-tokenfilter.asciidoc#analysis-stop-tokenfilter/1: { status: passed, content: 0a39438a-e3b0c442 }
  reference/analysis/tokenfilters/stop-tokenfilter.asciidoc#analysis-stop-tokenfilter/2: { status: passed, content: 28ac6ef5-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#analysis-synonym-graph-tokenfilter/1: { status: passed, content: 24187942-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#solr-synonyms/1: { status: passed, content: 588cef23-e3b0c442 }
  reference/analysis/tokenfilters/synonym-graph-tokenfilter.asciidoc#wordnet-synonyms/1: { status: passed, content: 1b5cd41a-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#analysis-synonym-tokenfilter/1: { status: passed, content: 2251647a-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#solr-synonyms/1: { status: passed, content: 2f852e4e-e3b0c442 }
  reference/analysis/tokenfilters/synonym-tokenfilter.asciidoc#wordnet-synonyms/1: { status: passed, content: f965334f-e3b0c442 }
  reference/analysis/tokenizers/classic-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: c70da44c-ce5cfa5f }
  reference/analysis/tokenizers/classic-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 30061986-e86b78fa }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 3c4ef966-4b556ea1 }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 39db0fca-fa3faf9c }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 612756ff-b0181853 }
  reference/analysis/tokenizers/keyword-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 607b5449-d4ee4c5a }
  reference/analysis/tokenizers/letter-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: dd5823e8-adc24054 }
  reference/analysis/tokenizers/lowercase-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 60e0b344-15c744ac }
  reference/analysis/tokenizers/ngram-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 7beeb013-d3257c21 }
  reference/analysis/tokenizers/ngram-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 258fb3c4-f5fd4668 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 33b92ca3-295a89bf }
  reference/analysis/tokenizers/pathhierarchy-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: bc03965d-59e44731 }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: f2d5615a-fce7eb95 }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 03f73ab5-e171cfca }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: a9e9b9a9-31c4ab3f }
  reference/analysis/tokenizers/standard-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: bdc3a323-d75e8863 }
  reference/analysis/tokenizers/standard-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: be0120ea-e98c2885 }
  reference/analysis/tokenizers/thai-tokenizer.asciidoc#example-output/1:
    status: unsupported
    content: 4ad27bdc-81d7d4ab
    differences:
      - Thai text and combining marks in the tokenizer [thai]
  reference/analysis/tokenizers/uaxurlemail-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 01a49f42-ca15cd6b }
  reference/analysis/tokenizers/uaxurlemail-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 8c275cd7-c34e985f }
  reference/analysis/tokenizers/whitespace-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: fcf381a2-b4f5065e }
  reference/api-conventions.asciidoc#common-options-error-options/1: { status: passed, checks: 1, content: 9c8cad13-b8cc4080 }
  reference/api-conventions.asciidoc#common-options-error-options/2: { status: passed, checks: 1, content: 5fbd95b8-533cdde4 }
  reference/api-conventions.asciidoc#common-options-response-filtering/1: { status: passed, checks: 1, content: c4e2eb37-b204f050 }
  reference/api-conventions.asciidoc#common-options-response-filtering/2: { status: passed, checks: 1, content: ff47dce1-c07af474 }
  reference/api-conventions.asciidoc#common-options-response-filtering/3: { status: passed, checks: 1, content: d793dfec-b51ff3a0 }
  reference/api-conventions.asciidoc#common-options-response-filtering/4: { status: passed, checks: 1, content: e8acca29-a7b59f14 }
  reference/api-conventions.asciidoc#common-options-response-filtering/5: { status: passed, checks: 1, content: 77a340da-d3e77917 }
  reference/api-conventions.asciidoc#common-options-response-filtering/6: { status: passed, checks: 1, content: 93ff075e-74e83dec }
  reference/api-conventions.asciidoc#date-math-index-names/1: { status: passed, content: ee86fb1d-e3b0c442 }
  reference/api-conventions.asciidoc#date-math-index-names/2: { status: passed, content: 4448acc2-e3b0c442 }
  reference/api-conventions.asciidoc#flat-settings/1: { status: passed, checks: 1, content: f0394ada-ee352e81 }
  reference/api-conventions.asciidoc#flat-settings/2: { status: passed, checks: 1, content: 293fc07a-59d4f73d }
  reference/cat.asciidoc#headers/1: { status: passed, checks: 1, content: 3e00935c-a4a8054a }
  reference/cat.asciidoc#help/1: { status: passed, checks: 1, content: d04ff748-f52daa03 }
  reference/cat.asciidoc#sort/1: { status: passed, content: e982a99a-e3b0c442 }
  reference/cat.asciidoc#verbose/1: { status: passed, checks: 1, content: 8f43570d-7d449499 }
  reference/cat/alias.asciidoc#cat-alias/1: { status: passed, checks: 1, content: 92858724-dbd04bb0 }
  reference/cat/allocation.asciidoc#cat-allocation/1: { status: passed, checks: 1, content: adda0103-27b24dc2 }
  reference/cat/count.asciidoc#cat-count/1: { status: passed, checks: 2, content: 52d2142f-8949f347 }
  reference/cat/fielddata.asciidoc#cat-fielddata/1: { status: passed, checks: 3, content: 00e60d3d-f4e3321e }
  reference/cat/health.asciidoc#cat-health/1: { status: passed, checks: 1, content: c6ea1cda-432f1953 }
  reference/cat/health.asciidoc#cat-health/2: { status: passed, checks: 1, content: 7f9da877-91121bbc }
  reference/cat/indices.asciidoc#cat-indices/1: { status: passed, checks: 5, content: 6b7bea3f-82981f6d }
  reference/cat/master.asciidoc#cat-master/1: { status: passed, checks: 1, content: 8f43570d-a52fe8e2 }
  reference/cat/nodeattrs.asciidoc#cat-nodeattrs/1: { status: passed, checks: 1, content: 3ae3c14e-064eab96 }
  reference/cat/nodeattrs.asciidoc#columns/1: { status: passed, checks: 1, content: 2f381ea4-583cfa6f }
  reference/cat/nodes.asciidoc#cat-nodes/1: { status: passed, checks: 1, content: 25096b6b-db900808 }
  reference/cat/nodes.asciidoc#columns/1: { status: passed, checks: 1, content: 4d3f3e1d-41209abd }
  reference/cat/pending_tasks.asciidoc#cat-pending-tasks/1: { status: passed, checks: 1, content: 45234d85-b057150b }
  reference/cat/plugins.asciidoc#cat-plugins/1:
    status: unsupported
    content: 5e8af1ee-f50ceaf8
    differences:
      - plugins
  reference/cat/recovery.asciidoc#cat-recovery/1: { status: passed, checks: 1, content: ccb1fb83-96cd167b }
  reference/cat/recovery.asciidoc#cat-recovery/2: { status: passed, checks: 1, content: 1f72585a-d7fe21f4 }
  reference/cat/recovery.asciidoc#cat-recovery/3: { status: skipped, content: ff2dea6b-662a3d31 }
  reference/cat/repositories.asciidoc#cat-repositories/1: { status: passed, checks: 1, content: 25a011fd-c4f57846 }
  reference/cat/segments.asciidoc#cat-segments/1: { status: passed, checks: 1, content: 4f35c2fc-aa59bcf7 }
  reference/cat/shards.asciidoc#cat-shards/1: { status: passed, checks: 1, content: 8830e72a-a428ae63 }
  reference/cat/shards.asciidoc#index-pattern/1: { status: passed, checks: 1, content: 1d75f84e-a428ae63 }
  reference/cat/shards.asciidoc#relocation/1: { status: skipped, content: 8830e72a-eaa6ae14 }
  reference/cat/shards.asciidoc#states/1: { status: skipped, content: 8830e72a-20bc4221 }
  reference/cat/shards.asciidoc#states/2: { status: skipped, content: d375cd63-97d3c320 }
  reference/cat/snapshots.asciidoc#cat-snapshots/1: { status: passed, checks: 1, content: be1fa903-454bc322 }
  reference/cat/templates.asciidoc#cat-templates/1: { status: passed, checks: 1, content: c82858bf-bae1f79e }
  reference/cat/thread_pool.asciidoc#cat-thread-pool/1: { status: passed, checks: 1, content: 143fb631-64a6a696 }
  reference/cat/thread_pool.asciidoc#cat-thread-pool/2: { status: passed, checks: 1, content: ec9ff9c7-e01e9622 }
  reference/cluster.asciidoc#cluster-nodes/1: { status: passed, content: 4011a256-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-request/1: { status: passed, content: f33a4040-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-request/2: { status: skipped, content: 434ce2e4-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-request/3: { status: passed, content: 5d5dd461-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-response/1: { status: passed, content: c3ef4674-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-response/2: { status: passed, content: 48cb75db-e3b0c442 }
  reference/cluster/health.asciidoc#cluster-health/1: { status: passed, checks: 1, content: 9e988fba-5a04ee21 }
  reference/cluster/health.asciidoc#cluster-health/2: { status: passed, content: 8023fe89-e3b0c442 }
  reference/cluster/health.asciidoc#cluster-health/3: { status: passed, content: c34095bd-e3b0c442 }
  reference/cluster/health.asciidoc#request-params/1: { status: passed, content: eff1f7d7-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#node-indices-stats/1: { status: passed, content: 3e763c86-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#nodes-statistics/1: { status: passed, content: 008c2698-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#nodes-statistics/2: { status: passed, content: 0b5875d9-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#search-groups/1: { status: passed, content: cfaf9bb6-e3b0c442 }
  reference/cluster/remote-info.asciidoc#cluster-remote-info/1: { status: passed, content: b09cf665-e3b0c442 }
  reference/cluster/reroute.asciidoc#cluster-reroute/1: { status: skipped, content: 74f10875-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/1: { status: passed, content: 9b184e18-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/2: { status: passed, content: 3b70091b-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/3: { status: passed, content: cd176532-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/4: { status: passed, content: a9ff916f-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/5: { status: passed, content: 549aae16-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/6: { status: passed, content: c174b0ca-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/7: { status: passed, content: c9373904-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-cancellation/1: { status: passed, content: 99388af4-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-cancellation/2: { status: passed, content: 497f1420-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-grouping/1: { status: passed, content: f13b651f-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/1: { status: passed, content: b8d9c4ea-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/2: { status: passed, checks: 1, content: 8da9ce6f-3c223207 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/3: { status: passed, checks: 1, content: 8ac510e2-50240f48 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/4: { status: passed, content: cdde9971-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/5: { status: passed, content: ccd4bad1-e3b0c442 }
  reference/docs/bulk.asciidoc#docs-bulk/1: { status: passed, checks: 1, content: 00a0a3f2-38a3d79a }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-automatic-slice/1: { status: passed, checks: 1, content: 42c1bd13-da1f4135 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-cancel-task-api/1: { status: passed, content: 108bfe9a-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-manual-slice/1: { status: passed, checks: 1, content: c2ae6039-da1f4135 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-rethrottle/1: { status: passed, content: f747c5f6-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-task-api/1: { status: passed, content: 33a9e7c2-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-task-api/2: { status: passed, content: 9ec18e1d-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/1: { status: passed, checks: 1, content: 4cac2383-f3f09a0b }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/2: { status: passed, content: 39c1c7c1-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/3: { status: passed, content: cbd916bd-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/4: { status: passed, content: 5dd7de51-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/5: { status: passed, content: 05ebe736-e3b0c442 }
  reference/docs/delete.asciidoc#delete-routing/1: { status: passed, content: aa9c159a-e3b0c442 }
  reference/docs/delete.asciidoc#delete-timeout/1: { status: passed, content: 8fc3540f-e3b0c442 }
  reference/docs/delete.asciidoc#docs-delete/1: { status: passed, checks: 1, content: 1a122b2a-7a64dffd }
  reference/docs/get.asciidoc#docs-get/1: { status: passed, checks: 1, content: cfa904a4-a09d8106 }
  reference/docs/get.asciidoc#docs-get/2: { status: passed, content: c34218f5-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/1: { status: passed, content: ef879b60-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/2: { status: passed, content: f1c4dcc9-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/3: { status: passed, content: f65b0441-e3b0c442 }
  reference/docs/get.asciidoc#get-stored-fields/1: { status: passed, checks: 2, content: 950cb979-34ca5c9f }
  reference/docs/index_.asciidoc#automatic-id-generation/1: { status: passed, checks: 1, content: 9dc23499-999eb3c9 }
  reference/docs/index_.asciidoc#docs-index_/1: { status: passed, checks: 1, content: 9dffbb28-231856be }
  reference/docs/index_.asciidoc#index-routing/1: { status: passed, content: 58bcfad5-e3b0c442 }
  reference/docs/index_.asciidoc#operation-type/1: { status: passed, content: 23e06244-e3b0c442 }
  reference/docs/index_.asciidoc#operation-type/2: { status: passed, content: f6b016b4-e3b0c442 }
  reference/docs/index_.asciidoc#parent-children/1: { status: passed, content: a1bc184f-e3b0c442 }
  reference/docs/index_.asciidoc#timeout/1: { status: passed, content: c635cd3d-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/1: { status: passed, content: 6737dd43-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/2: { status: passed, content: d3b6a61e-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/3: { status: passed, content: fc501e8f-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/4: { status: passed, content: 9db30cf5-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-fields/1: { status: passed, content: 4d9825ba-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-fields/2: { status: passed, content: 990842e1-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-routing/1: { status: passed, content: 55a72c58-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-source-filtering/1: { status: passed, content: f50f25cf-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-type/1: { status: passed, content: fb38aa93-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-type/2: { status: passed, content: 2cea2645-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/1: { status: passed, content: f67bb110-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/2: { status: passed, content: 86a7c6c4-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/3: { status: passed, content: b5216834-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/4: { status: passed, content: d3c955d6-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/5: { status: passed, content: cf67a523-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/1: { status: passed, content: c72becf2-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/2: { status: passed, content: 117039c5-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/3: { status: passed, content: 2e6e1ed3-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-automatic-slice/1: { status: passed, checks: 1, content: 3eb8346e-3f0aeebc }
  reference/docs/reindex.asciidoc#docs-reindex-cancel-task-api/1: { status: passed, content: 108bfe9a-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-change-name/1: { status: passed, checks: 1, content: a8f5591f-d627f979 }
  reference/docs/reindex.asciidoc#docs-reindex-manual-slice/1: { status: passed, checks: 1, content: 9d21071e-3f0aeebc }
  reference/docs/reindex.asciidoc#docs-reindex-rethrottle/1: { status: passed, content: 99ce6dc6-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-task-api/1: { status: passed, content: ed23a320-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-task-api/2: { status: passed, content: 9ec18e1d-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/1: { status: passed, checks: 1, content: 229830b5-b3242ecf }
  reference/docs/reindex.asciidoc#docs-reindex/10: { status: passed, content: 9f44374e-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/11: { status: passed, content: 9ef4c78c-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/12: { status: passed, content: 8342c4a8-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/13: { status: passed, content: 749f8367-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/14: { status: passed, content: 919e2e98-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/2: { status: passed, content: cf685770-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/3: { status: passed, content: 8d201db5-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/4: { status: passed, content: d2371bde-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/5: { status: passed, content: 08b7fec8-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/6: { status: passed, content: 0a655fb4-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/7: { status: passed, content: b324a9ee-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/8: { status: passed, content: fc780599-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/9: { status: passed, content: 926d4723-e3b0c442 }
  reference/docs/reindex.asciidoc#extracting-a-random-subset-of-an-index/1: { status: passed, content: cf750017-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-daily-indices/1: { status: passed, content: 263196de-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/1: { status: passed, content: efaac411-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/2: { status: passed, content: 8e4b52d5-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/3: { status: passed, content: 812c4eb5-e3b0c442 }
  reference/docs/termvectors.asciidoc#docs-termvectors-terms-filtering/1: { status: skipped, content: 98b344e1-489b9120 }
  reference/docs/termvectors.asciidoc#docs-termvectors/1: { status: passed, content: 27521de5-e3b0c442 }
  reference/docs/termvectors.asciidoc#docs-termvectors/2: { status: passed, content: eeda7d95-e3b0c442 }
  reference/docs/termvectors.asciidoc#example-returning-stored-term-vectors/1: { status: passed, checks: 2, content: effd1ef4-d5884806 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-automatic-slice/1: { status: passed, checks: 1, content: ed7f2211-3f0aeebc }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-cancel-task-api/1: { status: passed, content: 108bfe9a-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-manual-slice/1: { status: passed, checks: 1, content: 9f91432b-3f0aeebc }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-rethrottle/1: { status: passed, content: 1503d9d7-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-task-api/1: { status: passed, content: 5e2e5962-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-task-api/2: { status: passed, content: 9ec18e1d-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/1: { status: passed, checks: 1, content: c696cac2-e0ae930e }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/2: { status: passed, content: 083e8654-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/3: { status: passed, content: 1d939ee6-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/4: { status: passed, content: 65496437-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/5: { status: passed, content: f6b1b5db-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/6: { status: passed, content: 021f2054-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/7: { status: passed, content: e7a36890-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/8: { status: passed, content: aa46b27f-e3b0c442 }
  reference/docs/update-by-query.asciidoc#picking-up-a-new-property/1: { status: passed, checks: 2, content: aa89332b-ba33080e }
  reference/docs/update.asciidoc#docs-update/1: { status: passed, checks: 1, content: ac33b2a1-8ea17e01 }
  reference/getting-started.asciidoc#batch-processing/1: { status: passed, content: f66ced3d-e3b0c442 }
  reference/getting-started.asciidoc#cluster-health/1: { status: passed, checks: 1, content: c6ea1cda-34036897 }
  reference/getting-started.asciidoc#cluster-health/2: { status: passed, checks: 1, content: 25096b6b-bebe033f }
  reference/getting-started.asciidoc#create-an-index/1: { status: passed, checks: 1, content: eed2c20c-72676768 }
  reference/getting-started.asciidoc#delete-an-index/1: { status: passed, content: c9c9c62a-e3b0c442 }
  reference/getting-started.asciidoc#index-and-query-a-document/1: { status: passed, checks: 3, content: dbb640c0-82b81216 }
  reference/getting-started.asciidoc#indexing-replacing-documents/1: { status: passed, content: 1532c4c1-e3b0c442 }
  reference/getting-started.asciidoc#list-all-indices/1: { status: passed, checks: 1, content: 7ebbec14-77513994 }
  reference/getting-started.asciidoc#loading-the-sample-dataset/1: { status: passed, checks: 4, content: ecb9b037-f168e60a }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/1: { status: passed, content: 0fe7a115-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/2: { status: passed, content: 93d400af-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/3: { status: passed, content: 95cbb36d-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/4: { status: passed, content: 6bbbf048-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#don-t-use-default-dynamic-string-mappings/1: { status: passed, content: 756e144a-e3b0c442 }
  reference/how-to/recipes.asciidoc#mixing-exact-search-with-stemming/1: { status: passed, checks: 3, content: c12180d9-99619b37 }
  reference/how-to/search-speed.asciidoc#pre-index-data/1: { status: passed, content: f9c61dda-e3b0c442 }
  reference/how-to/search-speed.asciidoc#pre-index-data/2: { status: passed, content: 8ca63d86-e3b0c442 }
  reference/how-to/search-speed.asciidoc#search-rounded-dates/1: { status: passed, content: 62fc7f75-e3b0c442 }
  reference/how-to/search-speed.asciidoc#warm-up-global-ordinals/1: { status: passed, content: 4896743c-e3b0c442 }
  reference/index-modules/allocation/delayed.asciidoc#delayed-allocation/1: { status: passed, content: cea241e4-e3b0c442 }
  reference/index-modules/allocation/delayed.asciidoc#monitoring-delayed-unassigned-shards/1: { status: passed, content: 9e988fba-e3b0c442 }
  reference/index-modules/allocation/delayed.asciidoc#removing-a-node-permanently/1: { status: passed, content: 28cde141-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#shard-allocation-filtering/1: { status: passed, content: 412c1d45-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#shard-allocation-filtering/2: { status: passed, content: 69cfb6b6-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#shard-allocation-filtering/3: { status: passed, content: c8a0ac33-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#shard-allocation-filtering/4: { status: skipped, content: a6e0a7c8-e3b0c442 }
  reference/index-modules/allocation/prioritization.asciidoc#recovery-prioritization/1: { status: passed, content: 1ad867fa-e3b0c442 }
  reference/indices/aliases.asciidoc#alias-index-creation/1: { status: passed, checks: 3, content: ceb186a7-90852f5f }
  reference/indices/aliases.asciidoc#aliases-routing/1: { status: passed, content: e604712d-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-routing/2: { status: passed, content: 317bed06-e3b0c442 }
  reference/indices/aliases.asciidoc#examples/1: { status: passed, content: ba36ce75-e3b0c442 }
  reference/indices/aliases.asciidoc#examples/2: { status: passed, content: 5b45ba2b-e3b0c442 }
  reference/indices/aliases.asciidoc#filtered/1: { status: passed, content: aaa4d62f-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/1: { status: passed, content: 8c7e6c9d-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/2: { status: passed, content: 28851deb-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/3: { status: passed, content: 3f47ea79-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/4: { status: passed, content: f70202cf-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/5: { status: passed, content: a30c3c22-e3b0c442 }
  reference/indices/analyze.asciidoc#explain-analyze/1: { status: passed, checks: 1, content: d72ad668-09a9dea9 }
  reference/indices/analyze.asciidoc#indices-analyze/1: { status: passed, content: eb752eb7-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/2: { status: passed, content: d9ead1bc-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/3: { status: passed, content: 5694f9b4-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/4: { status: passed, content: 4a91ca6f-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/5: { status: passed, content: f25b83d2-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/6: { status: passed, content: f10b4e79-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/7: { status: passed, content: 6e883f92-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/8: { status: passed, content: 560c99fd-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/9: { status: passed, content: ca2ba843-e3b0c442 }
  reference/indices/clearcache.asciidoc#indices-clearcache/1: { status: passed, content: f7814608-e3b0c442 }
  reference/indices/clearcache.asciidoc#multi-index/1: { status: passed, content: 90ce0f2a-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-aliases/1: { status: passed, checks: 1, content: e6328516-2b4fc7a0 }
  reference/indices/create-index.asciidoc#create-index-settings/1: { status: passed, content: 39edc3b5-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-settings/2: { status: passed, content: 39edc3b5-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-settings/3: { status: passed, content: b49de771-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-wait-for-active-shards/1: { status: skipped, content: ab0dfbaa-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-wait-for-active-shards/2: { status: skipped, content: 0db983cb-e3b0c442 }
  reference/indices/create-index.asciidoc#mappings/1: { status: passed, content: 320aafdd-e3b0c442 }
  reference/indices/delete-index.asciidoc#indices-delete-index/1: { status: passed, content: 0ebf2c99-e3b0c442 }
  reference/indices/flush.asciidoc#flush-multi-index/1: { status: passed, content: c247f37a-e3b0c442 }
  reference/indices/flush.asciidoc#indices-flush/1: { status: passed, content: 5973c2af-e3b0c442 }
  reference/indices/flush.asciidoc#indices-synced-flush/1: { status: passed, content: 54521321-e3b0c442 }
  reference/indices/flush.asciidoc#synced-flush-api/1: { status: passed, checks: 1, content: 0d9be97a-24750b07 }
  reference/indices/flush.asciidoc#synced-flush-api/2: { status: passed, content: 729ddf4f-e3b0c442 }
  reference/indices/forcemerge.asciidoc#forcemerge-multi-index/1: { status: passed, content: a58bd48b-e3b0c442 }
  reference/indices/forcemerge.asciidoc#indices-forcemerge/1: { status: passed, content: abbc6532-e3b0c442 }
  reference/indices/get-field-mapping.asciidoc#indices-get-field-mapping/1: { status: passed, checks: 1, content: e55860c4-d31eb9d4 }
  reference/indices/get-field-mapping.asciidoc#multiple-indices-types-and-fields/1: { status: passed, content: 2108d3d6-e3b0c442 }
  reference/indices/get-field-mapping.asciidoc#specifying-fields/1: { status: passed, checks: 1, content: 0bb7d9a1-03eae64f }
  reference/indices/get-field-mapping.asciidoc#specifying-fields/2: { status: passed, checks: 1, content: c8b04911-6a0ad7e9 }
  reference/indices/get-index.asciidoc#filtering-index-information/1: { status: passed, content: 391077e8-e3b0c442 }
  reference/indices/get-index.asciidoc#indices-get-index/1: { status: passed, content: a6883b1d-e3b0c442 }
  reference/indices/get-mapping.asciidoc#indices-get-mapping/1: { status: passed, content: 40fdcf8b-e3b0c442 }
  reference/indices/get-mapping.asciidoc#multiple-indices-and-types/1: { status: passed, content: adfbb218-e3b0c442 }
  reference/indices/get-mapping.asciidoc#multiple-indices-and-types/2: { status: passed, content: a8e2750e-e3b0c442 }
  reference/indices/get-settings.asciidoc#indices-get-settings/1: { status: passed, content: e4f5ae81-e3b0c442 }
  reference/indices/get-settings.asciidoc#multiple-indices-and-types/1: { status: passed, content: b6780829-e3b0c442 }
  reference/indices/indices-exists.asciidoc#indices-exists/1: { status: passed, content: 4deb10f5-e3b0c442 }
  reference/indices/open-close.asciidoc#indices-open-close/1: { status: passed, content: 1461714b-e3b0c442 }
  reference/indices/put-mapping.asciidoc#indices-put-mapping/1: { status: passed, content: ce5cbead-e3b0c442 }
  reference/indices/put-mapping.asciidoc#merging-conflicts/1: { status: passed, content: 1afad5c7-e3b0c442 }
  reference/indices/put-mapping.asciidoc#updating-field-mappings/1: { status: passed, content: a205c4fa-e3b0c442 }
  reference/indices/recovery.asciidoc#indices-recovery/1: { status: passed, content: c07cd387-e3b0c442 }
  reference/indices/recovery.asciidoc#indices-recovery/2: { status: passed, content: 31069c59-e3b0c442 }
  reference/indices/refresh.asciidoc#indices-refresh/1: { status: passed, content: e7f827cf-e3b0c442 }
  reference/indices/refresh.asciidoc#multi-index/1: { status: passed, content: f6c3af79-e3b0c442 }
  reference/indices/rollover-index.asciidoc#defining-the-new-index/1: { status: passed, content: 064e8e06-e3b0c442 }
  reference/indices/rollover-index.asciidoc#dry-run/1: { status: passed, content: a73a8c46-e3b0c442 }
  reference/indices/rollover-index.asciidoc#indices-rollover-index/1: { status: passed, checks: 1, content: 49fdb8a7-51511487 }
  reference/indices/rollover-index.asciidoc#naming-the-new-index/1: { status: passed, content: 4ae27b71-e3b0c442 }
  reference/indices/rollover-index.asciidoc#using-date-math-with-the-rollover-api/1: { status: passed, checks: 1, content: c359289a-80ac5984 }
  reference/indices/shadow-replicas.asciidoc#indices-shadow-replicas/1: { status: skipped, content: 84ceef29-e3b0c442 }
  reference/indices/shrink-index.asciidoc#preparing-an-index-for-shrinking/1: { status: passed, content: 47cb0e7e-e3b0c442 }
  reference/indices/shrink-index.asciidoc#shrinking-an-index/1: { status: passed, content: 319d71bb-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/1: { status: passed, content: 50782a90-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/2: { status: passed, content: cf96f5ff-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/3: { status: passed, content: e4c7e309-e3b0c442 }
  reference/indices/templates.asciidoc#delete/1: { status: passed, content: 498a661e-e3b0c442 }
  reference/indices/templates.asciidoc#getting/1: { status: passed, content: 89214981-e3b0c442 }
  reference/indices/templates.asciidoc#getting/2: { status: passed, content: 856c1130-e3b0c442 }
  reference/indices/templates.asciidoc#getting/3: { status: passed, content: df2b2603-e3b0c442 }
  reference/indices/templates.asciidoc#indices-templates-exists/1: { status: passed, content: 40a1b174-e3b0c442 }
  reference/indices/templates.asciidoc#indices-templates/1: { status: passed, content: 93b475a9-e3b0c442 }
  reference/indices/templates.asciidoc#multiple-templates/1: { status: passed, content: 2a6c0329-e3b0c442 }
  reference/indices/templates.asciidoc#versioning-templates/1: { status: passed, checks: 1, content: e37b7e0a-37d919e2 }
  reference/indices/types-exists.asciidoc#indices-types-exists/1: { status: passed, content: 99225cc9-e3b0c442 }
  reference/indices/update-settings.asciidoc#bulk/1: { status: passed, content: dc6370bf-e3b0c442 }
  reference/indices/update-settings.asciidoc#indices-update-settings/1: { status: passed, content: a458da5e-e3b0c442 }
  reference/indices/update-settings.asciidoc#update-settings-analysis/1: { status: passed, content: fce73d8a-e3b0c442 }
  reference/ingest.asciidoc#ingest/1: { status: passed, content: 8dc97f07-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#date-index-name-processor/1: { status: passed, checks: 1, content: 907609a8-cb697640 }
  reference/ingest/ingest-node.asciidoc#date-index-name-processor/2: { status: passed, checks: 1, content: 0cc3a2f5-bdaee30c }
  reference/ingest/ingest-node.asciidoc#delete-pipeline-api/1: { status: passed, checks: 1, content: d0215280-d06de181 }
  reference/ingest/ingest-node.asciidoc#grok-processor-rest-get/1: { status: passed, content: 07b1a98c-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#ingest-verbose-param/1: { status: passed, checks: 1, content: cde3e031-5efd6b74 }
  reference/ingest/ingest-node.asciidoc#put-pipeline-api/1: { status: passed, checks: 1, content: 00465988-6998e08f }
  reference/ingest/ingest-node.asciidoc#simulate-pipeline-api/1: { status: passed, checks: 1, content: cd67e816-065cbeff }
  reference/ingest/ingest-node.asciidoc#trace-match/1: { status: passed, checks: 1, content: 62b2502a-e48e2364 }
  reference/ingest/ingest-node.asciidoc#trace-match/2: { status: passed, checks: 1, content: 73d7dc53-07d96fa2 }
  reference/ingest/ingest-node.asciidoc#versioning-pipelines/1: { status: passed, checks: 1, content: 53f067e2-32b0ce78 }
  reference/mapping.asciidoc#example-mapping/1: { status: passed, content: bc088c5f-e3b0c442 }
  reference/mapping/dynamic-mapping.asciidoc#dynamic-mapping/1: { status: passed, content: 48cbde6a-e3b0c442 }
  reference/mapping/dynamic/default-mapping.asciidoc#default-mapping/1: { status: passed, content: 456a1ffd-e3b0c442 }
  reference/mapping/dynamic/default-mapping.asciidoc#default-mapping/2: { status: passed, content: 6e3467b1-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#customising-detected-date-formats/1: { status: passed, content: 19a4df16-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#date-detection/1: { status: passed, content: da9ac9ed-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#disabling-date-detection/1: { status: passed, content: 983dc10d-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#numeric-detection/1: { status: passed, content: bf8d9313-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#disabled-norms/1: { status: passed, content: ded8fb45-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#match-mapping-type/1: { status: passed, content: 440dc4f6-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#match-unmatch/1: { status: passed, content: 45b20b1e-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#override-default-template/1: { status: passed, content: d40ad753-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#path-match-unmatch/1: { status: passed, content: a9f33926-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#structured-search/1: { status: passed, content: 72ef58ce-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#template-variables/1: { status: passed, content: 6964a541-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#text-only-mappings-for-strings/1: { status: passed, content: ad1d3084-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#time-series/1: { status: passed, content: 88e128f7-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#all-field-and-boosting/1: { status: passed, content: f5a3206e-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#all-field-store/1: { status: passed, content: 44904a4b-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#all-highlight-fields/1: { status: passed, content: 4717d66a-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#custom-all-fields/1: { status: passed, content: 51080ea6-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#disabling-all-field/1: { status: passed, content: 41266050-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#disabling-all-field/2: { status: passed, content: 673f9ae7-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#mapping-all-field/1: { status: passed, content: 05c60e22-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#querying-all-field/1: { status: passed, content: bd60fd8d-e3b0c442 }
  reference/mapping/fields/all-field.asciidoc#querying-all-field/2: { status: skipped, content: 4927d4f9-e3b0c442 }
  reference/mapping/fields/field-names-field.asciidoc#mapping-field-names-field/1: { status: passed, content: bf4e23ce-e3b0c442 }
  reference/mapping/fields/id-field.asciidoc#mapping-id-field/1: { status: passed, content: f34f3921-e3b0c442 }
  reference/mapping/fields/index-field.asciidoc#mapping-index-field/1: { status: passed, content: 4c87380a-e3b0c442 }
  reference/mapping/fields/meta-field.asciidoc#mapping-meta-field/1: { status: passed, content: 2a7ba92f-e3b0c442 }
  reference/mapping/fields/parent-field.asciidoc#global-ordinals/1: { status: passed, content: 57527245-e3b0c442 }
  reference/mapping/fields/parent-field.asciidoc#global-ordinals/2: { status: passed, content: 03aef958-e3b0c442 }
  reference/mapping/fields/parent-field.asciidoc#mapping-parent-field/1: { status: passed, content: 1ca040ca-e3b0c442 }
  reference/mapping/fields/routing-field.asciidoc#making-a-routing-value-required/1: { status: passed, content: 8cf38550-e3b0c442 }
  reference/mapping/fields/routing-field.asciidoc#mapping-routing-field/1: { status: passed, content: 482257ea-e3b0c442 }
  reference/mapping/fields/routing-field.asciidoc#searching-with-custom-routing/1: { status: passed, content: 1c852587-e3b0c442 }
  reference/mapping/fields/source-field.asciidoc#disabling-the-_source-field/1: { status: passed, content: f3762462-e3b0c442 }
  reference/mapping/fields/source-field.asciidoc#include-exclude/1: { status: passed, content: 9e9620c1-e3b0c442 }
  reference/mapping/fields/type-field.asciidoc#mapping-type-field/1: { status: passed, content: beda42a6-e3b0c442 }
  reference/mapping/fields/uid-field.asciidoc#mapping-uid-field/1: { status: passed, content: f85f86f5-e3b0c442 }
  reference/mapping/params/analyzer.asciidoc#analyzer/1: { status: passed, content: 129aed36-e3b0c442 }
  reference/mapping/params/analyzer.asciidoc#search-quote-analyzer/1: { status: passed, content: f2faeb59-e3b0c442 }
  reference/mapping/params/boost.asciidoc#mapping-boost/1: { status: passed, content: 2514f334-e3b0c442 }
  reference/mapping/params/boost.asciidoc#mapping-boost/2: { status: passed, content: fa42fc15-e3b0c442 }
  reference/mapping/params/boost.asciidoc#mapping-boost/3: { status: passed, content: 61253274-e3b0c442 }
  reference/mapping/params/coerce.asciidoc#coerce-setting/1: { status: passed, content: 7421fcc0-e3b0c442 }
  reference/mapping/params/coerce.asciidoc#coerce/1: { status: passed, content: b8e4dab5-e3b0c442 }
  reference/mapping/params/copy-to.asciidoc#copy-to/1: { status: passed, content: e6619a80-e3b0c442 }
  reference/mapping/params/doc-values.asciidoc#doc-values/1: { status: passed, content: a39da981-e3b0c442 }
  reference/mapping/params/dynamic.asciidoc#dynamic/1: { status: passed, content: 17b698b4-e3b0c442 }
  reference/mapping/params/dynamic.asciidoc#dynamic/2: { status: passed, content: 719c1f4d-e3b0c442 }
  reference/mapping/params/enabled.asciidoc#enabled/1: { status: passed, content: 3116d5bf-e3b0c442 }
  reference/mapping/params/enabled.asciidoc#enabled/2: { status: passed, content: 62d40621-e3b0c442 }
  reference/mapping/params/fielddata.asciidoc#before-enabling-fielddata/1: { status: passed, content: 723c9543-e3b0c442 }
  reference/mapping/params/fielddata.asciidoc#field-data-filtering/1: { status: passed, content: 09c4d437-e3b0c442 }
  reference/mapping/params/format.asciidoc#mapping-date-format/1: { status: passed, content: 925fcd3f-e3b0c442 }
  reference/mapping/params/ignore-above.asciidoc#ignore-above/1: { status: passed, content: 8d814b5a-e3b0c442 }
  reference/mapping/params/ignore-malformed.asciidoc#ignore-malformed-setting/1: { status: passed, content: 1cf4b70d-e3b0c442 }
  reference/mapping/params/ignore-malformed.asciidoc#ignore-malformed/1: { status: passed, content: a2344616-e3b0c442 }
  reference/mapping/params/include-in-all.asciidoc#include-in-all/1: { status: passed, content: 0e65c214-e3b0c442 }
  reference/mapping/params/include-in-all.asciidoc#include-in-all/2: { status: passed, content: 33785f51-e3b0c442 }
  reference/mapping/params/index-options.asciidoc#index-options/1: { status: passed, content: aa3d7a9e-e3b0c442 }
  reference/mapping/params/multi-fields.asciidoc#multi-fields-with-multiple-analyzers/1: { status: passed, content: e23bef30-e3b0c442 }
  reference/mapping/params/multi-fields.asciidoc#multi-fields/1: { status: passed, content: b0007f56-e3b0c442 }
  reference/mapping/params/normalizer.asciidoc#normalizer/1: { status: passed, checks: 2, content: 30c5e461-526389cc }
  reference/mapping/params/norms.asciidoc#norms/1: { status: passed, content: abf364d5-e3b0c442 }
  reference/mapping/params/null-value.asciidoc#null-value/1: { status: passed, content: df1d55d4-e3b0c442 }
  reference/mapping/params/position-increment-gap.asciidoc#position-increment-gap/1: { status: passed, content: 6c8ecd3e-e3b0c442 }
  reference/mapping/params/position-increment-gap.asciidoc#position-increment-gap/2: { status: passed, content: 2b7b8fdb-e3b0c442 }
  reference/mapping/params/properties.asciidoc#properties/1: { status: passed, content: df0f734c-e3b0c442 }
  reference/mapping/params/search-analyzer.asciidoc#search-analyzer/1: { status: passed, content: f3f38751-e3b0c442 }
  reference/mapping/params/similarity.asciidoc#similarity/1: { status: passed, content: b8a8c9ce-e3b0c442 }
  reference/mapping/params/store.asciidoc#mapping-store/1: { status: passed, content: b62ede1e-e3b0c442 }
  reference/mapping/params/term-vector.asciidoc#term-vector/1: { status: passed, content: fec31bec-e3b0c442 }
  reference/mapping/types/array.asciidoc#array/1: { status: passed, content: 52918476-e3b0c442 }
  reference/mapping/types/binary.asciidoc#binary/1: { status: passed, content: 05c8d91c-e3b0c442 }
  reference/mapping/types/boolean.asciidoc#boolean/1: { status: passed, content: 2985c6d4-e3b0c442 }
  reference/mapping/types/boolean.asciidoc#boolean/2: { status: passed, content: 1715b5eb-e3b0c442 }
  reference/mapping/types/date.asciidoc#date/1: { status: passed, content: aecb04f0-e3b0c442 }
  reference/mapping/types/date.asciidoc#multiple-date-formats/1: { status: passed, content: 33627677-e3b0c442 }
  reference/mapping/types/geo-point.asciidoc#geo-point/1: { status: passed, content: 4a0216d9-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#circle/1: { status: passed, content: 1da196dd-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#envelope/1: { status: skipped, content: faba3ab6-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geometry-collection/1: { status: skipped, content: 0f4748d1-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#linestring/1: { status: passed, content: 806e9b0e-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multilinestring/1: { status: skipped, content: 63b40a59-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multipoint/1: { status: passed, content: 163a52d8-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multipolygon/1: { status: skipped, content: 55362500-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#point/1: { status: passed, content: 0360dee9-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/1: { status: passed, content: f754dc98-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/2: { status: skipped, content: 4f652aa7-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/3: { status: skipped, content: 5d114a38-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/4: { status: skipped, content: 8f909ef1-e3b0c442 }
  reference/mapping/types/ip.asciidoc#querying-ip-fields/1: { status: passed, content: 9f939f6d-e3b0c442 }
  reference/mapping/types/ip.asciidoc#querying-ip-fields/2: { status: passed, content: 3993dec8-e3b0c442 }
  reference/mapping/types/ip.asciidoc#querying-ip-fields/3: { status: passed, content: d03f5eec-e3b0c442 }
  reference/mapping/types/keyword.asciidoc#keyword/1: { status: passed, content: bcec4da2-e3b0c442 }
  reference/mapping/types/nested.asciidoc#how-arrays-of-objects-are-flattened/1: { status: passed, content: d0deea44-e3b0c442 }
  reference/mapping/types/nested.asciidoc#using-nested-fields-for-arrays-of-objects/1: { status: passed, content: 18044ba5-e3b0c442 }
  reference/mapping/types/numeric.asciidoc#number/1: { status: passed, content: 42240d87-e3b0c442 }
  reference/mapping/types/object.asciidoc#object/1: { status: passed, content: 2d3f12dd-e3b0c442 }
  reference/mapping/types/object.asciidoc#object/2: { status: passed, content: 043e7a02-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#global-ordinals/1: { status: passed, content: b0d37035-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#multiple-children-per-parent/1: { status: passed, content: 291155ad-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#multiple-levels-of-parent-join/1: { status: passed, content: 121c1b88-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#parent-join/1: { status: passed, checks: 1, content: 129986c7-dd592002 }
  reference/mapping/types/percolator.asciidoc#percolator/1: { status: passed, content: 69f79a07-e3b0c442 }
  reference/mapping/types/range.asciidoc#range/1: { status: passed, content: bb061927-e3b0c442 }
  reference/mapping/types/range.asciidoc#range/2: { status: passed, checks: 1, content: a10d3a5e-2129e23b }
  reference/mapping/types/text.asciidoc#text/1: { status: passed, content: 9b679169-e3b0c442 }
  reference/mapping/types/token-count.asciidoc#token-count/1: { status: passed, content: db5c9027-e3b0c442 }
  reference/migration/migrate_5_0/mapping.asciidoc#_ttl-and-_timestamp-cannot-be-created/1: { status: passed, checks: 1, content: 0bc8fd40-1de4b7e2 }
  reference/migration/migrate_5_0/mapping.asciidoc#_ttl-and-_timestamp-cannot-be-created/2: { status: passed, content: e0c60e58-e3b0c442 }
  reference/migration/migrate_5_0/mapping.asciidoc#_ttl-and-_timestamp-cannot-be-created/3: { status: passed, content: 648eb3d1-e3b0c442 }
  reference/migration/migrate_5_0/mapping.asciidoc#numeric-fields/1: { status: passed, content: 91a14499-e3b0c442 }
  reference/modules/cluster/allocation_filtering.asciidoc#allocation-filtering/1: { status: passed, content: f76ea1a9-e3b0c442 }
  reference/modules/cluster/allocation_filtering.asciidoc#allocation-filtering/2: { status: skipped, content: 1a5a96d7-e3b0c442 }
  reference/modules/cluster/disk_allocator.asciidoc#disk-allocator/1: { status: passed, content: 503242f2-e3b0c442 }
  reference/modules/cluster/misc.asciidoc#cluster-logger/1: { status: passed, content: 26804d07-e3b0c442 }
  reference/modules/cross-cluster-search.asciidoc#configuring-cross-cluster-search/1: { status: passed, content: 11846a1d-e3b0c442 }
  reference/modules/cross-cluster-search.asciidoc#configuring-cross-cluster-search/2: { status: passed, content: 8d7479d0-e3b0c442 }
  reference/modules/cross-cluster-search.asciidoc#using-cross-cluster-search/1: { status: skipped, content: 4b43701c-e3b0c442 }
  reference/modules/cross-cluster-search.asciidoc#using-cross-cluster-search/2: { status: skipped, content: 34ac62fa-4eb9c3ef }
  reference/modules/indices/request_cache.asciidoc#cache-invalidation/1: { status: passed, content: 80ba82f0-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#enabling-and-disabling-caching/1: { status: passed, content: 7294bc58-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#monitoring-cache-usage/1: { status: passed, content: 0ba3908c-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#monitoring-cache-usage/2: { status: passed, content: 1fdd4607-e3b0c442 }
  reference/modules/node.asciidoc#split-brain/1: { status: passed, content: 361d54dd-e3b0c442 }
  reference/modules/scripting/engine.asciidoc#modules-scripting-engine/1: { status: skipped, content: 335e560b-e3b0c442 }
  reference/modules/scripting/fields.asciidoc#modules-scripting-doc-vals/1: { status: passed, content: e41ff862-e3b0c442 }
  reference/modules/scripting/fields.asciidoc#modules-scripting-stored/1: { status: passed, content: 6e6efa94-e3b0c442 }
  reference/modules/scripting/fields.asciidoc#scripting-score/1: { status: passed, content: 7a35a560-e3b0c442 }
  reference/modules/scripting/security.asciidoc#script-classloader-whitelist/1: { status: passed, content: 5e73ef5c-e3b0c442 }
  reference/modules/scripting/using.asciidoc#modules-scripting-using/1:
    status: unsupported
    content: 1cdbe3cf-e3b0c442
    differences:
      - scripts in files
  reference/modules/scripting/using.asciidoc#request-examples/1: { status: passed, content: 01d1c9fa-e3b0c442 }
  reference/modules/snapshots.asciidoc#changing-index-settings-during-restore/1:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: ffc3ef09-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#monitoring-snapshot-restore-progress/1:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 1d4f28c1-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#monitoring-snapshot-restore-progress/2:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 54c3b4d2-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#repositories/1:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 0dd9d8c8-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#repository-verification/1:
    status: unsupported
    content: 06b3b1db-e3b0c442
    differences:
      - the repository type [s3]
  reference/modules/snapshots.asciidoc#repository-verification/2:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: b531e0f3-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [s3_repository] missing'
  reference/modules/snapshots.asciidoc#restore/1:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 00e89e76-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#restore/2:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 99fa5e05-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot-status/1: { status: passed, content: a6ba8b19-e3b0c442 }
  reference/modules/snapshots.asciidoc#snapshot-status/2: { status: passed, content: 5bf10e9a-e3b0c442 }
  reference/modules/snapshots.asciidoc#snapshot-status/3:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 54c3b4d2-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot-status/4:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 9c5c2e8f-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/1:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 08e78b31-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/2:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 30e4fdad-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/3:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 1d4f28c1-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/4:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: c5b974ce-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/5:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 986e4f39-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/6:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 018871b3-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#snapshot/7:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: c5c16d0b-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/snapshots.asciidoc#stopping-currently-running-snapshot-and-restore-operations/1:
    status: failed
    reason: the page uses a repository that its scenario never registers, and Elasticsearch 5.6.16 refuses it too
    content: 018871b3-e3b0c442
    differences:
      - 'the request failed with 404: repository_missing_exception: [my_backup] missing'
  reference/modules/transport.asciidoc#transport-tracer/1: { status: passed, content: ac6aba7e-e3b0c442 }
  reference/modules/transport.asciidoc#transport-tracer/2: { status: passed, content: df03a6c8-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#query-dsl-bool-query/1: { status: passed, content: c3595a1b-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#scoring-with-bool-filter/1: { status: passed, content: e8729c25-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#scoring-with-bool-filter/2: { status: passed, content: 190517ee-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#scoring-with-bool-filter/3: { status: passed, content: b3057431-e3b0c442 }
  reference/query-dsl/boosting-query.asciidoc#query-dsl-boosting-query/1: { status: passed, content: bb7406fc-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/1: { status: passed, content: 3291ea51-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/2: { status: passed, content: d7496ca4-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/3: { status: passed, content: f42cd775-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/4: { status: passed, content: 30c1dfc2-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/5: { status: passed, content: 7489e90d-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/6: { status: passed, content: d89086cc-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/7: { status: passed, content: e081e5d0-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/8: { status: passed, content: ea74bf2b-e3b0c442 }
  reference/query-dsl/common-terms-query.asciidoc#examples/9: { status: passed, content: 976b826b-e3b0c442 }
  reference/query-dsl/constant-score-query.asciidoc#query-dsl-constant-score-query/1: { status: passed, content: 5c22a58b-e3b0c442 }
  reference/query-dsl/dis-max-query.asciidoc#query-dsl-dis-max-query/1: { status: passed, content: 6b0264aa-e3b0c442 }
  reference/query-dsl/exists-query.asciidoc#missing-query/1: { status: passed, content: 6c9864bf-e3b0c442 }
  reference/query-dsl/exists-query.asciidoc#query-dsl-exists-query/1: { status: passed, content: 46875fcf-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#detailed-example/1: { status: passed, content: ffd3c9a7-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-decay/1: { status: passed, content: d217a9da-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-field-value-factor/1: { status: passed, content: 5184756b-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-random/1:
    status: unsupported
    content: 05cf52d7-e3b0c442
    differences:
      - the seeded random scores of this release
  reference/query-dsl/function-score-query.asciidoc#function-script-score/1: { status: passed, content: 3efd0cd2-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-script-score/2: { status: passed, content: 44932fb4-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#query-dsl-function-score-query/1: { status: passed, content: 51a306a5-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#query-dsl-function-score-query/2: { status: passed, content: 56dba772-e3b0c442 }
  reference/query-dsl/fuzzy-query.asciidoc#string-fields/1: { status: passed, content: 0a2910ec-e3b0c442 }
  reference/query-dsl/fuzzy-query.asciidoc#string-fields/2: { status: passed, content: f50bbecd-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#geo-bbox-type/1: { status: passed, content: 1cf4babb-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#geohash/1: { status: passed, content: e30b1adf-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#lat-lon-as-array/1: { status: passed, content: d1ebfcff-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#lat-lon-as-properties/1: { status: passed, content: 2e532f8d-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#lat-lon-as-string/1: { status: passed, content: 243be8a6-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#query-dsl-geo-bounding-box-query/1: { status: passed, content: 2e532f8d-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#vertices/1: { status: passed, content: 6e888b0b-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#geohash/1: { status: passed, content: 6bf5e469-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#lat-lon-as-array/1: { status: passed, content: af0fd33c-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#lat-lon-as-properties/1: { status: passed, content: cc8305c8-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#lat-lon-as-string/1: { status: passed, content: 5cca3af3-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#query-dsl-geo-distance-query/1: { status: passed, content: 3ef29b9b-e3b0c442 }
  reference/query-dsl/geo-distance-range-query.asciidoc#query-dsl-geo-distance-range-query/1:
    status: unsupported
    content: b7fc7dbb-e3b0c442
    differences:
      - the [geo_distance_range] query
  reference/query-dsl/geo-polygon-query.asciidoc#geohash/1: { status: passed, content: cae58373-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#lat-lon-as-string/1: { status: passed, content: 6a6ab5df-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#lat-long-as-array/1: { status: passed, content: c118d9bf-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#query-dsl-geo-polygon-query/1: { status: passed, content: a65d679a-e3b0c442 }
  reference/query-dsl/geo-shape-query.asciidoc#inline-shape-definition/1: { status: passed, content: 9034f2a0-e3b0c442 }
  reference/query-dsl/geo-shape-query.asciidoc#pre-indexed-shape/1: { status: passed, content: 4853b115-e3b0c442 }
  reference/query-dsl/has-child-query.asciidoc#min-max-children/1: { status: passed, content: 88b63177-e3b0c442 }
  reference/query-dsl/has-child-query.asciidoc#query-dsl-has-child-query/1: { status: passed, content: 121269a6-e3b0c442 }
  reference/query-dsl/has-child-query.asciidoc#scoring-capabilities/1: { status: passed, content: a0be1da7-e3b0c442 }
  reference/query-dsl/has-child-query.asciidoc#sorting/1: { status: passed, content: 093ca013-e3b0c442 }
  reference/query-dsl/has-parent-query.asciidoc#query-dsl-has-parent-query/1: { status: passed, content: 4cc8f6c0-e3b0c442 }
  reference/query-dsl/has-parent-query.asciidoc#scoring-capabilities/1: { status: passed, content: 040ca2ed-e3b0c442 }
  reference/query-dsl/has-parent-query.asciidoc#sorting/1: { status: passed, content: 3284be5a-e3b0c442 }
  reference/query-dsl/ids-query.asciidoc#query-dsl-ids-query/1: { status: passed, content: d441be73-e3b0c442 }
  reference/query-dsl/indices-query.asciidoc#query-dsl-indices-query/1: { status: passed, content: 58615771-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-all-query/1: { status: passed, content: 47a800d1-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-all-query/2: { status: passed, content: 9aaac27b-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-none-query/1: { status: passed, content: aa109a16-e3b0c442 }
  reference/query-dsl/match-phrase-prefix-query.asciidoc#query-dsl-match-query-phrase-prefix/1: { status: passed, content: 8dc6bcc4-e3b0c442 }
  reference/query-dsl/match-phrase-prefix-query.asciidoc#query-dsl-match-query-phrase-prefix/2: { status: passed, content: 0bdbf0a8-e3b0c442 }
  reference/query-dsl/match-phrase-query.asciidoc#query-dsl-match-query-phrase/1: { status: passed, content: da9912c3-e3b0c442 }
  reference/query-dsl/match-phrase-query.asciidoc#query-dsl-match-query-phrase/2: { status: passed, content: a0353f61-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-cutoff/1: { status: passed, content: 29cdb4f1-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-fuzziness/1: { status: passed, content: e044597a-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-zero/1: { status: passed, content: b0aea0e5-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query/1: { status: passed, content: b950d714-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#how-it-works/1: { status: passed, content: e982c757-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#query-dsl-mlt-query/1: { status: passed, content: 02150aa2-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#query-dsl-mlt-query/2: { status: passed, content: eaa43794-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#query-dsl-mlt-query/3: { status: passed, content: 8f8f8e13-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#cross_field-and-analysis/1: { status: passed, content: 48f3ef65-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#cross_field-and-analysis/2: { status: passed, content: bdae3a30-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#cross_field-and-analysis/3: { status: passed, content: 98d3c5fc-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#fields-and-per-field-boosting/1: { status: passed, content: 44233240-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#fields-and-per-field-boosting/2: { status: passed, content: 4070330c-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#query-dsl-multi-match-query/1: { status: passed, content: bf79f29a-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-best-fields/1: { status: passed, content: a266da5a-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-best-fields/2: { status: passed, content: ce5efcab-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-best-fields/3: { status: passed, content: a8e2dff0-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-cross-fields/1: { status: passed, content: 4602a1ae-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-most-fields/1: { status: passed, content: e7596064-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-most-fields/2: { status: passed, content: 56d726f4-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-phrase/1: { status: passed, content: a86a9064-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-phrase/2: { status: passed, content: 45fd7d3d-e3b0c442 }
  reference/query-dsl/nested-query.asciidoc#query-dsl-nested-query/1: { status: passed, content: 4c8614e7-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#query-dsl-parent-id-query/1: { status: passed, content: ab4172ca-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#query-dsl-parent-id-query/2: { status: passed, content: 957fd6ac-e3b0c442 }
  reference/query-dsl/percolate-query.asciidoc#how-it-works-under-the-hood/1: { status: passed, content: 96f5b27c-e3b0c442 }
  reference/query-dsl/percolate-query.asciidoc#sample-usage/1: { status: passed, checks: 3, content: f41e2381-98397a31 }
  reference/query-dsl/prefix-query.asciidoc#query-dsl-prefix-query/1: { status: passed, content: e5713196-e3b0c442 }
  reference/query-dsl/prefix-query.asciidoc#query-dsl-prefix-query/2: { status: passed, content: 3b4bbd15-e3b0c442 }
  reference/query-dsl/prefix-query.asciidoc#query-dsl-prefix-query/3: { status: passed, content: 743e04b2-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#multi-field/1: { status: passed, content: 5702be78-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#multi-field/2: { status: passed, content: 06264f4d-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#multi-field/3: { status: passed, content: c2abef02-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#multi-field/4: { status: passed, content: f181ff8f-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#multi-field/5: { status: passed, content: 84300032-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#multi-field/6: { status: passed, content: 16b86023-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query/1: { status: passed, content: 9a525e0e-e3b0c442 }
  reference/query-dsl/query_filter_context.asciidoc#query-filter-context/1: { status: passed, content: 1b415e6a-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#date-format-in-range-queries/1: { status: passed, content: 20e99b35-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#query-dsl-range-query/1: { status: passed, content: c717769f-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#ranges-on-dates/1: { status: passed, content: d4a0810b-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#time-zone-in-range-queries/1: { status: passed, content: 11d0549d-e3b0c442 }
  reference/query-dsl/regexp-query.asciidoc#query-dsl-regexp-query/1: { status: passed, content: ce4d7891-e3b0c442 }
  reference/query-dsl/regexp-query.asciidoc#query-dsl-regexp-query/2: { status: passed, content: 058cea1a-e3b0c442 }
  reference/query-dsl/regexp-query.asciidoc#query-dsl-regexp-query/3: { status: passed, content: 35b03889-e3b0c442 }
  reference/query-dsl/regexp-query.asciidoc#query-dsl-regexp-query/4: { status: passed, content: cee3c7d0-e3b0c442 }
  reference/query-dsl/script-query.asciidoc#custom-parameters/1: { status: passed, content: 966ad768-e3b0c442 }
  reference/query-dsl/script-query.asciidoc#query-dsl-script-query/1: { status: passed, content: c36e194e-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#flags/1: { status: passed, content: 107febde-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#multi-field/1: { status: passed, content: 3c539ab5-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#query-dsl-simple-query-string-query/1: { status: passed, content: c20eaef1-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-syntax/1: { status: passed, content: 18741e54-e3b0c442 }
  reference/query-dsl/span-containing-query.asciidoc#query-dsl-span-containing-query/1: { status: passed, content: 0df3ee1e-e3b0c442 }
  reference/query-dsl/span-field-masking-query.asciidoc#query-dsl-span-field-masking-query/1: { status: passed, content: 5f394217-e3b0c442 }
  reference/query-dsl/span-first-query.asciidoc#query-dsl-span-first-query/1: { status: passed, content: 8df66778-e3b0c442 }
  reference/query-dsl/span-multi-term-query.asciidoc#query-dsl-span-multi-term-query/1: { status: passed, content: d3e9cd65-e3b0c442 }
  reference/query-dsl/span-multi-term-query.asciidoc#query-dsl-span-multi-term-query/2: { status: passed, content: 92d7323e-e3b0c442 }
  reference/query-dsl/span-near-query.asciidoc#query-dsl-span-near-query/1: { status: passed, content: 05e02e66-e3b0c442 }
  reference/query-dsl/span-not-query.asciidoc#query-dsl-span-not-query/1: { status: passed, content: 3cc5032b-e3b0c442 }
  reference/query-dsl/span-or-query.asciidoc#query-dsl-span-or-query/1: { status: passed, content: 98887454-e3b0c442 }
  reference/query-dsl/span-term-query.asciidoc#query-dsl-span-term-query/1: { status: passed, content: 9de513a0-e3b0c442 }
  reference/query-dsl/span-term-query.asciidoc#query-dsl-span-term-query/2: { status: passed, content: f9a6a6ee-e3b0c442 }
  reference/query-dsl/span-term-query.asciidoc#query-dsl-span-term-query/3: { status: passed, content: 2a78cabe-e3b0c442 }
  reference/query-dsl/span-within-query.asciidoc#query-dsl-span-within-query/1: { status: passed, content: b1537762-e3b0c442 }
  reference/query-dsl/template-query.asciidoc#query-dsl-template-query/1: { status: passed, content: b967f017-e3b0c442 }
  reference/query-dsl/template-query.asciidoc#query-dsl-template-query/2: { status: passed, content: 9b79fb66-e3b0c442 }
  reference/query-dsl/template-query.asciidoc#query-dsl-template-query/3: { status: passed, content: a802197b-e3b0c442 }
  reference/query-dsl/template-query.asciidoc#stored-templates/1:
    status: unsupported
    content: f43d7ebf-e3b0c442
    differences:
      - scripts in files
  reference/query-dsl/template-query.asciidoc#stored-templates/2:
    status: unsupported
    content: 2df84e94-e3b0c442
    differences:
      - PUT /_search/template/my_template
  reference/query-dsl/term-query.asciidoc#query-dsl-term-query/1: { status: passed, content: d1eb725d-e3b0c442 }
  reference/query-dsl/term-query.asciidoc#query-dsl-term-query/2: { status: passed, content: b8c82a46-e3b0c442 }
  reference/query-dsl/term-query.asciidoc#query-dsl-term-query/3: { status: passed, content: 8a18bf84-e3b0c442 }
  reference/query-dsl/terms-query.asciidoc#query-dsl-terms-query/1: { status: passed, content: 21c0691e-e3b0c442 }
  reference/query-dsl/terms-query.asciidoc#terms-lookup-twitter-example/1: { status: passed, content: 1e29a985-e3b0c442 }
  reference/query-dsl/terms-query.asciidoc#terms-lookup-twitter-example/2: { status: passed, content: eace2d0c-e3b0c442 }
  reference/query-dsl/type-query.asciidoc#query-dsl-type-query/1: { status: passed, content: d702bc46-e3b0c442 }
  reference/query-dsl/wildcard-query.asciidoc#query-dsl-wildcard-query/1: { status: passed, content: a28ce6d5-e3b0c442 }
  reference/query-dsl/wildcard-query.asciidoc#query-dsl-wildcard-query/2: { status: passed, content: f447bb38-e3b0c442 }
  reference/query-dsl/wildcard-query.asciidoc#query-dsl-wildcard-query/3: { status: passed, content: 353117fb-e3b0c442 }
  reference/redirects.asciidoc#query-dsl-filtered-query/1: { status: passed, content: a065f0a9-e3b0c442 }
  reference/search.asciidoc#search-routing/1: { status: passed, content: f15757ef-e3b0c442 }
  reference/search.asciidoc#stats-groups/1: { status: passed, content: 726e6481-e3b0c442 }
  reference/search/count.asciidoc#search-count/1: { status: passed, checks: 1, content: 97246773-71bf1d24 }
  reference/search/explain.asciidoc#usage/1: { status: passed, checks: 1, content: f30e84a3-8e7a4221 }
  reference/search/explain.asciidoc#usage/2: { status: passed, content: 132e0d5c-e3b0c442 }
  reference/search/field-caps.asciidoc#response-format/1: { status: passed, content: acdca90b-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps/1: { status: passed, content: f759db6d-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps/2: { status: passed, content: 520a4896-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps/3: { status: passed, content: aec75379-e3b0c442 }
  reference/search/field-stats.asciidoc#cluster-level-field-statistics-example/1: { status: passed, content: e3594f28-e3b0c442 }
  reference/search/field-stats.asciidoc#field-stats-index-constraints/1: { status: passed, content: 8ef3d835-e3b0c442 }
  reference/search/field-stats.asciidoc#field-stats-index-constraints/2: { status: passed, content: 6ac18a2f-e3b0c442 }
  reference/search/field-stats.asciidoc#indices-level-field-statistics-example/1: { status: passed, content: efa56f10-e3b0c442 }
  reference/search/field-stats.asciidoc#search-field-stats/1: { status: passed, content: 11fe5cde-e3b0c442 }
  reference/search/field-stats.asciidoc#search-field-stats/2: { status: passed, content: 4b62ce74-e3b0c442 }
  reference/search/field-stats.asciidoc#search-field-stats/3: { status: passed, content: e8e2dd2a-e3b0c442 }
  reference/search/multi-search.asciidoc#search-multi-search/1: { status: passed, content: 808d4eec-e3b0c442 }
  reference/search/multi-search.asciidoc#template-msearch/1: { status: passed, content: 72b72025-e3b0c442 }
  reference/search/multi-search.asciidoc#template-msearch/2: { status: passed, content: 1b9c24d8-e3b0c442 }
  reference/search/profile.asciidoc#a-more-complex-example/1:
    status: unsupported
    content: 444fb4fb-e3b0c442
    differences:
      - profiling this search
  reference/search/profile.asciidoc#aggregations-section/1:
    status: unsupported
    content: 808b1606-e3b0c442
    differences:
      - profiling this search
  reference/search/profile.asciidoc#usage/1: { status: passed, checks: 5, content: d61068ee-49e8cf84 }
  reference/search/request-body.asciidoc#fast-check-for-any-matching-docs/1: { status: passed, checks: 1, content: 2817e032-1117b71f }
  reference/search/request-body.asciidoc#search-request-body/1: { status: passed, checks: 1, content: b28ac5c4-0c2a750a }
  reference/search/request/collapse.asciidoc#expand-collapse-results/1: { status: passed, content: 093acb6b-e3b0c442 }
  reference/search/request/collapse.asciidoc#expand-collapse-results/2: { status: passed, content: 875a1131-e3b0c442 }
  reference/search/request/collapse.asciidoc#search-request-collapse/1: { status: passed, content: e39a2f08-e3b0c442 }
  reference/search/request/docvalue-fields.asciidoc#search-request-docvalue-fields/1: { status: passed, content: 0a62576a-e3b0c442 }
  reference/search/request/explain.asciidoc#search-request-explain/1: { status: passed, content: 96845ad7-e3b0c442 }
  reference/search/request/from-size.asciidoc#search-request-from-size/1: { status: passed, content: 1ced4ed3-e3b0c442 }
  reference/search/request/highlighting.asciidoc#explicit-field-order/1: { status: passed, content: 8269a091-e3b0c442 }
  reference/search/request/highlighting.asciidoc#fast-vector-highlighter/1: { status: passed, content: ca19fd63-e3b0c442 }
  reference/search/request/highlighting.asciidoc#field-match/1: { status: passed, content: 0bd6209c-e3b0c442 }
  reference/search/request/highlighting.asciidoc#force-highlighter-type/1: { status: passed, content: ebec64ce-e3b0c442 }
  reference/search/request/highlighting.asciidoc#force-highlighting-on-source/1: { status: passed, content: 5da57801-e3b0c442 }
  reference/search/request/highlighting.asciidoc#fragmenter/1: { status: passed, checks: 1, content: 57ec231a-6ead7eba }
  reference/search/request/highlighting.asciidoc#fragmenter/2: { status: passed, checks: 1, content: 896415e7-47cc6594 }
  reference/search/request/highlighting.asciidoc#highlight-query/1: { status: passed, content: c82c0c95-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlighted-fragments/1: { status: passed, content: 168ab8f2-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlighted-fragments/2: { status: passed, content: 7ebb22d4-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlighted-fragments/3: { status: passed, content: caeef522-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlighted-fragments/4: { status: passed, content: e753eb55-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlighting-settings/1: { status: passed, content: bb214b27-e3b0c442 }
  reference/search/request/highlighting.asciidoc#matched-fields/1: { status: passed, content: fdf2a3b3-e3b0c442 }
  reference/search/request/highlighting.asciidoc#matched-fields/2: { status: passed, content: 1c27ff4f-e3b0c442 }
  reference/search/request/highlighting.asciidoc#matched-fields/3: { status: passed, content: 6b9e6ba5-e3b0c442 }
  reference/search/request/highlighting.asciidoc#postings-highlighter/1: { status: passed, content: 27b29445-e3b0c442 }
  reference/search/request/highlighting.asciidoc#search-request-highlighting/1: { status: passed, content: c0914ccc-e3b0c442 }
  reference/search/request/highlighting.asciidoc#tags/1: { status: passed, content: 3acd442e-e3b0c442 }
  reference/search/request/highlighting.asciidoc#tags/2: { status: passed, content: bd38f159-e3b0c442 }
  reference/search/request/highlighting.asciidoc#tags/3: { status: passed, content: 1240047f-e3b0c442 }
  reference/search/request/index-boost.asciidoc#search-request-index-boost/1: { status: passed, content: 14a6baaa-e3b0c442 }
  reference/search/request/inner-hits.asciidoc#hierarchical-nested-inner-hits/1: { status: passed, checks: 1, content: 55363e6d-6b12042b }
  reference/search/request/inner-hits.asciidoc#nested-inner-hits-source/1: { status: passed, checks: 1, content: f6d0ad87-d986996d }
  reference/search/request/inner-hits.asciidoc#nested-inner-hits/1: { status: passed, checks: 1, content: 8e292bba-2e6db01b }
  reference/search/request/inner-hits.asciidoc#parent-child-inner-hits/1: { status: passed, checks: 1, content: 4ff1e308-23868807 }
  reference/search/request/min-score.asciidoc#search-request-min-score/1: { status: passed, content: d2c028d9-e3b0c442 }
  reference/search/request/named-queries-and-filters.asciidoc#search-request-named-queries-and-filters/1: { status: passed, content: f65e1d76-e3b0c442 }
  reference/search/request/post-filter.asciidoc#search-request-post-filter/1: { status: passed, content: b74237d7-e3b0c442 }
  reference/search/request/post-filter.asciidoc#search-request-post-filter/2: { status: passed, content: c75376e5-e3b0c442 }
  reference/search/request/post-filter.asciidoc#search-request-post-filter/3: { status: passed, content: 95800f4c-e3b0c442 }
  reference/search/request/preference.asciidoc#search-request-preference/1: { status: passed, content: e16f9c76-e3b0c442 }
  reference/search/request/query.asciidoc#search-request-query/1: { status: passed, content: 29f3d7d0-e3b0c442 }
  reference/search/request/rescore.asciidoc#multiple-rescores/1: { status: passed, content: 43d0ddc7-e3b0c442 }
  reference/search/request/rescore.asciidoc#query-rescorer/1: { status: passed, content: 2aee8f56-e3b0c442 }
  reference/search/request/script-fields.asciidoc#search-request-script-fields/1: { status: passed, content: b274ba36-e3b0c442 }
  reference/search/request/script-fields.asciidoc#search-request-script-fields/2: { status: passed, content: 647dce4b-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/1: { status: passed, content: 738d1f2d-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/2: { status: passed, content: 7f6f5337-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/3: { status: passed, content: 970f79a2-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/4: { status: passed, content: 340419f9-e3b0c442 }
  reference/search/request/scroll.asciidoc#scroll-search-context/1: { status: passed, content: bc7563a6-e3b0c442 }
  reference/search/request/scroll.asciidoc#search-request-scroll/1: { status: passed, content: 0940f24b-e3b0c442 }
  reference/search/request/scroll.asciidoc#search-request-scroll/2: { status: passed, content: c4b67534-e3b0c442 }
  reference/search/request/scroll.asciidoc#sliced-scroll/1: { status: passed, content: f170ea90-e3b0c442 }
  reference/search/request/scroll.asciidoc#sliced-scroll/2: { status: passed, content: b20b79a4-e3b0c442 }
  reference/search/request/search-after.asciidoc#search-request-search-after/1: { status: passed, content: cf39cca7-e3b0c442 }
  reference/search/request/search-after.asciidoc#search-request-search-after/2: { status: passed, content: b1d87c22-e3b0c442 }
  reference/search/request/sort.asciidoc#geo-sorting/1: { status: passed, content: 82dce6f3-e3b0c442 }
  reference/search/request/sort.asciidoc#geohash/1: { status: passed, content: 74c5dfb4-e3b0c442 }
  reference/search/request/sort.asciidoc#ignoring-unmapped-fields/1: { status: passed, content: 96addd61-e3b0c442 }
  reference/search/request/sort.asciidoc#lat-lon-as-array/1: { status: passed, content: a62a61b0-e3b0c442 }
  reference/search/request/sort.asciidoc#lat-lon-as-properties/1: { status: passed, content: 7d687c12-e3b0c442 }
  reference/search/request/sort.asciidoc#lat-lon-as-string/1: { status: passed, content: 6fa429b9-e3b0c442 }
  reference/search/request/sort.asciidoc#missing-values/1: { status: passed, content: 612e39b8-e3b0c442 }
  reference/search/request/sort.asciidoc#multiple-reference-points/1: { status: passed, content: 90cf5101-e3b0c442 }
  reference/search/request/sort.asciidoc#nested-sorting-example/1: { status: passed, content: a0498b32-e3b0c442 }
  reference/search/request/sort.asciidoc#script-based-sorting/1: { status: passed, content: 3b86f7dd-e3b0c442 }
  reference/search/request/sort.asciidoc#search-request-sort/1: { status: passed, content: 20823d7f-e3b0c442 }
  reference/search/request/sort.asciidoc#sort-mode-example-usage/1: { status: passed, content: a9c6de0f-e3b0c442 }
  reference/search/request/sort.asciidoc#track-scores/1: { status: passed, content: 1e279a09-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#search-request-source-filtering/1: { status: passed, content: bf4d7d9e-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#search-request-source-filtering/2: { status: passed, content: 335854ef-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#search-request-source-filtering/3: { status: passed, content: e86732d6-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#search-request-source-filtering/4: { status: passed, content: af999f53-e3b0c442 }
  reference/search/request/stored-fields.asciidoc#disable-stored-fields-entirely/1: { status: passed, content: fe7c6a16-e3b0c442 }
  reference/search/request/stored-fields.asciidoc#search-request-stored-fields/1: { status: passed, content: ac19379b-e3b0c442 }
  reference/search/request/stored-fields.asciidoc#search-request-stored-fields/2: { status: passed, content: 0e1fa602-e3b0c442 }
  reference/search/request/version.asciidoc#search-request-version/1: { status: passed, content: 326df532-e3b0c442 }
  reference/search/search-shards.asciidoc#usage/1: { status: passed, checks: 1, content: 226b1524-83e54ddc }
  reference/search/search-shards.asciidoc#usage/2: { status: passed, checks: 1, content: 458178ed-fc924110 }
  reference/search/search-template.asciidoc#concatenating-array-of-values/1: { status: passed, content: 53299a20-e3b0c442 }
  reference/search/search-template.asciidoc#concatenating-array-of-values/2: { status: passed, content: 2bda28fe-e3b0c442 }
  reference/search/search-template.asciidoc#converting-parameters-to-json/1: { status: passed, content: 62b42255-e3b0c442 }
  reference/search/search-template.asciidoc#converting-parameters-to-json/2: { status: passed, content: 982a6cc7-e3b0c442 }
  reference/search/search-template.asciidoc#encoding-urls/1: { status: passed, checks: 1, content: 03f19f71-d2aec922 }
  reference/search/search-template.asciidoc#explain/1: { status: passed, content: d8997dda-e3b0c442 }
  reference/search/search-template.asciidoc#filling-in-a-query-string-with-a-single-value/1: { status: passed, content: db575c85-e3b0c442 }
  reference/search/search-template.asciidoc#pre-registered-templates/1: { status: passed, checks: 3, content: 00656f26-12a39bf5 }
  reference/search/search-template.asciidoc#pre-registered-templates/2: { status: passed, content: 08524c0e-e3b0c442 }
  reference/search/search-template.asciidoc#profiling/1: { status: passed, content: 9a3f019d-e3b0c442 }
  reference/search/search-template.asciidoc#search-template/1: { status: passed, content: bdb8993b-e3b0c442 }
  reference/search/search-template.asciidoc#validating-templates/1: { status: passed, checks: 1, content: 5bcf07f7-5240124e }
  reference/search/search-template.asciidoc#validating-templates/2: { status: passed, content: 05d9ba53-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index-type/1: { status: passed, content: 1bf650b3-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index-type/2: { status: passed, content: 415656b5-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index-type/3: { status: passed, content: d338129d-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index-type/4: { status: passed, content: 9c24b14b-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index-type/5: { status: passed, content: 1cafba25-e3b0c442 }
  reference/search/suggesters.asciidoc#global-suggest/1: { status: passed, content: ff9f0a6a-e3b0c442 }
  reference/search/suggesters.asciidoc#search-suggesters/1: { status: passed, content: dfdf6913-e3b0c442 }
  reference/search/suggesters.asciidoc#search-suggesters/2: { status: passed, checks: 1, content: ae22c3ff-4fe29ed8 }
  reference/search/suggesters/completion-suggest.asciidoc#fuzzy/1: { status: passed, content: fe56d2b2-e3b0c442 }
  reference/search/suggesters/completion-suggest.asciidoc#indexing/1: { status: passed, checks: 2, content: ca82870c-0520000e }
  reference/search/suggesters/completion-suggest.asciidoc#regex/1: { status: passed, content: 87119cd2-e3b0c442 }
  reference/search/suggesters/context-suggest.asciidoc#indexing-geo-contexts/1: { status: passed, content: be6a9fae-e3b0c442 }
  reference/search/suggesters/context-suggest.asciidoc#suggester-context-category/1: { status: passed, content: fc4b76fd-e3b0c442 }
  reference/search/suggesters/context-suggest.asciidoc#suggester-context-category/2: { status: passed, content: 9cbf0cbf-e3b0c442 }
  reference/search/suggesters/misc.asciidoc#returning-suggesters-type/1: { status: passed, checks: 1, content: 554db67b-9244cad8 }
  reference/search/suggesters/phrase-suggest.asciidoc#api-example/1: { status: passed, checks: 1, content: fefcf4fc-80c874fb }
  reference/search/suggesters/phrase-suggest.asciidoc#basic-phrase-suggest-api-parameters/1: { status: passed, content: a5100007-e3b0c442 }
  reference/search/suggesters/phrase-suggest.asciidoc#direct-generators/1: { status: passed, content: 7d35f2af-e3b0c442 }
  reference/search/uri-request.asciidoc#search-uri-request/1: { status: passed, checks: 1, content: d13f42ba-d3eac7e8 }
  reference/search/validate.asciidoc#request-parameters/1: { status: passed, content: 577756ff-e3b0c442 }
  reference/search/validate.asciidoc#request-parameters/2: { status: passed, checks: 1, content: 993edea6-586b0692 }
  reference/search/validate.asciidoc#request-parameters/3: { status: passed, checks: 1, content: 759619ab-71da633d }
  reference/search/validate.asciidoc#request-parameters/4: { status: skipped, content: cfc0cd4f-d53c6161 }
  reference/search/validate.asciidoc#request-parameters/5: { status: passed, checks: 1, content: 151a37d9-4e9bd1d6 }
  reference/search/validate.asciidoc#search-validate/1: { status: passed, checks: 1, content: 99b3fc59-319bb844 }
  reference/setup/cluster_restart.asciidoc#restart-upgrade/1: { status: skipped, content: 7cb24e8c-e3b0c442 }
  reference/setup/cluster_restart.asciidoc#restart-upgrade/2: { status: passed, content: 47ece63f-e3b0c442 }
  reference/setup/cluster_restart.asciidoc#restart-upgrade/3: { status: passed, content: fd987b7a-e3b0c442 }
  reference/setup/cluster_restart.asciidoc#restart-upgrade/4: { status: passed, content: e8c81cbe-e3b0c442 }
  reference/setup/cluster_restart.asciidoc#restart-upgrade/5: { status: passed, content: 65a8cfff-e3b0c442 }
  reference/setup/configuration.asciidoc#configuring-logging-levels/1: { status: passed, content: fd0d8948-e3b0c442 }
  reference/setup/install/check-running.asciidoc#checking-that-elasticsearch-is-running/1: { status: passed, checks: 1, content: f837ebeb-805b8e48 }
  reference/setup/rolling_upgrade.asciidoc#rolling-upgrades/1: { status: skipped, content: c50aa096-e3b0c442 }
  reference/setup/rolling_upgrade.asciidoc#rolling-upgrades/2: { status: passed, content: 47ece63f-e3b0c442 }
  reference/setup/rolling_upgrade.asciidoc#rolling-upgrades/3: { status: passed, content: 6eb806d0-e3b0c442 }
  reference/setup/rolling_upgrade.asciidoc#rolling-upgrades/4: { status: passed, content: f6d15577-e3b0c442 }
  reference/setup/rolling_upgrade.asciidoc#rolling-upgrades/5: { status: passed, content: d46be680-e3b0c442 }
  reference/setup/rolling_upgrade.asciidoc#rolling-upgrades/6: { status: passed, content: 94aea3ef-e3b0c442 }
  reference/setup/sysconfig/file-descriptors.asciidoc#file-descriptors/1: { status: passed, content: 205866fc-e3b0c442 }
  reference/setup/sysconfig/swap.asciidoc#mlockall/1: { status: passed, content: 97413bca-e3b0c442 }
