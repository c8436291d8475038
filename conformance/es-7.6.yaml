# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  reference/aggregations/bucket/adjacency-matrix-aggregation.asciidoc#search-aggregations-bucket-adjacency-matrix-aggregation/1: { status: passed, checks: 1, content: 0724adb3-098cdde8 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#keys/1: { status: passed, checks: 1, content: 30cdc79e-2e0078b9 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#minimum-interval-parameter/1: { status: passed, content: ddbc987d-e3b0c442 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#missing-value/1: { status: passed, content: cf524038-e3b0c442 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#search-aggregations-bucket-autodatehistogram-aggregation/1: { status: passed, content: a7eca3a4-e3b0c442 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#time-zone/1: { status: passed, checks: 2, content: d2446fd2-dc0a6625 }
  reference/aggregations/bucket/children-aggregation.asciidoc#search-aggregations-bucket-children-aggregation/1: { status: passed, checks: 1, content: c24a930f-ebba4471 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#_date_histogram/1: { status: passed, content: 0466a6f0-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#_date_histogram/2: { status: passed, content: 4d3219d7-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#_histogram/1: { status: passed, content: dfa014c7-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#_histogram/2: { status: passed, content: 796f882b-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#_terms/1: { status: passed, content: 58e487df-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#_terms/2: { status: passed, content: d24550e5-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#composite-aggregation-datehistogram-offset-example: { status: passed, checks: 1, content: 628d5ceb-870c679d }
  reference/aggregations/bucket/composite-aggregation.asciidoc#early-termination/1: { status: passed, content: 6a063c49-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#early-termination/2: { status: passed, content: 0c4c1872-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#early-termination/3: { status: passed, content: 25b9281e-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#early-termination/4: { status: passed, content: 0d04d585-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#missing-bucket/1: { status: passed, content: 3f328282-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#mixing-different-values-source/1: { status: passed, content: 156c6ab6-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#mixing-different-values-source/2: { status: passed, content: 2cf6a345-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#order/1: { status: passed, content: 3d080c58-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#pagination/1: { status: passed, checks: 1, content: f6259206-255cc481 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#pagination/2: { status: passed, content: 24702619-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#sub-aggregations/1: { status: passed, checks: 1, content: 6f23b68a-625dc473 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#calendar_interval_examples/1: { status: passed, content: 9f500bd3-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#calendar_interval_examples/2: { status: passed, content: c878b957-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#fixed_interval_examples/1: { status: passed, content: 4095e3f1-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#fixed_interval_examples/2: { status: passed, content: b2e8ed85-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 6fa9678f-c54fc964 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#keys/1: { status: passed, checks: 1, content: b3305608-d4a2bc47 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#missing-value/1: { status: passed, content: 30cc23cb-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#search-aggregations-bucket-datehistogram-offset/1: { status: passed, checks: 1, content: cc0fbdf3-b5fab169 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#timezone/1: { status: passed, checks: 2, content: 58df6b34-5fcf9a8a }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#using-a-script-to-aggregate-by-day-of-the-week/1: { status: passed, checks: 1, content: da60ade0-e94fca12 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 641949e1-e0fc5c00 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#keyed-response/2: { status: passed, checks: 1, content: 6ea9da5e-3db11be8 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#missing-values/1: { status: passed, content: 83c588e3-e3b0c442 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#search-aggregations-bucket-daterange-aggregation/1: { status: passed, checks: 1, content: 9075ad35-c7083708 }
  reference/aggregations/bucket/daterange-aggregation.asciidoc#time-zones/1: { status: passed, content: 27f2af46-e3b0c442 }
  reference/aggregations/bucket/diversified-sampler-aggregation.asciidoc#scripted-example/1: { status: passed, checks: 1, content: 1f751ba7-bc9a9f55 }
  reference/aggregations/bucket/diversified-sampler-aggregation.asciidoc#search-aggregations-bucket-diversified-sampler-aggregation/1: { status: passed, checks: 1, content: d86c67c2-8c75a9a9 }
  reference/aggregations/bucket/filter-aggregation.asciidoc#search-aggregations-bucket-filter-aggregation/1: { status: passed, checks: 1, content: f0a66592-8fb06a7a }
  reference/aggregations/bucket/filters-aggregation.asciidoc#search-aggregations-bucket-filters-aggregation/1: { status: passed, checks: 3, content: 4a1b0a09-18f9afca }
  reference/aggregations/bucket/geodistance-aggregation.asciidoc#search-aggregations-bucket-geodistance-aggregation/1: { status: passed, checks: 3, content: c44a5273-97ecaaaa }
  reference/aggregations/bucket/geohashgrid-aggregation.asciidoc#simple-low-precision-request/1: { status: passed, checks: 3, content: 021752bc-92cf7634 }
  reference/aggregations/bucket/geotilegrid-aggregation.asciidoc#simple-low-precision-request/1: { status: passed, checks: 3, content: 87ee5013-0bfe6797 }
  reference/aggregations/bucket/global-aggregation.asciidoc#search-aggregations-bucket-global-aggregation/1: { status: passed, checks: 1, content: 18d11e0c-d5e6a2f9 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#minimum-document-count/1: { status: passed, checks: 1, content: 9f5c497b-315c9bd3 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#minimum-document-count/2: { status: passed, content: 9a33acfe-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#missing-value/1: { status: passed, content: 6a7a1784-e3b0c442 }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#response-format/1: { status: passed, checks: 1, content: 65f9ee01-05ffc03a }
  reference/aggregations/bucket/histogram-aggregation.asciidoc#search-aggregations-bucket-histogram-aggregation/1: { status: passed, checks: 1, content: 783fcd24-094a4c42 }
  reference/aggregations/bucket/iprange-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 5eb412f6-d2dce2ab }
  reference/aggregations/bucket/iprange-aggregation.asciidoc#keyed-response/2: { status: passed, checks: 1, content: 4c70145f-047fd1c0 }
  reference/aggregations/bucket/iprange-aggregation.asciidoc#search-aggregations-bucket-iprange-aggregation/1: { status: passed, checks: 1, content: f8c0a121-17c3ceb5 }
  reference/aggregations/bucket/iprange-aggregation.asciidoc#search-aggregations-bucket-iprange-aggregation/2: { status: passed, checks: 1, content: f1d84434-a58271a4 }
  reference/aggregations/bucket/missing-aggregation.asciidoc#search-aggregations-bucket-missing-aggregation/1: { status: passed, checks: 1, content: 35294ea1-7cb5a916 }
  reference/aggregations/bucket/nested-aggregation.asciidoc#search-aggregations-bucket-nested-aggregation/1: { status: passed, checks: 1, content: 616910ec-a53d5649 }
  reference/aggregations/bucket/parent-aggregation.asciidoc#search-aggregations-bucket-parent-aggregation/1: { status: passed, checks: 1, content: f419e1fa-41538b96 }
  reference/aggregations/bucket/range-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: b57453e8-a20e3a5e }
  reference/aggregations/bucket/range-aggregation.asciidoc#keyed-response/2: { status: passed, checks: 1, content: 37525a0e-8185fbd4 }
  reference/aggregations/bucket/range-aggregation.asciidoc#script/1: { status: passed, content: 1457403f-e3b0c442 }
  reference/aggregations/bucket/range-aggregation.asciidoc#script/2: { status: passed, checks: 1, content: bf291b9f-535188fb }
  reference/aggregations/bucket/range-aggregation.asciidoc#search-aggregations-bucket-range-aggregation/1: { status: passed, checks: 1, content: e2dac761-03e16c4a }
  reference/aggregations/bucket/range-aggregation.asciidoc#sub-aggregations/1: { status: passed, checks: 1, content: 667a3103-d9289910 }
  reference/aggregations/bucket/range-aggregation.asciidoc#sub-aggregations/2: { status: passed, content: 8c23f148-e3b0c442 }
  reference/aggregations/bucket/range-aggregation.asciidoc#value-script/1: { status: passed, content: 8fb42eba-e3b0c442 }
  reference/aggregations/bucket/range-field-note.asciidoc#documents-are-counted-for-each-bucket-they-land-in/1: { status: passed, checks: 1, content: 8b2ac315-ceb2dd74 }
  reference/aggregations/bucket/range-field-note.asciidoc#query-bounds-are-not-aggregation-filters/1: { status: passed, checks: 1, content: 82b51a57-24796726 }
  reference/aggregations/bucket/rare-terms-aggregation.asciidoc#filtering-values-with-exact-values/1: { status: passed, content: 214cd478-e3b0c442 }
  reference/aggregations/bucket/rare-terms-aggregation.asciidoc#filtering-values-with-regular-expressions/1: { status: passed, content: a8d462fa-e3b0c442 }
  reference/aggregations/bucket/rare-terms-aggregation.asciidoc#missing-value/1: { status: passed, content: f6b57b86-e3b0c442 }
  reference/aggregations/bucket/rare-terms-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: b786b7ef-f9da5255 }
  reference/aggregations/bucket/rare-terms-aggregation.asciidoc#syntax/2: { status: passed, checks: 1, content: 6ac6312d-1054d818 }
  reference/aggregations/bucket/reverse-nested-aggregation.asciidoc#search-aggregations-bucket-reverse-nested-aggregation/1: { status: passed, checks: 1, content: aaff2d65-910359c1 }
  reference/aggregations/bucket/sampler-aggregation.asciidoc#search-aggregations-bucket-sampler-aggregation/1: { status: passed, checks: 1, content: 861fb5b3-52627f10 }
  reference/aggregations/bucket/sampler-aggregation.asciidoc#search-aggregations-bucket-sampler-aggregation/2: { status: passed, checks: 1, content: 1b3cad42-ae2b498c }
  reference/aggregations/bucket/significantterms-aggregation.asciidoc#custom-background-context/1: { status: passed, content: d2d66a87-e3b0c442 }
  reference/aggregations/bucket/significantterms-aggregation.asciidoc#execution-hint/1: { status: passed, content: def91de9-e3b0c442 }
  reference/aggregations/bucket/significantterms-aggregation.asciidoc#minimum-document-count/1: { status: passed, content: 48cd9aa7-e3b0c442 }
  reference/aggregations/bucket/significantterms-aggregation.asciidoc#multi-set-analysis/1: { status: passed, checks: 1, content: bfbf2015-ebb10679 }
  reference/aggregations/bucket/significantterms-aggregation.asciidoc#multi-set-analysis/2: { status: passed, content: 0ab6127c-e3b0c442 }
  reference/aggregations/bucket/significantterms-aggregation.asciidoc#single-set-analysis/1: { status: passed, checks: 1, content: 2ef7941b-c6cff1d1 }
  reference/aggregations/bucket/significanttext-aggregation.asciidoc#basic-use/1: { status: passed, content: a1f84b6b-4b292e11 }
  reference/aggregations/bucket/significanttext-aggregation.asciidoc#custom-background-context/1: { status: passed, content: aea8734f-e3b0c442 }
  reference/aggregations/bucket/significanttext-aggregation.asciidoc#dealing-with-source-and-index-mappings/1: { status: passed, content: 585efe8b-e3b0c442 }
  reference/aggregations/bucket/significanttext-aggregation.asciidoc#filter-duplicate-text-noisy-data/1: { status: passed, content: fe70df75-e3b0c442 }
  reference/aggregations/bucket/significanttext-aggregation.asciidoc#filter-duplicate-text-noisy-data/2: { status: passed, content: 3d8d3783-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#filtering-values-with-exact-values/1: { status: passed, content: 86951994-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#filtering-values-with-partitions/1: { status: passed, content: c4ba5227-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#filtering-values-with-regular-expressions/1: { status: passed, content: 14cf4157-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#minimum-document-count/1: { status: passed, content: dcfeeb3c-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#missing-value/1: { status: passed, content: d453ff4b-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#per-bucket-document-count-error/1: { status: passed, checks: 1, content: 278ea6a7-0fa90c11 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-approximate-counts/1: { status: passed, checks: 1, content: 37096a86-7d999844 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-collect/1: { status: passed, content: cc3b22d9-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-collect/2: { status: passed, content: 43317297-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-execution-hint/1: { status: passed, content: 6d918f1f-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-order/1: { status: passed, content: 32b985b3-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-order/2: { status: passed, content: 7f7749c6-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-order/3: { status: passed, content: 977291a2-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-order/4: { status: passed, content: 179297d7-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-order/5: { status: passed, content: a106b24f-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-order/6: { status: passed, content: 08521f27-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-script/1: { status: passed, content: ff8caaf1-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation-script/2: { status: passed, content: 582be713-e3b0c442 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#search-aggregations-bucket-terms-aggregation/1: { status: passed, checks: 1, content: 9201f77b-cc9c9707 }
  reference/aggregations/bucket/terms-aggregation.asciidoc#value-script/1: { status: passed, content: b24c7f7c-e3b0c442 }
  reference/aggregations/matrix/stats-aggregation.asciidoc#missing-values/1: { status: passed, content: 45b1c010-e3b0c442 }
  reference/aggregations/matrix/stats-aggregation.asciidoc#search-aggregations-matrix-stats-aggregation/1: { status: passed, checks: 1, content: 8a39185e-fb0fe96a }
  reference/aggregations/metrics/avg-aggregation.asciidoc#missing-value/1: { status: passed, content: d467ef3f-e3b0c442 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#script/1: { status: passed, content: 4b59b9f9-e3b0c442 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#script/2: { status: passed, content: cbf26b7a-e3b0c442 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#search-aggregations-metrics-avg-aggregation/1: { status: passed, checks: 1, content: dedcb04f-05aa7360 }
  reference/aggregations/metrics/avg-aggregation.asciidoc#value-script/1: { status: passed, content: 0be55913-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#missing-value/1: { status: passed, content: f9abfa12-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#precision-control/1: { status: passed, content: 461b511c-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#script/1: { status: passed, content: e493f7f7-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#script/2: { status: skipped, content: fc3daee8-e3b0c442 }
  reference/aggregations/metrics/cardinality-aggregation.asciidoc#search-aggregations-metrics-cardinality-aggregation/1: { status: passed, checks: 1, content: d9bd1127-44a3ecdf }
  reference/aggregations/metrics/extendedstats-aggregation.asciidoc#missing-value/1: { status: passed, content: 07120373-e3b0c442 }
  reference/aggregations/metrics/extendedstats-aggregation.asciidoc#script/1: { status: passed, content: d5011a17-e3b0c442 }
  reference/aggregations/metrics/extendedstats-aggregation.asciidoc#script/2: { status: passed, content: 23d25825-e3b0c442 }
  reference/aggregations/metrics/extendedstats-aggregation.asciidoc#search-aggregations-metrics-extendedstats-aggregation/1: { status: passed, checks: 1, content: b6b81f15-1a7c8fef }
  reference/aggregations/metrics/extendedstats-aggregation.asciidoc#standard-deviation-bounds/1: { status: passed, content: 25983350-e3b0c442 }
  reference/aggregations/metrics/extendedstats-aggregation.asciidoc#value-script/1: { status: passed, content: bc1cf51e-e3b0c442 }
  reference/aggregations/metrics/geobounds-aggregation.asciidoc#search-aggregations-metrics-geobounds-aggregation/1: { status: passed, checks: 1, content: df5b2e6f-632d42d4 }
  reference/aggregations/metrics/geocentroid-aggregation.asciidoc#search-aggregations-metrics-geocentroid-aggregation/1: { status: passed, checks: 2, content: ab331add-dd9cdf4c }
  reference/aggregations/metrics/max-aggregation.asciidoc#missing-value/1: { status: passed, content: b729e638-e3b0c442 }
  reference/aggregations/metrics/max-aggregation.asciidoc#script/1: { status: passed, content: 3d536c47-e3b0c442 }
  reference/aggregations/metrics/max-aggregation.asciidoc#script/2: { status: passed, content: 987e5e79-e3b0c442 }
  reference/aggregations/metrics/max-aggregation.asciidoc#search-aggregations-metrics-max-aggregation/1: { status: passed, checks: 1, content: 5e801e6b-104f4739 }
  reference/aggregations/metrics/max-aggregation.asciidoc#value-script/1: { status: passed, content: d69bb839-e3b0c442 }
  reference/aggregations/metrics/median-absolute-deviation-aggregation.asciidoc#approximation/1: { status: passed, content: 9db74b33-e3b0c442 }
  reference/aggregations/metrics/median-absolute-deviation-aggregation.asciidoc#example/1: { status: passed, checks: 1, content: a47bf9b1-3cf9f7dd }
  reference/aggregations/metrics/median-absolute-deviation-aggregation.asciidoc#missing-value/1: { status: passed, content: 40d677c4-e3b0c442 }
  reference/aggregations/metrics/median-absolute-deviation-aggregation.asciidoc#script/1: { status: passed, content: 73b68b81-e3b0c442 }
  reference/aggregations/metrics/median-absolute-deviation-aggregation.asciidoc#script/2: { status: passed, content: 3ea3f041-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#missing-value/1: { status: passed, content: e741e745-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#script/1: { status: passed, content: d48d0ee2-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#script/2: { status: passed, content: 414bb04e-e3b0c442 }
  reference/aggregations/metrics/min-aggregation.asciidoc#search-aggregations-metrics-min-aggregation/1: { status: passed, checks: 1, content: dd9acf0d-0ac10eef }
  reference/aggregations/metrics/min-aggregation.asciidoc#value-script/1: { status: passed, content: abcaceb0-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#hdr-histogram/1: { status: passed, content: 6adeff4d-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 6b8a9d55-1a554105 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#missing-value/1: { status: passed, content: 0d28d36a-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#script/1: { status: passed, content: 216e5fd0-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#script/2: { status: passed, content: 70715494-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#search-aggregations-metrics-percentile-aggregation-compression/1: { status: passed, content: e035bff7-e3b0c442 }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#search-aggregations-metrics-percentile-aggregation/1: { status: passed, checks: 1, content: 39563053-9430a90e }
  reference/aggregations/metrics/percentile-aggregation.asciidoc#search-aggregations-metrics-percentile-aggregation/2: { status: passed, content: 707fbcd5-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#hdr-histogram/1: { status: passed, content: 3bcd3ab9-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 5e92f004-7f185500 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#missing-value/1: { status: passed, content: 23c1c09e-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#script/1: { status: passed, content: 576bbebc-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#script/2: { status: passed, content: 798a687a-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#search-aggregations-metrics-percentile-rank-aggregation/1: { status: passed, checks: 1, content: 079bd500-41e2f63d }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#search-aggregations-metrics-scripted-metric-aggregation/1: { status: passed, checks: 1, content: e84a9eae-8517fd31 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#search-aggregations-metrics-scripted-metric-aggregation/2: { status: passed, checks: 1, content: 68efe13b-8517fd31 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#worked-example/1: { status: passed, content: 58e090e5-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#missing-value/1: { status: passed, content: 1fea1320-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#script/1: { status: passed, content: 2253456b-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#script/2: { status: passed, content: bce55960-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#search-aggregations-metrics-stats-aggregation/1: { status: passed, checks: 1, content: 90eb3a2f-b6ba2596 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#value-script/1: { status: passed, content: 12a1d773-e3b0c442 }
  reference/aggregations/metrics/string-stats-aggregation.asciidoc#character-distribution/1: { status: skipped, content: 72598ea1-5656398d }
  reference/aggregations/metrics/string-stats-aggregation.asciidoc#missing-value/1: { status: skipped, content: fa100e13-e3b0c442 }
  reference/aggregations/metrics/string-stats-aggregation.asciidoc#script/1: { status: skipped, content: b29bc310-e3b0c442 }
  reference/aggregations/metrics/string-stats-aggregation.asciidoc#script/2: { status: skipped, content: 759e627a-e3b0c442 }
  reference/aggregations/metrics/string-stats-aggregation.asciidoc#search-aggregations-metrics-string-stats-aggregation/1: { status: skipped, content: e55fc67e-80f3cddf }
  reference/aggregations/metrics/string-stats-aggregation.asciidoc#value-script/1: { status: skipped, content: 9c922580-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#missing-value/1: { status: passed, content: 16ad0ad3-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#script/1: { status: passed, content: 13ac951a-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#script/2: { status: passed, content: 2062d303-e3b0c442 }
  reference/aggregations/metrics/sum-aggregation.asciidoc#search-aggregations-metrics-sum-aggregation/1: { status: passed, checks: 1, content: a80d8318-9d441d6d }
  reference/aggregations/metrics/sum-aggregation.asciidoc#value-script/1: { status: passed, content: 29da95a9-e3b0c442 }
  reference/aggregations/metrics/tophits-aggregation.asciidoc#example/1: { status: passed, checks: 1, content: 21f445b3-db18115b }
  reference/aggregations/metrics/tophits-aggregation.asciidoc#field-collapse-example/1: { status: passed, content: 3fd2a113-e3b0c442 }
  reference/aggregations/metrics/tophits-aggregation.asciidoc#top_hits-support-in-a-nested-or-reverse_nested-aggregator/1: { status: passed, checks: 1, content: 3831ff5f-3e989621 }
  reference/aggregations/metrics/valuecount-aggregation.asciidoc#script/1: { status: passed, content: af1aad44-e3b0c442 }
  reference/aggregations/metrics/valuecount-aggregation.asciidoc#script/2: { status: passed, content: a9212d45-e3b0c442 }
  reference/aggregations/metrics/valuecount-aggregation.asciidoc#search-aggregations-metrics-valuecount-aggregation/1: { status: passed, checks: 1, content: 966fcb29-a8c596c0 }
  reference/aggregations/metrics/weighted-avg-aggregation.asciidoc#examples/1: { status: passed, checks: 1, content: 4c3497de-76dd014c }
  reference/aggregations/metrics/weighted-avg-aggregation.asciidoc#examples/2: { status: passed, checks: 1, content: 2c214049-8a36bcd3 }
  reference/aggregations/metrics/weighted-avg-aggregation.asciidoc#missing-values/1: { status: passed, content: 984a7dbe-e3b0c442 }
  reference/aggregations/metrics/weighted-avg-aggregation.asciidoc#script/1: { status: passed, content: 86ae9d6a-e3b0c442 }
  reference/aggregations/misc.asciidoc#agg-metadata/1: { status: passed, checks: 1, content: 4807e6b2-b449488d }
  reference/aggregations/misc.asciidoc#returning-aggregation-type/1: { status: passed, checks: 1, content: de4cc4be-7a77006e }
  reference/aggregations/misc.asciidoc#returning-only-agg-results/1: { status: passed, content: b3f52737-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#buckets-path-syntax/1: { status: passed, content: e6c5479f-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#buckets-path-syntax/2: { status: passed, content: 10562509-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#buckets-path-syntax/3: { status: passed, content: e0fe868f-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#special-paths/1: { status: passed, content: 929599d6-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#special-paths/2: { status: passed, content: d65d931b-e3b0c442 }
  reference/aggregations/pipeline/avg-bucket-aggregation.asciidoc#avg-bucket-agg-syntax/1: { status: passed, checks: 1, content: 5d3c6760-e4308482 }
  reference/aggregations/pipeline/bucket-script-aggregation.asciidoc#bucket-script-agg-syntax/1: { status: passed, checks: 1, content: 4fc8326e-27731b57 }
  reference/aggregations/pipeline/bucket-selector-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 177db647-196e939f }
  reference/aggregations/pipeline/bucket-sort-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: fe6953ed-2e53b100 }
  reference/aggregations/pipeline/bucket-sort-aggregation.asciidoc#truncating-without-sorting/1: { status: passed, checks: 1, content: f171a947-fde807a8 }
  reference/aggregations/pipeline/cumulative-cardinality-aggregation.asciidoc#incremental-cumulative-cardinality/1: { status: skipped, content: 296c6652-ccda1120 }
  reference/aggregations/pipeline/cumulative-cardinality-aggregation.asciidoc#syntax/1: { status: skipped, content: b6cc8ae3-b58c46b6 }
  reference/aggregations/pipeline/cumulative-sum-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 426d1ff3-69c5eefd }
  reference/aggregations/pipeline/derivative-aggregation.asciidoc#first-order-derivative/1: { status: passed, checks: 1, content: 3ba6e524-9096d6b7 }
  reference/aggregations/pipeline/derivative-aggregation.asciidoc#second-order-derivative/1: { status: passed, checks: 1, content: a021ff54-1233ab11 }
  reference/aggregations/pipeline/derivative-aggregation.asciidoc#units/1: { status: passed, checks: 1, content: 594586d3-2fb779ba }
  reference/aggregations/pipeline/extended-stats-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: ac601c20-1f17ec0f }
  reference/aggregations/pipeline/max-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 94a62573-ca76a5ab }
  reference/aggregations/pipeline/min-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 7b716d69-2f67b05c }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#additive-holt-winters/1: { status: passed, content: 96f59355-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#ewma-exponentially-weighted/1: { status: passed, content: a0f59c49-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#holt-linear/1: { status: passed, content: b1aee36b-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#linear/1: { status: passed, content: 214f9375-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#movavg-minimizer/1: { status: passed, content: 39008ee2-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#multiplicative-holt-winters/1: { status: passed, content: db42f4bc-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#prediction/1: { status: passed, content: 0b905a96-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#simple/1: { status: passed, content: 5141f0af-e3b0c442 }
  reference/aggregations/pipeline/movavg-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: c4e86807-dcbe7485 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#custom-user-scripting/1: { status: passed, content: f5253b60-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#ewma-function/1: { status: passed, content: 48237c0a-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#holt-function/1: { status: passed, content: 7d1c8c24-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#holtwinters-function/1: { status: passed, content: c74e9795-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#linearweightedavg-function/1: { status: passed, content: e45ff885-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#max-function/1: { status: passed, content: 7c1ed418-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#min-function/1: { status: passed, content: 34aedfbb-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#stddev-function/1: { status: passed, content: eac4fd04-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#sum-function/1: { status: passed, content: 81ba0165-e3b0c442 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 9ede8458-f310b544 }
  reference/aggregations/pipeline/movfn-aggregation.asciidoc#unweightedavg-function/1: { status: passed, content: 526205cc-e3b0c442 }
  reference/aggregations/pipeline/percentiles-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 300a93a4-23a63943 }
  reference/aggregations/pipeline/serial-diff-aggregation.asciidoc#syntax/1: { status: passed, content: 7fb47bd6-e3b0c442 }
  reference/aggregations/pipeline/stats-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 15845f59-e88ff34a }
  reference/aggregations/pipeline/sum-bucket-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 4eaf3a80-e30fadbd }
  reference/analysis/analyzers/configuring.asciidoc#configuring-analyzers/1: { status: passed, checks: 1, content: dbbdd51a-aa6e6468 }
  reference/analysis/analyzers/custom-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 15b9392c-7f9a0ec2 }
  reference/analysis/analyzers/custom-analyzer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 45b17092-9bfbb877 }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: d6febe3b-e3b0c442 }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 29c94975-37014b3c }
  reference/analysis/analyzers/fingerprint-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: bf2e08ef-d342538b }
  reference/analysis/analyzers/keyword-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 5b4a4d71-e3b0c442 }
  reference/analysis/analyzers/keyword-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: d5274c8a-fc856007 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#arabic-analyzer/1: { status: passed, checks: 1, content: a578b43e-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#armenian-analyzer/1: { status: passed, checks: 1, content: 1d112198-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#basque-analyzer/1: { status: passed, checks: 1, content: 5cfb52a1-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#bengali-analyzer/1: { status: passed, checks: 1, content: 494528a3-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#brazilian-analyzer/1: { status: passed, checks: 1, content: 5db52fb4-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#bulgarian-analyzer/1: { status: passed, checks: 1, content: eab0c235-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#catalan-analyzer/1: { status: passed, checks: 1, content: 193b5c8b-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#cjk-analyzer/1: { status: passed, checks: 1, content: 36c054cc-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#czech-analyzer/1: { status: passed, checks: 1, content: 55758b0b-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#danish-analyzer/1: { status: passed, checks: 1, content: 113abbcc-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#dutch-analyzer/1: { status: passed, checks: 1, content: 2420d50f-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#english-analyzer/1: { status: passed, checks: 1, content: 3c65f710-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#estonian-analyzer/1: { status: passed, checks: 1, content: bffecbe2-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#finnish-analyzer/1: { status: passed, checks: 1, content: 02989851-e3b0c442 }
  reference/analysis/analyzers/lang-analyzer.asciidoc#french-analyzer/1: { status: passed, checks: 1, content: 7abfac47-e3b0c442 }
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
  reference/analysis/analyzers/pattern-analyzer.asciidoc#camelcase-tokenizer/1: { status: passed, checks: 1, content: 39838447-37679693 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: dbe7e961-e3b0c442 }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: af55ded3-a92a05bc }
  reference/analysis/analyzers/pattern-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 52af4a53-8610938b }
  reference/analysis/analyzers/simple-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 3e69d61b-e3b0c442 }
  reference/analysis/analyzers/simple-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 216de02a-15c744ac }
  reference/analysis/analyzers/standard-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 9cb5054c-e3b0c442 }
  reference/analysis/analyzers/standard-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: d69dcecd-5f6dab30 }
  reference/analysis/analyzers/standard-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 035825f9-7ab2e271 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 1aaa35f2-e3b0c442 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 92481ccd-cc1e79a7 }
  reference/analysis/analyzers/stop-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 93737983-7345f747 }
  reference/analysis/analyzers/whitespace-analyzer.asciidoc#definition/1: { status: passed, checks: 1, content: 58648944-e3b0c442 }
  reference/analysis/analyzers/whitespace-analyzer.asciidoc#example-output/1: { status: passed, checks: 1, content: 0a5ccc18-b4f5065e }
  reference/analysis/charfilters/htmlstrip-charfilter.asciidoc#example-configuration/1: { status: passed, checks: 1, content: e595f3b0-0ea5a988 }
  reference/analysis/charfilters/htmlstrip-charfilter.asciidoc#example-output/1: { status: passed, checks: 1, content: 0f591116-aa25d57d }
  reference/analysis/charfilters/mapping-charfilter.asciidoc#example-configuration/1: { status: passed, checks: 1, content: d14cb72c-c42ffbaa }
  reference/analysis/charfilters/mapping-charfilter.asciidoc#example-configuration/2: { status: passed, checks: 1, content: d30a9335-0b07c2e5 }
  reference/analysis/charfilters/pattern-replace-charfilter.asciidoc#example-configuration/1: { status: passed, content: f7fec3b7-e3b0c442 }
  reference/analysis/charfilters/pattern-replace-charfilter.asciidoc#example-configuration/2: { status: passed, checks: 2, content: 92285fb2-3b86a97e }
  reference/analysis/normalizers.asciidoc#custom-normalizers/1: { status: passed, content: 8d3d482c-e3b0c442 }
  reference/analysis/specify-analyzer.asciidoc#specify-index-field-analyzer/1: { status: passed, content: 912d121a-e3b0c442 }
  reference/analysis/specify-analyzer.asciidoc#specify-index-time-default-analyzer/1: { status: passed, content: d13d2b63-e3b0c442 }
  reference/analysis/specify-analyzer.asciidoc#specify-search-default-analyzer/1: { status: passed, content: fbeca7f9-e3b0c442 }
  reference/analysis/specify-analyzer.asciidoc#specify-search-field-analyzer/1: { status: passed, content: 0792563d-e3b0c442 }
  reference/analysis/specify-analyzer.asciidoc#specify-search-query-analyzer/1: { status: passed, content: 483bb020-e3b0c442 }
  reference/analysis/testing.asciidoc#test-analyzer/1: { status: passed, checks: 1, content: b7a8af8e-c24134f8 }
  reference/analysis/testing.asciidoc#test-analyzer/2: { status: passed, checks: 1, content: e5a779d4-ab493de9 }
  reference/analysis/testing.asciidoc#test-analyzer/3: { status: passed, checks: 1, content: 12e5ed6a-ab493de9 }
  reference/analysis/tokenfilters/apostrophe-tokenfilter.asciidoc#analysis-apostrophe-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: cf9eb4c3-37fc2e58 }
  reference/analysis/tokenfilters/apostrophe-tokenfilter.asciidoc#analysis-apostrophe-tokenfilter-analyzer-ex/1: { status: passed, content: fcc13c4f-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 3b0c2d9a-7994207b }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter-analyzer-ex/1: { status: passed, content: a25e19fc-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter-customize/1: { status: passed, content: 5885f4c9-e3b0c442 }
  reference/analysis/tokenfilters/cjk-bigram-tokenfilter.asciidoc#analysis-cjk-bigram-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 2224e9db-9259595f }
  reference/analysis/tokenfilters/cjk-bigram-tokenfilter.asciidoc#analysis-cjk-bigram-tokenfilter-analyzer-ex/1: { status: passed, content: 1db21d79-e3b0c442 }
  reference/analysis/tokenfilters/cjk-bigram-tokenfilter.asciidoc#analysis-cjk-bigram-tokenfilter-customize/1: { status: passed, content: 4ea0994a-e3b0c442 }
  reference/analysis/tokenfilters/cjk-width-tokenfilter.asciidoc#analysis-cjk-width-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 1a1baf52-eddcd8f9 }
  reference/analysis/tokenfilters/cjk-width-tokenfilter.asciidoc#analysis-cjk-width-tokenfilter-analyzer-ex/1: { status: passed, content: 3ca35f23-e3b0c442 }
  reference/analysis/tokenfilters/classic-tokenfilter.asciidoc#analysis-classic-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: fc8ad981-2efcaec8 }
  reference/analysis/tokenfilters/classic-tokenfilter.asciidoc#analysis-classic-tokenfilter-analyzer-ex/1: { status: passed, content: cae466cc-e3b0c442 }
  reference/analysis/tokenfilters/common-grams-tokenfilter.asciidoc#analysis-common-grams-analyze-ex/1: { status: passed, checks: 1, content: 3adb6343-76576dde }
  reference/analysis/tokenfilters/common-grams-tokenfilter.asciidoc#analysis-common-grams-tokenfilter-analyzer-ex/1: { status: passed, content: 4413010b-e3b0c442 }
  reference/analysis/tokenfilters/common-grams-tokenfilter.asciidoc#analysis-common-grams-tokenfilter-customize/1: { status: passed, content: 64b8f286-e3b0c442 }
  reference/analysis/tokenfilters/condition-tokenfilter.asciidoc#analysis-condition-analyze-ex/1: { status: passed, checks: 1, content: 97dd227f-2bd8303b }
  reference/analysis/tokenfilters/condition-tokenfilter.asciidoc#analysis-condition-tokenfilter-customize/1: { status: passed, content: 19778863-e3b0c442 }
  reference/analysis/tokenfilters/decimal-digit-tokenfilter.asciidoc#analysis-decimal-digit-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: fbcf1f10-7455666f }
  reference/analysis/tokenfilters/decimal-digit-tokenfilter.asciidoc#analysis-decimal-digit-tokenfilter-analyzer-ex/1: { status: passed, content: 0fd03bc2-e3b0c442 }
  reference/analysis/tokenfilters/delimited-payload-tokenfilter.asciidoc#analysis-delimited-payload-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 80452229-695203de }
  reference/analysis/tokenfilters/delimited-payload-tokenfilter.asciidoc#analysis-delimited-payload-tokenfilter-analyzer-ex/1: { status: passed, content: 005c0f8f-e3b0c442 }
  reference/analysis/tokenfilters/delimited-payload-tokenfilter.asciidoc#analysis-delimited-payload-tokenfilter-customize/1: { status: passed, content: c3572421-e3b0c442 }
  reference/analysis/tokenfilters/delimited-payload-tokenfilter.asciidoc#analysis-delimited-payload-tokenfilter-return-stored-payloads/1: { status: passed, checks: 1, content: e31bea5d-a12a6d3c }
  reference/analysis/tokenfilters/dictionary-decompounder-tokenfilter.asciidoc#analysis-dict-decomp-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: f3df3cbb-863eab52 }
  reference/analysis/tokenfilters/dictionary-decompounder-tokenfilter.asciidoc#analysis-dict-decomp-tokenfilter-customize/1: { status: passed, content: 61947fb9-e3b0c442 }
  reference/analysis/tokenfilters/edgengram-tokenfilter.asciidoc#analysis-edgengram-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: da0fba48-70e1ac15 }
  reference/analysis/tokenfilters/edgengram-tokenfilter.asciidoc#analysis-edgengram-tokenfilter-analyzer-ex/1: { status: passed, content: a7bf7932-e3b0c442 }
  reference/analysis/tokenfilters/edgengram-tokenfilter.asciidoc#analysis-edgengram-tokenfilter-customize/1: { status: passed, content: d3a7bf02-e3b0c442 }
  reference/analysis/tokenfilters/elision-tokenfilter.asciidoc#analysis-elision-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: d3e2d6e8-07ce4828 }
  reference/analysis/tokenfilters/elision-tokenfilter.asciidoc#analysis-elision-tokenfilter-analyzer-ex/1: { status: passed, content: 6810ac0c-e3b0c442 }
  reference/analysis/tokenfilters/elision-tokenfilter.asciidoc#analysis-elision-tokenfilter-customize/1: { status: passed, content: 58469fa0-e3b0c442 }
  reference/analysis/tokenfilters/fingerprint-tokenfilter.asciidoc#analysis-fingerprint-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: fd5765ce-bbe03706 }
  reference/analysis/tokenfilters/fingerprint-tokenfilter.asciidoc#analysis-fingerprint-tokenfilter-analyzer-ex/1: { status: passed, content: 8b0077a2-e3b0c442 }
  reference/analysis/tokenfilters/fingerprint-tokenfilter.asciidoc#analysis-fingerprint-tokenfilter-customize/1: { status: passed, content: ab12ce4a-e3b0c442 }
  reference/analysis/tokenfilters/hunspell-tokenfilter.asciidoc#analysis-hunspell-tokenfilter/1: { status: passed, content: f5314164-e3b0c442 }
  reference/analysis/tokenfilters/hyphenation-decompounder-tokenfilter.asciidoc#analysis-hyp-decomp-tokenfilter-analyze-ex/1: { status: skipped, content: 2d132327-e3b0c442 }
  reference/analysis/tokenfilters/hyphenation-decompounder-tokenfilter.asciidoc#analysis-hyp-decomp-tokenfilter-customize/1: { status: passed, content: 3cde6a2e-e3b0c442 }
  reference/analysis/tokenfilters/keep-types-tokenfilter.asciidoc#analysis-keep-types-tokenfilter-analyze-exclude-ex/1: { status: passed, checks: 1, content: 8b5703bb-6b2d5877 }
  reference/analysis/tokenfilters/keep-types-tokenfilter.asciidoc#analysis-keep-types-tokenfilter-analyze-include-ex/1: { status: passed, checks: 1, content: 24253aa6-a55bfff2 }
  reference/analysis/tokenfilters/keep-types-tokenfilter.asciidoc#analysis-keep-types-tokenfilter-customize/1: { status: passed, content: 9637fd90-e3b0c442 }
  reference/analysis/tokenfilters/keep-words-tokenfilter.asciidoc#analysis-keep-words-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 27ba0f74-8126c99c }
  reference/analysis/tokenfilters/keep-words-tokenfilter.asciidoc#analysis-keep-words-tokenfilter-customize/1: { status: passed, content: 48343261-e3b0c442 }
  reference/analysis/tokenfilters/keyword-marker-tokenfilter.asciidoc#analysis-keyword-marker-tokenfilter/1: { status: passed, checks: 2, content: 49fde01a-4766ab94 }
  reference/analysis/tokenfilters/keyword-repeat-tokenfilter.asciidoc#analysis-keyword-repeat-tokenfilter/1: { status: passed, checks: 1, content: f112b62c-230340cb }
  reference/analysis/tokenfilters/length-tokenfilter.asciidoc#analysis-length-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: c0de0135-226d594c }
  reference/analysis/tokenfilters/length-tokenfilter.asciidoc#analysis-length-tokenfilter-analyzer-ex/1: { status: passed, content: afb0de7f-e3b0c442 }
  reference/analysis/tokenfilters/length-tokenfilter.asciidoc#analysis-length-tokenfilter-customize/1: { status: passed, content: 31e4e02b-e3b0c442 }
  reference/analysis/tokenfilters/limit-token-count-tokenfilter.asciidoc#analysis-limit-token-count-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 7d373d38-73f7eb38 }
  reference/analysis/tokenfilters/limit-token-count-tokenfilter.asciidoc#analysis-limit-token-count-tokenfilter-analyzer-ex/1: { status: passed, content: 0522278b-e3b0c442 }
  reference/analysis/tokenfilters/limit-token-count-tokenfilter.asciidoc#analysis-limit-token-count-tokenfilter-customize/1: { status: passed, content: 7cce97ba-e3b0c442 }
  reference/analysis/tokenfilters/lowercase-tokenfilter.asciidoc#analysis-lowercase-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 053059fb-3ba6b15b }
  reference/analysis/tokenfilters/lowercase-tokenfilter.asciidoc#analysis-lowercase-tokenfilter-analyzer-ex/1: { status: passed, content: 8d5fd9ec-e3b0c442 }
  reference/analysis/tokenfilters/lowercase-tokenfilter.asciidoc#analysis-lowercase-tokenfilter-customize/1: { status: passed, content: fed07d66-e3b0c442 }
  reference/analysis/tokenfilters/multiplexer-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: dcf8d5ad-5eb72480 }
  reference/analysis/tokenfilters/ngram-tokenfilter.asciidoc#analysis-ngram-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 44468fff-8f62ba80 }
  reference/analysis/tokenfilters/ngram-tokenfilter.asciidoc#analysis-ngram-tokenfilter-analyzer-ex/1: { status: passed, content: 6fe16e46-e3b0c442 }
  reference/analysis/tokenfilters/ngram-tokenfilter.asciidoc#analysis-ngram-tokenfilter-customize/1: { status: passed, content: b5973942-e3b0c442 }
  reference/analysis/tokenfilters/pattern-capture-tokenfilter.asciidoc#analysis-pattern-capture-tokenfilter/1: { status: passed, content: b6645552-e3b0c442 }
  reference/analysis/tokenfilters/pattern-capture-tokenfilter.asciidoc#analysis-pattern-capture-tokenfilter/2: { status: passed, content: bd765dca-e3b0c442 }
  reference/analysis/tokenfilters/predicate-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: 7b760a35-98fbd527 }
  reference/analysis/tokenfilters/reverse-tokenfilter.asciidoc#analysis-reverse-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: bc9f652e-93d74965 }
  reference/analysis/tokenfilters/reverse-tokenfilter.asciidoc#analysis-reverse-tokenfilter-analyzer-ex/1: { status: passed, content: 4d78cf21-e3b0c442 }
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
  reference/analysis/tokenfilters/truncate-tokenfilter.asciidoc#analysis-truncate-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 9590f805-69fc39b4 }
  reference/analysis/tokenfilters/truncate-tokenfilter.asciidoc#analysis-truncate-tokenfilter-analyzer-ex/1: { status: passed, content: cd3ff565-e3b0c442 }
  reference/analysis/tokenfilters/truncate-tokenfilter.asciidoc#analysis-truncate-tokenfilter-customize/1: { status: passed, content: 43a5bf63-e3b0c442 }
  reference/analysis/tokenfilters/unique-tokenfilter.asciidoc#analysis-unique-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 338f2864-5b2b09ee }
  reference/analysis/tokenfilters/unique-tokenfilter.asciidoc#analysis-unique-tokenfilter-analyzer-ex/1: { status: passed, content: 33bddc50-e3b0c442 }
  reference/analysis/tokenfilters/unique-tokenfilter.asciidoc#analysis-unique-tokenfilter-customize/1: { status: passed, content: a663a462-e3b0c442 }
  reference/analysis/tokenfilters/uppercase-tokenfilter.asciidoc#analysis-uppercase-tokenfilter-analyze-ex/1: { status: passed, checks: 1, content: 947264b3-3b2ffa50 }
  reference/analysis/tokenfilters/uppercase-tokenfilter.asciidoc#analysis-uppercase-tokenfilter-analyzer-ex/1: { status: passed, content: adeca307-e3b0c442 }
  reference/analysis/tokenizers/chargroup-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: d9cce41c-ba0a2242 }
  reference/analysis/tokenizers/classic-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: c70da44c-ce5cfa5f }
  reference/analysis/tokenizers/classic-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 30061986-e86b78fa }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 3c4ef966-4b556ea1 }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 14673856-45fd1de6 }
  reference/analysis/tokenizers/edgengram-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 612756ff-b0181853 }
  reference/analysis/tokenizers/keyword-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 607b5449-d4ee4c5a }
  reference/analysis/tokenizers/letter-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: dd5823e8-adc24054 }
  reference/analysis/tokenizers/lowercase-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 60e0b344-15c744ac }
  reference/analysis/tokenizers/ngram-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 7beeb013-d3257c21 }
  reference/analysis/tokenizers/ngram-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 258fb3c4-f5fd4668 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/1: { status: passed, content: 07cd75d0-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/2: { status: passed, content: 680babcb-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/3: { status: passed, content: 66d472ff-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/4: { status: passed, content: 21de50e0-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer-examples.asciidoc#analysis-pathhierarchy-tokenizer-examples/5: { status: passed, content: f2b42aef-e3b0c442 }
  reference/analysis/tokenizers/pathhierarchy-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 33b92ca3-295a89bf }
  reference/analysis/tokenizers/pathhierarchy-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: bc03965d-59e44731 }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: f2d5615a-fce7eb95 }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-configuration/2: { status: passed, checks: 1, content: 03f73ab5-e171cfca }
  reference/analysis/tokenizers/pattern-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: a9e9b9a9-31c4ab3f }
  reference/analysis/tokenizers/simplepattern-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: a91943c0-2e41c5ef }
  reference/analysis/tokenizers/simplepatternsplit-tokenizer.asciidoc#example-configuration/1: { status: passed, checks: 1, content: 962613f1-1b83d83b }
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
  reference/api-conventions.asciidoc#common-options-response-filtering/3: { status: passed, checks: 1, content: d793dfec-d83566ff }
  reference/api-conventions.asciidoc#common-options-response-filtering/4: { status: passed, checks: 1, content: e8acca29-a7b59f14 }
  reference/api-conventions.asciidoc#common-options-response-filtering/5: { status: passed, checks: 1, content: 77a340da-d3e77917 }
  reference/api-conventions.asciidoc#common-options-response-filtering/6: { status: passed, checks: 1, content: 93ff075e-74e83dec }
  reference/api-conventions.asciidoc#date-math-index-names/1: { status: passed, content: ee86fb1d-e3b0c442 }
  reference/api-conventions.asciidoc#date-math-index-names/2: { status: passed, content: 4448acc2-e3b0c442 }
  reference/api-conventions.asciidoc#flat-settings/1: { status: passed, checks: 1, content: f0394ada-ee352e81 }
  reference/api-conventions.asciidoc#flat-settings/2: { status: passed, checks: 1, content: 293fc07a-59d4f73d }
  reference/cat.asciidoc#headers/1: { status: passed, checks: 1, content: 3e00935c-a4a8054a }
  reference/cat.asciidoc#help/1: { status: passed, checks: 1, content: d04ff748-f52daa03 }
  reference/cat.asciidoc#numeric-formats/1: { status: passed, checks: 1, content: 4b867776-a1894956 }
  reference/cat.asciidoc#sort/1: { status: passed, content: f497936a-e3b0c442 }
  reference/cat.asciidoc#verbose/1: { status: passed, checks: 1, content: 8f43570d-7d449499 }
  reference/cat/alias.asciidoc#cat-alias-api-example/1: { status: passed, checks: 1, content: 92858724-22d9ddb0 }
  reference/cat/allocation.asciidoc#cat-allocation-api-example/1: { status: passed, checks: 1, content: adda0103-1957a4db }
  reference/cat/count.asciidoc#cat-count-api-example-all/1: { status: passed, checks: 1, content: 4c113bed-b43449f5 }
  reference/cat/count.asciidoc#cat-count-api-example-ind/1: { status: passed, checks: 1, content: 68169988-9632e7db }
  reference/cat/fielddata.asciidoc#cat-fielddata-api-example/1: { status: passed, checks: 3, content: 168d8710-e2076730 }
  reference/cat/health.asciidoc#cat-health-api-example-no-timestamp/1: { status: passed, checks: 1, content: 7f9da877-b6f0bb86 }
  reference/cat/health.asciidoc#cat-health-api-example-timestamp/1: { status: passed, checks: 1, content: c6ea1cda-d144ebc0 }
  reference/cat/indices.asciidoc#examples: { status: passed, checks: 1, content: 9446e3f0-5fdba89d }
  reference/cat/master.asciidoc#cat-master-api-example/1: { status: passed, checks: 1, content: 8f43570d-a52fe8e2 }
  reference/cat/nodeattrs.asciidoc#cat-nodeattrs-api-ex-default/1: { status: passed, checks: 1, content: 3ae3c14e-7d9e86bb }
  reference/cat/nodeattrs.asciidoc#cat-nodeattrs-api-ex-headings/1: { status: passed, checks: 1, content: 2f381ea4-6fd35f76 }
  reference/cat/nodes.asciidoc#cat-nodes-api-ex-default/1: { status: passed, checks: 1, content: 25096b6b-088ccc68 }
  reference/cat/nodes.asciidoc#cat-nodes-api-ex-headings/1: { status: passed, checks: 1, content: 4d3f3e1d-41209abd }
  reference/cat/pending_tasks.asciidoc#cat-pending-tasks-api-example/1: { status: passed, checks: 1, content: 45234d85-b057150b }
  reference/cat/plugins.asciidoc#cat-plugins-api-example/1:
    status: unsupported
    content: 5e8af1ee-6ecc262a
    differences:
      - plugins
  reference/cat/recovery.asciidoc#cat-recovery-api-ex-dead/1: { status: passed, checks: 1, content: ccb1fb83-8b018a37 }
  reference/cat/recovery.asciidoc#cat-recovery-api-ex-live/1: { status: passed, checks: 1, content: 1f72585a-d7fe21f4 }
  reference/cat/recovery.asciidoc#cat-recovery-api-ex-snapshot/1: { status: skipped, content: ff2dea6b-662a3d31 }
  reference/cat/repositories.asciidoc#cat-repositories-api-example/1: { status: passed, checks: 1, content: 25a011fd-c4f57846 }
  reference/cat/segments.asciidoc#cat-segments-api-example/1: { status: passed, checks: 1, content: 4f35c2fc-875808d5 }
  reference/cat/shards.asciidoc#cat-shards-api-example-single/1: { status: passed, content: 8830e72a-8ec543ef }
  reference/cat/shards.asciidoc#cat-shards-api-example-wildcard/1: { status: passed, content: 1d75f84e-8ec543ef }
  reference/cat/shards.asciidoc#example-with-reasons-for-unassigned-shards/1: { status: skipped, content: d375cd63-97d3c320 }
  reference/cat/shards.asciidoc#relocation/1: { status: skipped, content: 8830e72a-eaa6ae14 }
  reference/cat/shards.asciidoc#states/1: { status: skipped, content: 8830e72a-20bc4221 }
  reference/cat/snapshots.asciidoc#cat-snapshots-api-example/1: { status: passed, checks: 1, content: be1fa903-454bc322 }
  reference/cat/tasks.asciidoc#cat-tasks-api-examples/1: { status: skipped, content: ead2279f-92958e56 }
  reference/cat/templates.asciidoc#cat-templates-api-example/1: { status: passed, checks: 1, content: 6d458985-50eafc24 }
  reference/cat/thread_pool.asciidoc#cat-thread-pool-api-ex-default/1: { status: passed, checks: 1, content: 143fb631-c3a2d0eb }
  reference/cat/thread_pool.asciidoc#cat-thread-pool-api-ex-headings/1: { status: passed, checks: 1, content: ec9ff9c7-e01e9622 }
  reference/ccr/apis/auto-follow/delete-auto-follow-pattern.asciidoc#ccr-delete-auto-follow-pattern-examples/1: { status: skipped, content: bac4c86a-d06de181 }
  reference/ccr/apis/auto-follow/delete-auto-follow-pattern.asciidoc#ccr-delete-auto-follow-pattern-request/1: { status: skipped, content: 60c1767e-e3b0c442 }
  reference/ccr/apis/auto-follow/get-auto-follow-pattern.asciidoc#ccr-get-auto-follow-pattern-examples/1: { status: skipped, content: a5af61d6-bf5ffff3 }
  reference/ccr/apis/auto-follow/get-auto-follow-pattern.asciidoc#ccr-get-auto-follow-pattern-request/1: { status: skipped, content: c213910c-e3b0c442 }
  reference/ccr/apis/auto-follow/get-auto-follow-pattern.asciidoc#ccr-get-auto-follow-pattern-request/2: { status: skipped, content: 40ba6850-e3b0c442 }
  reference/ccr/apis/auto-follow/pause-auto-follow-pattern.asciidoc#ccr-pause-auto-follow-pattern-examples/1: { status: skipped, content: 6a3c8c2f-d06de181 }
  reference/ccr/apis/auto-follow/put-auto-follow-pattern.asciidoc#ccr-put-auto-follow-pattern-examples/1: { status: skipped, content: b95e15de-d06de181 }
  reference/ccr/apis/auto-follow/put-auto-follow-pattern.asciidoc#ccr-put-auto-follow-pattern-request/1: { status: skipped, content: 7f9cbcbf-e3b0c442 }
  reference/ccr/apis/auto-follow/resume-auto-follow-pattern.asciidoc#ccr-resume-auto-follow-pattern-examples/1: { status: skipped, content: 6a3c8c2f-e3b0c442 }
  reference/ccr/apis/auto-follow/resume-auto-follow-pattern.asciidoc#ccr-resume-auto-follow-pattern-examples/2: { status: skipped, content: 7ac60f3f-d06de181 }
  reference/ccr/apis/follow-request-body.asciidoc#default-values/1: { status: skipped, content: 42ec4843-8c789da5 }
  reference/ccr/apis/follow/get-follow-info.asciidoc#ccr-get-follow-info-examples/1: { status: skipped, content: d78f3a86-06976de5 }
  reference/ccr/apis/follow/get-follow-info.asciidoc#ccr-get-follow-info-request/1: { status: skipped, content: 1d423ea6-e3b0c442 }
  reference/ccr/apis/follow/get-follow-stats.asciidoc#ccr-get-follow-stats-examples/1: { status: skipped, content: 34a16bd3-7a6a6d4d }
  reference/ccr/apis/follow/get-follow-stats.asciidoc#ccr-get-follow-stats-request/1: { status: skipped, content: 7724eb09-e3b0c442 }
  reference/ccr/apis/follow/post-forget-follower.asciidoc#ccr-post-forget-follower-examples/1: { status: skipped, content: 1139bfd3-8a2d48e6 }
  reference/ccr/apis/follow/post-forget-follower.asciidoc#ccr-post-forget-follower-request/1: { status: skipped, content: 5fc05a7c-8a2d48e6 }
  reference/ccr/apis/follow/post-pause-follow.asciidoc#ccr-post-pause-follow-examples/1: { status: skipped, content: c58c95df-d06de181 }
  reference/ccr/apis/follow/post-pause-follow.asciidoc#ccr-post-pause-follow-request/1: { status: skipped, content: 84c4d7bd-e3b0c442 }
  reference/ccr/apis/follow/post-resume-follow.asciidoc#ccr-post-resume-follow-examples/1: { status: skipped, content: 8bfebc3f-d06de181 }
  reference/ccr/apis/follow/post-resume-follow.asciidoc#ccr-post-resume-follow-request/1: { status: skipped, content: ce6b1809-e3b0c442 }
  reference/ccr/apis/follow/post-unfollow.asciidoc#ccr-post-unfollow-examples/1: { status: skipped, content: c329debb-d06de181 }
  reference/ccr/apis/follow/post-unfollow.asciidoc#ccr-post-unfollow-request/1: { status: skipped, content: 160c4c22-e3b0c442 }
  reference/ccr/apis/follow/put-follow.asciidoc#ccr-put-follow-examples/1: { status: skipped, content: f4a90d58-9c4038ad }
  reference/ccr/apis/follow/put-follow.asciidoc#ccr-put-follow-request/1: { status: skipped, content: 021f959c-e3b0c442 }
  reference/ccr/apis/get-ccr-stats.asciidoc#ccr-get-stats-examples/1: { status: skipped, content: d808e7db-ef5938f8 }
  reference/ccr/apis/get-ccr-stats.asciidoc#ccr-get-stats-request/1: { status: skipped, content: d808e7db-e3b0c442 }
  reference/ccr/getting-started.asciidoc#ccr-getting-started-remote-cluster/1: { status: skipped, content: 78788573-2ed5a4f9 }
  reference/ccr/overview.asciidoc#remedying-a-follower-that-has-fallen-behind/1: { status: skipped, content: 23a94535-e3b0c442 }
  reference/cluster.asciidoc#cluster-nodes/1: { status: passed, content: f3c27435-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#cluster-allocation-explain-api-examples/1: { status: passed, content: f33a4040-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#example-of-the-current_node-parameter/1: { status: skipped, content: 434ce2e4-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#examples-of-unassigned-primary-shard-explanations/1: { status: passed, content: 2145fe66-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#examples-of-unassigned-primary-shard-explanations/2: { status: passed, checks: 1, content: 362ffcbf-3fce4af9 }
  reference/cluster/health.asciidoc#cluster-health-api-desc/1: { status: passed, content: c34095bd-e3b0c442 }
  reference/cluster/health.asciidoc#cluster-health-api-example/1: { status: passed, checks: 1, content: 9e988fba-9ac1eeaa }
  reference/cluster/health.asciidoc#cluster-health-api-example/2: { status: passed, content: eff1f7d7-e3b0c442 }
  reference/cluster/nodes-hot-threads.asciidoc#cluster-nodes-hot-threads-api-example/1: { status: passed, content: 900d2eec-e3b0c442 }
  reference/cluster/nodes-info.asciidoc#cluster-nodes-info-api-example-ingest/1: { status: passed, checks: 1, content: 8116c7a0-07105796 }
  reference/cluster/nodes-info.asciidoc#cluster-nodes-info-api-example-plugins/1: { status: passed, checks: 1, content: 246dc3f5-f1982352 }
  reference/cluster/nodes-info.asciidoc#cluster-nodes-info-api-example/1: { status: passed, content: 1a6eacc6-e3b0c442 }
  reference/cluster/nodes-reload-secure-settings.asciidoc#cluster-nodes-reload-secure-settings/1: { status: passed, checks: 1, content: cbbe6776-0548a365 }
  reference/cluster/nodes-stats.asciidoc#cluster-nodes-stats-api-example/1: { status: passed, content: 0b5875d9-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#cluster-nodes-stats-api-example/2: { status: passed, content: 06c9e2ff-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#cluster-nodes-stats-api-example/3: { status: passed, content: cfaf9bb6-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#cluster-nodes-stats-ingest-ex/1: { status: passed, content: 5d2576a7-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#cluster-nodes-stats-ingest-ex/2: { status: passed, content: 02c86146-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#cluster-nodes-stats-ingest-ex/3: { status: passed, content: a7356a53-e3b0c442 }
  reference/cluster/nodes-usage.asciidoc#cluster-nodes-usage-api-example/1: { status: passed, checks: 1, content: 1c48ec1c-aa50ffea }
  reference/cluster/reroute.asciidoc#cluster-reroute-api-example/1: { status: skipped, content: 74f10875-e3b0c442 }
  reference/cluster/state.asciidoc#cluster-state-api-example/1: { status: passed, content: 4cf4147a-e3b0c442 }
  reference/cluster/state.asciidoc#cluster-state-api-example/2: { status: passed, content: 58cc6f75-e3b0c442 }
  reference/cluster/state.asciidoc#cluster-state-api-example/3: { status: passed, content: 29a6b469-e3b0c442 }
  reference/cluster/stats.asciidoc#cluster-stats-api-example/1: { status: passed, checks: 1, content: ce1a7cf8-b0551893 }
  reference/cluster/stats.asciidoc#cluster-stats-api-example/2: { status: passed, content: f4a3d3b7-e3b0c442 }
  reference/cluster/tasks.asciidoc#get-more-information-about-tasks/1: { status: skipped, content: a9ff916f-86b2f752 }
  reference/cluster/tasks.asciidoc#retrieve-information-from-a-particular-task/1: { status: passed, content: c5326d32-e3b0c442 }
  reference/cluster/tasks.asciidoc#retrieve-information-from-a-particular-task/2: { status: passed, content: 1ded7bef-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-cancellation/1: { status: passed, content: 48bf2d20-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-cancellation/2: { status: passed, content: 497f1420-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-grouping/1: { status: passed, content: f13b651f-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-grouping/2: { status: passed, content: 07895239-e3b0c442 }
  reference/cluster/tasks.asciidoc#tasks-api-examples/1: { status: skipped, content: 9b184e18-3f08a413 }
  reference/cluster/tasks.asciidoc#wait-for-completion/1: { status: passed, content: 549aae16-e3b0c442 }
  reference/cluster/tasks.asciidoc#wait-for-completion/2: { status: passed, content: c174b0ca-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings-api-example/1: { status: passed, content: b8d9c4ea-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings-api-example/2: { status: passed, checks: 1, content: 8da9ce6f-3c223207 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings-api-example/3: { status: passed, checks: 1, content: 8ac510e2-50240f48 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings-api-example/4: { status: passed, content: cdde9971-e3b0c442 }
  reference/cluster/voting-exclusions.asciidoc#voting-config-exclusions-api-example/1: { status: passed, content: 0a9f799e-e3b0c442 }
  reference/cluster/voting-exclusions.asciidoc#voting-config-exclusions-api-example/2: { status: passed, content: f7e6630c-e3b0c442 }
  reference/docs/bulk.asciidoc#docs-bulk-api-example/1: { status: passed, checks: 1, content: 9d9e8b06-9bea241b }
  reference/docs/bulk.asciidoc#docs-bulk/1: { status: passed, content: 20dbad3d-e3b0c442 }
  reference/docs/concurrency-control.asciidoc#optimistic-concurrency-control/1: { status: passed, checks: 2, content: fa0995ea-f714ee23 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-quer-api-response-body/1: { status: passed, checks: 1, content: a3cc5ab9-d5619bf7 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-api-example/1: { status: passed, content: bc958b2f-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-api-example/2: { status: passed, content: 9377e5c3-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-api-example/3: { status: passed, content: 5dd7de51-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-api-example/4: { status: passed, content: 05ebe736-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-automatic-slice/1: { status: passed, checks: 1, content: 42c1bd13-93b5368c }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-cancel-task-api/1: { status: passed, content: 5f6c526a-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-manual-slice/1: { status: passed, checks: 1, content: c2ae6039-93b5368c }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-rethrottle/1: { status: passed, content: 27e135ab-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/1: { status: passed, checks: 1, content: a3cc5ab9-f3f09a0b }
  reference/docs/delete-by-query.asciidoc#get-the-status-of-a-delete-by-query-operation/1: { status: skipped, content: 33a9e7c2-74e5ae0d }
  reference/docs/delete-by-query.asciidoc#get-the-status-of-a-delete-by-query-operation/2: { status: passed, content: 2904a89f-e3b0c442 }
  reference/docs/delete.asciidoc#delete-routing/1: { status: passed, content: c2109534-e3b0c442 }
  reference/docs/delete.asciidoc#delete-timeout/1: { status: passed, content: 6a500be8-e3b0c442 }
  reference/docs/delete.asciidoc#docs-delete-api-example/1: { status: passed, checks: 1, content: b415895a-b237b634 }
  reference/docs/get.asciidoc#docs-get-api-example/1: { status: passed, checks: 1, content: eb06a76e-fc867801 }
  reference/docs/get.asciidoc#docs-get-api-example/2: { status: passed, content: 795ea1b6-e3b0c442 }
  reference/docs/get.asciidoc#docs-get/1: { status: passed, content: eb06a76e-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/1: { status: passed, content: 90339c1b-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/2: { status: passed, content: ec7e6c59-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/3: { status: passed, content: bee68001-e3b0c442 }
  reference/docs/get.asciidoc#get-stored-fields/1: { status: passed, checks: 2, content: 243b1971-3ff5ba86 }
  reference/docs/index_.asciidoc#create-document-ids-automatically/1: { status: passed, checks: 1, content: 28483710-c994b019 }
  reference/docs/index_.asciidoc#docs-index-api-example/1: { status: passed, checks: 1, content: 82640985-c900be99 }
  reference/docs/index_.asciidoc#docs-index-api-example/2: { status: passed, content: 8833b720-e3b0c442 }
  reference/docs/index_.asciidoc#docs-index-api-example/3: { status: passed, content: 45a6ca69-e3b0c442 }
  reference/docs/index_.asciidoc#index-creation/1: { status: passed, content: 0a7958e8-e3b0c442 }
  reference/docs/index_.asciidoc#index-routing/1: { status: passed, content: 4ca40cf5-e3b0c442 }
  reference/docs/index_.asciidoc#timeout/1: { status: passed, content: f9b4578b-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/1: { status: passed, content: 65990e82-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-fields/1: { status: passed, content: 3d785961-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-fields/2: { status: passed, content: 30638256-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-ids/1: { status: passed, content: e3e10c40-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-ids/2: { status: passed, content: 13905d70-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-ids/3: { status: passed, content: fbfde913-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-routing/1: { status: passed, content: 4172b700-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-source-filtering/1: { status: passed, content: ae07a22e-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors-api-example/1: { status: passed, content: 68621e7c-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors-api-example/2: { status: passed, content: 43896a93-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors-artificial-doc/1: { status: passed, content: 8d3aa3a9-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/1: { status: passed, content: 8090b302-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/1: { status: passed, content: 154cb897-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/2: { status: passed, content: 0e626d05-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/3: { status: passed, content: 4f1d4489-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-api-subset/1: { status: passed, content: 1d476292-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-automatic-slice/1: { status: passed, checks: 1, content: 3eb8346e-a6d8dd8b }
  reference/docs/reindex.asciidoc#docs-reindex-change-name/1: { status: passed, checks: 1, content: 9a817fba-def0ced4 }
  reference/docs/reindex.asciidoc#docs-reindex-daily-indices/1: { status: passed, content: 53922181-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-filter-source/1: { status: passed, content: 72773c15-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-manual-slice/1: { status: passed, checks: 1, content: 9d21071e-a6d8dd8b }
  reference/docs/reindex.asciidoc#docs-reindex-multiple-indices/1: { status: passed, content: 7ede7dba-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-rethrottle/1: { status: passed, content: 813707f6-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-routing/1: { status: passed, content: 8342c4a8-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-routing/2: { status: passed, content: 749f8367-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-routing/3: { status: passed, content: 919e2e98-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-select-max-docs/1: { status: passed, content: 781af826-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-select-query/1: { status: passed, content: 0b606e7c-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/1: { status: passed, checks: 1, content: 229830b5-b3242ecf }
  reference/docs/reindex.asciidoc#reindex-from-remote/1: { status: passed, content: efaac411-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/2: { status: passed, content: 8e4b52d5-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/3: { status: passed, content: 812c4eb5-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-scripts/1: { status: passed, content: 9ef4c78c-e3b0c442 }
  reference/docs/termvectors.asciidoc#docs-termvectors-api-desc/1: { status: passed, content: 169e982b-e3b0c442 }
  reference/docs/termvectors.asciidoc#docs-termvectors-api-stored-termvectors/1: { status: passed, checks: 2, content: c60616eb-333e9aa0 }
  reference/docs/termvectors.asciidoc#docs-termvectors-terms-filtering/1: { status: skipped, content: daadb5fc-7294029d }
  reference/docs/termvectors.asciidoc#docs-termvectors/1: { status: passed, content: 566e158b-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-automatic-slice/1: { status: passed, checks: 1, content: ed7f2211-a6d8dd8b }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-cancel-task-api/1: { status: passed, content: 5f6c526a-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-manual-slice/1: { status: passed, checks: 1, content: 9f91432b-a6d8dd8b }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-response-body/1: { status: passed, checks: 1, content: f7589c73-2bf09d8f }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-rethrottle/1: { status: passed, content: 60ad2789-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-task-api/1: { status: skipped, content: 5e2e5962-268e9709 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query-task-api/2: { status: passed, content: 2904a89f-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/1: { status: passed, checks: 1, content: c696cac2-e0ae930e }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/2: { status: passed, content: c696cac2-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/3: { status: passed, content: 1d939ee6-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/4: { status: passed, content: 65496437-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/5: { status: passed, content: 6a89de4c-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/6: { status: passed, content: 021f2054-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/7: { status: passed, content: e7a36890-e3b0c442 }
  reference/docs/update-by-query.asciidoc#docs-update-by-query/8: { status: passed, content: aa46b27f-e3b0c442 }
  reference/docs/update-by-query.asciidoc#picking-up-a-new-property/1: { status: passed, checks: 2, content: 9964a065-60d96d87 }
  reference/docs/update.asciidoc#update-api-example/1: { status: passed, checks: 1, content: 26c4da71-bcf25c1e }
  reference/frozen-indices.asciidoc#best_practices/1: { status: skipped, content: 06fe6881-e3b0c442 }
  reference/frozen-indices.asciidoc#monitoring_frozen_indices/1: { status: skipped, content: 1642bf0d-ad66de5f }
  reference/frozen-indices.asciidoc#searching_a_frozen_index/1: { status: skipped, content: 51db3f26-e3b0c442 }
  reference/getting-started.asciidoc#getting-started-batch-processing/1: { status: passed, checks: 3, content: b6e9f82a-22c1f1cc }
  reference/getting-started.asciidoc#getting-started-index/1: { status: passed, checks: 2, content: 09b71cc8-bdddd6db }
  reference/getting-started.asciidoc#run-elasticsearch-local/1: { status: passed, checks: 1, content: c6ea1cda-ba7e0989 }
  reference/graph/explore.asciidoc#basic-search/1: { status: skipped, content: c67379ad-e3b0c442 }
  reference/graph/explore.asciidoc#optional-controls/1: { status: skipped, content: 9c3fa57a-e3b0c442 }
  reference/graph/explore.asciidoc#spider-search/1: { status: skipped, content: 1f600c03-e3b0c442 }
  reference/high-availability/backup-and-restore-security-config.asciidoc#backup-security-index-configuration/1: { status: skipped, content: f43075ef-e3b0c442 }
  reference/high-availability/backup-and-restore-security-config.asciidoc#backup-security-index-configuration/2: { status: skipped, content: 1bc01a38-e3b0c442 }
  reference/high-availability/backup-cluster-config.asciidoc#backup-cluster-configuration/1: { status: passed, content: ffd4527b-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#default-dynamic-string-mapping/1: { status: passed, content: 966ba0a2-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/1: { status: passed, content: d0be186d-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/2: { status: passed, content: 5193181f-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/3: { status: passed, content: 980bf38c-e3b0c442 }
  reference/how-to/disk-usage.asciidoc#disable-the-features-you-do-not-need/4: { status: passed, content: 399bd347-e3b0c442 }
  reference/how-to/recipes/scoring.asciidoc#static-scoring-signals/1: { status: passed, content: 735ceb03-e3b0c442 }
  reference/how-to/recipes/scoring.asciidoc#static-scoring-signals/2: { status: passed, content: 77a84235-e3b0c442 }
  reference/how-to/recipes/scoring.asciidoc#static-scoring-signals/3: { status: passed, content: 09c0531c-e3b0c442 }
  reference/how-to/recipes/stemming.asciidoc#mixing-exact-search-with-stemming/1: { status: passed, checks: 3, content: 8ea8353a-4856298e }
  reference/how-to/search-speed.asciidoc#pre-index-data/1: { status: passed, content: 0f3557cb-e3b0c442 }
  reference/how-to/search-speed.asciidoc#pre-index-data/2: { status: passed, content: 24bda5c3-e3b0c442 }
  reference/how-to/search-speed.asciidoc#search-as-few-fields-as-possible/1: { status: passed, content: f0548043-e3b0c442 }
  reference/how-to/search-speed.asciidoc#search-rounded-dates/1: { status: passed, content: 928171e1-e3b0c442 }
  reference/how-to/search-speed.asciidoc#warm-up-global-ordinals/1: { status: passed, content: ffd82663-e3b0c442 }
  reference/ilm/apis/delete-lifecycle.asciidoc#ilm-delete-lifecycle-example/1: { status: skipped, content: 66c2974f-d06de181 }
  reference/ilm/apis/explain.asciidoc#ilm-explain-lifecycle-example/1: { status: skipped, content: 8d8bc9f1-99d5682f }
  reference/ilm/apis/get-lifecycle.asciidoc#ilm-get-lifecycle-example/1: { status: skipped, content: 4948826d-99739de7 }
  reference/ilm/apis/get-status.asciidoc#ilm-get-status-example/1: { status: skipped, content: 16f0105d-18012f19 }
  reference/ilm/apis/move-to-step.asciidoc#ilm-move-to-step-example/1: { status: skipped, content: 7a3ca06e-d06de181 }
  reference/ilm/apis/put-lifecycle.asciidoc#ilm-put-lifecycle-example/1: { status: skipped, content: 58541318-d06de181 }
  reference/ilm/apis/remove-policy-from-index.asciidoc#ilm-remove-policy-example/1: { status: skipped, content: 3744f6de-3992cb9d }
  reference/ilm/apis/start.asciidoc#ilm-start-example/1: { status: skipped, content: bf67269e-d06de181 }
  reference/ilm/apis/stop.asciidoc#ilm-stop-example/1: { status: skipped, content: bf67269e-d06de181 }
  reference/ilm/error-handling.asciidoc#index-lifecycle-error-handling/1: { status: skipped, content: e074c53d-1411c3b4 }
  reference/ilm/error-handling.asciidoc#retrying-failed-index-lifecycle-management-steps/1: { status: skipped, content: 5d0b19c3-e3b0c442 }
  reference/ilm/getting-started-ilm.asciidoc#ilm-gs-create-policy/1: { status: skipped, content: e9a0a919-10f71593 }
  reference/ilm/ilm-with-existing-indices.asciidoc#ilm-reindexing-into-rollover/1: { status: skipped, content: e79d7bd6-e3b0c442 }
  reference/ilm/ilm-with-existing-indices.asciidoc#ilm-reindexing-into-rollover/2: { status: skipped, content: 85533541-e3b0c442 }
  reference/ilm/ilm-with-existing-indices.asciidoc#ilm-with-existing-indices/1: { status: skipped, content: dd47caa0-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-assign-index-to-a-specific-node-and-update-replica-settings/1: { status: skipped, content: f628a0a6-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-assign-index-to-node-with-specific-box_type-attribute/1: { status: skipped, content: 8e1e32d8-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-change-number-of-replicas/1: { status: skipped, content: 823441d2-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-rollover-condition-stalls-phase-transition/1: { status: skipped, content: 0c365f4b-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-rollover-when-index-has-too-many-documents/1: { status: skipped, content: cc9e576d-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-rollover-when-index-is-too-large/1: { status: skipped, content: 72206def-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-rollover-when-index-is-too-old-or-too-large/1: { status: skipped, content: 4edf24ed-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#example-rollover-when-index-is-too-old/1: { status: skipped, content: 84f35b7b-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#full-policy/1: { status: skipped, content: 292ba302-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-delete-action/1: { status: skipped, content: b161c3d1-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-forcemerge-action/1: { status: skipped, content: 14da221c-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-freeze-action/1: { status: skipped, content: 603e7d24-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-readonly-action/1: { status: skipped, content: c52c9c41-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-rollover-action/1: { status: skipped, content: fc7a5049-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-set-priority-action/1: { status: skipped, content: 9e02d1f2-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-shrink-action/1: { status: skipped, content: 16ec0fa9-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-unfollow-action/1: { status: skipped, content: 127ca79e-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-wait-for-snapshot-action/1: { status: skipped, content: 1b144a87-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#timing/1: { status: skipped, content: 6ecaab1b-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#apply-a-policy-to-a-create-index-request/1: { status: skipped, content: d0e42ca8-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#applying-policy-to-template/1: { status: skipped, content: 5ed21c72-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#applying-policy-to-template/2: { status: skipped, content: 6d56e89f-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#set-up-lifecycle-policy/1: { status: skipped, content: b433a19c-e3b0c442 }
  reference/ilm/start-stop-ilm.asciidoc#start-stop-ilm/1: { status: skipped, content: e8dd8a83-e3b0c442 }
  reference/ilm/start-stop-ilm.asciidoc#start-stop-ilm/2: { status: skipped, content: 1ba7da2d-5eb08db5 }
  reference/ilm/update-lifecycle-policy.asciidoc#switching-policies-for-an-index/1: { status: skipped, content: 4f5bf7eb-e3b0c442 }
  reference/ilm/update-lifecycle-policy.asciidoc#updates-to-executing-policies/1: { status: skipped, content: f01c3857-59bc28f3 }
  reference/ilm/update-lifecycle-policy.asciidoc#updates-to-policies-not-managing-indices/1: { status: skipped, content: 61ceddcf-68c1829e }
  reference/ilm/using-policies-rollover.asciidoc#using-policies-rollover/1: { status: skipped, content: ef65f299-e3b0c442 }
  reference/ilm/using-policies-rollover.asciidoc#using-policies-rollover/2: { status: skipped, content: 5ed21c72-e3b0c442 }
  reference/ilm/using-policies-rollover.asciidoc#using-policies-rollover/3: { status: skipped, content: 6d56e89f-e3b0c442 }
  reference/index-modules/allocation/delayed.asciidoc#delayed-allocation/1: { status: passed, content: cea241e4-e3b0c442 }
  reference/index-modules/allocation/delayed.asciidoc#monitoring-delayed-unassigned-shards/1: { status: passed, content: 9e988fba-e3b0c442 }
  reference/index-modules/allocation/delayed.asciidoc#removing-a-node-permanently/1: { status: passed, content: 28cde141-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#index-allocation-filters/1: { status: passed, content: 412c1d45-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#index-allocation-filters/2: { status: passed, content: c8a0ac33-e3b0c442 }
  reference/index-modules/allocation/filtering.asciidoc#index-allocation-settings/1: { status: skipped, content: a6e0a7c8-e3b0c442 }
  reference/index-modules/allocation/prioritization.asciidoc#recovery-prioritization/1: { status: passed, content: 1ad867fa-e3b0c442 }
  reference/index-modules/index-sorting.asciidoc#early-terminate/1: { status: passed, checks: 1, content: 0c493ed7-041d6d45 }
  reference/index-modules/index-sorting.asciidoc#index-modules-index-sorting/1: { status: passed, content: 33bbdafc-e3b0c442 }
  reference/index-modules/index-sorting.asciidoc#index-modules-index-sorting/2: { status: passed, content: fb3090cd-e3b0c442 }
  reference/index-modules/similarity.asciidoc#configuration/1: { status: passed, content: fc577d2b-e3b0c442 }
  reference/index-modules/similarity.asciidoc#default-base/1: { status: passed, content: 2c21e656-e3b0c442 }
  reference/index-modules/similarity.asciidoc#scripted_similarity/1: { status: passed, checks: 1, content: 39b2b80a-541d35dc }
  reference/index-modules/similarity.asciidoc#scripted_similarity/2: { status: passed, checks: 1, content: 19dbde82-a361bae5 }
  reference/index-modules/slowlog.asciidoc#index-slow-log/1: { status: passed, content: d24a4e1f-e3b0c442 }
  reference/index-modules/slowlog.asciidoc#search-slow-log/1: { status: passed, content: 80f7e374-e3b0c442 }
  reference/index-modules/store.asciidoc#file-system/1: { status: passed, content: b30c7aa4-e3b0c442 }
  reference/index-modules/store.asciidoc#preload-data-to-file-system-cache/1: { status: passed, content: 08bb3eb1-e3b0c442 }
  reference/indices/add-alias.asciidoc#add-alias-api-user-ex/1: { status: passed, content: bd3b2112-e3b0c442 }
  reference/indices/add-alias.asciidoc#alias-adding/1: { status: passed, content: 463b5c82-e3b0c442 }
  reference/indices/add-alias.asciidoc#alias-index-creation/1: { status: passed, content: 24d840fa-e3b0c442 }
  reference/indices/add-alias.asciidoc#indices-add-alias/1: { status: passed, content: 1529f292-e3b0c442 }
  reference/indices/alias-exists.asciidoc#alias-exists-api-example/1: { status: passed, content: b880166a-e3b0c442 }
  reference/indices/alias-exists.asciidoc#indices-alias-exists/1: { status: passed, content: 6ea939d3-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-routing/1: { status: passed, content: e604712d-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-routing/2: { status: passed, content: 317bed06-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-write-index/1: { status: passed, content: 8ce795c0-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-write-index/2: { status: passed, content: bca8a790-e3b0c442 }
  reference/indices/aliases.asciidoc#filtered/1: { status: passed, content: e8a34635-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases-api-add-alias-ex/1: { status: passed, content: 227b2237-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases-api-add-multi-alias-ex/1: { status: passed, content: 28851deb-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases-api-add-multi-alias-ex/2: { status: passed, content: 3f47ea79-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases-api-add-multi-alias-ex/3: { status: passed, content: f70202cf-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases-api-add-multi-alias-ex/4: { status: passed, content: a30c3c22-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/1: { status: passed, content: ba8e0707-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-custom-analyzer-ex/1: { status: passed, content: 4858a013-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-custom-analyzer-ex/2: { status: passed, content: 63497b72-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-custom-analyzer-ex/3: { status: passed, content: 11fd1824-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-field-ex/1: { status: passed, content: cff3deab-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-no-index-ex/1: { status: passed, content: 32a3995b-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-normalizer-ex/1: { status: passed, content: f4098f91-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-normalizer-ex/2: { status: passed, content: 0f88bb4f-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-specific-index-ex/1: { status: passed, content: 8216c781-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-specific-index-ex/2: { status: passed, content: 8a251003-e3b0c442 }
  reference/indices/analyze.asciidoc#analyze-api-text-array-ex/1: { status: passed, content: b2d7e9c9-e3b0c442 }
  reference/indices/analyze.asciidoc#explain-analyze-api/1: { status: passed, checks: 1, content: 7cc40740-09a9dea9 }
  reference/indices/analyze.asciidoc#indices-analyze/1: { status: passed, content: 4a497249-e3b0c442 }
  reference/indices/analyze.asciidoc#tokens-limit-settings/1: { status: passed, content: 0ba3760b-e3b0c442 }
  reference/indices/analyze.asciidoc#tokens-limit-settings/2: { status: passed, content: 8216c781-e3b0c442 }
  reference/indices/apis/freeze.asciidoc#freeze-index-api-examples/1: { status: skipped, content: c6fb3242-e3b0c442 }
  reference/indices/apis/reload-analyzers.asciidoc#indices-reload-analyzers-api-example/1: { status: skipped, content: f4a7c634-0cdef105 }
  reference/indices/apis/reload-analyzers.asciidoc#indices-reload-analyzers/1: { status: skipped, content: 341c8191-e3b0c442 }
  reference/indices/apis/unfreeze.asciidoc#unfreeze-index-api-examples/1: { status: skipped, content: c6fb3242-e3b0c442 }
  reference/indices/clearcache.asciidoc#clear-cache-api-all-ex/1: { status: passed, content: 3bcfba6d-e3b0c442 }
  reference/indices/clearcache.asciidoc#clear-cache-api-multi-ex/1: { status: passed, content: c7416ebd-e3b0c442 }
  reference/indices/clearcache.asciidoc#indices-clearcache/1: { status: passed, content: fc0f01dc-e3b0c442 }
  reference/indices/clone-index.asciidoc#clone-index-api-prereqs/1: { status: passed, content: ca87fd31-e3b0c442 }
  reference/indices/clone-index.asciidoc#clone-index/1: { status: passed, content: c93b3c55-e3b0c442 }
  reference/indices/clone-index.asciidoc#indices-clone-index/1: { status: passed, content: a9a471bd-e3b0c442 }
  reference/indices/close.asciidoc#close-index-api-example/1: { status: passed, checks: 1, content: 0b6760ab-b6d91e84 }
  reference/indices/close.asciidoc#indices-close/1: { status: passed, content: 0f0e7ae9-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-aliases/1: { status: passed, checks: 1, content: c528355c-2b4fc7a0 }
  reference/indices/create-index.asciidoc#create-index-settings/1: { status: passed, content: 0399a60e-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-settings/2: { status: passed, content: 9bf96863-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-wait-for-active-shards/1: { status: skipped, content: f3b086b7-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-wait-for-active-shards/2: { status: skipped, content: e13999c9-e3b0c442 }
  reference/indices/create-index.asciidoc#indices-create-index/1: { status: passed, content: f9f0582d-e3b0c442 }
  reference/indices/create-index.asciidoc#mappings/1: { status: passed, content: 807af410-e3b0c442 }
  reference/indices/delete-alias.asciidoc#indices-delete-alias/1: { status: passed, content: e5ce516f-e3b0c442 }
  reference/indices/delete-index-template.asciidoc#indices-delete-template/1: { status: passed, content: 498a661e-e3b0c442 }
  reference/indices/delete-index.asciidoc#indices-delete-index/1: { status: passed, content: 0ebf2c99-e3b0c442 }
  reference/indices/flush.asciidoc#flush-api-all-ex/1: { status: passed, content: c1e98420-e3b0c442 }
  reference/indices/flush.asciidoc#flush-api-specific-ex/1: { status: passed, content: d85cbb61-e3b0c442 }
  reference/indices/flush.asciidoc#flush-multi-index/1: { status: passed, content: a97a4e9e-e3b0c442 }
  reference/indices/flush.asciidoc#indices-flush/1: { status: passed, content: 7dc2e430-e3b0c442 }
  reference/indices/forcemerge.asciidoc#forcemerge-api-all-ex/1: { status: passed, content: baeb7179-e3b0c442 }
  reference/indices/forcemerge.asciidoc#forcemerge-api-multiple-ex/1: { status: passed, content: 6e1edada-e3b0c442 }
  reference/indices/forcemerge.asciidoc#forcemerge-api-time-based-index-ex/1: { status: passed, content: d80ee1de-e3b0c442 }
  reference/indices/forcemerge.asciidoc#indices-forcemerge/1: { status: passed, content: d3924682-e3b0c442 }
  reference/indices/get-alias.asciidoc#get-alias-api-all-ex/1: { status: passed, checks: 3, content: 012f63bc-da301200 }
  reference/indices/get-alias.asciidoc#indices-get-alias/1: { status: passed, content: 2ac84fcd-e3b0c442 }
  reference/indices/get-field-mapping.asciidoc#get-field-mapping-api-basic-ex/1: { status: passed, checks: 3, content: 471750f3-71673277 }
  reference/indices/get-field-mapping.asciidoc#get-field-mapping-api-multi-index-ex/1: { status: passed, content: 5a0bd6b3-e3b0c442 }
  reference/indices/get-field-mapping.asciidoc#indices-get-field-mapping/1: { status: passed, content: 68dba875-e3b0c442 }
  reference/indices/get-index-template.asciidoc#get-template-api-all-ex/1: { status: passed, content: df2b2603-e3b0c442 }
  reference/indices/get-index-template.asciidoc#get-template-api-multiple-ex/1: { status: passed, content: 805ea770-e3b0c442 }
  reference/indices/get-index-template.asciidoc#get-template-api-wildcard-ex/1: { status: passed, content: b69013d3-e3b0c442 }
  reference/indices/get-index-template.asciidoc#indices-get-template/1: { status: passed, content: 89214981-e3b0c442 }
  reference/indices/get-index.asciidoc#indices-get-index/1: { status: passed, content: a6883b1d-e3b0c442 }
  reference/indices/get-mapping.asciidoc#get-mapping-api-multi-ex/1: { status: passed, content: fb897eb1-e3b0c442 }
  reference/indices/get-mapping.asciidoc#get-mapping-api-multi-ex/2: { status: passed, content: a8e2750e-e3b0c442 }
  reference/indices/get-mapping.asciidoc#indices-get-mapping/1: { status: passed, content: 8f41fd56-e3b0c442 }
  reference/indices/get-settings.asciidoc#indices-get-settings/1: { status: passed, content: e4f5ae81-e3b0c442 }
  reference/indices/get-settings.asciidoc#multiple-indices/1: { status: passed, content: ca22a052-e3b0c442 }
  reference/indices/indices-exists.asciidoc#indices-exists/1: { status: passed, content: 28868caf-e3b0c442 }
  reference/indices/open-close.asciidoc#indices-open-close/1: { status: passed, content: 47d4aa3a-e3b0c442 }
  reference/indices/open-close.asciidoc#open-index-api-example/1: { status: passed, checks: 1, content: 7154ed11-136c6165 }
  reference/indices/put-mapping.asciidoc#add-multi-fields-existing-field-ex/1: { status: passed, checks: 1, content: f46f734c-464d15e5 }
  reference/indices/put-mapping.asciidoc#add-new-field-to-object/1: { status: passed, checks: 1, content: 2096de22-4bbff0a3 }
  reference/indices/put-mapping.asciidoc#change-existing-mapping-parms/1: { status: passed, checks: 1, content: f249bfa6-1b837b29 }
  reference/indices/put-mapping.asciidoc#indices-put-mapping/1: { status: passed, content: 6bd9179c-e3b0c442 }
  reference/indices/put-mapping.asciidoc#put-field-mapping-api-basic-ex/1: { status: passed, content: da367f4f-e3b0c442 }
  reference/indices/put-mapping.asciidoc#put-mapping-api-multi-ex/1: { status: passed, content: c0338c28-e3b0c442 }
  reference/indices/put-mapping.asciidoc#rename-existing-field/1: { status: passed, checks: 1, content: 782a1006-67b2fa42 }
  reference/indices/put-mapping.asciidoc#updating-field-mappings/1: { status: passed, checks: 1, content: f15730e2-85970491 }
  reference/indices/recovery.asciidoc#index-recovery-api-all-ex/1: { status: passed, checks: 2, content: f214eae4-acf2b3d1 }
  reference/indices/recovery.asciidoc#index-recovery-api-detailed-ex/1: { status: passed, checks: 1, content: ab60fcd3-78842bcf }
  reference/indices/recovery.asciidoc#index-recovery-api-multi-ex/1: { status: passed, content: c07cd387-e3b0c442 }
  reference/indices/recovery.asciidoc#indices-recovery/1: { status: passed, content: 13baa0bf-e3b0c442 }
  reference/indices/refresh.asciidoc#indices-refresh/1: { status: passed, content: e7f827cf-e3b0c442 }
  reference/indices/refresh.asciidoc#refresh-api-all-ex/1: { status: passed, content: 05f71467-e3b0c442 }
  reference/indices/refresh.asciidoc#refresh-api-multiple-ex/1: { status: passed, content: c120001c-e3b0c442 }
  reference/indices/rollover-index.asciidoc#_using_date_math_with_the_rollover_api/1: { status: passed, checks: 1, content: 5def4f3f-80ac5984 }
  reference/indices/rollover-index.asciidoc#indices-rollover-index/1: { status: passed, content: d004f761-e3b0c442 }
  reference/indices/rollover-index.asciidoc#indices-rollover-is-write-index/1: { status: passed, checks: 2, content: 2adb7ecd-31ab9576 }
  reference/indices/rollover-index.asciidoc#rollover-index-api-dry-run-ex/1: { status: passed, content: d48f2cbf-e3b0c442 }
  reference/indices/rollover-index.asciidoc#rollover-index-basic-ex/1: { status: passed, checks: 1, content: 782571b7-8b5ace8c }
  reference/indices/rollover-index.asciidoc#rollover-index-settings-ex/1: { status: passed, content: e4c0cba8-e3b0c442 }
  reference/indices/rollover-index.asciidoc#rollover-index-specify-index-ex/1: { status: passed, content: 69bcedd5-e3b0c442 }
  reference/indices/segments.asciidoc#get-segment-information-for-a-specific-index/1: { status: passed, content: 9e0d40be-e3b0c442 }
  reference/indices/segments.asciidoc#get-segment-information-for-all-indices/1: { status: passed, checks: 1, content: b0699c44-6ced3ab8 }
  reference/indices/segments.asciidoc#get-segment-information-for-several-indices/1: { status: passed, content: 341db592-e3b0c442 }
  reference/indices/segments.asciidoc#indices-segments/1: { status: passed, content: 4ff6ae5e-e3b0c442 }
  reference/indices/shard-stores.asciidoc#index-shard-stores-api-health-ex/1: { status: passed, checks: 1, content: 562c522a-0c152918 }
  reference/indices/shard-stores.asciidoc#index-shard-stores-api-multi-ex/1: { status: passed, content: c3f8dcc9-e3b0c442 }
  reference/indices/shard-stores.asciidoc#index-shard-stores-api-single-ex/1: { status: passed, content: 4332e6dd-e3b0c442 }
  reference/indices/shard-stores.asciidoc#indices-shards-stores/1: { status: passed, content: 1b3bc93c-e3b0c442 }
  reference/indices/shrink-index.asciidoc#_shrinking_an_index/1: { status: passed, content: 0b61ef4a-e3b0c442 }
  reference/indices/shrink-index.asciidoc#indices-shrink-index/1: { status: passed, content: 7ccabd82-e3b0c442 }
  reference/indices/shrink-index.asciidoc#shrink-index-api-prereqs/1: { status: passed, content: fb322b05-e3b0c442 }
  reference/indices/split-index.asciidoc#indices-split-index/1: { status: passed, content: 4895cec2-e3b0c442 }
  reference/indices/split-index.asciidoc#split-index-api-prereqs/1: { status: passed, content: a143c815-e3b0c442 }
  reference/indices/split-index.asciidoc#split-index/1: { status: passed, content: 034a4228-e3b0c442 }
  reference/indices/stats.asciidoc#index-stats-api-all-ex/1: { status: passed, content: 50782a90-e3b0c442 }
  reference/indices/stats.asciidoc#index-stats-api-multiple-ex/1: { status: passed, content: cf96f5ff-e3b0c442 }
  reference/indices/stats.asciidoc#index-stats-api-specific-groups-ex/1: { status: passed, content: afa2a7d3-e3b0c442 }
  reference/indices/stats.asciidoc#index-stats-api-specific-stats-ex/1: { status: passed, content: 901a0b3b-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/1: { status: passed, content: 6bbb6e3e-e3b0c442 }
  reference/indices/synced-flush.asciidoc#indices-synced-flush-api/1: { status: skipped, content: cf4272ea-e3b0c442 }
  reference/indices/synced-flush.asciidoc#synced-flush-api-all-ex/1: { status: skipped, content: a98b6f60-9b7ba02a }
  reference/indices/synced-flush.asciidoc#synced-flush-api-multi-ex/1: { status: skipped, content: 646ebc35-e3b0c442 }
  reference/indices/synced-flush.asciidoc#synced-flush-api-specific-ex/1: { status: skipped, content: de4b934e-e3b0c442 }
  reference/indices/synced-flush.asciidoc#synced-flush-sync-id-markers/1: { status: skipped, content: ce6f12d7-ffa8fce4 }
  reference/indices/template-exists.asciidoc#indices-template-exists/1: { status: passed, content: 89f520be-e3b0c442 }
  reference/indices/templates.asciidoc#index-template-with-index-aliases/1: { status: passed, content: 15a40a1b-e3b0c442 }
  reference/indices/templates.asciidoc#multiple-templates/1: { status: passed, content: 8c824d58-e3b0c442 }
  reference/indices/templates.asciidoc#versioning-templates/1: { status: passed, checks: 1, content: 252c3cb1-37d919e2 }
  reference/indices/types-exists.asciidoc#indices-types-exists/1: { status: passed, content: 99225cc9-e3b0c442 }
  reference/indices/update-settings.asciidoc#bulk/1: { status: passed, content: dc6370bf-e3b0c442 }
  reference/indices/update-settings.asciidoc#indices-update-settings/1: { status: passed, content: a458da5e-e3b0c442 }
  reference/indices/update-settings.asciidoc#reset-index-setting/1: { status: passed, content: 20389aed-e3b0c442 }
  reference/indices/update-settings.asciidoc#update-settings-analysis/1: { status: passed, content: fce73d8a-e3b0c442 }
  reference/ingest.asciidoc#ingest/1: { status: passed, checks: 1, content: 9040c0ab-98e0e734 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api-all-ex/1: { status: passed, checks: 1, content: e8797f4b-d06de181 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api-specific-ex/1: { status: passed, content: 3bafe326-e3b0c442 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api-wildcard-ex/1: { status: passed, content: efbe4014-e3b0c442 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api/1: { status: passed, content: b96104bf-e3b0c442 }
  reference/ingest/apis/enrich/delete-enrich-policy.asciidoc#delete-enrich-policy-api/1: { status: skipped, content: e1d0f954-e3b0c442 }
  reference/ingest/apis/enrich/enrich-stats.asciidoc#enrich-stats-api-example/1: { status: skipped, content: bf2cf58c-7f920602 }
  reference/ingest/apis/enrich/enrich-stats.asciidoc#enrich-stats-api/1: { status: skipped, content: bf2cf58c-e3b0c442 }
  reference/ingest/apis/enrich/execute-enrich-policy.asciidoc#execute-enrich-policy-api/1: { status: skipped, content: e090274c-e3b0c442 }
  reference/ingest/apis/enrich/get-enrich-policy.asciidoc#get-enrich-policy-api/1: { status: skipped, content: 57239593-77ffcc69 }
  reference/ingest/apis/enrich/put-enrich-policy.asciidoc#put-enrich-policy-api/1: { status: skipped, content: 2acbaa07-e3b0c442 }
  reference/ingest/apis/get-pipeline.asciidoc#get-pipeline-api/1: { status: passed, checks: 3, content: 62324e0f-27461a64 }
  reference/ingest/apis/put-pipeline.asciidoc#put-pipeline-api/1: { status: passed, content: eb2dd8f2-e3b0c442 }
  reference/ingest/apis/put-pipeline.asciidoc#versioning-pipelines/1: { status: passed, content: 8d5a9f98-e3b0c442 }
  reference/ingest/apis/put-pipeline.asciidoc#versioning-pipelines/2: { status: passed, checks: 1, content: 014f8977-d06de181 }
  reference/ingest/apis/simulate-pipeline.asciidoc#ingest-verbose-param/1: { status: passed, checks: 1, content: 126ca41f-b672a5e8 }
  reference/ingest/apis/simulate-pipeline.asciidoc#ingest-verbose-param/2: { status: passed, checks: 1, content: e8797f4b-d06de181 }
  reference/ingest/apis/simulate-pipeline.asciidoc#simulate-pipeline-api-path-parm-ex/1: { status: passed, checks: 1, content: d9f7b6f1-05991f63 }
  reference/ingest/apis/simulate-pipeline.asciidoc#simulate-pipeline-api-request-body-ex/1: { status: passed, checks: 1, content: 60843e19-05991f63 }
  reference/ingest/apis/simulate-pipeline.asciidoc#simulate-pipeline-api/1: { status: passed, content: d9f7b6f1-e3b0c442 }
  reference/ingest/enrich.asciidoc#geo-match-enrich-policy-type/1: { status: skipped, content: aded9537-12c3c9a2 }
  reference/ingest/enrich.asciidoc#match-enrich-policy-type/1: { status: skipped, content: eedada92-f1156337 }
  reference/ingest/ingest-node.asciidoc#conditionals-with-multiple-pipelines/1: { status: passed, content: eba70230-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#conditionals-with-regex/1: { status: passed, checks: 1, content: a4010cc3-e162a7a8 }
  reference/ingest/ingest-node.asciidoc#conditionals-with-regex/2: { status: passed, content: fd34a35f-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#ingest-conditional-complex/1: { status: passed, checks: 1, content: 376616df-1be5426b }
  reference/ingest/ingest-node.asciidoc#ingest-conditional-nullcheck/1: { status: passed, checks: 1, content: 67b6f6a9-790e0dc0 }
  reference/ingest/ingest-node.asciidoc#ingest-conditional-nullcheck/2: { status: passed, content: f92fdb57-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#ingest-conditionals/1: { status: passed, checks: 1, content: 0a4a1e95-fb3c0eb4 }
  reference/ingest/processors/circle.asciidoc#ingest-circle-processor/1: { status: skipped, content: 987c0c40-a72d133d }
  reference/ingest/processors/date-index-name.asciidoc#date-index-name-processor/1: { status: passed, checks: 1, content: 31325b9a-81ebe7b7 }
  reference/ingest/processors/date-index-name.asciidoc#date-index-name-processor/2: { status: passed, checks: 1, content: 0cc3a2f5-ea5eb46e }
  reference/ingest/processors/geoip.asciidoc#ingest-geoip-mappings-note/1:
    status: unsupported
    content: ac399489-e6b77d38
    differences:
      - the ingest processor [geoip]
  reference/ingest/processors/geoip.asciidoc#using-ingest-geoip/1:
    status: unsupported
    content: 5b60f591-6ecd7a9a
    differences:
      - the ingest processor [geoip]
  reference/ingest/processors/geoip.asciidoc#using-ingest-geoip/2:
    status: unsupported
    content: e32a29a8-974edf07
    differences:
      - the ingest processor [geoip]
  reference/ingest/processors/geoip.asciidoc#using-ingest-geoip/3:
    status: unsupported
    content: 0e2539b1-12b3f89c
    differences:
      - the ingest processor [geoip]
  reference/ingest/processors/grok.asciidoc#grok-processor-rest-get/1: { status: passed, content: 07b1a98c-e3b0c442 }
  reference/ingest/processors/grok.asciidoc#trace-match/1: { status: passed, checks: 1, content: 62b2502a-5c457104 }
  reference/ingest/processors/grok.asciidoc#trace-match/2: { status: passed, checks: 1, content: 73d7dc53-777bd317 }
  reference/ingest/processors/grok.asciidoc#using-grok/1: { status: passed, checks: 1, content: 04aa322c-b25226d9 }
  reference/ingest/processors/pipeline.asciidoc#pipeline-processor/1: { status: passed, checks: 1, content: 60449f99-9faacdaa }
  reference/ingest/processors/script.asciidoc#script-processor/1: { status: passed, checks: 1, content: 34bb5f70-e346aa8c }
  reference/ingest/processors/set.asciidoc#set-processor/1: { status: passed, checks: 1, content: abbe231e-05bee284 }
  reference/ingest/processors/user-agent.asciidoc#using-ingest-user-agent/1: { status: passed, checks: 1, content: 98cf1c9c-7c34aaa1 }
  reference/licensing/delete-license.asciidoc#examples/1: { status: skipped, content: 438c0856-e3b0c442 }
  reference/licensing/get-basic-status.asciidoc#examples/1: { status: skipped, content: 9e8dbce4-603335bf }
  reference/licensing/get-license.asciidoc#examples/1: { status: skipped, content: 054727d1-ce2d9ddf }
  reference/licensing/get-trial-status.asciidoc#examples/1: { status: skipped, content: 9efaf524-bb07ce07 }
  reference/licensing/start-basic.asciidoc#examples/1: { status: skipped, content: 9a569104-e3b0c442 }
  reference/licensing/start-basic.asciidoc#examples/2: { status: skipped, content: 53dafd98-e3b0c442 }
  reference/licensing/start-trial.asciidoc#examples/1: { status: skipped, content: c6e651ab-e3b0c442 }
  reference/licensing/update-license.asciidoc#update-license-api-example/1: { status: skipped, content: eec2d102-e3b0c442 }
  reference/licensing/update-license.asciidoc#update-license-api-example/2: { status: skipped, content: 0f3fcbb4-e3b0c442 }
  reference/mapping.asciidoc#create-mapping/1: { status: passed, checks: 2, content: f3204608-023a323e }
  reference/mapping/dynamic-mapping.asciidoc#dynamic-mapping/1: { status: passed, content: 984edbef-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#customising-detected-date-formats/1: { status: passed, content: 89b16823-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#date-detection/1: { status: passed, content: 6954dfcc-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#disabling-date-detection/1: { status: passed, content: 6e2d420b-e3b0c442 }
  reference/mapping/dynamic/field-mapping.asciidoc#numeric-detection/1: { status: passed, content: a216fdfd-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#disabled-norms/1: { status: passed, content: f3ecf667-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#match-mapping-type/1: { status: passed, content: 4c9aafdf-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#match-unmatch/1: { status: passed, content: fee34437-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#path-match-unmatch/1: { status: passed, content: 1f6d9549-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#structured-search/1: { status: passed, content: 483162e5-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#template-variables/1: { status: passed, content: d4959730-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#text-only-mappings-strings/1: { status: passed, content: a2b5f021-e3b0c442 }
  reference/mapping/dynamic/templates.asciidoc#time-series/1: { status: passed, content: 08dd2bab-e3b0c442 }
  reference/mapping/fields/field-names-field.asciidoc#disable-field-names/1: { status: passed, content: 472264a8-e3b0c442 }
  reference/mapping/fields/id-field.asciidoc#mapping-id-field/1: { status: passed, content: b28155b2-e3b0c442 }
  reference/mapping/fields/ignored-field.asciidoc#mapping-ignored-field/1: { status: passed, content: 8c0f89f1-e3b0c442 }
  reference/mapping/fields/ignored-field.asciidoc#mapping-ignored-field/2: { status: passed, content: 80253bf4-e3b0c442 }
  reference/mapping/fields/index-field.asciidoc#mapping-index-field/1: { status: passed, content: bcfa9901-e3b0c442 }
  reference/mapping/fields/meta-field.asciidoc#mapping-meta-field/1: { status: passed, content: 03caccf5-e3b0c442 }
  reference/mapping/fields/routing-field.asciidoc#making-a-routing-value-required/1: { status: passed, content: d4888d2f-e3b0c442 }
  reference/mapping/fields/routing-field.asciidoc#mapping-routing-field/1: { status: passed, content: 482257ea-e3b0c442 }
  reference/mapping/fields/routing-field.asciidoc#searching-with-custom-routing/1: { status: passed, content: 1c852587-e3b0c442 }
  reference/mapping/fields/source-field.asciidoc#disable-source-field/1: { status: passed, content: 5551a9b1-e3b0c442 }
  reference/mapping/fields/source-field.asciidoc#include-exclude/1: { status: passed, content: 0bcb468a-e3b0c442 }
  reference/mapping/fields/type-field.asciidoc#mapping-type-field/1: { status: passed, content: fe7ee34e-e3b0c442 }
  reference/mapping/params/analyzer.asciidoc#analyzer/1: { status: passed, content: 4e53a2fb-e3b0c442 }
  reference/mapping/params/analyzer.asciidoc#search-quote-analyzer/1: { status: passed, content: 2f6655b6-e3b0c442 }
  reference/mapping/params/boost.asciidoc#mapping-boost/1: { status: passed, content: 62ff70a6-e3b0c442 }
  reference/mapping/params/boost.asciidoc#mapping-boost/2: { status: passed, content: fa42fc15-e3b0c442 }
  reference/mapping/params/boost.asciidoc#mapping-boost/3: { status: passed, content: 61253274-e3b0c442 }
  reference/mapping/params/coerce.asciidoc#coerce-setting/1: { status: passed, content: 42514a0b-e3b0c442 }
  reference/mapping/params/coerce.asciidoc#coerce/1: { status: passed, content: 3ed1006e-e3b0c442 }
  reference/mapping/params/copy-to.asciidoc#copy-to/1: { status: passed, content: 86f9f5bd-e3b0c442 }
  reference/mapping/params/doc-values.asciidoc#doc-values/1: { status: passed, content: b2aed6c7-e3b0c442 }
  reference/mapping/params/dynamic.asciidoc#dynamic/1: { status: passed, content: 19a4e34a-e3b0c442 }
  reference/mapping/params/dynamic.asciidoc#dynamic/2: { status: passed, content: 1b87659d-e3b0c442 }
  reference/mapping/params/eager-global-ordinals.asciidoc#loading-global-ordinals/1: { status: passed, content: 2884bf2e-e3b0c442 }
  reference/mapping/params/enabled.asciidoc#enabled/1: { status: passed, content: e0e38006-e3b0c442 }
  reference/mapping/params/enabled.asciidoc#enabled/2: { status: passed, content: 7434f80c-e3b0c442 }
  reference/mapping/params/enabled.asciidoc#enabled/3: { status: passed, content: f8114c7f-e3b0c442 }
  reference/mapping/params/fielddata.asciidoc#before-enabling-fielddata/1: { status: passed, content: 9807fa1c-e3b0c442 }
  reference/mapping/params/fielddata.asciidoc#field-data-filtering/1: { status: passed, content: eea8e072-e3b0c442 }
  reference/mapping/params/format.asciidoc#mapping-date-format/1: { status: passed, content: b54b2263-e3b0c442 }
  reference/mapping/params/ignore-above.asciidoc#ignore-above/1: { status: passed, content: e51328a5-e3b0c442 }
  reference/mapping/params/ignore-malformed.asciidoc#ignore-malformed-setting/1: { status: passed, content: 4f893c95-e3b0c442 }
  reference/mapping/params/ignore-malformed.asciidoc#ignore-malformed/1: { status: passed, content: c0a8a78d-e3b0c442 }
  reference/mapping/params/index-options.asciidoc#index-options/1: { status: passed, content: 1801ff8e-e3b0c442 }
  reference/mapping/params/index-prefixes.asciidoc#index-prefixes/1: { status: passed, content: b9a6943f-e3b0c442 }
  reference/mapping/params/index-prefixes.asciidoc#index-prefixes/2: { status: passed, content: 98f2beb2-e3b0c442 }
  reference/mapping/params/meta.asciidoc#mapping-field-meta/1: { status: passed, content: d2dcc4b9-e3b0c442 }
  reference/mapping/params/multi-fields.asciidoc#multi-fields-with-multiple-analyzers/1: { status: passed, content: caabaca9-e3b0c442 }
  reference/mapping/params/multi-fields.asciidoc#multi-fields/1: { status: passed, content: 5b988f7c-e3b0c442 }
  reference/mapping/params/normalizer.asciidoc#normalizer/1: { status: passed, checks: 2, content: d82fecda-07d6442e }
  reference/mapping/params/norms.asciidoc#norms/1: { status: passed, content: 78ce47c4-e3b0c442 }
  reference/mapping/params/null-value.asciidoc#null-value/1: { status: passed, content: 4692f1db-e3b0c442 }
  reference/mapping/params/position-increment-gap.asciidoc#position-increment-gap/1: { status: passed, content: d35bef3a-e3b0c442 }
  reference/mapping/params/position-increment-gap.asciidoc#position-increment-gap/2: { status: passed, content: e6f71ebd-e3b0c442 }
  reference/mapping/params/properties.asciidoc#properties/1: { status: passed, content: 69b6627b-e3b0c442 }
  reference/mapping/params/search-analyzer.asciidoc#search-analyzer/1: { status: passed, content: 466df065-e3b0c442 }
  reference/mapping/params/similarity.asciidoc#similarity/1: { status: passed, content: b644d8f6-e3b0c442 }
  reference/mapping/params/store.asciidoc#mapping-store/1: { status: passed, content: c2ce8053-e3b0c442 }
  reference/mapping/params/term-vector.asciidoc#term-vector/1: { status: passed, content: 9b3f171a-e3b0c442 }
  reference/mapping/removal_of_types.asciidoc#document-apis/1: { status: passed, checks: 1, content: 5d27a0b9-b44a9fa1 }
  reference/mapping/removal_of_types.asciidoc#document-apis/2: { status: passed, content: 974ceeee-e3b0c442 }
  reference/mapping/removal_of_types.asciidoc#index-apis/1: { status: passed, checks: 1, content: fccebe6a-56ceb57e }
  reference/mapping/removal_of_types.asciidoc#index-templates/1: { status: passed, content: 5285c327-e3b0c442 }
  reference/mapping/removal_of_types.asciidoc#types-in-responses/1: { status: passed, checks: 1, content: 0fedeeb1-74f35377 }
  reference/mapping/types/alias.asciidoc#alias/1: { status: passed, content: ec189ade-e3b0c442 }
  reference/mapping/types/array.asciidoc#array/1: { status: passed, content: 4649d68b-e3b0c442 }
  reference/mapping/types/binary.asciidoc#binary/1: { status: passed, content: cc3b3952-e3b0c442 }
  reference/mapping/types/boolean.asciidoc#boolean/1: { status: passed, content: 61428d84-e3b0c442 }
  reference/mapping/types/boolean.asciidoc#boolean/2: { status: passed, content: d814f24b-e3b0c442 }
  reference/mapping/types/date.asciidoc#date/1: { status: passed, content: 48c2806d-e3b0c442 }
  reference/mapping/types/date.asciidoc#multiple-date-formats/1: { status: passed, content: 5283579a-e3b0c442 }
  reference/mapping/types/date_nanos.asciidoc#date_nanos/1: { status: passed, content: dd357cba-e3b0c442 }
  reference/mapping/types/dense-vector.asciidoc#dense-vector/1: { status: skipped, content: 3e5a755f-e3b0c442 }
  reference/mapping/types/flattened.asciidoc#flattened/1: { status: skipped, content: 328eed67-e3b0c442 }
  reference/mapping/types/flattened.asciidoc#flattened/2: { status: skipped, content: 21dae8b8-e3b0c442 }
  reference/mapping/types/geo-point.asciidoc#geo-point/1: { status: passed, content: 2676a5b8-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#circle/1: { status: skipped, content: 2c8feb41-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#envelope/1: { status: passed, content: e028fdbf-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#envelope/2: { status: passed, content: 7c08a99e-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-geometry_collection/1: { status: passed, content: a99e26f0-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-geometry_collection/2: { status: passed, content: da1d2dcb-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-linestring/1: { status: passed, content: 075aa506-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-linestring/2: { status: passed, content: 0b42ab4e-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-multilinestring/1: { status: passed, content: ef1d6571-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-multilinestring/2: { status: passed, content: df738929-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-multipoint/1: { status: passed, content: 49c83299-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-multipoint/2: { status: passed, content: a26bea32-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-multipolygon/1: { status: passed, content: 17dfa9d3-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-multipolygon/2: { status: passed, content: 50e0764b-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-point-type/1: { status: passed, content: 818fdc96-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-point-type/2: { status: passed, content: 05b39450-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-polygon/1: { status: passed, content: b9f5b829-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-polygon/2: { status: passed, content: 3cc9e611-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-polygon/3: { status: passed, content: 36f715b3-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-polygon/4: { status: passed, content: e6232510-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-polygon/5: { status: passed, content: abfc6807-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geo-polygon/6: { status: passed, content: e902cd06-e3b0c442 }
  reference/mapping/types/histogram.asciidoc#histogram-ex/1: { status: skipped, content: 842a9fe2-e3b0c442 }
  reference/mapping/types/histogram.asciidoc#histogram-ex/2: { status: skipped, content: d9e26a16-e3b0c442 }
  reference/mapping/types/ip.asciidoc#query-ip-fields/1: { status: passed, content: 9f939f6d-e3b0c442 }
  reference/mapping/types/ip.asciidoc#query-ip-fields/2: { status: passed, content: 3993dec8-e3b0c442 }
  reference/mapping/types/ip.asciidoc#query-ip-fields/3: { status: passed, content: d03f5eec-e3b0c442 }
  reference/mapping/types/keyword.asciidoc#keyword/1: { status: passed, content: 8cc2fc12-e3b0c442 }
  reference/mapping/types/nested.asciidoc#how-arrays-of-objects-are-flattened/1: { status: passed, content: 4e1744ea-e3b0c442 }
  reference/mapping/types/nested.asciidoc#nested-fields-array-objects/1: { status: passed, content: 8645596e-e3b0c442 }
  reference/mapping/types/numeric.asciidoc#number/1: { status: passed, content: 999ec1fb-e3b0c442 }
  reference/mapping/types/object.asciidoc#object/1: { status: passed, content: 6df13df1-e3b0c442 }
  reference/mapping/types/object.asciidoc#object/2: { status: passed, content: 6b829d5f-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#global-ordinals/1: { status: passed, content: d287267d-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#multiple-children-per-parent/1: { status: passed, content: 2520c69e-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#multiple-levels-of-parent-join/1: { status: passed, content: 5cfbb0de-e3b0c442 }
  reference/mapping/types/parent-join.asciidoc#parent-join/1: { status: passed, checks: 1, content: 379c507e-d283a71f }
  reference/mapping/types/percolator.asciidoc#percolator/1: { status: passed, checks: 4, content: 51b1a92a-0594fbdc }
  reference/mapping/types/range.asciidoc#ip-range/1: { status: passed, content: 766666fa-e3b0c442 }
  reference/mapping/types/range.asciidoc#range/1: { status: passed, checks: 1, content: ce927cd4-373d8280 }
  reference/mapping/types/range.asciidoc#range/2: { status: passed, checks: 1, content: 9caaaf32-373d8280 }
  reference/mapping/types/rank-feature.asciidoc#rank-feature/1: { status: passed, content: 9ac85d57-e3b0c442 }
  reference/mapping/types/rank-features.asciidoc#rank-features/1: { status: passed, content: 2ae5ba9d-e3b0c442 }
  reference/mapping/types/search-as-you-type.asciidoc#search-as-you-type/1: { status: passed, checks: 1, content: a3a14c69-f55852c6 }
  reference/mapping/types/shape.asciidoc#envelope/1: { status: skipped, content: 87731985-e3b0c442 }
  reference/mapping/types/shape.asciidoc#envelope/2: { status: skipped, content: 5be4973f-e3b0c442 }
  reference/mapping/types/shape.asciidoc#geometry_collection/1: { status: skipped, content: 4ee73470-e3b0c442 }
  reference/mapping/types/shape.asciidoc#geometry_collection/2: { status: skipped, content: 721c1dc3-e3b0c442 }
  reference/mapping/types/shape.asciidoc#linestring/1: { status: skipped, content: f65c8fc2-e3b0c442 }
  reference/mapping/types/shape.asciidoc#linestring/2: { status: skipped, content: a7d69e7c-e3b0c442 }
  reference/mapping/types/shape.asciidoc#multilinestring/1: { status: skipped, content: bf4e9284-e3b0c442 }
  reference/mapping/types/shape.asciidoc#multilinestring/2: { status: skipped, content: 5cc8882c-e3b0c442 }
  reference/mapping/types/shape.asciidoc#multipoint/1: { status: skipped, content: 9d24caaa-e3b0c442 }
  reference/mapping/types/shape.asciidoc#multipoint/2: { status: skipped, content: 425bcd0b-e3b0c442 }
  reference/mapping/types/shape.asciidoc#multipolygon/1: { status: skipped, content: a33ec9d3-e3b0c442 }
  reference/mapping/types/shape.asciidoc#multipolygon/2: { status: skipped, content: 96200763-e3b0c442 }
  reference/mapping/types/shape.asciidoc#point/1: { status: skipped, content: 84741d59-e3b0c442 }
  reference/mapping/types/shape.asciidoc#point/2: { status: skipped, content: b5aef616-e3b0c442 }
  reference/mapping/types/shape.asciidoc#polygon/1: { status: skipped, content: afab7734-e3b0c442 }
  reference/mapping/types/shape.asciidoc#polygon/2: { status: skipped, content: a568f163-e3b0c442 }
  reference/mapping/types/shape.asciidoc#polygon/3: { status: skipped, content: e343a4b4-e3b0c442 }
  reference/mapping/types/shape.asciidoc#polygon/4: { status: skipped, content: e9228772-e3b0c442 }
  reference/mapping/types/shape.asciidoc#polygon/5: { status: skipped, content: fc8eb4ad-e3b0c442 }
  reference/mapping/types/sparse-vector.asciidoc#sparse-vector/1: { status: skipped, content: 228f492a-e3b0c442 }
  reference/mapping/types/text.asciidoc#text/1: { status: passed, content: af6c0c0a-e3b0c442 }
  reference/mapping/types/token-count.asciidoc#token-count/1: { status: passed, content: e78ef817-e3b0c442 }
  reference/migration/apis/deprecation.asciidoc#migration-api-example/1: { status: skipped, content: 7aecacef-e3b0c442 }
  reference/migration/apis/deprecation.asciidoc#migration-api-example/2: { status: skipped, content: 67696d1b-e3b0c442 }
  reference/migration/migrate_7_0/search.asciidoc#adaptive-replica-selection-enabled-by-default/1: { status: passed, content: 38b6712f-e3b0c442 }
  reference/ml/anomaly-detection/aggregations.asciidoc#ml-configuring-aggregation/1: { status: skipped, content: 8be98314-e3b0c442 }
  reference/ml/anomaly-detection/aggregations.asciidoc#ml-configuring-aggregation/2: { status: skipped, content: 2776e48b-e3b0c442 }
  reference/ml/anomaly-detection/apis/close-job.asciidoc#ml-close-job-example/1: { status: skipped, content: 5be240ef-fc77b583 }
  reference/ml/anomaly-detection/apis/delete-calendar-event.asciidoc#ml-delete-calendar-event-example/1: { status: skipped, content: 8d2b433b-e3b0c442 }
  reference/ml/anomaly-detection/apis/delete-calendar-job.asciidoc#ml-delete-calendar-job-example/1: { status: skipped, content: bb67027b-0313e1e8 }
  reference/ml/anomaly-detection/apis/delete-calendar.asciidoc#ml-delete-calendar-example/1: { status: skipped, content: 8bf0beb4-d06de181 }
  reference/ml/anomaly-detection/apis/delete-datafeed.asciidoc#ml-delete-datafeed-example/1: { status: skipped, content: c19a7793-d06de181 }
  reference/ml/anomaly-detection/apis/delete-expired-data.asciidoc#ml-delete-expired-data-example/1: { status: skipped, content: 0b279282-1b70b1c9 }
  reference/ml/anomaly-detection/apis/delete-filter.asciidoc#ml-delete-filter-example/1: { status: skipped, content: 85e99578-d06de181 }
  reference/ml/anomaly-detection/apis/delete-forecast.asciidoc#ml-delete-forecast-example/1: { status: skipped, content: b0467d67-e3b0c442 }
  reference/ml/anomaly-detection/apis/delete-job.asciidoc#ml-delete-job-example/1: { status: skipped, content: fa62676c-d06de181 }
  reference/ml/anomaly-detection/apis/delete-job.asciidoc#ml-delete-job-example/2: { status: skipped, content: 1aa88e17-63893fa8 }
  reference/ml/anomaly-detection/apis/delete-snapshot.asciidoc#ml-delete-snapshot-example/1: { status: skipped, content: 02421ebb-d06de181 }
  reference/ml/anomaly-detection/apis/find-file-structure.asciidoc#ml-find-file-structure-example-nld-json/1: { status: skipped, content: ec70119f-25395fec }
  reference/ml/anomaly-detection/apis/flush-job.asciidoc#ml-flush-job-example/1: { status: skipped, content: 87b0fd0b-0a2e64aa }
  reference/ml/anomaly-detection/apis/flush-job.asciidoc#ml-flush-job-example/2: { status: skipped, content: 0191d8d9-cbeee80c }
  reference/ml/anomaly-detection/apis/forecast.asciidoc#ml-forecast-example/1: { status: skipped, content: 8aa52573-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-bucket.asciidoc#ml-get-bucket-example/1: { status: skipped, content: 85d0678a-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-calendar-event.asciidoc#ml-get-calendar-event-example/1: { status: skipped, content: a5235531-5d262e3f }
  reference/ml/anomaly-detection/apis/get-calendar.asciidoc#ml-get-calendar-example/1: { status: skipped, content: 6f2d4129-38355b5a }
  reference/ml/anomaly-detection/apis/get-category.asciidoc#ml-get-category-example/1: { status: skipped, content: d4fbaa21-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-datafeed-stats.asciidoc#ml-get-datafeed-stats-example/1: { status: skipped, content: 898dc4fa-079429e7 }
  reference/ml/anomaly-detection/apis/get-datafeed.asciidoc#ml-get-datafeed-example/1: { status: skipped, content: 4da968fe-a22b0445 }
  reference/ml/anomaly-detection/apis/get-filter.asciidoc#ml-get-filter-example/1: { status: skipped, content: 8529859e-0af73902 }
  reference/ml/anomaly-detection/apis/get-influencer.asciidoc#ml-get-influencer-example/1: { status: skipped, content: eaaf0073-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-job-stats.asciidoc#ml-get-job-stats-example/1: { status: skipped, content: 4f23ecc0-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-job.asciidoc#ml-get-job-example/1: { status: skipped, content: a58cc12c-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-ml-info.asciidoc#get-ml-info-example/1: { status: skipped, content: 63c16d5f-c1502520 }
  reference/ml/anomaly-detection/apis/get-overall-buckets.asciidoc#ml-get-overall-buckets-example/1: { status: skipped, content: e11b44b4-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-overall-buckets.asciidoc#ml-get-overall-buckets-example/2: { status: skipped, content: aa145277-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-record.asciidoc#ml-get-record-example/1: { status: skipped, content: a9b00b35-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-snapshot.asciidoc#ml-get-snapshot-example/1: { status: skipped, content: cd5ecefe-e3b0c442 }
  reference/ml/anomaly-detection/apis/open-job.asciidoc#ml-open-job-example/1: { status: skipped, content: 6d4c3419-9f98db20 }
  reference/ml/anomaly-detection/apis/post-calendar-event.asciidoc#ml-post-calendar-event-example/1: { status: skipped, content: 2161b162-17e2f1ba }
  reference/ml/anomaly-detection/apis/preview-datafeed.asciidoc#ml-preview-datafeed-example/1: { status: skipped, content: e15e46a4-26270686 }
  reference/ml/anomaly-detection/apis/put-calendar-job.asciidoc#ml-put-calendar-job-example/1: { status: skipped, content: 9c3f835d-234e8fbd }
  reference/ml/anomaly-detection/apis/put-calendar.asciidoc#ml-put-calendar-example/1: { status: skipped, content: 73d5ef26-0313e1e8 }
  reference/ml/anomaly-detection/apis/put-datafeed.asciidoc#ml-put-datafeed-example/1: { status: skipped, content: 7930f7b8-9d3343a0 }
  reference/ml/anomaly-detection/apis/put-filter.asciidoc#ml-put-filter-example/1: { status: skipped, content: b6a6195f-768c22c2 }
  reference/ml/anomaly-detection/apis/put-job.asciidoc#ml-put-job-example/1: { status: skipped, content: f21c4bef-638b2d5a }
  reference/ml/anomaly-detection/apis/revert-snapshot.asciidoc#ml-revert-snapshot-example/1: { status: skipped, content: 8fe6e7f5-e3b0c442 }
  reference/ml/anomaly-detection/apis/set-upgrade-mode.asciidoc#ml-set-upgrade-mode-example/1: { status: skipped, content: 4d0bffa8-d06de181 }
  reference/ml/anomaly-detection/apis/set-upgrade-mode.asciidoc#ml-set-upgrade-mode-example/2: { status: skipped, content: b9e80fd8-e3b0c442 }
  reference/ml/anomaly-detection/apis/start-datafeed.asciidoc#ml-start-datafeed-example/1: { status: skipped, content: c57778cf-56f30aba }
  reference/ml/anomaly-detection/apis/stop-datafeed.asciidoc#ml-stop-datafeed-example/1: { status: skipped, content: 8c941efe-2d9f478e }
  reference/ml/anomaly-detection/apis/update-datafeed.asciidoc#ml-update-datafeed-example/1: { status: skipped, content: 8973ba0d-85963de0 }
  reference/ml/anomaly-detection/apis/update-filter.asciidoc#ml-update-filter-example/1: { status: skipped, content: 1bfb9660-ad18bb89 }
  reference/ml/anomaly-detection/apis/update-job.asciidoc#ml-update-job-example/1: { status: skipped, content: 0f485597-e3b0c442 }
  reference/ml/anomaly-detection/apis/update-snapshot.asciidoc#ml-update-snapshot-example/1: { status: skipped, content: e125be08-e3b0c442 }
  reference/ml/anomaly-detection/apis/validate-detector.asciidoc#ml-valid-detector-example/1: { status: skipped, content: 33f06097-d06de181 }
  reference/ml/anomaly-detection/apis/validate-job.asciidoc#ml-valid-job-example/1: { status: skipped, content: de8c57b1-d06de181 }
  reference/ml/anomaly-detection/categories.asciidoc#ml-configuring-analyzer/1: { status: skipped, content: 22f6a7a7-e3b0c442 }
  reference/ml/anomaly-detection/categories.asciidoc#ml-configuring-analyzer/2: { status: skipped, content: 78c311a7-e3b0c442 }
  reference/ml/anomaly-detection/categories.asciidoc#ml-configuring-categories/1: { status: skipped, content: 26616596-e3b0c442 }
  reference/ml/anomaly-detection/customurl.asciidoc#ml-configuring-url-strings/1: { status: skipped, content: 422f742a-e3b0c442 }
  reference/ml/anomaly-detection/detector-custom-rules.asciidoc#specifying-custom-rule-conditions/1: { status: skipped, content: 2a739fda-e3b0c442 }
  reference/ml/anomaly-detection/detector-custom-rules.asciidoc#specifying-custom-rule-conditions/2: { status: skipped, content: 5c9d8fcc-e3b0c442 }
  reference/ml/anomaly-detection/detector-custom-rules.asciidoc#specifying-custom-rule-scope/1: { status: skipped, content: 0c02d602-e3b0c442 }
  reference/ml/anomaly-detection/detector-custom-rules.asciidoc#specifying-custom-rule-scope/2: { status: skipped, content: 3c36280c-e3b0c442 }
  reference/ml/anomaly-detection/detector-custom-rules.asciidoc#specifying-custom-rule-scope/3: { status: skipped, content: 07afaa7a-e3b0c442 }
  reference/ml/anomaly-detection/detector-custom-rules.asciidoc#specifying-custom-rule-scope/4: { status: skipped, content: 766c409d-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-count/1: { status: skipped, content: 631d224f-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-count/2: { status: skipped, content: ff65ed3e-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-count/3: { status: skipped, content: eececae5-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-count/4: { status: skipped, content: f29e27e6-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-distinct-count/1: { status: skipped, content: 401c6bbe-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-distinct-count/2: { status: skipped, content: 95a776bc-e3b0c442 }
  reference/ml/anomaly-detection/functions/count.asciidoc#ml-nonzero-count/1: { status: skipped, content: 3ebff9bb-e3b0c442 }
  reference/ml/anomaly-detection/functions/geo.asciidoc#ml-lat-long/1: { status: skipped, content: 3bf97762-e3b0c442 }
  reference/ml/anomaly-detection/populations.asciidoc#ml-configuring-pop/1: { status: skipped, content: 0c3d4cf2-e3b0c442 }
  reference/ml/anomaly-detection/stopping-ml.asciidoc#closing-all-ml-datafeeds/1: { status: skipped, content: ee95c208-e3b0c442 }
  reference/ml/anomaly-detection/stopping-ml.asciidoc#closing-ml-jobs/1: { status: skipped, content: 386bfe6f-e3b0c442 }
  reference/ml/anomaly-detection/stopping-ml.asciidoc#stopping-all-ml-datafeeds/1: { status: skipped, content: 73f1690d-e3b0c442 }
  reference/ml/anomaly-detection/stopping-ml.asciidoc#stopping-ml-datafeeds/1: { status: skipped, content: c7a75fec-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform/1: { status: skipped, content: 1d50bac8-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform1: { status: skipped, content: 0841a6ed-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform2: { status: skipped, content: 973cd916-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform8: { status: skipped, content: 1d4d3b59-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform9: { status: skipped, content: 2d111434-e3b0c442 }
  reference/ml/df-analytics/apis/delete-dfanalytics.asciidoc#ml-delete-dfanalytics-example/1: { status: skipped, content: 59fcce10-d06de181 }
  reference/ml/df-analytics/apis/delete-inference-trained-model.asciidoc#ml-delete-inference-example/1: { status: skipped, content: e5a24354-d06de181 }
  reference/ml/df-analytics/apis/evaluate-dfanalytics.asciidoc#ml-evaluate-binary-soft-class-example/1: { status: skipped, content: 11c8aa7e-63a16fbe }
  reference/ml/df-analytics/apis/evaluate-dfanalytics.asciidoc#ml-evaluate-classification-example/1: { status: skipped, content: 586609ac-dc76d666 }
  reference/ml/df-analytics/apis/evaluate-dfanalytics.asciidoc#ml-evaluate-regression-example/1: { status: skipped, content: 6681fa8c-e3b0c442 }
  reference/ml/df-analytics/apis/evaluate-dfanalytics.asciidoc#ml-evaluate-regression-example/2: { status: skipped, content: 06fecee6-e3b0c442 }
  reference/ml/df-analytics/apis/evaluate-dfanalytics.asciidoc#ml-evaluate-regression-example/3: { status: skipped, content: 04cb9d36-e3b0c442 }
  reference/ml/df-analytics/apis/explain-dfanalytics.asciidoc#ml-explain-dfanalytics-example/1: { status: skipped, content: ba1e5382-7bbc3ab8 }
  reference/ml/df-analytics/apis/get-dfanalytics-stats.asciidoc#ml-get-dfanalytics-stats-example/1: { status: skipped, content: 9da3826a-3036751c }
  reference/ml/df-analytics/apis/get-dfanalytics.asciidoc#ml-get-dfanalytics-example/1: { status: skipped, content: 39366dba-66a58ab7 }
  reference/ml/df-analytics/apis/get-inference-trained-model-stats.asciidoc#ml-get-inference-stats-example/1: { status: skipped, content: 0c22b39a-e3b0c442 }
  reference/ml/df-analytics/apis/get-inference-trained-model.asciidoc#ml-get-inference-example/1: { status: skipped, content: 1a840af0-e3b0c442 }
  reference/ml/df-analytics/apis/put-dfanalytics.asciidoc#ml-put-dfanalytics-example-c/1: { status: skipped, content: afe35045-e3b0c442 }
  reference/ml/df-analytics/apis/put-dfanalytics.asciidoc#ml-put-dfanalytics-example-od/1: { status: skipped, content: c765df29-a71dab98 }
  reference/ml/df-analytics/apis/put-dfanalytics.asciidoc#ml-put-dfanalytics-example-preprocess/1: { status: skipped, content: da51febc-e3b0c442 }
  reference/ml/df-analytics/apis/put-dfanalytics.asciidoc#ml-put-dfanalytics-example-r/1: { status: skipped, content: 162c7986-653df093 }
  reference/ml/df-analytics/apis/put-dfanalytics.asciidoc#ml-put-dfanalytics-example-r/2: { status: skipped, content: b8866dce-e3b0c442 }
  reference/ml/df-analytics/apis/start-dfanalytics.asciidoc#ml-start-dfanalytics-example/1: { status: skipped, content: b7cab107-d06de181 }
  reference/ml/df-analytics/apis/stop-dfanalytics.asciidoc#ml-stop-dfanalytics-example/1: { status: skipped, content: af290636-2d9f478e }
  reference/modules/cluster/allocation_filtering.asciidoc#allocation-filtering/1: { status: passed, content: f76ea1a9-e3b0c442 }
  reference/modules/cluster/allocation_filtering.asciidoc#cluster-routing-settings/1: { status: passed, content: 1a5a96d7-e3b0c442 }
  reference/modules/cluster/disk_allocator.asciidoc#disk-allocator/1: { status: passed, content: d84e9ec6-e3b0c442 }
  reference/modules/cluster/disk_allocator.asciidoc#disk-allocator/2: { status: passed, content: 4c016df6-e3b0c442 }
  reference/modules/cluster/misc.asciidoc#cluster-logger/1: { status: passed, content: 26804d07-e3b0c442 }
  reference/modules/cluster/misc.asciidoc#user-defined-data/1: { status: passed, content: 10c8a8be-e3b0c442 }
  reference/modules/cross-cluster-search.asciidoc#ccs-remote-cluster-setup/1:
    status: unsupported
    content: 12924ab6-9f004f95
    differences:
      - cross-cluster search
  reference/modules/discovery/adding-removing-nodes.asciidoc#modules-discovery-removing-nodes/1: { status: skipped, content: c77f77a3-e3b0c442 }
  reference/modules/discovery/adding-removing-nodes.asciidoc#modules-discovery-removing-nodes/2: { status: passed, content: 207e3390-e3b0c442 }
  reference/modules/discovery/adding-removing-nodes.asciidoc#modules-discovery-removing-nodes/3: { status: passed, content: 1d4aeeb9-e3b0c442 }
  reference/modules/discovery/voting.asciidoc#modules-discovery-voting/1: { status: passed, content: bd19bd59-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#cache-invalidation/1: { status: passed, content: 80ba82f0-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#enabling-and-disabling-caching/1: { status: passed, content: 7294bc58-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#monitoring-cache-usage/1: { status: passed, content: 0ba3908c-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#monitoring-cache-usage/2: { status: passed, content: 1fdd4607-e3b0c442 }
  reference/modules/remote-clusters.asciidoc#configuring-remote-clusters/1: { status: passed, content: 2ec9fa89-e3b0c442 }
  reference/modules/transport.asciidoc#transport-tracer/1: { status: passed, content: ac6aba7e-e3b0c442 }
  reference/modules/transport.asciidoc#transport-tracer/2: { status: passed, content: 743639f3-e3b0c442 }
  reference/monitoring/collecting-monitoring-data.asciidoc#collecting-monitoring-data/1: { status: skipped, content: 738cc276-e3b0c442 }
  reference/monitoring/configuring-metricbeat.asciidoc#configuring-metricbeat/1: { status: skipped, content: 738cc276-e3b0c442 }
  reference/monitoring/configuring-metricbeat.asciidoc#configuring-metricbeat/2: { status: skipped, content: a92c1d96-e3b0c442 }
  reference/monitoring/indices.asciidoc#config-monitoring-indices/1: { status: skipped, content: fddd27f9-e3b0c442 }
  reference/monitoring/indices.asciidoc#config-monitoring-indices/2: { status: skipped, content: dae8c80c-e3b0c442 }
  reference/monitoring/production.asciidoc#monitoring-production/1: { status: skipped, content: cda1092c-e3b0c442 }
  reference/monitoring/production.asciidoc#monitoring-production/2: { status: skipped, content: 6d7a1811-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#query-dsl-bool-query/1: { status: passed, content: c3595a1b-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#score-bool-filter/1: { status: passed, content: e8729c25-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#score-bool-filter/2: { status: passed, content: 190517ee-e3b0c442 }
  reference/query-dsl/bool-query.asciidoc#score-bool-filter/3: { status: passed, content: b3057431-e3b0c442 }
  reference/query-dsl/boosting-query.asciidoc#boosting-query-ex-request/1: { status: passed, content: 6c2e7bb6-e3b0c442 }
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
  reference/query-dsl/dis-max-query.asciidoc#query-dsl-dis-max-query-ex-request/1: { status: passed, content: 4ca6b935-e3b0c442 }
  reference/query-dsl/distance-feature-query.asciidoc#distance-feature-index-setup/1: { status: passed, content: a25ef33e-e3b0c442 }
  reference/query-dsl/distance-feature-query.asciidoc#distance-feature-query-date-ex/1: { status: passed, content: 5eb52760-e3b0c442 }
  reference/query-dsl/distance-feature-query.asciidoc#distance-feature-query-distance-ex/1: { status: passed, content: a5352774-e3b0c442 }
  reference/query-dsl/exists-query.asciidoc#exists-query-ex-request/1: { status: passed, content: 46875fcf-e3b0c442 }
  reference/query-dsl/exists-query.asciidoc#find-docs-null-values/1: { status: passed, content: 6c9864bf-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#detailed-example/1: { status: passed, content: ffd3c9a7-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-decay/1: { status: passed, content: d217a9da-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-field-value-factor/1: { status: passed, content: 5184756b-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-random/1: { status: passed, content: ee43293e-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-script-score/1: { status: passed, content: 3efd0cd2-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#function-script-score/2: { status: passed, content: 44932fb4-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#query-dsl-function-score-query/1: { status: passed, content: 51a306a5-e3b0c442 }
  reference/query-dsl/function-score-query.asciidoc#query-dsl-function-score-query/2: { status: passed, content: 56dba772-e3b0c442 }
  reference/query-dsl/fuzzy-query.asciidoc#fuzzy-query-ex-advanced/1: { status: passed, content: 2c5b9c9e-e3b0c442 }
  reference/query-dsl/fuzzy-query.asciidoc#fuzzy-query-ex-simple/1: { status: passed, content: 517e5d09-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#bounding-box-as-well-known-text-wkt/1: { status: passed, content: 1a16f3a3-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#geo-bbox-type/1: { status: passed, content: fcf05554-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#geohash/1: { status: passed, content: 1847542f-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#geohash/2: { status: passed, content: 1944d009-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#lat-lon-as-array/1: { status: passed, content: 59f8d170-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#lat-lon-as-properties/1: { status: passed, content: ec628d1c-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#lat-lon-as-string/1: { status: passed, content: 4eb53d70-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#query-dsl-geo-bounding-box-query/1: { status: passed, content: ec628d1c-e3b0c442 }
  reference/query-dsl/geo-bounding-box-query.asciidoc#vertices/1: { status: passed, content: 7181205b-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#geohash/1: { status: passed, content: dd44a166-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#lat-lon-as-array/1: { status: passed, content: 421a6ac7-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#lat-lon-as-properties/1: { status: passed, content: 4b384ebc-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#lat-lon-as-string/1: { status: passed, content: ff4d90a0-e3b0c442 }
  reference/query-dsl/geo-distance-query.asciidoc#query-dsl-geo-distance-query/1: { status: passed, content: a96648e1-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#geohash/1: { status: passed, content: cae58373-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#lat-lon-as-string/1: { status: passed, content: 6a6ab5df-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#lat-long-as-array/1: { status: passed, content: c118d9bf-e3b0c442 }
  reference/query-dsl/geo-polygon-query.asciidoc#query-dsl-geo-polygon-query/1: { status: passed, content: a65d679a-e3b0c442 }
  reference/query-dsl/geo-shape-query.asciidoc#inline-shape-definition/1: { status: passed, content: 9034f2a0-e3b0c442 }
  reference/query-dsl/geo-shape-query.asciidoc#pre-indexed-shape/1: { status: passed, content: cf06cfb2-e3b0c442 }
  reference/query-dsl/has-child-query.asciidoc#has-child-query-ex-query/1: { status: passed, content: be61ad6f-e3b0c442 }
  reference/query-dsl/has-child-query.asciidoc#has-child-query-performance/1: { status: passed, content: 5118f8bc-e3b0c442 }
  reference/query-dsl/has-parent-query.asciidoc#has-parent-query-ex-query/1: { status: passed, content: 87e035dc-e3b0c442 }
  reference/query-dsl/has-parent-query.asciidoc#has-parent-query-performance/1: { status: passed, content: ac09ee2e-e3b0c442 }
  reference/query-dsl/ids-query.asciidoc#example-request/1: { status: passed, content: c6f54c3d-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-filter-rule-ex/1: { status: passed, content: 1523e783-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-minimization/1: { status: passed, content: 833ad55b-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-minimization/2: { status: passed, content: ec939763-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-minimization/3: { status: passed, content: 09dfd37d-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-script-filter/1: { status: passed, content: 757d5c7e-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#intervals-query-ex-request/1: { status: passed, content: b2cdce2a-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-all-query/1: { status: passed, content: 47a800d1-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-all-query/2: { status: passed, content: 9aaac27b-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-none-query/1: { status: passed, content: aa109a16-e3b0c442 }
  reference/query-dsl/match-bool-prefix-query.asciidoc#parameters/1: { status: passed, content: 4ae1d360-e3b0c442 }
  reference/query-dsl/match-bool-prefix-query.asciidoc#query-dsl-match-bool-prefix-query/1: { status: passed, content: da0b44e5-e3b0c442 }
  reference/query-dsl/match-bool-prefix-query.asciidoc#query-dsl-match-bool-prefix-query/2: { status: passed, content: 736aae83-e3b0c442 }
  reference/query-dsl/match-phrase-prefix-query.asciidoc#match-phrase-prefix-query-ex-request/1: { status: passed, content: 8dbf49d0-e3b0c442 }
  reference/query-dsl/match-phrase-query.asciidoc#query-dsl-match-query-phrase/1: { status: passed, content: da9912c3-e3b0c442 }
  reference/query-dsl/match-phrase-query.asciidoc#query-dsl-match-query-phrase/2: { status: passed, content: a0353f61-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#match-query-ex-request/1: { status: passed, content: 4fdfcd28-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-boolean/1: { status: passed, content: e044597a-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-cutoff/1: { status: passed, content: 29cdb4f1-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-fuzziness/1: { status: passed, content: e044597a-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-short-ex/1: { status: passed, content: b950d714-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-synonyms/1: { status: passed, content: abe008a5-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-zero/1: { status: passed, content: b0aea0e5-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#how-it-works/1: { status: passed, content: e1d082fb-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#query-dsl-mlt-query/1: { status: passed, content: 02150aa2-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#query-dsl-mlt-query/2: { status: passed, content: 60b6857a-e3b0c442 }
  reference/query-dsl/mlt-query.asciidoc#query-dsl-mlt-query/3: { status: passed, content: 6e52df39-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#cross-field-analysis/1: { status: passed, content: 48f3ef65-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#cross-field-analysis/2: { status: passed, content: bdae3a30-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#cross-field-analysis/3: { status: passed, content: 98d3c5fc-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#field-boost/1: { status: passed, content: 44233240-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#field-boost/2: { status: passed, content: 4070330c-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#query-dsl-multi-match-query/1: { status: passed, content: bf79f29a-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-best-fields/1: { status: passed, content: a266da5a-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-best-fields/2: { status: passed, content: ce5efcab-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-best-fields/3: { status: passed, content: a8e2dff0-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-bool-prefix/1: { status: passed, content: 20612c5c-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-cross-fields/1: { status: passed, content: 4602a1ae-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-most-fields/1: { status: passed, content: e7596064-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-most-fields/2: { status: passed, content: 56d726f4-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-phrase/1: { status: passed, content: a86a9064-e3b0c442 }
  reference/query-dsl/multi-match-query.asciidoc#type-phrase/2: { status: passed, content: 45fd7d3d-e3b0c442 }
  reference/query-dsl/nested-query.asciidoc#multi-level-nested-query-ex/1: { status: passed, checks: 1, content: 9d5c6835-a3b18d80 }
  reference/query-dsl/nested-query.asciidoc#nested-query-index-setup/1: { status: passed, content: bde72d94-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#parent-id-index-setup/1: { status: passed, content: 9780d877-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#parent-id-index-setup/2: { status: passed, content: 926f4e94-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#parent-id-query-ex-query/1: { status: passed, content: b208fb5c-e3b0c442 }
  reference/query-dsl/percolate-query.asciidoc#how-it-works/1: { status: passed, content: 96f5b27c-e3b0c442 }
  reference/query-dsl/percolate-query.asciidoc#sample-usage/1: { status: passed, checks: 6, content: b14d5522-4d5fd618 }
  reference/query-dsl/pinned-query.asciidoc#example-request/1: { status: skipped, content: de5b43f3-e3b0c442 }
  reference/query-dsl/prefix-query.asciidoc#prefix-query-ex-request/1: { status: passed, content: 2a88841a-e3b0c442 }
  reference/query-dsl/prefix-query.asciidoc#prefix-query-short-ex/1: { status: passed, content: e5713196-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-min-should-match-cross/1: { status: passed, content: 0fb1af84-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-min-should-match-multi/1: { status: passed, content: afcd8221-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-min-should-match-multi/2: { status: passed, content: b55c5fdd-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-min-should-match/1: { status: passed, content: 72c05a4b-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-multi-field/1: { status: passed, content: 5702be78-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-multi-field/2: { status: passed, content: 06264f4d-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-multi-field/3: { status: passed, content: 3bfeba0d-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-multi-field/4: { status: passed, content: dbfb19e2-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-multi-field/5: { status: passed, content: b0682389-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-multi-field/6: { status: passed, content: 42691978-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-query-ex-request/1: { status: passed, content: de037770-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-string-synonyms/1: { status: passed, content: 1e4a308d-e3b0c442 }
  reference/query-dsl/query-string-syntax.asciidoc#reserved-characters/1: { status: passed, content: 36b05006-e3b0c442 }
  reference/query-dsl/query_filter_context.asciidoc#query-filter-context-ex/1: { status: passed, content: 1b415e6a-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#range-query-ex-request/1: { status: passed, content: eb88a9b5-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#ranges-on-dates/1: { status: passed, content: af37034d-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#rank-feature-query-ex-query/1: { status: passed, content: 3f193544-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#rank-feature-query-index-setup/1: { status: passed, content: 7336c361-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#rank-feature-query-logarithm/1: { status: passed, content: fe173fec-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#rank-feature-query-saturation/1: { status: passed, content: b9faa744-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#rank-feature-query-saturation/2: { status: passed, content: 232ddb81-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#rank-feature-query-sigmoid/1: { status: passed, content: 2df77edc-e3b0c442 }
  reference/query-dsl/regexp-query.asciidoc#regexp-query-ex-request/1: { status: passed, content: 2198a209-e3b0c442 }
  reference/query-dsl/script-query.asciidoc#script-query-custom-params/1: { status: passed, content: 80f407a8-e3b0c442 }
  reference/query-dsl/script-query.asciidoc#script-query-ex-request/1: { status: passed, content: cdb641fc-e3b0c442 }
  reference/query-dsl/script-score-query.asciidoc#score-explanation/1: { status: passed, content: 7160ea41-e3b0c442 }
  reference/query-dsl/script-score-query.asciidoc#script-score-query-ex-request/1: { status: passed, content: f34de052-e3b0c442 }
  reference/query-dsl/shape-query.asciidoc#inline-shape-definition/1: { status: skipped, content: b11004c9-cbc6d2fb }
  reference/query-dsl/shape-query.asciidoc#pre-indexed-shape/1: { status: skipped, content: 1fde0f47-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-boost/1: { status: passed, content: 18f0dad7-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-boost/2: { status: passed, content: 7b1d981d-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-query-ex-request/1: { status: passed, content: bd377ec2-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-synonyms/1: { status: passed, content: def3d987-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-syntax/1: { status: passed, content: 18741e54-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#supported-flags/1: { status: passed, content: 107febde-e3b0c442 }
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
  reference/query-dsl/term-query.asciidoc#avoid-term-query-text-fields/1: { status: passed, checks: 1, content: 667aed18-5685b0e1 }
  reference/query-dsl/term-query.asciidoc#term-query-ex-request/1: { status: passed, content: adb5d849-e3b0c442 }
  reference/query-dsl/terms-query.asciidoc#query-dsl-terms-lookup-example/1: { status: passed, checks: 1, content: c8d4e8c3-30256fc0 }
  reference/query-dsl/terms-query.asciidoc#terms-query-ex-request/1: { status: passed, content: 5ecd6ea9-e3b0c442 }
  reference/query-dsl/terms-set-query.asciidoc#terms-set-query-ex-request-index-setup/1: { status: passed, content: b074c6b1-e3b0c442 }
  reference/query-dsl/terms-set-query.asciidoc#terms-set-query-ex-request-index-setup/2: { status: passed, content: 7a140a72-e3b0c442 }
  reference/query-dsl/terms-set-query.asciidoc#terms-set-query-ex-request-query/1: { status: passed, content: 2b78115a-e3b0c442 }
  reference/query-dsl/terms-set-query.asciidoc#terms-set-query-script-ex/1: { status: passed, content: 79a691a6-e3b0c442 }
  reference/query-dsl/type-query.asciidoc#query-dsl-type-query/1: { status: passed, content: 2bffd747-e3b0c442 }
  reference/query-dsl/wildcard-query.asciidoc#wildcard-query-ex-request/1: { status: passed, content: 279a61b2-e3b0c442 }
  reference/query-dsl/wrapper-query.asciidoc#query-dsl-wrapper-query/1: { status: passed, content: ba4954a2-e3b0c442 }
  reference/rest-api/info.asciidoc#info-api--example/1: { status: skipped, content: fffc27de-bcc77281 }
  reference/rest-api/info.asciidoc#info-api--example/2: { status: skipped, content: 06b69e21-e3b0c442 }
  reference/rest-api/info.asciidoc#info-api--example/3: { status: skipped, content: d3fda766-e3b0c442 }
  reference/rollup/apis/delete-job.asciidoc#rollup-delete-job-example/1: { status: skipped, content: b64a2790-d06de181 }
  reference/rollup/apis/get-job.asciidoc#rollup-get-job-example/1: { status: skipped, content: 1a65e0a3-f4fb12bd }
  reference/rollup/apis/get-job.asciidoc#rollup-get-job-example/2: { status: skipped, content: f8141688-e3b0c442 }
  reference/rollup/apis/put-job.asciidoc#rollup-put-job-api-example/1: { status: skipped, content: ed6ef55a-d06de181 }
  reference/rollup/apis/rollup-caps.asciidoc#rollup-get-rollup-example/1: { status: skipped, content: f712495f-86def845 }
  reference/rollup/apis/rollup-index-caps.asciidoc#rollup-get-rollup-index-caps-example/1: { status: skipped, content: c885a1b4-fa577445 }
  reference/rollup/apis/rollup-search.asciidoc#historical-only-search-example/1: { status: skipped, content: ed6ef55a-e3b0c442 }
  reference/rollup/apis/rollup-search.asciidoc#historical-only-search-example/2: { status: skipped, content: 43415215-98f0cdd6 }
  reference/rollup/apis/start-job.asciidoc#rollup-start-job-examples/1: { status: skipped, content: 111d92ed-56f30aba }
  reference/rollup/apis/stop-job.asciidoc#rollup-stop-job-examples/1: { status: skipped, content: 5534e2cb-e3b0c442 }
  reference/rollup/rollup-getting-started.asciidoc#creating-a-rollup-job/1: { status: skipped, content: 0dd0ac32-d06de181 }
  reference/rollup/rollup-getting-started.asciidoc#searching-the-rolled-results/1: { status: skipped, content: 3cd8cfcb-0388d56b }
  reference/rollup/rollup-getting-started.asciidoc#searching-the-rolled-results/2: { status: skipped, content: 5555ce42-5f1c9669 }
  reference/rollup/rollup-getting-started.asciidoc#starting-the-job/1: { status: skipped, content: 111d92ed-e3b0c442 }
  reference/rollup/rollup-search-limitations.asciidoc#aggregate-stored-only/1: { status: skipped, content: 665e7498-9d3f00a6 }
  reference/scripting/engine.asciidoc#modules-scripting-engine/1: { status: skipped, content: 335e560b-e3b0c442 }
  reference/scripting/fields.asciidoc#modules-scripting-doc-vals/1: { status: passed, content: bdd8e06a-e3b0c442 }
  reference/scripting/fields.asciidoc#modules-scripting-stored/1: { status: passed, content: d94eedaa-e3b0c442 }
  reference/scripting/fields.asciidoc#scripting-score/1: { status: passed, content: 08342bb5-e3b0c442 }
  reference/scripting/using.asciidoc#modules-scripting-using/1: { status: passed, content: 16a49f88-e3b0c442 }
  reference/scripting/using.asciidoc#request-examples/1: { status: passed, content: 585cccd9-e3b0c442 }
  reference/scripting/using.asciidoc#request-examples/2: { status: passed, content: 2fa1fd20-e3b0c442 }
  reference/search.asciidoc#search-adaptive-replica/1: { status: passed, content: 38b6712f-e3b0c442 }
  reference/search.asciidoc#search-routing/1: { status: passed, content: aa399dec-e3b0c442 }
  reference/search.asciidoc#stats-groups/1: { status: passed, content: 726e6481-e3b0c442 }
  reference/search/count.asciidoc#search-count-api-example/1: { status: passed, checks: 1, content: ab03f1d0-2ac36371 }
  reference/search/count.asciidoc#search-count/1: { status: passed, content: e07ade45-e3b0c442 }
  reference/search/explain.asciidoc#sample-api-example/1: { status: passed, checks: 1, content: f8ccf4b9-a6579d76 }
  reference/search/explain.asciidoc#sample-api-example/2: { status: passed, content: 5cf9e737-e3b0c442 }
  reference/search/explain.asciidoc#search-explain/1: { status: passed, content: f8ccf4b9-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps-api-example/1: { status: passed, content: 520a4896-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps-api-example/2: { status: passed, content: acdca90b-d667d8e4 }
  reference/search/field-caps.asciidoc#search-field-caps-api-example/3: { status: passed, content: 194327fa-9e8a14fb }
  reference/search/field-caps.asciidoc#search-field-caps/1: { status: passed, content: ce008c31-e3b0c442 }
  reference/search/multi-search.asciidoc#search-multi-search-api-example/1: { status: passed, content: 808d4eec-e3b0c442 }
  reference/search/multi-search.asciidoc#template-msearch/1: { status: passed, content: 72b72025-e3b0c442 }
  reference/search/multi-search.asciidoc#template-msearch/2: { status: passed, content: 1b9c24d8-e3b0c442 }
  reference/search/profile.asciidoc#search-profile-api-example/1: { status: passed, checks: 7, content: 36c7d491-abfd6795 }
  reference/search/rank-eval.asciidoc#discounted-cumulative-gain-dcg/1: { status: passed, content: 44afc1d3-e3b0c442 }
  reference/search/rank-eval.asciidoc#expected-reciprocal-rank-err/1: { status: passed, content: 8445168a-e3b0c442 }
  reference/search/rank-eval.asciidoc#k-precision/1: { status: passed, content: f5157046-e3b0c442 }
  reference/search/rank-eval.asciidoc#mean-reciprocal-rank/1: { status: passed, content: 1a2de216-e3b0c442 }
  reference/search/request-body.asciidoc#fast-check-for-any-matching-docs/1: { status: passed, checks: 1, content: be6d4e6d-610718f4 }
  reference/search/request-body.asciidoc#search-request-body-api-example/1: { status: passed, checks: 1, content: 50523ef0-6475fa9b }
  reference/search/request-body.asciidoc#search-request-body/1: { status: passed, content: 50523ef0-e3b0c442 }
  reference/search/request/collapse.asciidoc#expand-collapse-results/1: { status: passed, content: 93c2f773-e3b0c442 }
  reference/search/request/collapse.asciidoc#expand-collapse-results/2: { status: passed, content: f5ee2781-e3b0c442 }
  reference/search/request/collapse.asciidoc#request-body-search-collapse/1: { status: passed, content: 7a87e4ce-e3b0c442 }
  reference/search/request/docvalue-fields.asciidoc#request-body-search-docvalue-fields/1: { status: passed, content: fcab0723-e3b0c442 }
  reference/search/request/docvalue-fields.asciidoc#request-body-search-docvalue-fields/2: { status: passed, content: ad61bac2-e3b0c442 }
  reference/search/request/explain.asciidoc#request-body-search-explain/1: { status: passed, content: 96845ad7-e3b0c442 }
  reference/search/request/from-size.asciidoc#request-body-search-from-size/1: { status: passed, content: 1ced4ed3-e3b0c442 }
  reference/search/request/highlighting.asciidoc#configure-tags/1: { status: passed, content: dfd97f17-e3b0c442 }
  reference/search/request/highlighting.asciidoc#configure-tags/2: { status: passed, content: 51c3909f-e3b0c442 }
  reference/search/request/highlighting.asciidoc#configure-tags/3: { status: passed, content: 0354406a-e3b0c442 }
  reference/search/request/highlighting.asciidoc#control-highlighted-frags/1: { status: passed, content: f00b5a91-e3b0c442 }
  reference/search/request/highlighting.asciidoc#control-highlighted-frags/2: { status: passed, content: a6f75c42-e3b0c442 }
  reference/search/request/highlighting.asciidoc#control-highlighted-frags/3: { status: passed, content: f0de4a46-e3b0c442 }
  reference/search/request/highlighting.asciidoc#control-highlighted-frags/4: { status: passed, content: 6579c8f4-e3b0c442 }
  reference/search/request/highlighting.asciidoc#explicit-field-order/1: { status: passed, content: 8269a091-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlight-all/1: { status: passed, content: d7b2fe8b-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlight-postings-list/1: { status: passed, content: e2380486-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlight-postings-list/2: { status: passed, content: c9c2056e-e3b0c442 }
  reference/search/request/highlighting.asciidoc#highlight-source/1: { status: passed, content: c918570d-e3b0c442 }
  reference/search/request/highlighting.asciidoc#matched-fields/1: { status: passed, content: 315dac31-e3b0c442 }
  reference/search/request/highlighting.asciidoc#matched-fields/2: { status: passed, content: 29e8bd70-e3b0c442 }
  reference/search/request/highlighting.asciidoc#matched-fields/3: { status: passed, content: 87bba79c-e3b0c442 }
  reference/search/request/highlighting.asciidoc#override-global-settings/1: { status: passed, content: 0f72a8b0-e3b0c442 }
  reference/search/request/highlighting.asciidoc#request-body-search-highlighting/1: { status: passed, content: c0914ccc-e3b0c442 }
  reference/search/request/highlighting.asciidoc#set-highlighter-type/1: { status: passed, content: e31e171a-e3b0c442 }
  reference/search/request/highlighting.asciidoc#specify-fragmenter/1: { status: passed, checks: 1, content: b4bec7f1-2d5ec903 }
  reference/search/request/highlighting.asciidoc#specify-fragmenter/2: { status: passed, checks: 1, content: d386b0d6-b46dc596 }
  reference/search/request/highlighting.asciidoc#specify-highlight-query/1: { status: passed, content: 05b51238-e3b0c442 }
  reference/search/request/index-boost.asciidoc#request-body-search-index-boost/1: { status: passed, content: 14a6baaa-e3b0c442 }
  reference/search/request/inner-hits.asciidoc#hierarchical-nested-inner-hits/1: { status: passed, checks: 1, content: 6be3505b-5d472cdf }
  reference/search/request/inner-hits.asciidoc#nested-inner-hits-source/1: { status: passed, checks: 1, content: e85ba144-ce5fdbd1 }
  reference/search/request/inner-hits.asciidoc#nested-inner-hits/1: { status: passed, checks: 1, content: 66c41485-cea7f66e }
  reference/search/request/inner-hits.asciidoc#parent-child-inner-hits/1: { status: passed, checks: 1, content: 8a8812a4-a22cf6d2 }
  reference/search/request/min-score.asciidoc#request-body-search-min-score/1: { status: passed, content: d2c028d9-e3b0c442 }
  reference/search/request/named-queries-and-filters.asciidoc#request-body-search-queries-and-filters/1: { status: passed, content: f65e1d76-e3b0c442 }
  reference/search/request/post-filter.asciidoc#request-body-search-post-filter/1: { status: passed, content: b74237d7-e3b0c442 }
  reference/search/request/post-filter.asciidoc#request-body-search-post-filter/2: { status: passed, content: c75376e5-e3b0c442 }
  reference/search/request/post-filter.asciidoc#request-body-search-post-filter/3: { status: passed, content: 95800f4c-e3b0c442 }
  reference/search/request/preference.asciidoc#request-body-search-preference/1: { status: passed, content: e16f9c76-e3b0c442 }
  reference/search/request/query.asciidoc#request-body-search-query/1: { status: passed, content: 29f3d7d0-e3b0c442 }
  reference/search/request/rescore.asciidoc#multiple-rescores/1: { status: passed, content: 43d0ddc7-e3b0c442 }
  reference/search/request/rescore.asciidoc#query-rescorer/1: { status: passed, content: 2aee8f56-e3b0c442 }
  reference/search/request/script-fields.asciidoc#request-body-search-script-fields/1: { status: passed, content: ff639d15-e3b0c442 }
  reference/search/request/script-fields.asciidoc#request-body-search-script-fields/2: { status: passed, content: 647dce4b-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/1: { status: passed, content: 738d1f2d-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/2: { status: passed, content: 7f6f5337-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/3: { status: passed, content: 970f79a2-e3b0c442 }
  reference/search/request/scroll.asciidoc#clear-scroll-api/4: { status: passed, content: 340419f9-e3b0c442 }
  reference/search/request/scroll.asciidoc#request-body-search-scroll/1: { status: passed, content: 97146d27-e3b0c442 }
  reference/search/request/scroll.asciidoc#request-body-search-scroll/2: { status: passed, content: c4b67534-e3b0c442 }
  reference/search/request/scroll.asciidoc#scroll-search-context/1: { status: passed, content: bc7563a6-e3b0c442 }
  reference/search/request/scroll.asciidoc#sliced-scroll/1: { status: passed, content: 178b7b9c-e3b0c442 }
  reference/search/request/scroll.asciidoc#sliced-scroll/2: { status: passed, content: 28d6aa9b-e3b0c442 }
  reference/search/request/search-after.asciidoc#request-body-search-search-after/1: { status: passed, content: 28802a77-e3b0c442 }
  reference/search/request/search-after.asciidoc#request-body-search-search-after/2: { status: passed, content: dc2f577c-e3b0c442 }
  reference/search/request/search-type.asciidoc#dfs-query-then-fetch/1: { status: passed, content: 70e723a3-e3b0c442 }
  reference/search/request/search-type.asciidoc#query-then-fetch/1: { status: passed, content: 48bca4b3-e3b0c442 }
  reference/search/request/seq-no.asciidoc#request-body-search-seq-no-primary-term/1: { status: passed, content: b12937d5-e3b0c442 }
  reference/search/request/sort.asciidoc#geo-sorting/1: { status: passed, content: 69ac2e14-e3b0c442 }
  reference/search/request/sort.asciidoc#geohash/1: { status: passed, content: 74c5dfb4-e3b0c442 }
  reference/search/request/sort.asciidoc#ignoring-unmapped-fields/1: { status: passed, content: 96addd61-e3b0c442 }
  reference/search/request/sort.asciidoc#lat-lon-as-array/1: { status: passed, content: a62a61b0-e3b0c442 }
  reference/search/request/sort.asciidoc#lat-lon-as-properties/1: { status: passed, content: 7d687c12-e3b0c442 }
  reference/search/request/sort.asciidoc#lat-lon-as-string/1: { status: passed, content: 6fa429b9-e3b0c442 }
  reference/search/request/sort.asciidoc#missing-values/1: { status: passed, content: 612e39b8-e3b0c442 }
  reference/search/request/sort.asciidoc#multiple-reference-points/1: { status: passed, content: 90cf5101-e3b0c442 }
  reference/search/request/sort.asciidoc#nested-sorting-examples/1: { status: passed, content: f677b709-e3b0c442 }
  reference/search/request/sort.asciidoc#nested-sorting-examples/2: { status: passed, content: 84fb7ed6-e3b0c442 }
  reference/search/request/sort.asciidoc#request-body-search-sort/1: { status: passed, content: aeceb384-e3b0c442 }
  reference/search/request/sort.asciidoc#script-based-sorting/1: { status: passed, content: 3b86f7dd-e3b0c442 }
  reference/search/request/sort.asciidoc#sort-mode-example-usage/1: { status: passed, content: ac3b41fc-e3b0c442 }
  reference/search/request/sort.asciidoc#sorting-numeric-fields/1: { status: passed, content: 94f05b2f-e3b0c442 }
  reference/search/request/sort.asciidoc#sorting-numeric-fields/2: { status: passed, content: 2975d65a-e3b0c442 }
  reference/search/request/sort.asciidoc#track-scores/1: { status: passed, content: 1e279a09-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#request-body-search-source-filtering/1: { status: passed, content: bf4d7d9e-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#request-body-search-source-filtering/2: { status: passed, content: 335854ef-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#request-body-search-source-filtering/3: { status: passed, content: e86732d6-e3b0c442 }
  reference/search/request/source-filtering.asciidoc#request-body-search-source-filtering/4: { status: passed, content: af999f53-e3b0c442 }
  reference/search/request/stored-fields.asciidoc#disable-stored-fields-entirely/1: { status: passed, content: fe7c6a16-e3b0c442 }
  reference/search/request/stored-fields.asciidoc#request-body-search-stored-fields/1: { status: passed, content: ac19379b-e3b0c442 }
  reference/search/request/stored-fields.asciidoc#request-body-search-stored-fields/2: { status: passed, content: 0e1fa602-e3b0c442 }
  reference/search/request/track-total-hits.asciidoc#request-body-search-track-total-hits/1: { status: passed, checks: 3, content: 56fc4ff6-597af123 }
  reference/search/request/version.asciidoc#request-body-search-version/1: { status: passed, content: 326df532-e3b0c442 }
  reference/search/search-shards.asciidoc#search-shards-api-example/1: { status: passed, checks: 1, content: 226b1524-83e54ddc }
  reference/search/search-shards.asciidoc#search-shards-api-example/2: { status: passed, checks: 1, content: b0ff0bb6-6e8c7cd3 }
  reference/search/search-shards.asciidoc#search-shards/1: { status: passed, content: 226b1524-e3b0c442 }
  reference/search/search-template.asciidoc#_validating_templates/1: { status: passed, checks: 1, content: 5bcf07f7-5240124e }
  reference/search/search-template.asciidoc#search-template-concatenate-array/1: { status: passed, content: 53299a20-e3b0c442 }
  reference/search/search-template.asciidoc#search-template-concatenate-array/2: { status: passed, content: 2bda28fe-e3b0c442 }
  reference/search/search-template.asciidoc#search-template-converting-to-json/1: { status: passed, content: 62b42255-e3b0c442 }
  reference/search/search-template.asciidoc#search-template-converting-to-json/2: { status: passed, content: 982a6cc7-e3b0c442 }
  reference/search/search-template.asciidoc#search-template-encode-urls/1: { status: passed, checks: 1, content: 03f19f71-d2aec922 }
  reference/search/search-template.asciidoc#search-template-explain-parameter/1: { status: passed, content: ed4f7322-e3b0c442 }
  reference/search/search-template.asciidoc#search-template-profile-parameter/1: { status: passed, content: 161a31c6-e3b0c442 }
  reference/search/search-template.asciidoc#search-template-query-string-single/1: { status: passed, content: db575c85-e3b0c442 }
  reference/search/search-template.asciidoc#search-template/1: { status: passed, checks: 2, content: e4040ac6-e05aa3ae }
  reference/search/search-template.asciidoc#use-registered-templates/1: { status: passed, content: ecf4f2cd-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index/1: { status: passed, content: 4bd9cb5f-e3b0c442 }
  reference/search/search.asciidoc#search-search/1: { status: passed, checks: 1, content: 3081715e-2da7a871 }
  reference/search/suggesters.asciidoc#global-suggest/1: { status: passed, content: ff9f0a6a-e3b0c442 }
  reference/search/suggesters.asciidoc#search-suggesters-api-example/1: { status: passed, checks: 1, content: ae22c3ff-4fe29ed8 }
  reference/search/suggesters.asciidoc#search-suggesters/1: { status: passed, content: 47feb431-e3b0c442 }
  reference/search/suggesters/completion-suggest.asciidoc#fuzzy/1: { status: passed, content: fe56d2b2-e3b0c442 }
  reference/search/suggesters/completion-suggest.asciidoc#indexing/1: { status: passed, checks: 2, content: e7185cf4-b730f3f9 }
  reference/search/suggesters/completion-suggest.asciidoc#regex/1: { status: passed, content: 87119cd2-e3b0c442 }
  reference/search/suggesters/completion-suggest.asciidoc#skip_duplicates/1: { status: passed, content: 2a8b36ce-e3b0c442 }
  reference/search/suggesters/context-suggest.asciidoc#indexing-geo-contexts/1: { status: passed, content: e551ed0d-e3b0c442 }
  reference/search/suggesters/context-suggest.asciidoc#suggester-context-category/1: { status: passed, content: d864159a-e3b0c442 }
  reference/search/suggesters/context-suggest.asciidoc#suggester-context-category/2: { status: passed, content: 1c7b3933-e3b0c442 }
  reference/search/suggesters/misc.asciidoc#return-suggesters-type/1: { status: passed, checks: 1, content: 554db67b-9244cad8 }
  reference/search/suggesters/phrase-suggest.asciidoc#api-example/1: { status: passed, checks: 1, content: fefcf4fc-52028044 }
  reference/search/suggesters/phrase-suggest.asciidoc#basic-phrase-suggest-api-parameters/1: { status: passed, content: b14e2830-e3b0c442 }
  reference/search/suggesters/phrase-suggest.asciidoc#direct-generators/1: { status: passed, content: 2bb705b2-e3b0c442 }
  reference/search/suggesters/phrase-suggest.asciidoc#smoothing-models/1: { status: passed, content: 57ff113e-e3b0c442 }
  reference/search/uri-request.asciidoc#search-uri-request-api-example/1: { status: passed, checks: 1, content: ac1902f9-e924f085 }
  reference/search/uri-request.asciidoc#search-uri-request/1: { status: passed, content: ac1902f9-e3b0c442 }
  reference/search/validate.asciidoc#rewrite-and-all_shards-parameters/1: { status: passed, checks: 1, content: c85c240b-231df425 }
  reference/search/validate.asciidoc#search-validate-api-example/1: { status: passed, checks: 3, content: 5bb22c7a-b619a88e }
  reference/search/validate.asciidoc#search-validate/1: { status: passed, content: 99b3fc59-e3b0c442 }
  reference/search/validate.asciidoc#the-rewrite-parameter/1: { status: skipped, content: 71f0e927-77da806c }
  reference/setup/install/check-running.asciidoc#checking-that-elasticsearch-is-running/1: { status: passed, checks: 1, content: f837ebeb-8cd7fa02 }
  reference/setup/logging-config.asciidoc#configuring-logging-levels/1: { status: passed, content: fd0d8948-e3b0c442 }
  reference/setup/restart-cluster.asciidoc#restart-cluster-full/1:
    status: unsupported
    content: ba31bff3-e3b0c442
    differences:
      - POST /_ml/set_upgrade_mode
  reference/setup/secure-settings.asciidoc#reloadable-secure-settings/1: { status: passed, content: deb51537-e3b0c442 }
  reference/setup/sysconfig/file-descriptors.asciidoc#file-descriptors/1: { status: passed, content: 205866fc-e3b0c442 }
  reference/setup/sysconfig/swap.asciidoc#bootstrap-memory_lock/1: { status: passed, content: 97413bca-e3b0c442 }
  reference/slm/apis/index.asciidoc#slm-and-security/1: { status: skipped, content: 54c2b9dd-e3b0c442 }
  reference/slm/apis/index.asciidoc#slm-and-security/2: { status: skipped, content: 0963b5c7-e3b0c442 }
  reference/slm/apis/slm-delete.asciidoc#slm-api-delete-lifecycle-example/1:
    status: unsupported
    content: 7d78f0c7-e3b0c442
    differences:
      - PUT /_slm/policy/daily-snapshots
  reference/slm/apis/slm-execute-retention.asciidoc#slm-api-execute-retention-example/1:
    status: unsupported
    content: 012268eb-e3b0c442
    differences:
      - POST /_slm/_execute_retention
  reference/slm/apis/slm-execute.asciidoc#slm-api-execute-lifecycle-example/1: { status: skipped, content: 50b224e3-0d2995f3 }
  reference/slm/apis/slm-get-status.asciidoc#slm-api-get-status-example/1:
    status: unsupported
    content: 88b276df-18012f19
    differences:
      - GET /_slm/status
  reference/slm/apis/slm-get.asciidoc#slm-api-get-specific-ex/1:
    status: unsupported
    content: b52ad33f-65c62e50
    differences:
      - PUT /_slm/policy/daily-snapshots
  reference/slm/apis/slm-put.asciidoc#slm-api-put-example/1:
    status: unsupported
    content: 257d18a3-e3b0c442
    differences:
      - PUT /_slm/policy/daily-snapshots
  reference/slm/apis/slm-start.asciidoc#slm-api-start-example/1:
    status: unsupported
    content: ed3fa1c5-d06de181
    differences:
      - POST /_slm/start
  reference/slm/apis/slm-stats.asciidoc#slm-api-stats-example/1:
    status: unsupported
    content: 9fda409f-68bee119
    differences:
      - GET /_slm/stats
  reference/slm/apis/slm-stop.asciidoc#slm-api-stop-example/1:
    status: unsupported
    content: d327cb7c-e3b0c442
    differences:
      - POST /_slm/stop
  reference/slm/getting-started-slm.asciidoc#slm-gs-register-repository/1: { status: skipped, content: 5b6be965-e3b0c442 }
  reference/slm/getting-started-slm.asciidoc#slm-gs-test-policy/1: { status: skipped, content: a9673261-58c2a5d6 }
  reference/slm/index.asciidoc#slm-and-security/1: { status: skipped, content: 54c2b9dd-e3b0c442 }
  reference/slm/index.asciidoc#slm-and-security/2: { status: skipped, content: 0963b5c7-e3b0c442 }
  reference/slm/slm-retention.asciidoc#slm-retention/1: { status: skipped, content: b9a87fe4-c21b68ee }
  reference/snapshot-restore/monitor-snapshot-restore.asciidoc#snapshots-monitor-snapshot-restore/1: { status: passed, content: 2ce03064-e3b0c442 }
  reference/snapshot-restore/register-repository.asciidoc#snapshots-filesystem-repository/1: { status: skipped, content: b9f0cf93-bb8d7ea2 }
  reference/snapshot-restore/register-repository.asciidoc#snapshots-register-repository/1: { status: passed, checks: 1, content: 0dd9d8c8-1f00ca6b }
  reference/snapshot-restore/register-repository.asciidoc#snapshots-register-repository/2: { status: passed, content: a124d0f0-e3b0c442 }
  reference/snapshot-restore/register-repository.asciidoc#snapshots-register-repository/3: { status: passed, content: f6ff12ca-e3b0c442 }
  reference/snapshot-restore/register-repository.asciidoc#snapshots-register-repository/4: { status: passed, content: df3c404c-e3b0c442 }
  reference/snapshot-restore/restore-snapshot.asciidoc#snapshot-status/1: { status: skipped, content: 9c5c2e8f-e3b0c442 }
  reference/snapshot-restore/restore-snapshot.asciidoc#snapshots-restore-snapshot/1: { status: passed, content: a949c4cd-8527878a }
  reference/snapshot-restore/take-snapshot.asciidoc#snapshots-take-snapshot/1: { status: passed, content: 08e78b31-e3b0c442 }
  reference/snapshot-restore/take-snapshot.asciidoc#snapshots-take-snapshot/2: { status: skipped, content: 78d18775-e3b0c442 }
  reference/snapshot-restore/take-snapshot.asciidoc#snapshots-take-snapshot/3: { status: skipped, content: 04939d63-e3b0c442 }
  reference/sql/endpoints/rest.asciidoc#csv/1: { status: skipped, content: 5741b5cf-38ab515f }
  reference/sql/endpoints/rest.asciidoc#json/1: { status: skipped, content: c04b02a8-e5fa4c89 }
  reference/sql/endpoints/rest.asciidoc#sql-rest-columnar/1: { status: skipped, content: 1f480bf0-8758b9c4 }
  reference/sql/endpoints/rest.asciidoc#sql-rest-filtering/1: { status: skipped, content: d79ce764-ad856392 }
  reference/sql/endpoints/rest.asciidoc#sql-rest-overview/1: { status: skipped, content: efa2b909-5953cc13 }
  reference/sql/endpoints/rest.asciidoc#tsv/1: { status: skipped, content: 00c53082-3ee8e70a }
  reference/sql/endpoints/rest.asciidoc#txt/1: { status: skipped, content: ddee1ebf-5953cc13 }
  reference/sql/endpoints/rest.asciidoc#yaml/1: { status: skipped, content: 67b748a8-76d4fbe0 }
  reference/sql/endpoints/translate.asciidoc#sql-translate/1: { status: skipped, content: f28868c5-63c87607 }
  reference/sql/getting-started.asciidoc#sql-getting-started/1: { status: skipped, content: 94c5f64a-d4820969 }
  reference/transform/apis/delete-transform.asciidoc#delete-transform-examples/1: { status: skipped, content: 9d1724a4-d06de181 }
  reference/transform/apis/get-transform-stats.asciidoc#get-transform-stats-example/1: { status: skipped, content: e48827cb-e3b0c442 }
  reference/transform/apis/get-transform-stats.asciidoc#get-transform-stats-example/2: { status: skipped, content: 206af2e0-3c19b5df }
  reference/transform/apis/get-transform.asciidoc#get-transform-example/1: { status: skipped, content: e315cff7-e3b0c442 }
  reference/transform/apis/get-transform.asciidoc#get-transform-example/2: { status: skipped, content: 23fae26e-960c03f7 }
  reference/transform/apis/preview-transform.asciidoc#api-examples-title/1: { status: skipped, content: 16f4ff95-e3b0c442 }
  reference/transform/apis/put-transform.asciidoc#put-transform-example/1: { status: skipped, content: cd7bf456-d06de181 }
  reference/transform/apis/start-transform.asciidoc#start-transform-example/1: { status: skipped, content: 52e92567-d06de181 }
  reference/transform/apis/stop-transform.asciidoc#stop-transform-example/1: { status: skipped, content: 062df723-d06de181 }
  reference/transform/apis/update-transform.asciidoc#update-transform-example/1: { status: skipped, content: 13a9460d-cdd7f562 }
  reference/transform/ecommerce-tutorial.asciidoc#ecommerce-transforms/1: { status: skipped, content: e7b8d570-e3b0c442 }
  reference/transform/ecommerce-tutorial.asciidoc#ecommerce-transforms/2: { status: skipped, content: ed1580b8-e3b0c442 }
  reference/transform/ecommerce-tutorial.asciidoc#ecommerce-transforms/3: { status: skipped, content: 8bc8992f-e3b0c442 }
  reference/transform/examples.asciidoc#example-airline/1: { status: skipped, content: 7b642084-e3b0c442 }
  reference/transform/examples.asciidoc#example-best-customers/1: { status: skipped, content: 3eb2aeec-e3b0c442 }
  reference/transform/examples.asciidoc#example-clientips/1: { status: skipped, content: 0bf9c36a-e3b0c442 }
  reference/transform/examples.asciidoc#example-clientips/2: { status: skipped, content: ee24dcb6-e3b0c442 }
  reference/transform/examples.asciidoc#example-clientips/3: { status: skipped, content: a926e816-e3b0c442 }
  reference/upgrade/close-ml.asciidoc#top/1: { status: skipped, content: f171eb19-e3b0c442 }
  reference/upgrade/cluster_restart.asciidoc#upgrading-your-cluster/1: { status: passed, content: fd987b7a-e3b0c442 }
  reference/upgrade/cluster_restart.asciidoc#upgrading-your-cluster/2: { status: passed, content: ee03846b-e3b0c442 }
  reference/upgrade/cluster_restart.asciidoc#upgrading-your-cluster/3: { status: passed, content: 65a8cfff-e3b0c442 }
  reference/upgrade/disable-shard-alloc.asciidoc#top/1: { status: skipped, content: 1376bda8-e3b0c442 }
  reference/upgrade/open-ml.asciidoc#top/1: { status: skipped, content: 0f4f127a-e3b0c442 }
  reference/upgrade/reindex_upgrade.asciidoc#reindex-upgrade-remote/1: { status: passed, content: fd607aaf-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#upgrading-your-cluster/1: { status: passed, content: 6eb806d0-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#upgrading-your-cluster/2: { status: passed, content: ee03846b-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#upgrading-your-cluster/3: { status: passed, content: 336379f7-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#upgrading-your-cluster/4: { status: passed, content: 94aea3ef-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#upgrading-your-cluster/5: { status: passed, content: c6ea1cda-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#upgrading-your-cluster/6: { status: passed, content: 2f6eaf39-e3b0c442 }
  reference/upgrade/synced-flush.asciidoc#top/1: { status: skipped, content: 47ece63f-e3b0c442 }
  reference/vectors/vector-functions.asciidoc#dense_vector-functions/1: { status: skipped, content: bbde3c25-e3b0c442 }
  reference/vectors/vector-functions.asciidoc#dense_vector-functions/2: { status: skipped, content: df6408d4-e3b0c442 }
  reference/vectors/vector-functions.asciidoc#dense_vector-functions/3: { status: skipped, content: 86ed38c2-e3b0c442 }
  reference/vectors/vector-functions.asciidoc#dense_vector-functions/4: { status: skipped, content: 43d6ede1-e3b0c442 }
  reference/vectors/vector-functions.asciidoc#sparse_vector-functions/1: { status: skipped, content: cdd316fd-e3b0c442 }
pageErrors:
  reference/ingest/apis/enrich/enrich-stats.asciidoc#unclosed-marker: 1
