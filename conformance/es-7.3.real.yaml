# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  reference/administering/backup-and-restore-security-config.asciidoc#backup-security-index-configuration/1: { status: skipped, content: f43075ef-e3b0c442 }
  reference/administering/backup-and-restore-security-config.asciidoc#backup-security-index-configuration/2: { status: skipped, content: 1bc01a38-e3b0c442 }
  reference/administering/backup-cluster-config.asciidoc#backup-cluster-configuration/1: { status: passed, content: ffd4527b-e3b0c442 }
  reference/aggregations/bucket/adjacency-matrix-aggregation.asciidoc#search-aggregations-bucket-adjacency-matrix-aggregation/1: { status: passed, checks: 1, content: 0724adb3-098cdde8 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#keys/1: { status: passed, checks: 1, content: 30cdc79e-2e0078b9 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#minimum-interval-parameter/1: { status: passed, content: ddbc987d-e3b0c442 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#missing-value/1: { status: passed, content: cf524038-e3b0c442 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#search-aggregations-bucket-autodatehistogram-aggregation/1: { status: passed, content: a7eca3a4-e3b0c442 }
  reference/aggregations/bucket/autodatehistogram-aggregation.asciidoc#time-zone/1: { status: passed, checks: 2, content: d2446fd2-dc0a6625 }
  reference/aggregations/bucket/children-aggregation.asciidoc#search-aggregations-bucket-children-aggregation/1: { status: passed, checks: 1, content: c24a930f-ebba4471 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#after/1: { status: passed, checks: 1, content: 86398240-255cc481 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#after/2: { status: passed, content: 83aff34d-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#date-histogram/1: { status: passed, content: a120a97c-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#date-histogram/2: { status: passed, content: 1143a1b5-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#histogram/1: { status: passed, content: 3f108b17-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#histogram/2: { status: passed, content: b3c6a5ed-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#missing-bucket/1: { status: passed, content: 45b9ca9f-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#mixing-different-values-source/1: { status: passed, content: ffcf271f-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#mixing-different-values-source/2: { status: passed, content: 7c5fa8c6-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#order/1: { status: passed, content: adbecc34-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#sub-aggregations/1: { status: passed, checks: 1, content: 6bc302ba-625dc473 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#terms/1: { status: passed, content: 86cac321-e3b0c442 }
  reference/aggregations/bucket/composite-aggregation.asciidoc#terms/2: { status: passed, content: 42ff8cbc-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#calendar-interval-examples/1: { status: passed, content: 9f500bd3-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#calendar-interval-examples/2: { status: passed, content: c878b957-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#fixed-interval-examples/1: { status: passed, content: 4095e3f1-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#fixed-interval-examples/2: { status: passed, content: b2e8ed85-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 6fa9678f-c54fc964 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#keys/1: { status: passed, checks: 1, content: b3305608-d4a2bc47 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#missing-value/1: { status: passed, content: 30cc23cb-e3b0c442 }
  reference/aggregations/bucket/datehistogram-aggregation.asciidoc#offset/1: { status: passed, checks: 1, content: cc0fbdf3-b5fab169 }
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
  reference/aggregations/bucket/geohashgrid-aggregation.asciidoc#simple-low-precision-request/1: { status: passed, checks: 2, content: ac3ad9fc-459b8c80 }
  reference/aggregations/bucket/geotilegrid-aggregation.asciidoc#simple-low-precision-request/1: { status: passed, checks: 2, content: 4f76eae4-59a2dfeb }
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
  reference/aggregations/bucket/nested-aggregation.asciidoc#search-aggregations-bucket-nested-aggregation/1: { status: passed, checks: 1, content: 78e784e8-79f79cd9 }
  reference/aggregations/bucket/parent-aggregation.asciidoc#search-aggregations-bucket-parent-aggregation/1: { status: passed, checks: 1, content: f419e1fa-41538b96 }
  reference/aggregations/bucket/range-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: b57453e8-a20e3a5e }
  reference/aggregations/bucket/range-aggregation.asciidoc#keyed-response/2: { status: passed, checks: 1, content: 37525a0e-8185fbd4 }
  reference/aggregations/bucket/range-aggregation.asciidoc#script/1: { status: passed, content: 1457403f-e3b0c442 }
  reference/aggregations/bucket/range-aggregation.asciidoc#script/2: { status: passed, checks: 1, content: bf291b9f-535188fb }
  reference/aggregations/bucket/range-aggregation.asciidoc#search-aggregations-bucket-range-aggregation/1: { status: passed, checks: 1, content: e2dac761-03e16c4a }
  reference/aggregations/bucket/range-aggregation.asciidoc#sub-aggregations/1: { status: passed, checks: 1, content: 667a3103-d9289910 }
  reference/aggregations/bucket/range-aggregation.asciidoc#sub-aggregations/2: { status: passed, content: 8c23f148-e3b0c442 }
  reference/aggregations/bucket/range-aggregation.asciidoc#value-script/1: { status: passed, content: 8fb42eba-e3b0c442 }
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
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#keyed-response/1: { status: passed, checks: 1, content: 5e92f004-82708a01 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#missing-value/1: { status: passed, content: 23c1c09e-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#script/1: { status: passed, content: 576bbebc-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#script/2: { status: passed, content: 798a687a-e3b0c442 }
  reference/aggregations/metrics/percentile-rank-aggregation.asciidoc#search-aggregations-metrics-percentile-rank-aggregation/1: { status: passed, checks: 1, content: 079bd500-56c51e13 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#search-aggregations-metrics-scripted-metric-aggregation/1: { status: passed, checks: 1, content: e84a9eae-8517fd31 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#search-aggregations-metrics-scripted-metric-aggregation/2: { status: passed, checks: 1, content: 68efe13b-8517fd31 }
  reference/aggregations/metrics/scripted-metric-aggregation.asciidoc#worked-example/1: { status: passed, content: 58e090e5-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#missing-value/1: { status: passed, content: 1fea1320-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#script/1: { status: passed, content: 2253456b-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#script/2: { status: passed, content: bce55960-e3b0c442 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#search-aggregations-metrics-stats-aggregation/1: { status: passed, checks: 1, content: 90eb3a2f-b6ba2596 }
  reference/aggregations/metrics/stats-aggregation.asciidoc#value-script/1: { status: passed, content: 12a1d773-e3b0c442 }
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
  reference/aggregations/pipeline.asciidoc#special-paths/1: { status: passed, content: 929599d6-e3b0c442 }
  reference/aggregations/pipeline.asciidoc#special-paths/2: { status: passed, content: d65d931b-e3b0c442 }
  reference/aggregations/pipeline/avg-bucket-aggregation.asciidoc#avg-bucket-agg-syntax/1: { status: passed, checks: 1, content: 5d3c6760-e4308482 }
  reference/aggregations/pipeline/bucket-script-aggregation.asciidoc#bucket-script-agg-syntax/1: { status: passed, checks: 1, content: 4fc8326e-27731b57 }
  reference/aggregations/pipeline/bucket-selector-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: 177db647-196e939f }
  reference/aggregations/pipeline/bucket-sort-aggregation.asciidoc#syntax/1: { status: passed, checks: 1, content: fe6953ed-2e53b100 }
  reference/aggregations/pipeline/bucket-sort-aggregation.asciidoc#truncating-without-sorting/1: { status: passed, checks: 1, content: f171a947-fde807a8 }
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
  reference/analysis.asciidoc#specifying-an-index-time-analyzer/1: { status: passed, content: 7ba74187-e3b0c442 }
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
  reference/analysis/analyzers/lang-analyzer.asciidoc#thai-analyzer/1: { status: passed, checks: 1, content: 0ff77409-e3b0c442 }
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
  reference/analysis/testing.asciidoc#testing-analyzers/1: { status: passed, content: 94471f55-e3b0c442 }
  reference/analysis/testing.asciidoc#testing-analyzers/2: { status: passed, content: 12e5ed6a-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter/1: { status: passed, content: a5e92b82-e3b0c442 }
  reference/analysis/tokenfilters/asciifolding-tokenfilter.asciidoc#analysis-asciifolding-tokenfilter/2: { status: passed, content: e8a72b5a-e3b0c442 }
  reference/analysis/tokenfilters/cjk-bigram-tokenfilter.asciidoc#analysis-cjk-bigram-tokenfilter/1: { status: passed, content: 6c7c5c5a-e3b0c442 }
  reference/analysis/tokenfilters/common-grams-tokenfilter.asciidoc#analysis-common-grams-tokenfilter/1: { status: passed, checks: 1, content: 48902c16-fca2f611 }
  reference/analysis/tokenfilters/compound-word-tokenfilter.asciidoc#compound-token-filter-parameters/1: { status: passed, content: a09201a7-e3b0c442 }
  reference/analysis/tokenfilters/condition-tokenfilter.asciidoc#settings-example/1: { status: passed, checks: 1, content: aa90e3a1-59f66713 }
  reference/analysis/tokenfilters/elision-tokenfilter.asciidoc#analysis-elision-tokenfilter/1: { status: passed, content: ccc7544a-e3b0c442 }
  reference/analysis/tokenfilters/hunspell-tokenfilter.asciidoc#analysis-hunspell-tokenfilter/1:
    status: failed
    reason: the server has no Hunspell dictionary
    content: f5314164-e3b0c442
    differences:
      - 'the request failed with 500: illegal_state_exception: failed to load hunspell dictionary for locale: en_US (Could not find hunspell dictionary [en_US])'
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
  reference/analysis/tokenizers/thai-tokenizer.asciidoc#example-output/1: { status: passed, checks: 1, content: 4ad27bdc-81d7d4ab }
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
  reference/cat.asciidoc#sort/1: { status: passed, content: f497936a-e3b0c442 }
  reference/cat.asciidoc#verbose/1: { status: passed, checks: 1, content: 8f43570d-7d449499 }
  reference/cat/alias.asciidoc#cat-alias/1: { status: passed, checks: 1, content: 92858724-dbd04bb0 }
  reference/cat/allocation.asciidoc#cat-allocation/1: { status: passed, checks: 1, content: adda0103-1957a4db }
  reference/cat/count.asciidoc#cat-count/1: { status: passed, checks: 2, content: 52d2142f-8949f347 }
  reference/cat/fielddata.asciidoc#cat-fielddata/1: { status: passed, checks: 3, content: 76b05b1c-f4e3321e }
  reference/cat/health.asciidoc#cat-health/1: { status: passed, checks: 1, content: c6ea1cda-d144ebc0 }
  reference/cat/health.asciidoc#cat-health/2: { status: passed, checks: 1, content: 7f9da877-b6f0bb86 }
  reference/cat/indices.asciidoc#cat-indices/1: { status: passed, checks: 5, content: 6b7bea3f-3b1b3c29 }
  reference/cat/master.asciidoc#cat-master/1: { status: passed, checks: 1, content: 8f43570d-a52fe8e2 }
  reference/cat/nodeattrs.asciidoc#cat-nodeattrs/1: { status: passed, checks: 1, content: 3ae3c14e-7d9e86bb }
  reference/cat/nodeattrs.asciidoc#columns/1: { status: passed, checks: 1, content: 2f381ea4-6fd35f76 }
  reference/cat/nodes.asciidoc#cat-nodes/1: { status: passed, checks: 1, content: 25096b6b-088ccc68 }
  reference/cat/nodes.asciidoc#columns/1: { status: passed, checks: 1, content: 4d3f3e1d-41209abd }
  reference/cat/pending_tasks.asciidoc#cat-pending-tasks/1: { status: passed, checks: 1, content: 45234d85-b057150b }
  reference/cat/plugins.asciidoc#cat-plugins/1:
    status: failed
    reason: the server lists its modules as plugins, since they are on its class path
    checks: 1
    content: 5e8af1ee-cae7b3bd
    differences:
      - 'the body: the page says ".+ \\s+analysis-icu            \\s+7\\.3\\.0 \\s+The \\s+IC… (b9a5be), the target returned *'
  reference/cat/recovery.asciidoc#cat-recovery/1: { status: passed, checks: 1, content: ccb1fb83-8b018a37 }
  reference/cat/recovery.asciidoc#cat-recovery/2: { status: passed, checks: 1, content: 1f72585a-d7fe21f4 }
  reference/cat/recovery.asciidoc#cat-recovery/3: { status: skipped, content: ff2dea6b-662a3d31 }
  reference/cat/repositories.asciidoc#cat-repositories/1: { status: passed, checks: 1, content: 25a011fd-c4f57846 }
  reference/cat/segments.asciidoc#cat-segments/1: { status: passed, checks: 1, content: 4f35c2fc-875808d5 }
  reference/cat/shards.asciidoc#cat-shards/1: { status: passed, content: 8830e72a-8ec543ef }
  reference/cat/shards.asciidoc#index-pattern/1: { status: passed, content: 1d75f84e-8ec543ef }
  reference/cat/shards.asciidoc#relocation/1: { status: skipped, content: 8830e72a-eaa6ae14 }
  reference/cat/shards.asciidoc#states/1: { status: skipped, content: 8830e72a-20bc4221 }
  reference/cat/shards.asciidoc#states/2: { status: skipped, content: d375cd63-97d3c320 }
  reference/cat/snapshots.asciidoc#cat-snapshots/1: { status: passed, checks: 1, content: be1fa903-454bc322 }
  reference/cat/templates.asciidoc#cat-templates/1: { status: passed, checks: 1, content: c82858bf-50eafc24 }
  reference/cat/thread_pool.asciidoc#cat-thread-pool/1: { status: passed, checks: 1, content: 143fb631-c3a2d0eb }
  reference/cat/thread_pool.asciidoc#cat-thread-pool/2: { status: passed, checks: 1, content: ec9ff9c7-e01e9622 }
  reference/ccr/apis/auto-follow/delete-auto-follow-pattern.asciidoc#ccr-delete-auto-follow-pattern-examples/1: { status: skipped, content: bac4c86a-d06de181 }
  reference/ccr/apis/auto-follow/delete-auto-follow-pattern.asciidoc#ccr-delete-auto-follow-pattern-request/1: { status: skipped, content: 60c1767e-e3b0c442 }
  reference/ccr/apis/auto-follow/get-auto-follow-pattern.asciidoc#ccr-get-auto-follow-pattern-examples/1: { status: skipped, content: a5af61d6-eb83a882 }
  reference/ccr/apis/auto-follow/get-auto-follow-pattern.asciidoc#ccr-get-auto-follow-pattern-request/1: { status: skipped, content: c213910c-e3b0c442 }
  reference/ccr/apis/auto-follow/get-auto-follow-pattern.asciidoc#ccr-get-auto-follow-pattern-request/2: { status: skipped, content: 40ba6850-e3b0c442 }
  reference/ccr/apis/auto-follow/put-auto-follow-pattern.asciidoc#ccr-put-auto-follow-pattern-examples/1: { status: skipped, content: b95e15de-d06de181 }
  reference/ccr/apis/auto-follow/put-auto-follow-pattern.asciidoc#ccr-put-auto-follow-pattern-request/1: { status: skipped, content: 7f9cbcbf-e3b0c442 }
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
  reference/ccr/getting-started.asciidoc#ccr-getting-started-remote-cluster/1: { status: skipped, content: 78788573-c85af9ce }
  reference/ccr/overview.asciidoc#remedying-a-follower-that-has-fallen-behind/1: { status: skipped, content: 23a94535-e3b0c442 }
  reference/cluster.asciidoc#cluster-nodes/1: { status: passed, content: f3c27435-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-request/1: { status: passed, content: f33a4040-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-request/2: { status: skipped, content: 434ce2e4-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-request/3: { status: passed, content: 5d5dd461-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-response/1: { status: passed, checks: 1, content: 32af607e-17f58233 }
  reference/cluster/allocation-explain.asciidoc#explain-api-response/2: { status: passed, content: c3ef4674-e3b0c442 }
  reference/cluster/allocation-explain.asciidoc#explain-api-response/3: { status: passed, content: 48cb75db-e3b0c442 }
  reference/cluster/get-settings.asciidoc#cluster-get-settings/1: { status: passed, content: ccd4bad1-e3b0c442 }
  reference/cluster/get-settings.asciidoc#cluster-get-settings/2: { status: passed, content: f5849620-e3b0c442 }
  reference/cluster/health.asciidoc#cluster-health/1: { status: passed, checks: 1, content: 9e988fba-9ac1eeaa }
  reference/cluster/health.asciidoc#cluster-health/2: { status: passed, content: 8023fe89-e3b0c442 }
  reference/cluster/health.asciidoc#cluster-health/3: { status: passed, content: c34095bd-e3b0c442 }
  reference/cluster/health.asciidoc#request-params/1: { status: passed, content: eff1f7d7-e3b0c442 }
  reference/cluster/nodes-hot-threads.asciidoc#cluster-nodes-hot-threads/1: { status: passed, content: 900d2eec-e3b0c442 }
  reference/cluster/nodes-info.asciidoc#cluster-nodes-info/1: { status: passed, content: 54e99f0b-e3b0c442 }
  reference/cluster/nodes-info.asciidoc#cluster-nodes-info/2: { status: passed, content: 1a6eacc6-e3b0c442 }
  reference/cluster/nodes-info.asciidoc#ingest-info/1: { status: passed, checks: 1, content: 8116c7a0-07105796 }
  reference/cluster/nodes-info.asciidoc#plugins-info/1: { status: passed, checks: 1, content: 246dc3f5-f1982352 }
  reference/cluster/nodes-reload-secure-settings.asciidoc#cluster-nodes-reload-secure-settings/1:
    status: failed
    reason: the server has no keystore
    checks: 1
    content: cbbe6776-0548a365
    differences:
      - 'nodes.*.reload_exception: the page says nothing, the target returned *'
  reference/cluster/nodes-stats.asciidoc#node-indices-stats/1: { status: passed, content: 3e763c86-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#nodes-statistics/1: { status: passed, content: 008c2698-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#nodes-statistics/2: { status: passed, content: 0b5875d9-e3b0c442 }
  reference/cluster/nodes-stats.asciidoc#search-groups/1: { status: passed, content: cfaf9bb6-e3b0c442 }
  reference/cluster/nodes-usage.asciidoc#nodes-usage/1: { status: passed, checks: 1, content: b224a677-aa50ffea }
  reference/cluster/pending.asciidoc#cluster-pending/1: { status: passed, content: 3fd1662e-e3b0c442 }
  reference/cluster/remote-info.asciidoc#cluster-remote-info/1: { status: passed, content: b09cf665-e3b0c442 }
  reference/cluster/reroute.asciidoc#cluster-reroute/1: { status: skipped, content: 74f10875-e3b0c442 }
  reference/cluster/state.asciidoc#cluster-state/1: { status: passed, content: a74a9a7c-e3b0c442 }
  reference/cluster/state.asciidoc#response-filters/1: { status: passed, content: f685aa05-e3b0c442 }
  reference/cluster/state.asciidoc#response-filters/2: { status: passed, content: 4cf4147a-e3b0c442 }
  reference/cluster/state.asciidoc#response-filters/3: { status: passed, content: 58cc6f75-e3b0c442 }
  reference/cluster/state.asciidoc#response-filters/4: { status: passed, content: 29a6b469-e3b0c442 }
  reference/cluster/stats.asciidoc#cluster-stats/1: { status: passed, checks: 1, content: ce1a7cf8-7d82876a }
  reference/cluster/stats.asciidoc#cluster-stats/2: { status: passed, content: f4a3d3b7-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/1: { status: skipped, content: 9b184e18-3f08a413 }
  reference/cluster/tasks.asciidoc#current-tasks-information/2: { status: passed, content: c5326d32-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/3: { status: passed, content: 1ded7bef-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/4: { status: skipped, content: a9ff916f-86b2f752 }
  reference/cluster/tasks.asciidoc#current-tasks-information/5: { status: passed, content: 549aae16-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/6: { status: passed, content: c174b0ca-e3b0c442 }
  reference/cluster/tasks.asciidoc#current-tasks-information/7: { status: passed, content: c9373904-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-cancellation/1: { status: passed, content: 48bf2d20-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-cancellation/2: { status: passed, content: 497f1420-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-grouping/1: { status: passed, content: f13b651f-e3b0c442 }
  reference/cluster/tasks.asciidoc#task-grouping/2: { status: passed, content: 07895239-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/1: { status: passed, content: ccd4bad1-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/2: { status: passed, content: b8d9c4ea-e3b0c442 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/3: { status: passed, checks: 1, content: 8da9ce6f-3c223207 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/4: { status: passed, checks: 1, content: 8ac510e2-50240f48 }
  reference/cluster/update-settings.asciidoc#cluster-update-settings/5: { status: passed, content: cdde9971-e3b0c442 }
  reference/cluster/voting-exclusions.asciidoc#examples/1: { status: passed, content: 0a9f799e-e3b0c442 }
  reference/cluster/voting-exclusions.asciidoc#examples/2: { status: passed, content: f7e6630c-e3b0c442 }
  reference/data-frames/apis/delete-transform.asciidoc#delete-data-frame-transform-examples/1: { status: skipped, content: b5755516-d06de181 }
  reference/data-frames/apis/get-transform-stats.asciidoc#get-data-frame-transform-stats-example/1: { status: skipped, content: 218d6731-e3b0c442 }
  reference/data-frames/apis/get-transform-stats.asciidoc#get-data-frame-transform-stats-example/2: { status: skipped, content: 3e9260dc-ac38f000 }
  reference/data-frames/apis/get-transform.asciidoc#get-data-frame-transform-example/1: { status: skipped, content: 556a52b8-e3b0c442 }
  reference/data-frames/apis/get-transform.asciidoc#get-data-frame-transform-example/2: { status: skipped, content: 825a99b6-6748a889 }
  reference/data-frames/apis/preview-transform.asciidoc#api-examples-title/1: { status: skipped, content: 4097714f-e3b0c442 }
  reference/data-frames/apis/put-transform.asciidoc#put-data-frame-transform-example/1: { status: skipped, content: a35c92a6-d06de181 }
  reference/data-frames/apis/start-transform.asciidoc#start-data-frame-transform-example/1: { status: skipped, content: a67317e1-d06de181 }
  reference/data-frames/apis/stop-transform.asciidoc#stop-data-frame-transform-example/1: { status: skipped, content: 5859d470-d06de181 }
  reference/docs/bulk.asciidoc#docs-bulk/1: { status: passed, checks: 1, content: 9d9e8b06-9bea241b }
  reference/docs/concurrency-control.asciidoc#optimistic-concurrency-control/1: { status: passed, checks: 2, content: fa0995ea-f714ee23 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-automatic-slice/1: { status: passed, checks: 1, content: 42c1bd13-93b5368c }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-cancel-task-api/1: { status: passed, content: 5f6c526a-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-manual-slice/1: { status: passed, checks: 1, content: c2ae6039-93b5368c }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-rethrottle/1: { status: passed, content: 27e135ab-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-task-api/1: { status: skipped, content: 33a9e7c2-74e5ae0d }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query-task-api/2: { status: passed, content: 2904a89f-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/1: { status: passed, checks: 1, content: 4cac2383-f3f09a0b }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/2: { status: passed, content: bc958b2f-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/3: { status: passed, content: 37e8b677-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/4: { status: passed, content: 5dd7de51-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#docs-delete-by-query/5: { status: passed, content: 05ebe736-e3b0c442 }
  reference/docs/delete-by-query.asciidoc#response-body/1: { status: passed, checks: 1, content: a3cc5ab9-d5619bf7 }
  reference/docs/delete.asciidoc#delete-routing/1: { status: passed, content: c2109534-e3b0c442 }
  reference/docs/delete.asciidoc#delete-timeout/1: { status: passed, content: 6a500be8-e3b0c442 }
  reference/docs/delete.asciidoc#docs-delete/1: { status: passed, checks: 1, content: b415895a-b237b634 }
  reference/docs/get.asciidoc#docs-get/1: { status: passed, checks: 1, content: eb06a76e-fc867801 }
  reference/docs/get.asciidoc#docs-get/2: { status: passed, content: cfacf2eb-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/1: { status: passed, content: 90339c1b-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/2: { status: passed, content: ec7e6c59-e3b0c442 }
  reference/docs/get.asciidoc#get-source-filtering/3: { status: passed, content: 259eca01-e3b0c442 }
  reference/docs/get.asciidoc#get-stored-fields/1: { status: passed, checks: 2, content: 3e95ee98-3ff5ba86 }
  reference/docs/index_.asciidoc#automatic-id-generation/1: { status: passed, checks: 1, content: 28483710-c994b019 }
  reference/docs/index_.asciidoc#docs-index_/1: { status: passed, checks: 1, content: 82640985-c900be99 }
  reference/docs/index_.asciidoc#index-creation/1: { status: passed, content: 0a7958e8-e3b0c442 }
  reference/docs/index_.asciidoc#index-routing/1: { status: passed, content: 4ca40cf5-e3b0c442 }
  reference/docs/index_.asciidoc#operation-type/1: { status: passed, content: 45a6ca69-e3b0c442 }
  reference/docs/index_.asciidoc#operation-type/2: { status: passed, content: 8833b720-e3b0c442 }
  reference/docs/index_.asciidoc#timeout/1: { status: passed, content: f9b4578b-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/1: { status: passed, content: 5e6594ae-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/2: { status: passed, content: 3a8c0cc9-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/3: { status: passed, content: 13905d70-e3b0c442 }
  reference/docs/multi-get.asciidoc#docs-multi-get/4: { status: passed, content: 56d1c740-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-fields/1: { status: passed, content: 3d785961-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-fields/2: { status: passed, content: 30638256-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-routing/1: { status: passed, content: 4172b700-e3b0c442 }
  reference/docs/multi-get.asciidoc#mget-source-filtering/1: { status: passed, content: ae07a22e-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/1: { status: passed, content: 8090b302-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/2: { status: passed, content: 68621e7c-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/3: { status: passed, content: 43896a93-e3b0c442 }
  reference/docs/multi-termvectors.asciidoc#docs-multi-termvectors/4: { status: passed, content: 8d3aa3a9-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/1: { status: passed, content: 154cb897-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/2: { status: passed, content: 0e626d05-e3b0c442 }
  reference/docs/refresh.asciidoc#examples/3: { status: passed, content: 4f1d4489-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-automatic-slice/1: { status: passed, checks: 1, content: 3eb8346e-a6d8dd8b }
  reference/docs/reindex.asciidoc#docs-reindex-cancel-task-api/1: { status: passed, content: 5f6c526a-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-change-name/1: { status: passed, checks: 1, content: 9a817fba-def0ced4 }
  reference/docs/reindex.asciidoc#docs-reindex-manual-slice/1: { status: passed, checks: 1, content: 9d21071e-a6d8dd8b }
  reference/docs/reindex.asciidoc#docs-reindex-response-body/1: { status: passed, checks: 1, content: 81d391df-0d7d27f3 }
  reference/docs/reindex.asciidoc#docs-reindex-rethrottle/1: { status: passed, content: 813707f6-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex-task-api/1: { status: skipped, content: ed23a320-337a714c }
  reference/docs/reindex.asciidoc#docs-reindex-task-api/2: { status: passed, content: 2904a89f-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/1: { status: passed, checks: 1, content: 229830b5-b3242ecf }
  reference/docs/reindex.asciidoc#docs-reindex/10: { status: passed, content: 72773c15-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/11: { status: passed, content: 9ef4c78c-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/12: { status: passed, content: 8342c4a8-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/13: { status: passed, content: 749f8367-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/14: { status: passed, content: 919e2e98-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/2: { status: passed, content: cf685770-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/3: { status: passed, content: 8d201db5-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/4: { status: passed, content: d2371bde-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/5: { status: passed, content: 08b7fec8-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/6: { status: passed, content: 0b606e7c-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/7: { status: passed, content: 7ede7dba-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/8: { status: passed, content: 781af826-e3b0c442 }
  reference/docs/reindex.asciidoc#docs-reindex/9: { status: passed, content: 8168d470-e3b0c442 }
  reference/docs/reindex.asciidoc#extracting-a-random-subset-of-an-index/1: { status: passed, content: 7e798bc3-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-daily-indices/1: { status: passed, content: 53922181-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/1: { status: passed, content: efaac411-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/2: { status: passed, content: 8e4b52d5-e3b0c442 }
  reference/docs/reindex.asciidoc#reindex-from-remote/3: { status: passed, content: 812c4eb5-e3b0c442 }
  reference/docs/termvectors.asciidoc#docs-termvectors-terms-filtering/1: { status: skipped, content: daadb5fc-7294029d }
  reference/docs/termvectors.asciidoc#docs-termvectors/1: { status: passed, content: 566e158b-e3b0c442 }
  reference/docs/termvectors.asciidoc#docs-termvectors/2: { status: passed, content: 169e982b-e3b0c442 }
  reference/docs/termvectors.asciidoc#example-returning-stored-term-vectors/1: { status: passed, checks: 2, content: c60616eb-333e9aa0 }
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
  reference/docs/update.asciidoc#docs-update/1: { status: passed, checks: 1, content: 26c4da71-187a6958 }
  reference/frozen-indices.asciidoc#best_practices/1: { status: skipped, content: 06fe6881-e3b0c442 }
  reference/frozen-indices.asciidoc#monitoring_frozen_indices/1: { status: skipped, content: 1642bf0d-ad66de5f }
  reference/frozen-indices.asciidoc#searching_a_frozen_index/1: { status: skipped, content: 51db3f26-e3b0c442 }
  reference/getting-started.asciidoc#getting-started-batch-processing/1: { status: passed, content: 86813b4f-e3b0c442 }
  reference/getting-started.asciidoc#getting-started-cluster-health/1: { status: passed, checks: 1, content: c6ea1cda-34036897 }
  reference/getting-started.asciidoc#getting-started-cluster-health/2: { status: passed, checks: 1, content: 25096b6b-711c095c }
  reference/getting-started.asciidoc#getting-started-create-index/1: { status: passed, checks: 1, content: eed2c20c-fefb40b5 }
  reference/getting-started.asciidoc#getting-started-delete-index/1: { status: passed, content: e549bb99-e3b0c442 }
  reference/getting-started.asciidoc#getting-started-list-indices/1: { status: passed, checks: 1, content: 7ebbec14-77513994 }
  reference/getting-started.asciidoc#getting-started-query-document/1: { status: passed, checks: 3, content: 79711ddb-7d061b7a }
  reference/getting-started.asciidoc#indexing-replacing-documents/1: { status: passed, content: aefd8fd5-e3b0c442 }
  reference/getting-started.asciidoc#loading-the-sample-dataset/1: { status: passed, checks: 4, content: ecb9b037-90e571ff }
  reference/graph/explore.asciidoc#basic-search/1: { status: skipped, content: c67379ad-e3b0c442 }
  reference/graph/explore.asciidoc#optional-controls/1: { status: skipped, content: 9c3fa57a-e3b0c442 }
  reference/graph/explore.asciidoc#spider-search/1: { status: skipped, content: 1f600c03-e3b0c442 }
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
  reference/ilm/apis/delete-lifecycle.asciidoc#examples/1: { status: skipped, content: 66c2974f-d06de181 }
  reference/ilm/apis/explain.asciidoc#examples/1: { status: skipped, content: 8d8bc9f1-ff9e2475 }
  reference/ilm/apis/get-lifecycle.asciidoc#examples/1: { status: skipped, content: 4948826d-99739de7 }
  reference/ilm/apis/get-status.asciidoc#examples/1: { status: skipped, content: 16f0105d-18012f19 }
  reference/ilm/apis/move-to-step.asciidoc#examples/1: { status: skipped, content: 7a3ca06e-d06de181 }
  reference/ilm/apis/put-lifecycle.asciidoc#examples/1: { status: skipped, content: 58541318-d06de181 }
  reference/ilm/apis/remove-policy-from-index.asciidoc#examples/1: { status: skipped, content: 3744f6de-3992cb9d }
  reference/ilm/apis/start.asciidoc#examples/1: { status: skipped, content: bf67269e-d06de181 }
  reference/ilm/apis/stop.asciidoc#examples/1: { status: skipped, content: bf67269e-d06de181 }
  reference/ilm/error-handling.asciidoc#index-lifecycle-error-handling/1: { status: skipped, content: e074c53d-b52a0954 }
  reference/ilm/error-handling.asciidoc#retrying-failed-index-lifecycle-management-steps/1: { status: skipped, content: 5d0b19c3-e3b0c442 }
  reference/ilm/getting-started-ilm.asciidoc#ilm-gs-create-policy/1: { status: skipped, content: 8fe3303c-1e467eb6 }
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
  reference/ilm/policy-definitions.asciidoc#ilm-rollover-action/1: { status: skipped, content: e4105e86-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-set-priority-action/1: { status: skipped, content: 9e02d1f2-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-shrink-action/1: { status: skipped, content: 16ec0fa9-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#ilm-unfollow-action/1: { status: skipped, content: 127ca79e-e3b0c442 }
  reference/ilm/policy-definitions.asciidoc#timing/1: { status: skipped, content: 6ecaab1b-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#apply-a-policy-to-a-create-index-request/1: { status: skipped, content: d0e42ca8-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#applying-policy-to-template/1: { status: skipped, content: f39de4de-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#applying-policy-to-template/2: { status: skipped, content: 6d56e89f-e3b0c442 }
  reference/ilm/set-up-lifecycle-policy.asciidoc#set-up-lifecycle-policy/1: { status: skipped, content: b433a19c-e3b0c442 }
  reference/ilm/start-stop-ilm.asciidoc#start-stop-ilm/1: { status: skipped, content: e8dd8a83-e3b0c442 }
  reference/ilm/start-stop-ilm.asciidoc#start-stop-ilm/2: { status: skipped, content: 1ba7da2d-5eb08db5 }
  reference/ilm/update-lifecycle-policy.asciidoc#switching-policies-for-an-index/1: { status: skipped, content: 4f5bf7eb-e3b0c442 }
  reference/ilm/update-lifecycle-policy.asciidoc#updates-to-executing-policies/1: { status: skipped, content: f01c3857-7385424b }
  reference/ilm/update-lifecycle-policy.asciidoc#updates-to-policies-not-managing-indices/1: { status: skipped, content: 61ceddcf-68c1829e }
  reference/ilm/using-policies-rollover.asciidoc#using-policies-rollover/1: { status: skipped, content: ef65f299-e3b0c442 }
  reference/ilm/using-policies-rollover.asciidoc#using-policies-rollover/2: { status: skipped, content: f39de4de-e3b0c442 }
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
  reference/index-modules/store.asciidoc#pre-loading-data-into-the-file-system-cache/1: { status: passed, content: 08bb3eb1-e3b0c442 }
  reference/indices/aliases.asciidoc#alias-index-creation/1: { status: passed, checks: 3, content: 20665517-90852f5f }
  reference/indices/aliases.asciidoc#aliases-routing/1: { status: passed, content: e604712d-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-routing/2: { status: passed, content: 317bed06-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-write-index/1: { status: passed, content: 8ce795c0-e3b0c442 }
  reference/indices/aliases.asciidoc#aliases-write-index/2: { status: passed, content: bca8a790-e3b0c442 }
  reference/indices/aliases.asciidoc#examples/1: { status: passed, content: ba36ce75-e3b0c442 }
  reference/indices/aliases.asciidoc#examples/2: { status: passed, content: bd3b2112-e3b0c442 }
  reference/indices/aliases.asciidoc#filtered/1: { status: passed, content: e8a34635-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/1: { status: passed, content: 8c7e6c9d-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/2: { status: passed, content: 28851deb-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/3: { status: passed, content: 3f47ea79-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/4: { status: passed, content: f70202cf-e3b0c442 }
  reference/indices/aliases.asciidoc#indices-aliases/5: { status: passed, content: a30c3c22-e3b0c442 }
  reference/indices/analyze.asciidoc#explain-analyze-api/1: { status: passed, checks: 1, content: d72ad668-09a9dea9 }
  reference/indices/analyze.asciidoc#indices-analyze/1: { status: passed, content: eb752eb7-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/10: { status: passed, content: 1326c29b-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/2: { status: passed, content: d9ead1bc-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/3: { status: passed, content: 5694f9b4-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/4: { status: passed, content: 4a91ca6f-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/5: { status: passed, content: f25b83d2-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/6: { status: passed, content: 1d7aebcf-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/7: { status: passed, content: 2edf06a6-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/8: { status: passed, content: d33af797-e3b0c442 }
  reference/indices/analyze.asciidoc#indices-analyze/9: { status: passed, content: e9cc2d88-e3b0c442 }
  reference/indices/analyze.asciidoc#tokens-limit-settings/1: { status: passed, content: 15b050c5-e3b0c442 }
  reference/indices/analyze.asciidoc#tokens-limit-settings/2: { status: passed, content: 1d7aebcf-e3b0c442 }
  reference/indices/apis/freeze.asciidoc#freeze-index-api-examples/1: { status: skipped, content: c6fb3242-e3b0c442 }
  reference/indices/apis/reload-analyzers.asciidoc#indices-reload-analyzers/1: { status: skipped, content: 0450e5ea-0cdef105 }
  reference/indices/apis/unfreeze.asciidoc#unfreeze-index-api-examples/1: { status: skipped, content: c6fb3242-e3b0c442 }
  reference/indices/clearcache.asciidoc#indices-clearcache/1: { status: passed, content: 7f0ab396-e3b0c442 }
  reference/indices/clearcache.asciidoc#multi-index/1: { status: passed, content: 90ce0f2a-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-aliases/1: { status: passed, checks: 1, content: e6328516-2b4fc7a0 }
  reference/indices/create-index.asciidoc#create-index-settings/1: { status: passed, content: 39edc3b5-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-settings/2: { status: passed, content: b49de771-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-wait-for-active-shards/1: { status: skipped, content: ab0dfbaa-e3b0c442 }
  reference/indices/create-index.asciidoc#create-index-wait-for-active-shards/2: { status: skipped, content: 0db983cb-e3b0c442 }
  reference/indices/create-index.asciidoc#indices-create-index/1: { status: passed, content: 60b95aee-e3b0c442 }
  reference/indices/create-index.asciidoc#mappings/1: { status: passed, content: b7a12821-e3b0c442 }
  reference/indices/delete-index.asciidoc#indices-delete-index/1: { status: passed, content: 0ebf2c99-e3b0c442 }
  reference/indices/flush.asciidoc#flush-multi-index/1: { status: passed, content: c247f37a-e3b0c442 }
  reference/indices/flush.asciidoc#indices-flush/1: { status: passed, content: 5973c2af-e3b0c442 }
  reference/indices/flush.asciidoc#synced-flush-api/1: { status: passed, checks: 1, content: c4f0b680-ffa8fce4 }
  reference/indices/flush.asciidoc#synced-flush-api/2: { status: passed, checks: 1, content: 0d9be97a-24750b07 }
  reference/indices/flush.asciidoc#synced-flush-api/3: { status: passed, content: 729ddf4f-e3b0c442 }
  reference/indices/forcemerge.asciidoc#forcemerge-multi-index/1: { status: passed, content: a58bd48b-e3b0c442 }
  reference/indices/forcemerge.asciidoc#forcemerge-parameters/1: { status: passed, content: 8e579321-e3b0c442 }
  reference/indices/forcemerge.asciidoc#indices-forcemerge/1: { status: passed, content: abbc6532-e3b0c442 }
  reference/indices/get-field-mapping.asciidoc#indices-get-field-mapping/1: { status: passed, checks: 1, content: b5ffd3d5-ed0b2032 }
  reference/indices/get-field-mapping.asciidoc#multiple-indices-and-fields/1: { status: passed, content: 5a0bd6b3-e3b0c442 }
  reference/indices/get-field-mapping.asciidoc#specifying-fields/1: { status: passed, checks: 1, content: cd830b32-3f886ba4 }
  reference/indices/get-field-mapping.asciidoc#specifying-fields/2: { status: passed, checks: 1, content: f596f1b2-584906a0 }
  reference/indices/get-index.asciidoc#indices-get-index/1: { status: passed, content: a6883b1d-e3b0c442 }
  reference/indices/get-mapping.asciidoc#indices-get-mapping/1: { status: passed, content: 8f41fd56-e3b0c442 }
  reference/indices/get-mapping.asciidoc#multiple-indices/1: { status: passed, content: fb897eb1-e3b0c442 }
  reference/indices/get-mapping.asciidoc#multiple-indices/2: { status: passed, content: a8e2750e-e3b0c442 }
  reference/indices/get-settings.asciidoc#indices-get-settings/1: { status: passed, content: e4f5ae81-e3b0c442 }
  reference/indices/get-settings.asciidoc#multiple-indices-and-types/1: { status: passed, content: ca22a052-e3b0c442 }
  reference/indices/indices-exists.asciidoc#indices-exists/1: { status: passed, content: 4deb10f5-e3b0c442 }
  reference/indices/open-close.asciidoc#indices-open-close/1: { status: passed, checks: 1, content: 0b6760ab-b6d91e84 }
  reference/indices/open-close.asciidoc#indices-open-close/2: { status: passed, checks: 1, content: 7154ed11-136c6165 }
  reference/indices/put-mapping.asciidoc#indices-put-mapping/1: { status: passed, content: 706cce49-e3b0c442 }
  reference/indices/put-mapping.asciidoc#multi-index/1: { status: passed, content: de1e759a-e3b0c442 }
  reference/indices/put-mapping.asciidoc#updating-field-mappings/1: { status: passed, content: 9eb08580-e3b0c442 }
  reference/indices/recovery.asciidoc#indices-recovery/1: { status: passed, content: c07cd387-e3b0c442 }
  reference/indices/recovery.asciidoc#indices-recovery/2: { status: passed, checks: 2, content: dbcb8b9a-acf2b3d1 }
  reference/indices/recovery.asciidoc#indices-recovery/3: { status: passed, checks: 1, content: ab60fcd3-78842bcf }
  reference/indices/refresh.asciidoc#indices-refresh/1: { status: passed, content: e7f827cf-e3b0c442 }
  reference/indices/refresh.asciidoc#multi-index/1: { status: passed, content: f6c3af79-e3b0c442 }
  reference/indices/rollover-index.asciidoc#defining-the-new-index/1: { status: passed, content: e4c0cba8-e3b0c442 }
  reference/indices/rollover-index.asciidoc#dry-run/1: { status: passed, content: abf05dc7-e3b0c442 }
  reference/indices/rollover-index.asciidoc#indices-rollover-index/1: { status: passed, checks: 1, content: 782571b7-8b5ace8c }
  reference/indices/rollover-index.asciidoc#indices-rollover-is-write-index/1: { status: passed, checks: 2, content: 749e29c2-31ab9576 }
  reference/indices/rollover-index.asciidoc#naming-the-new-index/1: { status: passed, content: 69bcedd5-e3b0c442 }
  reference/indices/rollover-index.asciidoc#using-date-math-with-the-rollover-api/1: { status: passed, checks: 1, content: 5def4f3f-80ac5984 }
  reference/indices/segments.asciidoc#indices-segments/1: { status: passed, content: 341db592-e3b0c442 }
  reference/indices/segments.asciidoc#indices-segments/2: { status: passed, checks: 1, content: 5800a1b4-57b1f0d3 }
  reference/indices/segments.asciidoc#verbose-mode/1: { status: passed, content: a038fd08-e3b0c442 }
  reference/indices/shard-stores.asciidoc#indices-shards-stores/1: { status: passed, content: 17fe1a63-e3b0c442 }
  reference/indices/shard-stores.asciidoc#indices-shards-stores/2: { status: passed, checks: 1, content: 562c522a-0c152918 }
  reference/indices/shrink-index.asciidoc#preparing-an-index-for-shrinking/1: { status: passed, content: 83fd6184-e3b0c442 }
  reference/indices/shrink-index.asciidoc#shrinking-an-index/1: { status: passed, content: 319d71bb-e3b0c442 }
  reference/indices/split-index.asciidoc#preparing-an-index-for-splitting/1: { status: passed, content: 4faf924a-e3b0c442 }
  reference/indices/split-index.asciidoc#splitting-an-index/1: { status: passed, content: 318156fb-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/1: { status: passed, content: 50782a90-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/2: { status: passed, content: cf96f5ff-e3b0c442 }
  reference/indices/stats.asciidoc#indices-stats/3: { status: passed, content: e4c7e309-e3b0c442 }
  reference/indices/templates.asciidoc#delete/1: { status: passed, content: 498a661e-e3b0c442 }
  reference/indices/templates.asciidoc#getting/1: { status: passed, content: 89214981-e3b0c442 }
  reference/indices/templates.asciidoc#getting/2: { status: passed, content: 856c1130-e3b0c442 }
  reference/indices/templates.asciidoc#getting/3: { status: passed, content: df2b2603-e3b0c442 }
  reference/indices/templates.asciidoc#indices-templates-exists/1: { status: passed, content: 40a1b174-e3b0c442 }
  reference/indices/templates.asciidoc#indices-templates/1: { status: passed, content: 15a40a1b-e3b0c442 }
  reference/indices/templates.asciidoc#multiple-templates/1: { status: passed, content: 8c824d58-e3b0c442 }
  reference/indices/templates.asciidoc#versioning-templates/1: { status: passed, checks: 1, content: 252c3cb1-37d919e2 }
  reference/indices/types-exists.asciidoc#indices-types-exists/1: { status: passed, content: 99225cc9-e3b0c442 }
  reference/indices/update-settings.asciidoc#bulk/1: { status: passed, content: dc6370bf-e3b0c442 }
  reference/indices/update-settings.asciidoc#indices-update-settings/1: { status: passed, content: a458da5e-e3b0c442 }
  reference/indices/update-settings.asciidoc#indices-update-settings/2: { status: passed, content: 20389aed-e3b0c442 }
  reference/indices/update-settings.asciidoc#update-settings-analysis/1: { status: passed, content: fce73d8a-e3b0c442 }
  reference/ingest.asciidoc#ingest/1: { status: passed, checks: 1, content: 9040c0ab-98e0e734 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api/1: { status: passed, checks: 1, content: 6b0303da-d06de181 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api/2: { status: passed, content: 22f530d8-e3b0c442 }
  reference/ingest/apis/delete-pipeline.asciidoc#delete-pipeline-api/3: { status: passed, checks: 1, content: 3ca91868-d06de181 }
  reference/ingest/apis/get-pipeline.asciidoc#get-pipeline-api/1: { status: passed, checks: 1, content: 00465988-6998e08f }
  reference/ingest/apis/get-pipeline.asciidoc#versioning-pipelines/1: { status: passed, checks: 2, content: e81616f9-5894a08e }
  reference/ingest/apis/put-pipeline.asciidoc#put-pipeline-api/1: { status: passed, checks: 1, content: 628c3bfa-d06de181 }
  reference/ingest/apis/simulate-pipeline.asciidoc#ingest-verbose-param/1: { status: passed, checks: 1, content: 3070edbf-b672a5e8 }
  reference/ingest/apis/simulate-pipeline.asciidoc#simulate-pipeline-api/1: { status: passed, checks: 1, content: a924f90e-05991f63 }
  reference/ingest/ingest-node.asciidoc#conditionals-with-multiple-pipelines/1: { status: passed, content: ab6aebd9-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#conditionals-with-regex/1: { status: passed, checks: 1, content: a4010cc3-e162a7a8 }
  reference/ingest/ingest-node.asciidoc#conditionals-with-regex/2: { status: passed, content: fd34a35f-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#ingest-conditional-complex/1: { status: passed, checks: 1, content: 376616df-1be5426b }
  reference/ingest/ingest-node.asciidoc#ingest-conditional-nullcheck/1: { status: passed, checks: 1, content: 67b6f6a9-790e0dc0 }
  reference/ingest/ingest-node.asciidoc#ingest-conditional-nullcheck/2: { status: passed, content: f92fdb57-e3b0c442 }
  reference/ingest/ingest-node.asciidoc#ingest-conditionals/1: { status: passed, checks: 1, content: 0a4a1e95-fb3c0eb4 }
  reference/ingest/processors/date-index-name.asciidoc#date-index-name-processor/1: { status: passed, checks: 1, content: 31325b9a-81ebe7b7 }
  reference/ingest/processors/date-index-name.asciidoc#date-index-name-processor/2: { status: passed, checks: 1, content: 0cc3a2f5-ea5eb46e }
  reference/ingest/processors/geoip.asciidoc#ingest-geoip-mappings-note/1:
    status: failed
    reason: the server lacks the module ingest-geoip
    content: ac399489-e6b77d38
    differences:
      - 'the request failed with 400: parse_exception: No processor type exists with name [geoip]'
  reference/ingest/processors/geoip.asciidoc#using-ingest-geoip/1:
    status: failed
    reason: the server lacks the module ingest-geoip
    content: 5b60f591-6ecd7a9a
    differences:
      - 'the request failed with 400: parse_exception: No processor type exists with name [geoip]'
  reference/ingest/processors/geoip.asciidoc#using-ingest-geoip/2:
    status: failed
    reason: the server lacks the module ingest-geoip
    content: e32a29a8-974edf07
    differences:
      - 'the request failed with 400: parse_exception: No processor type exists with name [geoip]'
  reference/ingest/processors/geoip.asciidoc#using-ingest-geoip/3:
    status: failed
    reason: the server lacks the module ingest-geoip
    content: 0e2539b1-12b3f89c
    differences:
      - 'the request failed with 400: parse_exception: No processor type exists with name [geoip]'
  reference/ingest/processors/grok.asciidoc#grok-processor-rest-get/1: { status: passed, content: 07b1a98c-e3b0c442 }
  reference/ingest/processors/grok.asciidoc#trace-match/1: { status: passed, checks: 1, content: 62b2502a-5c457104 }
  reference/ingest/processors/grok.asciidoc#trace-match/2: { status: passed, checks: 1, content: 73d7dc53-777bd317 }
  reference/ingest/processors/pipeline.asciidoc#pipeline-processor/1: { status: passed, checks: 1, content: 60449f99-9faacdaa }
  reference/ingest/processors/script.asciidoc#script-processor/1: { status: passed, checks: 1, content: 34bb5f70-e346aa8c }
  reference/ingest/processors/set.asciidoc#set-processor/1: { status: passed, checks: 1, content: abbe231e-05bee284 }
  reference/ingest/processors/user-agent.asciidoc#using-ingest-user-agent/1: { status: passed, checks: 1, content: 98cf1c9c-169ff15c }
  reference/licensing/delete-license.asciidoc#examples/1: { status: skipped, content: 438c0856-e3b0c442 }
  reference/licensing/get-basic-status.asciidoc#examples/1: { status: skipped, content: 9e8dbce4-603335bf }
  reference/licensing/get-license.asciidoc#examples/1: { status: skipped, content: 054727d1-ce2d9ddf }
  reference/licensing/get-trial-status.asciidoc#examples/1: { status: skipped, content: 9efaf524-bb07ce07 }
  reference/licensing/start-basic.asciidoc#examples/1: { status: skipped, content: 9a569104-e3b0c442 }
  reference/licensing/start-basic.asciidoc#examples/2: { status: skipped, content: 53dafd98-e3b0c442 }
  reference/licensing/start-trial.asciidoc#examples/1: { status: skipped, content: c6e651ab-e3b0c442 }
  reference/licensing/update-license.asciidoc#examples/1: { status: skipped, content: 4c6c7790-e3b0c442 }
  reference/licensing/update-license.asciidoc#examples/2: { status: skipped, content: b38671d6-e3b0c442 }
  reference/mapping.asciidoc#example-mapping/1: { status: passed, content: ae342ba3-e3b0c442 }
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
  reference/mapping/fields/id-field.asciidoc#mapping-id-field/1: { status: passed, content: e2b1fbd6-e3b0c442 }
  reference/mapping/fields/ignored-field.asciidoc#mapping-ignored-field/1: { status: passed, content: 8c0f89f1-e3b0c442 }
  reference/mapping/fields/ignored-field.asciidoc#mapping-ignored-field/2: { status: passed, content: 80253bf4-e3b0c442 }
  reference/mapping/fields/index-field.asciidoc#mapping-index-field/1: { status: passed, content: 84b3f538-e3b0c442 }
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
  reference/mapping/params/eager-global-ordinals.asciidoc#eager-global-ordinals/1: { status: passed, content: 2884bf2e-e3b0c442 }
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
  reference/mapping/params/multi-fields.asciidoc#multi-fields-with-multiple-analyzers/1: { status: passed, content: caabaca9-e3b0c442 }
  reference/mapping/params/multi-fields.asciidoc#multi-fields/1: { status: passed, content: 5b988f7c-e3b0c442 }
  reference/mapping/params/normalizer.asciidoc#normalizer/1: { status: passed, checks: 2, content: d82fecda-2c678cd5 }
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
  reference/mapping/removal_of_types.asciidoc#index-templates/1: { status: passed, content: 73609415-e3b0c442 }
  reference/mapping/removal_of_types.asciidoc#indices-apis/1: { status: passed, checks: 1, content: fccebe6a-56ceb57e }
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
  reference/mapping/types/geo-point.asciidoc#geo-point/1: { status: passed, content: e90cfb1e-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#circle/1: { status: skipped, content: 2c8feb41-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#envelope/1: { status: passed, content: e028fdbf-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#envelope/2: { status: passed, content: 7c08a99e-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geometry_collection/1: { status: passed, content: a99e26f0-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#geometry_collection/2: { status: passed, content: da1d2dcb-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#linestring/1: { status: passed, content: 075aa506-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#linestring/2: { status: passed, content: 0b42ab4e-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multilinestring/1: { status: passed, content: ef1d6571-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multilinestring/2: { status: passed, content: df738929-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multipoint/1: { status: passed, content: 49c83299-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multipoint/2: { status: passed, content: a26bea32-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multipolygon/1: { status: passed, content: 17dfa9d3-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#multipolygon/2: { status: passed, content: 50e0764b-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#point/1: { status: passed, content: 818fdc96-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#point/2: { status: passed, content: 05b39450-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/1: { status: passed, content: b9f5b829-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/2: { status: passed, content: 3cc9e611-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/3: { status: passed, content: 36f715b3-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/4: { status: passed, content: e6232510-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/5: { status: passed, content: abfc6807-e3b0c442 }
  reference/mapping/types/geo-shape.asciidoc#polygon/6: { status: passed, content: e902cd06-e3b0c442 }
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
  reference/mapping/types/parent-join.asciidoc#parent-join/1: { status: passed, checks: 1, content: 5769ce4d-08223246 }
  reference/mapping/types/percolator.asciidoc#percolator/1: { status: passed, checks: 4, content: 51b1a92a-0594fbdc }
  reference/mapping/types/range.asciidoc#ip-range/1: { status: passed, content: 766666fa-e3b0c442 }
  reference/mapping/types/range.asciidoc#range/1: { status: passed, checks: 1, content: ce927cd4-373d8280 }
  reference/mapping/types/range.asciidoc#range/2: { status: passed, checks: 1, content: 9caaaf32-373d8280 }
  reference/mapping/types/rank-feature.asciidoc#rank-feature/1: { status: passed, content: 9ac85d57-e3b0c442 }
  reference/mapping/types/rank-features.asciidoc#rank-features/1: { status: passed, content: 2ae5ba9d-e3b0c442 }
  reference/mapping/types/search-as-you-type.asciidoc#search-as-you-type/1: { status: passed, checks: 1, content: a3a14c69-f55852c6 }
  reference/mapping/types/sparse-vector.asciidoc#sparse-vector/1: { status: skipped, content: 228f492a-e3b0c442 }
  reference/mapping/types/text.asciidoc#text/1: { status: passed, content: af6c0c0a-e3b0c442 }
  reference/mapping/types/token-count.asciidoc#token-count/1: { status: passed, content: e78ef817-e3b0c442 }
  reference/migration/apis/deprecation.asciidoc#migration-api-example/1: { status: skipped, content: 7aecacef-e3b0c442 }
  reference/migration/apis/deprecation.asciidoc#migration-api-example/2: { status: skipped, content: 67696d1b-e3b0c442 }
  reference/migration/migrate_7_0/search.asciidoc#adaptive-replica-selection-enabled-by-default/1: { status: passed, content: 38b6712f-e3b0c442 }
  reference/ml/anomaly-detection/aggregations.asciidoc#ml-configuring-aggregation/1: { status: skipped, content: 8be98314-e3b0c442 }
  reference/ml/anomaly-detection/aggregations.asciidoc#ml-configuring-aggregation/2: { status: skipped, content: 2776e48b-e3b0c442 }
  reference/ml/anomaly-detection/apis/close-job.asciidoc#ml-close-job-example/1: { status: skipped, content: ad1e0fac-fc77b583 }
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
  reference/ml/anomaly-detection/apis/find-file-structure.asciidoc#ml-find-file-structure-examples/1: { status: skipped, content: ec70119f-25395fec }
  reference/ml/anomaly-detection/apis/flush-job.asciidoc#ml-flush-job-example/1: { status: skipped, content: 87b0fd0b-0a2e64aa }
  reference/ml/anomaly-detection/apis/flush-job.asciidoc#ml-flush-job-example/2: { status: skipped, content: 0191d8d9-cbeee80c }
  reference/ml/anomaly-detection/apis/forecast.asciidoc#ml-forecast-example/1: { status: skipped, content: 8aa52573-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-bucket.asciidoc#ml-get-bucket-example/1: { status: skipped, content: 1c0a0dc7-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-calendar-event.asciidoc#ml-get-calendar-event-example/1: { status: skipped, content: a5235531-5d262e3f }
  reference/ml/anomaly-detection/apis/get-calendar.asciidoc#ml-get-calendar-example/1: { status: skipped, content: 6f2d4129-38355b5a }
  reference/ml/anomaly-detection/apis/get-category.asciidoc#ml-get-category-example/1: { status: skipped, content: d4fbaa21-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-datafeed-stats.asciidoc#ml-get-datafeed-stats-example/1: { status: skipped, content: eb7500ab-40700297 }
  reference/ml/anomaly-detection/apis/get-datafeed.asciidoc#ml-get-datafeed-example/1: { status: skipped, content: 07e65798-5b031e5f }
  reference/ml/anomaly-detection/apis/get-filter.asciidoc#ml-get-filter-example/1: { status: skipped, content: 8529859e-0af73902 }
  reference/ml/anomaly-detection/apis/get-influencer.asciidoc#ml-get-influencer-example/1: { status: skipped, content: 108f7ef3-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-job-stats.asciidoc#ml-get-job-stats-example/1: { status: skipped, content: 07e9d6fe-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-job.asciidoc#ml-get-job-example/1: { status: skipped, content: 3bf3d586-0e17edce }
  reference/ml/anomaly-detection/apis/get-ml-info.asciidoc#get-ml-info-example/1: { status: skipped, content: 63c16d5f-524c3c43 }
  reference/ml/anomaly-detection/apis/get-overall-buckets.asciidoc#ml-get-overall-buckets-example/1: { status: skipped, content: e11b44b4-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-overall-buckets.asciidoc#ml-get-overall-buckets-example/2: { status: skipped, content: aa145277-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-record.asciidoc#ml-get-record-example/1: { status: skipped, content: 99280e83-e3b0c442 }
  reference/ml/anomaly-detection/apis/get-snapshot.asciidoc#ml-get-snapshot-example/1: { status: skipped, content: a114ddff-e3b0c442 }
  reference/ml/anomaly-detection/apis/jobresource.asciidoc#ml-categorizationanalyzer/1: { status: skipped, content: 22f6a7a7-e3b0c442 }
  reference/ml/anomaly-detection/apis/open-job.asciidoc#ml-open-job-example/1: { status: skipped, content: 6d4c3419-9f98db20 }
  reference/ml/anomaly-detection/apis/post-calendar-event.asciidoc#ml-post-calendar-event-example/1: { status: skipped, content: 2161b162-17e2f1ba }
  reference/ml/anomaly-detection/apis/preview-datafeed.asciidoc#ml-preview-datafeed-example/1: { status: skipped, content: eb589b41-c2166b07 }
  reference/ml/anomaly-detection/apis/put-calendar-job.asciidoc#ml-put-calendar-job-example/1: { status: skipped, content: 9c3f835d-234e8fbd }
  reference/ml/anomaly-detection/apis/put-calendar.asciidoc#ml-put-calendar-example/1: { status: skipped, content: 73d5ef26-0313e1e8 }
  reference/ml/anomaly-detection/apis/put-datafeed.asciidoc#ml-put-datafeed-example/1: { status: skipped, content: 7930f7b8-9d3343a0 }
  reference/ml/anomaly-detection/apis/put-filter.asciidoc#ml-put-filter-example/1: { status: skipped, content: b6a6195f-768c22c2 }
  reference/ml/anomaly-detection/apis/put-job.asciidoc#ml-put-job-example/1: { status: skipped, content: f21c4bef-b1931f4c }
  reference/ml/anomaly-detection/apis/revert-snapshot.asciidoc#ml-revert-snapshot-example/1: { status: skipped, content: dd130ae7-e3b0c442 }
  reference/ml/anomaly-detection/apis/set-upgrade-mode.asciidoc#ml-set-upgrade-mode-example/1: { status: skipped, content: 4d0bffa8-d06de181 }
  reference/ml/anomaly-detection/apis/set-upgrade-mode.asciidoc#ml-set-upgrade-mode-example/2: { status: skipped, content: b9e80fd8-e3b0c442 }
  reference/ml/anomaly-detection/apis/start-datafeed.asciidoc#ml-start-datafeed-example/1: { status: skipped, content: c57778cf-56f30aba }
  reference/ml/anomaly-detection/apis/stop-datafeed.asciidoc#ml-stop-datafeed-example/1: { status: skipped, content: 8c941efe-2d9f478e }
  reference/ml/anomaly-detection/apis/update-datafeed.asciidoc#ml-update-datafeed-example/1: { status: skipped, content: 8973ba0d-85963de0 }
  reference/ml/anomaly-detection/apis/update-filter.asciidoc#ml-update-filter-example/1: { status: skipped, content: 1bfb9660-ad18bb89 }
  reference/ml/anomaly-detection/apis/update-job.asciidoc#ml-update-job-example/1: { status: skipped, content: f1ad3bf8-f4901887 }
  reference/ml/anomaly-detection/apis/update-snapshot.asciidoc#ml-update-snapshot-example/1: { status: skipped, content: e125be08-e3b0c442 }
  reference/ml/anomaly-detection/apis/validate-detector.asciidoc#ml-valid-detector-example/1: { status: skipped, content: 33f06097-d06de181 }
  reference/ml/anomaly-detection/apis/validate-job.asciidoc#ml-valid-job-example/1: { status: skipped, content: de8c57b1-d06de181 }
  reference/ml/anomaly-detection/categories.asciidoc#ml-configuring-analyzer/1: { status: skipped, content: 1e67386a-e3b0c442 }
  reference/ml/anomaly-detection/categories.asciidoc#ml-configuring-analyzer/2: { status: skipped, content: 78c311a7-e3b0c442 }
  reference/ml/anomaly-detection/categories.asciidoc#ml-configuring-categories/1: { status: skipped, content: 1855e510-e3b0c442 }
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
  reference/ml/anomaly-detection/stopping-ml.asciidoc#closing-ml-jobs/1: { status: skipped, content: ad1e0fac-e3b0c442 }
  reference/ml/anomaly-detection/stopping-ml.asciidoc#stopping-all-ml-datafeeds/1: { status: skipped, content: 73f1690d-e3b0c442 }
  reference/ml/anomaly-detection/stopping-ml.asciidoc#stopping-ml-datafeeds/1: { status: skipped, content: bf14957e-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform/1: { status: skipped, content: 1d50bac8-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform1: { status: skipped, content: 0841a6ed-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform2: { status: skipped, content: 973cd916-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform8: { status: skipped, content: 1d4d3b59-e3b0c442 }
  reference/ml/anomaly-detection/transforms.asciidoc#ml-configuring-transform9: { status: skipped, content: 2d111434-e3b0c442 }
  reference/ml/df-analytics/apis/delete-dfanalytics.asciidoc#ml-delete-dfanalytics-example/1: { status: skipped, content: 59fcce10-d06de181 }
  reference/ml/df-analytics/apis/evaluate-dfanalytics.asciidoc#ml-evaluate-dfanalytics-example/1: { status: skipped, content: 11c8aa7e-63a16fbe }
  reference/ml/df-analytics/apis/get-dfanalytics-stats.asciidoc#ml-get-dfanalytics-stats-example/1: { status: skipped, content: 9da3826a-33ee3242 }
  reference/ml/df-analytics/apis/get-dfanalytics.asciidoc#ml-get-dfanalytics-example/1: { status: skipped, content: 39366dba-66a58ab7 }
  reference/ml/df-analytics/apis/put-dfanalytics.asciidoc#ml-put-dfanalytics-example/1: { status: skipped, content: 1e59e125-0d7c1ae9 }
  reference/ml/df-analytics/apis/start-dfanalytics.asciidoc#ml-start-dfanalytics-example/1: { status: skipped, content: b7cab107-d06de181 }
  reference/ml/df-analytics/apis/stop-dfanalytics.asciidoc#ml-stop-dfanalytics-example/1: { status: skipped, content: af290636-2d9f478e }
  reference/modules/cluster/allocation_filtering.asciidoc#allocation-filtering/1: { status: passed, content: f76ea1a9-e3b0c442 }
  reference/modules/cluster/allocation_filtering.asciidoc#cluster-routing-settings/1: { status: passed, content: 1a5a96d7-e3b0c442 }
  reference/modules/cluster/disk_allocator.asciidoc#disk-allocator/1: { status: passed, content: d84e9ec6-e3b0c442 }
  reference/modules/cluster/disk_allocator.asciidoc#disk-allocator/2: { status: passed, content: 4c016df6-e3b0c442 }
  reference/modules/cluster/misc.asciidoc#cluster-logger/1: { status: passed, content: 26804d07-e3b0c442 }
  reference/modules/cluster/misc.asciidoc#user-defined-data/1: { status: passed, content: 10c8a8be-e3b0c442 }
  reference/modules/cross-cluster-search.asciidoc#using-ccs/1: { status: passed, checks: 3, content: 7caa9345-01d336a0 }
  reference/modules/discovery/adding-removing-nodes.asciidoc#modules-discovery-removing-nodes/1: { status: skipped, content: c77f77a3-e3b0c442 }
  reference/modules/discovery/adding-removing-nodes.asciidoc#modules-discovery-removing-nodes/2: { status: passed, content: 207e3390-e3b0c442 }
  reference/modules/discovery/adding-removing-nodes.asciidoc#modules-discovery-removing-nodes/3: { status: passed, content: 1d4aeeb9-e3b0c442 }
  reference/modules/discovery/voting.asciidoc#modules-discovery-voting/1: { status: passed, content: bd19bd59-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#cache-invalidation/1: { status: passed, content: 80ba82f0-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#enabling-and-disabling-caching/1: { status: passed, content: 7294bc58-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#monitoring-cache-usage/1: { status: passed, content: 0ba3908c-e3b0c442 }
  reference/modules/indices/request_cache.asciidoc#monitoring-cache-usage/2: { status: passed, content: 1fdd4607-e3b0c442 }
  reference/modules/remote-clusters.asciidoc#configuring-remote-clusters/1: { status: passed, content: 2ec9fa89-e3b0c442 }
  reference/modules/snapshots.asciidoc#repositories/1: { status: passed, checks: 1, content: 0dd9d8c8-1f00ca6b }
  reference/modules/snapshots.asciidoc#repositories/2: { status: passed, content: a124d0f0-e3b0c442 }
  reference/modules/snapshots.asciidoc#repositories/3: { status: passed, content: f6ff12ca-e3b0c442 }
  reference/modules/snapshots.asciidoc#repositories/4: { status: passed, content: df3c404c-e3b0c442 }
  reference/modules/snapshots.asciidoc#shared-file-system-repository/1: { status: skipped, content: 7d27df61-8527878a }
  reference/modules/transport.asciidoc#transport-tracer/1: { status: passed, content: ac6aba7e-e3b0c442 }
  reference/modules/transport.asciidoc#transport-tracer/2: { status: passed, content: 743639f3-e3b0c442 }
  reference/monitoring/collecting-monitoring-data.asciidoc#collecting-monitoring-data/1: { status: skipped, content: 738cc276-e3b0c442 }
  reference/monitoring/configuring-metricbeat.asciidoc#configuring-metricbeat/1: { status: skipped, content: 738cc276-e3b0c442 }
  reference/monitoring/configuring-metricbeat.asciidoc#configuring-metricbeat/2: { status: skipped, content: a92c1d96-e3b0c442 }
  reference/monitoring/indices.asciidoc#config-monitoring-indices/1: { status: skipped, content: fddd27f9-e3b0c442 }
  reference/monitoring/indices.asciidoc#config-monitoring-indices/2: { status: skipped, content: 2ab31374-e3b0c442 }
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
  reference/query-dsl/distance-feature-query.asciidoc#example-using-distance_feature-query/1: { status: passed, content: a2887b60-e3b0c442 }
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
  reference/query-dsl/fuzzy-query.asciidoc#string-fields/1: { status: passed, content: 0a2910ec-e3b0c442 }
  reference/query-dsl/fuzzy-query.asciidoc#string-fields/2: { status: passed, content: f50bbecd-e3b0c442 }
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
  reference/query-dsl/intervals-query.asciidoc#interval-minimization/1: { status: passed, content: 833ad55b-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-minimization/2: { status: passed, content: ec939763-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-minimization/3: { status: passed, content: 09dfd37d-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval-script-filter/1: { status: passed, content: 757d5c7e-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#interval_filter/1: { status: passed, content: 1523e783-e3b0c442 }
  reference/query-dsl/intervals-query.asciidoc#query-dsl-intervals-query/1: { status: passed, content: e7e66986-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-all-query/1: { status: passed, content: 47a800d1-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-all-query/2: { status: passed, content: 9aaac27b-e3b0c442 }
  reference/query-dsl/match-all-query.asciidoc#query-dsl-match-none-query/1: { status: passed, content: aa109a16-e3b0c442 }
  reference/query-dsl/match-bool-prefix-query.asciidoc#parameters/1: { status: passed, content: 4ae1d360-e3b0c442 }
  reference/query-dsl/match-bool-prefix-query.asciidoc#query-dsl-match-bool-prefix-query/1: { status: passed, content: da0b44e5-e3b0c442 }
  reference/query-dsl/match-bool-prefix-query.asciidoc#query-dsl-match-bool-prefix-query/2: { status: passed, content: 736aae83-e3b0c442 }
  reference/query-dsl/match-phrase-prefix-query.asciidoc#query-dsl-match-query-phrase-prefix/1: { status: passed, content: 8dc6bcc4-e3b0c442 }
  reference/query-dsl/match-phrase-prefix-query.asciidoc#query-dsl-match-query-phrase-prefix/2: { status: passed, content: 0bdbf0a8-e3b0c442 }
  reference/query-dsl/match-phrase-query.asciidoc#query-dsl-match-query-phrase/1: { status: passed, content: da9912c3-e3b0c442 }
  reference/query-dsl/match-phrase-query.asciidoc#query-dsl-match-query-phrase/2: { status: passed, content: a0353f61-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-cutoff/1: { status: passed, content: 29cdb4f1-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-fuzziness/1: { status: passed, content: e044597a-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-synonyms/1: { status: passed, content: abe008a5-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query-zero/1: { status: passed, content: b0aea0e5-e3b0c442 }
  reference/query-dsl/match-query.asciidoc#query-dsl-match-query/1: { status: passed, content: b950d714-e3b0c442 }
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
  reference/query-dsl/nested-query.asciidoc#nested-query-ex-query/1: { status: passed, content: 942c405b-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#parent-id-index-setup/1: { status: passed, content: 9780d877-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#parent-id-index-setup/2: { status: passed, content: 926f4e94-e3b0c442 }
  reference/query-dsl/parent-id-query.asciidoc#parent-id-query-ex-query/1: { status: passed, content: b208fb5c-e3b0c442 }
  reference/query-dsl/percolate-query.asciidoc#how-it-works/1: { status: passed, content: 96f5b27c-e3b0c442 }
  reference/query-dsl/percolate-query.asciidoc#sample-usage/1: { status: passed, checks: 6, content: b14d5522-4d5fd618 }
  reference/query-dsl/prefix-query.asciidoc#query-dsl-prefix-query/1: { status: passed, content: e5713196-e3b0c442 }
  reference/query-dsl/prefix-query.asciidoc#query-dsl-prefix-query/2: { status: passed, content: 3b4bbd15-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#cross-field/1: { status: passed, content: 0fb1af84-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#minimum-should-match.multi-field/1: { status: passed, content: afcd8221-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#minimum-should-match.multi-field/2: { status: passed, content: b55c5fdd-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#minimum-should-match/1: { status: passed, content: 72c05a4b-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query.multi-field/1: { status: passed, content: 5702be78-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query.multi-field/2: { status: passed, content: 06264f4d-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query.multi-field/3: { status: passed, content: 3bfeba0d-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query.multi-field/4: { status: passed, content: dbfb19e2-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query.multi-field/5: { status: passed, content: b0682389-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query.multi-field/6: { status: passed, content: 42691978-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query/1: { status: passed, content: 9a525e0e-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#query-dsl-query-string-query/2: { status: passed, content: 308f1c99-e3b0c442 }
  reference/query-dsl/query-string-query.asciidoc#synonyms/1: { status: passed, content: 1e4a308d-e3b0c442 }
  reference/query-dsl/query_filter_context.asciidoc#query-filter-context/1: { status: passed, content: 1b415e6a-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#range-query-ex-request/1: { status: passed, content: c717769f-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#range-query-time-zone/1: { status: passed, content: 85ed1310-e3b0c442 }
  reference/query-dsl/range-query.asciidoc#ranges-on-dates/1: { status: passed, content: 8c428bf3-e3b0c442 }
  reference/query-dsl/rank-feature-query.asciidoc#query-dsl-rank-feature-query/1: { status: passed, content: 32ff2d76-e3b0c442 }
  reference/query-dsl/regexp-query.asciidoc#regexp-query-ex-request/1: { status: passed, content: 2198a209-e3b0c442 }
  reference/query-dsl/script-query.asciidoc#custom-parameters/1: { status: passed, content: 80f407a8-e3b0c442 }
  reference/query-dsl/script-query.asciidoc#query-dsl-script-query/1: { status: passed, content: cdb641fc-e3b0c442 }
  reference/query-dsl/script-score-query.asciidoc#query-dsl-script-score-query/1: { status: passed, content: f34de052-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#multi-field/1: { status: passed, content: 3c539ab5-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#query-dsl-simple-query-string-query/1: { status: passed, content: bd377ec2-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#simple-query-string-syntax/1: { status: passed, content: 18741e54-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#supported-flags/1: { status: passed, content: 107febde-e3b0c442 }
  reference/query-dsl/simple-query-string-query.asciidoc#synonyms/1: { status: passed, content: def3d987-e3b0c442 }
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
  reference/redirects.asciidoc#query-dsl-filtered-query/1: { status: passed, content: a065f0a9-e3b0c442 }
  reference/rest-api/info.asciidoc#info-api--example/1: { status: skipped, content: fffc27de-f3b647b3 }
  reference/rest-api/info.asciidoc#info-api--example/2: { status: skipped, content: 06b69e21-e3b0c442 }
  reference/rest-api/info.asciidoc#info-api--example/3: { status: skipped, content: d3fda766-e3b0c442 }
  reference/rollup/apis/delete-job.asciidoc#rollup-delete-job-example/1: { status: skipped, content: b64a2790-d06de181 }
  reference/rollup/apis/get-job.asciidoc#examples/1: { status: skipped, content: 1a65e0a3-f4fb12bd }
  reference/rollup/apis/get-job.asciidoc#examples/2: { status: skipped, content: f8141688-e3b0c442 }
  reference/rollup/apis/put-job.asciidoc#sample-api-example/1: { status: skipped, content: ed6ef55a-d06de181 }
  reference/rollup/apis/rollup-caps.asciidoc#examples/1: { status: skipped, content: f712495f-86def845 }
  reference/rollup/apis/rollup-index-caps.asciidoc#examples/1: { status: skipped, content: c885a1b4-fa577445 }
  reference/rollup/apis/rollup-job-config.asciidoc#rollup-job-config/1: { status: skipped, content: 25dd033f-e3b0c442 }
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
  reference/scripting/using.asciidoc#request-examples/1: { status: passed, content: 01d1c9fa-e3b0c442 }
  reference/search.asciidoc#search-adaptive-replica/1: { status: passed, content: 38b6712f-e3b0c442 }
  reference/search.asciidoc#search-routing/1: { status: passed, content: a2415af4-e3b0c442 }
  reference/search.asciidoc#stats-groups/1: { status: passed, content: 726e6481-e3b0c442 }
  reference/search/count.asciidoc#search-count/1: { status: passed, checks: 1, content: ab03f1d0-2ac36371 }
  reference/search/explain.asciidoc#usage/1: { status: passed, checks: 1, content: f8ccf4b9-9a98c364 }
  reference/search/explain.asciidoc#usage/2: { status: passed, content: 5cf9e737-e3b0c442 }
  reference/search/field-caps.asciidoc#response-format/1: { status: passed, content: acdca90b-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps/1: { status: passed, content: f759db6d-e3b0c442 }
  reference/search/field-caps.asciidoc#search-field-caps/2: { status: passed, content: 520a4896-e3b0c442 }
  reference/search/field-caps.asciidoc#unmapped-fields/1: { status: passed, content: 194327fa-e3b0c442 }
  reference/search/multi-search.asciidoc#search-multi-search/1: { status: passed, content: 808d4eec-e3b0c442 }
  reference/search/multi-search.asciidoc#template-msearch/1: { status: passed, content: 72b72025-e3b0c442 }
  reference/search/multi-search.asciidoc#template-msearch/2: { status: passed, content: 1b9c24d8-e3b0c442 }
  reference/search/profile.asciidoc#usage/1: { status: passed, checks: 7, content: 36c7d491-f236cb03 }
  reference/search/rank-eval.asciidoc#discounted-cumulative-gain-dcg/1: { status: passed, content: 44afc1d3-e3b0c442 }
  reference/search/rank-eval.asciidoc#expected-reciprocal-rank-err/1: { status: passed, content: 8445168a-e3b0c442 }
  reference/search/rank-eval.asciidoc#k-precision/1: { status: passed, content: f5157046-e3b0c442 }
  reference/search/rank-eval.asciidoc#mean-reciprocal-rank/1: { status: passed, content: 1a2de216-e3b0c442 }
  reference/search/request-body.asciidoc#fast-check-for-any-matching-docs/1: { status: passed, checks: 1, content: be6d4e6d-610718f4 }
  reference/search/request-body.asciidoc#search-request-body/1: { status: passed, checks: 1, content: 50523ef0-5652c2b9 }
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
  reference/search/request/highlighting.asciidoc#specify-fragmenter/1: { status: passed, checks: 1, content: b4bec7f1-b40521a3 }
  reference/search/request/highlighting.asciidoc#specify-fragmenter/2: { status: passed, checks: 1, content: d386b0d6-a16e4582 }
  reference/search/request/highlighting.asciidoc#specify-highlight-query/1: { status: passed, content: 05b51238-e3b0c442 }
  reference/search/request/index-boost.asciidoc#request-body-search-index-boost/1: { status: passed, content: 14a6baaa-e3b0c442 }
  reference/search/request/inner-hits.asciidoc#hierarchical-nested-inner-hits/1: { status: passed, checks: 1, content: 6be3505b-66390757 }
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
  reference/search/search-shards.asciidoc#usage/1: { status: passed, checks: 1, content: 226b1524-83e54ddc }
  reference/search/search-shards.asciidoc#usage/2: { status: passed, checks: 1, content: b0ff0bb6-6e8c7cd3 }
  reference/search/search-template.asciidoc#concatenating-array-of-values/1: { status: passed, content: 53299a20-e3b0c442 }
  reference/search/search-template.asciidoc#concatenating-array-of-values/2: { status: passed, content: 2bda28fe-e3b0c442 }
  reference/search/search-template.asciidoc#converting-parameters-to-json/1: { status: passed, content: 62b42255-e3b0c442 }
  reference/search/search-template.asciidoc#converting-parameters-to-json/2: { status: passed, content: 982a6cc7-e3b0c442 }
  reference/search/search-template.asciidoc#encoding-urls/1: { status: passed, checks: 4, content: 39ddcb2a-30797a9d }
  reference/search/search-template.asciidoc#explain/1: { status: passed, content: ed4f7322-e3b0c442 }
  reference/search/search-template.asciidoc#filling-in-a-query-string-with-a-single-value/1: { status: passed, content: db575c85-e3b0c442 }
  reference/search/search-template.asciidoc#pre-registered-templates/1: { status: passed, content: 08524c0e-e3b0c442 }
  reference/search/search-template.asciidoc#profiling/1: { status: passed, content: 161a31c6-e3b0c442 }
  reference/search/search-template.asciidoc#search-template/1: { status: passed, content: bdb8993b-e3b0c442 }
  reference/search/search-template.asciidoc#validating-templates/1: { status: passed, checks: 1, content: 5bcf07f7-5240124e }
  reference/search/search.asciidoc#search-multi-index/1: { status: passed, content: 1bf650b3-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index/2: { status: passed, content: 4c05b114-e3b0c442 }
  reference/search/search.asciidoc#search-multi-index/3: { status: passed, content: 2387e1b8-e3b0c442 }
  reference/search/suggesters.asciidoc#global-suggest/1: { status: passed, content: ff9f0a6a-e3b0c442 }
  reference/search/suggesters.asciidoc#search-suggesters/1: { status: passed, content: 47feb431-e3b0c442 }
  reference/search/suggesters.asciidoc#search-suggesters/2: { status: passed, checks: 1, content: ae22c3ff-4fe29ed8 }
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
  reference/search/uri-request.asciidoc#search-uri-request/1: { status: passed, checks: 1, content: ac1902f9-83894531 }
  reference/search/validate.asciidoc#request-parameters/1: { status: passed, content: 05351ccc-e3b0c442 }
  reference/search/validate.asciidoc#request-parameters/2: { status: passed, checks: 1, content: cbe31fbb-586b0692 }
  reference/search/validate.asciidoc#request-parameters/3: { status: passed, checks: 1, content: 9dfd9608-71da633d }
  reference/search/validate.asciidoc#request-parameters/4: { status: skipped, content: 71f0e927-77da806c }
  reference/search/validate.asciidoc#request-parameters/5: { status: passed, checks: 1, content: b16b8232-231df425 }
  reference/search/validate.asciidoc#search-validate/1: { status: passed, checks: 1, content: 99b3fc59-319bb844 }
  reference/setup/install/check-running.asciidoc#checking-that-elasticsearch-is-running/1: { status: passed, checks: 1, content: f837ebeb-8cd7fa02 }
  reference/setup/logging-config.asciidoc#configuring-logging-levels/1: { status: passed, content: fd0d8948-e3b0c442 }
  reference/setup/secure-settings.asciidoc#reloadable-secure-settings/1: { status: passed, content: deb51537-e3b0c442 }
  reference/setup/sysconfig/file-descriptors.asciidoc#file-descriptors/1: { status: passed, content: 205866fc-e3b0c442 }
  reference/setup/sysconfig/swap.asciidoc#bootstrap-memory_lock/1: { status: passed, content: 97413bca-e3b0c442 }
  reference/sql/endpoints/rest.asciidoc#csv/1: { status: skipped, content: 5741b5cf-38ab515f }
  reference/sql/endpoints/rest.asciidoc#json/1: { status: skipped, content: c04b02a8-e5fa4c89 }
  reference/sql/endpoints/rest.asciidoc#sql-rest-columnar/1: { status: skipped, content: 1f480bf0-8758b9c4 }
  reference/sql/endpoints/rest.asciidoc#sql-rest-filtering/1: { status: skipped, content: d79ce764-ad856392 }
  reference/sql/endpoints/rest.asciidoc#sql-rest-overview/1: { status: skipped, content: efa2b909-5953cc13 }
  reference/sql/endpoints/rest.asciidoc#tsv/1: { status: skipped, content: 00c53082-3ee8e70a }
  reference/sql/endpoints/rest.asciidoc#txt/1: { status: skipped, content: ddee1ebf-5953cc13 }
  reference/sql/endpoints/rest.asciidoc#yaml/1: { status: skipped, content: 67b748a8-76d4fbe0 }
  reference/sql/endpoints/translate.asciidoc#sql-translate/1: { status: skipped, content: f28868c5-5909bf26 }
  reference/sql/getting-started.asciidoc#sql-getting-started/1: { status: skipped, content: 94c5f64a-d4820969 }
  reference/upgrade/close-ml.asciidoc#top/1: { status: skipped, content: f171eb19-e3b0c442 }
  reference/upgrade/cluster_restart.asciidoc#restart-upgrade/1: { status: passed, content: fd987b7a-e3b0c442 }
  reference/upgrade/cluster_restart.asciidoc#restart-upgrade/2: { status: passed, content: ee03846b-e3b0c442 }
  reference/upgrade/cluster_restart.asciidoc#restart-upgrade/3: { status: passed, content: 65a8cfff-e3b0c442 }
  reference/upgrade/disable-shard-alloc.asciidoc#top/1: { status: skipped, content: 1376bda8-e3b0c442 }
  reference/upgrade/open-ml.asciidoc#top/1: { status: skipped, content: 0f4f127a-e3b0c442 }
  reference/upgrade/reindex_upgrade.asciidoc#reindex-upgrade-remote/1: { status: passed, content: fd607aaf-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#rolling-upgrades/1: { status: passed, content: 6eb806d0-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#rolling-upgrades/2: { status: passed, content: ee03846b-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#rolling-upgrades/3: { status: passed, content: 336379f7-e3b0c442 }
  reference/upgrade/rolling_upgrade.asciidoc#rolling-upgrades/4: { status: passed, content: 94aea3ef-e3b0c442 }
  reference/upgrade/synced-flush.asciidoc#top/1: { status: passed, content: 47ece63f-e3b0c442 }
