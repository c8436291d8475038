import { Dialect, type DialectName } from './dialects/dialect.js';
import type { Product } from './dialects/release.js';
import { type EngineRequest, type EngineResponse, dispatch } from './dispatch.js';
import { refreshDueIndices } from './indices/refresh.js';
import { Node } from './node/node.js';
import { outsideReadings } from './node/outside.js';
import { Router } from './rest/router.js';
import { ROUTES } from './routes.js';

export interface EngineOptions {
  /** The API era. `7` unless given. */
  dialect?: DialectName;
  /**
   * The version that it reports. Within the dialect, it also selects that release's features. From Elasticsearch 8 and
   * OpenSearch 3 on, a later major version selects its own dialect.
   */
  version?: string;
  /** The only folder that settings such as `synonyms_path` may read from. */
  configDir?: string;
  /** Milliseconds since the epoch, for `now` and timestamps. */
  clock?: () => number;
}

export interface Engine {
  readonly dialect: DialectName;
  readonly product: Product;
  readonly version: string;
  /**
   * The version is later than any release that the engine models. It then gives 501 for names that it does not know,
   * and its other answers are those of the last release that it models.
   */
  readonly isNewerThanModelled: boolean;
  /** No answer since the last reset has rested on the clock, on chance or on the machine. */
  readonly isRepeatable: boolean;
  handle(request: EngineRequest): EngineResponse;
  /** Refreshes the indices whose `refresh_interval` has passed. Without this call, no answer depends on timing. */
  refreshDueIndices(): void;
  /** Forgets everything: indices, templates, pipelines, scripts, snapshots and settings. */
  reset(): void;
}

export function createEngine(options: EngineOptions = {}): Engine {
  const dialect = new Dialect(options.dialect ?? '7', options.version);
  const router = new Router(ROUTES, dialect);
  const emptyNode = (): Node => new Node({ ...options, dialect });
  let node = emptyNode();
  let hasReadOutside = false;
  return {
    dialect: dialect.name,
    product: dialect.product,
    version: dialect.version,
    isNewerThanModelled: dialect.isNewerThanModelled,
    get isRepeatable() {
      return !hasReadOutside && !node.clock.hasMattered;
    },
    handle(request) {
      const readings = outsideReadings();
      const response = dispatch(request, router, node);
      hasReadOutside ||= outsideReadings() !== readings;
      node.clock.lookForStamps(response.body);
      return response;
    },
    refreshDueIndices: () => refreshDueIndices(node),
    reset: () => {
      node = emptyNode();
      hasReadOutside = false;
    },
  };
}
