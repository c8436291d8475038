/** A real server that can be put together from Maven artifacts. */
export interface Product {
  /** Also its Java package below `org`, and its folder in `java/`. */
  name: string;
  version: string;
  /** As `group:artifact:version`. Of two versions of one artifact, the one listed here wins. */
  artifacts: string[];
  /** The modules' entry classes, below the product's package. */
  plugins: string[];
  systemProperties: Record<string, string>;
  settings: Record<string, string>;
}

const CLIENT_MODULES = [
  'transport-netty4-client',
  'reindex-client',
  'lang-mustache-client',
  'percolator-client',
  'parent-join-client',
  'rank-eval-client',
  'aggs-matrix-stats-client',
];

const SERVER_MODULES = [
  'analysis-common',
  'lang-painless',
  'lang-expression',
  'ingest-common',
  'ingest-user-agent',
  'repository-url',
];

/** The servers declare these as optional, and `geo_shape` fields need them. */
const SHAPE_LIBRARIES = ['org.locationtech.spatial4j:spatial4j:0.7', 'org.locationtech.jts:jts-core:1.15.0'];

const SHARED_PLUGINS = [
  'transport.Netty4Plugin',
  'analysis.common.CommonAnalysisPlugin',
  'painless.PainlessPlugin',
  'script.expression.ExpressionPlugin',
  'script.mustache.MustachePlugin',
  'index.reindex.ReindexPlugin',
  'index.rankeval.RankEvalPlugin',
  'index.mapper.MapperExtrasPlugin',
  'ingest.common.IngestCommonPlugin',
  'ingest.useragent.IngestUserAgentPlugin',
  'join.ParentJoinPlugin',
  'percolator.PercolatorPlugin',
  'plugin.repository.url.URLRepositoryPlugin',
  'search.aggregations.matrix.MatrixAggregationPlugin',
];

function coordinates(group: string, artifacts: string[], version: string): string[] {
  return artifacts.map((artifact) => `${group}:${artifact}:${version}`);
}

function elasticsearch(version: string): Product {
  return {
    name: 'elasticsearch',
    version,
    artifacts: [
      `org.elasticsearch:elasticsearch:${version}`,
      ...coordinates('org.elasticsearch.plugin', CLIENT_MODULES, version),
      // Elastic does not publish these modules' jars. CodeLibs republishes them from the distribution.
      ...coordinates('org.codelibs.elasticsearch.module', [...SERVER_MODULES, 'mapper-extras'], version),
      // Newer than the release's own Log4j, which follows JNDI references in what it logs.
      ...coordinates('org.apache.logging.log4j', ['log4j-api', 'log4j-core'], '2.17.2'),
      ...SHAPE_LIBRARIES,
    ],
    plugins: SHARED_PLUGINS,
    systemProperties: { 'es.distribution.flavor': 'oss', 'es.distribution.type': 'tar' },
    settings: { 'script.max_compilations_rate': '100000/1m', 'reindex.remote.whitelist': '127.0.0.1:*' },
  };
}

const opensearch: Product = {
  name: 'opensearch',
  version: '2.19.6',
  artifacts: [
    'org.opensearch:opensearch:2.19.6',
    ...coordinates('org.opensearch.plugin', [...CLIENT_MODULES, 'mapper-extras-client'], '2.19.6'),
    ...coordinates('org.opensearch.plugin', [...SERVER_MODULES, 'geo'], '2.19.6'),
    'org.apache.logging.log4j:log4j-core:2.25.4',
    ...SHAPE_LIBRARIES,
  ],
  plugins: [...SHARED_PLUGINS, 'geo.GeoModulePlugin'],
  systemProperties: { 'opensearch.distribution.type': 'tar' },
  settings: { 'script.disable_max_compilations_rate': 'true', 'reindex.remote.allowlist': '127.0.0.1:*' },
};

export const PRODUCTS = {
  elasticsearch: elasticsearch('7.3.0'),
  'elasticsearch-7.6': elasticsearch('7.6.0'),
  opensearch,
};
export type ProductName = keyof typeof PRODUCTS;
