# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  _aggregations/bucket/adjacency-matrix.md#adjacency-matrix-aggregations/inferred-1: { status: skipped, content: daecb9a1-d798ed3b }
  _aggregations/bucket/auto-interval-date-histogram.md#date-format/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d2cce8e2-76e7fbc7 }
  _aggregations/bucket/auto-interval-date-histogram.md#date-format/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 8e2b4db2-df720ac6 }
  _aggregations/bucket/auto-interval-date-histogram.md#example/inferred-1: { status: passed, content: ea336cbd-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#example/inferred-2: { status: passed, content: ad1a9e5c-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#example/inferred-3: { status: passed, content: 1c404108-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#example/inferred-4: { status: passed, content: 644a49d1-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#example/inferred-5: { status: passed, content: 5798eb2b-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#example/inferred-6: { status: passed, checks: 1, inferredChecks: 1, content: d3b793b1-f19649ed }
  _aggregations/bucket/auto-interval-date-histogram.md#time-zone/inferred-1: { status: passed, content: c1aafcd4-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#time-zone/inferred-2: { status: passed, content: cc489dcf-e3b0c442 }
  _aggregations/bucket/auto-interval-date-histogram.md#time-zone/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 5a8b70d3-c3e05117 }
  _aggregations/bucket/auto-interval-date-histogram.md#time-zone/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 991a9fb1-3848825a }
  _aggregations/bucket/children.md#example-children-aggregation-query/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 26689373-7e01776c }
  _aggregations/bucket/children.md#example-index/inferred-1: { status: passed, content: 669f6fb9-e3b0c442 }
  _aggregations/bucket/children.md#sample-documents/inferred-1: { status: passed, content: c5473e6a-e3b0c442 }
  _aggregations/bucket/date-histogram.md#date-histogram-aggregations/inferred-1: { status: skipped, content: cfb9d1ee-8cd78ef0 }
  _aggregations/bucket/date-range.md#date-range-aggregations/inferred-1: { status: skipped, content: 0b5c4fdc-5dd5289c }
  _aggregations/bucket/diversified-sampler.md#diversified-sampler/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 0b4d7f10-79abf14b
    differences:
      - 'the request failed with 400: parsing_exception: Unknown aggregation type [diversified_] did you mean [diversified_sampler]? (unknown field [diversified_])'
  _aggregations/bucket/filter.md#filter-aggregations/inferred-1: { status: skipped, content: 475d76a1-47cea6fb }
  _aggregations/bucket/filters.md#filters-aggregations/inferred-1: { status: skipped, content: e8a7199e-5030ad8b }
  _aggregations/bucket/geo-distance.md#geodistance-aggregations/inferred-1: { status: skipped, content: ad6d2dc7-b84579fc }
  _aggregations/bucket/geohash-grid.md#aggregating-geoshapes/inferred-1: { status: passed, content: 54556328-e3b0c442 }
  _aggregations/bucket/geohash-grid.md#aggregating-geoshapes/inferred-2: { status: passed, content: a175034d-e3b0c442 }
  _aggregations/bucket/geohash-grid.md#aggregating-geoshapes/inferred-3: { status: passed, content: 744c7aaa-e3b0c442 }
  _aggregations/bucket/geohash-grid.md#aggregating-geoshapes/inferred-4: { status: passed, content: cdb1c929-e3b0c442 }
  _aggregations/bucket/geohash-grid.md#aggregating-geoshapes/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 0fde10de-d1541877 }
  _aggregations/bucket/geohash-grid.md#geohash-grid-aggregations/inferred-1: { status: skipped, content: ddf9ca1e-3c72ddb4 }
  _aggregations/bucket/geohex-grid.md#filtering-requests/inferred-1: { status: skipped, content: 1401fe04-34aa9844 }
  _aggregations/bucket/geohex-grid.md#filtering-requests/inferred-2: { status: skipped, content: ea52a155-16533701 }
  _aggregations/bucket/geohex-grid.md#high-precision-requests/inferred-1: { status: skipped, content: cfaf5f05-c7c3eb44 }
  _aggregations/bucket/geohex-grid.md#low-precision-requests/inferred-1: { status: skipped, content: f5a67d17-7b9a3ba4 }
  _aggregations/bucket/geohex-grid.md#precision/inferred-1: { status: passed, content: 6b61c007-e3b0c442 }
  _aggregations/bucket/geohex-grid.md#precision/inferred-2: { status: passed, content: ba3ace82-e3b0c442 }
  _aggregations/bucket/geohex-grid.md#precision/inferred-3: { status: passed, content: c25ea9dc-e3b0c442 }
  _aggregations/bucket/geohex-grid.md#precision/inferred-4: { status: passed, content: f9c3425b-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#aggregating-geoshapes/inferred-1: { status: passed, content: 54556328-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#aggregating-geoshapes/inferred-2: { status: passed, content: a175034d-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#aggregating-geoshapes/inferred-3: { status: passed, content: 744c7aaa-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#aggregating-geoshapes/inferred-4: { status: passed, content: cdb1c929-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#aggregating-geoshapes/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 6a988983-a23cc7f3 }
  _aggregations/bucket/geotile-grid.md#high-precision-requests/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6a988983-4dda04a0 }
  _aggregations/bucket/geotile-grid.md#high-precision-requests/inferred-2:
    status: failed
    reason: 'page fault: hits are shown for a search of size 0'
    checks: 1
    inferredChecks: 1
    content: af185f5e-02163916
    differences:
      - 'hits.hits.0: the page says {"_index":"national_parks","_id":"1","_score":1,"_source":{"… (d8df0b), the target returned nothing'
      - 'hits.hits.1: the page says {"_index":"national_parks","_id":"2","_score":1,"_source":{"… (d93651), the target returned nothing'
      - 'hits.hits.2: the page says {"_index":"national_parks","_id":"3","_score":1,"_source":{"… (1dc95e), the target returned nothing'
      - 'hits.max_score: the page says 1, the target returned null'
  _aggregations/bucket/geotile-grid.md#low-precision-requests/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9bebe418-af1ee5e8 }
  _aggregations/bucket/geotile-grid.md#precision/inferred-1: { status: passed, content: 6b61c007-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#precision/inferred-2: { status: passed, content: ba3ace82-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#precision/inferred-3: { status: passed, content: c25ea9dc-e3b0c442 }
  _aggregations/bucket/geotile-grid.md#precision/inferred-4: { status: passed, content: f9c3425b-e3b0c442 }
  _aggregations/bucket/global.md#global-aggregations/inferred-1: { status: skipped, content: 2728b36b-7ae9b29c }
  _aggregations/bucket/histogram.md#histogram-aggregations/inferred-1: { status: skipped, content: 1fc41abd-76a68236 }
  _aggregations/bucket/ip-range.md#ip-range-aggregations/inferred-1: { status: skipped, content: cc2554b8-b20985fc }
  _aggregations/bucket/missing.md#missing-aggregations/inferred-1: { status: skipped, content: 0fe4e9c3-e3b0c442 }
  _aggregations/bucket/missing.md#missing-aggregations/inferred-2: { status: skipped, content: 95ac8071-5b4466ca }
  _aggregations/bucket/multi-terms.md#example-request/inferred-1: { status: skipped, content: 91a27922-08821129 }
  _aggregations/bucket/nested.md#nested-aggregations/inferred-1: { status: passed, content: 9bd654aa-e3b0c442 }
  _aggregations/bucket/nested.md#nested-aggregations/inferred-2: { status: passed, content: cb35ff9f-e3b0c442 }
  _aggregations/bucket/nested.md#nested-aggregations/inferred-3: { status: skipped, content: 7b379773-27278155 }
  _aggregations/bucket/range.md#range-aggregations/inferred-1: { status: skipped, content: f9a2b811-a1279214 }
  _aggregations/bucket/reverse-nested.md#reverse-nested-aggregations/inferred-1: { status: skipped, content: fa2f7ed0-b80dcac9 }
  _aggregations/bucket/sampler.md#shard-size-property/inferred-1: { status: skipped, content: 97e1f5bb-a5d85dba }
  _aggregations/bucket/significant-terms.md#significant-terms-aggregations/inferred-1: { status: skipped, content: 30c9cd33-dd2eabb8 }
  _aggregations/bucket/significant-text.md#example-response/inferred-1: { status: skipped, content: 6b0535e2-e3b0c442 }
  _aggregations/bucket/significant-text.md#significant-text-aggregations/inferred-1: { status: skipped, content: 602f791f-906931da }
  _aggregations/bucket/terms.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b0617f0c-f7b0592b }
  _aggregations/bucket/terms.md#terms-aggregations/inferred-1: { status: skipped, content: d250237f-971d25d0 }
  _aggregations/index.md#aggregations-on-text-fields/inferred-1: { status: passed, content: cd76ca19-e3b0c442 }
  _aggregations/index.md#avg/inferred-1: { status: skipped, content: a77b8c76-0b90dafe }
  _aggregations/index.md#general-aggregation-structure/inferred-1: { status: skipped, content: 60a61077-e3b0c442 }
  _aggregations/metric/average.md#example-ignoring-a-missing-value/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 564a9e5f-882daf01 }
  _aggregations/metric/average.md#example-replacing-a-missing-value/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3d66344f-3132a970 }
  _aggregations/metric/average.md#example/inferred-1: { status: skipped, content: a77b8c76-e1c0cd42 }
  _aggregations/metric/average.md#missing-values/inferred-1: { status: passed, content: d89a146f-e3b0c442 }
  _aggregations/metric/cardinality.md#example-controlling-execution/inferred-1: { status: skipped, content: 485c6a14-e3b0c442 }
  _aggregations/metric/cardinality.md#example-controlling-precision/inferred-1: { status: skipped, content: a97bc903-e3b0c442 }
  _aggregations/metric/cardinality.md#example/inferred-1: { status: skipped, content: 3bad112e-6ebc6ab8 }
  _aggregations/metric/extended-stats.md#example-defining-bounds/inferred-1: { status: skipped, content: bb06ec29-e3b0c442 }
  _aggregations/metric/extended-stats.md#example-ignoring-a-missing-value/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5394607d-7f43ad0a }
  _aggregations/metric/extended-stats.md#example-replacing-a-missing-value/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7743d783-af2589d4 }
  _aggregations/metric/extended-stats.md#example/inferred-1: { status: skipped, content: 7492a12a-7da1d41c }
  _aggregations/metric/extended-stats.md#missing-values/inferred-1: { status: passed, content: d89a146f-e3b0c442 }
  _aggregations/metric/geobounds.md#aggregating-geoshapes/inferred-1: { status: passed, content: 54556328-e3b0c442 }
  _aggregations/metric/geobounds.md#aggregating-geoshapes/inferred-2: { status: passed, content: 1005ca0b-e3b0c442 }
  _aggregations/metric/geobounds.md#aggregating-geoshapes/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 12e3f25c-5e14a356 }
  _aggregations/metric/geobounds.md#example/inferred-1: { status: skipped, content: 87e7ac5e-a68f92aa }
  _aggregations/metric/geobounds.md#wrapping-longitude/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 39cef56a-65f060a2 }
  _aggregations/metric/geocentroid.md#example-nesting-under-a-terms-aggregation/inferred-1: { status: skipped, content: 65f0dd02-8a829c88 }
  _aggregations/metric/geocentroid.md#example/inferred-1: { status: skipped, content: f52c2815-de31880b }
  _aggregations/metric/matrix-stats.md#matrix-stats-aggregations/inferred-1: { status: skipped, content: 528e2001-5ba823b7 }
  _aggregations/metric/maximum.md#example/inferred-1: { status: skipped, content: 9c6c8d10-ead3e93a }
  _aggregations/metric/median-absolute-deviation.md#adjusting-estimation-accuracy/inferred-1: { status: skipped, content: 397da186-3fedbb6d }
  _aggregations/metric/median-absolute-deviation.md#example/inferred-1: { status: skipped, content: 69d39c1c-c54f4ae7 }
  _aggregations/metric/minimum.md#example/inferred-1: { status: skipped, content: bee4dfb2-b15fcb58 }
  _aggregations/metric/percentile-ranks.md#example-response/inferred-1: { status: skipped, content: be0bbe79-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#percentile-rank-aggregations/inferred-1: { status: skipped, content: 26098bf1-144d9089 }
  _aggregations/metric/percentile.md#example-response/inferred-1: { status: skipped, content: 53b72ff3-e3b0c442 }
  _aggregations/metric/percentile.md#percentile-aggregations/inferred-1: { status: skipped, content: 4ae1a6d0-37be6dfc }
  _aggregations/metric/scripted-metric.md#scripted-metric-aggregations/inferred-1: { status: skipped, content: 00441fa3-92f0fac3 }
  _aggregations/metric/stats.md#stats-aggregations/inferred-1: { status: skipped, content: e057318e-82d11d47 }
  _aggregations/metric/sum.md#sum-aggregations/inferred-1: { status: skipped, content: 78a6c6e1-f4aca996 }
  _aggregations/metric/top-hits.md#top-hits-aggregations/inferred-1: { status: skipped, content: 916acb34-f2fba415 }
  _aggregations/metric/value-count.md#value-count-aggregations/inferred-1: { status: skipped, content: 02e19c2a-1ba97158 }
  _aggregations/metric/weighted-avg.md#handling-missing-values/inferred-1: { status: passed, content: 28ecbcaa-e3b0c442 }
  _aggregations/metric/weighted-avg.md#handling-missing-values/inferred-2: { status: passed, content: 78dd9b1e-e3b0c442 }
  _aggregations/metric/weighted-avg.md#using-the-aggregation/inferred-1: { status: passed, content: e419e3b1-e3b0c442 }
  _aggregations/metric/weighted-avg.md#using-the-aggregation/inferred-2: { status: passed, content: 78dd9b1e-e3b0c442 }
  _aggregations/pipeline-agg.md#avg_bucket-sum_bucket-min_bucket-max_bucket/inferred-1: { status: skipped, content: 0f3e221b-06044521 }
  _aggregations/pipeline-agg.md#bucket_script-bucket_selector.example-response/inferred-1: { status: skipped, content: 8c8e14a0-22cb05cd }
  _aggregations/pipeline-agg.md#bucket_script-bucket_selector/inferred-1: { status: skipped, content: 78ea7cb8-c54de1da }
  _aggregations/pipeline-agg.md#bucket_sort/inferred-1: { status: skipped, content: 0982dcb2-397219da }
  _aggregations/pipeline-agg.md#cumulative_sum/inferred-1: { status: skipped, content: 66b2096a-c60bacc3 }
  _aggregations/pipeline-agg.md#derivative.example-response/inferred-1: { status: skipped, content: 559ca9f4-b6e8975a }
  _aggregations/pipeline-agg.md#derivative/inferred-1: { status: skipped, content: b4bcb233-d01fad09 }
  _aggregations/pipeline-agg.md#moving_avg.example-response/inferred-1: { status: skipped, content: b5a7c5c3-8eaea77c }
  _aggregations/pipeline-agg.md#moving_avg.example-response/inferred-2: { status: skipped, content: e75e8f5f-413f6209 }
  _aggregations/pipeline-agg.md#moving_avg.example-response/inferred-3: { status: skipped, content: f601702b-c0c0a53b }
  _aggregations/pipeline-agg.md#moving_avg/inferred-1: { status: skipped, content: 36d2fd1d-413f6209 }
  _aggregations/pipeline-agg.md#quick-example/inferred-1: { status: skipped, content: aa894461-cbfa407c }
  _aggregations/pipeline-agg.md#serial_diff/inferred-1: { status: skipped, content: 147fe515-e742a13f }
  _aggregations/pipeline-agg.md#stats_bucket-extended_stats_bucket/inferred-1: { status: skipped, content: 2d077271-e3b0c442 }
  _analyzers/character-filters/html-character-filter.md#example-custom-analyzer-that-preserves-html-tags/inferred-1: { status: passed, content: 78ea35a9-e3b0c442 }
  _analyzers/character-filters/html-character-filter.md#example-custom-analyzer-that-preserves-html-tags/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 93bef541-8ff41e65 }
  _analyzers/character-filters/html-character-filter.md#example-custom-analyzer-with-lowercase-filter/inferred-1: { status: passed, content: a2880631-e3b0c442 }
  _analyzers/character-filters/html-character-filter.md#example-custom-analyzer-with-lowercase-filter/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 3431a1a8-2a938a0c }
  _analyzers/character-filters/html-character-filter.md#example/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 04e97750-88b41758 }
  _analyzers/character-filters/mapping-character-filter.md#example/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 323228bd-cac7f8bf }
  _analyzers/character-filters/mapping-character-filter.md#using-a-custom-mapping-character-filter/inferred-1: { status: passed, content: 6b109574-e3b0c442 }
  _analyzers/character-filters/mapping-character-filter.md#using-a-custom-mapping-character-filter/inferred-2: { status: skipped, content: 08433002-79254bc6 }
  _analyzers/character-filters/pattern-replace-character-filter.md#creating-a-custom-analyzer/inferred-1: { status: passed, content: 63d65eb9-e3b0c442 }
  _analyzers/character-filters/pattern-replace-character-filter.md#creating-a-custom-analyzer/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: fd64085b-feb39b96 }
  _analyzers/character-filters/pattern-replace-character-filter.md#example/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: dafe2f99-ebafd564 }
  _analyzers/character-filters/pattern-replace-character-filter.md#using-capturing-groups/inferred-1: { status: passed, content: 1d70b5d2-e3b0c442 }
  _analyzers/character-filters/pattern-replace-character-filter.md#using-capturing-groups/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 0afa418a-a5568ff2 }
  _analyzers/custom-analyzer.md#custom-analyzer-with-a-character-filter-for-html-stripping/inferred-1: { status: passed, content: e366f760-e3b0c442 }
  _analyzers/custom-analyzer.md#custom-analyzer-with-a-character-filter-for-html-stripping/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: a92aa656-ba2933a7 }
  _analyzers/custom-analyzer.md#custom-analyzer-with-a-custom-pattern-based-character-filter-for-number-normalization/inferred-1: { status: passed, content: be2092d2-e3b0c442 }
  _analyzers/custom-analyzer.md#custom-analyzer-with-a-custom-pattern-based-character-filter-for-number-normalization/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 989384f8-57511caa }
  _analyzers/custom-analyzer.md#custom-analyzer-with-a-mapping-character-filter-for-synonym-replacement/inferred-1: { status: passed, content: fef0aa23-e3b0c442 }
  _analyzers/custom-analyzer.md#custom-analyzer-with-a-mapping-character-filter-for-synonym-replacement/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 41aeed5a-3a0eac83 }
  _analyzers/custom-analyzer.md#handling-special-characters-in-regex-patterns/inferred-1: { status: passed, content: adf56156-e3b0c442 }
  _analyzers/custom-analyzer.md#handling-special-characters-in-regex-patterns/inferred-2: { status: passed, content: 1a6446d5-e3b0c442 }
  _analyzers/custom-analyzer.md#position-increment-gap/inferred-1: { status: passed, content: 28c8afff-e3b0c442 }
  _analyzers/custom-analyzer.md#position-increment-gap/inferred-2: { status: passed, content: 0b562caf-e3b0c442 }
  _analyzers/custom-analyzer.md#position-increment-gap/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 4fa5b6c2-5f300bd1 }
  _analyzers/index-analyzers.md#specifying-a-default-index-analyzer-for-an-index/inferred-1: { status: passed, content: 5b09238e-e3b0c442 }
  _analyzers/index-analyzers.md#specifying-an-index-analyzer-for-a-field/inferred-1: { status: passed, content: b216aecf-e3b0c442 }
  _analyzers/index.md#testing-an-analyzer/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 43d4cb58-52ed0ff9 }
  _analyzers/index.md#verifying-analyzer-settings/inferred-1: { status: skipped, content: 362b687f-c4729e44 }
  _analyzers/language-analyzers/arabic.md#arabic-analyzer/inferred-1: { status: passed, content: 1c8b3356-e3b0c442 }
  _analyzers/language-analyzers/arabic.md#custom-arabic-analyzer/inferred-1: { status: passed, content: ef39f34d-e3b0c442 }
  _analyzers/language-analyzers/arabic.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b969afbb-d46cee6a }
  _analyzers/language-analyzers/arabic.md#stem-exclusion/inferred-1: { status: passed, content: 7a0cd156-e3b0c442 }
  _analyzers/language-analyzers/armenian.md#armenian-analyzer/inferred-1: { status: passed, content: 3516315f-e3b0c442 }
  _analyzers/language-analyzers/armenian.md#custom-armenian-analyzer/inferred-1: { status: passed, content: bb00c196-e3b0c442 }
  _analyzers/language-analyzers/armenian.md#generated-tokens/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: d9526c5c-59caa1d4
    differences:
      - 'the request failed with 400: illegal_argument_exception: failed to find analyzer [stem_exclusion_armenian_analyzer]'
  _analyzers/language-analyzers/armenian.md#stem-exclusion/inferred-1: { status: passed, content: 36987537-e3b0c442 }
  _analyzers/language-analyzers/basque.md#basque-analyzer/inferred-1: { status: passed, content: ca8e06bc-e3b0c442 }
  _analyzers/language-analyzers/basque.md#custom-basque-analyzer/inferred-1: { status: passed, content: ca0b30b6-e3b0c442 }
  _analyzers/language-analyzers/basque.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 45220e2c-5a9097e5 }
  _analyzers/language-analyzers/basque.md#stem-exclusion/inferred-1: { status: passed, content: 9f52b58f-e3b0c442 }
  _analyzers/language-analyzers/bengali.md#bengali-analyzer/inferred-1: { status: passed, content: c7d7a39d-e3b0c442 }
  _analyzers/language-analyzers/bengali.md#custom-bengali-analyzer/inferred-1: { status: passed, content: d88d3083-e3b0c442 }
  _analyzers/language-analyzers/bengali.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 715c406b-912207c3 }
  _analyzers/language-analyzers/bengali.md#stem-exclusion/inferred-1: { status: passed, content: 6af52b9a-e3b0c442 }
  _analyzers/language-analyzers/brazilian.md#brazilian-analyzer/inferred-1: { status: passed, content: 77bf7b9e-e3b0c442 }
  _analyzers/language-analyzers/brazilian.md#custom-brazilian-analyzer/inferred-1: { status: passed, content: 4d55f6ed-e3b0c442 }
  _analyzers/language-analyzers/brazilian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 13412341-ae57b0c0 }
  _analyzers/language-analyzers/brazilian.md#stem-exclusion/inferred-1: { status: passed, content: c1c318b5-e3b0c442 }
  _analyzers/language-analyzers/bulgarian.md#bulgarian-analyzer/inferred-1: { status: passed, content: 1762b4bd-e3b0c442 }
  _analyzers/language-analyzers/bulgarian.md#custom-bulgarian-analyzer/inferred-1: { status: passed, content: 6987f1c9-e3b0c442 }
  _analyzers/language-analyzers/bulgarian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: fbdb3ab4-d4145457 }
  _analyzers/language-analyzers/bulgarian.md#stem-exclusion/inferred-1: { status: passed, content: 2120d344-e3b0c442 }
  _analyzers/language-analyzers/catalan.md#catalan-analyzer/inferred-1: { status: passed, content: 16cd5d38-e3b0c442 }
  _analyzers/language-analyzers/catalan.md#custom-catalan-analyzer/inferred-1: { status: passed, content: ef90677d-e3b0c442 }
  _analyzers/language-analyzers/catalan.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5f4e1ee3-96bbc5ce }
  _analyzers/language-analyzers/catalan.md#stem-exclusion/inferred-1: { status: passed, content: 66c0a2d9-e3b0c442 }
  _analyzers/language-analyzers/cjk.md#cjk-analyzer/inferred-1: { status: passed, content: bff263f7-e3b0c442 }
  _analyzers/language-analyzers/cjk.md#custom-cjk-analyzer/inferred-1: { status: passed, content: 08336d47-e3b0c442 }
  _analyzers/language-analyzers/cjk.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b6278402-ad825b54 }
  _analyzers/language-analyzers/cjk.md#stem-exclusion/inferred-1: { status: passed, content: def1636f-e3b0c442 }
  _analyzers/language-analyzers/czech.md#custom-czech-analyzer/inferred-1: { status: passed, content: 74be0665-e3b0c442 }
  _analyzers/language-analyzers/czech.md#czech-analyzer/inferred-1: { status: passed, content: 3651993e-e3b0c442 }
  _analyzers/language-analyzers/czech.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2527b110-fe5349e3 }
  _analyzers/language-analyzers/czech.md#stem-exclusion/inferred-1: { status: passed, content: a79e2f9b-e3b0c442 }
  _analyzers/language-analyzers/danish.md#custom-danish-analyzer/inferred-1: { status: passed, content: 1a60f0d0-e3b0c442 }
  _analyzers/language-analyzers/danish.md#danish-analyzer/inferred-1: { status: passed, content: bee0be7f-e3b0c442 }
  _analyzers/language-analyzers/danish.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f2b3347b-70943c92 }
  _analyzers/language-analyzers/danish.md#stem-exclusion/inferred-1: { status: passed, content: 8950a96c-e3b0c442 }
  _analyzers/language-analyzers/dutch.md#custom-dutch-analyzer/inferred-1: { status: passed, content: d0b5b800-e3b0c442 }
  _analyzers/language-analyzers/dutch.md#dutch-analyzer/inferred-1: { status: passed, content: 6715c4cb-e3b0c442 }
  _analyzers/language-analyzers/dutch.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 978b87a1-b26da639 }
  _analyzers/language-analyzers/dutch.md#stem-exclusion/inferred-1: { status: passed, content: 5c95dbea-e3b0c442 }
  _analyzers/language-analyzers/english.md#custom-english-analyzer/inferred-1: { status: passed, content: 155ef71c-e3b0c442 }
  _analyzers/language-analyzers/english.md#english-analyzer/inferred-1: { status: passed, content: ce96ba74-e3b0c442 }
  _analyzers/language-analyzers/english.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: a6fe1102-478afed4 }
  _analyzers/language-analyzers/english.md#stem-exclusion/inferred-1: { status: passed, content: 229eb8d5-e3b0c442 }
  _analyzers/language-analyzers/estonian.md#custom-estonian-analyzer/inferred-1: { status: passed, content: 15df12ac-e3b0c442 }
  _analyzers/language-analyzers/estonian.md#estonian-analyzer/inferred-1: { status: passed, content: 193914e6-e3b0c442 }
  _analyzers/language-analyzers/estonian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9b535245-bf4df9cb }
  _analyzers/language-analyzers/estonian.md#stem-exclusion/inferred-1: { status: passed, content: 25cd0bfa-e3b0c442 }
  _analyzers/language-analyzers/finnish.md#custom-finnish-analyzer/inferred-1: { status: passed, content: 35176634-e3b0c442 }
  _analyzers/language-analyzers/finnish.md#finnish-analyzer/inferred-1: { status: passed, content: 7c4f4fdc-e3b0c442 }
  _analyzers/language-analyzers/finnish.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: da2fae38-2c18a68c }
  _analyzers/language-analyzers/finnish.md#stem-exclusion/inferred-1: { status: passed, content: 924a9929-e3b0c442 }
  _analyzers/language-analyzers/french.md#custom-french-analyzer/inferred-1: { status: passed, content: ac83f863-e3b0c442 }
  _analyzers/language-analyzers/french.md#french-analyzer/inferred-1: { status: passed, content: 9bf643d8-e3b0c442 }
  _analyzers/language-analyzers/french.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 55c53905-068e9467 }
  _analyzers/language-analyzers/french.md#stem-exclusion/inferred-1: { status: passed, content: 3b8e5e81-e3b0c442 }
  _analyzers/language-analyzers/galician.md#custom-galician-analyzer/inferred-1: { status: passed, content: 85645ae6-e3b0c442 }
  _analyzers/language-analyzers/galician.md#galician-analyzer/inferred-1: { status: passed, content: 0409628a-e3b0c442 }
  _analyzers/language-analyzers/galician.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 70aca230-10c64bc1 }
  _analyzers/language-analyzers/galician.md#stem-exclusion/inferred-1: { status: passed, content: 22273e79-e3b0c442 }
  _analyzers/language-analyzers/german.md#custom-german-analyzer/inferred-1: { status: passed, content: 0667713f-e3b0c442 }
  _analyzers/language-analyzers/german.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: a3b1e10d-f9ad37e5 }
  _analyzers/language-analyzers/german.md#german-analyzer/inferred-1: { status: passed, content: b6adf8bf-e3b0c442 }
  _analyzers/language-analyzers/german.md#stem-exclusion/inferred-1: { status: passed, content: 881ac97b-e3b0c442 }
  _analyzers/language-analyzers/greek.md#custom-greek-analyzer/inferred-1: { status: passed, content: 5ebb6455-e3b0c442 }
  _analyzers/language-analyzers/greek.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 59a4ab60-05fde838 }
  _analyzers/language-analyzers/greek.md#greek-analyzer/inferred-1: { status: passed, content: c30f0d41-e3b0c442 }
  _analyzers/language-analyzers/greek.md#stem-exclusion/inferred-1: { status: passed, content: 00bb5cd0-e3b0c442 }
  _analyzers/language-analyzers/hindi.md#custom-hindi-analyzer/inferred-1: { status: passed, content: 1bbe0b71-e3b0c442 }
  _analyzers/language-analyzers/hindi.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 95cbe4e6-94146434 }
  _analyzers/language-analyzers/hindi.md#hindi-analyzer/inferred-1: { status: passed, content: cd9c6369-e3b0c442 }
  _analyzers/language-analyzers/hindi.md#stem-exclusion/inferred-1: { status: passed, content: 9da6936d-e3b0c442 }
  _analyzers/language-analyzers/hungarian.md#custom-hungarian-analyzer/inferred-1: { status: passed, content: bd196ff2-e3b0c442 }
  _analyzers/language-analyzers/hungarian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c93c1546-57fb7a07 }
  _analyzers/language-analyzers/hungarian.md#hungarian-analyzer/inferred-1: { status: passed, content: 4ed1a6a6-e3b0c442 }
  _analyzers/language-analyzers/hungarian.md#stem-exclusion/inferred-1: { status: passed, content: 83115c02-e3b0c442 }
  _analyzers/language-analyzers/index.md#example-request/inferred-1: { status: passed, content: 57990689-e3b0c442 }
  _analyzers/language-analyzers/index.md#example-request/inferred-2: { status: passed, content: 2134b17b-e3b0c442 }
  _analyzers/language-analyzers/index.md#stem-exclusion-example/inferred-1: { status: passed, content: f2177049-e3b0c442 }
  _analyzers/language-analyzers/index.md#stem-exclusion-with-custom-analyzers/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 19cffee2-e3b0c442
    differences:
      - 'the request failed with 400: illegal_argument_exception: Custom Analyzer [custom_english_analyzer] failed to find filter under name [english_stemmer]'
  _analyzers/language-analyzers/indonesian.md#custom-indonesian-analyzer/inferred-1: { status: passed, content: bd196ff2-e3b0c442 }
  _analyzers/language-analyzers/indonesian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d8829eee-54c72904 }
  _analyzers/language-analyzers/indonesian.md#indonesian-analyzer/inferred-1: { status: passed, content: ca09ca31-e3b0c442 }
  _analyzers/language-analyzers/indonesian.md#stem-exclusion/inferred-1: { status: passed, content: 153471ac-e3b0c442 }
  _analyzers/language-analyzers/irish.md#custom-irish-analyzer/inferred-1: { status: passed, content: 30a4c91d-e3b0c442 }
  _analyzers/language-analyzers/irish.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f30c53fe-c3fcf78b }
  _analyzers/language-analyzers/irish.md#irish-analyzer/inferred-1: { status: passed, content: 6f639aa9-e3b0c442 }
  _analyzers/language-analyzers/irish.md#stem-exclusion/inferred-1: { status: passed, content: d81b8bf3-e3b0c442 }
  _analyzers/language-analyzers/italian.md#custom-italian-analyzer/inferred-1: { status: passed, content: fe238908-e3b0c442 }
  _analyzers/language-analyzers/italian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2e8fed0e-93397820 }
  _analyzers/language-analyzers/italian.md#italian-analyzer/inferred-1: { status: passed, content: a877ab89-e3b0c442 }
  _analyzers/language-analyzers/italian.md#stem-exclusion/inferred-1: { status: passed, content: 7c97f46d-e3b0c442 }
  _analyzers/language-analyzers/latvian.md#custom-latvian-analyzer/inferred-1: { status: passed, content: fe238908-e3b0c442 }
  _analyzers/language-analyzers/latvian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2fe84834-6832f847 }
  _analyzers/language-analyzers/latvian.md#latvian-analyzer/inferred-1: { status: passed, content: 906ad1c9-e3b0c442 }
  _analyzers/language-analyzers/latvian.md#stem-exclusion/inferred-1: { status: passed, content: a28eb5ef-e3b0c442 }
  _analyzers/language-analyzers/lithuanian.md#custom-lithuanian-analyzer/inferred-1: { status: passed, content: fb7bf182-e3b0c442 }
  _analyzers/language-analyzers/lithuanian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b5c29960-a666863c }
  _analyzers/language-analyzers/lithuanian.md#lithuanian-analyzer/inferred-1: { status: passed, content: 33d22f91-e3b0c442 }
  _analyzers/language-analyzers/lithuanian.md#stem-exclusion/inferred-1: { status: passed, content: d037bbe8-e3b0c442 }
  _analyzers/language-analyzers/norwegian.md#custom-norwegian-analyzer/inferred-1: { status: passed, content: ac351f27-e3b0c442 }
  _analyzers/language-analyzers/norwegian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 29dbe250-1d24f413 }
  _analyzers/language-analyzers/norwegian.md#norwegian-analyzer/inferred-1: { status: passed, content: 6c8d9fa1-e3b0c442 }
  _analyzers/language-analyzers/norwegian.md#stem-exclusion/inferred-1: { status: passed, content: a2f453c3-e3b0c442 }
  _analyzers/language-analyzers/persian.md#custom-persian-analyzer/inferred-1: { status: passed, content: 3d78c3d7-e3b0c442 }
  _analyzers/language-analyzers/persian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 0c7ded3f-9e1ab930 }
  _analyzers/language-analyzers/persian.md#persian-analyzer/inferred-1: { status: passed, content: 9029aa6e-e3b0c442 }
  _analyzers/language-analyzers/persian.md#stem-exclusion/inferred-1: { status: passed, content: 58551ffa-e3b0c442 }
  _analyzers/language-analyzers/portuguese.md#custom-portuguese-analyzer/inferred-1: { status: passed, content: ba845fed-e3b0c442 }
  _analyzers/language-analyzers/portuguese.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 38c8a098-9912f40f }
  _analyzers/language-analyzers/portuguese.md#portuguese-analyzer/inferred-1: { status: passed, content: cc4d009d-e3b0c442 }
  _analyzers/language-analyzers/portuguese.md#stem-exclusion/inferred-1: { status: passed, content: d10fde53-e3b0c442 }
  _analyzers/language-analyzers/romanian.md#custom-romanian-analyzer/inferred-1: { status: passed, content: 164baf8a-e3b0c442 }
  _analyzers/language-analyzers/romanian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3de95a25-7a52b052 }
  _analyzers/language-analyzers/romanian.md#romanian-analyzer/inferred-1: { status: passed, content: 0be95340-e3b0c442 }
  _analyzers/language-analyzers/romanian.md#stem-exclusion/inferred-1: { status: passed, content: b1b32174-e3b0c442 }
  _analyzers/language-analyzers/russian.md#custom-russian-analyzer/inferred-1: { status: passed, content: 348e3853-e3b0c442 }
  _analyzers/language-analyzers/russian.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: a009524a-5e647d6b }
  _analyzers/language-analyzers/russian.md#russian-analyzer/inferred-1: { status: passed, content: 86b8d317-e3b0c442 }
  _analyzers/language-analyzers/russian.md#stem-exclusion/inferred-1: { status: passed, content: d578216b-e3b0c442 }
  _analyzers/language-analyzers/sorani.md#custom-sorani-analyzer/inferred-1: { status: passed, content: f99794a6-e3b0c442 }
  _analyzers/language-analyzers/sorani.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f57f5326-9b776b0a }
  _analyzers/language-analyzers/sorani.md#sorani-analyzer/inferred-1: { status: passed, content: cbf0691f-e3b0c442 }
  _analyzers/language-analyzers/sorani.md#stem-exclusion/inferred-1: { status: passed, content: c2544c6a-e3b0c442 }
  _analyzers/language-analyzers/spanish.md#custom-spanish-analyzer/inferred-1: { status: passed, content: 5c992ca4-e3b0c442 }
  _analyzers/language-analyzers/spanish.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: e7658d3e-ef776b48 }
  _analyzers/language-analyzers/spanish.md#spanish-analyzer/inferred-1: { status: passed, content: 5b2fc6f8-e3b0c442 }
  _analyzers/language-analyzers/spanish.md#stem-exclusion/inferred-1: { status: passed, content: 7b0330b0-e3b0c442 }
  _analyzers/language-analyzers/swedish.md#custom-swedish-analyzer/inferred-1: { status: passed, content: 9f8e9b5f-e3b0c442 }
  _analyzers/language-analyzers/swedish.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 33d3f47e-1b8563f8 }
  _analyzers/language-analyzers/swedish.md#stem-exclusion/inferred-1: { status: passed, content: 274b0d39-e3b0c442 }
  _analyzers/language-analyzers/swedish.md#swedish-analyzer/inferred-1: { status: passed, content: eb39e35f-e3b0c442 }
  _analyzers/language-analyzers/thai.md#custom-thai-analyzer/inferred-1: { status: passed, content: 3409f3c5-e3b0c442 }
  _analyzers/language-analyzers/thai.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b8f226fe-9274904b }
  _analyzers/language-analyzers/thai.md#stem-exclusion/inferred-1: { status: passed, content: 2f77451d-e3b0c442 }
  _analyzers/language-analyzers/thai.md#thai-analyzer/inferred-1: { status: passed, content: 62d734e6-e3b0c442 }
  _analyzers/language-analyzers/turkish.md#custom-turkish-analyzer/inferred-1: { status: passed, content: b057f997-e3b0c442 }
  _analyzers/language-analyzers/turkish.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 06b4551e-8d2f84b2 }
  _analyzers/language-analyzers/turkish.md#stem-exclusion/inferred-1: { status: passed, content: ce32495a-e3b0c442 }
  _analyzers/language-analyzers/turkish.md#turkish-analyzer/inferred-1: { status: passed, content: 0047a552-e3b0c442 }
  _analyzers/normalizers.md#normalizers/inferred-1: { status: passed, content: 958fc428-e3b0c442 }
  _analyzers/normalizers.md#normalizers/inferred-2: { status: passed, content: 342d09aa-e3b0c442 }
  _analyzers/normalizers.md#normalizers/inferred-3: { status: passed, content: 181ae2c7-e3b0c442 }
  _analyzers/normalizers.md#normalizers/inferred-4: { status: passed, content: 6cb14758-e3b0c442 }
  _analyzers/normalizers.md#normalizers/inferred-5: { status: passed, content: c23b8016-e3b0c442 }
  _analyzers/search-analyzers.md#example-different-analyzers-for-indexing-and-search/inferred-1: { status: passed, content: 69ddc367-e3b0c442 }
  _analyzers/search-analyzers.md#example-using-the-edge-n-gram-analyzer-for-indexing-and-the-standard-analyzer-for-search/inferred-1: { status: passed, content: 4a50f2c1-e3b0c442 }
  _analyzers/search-analyzers.md#example-using-the-edge-n-gram-analyzer-for-indexing-and-the-standard-analyzer-for-search/inferred-2: { status: passed, content: d11d37d1-e3b0c442 }
  _analyzers/search-analyzers.md#example-using-the-edge-n-gram-analyzer-for-indexing-and-the-standard-analyzer-for-search/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: c77f1c8b-ccdb285b }
  _analyzers/search-analyzers.md#setting-a-default-search-analyzer-for-an-index/inferred-1: { status: passed, content: 2f5a69ed-e3b0c442 }
  _analyzers/search-analyzers.md#specifying-a-search-analyzer-at-query-time/inferred-1: { status: skipped, content: c6883cb9-e3b0c442 }
  _analyzers/stemming.md#creating-an-index-with-a-custom-analyzer/inferred-1: { status: passed, content: 2dcaab20-e3b0c442 }
  _analyzers/stemming.md#testing-the-analyzer/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 867ec3fa-25ff8c7f }
  _analyzers/supported-analyzers/fingerprint.md#example/inferred-1: { status: passed, content: 84703af7-e3b0c442 }
  _analyzers/supported-analyzers/fingerprint.md#further-customization/inferred-1: { status: passed, content: 150b68c5-e3b0c442 }
  _analyzers/supported-analyzers/fingerprint.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: de3c4ffe-39ccc04d }
  _analyzers/supported-analyzers/keyword.md#configuring-a-custom-analyzer/inferred-1: { status: passed, content: 9425587a-e3b0c442 }
  _analyzers/supported-analyzers/keyword.md#example/inferred-1: { status: passed, content: a4fd7bd1-e3b0c442 }
  _analyzers/supported-analyzers/keyword.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 8da3bd41-ea2053f4 }
  _analyzers/supported-analyzers/pattern.md#example/inferred-1: { status: passed, content: d9ba01e1-e3b0c442 }
  _analyzers/supported-analyzers/pattern.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5d5c7444-74691128 }
  _analyzers/supported-analyzers/phone-analyzers.md#example/inferred-1: { status: skipped, content: b41c4f83-e3b0c442 }
  _analyzers/supported-analyzers/phone-analyzers.md#the-phone-analyzer/inferred-1: { status: skipped, content: 811b29b9-e3b0c442 }
  _analyzers/supported-analyzers/phone-analyzers.md#the-phone-analyzer/inferred-2: { status: skipped, content: f86e7446-727fa8dd }
  _analyzers/supported-analyzers/phone-analyzers.md#the-phone-analyzer/inferred-3: { status: skipped, content: 763894c7-e3b0c442 }
  _analyzers/supported-analyzers/phone-analyzers.md#the-phone-search-analyzer/inferred-1: { status: skipped, content: d736c165-e215aa70 }
  _analyzers/supported-analyzers/simple.md#configuring-a-custom-analyzer/inferred-1: { status: passed, content: 3f1fc857-e3b0c442 }
  _analyzers/supported-analyzers/simple.md#example/inferred-1: { status: passed, content: 1d9c6a03-e3b0c442 }
  _analyzers/supported-analyzers/simple.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9f039b6f-db771665 }
  _analyzers/supported-analyzers/standard.md#configuring-a-custom-analyzer/inferred-1: { status: passed, content: 48b91b4f-e3b0c442 }
  _analyzers/supported-analyzers/standard.md#example/inferred-1: { status: passed, content: 095325a5-e3b0c442 }
  _analyzers/supported-analyzers/standard.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 50a3b885-2c3e0b09 }
  _analyzers/supported-analyzers/stop.md#configuring-a-custom-analyzer/inferred-1: { status: passed, content: ff21191a-e3b0c442 }
  _analyzers/supported-analyzers/stop.md#example/inferred-1: { status: passed, content: 64dfd3ce-e3b0c442 }
  _analyzers/supported-analyzers/stop.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: a14209a0-298d3d50 }
  _analyzers/supported-analyzers/stop.md#specifying-stopwords/inferred-1: { status: passed, content: fceadc12-e3b0c442 }
  _analyzers/supported-analyzers/stop.md#specifying-stopwords/inferred-2: { status: skipped, content: 51f06cff-e3b0c442 }
  _analyzers/supported-analyzers/whitespace.md#configuring-a-custom-analyzer/inferred-1: { status: passed, content: e92cb6a1-e3b0c442 }
  _analyzers/supported-analyzers/whitespace.md#example/inferred-1: { status: passed, content: 21c4e530-e3b0c442 }
  _analyzers/supported-analyzers/whitespace.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: aff8ae16-08de9853 }
  _analyzers/token-filters/apostrophe.md#example/inferred-1: { status: passed, content: c4177996-e3b0c442 }
  _analyzers/token-filters/apostrophe.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: eab1d3cc-2d749dad }
  _analyzers/token-filters/asciifolding.md#example/inferred-1: { status: passed, content: 6e73a284-e3b0c442 }
  _analyzers/token-filters/asciifolding.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b6a50da8-58d0cabb }
  _analyzers/token-filters/cjk-bigram.md#example/inferred-1: { status: passed, content: 2093a8dd-e3b0c442 }
  _analyzers/token-filters/cjk-bigram.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3dfc9ade-75cd7541 }
  _analyzers/token-filters/cjk-width.md#example/inferred-1: { status: passed, content: 98a6f1dc-e3b0c442 }
  _analyzers/token-filters/cjk-width.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9bed9e97-74aa2ad2 }
  _analyzers/token-filters/classic.md#example/inferred-1: { status: passed, content: 3289e2b6-e3b0c442 }
  _analyzers/token-filters/classic.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 88c08443-b83c6d0e }
  _analyzers/token-filters/common_gram.md#example/inferred-1: { status: passed, content: 225d282c-e3b0c442 }
  _analyzers/token-filters/common_gram.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2c17373a-581b30b4 }
  _analyzers/token-filters/condition.md#example/inferred-1: { status: passed, content: 0efe344a-e3b0c442 }
  _analyzers/token-filters/condition.md#generated-tokens/inferred-1:
    status: failed
    reason: 'page fault: the tokens shown are not those of the request'
    checks: 1
    inferredChecks: 1
    content: 52e3b365-1fdcd006
    differences:
      - 'tokens.3.token: the page says "jumps", the target returned "JUMPS"'
  _analyzers/token-filters/decimal-digit.md#example/inferred-1: { status: passed, content: a97cd010-e3b0c442 }
  _analyzers/token-filters/decimal-digit.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 779f0bba-48f6709f }
  _analyzers/token-filters/delimited-payload.md#example-with-a-stored-payload/inferred-1: { status: passed, content: c4e69507-e3b0c442 }
  _analyzers/token-filters/delimited-payload.md#example-with-a-stored-payload/inferred-2: { status: passed, content: fe8b6d10-e3b0c442 }
  _analyzers/token-filters/delimited-payload.md#example-without-a-stored-payload/inferred-1: { status: passed, content: 0df5c710-e3b0c442 }
  _analyzers/token-filters/delimited-payload.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b5c408bb-2f2fe519 }
  _analyzers/token-filters/delimited-payload.md#generated-tokens/inferred-2:
    status: failed
    reason: 'page fault: the tokens shown are not those of the request'
    checks: 1
    inferredChecks: 1
    content: c657cb39-f1570c13
    differences:
      - 'term_vectors.text.terms.brown: the page says {"term_freq":1,"tokens":[{"position":1,"start_offset":10,"en… (f36b8a), the target returned nothing'
      - 'term_vectors.text.terms.fox: the page says {"term_freq":1,"tokens":[{"position":2,"start_offset":20,"en… (f1b19e), the target returned nothing'
      - 'term_vectors.text.terms.quick: the page says {"term_freq":1,"tokens":[{"position":0,"start_offset":0,"end… (f0cdca), the target returned nothing'
  _analyzers/token-filters/delimited-term-frequency.md#combining-delimited_token_filter-with-scripts/inferred-1: { status: passed, content: 335c169a-e3b0c442 }
  _analyzers/token-filters/delimited-term-frequency.md#combining-delimited_token_filter-with-scripts/inferred-2: { status: passed, content: fe82b017-e3b0c442 }
  _analyzers/token-filters/delimited-term-frequency.md#combining-delimited_token_filter-with-scripts/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: d71b9708-c115f020 }
  _analyzers/token-filters/delimited-term-frequency.md#custom-delimited_term_freq-token-filter/inferred-1: { status: passed, content: c0ef8d48-e3b0c442 }
  _analyzers/token-filters/delimited-term-frequency.md#custom-delimited_term_freq-token-filter/inferred-2:
    status: failed
    reason: 'page fault: the tokens shown are not those of the request'
    checks: 1
    inferredChecks: 1
    content: f23296f8-69f58bea
    differences:
      - 'detail.tokenfilters.0.name: the page says "delimited_term_freq", the target returned "my_delimited_term_freq"'
      - 'detail.tokenfilters.0.tokens.0.end_offset: the page says 7, the target returned 5'
      - 'detail.tokenfilters.0.tokens.0.termFrequency: the page says 100, the target returned 3'
      - 'detail.tokenizer.tokens.0.end_offset: the page says 7, the target returned 5'
      - 'detail.tokenizer.tokens.0.token: the page says "foo|100", the target returned "foo^3"'
  _analyzers/token-filters/delimited-term-frequency.md#preconfigured-delimited_term_freq-token-filter/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 86845155-69f58bea }
  _analyzers/token-filters/dictionary-decompounder.md#example/inferred-1: { status: passed, content: 4205791d-e3b0c442 }
  _analyzers/token-filters/dictionary-decompounder.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 25689dfc-7005958a }
  _analyzers/token-filters/edge-ngram.md#example/inferred-1: { status: passed, content: 0b486070-e3b0c442 }
  _analyzers/token-filters/edge-ngram.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 07a368dc-3fbf8a61 }
  _analyzers/token-filters/elision.md#example/inferred-1: { status: passed, content: 47f0d6d8-e3b0c442 }
  _analyzers/token-filters/elision.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 1a921ccd-a6aa7826 }
  _analyzers/token-filters/fingerprint.md#example/inferred-1: { status: passed, content: 1eb6ed89-e3b0c442 }
  _analyzers/token-filters/fingerprint.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 52a386d4-e783d1d3 }
  _analyzers/token-filters/flatten-graph.md#example/inferred-1: { status: passed, content: fb8dd8bc-e3b0c442 }
  _analyzers/token-filters/flatten-graph.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b7d7c2de-756e53ac }
  _analyzers/token-filters/hunspell.md#example/inferred-1: { status: skipped, content: a3cfb3e5-e3b0c442 }
  _analyzers/token-filters/hunspell.md#generated-tokens/inferred-1: { status: skipped, content: 5d66e9c0-e5be52e6 }
  _analyzers/token-filters/hyphenation-decompounder.md#example/inferred-1: { status: skipped, content: 5bc2d880-e3b0c442 }
  _analyzers/token-filters/hyphenation-decompounder.md#generated-tokens/inferred-1: { status: skipped, content: a6a11f16-bda8b9de }
  _analyzers/token-filters/keep-types.md#example/inferred-1: { status: passed, content: 1f2438f9-e3b0c442 }
  _analyzers/token-filters/keep-types.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 57e8a14f-09968d37 }
  _analyzers/token-filters/keep-words.md#example/inferred-1: { status: passed, content: 7c55e06a-e3b0c442 }
  _analyzers/token-filters/keep-words.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 69aca496-baf9a99c }
  _analyzers/token-filters/keyword-marker.md#example/inferred-1: { status: passed, content: 29d3f48a-e3b0c442 }
  _analyzers/token-filters/keyword-marker.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 1b6741f6-cc18fb12 }
  _analyzers/token-filters/keyword-marker.md#generated-tokens/inferred-2:
    status: failed
    reason: 'page fault: the response names another filter than the page sets up'
    checks: 1
    inferredChecks: 1
    content: 5add86ab-aacb5193
    differences:
      - 'name: the page says "porter_stem", the target returned "stemmer"'
  _analyzers/token-filters/keyword-repeat.md#example/inferred-1: { status: passed, content: 11b7e921-e3b0c442 }
  _analyzers/token-filters/keyword-repeat.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: a271f0ce-39306155 }
  _analyzers/token-filters/keyword-repeat.md#generated-tokens/inferred-2:
    status: failed
    reason: 'page fault: the tokens shown are not those of the request'
    checks: 1
    inferredChecks: 1
    content: 8262f3fa-357bd6af
    differences:
      - 'detail.tokenfilters.0.name: the page says "lowercase", the target returned "my_lowercase"'
      - 'detail.tokenfilters.0.tokens.0.end_offset: the page says 10, the target returned 7'
      - 'detail.tokenfilters.0.tokens.0.token: the page says "opensearch", the target returned "stopped"'
      - 'detail.tokenfilters.0.tokens.1.end_offset: the page says 17, the target returned 15'
      - 'detail.tokenfilters.0.tokens.1.start_offset: the page says 11, the target returned 8'
      - 'detail.tokenfilters.0.tokens.1.token: the page says "helped", the target returned "quickly"'
      - 'detail.tokenfilters.0.tokens.2: the page says {"token":"many","start_offset":18,"end_offset":22,"type":"<A… (b8afb4), the target returned nothing'
      - 'detail.tokenfilters.0.tokens.3: the page says {"token":"employers","start_offset":23,"end_offset":32,"type… (3143d5), the target returned nothing'
      - 'detail.tokenfilters.1.name: the page says "keyword_marker_filter", the target returned "keyword_repeat"'
      - 'detail.tokenfilters.1.tokens.0.end_offset: the page says 10, the target returned 7'
      - 'detail.tokenfilters.1.tokens.0.token: the page says "opensearch", the target returned "stopped"'
      - 'detail.tokenfilters.1.tokens.1.end_offset: the page says 17, the target returned 7'
      - 'detail.tokenfilters.1.tokens.1.position: the page says 1, the target returned 0'
      - 'detail.tokenfilters.1.tokens.1.start_offset: the page says 11, the target returned 0'
      - 'detail.tokenfilters.1.tokens.1.token: the page says "helped", the target returned "stopped"'
      - 'detail.tokenfilters.1.tokens.2.end_offset: the page says 22, the target returned 15'
      - 'detail.tokenfilters.1.tokens.2.keyword: the page says false, the target returned true'
      - 'detail.tokenfilters.1.tokens.2.position: the page says 2, the target returned 1'
      - 'detail.tokenfilters.1.tokens.2.start_offset: the page says 18, the target returned 8'
      - 'detail.tokenfilters.1.tokens.2.token: the page says "many", the target returned "quickly"'
      - 'detail.tokenfilters.1.tokens.3.end_offset: the page says 32, the target returned 15'
      - 'detail.tokenfilters.1.tokens.3.position: the page says 3, the target returned 1'
      - 'detail.tokenfilters.1.tokens.3.start_offset: the page says 23, the target returned 8'
      - 'detail.tokenfilters.1.tokens.3.token: the page says "employers", the target returned "quickly"'
      - 'detail.tokenfilters.2.name: the page says "kstem_filter", the target returned "my_kstem"'
      - 'detail.tokenfilters.2.tokens.0.end_offset: the page says 10, the target returned 7'
      - 'detail.tokenfilters.2.tokens.0.token: the page says "opensearch", the target returned "stopped"'
      - 'detail.tokenfilters.2.tokens.1.end_offset: the page says 17, the target returned 7'
      - 'detail.tokenfilters.2.tokens.1.position: the page says 1, the target returned 0'
      - 'detail.tokenfilters.2.tokens.1.start_offset: the page says 11, the target returned 0'
      - 'detail.tokenfilters.2.tokens.1.token: the page says "help", the target returned "stop"'
      - 'detail.tokenfilters.2.tokens.2.end_offset: the page says 22, the target returned 15'
      - 'detail.tokenfilters.2.tokens.2.keyword: the page says false, the target returned true'
      - 'detail.tokenfilters.2.tokens.2.position: the page says 2, the target returned 1'
      - 'detail.tokenfilters.2.tokens.2.start_offset: the page says 18, the target returned 8'
      - 'detail.tokenfilters.2.tokens.2.token: the page says "many", the target returned "quickly"'
      - 'detail.tokenfilters.2.tokens.3.end_offset: the page says 32, the target returned 15'
      - 'detail.tokenfilters.2.tokens.3.position: the page says 3, the target returned 1'
      - 'detail.tokenfilters.2.tokens.3.start_offset: the page says 23, the target returned 8'
      - 'detail.tokenfilters.2.tokens.3.token: the page says "employer", the target returned "quick"'
      - 'detail.tokenizer.tokens.0.end_offset: the page says 10, the target returned 7'
      - 'detail.tokenizer.tokens.0.token: the page says "OpenSearch", the target returned "Stopped"'
      - 'detail.tokenizer.tokens.1.end_offset: the page says 17, the target returned 15'
      - 'detail.tokenizer.tokens.1.start_offset: the page says 11, the target returned 8'
      - 'detail.tokenizer.tokens.1.token: the page says "helped", the target returned "quickly"'
      - 'detail.tokenizer.tokens.2: the page says {"token":"many","start_offset":18,"end_offset":22,"type":"<A… (b8afb4), the target returned nothing'
      - 'detail.tokenizer.tokens.3: the page says {"token":"employers","start_offset":23,"end_offset":32,"type… (3143d5), the target returned nothing'
  _analyzers/token-filters/kstem.md#example/inferred-1: { status: passed, content: 1b65672b-e3b0c442 }
  _analyzers/token-filters/kstem.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 990de4f8-faa373e4 }
  _analyzers/token-filters/kuromoji-completion.md#example/inferred-1: { status: skipped, content: bf023a10-e3b0c442 }
  _analyzers/token-filters/kuromoji-completion.md#generated-tokens/inferred-1: { status: skipped, content: 08149eca-3e908d59 }
  _analyzers/token-filters/length.md#example/inferred-1: { status: passed, content: 3a66f690-e3b0c442 }
  _analyzers/token-filters/length.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: be7e8fe6-44f9d479 }
  _analyzers/token-filters/limit.md#example/inferred-1: { status: passed, content: 3106290c-e3b0c442 }
  _analyzers/token-filters/limit.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 047ff93a-99449f77 }
  _analyzers/token-filters/lowercase.md#example/inferred-1: { status: passed, content: 89279f01-e3b0c442 }
  _analyzers/token-filters/lowercase.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 937d63c9-dcc127cd }
  _analyzers/token-filters/min-hash.md#example/inferred-1: { status: passed, content: 44e515fd-e3b0c442 }
  _analyzers/token-filters/min-hash.md#generated-tokens/inferred-1:
    status: failed
    reason: 'page fault: the tokens shown are not those of the request'
    checks: 1
    inferredChecks: 1
    content: cae8a12f-79d0effe
    differences:
      - 'tokens.1.token: the page says "\u0000\u0000㳠锯ੲ걌䐩䉵", the target returned "\u0000\u0000鉔遪픆䬢ᤌ慦"'
  _analyzers/token-filters/multiplexer.md#example/inferred-1: { status: passed, content: 513d4527-e3b0c442 }
  _analyzers/token-filters/multiplexer.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9c544da8-5e1d75d0 }
  _analyzers/token-filters/ngram.md#example/inferred-1: { status: passed, content: 4b03eb64-e3b0c442 }
  _analyzers/token-filters/ngram.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 34b70658-3fb40b2d }
  _analyzers/token-filters/normalization.md#example/inferred-1: { status: passed, content: 89507683-e3b0c442 }
  _analyzers/token-filters/normalization.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d5b6626a-c5496643 }
  _analyzers/token-filters/pattern-capture.md#example/inferred-1: { status: passed, content: 1fde4479-e3b0c442 }
  _analyzers/token-filters/pattern-capture.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 8954424f-82d2d03d }
  _analyzers/token-filters/pattern-replace.md#example/inferred-1: { status: passed, content: 708bdff2-e3b0c442 }
  _analyzers/token-filters/pattern-replace.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6561388a-596161f9 }
  _analyzers/token-filters/phonetic.md#example/inferred-1: { status: skipped, content: 07d32eb0-e3b0c442 }
  _analyzers/token-filters/phonetic.md#generated-tokens/inferred-1: { status: skipped, content: cff2a98d-e3b0c442 }
  _analyzers/token-filters/phonetic.md#generated-tokens/inferred-2: { status: skipped, content: 66f8f719-a0e6a517 }
  _analyzers/token-filters/porter-stem.md#example/inferred-1: { status: passed, content: 7beeaeab-e3b0c442 }
  _analyzers/token-filters/porter-stem.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 24582d0b-649f552c }
  _analyzers/token-filters/predicate-token-filter.md#example/inferred-1: { status: passed, content: eeef9746-e3b0c442 }
  _analyzers/token-filters/predicate-token-filter.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 49c14f48-15d7eb5d }
  _analyzers/token-filters/remove-duplicates.md#example/inferred-1: { status: passed, content: f9eab186-e3b0c442 }
  _analyzers/token-filters/remove-duplicates.md#example/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: a991db27-d7244d22 }
  _analyzers/token-filters/remove-duplicates.md#example/inferred-3: { status: passed, content: 2d61fc7d-e3b0c442 }
  _analyzers/token-filters/remove-duplicates.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b1ffd64c-c606f820 }
  _analyzers/token-filters/reverse.md#example/inferred-1: { status: passed, content: 70623717-e3b0c442 }
  _analyzers/token-filters/reverse.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b5da4aa5-d70ab9bd }
  _analyzers/token-filters/shingle.md#example/inferred-1: { status: passed, content: ee0aa06e-e3b0c442 }
  _analyzers/token-filters/shingle.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 31eb30f2-fb3b069e }
  _analyzers/token-filters/snowball.md#example/inferred-1: { status: passed, content: 7e0d7fe5-e3b0c442 }
  _analyzers/token-filters/snowball.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7147e20f-f33b0d3f }
  _analyzers/token-filters/stemmer-override.md#example/inferred-1: { status: passed, content: a48e4143-e3b0c442 }
  _analyzers/token-filters/stemmer-override.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d3dce04c-f614416d }
  _analyzers/token-filters/stemmer.md#example/inferred-1: { status: passed, content: 02c7b5ac-e3b0c442 }
  _analyzers/token-filters/stemmer.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d25350ef-7c1bb386 }
  _analyzers/token-filters/stop.md#example/inferred-1: { status: passed, content: 2402a3db-e3b0c442 }
  _analyzers/token-filters/stop.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 361963a6-77884759 }
  _analyzers/token-filters/synonym-graph.md#example-solr-format/inferred-1: { status: passed, content: 6a1da8eb-e3b0c442 }
  _analyzers/token-filters/synonym-graph.md#example-wordnet-format/inferred-1: { status: passed, content: 9ef8f661-e3b0c442 }
  _analyzers/token-filters/synonym-graph.md#generated-tokens/inferred-1: { status: skipped, content: bfb4e004-37024feb }
  _analyzers/token-filters/synonym-graph.md#generated-tokens/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: c24cb93e-5832f98d }
  _analyzers/token-filters/synonym.md#example-solr-format/inferred-1: { status: passed, content: f834c294-e3b0c442 }
  _analyzers/token-filters/synonym.md#example-wordnet-format/inferred-1: { status: passed, content: 25532c12-e3b0c442 }
  _analyzers/token-filters/synonym.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: cfbfbd37-274ca3e4 }
  _analyzers/token-filters/synonym.md#generated-tokens/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: e38fbe11-963a34c5 }
  _analyzers/token-filters/trim.md#example/inferred-1: { status: passed, content: 8b9df955-e3b0c442 }
  _analyzers/token-filters/trim.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 413047ae-dddd7d1f }
  _analyzers/token-filters/truncate.md#example/inferred-1: { status: passed, content: 502fd449-e3b0c442 }
  _analyzers/token-filters/truncate.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: e902296d-b0d45307 }
  _analyzers/token-filters/unique.md#example/inferred-1: { status: passed, content: b3d64536-e3b0c442 }
  _analyzers/token-filters/unique.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 78157d98-fe6fe88a }
  _analyzers/token-filters/uppercase.md#example/inferred-1: { status: passed, content: 74dcc3e6-e3b0c442 }
  _analyzers/token-filters/uppercase.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: ac05c68f-a567386e }
  _analyzers/token-filters/word-delimiter-graph.md#example/inferred-1: { status: passed, content: 891c2296-e3b0c442 }
  _analyzers/token-filters/word-delimiter-graph.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: faa0d715-dd7aa88c }
  _analyzers/token-filters/word-delimiter.md#example/inferred-1: { status: passed, content: 856b53d5-e3b0c442 }
  _analyzers/token-filters/word-delimiter.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: faa0d715-dd7aa88c }
  _analyzers/token-graph.md#example-synonym-compared-to-synonym-graph/inferred-1: { status: passed, content: 54a5a099-e3b0c442 }
  _analyzers/token-graph.md#example-synonym-compared-to-synonym-graph/inferred-2: { status: passed, content: 17b41c61-e3b0c442 }
  _analyzers/token-graph.md#example-synonym-compared-to-synonym-graph/inferred-3: { status: passed, content: 91412ec4-e3b0c442 }
  _analyzers/token-graph.md#example-synonym-compared-to-synonym-graph/inferred-4: { status: passed, content: 95665f52-e3b0c442 }
  _analyzers/token-graph.md#example-synonym-compared-to-synonym-graph/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 12bd760e-dfb63ce1 }
  _analyzers/token-graph.md#example-synonym-compared-to-synonym-graph/inferred-6: { status: passed, checks: 1, inferredChecks: 1, content: 1d84f7b6-ff395936 }
  _analyzers/tokenizers/character-group.md#example-usage/inferred-1: { status: passed, content: 85fd0b62-e3b0c442 }
  _analyzers/tokenizers/character-group.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d2202dbb-81a96fce }
  _analyzers/tokenizers/classic.md#example-usage/inferred-1: { status: passed, content: 88eb6a60-e3b0c442 }
  _analyzers/tokenizers/classic.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 75854ff0-fc3d34b8 }
  _analyzers/tokenizers/edge-n-gram.md#configuring-search-as-you-type-functionality/inferred-1: { status: passed, content: ab57a803-e3b0c442 }
  _analyzers/tokenizers/edge-n-gram.md#configuring-search-as-you-type-functionality/inferred-2: { status: passed, content: 52a42d9d-e3b0c442 }
  _analyzers/tokenizers/edge-n-gram.md#configuring-search-as-you-type-functionality/inferred-3: { status: passed, content: 7f04f8f5-e3b0c442 }
  _analyzers/tokenizers/edge-n-gram.md#example-usage/inferred-1: { status: passed, content: b2f05b2d-e3b0c442 }
  _analyzers/tokenizers/edge-n-gram.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 1dd49919-8a2808fc }
  _analyzers/tokenizers/keyword.md#example-usage/inferred-1: { status: passed, content: 004c0092-e3b0c442 }
  _analyzers/tokenizers/keyword.md#example-using-the-pattern_replace-filter-and-keyword-tokenizer/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: dceb11b0-189fa8e5 }
  _analyzers/tokenizers/keyword.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b5e0054e-dbf5f82e }
  _analyzers/tokenizers/letter.md#example-usage/inferred-1: { status: passed, content: 908fd135-e3b0c442 }
  _analyzers/tokenizers/letter.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5eb5954b-5562956d }
  _analyzers/tokenizers/lowercase.md#example-usage/inferred-1: { status: passed, content: e005dde8-e3b0c442 }
  _analyzers/tokenizers/lowercase.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2cbcb65d-823b8525 }
  _analyzers/tokenizers/ngram.md#example-usage/inferred-1: { status: passed, content: e1e2cbe5-e3b0c442 }
  _analyzers/tokenizers/ngram.md#generated-tokens/inferred-1:
    status: failed
    reason: 'page fault: the tokens shown are not those of the request'
    checks: 1
    inferredChecks: 1
    content: 88786618-e3f13d9e
    differences:
      - 'tokens.0.token: the page says "Sea", the target returned "Ope"'
      - 'tokens.1.token: the page says "Sear", the target returned "Open"'
      - 'tokens.10: the page says nothing, the target returned an object'
      - 'tokens.11: the page says nothing, the target returned an object'
      - 'tokens.12: the page says nothing, the target returned an object'
      - 'tokens.13: the page says nothing, the target returned an object'
      - 'tokens.14: the page says nothing, the target returned an object'
      - 'tokens.2.token: the page says "ear", the target returned "pen"'
      - 'tokens.3.token: the page says "earc", the target returned "penS"'
      - 'tokens.4.token: the page says "arc", the target returned "enS"'
      - 'tokens.5.token: the page says "arch", the target returned "enSe"'
      - 'tokens.6.token: the page says "rch", the target returned "nSe"'
      - 'tokens.7: the page says nothing, the target returned an object'
      - 'tokens.8: the page says nothing, the target returned an object'
      - 'tokens.9: the page says nothing, the target returned an object'
  _analyzers/tokenizers/ngram.md#maximum-difference-between-min_gram-and-max_gram/inferred-1: { status: passed, content: 9818ab06-e3b0c442 }
  _analyzers/tokenizers/path-hierarchy.md#example-usage/inferred-1: { status: passed, content: 88b18bf9-e3b0c442 }
  _analyzers/tokenizers/path-hierarchy.md#example-using-delimiter-and-replacement-parameters/inferred-1: { status: passed, content: 22a0ed00-e3b0c442 }
  _analyzers/tokenizers/path-hierarchy.md#example-using-delimiter-and-replacement-parameters/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: e3f2c0f7-869a41b1 }
  _analyzers/tokenizers/path-hierarchy.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 566a037f-601fcd0f }
  _analyzers/tokenizers/pattern.md#example-usage/inferred-1: { status: passed, content: cd165566-e3b0c442 }
  _analyzers/tokenizers/pattern.md#example-using-a-group-parameter/inferred-1: { status: passed, content: 90505383-e3b0c442 }
  _analyzers/tokenizers/pattern.md#example-using-a-group-parameter/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: dc08a4c1-62bb6cf9 }
  _analyzers/tokenizers/pattern.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: ace7c67a-1d33ca6e }
  _analyzers/tokenizers/simple-pattern-split.md#example-usage/inferred-1: { status: passed, content: bee4fe17-e3b0c442 }
  _analyzers/tokenizers/simple-pattern-split.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: e0791864-3e4ad5a2 }
  _analyzers/tokenizers/simple-pattern.md#example-usage/inferred-1: { status: passed, content: 6dfc4f87-e3b0c442 }
  _analyzers/tokenizers/simple-pattern.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c8b58513-f433e8cb }
  _analyzers/tokenizers/standard.md#example-usage/inferred-1: { status: passed, content: dce6d7b4-e3b0c442 }
  _analyzers/tokenizers/standard.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9e42d059-5ce40ecd }
  _analyzers/tokenizers/thai.md#example-usage/inferred-1: { status: passed, content: 15bdad0e-e3b0c442 }
  _analyzers/tokenizers/thai.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: ce2f4eb0-eee8040c }
  _analyzers/tokenizers/uax-url-email.md#example-usage/inferred-1: { status: passed, content: ffe3d7df-e3b0c442 }
  _analyzers/tokenizers/uax-url-email.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c4c662aa-7a254e0e }
  _analyzers/tokenizers/whitespace.md#example-usage/inferred-1: { status: passed, content: 3de5000f-e3b0c442 }
  _analyzers/tokenizers/whitespace.md#generated-tokens/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f05299bd-c3cb6fa7 }
  _query-dsl/compound/bool.md#boolean-query/inferred-1: { status: skipped, content: 6acc9062-e3b0c442 }
  _query-dsl/compound/bool.md#boolean-query/inferred-2: { status: skipped, content: 060faf0c-6857e162 }
  _query-dsl/compound/bool.md#boolean-query/inferred-3: { status: skipped, content: 1cc4b321-294be3e7 }
  _query-dsl/compound/bool.md#boolean-query/inferred-4: { status: skipped, content: e23d49e6-1e970166 }
  _query-dsl/compound/boosting.md#example/inferred-1: { status: passed, content: d24679bc-e3b0c442 }
  _query-dsl/compound/boosting.md#example/inferred-2: { status: passed, content: 697b8a3b-e3b0c442 }
  _query-dsl/compound/boosting.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 39948e91-64ac2493 }
  _query-dsl/compound/boosting.md#example/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: e12172cb-0f550d73 }
  _query-dsl/compound/constant-score.md#example/inferred-1: { status: skipped, content: 9e59477a-a2e6f067 }
  _query-dsl/compound/disjunction-max.md#example/inferred-1: { status: passed, content: ca250c44-e3b0c442 }
  _query-dsl/compound/disjunction-max.md#example/inferred-2: { status: passed, content: b813aa8b-e3b0c442 }
  _query-dsl/compound/disjunction-max.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 6faa0482-cb58a591 }
  _query-dsl/compound/function-score.md#applying-the-scoring-function-to-a-subset-of-documents/inferred-1: { status: skipped, content: 0c744411-e3b0c442 }
  _query-dsl/compound/function-score.md#example-date-fields/inferred-1: { status: skipped, content: 2cc6c7e5-09958f0c }
  _query-dsl/compound/function-score.md#example-geopoint-fields/inferred-1: { status: passed, content: 0e103e79-e3b0c442 }
  _query-dsl/compound/function-score.md#example-geopoint-fields/inferred-2: { status: passed, content: 1495af1b-e3b0c442 }
  _query-dsl/compound/function-score.md#example-geopoint-fields/inferred-3: { status: passed, content: 4a453b20-e3b0c442 }
  _query-dsl/compound/function-score.md#example-geopoint-fields/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 31d36ef1-9876a515 }
  _query-dsl/compound/function-score.md#example-numeric-fields/inferred-1: { status: skipped, content: 09babd14-32d2d735 }
  _query-dsl/compound/function-score.md#multi-valued-fields/inferred-1: { status: passed, content: eaff8d61-e3b0c442 }
  _query-dsl/compound/function-score.md#multi-valued-fields/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 3a571c87-dedf9593 }
  _query-dsl/compound/function-score.md#named-functions.example/inferred-1: { status: skipped, content: 04ef5c65-789af143 }
  _query-dsl/compound/function-score.md#the-field-value-factor-function/inferred-1: { status: skipped, content: 2355b9b5-e3b0c442 }
  _query-dsl/compound/function-score.md#the-random-score-function/inferred-1: { status: skipped, content: ade5dcf3-e3b0c442 }
  _query-dsl/compound/function-score.md#the-script-score-function/inferred-1: { status: skipped, content: cb71f4bd-e3b0c442 }
  _query-dsl/compound/function-score.md#the-script-score-function/inferred-2: { status: skipped, content: da6d5799-e3b0c442 }
  _query-dsl/compound/function-score.md#the-weight-function/inferred-1: { status: skipped, content: 62552e3c-e3b0c442 }
  _query-dsl/compound/function-score.md#using-multiple-scoring-functions.example/inferred-1: { status: skipped, content: 3062d545-16291b57 }
  _query-dsl/compound/function-score.md#using-one-scoring-function/inferred-1: { status: skipped, content: 62552e3c-e3b0c442 }
  _query-dsl/full-text/intervals.md#example-filters/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c7fe615c-0686e05c }
  _query-dsl/full-text/intervals.md#example-script-filters/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3c6870b6-c6ebb8f0 }
  _query-dsl/full-text/intervals.md#interval-minimization/inferred-1: { status: passed, content: 5c6deb2b-e3b0c442 }
  _query-dsl/full-text/intervals.md#intervals-query/inferred-1: { status: passed, content: b50c959c-e3b0c442 }
  _query-dsl/full-text/intervals.md#intervals-query/inferred-2: { status: passed, content: 3f0c2a71-e3b0c442 }
  _query-dsl/full-text/intervals.md#intervals-query/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 94e65c05-f064daa7 }
  _query-dsl/full-text/intervals.md#parameters/inferred-1: { status: skipped, content: 6c819520-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#analyzer/inferred-1: { status: passed, content: 78895ab4-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#example/inferred-1: { status: passed, content: 700dc4e0-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#example/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#example/inferred-3: { status: passed, content: b3f60e4c-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#example/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: d9f79a0c-faee2450 }
  _query-dsl/full-text/match-bool-prefix.md#match-boolean-prefix-query/inferred-1: { status: passed, content: 4f1a13c2-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#match-boolean-prefix-query/inferred-2: { status: passed, content: b6907715-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#parameters/inferred-1: { status: skipped, content: a7ccbb6a-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#the-match_bool_prefix-and-match_phrase_prefix-queries/inferred-1: { status: passed, content: b3f60e4c-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#the-match_bool_prefix-and-match_phrase_prefix-queries/inferred-2: { status: passed, content: 8447ffbd-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#example/inferred-1: { status: passed, content: 700dc4e0-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#example/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 15592dda-b233af1b }
  _query-dsl/full-text/match-phrase-prefix.md#match-phrase-prefix-query/inferred-1: { status: passed, content: fb2b3bd3-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#match-phrase-prefix-query/inferred-2: { status: passed, content: 3f39148a-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#parameters/inferred-1: { status: skipped, content: f8ccb7cf-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#analyzer/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3f1a5cab-d45dc13f }
  _query-dsl/full-text/match-phrase.md#example/inferred-1: { status: passed, content: 700dc4e0-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#example/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 739dba20-0f5715e9 }
  _query-dsl/full-text/match-phrase.md#match-phrase-query/inferred-1: { status: passed, content: e01c4498-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#match-phrase-query/inferred-2: { status: passed, content: 544d0566-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#parameters/inferred-1: { status: skipped, content: f8ccb7cf-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#slop/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 04e2f712-b3e4eaab }
  _query-dsl/full-text/match.md#analyzer/inferred-1:
    status: failed
    reason: 'page fault: the scores need a document that the page does not index'
    checks: 1
    inferredChecks: 1
    content: a110acd0-c33b4368
    differences:
      - 'hits.hits.0._score: the page says 1.2667098, the target returned 0.90630186'
      - 'hits.max_score: the page says 1.2667098, the target returned 0.90630186'
  _query-dsl/full-text/match.md#empty-query/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 756e102f-9ee12b34 }
  _query-dsl/full-text/match.md#empty-query/inferred-2: { status: passed, content: 2adf9653-e3b0c442 }
  _query-dsl/full-text/match.md#examples/inferred-1: { status: passed, content: 786367d4-e3b0c442 }
  _query-dsl/full-text/match.md#examples/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match.md#examples/inferred-3: { status: passed, content: 495ac0b4-e3b0c442 }
  _query-dsl/full-text/match.md#fuzziness/inferred-1:
    status: failed
    reason: 'page fault: the scores need a document that the page does not index'
    checks: 1
    inferredChecks: 1
    content: 036c1490-f1ceabc9
    differences:
      - 'hits.hits.0._score: the page says 0.47501624, the target returned 0.33986318'
      - 'hits.hits.1._score: the page says 0.47501624, the target returned 0.33986318'
      - 'hits.max_score: the page says 0.47501624, the target returned 0.33986318'
  _query-dsl/full-text/match.md#match-query/inferred-1: { status: passed, content: 659086a5-e3b0c442 }
  _query-dsl/full-text/match.md#match-query/inferred-2: { status: passed, content: 84943b3b-e3b0c442 }
  _query-dsl/full-text/match.md#minimum-should-match/inferred-1:
    status: failed
    reason: 'page fault: the scores need a document that the page does not index'
    checks: 1
    inferredChecks: 1
    content: 76a182c2-34eef3b8
    differences:
      - 'hits.hits.0._score: the page says 1.2667098, the target returned 0.90630186'
      - 'hits.max_score: the page says 1.2667098, the target returned 0.90630186'
  _query-dsl/full-text/match.md#operator/inferred-1:
    status: failed
    reason: 'page fault: the scores need a document that the page does not index'
    checks: 1
    inferredChecks: 1
    content: 4279e594-6f665926
    differences:
      - 'hits.hits.0._score: the page says 1.2667098, the target returned 0.90630186'
      - 'hits.max_score: the page says 1.2667098, the target returned 0.90630186'
  _query-dsl/full-text/match.md#parameters/inferred-1: { status: skipped, content: 358ff2dc-e3b0c442 }
  _query-dsl/full-text/match.md#prefix-length/inferred-1: { status: passed, content: 8a1522db-e3b0c442 }
  _query-dsl/full-text/match.md#synonyms/inferred-1: { status: passed, content: 4a1315ab-e3b0c442 }
  _query-dsl/full-text/match.md#transpositions/inferred-1: { status: passed, content: 6eadcd24-e3b0c442 }
  _query-dsl/full-text/multi-match.md#analysis/inferred-1: { status: passed, content: 6e91bd72-e3b0c442 }
  _query-dsl/full-text/multi-match.md#analysis/inferred-2: { status: passed, content: 94a14a18-e3b0c442 }
  _query-dsl/full-text/multi-match.md#analysis/inferred-3: { status: passed, content: d288a864-e3b0c442 }
  _query-dsl/full-text/multi-match.md#analysis/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 9ef8bac0-ff495f66 }
  _query-dsl/full-text/multi-match.md#analysis/inferred-5: { status: passed, content: ca4b5cf6-e3b0c442 }
  _query-dsl/full-text/multi-match.md#analysis/inferred-6: { status: skipped, content: a7926bee-5647df75 }
  _query-dsl/full-text/multi-match.md#best-fields/inferred-1: { status: passed, content: da189c5e-e3b0c442 }
  _query-dsl/full-text/multi-match.md#best-fields/inferred-2: { status: passed, content: 6eb8311e-e3b0c442 }
  _query-dsl/full-text/multi-match.md#best-fields/inferred-3: { status: passed, content: c2a8afc1-e3b0c442 }
  _query-dsl/full-text/multi-match.md#best-fields/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 9b73262d-dcd3d54d }
  _query-dsl/full-text/multi-match.md#boolean-prefix/inferred-1: { status: passed, content: 129a33a0-e3b0c442 }
  _query-dsl/full-text/multi-match.md#boolean-prefix/inferred-2: { status: passed, content: daf24e38-e3b0c442 }
  _query-dsl/full-text/multi-match.md#cross-fields/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 95e77c13-513ede0d }
  _query-dsl/full-text/multi-match.md#cross-fields/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 10265912-cec630e9 }
  _query-dsl/full-text/multi-match.md#most-fields/inferred-1: { status: passed, content: 821fcd67-e3b0c442 }
  _query-dsl/full-text/multi-match.md#most-fields/inferred-2: { status: passed, content: 3590f7c3-e3b0c442 }
  _query-dsl/full-text/multi-match.md#most-fields/inferred-3: { status: passed, content: 0e4e0c29-e3b0c442 }
  _query-dsl/full-text/multi-match.md#most-fields/inferred-4: { status: passed, content: 7c36b624-e3b0c442 }
  _query-dsl/full-text/multi-match.md#most-fields/inferred-5: { status: skipped, content: 2f01b356-15221d45 }
  _query-dsl/full-text/multi-match.md#multi-match-queries/inferred-1: { status: passed, content: cd32bb8d-e3b0c442 }
  _query-dsl/full-text/multi-match.md#multi-match-queries/inferred-2: { status: passed, content: c50e2154-e3b0c442 }
  _query-dsl/full-text/multi-match.md#operator-and-minimum-should-match/inferred-1: { status: passed, content: a2ed34ea-e3b0c442 }
  _query-dsl/full-text/multi-match.md#operator-and-minimum-should-match/inferred-2: { status: passed, content: 522ca7ee-e3b0c442 }
  _query-dsl/full-text/multi-match.md#operator-and-minimum-should-match/inferred-3: { status: passed, content: 9b05a482-e3b0c442 }
  _query-dsl/full-text/multi-match.md#operator-and-minimum-should-match/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 9b05a482-2787186d }
  _query-dsl/full-text/multi-match.md#phrase-prefix/inferred-1: { status: passed, content: d5efc421-e3b0c442 }
  _query-dsl/full-text/multi-match.md#phrase-prefix/inferred-2: { status: passed, content: 48d62752-e3b0c442 }
  _query-dsl/full-text/multi-match.md#phrase/inferred-1: { status: passed, content: eb2c83cf-e3b0c442 }
  _query-dsl/full-text/multi-match.md#phrase/inferred-2: { status: skipped, content: da5cfa26-c884fda9 }
  _query-dsl/full-text/multi-match.md#phrase/inferred-3:
    status: failed
    reason: 'page fault: the hit shown is a document that the page has overwritten'
    checks: 1
    inferredChecks: 1
    content: 02746c1f-3ee49727
    differences:
      - 'hits.hits.0: the page says {"_index":"articles","_id":"2","_score":0.7003825,"_source":… (e276a6), the target returned nothing'
      - 'hits.max_score: the page says 0.7003825, the target returned null'
      - 'hits.total.value: the page says 1, the target returned 0'
  _query-dsl/full-text/query-string.md#and-operators/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: ecafbb8e-af08937d
    differences:
      - '0._score: the page says 1.3159468, the target returned 1.2767329'
      - '1._score: the page says 0.3438858, the target returned 0.4700036'
  _query-dsl/full-text/query-string.md#and-operators/inferred-2: { status: passed, content: c0e1fb65-e3b0c442 }
  _query-dsl/full-text/query-string.md#boosting/inferred-1: { status: passed, content: 4e2be78b-e3b0c442 }
  _query-dsl/full-text/query-string.md#boosting/inferred-2: { status: passed, content: a64da7e8-e3b0c442 }
  _query-dsl/full-text/query-string.md#conventional-boolean-operators/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 44983f6b-0c832178
    differences:
      - '0._score: the page says 1.6166971, the target returned 1.6903362'
      - '1._score: the page says 0.3438858, the target returned 0.4700036'
  _query-dsl/full-text/query-string.md#example/inferred-1: { status: passed, content: 3bcbe336-e3b0c442 }
  _query-dsl/full-text/query-string.md#grouping/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 2c499124-c20df72b
    differences:
      - '0._score: the page says 1.5046883, the target returned 1.4508327'
      - '1._score: the page says 1.3159468, the target returned 1.3331333'
  _query-dsl/full-text/query-string.md#minimum-should-match-with-multiple-fields/inferred-1: { status: passed, content: 19cc0362-e3b0c442 }
  _query-dsl/full-text/query-string.md#minimum-should-match-with-multiple-fields/inferred-2: { status: passed, content: c01254cf-e3b0c442 }
  _query-dsl/full-text/query-string.md#minimum-should-match-with-multiple-fields/inferred-3: { status: passed, content: 51473b05-e3b0c442 }
  _query-dsl/full-text/query-string.md#minimum-should-match/inferred-1: { status: passed, content: 3bf7ea67-e3b0c442 }
  _query-dsl/full-text/query-string.md#proximity-queries/inferred-1: { status: passed, content: b43d06be-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-1: { status: passed, content: d93d98ef-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-2: { status: skipped, content: 26983dec-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-3: { status: passed, content: c79c0a0f-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-4: { status: passed, content: b84e4528-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-5: { status: passed, content: fb7fab5f-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-6: { status: passed, content: c111e0dc-e3b0c442 }
  _query-dsl/full-text/query-string.md#query-string-syntax/inferred-7: { status: passed, content: 6a9e2be2-e3b0c442 }
  _query-dsl/full-text/query-string.md#reserved-characters/inferred-1: { status: passed, content: 6147fc48-e3b0c442 }
  _query-dsl/full-text/query-string.md#searching-multiple-fields/inferred-1: { status: passed, content: e8320fca-e3b0c442 }
  _query-dsl/full-text/query-string.md#searching-multiple-fields/inferred-2: { status: passed, content: 8fcd68bd-e3b0c442 }
  _query-dsl/full-text/query-string.md#searching-multiple-subfields-of-a-field/inferred-1: { status: passed, content: fd8d4150-e3b0c442 }
  _query-dsl/full-text/query-string.md#searching-multiple-subfields-of-a-field/inferred-2: { status: passed, content: 54a59686-e3b0c442 }
  _query-dsl/full-text/query-string.md#synonyms-in-the-query_string-query/inferred-1: { status: passed, content: 93eff42f-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#boosting/inferred-1: { status: passed, content: 63e1c895-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-1: { status: passed, content: ef5640de-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-2: { status: passed, content: 0b1a3b5d-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-3: { status: passed, content: 1b98b8d9-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-4: { status: passed, content: 2a1ef17e-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 2f8c474a-f3eb9f8c }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-6: { status: passed, content: c16536cb-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-7: { status: passed, checks: 1, inferredChecks: 1, content: 56f6acb7-55d222ab }
  _query-dsl/full-text/simple-query-string.md#limit-operators/inferred-1: { status: passed, content: 6b2a48ec-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#multi-position-tokens/inferred-1: { status: skipped, content: 15e46721-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#simple-query-string-query/inferred-1: { status: passed, content: d9438544-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#wildcard-expressions/inferred-1: { status: passed, content: 775bba70-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#example/inferred-1: { status: passed, content: dd344e28-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#example/inferred-2: { status: passed, content: 01b3108c-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#example/inferred-3: { status: passed, content: 1410c516-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#example/inferred-4: { status: passed, content: a47fe6d0-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#example/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 7fdf61af-c5cb80cd }
  _query-dsl/geo-and-xy/geo-bounding-box.md#specifying-the-bounding-box/inferred-1: { status: passed, content: 762e8a3e-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#using-a-geohash-to-specify-the-bounding-box/inferred-1: { status: passed, content: 0b819fa5-e3b0c442 }
  _query-dsl/geo-and-xy/geo-bounding-box.md#using-a-geohash-to-specify-the-bounding-box/inferred-2: { status: passed, content: 05cb936e-e3b0c442 }
  _query-dsl/geo-and-xy/geodistance.md#example/inferred-1: { status: passed, content: dd344e28-e3b0c442 }
  _query-dsl/geo-and-xy/geodistance.md#example/inferred-2: { status: passed, content: 01b3108c-e3b0c442 }
  _query-dsl/geo-and-xy/geodistance.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 7ce73ac2-64f9ef02 }
  _query-dsl/geo-and-xy/geopolygon.md#example/inferred-1: { status: passed, content: 09fbfa0c-e3b0c442 }
  _query-dsl/geo-and-xy/geopolygon.md#example/inferred-2: { status: passed, content: 9bf48c41-e3b0c442 }
  _query-dsl/geo-and-xy/geopolygon.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: ae1c17a6-807041ee }
  _query-dsl/geo-and-xy/geoshape.md#envelope/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5e519924-ebc7b3b2 }
  _query-dsl/geo-and-xy/geoshape.md#geometry-collection/inferred-1: { status: passed, content: 63850740-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#linestring/inferred-1: { status: passed, content: c6a58330-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#multilinestring/inferred-1: { status: passed, content: 0a5c7833-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#multipoint/inferred-1: { status: passed, content: 946a580d-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#multipolygon/inferred-1: { status: passed, content: 3659a242-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#point/inferred-1: { status: passed, content: ed2f6077-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#polygon/inferred-1: { status: passed, content: 5c074a4f-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#querying-geopoints/inferred-1: { status: passed, content: 85c4053e-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#querying-geopoints/inferred-2: { status: passed, content: 2618d403-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#querying-geopoints/inferred-3: { status: passed, content: cdd25117-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#querying-geopoints/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 81e45132-2aadffdd }
  _query-dsl/geo-and-xy/geoshape.md#step-1-create-an-index/inferred-1: { status: passed, content: 3bc12a02-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#step-2-index-documents/inferred-1: { status: passed, content: f65cc225-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#step-2-index-documents/inferred-2: { status: passed, content: 68a708d6-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#using-a-pre-indexed-shape-definition/inferred-1: { status: passed, content: 23013c82-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#using-a-pre-indexed-shape-definition/inferred-2: { status: passed, content: d3c2f18f-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#using-a-pre-indexed-shape-definition/inferred-3: { status: passed, content: ea1f9206-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#using-a-pre-indexed-shape-definition/inferred-4: { status: passed, content: d84210b8-e3b0c442 }
  _query-dsl/geo-and-xy/geoshape.md#using-a-pre-indexed-shape-definition/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 4d3ab048-264abac9 }
  _query-dsl/geo-and-xy/xy.md#querying-xy-points/inferred-1: { status: skipped, content: 02474f6a-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#querying-xy-points/inferred-2: { status: skipped, content: c1222e61-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#querying-xy-points/inferred-3: { status: skipped, content: 6f0681c8-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#querying-xy-points/inferred-4: { status: skipped, content: e131e41b-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#querying-xy-points/inferred-5: { status: skipped, content: a379c558-84195920 }
  _query-dsl/geo-and-xy/xy.md#using-a-new-shape-definition/inferred-1: { status: skipped, content: 00106c12-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-new-shape-definition/inferred-2: { status: skipped, content: e5d564a6-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-new-shape-definition/inferred-3: { status: skipped, content: d403153d-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-new-shape-definition/inferred-4: { status: skipped, content: 392b6668-08ae6183 }
  _query-dsl/geo-and-xy/xy.md#using-a-pre-indexed-shape-definition/inferred-1: { status: skipped, content: ef11d34d-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-pre-indexed-shape-definition/inferred-2: { status: skipped, content: a71d0347-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-pre-indexed-shape-definition/inferred-3: { status: skipped, content: e5d564a6-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-pre-indexed-shape-definition/inferred-4: { status: skipped, content: d403153d-e3b0c442 }
  _query-dsl/geo-and-xy/xy.md#using-a-pre-indexed-shape-definition/inferred-5: { status: skipped, content: d497a7d4-7d3e5411 }
  _query-dsl/index.md#expensive-queries/inferred-1: { status: passed, content: 3d717bec-e3b0c442 }
  _query-dsl/index.md#query-dsl/inferred-1: { status: skipped, content: 71464374-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-1: { status: passed, content: bdda7571-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-2: { status: passed, content: cc2bf018-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-3: { status: passed, content: c1756d42-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-4: { status: passed, content: ec4c021f-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-5: { status: passed, content: 91e8afc3-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-6: { status: passed, content: f55c8f17-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-7: { status: passed, content: 2f62aa5e-e3b0c442 }
  _query-dsl/joining/has-child.md#example/inferred-8: { status: passed, checks: 1, inferredChecks: 1, content: f8573dbe-06a9a7a1 }
  _query-dsl/joining/has-child.md#retrieving-inner-hits/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7ad04750-8e1215e3 }
  _query-dsl/joining/has-child.md#sorting-limitations/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b7ba83f0-6a6d3842 }
  _query-dsl/joining/has-parent.md#example/inferred-1: { status: passed, content: bdda7571-e3b0c442 }
  _query-dsl/joining/has-parent.md#example/inferred-2: { status: skipped, content: 6802eb66-e47a6364 }
  _query-dsl/joining/has-parent.md#retrieving-inner-hits/inferred-1: { status: skipped, content: 91e4cbca-e351bc0d }
  _query-dsl/joining/has-parent.md#sorting-limitations/inferred-1: { status: passed, content: a28af5b1-e3b0c442 }
  _query-dsl/joining/has-parent.md#sorting-limitations/inferred-2: { status: passed, content: ad49b520-e3b0c442 }
  _query-dsl/joining/has-parent.md#sorting-limitations/inferred-3: { status: skipped, content: 4037fb6e-ab63d05a }
  _query-dsl/joining/nested.md#example/inferred-1: { status: passed, content: 7b91876b-e3b0c442 }
  _query-dsl/joining/nested.md#example/inferred-2: { status: passed, content: c982b77a-e3b0c442 }
  _query-dsl/joining/nested.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 73c018ea-64c2f9c4 }
  _query-dsl/joining/nested.md#multi-level-nested-queries/inferred-1: { status: passed, content: 65758411-e3b0c442 }
  _query-dsl/joining/nested.md#multi-level-nested-queries/inferred-2: { status: passed, content: 11bee8dc-e3b0c442 }
  _query-dsl/joining/nested.md#multi-level-nested-queries/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: f0a9587e-ce36f052 }
  _query-dsl/joining/nested.md#retrieving-inner-hits/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2d88b546-2099c40f }
  _query-dsl/joining/parent-id.md#example/inferred-1: { status: passed, content: bdda7571-e3b0c442 }
  _query-dsl/joining/parent-id.md#example/inferred-2: { status: skipped, content: 4f0dfe98-c9aaa22e }
  _query-dsl/match-all.md#match-all-queries/inferred-1: { status: passed, content: f14dd953-e3b0c442 }
  _query-dsl/match-all.md#match-all-queries/inferred-2: { status: passed, content: 2b81ee51-e3b0c442 }
  _query-dsl/minimum-should-match.md#default-minimum_should_match-value/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5fb7383a-fd42f6d3 }
  _query-dsl/minimum-should-match.md#default-minimum_should_match-value/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 3eeda4f4-f617d34e }
  _query-dsl/minimum-should-match.md#minimum-should-match/inferred-1: { status: skipped, content: 09ef8d7b-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-1: { status: passed, content: 3ed4bae8-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-2: { status: passed, content: c707a7b1-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-3: { status: passed, content: feb81100-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-4: { status: passed, content: e2460548-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-5: { status: passed, content: 85747136-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-6: { status: passed, checks: 1, inferredChecks: 1, content: 0a41ad56-105c223b }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-7: { status: passed, checks: 1, inferredChecks: 1, content: 6ed7cbe7-e2d6ffd0 }
  _query-dsl/query-filter-context.md#filter-context/inferred-1: { status: skipped, content: 4796165e-e3b0c442 }
  _query-dsl/query-filter-context.md#query-context/inferred-1: { status: skipped, content: e00c8608-e3b0c442 }
  _query-dsl/span/index.md#step-1-create-an-index/inferred-1: { status: passed, content: 8a215551-e3b0c442 }
  _query-dsl/span/index.md#step-2-index-data/inferred-1: { status: passed, content: 661ffda3-e3b0c442 }
  _query-dsl/span/index.md#step-2-index-data/inferred-2: { status: passed, content: db4b1749-e3b0c442 }
  _query-dsl/span/index.md#step-2-index-data/inferred-3: { status: passed, content: b19e1d94-e3b0c442 }
  _query-dsl/span/index.md#step-2-index-data/inferred-4: { status: passed, content: 4febab1b-e3b0c442 }
  _query-dsl/span/span-containing.md#example/inferred-1: { status: skipped, content: f20ce5c3-f33d4b48 }
  _query-dsl/span/span-field-masking.md#example/inferred-1: { status: skipped, content: 027d9ad7-2982c644 }
  _query-dsl/span/span-first.md#example/inferred-1: { status: skipped, content: a8ff64e9-d2474292 }
  _query-dsl/span/span-multi-term.md#example/inferred-1: { status: skipped, content: 4df27266-3e0360a0 }
  _query-dsl/span/span-near.md#example/inferred-1: { status: skipped, content: b6bb77f8-1164ec57 }
  _query-dsl/span/span-not.md#example/inferred-1: { status: skipped, content: 313aff25-e3b0c442 }
  _query-dsl/span/span-or.md#example/inferred-1: { status: skipped, content: 70d55865-9fe76732 }
  _query-dsl/span/span-term.md#example/inferred-1: { status: skipped, content: 9604d60e-e3b0c442 }
  _query-dsl/span/span-term.md#example/inferred-2: { status: skipped, content: 8ed0a279-e3b0c442 }
  _query-dsl/span/span-term.md#example/inferred-3: { status: skipped, content: ebd66439-107a9205 }
  _query-dsl/span/span-within.md#example/inferred-1: { status: skipped, content: e7647c6b-976d0a85 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-1: { status: passed, content: 4d0a2bf0-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-2: { status: passed, content: c0d04047-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-3: { status: passed, content: dfbfe9a5-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-4: { status: passed, content: 997dad44-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#example-boost-scores-based-on-geographic-proximity/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f36e8c88-7694d948 }
  _query-dsl/specialized/distance-feature.md#example-boost-scores-based-on-recency/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: bf9156fb-d7018ffe }
  _query-dsl/specialized/k-nn.md#example-request-nested-fields/inferred-1: { status: skipped, content: d815655c-e3b0c442 }
  _query-dsl/specialized/k-nn.md#example-request-radial-search-with-max_distance/inferred-1: { status: skipped, content: 1aa232b5-e3b0c442 }
  _query-dsl/specialized/k-nn.md#example-request-radial-search-with-min_score/inferred-1: { status: skipped, content: fa9afdcb-e3b0c442 }
  _query-dsl/specialized/k-nn.md#example-request/inferred-1: { status: skipped, content: e9f13307-e3b0c442 }
  _query-dsl/specialized/k-nn.md#rescoring-results/inferred-1: { status: skipped, content: f4e17c8e-e3b0c442 }
  _query-dsl/specialized/k-nn.md#specifying-method-parameters-in-the-query/inferred-1: { status: skipped, content: 21873129-e3b0c442 }
  _query-dsl/specialized/neural-sparse.md#example-request/inferred-1: { status: skipped, content: d6105d01-e3b0c442 }
  _query-dsl/specialized/neural-sparse.md#example-request/inferred-2: { status: skipped, content: c936199a-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-1: { status: skipped, content: 295d7a05-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-2: { status: skipped, content: cec019f8-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-3: { status: skipped, content: 8d345a17-e3b0c442 }
  _query-dsl/specialized/script-score.md#example-date-fields/inferred-1: { status: skipped, content: 5edcb7c8-e3b0c442 }
  _query-dsl/specialized/script-score.md#example-geopoint-fields/inferred-1: { status: skipped, content: 17cd8750-e3b0c442 }
  _query-dsl/specialized/script-score.md#example-numeric-fields/inferred-1: { status: skipped, content: 57baf3be-e3b0c442 }
  _query-dsl/specialized/script-score.md#random-score.example/inferred-1: { status: skipped, content: 543280f3-e3b0c442 }
  _query-dsl/specialized/script-score.md#saturation.example/inferred-1: { status: skipped, content: 117f3c12-e3b0c442 }
  _query-dsl/specialized/script-score.md#script-score-query.example/inferred-1: { status: passed, content: 7232d393-e3b0c442 }
  _query-dsl/specialized/script-score.md#script-score-query.example/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 49a2503b-876a047f }
  _query-dsl/specialized/script-score.md#script-score-query.example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: b0e76301-f79ca243 }
  _query-dsl/specialized/script-score.md#sigmoid.example/inferred-1: { status: skipped, content: 32f983d9-e3b0c442 }
  _query-dsl/specialized/script-score.md#term-frequency-functions.example/inferred-1: { status: skipped, content: 32c7143b-e3b0c442 }
  _query-dsl/specialized/template.md#example/inferred-1: { status: skipped, content: 9b49f847-e3b0c442 }
  _query-dsl/specialized/template.md#example/inferred-2: { status: skipped, content: 52bc6889-e3b0c442 }
  _query-dsl/specialized/template.md#example/inferred-3: { status: skipped, content: e0cb383c-e3b0c442 }
  _query-dsl/term-vs-full-text.md#example-exact-term-search/inferred-1: { status: skipped, content: ce9014ed-e7ec7720 }
  _query-dsl/term-vs-full-text.md#example-phrase-search/inferred-1: { status: skipped, content: ba7c25b4-e928d5bb }
  _query-dsl/term-vs-full-text.md#example-phrase-search/inferred-2: { status: skipped, content: 697f5a15-38a1d2f6 }
  _query-dsl/term/exists.md#example/inferred-1: { status: passed, content: 700dc4e0-e3b0c442 }
  _query-dsl/term/exists.md#example/inferred-2: { status: passed, content: 5345dcda-e3b0c442 }
  _query-dsl/term/exists.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 4609db55-62e70060 }
  _query-dsl/term/exists.md#finding-documents-with-missing-indexed-values/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 16860f60-fe954837 }
  _query-dsl/term/fuzzy.md#fuzzy-query/inferred-1: { status: skipped, content: 3c32eb95-e3b0c442 }
  _query-dsl/term/fuzzy.md#fuzzy-query/inferred-2: { status: skipped, content: d532dd17-e3b0c442 }
  _query-dsl/term/fuzzy.md#parameters/inferred-1: { status: skipped, content: d4751811-e3b0c442 }
  _query-dsl/term/ids.md#ids-query/inferred-1: { status: skipped, content: 5971a5ef-e3b0c442 }
  _query-dsl/term/prefix.md#parameters/inferred-1: { status: skipped, content: ae4143e4-e3b0c442 }
  _query-dsl/term/prefix.md#prefix-query/inferred-1: { status: skipped, content: 8e5ea8cf-e3b0c442 }
  _query-dsl/term/prefix.md#prefix-query/inferred-2: { status: skipped, content: 0d1e16e9-e3b0c442 }
  _query-dsl/term/range.md#date-fields/inferred-1: { status: skipped, content: dfffb3e9-e3b0c442 }
  _query-dsl/term/range.md#format/inferred-1: { status: skipped, content: b250d3af-e3b0c442 }
  _query-dsl/term/range.md#missing-date-components/inferred-1: { status: skipped, content: 6c34f29c-e3b0c442 }
  _query-dsl/term/range.md#parameters/inferred-1: { status: skipped, content: d0647227-e3b0c442 }
  _query-dsl/term/range.md#range-query/inferred-1: { status: skipped, content: 95426494-e3b0c442 }
  _query-dsl/term/range.md#relative-dates/inferred-1: { status: skipped, content: b1bed062-e3b0c442 }
  _query-dsl/term/range.md#relative-dates/inferred-2: { status: skipped, content: e62cdea4-e3b0c442 }
  _query-dsl/term/range.md#time-zone/inferred-1: { status: skipped, content: 279f07db-e3b0c442 }
  _query-dsl/term/regexp.md#parameters/inferred-1: { status: skipped, content: 8234da04-e3b0c442 }
  _query-dsl/term/regexp.md#regexp-query/inferred-1: { status: skipped, content: de73bb45-e3b0c442 }
  _query-dsl/term/term.md#parameters/inferred-1: { status: skipped, content: 91acd0e0-e3b0c442 }
  _query-dsl/term/term.md#term-query/inferred-1: { status: skipped, content: 6e9dfa35-e3b0c442 }
  _query-dsl/term/term.md#term-query/inferred-2: { status: skipped, content: 949015ed-e3b0c442 }
  _query-dsl/term/terms-set.md#parameters/inferred-1: { status: skipped, content: 988b30c1-e3b0c442 }
  _query-dsl/term/terms-set.md#terms-set-query/inferred-1: { status: passed, content: e45a4842-e3b0c442 }
  _query-dsl/term/terms-set.md#terms-set-query/inferred-2: { status: passed, content: f8ea2989-e3b0c442 }
  _query-dsl/term/terms-set.md#terms-set-query/inferred-3: { status: passed, content: 15a249e0-e3b0c442 }
  _query-dsl/term/terms-set.md#terms-set-query/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: cb6366a0-c303b394 }
  _query-dsl/term/terms-set.md#terms-set-query/inferred-5: { status: passed, content: 49baa795-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-1: { status: passed, content: 441d4584-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-2: { status: passed, content: 78a5f41b-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-3: { status: passed, content: bed48a95-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-4: { status: passed, content: 166c9f29-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-5: { status: passed, content: 55f00f57-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-6: { status: passed, content: 2c6b39de-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-7: { status: passed, content: 5db3701b-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-8:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 63466cd3-e3b0c442
    differences:
      - 'the request failed with 400: parsing_exception: [terms] query does not support [product_id]'
  _query-dsl/term/terms.md#example-nested-fields/inferred-1: { status: passed, content: e2709321-e3b0c442 }
  _query-dsl/term/terms.md#example-nested-fields/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 851fcba7-5c8aa0ca }
  _query-dsl/term/terms.md#example/inferred-1: { status: passed, content: 1999e053-e3b0c442 }
  _query-dsl/term/terms.md#example/inferred-2: { status: passed, content: 4e5133d0-e3b0c442 }
  _query-dsl/term/terms.md#example/inferred-3: { status: passed, content: 8719e6ce-e3b0c442 }
  _query-dsl/term/terms.md#example/inferred-4: { status: passed, content: 15bde2c6-e3b0c442 }
  _query-dsl/term/terms.md#example/inferred-5: { status: passed, content: 068b9b4c-e3b0c442 }
  _query-dsl/term/terms.md#example/inferred-6: { status: passed, checks: 1, inferredChecks: 1, content: 73ef2067-b294c2e1 }
  _query-dsl/term/terms.md#terms-query/inferred-1: { status: skipped, content: ea745791-e3b0c442 }
  _query-dsl/term/wildcard.md#parameters/inferred-1: { status: skipped, content: e65a5263-e3b0c442 }
  _query-dsl/term/wildcard.md#wildcard-query/inferred-1: { status: skipped, content: 60ff93d7-e3b0c442 }
