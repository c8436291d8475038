/** A real server that can be put together from Maven artifacts. */
export interface Product {
  /** Also its Java package below `org`. */
  name: string;
  version: string;
  /** The files in `java/` that make a node of this release. */
  sources: string[];
  transportPortSetting: string;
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

/** Newer than the releases' own Log4j, which follows JNDI references in what it logs. */
const LOG4J = coordinates('org.apache.logging.log4j', ['log4j-api', 'log4j-core'], '2.17.2');

/** The heap is small, and a breaker that watches it would trip by chance. */
const NO_HEAP_BREAKER = { 'indices.breaker.total.use_real_memory': 'false' };
const REINDEX_FROM_ITSELF = { 'reindex.remote.whitelist': '127.0.0.1:*' };
const FREE_COMPILATION = { 'script.max_compilations_rate': '100000/1m' };

function elasticsearch(version: string): Product {
  return {
    name: 'elasticsearch',
    version,
    sources: ['elasticsearch-7/EmbeddedNode.java'],
    transportPortSetting: 'transport.port',
    artifacts: [
      `org.elasticsearch:elasticsearch:${version}`,
      ...coordinates('org.elasticsearch.plugin', CLIENT_MODULES, version),
      // Elastic does not publish these modules' jars. CodeLibs republishes them from the distribution.
      ...coordinates('org.codelibs.elasticsearch.module', [...SERVER_MODULES, 'mapper-extras'], version),
      ...LOG4J,
      ...SHAPE_LIBRARIES,
    ],
    plugins: SHARED_PLUGINS,
    systemProperties: { 'es.distribution.flavor': 'oss', 'es.distribution.type': 'tar' },
    settings: { ...FREE_COMPILATION, ...REINDEX_FROM_ITSELF, ...NO_HEAP_BREAKER },
  };
}

function elasticsearch710(version: string): Product {
  const base = elasticsearch(version);
  return {
    ...base,
    sources: ['elasticsearch-7.9/EmbeddedNode.java', 'GeoShapePlugin.java', 'WarningHeadersPlugin.java'],
    plugins: [...base.plugins, 'geo.GeoShapePlugin', 'warnings.WarningHeadersPlugin'],
    // The rate is deprecated here, and a node that has it set warns at every update of the settings.
    settings: { 'script.disable_max_compilations_rate': 'true', ...REINDEX_FROM_ITSELF, ...NO_HEAP_BREAKER },
  };
}

function elasticsearch6(version: string): Product {
  const base = elasticsearch(version);
  return {
    ...base,
    sources: ['elasticsearch-6/EmbeddedNode.java'],
    settings: { ...FREE_COMPILATION, ...REINDEX_FROM_ITSELF },
  };
}

/** Analysis, the extra mappers and URL repositories were still in the core, and rank evaluation did not exist. */
function elasticsearch5(version: string): Product {
  const later = /analysis|rank-?eval|mapper|user-?agent|repository/;
  const ofThatEra = (names: string[]): string[] => names.filter((name) => !later.test(name));
  return {
    name: 'elasticsearch',
    version,
    sources: ['elasticsearch-5/EmbeddedNode.java'],
    transportPortSetting: 'transport.tcp.port',
    artifacts: [
      `org.elasticsearch:elasticsearch:${version}`,
      ...coordinates('org.elasticsearch.plugin', ofThatEra(CLIENT_MODULES), version),
      ...coordinates('org.codelibs.elasticsearch.module', ofThatEra(SERVER_MODULES), version),
      ...LOG4J,
      'org.locationtech.spatial4j:spatial4j:0.6',
      'com.vividsolutions:jts:1.13',
    ],
    plugins: ofThatEra(SHARED_PLUGINS),
    systemProperties: {},
    settings: {
      'script.max_compilations_per_minute': '100000',

      ...REINDEX_FROM_ITSELF,
    },
  };
}

const opensearch: Product = {
  name: 'opensearch',
  version: '2.19.6',
  sources: ['elasticsearch-7.9/EmbeddedNode.java', 'WarningHeadersPlugin.java'],
  transportPortSetting: 'transport.port',
  artifacts: [
    'org.opensearch:opensearch:2.19.6',
    ...coordinates('org.opensearch.plugin', [...CLIENT_MODULES, 'mapper-extras-client'], '2.19.6'),
    ...coordinates('org.opensearch.plugin', [...SERVER_MODULES, 'geo'], '2.19.6'),
    'org.apache.logging.log4j:log4j-core:2.25.4',
    ...SHAPE_LIBRARIES,
  ],
  plugins: [...SHARED_PLUGINS, 'geo.GeoModulePlugin', 'warnings.WarningHeadersPlugin'],
  systemProperties: { 'opensearch.distribution.type': 'tar' },
  settings: {
    ...NO_HEAP_BREAKER,
    'script.disable_max_compilations_rate': 'true',
    'reindex.remote.allowlist': '127.0.0.1:*',
  },
};

export const PRODUCTS = {
  elasticsearch: elasticsearch('7.3.0'),
  'elasticsearch-5.6': elasticsearch5('5.6.16'),
  'elasticsearch-6.8': elasticsearch6('6.8.9'),
  'elasticsearch-7.6': elasticsearch('7.6.0'),
  'elasticsearch-7.10': elasticsearch710('7.10.2'),
  opensearch,
};
export type ProductName = keyof typeof PRODUCTS;
