/** A real server that can be put together from published jars. */
export interface Product {
  /** Also its Java package below `org`. */
  name: string;
  version: string;
  /** The JDK's major version. 25 has no security manager, so such a node runs in a network namespace. */
  jdk: 17 | 25;
  /** The files in `java/` that make a node of this release. */
  sources: string[];
  transportPortSetting: string;
  /** As `group:artifact:version`. Of two versions of one artifact, the one listed here wins. */
  artifacts: string[];
  /** The modules' entry classes, below the product's package. */
  plugins: string[];
  /** A module that the node must load from a folder of its own, made of those jars whose names match. */
  assembledModule?: { name: string; entryClass: string; jars: RegExp };
  /** A distribution on conda-forge, whose modules the node loads. */
  distribution?: { condaPackage: string; modulesFolder: string; without: string[] };
  /** Plugins that are published as zip files, as `group:artifact:version`. */
  pluginArchives?: string[];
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
const OF_MODULES = {
  'repositories.url.allowed_urls': 'http://snapshot.test*',
  'script.painless.regex.enabled': 'true',
};
const FREE_COMPILATION = { 'script.max_compilations_rate': '100000/1m' };

function elasticsearch(version: string): Product {
  return {
    name: 'elasticsearch',
    version,
    jdk: 17,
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
    settings: { ...OF_MODULES, ...FREE_COMPILATION, ...REINDEX_FROM_ITSELF, ...NO_HEAP_BREAKER },
  };
}

function elasticsearch710(version: string): Product {
  const base = elasticsearch(version);
  return {
    ...base,
    sources: ['elasticsearch-7.9/EmbeddedNode.java', 'GeoShapePlugin.java', 'WarningHeadersPlugin.java'],
    plugins: [...base.plugins, 'geo.GeoShapePlugin', 'warnings.WarningHeadersPlugin'],
    // The rate is deprecated here, and a node that has it set warns at every update of the settings.
    settings: {
      ...OF_MODULES,
      'script.disable_max_compilations_rate': 'true',
      ...REINDEX_FROM_ITSELF,
      ...NO_HEAP_BREAKER,
    },
  };
}

function elasticsearch6(version: string): Product {
  const base = elasticsearch(version);
  return {
    ...base,
    sources: ['elasticsearch-6/EmbeddedNode.java'],
    settings: { ...OF_MODULES, ...FREE_COMPILATION, ...REINDEX_FROM_ITSELF },
  };
}

/** Analysis, the extra mappers and URL repositories were still in the core, and rank evaluation did not exist. */
function elasticsearch5(version: string): Product {
  const later = /analysis|rank-?eval|mapper|user-?agent|repository/;
  const ofThatEra = (names: string[]): string[] => names.filter((name) => !later.test(name));
  return {
    name: 'elasticsearch',
    version,
    jdk: 17,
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
      ...OF_MODULES,
      'script.max_compilations_per_minute': '100000',
      ...REINDEX_FROM_ITSELF,
    },
  };
}

const opensearch: Product = {
  name: 'opensearch',
  version: '2.19.6',
  jdk: 17,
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
    ...OF_MODULES,
    ...NO_HEAP_BREAKER,
    'script.disable_max_compilations_rate': 'true',
    'reindex.remote.allowlist': '127.0.0.1:*',
  },
};

/** Only the modules that had a client in Java are published, and Painless is not among them. */
function elasticsearch717(version: string): Product {
  return {
    name: 'elasticsearch',
    version,
    jdk: 17,
    sources: ['elasticsearch-7.17/EmbeddedNode.java', 'WarningHeadersPlugin.java'],
    transportPortSetting: 'transport.port',
    artifacts: [
      `org.elasticsearch:elasticsearch:${version}`,
      ...coordinates('org.elasticsearch.plugin', [...CLIENT_MODULES, 'mapper-extras-client'], version),
      ...LOG4J,
    ],
    plugins: [
      'transport.Netty4Plugin',
      'script.mustache.MustachePlugin',
      'reindex.ReindexPlugin',
      'index.rankeval.RankEvalPlugin',
      'index.mapper.MapperExtrasPlugin',
      'join.ParentJoinPlugin',
      'percolator.PercolatorPlugin',
      'search.aggregations.matrix.MatrixAggregationPlugin',
      'warnings.WarningHeadersPlugin',
    ],
    systemProperties: { 'es.distribution.flavor': 'default', 'es.distribution.type': 'tar' },
    settings: { ...REINDEX_FROM_ITSELF, ...NO_HEAP_BREAKER },
  };
}

/** From 8 on, only the core and its HTTP module are published. */
function elasticsearchCore(version: string): Product {
  return {
    name: 'elasticsearch',
    version,
    jdk: 25,
    sources: [
      'elasticsearch-8/EmbeddedNode.java',
      'elasticsearch-8/RootHandler.java',
      `elasticsearch-${version.split('.')[0]}/Modules.java`,
      'WarningHeadersPlugin.java',
    ],
    transportPortSetting: 'transport.port',
    artifacts: [`org.elasticsearch:elasticsearch:${version}`, `org.elasticsearch.plugin:transport-netty4:${version}`],
    plugins: [],
    assembledModule: {
      name: 'transport-netty4',
      entryClass: 'org.elasticsearch.transport.netty4.Netty4Plugin',
      jars: /netty|ssl-config/,
    },
    systemProperties: {
      'es.distribution.type': 'tar',
      'org.elasticsearch.nativeaccess.enableVectorLibrary': 'false',
    },
    settings: NO_HEAP_BREAKER,
  };
}

/** The distribution calls itself a snapshot, so the core is the release from Maven Central. */
const opensearch3: Product = {
  name: 'opensearch',
  version: '3.5.0',
  jdk: 25,
  sources: ['opensearch-3/EmbeddedNode.java', 'WarningHeadersPlugin.java'],
  transportPortSetting: 'transport.port',
  artifacts: [
    'org.opensearch:opensearch:3.5.0',
    'org.opensearch:opensearch-plugin-classloader:3.5.0',
    'org.apache.logging.log4j:log4j-core:2.25.3',
    ...SHAPE_LIBRARIES,
  ],
  plugins: [],
  distribution: {
    condaPackage: 'opensearch=3.5.0',
    modulesFolder: 'libexec/opensearch/modules',
    without: ['test-delayed-aggs', 'systemd'],
  },
  pluginArchives: ['org.opensearch.plugin:opensearch-knn:3.5.0.0'],
  systemProperties: opensearch.systemProperties,
  settings: opensearch.settings,
};

export const PRODUCTS = {
  elasticsearch: elasticsearch('7.3.0'),
  'elasticsearch-5.6': elasticsearch5('5.6.16'),
  'elasticsearch-6.8': elasticsearch6('6.8.9'),
  'elasticsearch-7.6': elasticsearch('7.6.0'),
  'elasticsearch-7.10': elasticsearch710('7.10.2'),
  'elasticsearch-7.17': elasticsearch717('7.17.29'),
  'elasticsearch-8': elasticsearchCore('8.19.21'),
  'elasticsearch-9': elasticsearchCore('9.5.3'),
  opensearch,
  'opensearch-3': opensearch3,
};
export type ProductName = keyof typeof PRODUCTS;
