# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  test/bulk/10_basic.yml#array-of-objects: { status: passed, checks: 1, content: d8363370-fe21a584 }
  test/bulk/10_basic.yml#empty-_id: { status: passed, checks: 7, content: 2342e610-8b8df00f }
  test/bulk/10_basic.yml#empty-action: { status: passed, content: 00a40a14-1fbb3adf }
  test/bulk/21_list_of_strings_with_types.yml#list-of-strings: { status: passed, checks: 1, content: a179fab4-97afc8e0 }
  test/bulk/31_big_string_with_types.yml#one-big-string: { status: passed, checks: 1, content: d9b19c7a-8fc1b1f7 }
  test/bulk/50_refresh.yml#refresh-empty-string-immediately-makes-changes-are-visible-in-search: { status: passed, checks: 1, content: cde559ee-bc54612c }
  test/bulk/50_refresh.yml#refresh-true-immediately-makes-changes-are-visible-in-search: { status: passed, checks: 1, content: f3066cdb-3f2997c5 }
  test/bulk/50_refresh.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 1, content: e8e07400-28e66ba6 }
  test/bulk/51_refresh_with_types.yml#refresh-empty-string-immediately-makes-changes-are-visible-in-search: { status: passed, checks: 1, content: cde559ee-81607f4c }
  test/bulk/51_refresh_with_types.yml#refresh-true-immediately-makes-changes-are-visible-in-search: { status: passed, checks: 1, content: f3066cdb-9ce8a00f }
  test/bulk/51_refresh_with_types.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 1, content: e8e07400-dcbf1196 }
  test/bulk/80_cas.yml#compare-and-swap-sequence-numbers: { status: passed, checks: 6, content: 7dc3acf2-d2692802 }
  test/cat.aliases/30_json.yml#simple-alias-with-json-body-through-format-argument: { status: passed, checks: 5, content: 3b85e72e-2b39181b }
  test/cat.allocation/10_basic.yml#all-nodes: { status: passed, checks: 1, content: 57428083-b782043e }
  test/cat.allocation/10_basic.yml#bytes: { status: passed, checks: 1, content: 4d800030-712fa5ea }
  test/cat.allocation/10_basic.yml#column-headers: { status: passed, checks: 1, content: 554349a5-8628039f }
  test/cat.allocation/10_basic.yml#empty-cluster: { status: passed, checks: 1, content: a76b61ea-d3c70b0b }
  test/cat.allocation/10_basic.yml#help: { status: passed, checks: 1, content: b79cac92-df0db362 }
  test/cat.allocation/10_basic.yml#node-id: { status: passed, checks: 2, content: 3bd4b923-af130915 }
  test/cat.allocation/10_basic.yml#one-index: { status: passed, checks: 1, content: 1662eee8-b730e029 }
  test/cat.allocation/10_basic.yml#select-columns: { status: passed, checks: 2, content: 5a18e9fd-99ed1bdd }
  test/cat.count/10_basic.yml#test-cat-count-help: { status: passed, checks: 1, content: 64048b13-2639a779 }
  test/cat.count/10_basic.yml#test-cat-count-output: { status: passed, checks: 5, content: 1b1be89c-16255497 }
  test/cat.repositories/10_basic.yml#help: { status: passed, checks: 1, content: b79cac92-632cf179 }
  test/cat.repositories/10_basic.yml#test-cat-repositories-output: { status: passed, checks: 2, content: 8d74457a-8d0ebd43 }
  test/cat.repositories/10_basic.yml#test-cat-repositories-sort: { status: passed, checks: 2, content: 6a9c2629-c7edc7a6 }
  test/cat.shards/10_basic.yml#help: { status: passed, checks: 1, content: b79cac92-8d1aeedc }
  test/cat.shards/10_basic.yml#test-cat-shards-output: { status: passed, checks: 7, content: 89a4ac5e-c61f0698 }
  test/cat.shards/10_basic.yml#test-cat-shards-sort: { status: passed, checks: 1, content: fc88f5dc-f52445d5 }
  test/cat.shards/10_basic.yml#test-cat-shards-using-wildcards: { status: passed, checks: 2, content: 540ff685-0e4f8dc6 }
  test/cat.thread_pool/10_basic.yml#test-cat-thread_pool-output: { status: passed, checks: 7, content: a96eee91-553f868c }
  test/cluster.health/30_indices_options.yml#cluster-health-with-expand_wildcards: { status: passed, checks: 20, content: 8e412b4c-966895cd }
  test/cluster.put_settings/10_basic.yml#test-get-a-default-settings: { status: passed, checks: 1, content: ce176a3b-b57e3ded }
  test/cluster.put_settings/10_basic.yml#test-put-and-reset-persistent-settings: { status: passed, checks: 4, content: 433c560b-ad29fb48 }
  test/cluster.put_settings/10_basic.yml#test-put-and-reset-transient-settings: { status: passed, checks: 4, content: c51b54f2-b7322dc9 }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-blocks-should-return-the-blocks: { status: passed, checks: 6, content: 8e5d2a63-f06a6b47 }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-blocks-should-return-the-blocks-field-even-if-the-response-is-empty: { status: passed, checks: 6, content: 7b9bf15c-2e6017ce }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-indices-should-work-in-routing-table-and-metadata: { status: passed, checks: 4, content: 24326f94-a04eaa95 }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-indices-using-wildcards-should-work-in-routing-table-and-metadata: { status: passed, checks: 6, content: c1102d1c-7c1825ed }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-metadata-only-should-work: { status: passed, checks: 5, content: 558941be-8122939a }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-nodes-only-should-work: { status: passed, checks: 5, content: badffe63-c1939e41 }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-routing-nodes-only-should-work: { status: passed, checks: 5, content: 58f1ef4b-ba763f3c }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-by-routing-table-only-should-work: { status: passed, checks: 5, content: ef638142-4aa864c0 }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-returns-cluster_uuid-at-the-top-level-regardless-of-metric-filters: { status: passed, checks: 6, content: 45820419-feefa8e9 }
  test/cluster.state/20_filtering.yml#filtering-the-cluster-state-using-_all-for-indices-and-metrics-should-work: { status: passed, checks: 5, content: 8757eae9-ee64656b }
  test/cluster.stats/10_basic.yml#cluster-stats-test: { status: passed, checks: 26, content: cb5fefce-21dc2c9e }
  test/cluster.stats/10_basic.yml#get-cluster-stats-returns-cluster_uuid-at-the-top-level: { status: passed, checks: 27, content: 9b6c6dbf-4e28ad85 }
  test/cluster.stats/10_basic.yml#get-cluster-stats-returns-discovery-types: { status: passed, checks: 1, content: 546141de-d248ad84 }
  test/cluster.stats/10_basic.yml#get-cluster-stats-returns-packaging-types: { status: passed, checks: 1, content: 524dab02-c5c91616 }
  test/count/10_basic.yml#count-body-without-query-element: { status: passed, content: c6868230-84f7825c }
  test/count/10_basic.yml#count-with-body: { status: passed, checks: 2, content: 607cbe43-626c08d7 }
  test/count/10_basic.yml#count-with-empty-body: { status: passed, checks: 2, content: 11b5de57-6643bf94 }
  test/count/20_query_string.yml#count-with-query_string-parameters: { status: passed, checks: 5, content: 431bd0cf-86986c03 }
  test/create/11_with_id_with_types.yml#create-with-id: { status: passed, checks: 9, content: 8c0c894a-94b5d507 }
  test/create/35_external_version.yml#external-version: { status: passed, checks: 6, content: 93e56d82-339eec8c }
  test/create/41_routing_with_types.yml#routing: { status: passed, checks: 2, content: bcba696f-827579a7 }
  test/create/60_refresh.yml#refresh: { status: passed, checks: 3, content: 0e916101-8cc99478 }
  test/create/60_refresh.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 2, content: e8e07400-0015c037 }
  test/create/60_refresh.yml#when-refresh-url-parameter-is-an-empty-string-that-means-refresh-immediately: { status: passed, checks: 2, content: 1e4402eb-952ada27 }
  test/create/71_nested_with_types.yml#indexing-a-doc-with-no-nested-objects-less-or-equal-to-index-mapping-nested_objects-limit-should-succeed: { status: passed, checks: 1, content: c2ba82ee-539ef6d1 }
  test/create/71_nested_with_types.yml#indexing-a-doc-with-no-nested-objects-more-than-index-mapping-nested_objects-limit-should-fail: { status: passed, content: 2e36606b-ea43303c }
  test/delete/11_shard_header.yml#delete-check-shard-header: { status: passed, checks: 8, content: 2f2d7359-86a49d2e }
  test/delete/14_shard_header_with_types.yml#delete-check-shard-header: { status: passed, checks: 8, content: 2f2d7359-9ab1db4b }
  test/delete/15_result_with_types.yml#delete-result-field: { status: passed, checks: 2, content: 6ed8cc13-d95cfd46 }
  test/delete/20_cas.yml#internal-version: { status: passed, checks: 2, content: a4e4366c-7a7eb1e9 }
  test/delete/21_cas_with_types.yml#internal-version: { status: passed, checks: 2, content: a4e4366c-50101d14 }
  test/delete/25_external_version.yml#external-version: { status: passed, checks: 2, content: 93e56d82-45cfaec1 }
  test/delete/26_external_gte_version.yml#external-gte-version: { status: passed, checks: 4, content: 8d7dd72b-0aefce25 }
  test/delete/27_external_version_with_types.yml#external-version: { status: passed, checks: 2, content: 93e56d82-24d44f76 }
  test/delete/28_external_gte_version_with_types.yml#external-gte-version: { status: passed, checks: 4, content: 8d7dd72b-add9244b }
  test/delete/30_routing.yml#routing: { status: passed, content: bcba696f-c387886c }
  test/delete/50_refresh.yml#refresh: { status: passed, checks: 4, content: 0e916101-25ebd7c4 }
  test/delete/50_refresh.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 4, content: e8e07400-418ba74c }
  test/delete/50_refresh.yml#when-refresh-url-parameter-is-an-empty-string-that-means-refresh-immediately: { status: passed, checks: 3, content: 1e4402eb-9a8913ad }
  test/delete/51_refresh_with_types.yml#refresh: { status: passed, checks: 4, content: 0e916101-f8ccf549 }
  test/delete/51_refresh_with_types.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 4, content: e8e07400-c7512ce0 }
  test/delete/51_refresh_with_types.yml#when-refresh-url-parameter-is-an-empty-string-that-means-refresh-immediately: { status: passed, checks: 3, content: 1e4402eb-e68d9715 }
  test/delete/60_missing.yml#missing-document-with-catch: { status: passed, content: 815242bb-475add4a }
  test/delete/60_missing.yml#missing-document-with-ignore: { status: passed, content: 8bedaf1a-bebd712f }
  test/delete/70_mix_typeless_typeful.yml#delete-with-typeless-api-on-an-index-that-has-types: { status: passed, checks: 5, content: 25abc11c-158e2922 }
  test/exists/10_basic.yml#basic: { status: passed, checks: 4, content: 0e35f6e9-05607b71 }
  test/exists/11_basic_with_types.yml#basic: { status: passed, checks: 4, content: 0e35f6e9-4709a0eb }
  test/exists/60_realtime_refresh.yml#realtime-refresh: { status: passed, checks: 3, content: cc37784e-42a35e8d }
  test/exists/61_realtime_refresh_with_types.yml#realtime-refresh: { status: passed, checks: 3, content: cc37784e-4da96432 }
  test/exists/70_defaults.yml#client-side-default-type: { status: passed, checks: 1, content: d3340df8-7eda6836 }
  test/explain/20_source_filtering.yml#source-filtering: { status: passed, checks: 15, content: 6cc1a8c2-2057ed61 }
  test/explain/30_query_string.yml#explain-with-query_string-parameters: { status: passed, checks: 5, content: 65f26d02-b68075f0 }
  test/get/10_basic.yml#basic: { status: passed, checks: 4, content: 0e35f6e9-9a2a3895 }
  test/get/11_basic_with_types.yml#basic: { status: passed, checks: 8, content: 0e35f6e9-f74679f1 }
  test/get/20_stored_fields.yml#stored-fields: { status: passed, checks: 11, content: 8a35197b-bdded285 }
  test/get/21_stored_fields_with_types.yml#stored-fields: { status: passed, checks: 11, content: 8a35197b-31a206ed }
  test/get/40_routing.yml#routing: { status: passed, checks: 2, content: bcba696f-a92c1499 }
  test/get/60_realtime_refresh.yml#realtime-refresh: { status: passed, checks: 2, content: cc37784e-924ce4a5 }
  test/get/61_realtime_refresh_with_types.yml#realtime-refresh: { status: passed, checks: 2, content: cc37784e-e56c87d8 }
  test/get/80_missing.yml#missing-document-with-catch: { status: passed, content: 815242bb-e2fe895a }
  test/get/80_missing.yml#missing-document-with-ignore: { status: passed, content: 8bedaf1a-34dec37a }
  test/get/90_versions.yml#versions: { status: passed, checks: 5, content: f89ea270-71d29788 }
  test/get_source/11_basic_with_types.yml#basic-with-types: { status: passed, checks: 1, content: 535363d4-611b96f9 }
  test/get_source/15_default_values.yml#default-values: { status: passed, checks: 1, content: ad87f831-244bf0a7 }
  test/get_source/40_routing.yml#routing: { status: passed, checks: 1, content: bcba696f-bbf10918 }
  test/get_source/60_realtime_refresh.yml#realtime: { status: passed, checks: 2, content: c8cdbd2d-fb1a3d49 }
  test/get_source/61_realtime_refresh_with_types.yml#realtime: { status: passed, checks: 2, content: c8cdbd2d-f224ce56 }
  test/get_source/71_source_filtering_with_types.yml#source-filtering: { status: passed, checks: 8, content: 6cc1a8c2-8ed889d3 }
  test/get_source/80_missing.yml#missing-document-with-catch: { status: passed, content: 815242bb-42860c6e }
  test/get_source/80_missing.yml#missing-document-with-ignore: { status: passed, content: 8bedaf1a-fd602083 }
  test/get_source/86_source_missing_with_types.yml#missing-document-source-with-catch: { status: passed, content: 9dc5a37d-25b58787 }
  test/get_source/86_source_missing_with_types.yml#missing-document-source-with-ignore: { status: passed, content: edecc041-35c353e1 }
  test/index/10_with_id.yml#index-with-id: { status: passed, checks: 9, content: 46f0cf4e-1816c52d }
  test/index/11_with_id_with_types.yml#index-with-id: { status: passed, checks: 9, content: 46f0cf4e-d4724255 }
  test/index/12_result.yml#index-result-field: { status: passed, checks: 2, content: 007990b0-71d45eb1 }
  test/index/15_without_id.yml#index-without-id: { status: passed, checks: 9, content: 2710894f-bcdc991f }
  test/index/16_without_id_with_types.yml#index-without-id: { status: passed, checks: 9, content: 2710894f-21597ae6 }
  test/index/35_external_version.yml#external-version: { status: passed, checks: 3, content: 93e56d82-dcf1570f }
  test/index/36_external_gte_version.yml#external-gte-version: { status: passed, checks: 4, content: 8d7dd72b-a1a073cd }
  test/index/37_external_version_with_types.yml#external-version: { status: passed, checks: 3, content: 93e56d82-4484f2a1 }
  test/index/38_external_gte_version_with_types.yml#external-gte-version: { status: passed, checks: 4, content: 8d7dd72b-048daa13 }
  test/index/41_routing_with_types.yml#routing: { status: passed, checks: 2, content: bcba696f-fdfd71b7 }
  test/index/60_refresh.yml#refresh: { status: passed, checks: 3, content: 0e916101-b9f8cc05 }
  test/index/60_refresh.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 2, content: e8e07400-26f90bee }
  test/index/60_refresh.yml#when-refresh-url-parameter-is-an-empty-string-that-means-refresh-immediately: { status: passed, checks: 2, content: 1e4402eb-6c78876f }
  test/index/61_refresh_with_types.yml#refresh: { status: passed, checks: 3, content: 0e916101-39549f3f }
  test/index/61_refresh_with_types.yml#refresh-wait_for-waits-until-changes-are-visible-in-search: { status: passed, checks: 2, content: e8e07400-2a011e05 }
  test/index/61_refresh_with_types.yml#when-refresh-url-parameter-is-an-empty-string-that-means-refresh-immediately: { status: passed, checks: 2, content: 1e4402eb-cde89f20 }
  test/indices.analyze/20_analyze_limit.yml#_analyze-with-explain-with-no-generated-tokens-more-than-index-analyze-max_token_count-should-fail: { status: passed, content: 2e601692-d57c81f3 }
  test/indices.analyze/20_analyze_limit.yml#_analyze-with-no-generated-tokens-less-than-or-equal-to-index-analyze-max_token_count-should-succeed: { status: passed, checks: 4, content: 9ddb1c7d-94325dec }
  test/indices.analyze/20_analyze_limit.yml#_analyze-with-no-generated-tokens-more-than-index-analyze-max_token_count-should-fail: { status: passed, content: 33744b2a-61456487 }
  test/indices.clear_cache/10_basic.yml#clear_cache-test: { status: passed, content: f5e153a8-0399e492 }
  test/indices.clear_cache/10_basic.yml#clear_cache-with-fielddata-set-to-true: { status: passed, content: 3286b4f8-ce00582c }
  test/indices.clear_cache/10_basic.yml#clear_cache-with-request-set-to-false: { status: passed, content: e05a8d48-0cddb1bd }
  test/indices.delete_alias/10_basic.yml#basic-test-for-delete-alias: { status: passed, checks: 4, content: 4b853145-6cdb885d }
  test/indices.exists/10_basic.yml#test-indices-exists: { status: passed, checks: 2, content: 31415762-6ea6417d }
  test/indices.exists/10_basic.yml#test-indices-exists-with-local-flag: { status: passed, checks: 1, content: 926a9f49-f173d772 }
  test/indices.exists/20_read_only_index.yml#test-indices-exists-on-a-read-only-index: { status: passed, checks: 2, content: b629b390-873f0f6b }
  test/indices.flush/10_basic.yml#flush-parameters-validation: { status: passed, checks: 2, content: 7c86f7d7-7dafec19 }
  test/indices.flush/10_basic.yml#flush-stats: { status: passed, checks: 4, content: 34616ee4-dc6fcff4 }
  test/indices.flush/10_basic.yml#index-synced-flush-rest-test: { status: passed, checks: 2, content: ae331dd7-e5921853 }
  test/indices.get/10_basic.yml#get-index-infos: { status: passed, checks: 3, content: c4999f1f-91242218 }
  test/indices.get/10_basic.yml#get-index-infos-by-default-shouldn-t-return-index-creation-date-and-version-in-readable-format: { status: passed, checks: 2, content: d056fcee-51cc6750 }
  test/indices.get/10_basic.yml#get-index-infos-should-work-for-wildcards: { status: passed, checks: 6, content: 0af4e5c9-c32d53f2 }
  test/indices.get/10_basic.yml#get-index-infos-with-human-settings-should-return-index-creation-date-and-version-in-readable-format: { status: passed, checks: 2, content: 56e7d43b-719fe86c }
  test/indices.get/10_basic.yml#missing-index-should-return-empty-object-if-ignore_unavailable: { status: passed, checks: 1, content: 5cb03d50-da95bd1a }
  test/indices.get/10_basic.yml#missing-index-should-throw-an-error: { status: passed, content: 0716e29c-099fd2ed }
  test/indices.get/10_basic.yml#should-return-an-exception-when-querying-invalid-indices: { status: passed, content: 29b27533-332acd9a }
  test/indices.get/10_basic.yml#should-return-empty-object-if-allow_no_indices: { status: passed, checks: 1, content: 67799bb5-30b80a1c }
  test/indices.get/10_basic.yml#should-return-test_index_2-and-test_index_3-if-expand_wildcards-open-closed: { status: passed, checks: 2, content: 67909933-75fc8fab }
  test/indices.get/10_basic.yml#should-return-test_index_2-if-expand_wildcards-open: { status: passed, checks: 2, content: f9cc1f13-01f03cea }
  test/indices.get/10_basic.yml#should-return-test_index_3-if-expand_wildcards-closed: { status: passed, checks: 2, content: 56a23e7e-feba89b0 }
  test/indices.get/10_basic.yml#should-throw-error-if-allow_no_indices-false: { status: passed, content: e9c91087-a4e8e19b }
  test/indices.get/11_basic_with_types.yml#test-include_type_name: { status: passed, checks: 4, content: d3120489-2352ea35 }
  test/indices.get/11_basic_with_types.yml#test-include_type_name-dafaults-to-false: { status: passed, checks: 2, content: 24c9bdfa-057031ab }
  test/indices.get_alias/20_empty.yml#check-empty-aliases-when-getting-all-aliases-via-_alias: { status: passed, checks: 2, content: d0c425c4-ed111d4a }
  test/indices.get_alias/30_wildcards.yml#exclusion-of-non-wildcarded-aliases: { status: passed, checks: 1, content: 238fbe37-25282b95 }
  test/indices.get_alias/30_wildcards.yml#get-aliases-and-wildcard-exclusion: { status: passed, checks: 10, content: a77b8fa0-c073cbd4 }
  test/indices.get_alias/30_wildcards.yml#get-aliases-wildcard-and-inclusion: { status: passed, checks: 5, content: 2f7833c0-185ea1af }
  test/indices.get_alias/30_wildcards.yml#get-aliases-wildcard-and-simple-exclusion: { status: passed, checks: 5, content: 1ba3bd79-65b8828c }
  test/indices.get_alias/30_wildcards.yml#missing-exclusions-does-not-fire-404: { status: passed, checks: 5, content: c8a851b1-5554ed41 }
  test/indices.get_alias/30_wildcards.yml#non-existent-exclusion-alias-before-wildcard-returns-404: { status: passed, checks: 14, content: 1422a96a-ef30875d }
  test/indices.get_alias/30_wildcards.yml#wildcard-exclusions-does-not-trigger-404: { status: passed, checks: 7, content: e210fd9f-b92ca7b5 }
  test/indices.get_field_mapping/10_basic.yml#get-field-mapping-by-field-with-another-field-that-doesn-t-exist: { status: passed, checks: 2, content: 2be25048-fd7a1a76 }
  test/indices.get_field_mapping/10_basic.yml#get-field-mapping-by-index-only: { status: passed, checks: 1, content: 77238297-90ba2399 }
  test/indices.get_field_mapping/10_basic.yml#get-field-mapping-with-include_defaults: { status: passed, checks: 2, content: 3f364c9d-f6274252 }
  test/indices.get_field_mapping/10_basic.yml#get-field-mapping-with-no-index: { status: passed, checks: 1, content: a6dcfbab-2a79524e }
  test/indices.get_field_mapping/11_basic_with_types.yml#get-field-mapping-by-index-only: { status: passed, checks: 1, content: 77238297-e47c5163 }
  test/indices.get_field_mapping/11_basic_with_types.yml#get-field-mapping-by-type-field: { status: passed, checks: 1, content: ccbd9fb0-996f4c42 }
  test/indices.get_field_mapping/11_basic_with_types.yml#get-field-mapping-by-type-field-with-another-field-that-doesn-t-exist: { status: passed, checks: 2, content: 689e408d-907d147c }
  test/indices.get_field_mapping/11_basic_with_types.yml#get-field-mapping-should-work-without-index-specifying-type-and-fields: { status: passed, checks: 1, content: 5f4a0eef-0fd48a52 }
  test/indices.get_field_mapping/11_basic_with_types.yml#get-field-mapping-with-include_defaults: { status: passed, checks: 2, content: 3f364c9d-a8743dc1 }
  test/indices.get_field_mapping/11_basic_with_types.yml#get-field-mapping-with-no-index-and-type: { status: passed, checks: 1, content: c3a5e4b5-30e29a1d }
  test/indices.get_field_mapping/20_missing_field.yml#return-empty-object-if-field-doesn-t-exist-but-type-and-index-do: { status: passed, checks: 1, content: cc0ad9dd-d8fcd1cf }
  test/indices.get_field_mapping/21_missing_field_with_types.yml#return-empty-object-if-field-doesn-t-exist-but-type-and-index-do: { status: passed, checks: 1, content: cc0ad9dd-0380e589 }
  test/indices.get_field_mapping/40_missing_index.yml#raise-404-when-index-doesn-t-exist: { status: passed, content: a9fcb0a6-1d735db2 }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-should-work-using-_all-for-index: { status: passed, checks: 6, content: 5be2f848-2f94a092 }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-should-work-using-comma_separated-values-for-indices: { status: passed, checks: 6, content: 8dcf15aa-38620c4a }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-should-work-using-for-index: { status: passed, checks: 6, content: b65e45ec-87fa828f }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-with-for-fields: { status: passed, checks: 5, content: 1d12bfbb-45e72384 }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-with-t-for-fields: { status: passed, checks: 3, content: f26a966c-0e9a9481 }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-with-t1-for-fields: { status: passed, checks: 4, content: 9bdb3b49-3f96982c }
  test/indices.get_field_mapping/50_field_wildcards.yml#get-field-mapping-with-wildcarded-relative-names: { status: passed, checks: 3, content: 1547261d-05aec37a }
  test/indices.get_field_mapping/60_mix_typeless_typeful.yml#get-mapping-with-typeless-api-on-an-index-that-has-types: { status: passed, checks: 1, content: fd9d46ce-af841fd8 }
  test/indices.get_mapping/11_basic_with_types.yml#get-_all-_mapping-type: { status: passed, checks: 2, content: 78208276-5d142cc5 }
  test/indices.get_mapping/11_basic_with_types.yml#get-_mapping: { status: passed, checks: 2, content: 41987c2d-a8a9b8ee }
  test/indices.get_mapping/11_basic_with_types.yml#get-_mapping-type: { status: passed, checks: 2, content: fa59c2d9-d6a07c15 }
  test/indices.get_mapping/11_basic_with_types.yml#get-_mapping-type/2: { status: passed, checks: 2, content: f17814ef-b08bb942 }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping: { status: passed, checks: 2, content: 1479b0b5-3fb90d60 }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping-_all: { status: passed, checks: 2, content: 3d6fe39d-4deb7e1f }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping-type: { status: passed, checks: 2, content: e4202d5e-0417f8e6 }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping-type/2: { status: passed, checks: 2, content: 6f1e625c-20ec0bc7 }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping-type/3: { status: passed, checks: 2, content: 611d88c0-909dec6d }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping-with-empty-mappings: { status: passed, checks: 1, content: 0bde91d6-31224cf1 }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-_mapping/2: { status: passed, checks: 2, content: c3a78db9-7ebead8a }
  test/indices.get_mapping/11_basic_with_types.yml#get-index-index-_mapping-type: { status: passed, checks: 2, content: e748d846-1543339f }
  test/indices.get_mapping/20_missing_type.yml#existent-and-non-existent-type-returns-404-and-the-existing-type: { status: passed, checks: 3, content: 559c748b-aacf0615 }
  test/indices.get_mapping/20_missing_type.yml#existent-and-non-existent-types-returns-404-and-the-existing-type: { status: passed, checks: 3, content: ba45e429-9dec9444 }
  test/indices.get_mapping/20_missing_type.yml#no-type-matching-pattern-returns-404: { status: passed, checks: 3, content: ccb1e864-19dc5ccb }
  test/indices.get_mapping/20_missing_type.yml#non-existent-type-returns-404: { status: passed, checks: 2, content: 95e01e59-d70e2486 }
  test/indices.get_mapping/20_missing_type.yml#type-missing-when-no-types-exist: { status: passed, content: 090b91da-61bbed29 }
  test/indices.get_mapping/40_aliases.yml#getting-mapping-for-aliases-should-return-the-real-index-as-key: { status: passed, checks: 2, content: 955bdbc2-6b33e58d }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-defaults: { status: passed, checks: 2, content: 452b2dba-29ad99dd }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-wildcard_expansion-all: { status: passed, checks: 3, content: 01398c72-6b7cbb73 }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-wildcard_expansion-closed: { status: passed, checks: 1, content: b73675e7-d604bce8 }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-wildcard_expansion-none: { status: passed, checks: 1, content: 9639eb2b-cc716ede }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-wildcard_expansion-none-allow_no_indices-false: { status: passed, content: 9b91c41c-b2f5d239 }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-wildcard_expansion-open: { status: passed, checks: 2, content: 7225c164-cc19ce34 }
  test/indices.get_mapping/50_wildcard_expansion.yml#get-test-with-wildcard_expansion-open-closed: { status: passed, checks: 3, content: 442afff2-d6e3d7c2 }
  test/indices.get_mapping/61_empty_with_types.yml#check-empty-mapping-when-getting-all-mappings-via-_mapping: { status: passed, checks: 2, content: b4ebb6e8-84776b2b }
  test/indices.get_mapping/70_mix_typeless_typeful.yml#get-mapping-with-typeless-api-on-an-index-that-has-types: { status: passed, checks: 1, content: fd9d46ce-0e8c2d18 }
  test/indices.get_settings/10_basic.yml#get-_all-_settings-name: { status: passed, checks: 4, content: 9ffd0aab-2d59f12a }
  test/indices.get_settings/10_basic.yml#get-_settings: { status: passed, checks: 4, content: 3f6e2737-d1f53fba }
  test/indices.get_settings/10_basic.yml#get-_settings-name: { status: passed, checks: 4, content: d55eb4d2-be14cfc4 }
  test/indices.get_settings/10_basic.yml#get-_settings-name/2: { status: passed, checks: 4, content: 19fc7b14-ae5e63f3 }
  test/indices.get_settings/10_basic.yml#get-_settings-with-local-flag: { status: passed, checks: 2, content: 61989cdb-d17bc448 }
  test/indices.get_settings/10_basic.yml#get-index-_settings: { status: passed, checks: 3, content: 0ef9b0c5-b46dcf79 }
  test/indices.get_settings/10_basic.yml#get-index-_settings-_all: { status: passed, checks: 3, content: cfb05bb6-0d5c2965 }
  test/indices.get_settings/10_basic.yml#get-index-_settings-name: { status: passed, checks: 3, content: 7c3fc11b-2fdfc131 }
  test/indices.get_settings/10_basic.yml#get-index-_settings-name-name: { status: passed, checks: 3, content: 792508d6-1b64ed0f }
  test/indices.get_settings/10_basic.yml#get-index-_settings-name/2: { status: passed, checks: 3, content: 9f8c4685-b5f30058 }
  test/indices.get_settings/10_basic.yml#get-index-_settings-name/3: { status: passed, checks: 3, content: f34694a0-e78df363 }
  test/indices.get_settings/10_basic.yml#get-index-_settings/2: { status: passed, checks: 3, content: 6a0f0bb8-0c5d4b5d }
  test/indices.get_settings/10_basic.yml#get-index-index-_settings-name: { status: passed, checks: 4, content: bc836a7c-22d506f2 }
  test/indices.get_template/10_basic.yml#get-all-templates: { status: passed, checks: 2, content: 9bb85b48-68b31b39 }
  test/indices.get_template/10_basic.yml#get-template: { status: passed, checks: 3, content: 8353e910-4572e7bb }
  test/indices.get_template/10_basic.yml#get-template-with-flat-settings-and-master-timeout: { status: passed, checks: 1, content: 16cf2292-3f752a31 }
  test/indices.get_template/10_basic.yml#get-template-with-local-flag: { status: passed, checks: 1, content: b823f05d-b2af0886 }
  test/indices.get_template/10_basic.yml#get-template-with-no-mappings: { status: passed, checks: 3, content: 10ee102a-276f91d5 }
  test/indices.get_template/11_basic_with_types.yml#get-template: { status: passed, checks: 3, content: 8353e910-1de88a3d }
  test/indices.get_template/11_basic_with_types.yml#get-template-with-no-mappings: { status: passed, checks: 3, content: 10ee102a-7d3827ac }
  test/indices.get_template/20_get_missing.yml#get-missing-template: { status: passed, content: 2e4364e3-5418021d }
  test/indices.open/20_multiple_indices.yml#all-indices: { status: passed, checks: 2, content: 9184de4a-3e14cb63 }
  test/indices.open/20_multiple_indices.yml#only-wildcard: { status: passed, checks: 2, content: 518ad8af-9921e754 }
  test/indices.open/20_multiple_indices.yml#trailing-wildcard: { status: passed, checks: 2, content: 12f1d692-526b7c6c }
  test/indices.put_alias/all_path_options.yml#put-alias-in-_all-index: { status: passed, checks: 3, content: 74886784-7d1a642b }
  test/indices.put_alias/all_path_options.yml#put-alias-in-index: { status: passed, checks: 3, content: 52f38415-bf7d42e6 }
  test/indices.put_alias/all_path_options.yml#put-alias-in-list-of-indices: { status: passed, checks: 3, content: 9987d2cb-847e0f03 }
  test/indices.put_alias/all_path_options.yml#put-alias-per-index: { status: passed, checks: 3, content: 2a1d49e2-567eeb6f }
  test/indices.put_alias/all_path_options.yml#put-alias-prefix-index: { status: passed, checks: 3, content: 4e43c564-040ac364 }
  test/indices.put_alias/all_path_options.yml#put-alias-with-blank-index: { status: passed, content: f2d62337-be2b966c }
  test/indices.put_alias/all_path_options.yml#put-alias-with-missing-name: { status: passed, content: 3a2dda48-82ab70ba }
  test/indices.put_mapping/10_basic.yml#create-index-with-invalid-mappings: { status: passed, content: 3e335152-c27d5f7a }
  test/indices.put_mapping/10_basic.yml#put-mappings-with-explicit-_doc-type: { status: passed, checks: 2, content: 5ba68830-460142d7 }
  test/indices.put_mapping/10_basic.yml#test-create-and-update-mapping: { status: passed, checks: 7, content: 9164bf59-f03b550c }
  test/indices.put_mapping/all_path_options_with_types.yml#post-a-mapping-with-default-analyzer-twice: { status: passed, checks: 1, content: 3a81ffcf-d34a2a73 }
  test/indices.put_mapping/all_path_options_with_types.yml#put-mapping-in-_all-index: { status: passed, checks: 6, content: e36b5cf8-60ed7ed2 }
  test/indices.put_mapping/all_path_options_with_types.yml#put-mapping-in-index: { status: passed, checks: 6, content: 5c3ce66a-ca58d1e7 }
  test/indices.put_mapping/all_path_options_with_types.yml#put-mapping-in-list-of-indices: { status: passed, checks: 5, content: 6431744c-1ea55d4f }
  test/indices.put_mapping/all_path_options_with_types.yml#put-mapping-in-prefix-index: { status: passed, checks: 5, content: 2519a785-2316745c }
  test/indices.put_mapping/all_path_options_with_types.yml#put-mapping-with-blank-index: { status: passed, checks: 6, content: 5ad2169e-448e39f4 }
  test/indices.put_mapping/all_path_options_with_types.yml#put-mapping-with-missing-type: { status: passed, content: fd276e1e-e6024ff7 }
  test/indices.put_mapping/all_path_options_with_types.yml#put-one-mapping-per-index: { status: passed, checks: 5, content: bdb50939-0657747f }
  test/indices.put_settings/11_reset.yml#test-reset-index-settings: { status: passed, checks: 2, content: 46c58c7e-21fd9f19 }
  test/indices.put_settings/all_path_options.yml#put-settings-in-_all-index: { status: passed, checks: 3, content: 04f0b662-75d8f565 }
  test/indices.put_settings/all_path_options.yml#put-settings-in-blank-index: { status: passed, checks: 3, content: e0e5c3e6-9a592f38 }
  test/indices.put_settings/all_path_options.yml#put-settings-in-index: { status: passed, checks: 3, content: 21cef538-665d535e }
  test/indices.put_settings/all_path_options.yml#put-settings-in-list-of-indices: { status: skipped, content: bdc1c0d7-e658f81d }
  test/indices.put_settings/all_path_options.yml#put-settings-in-prefix-index: { status: passed, checks: 3, content: 73410578-53d68d22 }
  test/indices.put_settings/all_path_options.yml#put-settings-per-index: { status: passed, checks: 3, content: 2ab9b64f-9ba8ee3e }
  test/indices.recovery/10_basic.yml#indices-recovery-test: { status: passed, checks: 21, content: c92413bd-bf56493d }
  test/indices.recovery/10_basic.yml#indices-recovery-test-for-closed-index: { status: passed, checks: 22, content: 562a5853-51cf6623 }
  test/indices.recovery/10_basic.yml#indices-recovery-test-index-name-not-matching: { status: passed, content: d67095da-2054854a }
  test/indices.recovery/10_basic.yml#indices-recovery-test-wildcard-not-matching-any-index: { status: passed, checks: 1, content: c8d1d506-d88c84b4 }
  test/indices.recovery/10_basic.yml#indices-recovery-test-with-detailed-parameter: { status: passed, checks: 1, content: b7212361-5099b0e7 }
  test/indices.rollover/40_mapping.yml#mappings-with-explicit-_doc-type: { status: passed, checks: 2, content: db901240-bf89bfe2 }
  test/indices.rollover/40_mapping.yml#typeless-mapping: { status: passed, checks: 2, content: 866fb670-3ade6193 }
  test/indices.rollover/41_mapping_with_types.yml#typeless-mapping: { status: passed, checks: 2, content: 866fb670-7f73db77 }
  test/indices.shard_stores/10_basic.yml#basic-index-test: { status: passed, checks: 1, content: 12ed65f4-a12ef32f }
  test/indices.shard_stores/10_basic.yml#multiple-indices-test: { status: passed, checks: 3, content: e8b5c5bc-df478b37 }
  test/indices.shard_stores/10_basic.yml#no-indices-test: { status: passed, checks: 1, content: 0fb7a93e-a370e9e7 }
  test/indices.shrink/10_basic.yml#shrink-index-via-api: { status: passed, checks: 8, content: 9c1a5de1-50c042f4 }
  test/indices.shrink/20_source_mapping.yml#shrink-index-ignores-target-template-mapping: { status: passed, content: af1880a0-1c4ef27e }
  test/indices.sort/10_basic.yml#index-sort: { status: passed, checks: 21, content: 3b421dd4-b1d476d1 }
  test/indices.split/10_basic.yml#create-illegal-split-indices: { status: passed, content: 4aa82df9-f26eef11 }
  test/indices.split/10_basic.yml#split-from-1-to-n: { status: passed, checks: 12, content: 2a2c9ab7-e52d36ed }
  test/indices.split/10_basic.yml#split-index-via-api: { status: passed, checks: 12, content: 93080439-83793f94 }
  test/indices.split/20_source_mapping.yml#split-index-ignores-target-template-mapping: { status: passed, content: ff1a4a43-74b0a9df }
  test/indices.stats/10_index.yml#index-all: { status: passed, checks: 6, content: fdd44c55-1f26f02f }
  test/indices.stats/10_index.yml#index-blank: { status: passed, checks: 4, content: 115a873e-6a250af2 }
  test/indices.stats/10_index.yml#index-multi-index: { status: passed, checks: 4, content: 41f488eb-6d723b75 }
  test/indices.stats/10_index.yml#index-one-index: { status: passed, checks: 4, content: bc090b48-9114b6c7 }
  test/indices.stats/10_index.yml#index-pattern: { status: passed, checks: 4, content: 7fa6c78f-3620d939 }
  test/indices.stats/10_index.yml#index-star: { status: passed, checks: 4, content: 9ffd3c28-12138ac0 }
  test/indices.stats/10_index.yml#index-star-no-match: { status: passed, checks: 4, content: 06ad8109-af80cebf }
  test/indices.stats/10_index.yml#indices-stats-unrecognized-parameter: { status: passed, checks: 3, content: dd8ef8ae-4c211ef5 }
  test/indices.stats/11_metric.yml#metric-_all: { status: passed, checks: 15, content: 71d7605e-fe9e21fc }
  test/indices.stats/11_metric.yml#metric-_all-include_segment_file_sizes: { status: passed, checks: 16, content: a98c7627-7a575c86 }
  test/indices.stats/11_metric.yml#metric-blank: { status: passed, checks: 15, content: 2538a3a6-818f98c3 }
  test/indices.stats/11_metric.yml#metric-multi: { status: passed, checks: 15, content: 31381a13-c08f7e01 }
  test/indices.stats/11_metric.yml#metric-one: { status: passed, checks: 15, content: a1d69435-281e00a8 }
  test/indices.stats/11_metric.yml#metric-recovery: { status: passed, checks: 15, content: 3abc278b-60d89ade }
  test/indices.stats/11_metric.yml#metric-segments-include_segment_file_sizes: { status: passed, checks: 16, content: 14e4f265-22e471c5 }
  test/indices.stats/14_groups.yml#groups-_all-metric: { status: passed, checks: 2, content: b59c8c46-8917e689 }
  test/indices.stats/14_groups.yml#groups-blank: { status: passed, checks: 2, content: 959251a1-f318dbef }
  test/indices.stats/14_groups.yml#groups-multi: { status: passed, checks: 2, content: aee53473-f3bdfee7 }
  test/indices.stats/14_groups.yml#groups-multi-metric: { status: passed, checks: 2, content: 5f0e21a5-89ac8908 }
  test/indices.stats/14_groups.yml#groups-one: { status: passed, checks: 2, content: 2d742987-0b00164a }
  test/indices.stats/14_groups.yml#groups-pattern: { status: passed, checks: 2, content: 7ec54244-c168ad77 }
  test/indices.stats/14_groups.yml#groups-search-metric: { status: passed, checks: 2, content: f69e5c3e-f30bb428 }
  test/indices.stats/14_groups.yml#groups-star: { status: passed, checks: 2, content: 92cf0b20-eb33cd53 }
  test/indices.stats/20_translog.yml#translog-last-modified-age-stats: { status: passed, checks: 1, content: 3b5918b6-2c8aaa8d }
  test/indices.stats/20_translog.yml#translog-retention: { status: passed, checks: 11, content: 4f967d43-1b63d7b4 }
  test/indices.stats/20_translog.yml#translog-stats-on-closed-indices: { status: passed, checks: 5, content: ef790c1c-f3555f4e }
  test/indices.stats/30_segments.yml#segment-stats: { status: passed, checks: 3, content: b25568ca-328bf73d }
  test/indices.update_aliases/10_basic.yml#basic-test-for-aliases: { status: passed, checks: 3, content: 1f659914-ae6b9ee4 }
  test/indices.update_aliases/10_basic.yml#basic-test-for-multiple-aliases: { status: passed, checks: 6, content: d75f497b-1fd22fd7 }
  test/indices.update_aliases/10_basic.yml#remove-alias: { status: passed, checks: 12, content: 89cf89d0-ab9e950d }
  test/indices.update_aliases/20_routing.yml#index-default-routing: { status: passed, checks: 1, content: 156c68d2-b9701176 }
  test/indices.update_aliases/20_routing.yml#index-routing: { status: passed, checks: 1, content: 017efa82-b9b0706e }
  test/indices.update_aliases/20_routing.yml#index-search-default-routing: { status: passed, checks: 1, content: 0b3a6fd9-b5028d19 }
  test/indices.update_aliases/20_routing.yml#numeric-routing: { status: passed, checks: 1, content: f367ef1f-568e0e58 }
  test/indices.update_aliases/20_routing.yml#routing: { status: passed, checks: 1, content: bcba696f-34d4f16b }
  test/indices.update_aliases/20_routing.yml#search-default-routing: { status: passed, checks: 1, content: 65547977-322937cf }
  test/indices.update_aliases/20_routing.yml#search-routing: { status: passed, checks: 1, content: db69f8a2-6b59ed30 }
  test/info/20_lucene_version.yml#lucene-version: { status: passed, checks: 1, content: dc51e22d-4eef4d6a }
  test/mget/10_basic.yml#basic-multi-get: { status: passed, checks: 14, content: 5cb3db34-f8427159 }
  test/mget/11_default_index_type.yml#default-index-type: { status: passed, checks: 18, content: 67bb8fe2-76c4d30c }
  test/mget/14_alias_to_multiple_indices.yml#multi-get-with-alias-that-resolves-to-multiple-indices: { status: passed, checks: 10, content: 1a02cf23-399684ab }
  test/mget/18_non_existent_index_with_types.yml#non-existent-index: { status: passed, checks: 8, content: bf07fb06-5ecb99ae }
  test/mget/21_alias_to_multiple_indices_with_types.yml#multi-get-with-alias-that-resolves-to-multiple-indices: { status: passed, checks: 10, content: 1a02cf23-a516535a }
  test/mget/22_ids_with_types.yml#ids: { status: passed, checks: 22, content: 16ec2a27-46f6ee56 }
  test/mget/40_routing.yml#routing: { status: passed, checks: 7, content: bcba696f-96aa4f22 }
  test/mget/60_realtime_refresh.yml#realtime-refresh: { status: passed, checks: 3, content: cc37784e-df4f0e2b }
  test/mget/70_source_filtering.yml#source-filtering-exclude-field: { status: passed, checks: 1, content: 329d12c5-ebb76560 }
  test/mget/70_source_filtering.yml#source-filtering-ids-and-exclude-field: { status: passed, checks: 2, content: 1271de4a-d5ed7e59 }
  test/mget/70_source_filtering.yml#source-filtering-ids-and-include-field: { status: passed, checks: 2, content: 900a36fd-c4262dd9 }
  test/mget/70_source_filtering.yml#source-filtering-ids-and-include-nested-field: { status: passed, checks: 2, content: f7b39d23-232d7612 }
  test/mget/70_source_filtering.yml#source-filtering-ids-and-true-false: { status: passed, checks: 4, content: 83425734-6f0348bf }
  test/mget/70_source_filtering.yml#source-filtering-include-field: { status: passed, checks: 2, content: b1cf3ffb-25ee30ed }
  test/mget/70_source_filtering.yml#source-filtering-include-nested-field: { status: passed, checks: 2, content: 681cbb3e-092402ef }
  test/mget/70_source_filtering.yml#source-filtering-true-false: { status: passed, checks: 4, content: 7ebbab22-92941b12 }
  test/mget/80_deprecated.yml#deprecated-parameters-should-fail-in-multi-get-query: { status: passed, content: 8f0c30f9-f5ba8da8 }
  test/mget/80_deprecated_with_types.yml#deprecated-parameters-should-fail-in-multi-get-query: { status: passed, content: 8f0c30f9-7e2c3918 }
  test/mlt/20_docs.yml#basic-mlt-query-with-docs: { status: passed, checks: 1, content: 7afdaadc-420db313 }
  test/mlt/30_unlike.yml#basic-mlt-query-with-unlike: { status: passed, checks: 1, content: a675266e-342d42f1 }
  test/msearch/11_status.yml#check-status: { status: passed, checks: 2, content: e31271f8-348e80b9 }
  test/msearch/12_basic_with_types.yml#basic-multi-search: { status: passed, checks: 7, content: 159a02d6-38a84ad2 }
  test/msearch/12_basic_with_types.yml#least-impact-smoke-test: { status: passed, checks: 7, content: 3e9eb357-d4a1d4a0 }
  test/msearch/20_typed_keys.yml#multisearch-test-with-typed_keys-parameter: { status: passed, checks: 12, content: 05c683fa-a5f7f7c5 }
  test/msearch/20_typed_keys.yml#multisearch-test-with-typed_keys-parameter-for-sampler-and-significant-terms: { status: passed, checks: 8, content: c96116c1-cb1d743e }
  test/mtermvectors/21_deprecated_with_types.yml#deprecated-camel-case-and-_-parameters-should-fail-in-term-vectors-query: { status: passed, content: 510ab344-993d5ac5 }
  test/mtermvectors/30_mix_typeless_typeful.yml#mtermvectors-without-types-on-an-index-that-has-types: { status: passed, checks: 1, content: c8bafe37-d59e1ef7 }
  test/nodes.info/30_settings.yml#node_info-test-flat_settings: { status: passed, checks: 2, content: 298158b1-b45d7a59 }
  test/nodes.reload_secure_settings/10_basic.yml#node_reload_secure_settings-test: { status: passed, checks: 2, content: 5e1db0a4-2e5dea7c }
  test/nodes.stats/11_indices_metrics.yml#metric-_all: { status: passed, checks: 15, content: 71d7605e-01db902b }
  test/nodes.stats/11_indices_metrics.yml#metric-_all-include_segment_file_sizes: { status: passed, checks: 16, content: a98c7627-35201931 }
  test/nodes.stats/11_indices_metrics.yml#metric-blank: { status: passed, checks: 15, content: 2538a3a6-022cba66 }
  test/nodes.stats/11_indices_metrics.yml#metric-indices-_all: { status: passed, checks: 15, content: b6928bf1-b7b1e779 }
  test/nodes.stats/11_indices_metrics.yml#metric-multi: { status: passed, checks: 15, content: 31381a13-61aedb7b }
  test/nodes.stats/11_indices_metrics.yml#metric-one: { status: passed, checks: 15, content: a1d69435-b1a62ea3 }
  test/nodes.stats/11_indices_metrics.yml#metric-recovery: { status: passed, checks: 15, content: 3abc278b-cc2e4767 }
  test/nodes.stats/11_indices_metrics.yml#metric-segments-include_segment_file_sizes: { status: passed, checks: 16, content: 14e4f265-75813d17 }
  test/nodes.stats/20_response_filtering.yml#nodes-stats-filtered-using-both-includes-and-excludes-filters: { status: passed, checks: 20, content: 94677703-55008b49 }
  test/nodes.stats/20_response_filtering.yml#nodes-stats-with-response-filtering: { status: passed, checks: 94, content: 256dec3b-aaca0b0f }
  test/nodes.stats/30_discovery.yml#discovery-stats: { status: passed, checks: 22, content: 4b8d45f4-d0a59560 }
  test/ping/10_ping.yml#ping: { status: passed, checks: 1, content: 6a4c3a44-b0e6805d }
  test/scroll/12_slices.yml#sliced-scroll: { status: passed, checks: 12, content: be1703e8-45572a67 }
  test/scroll/12_slices.yml#sliced-scroll-with-invalid-arguments: { status: passed, content: 7948f2c4-2898752f }
  test/scroll/20_keep_alive.yml#max-keep-alive: { status: passed, checks: 2, content: df6bde55-51192b52 }
  test/search.aggregation/100_avg_metric.yml#aggregating-wrong-datatype-test: { status: passed, content: 0859bfdb-00724cde }
  test/search.aggregation/100_avg_metric.yml#basic-test: { status: passed, checks: 4, content: 621d609b-fd23c62e }
  test/search.aggregation/100_avg_metric.yml#filtered-test: { status: passed, checks: 4, content: 50170ad1-7e10865d }
  test/search.aggregation/100_avg_metric.yml#metadata-test: { status: passed, checks: 4, content: d51f8ded-04104135 }
  test/search.aggregation/100_avg_metric.yml#missing-field-with-missing-param: { status: passed, checks: 3, content: 0daf5962-52aee0b9 }
  test/search.aggregation/100_avg_metric.yml#missing-field-without-missing-param: { status: passed, checks: 3, content: 8d129edd-74ad9471 }
  test/search.aggregation/100_avg_metric.yml#only-aggs-test: { status: passed, checks: 4, content: 71c1dc24-fcb49809 }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#basic-test: { status: passed, checks: 32, content: 621d609b-d5ad1b5f }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#explicit-percents-test: { status: passed, checks: 8, content: be89a985-9aec065c }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#filtered-test: { status: passed, checks: 16, content: 50170ad1-9a81f1c4 }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#invalid-params-test: { status: passed, content: 82b3acbb-97bf2fb4 }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#metadata-test: { status: passed, checks: 10, content: d51f8ded-955498fe }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#missing-field-with-missing-param: { status: passed, checks: 9, content: 0daf5962-3cdc75c3 }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#missing-field-without-missing-param: { status: passed, checks: 3, content: 8d129edd-e2741de4 }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#non-keyed-test: { status: passed, checks: 8, content: cde6dfe6-63767f3b }
  test/search.aggregation/180_percentiles_tdigest_metric.yml#only-aggs-test: { status: passed, checks: 16, content: 71c1dc24-0ad776fe }
  test/search.aggregation/20_terms.yml#basic-test: { status: passed, checks: 8, content: 621d609b-2819d65a }
  test/search.aggregation/20_terms.yml#boolean-test: { status: passed, checks: 8, content: e43520bc-d0244c7e }
  test/search.aggregation/20_terms.yml#date-test: { status: passed, checks: 16, content: 93f28235-5a72ac14 }
  test/search.aggregation/20_terms.yml#deprecated-_term-order: { status: passed, checks: 8, content: b6de9e5d-d50a0393 }
  test/search.aggregation/20_terms.yml#double-test: { status: passed, checks: 8, content: 9f91a016-efae6576 }
  test/search.aggregation/20_terms.yml#global-ordinals-are-not-loaded-with-the-map-execution-hint: { status: passed, checks: 6, content: 66f16a1e-f6b3f743 }
  test/search.aggregation/20_terms.yml#integer-test: { status: passed, checks: 8, content: 1cc95d6d-65fa82bb }
  test/search.aggregation/20_terms.yml#ip-test: { status: passed, checks: 14, content: 144cd5b5-581aa2b8 }
  test/search.aggregation/20_terms.yml#mixing-longs-and-doubles: { status: passed, checks: 8, content: 28cb5c41-c7daa5dc }
  test/search.aggregation/20_terms.yml#partitioned-integer-test: { status: passed, checks: 8, content: c647a88f-5ee411d9 }
  test/search.aggregation/20_terms.yml#partitioned-string-test: { status: passed, checks: 10, content: 40c7e104-e20161de }
  test/search.aggregation/20_terms.yml#unmapped-booleans: { status: passed, checks: 5, content: c82712a4-4f278f01 }
  test/search.aggregation/20_terms.yml#unmapped-dates: { status: passed, checks: 5, content: 89b208c8-e0c53150 }
  test/search.aggregation/20_terms.yml#unmapped-doubles: { status: passed, checks: 4, content: 03d95088-cb0c1e6f }
  test/search.aggregation/20_terms.yml#unmapped-longs: { status: passed, checks: 4, content: 96da3b2a-263c2b89 }
  test/search.aggregation/20_terms.yml#unmapped-strings: { status: passed, checks: 4, content: 717fa3e0-afe511d1 }
  test/search.aggregation/230_composite.yml#aggregate-after: { status: passed, checks: 8, content: 6afb81bc-1f82015e }
  test/search.aggregation/230_composite.yml#aggregate-after-missing: { status: passed, checks: 4, content: a4270f50-a943a7e8 }
  test/search.aggregation/230_composite.yml#composite-aggregation-and-array-size: { status: passed, content: 655fb97c-f51e4ca9 }
  test/search.aggregation/230_composite.yml#composite-aggregation-with-after_key-in-the-response: { status: passed, checks: 4, content: 3e4cdfe1-7411f1c7 }
  test/search.aggregation/230_composite.yml#composite-aggregation-with-format: { status: passed, checks: 10, content: 1a8cb83c-e71f009a }
  test/search.aggregation/230_composite.yml#composite-aggregation-with-format-and-calendar_interval: { status: passed, checks: 10, content: 92b28912-3d839f83 }
  test/search.aggregation/230_composite.yml#composite-aggregation-with-nested-parent: { status: passed, checks: 16, content: ecb5ce08-37d83881 }
  test/search.aggregation/230_composite.yml#composite-aggregation-with-unmapped-field: { status: passed, checks: 22, content: 013b757b-634c85d1 }
  test/search.aggregation/230_composite.yml#duplicate-sources: { status: passed, content: a8cb0ff1-175d6be4 }
  test/search.aggregation/230_composite.yml#invalid-composite-aggregation: { status: passed, content: fa502a14-ce3ebf81 }
  test/search.aggregation/230_composite.yml#missing-source: { status: passed, content: 8e1a9954-418ac016 }
  test/search.aggregation/230_composite.yml#nested-composite-aggregation: { status: passed, checks: 17, content: 7592d9a7-84ed1d29 }
  test/search.aggregation/230_composite.yml#simple-composite-aggregation: { status: passed, checks: 6, content: 87f3baf7-649bf9d4 }
  test/search.aggregation/240_max_buckets.yml#max-bucket: { status: passed, content: c0ceeee1-017e0e10 }
  test/search.aggregation/250_moving_fn.yml#bad-window: { status: passed, content: 26ac15ca-a6aa39c7 }
  test/search.aggregation/250_moving_fn.yml#bad-window-deprecated-interval: { status: passed, content: 954694ca-9721518d }
  test/search.aggregation/250_moving_fn.yml#not-under-date_histo: { status: passed, content: 7ec319d3-301a68fd }
  test/search.aggregation/260_weighted_avg.yml#basic-test: { status: passed, checks: 4, content: 621d609b-9956bf66 }
  test/search.aggregation/270_median_absolute_deviation_metric.yml#bad-arguments: { status: passed, content: c4c95884-906a806e }
  test/search.aggregation/270_median_absolute_deviation_metric.yml#basic-test: { status: passed, checks: 4, content: 7d5c5f22-c209164f }
  test/search.aggregation/270_median_absolute_deviation_metric.yml#missing-value: { status: passed, checks: 3, content: 73057f5c-d36ae15e }
  test/search.aggregation/270_median_absolute_deviation_metric.yml#no-documents: { status: passed, checks: 3, content: 1129d735-3ddcb593 }
  test/search.aggregation/270_median_absolute_deviation_metric.yml#with-setting-compression: { status: passed, checks: 4, content: b2ca1930-a1ab65fc }
  test/search.aggregation/280_geohash_grid.yml#basic-test: { status: passed, checks: 7, content: 621d609b-61e9cae4 }
  test/search.aggregation/280_rare_terms.yml#basic-test: { status: passed, checks: 5, content: 621d609b-42b4059d }
  test/search.aggregation/280_rare_terms.yml#boolean-test: { status: passed, checks: 5, content: e43520bc-9b036cd3 }
  test/search.aggregation/280_rare_terms.yml#date-test: { status: passed, checks: 11, content: 93f28235-989ffa3a }
  test/search.aggregation/280_rare_terms.yml#integer-test: { status: passed, checks: 5, content: 1cc95d6d-9c0f4d09 }
  test/search.aggregation/280_rare_terms.yml#ip-test: { status: passed, checks: 12, content: 144cd5b5-1db0ba2b }
  test/search.aggregation/280_rare_terms.yml#unmapped-booleans: { status: passed, checks: 2, content: c82712a4-462761c9 }
  test/search.aggregation/280_rare_terms.yml#unmapped-dates: { status: passed, checks: 2, content: 89b208c8-47b53e0d }
  test/search.aggregation/280_rare_terms.yml#unmapped-longs: { status: passed, checks: 2, content: 96da3b2a-f582ef24 }
  test/search.aggregation/280_rare_terms.yml#unmapped-strings: { status: passed, checks: 2, content: 717fa3e0-31ad92f2 }
  test/search.aggregation/290_geotile_grid.yml#basic-test: { status: passed, checks: 7, content: 621d609b-7184dac6 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-avg-aggregation: { status: passed, checks: 1, content: 3784e760-23b4528a }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-cardinality-aggregation: { status: passed, checks: 1, content: 1688c1f3-21ddc557 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-date_histogram-aggregation-and-max_bucket-pipeline-aggregation: { status: passed, checks: 5, content: b7a2e0bf-4f88153f }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-extended_stats-aggregation: { status: passed, checks: 1, content: 5eacd9df-5cc1b622 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-max-aggregation: { status: passed, checks: 1, content: 94b1a9da-4fab7a92 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-min-aggregation: { status: passed, checks: 1, content: d164e042-6d859af7 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-percentile_ranks-aggregation: { status: passed, checks: 1, content: 1965fe7f-c130e821 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-percentiles-aggregation: { status: passed, checks: 1, content: 2cd93fe5-e9e7a51d }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-stats-aggregation: { status: passed, checks: 1, content: 4b11ba77-13b1dc11 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-sum-aggregation: { status: passed, checks: 1, content: bd08e1dd-62c3260b }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-terms-aggregation: { status: passed, checks: 1, content: f2357720-18350491 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-terms-and-top_hits-aggregation: { status: passed, checks: 4, content: db86ff21-f47f47e3 }
  test/search.aggregation/80_typed_keys.yml#test-typed-keys-parameter-for-value_count-aggregation: { status: passed, checks: 1, content: ec63c8d8-578fb5da }
  test/search.aggregation/90_sig_text.yml#dedup-noise: { status: passed, checks: 5, content: 4dc33b8a-7f313921 }
  test/search.aggregation/90_sig_text.yml#default-index: { status: passed, checks: 3, content: 4d536eb1-c43b01a7 }
  test/search.highlight/30_max_analyzed_offset.yml#plain-highlighter-on-a-field-with-offsets-exceeding-index-highlight-max_analyzed_offset-should-fail: { status: passed, checks: 1, content: e4056bac-9e5d5460 }
  test/search.highlight/30_max_analyzed_offset.yml#plain-highlighter-on-a-field-without-offsets-exceeding-index-highlight-max_analyzed_offset-should-fail: { status: passed, checks: 1, content: 524e7d95-034d1b3e }
  test/search.highlight/30_max_analyzed_offset.yml#unified-highlighter-on-a-field-with-offsets-exceeding-index-highlight-max_analyzed_offset-should-succeed: { status: passed, checks: 1, content: dc63d4cb-4d280f0b }
  test/search.highlight/30_max_analyzed_offset.yml#unified-highlighter-on-a-field-without-offsets-exceeding-index-highlight-max_analyzed_offset-should-fail: { status: passed, checks: 1, content: b40f2dd8-034d1b3e }
  test/search.inner_hits/10_basic.yml#nested-doc-version-and-seqids: { status: passed, checks: 15, content: ce5579d2-54feb9e6 }
  test/search.inner_hits/10_basic.yml#nested-inner-hits: { status: passed, checks: 10, content: 82d4ef34-e808eb48 }
  test/search/100_stored_fields.yml#stored-fields: { status: passed, checks: 8, content: 8a35197b-2b44eb42 }
  test/search/150_rewrite_on_coordinator.yml#ensure-that-we-fetch-the-document-only-once: { status: passed, checks: 6, content: 4ba2f952-aa698256 }
  test/search/171_terms_query_with_types.yml#terms-query-with-no-of-terms-exceeding-index-max_terms_count-should-fail: { status: passed, checks: 2, content: 9a1371f3-693f8f81 }
  test/search/200_ignore_malformed.yml#_ignored-is-returned-by-default: { status: passed, checks: 2, content: e3727fa4-4e892bb1 }
  test/search/200_ignore_malformed.yml#_ignored-is-still-returned-with-explicit-list-of-stored-fields: { status: passed, checks: 2, content: 8d1755f0-b69d806a }
  test/search/200_ignore_malformed.yml#exists-on-_ignored: { status: passed, checks: 1, content: 485128da-81e9d1e7 }
  test/search/200_ignore_malformed.yml#search-on-_ignored-with-term: { status: passed, checks: 1, content: 97fe2922-31484ef6 }
  test/search/200_ignore_malformed.yml#search-on-_ignored-with-terms: { status: passed, checks: 1, content: 4d84f9c7-a5b4e785 }
  test/search/220_total_hits_object.yml#hits-total-as-an-object: { status: passed, checks: 11, content: 98c0fca6-705dd61f }
  test/search/220_total_hits_object.yml#track_total_hits-with-rest_total_hits_as_int: { status: passed, checks: 2, content: 789735ba-e65f2b83 }
  test/search/240_date_nanos.yml#date-histogram-aggregation-with-date-and-date_nanos-mapping: { status: passed, checks: 8, content: b3d9eab0-c1f8c782 }
  test/search/240_date_nanos.yml#date_nanos-requires-dates-after-1970-and-before-2262: { status: passed, checks: 7, content: be3e2a69-72e4d4d4 }
  test/search/240_date_nanos.yml#doc-value-fields-are-working-as-expected-across-date-and-date_nanos-fields: { status: passed, checks: 6, content: 5120aa44-d913e8a9 }
  test/search/240_date_nanos.yml#test-sorting-against-date_nanos-only-fields: { status: passed, checks: 12, content: 49b66498-fa5e272c }
  test/search/250_distance_feature.yml#test-distance_feature-query-on-date-type: { status: passed, checks: 4, content: 8d9df23d-d656e222 }
  test/search/250_distance_feature.yml#test-distance_feature-query-on-date_nanos-type: { status: passed, checks: 4, content: cedf8896-6a9b975c }
  test/search/250_distance_feature.yml#test-distance_feature-query-on-geo_point-type: { status: passed, checks: 4, content: 45a0aead-04fb56fc }
  test/search/310_match_bool_prefix.yml#analyzer: { status: passed, checks: 3, content: e28f74d3-492fdd3b }
  test/search/310_match_bool_prefix.yml#fuzziness: { status: passed, checks: 3, content: bd2b7ece-1ca4c406 }
  test/search/310_match_bool_prefix.yml#minimum-should-match: { status: passed, checks: 3, content: 5e0d0b72-a56b1e1c }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-complete-term: { status: passed, checks: 8, content: 616fad54-e18f335c }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-partial-term: { status: passed, checks: 8, content: 9a219140-e80c318f }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-with-analyzer: { status: passed, checks: 4, content: 462b128e-d43fedd2 }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-with-boost: { status: passed, checks: 2, content: b36f65af-d84f1b58 }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-with-cutoff_frequency-throws-exception: { status: passed, content: 515c0ae3-39fd9a27 }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-with-fuzziness: { status: passed, checks: 4, content: 7ee346ad-287cbbec }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-with-minimum_should_match: { status: passed, checks: 4, content: d3ff149e-7059051d }
  test/search/310_match_bool_prefix.yml#multi_match-multiple-fields-with-slop-throws-exception: { status: passed, content: 5b9220b4-cd9df00a }
  test/search/310_match_bool_prefix.yml#multi_match-single-field-complete-term: { status: passed, checks: 7, content: b08e2206-ca3a0bf1 }
  test/search/310_match_bool_prefix.yml#multi_match-single-field-partial-term: { status: passed, checks: 7, content: 9c391477-a16e5a2f }
  test/search/310_match_bool_prefix.yml#operator: { status: passed, checks: 3, content: 06e55b63-fa9d0f63 }
  test/search/310_match_bool_prefix.yml#scoring-complete-term: { status: passed, checks: 4, content: 0313227b-d584cdf8 }
  test/search/310_match_bool_prefix.yml#scoring-partial-term: { status: passed, checks: 7, content: 1054f9d4-d3dfcd55 }
  test/search/60_query_string.yml#search-with-query_string-parameters: { status: passed, checks: 5, content: 0480b515-e2a892e5 }
  test/search/80_indices_options.yml#closed-index: { status: passed, checks: 2, content: bd335ef7-b416b773 }
  test/search/80_indices_options.yml#missing-index: { status: passed, checks: 1, content: 47bb77d7-832cdf2e }
  test/search/80_indices_options.yml#missing-index-date-math-with-catch: { status: passed, content: abd5c28c-e2d86f0e }
  test/search/issue9606.yml#test-search_type-dfs_query_and_fetch-not-supported-from-rest-layer: { status: passed, content: 7edca920-07f323cb }
  test/search/issue9606.yml#test-search_type-query_and_fetch-not-supported-from-rest-layer: { status: passed, content: f4e4a726-8dc0883f }
  test/search_shards/10_basic.yml#basic-_search_shards-test: { status: passed, checks: 1, content: b666e06a-51ee5352 }
  test/search_shards/10_basic.yml#search-shards-aliases-with-and-without-filters: { status: passed, checks: 34, content: eea1ea39-ff156e35 }
  test/snapshot.create/10_basic.yml#create-a-snapshot: { status: passed, checks: 5, content: 1c0edf6f-eff5a1aa }
  test/snapshot.create/10_basic.yml#create-a-snapshot-for-missing-index: { status: passed, checks: 5, content: 918e4f38-be25b62d }
  test/snapshot.status/10_basic.yml#get-missing-snapshot-status-succeeds-when-ignoreunavailable-is-true: { status: passed, checks: 1, content: 4806b7e2-0e626432 }
  test/snapshot.status/10_basic.yml#get-missing-snapshot-status-throws-an-exception: { status: passed, content: 8ed2616c-69925206 }
  test/snapshot.status/10_basic.yml#get-snapshot-status: { status: passed, checks: 9, content: a9ef88ab-9582df89 }
  test/suggest/10_basic.yml#basic-tests-for-suggest-api: { status: passed, checks: 2, content: 1f36c132-e609877a }
  test/suggest/50_completion_with_multi_fields.yml#search-by-suggestion-and-by-keyword-sub-field-should-work: { status: passed, checks: 3, content: 96257d01-645b52e0 }
  test/suggest/50_completion_with_multi_fields.yml#search-by-suggestion-on-geofield-hash-on-sub-field-should-work: { status: passed, checks: 2, content: 8bd3c378-ff97d339 }
  test/suggest/50_completion_with_multi_fields.yml#search-by-suggestion-on-sub-field-should-work: { status: passed, checks: 2, content: 168d44cd-93185d3c }
  test/suggest/50_completion_with_multi_fields.yml#search-by-suggestion-on-sub-field-with-context-should-work: { status: passed, checks: 3, content: 98244cd9-7bcc9844 }
  test/suggest/50_completion_with_multi_fields.yml#search-by-suggestion-on-sub-field-with-weight-should-work: { status: passed, checks: 4, content: 34427fe2-88624b96 }
  test/tasks.get/10_basic.yml#get-task-test: { status: passed, checks: 1, content: aa9b1ac0-bd7064a8 }
  test/termvectors/11_basic_with_types.yml#basic-tests-for-termvector-get: { status: passed, checks: 3, content: 094fce3c-4dd53e78 }
  test/termvectors/21_issue7121_with_types.yml#term-vector-api-should-return-found-false-for-docs-between-index-and-refresh: { status: passed, checks: 4, content: 26bd60f0-64aa4427 }
  test/termvectors/30_realtime.yml#realtime-term-vectors: { status: passed, checks: 2, content: 5b5966fb-8cbd3265 }
  test/termvectors/31_realtime_with_types.yml#realtime-term-vectors: { status: passed, checks: 2, content: 5b5966fb-8f016ca5 }
  test/update/10_doc.yml#partial-document: { status: passed, checks: 8, content: 7241f522-8f1f714d }
  test/update/11_shard_header.yml#update-check-shard-header: { status: passed, checks: 8, content: 8625dc4a-1ddca2f6 }
  test/update/13_legacy_doc.yml#partial-document: { status: passed, checks: 8, content: 7241f522-eaa43a6a }
  test/update/14_shard_header_with_types.yml#update-check-shard-header: { status: passed, checks: 8, content: 8625dc4a-475c6016 }
  test/update/20_doc_upsert.yml#doc-upsert: { status: passed, checks: 4, content: f92ac31d-aca3dbd2 }
  test/update/21_doc_upsert_with_types.yml#doc-upsert: { status: passed, checks: 4, content: f92ac31d-22f85d80 }
  test/update/35_if_seq_no.yml#update-with-if_seq_no: { status: passed, checks: 3, content: 7fac8f2c-801bed1d }
  test/update/80_source_filtering.yml#source-filtering: { status: passed, checks: 2, content: 6cc1a8c2-b736415d }
  test/update/81_source_filtering_with_types.yml#source-filtering: { status: passed, checks: 2, content: 6cc1a8c2-a26eb395 }
  test/update/86_fields_meta_with_types.yml#metadata-fields: { status: skipped, content: 9b5608f4-07bdf47f }
