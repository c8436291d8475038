# Parameters that cannot change an answer, by the reason. `*` stands for any owner. `npm run mutate` checks this list.
It is about frozen indices, which the engine and the nodes of the tests do not have:
  - '*ignore_throttled'
It picks a node, or says how long to wait for one, and there is one node:
  - '*?local'
  - '*?master_timeout'
  - mapping/indices.put_mapping?timeout
  - '*ccs_minimize_roundtrips'
It only says how the same answer is worked out:
  - '*.execution_hint'
  - '*.collect_mode'
  - '*max_concurrent_searches'
  - '*max_concurrent_shard_requests'
  - '*?batched_reduce_size'
  - search/collapse.max_concurrent_group_searches
  - analysis/limit token filter.consume_all_tokens
  - queries/geo_bounding_box.type
It only ends a request that is slow:
  - '*cancel_after_time_interval'
  - '*?search_timeout'
  - search/search.timeout
  - search/search?timeout
It shapes the hits of a search whose hits are not given back:
  - '*_by_query?_source_exclude_vectors'
  - '*_by_query?docvalue_fields'
  - '*_by_query?explain'
  - '*_by_query?include_named_queries_score'
  - '*_by_query?seq_no_primary_term'
  - '*_by_query?suggest_field'
  - '*_by_query?track_scores'
  - '*_by_query?version'
  - documents/delete_by_query?_source
  - documents/delete_by_query?_source_excludes
  - documents/delete_by_query?_source_includes
It shapes the body of a request with HEAD, which has none:
  - documents/exists?_source
  - documents/exists?_source_exclude_vectors
  - documents/exists?_source_excludes
  - documents/exists?_source_includes
  - documents/exists?stored_fields
  - documents/exists_source?_source_exclude_vectors
  - documents/exists_source?_source_excludes
  - documents/exists_source?_source_includes
