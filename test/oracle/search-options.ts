// Searches of the index in search-documents.ts that between them use the options beside the query.
const query = { match: { body: 'oak pine' } };
const notes = { path: 'notes', query: { match: { 'notes.text': 'oak elm' } } };
const count = { source: "doc['count'].size() * params.by", params: { by: 2 } };
const tags = { pre_tags: ['['], post_tags: [']'] };
const generator = { field: 'body', suggest_mode: 'always', min_word_length: 3, prefix_length: 1, size: 4 };

export const SEARCH_OPTIONS: object[] = [
  { query, from: 1, size: 3, min_score: 0.1, track_total_hits: 5, version: true, seq_no_primary_term: true },
  { query, post_filter: { term: { tags: { value: 'red', _name: 'red' } } }, terminate_after: 40, timeout: '5s' },
  { query, _source: { includes: ['t*', 'notes.*'], excludes: ['typed'] }, indices_boost: [{ '*': 2 }], stats: ['a'] },
  { query, stored_fields: ['title'], docvalue_fields: ['tags', { field: 'planted', format: 'yyyy' }] },
  { query, script_fields: { twice: { script: count, ignore_failure: false } } },
  { query, sort: [{ count: { order: 'desc', mode: 'avg', missing: 3 } }, '_score'], track_scores: true },
  { sort: [{ price: { numeric_type: 'double' } }, { tags: 'desc' }, 'host'], search_after: [2.5, 'red', '10.0.0.1'] },
  { sort: [{ absent: { unmapped_type: 'long', missing: '_first' } }, { planted: 'asc' }] },
  { sort: { _geo_distance: { place: [{ lat: 41, lon: 1 }, '42,2'], unit: 'km', mode: 'max', order: 'desc' } } },
  { sort: { _script: { type: 'number', script: count, order: 'desc' } } },
  { sort: { 'notes.stars': { nested: { path: 'notes', filter: notes.query, max_children: 2 } } } },
  { query, rescore: { window_size: 5, query: { rescore_query: { match: { title: 'elm' } }, score_mode: 'max' } } },
  { query, collapse: { field: 'price', inner_hits: { name: 'same', from: 0, size: 2, sort: [{ planted: 'asc' }] } } },
  { query: { nested: { ...notes, inner_hits: { size: 2, highlight: { fields: { 'notes.text': {} } } } } } },
  { query: { has_child: { type: 'tree', query, inner_hits: { name: 'young', _source: false, explain: false } } } },
  { query, highlight: { ...tags, fields: { body: { fragment_size: 30, number_of_fragments: 2, order: 'score' } } } },
  { query, highlight: { type: 'plain', fields: [{ body: { fragmenter: 'simple', fragment_size: 25 } }] } },
  { query, highlight: { require_field_match: false, no_match_size: 9, encoder: 'html', fields: { 't*': {} } } },
  { query, highlight: { fields: { body: { boundary_scanner: 'word', highlight_query: { prefix: { body: 'ba' } } } } } },
  { suggest: { text: 'pinx barc', fix: { term: { ...generator, max_edits: 2, sort: 'frequency', accuracy: 0.4 } } } },
  {
    suggest: {
      fix: {
        text: 'tall pinx',
        phrase: {
          ...{ field: 'body', gram_size: 1, max_errors: 2, confidence: 0, size: 2, direct_generator: [generator] },
          smoothing: { laplace: { alpha: 0.7 } },
          highlight: { pre_tag: '[', post_tag: ']' },
          collate: { query: { source: { match: { title: '{{suggestion}}' } } }, prune: true },
        },
      },
    },
  },
  { query: { geo_polygon: { place: { points: ['40,-3', [3, 40], { lat: 44, lon: 0 }] } } } },
  { query: { script_score: { query, script: count, min_score: 1 } } },
  { query: { function_score: { query, random_score: { seed: 7, field: 'count' } } } },
  { query: { bool: { filter: { script: { script: "doc['tags'].size() > 1" } } } } },
];
