import type { Exchange } from '../../../harness/session/conversation.js';
import type { ProductName } from '../../real-server/index.js';

/** What a module brings, as names with spaces between them. A node without it refuses them as unknown. */
interface Module {
  queries?: string;
  aggregations?: string;
  fields?: string;
  processors?: string;
  analysis?: string;
  languages?: string;
  /** Whatever such a request is answered with, it is not the module's answer. */
  routes?: RegExp;
  /** Any other refusal that only its absence explains. */
  refusal?: RegExp;
}

const LANGUAGES =
  'arabic armenian basque bengali brazilian bulgarian catalan chinese cjk czech danish dutch english estonian finnish french galician german greek hindi hungarian indonesian irish italian latvian lithuanian norwegian persian portuguese romanian russian serbian sorani spanish swedish thai turkish';

const MODULES = {
  'analysis-common': {
    analysis: `${LANGUAGES} fingerprint pattern snowball html_strip mapping pattern_replace char_group classic edge_ngram keyword letter lowercase ngram path_hierarchy PathHierarchy simple_pattern simple_pattern_split uax_url_email whitespace apostrophe asciifolding cjk_bigram cjk_width common_grams condition decimal_digit delimited_payload dictionary_decompounder elision flatten_graph hyphenation_decompounder keep keep_types keyword_marker keyword_repeat kstem length limit min_hash multiplexer pattern_capture porter_stem predicate_token_filter remove_duplicates reverse stemmer stemmer_override synonym synonym_graph trim truncate unique uppercase word_delimiter word_delimiter_graph \\w+_normalization \\w+_stem scandinavian_folding`,
  },
  'lang-painless': { languages: 'painless', routes: /^\/_scripts\/painless\/_/ },
  'lang-expression': { languages: 'expression' },
  'lang-mustache': { languages: 'mustache', routes: /\/_(m?search|render)\/template/ },
  'ingest-common': {
    processors:
      'append bytes convert csv date date_index_name dissect dot_expander drop fail fingerprint foreach grok gsub html_strip join json kv lowercase pipeline remove rename script set sort split trim uppercase uri_parts urldecode community_id network_direction registered_domain reroute terminate',
    routes: /^\/_ingest\/processor\/grok/,
  },
  'ingest-user-agent': { processors: 'user_agent' },
  'ingest-geoip': { processors: 'geoip' },
  reindex: { routes: /\/_(reindex|update_by_query|delete_by_query)\b/ },
  'rank-eval': { routes: /\/_rank_eval\b/ },
  'parent-join': { fields: 'join', queries: 'has_child has_parent parent_id', aggregations: 'children parent' },
  percolator: { fields: 'percolator', queries: 'percolate' },
  'mapper-extras': {
    fields: 'scaled_float search_as_you_type rank_feature rank_features token_count match_only_text',
    queries: 'rank_feature',
  },
  aggregations: {
    aggregations:
      'adjacency_matrix auto_date_histogram bucket_selector bucket_sort derivative matrix_stats moving_fn time_series',
  },
  'repository-url': { refusal: /repository type \[url\] does not exist/ },
  'data-streams': { routes: /^\/_data_stream\b/ },
  'legacy-geo': { fields: 'geo_shape' },
  'x-pack': {
    fields:
      'aggregate_metric_double constant_keyword counted_keyword dense_vector flattened histogram point semantic_text shape sparse_vector unsigned_long version wildcard',
    queries: 'pinned rule semantic shape sparse_vector text_expansion weighted_tokens',
    aggregations:
      'boxplot cumulative_cardinality geo_line geohex_grid moving_percentiles multi_terms normalize rate string_stats t_test top_metrics',
    processors: 'circle enrich inference redact set_security_user',
    routes:
      /\/_(async_search|autoscaling|ccr|enrich|eql|freeze|graph|ilm|inference|license|migration|ml|query|reload_search_analyzers|rollup|rollup_search|security|slm|sql|ssl|terms_enum|transform|unfreeze|watcher|xpack)(\/|\?|$)/,
    refusal: /unknown setting \[(index\.lifecycle|xpack)\.|unknown retriever \[rrf\]/,
  },
  'x-pack points in time': { routes: /\/_pit\b/, refusal: /Unknown key for a START_OBJECT in \[pit\]/ },
  'analysis plugins': { analysis: 'icu_\\w+ kuromoji\\w* nori\\w* smartcn\\w* phonetic polish ukrainian' },
  'mapper plugins': { fields: 'murmur3 annotated_text' },
  'OpenSearch plugins': {
    queries: 'agentic hybrid neural neural_sparse sltr',
    fields: 'semantic sparse_vector xy_point xy_shape',
    aggregations: 'geohex_grid',
    routes: /^\/_(plugins\/(?!_knn)|opendistro|insights|ltr)/,
  },
} satisfies Record<string, Module>;
type ModuleName = keyof typeof MODULES;

const PLUGINS: ModuleName[] = ['analysis plugins', 'mapper plugins'];
const LACKING_IN_7_17: ModuleName[] = [
  ...PLUGINS,
  'x-pack',
  'data-streams',
  'legacy-geo',
  'analysis-common',
  'lang-painless',
  'lang-expression',
  'ingest-common',
  'ingest-user-agent',
  'ingest-geoip',
  'repository-url',
];
const LACKING_FROM_8: ModuleName[] = [
  ...LACKING_IN_7_17,
  'lang-mustache',
  'reindex',
  'rank-eval',
  'parent-join',
  'percolator',
  'mapper-extras',
  'aggregations',
];
const LACKING_UP_TO_7_10: ModuleName[] = [
  ...PLUGINS,
  'x-pack',
  'x-pack points in time',
  'data-streams',
  'ingest-geoip',
];

const LACKING: Partial<Record<ProductName, ModuleName[]>> = {
  'elasticsearch-7.17': LACKING_IN_7_17,
  'elasticsearch-8': LACKING_FROM_8,
  'elasticsearch-9': LACKING_FROM_8,
  opensearch: [...PLUGINS, 'OpenSearch plugins', 'ingest-geoip'],
  'opensearch-3': [...PLUGINS, 'OpenSearch plugins'],
};

export function lacksModule(product: ProductName, name: string): boolean {
  return (LACKING[product] ?? LACKING_UP_TO_7_10).includes(name as ModuleName);
}

/** How a node words its refusal of each kind of name. */
const REFUSALS = {
  queries: ['unknown query [NAME]', 'no [query] registered for [NAME]'],
  aggregations: ['Unknown aggregation type [NAME]'],
  fields: ['No handler for type [NAME]', 'The mapper type [NAME] declared', 'No mapper found for type [NAME]'],
  processors: ['No processor type exists with name [NAME]'],
  languages: ['script_lang not supported [NAME]', 'unsupported lang [NAME]', 'no lang registered [NAME]'],
  analysis: [
    'under [NAME]',
    'under name [NAME]',
    'type [NAME] for',
    'analyzer [NAME] has not been configured',
    'analyzer [NAME] not found',
    'failed to find global analyzer [NAME]',
    'failed to find analyzer [NAME]',
  ],
};

function refusalPattern(module: Module): RegExp {
  const wordings = Object.entries(REFUSALS).flatMap(([kind, templates]) => {
    const names = module[kind as keyof typeof REFUSALS]?.replaceAll(' ', '|');
    return names ? templates.map((text) => text.replace(/[[\]]/g, '\\$&').replace('NAME', `(${names})`)) : [];
  });
  return new RegExp([...wordings, module.refusal?.source ?? '(?!)'].join('|'));
}

const PATTERNS = new Map(Object.entries(MODULES).map(([name, module]) => [name, refusalPattern(module)]));

/** The module for lack of which the launcher's node could not answer. The engine's answer has no say in this. */
export function missingModule(
  product: ProductName,
  { request, text }: Pick<Exchange, 'request' | 'text'>,
): string | undefined {
  return (LACKING[product] ?? LACKING_UP_TO_7_10).find(
    (name) => (MODULES[name] as Module).routes?.test(request.path.split('?')[0]) || PATTERNS.get(name)?.test(text),
  );
}
