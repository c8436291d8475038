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
  _aggregations/bucket/children.md#example/inferred-1: { status: passed, content: 643b7a3e-e3b0c442 }
  _aggregations/bucket/children.md#example/inferred-2: { status: passed, content: d88b7603-e3b0c442 }
  _aggregations/bucket/children.md#example/inferred-3:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 71352685-71a7fe3b
    differences:
      - 'aggregations.acc_employees.avg_salary.value: the page says 110000, the target returned 130000'
  _aggregations/bucket/composite.md#combining-sources/inferred-1: { status: skipped, content: 3d1b30f3-69d21b9a }
  _aggregations/bucket/composite.md#date-histogram/inferred-1: { status: skipped, content: 7d3d3e6d-dc2a5d6b }
  _aggregations/bucket/composite.md#geotile-grid/inferred-1: { status: skipped, content: af077e0c-c2b82fa5 }
  _aggregations/bucket/composite.md#histogram/inferred-1: { status: skipped, content: 5c7193e7-53dbff9f }
  _aggregations/bucket/composite.md#histogram/inferred-2: { status: skipped, content: 3053ac00-f5eb2b03 }
  _aggregations/bucket/composite.md#improving-performance-with-index-sorting/inferred-1: { status: passed, content: f85746b0-e3b0c442 }
  _aggregations/bucket/composite.md#improving-performance-with-index-sorting/inferred-2: { status: passed, content: 72760183-e3b0c442 }
  _aggregations/bucket/composite.md#subaggregations/inferred-1: { status: skipped, content: b19537b4-23e36720 }
  _aggregations/bucket/composite.md#terms/inferred-1: { status: skipped, content: 7736b573-7f57e7d6 }
  _aggregations/bucket/date-histogram.md#example-include-empty-buckets/inferred-1: { status: skipped, content: af45219e-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-monthly-buckets-calendar-interval/inferred-1: { status: skipped, content: c868714f-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-return-a-map-of-buckets-using-keyed/inferred-1: { status: skipped, content: cd2b8bda-a8d28699 }
  _aggregations/bucket/date-histogram.md#example-scripted-value-source/inferred-1: { status: skipped, content: abcf5942-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-shift-bucket-start-times-using-an-offset/inferred-1: { status: skipped, content: 021a9fc2-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-sort-buckets/inferred-1: { status: skipped, content: 6f832d89-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-sort-buckets/inferred-2: { status: skipped, content: f3c8f2ba-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-strictly-limit-the-range/inferred-1: { status: skipped, content: 8a4243f8-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-treat-missing-dates-as-a-fixed-value/inferred-1: { status: skipped, content: fa2ecc46-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-uniform-hourly-buckets-fixed-interval/inferred-1: { status: skipped, content: 621822ed-e3b0c442 }
  _aggregations/bucket/date-histogram.md#example-use-a-time-zone/inferred-1: { status: skipped, content: 862bb786-e3b0c442 }
  _aggregations/bucket/date-range.md#example-bucket-for-the-last-10-days-with-a-custom-string-format/inferred-1: { status: skipped, content: 6d9cd994-e3b0c442 }
  _aggregations/bucket/date-range.md#example-epoch-milliseconds-with-a-time-zone/inferred-1: { status: skipped, content: 6d903102-e3b0c442 }
  _aggregations/bucket/date-range.md#example-handling-missing-dates/inferred-1: { status: skipped, content: 8a1e3419-e3b0c442 }
  _aggregations/bucket/date-range.md#example-keyed-response-and-custom-keys/inferred-1: { status: skipped, content: 6f06db90-24809ea7 }
  _aggregations/bucket/date-range.md#example-three-sliding-windows/inferred-1: { status: skipped, content: b1d26fbe-8078a87a }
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
  _aggregations/bucket/histogram.md#histogram-aggregations/inferred-1: { status: skipped, content: 1fc41abd-22d0319b }
  _aggregations/bucket/ip-range.md#ip-range-aggregations/inferred-1: { status: skipped, content: cc2554b8-b20985fc }
  _aggregations/bucket/missing.md#missing-aggregations/inferred-1: { status: skipped, content: 0fe4e9c3-e3b0c442 }
  _aggregations/bucket/missing.md#missing-aggregations/inferred-2: { status: skipped, content: 95ac8071-5b4466ca }
  _aggregations/bucket/multi-terms.md#example-request/inferred-1: { status: skipped, content: 91a27922-08821129 }
  _aggregations/bucket/nested.md#nested-aggregation-example/inferred-1: { status: skipped, content: acf699d1-ad63b804 }
  _aggregations/bucket/parent.md#example/inferred-1: { status: passed, content: 643b7a3e-e3b0c442 }
  _aggregations/bucket/parent.md#example/inferred-2: { status: passed, content: d88b7603-e3b0c442 }
  _aggregations/bucket/parent.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 847aeb4e-76f4cdcc }
  _aggregations/bucket/range.md#range-aggregations/inferred-1: { status: skipped, content: f9a2b811-a1279214 }
  _aggregations/bucket/rare-terms.md#document-count-limit/inferred-1: { status: skipped, content: cff64c06-4121b6cd }
  _aggregations/bucket/rare-terms.md#example-filtering-with-array-input/inferred-1: { status: skipped, content: 3d2d4faf-c64f7d31 }
  _aggregations/bucket/rare-terms.md#example-filtering/inferred-1: { status: skipped, content: 7ac0b017-3bd3dd0a }
  _aggregations/bucket/rare-terms.md#example/inferred-1: { status: skipped, content: a1ad2f4c-24261f07 }
  _aggregations/bucket/reverse-nested.md#reverse-nested-aggregations/inferred-1: { status: skipped, content: fa2f7ed0-b80dcac9 }
  _aggregations/bucket/sampler.md#shard-size-property/inferred-1: { status: skipped, content: 97e1f5bb-a5d85dba }
  _aggregations/bucket/significant-terms.md#basic-example-identify-distinctive-terms-in-high-value-returns-for-an-e-commerce-application/inferred-1: { status: passed, content: 881b34bf-e3b0c442 }
  _aggregations/bucket/significant-terms.md#basic-example-identify-distinctive-terms-in-high-value-returns-for-an-e-commerce-application/inferred-2: { status: passed, content: df1b30da-e3b0c442 }
  _aggregations/bucket/significant-terms.md#basic-example-identify-distinctive-terms-in-high-value-returns-for-an-e-commerce-application/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: fe9eed0d-ab3bef83 }
  _aggregations/bucket/significant-terms.md#example-compare-toronto-to-the-rest-of-canada/inferred-1: { status: skipped, content: 6296bd92-e3b0c442 }
  _aggregations/bucket/significant-terms.md#example-hotspots-on-a-map/inferred-1: { status: skipped, content: 055e1197-e3b0c442 }
  _aggregations/bucket/significant-terms.md#example-unusual-cancel_reason-per-region/inferred-1: { status: skipped, content: f74d34f4-e3b0c442 }
  _aggregations/bucket/significant-text.md#example-response/inferred-1: { status: skipped, content: 6b0535e2-e3b0c442 }
  _aggregations/bucket/significant-text.md#significant-text-aggregations/inferred-1: { status: skipped, content: 602f791f-906931da }
  _aggregations/bucket/terms.md#exact-value-filtering/inferred-1: { status: skipped, content: 797295de-e3b0c442 }
  _aggregations/bucket/terms.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b0617f0c-f7b0592b }
  _aggregations/bucket/terms.md#paginating-through-all-terms/inferred-1: { status: skipped, content: 1d0eceb1-e3b0c442 }
  _aggregations/bucket/terms.md#regular-expression-filtering/inferred-1: { status: skipped, content: d3b8c995-e3b0c442 }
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
  _aggregations/metric/matrix-stats.md#example/inferred-1: { status: skipped, content: 528e2001-af78b5a9 }
  _aggregations/metric/matrix-stats.md#missing-values/inferred-1: { status: passed, content: 173a389b-e3b0c442 }
  _aggregations/metric/matrix-stats.md#missing-values/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 6ceddb47-a9e83274 }
  _aggregations/metric/matrix-stats.md#missing-values/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 593541ca-df5a7d34 }
  _aggregations/metric/maximum.md#example/inferred-1: { status: skipped, content: 9c6c8d10-ead3e93a }
  _aggregations/metric/median-absolute-deviation.md#adjusting-estimation-accuracy/inferred-1: { status: skipped, content: 397da186-3fedbb6d }
  _aggregations/metric/median-absolute-deviation.md#example/inferred-1: { status: skipped, content: 69d39c1c-c54f4ae7 }
  _aggregations/metric/minimum.md#example/inferred-1: { status: skipped, content: bee4dfb2-b15fcb58 }
  _aggregations/metric/percentile-ranks.md#example/inferred-1: { status: passed, content: d1d9a5d2-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#example/inferred-2: { status: passed, content: a3cf4156-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: b2df906b-b556f8a1 }
  _aggregations/metric/percentile-ranks.md#hdr-histogram/inferred-1: { status: passed, content: b153a330-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#inline-script/inferred-1: { status: passed, content: 1d5cfedb-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#keyed-response/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: afa5f01e-9be7a2d4 }
  _aggregations/metric/percentile-ranks.md#missing-values/inferred-1: { status: passed, content: 62e9c432-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#precision-tuning-with-tdigest/inferred-1: { status: passed, content: c4495950-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#stored-script/inferred-1: { status: passed, content: 0bcb23ca-e3b0c442 }
  _aggregations/metric/percentile-ranks.md#stored-script/inferred-2: { status: passed, content: de4b8fd3-e3b0c442 }
  _aggregations/metric/percentile.md#custom-percentiles/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b3bba621-566cd8de }
  _aggregations/metric/percentile.md#example/inferred-1: { status: passed, content: 4e5cd718-e3b0c442 }
  _aggregations/metric/percentile.md#example/inferred-2: { status: passed, content: c131ed4e-e3b0c442 }
  _aggregations/metric/percentile.md#hdr-histogram/inferred-1: { status: passed, content: 7b0b0a1d-e3b0c442 }
  _aggregations/metric/percentile.md#inline-script/inferred-1: { status: passed, content: 3db309ad-e3b0c442 }
  _aggregations/metric/percentile.md#keyed-response/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 229ac8bd-03225b40 }
  _aggregations/metric/percentile.md#missing-values/inferred-1: { status: passed, content: 5232f58a-e3b0c442 }
  _aggregations/metric/percentile.md#percentiles-aggregation/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 916c36aa-ceb9dc55 }
  _aggregations/metric/percentile.md#precision-tuning-with-tdigest/inferred-1: { status: passed, content: 4dacf604-e3b0c442 }
  _aggregations/metric/percentile.md#stored-script/inferred-1: { status: passed, content: 8402f28d-e3b0c442 }
  _aggregations/metric/percentile.md#stored-script/inferred-2: { status: passed, content: 1bacfc4d-e3b0c442 }
  _aggregations/metric/scripted-metric.md#calculating-net-profit-from-transactions/inferred-1: { status: passed, content: e76dc85e-e3b0c442 }
  _aggregations/metric/scripted-metric.md#calculating-net-profit-from-transactions/inferred-2: { status: passed, content: e5b05df9-e3b0c442 }
  _aggregations/metric/scripted-metric.md#calculating-net-profit-from-transactions/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 2fec81ad-f63e6a01 }
  _aggregations/metric/scripted-metric.md#categorizing-http-response-codes/inferred-1: { status: passed, content: e9ccc17c-e3b0c442 }
  _aggregations/metric/scripted-metric.md#categorizing-http-response-codes/inferred-2: { status: passed, content: 8ce7cdfc-e3b0c442 }
  _aggregations/metric/scripted-metric.md#categorizing-http-response-codes/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: e0d3d6b6-6712fe64 }
  _aggregations/metric/stats.md#example/inferred-1: { status: passed, content: d5a79695-e3b0c442 }
  _aggregations/metric/stats.md#example/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 92b732fc-4a1c9cdb }
  _aggregations/metric/stats.md#missing-values/inferred-1: { status: passed, content: 090c3d3e-e3b0c442 }
  _aggregations/metric/stats.md#running-a-stats-aggregation-per-bucket/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6c89d5be-a23fd687 }
  _aggregations/metric/stats.md#using-a-script-to-compute-derived-values/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b964ea83-ecf3691a }
  _aggregations/metric/stats.md#using-a-value-script-with-a-field/inferred-1: { status: passed, content: 01488e9d-e3b0c442 }
  _aggregations/metric/sum.md#combining-a-field-with-a-value-script/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 08dbf0f9-c7952d60 }
  _aggregations/metric/sum.md#example/inferred-1: { status: passed, content: 459ea025-e3b0c442 }
  _aggregations/metric/sum.md#example/inferred-2: { status: passed, content: 907a3227-e3b0c442 }
  _aggregations/metric/sum.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: af91f88f-43038afd }
  _aggregations/metric/sum.md#missing-values/inferred-1: { status: passed, content: b8b4e80b-e3b0c442 }
  _aggregations/metric/sum.md#using-a-script-to-compute-values/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 00729ac3-b267d928 }
  _aggregations/metric/top-hits.md#top-hits-aggregations/inferred-1: { status: skipped, content: 916acb34-f2fba415 }
  _aggregations/metric/value-count.md#value-count-aggregations/inferred-1: { status: skipped, content: 02e19c2a-1ba97158 }
  _aggregations/metric/weighted-avg.md#example/inferred-1: { status: passed, content: 5de0a3b7-e3b0c442 }
  _aggregations/metric/weighted-avg.md#example/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: d7c12c4f-8365c832 }
  _aggregations/metric/weighted-avg.md#missing-values/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7c113cee-0ee45e72 }
  _aggregations/pipeline/avg-bucket.md#example/inferred-1: { status: skipped, content: 0f3e221b-50faa823 }
  _aggregations/pipeline/bucket-script.md#example/inferred-1: { status: skipped, content: 4073499f-2dc96a81 }
  _aggregations/pipeline/bucket-selector.md#example/inferred-1: { status: skipped, content: deb61609-43097063 }
  _aggregations/pipeline/bucket-sort.md#example-truncating-the-results/inferred-1: { status: skipped, content: e56600a1-c08895b2 }
  _aggregations/pipeline/bucket-sort.md#example-truncating-the-results/inferred-2: { status: skipped, content: ffab8720-e3b0c442 }
  _aggregations/pipeline/bucket-sort.md#example/inferred-1: { status: skipped, content: b2524a87-33ecd33d }
  _aggregations/pipeline/cumulative-sum.md#example/inferred-1: { status: skipped, content: 66b2096a-b120adf5 }
  _aggregations/pipeline/derivative.md#example-first-derivative/inferred-1: { status: skipped, content: b4bcb233-496db175 }
  _aggregations/pipeline/derivative.md#example-second-derivative/inferred-1: { status: skipped, content: ad527889-41360dcd }
  _aggregations/pipeline/extended-stats.md#example/inferred-1: { status: skipped, content: b6d6b396-6ac5b0f2 }
  _aggregations/pipeline/index.md#buckets-path-example/inferred-1: { status: skipped, content: aa894461-030fc182 }
  _aggregations/pipeline/index.md#count-paths/inferred-1: { status: skipped, content: e86faf9a-963f74a7 }
  _aggregations/pipeline/max-bucket.md#example/inferred-1: { status: skipped, content: afcf1b0c-a84a5f55 }
  _aggregations/pipeline/min-bucket.md#example/inferred-1: { status: skipped, content: b97c3278-40e22765 }
  _aggregations/pipeline/moving-avg.md#example-holt-model/inferred-1: { status: skipped, content: 00593efb-e371f32d }
  _aggregations/pipeline/moving-avg.md#example-prediction/inferred-1: { status: skipped, content: 0a2968bc-17e9717e }
  _aggregations/pipeline/moving-avg.md#example/inferred-1: { status: skipped, content: 36d2fd1d-3f1ac1a0 }
  _aggregations/pipeline/moving-function.md#example-custom-scripts/inferred-1: { status: skipped, content: 5650747e-e74f6e61 }
  _aggregations/pipeline/moving-function.md#example-moving-average/inferred-1: { status: skipped, content: 6213d083-fc03442f }
  _aggregations/pipeline/moving-function.md#example-predefined-functions/inferred-1: { status: skipped, content: 9635dbff-ef50aaac }
  _aggregations/pipeline/percentiles-bucket.md#example-options/inferred-1: { status: skipped, content: b38b64ff-c14d0a8c }
  _aggregations/pipeline/percentiles-bucket.md#example/inferred-1: { status: skipped, content: dad8cb45-a56f7122 }
  _aggregations/pipeline/serial-diff.md#example-multi-period-differences/inferred-1: { status: skipped, content: 2e7e6883-951ea8d2 }
  _aggregations/pipeline/serial-diff.md#example/inferred-1: { status: skipped, content: a77fef91-8fde21c9 }
  _aggregations/pipeline/stats-bucket.md#example/inferred-1: { status: skipped, content: 2d077271-da3bac73 }
  _aggregations/pipeline/sum-bucket.md#example/inferred-1: { status: skipped, content: 60c3258f-937626a2 }
  _api-reference/alias/alias-exists.md#endpoints/inferred-1: { status: skipped, content: 15f96c03-e3b0c442 }
  _api-reference/alias/alias-exists.md#example-requests/inferred-1: { status: passed, content: 6dd4c6c4-e3b0c442 }
  _api-reference/alias/aliases-api.md#endpoints/inferred-1: { status: skipped, content: d4795f09-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-add-an-alias-to-multiple-indexes/inferred-1: { status: skipped, content: 8cdfa084-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-add-an-alias/inferred-1: { status: skipped, content: 06c881e9-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-basic-routing/inferred-1: { status: skipped, content: 5c7b16bc-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-filtered-aliases/inferred-1: { status: passed, content: 1f84e440-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-filtered-aliases/inferred-2: { status: passed, content: c7109efc-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-index-swapping/inferred-1: { status: skipped, content: 4ba608e1-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-remove-an-alias/inferred-1: { status: skipped, content: 615b50a1-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-rename-an-alias/inferred-1: { status: skipped, content: 200f59ac-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-separate-routing-for-index-and-search-operations/inferred-1: { status: skipped, content: d66c0723-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-setting-a-write-index/inferred-1: { status: skipped, content: 0aee2a84-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-setting-a-write-index/inferred-2: { status: passed, content: 357bfa69-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-switch-the-write-index/inferred-1: { status: skipped, content: 4c4d3a2b-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-use-the-indices-array/inferred-1: { status: skipped, content: e77a06a2-e3b0c442 }
  _api-reference/alias/aliases-api.md#example-use-the-must_exist-parameter/inferred-1: { status: skipped, content: 69851ebd-d06de181 }
  _api-reference/alias/aliases-api.md#example-use-wildcard-patterns/inferred-1: { status: skipped, content: c4ad3f74-e3b0c442 }
  _api-reference/alias/create-alias.md#endpoints/inferred-1: { status: skipped, content: 6f78f10e-e3b0c442 }
  _api-reference/alias/create-alias.md#example-request-add-a-filtered-alias-with-routing/inferred-1: { status: passed, content: 03964a13-e3b0c442 }
  _api-reference/alias/create-alias.md#example-request-add-a-filtered-alias-with-routing/inferred-2: { status: passed, content: 8e7454c1-e3b0c442 }
  _api-reference/alias/create-alias.md#example-request-add-a-simple-alias/inferred-1: { status: skipped, content: 14c6efc7-e3b0c442 }
  _api-reference/alias/create-alias.md#example-request-add-a-time-based-alias/inferred-1: { status: skipped, content: 26c62b9e-e3b0c442 }
  _api-reference/alias/create-alias.md#example-request-add-an-alias-during-index-creation/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 829d5442-d06de181 }
  _api-reference/alias/delete-alias.md#endpoints/inferred-1: { status: skipped, content: 6146c0c5-e3b0c442 }
  _api-reference/alias/delete-alias.md#example-request/inferred-1: { status: skipped, content: 312be0c4-d06de181 }
  _api-reference/alias/get-alias.md#endpoints/inferred-1: { status: skipped, content: a24cac90-e3b0c442 }
  _api-reference/alias/get-alias.md#example-request-get-a-specific-alias/inferred-1: { status: passed, content: 919baa66-e3b0c442 }
  _api-reference/alias/get-alias.md#example-request-get-aliases-based-on-a-wildcard/inferred-1: { status: skipped, content: 1c1c7c8f-88bb4a0c }
  _api-reference/alias/get-alias.md#example-request-get-all-aliases-for-an-index/inferred-1: { status: passed, content: c58359c4-e3b0c442 }
  _api-reference/alias/get-alias.md#example-request-get-all-aliases-for-an-index/inferred-2: { status: passed, content: 9507d1ff-e3b0c442 }
  _api-reference/analyze-apis.md#analyze-array-of-text-strings/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 09c82365-5798f843 }
  _api-reference/analyze-apis.md#apply-a-built-in-analyzer/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: fb23b09c-9ea88bf7 }
  _api-reference/analyze-apis.md#apply-a-custom-analyzer/inferred-1: { status: skipped, content: 1f8b051f-0225b052 }
  _api-reference/analyze-apis.md#apply-a-custom-transient-analyzer/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b26b0976-c78c6605 }
  _api-reference/analyze-apis.md#apply-a-custom-transient-analyzer/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 9797dfa4-0211796f }
  _api-reference/analyze-apis.md#apply-a-custom-transient-analyzer/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 3275bf79-ed36a0ed }
  _api-reference/analyze-apis.md#derive-the-analyzer-from-an-index-field/inferred-1: { status: skipped, content: 8e630ac4-18e1f176 }
  _api-reference/analyze-apis.md#endpoints/inferred-1: { status: skipped, content: b7920ffa-e3b0c442 }
  _api-reference/analyze-apis.md#get-token-details/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5e9ea730-89c08ea9 }
  _api-reference/analyze-apis.md#set-a-token-limit/inferred-1: { status: passed, content: 21486e8c-e3b0c442 }
  _api-reference/analyze-apis.md#specify-a-normalizer/inferred-1: { status: skipped, content: 717f2914-c89644b1 }
  _api-reference/analyze-apis.md#specify-a-normalizer/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: bef40103-0506d45f }
  _api-reference/analyze-apis.md#specify-an-index/inferred-1: { status: skipped, content: 2178d500-e95e1c2e }
  _api-reference/analyze-apis.md#specify-an-index/inferred-2: { status: skipped, content: 66cf9924-f5d7253b }
  _api-reference/cat/cat-aliases.md#endpoints/inferred-1: { status: skipped, content: 57f44645-e3b0c442 }
  _api-reference/cat/cat-aliases.md#example-requests/inferred-1: { status: passed, content: b35bf45c-e3b0c442 }
  _api-reference/cat/cat-aliases.md#example-requests/inferred-2: { status: skipped, content: d555f137-e3b0c442 }
  _api-reference/cat/cat-aliases.md#example-requests/inferred-3: { status: skipped, content: b8350230-fa9f6b0d }
  _api-reference/cat/cat-allocation.md#endpoints/inferred-1: { status: skipped, content: 374562d2-e3b0c442 }
  _api-reference/cat/cat-allocation.md#example-requests/inferred-1: { status: passed, content: adda0103-e3b0c442 }
  _api-reference/cat/cat-allocation.md#example-requests/inferred-2: { status: skipped, content: 3130c359-e3b0c442 }
  _api-reference/cat/cat-allocation.md#example-requests/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 125411db-317331b5 }
  _api-reference/cat/cat-cluster_manager.md#endpoints/inferred-1: { status: skipped, content: 05713833-e3b0c442 }
  _api-reference/cat/cat-cluster_manager.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3a840d19-ce6b4619 }
  _api-reference/cat/cat-count.md#endpoints/inferred-1: { status: skipped, content: 8128aacb-e3b0c442 }
  _api-reference/cat/cat-count.md#example-requests/inferred-1: { status: passed, content: 4c113bed-e3b0c442 }
  _api-reference/cat/cat-count.md#example-requests/inferred-2: { status: skipped, content: 7bc6459e-e3b0c442 }
  _api-reference/cat/cat-count.md#example-requests/inferred-3: { status: skipped, content: 234808fa-77e1c3ae }
  _api-reference/cat/cat-field-data.md#endpoints/inferred-1: { status: skipped, content: 2c7e9d9c-e3b0c442 }
  _api-reference/cat/cat-field-data.md#example-requests/inferred-1: { status: passed, content: 8af7aa63-e3b0c442 }
  _api-reference/cat/cat-field-data.md#example-requests/inferred-2: { status: skipped, content: d079ced5-e3b0c442 }
  _api-reference/cat/cat-field-data.md#example-requests/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: c6917a9f-5d2f94af }
  _api-reference/cat/cat-health.md#endpoints/inferred-1: { status: skipped, content: b5a97f0d-e3b0c442 }
  _api-reference/cat/cat-health.md#example-request/inferred-1: { status: passed, content: 7e6766f8-e3b0c442 }
  _api-reference/cat/cat-health.md#example-response/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 1965d2c5-c8cf3881 }
  _api-reference/cat/cat-indices.md#endpoints/inferred-1: { status: skipped, content: 50f973f2-e3b0c442 }
  _api-reference/cat/cat-indices.md#example-requests/inferred-1: { status: passed, content: 7ebbec14-e3b0c442 }
  _api-reference/cat/cat-indices.md#example-requests/inferred-2: { status: skipped, content: 17758eb3-e3b0c442 }
  _api-reference/cat/cat-indices.md#example-requests/inferred-3: { status: skipped, content: 1c8723af-7f4922ed }
  _api-reference/cat/cat-nodeattrs.md#endpoints/inferred-1: { status: skipped, content: 57c8bb2a-e3b0c442 }
  _api-reference/cat/cat-nodeattrs.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3ae3c14e-b16f2ae4 }
  _api-reference/cat/cat-nodes.md#endpoints/inferred-1: { status: skipped, content: d5538f7e-e3b0c442 }
  _api-reference/cat/cat-nodes.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 25096b6b-38741a0a }
  _api-reference/cat/cat-pending-tasks.md#endpoints/inferred-1: { status: skipped, content: c83983ff-e3b0c442 }
  _api-reference/cat/cat-pending-tasks.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 45234d85-f0a623cb }
  _api-reference/cat/cat-pit-segments.md#endpoints/inferred-1: { status: skipped, content: 180d2267-e3b0c442 }
  _api-reference/cat/cat-pit-segments.md#endpoints/inferred-2: { status: skipped, content: aaab365e-e3b0c442 }
  _api-reference/cat/cat-pit-segments.md#example-request-pit-segments-for-all-pits/inferred-1: { status: passed, content: aaab365e-e3b0c442 }
  _api-reference/cat/cat-pit-segments.md#example-request-pit-segments-for-pits-by-id/inferred-1: { status: skipped, content: 6dbca492-e3b0c442 }
  _api-reference/cat/cat-plugins.md#endpoints/inferred-1: { status: skipped, content: 08e9fa72-e3b0c442 }
  _api-reference/cat/cat-plugins.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b630b26f-033193ea }
  _api-reference/cat/cat-plugins.md#response-columns/inferred-1: { status: passed, content: 2695dccc-e3b0c442 }
  _api-reference/cat/cat-recovery.md#endpoints/inferred-1: { status: skipped, content: f31ed397-e3b0c442 }
  _api-reference/cat/cat-recovery.md#example-requests/inferred-1: { status: passed, content: 7ed3ab14-e3b0c442 }
  _api-reference/cat/cat-recovery.md#example-requests/inferred-2: { status: skipped, content: 7178325b-e3b0c442 }
  _api-reference/cat/cat-recovery.md#example-requests/inferred-3: { status: skipped, content: 6550537a-045b89b7 }
  _api-reference/cat/cat-repositories.md#endpoints/inferred-1: { status: skipped, content: f2a7bcb2-e3b0c442 }
  _api-reference/cat/cat-repositories.md#example-request/inferred-1: { status: skipped, content: 25a011fd-c4f57846 }
  _api-reference/cat/cat-segment-replication.md#detailed-response/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: ffcdb260-8bd28511 }
  _api-reference/cat/cat-segment-replication.md#endpoints/inferred-1: { status: skipped, content: 067fefd5-e3b0c442 }
  _api-reference/cat/cat-segment-replication.md#example-requests/inferred-1: { status: passed, content: a95e569d-e3b0c442 }
  _api-reference/cat/cat-segment-replication.md#no-active-segment-replication-events/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7a8eb3d3-1b342a9e }
  _api-reference/cat/cat-segment-replication.md#shard-id-specified/inferred-1: { status: skipped, content: eb123bd9-9142703e }
  _api-reference/cat/cat-segment-replication.md#sorting-the-results/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3897a1fb-8f910694 }
  _api-reference/cat/cat-segment-replication.md#using-a-metric-alias/inferred-1: { status: passed, content: a95e569d-e3b0c442 }
  _api-reference/cat/cat-segments.md#endpoints/inferred-1: { status: skipped, content: f6c0edeb-e3b0c442 }
  _api-reference/cat/cat-segments.md#example-requests/inferred-1: { status: passed, content: 4f35c2fc-e3b0c442 }
  _api-reference/cat/cat-segments.md#example-requests/inferred-2: { status: skipped, content: 70b0d312-e3b0c442 }
  _api-reference/cat/cat-segments.md#example-requests/inferred-3: { status: skipped, content: f5ad3397-fe265d83 }
  _api-reference/cat/cat-shards.md#endpoints/inferred-1: { status: skipped, content: 55d1685b-e3b0c442 }
  _api-reference/cat/cat-shards.md#example-requests/inferred-1: { status: passed, content: bfaa55c8-e3b0c442 }
  _api-reference/cat/cat-shards.md#example-requests/inferred-2: { status: skipped, content: b6f6a50f-e3b0c442 }
  _api-reference/cat/cat-shards.md#example-requests/inferred-3: { status: skipped, content: 1ddc9157-ceb41568 }
  _api-reference/cat/cat-snapshots.md#endpoints/inferred-1: { status: skipped, content: 06199726-e3b0c442 }
  _api-reference/cat/cat-snapshots.md#example-request/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 56a21d00-ceb41568
    differences:
      - 'the request failed with 400: action_request_validation_exception: Validation Failed: 1: repository is missing;'
  _api-reference/cat/cat-tasks.md#endpoints/inferred-1: { status: skipped, content: c0c68079-e3b0c442 }
  _api-reference/cat/cat-tasks.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b94d6876-9bfd4614 }
  _api-reference/cat/cat-templates.md#endpoints/inferred-1: { status: skipped, content: 52c81f05-e3b0c442 }
  _api-reference/cat/cat-templates.md#example-requests/inferred-1: { status: passed, content: 539e37bf-e3b0c442 }
  _api-reference/cat/cat-templates.md#example-requests/inferred-2: { status: skipped, content: 3e362f78-e3b0c442 }
  _api-reference/cat/cat-thread-pool.md#endpoints/inferred-1: { status: skipped, content: 23d10da5-e3b0c442 }
  _api-reference/cat/cat-thread-pool.md#example-requests/inferred-1: { status: passed, content: 0c546096-e3b0c442 }
  _api-reference/cat/cat-thread-pool.md#example-requests/inferred-2: { status: passed, content: c904546b-e3b0c442 }
  _api-reference/cat/cat-thread-pool.md#example-requests/inferred-3: { status: skipped, content: cb50ef1a-e3b0c442 }
  _api-reference/cat/index.md#example/inferred-1: { status: passed, content: 5d399a92-e3b0c442 }
  _api-reference/cat/index.md#get-a-subset-of-headers/inferred-1: { status: skipped, content: a643c2b7-e3b0c442 }
  _api-reference/cat/index.md#get-a-subset-of-headers/inferred-2: { status: skipped, content: 883daa94-43961536 }
  _api-reference/cat/index.md#get-all-available-headers/inferred-1: { status: skipped, content: 3197415a-e3b0c442 }
  _api-reference/cat/index.md#get-all-available-headers/inferred-2: { status: passed, content: 7f3848e9-e3b0c442 }
  _api-reference/cat/index.md#get-verbose-output/inferred-1: { status: skipped, content: b35bf45c-12a93c2f }
  _api-reference/cat/index.md#retrieve-data-in-json-format/inferred-1: { status: skipped, content: 59b25c4d-e3b0c442 }
  _api-reference/cat/index.md#retrieve-data-in-json-format/inferred-2: { status: skipped, content: dd7d9401-825f7cfc }
  _api-reference/cat/index.md#sort-by-a-header/inferred-1: { status: skipped, content: 28400a7e-e3b0c442 }
  _api-reference/cat/index.md#sort-by-a-header/inferred-2: { status: skipped, content: f6f74b2e-c5946589 }
  _api-reference/cluster-api/cluster-allocation.md#endpoints/inferred-1: { status: skipped, content: 621aada3-e3b0c442 }
  _api-reference/cluster-api/cluster-allocation.md#example-explaining-a-specific-assigned-shard/inferred-1: { status: skipped, content: 85bd30de-ee2c739d }
  _api-reference/cluster-api/cluster-allocation.md#example-explaining-the-first-unassigned-shard/inferred-1: { status: skipped, content: 64f2a541-7057511d }
  _api-reference/cluster-api/cluster-allocation.md#example-including-disk-information/inferred-1: { status: skipped, content: bbb3050f-a0c2e3fb }
  _api-reference/cluster-api/cluster-allocation.md#example-request/inferred-1: { status: skipped, content: 8d16d72d-c843a5d0 }
  _api-reference/cluster-api/cluster-allocation.md#example-specifying-a-node-with-current_node/inferred-1: { status: skipped, content: 93810b61-e3b0c442 }
  _api-reference/cluster-api/cluster-awareness.md#endpoints/inferred-1: { status: skipped, content: 0652f18d-e3b0c442 }
  _api-reference/cluster-api/cluster-awareness.md#example-request-deleting-the-configuration/inferred-1: { status: skipped, content: e1a81c7c-e3b0c442 }
  _api-reference/cluster-api/cluster-awareness.md#example-request-updating-the-configuration/inferred-1: { status: skipped, content: 5ccbc3a6-e3b0c442 }
  _api-reference/cluster-api/cluster-awareness.md#example-request-viewing-the-configuration/inferred-1: { status: skipped, content: 413d963d-adc0e94c }
  _api-reference/cluster-api/cluster-awareness.md#example-request-weighted-round-robin-search/inferred-1: { status: skipped, content: 1318bd8f-e3b0c442 }
  _api-reference/cluster-api/cluster-awareness.md#prerequisites/inferred-1: { status: skipped, content: 1318bd8f-e3b0c442 }
  _api-reference/cluster-api/cluster-decommission.md#decommissioning-and-recommissioning-a-zone/inferred-1: { status: skipped, content: ee1875ad-e3b0c442 }
  _api-reference/cluster-api/cluster-decommission.md#decommissioning-and-recommissioning-a-zone/inferred-2: { status: skipped, content: 37ff604f-e3b0c442 }
  _api-reference/cluster-api/cluster-decommission.md#endpoints/inferred-1: { status: skipped, content: 25764433-e3b0c442 }
  _api-reference/cluster-api/cluster-decommission.md#getting-zone-decommission-status/inferred-1: { status: skipped, content: 2bc1c573-d06de181 }
  _api-reference/cluster-api/cluster-health.md#endpoints/inferred-1: { status: skipped, content: ae7d6a47-e3b0c442 }
  _api-reference/cluster-api/cluster-health.md#example-request-retrieving-cluster-health-by-awareness-attribute/inferred-1: { status: skipped, content: ce6ed01b-9406e40a }
  _api-reference/cluster-api/cluster-health.md#example-request-retrieving-cluster-health-by-awareness-attribute/inferred-2: { status: passed, content: 4c6faaf7-e3b0c442 }
  _api-reference/cluster-api/cluster-health.md#example-request-retrieving-cluster-health-for-all-indexes/inferred-1: { status: skipped, content: 083b9a4f-79416078 }
  _api-reference/cluster-api/cluster-health.md#example-request-waiting-for-a-specific-health-status/inferred-1: { status: passed, content: c34095bd-e3b0c442 }
  _api-reference/cluster-api/cluster-pending-tasks.md#endpoint/inferred-1: { status: skipped, content: 3fd1662e-e3b0c442 }
  _api-reference/cluster-api/cluster-pending-tasks.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3fd1662e-548c0fe0 }
  _api-reference/cluster-api/cluster-reroute.md#endpoints/inferred-1: { status: skipped, content: a1c9b19e-e3b0c442 }
  _api-reference/cluster-api/cluster-reroute.md#explaining-reroute-decisions/inferred-1: { status: skipped, content: c3572157-186a81d3 }
  _api-reference/cluster-api/cluster-reroute.md#moving-a-shard/inferred-1: { status: passed, content: 9144126e-e3b0c442 }
  _api-reference/cluster-api/cluster-reroute.md#moving-a-shard/inferred-2: { status: skipped, content: 1d128568-e3b0c442 }
  _api-reference/cluster-api/cluster-reroute.md#retrying-failed-allocations/inferred-1: { status: skipped, content: 46e16359-e3b0c442 }
  _api-reference/cluster-api/cluster-reroute.md#simulating-a-reroute/inferred-1: { status: skipped, content: 71a4d45b-e3b0c442 }
  _api-reference/cluster-api/cluster-state.md#endpoints/inferred-1: { status: skipped, content: 600f74ec-e3b0c442 }
  _api-reference/cluster-api/cluster-state.md#example-requests/inferred-1: { status: passed, content: a74a9a7c-e3b0c442 }
  _api-reference/cluster-api/cluster-state.md#example-requests/inferred-2: { status: passed, content: 7ae91ad8-e3b0c442 }
  _api-reference/cluster-api/cluster-state.md#example-requests/inferred-3: { status: passed, content: 9f13f417-e3b0c442 }
  _api-reference/cluster-api/cluster-stats.md#endpoints/inferred-1: { status: skipped, content: 2d7d9d05-e3b0c442 }
  _api-reference/cluster-api/cluster-stats.md#example-request-retrieving-specific-index-metrics/inferred-1: { status: passed, content: cb2b66d7-e3b0c442 }
  _api-reference/cluster-api/cluster-stats.md#example-request-retrieving-stats-for-specific-nodes/inferred-1: { status: passed, content: 5e518697-e3b0c442 }
  _api-reference/cluster-api/cluster-stats.md#example-request-using-human-readable-output/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: ce1a7cf8-f02cdb3a }
  _api-reference/cluster-api/cluster-stats.md#index-metric-groups/inferred-1: { status: skipped, content: a38639de-e3b0c442 }
  _api-reference/cluster-api/cluster-voting-configuration-exclusions.md#adding-voting-configuration-exclusions.endpoints/inferred-1: { status: skipped, content: 1d67ca50-e3b0c442 }
  _api-reference/cluster-api/cluster-voting-configuration-exclusions.md#adding-voting-configuration-exclusions.example/inferred-1: { status: skipped, content: f35965f4-e3b0c442 }
  _api-reference/cluster-api/cluster-voting-configuration-exclusions.md#adding-voting-configuration-exclusions.example/inferred-2: { status: skipped, content: 5171d0e2-e3b0c442 }
  _api-reference/cluster-api/cluster-voting-configuration-exclusions.md#removing-voting-configuration-exclusions.endpoints/inferred-1: { status: skipped, content: f7e6630c-e3b0c442 }
  _api-reference/cluster-api/cluster-voting-configuration-exclusions.md#removing-voting-configuration-exclusions.example/inferred-1: { status: skipped, content: aefc36c9-e3b0c442 }
  _api-reference/cluster-api/info.md#endpoints/inferred-1: { status: skipped, content: 0e998d93-e3b0c442 }
  _api-reference/cluster-api/info.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f837ebeb-cd7d6f42 }
  _api-reference/common-parameters.md#content-type.example-request/inferred-1: { status: skipped, content: 945efb1b-e3b0c442 }
  _api-reference/common-parameters.md#filtered-responses.example-request/inferred-1: { status: skipped, content: 493c79ff-e3b0c442 }
  _api-reference/common-parameters.md#human-readable-output.example-request/inferred-1: { status: skipped, content: 38634261-e3b0c442 }
  _api-reference/common-parameters.md#pretty-result.example-request/inferred-1: { status: skipped, content: 8fa2f39a-e3b0c442 }
  _api-reference/common-parameters.md#request-body-in-query-string.example-request/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: e0b916c2-e3b0c442
    differences:
      - 'the request failed with 400: no handler found for uri [/shakespeare/search] and method [GET]'
  _api-reference/common-parameters.md#stack-traces.example-request/inferred-1: { status: skipped, content: 5bd002a0-e3b0c442 }
  _api-reference/common-parameters.md#x-opaque-id-header.example-request/inferred-1: { status: passed, content: b1158f7c-e3b0c442 }
  _api-reference/common-parameters.md#x-request-id-header.example-request/inferred-1: { status: passed, content: e5fab283-e3b0c442 }
  _api-reference/document-apis/bulk-streaming.md#endpoints/inferred-1: { status: skipped, content: 37f99ea0-e3b0c442 }
  _api-reference/document-apis/bulk-streaming.md#example-request/inferred-1: { status: skipped, content: f5d3b3a5-e3b0c442 }
  _api-reference/document-apis/bulk.md#action-level-routing/inferred-1: { status: passed, content: 8cc74861-e3b0c442 }
  _api-reference/document-apis/bulk.md#endpoints/inferred-1: { status: skipped, content: 0f22a2e0-e3b0c442 }
  _api-reference/document-apis/bulk.md#example-filtering-response-to-show-only-errors/inferred-1: { status: skipped, content: 3c2341f5-16dc6df3 }
  _api-reference/document-apis/bulk.md#example-handling-version-conflicts-with-retry_on_conflict/inferred-1: { status: skipped, content: 51d23037-e3b0c442 }
  _api-reference/document-apis/bulk.md#example-performing-multiple-actions/inferred-1: { status: skipped, content: 6fa4f138-e3b0c442 }
  _api-reference/document-apis/bulk.md#example-specifying-the-index-in-the-path/inferred-1: { status: skipped, content: 2702e8ea-e3b0c442 }
  _api-reference/document-apis/bulk.md#example-using-upsert-operations/inferred-1: { status: skipped, content: a73264df-e3b0c442 }
  _api-reference/document-apis/bulk.md#query-parameter-routing/inferred-1: { status: passed, content: 8b9426a5-e3b0c442 }
  _api-reference/document-apis/bulk.md#refresh/inferred-1: { status: passed, content: 6b040e91-e3b0c442 }
  _api-reference/document-apis/bulk.md#scripted-upsert/inferred-1: { status: skipped, content: b669a570-e3b0c442 }
  _api-reference/document-apis/bulk.md#scripted-upsert/inferred-2: { status: skipped, content: f7f14a7e-e3b0c442 }
  _api-reference/document-apis/bulk.md#submitting-bulk-requests-using-curl/inferred-1: { status: skipped, content: 02f31fc8-e3b0c442 }
  _api-reference/document-apis/bulk.md#wait-for-active-shards/inferred-1: { status: skipped, content: 330925d7-e3b0c442 }
  _api-reference/document-apis/delete-by-query.md#endpoints/inferred-1: { status: skipped, content: 2b78a3bd-e3b0c442 }
  _api-reference/document-apis/delete-by-query.md#example-request/inferred-1: { status: skipped, content: 845e0099-b90c8638 }
  _api-reference/document-apis/delete-document.md#endpoints/inferred-1: { status: skipped, content: 1a45a9e5-e3b0c442 }
  _api-reference/document-apis/delete-document.md#example-request/inferred-1: { status: skipped, content: 84658b4c-26d89e14 }
  _api-reference/document-apis/get-documents.md#endpoints/inferred-1: { status: skipped, content: 929bbfe5-e3b0c442 }
  _api-reference/document-apis/get-documents.md#endpoints/inferred-2: { status: skipped, content: 3c207f58-e3b0c442 }
  _api-reference/document-apis/get-documents.md#example-request/inferred-1: { status: skipped, content: e90f4083-8f3b5a08 }
  _api-reference/document-apis/get-documents.md#routing/inferred-1: { status: skipped, content: 0b65b2d1-e3b0c442 }
  _api-reference/document-apis/get-documents.md#shorter-notation/inferred-1: { status: skipped, content: 4e6a7071-e3b0c442 }
  _api-reference/document-apis/get-documents.md#source-filtering/inferred-1: { status: skipped, content: 451f51aa-e3b0c442 }
  _api-reference/document-apis/get-documents.md#source-includes-and-excludes/inferred-1: { status: skipped, content: 211c82b7-e3b0c442 }
  _api-reference/document-apis/index-document.md#endpoints/inferred-1: { status: skipped, content: 039062ec-e3b0c442 }
  _api-reference/document-apis/index-document.md#example-post-request/inferred-1:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: c9493f77-4352b97e
    differences:
      - '_index: the page says "sample-index", the target returned *'
  _api-reference/document-apis/index-document.md#example-put-request/inferred-1: { status: passed, content: 3d54f2f0-e3b0c442 }
  _api-reference/document-apis/mtermvectors.md#endpoints/inferred-1: { status: skipped, content: 37d1e7a6-e3b0c442 }
  _api-reference/document-apis/mtermvectors.md#example-request/inferred-1: { status: passed, content: febe4682-e3b0c442 }
  _api-reference/document-apis/mtermvectors.md#example-request/inferred-2: { status: passed, content: dd8a122f-e3b0c442 }
  _api-reference/document-apis/mtermvectors.md#example-request/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 795c55c7-d08e545b }
  _api-reference/document-apis/mtermvectors.md#example-requests/inferred-1: { status: passed, content: 00cedbe3-e3b0c442 }
  _api-reference/document-apis/mtermvectors.md#example-requests/inferred-2: { status: passed, content: d051f3d0-e3b0c442 }
  _api-reference/document-apis/mtermvectors.md#example-requests/inferred-3: { status: passed, content: 445e1205-e3b0c442 }
  _api-reference/document-apis/multi-get.md#endpoints/inferred-1: { status: skipped, content: fcd226d0-e3b0c442 }
  _api-reference/document-apis/multi-get.md#specify-an-index-in-the-request-body/inferred-1: { status: passed, content: 388bcc07-e3b0c442 }
  _api-reference/document-apis/multi-get.md#specify-an-index-the-url/inferred-1: { status: skipped, content: b086e0f5-1223f1d4 }
  _api-reference/document-apis/pull-based-ingestion-management.md#get-ingestion-state.endpoint/inferred-1: { status: skipped, content: 8f77441e-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#get-ingestion-state.example-request/inferred-1: { status: skipped, content: 5c56c0e4-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#get-ingestion-state.example-request/inferred-2: { status: skipped, content: ea2e92c9-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#get-ingestion-state.example-request/inferred-3: { status: skipped, content: 2db16d95-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#pause-ingestion.endpoint/inferred-1: { status: skipped, content: b920230c-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#pause-ingestion.example-request/inferred-1: { status: skipped, content: 1bc149af-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#resume-ingestion.endpoint/inferred-1: { status: skipped, content: 49210266-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#resume-ingestion.example-request/inferred-1: { status: skipped, content: e09099cd-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion-management.md#resume-ingestion.example-request/inferred-2: { status: skipped, content: 0dc190bf-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion.md#creating-an-index-for-pull-based-ingestion/inferred-1: { status: skipped, content: 37ca1f45-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion.md#pull-based-ingestion-metrics/inferred-1: { status: passed, content: a5976b5f-e3b0c442 }
  _api-reference/document-apis/pull-based-ingestion.md#updating-the-error-policy/inferred-1: { status: skipped, content: 959cc32a-e3b0c442 }
  _api-reference/document-apis/termvector.md#endpoints/inferred-1: { status: skipped, content: 57d3235d-e3b0c442 }
  _api-reference/document-apis/termvector.md#example-request/inferred-1: { status: passed, content: 97f5bce7-e3b0c442 }
  _api-reference/document-apis/termvector.md#example-request/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 4129ddbc-5e26c2d8 }
  _api-reference/document-apis/termvector.md#example-requests/inferred-1: { status: passed, content: 00cedbe3-e3b0c442 }
  _api-reference/document-apis/termvector.md#example-requests/inferred-2: { status: passed, content: d051f3d0-e3b0c442 }
  _api-reference/document-apis/update-by-query.md#endpoints/inferred-1: { status: skipped, content: c3b1dc20-e3b0c442 }
  _api-reference/document-apis/update-by-query.md#example-requests/inferred-1: { status: skipped, content: a015c07e-3940df24 }
  _api-reference/document-apis/update-document.md#endpoints/inferred-1: { status: skipped, content: d4475470-e3b0c442 }
  _api-reference/document-apis/update-document.md#example-requests/inferred-1: { status: passed, content: 85fd6026-e3b0c442 }
  _api-reference/document-apis/update-document.md#update-a-document-with-a-script/inferred-1: { status: skipped, content: 969989a1-e3b0c442 }
  _api-reference/document-apis/update-document.md#update-a-document/inferred-1: { status: skipped, content: 0ce0f67b-e3b0c442 }
  _api-reference/document-apis/update-document.md#using-the-upsert-operation/inferred-1: { status: passed, content: aad264ba-e3b0c442 }
  _api-reference/document-apis/update-document.md#using-the-upsert-operation/inferred-2: { status: passed, content: 939adc93-e3b0c442 }
  _api-reference/document-apis/update-document.md#using-the-upsert-operation/inferred-3: { status: skipped, checks: 1, inferredChecks: 1, content: 85fd6026-7ed4c776 }
  _api-reference/index-apis/blocks.md#endpoints/inferred-1: { status: skipped, content: f86ee773-e3b0c442 }
  _api-reference/index-apis/blocks.md#example-request/inferred-1: { status: skipped, content: 37a20644-e3b0c442 }
  _api-reference/index-apis/blocks.md#example-request/inferred-2: { status: skipped, content: 37a20644-54b04905 }
  _api-reference/index-apis/clear-index-cache.md#clear-a-specific-cache/inferred-1: { status: skipped, content: 79f7d313-e3b0c442 }
  _api-reference/index-apis/clear-index-cache.md#clear-a-specific-cache/inferred-2: { status: skipped, content: 2de2c494-e3b0c442 }
  _api-reference/index-apis/clear-index-cache.md#clear-a-specific-cache/inferred-3: { status: skipped, content: 736ac054-e3b0c442 }
  _api-reference/index-apis/clear-index-cache.md#clear-caches-for-all-data-streams-and-indexes/inferred-1: { status: passed, content: 3bcfba6d-e3b0c442 }
  _api-reference/index-apis/clear-index-cache.md#clear-caches-for-specific-data-streams-or-indexes/inferred-1: { status: skipped, content: 09f61ecd-e3b0c442 }
  _api-reference/index-apis/clear-index-cache.md#clear-the-cache-for-specific-fields/inferred-1: { status: skipped, content: ab65a72c-e3b0c442 }
  _api-reference/index-apis/clear-index-cache.md#clear-unused-entries-from-the-cache-on-search-capable-nodes/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 124d061f-f0014572 }
  _api-reference/index-apis/clear-index-cache.md#endpoints/inferred-1: { status: skipped, content: a7f14afb-e3b0c442 }
  _api-reference/index-apis/clone.md#endpoints/inferred-1: { status: skipped, content: 1d9fe0d3-e3b0c442 }
  _api-reference/index-apis/clone.md#example-request/inferred-1: { status: skipped, content: ace73e00-ed4edd4a }
  _api-reference/index-apis/close-index.md#endpoints/inferred-1: { status: skipped, content: 8e5e9a78-e3b0c442 }
  _api-reference/index-apis/close-index.md#example-requests/inferred-1: { status: skipped, content: f888a573-d7c3dfdd }
  _api-reference/index-apis/component-template.md#check-whether-a-component-template-exists.endpoints/inferred-1: { status: skipped, content: 288c458f-e3b0c442 }
  _api-reference/index-apis/component-template.md#check-whether-a-component-template-exists.example-request/inferred-1: { status: passed, content: dd61a413-e3b0c442 }
  _api-reference/index-apis/component-template.md#component-template-apis.endpoints/inferred-1: { status: skipped, content: 1ef55ef9-e3b0c442 }
  _api-reference/index-apis/component-template.md#create-or-update-a-component-template.endpoints/inferred-1: { status: skipped, content: c1f4a706-e3b0c442 }
  _api-reference/index-apis/component-template.md#delete-component-template.endpoints/inferred-1: { status: skipped, content: 936919d9-e3b0c442 }
  _api-reference/index-apis/component-template.md#delete-component-template.example-request/inferred-1: { status: passed, content: b57e37ca-e3b0c442 }
  _api-reference/index-apis/component-template.md#example-request-add-component-versioning/inferred-1: { status: passed, content: 97e8752e-e3b0c442 }
  _api-reference/index-apis/component-template.md#example-request-add-template-metadata/inferred-1: { status: passed, content: f34e9fae-e3b0c442 }
  _api-reference/index-apis/component-template.md#example-request-create-a-component-template-with-index-aliases/inferred-1: { status: passed, content: 4f3d4e33-e3b0c442 }
  _api-reference/index-apis/component-template.md#example-request-retrieve-a-component-template-by-name/inferred-1: { status: skipped, content: 8641e9a3-e3b0c442 }
  _api-reference/index-apis/component-template.md#example-request-retrieve-all-component-templates/inferred-1: { status: passed, content: d0873fcc-e3b0c442 }
  _api-reference/index-apis/component-template.md#example-request-retrieve-component-templates-using-a-wildcard-pattern/inferred-1: { status: skipped, content: 3c8c1e9a-e3b0c442 }
  _api-reference/index-apis/component-template.md#retrieve-component-template.endpoints/inferred-1: { status: skipped, content: 3ccbb5a0-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#adding-template-metadata/inferred-1: { status: passed, content: 4cd99651-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#adding-template-versioning/inferred-1: { status: passed, content: f5b837e5-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#data-stream-definition/inferred-1: { status: passed, content: ce8141af-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#endpoints/inferred-1: { status: skipped, content: ff6db908-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#index-template-with-index-aliases/inferred-1: { status: passed, content: 81976178-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#using-multiple-component-templates/inferred-1: { status: passed, content: 172cf446-e3b0c442 }
  _api-reference/index-apis/create-index-template.md#using-multiple-matching-templates/inferred-1: { status: passed, content: b72900f9-e3b0c442 }
  _api-reference/index-apis/create-index.md#endpoints/inferred-1: { status: skipped, content: a5ba76fe-e3b0c442 }
  _api-reference/index-apis/create-index.md#example-request/inferred-1: { status: passed, content: 09fccb7a-e3b0c442 }
  _api-reference/index-apis/dangling-index.md#endpoints/inferred-1: { status: skipped, content: 18447512-e3b0c442 }
  _api-reference/index-apis/dangling-index.md#endpoints/inferred-2: { status: skipped, content: 21a42707-e3b0c442 }
  _api-reference/index-apis/dangling-index.md#endpoints/inferred-3: { status: skipped, content: 8ce56f82-e3b0c442 }
  _api-reference/index-apis/dangling-index.md#sample-delete/inferred-1: { status: skipped, content: 1c50e4ed-e3b0c442 }
  _api-reference/index-apis/dangling-index.md#sample-import/inferred-1: { status: skipped, content: e6983bb8-e3b0c442 }
  _api-reference/index-apis/dangling-index.md#sample-list/inferred-1: { status: passed, content: 18447512-e3b0c442 }
  _api-reference/index-apis/data-stream-stats.md#endpoints/inferred-1: { status: skipped, content: f52975dc-e3b0c442 }
  _api-reference/index-apis/data-stream-stats.md#example-requests/inferred-1: { status: passed, content: d40b439f-e3b0c442 }
  _api-reference/index-apis/data-stream-stats.md#example-requests/inferred-2: { status: passed, content: 1303451e-e3b0c442 }
  _api-reference/index-apis/data-stream-stats.md#example-requests/inferred-3: { status: passed, content: d12704b9-e3b0c442 }
  _api-reference/index-apis/data-stream-stats.md#example-requests/inferred-4: { status: skipped, content: 7572abaf-69cef035 }
  _api-reference/index-apis/delete-index-template.md#endpoints/inferred-1: { status: skipped, content: 71f0fe57-e3b0c442 }
  _api-reference/index-apis/delete-index.md#endpoints/inferred-1: { status: skipped, content: 4336ee10-e3b0c442 }
  _api-reference/index-apis/delete-index.md#example-request/inferred-1: { status: skipped, content: f89d5ab0-d06de181 }
  _api-reference/index-apis/delete-template-legacy.md#endpoints/inferred-1: { status: skipped, content: c2d99b04-e3b0c442 }
  _api-reference/index-apis/delete-template-legacy.md#example-request/inferred-1: { status: skipped, content: a3873697-d06de181 }
  _api-reference/index-apis/exists.md#endpoints/inferred-1: { status: skipped, content: 8fd9d9c9-e3b0c442 }
  _api-reference/index-apis/exists.md#example-request/inferred-1: { status: passed, content: 8ef77ae2-e3b0c442 }
  _api-reference/index-apis/flush.md#endpoints/inferred-1: { status: skipped, content: d0d4d31c-e3b0c442 }
  _api-reference/index-apis/flush.md#flush-a-specific-index/inferred-1: { status: skipped, content: 1ec1ec80-e3b0c442 }
  _api-reference/index-apis/flush.md#flush-all-indexes/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c1e98420-e8995243 }
  _api-reference/index-apis/force-merge.md#endpoints/inferred-1: { status: skipped, content: 15e6813b-e3b0c442 }
  _api-reference/index-apis/force-merge.md#example-requests/inferred-1: { status: skipped, content: 9dd21e3b-e3b0c442 }
  _api-reference/index-apis/force-merge.md#force-merge-a-data-stream-s-backing-indexes-into-one-segment/inferred-1: { status: skipped, content: 668760bd-e3b0c442 }
  _api-reference/index-apis/force-merge.md#force-merge-a-specific-index/inferred-1: { status: skipped, content: 6683bc90-e3b0c442 }
  _api-reference/index-apis/force-merge.md#force-merge-all-indexes/inferred-1: { status: passed, content: baeb7179-e3b0c442 }
  _api-reference/index-apis/force-merge.md#force-merge-multiple-indexes/inferred-1: { status: skipped, content: 725323f7-e3b0c442 }
  _api-reference/index-apis/force-merge.md#force-merge-primary-shards/inferred-1: { status: skipped, content: 9dd21e3b-6773ea5b }
  _api-reference/index-apis/get-index-template.md#endpoints/inferred-1: { status: skipped, content: d59e0981-e3b0c442 }
  _api-reference/index-apis/get-index-template.md#example-requests/inferred-1: { status: skipped, content: 59189043-e3b0c442 }
  _api-reference/index-apis/get-index-template.md#example-requests/inferred-2: { status: passed, content: de573742-e3b0c442 }
  _api-reference/index-apis/get-index.md#endpoints/inferred-1: { status: skipped, content: 8d84fe09-e3b0c442 }
  _api-reference/index-apis/get-index.md#example-request/inferred-1: { status: skipped, content: e90a8d34-0e2dcbb8 }
  _api-reference/index-apis/get-settings.md#endpoints/inferred-1: { status: skipped, content: 1b70ca50-e3b0c442 }
  _api-reference/index-apis/get-settings.md#example-request/inferred-1: { status: skipped, content: 5680e085-419fa692 }
  _api-reference/index-apis/get-template-legacy.md#endpoints/inferred-1: { status: skipped, content: db9fadb5-e3b0c442 }
  _api-reference/index-apis/get-template-legacy.md#example-request/inferred-1: { status: skipped, content: 9ebfd950-39c98868 }
  _api-reference/index-apis/index-template-exists.md#endpoints/inferred-1: { status: skipped, content: 60b9e75f-e3b0c442 }
  _api-reference/index-apis/index-template-exists.md#example-request/inferred-1: { status: passed, content: fe815f80-e3b0c442 }
  _api-reference/index-apis/open-index.md#endpoints/inferred-1: { status: skipped, content: 5d3a60e9-e3b0c442 }
  _api-reference/index-apis/open-index.md#example-request/inferred-1: { status: skipped, content: 4b5be1c0-136c6165 }
  _api-reference/index-apis/post-template-legacy.md#endpoints/inferred-1: { status: skipped, content: fca1118d-e3b0c442 }
  _api-reference/index-apis/post-template-legacy.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6d222b55-d06de181 }
  _api-reference/index-apis/put-mapping.md#endpoints/inferred-1: { status: skipped, content: 1ea5e572-e3b0c442 }
  _api-reference/index-apis/put-mapping.md#example-request/inferred-1: { status: skipped, content: 0fbf543d-d06de181 }
  _api-reference/index-apis/put-mapping.md#path-parameters/inferred-1: { status: skipped, content: 1ea5e572-e3b0c442 }
  _api-reference/index-apis/put-mapping.md#query-parameters/inferred-1: { status: skipped, content: f90c26d1-e3b0c442 }
  _api-reference/index-apis/put-template-legacy.md#endpoints/inferred-1: { status: skipped, content: f819b8ff-e3b0c442 }
  _api-reference/index-apis/put-template-legacy.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: be8c3f97-d06de181 }
  _api-reference/index-apis/recover.md#endpoints/inferred-1: { status: skipped, content: c89c9a76-e3b0c442 }
  _api-reference/index-apis/recover.md#recover-detailed-information/inferred-1: { status: skipped, content: bb896be4-b1311d16 }
  _api-reference/index-apis/recover.md#recover-information-from-several-or-all-indexes/inferred-1: { status: skipped, content: b297b869-e3b0c442 }
  _api-reference/index-apis/recover.md#recover-information-from-several-or-all-indexes/inferred-2: { status: passed, content: 31069c59-e3b0c442 }
  _api-reference/index-apis/refresh.md#endpoints/inferred-1: { status: skipped, content: 9555381f-e3b0c442 }
  _api-reference/index-apis/refresh.md#refresh-all-data-streams-and-indexes-in-a-cluster/inferred-1: { status: passed, content: 05f71467-e3b0c442 }
  _api-reference/index-apis/refresh.md#refresh-several-data-streams-or-indexes/inferred-1: { status: skipped, content: 1c7be0f6-e3b0c442 }
  _api-reference/index-apis/resolve-index.md#endpoints/inferred-1: { status: skipped, content: 69055d69-e3b0c442 }
  _api-reference/index-apis/resolve-index.md#resolve-a-concrete-index/inferred-1: { status: passed, content: 94718b83-e3b0c442 }
  _api-reference/index-apis/resolve-index.md#resolve-a-data-stream-or-alias/inferred-1: { status: passed, content: c5670acf-e3b0c442 }
  _api-reference/index-apis/resolve-index.md#resolve-hidden-indexes-using-a-wildcard-in-a-remote-cluster/inferred-1: { status: skipped, content: 71bd168a-a9c423c1 }
  _api-reference/index-apis/resolve-index.md#resolve-indexes-using-a-wildcard/inferred-1: { status: passed, content: db77a0aa-e3b0c442 }
  _api-reference/index-apis/rollover.md#endpoints/inferred-1: { status: skipped, content: be5d22fb-e3b0c442 }
  _api-reference/index-apis/rollover.md#rolling-over-a-data-stream/inferred-1: { status: skipped, content: 02726a57-e3b0c442 }
  _api-reference/index-apis/rollover.md#rolling-over-an-index-alias-with-a-write-index/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 945f6055-e3b0c442
    differences:
      - 'the request failed with 400: no handler found for uri [/<my-index-{now/d}-000001>] and method [PUT]'
  _api-reference/index-apis/rollover.md#rolling-over-an-index-alias-with-a-write-index/inferred-2: { status: skipped, content: 4c453ab1-e3b0c442 }
  _api-reference/index-apis/rollover.md#specifying-settings-during-a-rollover/inferred-1: { status: skipped, checks: 1, inferredChecks: 1, content: 8ccccde9-75c4378c }
  _api-reference/index-apis/scale.md#disable-search-only-mode/inferred-1: { status: skipped, content: 056621aa-d06de181 }
  _api-reference/index-apis/scale.md#enable-search-only-mode/inferred-1: { status: skipped, content: 30d5634c-e3b0c442 }
  _api-reference/index-apis/scale.md#endpoints/inferred-1: { status: skipped, content: aa4d3945-e3b0c442 }
  _api-reference/index-apis/segment.md#all-data-streams-and-indexes-in-a-cluster/inferred-1: { status: skipped, content: 5800a1b4-57b1f0d3 }
  _api-reference/index-apis/segment.md#endpoints/inferred-1: { status: skipped, content: 703eb31c-e3b0c442 }
  _api-reference/index-apis/segment.md#several-data-streams-and-indexes/inferred-1: { status: skipped, content: 30685c52-e3b0c442 }
  _api-reference/index-apis/segment.md#specific-data-stream-or-index/inferred-1: { status: skipped, content: edd88a2f-e3b0c442 }
  _api-reference/index-apis/shard-allocation.md#allocate-an-index-only-to-a-specific-zone/inferred-1: { status: skipped, content: 62642688-e3b0c442 }
  _api-reference/index-apis/shard-allocation.md#allocate-to-a-subset-of-nodes-by-ips/inferred-1: { status: skipped, content: a4ce1575-e3b0c442 }
  _api-reference/index-apis/shard-allocation.md#clear-a-filter/inferred-1: { status: skipped, content: 7e85f162-d06de181 }
  _api-reference/index-apis/shard-allocation.md#combine-filters/inferred-1: { status: skipped, content: ae238eaa-e3b0c442 }
  _api-reference/index-apis/shard-allocation.md#endpoints/inferred-1: { status: skipped, content: 5834b7b4-e3b0c442 }
  _api-reference/index-apis/shard-allocation.md#exclude-an-index-from-the-node/inferred-1: { status: skipped, content: 8a13214b-e3b0c442 }
  _api-reference/index-apis/shard-stores.md#endpoints/inferred-1: { status: skipped, content: dd394b56-e3b0c442 }
  _api-reference/index-apis/shard-stores.md#example-requests/inferred-1: { status: passed, content: 5036633e-e3b0c442 }
  _api-reference/index-apis/shard-stores.md#example-requests/inferred-2: { status: passed, content: 0ab22203-e3b0c442 }
  _api-reference/index-apis/shard-stores.md#example-requests/inferred-3: { status: skipped, content: c50c3917-b71f77f3 }
  _api-reference/index-apis/shrink-index.md#endpoints/inferred-1: { status: skipped, content: ab7175d7-e3b0c442 }
  _api-reference/index-apis/shrink-index.md#example-request/inferred-1: { status: skipped, content: c4f41598-e3b0c442 }
  _api-reference/index-apis/simulate-index-template.md#endpoints/inferred-1: { status: skipped, content: a0c1e627-e3b0c442 }
  _api-reference/index-apis/simulate-index-template.md#example-request-simulate-a-named-template/inferred-1: { status: skipped, content: 3401c655-e3b0c442 }
  _api-reference/index-apis/simulate-index-template.md#example-request-simulate-a-named-template/inferred-2: { status: passed, content: aeb34f51-e3b0c442 }
  _api-reference/index-apis/simulate-index-template.md#example-request-simulate-a-named-template/inferred-3: { status: passed, content: 3401c655-e3b0c442 }
  _api-reference/index-apis/simulate-index-template.md#example-request-simulate-a-template-on-a-specific-index/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5d391030-6b2c6e2c }
  _api-reference/index-apis/simulate-index-template.md#example-request-simulate-a-template/inferred-1: { status: passed, content: 5d391030-e3b0c442 }
  _api-reference/index-apis/split.md#endpoints/inferred-1: { status: skipped, content: 7f178398-e3b0c442 }
  _api-reference/index-apis/split.md#example-request/inferred-1: { status: skipped, content: f8850586-e3b0c442 }
  _api-reference/index-apis/stats.md#comma-separated-list-of-indexes/inferred-1: { status: skipped, content: fc231c9c-e3b0c442 }
  _api-reference/index-apis/stats.md#endpoints/inferred-1: { status: skipped, content: d712166d-e3b0c442 }
  _api-reference/index-apis/stats.md#expand-wildcards/inferred-1: { status: passed, content: aeba80a9-e3b0c442 }
  _api-reference/index-apis/stats.md#one-index/inferred-1: { status: skipped, content: 14292d91-e3b0c442 }
  _api-reference/index-apis/stats.md#shard-level-statistics/inferred-1: { status: skipped, content: 502c014e-da1ac881 }
  _api-reference/index-apis/stats.md#specific-stats/inferred-1: { status: skipped, content: 3b9ef4c1-e3b0c442 }
  _api-reference/index-apis/stats.md#wildcard-expression/inferred-1: { status: passed, content: b7c871d0-e3b0c442 }
  _api-reference/index-apis/template-exists-legacy.md#endpoints/inferred-1: { status: skipped, content: 2e0bcfa3-e3b0c442 }
  _api-reference/index-apis/template-exists-legacy.md#example-request/inferred-1: { status: passed, content: 374b0651-e3b0c442 }
  _api-reference/index-apis/update-settings.md#endpoints/inferred-1: { status: skipped, content: 8eae05e6-e3b0c442 }
  _api-reference/index-apis/update-settings.md#example-request/inferred-1: { status: skipped, content: 0b9a0ff1-d06de181 }
  _api-reference/list/index.md#get-a-subset-of-headers.request/inferred-1: { status: passed, content: 3ecaee29-e3b0c442 }
  _api-reference/list/index.md#get-a-subset-of-headers/inferred-1: { status: skipped, content: 927b1706-e3b0c442 }
  _api-reference/list/index.md#get-all-available-headers.request/inferred-1: { status: passed, content: 5ee37f7f-e3b0c442 }
  _api-reference/list/index.md#get-all-available-headers/inferred-1: { status: skipped, content: 94ccf8d5-e3b0c442 }
  _api-reference/list/index.md#get-verbose-output.request/inferred-1: { status: passed, content: 5b0b707c-e3b0c442 }
  _api-reference/list/index.md#retrieve-data-in-json-format.request/inferred-1: { status: skipped, content: 94ccf8d5-e3b0c442 }
  _api-reference/list/index.md#retrieve-data-in-json-format.request/inferred-2: { status: skipped, content: 3d0a1454-93616c57 }
  _api-reference/list/index.md#sort-by-a-header.request/inferred-1: { status: passed, content: cca21f33-e3b0c442 }
  _api-reference/list/index.md#sort-by-a-header/inferred-1: { status: skipped, content: 6c8887a6-e3b0c442 }
  _api-reference/list/list-indices.md#endpoints/inferred-1: { status: skipped, content: e054c132-e3b0c442 }
  _api-reference/list/list-indices.md#example-requests/inferred-1: { status: skipped, content: ecfa4a34-e3b0c442 }
  _api-reference/list/list-indices.md#example-requests/inferred-2: { status: skipped, content: 095b8a63-e3b0c442 }
  _api-reference/list/list-indices.md#example-requests/inferred-3: { status: skipped, content: acd05c95-e3b0c442 }
  _api-reference/list/list-shards.md#endpoints/inferred-1: { status: skipped, content: 94ad962d-e3b0c442 }
  _api-reference/list/list-shards.md#example-requests/inferred-1: { status: skipped, content: 0c4d3682-e3b0c442 }
  _api-reference/list/list-shards.md#example-requests/inferred-2: { status: skipped, content: 607f4bbe-e3b0c442 }
  _api-reference/list/list-shards.md#example-requests/inferred-3: { status: skipped, content: c2422ba3-e3b0c442 }
  _api-reference/nodes-apis/index.md#node-filters/inferred-1: { status: passed, content: 4a22cedc-e3b0c442 }
  _api-reference/nodes-apis/index.md#node-filters/inferred-2: { status: passed, content: 86beab0f-e3b0c442 }
  _api-reference/nodes-apis/index.md#order-of-resolution-mechanisms/inferred-1: { status: passed, content: b0e5f03d-e3b0c442 }
  _api-reference/nodes-apis/index.md#order-of-resolution-mechanisms/inferred-2: { status: passed, content: 71bb03fc-e3b0c442 }
  _api-reference/nodes-apis/nodes-hot-threads.md#endpoints/inferred-1: { status: skipped, content: 66c5848a-e3b0c442 }
  _api-reference/nodes-apis/nodes-hot-threads.md#example-request/inferred-1: { status: passed, content: 1a47255d-e3b0c442 }
  _api-reference/nodes-apis/nodes-info.md#endpoints/inferred-1: { status: skipped, content: 79b042ad-e3b0c442 }
  _api-reference/nodes-apis/nodes-info.md#example-request/inferred-1: { status: passed, content: 180b6c63-e3b0c442 }
  _api-reference/nodes-apis/nodes-info.md#example-request/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: c81a2122-50ec98ee }
  _api-reference/nodes-apis/nodes-stats.md#endpoints/inferred-1: { status: skipped, content: 2e5a5c09-e3b0c442 }
  _api-reference/nodes-apis/nodes-stats.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: dc46b07f-2ae5ea00 }
  _api-reference/nodes-apis/nodes-stats.md#path-parameters/inferred-1: { status: passed, content: 48b59fb3-e3b0c442 }
  _api-reference/nodes-apis/nodes-stats.md#path-parameters/inferred-2: { status: passed, content: c8cdf454-e3b0c442 }
  _api-reference/nodes-apis/nodes-stats.md#path-parameters/inferred-3: { status: passed, content: 657fdd84-e3b0c442 }
  _api-reference/nodes-apis/nodes-usage.md#endpoints/inferred-1: { status: skipped, content: 79cf3b0d-e3b0c442 }
  _api-reference/nodes-apis/nodes-usage.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7a24b2b4-c0899c6d }
  _api-reference/popular-api.md#change-disk-watermarks-or-other-cluster-settings/inferred-1: { status: passed, content: 46af817d-e3b0c442 }
  _api-reference/popular-api.md#create-an-index-alias/inferred-1: { status: skipped, content: b6fb67ef-e3b0c442 }
  _api-reference/popular-api.md#create-index-with-non-default-settings/inferred-1: { status: passed, content: 835b0cc1-e3b0c442 }
  _api-reference/popular-api.md#delete-all-indexes-that-match-a-pattern/inferred-1: { status: passed, content: 101199ae-e3b0c442 }
  _api-reference/popular-api.md#get-cluster-health/inferred-1: { status: passed, content: 9e988fba-e3b0c442 }
  _api-reference/popular-api.md#get-cluster-settings-including-defaults/inferred-1: { status: passed, content: e68982d7-e3b0c442 }
  _api-reference/popular-api.md#get-node-statistics/inferred-1: { status: passed, content: 0980a874-e3b0c442 }
  _api-reference/popular-api.md#get-snapshots-in-a-repository/inferred-1: { status: skipped, content: eb12a853-e3b0c442 }
  _api-reference/popular-api.md#index-a-document-with-a-random-id/inferred-1: { status: passed, content: 7cf51dd7-e3b0c442 }
  _api-reference/popular-api.md#index-a-document-with-a-specific-id/inferred-1: { status: passed, content: 31c4c710-e3b0c442 }
  _api-reference/popular-api.md#index-several-documents-at-once/inferred-1: { status: passed, content: 1b33183a-e3b0c442 }
  _api-reference/popular-api.md#list-all-aliases/inferred-1: { status: passed, content: 05fc84ae-e3b0c442 }
  _api-reference/popular-api.md#list-all-indexes/inferred-1: { status: passed, content: a99dc3d9-e3b0c442 }
  _api-reference/popular-api.md#list-nodes-in-the-cluster/inferred-1: { status: passed, content: c3626074-e3b0c442 }
  _api-reference/popular-api.md#open-or-close-all-indexes-that-match-a-pattern/inferred-1: { status: passed, content: 54e4589a-e3b0c442 }
  _api-reference/popular-api.md#restore-a-snapshot/inferred-1: { status: skipped, content: e21b6adb-e3b0c442 }
  _api-reference/popular-api.md#search-an-index-or-all-indexes-that-match-a-pattern/inferred-1: { status: skipped, content: acdb271a-e3b0c442 }
  _api-reference/popular-api.md#take-a-snapshot/inferred-1: { status: skipped, content: 4e2533c0-e3b0c442 }
  _api-reference/script-apis/create-stored-script.md#creating-a-painless-script/inferred-1: { status: passed, content: acb3ba95-e3b0c442 }
  _api-reference/script-apis/create-stored-script.md#creating-a-painless-script/inferred-2: { status: passed, content: 967a5ca2-e3b0c442 }
  _api-reference/script-apis/create-stored-script.md#creating-or-updating-a-stored-script-with-parameters/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 12b1706d-d06de181 }
  _api-reference/script-apis/create-stored-script.md#example-request/inferred-1: { status: passed, content: 52a6cb66-e3b0c442 }
  _api-reference/script-apis/delete-script.md#endpoints/inferred-1: { status: skipped, content: bf8b3101-e3b0c442 }
  _api-reference/script-apis/delete-script.md#example-request/inferred-1: { status: skipped, content: c9cc7635-d06de181 }
  _api-reference/script-apis/exec-script.md#endpoints/inferred-1: { status: skipped, content: 87c5b9c2-e3b0c442 }
  _api-reference/script-apis/exec-script.md#example-request/inferred-1: { status: skipped, content: f37b7f17-e3b0c442 }
  _api-reference/script-apis/exec-script.md#example-request/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 1b2604fc-e996cc65 }
  _api-reference/script-apis/exec-script.md#filter-context/inferred-1: { status: passed, content: 26575585-e3b0c442 }
  _api-reference/script-apis/exec-script.md#filter-context/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 9012fc9a-39d160e9 }
  _api-reference/script-apis/exec-script.md#score-context/inferred-1: { status: passed, content: 35ebe11f-e3b0c442 }
  _api-reference/script-apis/exec-script.md#score-context/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: f37b7f17-6eb9aa8f }
  _api-reference/script-apis/exec-stored-script.md#endpoints/inferred-1: { status: skipped, content: e0f72191-e3b0c442 }
  _api-reference/script-apis/exec-stored-script.md#example-request/inferred-1: { status: skipped, content: fa5b8320-e3b0c442 }
  _api-reference/script-apis/exec-stored-script.md#example-request/inferred-2: { status: skipped, content: 7567a3d0-96aa77df }
  _api-reference/script-apis/exec-stored-script.md#example/inferred-1: { status: skipped, content: fa5b8320-fbdce408 }
  _api-reference/script-apis/exec-stored-script.md#sample-request/inferred-1: { status: skipped, content: 14900665-c937c816 }
  _api-reference/script-apis/get-script-contexts.md#example-request/inferred-1: { status: skipped, content: 42bd342b-ac59ea8d }
  _api-reference/script-apis/get-script-language.md#example-request/inferred-1: { status: skipped, content: 8d299959-436dc845 }
  _api-reference/script-apis/get-stored-script.md#endpoints/inferred-1: { status: skipped, content: 7ae4033c-e3b0c442 }
  _api-reference/script-apis/get-stored-script.md#example-request/inferred-1: { status: skipped, content: b829f44e-97f1324e }
  _api-reference/search-apis/count.md#endpoints/inferred-1: { status: skipped, content: 30cf39c7-e3b0c442 }
  _api-reference/search-apis/count.md#example-counting-all-documents-in-a-cluster/inferred-1: { status: passed, content: f225bca4-e3b0c442 }
  _api-reference/search-apis/count.md#example-counting-all-documents-in-several-indexes/inferred-1: { status: skipped, content: 46e539c7-e3b0c442 }
  _api-reference/search-apis/count.md#example-counting-documents-that-match-a-query/inferred-1: { status: skipped, content: 35741a1b-e3b0c442 }
  _api-reference/search-apis/count.md#example-counting-documents-using-a-query-string/inferred-1: { status: skipped, content: 92e114c1-e3b0c442 }
  _api-reference/search-apis/count.md#example-counting-documents-with-early-termination/inferred-1: { status: skipped, content: b76935f6-92d8d8ec }
  _api-reference/search-apis/explain.md#endpoints/inferred-1: { status: skipped, content: fbae39c5-e3b0c442 }
  _api-reference/search-apis/explain.md#example-requests/inferred-1: { status: skipped, content: 6cb1e3e9-e3b0c442 }
  _api-reference/search-apis/explain.md#example-requests/inferred-2: { status: skipped, content: 49c13d19-83d21d0c }
  _api-reference/search-apis/field-caps.md#endpoints/inferred-1: { status: skipped, content: 48561160-e3b0c442 }
  _api-reference/search-apis/field-caps.md#example-requests/inferred-1: { status: passed, content: 3b8e8711-e3b0c442 }
  _api-reference/search-apis/field-caps.md#example-requests/inferred-2: { status: passed, content: 0a8a74eb-e3b0c442 }
  _api-reference/search-apis/field-caps.md#example-requests/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 12e08140-944cdfb1 }
  _api-reference/search-apis/field-caps.md#example-using-an-index-filter/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f471ad94-944cdfb1 }
  _api-reference/search-apis/multi-search.md#endpoints/inferred-1: { status: skipped, content: 1cba85dc-e3b0c442 }
  _api-reference/search-apis/multi-search.md#example-request/inferred-1: { status: skipped, content: 0cec23f6-4385ef61 }
  _api-reference/search-apis/point-in-time-api.md#cross-cluster-behavior.example-request/inferred-1: { status: skipped, content: e32d98fc-979f8cd9 }
  _api-reference/search-apis/point-in-time-api.md#endpoints/inferred-1: { status: skipped, content: efd3d45c-e3b0c442 }
  _api-reference/search-apis/point-in-time-api.md#example-request-delete-all-pits/inferred-1: { status: passed, content: c8aa3f06-e3b0c442 }
  _api-reference/search-apis/point-in-time-api.md#example-request-delete-pits-by-id/inferred-1: { status: skipped, content: 12eb2111-e3b0c442 }
  _api-reference/search-apis/point-in-time-api.md#extend-a-pit-time/inferred-1: { status: skipped, content: db9941b3-e3b0c442 }
  _api-reference/search-apis/point-in-time-api.md#query-parameters.example-request/inferred-1: { status: skipped, content: f49f4035-df828d1e }
  _api-reference/search-apis/profile.md#endpoints/inferred-1: { status: skipped, content: 2b8d33d9-e3b0c442 }
  _api-reference/search-apis/profile.md#global-aggregation/inferred-1: { status: skipped, content: f2efd5b3-e3b0c442 }
  _api-reference/search-apis/profile.md#non-concurrent-search/inferred-1: { status: skipped, content: 2b8d33d9-e3b0c442 }
  _api-reference/search-apis/profile.md#non-concurrent-search/inferred-2: { status: skipped, content: b142403d-721eb19d }
  _api-reference/search-apis/profile.md#non-global-aggregation/inferred-1: { status: skipped, content: 99ffffed-e3b0c442 }
  _api-reference/search-apis/rank-eval.md#endpoints/inferred-1: { status: skipped, content: b5c032f5-e3b0c442 }
  _api-reference/search-apis/rank-eval.md#example-request/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: c87c1b78-e3b0c442
    differences:
      - 'the request failed with 400: illegal_argument_exception: Required [metric]'
  _api-reference/search-apis/scroll.md#endpoints/inferred-1: { status: skipped, content: 645068e3-e3b0c442 }
  _api-reference/search-apis/scroll.md#step-1-start-the-scroll-operation/inferred-1: { status: skipped, content: ae7e798a-8614916c }
  _api-reference/search-apis/scroll.md#step-2-retrieve-subsequent-batches/inferred-1: { status: skipped, content: a3bb453f-e3b0c442 }
  _api-reference/search-apis/scroll.md#step-3-close-the-scroll-context/inferred-1: { status: skipped, content: dde2f3b7-e3b0c442 }
  _api-reference/search-apis/scroll.md#step-3-close-the-scroll-context/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 970f79a2-c6c64a04 }
  _api-reference/search-apis/scroll.md#using-sliced-scroll/inferred-1: { status: skipped, content: c076fde2-e3b0c442 }
  _api-reference/search-apis/search-shards.md#endpoints/inferred-1: { status: skipped, content: 315e3628-e3b0c442 }
  _api-reference/search-apis/search-shards.md#example-request/inferred-1: { status: passed, content: b9aa3b26-e3b0c442 }
  _api-reference/search-apis/search-shards.md#example/inferred-1: { status: passed, content: e9b17e05-e3b0c442 }
  _api-reference/search-apis/search-shards.md#example/inferred-2: { status: passed, content: 03060da3-e3b0c442 }
  _api-reference/search-apis/search-shards.md#example/inferred-3: { status: passed, content: 6b8b6e1b-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#conditions/inferred-1: { status: passed, content: 098d1145-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#conditions/inferred-2: { status: passed, content: d19a23be-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#convert-to-json/inferred-1: { status: passed, content: ea6b0d4c-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#convert-to-json/inferred-2: { status: passed, content: 5aceae9e-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#create-search-templates/inferred-1: { status: passed, content: 2693345b-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#create-search-templates/inferred-2: { status: skipped, content: 8e448983-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#create-search-templates/inferred-3: { status: passed, content: 6a556c4c-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#create-search-templates/inferred-4: { status: passed, content: 64e5c70e-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#example-response/inferred-1: { status: passed, content: 68835779-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#join/inferred-1: { status: passed, content: 9a9bc26f-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#join/inferred-2: { status: passed, content: b98017f8-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#loops/inferred-1: { status: passed, content: 7166b262-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#loops/inferred-2: { status: passed, content: 297c801b-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#manage-search-templates/inferred-1: { status: passed, content: 0485191d-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#manage-search-templates/inferred-2: { status: skipped, content: 045b0247-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#manage-search-templates/inferred-3: { status: skipped, content: c10680f0-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#multiple-search-templates/inferred-1: { status: passed, content: 9a7e930e-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#save-and-execute-search-templates/inferred-1: { status: passed, content: d4dac623-e3b0c442 }
  _api-reference/search-apis/search-template/index.md#save-and-execute-search-templates/inferred-2: { status: skipped, content: b95877fc-717cd80a }
  _api-reference/search-apis/search-template/msearch-template.md#endpoints/inferred-1: { status: skipped, content: 56fec0bc-e3b0c442 }
  _api-reference/search-apis/search-template/msearch-template.md#example-request/inferred-1: { status: skipped, content: 0888ba83-8808f144 }
  _api-reference/search-apis/search-template/render-template.md#endpoints/inferred-1: { status: skipped, content: c07d89af-e3b0c442 }
  _api-reference/search-apis/search-template/render-template.md#render-template-using-template-id/inferred-1: { status: skipped, content: 68835779-e3b0c442 }
  _api-reference/search-apis/search.md#endpoints/inferred-1: { status: skipped, content: fc543d53-e3b0c442 }
  _api-reference/search-apis/search.md#example-request/inferred-1: { status: skipped, content: 1ee51f7f-69a9bc04 }
  _api-reference/search-apis/search.md#using-ext-in-search-requests/inferred-1: { status: skipped, content: a91b8380-e3b0c442 }
  _api-reference/search-apis/validate.md#endpoints/inferred-1: { status: skipped, content: b82f2435-e3b0c442 }
  _api-reference/search-apis/validate.md#example-request/inferred-1: { status: passed, content: 82118347-e3b0c442 }
  _api-reference/search-apis/validate.md#example-request/inferred-2: { status: passed, content: 60fb72b1-e3b0c442 }
  _api-reference/search-apis/validate.md#example-request/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: f51fcd50-87153329 }
  _api-reference/search-apis/validate.md#example-responses/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 08328f62-47c5fc14 }
  _api-reference/security/authentication/auth-info.md#endpoints/inferred-1: { status: skipped, content: 7bf1ed86-e3b0c442 }
  _api-reference/security/authentication/auth-info.md#example-request/inferred-1: { status: skipped, content: d0644129-e3b0c442 }
  _api-reference/security/authentication/auth-info.md#example-request/inferred-2: { status: skipped, content: a250cfb5-c7bd70aa }
  _api-reference/security/configuration/get-configuration.md#endpoints/inferred-1: { status: skipped, content: e9c2f5cc-e3b0c442 }
  _api-reference/security/configuration/get-configuration.md#example-request/inferred-1: { status: skipped, content: e9c2f5cc-52d6cdd8 }
  _api-reference/security/configuration/patch-configuration.md#endpoints/inferred-1: { status: skipped, content: ecf6e1dd-e3b0c442 }
  _api-reference/security/configuration/patch-configuration.md#example-request/inferred-1: { status: skipped, content: 3241b6df-3af83b8d }
  _api-reference/security/configuration/update-configuration.md#endpoints/inferred-1: { status: skipped, content: 29230d58-e3b0c442 }
  _api-reference/security/configuration/update-configuration.md#example-request/inferred-1: { status: skipped, content: b94c5310-3af83b8d }
  _api-reference/security/configuration/upgrade-check.md#endpoints/inferred-1: { status: skipped, content: 3389f785-e3b0c442 }
  _api-reference/security/configuration/upgrade-check.md#example-request/inferred-1: { status: skipped, content: 3389f785-61d30620 }
  _api-reference/security/configuration/upgrade-perform.md#endpoints/inferred-1: { status: skipped, content: 621a4738-e3b0c442 }
  _api-reference/security/configuration/upgrade-perform.md#example-request/inferred-1: { status: skipped, content: b1c153e5-6859729e }
  _api-reference/snapshots/cleanup-snapshot-repository.md#endpoints/inferred-1: { status: skipped, content: 1e9523cc-e3b0c442 }
  _api-reference/snapshots/cleanup-snapshot-repository.md#example-request/inferred-1: { status: skipped, content: 2e33e9a6-e7b34e78 }
  _api-reference/snapshots/clone-snapshot.md#endpoints/inferred-1: { status: skipped, content: 0afb2ea5-e3b0c442 }
  _api-reference/snapshots/clone-snapshot.md#example-request/inferred-1: { status: skipped, content: 1d67b0a2-e3b0c442 }
  _api-reference/snapshots/create-snapshot.md#endpoints/inferred-1: { status: skipped, content: 369c6545-e3b0c442 }
  _api-reference/snapshots/create-snapshot.md#request-with-a-body/inferred-1: { status: skipped, content: 83a8db79-e3b0c442 }
  _api-reference/snapshots/create-snapshot.md#request-without-a-body/inferred-1: { status: skipped, content: c998ecdb-e3b0c442 }
  _api-reference/snapshots/delete-snapshot-repository.md#endpoints/inferred-1: { status: skipped, content: 8123f9fa-e3b0c442 }
  _api-reference/snapshots/delete-snapshot-repository.md#example-request/inferred-1: { status: skipped, content: 7b6516f6-d06de181 }
  _api-reference/snapshots/delete-snapshot.md#example-request/inferred-1: { status: skipped, content: 580dc9b9-d06de181 }
  _api-reference/snapshots/delete-snapshot.md#path-and-http-method/inferred-1: { status: skipped, content: d6241293-e3b0c442 }
  _api-reference/snapshots/get-snapshot-status.md#endpoints/inferred-1: { status: skipped, content: f3685e74-e3b0c442 }
  _api-reference/snapshots/get-snapshot-status.md#example-request/inferred-1: { status: skipped, content: a0343297-4b09aae4 }
  _api-reference/snapshots/get-snapshot.md#endpoints/inferred-1: { status: skipped, content: 3bdbc02a-e3b0c442 }
  _api-reference/snapshots/get-snapshot.md#example-request/inferred-1: { status: skipped, content: ace7713e-28b41e77 }
  _api-reference/snapshots/restore-snapshot.md#basic-restore/inferred-1: { status: skipped, content: 7aad9910-e3b0c442 }
  _api-reference/snapshots/restore-snapshot.md#cross-cluster-restore-with-remote-backed-storage/inferred-1: { status: skipped, content: 267820df-0f3b7255 }
  _api-reference/snapshots/restore-snapshot.md#endpoints/inferred-1: { status: skipped, content: 9463373a-e3b0c442 }
  _api-reference/snapshots/verify-snapshot-repository.md#endpoints/inferred-1: { status: skipped, content: b9658d50-e3b0c442 }
  _api-reference/snapshots/verify-snapshot-repository.md#example-request/inferred-1: { status: skipped, content: a48a50b0-ba9e3e19 }
  _api-reference/tasks/cancel-tasks.md#endpoints/inferred-1: { status: skipped, content: ea48323b-e3b0c442 }
  _api-reference/tasks/cancel-tasks.md#example-request/inferred-1: { status: skipped, content: 9a43859c-5eb46914 }
  _api-reference/tasks/get-tasks.md#endpoints/inferred-1: { status: skipped, content: 175fb97f-e3b0c442 }
  _api-reference/tasks/get-tasks.md#example-request/inferred-1: { status: skipped, content: f50fb1b9-e3b0c442 }
  _api-reference/tasks/list-tasks.md#endpoints/inferred-1: { status: skipped, content: 5dacc0aa-e3b0c442 }
  _api-reference/tasks/list-tasks.md#example-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3554702b-2038cc5b }
  _api-reference/tasks/rethrottle.md#endpoints/inferred-1: { status: skipped, content: e584d206-e3b0c442 }
  _api-reference/tasks/rethrottle.md#example-request-rethrottle-a-running-delete-by-query-task/inferred-1: { status: skipped, content: c6a908da-e3b0c442 }
  _api-reference/tasks/rethrottle.md#example-request-rethrottle-a-running-reindex-task/inferred-1: { status: skipped, content: 478c74a3-e3b0c442 }
  _api-reference/tasks/rethrottle.md#example-request-rethrottle-a-running-update-by-query-task/inferred-1: { status: skipped, content: 64e34479-e3b0c442 }
  _ingest-pipelines/accessing-data.md#example-of-a-complete-pipeline/inferred-1: { status: passed, content: 9dc9b27d-e3b0c442 }
  _ingest-pipelines/accessing-data.md#example-of-a-complete-pipeline/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: dd0c304a-c1158c6d }
  _ingest-pipelines/complex-conditionals.md#combining-fields-and-null-checks/inferred-1: { status: passed, content: de0527ec-e3b0c442 }
  _ingest-pipelines/complex-conditionals.md#combining-fields-and-null-checks/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 10f02a03-d19d0cdd }
  _ingest-pipelines/complex-conditionals.md#multi-conditional-processing/inferred-1: { status: passed, content: 9d003453-e3b0c442 }
  _ingest-pipelines/complex-conditionals.md#multi-conditional-processing/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 6fb5acf7-1670efe7 }
  _ingest-pipelines/complex-conditionals.md#multiple-condition-checks/inferred-1: { status: passed, content: 2d677e0b-e3b0c442 }
  _ingest-pipelines/complex-conditionals.md#multiple-condition-checks/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: eee51f1a-873ccf0f }
  _ingest-pipelines/complex-conditionals.md#type-safe-evaluations/inferred-1: { status: passed, content: 7e69ee00-e3b0c442 }
  _ingest-pipelines/complex-conditionals.md#type-safe-evaluations/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: fdd168d4-a9bc51cc }
  _ingest-pipelines/complex-conditionals.md#using-regular-expressions/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 1fa34984-e3b0c442
    differences:
      - "the request failed with 400: parse_exception: Failed to parse content to map (Unrecognized character escape '.' (code 46)"
  _ingest-pipelines/complex-conditionals.md#using-regular-expressions/inferred-2: { status: skipped, content: 6505ba5d-9826e8a2 }
  _ingest-pipelines/conditional-execution.md#example-drop-debug-level-logs/inferred-1: { status: passed, content: 4b909651-e3b0c442 }
  _ingest-pipelines/conditional-execution.md#example-drop-documents-based-on-a-nested-field/inferred-1: { status: skipped, content: c6f6d9b2-56873ce8 }
  _ingest-pipelines/conditional-execution.md#example-index-request/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 71b1540d-62682c95 }
  _ingest-pipelines/conditional-execution.md#full-example-multi-step-conditional-pipeline/inferred-1: { status: passed, content: 103cd035-e3b0c442 }
  _ingest-pipelines/conditional-execution.md#handling-flattened-fields/inferred-1: { status: passed, content: a5a9bea2-e3b0c442 }
  _ingest-pipelines/conditional-execution.md#simulate-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 085cc904-f8fc5082 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-route-logs-by-service/inferred-1: { status: passed, content: c0694a8d-e3b0c442 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-route-logs-by-service/inferred-2: { status: passed, content: 139a9577-e3b0c442 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-route-logs-by-service/inferred-3: { status: passed, content: 04f73e5b-e3b0c442 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-route-logs-by-service/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: f4fe3d68-4a8b0787 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-type-specific-processing/inferred-1: { status: passed, content: 8ea2339e-e3b0c442 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-type-specific-processing/inferred-2: { status: passed, content: 14d56834-e3b0c442 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-type-specific-processing/inferred-3: { status: passed, content: 06965bc7-e3b0c442 }
  _ingest-pipelines/conditional-pipeline-processor.md#example-type-specific-processing/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 66fa5f35-cdf8c959 }
  _ingest-pipelines/create-ingest.md#example-request/inferred-1: { status: passed, content: 622c640f-e3b0c442 }
  _ingest-pipelines/create-ingest.md#example-set-ingest-processor-using-mustache-template-snippet/inferred-1: { status: passed, content: db262602-e3b0c442 }
  _ingest-pipelines/create-ingest.md#path-and-http-method/inferred-1: { status: skipped, content: a8221b6c-e3b0c442 }
  _ingest-pipelines/create-ingest.md#processor-tags-for-monitoring-and-debugging/inferred-1: { status: passed, content: b91f412c-e3b0c442 }
  _ingest-pipelines/create-ingest.md#processor-tags-for-monitoring-and-debugging/inferred-2: { status: passed, content: 6e6cb663-e3b0c442 }
  _ingest-pipelines/create-ingest.md#processor-tags-for-monitoring-and-debugging/inferred-3: { status: passed, content: 70beda73-e3b0c442 }
  _ingest-pipelines/create-ingest.md#processor-tags-for-monitoring-and-debugging/inferred-4: { status: passed, content: 075e8d27-e3b0c442 }
  _ingest-pipelines/create-ingest.md#processor-tags-for-monitoring-and-debugging/inferred-5: { status: passed, content: b6ef0906-e3b0c442 }
  _ingest-pipelines/delete-ingest.md#delete-pipeline/inferred-1: { status: skipped, content: cf672904-e3b0c442 }
  _ingest-pipelines/delete-ingest.md#delete-pipeline/inferred-2: { status: passed, content: e8797f4b-e3b0c442 }
  _ingest-pipelines/get-ingest.md#retrieving-information-about-a-specific-pipeline/inferred-1: { status: skipped, content: 5b1a2332-b0e73442 }
  _ingest-pipelines/get-ingest.md#retrieving-information-about-all-pipelines/inferred-1: { status: skipped, content: 193431e2-e3b0c442 }
  _ingest-pipelines/pipeline-failures.md#handling-pipeline-failures/inferred-1: { status: passed, content: aac8f3f5-e3b0c442 }
  _ingest-pipelines/pipeline-failures.md#handling-pipeline-failures/inferred-2: { status: passed, content: 314034ac-e3b0c442 }
  _ingest-pipelines/pipeline-failures.md#ingest-pipeline-metrics/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5d2576a7-122ac686 }
  _ingest-pipelines/processors/append.md#using-the-processor/inferred-1: { status: passed, content: eb691040-e3b0c442 }
  _ingest-pipelines/processors/append.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: dac1f73f-5d00b401 }
  _ingest-pipelines/processors/append.md#using-the-processor/inferred-3: { status: passed, content: 18191e94-e3b0c442 }
  _ingest-pipelines/processors/append.md#using-the-processor/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: c842410a-46cd876e }
  _ingest-pipelines/processors/bytes.md#using-the-processor/inferred-1: { status: passed, content: 38bf68c3-e3b0c442 }
  _ingest-pipelines/processors/bytes.md#using-the-processor/inferred-2:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 0db195b2-ead5038c
    differences:
      - 'docs.0.doc._source.event_types: the page says ["event_type"], the target returned nothing'
      - 'docs.0.doc._source.file_size_bytes: the page says "10485760", the target returned 10485760'
  _ingest-pipelines/processors/bytes.md#using-the-processor/inferred-3: { status: passed, content: 56e87411-e3b0c442 }
  _ingest-pipelines/processors/bytes.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/community_id.md#response/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d70fcb18-a9af4556 }
  _ingest-pipelines/processors/community_id.md#response/inferred-2: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/community_id.md#using-the-processor/inferred-1: { status: passed, content: e5578794-e3b0c442 }
  _ingest-pipelines/processors/community_id.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 05956b89-6df552f1 }
  _ingest-pipelines/processors/convert.md#using-the-processor/inferred-1: { status: passed, content: a81536a9-e3b0c442 }
  _ingest-pipelines/processors/convert.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 6f361125-2bb7720c }
  _ingest-pipelines/processors/convert.md#using-the-processor/inferred-3: { status: passed, content: a9c2e372-e3b0c442 }
  _ingest-pipelines/processors/convert.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/copy.md#using-the-processor/inferred-1: { status: passed, content: 7194c8fd-e3b0c442 }
  _ingest-pipelines/processors/copy.md#using-the-processor/inferred-2:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: d3bf0937-5789ea03
    differences:
      - 'docs.0.doc._source.message: the page says nothing, the target returned an object'
  _ingest-pipelines/processors/copy.md#using-the-processor/inferred-3: { status: passed, content: eb6e8cb5-e3b0c442 }
  _ingest-pipelines/processors/copy.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/csv.md#using-the-processor/inferred-1: { status: passed, content: 62db0401-e3b0c442 }
  _ingest-pipelines/processors/csv.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 20998e7a-927ec5a2 }
  _ingest-pipelines/processors/csv.md#using-the-processor/inferred-3: { status: passed, content: 000d8521-e3b0c442 }
  _ingest-pipelines/processors/csv.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/date-index-name.md#response/inferred-1:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: d36e5430-cc1b5481
    differences:
      - '_index: the page says "week_index-*", the target returned *'
      - 'result: the page says "updated", the target returned "created"'
  _ingest-pipelines/processors/date-index-name.md#response/inferred-2: { status: skipped, content: 1a5c9ffc-e3b0c442 }
  _ingest-pipelines/processors/date-index-name.md#using-the-processor/inferred-1: { status: passed, content: dd9f7075-e3b0c442 }
  _ingest-pipelines/processors/date-index-name.md#using-the-processor/inferred-2:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 01abcc35-d9087322
    differences:
      - 'docs.0.doc._index: the page says "<week_index-{*||/w{yyyy-MM-dd|UTC}}>", the target returned *'
  _ingest-pipelines/processors/date.md#using-the-processor/inferred-1: { status: passed, content: bea5dd7a-e3b0c442 }
  _ingest-pipelines/processors/date.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: be102e4d-13b6fd82 }
  _ingest-pipelines/processors/date.md#using-the-processor/inferred-3: { status: passed, content: 056bed08-e3b0c442 }
  _ingest-pipelines/processors/date.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#append-modifier.example-usage/inferred-1: { status: passed, content: 5ce0a728-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#append-modifier.example-usage/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 20def8b7-5ab31eca }
  _ingest-pipelines/processors/dissect.md#append-with-order-modifier-and-n.example-usage/inferred-1: { status: passed, content: 323c5b32-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#append-with-order-modifier-and-n.example-usage/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 20def8b7-4ae59b93 }
  _ingest-pipelines/processors/dissect.md#named-skip-key-modifier.example-usage/inferred-1: { status: passed, content: 1f402564-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#named-skip-key-modifier.example-usage/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: c1c1588f-b50719c2 }
  _ingest-pipelines/processors/dissect.md#reference-keys-and.example-usage/inferred-1: { status: passed, content: 918c883b-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#reference-keys-and.example-usage/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 8ea2dbe1-2c8421e4 }
  _ingest-pipelines/processors/dissect.md#right-padding-modifier.example-usage/inferred-1: { status: passed, content: d7ab3623-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#right-padding-modifier.example-usage/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: e80f3e08-ee91da49 }
  _ingest-pipelines/processors/dissect.md#using-the-processor/inferred-1: { status: passed, content: cdf394fd-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 20bd9f38-81261fa0 }
  _ingest-pipelines/processors/dissect.md#using-the-processor/inferred-3: { status: passed, content: e6b83c3e-e3b0c442 }
  _ingest-pipelines/processors/dissect.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#field-name-conflicts/inferred-1: { status: passed, content: 3f0803cf-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#field-name-conflicts/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 4be3702f-90c7c6b4 }
  _ingest-pipelines/processors/dot-expander.md#field-name-conflicts/inferred-3: { status: passed, content: 272f2466-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#field-name-conflicts/inferred-4: { status: passed, content: 60fbf08d-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#field-name-conflicts/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 272f2466-ee4ce797 }
  _ingest-pipelines/processors/dot-expander.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: e4f80455-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 9062951e-aeddfed9 }
  _ingest-pipelines/processors/dot-expander.md#step-3-ingest-a-document/inferred-1: { status: passed, content: dc4ee8f6-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#step-4-optional-retrieve-the-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c842410a-52aed40e }
  _ingest-pipelines/processors/dot-expander.md#the-path-parameter/inferred-1: { status: passed, content: 67ea588c-e3b0c442 }
  _ingest-pipelines/processors/dot-expander.md#the-path-parameter/inferred-2: { status: passed, content: 4286eb47-e3b0c442 }
  _ingest-pipelines/processors/drop.md#response/inferred-1: { status: passed, content: 29d0fcaa-e3b0c442 }
  _ingest-pipelines/processors/drop.md#using-the-processor/inferred-1: { status: passed, content: 9fc3ddcb-e3b0c442 }
  _ingest-pipelines/processors/drop.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 57519b64-7e1f30ca }
  _ingest-pipelines/processors/fail.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: bc83fa9a-e3b0c442 }
  _ingest-pipelines/processors/fail.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: ddcfa5e3-b5721907 }
  _ingest-pipelines/processors/fail.md#step-3-ingest-a-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: fa8016f3-7d6efe27 }
  _ingest-pipelines/processors/fail.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/fingerprint.md#response/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c9dbfb9c-a9af4556 }
  _ingest-pipelines/processors/fingerprint.md#response/inferred-2: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/fingerprint.md#using-the-processor/inferred-1: { status: passed, content: 0b32a2cf-e3b0c442 }
  _ingest-pipelines/processors/fingerprint.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: fcd9f542-1cf956b9 }
  _ingest-pipelines/processors/foreach.md#step-1-create-a-pipeline/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: a4eba481-e3b0c442
    differences:
      - 'the request failed with 400: parse_exception: Failed to parse content to map (Unexpected end-of-input: expected close marker for Object (start marker at [Source: REDACTED (`StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION` disabled); line: *, c… (e98665)'
  _ingest-pipelines/processors/foreach.md#step-2-optional-test-the-pipeline/inferred-1: { status: skipped, content: 4b892bdc-9824f527 }
  _ingest-pipelines/processors/foreach.md#step-3-ingest-a-document/inferred-1: { status: skipped, content: 90800640-d5288a5f }
  _ingest-pipelines/processors/foreach.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/grok.md#creating-a-pipeline/inferred-1: { status: passed, content: 4268597b-e3b0c442 }
  _ingest-pipelines/processors/grok.md#creating-a-pipeline/inferred-2:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 54c720bd-92b73591
    differences:
      - 'docs.0.doc: the page says {"_index":"_index","_id":"_id","_source":{"message":"127.0.0… (7d917e), the target returned nothing'
  _ingest-pipelines/processors/grok.md#creating-a-pipeline/inferred-3:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 8edcdc8d-e3b0c442
    differences:
      - 'the request failed with 400: illegal_argument_exception: Provided Grok expressions do not match field value: [127.0.0.1 198.126.12 10/Oct/2000:* -0700 200]'
  _ingest-pipelines/processors/grok.md#creating-a-pipeline/inferred-4: { status: skipped, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/grok.md#custom-patterns/inferred-1: { status: passed, content: 7f7afc14-e3b0c442 }
  _ingest-pipelines/processors/grok.md#tracing-which-patterns-matched/inferred-1: { status: skipped, content: 938c8beb-ae19a76f }
  _ingest-pipelines/processors/gsub.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: 52f00af8-e3b0c442 }
  _ingest-pipelines/processors/gsub.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: aebe01b8-88b9a570 }
  _ingest-pipelines/processors/gsub.md#step-3-ingest-a-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6b6b0c98-717d1865 }
  _ingest-pipelines/processors/gsub.md#step-4-optional-retrieve-the-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 033713d3-b9fd970b }
  _ingest-pipelines/processors/html-strip.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: ab2349c3-e3b0c442 }
  _ingest-pipelines/processors/html-strip.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: e23446e8-c3cff2af }
  _ingest-pipelines/processors/html-strip.md#step-3-ingest-a-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f4e0d931-8e73581c }
  _ingest-pipelines/processors/html-strip.md#step-4-optional-retrieve-the-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: bcdcd0b0-d23c1138 }
  _ingest-pipelines/processors/join.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: be8ec44a-e3b0c442 }
  _ingest-pipelines/processors/join.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 7170981a-22082928 }
  _ingest-pipelines/processors/join.md#step-3-ingest-a-document/inferred-1: { status: passed, content: 1eeb7a19-e3b0c442 }
  _ingest-pipelines/processors/join.md#step-4-optional-retrieve-the-document/inferred-1: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/json.md#step-1-create-a-pipeline/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 2c3ec654-e3b0c442
    differences:
      - 'the request failed with 400: parse_exception: Failed to parse content to map (Unexpected character (''"'' (code 34)): was expecting comma to separate Object entries'
  _ingest-pipelines/processors/json.md#step-2-optional-test-the-pipeline/inferred-1: { status: skipped, content: b3cf0fb3-c70055c3 }
  _ingest-pipelines/processors/json.md#step-3-ingest-a-document/inferred-1: { status: skipped, content: d35310bb-bcfb70af }
  _ingest-pipelines/processors/json.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: 0be102d7-e3b0c442 }
  _ingest-pipelines/processors/kv.md#using-the-processor/inferred-1: { status: passed, content: 18c42ace-e3b0c442 }
  _ingest-pipelines/processors/kv.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 63827991-591bbf59 }
  _ingest-pipelines/processors/kv.md#using-the-processor/inferred-3: { status: passed, content: 0dd13155-e3b0c442 }
  _ingest-pipelines/processors/kv.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/lowercase.md#using-the-processor/inferred-1: { status: passed, content: b15a4b53-e3b0c442 }
  _ingest-pipelines/processors/lowercase.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 7145c229-4e4d566d }
  _ingest-pipelines/processors/lowercase.md#using-the-processor/inferred-3: { status: passed, content: 33de7c1e-e3b0c442 }
  _ingest-pipelines/processors/lowercase.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/ml-inference.md#example-externally-hosted-model/inferred-1: { status: skipped, content: 292cc2cf-e3b0c442 }
  _ingest-pipelines/processors/ml-inference.md#example-externally-hosted-model/inferred-2: { status: skipped, content: 94888ff6-e3b0c442 }
  _ingest-pipelines/processors/ml-inference.md#example-externally-hosted-model/inferred-3: { status: skipped, content: 86cec166-33bbe6ce }
  _ingest-pipelines/processors/ml-inference.md#example-local-model/inferred-1: { status: skipped, content: 1f2d2c85-e3b0c442 }
  _ingest-pipelines/processors/ml-inference.md#example-local-model/inferred-2: { status: skipped, content: 203d18af-e3b0c442 }
  _ingest-pipelines/processors/ml-inference.md#example-local-model/inferred-3: { status: skipped, content: 226640e0-fcd13998 }
  _ingest-pipelines/processors/pipeline.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: 80d0f10b-e3b0c442 }
  _ingest-pipelines/processors/pipeline.md#step-1-create-a-pipeline/inferred-2: { status: passed, content: b9a4c0e9-e3b0c442 }
  _ingest-pipelines/processors/pipeline.md#step-2-optional-test-the-pipeline/inferred-1: { status: skipped, content: 10334217-564ea64d }
  _ingest-pipelines/processors/pipeline.md#step-3-ingest-a-document/inferred-1: { status: skipped, content: 6d513231-49a287bf }
  _ingest-pipelines/processors/pipeline.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-9663a4a7 }
  _ingest-pipelines/processors/remove-by-pattern.md#using-the-processor/inferred-1: { status: passed, content: 79549032-e3b0c442 }
  _ingest-pipelines/processors/remove-by-pattern.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: fd9cef86-db790f8f }
  _ingest-pipelines/processors/remove-by-pattern.md#using-the-processor/inferred-3: { status: passed, content: b8d4f630-e3b0c442 }
  _ingest-pipelines/processors/remove-by-pattern.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/remove.md#using-the-processor/inferred-1: { status: passed, content: 932a2254-e3b0c442 }
  _ingest-pipelines/processors/remove.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 8297230c-f3240f80 }
  _ingest-pipelines/processors/remove.md#using-the-processor/inferred-3: { status: passed, content: 1fcaadf3-e3b0c442 }
  _ingest-pipelines/processors/remove.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/rename.md#using-the-processor/inferred-1: { status: passed, content: bf00faeb-e3b0c442 }
  _ingest-pipelines/processors/rename.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: cc87e522-8e96a9bf }
  _ingest-pipelines/processors/rename.md#using-the-processor/inferred-3: { status: passed, content: 23baeb30-e3b0c442 }
  _ingest-pipelines/processors/rename.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/script.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: a0642425-e3b0c442 }
  _ingest-pipelines/processors/script.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f7606e41-38fa8399 }
  _ingest-pipelines/processors/script.md#step-3-ingest-a-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 8aece89b-a4bc5eba }
  _ingest-pipelines/processors/script.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/set.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: bae1f2d1-e3b0c442 }
  _ingest-pipelines/processors/set.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 65c4267b-10b25494 }
  _ingest-pipelines/processors/set.md#step-3-ingest-a-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6e9cb88a-a9af4556 }
  _ingest-pipelines/processors/set.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/sort.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: 54b3603a-e3b0c442 }
  _ingest-pipelines/processors/sort.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d997f56e-7b69c707 }
  _ingest-pipelines/processors/sort.md#step-3-ingest-a-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f8161c89-7a4699cc }
  _ingest-pipelines/processors/sort.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: f6b7372c-e3b0c442 }
  _ingest-pipelines/processors/sparse-encoding.md#using-the-processor/inferred-1: { status: skipped, content: 2eabb596-e3b0c442 }
  _ingest-pipelines/processors/sparse-encoding.md#using-the-processor/inferred-2: { status: skipped, content: 79b72e82-de3bc4d5 }
  _ingest-pipelines/processors/split.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: c9338f61-e3b0c442 }
  _ingest-pipelines/processors/split.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 23638c32-488ad384 }
  _ingest-pipelines/processors/split.md#step-3-ingest-a-document/inferred-1:
    status: failed
    reason: 'false accusation: the result is "updated" since the author had tried the example before'
    checks: 1
    inferredChecks: 1
    content: 37d9bb2e-020a22f5
    differences:
      - 'result: the page says "updated", the target returned "created"'
  _ingest-pipelines/processors/split.md#step-4-optional-retrieve-the-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c842410a-ccead459 }
  _ingest-pipelines/processors/text-chunking.md#cascading-text-chunking-processors/inferred-1: { status: skipped, content: 91823462-e3b0c442 }
  _ingest-pipelines/processors/text-chunking.md#recursive-text-chunking-using-cascaded-processors/inferred-1: { status: skipped, content: eaac4b93-e3b0c442 }
  _ingest-pipelines/processors/text-chunking.md#using-the-processor/inferred-1: { status: skipped, content: a657d9ae-e3b0c442 }
  _ingest-pipelines/processors/text-chunking.md#using-the-processor/inferred-2: { status: skipped, content: 3cb16c0d-a14b5a79 }
  _ingest-pipelines/processors/text-embedding.md#using-the-processor/inferred-1: { status: skipped, content: 63b7fa4a-e3b0c442 }
  _ingest-pipelines/processors/text-embedding.md#using-the-processor/inferred-2: { status: skipped, content: 79b72e82-e8e85c8b }
  _ingest-pipelines/processors/text-image-embedding.md#using-the-processor/inferred-1: { status: skipped, content: 3e9e4afe-e3b0c442 }
  _ingest-pipelines/processors/text-image-embedding.md#using-the-processor/inferred-2: { status: skipped, content: 6feee112-ebc87249 }
  _ingest-pipelines/processors/trim.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: b668f7f7-e3b0c442 }
  _ingest-pipelines/processors/trim.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 85c208b7-2c095865 }
  _ingest-pipelines/processors/trim.md#step-3-ingest-a-document/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: f9074c87-e69027dd
    differences:
      - 'the request failed with 400: illegal_argument_exception: field [raw_text] not present as part of path [raw_text]'
  _ingest-pipelines/processors/trim.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-c4b8664d }
  _ingest-pipelines/processors/uppercase.md#using-the-processor/inferred-1: { status: passed, content: c412c018-e3b0c442 }
  _ingest-pipelines/processors/uppercase.md#using-the-processor/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 93667b20-81fa7ffb }
  _ingest-pipelines/processors/uppercase.md#using-the-processor/inferred-3: { status: passed, content: c9b3a9cf-e3b0c442 }
  _ingest-pipelines/processors/uppercase.md#using-the-processor/inferred-4: { status: passed, content: c842410a-e3b0c442 }
  _ingest-pipelines/processors/urldecode.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: f33961f1-e3b0c442 }
  _ingest-pipelines/processors/urldecode.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 04d39662-b5785302 }
  _ingest-pipelines/processors/urldecode.md#step-3-ingest-a-document/inferred-1: { status: skipped, content: 02b0af84-098e2bf5 }
  _ingest-pipelines/processors/urldecode.md#step-4-optional-retrieve-the-document/inferred-1: { status: skipped, content: c842410a-69b14dad }
  _ingest-pipelines/processors/user-agent.md#step-1-create-a-pipeline/inferred-1: { status: passed, content: ed973409-e3b0c442 }
  _ingest-pipelines/processors/user-agent.md#step-2-optional-test-the-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 61968957-8497afef }
  _ingest-pipelines/processors/user-agent.md#step-3-ingest-a-document/inferred-1:
    status: failed
    reason: 'false accusation: the result is "updated" since the author had tried the example before'
    checks: 1
    inferredChecks: 1
    content: 5a937b39-0a029bdb
    differences:
      - 'result: the page says "updated", the target returned "created"'
  _ingest-pipelines/processors/user-agent.md#step-4-optional-retrieve-the-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: c842410a-b9c6050e }
  _ingest-pipelines/regex-conditionals.md#example-detect-ipv6-addresses/inferred-1: { status: passed, content: 450c7122-e3b0c442 }
  _ingest-pipelines/regex-conditionals.md#example-detect-ipv6-addresses/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 5a1f2d52-0e9e49dc }
  _ingest-pipelines/regex-conditionals.md#example-email-domain-filtering/inferred-1: { status: passed, content: 56dad532-e3b0c442 }
  _ingest-pipelines/regex-conditionals.md#example-email-domain-filtering/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 9ab7a4e8-af55e8da }
  _ingest-pipelines/regex-conditionals.md#example-validate-uuid-strings/inferred-1: { status: passed, content: bf66b595-e3b0c442 }
  _ingest-pipelines/regex-conditionals.md#example-validate-uuid-strings/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 4f9a7ed7-3b7322eb }
  _ingest-pipelines/simulate-ingest.md#endpoints/inferred-1: { status: skipped, content: d43be92a-e3b0c442 }
  _ingest-pipelines/simulate-ingest.md#endpoints/inferred-2: { status: skipped, content: 77aae808-e3b0c442 }
  _ingest-pipelines/simulate-ingest.md#example-specify-a-pipeline-in-the-path/inferred-1: { status: skipped, content: 930d4b76-ea9dac44 }
  _ingest-pipelines/simulate-ingest.md#example-specify-a-pipeline-in-the-request-body/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 18ccc4b8-ccd4b7a6 }
  _query-dsl/compound/bool.md#boolean-query/inferred-1: { status: skipped, content: 6acc9062-e3b0c442 }
  _query-dsl/compound/bool.md#boolean-query/inferred-2: { status: skipped, content: 060faf0c-6857e162 }
  _query-dsl/compound/bool.md#boolean-query/inferred-3: { status: skipped, content: 1cc4b321-294be3e7 }
  _query-dsl/compound/bool.md#boolean-query/inferred-4: { status: skipped, content: e23d49e6-1e970166 }
  _query-dsl/compound/boosting.md#example/inferred-1: { status: passed, content: d24679bc-e3b0c442 }
  _query-dsl/compound/boosting.md#example/inferred-2: { status: passed, content: 697b8a3b-e3b0c442 }
  _query-dsl/compound/boosting.md#example/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 39948e91-64ac2493
    differences:
      - 'hits.hits.0._score: the page says 0.18232156, the target returned 0.082873434'
      - 'hits.hits.1._score: the page says 0.18232156, the target returned 0.082873434'
      - 'hits.max_score: the page says 0.18232156, the target returned 0.082873434'
  _query-dsl/compound/boosting.md#example/inferred-4:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: e12172cb-0f550d73
    differences:
      - 'hits.hits.0._score: the page says 0.18232156, the target returned 0.082873434'
      - 'hits.hits.1._score: the page says 0.018232157, the target returned 0.008287343'
      - 'hits.max_score: the page says 0.18232156, the target returned 0.082873434'
  _query-dsl/compound/constant-score.md#example/inferred-1: { status: skipped, content: 9e59477a-a2e6f067 }
  _query-dsl/compound/disjunction-max.md#example/inferred-1: { status: passed, content: ca250c44-e3b0c442 }
  _query-dsl/compound/disjunction-max.md#example/inferred-2: { status: passed, content: b813aa8b-e3b0c442 }
  _query-dsl/compound/disjunction-max.md#example/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 6faa0482-cb58a591
    differences:
      - 'hits.hits.0._score: the page says 1.3862942, the target returned 0.63013375'
      - 'hits.hits.1._score: the page says 0.2876821, the target returned 0.13076457'
      - 'hits.max_score: the page says 1.3862942, the target returned 0.63013375'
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
  _query-dsl/compound/hybrid.md#limitations/inferred-1: { status: skipped, content: 652de5ff-e3b0c442 }
  _query-dsl/compound/hybrid.md#limitations/inferred-2: { status: skipped, content: dc1a7a54-e3b0c442 }
  _query-dsl/compound/hybrid.md#rescoring-hybrid-queries/inferred-1: { status: skipped, content: 63e23010-eae16059 }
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
  _query-dsl/full-text/match-bool-prefix.md#example/inferred-4:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: d9f79a0c-faee2450
    differences:
      - 'hits.hits.0._score: the page says 1.73617, the target returned 1.3346227'
      - 'hits.max_score: the page says 1.73617, the target returned 1.3346227'
  _query-dsl/full-text/match-bool-prefix.md#match-boolean-prefix-query/inferred-1: { status: passed, content: 4f1a13c2-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#match-boolean-prefix-query/inferred-2: { status: passed, content: b6907715-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#parameters/inferred-1: { status: skipped, content: a7ccbb6a-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#the-match_bool_prefix-and-match_phrase_prefix-queries/inferred-1: { status: passed, content: b3f60e4c-e3b0c442 }
  _query-dsl/full-text/match-bool-prefix.md#the-match_bool_prefix-and-match_phrase_prefix-queries/inferred-2: { status: passed, content: 8447ffbd-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#example/inferred-1: { status: passed, content: 700dc4e0-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#example/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#example/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 15592dda-b233af1b
    differences:
      - 'hits.hits.0._score: the page says 0.92980814, the target returned 0.42264006'
      - 'hits.max_score: the page says 0.92980814, the target returned 0.42264006'
  _query-dsl/full-text/match-phrase-prefix.md#match-phrase-prefix-query/inferred-1: { status: passed, content: fb2b3bd3-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#match-phrase-prefix-query/inferred-2: { status: passed, content: 3f39148a-e3b0c442 }
  _query-dsl/full-text/match-phrase-prefix.md#parameters/inferred-1: { status: skipped, content: f8ccb7cf-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#analyzer/inferred-1:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 3f1a5cab-d45dc13f
    differences:
      - 'hits.hits.0._score: the page says 0.19363807, the target returned 0.08801731'
      - 'hits.hits.1._score: the page says 0.17225474, the target returned 0.0782976'
      - 'hits.max_score: the page says 0.19363807, the target returned 0.08801731'
  _query-dsl/full-text/match-phrase.md#example/inferred-1: { status: passed, content: 700dc4e0-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#example/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#example/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 739dba20-0f5715e9
    differences:
      - 'hits.hits.0._score: the page says 0.92980814, the target returned 0.42264006'
      - 'hits.max_score: the page says 0.92980814, the target returned 0.42264006'
  _query-dsl/full-text/match-phrase.md#match-phrase-query/inferred-1: { status: passed, content: e01c4498-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#match-phrase-query/inferred-2: { status: passed, content: 544d0566-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#parameters/inferred-1: { status: skipped, content: f8ccb7cf-e3b0c442 }
  _query-dsl/full-text/match-phrase.md#slop/inferred-1:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 04e2f712-b3e4eaab
    differences:
      - 'hits.hits.0._score: the page says 0.44026947, the target returned 0.20012248'
      - 'hits.max_score: the page says 0.44026947, the target returned 0.20012248'
  _query-dsl/full-text/match.md#analyzer/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: a110acd0-c33b4368
    differences:
      - 'hits.hits.0._score: the page says 1.2667098, the target returned 0.41195536'
      - 'hits.max_score: the page says 1.2667098, the target returned 0.41195536'
  _query-dsl/full-text/match.md#empty-query/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 756e102f-9ee12b34 }
  _query-dsl/full-text/match.md#empty-query/inferred-2: { status: passed, content: 2adf9653-e3b0c442 }
  _query-dsl/full-text/match.md#examples/inferred-1: { status: passed, content: 786367d4-e3b0c442 }
  _query-dsl/full-text/match.md#examples/inferred-2: { status: passed, content: 5f51c316-e3b0c442 }
  _query-dsl/full-text/match.md#examples/inferred-3: { status: passed, content: 495ac0b4-e3b0c442 }
  _query-dsl/full-text/match.md#fuzziness/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 036c1490-f1ceabc9
    differences:
      - 'hits.hits.0._score: the page says 0.47501624, the target returned 0.15448327'
      - 'hits.hits.1._score: the page says 0.47501624, the target returned 0.15448327'
      - 'hits.max_score: the page says 0.47501624, the target returned 0.15448327'
  _query-dsl/full-text/match.md#match-query/inferred-1: { status: passed, content: 659086a5-e3b0c442 }
  _query-dsl/full-text/match.md#match-query/inferred-2: { status: passed, content: 84943b3b-e3b0c442 }
  _query-dsl/full-text/match.md#minimum-should-match/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 76a182c2-34eef3b8
    differences:
      - 'hits.hits.0._score: the page says 1.2667098, the target returned 0.41195536'
      - 'hits.max_score: the page says 1.2667098, the target returned 0.41195536'
  _query-dsl/full-text/match.md#operator/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 4279e594-6f665926
    differences:
      - 'hits.hits.0._score: the page says 1.2667098, the target returned 0.41195536'
      - 'hits.max_score: the page says 1.2667098, the target returned 0.41195536'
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
  _query-dsl/full-text/multi-match.md#best-fields/inferred-4: { status: skipped, content: 9b73262d-dcd3d54d }
  _query-dsl/full-text/multi-match.md#boolean-prefix/inferred-1: { status: passed, content: 129a33a0-e3b0c442 }
  _query-dsl/full-text/multi-match.md#boolean-prefix/inferred-2: { status: passed, content: daf24e38-e3b0c442 }
  _query-dsl/full-text/multi-match.md#cross-fields/inferred-1:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 95e77c13-513ede0d
    differences:
      - 'hits.hits.0._score: the page says 0.8754687, the target returned 0.3979403'
      - 'hits.max_score: the page says 0.8754687, the target returned 0.3979403'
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
      - '0._score: the page says 1.3159468, the target returned 0.5803332'
      - '1._score: the page says 0.3438858, the target returned 0.21363801'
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
      - '0._score: the page says 1.6166971, the target returned 0.7683346'
      - '1._score: the page says 0.3438858, the target returned 0.21363801'
  _query-dsl/full-text/query-string.md#example/inferred-1: { status: passed, content: 3bcbe336-e3b0c442 }
  _query-dsl/full-text/query-string.md#grouping/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 2c499124-c20df72b
    differences:
      - '0._score: the page says 1.5046883, the target returned 0.6594695'
      - '1._score: the page says 1.3159468, the target returned 0.6059697'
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
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-5:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 2f8c474a-f3eb9f8c
    differences:
      - 'hits.hits.0._score: the page says 2.2039728, the target returned 1.5472603'
      - 'hits.hits.1._id: the page says "3", the target returned "1"'
      - 'hits.hits.1._score: the page says 1.2039728, the target returned 1'
      - 'hits.hits.1._source.address: the page says "789 Madison St", the target returned "880 Holmes Lane"'
      - 'hits.hits.1._source.first_name: the page says "Nanette", the target returned "Amber"'
      - 'hits.hits.1._source.last_name: the page says "Bates", the target returned "Duke"'
      - 'hits.hits.2._id: the page says "1", the target returned "4"'
      - 'hits.hits.2._source.address: the page says "880 Holmes Lane", the target returned "467 Hutchinson Court"'
      - 'hits.hits.2._source.first_name: the page says "Amber", the target returned "Dale"'
      - 'hits.hits.2._source.last_name: the page says "Duke", the target returned "Amber"'
      - 'hits.hits.3._id: the page says "4", the target returned "3"'
      - 'hits.hits.3._score: the page says 1, the target returned 0.54726034'
      - 'hits.hits.3._source.address: the page says "467 Hutchinson Court", the target returned "789 Madison St"'
      - 'hits.hits.3._source.first_name: the page says "Dale", the target returned "Nanette"'
      - 'hits.hits.3._source.last_name: the page says "Amber", the target returned "Bates"'
      - 'hits.max_score: the page says 2.2039728, the target returned 1.5472603'
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-6: { status: passed, content: c16536cb-e3b0c442 }
  _query-dsl/full-text/simple-query-string.md#default-operator/inferred-7:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 56f6acb7-55d222ab
    differences:
      - 'hits.hits.0._score: the page says 2.2039728, the target returned 1.5472603'
      - 'hits.max_score: the page says 2.2039728, the target returned 1.5472603'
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
  _query-dsl/joining/has-child.md#retrieving-inner-hits/inferred-1:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 7ad04750-8e1215e3
    differences:
      - 'hits.hits.0.inner_hits.product.hits.hits.0._score: the page says 0.53899646, the target returned 0.2449984'
      - 'hits.hits.0.inner_hits.product.hits.max_score: the page says 0.53899646, the target returned 0.2449984'
      - 'hits.hits.1.inner_hits.product.hits.hits.0._score: the page says 0.53899646, the target returned 0.2449984'
      - 'hits.hits.1.inner_hits.product.hits.hits.1._score: the page says 0.53899646, the target returned 0.2449984'
      - 'hits.hits.1.inner_hits.product.hits.max_score: the page says 0.53899646, the target returned 0.2449984'
  _query-dsl/joining/has-child.md#sorting-limitations/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b7ba83f0-6a6d3842 }
  _query-dsl/joining/has-parent.md#example/inferred-1: { status: passed, content: bdda7571-e3b0c442 }
  _query-dsl/joining/has-parent.md#example/inferred-2: { status: skipped, content: 6802eb66-e47a6364 }
  _query-dsl/joining/has-parent.md#retrieving-inner-hits/inferred-1: { status: skipped, content: 91e4cbca-e351bc0d }
  _query-dsl/joining/has-parent.md#sorting-limitations/inferred-1: { status: passed, content: a28af5b1-e3b0c442 }
  _query-dsl/joining/has-parent.md#sorting-limitations/inferred-2: { status: passed, content: ad49b520-e3b0c442 }
  _query-dsl/joining/has-parent.md#sorting-limitations/inferred-3: { status: skipped, content: 4037fb6e-ab63d05a }
  _query-dsl/joining/nested.md#example/inferred-1: { status: passed, content: 7b91876b-e3b0c442 }
  _query-dsl/joining/nested.md#example/inferred-2: { status: passed, content: c982b77a-e3b0c442 }
  _query-dsl/joining/nested.md#example/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 73c018ea-64c2f9c4
    differences:
      - 'hits.hits.0._score: the page says 0.2876821, the target returned 0.13076457'
      - 'hits.max_score: the page says 0.2876821, the target returned 0.13076457'
  _query-dsl/joining/nested.md#multi-level-nested-queries/inferred-1: { status: passed, content: 65758411-e3b0c442 }
  _query-dsl/joining/nested.md#multi-level-nested-queries/inferred-2: { status: passed, content: 11bee8dc-e3b0c442 }
  _query-dsl/joining/nested.md#multi-level-nested-queries/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: f0a9587e-ce36f052
    differences:
      - 'hits.hits.0._score: the page says 1.3862942, the target returned 0.63013375'
      - 'hits.max_score: the page says 1.3862942, the target returned 0.63013375'
  _query-dsl/joining/nested.md#retrieving-inner-hits/inferred-1:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 2d88b546-2099c40f
    differences:
      - 'hits.hits.0._score: the page says 0.2876821, the target returned 0.13076457'
      - 'hits.hits.0.inner_hits.patient.hits.hits.0._score: the page says 0.2876821, the target returned 0.13076457'
      - 'hits.hits.0.inner_hits.patient.hits.max_score: the page says 0.2876821, the target returned 0.13076457'
      - 'hits.max_score: the page says 0.2876821, the target returned 0.13076457'
  _query-dsl/joining/parent-id.md#example/inferred-1: { status: passed, content: bdda7571-e3b0c442 }
  _query-dsl/joining/parent-id.md#example/inferred-2: { status: skipped, content: 4f0dfe98-c9aaa22e }
  _query-dsl/match-all.md#match-all-queries/inferred-1: { status: passed, content: f14dd953-e3b0c442 }
  _query-dsl/match-all.md#match-all-queries/inferred-2: { status: passed, content: 2b81ee51-e3b0c442 }
  _query-dsl/minimum-should-match.md#default-minimum_should_match-value/inferred-1:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 5fb7383a-fd42f6d3
    differences:
      - 'hits.hits.0._score: the page says 2.494999, the target returned 1.1340904'
      - 'hits.hits.1._score: the page says 1.5744598, the target returned 0.71566355'
      - 'hits.hits.2._score: the page says 0.91368985, the target returned 0.4153136'
      - 'hits.hits.3._score: the page says 0.4338556, the target returned 0.1972071'
      - 'hits.hits.4._score: the page says 0.11964063, the target returned 0.05438211'
      - 'hits.max_score: the page says 2.494999, the target returned 1.1340904'
  _query-dsl/minimum-should-match.md#default-minimum_should_match-value/inferred-2:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 3eeda4f4-f617d34e
    differences:
      - 'hits.hits.0._score: the page says 2.426633, the target returned 1.103015'
      - 'hits.hits.1._score: the page says 1.4978898, the target returned 0.68085897'
      - 'hits.hits.2._score: the page says 0.8266785, the target returned 0.37576297'
      - 'hits.hits.3._score: the page says 0.3331056, the target returned 0.15141162'
      - 'hits.max_score: the page says 2.426633, the target returned 1.103015'
  _query-dsl/minimum-should-match.md#minimum-should-match/inferred-1: { status: skipped, content: 09ef8d7b-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-1: { status: passed, content: 3ed4bae8-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-2: { status: passed, content: c707a7b1-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-3: { status: passed, content: feb81100-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-4: { status: passed, content: e2460548-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-5: { status: passed, content: 85747136-e3b0c442 }
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-6:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 0a41ad56-105c223b
    differences:
      - 'hits.hits.0._score: the page says 2.494999, the target returned 1.1340904'
      - 'hits.hits.1._score: the page says 1.5744598, the target returned 0.71566355'
      - 'hits.max_score: the page says 2.494999, the target returned 1.1340904'
  _query-dsl/minimum-should-match.md#using-the-parameter-in-boolean-queries/inferred-7:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 6ed7cbe7-e2d6ffd0
    differences:
      - 'hits.hits.0._score: the page says 2.494999, the target returned 1.1340904'
      - 'hits.max_score: the page says 2.494999, the target returned 1.1340904'
  _query-dsl/query-filter-context.md#filter-context/inferred-1: { status: skipped, content: 4796165e-e3b0c442 }
  _query-dsl/query-filter-context.md#query-context/inferred-1: { status: skipped, content: e00c8608-e3b0c442 }
  _query-dsl/regex-syntax.md#example-basic-query-containing-regular-expressions/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f287dd65-88871a64 }
  _query-dsl/regex-syntax.md#example-using-anystring/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 8145c66b-42775fee }
  _query-dsl/regex-syntax.md#example-using-optional-operators/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 3264aaaf-e4edfd73 }
  _query-dsl/regex-syntax.md#example/inferred-1: { status: passed, content: a3723f31-e3b0c442 }
  _query-dsl/regex-syntax.md#example/inferred-2: { status: passed, content: 09142fb5-e3b0c442 }
  _query-dsl/regex-syntax.md#example/inferred-3: { status: passed, content: 4d17cbc6-e3b0c442 }
  _query-dsl/rescore.md#basic-rescoring-syntax/inferred-1: { status: passed, content: a7c12e32-e3b0c442 }
  _query-dsl/rescore.md#multiple-rescoring-stages/inferred-1: { status: passed, content: 5f982f92-e3b0c442 }
  _query-dsl/rewrite-parameter.md#boolean-based-rewrite-limits/inferred-1: { status: skipped, content: ccba9b60-e3b0c442 }
  _query-dsl/rewrite-parameter.md#constant-score-boolean/inferred-1: { status: skipped, content: 6eac2a6a-e3b0c442 }
  _query-dsl/rewrite-parameter.md#constant-score/inferred-1: { status: skipped, content: 8bc15381-e3b0c442 }
  _query-dsl/rewrite-parameter.md#scoring-boolean/inferred-1: { status: skipped, content: b25f7dd9-e3b0c442 }
  _query-dsl/rewrite-parameter.md#top-terms-blended-frequencies-n/inferred-1: { status: skipped, content: fed3697b-e3b0c442 }
  _query-dsl/rewrite-parameter.md#top-terms-boost-n/inferred-1: { status: skipped, content: a1bcaced-e3b0c442 }
  _query-dsl/rewrite-parameter.md#top-terms-n/inferred-1: { status: skipped, content: 5529bbfe-e3b0c442 }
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
  _query-dsl/specialized/agentic.md#example/inferred-1: { status: skipped, content: eebe7865-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-1: { status: passed, content: 4d0a2bf0-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-2: { status: passed, content: c0d04047-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-3: { status: passed, content: dfbfe9a5-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#configuring-the-index/inferred-4: { status: passed, content: 997dad44-e3b0c442 }
  _query-dsl/specialized/distance-feature.md#example-boost-scores-based-on-geographic-proximity/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: f36e8c88-7694d948
    differences:
      - 'hits.hits.0._score: the page says 1.2910118, the target returned 0.7560142'
      - 'hits.max_score: the page says 1.2910118, the target returned 0.7560142'
  _query-dsl/specialized/distance-feature.md#example-boost-scores-based-on-recency/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: bf9156fb-d7018ffe
    differences:
      - 'hits.hits.0._score: the page says 1.2372394, the target returned 0.7022418'
      - 'hits.max_score: the page says 1.2372394, the target returned 0.7022418'
  _query-dsl/specialized/k-nn/index.md#example-request-nested-fields/inferred-1: { status: skipped, content: d815655c-e3b0c442 }
  _query-dsl/specialized/k-nn/index.md#example-request-radial-search-with-max_distance/inferred-1: { status: skipped, content: 1aa232b5-e3b0c442 }
  _query-dsl/specialized/k-nn/index.md#example-request-radial-search-with-min_score/inferred-1: { status: skipped, content: fa9afdcb-e3b0c442 }
  _query-dsl/specialized/k-nn/index.md#example-request/inferred-1: { status: skipped, content: e9f13307-e3b0c442 }
  _query-dsl/specialized/k-nn/index.md#rescoring-results/inferred-1: { status: skipped, content: f4e17c8e-e3b0c442 }
  _query-dsl/specialized/k-nn/index.md#specifying-method-parameters-in-the-query/inferred-1: { status: skipped, content: 21873129-e3b0c442 }
  _query-dsl/specialized/k-nn/k-nn-explain.md#example-k-nn-search-with-a-term-query/inferred-1: { status: skipped, content: 99408ca2-d3de5e7f }
  _query-dsl/specialized/k-nn/k-nn-explain.md#example-radial-search/inferred-1: { status: skipped, content: 34598937-26babe1d }
  _query-dsl/specialized/k-nn/k-nn-explain.md#k-nn-query-explain/inferred-1: { status: skipped, content: 48771aa4-e3b0c442 }
  _query-dsl/specialized/k-nn/k-nn-explain.md#k-nn-query-explain/inferred-2: { status: skipped, content: 5e7294f1-e3b0c442 }
  _query-dsl/specialized/k-nn/k-nn-explain.md#k-nn-query-explain/inferred-3: { status: skipped, content: cfcb0d5f-e3b0c442 }
  _query-dsl/specialized/more-like-this.md#example-no-term-vector-optimization/inferred-1: { status: passed, content: 7005fcf7-e3b0c442 }
  _query-dsl/specialized/more-like-this.md#example-no-term-vector-optimization/inferred-2: { status: passed, content: 9eab47b3-e3b0c442 }
  _query-dsl/specialized/more-like-this.md#example-no-term-vector-optimization/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 86ca1b54-f00cd469
    differences:
      - 'hits.hits.0._score: the page says 1.9616582, the target returned 0.89166296'
      - 'hits.max_score: the page says 1.9616582, the target returned 0.89166296'
  _query-dsl/specialized/more-like-this.md#example-term-vector-optimization/inferred-1: { status: passed, content: d43a6eb6-e3b0c442 }
  _query-dsl/specialized/more-like-this.md#example-term-vector-optimization/inferred-2: { status: passed, content: f935c04f-e3b0c442 }
  _query-dsl/specialized/more-like-this.md#example-term-vector-optimization/inferred-3:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: d403a001-5e3cf18d
    differences:
      - 'hits.hits.0._score: the page says 1.2363393, the target returned 0.41211313'
      - 'hits.max_score: the page says 1.2363393, the target returned 0.41211313'
  _query-dsl/specialized/more-like-this.md#example-using-multiple-documents-and-text-input/inferred-1:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 1d1ed7ad-7e5c3484
    differences:
      - 'hits.hits.1._score: the page says 1.1596459, the target returned 0.21719208'
      - 'hits.hits.2: the page says nothing, the target returned an object'
      - 'hits.total.value: the page says 2, the target returned 3'
  _query-dsl/specialized/neural-sparse/index.md#using-raw-vectors-with-method-parameters/inferred-1: { status: skipped, content: 96ddfdf0-e3b0c442 }
  _query-dsl/specialized/neural-sparse/index.md#using-raw-vectors/inferred-1: { status: skipped, content: c936199a-e3b0c442 }
  _query-dsl/specialized/neural-sparse/index.md#using-text-tokenized-by-a-model/inferred-1: { status: skipped, content: d6105d01-e3b0c442 }
  _query-dsl/specialized/neural-sparse/index.md#using-text-tokenized-by-an-analyzer/inferred-1: { status: skipped, content: 5e1c0aac-e3b0c442 }
  _query-dsl/specialized/neural-sparse/index.md#using-text-tokenized-by-an-analyzer/inferred-2: { status: skipped, content: 84196c2a-e3b0c442 }
  _query-dsl/specialized/neural-sparse/index.md#using-text/inferred-1: { status: skipped, content: b5403774-e3b0c442 }
  _query-dsl/specialized/neural-sparse/neural-sparse-explain.md#example-basic-neural-sparse-ann-search/inferred-1: { status: skipped, content: b6fe299c-d3ba1675 }
  _query-dsl/specialized/neural-sparse/neural-sparse-explain.md#example-neural-sparse-ann-search-with-filter/inferred-1: { status: skipped, content: 9f5fe7a4-c37e0543 }
  _query-dsl/specialized/neural-sparse/neural-sparse-explain.md#neural-sparse-ann-query-explain/inferred-1: { status: skipped, content: 48771aa4-e3b0c442 }
  _query-dsl/specialized/neural-sparse/neural-sparse-explain.md#neural-sparse-ann-query-explain/inferred-2: { status: skipped, content: 0ed9995b-e3b0c442 }
  _query-dsl/specialized/neural-sparse/neural-sparse-explain.md#neural-sparse-ann-query-explain/inferred-3: { status: skipped, content: 5d905688-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-1: { status: skipped, content: 295d7a05-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-2: { status: skipped, content: cec019f8-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-3: { status: skipped, content: 8d345a17-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-4: { status: skipped, content: c57ab6c5-e3b0c442 }
  _query-dsl/specialized/neural.md#example-request/inferred-5: { status: skipped, content: cd917009-e3b0c442 }
  _query-dsl/specialized/percolate.md#batch-percolation-multiple-documents/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 1640c49f-6053029e }
  _query-dsl/specialized/percolate.md#create-an-index-for-storing-saved-queries/inferred-1: { status: passed, content: d1b50f74-e3b0c442 }
  _query-dsl/specialized/percolate.md#create-an-index-for-storing-saved-queries/inferred-2: { status: passed, content: 95ec83dc-e3b0c442 }
  _query-dsl/specialized/percolate.md#create-an-index-for-storing-saved-queries/inferred-3: { status: passed, content: c0913326-e3b0c442 }
  _query-dsl/specialized/percolate.md#highlighting-a-single-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5ab93a2b-9e0cd337 }
  _query-dsl/specialized/percolate.md#highlighting-multiple-documents/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b2c6bd93-c4626747 }
  _query-dsl/specialized/percolate.md#multi-query-percolation-using-a-named-query/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 2bf9b22a-7aaef993 }
  _query-dsl/specialized/percolate.md#multi-query-percolation-using-a-named-query/inferred-2: { status: passed, content: af5b887b-e3b0c442 }
  _query-dsl/specialized/percolate.md#percolate-an-existing-indexed-document/inferred-1: { status: passed, content: 1be36691-e3b0c442 }
  _query-dsl/specialized/percolate.md#percolate-an-existing-indexed-document/inferred-2: { status: passed, content: 552cfa60-e3b0c442 }
  _query-dsl/specialized/percolate.md#percolate-an-existing-indexed-document/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: afdca1d5-459f354e }
  _query-dsl/specialized/percolate.md#percolate-an-inline-document/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 85d5978d-70390d6a }
  _query-dsl/specialized/percolate.md#percolate-with-multiple-documents/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 5431135f-776088c6 }
  _query-dsl/specialized/rank-feature.md#basic-rank-feature-query/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 27a4930d-79790a20 }
  _query-dsl/specialized/rank-feature.md#boost-parameter/inferred-1: { status: passed, content: c2f948a8-e3b0c442 }
  _query-dsl/specialized/rank-feature.md#combine-with-full-text-search/inferred-1: { status: passed, content: 40b4792d-e3b0c442 }
  _query-dsl/specialized/rank-feature.md#create-an-index-with-a-rank-feature-field/inferred-1: { status: passed, content: f477fe3e-e3b0c442 }
  _query-dsl/specialized/rank-feature.md#index-example-documents/inferred-1: { status: passed, content: a1257794-e3b0c442 }
  _query-dsl/specialized/rank-feature.md#invert-score-impact/inferred-1: { status: passed, content: 3c14fb24-e3b0c442 }
  _query-dsl/specialized/rank-feature.md#log-function/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 18a72685-740c4249 }
  _query-dsl/specialized/rank-feature.md#saturation-function/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: de3b58ed-5e2aba67 }
  _query-dsl/specialized/rank-feature.md#sigmoid-function/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: be3d0646-43e07dec }
  _query-dsl/specialized/script-score.md#example-date-fields/inferred-1: { status: skipped, content: 5edcb7c8-e3b0c442 }
  _query-dsl/specialized/script-score.md#example-geopoint-fields/inferred-1: { status: skipped, content: 17cd8750-e3b0c442 }
  _query-dsl/specialized/script-score.md#example-numeric-fields/inferred-1: { status: skipped, content: 57baf3be-e3b0c442 }
  _query-dsl/specialized/script-score.md#late-interaction-score.example/inferred-1: { status: skipped, content: da56e17c-e3b0c442 }
  _query-dsl/specialized/script-score.md#random-score.example/inferred-1: { status: skipped, content: 543280f3-e3b0c442 }
  _query-dsl/specialized/script-score.md#saturation.example/inferred-1: { status: skipped, content: 117f3c12-e3b0c442 }
  _query-dsl/specialized/script-score.md#script-score-query.example/inferred-1: { status: passed, content: 7232d393-e3b0c442 }
  _query-dsl/specialized/script-score.md#script-score-query.example/inferred-2:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 49a2503b-876a047f
    differences:
      - 'hits.hits.0._score: the page says 0.2876821, the target returned 0.13076457'
      - 'hits.max_score: the page says 0.2876821, the target returned 0.13076457'
  _query-dsl/specialized/script-score.md#script-score-query.example/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: b0e76301-f79ca243
    differences:
      - 'hits.hits.0._score: the page says 0.14384104, the target returned 0.06538229'
      - 'hits.max_score: the page says 0.14384104, the target returned 0.06538229'
  _query-dsl/specialized/script-score.md#sigmoid.example/inferred-1: { status: skipped, content: 32f983d9-e3b0c442 }
  _query-dsl/specialized/script-score.md#term-frequency-functions.example/inferred-1: { status: skipped, content: 32c7143b-e3b0c442 }
  _query-dsl/specialized/script.md#basic-script-query/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 8859a2cf-6fa01de3 }
  _query-dsl/specialized/script.md#combining-multiple-conditions/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 513a6801-42a25786 }
  _query-dsl/specialized/script.md#example/inferred-1: { status: passed, content: e561a776-e3b0c442 }
  _query-dsl/specialized/script.md#example/inferred-2: { status: passed, content: 3e2b1e34-e3b0c442 }
  _query-dsl/specialized/script.md#using-script-parameters/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: b7604e4c-07501e33 }
  _query-dsl/specialized/template.md#example/inferred-1: { status: skipped, content: 9b49f847-e3b0c442 }
  _query-dsl/specialized/template.md#example/inferred-2: { status: skipped, content: 52bc6889-e3b0c442 }
  _query-dsl/specialized/template.md#example/inferred-3: { status: skipped, content: e0cb383c-e3b0c442 }
  _query-dsl/specialized/wrapper.md#example/inferred-1: { status: passed, content: 1be36691-e3b0c442 }
  _query-dsl/specialized/wrapper.md#example/inferred-2: { status: passed, content: 7d274e66-e3b0c442 }
  _query-dsl/specialized/wrapper.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: c8cf496c-2b20d1d3 }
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
  _query-dsl/term/terms-set.md#terms-set-query/inferred-4:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: cb6366a0-c303b394
    differences:
      - 'hits.hits.0._score: the page says 1.4544616, the target returned 3'
      - 'hits.hits.1._score: the page says 0.5013843, the target returned 2'
      - 'hits.max_score: the page says 1.4544616, the target returned 3'
  _query-dsl/term/terms-set.md#terms-set-query/inferred-5: { status: passed, content: 49baa795-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-1: { status: passed, content: 97de8d8c-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-2: { status: passed, content: 3221856d-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-3: { status: passed, content: 07a82e58-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-4: { status: passed, content: c0effeb5-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-5: { status: passed, content: 55f00f57-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-6: { status: passed, content: 2c6b39de-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-7: { status: passed, content: 5db3701b-e3b0c442 }
  _query-dsl/term/terms.md#bitmap-filtering/inferred-8: { status: passed, content: 45d0e41d-e3b0c442 }
  _query-dsl/term/terms.md#example-nested-fields/inferred-1: { status: passed, content: e2709321-e3b0c442 }
  _query-dsl/term/terms.md#example-nested-fields/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 851fcba7-5c8aa0ca }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-1: { status: passed, content: c4b9109f-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-10: { status: passed, content: 2c1911b9-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-11: { status: passed, content: abbe0af1-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-12: { status: passed, content: 0a1245ef-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-13: { status: passed, checks: 1, inferredChecks: 1, content: 7cf61a52-45572e71 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-2: { status: passed, content: c99bc96c-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-3: { status: passed, content: 278f39c0-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-4: { status: passed, content: 3a8ee6a4-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-5: { status: passed, content: 16e1d177-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-6: { status: passed, content: bb8de7d6-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-7: { status: passed, content: 1b2361ad-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-8: { status: passed, content: 481d3d16-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup-by-query.example/inferred-9: { status: passed, content: 3902017d-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup.example/inferred-1: { status: passed, content: 1999e053-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup.example/inferred-2: { status: passed, content: 4e5133d0-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup.example/inferred-3: { status: passed, content: 8719e6ce-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup.example/inferred-4: { status: passed, content: 15bde2c6-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup.example/inferred-5: { status: passed, content: 068b9b4c-e3b0c442 }
  _query-dsl/term/terms.md#terms-lookup.example/inferred-6: { status: passed, checks: 1, inferredChecks: 1, content: 73ef2067-b294c2e1 }
  _query-dsl/term/terms.md#terms-query/inferred-1: { status: skipped, content: ea745791-e3b0c442 }
  _query-dsl/term/wildcard.md#parameters/inferred-1: { status: skipped, content: e65a5263-e3b0c442 }
  _query-dsl/term/wildcard.md#wildcard-query/inferred-1: { status: skipped, content: 60ff93d7-e3b0c442 }
  _search-plugins/async/index.md#delete-searches-and-results/inferred-1: { status: skipped, content: 7af9f0b2-e3b0c442 }
  _search-plugins/async/index.md#example-request/inferred-1: { status: skipped, content: ad09de78-ad6439a0 }
  _search-plugins/async/index.md#get-partial-results/inferred-1: { status: skipped, content: e2812f6a-e3b0c442 }
  _search-plugins/async/index.md#monitor-stats/inferred-1: { status: skipped, content: 96d92c4e-186a2749 }
  _search-plugins/async/index.md#rest-api/inferred-1: { status: skipped, content: f931d51c-e3b0c442 }
  _search-plugins/async/settings.md#asynchronous-search-settings/inferred-1: { status: skipped, content: b24a9f28-e3b0c442 }
  _search-plugins/caching/field-data-cache.md#monitoring-the-field-data-cache/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 6080d329-5c19a91a }
  _search-plugins/caching/request-cache.md#caching-specific-requests/inferred-1: { status: skipped, content: dfeabc02-e3b0c442 }
  _search-plugins/caching/request-cache.md#example/inferred-1: { status: skipped, content: ab21389b-e3b0c442 }
  _search-plugins/caching/request-cache.md#retrieving-cache-statistics-for-a-specific-index/inferred-1: { status: skipped, content: 2c002cb8-db621812 }
  _search-plugins/caching/request-cache.md#retrieving-cache-statistics-for-all-nodes/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f10235e8-07d8e6b3 }
  _search-plugins/caching/tiered-cache.md#getting-statistics-for-the-tiered_spillover-store/inferred-1: { status: passed, content: d8ab8748-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#enabling-concurrent-segment-search-at-the-index-or-cluster-level/inferred-1: { status: passed, content: ec1dc262-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#enabling-concurrent-segment-search-at-the-index-or-cluster-level/inferred-2: { status: skipped, content: 577afa9c-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#enabling-concurrent-segment-search-at-the-index-or-cluster-level/inferred-3: { status: passed, content: 32f334a9-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#enabling-concurrent-segment-search-at-the-index-or-cluster-level/inferred-4: { status: skipped, content: 0e523276-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#enabling-concurrent-segment-search-at-the-index-or-cluster-level/inferred-5: { status: passed, content: d2064a40-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#enabling-concurrent-segment-search-at-the-index-or-cluster-level/inferred-6: { status: skipped, content: 69d1427b-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#setting-the-slicing-mechanism/inferred-1: { status: passed, content: 6b60f6a8-e3b0c442 }
  _search-plugins/concurrent-segment-search.md#setting-the-slicing-mechanism/inferred-2: { status: skipped, content: 3086f11a-e3b0c442 }
  _search-plugins/filter-search.md#narrowing-results-using-post-filter-while-preserving-aggregation-visibility/inferred-1: { status: passed, content: 9cd0b8c3-e3b0c442 }
  _search-plugins/filter-search.md#query-level-filtering-with-boolean-queries/inferred-1: { status: passed, content: ed3b41f4-e3b0c442 }
  _search-plugins/filter-search.md#query-level-filtering-with-boolean-queries/inferred-2: { status: passed, content: 157650aa-e3b0c442 }
  _search-plugins/filter-search.md#query-level-filtering-with-boolean-queries/inferred-3: { status: passed, content: af01238e-e3b0c442 }
  _search-plugins/filter-search.md#refining-aggregations-with-aggregation-level-filtering/inferred-1: { status: passed, content: 55f4759b-e3b0c442 }
  _search-plugins/keyword-search.md#configuring-bm25-similarity/inferred-1: { status: passed, content: e83d9d51-e3b0c442 }
  _search-plugins/keyword-search.md#configuring-legacy-bm25-similarity/inferred-1: { status: passed, content: fae4015b-e3b0c442 }
  _search-plugins/keyword-search.md#example/inferred-1: { status: skipped, content: e00c8608-ee435de8 }
  _search-plugins/keyword-search.md#specifying-similarity/inferred-1: { status: passed, content: 037a9e52-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#feature-score-caching/inferred-1: { status: skipped, content: 58effc2f-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#model-caching/inferred-1: { status: skipped, content: 9f78c65a-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#model-caching/inferred-2: { status: skipped, content: 90dc119a-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#multiple-feature-stores/inferred-1: { status: skipped, content: e7ae53a4-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#multiple-feature-stores/inferred-2: { status: skipped, content: 36b86f00-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#reusable-features/inferred-1: { status: skipped, content: 70e0da67-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#reusable-features/inferred-2: { status: skipped, content: 439d0fe1-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#reusable-features/inferred-3: { status: skipped, content: 9647a495-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#reusable-features/inferred-4: { status: skipped, content: 5e14d03b-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#reusable-features/inferred-5: { status: skipped, content: 455dd670-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#script-feature-parameters/inferred-1: { status: skipped, content: cee6bc67-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#script-injection/inferred-1: { status: skipped, content: 11abfa25-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#script-injection/inferred-2: { status: skipped, content: 4af332d3-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#script-injection/inferred-3: { status: skipped, content: 0de5c6cf-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#stats/inferred-1: { status: skipped, content: 0f4ad885-f595836f }
  _search-plugins/ltr/advanced-functionality.md#stats/inferred-2: { status: skipped, content: 303bed86-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#stats/inferred-3: { status: skipped, content: b1806386-e3b0c442 }
  _search-plugins/ltr/advanced-functionality.md#termstat-query/inferred-1: { status: skipped, content: 07fd6245-e3b0c442 }
  _search-plugins/ltr/feature-engineering.md#getting-raw-term-statistics/inferred-1: { status: skipped, content: 6ebfd605-e3b0c442 }
  _search-plugins/ltr/logging-features.md#joining-feature-values-with-a-judgment-list/inferred-1: { status: skipped, content: 32b33da3-e3b0c442 }
  _search-plugins/ltr/logging-features.md#logging-values-for-a-live-feature-set/inferred-1: { status: skipped, content: 8ee71bf6-e3b0c442 }
  _search-plugins/ltr/logging-features.md#logging-values-for-a-proposed-feature-set/inferred-1: { status: skipped, content: cf56f102-e3b0c442 }
  _search-plugins/ltr/logging-features.md#logging-values-for-a-proposed-feature-set/inferred-2: { status: skipped, content: f5b68ac2-e3b0c442 }
  _search-plugins/ltr/logging-features.md#modifying-and-logging-an-existing-feature-set/inferred-1: { status: skipped, content: 6b7fa67c-454f3909 }
  _search-plugins/ltr/logging-features.md#sltr-query/inferred-1: { status: skipped, content: 0c2a6ef0-e3b0c442 }
  _search-plugins/ltr/searching-with-your-model.md#optimizing-search-with-ltr/inferred-1: { status: skipped, content: bbda00ca-e3b0c442 }
  _search-plugins/ltr/searching-with-your-model.md#rescoring-a-subset-of-features/inferred-1: { status: skipped, content: bb3f0b71-e3b0c442 }
  _search-plugins/ltr/searching-with-your-model.md#rescoring-top-n/inferred-1: { status: skipped, content: 60fb9f76-e3b0c442 }
  _search-plugins/ltr/training-models.md#accessing-models/inferred-1: { status: skipped, content: 990caf86-e3b0c442 }
  _search-plugins/ltr/training-models.md#accessing-models/inferred-2: { status: skipped, content: d1421553-e3b0c442 }
  _search-plugins/ltr/training-models.md#model-upload-process/inferred-1: { status: skipped, content: e0112c29-e3b0c442 }
  _search-plugins/ltr/training-models.md#model-upload-process/inferred-2: { status: skipped, content: bd7dbb52-e3b0c442 }
  _search-plugins/ltr/training-models.md#model-upload-process/inferred-3: { status: skipped, content: 7cfcba43-e3b0c442 }
  _search-plugins/ltr/training-models.md#model-upload-process/inferred-4: { status: skipped, content: 0a39baba-e3b0c442 }
  _search-plugins/ltr/training-models.md#standard-normalization/inferred-1: { status: skipped, content: 6a7b0890-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#creating-feature-sets/inferred-1: { status: skipped, content: 484d0f3d-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#expanding-feature-sets/inferred-1: { status: skipped, content: 7d7b90cc-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#initializing-the-default-feature-store/inferred-1: { status: skipped, content: 7a914da7-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#initializing-the-default-feature-store/inferred-2: { status: skipped, content: 497351f2-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#managing-feature-sets/inferred-1: { status: skipped, content: deb6513a-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#managing-feature-sets/inferred-2: { status: skipped, content: b402ff3e-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#managing-feature-sets/inferred-3: { status: skipped, content: bdb9625d-e3b0c442 }
  _search-plugins/ltr/working-with-features.md#managing-feature-sets/inferred-4: { status: skipped, content: 1f698e7e-e3b0c442 }
  _search-plugins/search-pipelines/agentic-context-processor.md#example/inferred-1: { status: skipped, content: b593de12-e3b0c442 }
  _search-plugins/search-pipelines/agentic-context-processor.md#example/inferred-2: { status: skipped, content: 7d18f5d9-e3b0c442 }
  _search-plugins/search-pipelines/agentic-query-translator-processor.md#example/inferred-1: { status: skipped, content: 21b94160-e3b0c442 }
  _search-plugins/search-pipelines/agentic-query-translator-processor.md#usage/inferred-1: { status: skipped, content: e107e8ea-f728cea0 }
  _search-plugins/search-pipelines/collapse-processor.md#setup/inferred-1: { status: passed, content: f9b6f0de-e3b0c442 }
  _search-plugins/search-pipelines/collapse-processor.md#setup/inferred-2: { status: passed, content: 22281a63-e3b0c442 }
  _search-plugins/search-pipelines/collapse-processor.md#using-a-search-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 1e8c598f-f6310246 }
  _search-plugins/search-pipelines/creating-search-pipeline.md#creating-a-search-pipeline.example-request/inferred-1: { status: passed, content: 8e074236-e3b0c442 }
  _search-plugins/search-pipelines/creating-search-pipeline.md#search-pipeline-versions/inferred-1: { status: passed, content: 3704c444-e3b0c442 }
  _search-plugins/search-pipelines/creating-search-pipeline.md#search-pipeline-versions/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 5f62de85-4bc99313 }
  _search-plugins/search-pipelines/creating-search-pipeline.md#updating-a-search-pipeline.example-request/inferred-1: { status: passed, content: c3d273b4-e3b0c442 }
  _search-plugins/search-pipelines/debugging-search-pipeline.md#default-search-pipeline/inferred-1: { status: skipped, content: 2ee0c943-e3b0c442 }
  _search-plugins/search-pipelines/debugging-search-pipeline.md#default-search-pipeline/inferred-2: { status: skipped, content: 290210e1-e3b0c442 }
  _search-plugins/search-pipelines/debugging-search-pipeline.md#specific-search-pipeline/inferred-1: { status: skipped, content: 0733e7f9-e3b0c442 }
  _search-plugins/search-pipelines/debugging-search-pipeline.md#temporary-search-pipeline/inferred-1: { status: skipped, content: 596a50b7-da686440 }
  _search-plugins/search-pipelines/deleting-search-pipeline.md#deleting-search-pipelines/inferred-1: { status: skipped, content: fe4d8aae-e3b0c442 }
  _search-plugins/search-pipelines/deleting-search-pipeline.md#deleting-search-pipelines/inferred-2: { status: passed, content: 1f3182a7-e3b0c442 }
  _search-plugins/search-pipelines/explanation-processor.md#creating-a-search-pipeline/inferred-1: { status: skipped, content: 220bfbd6-e3b0c442 }
  _search-plugins/search-pipelines/explanation-processor.md#using-a-search-pipeline/inferred-1: { status: skipped, content: 785e40fc-0cf5f738 }
  _search-plugins/search-pipelines/filter-query-processor.md#creating-a-search-pipeline/inferred-1: { status: passed, content: 1db0d35c-e3b0c442 }
  _search-plugins/search-pipelines/filter-query-processor.md#setup/inferred-1: { status: passed, content: cbfd4bbf-e3b0c442 }
  _search-plugins/search-pipelines/filter-query-processor.md#setup/inferred-2: { status: passed, content: e04d84bf-e3b0c442 }
  _search-plugins/search-pipelines/filter-query-processor.md#using-a-search-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 4e52b850-4b19dff0 }
  _search-plugins/search-pipelines/filter-query-processor.md#using-a-search-pipeline/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 6d3d708c-59b2c370 }
  _search-plugins/search-pipelines/index.md#example/inferred-1: { status: passed, content: 8e074236-e3b0c442 }
  _search-plugins/search-pipelines/index.md#example/inferred-2: { status: skipped, content: 6d3d708c-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-externally-hosted-model/inferred-1: { status: skipped, content: 58b03938-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-externally-hosted-model/inferred-2: { status: skipped, content: 1afd5106-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-externally-hosted-model/inferred-3: { status: skipped, content: e7203072-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-externally-hosted-model/inferred-4: { status: skipped, content: a6e2446c-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-local-model/inferred-1: { status: skipped, content: 1f2d2c85-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-local-model/inferred-2: { status: skipped, content: 190bad4d-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#example-local-model/inferred-3: { status: skipped, content: 0ebcc6c7-f9713ec7 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#setup/inferred-1: { status: skipped, content: 079aef6f-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#setup/inferred-2: { status: skipped, content: 334398a1-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-request.md#setup/inferred-3: { status: skipped, content: 5951f0bd-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-large-language-model/inferred-1: { status: skipped, content: 3877326d-4514c3ae }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-large-language-model/inferred-2: { status: skipped, content: 0ebc38ac-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-large-language-model/inferred-3: { status: passed, content: 58f17c6f-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-large-language-model/inferred-4: { status: skipped, content: 821470f4-24ad7f6e }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-text-embedding-model/inferred-1: { status: skipped, content: 930dfebb-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-text-embedding-model/inferred-2: { status: skipped, content: 94888ff6-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-externally-hosted-text-embedding-model/inferred-3: { status: skipped, content: 6b97ebf7-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-local-model/inferred-1: { status: skipped, content: 1f2d2c85-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-local-model/inferred-2: { status: skipped, content: c0135040-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-local-model/inferred-3: { status: skipped, content: 35731a59-6fd8e39a }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-reranking-search-results-using-a-text-similarity-model/inferred-1: { status: skipped, content: a4ad585b-7950aaab }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-reranking-search-results-using-a-text-similarity-model/inferred-2: { status: passed, content: a2ce1b0d-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-reranking-search-results-using-a-text-similarity-model/inferred-3: { status: skipped, content: 7bd0b2b9-e3b0c442 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#example-reranking-search-results-using-a-text-similarity-model/inferred-4: { status: skipped, content: ab79aed9-9ad514e5 }
  _search-plugins/search-pipelines/ml-inference-search-response.md#setup/inferred-1: { status: passed, content: 6272a81c-e3b0c442 }
  _search-plugins/search-pipelines/neural-query-enricher.md#example/inferred-1: { status: skipped, content: 1978d006-e3b0c442 }
  _search-plugins/search-pipelines/neural-sparse-query-two-phase-processor.md#create-search-pipeline/inferred-1: { status: skipped, content: c689e825-e3b0c442 }
  _search-plugins/search-pipelines/neural-sparse-query-two-phase-processor.md#neural-sparse-query-nested-in-a-boolean-query/inferred-1: { status: skipped, content: 252397ed-e3b0c442 }
  _search-plugins/search-pipelines/neural-sparse-query-two-phase-processor.md#set-search-pipeline/inferred-1: { status: skipped, content: 0cf2588d-e3b0c442 }
  _search-plugins/search-pipelines/neural-sparse-query-two-phase-processor.md#single-neural-sparse-query/inferred-1: { status: skipped, content: 5a731b04-e3b0c442 }
  _search-plugins/search-pipelines/normalization-processor.md#creating-a-search-pipeline/inferred-1: { status: skipped, content: a22cb089-e3b0c442 }
  _search-plugins/search-pipelines/normalization-processor.md#creating-a-search-pipeline/inferred-2: { status: skipped, content: 739f78c4-e3b0c442 }
  _search-plugins/search-pipelines/normalization-processor.md#using-a-search-pipeline/inferred-1: { status: skipped, content: acdaf0c7-e3b0c442 }
  _search-plugins/search-pipelines/oversample-processor.md#creating-a-search-pipeline/inferred-1: { status: passed, content: 69a08820-e3b0c442 }
  _search-plugins/search-pipelines/oversample-processor.md#setup/inferred-1: { status: passed, content: e2f35159-e3b0c442 }
  _search-plugins/search-pipelines/oversample-processor.md#using-a-search-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 763e8a0c-b259b0e6 }
  _search-plugins/search-pipelines/oversample-processor.md#using-a-search-pipeline/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 5ff8405c-5cace481 }
  _search-plugins/search-pipelines/personalize-search-ranking.md#creating-a-search-pipeline/inferred-1: { status: skipped, content: 033a3bdf-e3b0c442 }
  _search-plugins/search-pipelines/personalize-search-ranking.md#using-a-search-pipeline/inferred-1: { status: skipped, content: 8675935e-e3b0c442 }
  _search-plugins/search-pipelines/rag-processor.md#creating-a-search-pipeline/inferred-1: { status: skipped, content: a38409c6-e3b0c442 }
  _search-plugins/search-pipelines/rag-processor.md#using-a-search-pipeline/inferred-1: { status: skipped, content: e11fb88a-e3b0c442 }
  _search-plugins/search-pipelines/rename-field-processor.md#creating-a-search-pipeline/inferred-1: { status: passed, content: 2d3c46c1-e3b0c442 }
  _search-plugins/search-pipelines/rename-field-processor.md#setup/inferred-1: { status: passed, content: cbfd4bbf-e3b0c442 }
  _search-plugins/search-pipelines/rename-field-processor.md#using-a-search-pipeline/inferred-1:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 4e52b850-99038348
    differences:
      - 'hits.total.value: the page says 2, the target returned 1'
  _search-plugins/search-pipelines/rename-field-processor.md#using-a-search-pipeline/inferred-2:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 6d3d708c-ac029d8d
    differences:
      - 'hits.hits.0._score: the page says 0, the target returned 1'
      - 'hits.max_score: the page says 0, the target returned 1'
  _search-plugins/search-pipelines/rename-field-processor.md#using-a-search-pipeline/inferred-3:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 33eef1c6-dba6a452
    differences:
      - 'hits.hits.0._score: the page says 0, the target returned 1'
      - 'hits.max_score: the page says 0, the target returned 1'
  _search-plugins/search-pipelines/rerank-processor.md#the-by_field-rerank-type.creating-a-search-pipeline/inferred-1: { status: skipped, content: c6ce92d0-e3b0c442 }
  _search-plugins/search-pipelines/rerank-processor.md#the-ml_opensearch-rerank-type.creating-a-search-pipeline/inferred-1: { status: skipped, content: 08910bab-e3b0c442 }
  _search-plugins/search-pipelines/rerank-processor.md#using-a-search-pipeline/inferred-1: { status: skipped, content: 78f3fab9-e3b0c442 }
  _search-plugins/search-pipelines/rerank-processor.md#using-a-search-pipeline/inferred-2: { status: skipped, content: cc565838-e3b0c442 }
  _search-plugins/search-pipelines/rerank-processor.md#using-the-search-pipeline/inferred-1: { status: skipped, content: 42de0efa-e3b0c442 }
  _search-plugins/search-pipelines/retrieving-search-pipeline.md#retrieving-search-pipelines/inferred-1: { status: skipped, content: 5a66f41c-094a90f7 }
  _search-plugins/search-pipelines/retrieving-search-pipeline.md#retrieving-search-pipelines/inferred-2: { status: skipped, content: 0d0e4f8d-e3b0c442 }
  _search-plugins/search-pipelines/retrieving-search-pipeline.md#retrieving-search-pipelines/inferred-3: { status: skipped, content: 1e7793c7-e3b0c442 }
  _search-plugins/search-pipelines/score-ranker-processor.md#creating-a-search-pipeline-with-a-score-ranker-processor/inferred-1: { status: skipped, content: ff90c3a8-e3b0c442 }
  _search-plugins/search-pipelines/score-ranker-processor.md#tuning-the-search-pipeline-using-custom-parameters/inferred-1: { status: skipped, content: 83e31908-e3b0c442 }
  _search-plugins/search-pipelines/score-ranker-processor.md#tuning-the-search-pipeline-using-custom-parameters/inferred-2: { status: skipped, content: 0985dc4b-e3b0c442 }
  _search-plugins/search-pipelines/script-processor.md#example/inferred-1: { status: passed, content: 9eb455ca-e3b0c442 }
  _search-plugins/search-pipelines/search-pipeline-metrics.md#search-pipeline-metrics/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 089129d5-e0dea581 }
  _search-plugins/search-pipelines/search-processors.md#viewing-available-processor-types/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: d7789bc8-2e389908 }
  _search-plugins/search-pipelines/sort-processor.md#creating-a-search-pipeline/inferred-1: { status: passed, content: a5e7f741-e3b0c442 }
  _search-plugins/search-pipelines/sort-processor.md#setup/inferred-1: { status: passed, content: 2ed74860-e3b0c442 }
  _search-plugins/search-pipelines/sort-processor.md#using-a-search-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 4e52b850-97fdf5f8 }
  _search-plugins/search-pipelines/sort-processor.md#using-a-search-pipeline/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 6d3d708c-eec2b709 }
  _search-plugins/search-pipelines/sort-processor.md#using-a-search-pipeline/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 33eef1c6-1f6ac088 }
  _search-plugins/search-pipelines/split-processor.md#creating-a-search-pipeline/inferred-1: { status: passed, content: a7a8e0ab-e3b0c442 }
  _search-plugins/search-pipelines/split-processor.md#setup/inferred-1: { status: passed, content: 74337bb4-e3b0c442 }
  _search-plugins/search-pipelines/split-processor.md#using-a-search-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 4e52b850-d7aac2ea }
  _search-plugins/search-pipelines/split-processor.md#using-a-search-pipeline/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 6d3d708c-d8d52a39 }
  _search-plugins/search-pipelines/split-processor.md#using-a-search-pipeline/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 33eef1c6-fb85dc19 }
  _search-plugins/search-pipelines/system-generated-search-processors.md#enabling-system-generated-search-processors/inferred-1: { status: passed, content: 10703774-e3b0c442 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#collapse-without-oversample/inferred-1: { status: skipped, checks: 1, inferredChecks: 1, content: 1e8c598f-f6310246 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#creating-a-search-pipeline/inferred-1: { status: passed, content: 1c7dfa9e-e3b0c442 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#example.setup/inferred-1: { status: passed, content: e2f35159-e3b0c442 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#oversample-collapse-and-truncate-hits.setup/inferred-1: { status: passed, content: f9b6f0de-e3b0c442 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#oversample-collapse-and-truncate-hits.setup/inferred-2: { status: passed, content: 22281a63-e3b0c442 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#oversample-collapse-and-truncate-hits.setup/inferred-3: { status: passed, content: 921ab903-e3b0c442 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#oversample-collapse-and-truncate/inferred-1: { status: skipped, checks: 1, inferredChecks: 1, content: ca2e67c3-87e3b223 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#using-a-search-pipeline/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: f2923363-5cace481 }
  _search-plugins/search-pipelines/truncate-hits-processor.md#using-a-search-pipeline/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: f8baa4d2-b259b0e6 }
  _search-plugins/search-pipelines/using-search-pipeline.md#disabling-the-default-pipeline-for-a-request/inferred-1: { status: skipped, content: 0efca6b5-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#removing-the-default-pipeline/inferred-1: { status: skipped, content: aa047247-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#removing-the-default-pipeline/inferred-2: { status: skipped, content: 1f0306bb-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#setting-a-default-search-pipeline-for-an-index/inferred-1: { status: skipped, content: 2ee0c943-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#setting-a-default-search-pipeline-for-an-index/inferred-2: { status: skipped, content: 4e52b850-59b2c370 }
  _search-plugins/search-pipelines/using-search-pipeline.md#setting-a-default-search-pipeline-for-an-index/inferred-3: { status: skipped, content: b1d2e6a9-6d16bbb3 }
  _search-plugins/search-pipelines/using-search-pipeline.md#specifying-the-pipeline-in-a-query-parameter/inferred-1: { status: skipped, content: 6d3d708c-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#specifying-the-pipeline-in-the-request-body/inferred-1: { status: skipped, content: 9aac2bcd-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#specifying-the-pipeline-in-the-request-body/inferred-2: { status: passed, content: 53395e77-e3b0c442 }
  _search-plugins/search-pipelines/using-search-pipeline.md#using-a-temporary-search-pipeline-for-a-request/inferred-1: { status: skipped, content: 760e9283-e3b0c442 }
  _search-plugins/search-relevance/compare-query-sets.md#endpoints/inferred-1: { status: skipped, content: c1967201-e3b0c442 }
  _search-plugins/search-relevance/compare-query-sets.md#example-request/inferred-1: { status: skipped, content: f91a0e33-2cd310b9 }
  _search-plugins/search-relevance/compare-query-sets.md#example/inferred-1: { status: skipped, content: 3a35ac3f-e3b0c442 }
  _search-plugins/search-relevance/evaluate-search-quality.md#example-request/inferred-1: { status: skipped, content: 4625f254-6abf5cd1 }
  _search-plugins/search-relevance/experiments.md#delete-an-experiment.endpoint/inferred-1: { status: skipped, content: edb192e1-e3b0c442 }
  _search-plugins/search-relevance/experiments.md#delete-an-experiment.example-request/inferred-1: { status: skipped, content: 05825b2e-116f92e0 }
  _search-plugins/search-relevance/experiments.md#endpoints/inferred-1: { status: skipped, content: 998821db-e3b0c442 }
  _search-plugins/search-relevance/experiments.md#path-parameters.example-request/inferred-1: { status: skipped, content: e23f1171-bdb2fc54 }
  _search-plugins/search-relevance/experiments.md#search-for-an-experiment.example-request/inferred-1: { status: skipped, content: b77884b0-597c3ab6 }
  _search-plugins/search-relevance/experiments.md#view-an-experiment.endpoint/inferred-1: { status: skipped, content: d33bf1d9-e3b0c442 }
  _search-plugins/search-relevance/optimize-hybrid-search.md#endpoint/inferred-1: { status: skipped, content: d6c114e1-e3b0c442 }
  _search-plugins/search-relevance/optimize-hybrid-search.md#evaluating-the-results/inferred-1: { status: skipped, content: b2f1aa5d-e3b0c442 }
  _search-plugins/search-relevance/optimize-hybrid-search.md#example-request/inferred-1: { status: skipped, content: e8e18459-77d0dd06 }
  _search-plugins/search-relevance/optimize-hybrid-search.md#requirements/inferred-1: { status: skipped, content: bdcd21b7-e3b0c442 }
  _search-plugins/search-relevance/optimize-hybrid-search.md#requirements/inferred-2: { status: skipped, content: 43e50646-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#creating-query-sets.endpoint/inferred-1: { status: skipped, content: 7c94d89c-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#delete-a-query-set.endpoint/inferred-1: { status: skipped, content: 54eb847c-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#delete-a-query-set.example-request/inferred-1: { status: skipped, content: 2913e329-22194c81 }
  _search-plugins/search-relevance/query-sets.md#example-request-sampling-20-queries-with-the-top-n-sampler/inferred-1: { status: skipped, content: 9e40991f-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#example-request-uploading-a-query-set-manually/inferred-1: { status: skipped, content: 0b3604cf-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#retrieve-query-sets.endpoints/inferred-1: { status: skipped, content: 189eaf60-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#search-for-a-query-set.endpoints/inferred-1: { status: skipped, content: 5d5664a8-e3b0c442 }
  _search-plugins/search-relevance/query-sets.md#search-for-a-query-set.example-request/inferred-1: { status: skipped, content: 5df85332-e1723f80 }
  _search-plugins/search-relevance/regularly-scheduled-experiments.md#delete-a-scheduled-experiment.endpoint/inferred-1: { status: skipped, content: 8988e55c-e3b0c442 }
  _search-plugins/search-relevance/regularly-scheduled-experiments.md#endpoints/inferred-1: { status: skipped, content: bc088aff-e3b0c442 }
  _search-plugins/search-relevance/regularly-scheduled-experiments.md#path-parameters.example-request/inferred-1: { status: skipped, content: b8165892-b46f4b65 }
  _search-plugins/search-relevance/regularly-scheduled-experiments.md#scheduling-a-search-evaluation-using-the-api.endpoint/inferred-1: { status: skipped, content: d4739fd0-e3b0c442 }
  _search-plugins/search-relevance/regularly-scheduled-experiments.md#scheduling-a-search-evaluation-using-the-api.example-request/inferred-1: { status: skipped, content: 75ae513b-e3b0c442 }
  _search-plugins/search-relevance/rerank-by-field.md#step-1-configure-a-search-pipeline/inferred-1: { status: skipped, content: c6ce92d0-e3b0c442 }
  _search-plugins/search-relevance/rerank-by-field.md#step-2-create-an-index-for-ingestion/inferred-1: { status: skipped, content: 7e2eddbf-e3b0c442 }
  _search-plugins/search-relevance/rerank-by-field.md#step-3-ingest-documents-into-the-index/inferred-1: { status: skipped, content: 1514ba96-e3b0c442 }
  _search-plugins/search-relevance/rerank-by-field.md#step-4-search-using-reranking/inferred-1: { status: skipped, content: 7dce882d-ea5e7608 }
  _search-plugins/search-relevance/rerank-cross-encoder.md#step-1-configure-a-search-pipeline/inferred-1: { status: skipped, content: a804ead4-e3b0c442 }
  _search-plugins/search-relevance/rerank-cross-encoder.md#step-2-create-an-index-for-ingestion/inferred-1: { status: skipped, content: 709f6247-e3b0c442 }
  _search-plugins/search-relevance/rerank-cross-encoder.md#step-3-ingest-documents-into-the-index/inferred-1: { status: skipped, content: b3538f16-e3b0c442 }
  _search-plugins/search-relevance/rerank-cross-encoder.md#step-4-search-using-reranking/inferred-1: { status: skipped, content: 1bd6b5ad-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#creating-search-configurations.endpoint/inferred-1: { status: skipped, content: 2e809af2-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#delete-a-search-configuration.endpoint/inferred-1: { status: skipped, content: 9b0bd463-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#example-request-creating-a-search-configuration/inferred-1: { status: skipped, content: 70152e0b-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#example-request-searching-for-a-search-configuration-by-name/inferred-1: { status: skipped, content: b0a1392c-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#example-request-searching-for-a-search-configuration-using-multiple-criteria/inferred-1: { status: skipped, content: e7f7ce8e-b600e13f }
  _search-plugins/search-relevance/search-configurations.md#example-request-searching-for-all-search-configurations/inferred-1: { status: skipped, content: aee354ed-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#example-request/inferred-1: { status: skipped, content: 16434ab0-9397f9d1 }
  _search-plugins/search-relevance/search-configurations.md#retrieve-search-configurations.endpoint/inferred-1: { status: skipped, content: 961d325d-e3b0c442 }
  _search-plugins/search-relevance/search-configurations.md#search-for-a-search-configuration.endpoint/inferred-1: { status: skipped, content: 52fd31b5-e3b0c442 }
  _search-plugins/search-relevance/stats-api.md#example-request/inferred-1: { status: skipped, content: e7b0bed7-e3b0c442 }
  _search-plugins/search-relevance/template-query.md#prerequisite/inferred-1: { status: skipped, content: e8a5db72-e561d36c }
  _search-plugins/search-relevance/template-query.md#step-1-create-an-ingest-pipeline/inferred-1: { status: skipped, content: a21107ef-e3b0c442 }
  _search-plugins/search-relevance/template-query.md#step-2-index-a-document/inferred-1: { status: passed, content: 2f217317-e3b0c442 }
  _search-plugins/search-relevance/template-query.md#step-2-index-a-document/inferred-2:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 98fbfc42-fbed6aa8
    differences:
      - '_source.text_embedding: the page says [-0.69140625,0.8125,0.51953125,-0.7421875,0.6875,0.4765625,-… (1f81c1), the target returned nothing'
  _search-plugins/search-relevance/template-query.md#step-3-search-using-a-template-query/inferred-1: { status: skipped, content: 4c9e2006-e3b0c442 }
  _search-plugins/search-relevance/using-search-relevance-workbench.md#creating-a-query-set/inferred-1: { status: skipped, content: 0b3604cf-cc857344 }
  _search-plugins/search-relevance/using-search-relevance-workbench.md#example-creating-two-search-configurations/inferred-1: { status: skipped, content: 1e049e26-49526f37 }
  _search-plugins/search-relevance/using-search-relevance-workbench.md#example-creating-two-search-configurations/inferred-2: { status: skipped, content: 4d999467-c6a84829 }
  _search-plugins/search-relevance/using-search-relevance-workbench.md#running-the-search-result-list-comparison-experiment/inferred-1: { status: skipped, content: 3f9a6b47-4f41b6c0 }
  _search-plugins/search-relevance/using-search-relevance-workbench.md#running-the-search-result-list-comparison-experiment/inferred-2: { status: skipped, content: 6b625ff7-3f5cd627 }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-1: { status: passed, content: 63b597a5-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-2: { status: skipped, content: 45718276-188f22bf }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-3: { status: skipped, content: 659404bc-59854a17 }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-4: { status: passed, content: ec13b698-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-5: { status: skipped, content: 659404bc-ba498c31 }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-6: { status: skipped, content: 5a5b3eed-990eba7d }
  _search-plugins/searching-data/autocomplete.md#completion-suggester/inferred-7: { status: passed, content: d3fd737c-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#edge-n-gram-matching/inferred-1: { status: passed, content: a0ce7aae-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#edge-n-gram-matching/inferred-2: { status: passed, content: 2a721599-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#edge-n-gram-matching/inferred-3: { status: skipped, content: dcc2ab72-aa976093 }
  _search-plugins/searching-data/autocomplete.md#prefix-matching/inferred-1: { status: skipped, content: 3d0015ee-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#prefix-matching/inferred-2: { status: skipped, content: be059425-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#search-as-you-type/inferred-1: { status: passed, content: 3dabffab-e3b0c442 }
  _search-plugins/searching-data/autocomplete.md#search-as-you-type/inferred-2: { status: skipped, content: 613b412f-0db73b39 }
  _search-plugins/searching-data/autocomplete.md#search-as-you-type/inferred-3: { status: skipped, content: c245635b-5c5ede9d }
  _search-plugins/searching-data/autocomplete.md#search-as-you-type/inferred-4: { status: skipped, content: 1fa78df6-776bc9a7 }
  _search-plugins/searching-data/autocomplete.md#search-as-you-type/inferred-5: { status: passed, checks: 1, inferredChecks: 1, content: 40289102-4d0c2cb7 }
  _search-plugins/searching-data/collapse-search.md#collapse-with-search_after/inferred-1: { status: passed, content: 021176a2-e3b0c442 }
  _search-plugins/searching-data/collapse-search.md#define-index-mappings/inferred-1: { status: passed, content: c41fb46f-e3b0c442 }
  _search-plugins/searching-data/collapse-search.md#expanding-collapsed-results/inferred-1: { status: passed, content: 8d71947c-e3b0c442 }
  _search-plugins/searching-data/collapse-search.md#multiple-inner-hits-for-each-collapsed-hit/inferred-1: { status: passed, content: affdc1ef-e3b0c442 }
  _search-plugins/searching-data/collapse-search.md#populate-an-index/inferred-1: { status: passed, content: 463e8639-e3b0c442 }
  _search-plugins/searching-data/collapse-search.md#search-the-index-and-collapse-the-results/inferred-1:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 41d30919-03d836ea
    differences:
      - 'hits.hits.0._source.baker: the page says "Baker A", the target returned nothing'
      - 'hits.hits.1._source.baker: the page says "Baker A", the target returned nothing'
      - 'hits.total.value: the page says 4, the target returned 3'
  _search-plugins/searching-data/collapse-search.md#search-the-index-returning-all-results/inferred-1: { status: passed, content: 3ae6c522-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#candidate-generators/inferred-1: { status: passed, content: da8ba200-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#collate-field/inferred-1:
    status: failed
    reason: 'page fault: a reader gets other scores'
    checks: 1
    inferredChecks: 1
    content: 3889a6f0-00fa04ba
    differences:
      - 'suggest.phrase-check.0.options.0.score: the page says 0.56759655, the target returned 0.31666178'
  _search-plugins/searching-data/did-you-mean.md#phrase-suggester/inferred-1: { status: passed, content: b1917f89-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#phrase-suggester/inferred-2: { status: passed, content: d0fe1367-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#phrase-suggester/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 6ce5dd13-6b05f97b }
  _search-plugins/searching-data/did-you-mean.md#phrase-suggester/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: ec293906-61d84215 }
  _search-plugins/searching-data/did-you-mean.md#smoothing-models/inferred-1: { status: passed, content: aafc409b-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#term-suggester/inferred-1: { status: passed, content: c01e3c87-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#term-suggester/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 43b59d2d-9f0d1244 }
  _search-plugins/searching-data/did-you-mean.md#term-suggester/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 35e7d290-7ac985a5 }
  _search-plugins/searching-data/did-you-mean.md#term-suggester/inferred-4: { status: passed, content: 06f0c12f-e3b0c442 }
  _search-plugins/searching-data/did-you-mean.md#term-suggester/inferred-5:
    status: failed
    reason: 'false accusation: the request only illustrates, with a field that the index lacks'
    content: 8bf517eb-e3b0c442
    differences:
      - 'the request failed with 400: illegal_argument_exception: no mapping found for field [subject]'
  _search-plugins/searching-data/highlight.md#basic-usage-single-inference-mode/inferred-1: { status: skipped, content: 01c15cf7-e3b0c442 }
  _search-plugins/searching-data/highlight.md#batch-inference-mode/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: 32f7486a-e3b0c442
    differences:
      - 'the request failed with 400: settings_exception: persistent setting [search.pipeline.enabled_system_generated_factories], not recognized'
  _search-plugins/searching-data/highlight.md#batch-inference-mode/inferred-2: { status: skipped, content: 78062399-e3b0c442 }
  _search-plugins/searching-data/highlight.md#changing-the-highlighting-tags/inferred-1: { status: skipped, content: 084c2423-6d284101 }
  _search-plugins/searching-data/highlight.md#example/inferred-1: { status: passed, content: fbabd8e1-e3b0c442 }
  _search-plugins/searching-data/highlight.md#example/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: ab2e1321-b16a428b }
  _search-plugins/searching-data/highlight.md#example/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: ba90096f-8aefba36 }
  _search-plugins/searching-data/highlight.md#example/inferred-4: { status: skipped, content: 4e0d4c78-22a7c39c }
  _search-plugins/searching-data/highlight.md#example/inferred-5: { status: skipped, content: 7dd9a8b5-f77ab5a4 }
  _search-plugins/searching-data/highlight.md#highlight-query-matches/inferred-1: { status: skipped, content: d54a6d50-7786ac9a }
  _search-plugins/searching-data/highlight.md#setting-the-highlighter-type/inferred-1: { status: skipped, content: b68b2c1c-e3b0c442 }
  _search-plugins/searching-data/highlight.md#specifying-a-highlight-query/inferred-1: { status: skipped, content: 449e44cc-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-a-parent-join-relationship/inferred-1: { status: passed, content: 319edc6f-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-a-parent-join-relationship/inferred-2: { status: passed, content: e1ae273e-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-a-parent-join-relationship/inferred-3: { status: passed, content: 141a096f-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-a-parent-join-relationship/inferred-4: { status: passed, content: c240737d-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-a-parent-join-relationship/inferred-5: { status: passed, content: b41129a2-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-a-parent-join-relationship/inferred-6: { status: passed, checks: 1, inferredChecks: 1, content: 838cfe7a-ec549a38 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-nested-objects/inferred-1: { status: passed, content: 19cbacdd-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-nested-objects/inferred-2: { status: passed, content: 882a5da6-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-nested-objects/inferred-3: { status: passed, content: f6766195-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#example-inner_hits-parameters-with-nested-objects/inferred-4:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 1be5c02f-f3629fe5
    differences:
      - 'hits.hits.0._score: the page says 0.83740485, the target returned 0.38063857'
      - 'hits.max_score: the page says 0.83740485, the target returned 0.38063857'
  _search-plugins/searching-data/inner-hits.md#inner-hits-with-nested-objects/inferred-1: { status: passed, content: 66b9dddd-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#inner-hits-with-nested-objects/inferred-2: { status: passed, content: 52865274-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#inner-hits-with-nested-objects/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 8f100103-b35b0ff9
    differences:
      - 'hits.hits.0._score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.hits.0.inner_hits.user.hits.hits.0._score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.hits.0.inner_hits.user.hits.max_score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.max_score: the page says 0.6931471, the target returned 0.31506687'
  _search-plugins/searching-data/inner-hits.md#inner-hits-with-parent-child-objects/inferred-1: { status: passed, content: 2dc4a59c-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#inner-hits-with-parent-child-objects/inferred-2: { status: passed, content: 796d1af2-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#inner-hits-with-parent-child-objects/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 26f5d1c5-032a146c
    differences:
      - 'hits.hits.0.inner_hits.child.hits.hits.0._score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.hits.0.inner_hits.child.hits.max_score: the page says 0.6931471, the target returned 0.31506687'
  _search-plugins/searching-data/inner-hits.md#using-both-parent-join-and-nested-objects-with-inner_hits/inferred-1: { status: passed, content: afed2f5e-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#using-both-parent-join-and-nested-objects-with-inner_hits/inferred-2: { status: passed, content: bc7b5f5d-e3b0c442 }
  _search-plugins/searching-data/inner-hits.md#using-both-parent-join-and-nested-objects-with-inner_hits/inferred-3:
    status: failed
    reason: 'page fault: the scores are 2.2 times too high, as they were before OpenSearch 3'
    checks: 1
    inferredChecks: 1
    content: 41ae3454-5132d0dc
    differences:
      - 'hits.hits.0.inner_hits.child.hits.hits.0._score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.hits.0.inner_hits.child.hits.hits.0.inner_hits.comments.hits.hits.0._score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.hits.0.inner_hits.child.hits.hits.0.inner_hits.comments.hits.max_score: the page says 0.6931471, the target returned 0.31506687'
      - 'hits.hits.0.inner_hits.child.hits.max_score: the page says 0.6931471, the target returned 0.31506687'
  _search-plugins/searching-data/paginate.md#sample-response/inferred-1: { status: passed, content: 1cffaf21-e3b0c442 }
  _search-plugins/searching-data/paginate.md#scroll-search/inferred-1: { status: skipped, content: 88ec89de-8614916c }
  _search-plugins/searching-data/paginate.md#scroll-search/inferred-2: { status: skipped, content: c9885254-e3b0c442 }
  _search-plugins/searching-data/paginate.md#scroll-search/inferred-3: { status: skipped, content: 484a8120-e3b0c442 }
  _search-plugins/searching-data/paginate.md#scroll-search/inferred-4: { status: skipped, content: ce925c87-e3b0c442 }
  _search-plugins/searching-data/paginate.md#scroll-search/inferred-5: { status: skipped, content: ec876cec-e3b0c442 }
  _search-plugins/searching-data/paginate.md#the-from-and-size-parameters/inferred-1: { status: skipped, content: 549e63de-e3b0c442 }
  _search-plugins/searching-data/paginate.md#the-from-and-size-parameters/inferred-2: { status: skipped, content: b754eb21-e3b0c442 }
  _search-plugins/searching-data/paginate.md#the-search_after-parameter/inferred-1: { status: skipped, content: f4d5702d-c9ed52c2 }
  _search-plugins/searching-data/paginate.md#the-search_after-parameter/inferred-2: { status: skipped, content: d8722831-e3b0c442 }
  _search-plugins/searching-data/point-in-time.md#pagination-with-pit-and-search_after/inferred-1: { status: skipped, content: a43c2b28-e3b0c442 }
  _search-plugins/searching-data/point-in-time.md#pagination-with-pit-and-search_after/inferred-2: { status: skipped, content: db9941b3-e3b0c442 }
  _search-plugins/searching-data/point-in-time.md#search-slicing/inferred-1: { status: skipped, content: 5648be74-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#disabling-_source/inferred-1: { status: skipped, content: 8046b4f4-7c069020 }
  _search-plugins/searching-data/retrieve-specific-fields.md#excluding-fields-with-source-filtering/inferred-1: { status: passed, checks: 1, inferredChecks: 1, content: 53c19524-2c533612 }
  _search-plugins/searching-data/retrieve-specific-fields.md#extracting-fields-with-a-custom-format/inferred-1:
    status: failed
    reason: 'page fault: the server rejects the request'
    content: f796ede8-e3b0c442
    differences:
      - 'the request failed with 400: parsing_exception: Unknown key for a START_OBJECT in [fields].'
  _search-plugins/searching-data/retrieve-specific-fields.md#including-and-excluding-fields-in-the-same-search/inferred-1: { status: skipped, content: cb5c856f-a5bfdab2 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-stored_fields-with-nested-objects/inferred-1: { status: passed, content: 2db8e9ed-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-stored_fields-with-nested-objects/inferred-2: { status: passed, content: 9b0ed1da-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-stored_fields-with-nested-objects/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 52e1f687-9b9b75d9 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-docvalue_fields/inferred-1: { status: passed, content: e7bcf2ba-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-docvalue_fields/inferred-2: { status: passed, content: dd679338-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-docvalue_fields/inferred-3: { status: passed, content: 3773a657-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-docvalue_fields/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 215ae017-6e370d12 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-stored_fields/inferred-1: { status: passed, content: ba2c9a20-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-stored_fields/inferred-2: { status: passed, content: c851b53c-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-stored_fields/inferred-3: { status: passed, content: 29693d3f-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#searching-with-stored_fields/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 58e18d7f-e54e0db0 }
  _search-plugins/searching-data/retrieve-specific-fields.md#specifying-the-fields-to-retrieve/inferred-1: { status: skipped, content: 5896288a-43fc2dd6 }
  _search-plugins/searching-data/retrieve-specific-fields.md#using-docvalue_fields-with-nested-objects/inferred-1: { status: passed, content: 88bf74bb-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#using-docvalue_fields-with-nested-objects/inferred-2: { status: passed, content: 9b0ed1da-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#using-docvalue_fields-with-nested-objects/inferred-3:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 4837ad62-b3abe49d
    differences:
      - 'hits.hits.0.inner_hits.comments.hits.hits.0.docvalue_fields: the page says {"username":["alice"],"created_at":["*"]}, the target returned nothing'
      - 'hits.hits.0.inner_hits.comments.hits.hits.1.docvalue_fields: the page says {"username":["bob"],"created_at":["*"]}, the target returned nothing'
  _search-plugins/searching-data/retrieve-specific-fields.md#using-scripted-fields/inferred-1: { status: passed, content: a09728cf-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#using-scripted-fields/inferred-2:
    status: failed
    reason: 'page fault: the response shown is not that of the request'
    checks: 1
    inferredChecks: 1
    content: 77396560-9211cb8b
    differences:
      - 'hits.hits.0._score: the page says 1, the target returned 0.13076457'
      - 'hits.hits.0.fields.discounted_price.0: the page says 629.991, the target returned 699.989990234375'
      - 'hits.max_score: the page says 1, the target returned 0.13076457'
  _search-plugins/searching-data/retrieve-specific-fields.md#using-source-filtering/inferred-1: { status: passed, content: ea679fad-e3b0c442 }
  _search-plugins/searching-data/retrieve-specific-fields.md#using-source-filtering/inferred-2: { status: passed, checks: 1, inferredChecks: 1, content: 847e56c4-e55c65fe }
  _search-plugins/searching-data/search-shard-routing.md#adaptive-replica-selection/inferred-1: { status: passed, content: 6dd9c0d7-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#define-a-search-shard-count-limit/inferred-1: { status: passed, content: 0d27b55c-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#limit-the-number-of-shards-that-can-be-queried-concurrently/inferred-1: { status: passed, content: c8656dc8-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-1: { status: skipped, content: 8603e85f-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-2: { status: skipped, content: 99b94cdc-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-3: { status: skipped, content: fe1c9239-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-4: { status: skipped, content: 7c98f839-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-5: { status: skipped, content: a212f78e-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-6: { status: skipped, content: 25724b15-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-7: { status: skipped, content: 137a4239-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-8: { status: skipped, content: 4eb5c6fe-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#node-and-shard-selection-during-searches/inferred-9: { status: skipped, content: a50fcc40-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#routing-during-indexing/inferred-1: { status: passed, content: 9ed88ebf-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#routing-during-searches/inferred-1: { status: passed, content: 1c3ad321-e3b0c442 }
  _search-plugins/searching-data/search-shard-routing.md#thread-pool-states/inferred-1: { status: passed, content: 1f54f483-e3b0c442 }
  _search-plugins/searching-data/sort.md#handling-missing-values/inferred-1: { status: passed, content: 56f485fb-e3b0c442 }
  _search-plugins/searching-data/sort.md#handling-missing-values/inferred-2: { status: passed, content: cc243a53-e3b0c442 }
  _search-plugins/searching-data/sort.md#handling-missing-values/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 411a2854-091db57c }
  _search-plugins/searching-data/sort.md#ignoring-unmapped-fields/inferred-1: { status: passed, content: 56f485fb-e3b0c442 }
  _search-plugins/searching-data/sort.md#ignoring-unmapped-fields/inferred-2: { status: passed, content: 94d5391d-e3b0c442 }
  _search-plugins/searching-data/sort.md#ignoring-unmapped-fields/inferred-3:
    status: failed
    reason: 'false accusation: a section that stands alone sees a document of an earlier one'
    checks: 1
    inferredChecks: 1
    content: 0e793e58-2ed09709
    differences:
      - 'hits.hits.1: the page says nothing, the target returned an object'
      - 'hits.total.value: the page says 1, the target returned 2'
  _search-plugins/searching-data/sort.md#ignoring-unmapped-fields/inferred-4:
    status: failed
    reason: 'false accusation: a section that stands alone sees a document of an earlier one'
    checks: 1
    inferredChecks: 1
    content: 90a7dc3f-f5a03791
    differences:
      - 'hits.hits.2: the page says nothing, the target returned an object'
      - 'hits.total.value: the page says 2, the target returned 3'
  _search-plugins/searching-data/sort.md#sort-mode/inferred-1: { status: passed, content: 0e818e1b-e3b0c442 }
  _search-plugins/searching-data/sort.md#sort-mode/inferred-2: { status: passed, content: 547032bb-e3b0c442 }
  _search-plugins/searching-data/sort.md#sort-mode/inferred-3: { status: passed, checks: 1, inferredChecks: 1, content: 3e9d1c2a-0e3fa99e }
  _search-plugins/searching-data/sort.md#sort-results/inferred-1: { status: skipped, content: d74beda7-5250c011 }
  _search-plugins/searching-data/sort.md#sort-results/inferred-2: { status: skipped, content: 4b8ba70d-3dc1c604 }
  _search-plugins/searching-data/sort.md#sort-results/inferred-3: { status: skipped, content: e375d38f-e3b0c442 }
  _search-plugins/searching-data/sort.md#sort-results/inferred-4: { status: skipped, content: cd39bbf6-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-by-geodistance/inferred-1: { status: passed, content: dd344e28-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-by-geodistance/inferred-2: { status: passed, content: ebe93f17-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-by-geodistance/inferred-3: { status: passed, content: 4cd8a556-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-by-geodistance/inferred-4: { status: passed, checks: 1, inferredChecks: 1, content: 28c6c67c-d58a866f }
  _search-plugins/searching-data/sort.md#sorting-by-geodistance/inferred-5: { status: passed, content: 4eba0c71-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-nested-objects/inferred-1: { status: passed, content: 7bb8c9aa-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-nested-objects/inferred-2: { status: passed, content: 820f0818-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-nested-objects/inferred-3: { status: passed, content: 4dc7ce7f-e3b0c442 }
  _search-plugins/searching-data/sort.md#sorting-nested-objects/inferred-4: { status: passed, content: ff361bd1-e3b0c442 }
  _search-plugins/searching-data/sort.md#tracking-scores/inferred-1: { status: passed, content: be058e5d-e3b0c442 }
  _search-plugins/star-tree-index.md#date-histograms-with-metric-aggregations/inferred-1: { status: skipped, content: e94e301f-e3b0c442 }
  _search-plugins/star-tree-index.md#enabling-a-star-tree-index/inferred-1: { status: passed, content: 1c823aa9-e3b0c442 }
  _search-plugins/star-tree-index.md#example-mapping/inferred-1: { status: skipped, content: 54f4dd7e-e3b0c442 }
  _search-plugins/star-tree-index.md#keyword-and-numeric-terms-aggregations/inferred-1: { status: skipped, content: 372f2f86-e3b0c442 }
  _search-plugins/star-tree-index.md#keyword-and-numeric-terms-aggregations/inferred-2: { status: skipped, content: 830d6c5e-e3b0c442 }
  _search-plugins/star-tree-index.md#metric-aggregations/inferred-1: { status: skipped, content: cada9f91-e3b0c442 }
  _search-plugins/star-tree-index.md#range-aggregations/inferred-1: { status: skipped, content: 3561be3f-e3b0c442 }
  _search-plugins/star-tree-index.md#range-aggregations/inferred-2: { status: skipped, content: 7675bc00-e3b0c442 }
  _search-plugins/ubi/dsl-queries.md#example-request/inferred-1: { status: skipped, content: ddb6df37-1ca590ea }
  _search-plugins/ubi/ubi-aws-managed-services-tutorial.md#step-1-set-up-opensearch-indexes-for-ubi/inferred-1: { status: skipped, content: 29abeebe-e3b0c442 }
  _search-plugins/ubi/ubi-aws-managed-services-tutorial.md#step-1-set-up-opensearch-indexes-for-ubi/inferred-2: { status: skipped, content: 1badc6a6-e3b0c442 }
  _search-plugins/ubi/ubi-aws-managed-services-tutorial.md#step-1-set-up-opensearch-indexes-for-ubi/inferred-3: { status: skipped, content: 8d469187-e3b0c442 }
  _search-plugins/ubi/ubi-aws-managed-services-tutorial.md#step-3-b-test-the-query-pipeline/inferred-1: { status: skipped, content: 565a2099-e3b0c442 }
  _search-plugins/ubi/ubi-aws-managed-services-tutorial.md#step-3-b-test-the-query-pipeline/inferred-2: { status: skipped, content: 9667ba8f-e3b0c442 }
