# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
schemaVersion: 2
scenarios:
  tests/bulk/10_basic.yml#basic-bulk-operation: { status: passed, checks: 1, content: e3acb66b-b867c3c0 }
  tests/cat/aliases.yml#cat-aliases: { status: passed, checks: 1, content: e5c0da38-d27990d5 }
  tests/cat/allocation.yml#cat-allocation: { status: passed, checks: 2, content: ac643dd4-ac9cb1c9 }
  tests/cat/component_templates.yml#cat-component_templates:
    status: unsupported
    content: c3c6d7d8-deaffb8e
    differences:
      - GET /_cat/component_templates
  tests/cat/count.yml#cat-count: { status: passed, checks: 2, content: c71a2daf-fa21fbd3 }
  tests/cat/fielddata.yml#cat-fielddata: { status: passed, checks: 1, content: d7190f0f-1ecc98b9 }
  tests/cat/health.yml#health: { status: passed, checks: 2, content: 55898449-01c15e5e }
  tests/cat/help.yml#cat-help: { status: passed, checks: 1, content: 2e7eca33-213d2bbc }
  tests/cat/indices.yml#cat-indices: { status: passed, checks: 1, content: 5efbeb1d-205804a9 }
  tests/cat/master.yml#cat-master: { status: passed, checks: 2, content: a72fcd62-761ea385 }
  tests/cat/ml.yml#cat-ml:
    status: unsupported
    content: b8bd970b-d9fec8d3
    differences:
      - GET /_cat/ml/data_frame/analytics
  tests/cat/nodeattrs.yml#cat-nodeattrs: { status: passed, checks: 2, content: b0dac686-c7a4fbdb }
  tests/cat/nodes.yml#cat-nodes: { status: passed, checks: 2, content: 37821dcc-dfb5d1ae }
  tests/cat/pending_tasks.yml#cat-pending_tasks: { status: passed, checks: 1, content: a99b1ecd-d3c1e1fa }
  tests/cat/plugins.yml#cat-plugins:
    status: unsupported
    content: c6f6d193-952ada0e
    differences:
      - plugins
  tests/cat/recovery.yml#cat-recovery: { status: passed, checks: 1, content: 3ff66c2f-31e22911 }
  tests/cat/repositories.yml#cat-repositories: { status: passed, checks: 1, content: 4f81f105-fa8f2c8d }
  tests/cat/segments.yml#cat-segments: { status: passed, checks: 1, content: b3e06594-3bf299cd }
  tests/cat/shards.yml#cat-shards:
    status: failed
    reason: It expects an index that it never creates
    checks: 1
    content: 81f048b5-b0b6d515
    differences:
      - '0.index: the page says true, the target returned nothing'
  tests/cat/snapshots.yml#cat-snapshots: { status: passed, checks: 1, content: ab9b3498-17797124 }
  tests/cat/tasks.yml#cat-tasks: { status: passed, checks: 2, content: 8031ae87-642bdb55 }
  tests/cat/templates.yml#cat-templates:
    status: unsupported
    checks: 1
    content: f4c8bf17-281b2bbf
    differences:
      - the built-in templates and policies
  tests/cat/thread_pool.yml#cat-thread_pool: { status: passed, checks: 2, content: b5b3851d-09d6cac6 }
  tests/cat/transform.yml#cat-transforms:
    status: unsupported
    content: 03d486c7-1c07ce31
    differences:
      - PUT /_transform/transform_id
  tests/cluster/allocation_explain.yml#cluster-allocation_explain: { status: passed, checks: 1, content: 6fcd9926-fd98501a }
  tests/cluster/cluster_info.yml#cluster-info: { status: passed, checks: 1, content: 98ee19a4-87c34207 }
  tests/cluster/component_templates.yml#cluster-component_templates: { status: passed, checks: 4, content: d6f4e854-76bddfd4 }
  tests/cluster/delete_voting_config_exclusions.yml#cluster-delete_voting_config_exclusions: { status: passed, checks: 1, content: c04a91b3-75786ecb }
  tests/cluster/get_settings.yml#cluster-get_settings: { status: passed, checks: 1, content: 9f0470dc-fcd5541d }
  tests/cluster/health.yml#cluster-health: { status: passed, checks: 1, content: 712296dd-534d28dc }
  tests/cluster/pending_tasks.yml#cluster-pending_tasks: { status: passed, checks: 1, content: b8a41eae-4ce8209c }
  tests/cluster/put_settings.yml#cluster-put_settings: { status: passed, checks: 1, content: 24885fa8-60881634 }
  tests/cluster/reroute.yml#cluster-reroute: { status: passed, checks: 1, content: 3234160e-9ea976da }
  tests/cluster/state.yml#cluster-state: { status: passed, checks: 1, content: 17bc8c26-00042a33 }
  tests/cluster/stats.yml#cluster-stats: { status: passed, checks: 1, content: 5bdbb5a4-8d60f6f3 }
  tests/cluster/voting_config_exclusions.yml#cluster-post_voting_config_exclusions: { status: passed, checks: 1, content: dafa30e7-98483f15 }
  tests/count/10_basic.yml#count: { status: passed, checks: 1, content: 6c35493a-86fac362 }
  tests/create/10_basic.yml#count: { status: passed, checks: 2, content: 6c35493a-beaca899 }
  tests/delete/10_basic.yml#basic: { status: passed, checks: 2, content: 0e35f6e9-a4a6b880 }
  tests/delete_by_query/10_serverless.yml#delete_by_query: { status: skipped, content: fcfd056b-1e8b1b5a }
  tests/delete_by_query/10_stack.yml#delete_by_query: { status: passed, checks: 2, content: fcfd056b-a31bf81a }
  tests/exists/10_basic.yml#count: { status: passed, checks: 1, content: 6c35493a-5f32c053 }
  tests/exists_source/10_basic.yml#count: { status: passed, checks: 1, content: 6c35493a-841ec2e8 }
  tests/explain/10_basic.yml#count: { status: passed, checks: 1, content: 6c35493a-1c9aa980 }
  tests/field_caps/10_basic.yml#field_caps: { status: passed, checks: 1, content: 64daef6a-ec120308 }
  tests/get.yml#get: { status: passed, checks: 1, content: 2998b323-d7d027d1 }
  tests/get/10_basic.yml#basic: { status: passed, checks: 3, content: 0e35f6e9-a956a50d }
  tests/get_source/10_basic.yml#get_source: { status: passed, checks: 1, content: dcba3e0f-333c2a5b }
  tests/ilm/10_basic.yml#ilm: { status: passed, checks: 10, content: 55827131-11a8d64a }
  tests/index/10_with_id.yml#index-with-id: { status: passed, checks: 7, content: 46f0cf4e-5dd14caf }
  tests/index/20_without_id.yml#index-without-id: { status: passed, checks: 5, content: 2710894f-ba6b05ea }
  tests/indices/10_data_lifecycle.yml#data_lifecycle: { status: passed, checks: 3, content: c6e52fda-1509c77f }
  tests/indices/20_data_lifecycle.yml#data_lifecycle: { status: passed, checks: 3, content: c6e52fda-1103cb06 }
  tests/indices/alias.yml#indices-alias-basic-tests: { status: passed, checks: 4, content: f5fb07ef-135698f0 }
  tests/indices/analyze.yml#indices-analyze: { status: passed, checks: 2, content: 2702994f-f03e78af }
  tests/indices/block.yml#indices-block: { status: passed, checks: 2, content: 7cd70152-2b9fd399 }
  tests/indices/clear_cache.yml#clear_cache-test: { status: passed, checks: 3, content: f5e153a8-9b47d5f2 }
  tests/indices/clone.yml#clone-index-via-api: { status: passed, checks: 9, content: e3d0f874-15222ef8 }
  tests/indices/create.yml#indices-create: { status: passed, checks: 2, content: fe9e9d0a-da827a4b }
  tests/indices/data_stream_settings.yml#data-stream-settings: { status: passed, checks: 9, content: 8d2f0e62-7a7e998b }
  tests/indices/data_streams_options.yml#test-data-stream-options: { status: passed, checks: 11, content: 1af28474-ee595ee2 }
  tests/indices/data_streams_serverless.yml#indices-data_streams: { status: skipped, content: c1086627-843d6ca2 }
  tests/indices/data_streams_stack.yml#indices-data_streams: { status: passed, checks: 4, content: c1086627-5a925bd9 }
  tests/indices/delete.yml#indices-delete: { status: passed, checks: 1, content: 1e6e8afc-23f7ec02 }
  tests/indices/disk_usage.yml#indices-disk_usage:
    status: unsupported
    content: 5612a240-0a6a15c2
    differences:
      - POST /disk-usage-index/_disk_usage
  tests/indices/downsample.yml#indices-downsample:
    status: unsupported
    content: b409e0e5-8e955a39
    differences:
      - this value of the index setting [index.mode]
  tests/indices/exists.yml#indices-exists: { status: passed, checks: 2, content: 4c67cd17-51a83928 }
  tests/indices/exists_template.yml#test-indices-exists_template: { status: passed, checks: 2, content: 3ddd6e78-da3f6f79 }
  tests/indices/field_usage.yml#indices-field_usage_stats:
    status: unsupported
    content: 41fe4cf3-fa254993
    differences:
      - GET /field_usage_stats/_field_usage_stats
  tests/indices/flush.yml#flush-stats: { status: passed, checks: 4, content: 34616ee4-78cabb16 }
  tests/indices/forcemerge.yml#force-merge-index-tests: { status: passed, checks: 1, content: 9d401b5f-6c1ce9d9 }
  tests/indices/get.yml#indices-get: { status: passed, checks: 2, content: b7e8bba9-74d4f4e0 }
  tests/indices/get_field_mapping.yml#get-field-mapping: { status: passed, checks: 2, content: 549d5c28-18ee3e8c }
  tests/indices/index_template.yml#index_template: { status: passed, checks: 4, content: ef13342c-e94eb33c }
  tests/indices/mapping.yml#indices-mapping: { status: passed, checks: 4, content: 201a73bb-d3ca4e79 }
  tests/indices/migrate_modify_data_stream.yml#migrate-to-data-stream-and-modify: { status: passed, checks: 2, content: e2ccbb2c-c79c14f4 }
  tests/indices/open_close.yml#indices-open-and-indices-close: { status: passed, checks: 4, content: 46fbda4b-fe1d6480 }
  tests/indices/recovery.yml#indices-recovery: { status: passed, checks: 2, content: 617bbf4a-ccc6011b }
  tests/indices/refresh.yml#indices-refresh: { status: passed, checks: 1, content: 68ee3d65-762d089d }
  tests/indices/resolve.yml#resolve-index-with-indices-and-aliases: { status: passed, checks: 5, content: 6bdb8aad-0fb5d593 }
  tests/indices/resolve_cluster.yml#resolve-cluster-with-indices-and-aliases: { status: passed, checks: 8, content: f20ae7c7-445b1635 }
  tests/indices/rollover.yml#rollover-index-via-api: { status: passed, checks: 10, content: ff8143f9-494df1bb }
  tests/indices/segments.yml#basic-segments-test: { status: passed, checks: 3, content: 8ec38c95-1b2aaaa6 }
  tests/indices/settings.yml#indices-settings: { status: passed, checks: 2, content: e799eae2-6ab606f5 }
  tests/indices/shard_stores.yml#basic-index-test: { status: passed, checks: 1, content: 12ed65f4-3abeef27 }
  tests/indices/shrink.yml#indices-shrink: { status: passed, checks: 3, content: b48c46f8-b576cf34 }
  tests/indices/simulate_index_template.yml#simulate-index-template: { status: passed, checks: 1, content: 93312968-e9aaf64e }
  tests/indices/simulate_template.yml#simulate-template: { status: passed, checks: 5, content: d4af31fb-529a4358 }
  tests/indices/split.yml#split-index-via-api: { status: passed, checks: 10, content: 93080439-125af4b5 }
  tests/indices/stats.yml#index-blank:
    status: failed
    reason: It expects an index that it never creates
    checks: 1
    content: 115a873e-91df0d88
    differences:
      - '_shards.total: the page says 0, the target returned 0'
  tests/indices/template.yml#put-template: { status: passed, checks: 4, content: 7f2abde9-92e15a74 }
  tests/info_stack.yml#info: { status: passed, checks: 1, content: 06271baf-75fa5c56 }
  tests/ingest/10_basic.yml#ingest: { status: passed, checks: 5, content: 6eb7f2ea-e0cd462e }
  tests/mget.yml#mget: { status: passed, checks: 1, content: 9dbee939-6d4fb50b }
  tests/msearch.yml#msearch: { status: passed, checks: 1, content: 6a89193e-4432b07b }
  tests/msearch_template.yml#msearch_template: { status: passed, checks: 1, content: 5b290ab1-392abb78 }
  tests/mtermvectors/10_basic.yml#mtermvectors: { status: passed, checks: 2, content: a2a1a749-384323c0 }
  tests/nodes/10_basic.yml#nodes: { status: passed, checks: 13, content: 7ac36206-f385f00f }
  tests/ping/ping.yml#ping: { status: passed, checks: 1, content: 758d61f2-db83f8ef }
  tests/point_in_time/10_basic.yml#point_in_time: { status: passed, checks: 2, content: fa2ffe0a-9c134d6b }
  tests/rank_eval.yml#rank-eval: { status: passed, checks: 1, content: 296d386c-9420f11f }
  tests/reindex/serverless.yml#reindex: { status: skipped, content: 2ad945a5-33df2293 }
  tests/reindex/stack.yml#reindex: { status: passed, checks: 2, content: 2ad945a5-99e51b20 }
  tests/script/10_basic.yml#scripts: { status: passed, checks: 5, content: 8c5967fd-f54a14ae }
  tests/script/20_script_context_languages.yml#get-script-context-and-languages: { status: passed, checks: 5, content: 1864c655-abe57ca0 }
  tests/scroll/10_basic.yml#scroll: { status: passed, checks: 2, content: e16a9d4d-b944a439 }
  tests/search/10_basic.yml#search: { status: passed, checks: 1, content: 24193290-ef715c52 }
  tests/search_shards.yml#_search_shards: { status: passed, checks: 1, content: 25abbc1c-b36c5bb7 }
  tests/search_template/10_basic.yml#render-and-search-search_template: { status: passed, checks: 2, content: c14032aa-5cb0d272 }
  tests/simulate/ingest.yml#simulate-ingest: { status: passed, checks: 7, content: f32ab706-0a2cf8ed }
  tests/snapshot/10_basic.yml#snapshot:
    status: unsupported
    checks: 16
    content: 6ad27bd4-5a00b3f3
    differences:
      - POST /_snapshot/test_repo_1/_analyze
  tests/synonyms/10_basic.yml#puts-gets-delete-synonyms-and-rules: { status: passed, checks: 7, content: 86cbb923-3ae22ffd }
  tests/tasks.yml#tasks: { status: passed, checks: 3, content: 08515408-c570bd32 }
  tests/terms_enum/10_basic.yml#terms_enum: { status: passed, checks: 1, content: 4d919e1c-bf040905 }
  tests/termvectors/10_basic.yml#termvectors: { status: passed, checks: 2, content: 200f53e8-6c082fe7 }
  tests/update/10_partial_update.yml#partial-document: { status: passed, checks: 7, content: 7241f522-e830e286 }
  tests/update_by_query/10_basic.yml#update_by_query: { status: passed, checks: 1, content: ab854a71-8e1b89c0 }
  tests/validate_query/10_basic.yml#validate_query: { status: passed, checks: 1, content: b0461374-502f44de }
