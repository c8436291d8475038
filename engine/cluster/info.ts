import * as traits from '../dialects/traits/cluster.js';
import { BUILD_DATE, BUILD_HASH, CLUSTER_UUID } from '../node/identity.js';
import type { Route } from '../rest/route.js';

export const infoRoute: Route = {
  api: 'info',
  paths: ['GET|HEAD /'],
  handle(_request, { dialect, name, clusterName }) {
    const version = {
      distribution: dialect.get(traits.DISTRIBUTION),
      number: dialect.version,
      build_flavor: dialect.get(traits.BUILD_FLAVOR),
      build_type: dialect.get(traits.BUILD_TYPE),
      build_hash: BUILD_HASH,
      build_date: BUILD_DATE,
      build_snapshot: false,
      lucene_version: dialect.get(traits.LUCENE_VERSION),
      minimum_wire_compatibility_version: dialect.get(traits.COMPATIBILITY)?.wire,
      minimum_index_compatibility_version: dialect.get(traits.COMPATIBILITY)?.index,
    };
    const tagline = dialect.get(traits.TAGLINE);
    return { body: { name, cluster_name: clusterName, cluster_uuid: CLUSTER_UUID, version, tagline } };
  },
};
