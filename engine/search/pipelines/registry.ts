import type { ProcessorFactory, RequestProcessor, ResponseProcessor } from './processor.js';
import { collapse } from './processors/collapse.js';
import { filterQuery } from './processors/filter-query.js';
import { oversample } from './processors/oversample.js';
import { renameField } from './processors/rename-field.js';
import { script } from './processors/script.js';
import { sort } from './processors/sort.js';
import { split } from './processors/split.js';
import { truncateHits } from './processors/truncate-hits.js';

/** The processors of one of a pipeline's lists. */
export interface ProcessorKind<Processor> {
  key: string;
  factories: ReadonlyMap<string, ProcessorFactory<Processor>>;
  /** Those that a server has, with its plugins, and the engine lacks. */
  lacking: readonly string[];
}

export const REQUEST_PROCESSORS: ProcessorKind<RequestProcessor> = {
  key: 'request_processors',
  factories: new Map(Object.entries({ filter_query: filterQuery, oversample, script })),
  lacking: [
    ...['acl_routing_search', 'hierarchical_routing_search', 'temporal_routing_search', 'agentic_query_translator'],
    ...['ml_inference', 'neural_query_enricher', 'neural_sparse_two_phase_processor'],
  ],
};

export const RESPONSE_PROCESSORS: ProcessorKind<ResponseProcessor> = {
  key: 'response_processors',
  factories: new Map(Object.entries({ collapse, rename_field: renameField, sort, split, truncate_hits: truncateHits })),
  lacking: [
    ...['agentic_context', 'hybrid_score_explanation', 'ml_inference', 'personalized_search_ranking', 'rerank'],
    ...['retrieval_augmented_generation'],
  ],
};

export const PHASE_PROCESSORS: ProcessorKind<never> = {
  key: 'phase_results_processors',
  factories: new Map(),
  lacking: ['normalization-processor', 'score-ranker-processor'],
};
