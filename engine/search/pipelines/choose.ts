import { type StoredSearchPipeline, searchPipelinesSlot } from '../../cluster/search-pipelines.js';
import { HAS_SEARCH_PIPELINES } from '../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../errors.js';
import { OPEN_INDICES, resolveIndices } from '../../indices/resolve.js';
import type { Node } from '../../node/node.js';
import type { SearchRequest } from '../request/search-request.js';
import { type SearchPipeline, parseSearchPipeline } from './parse.js';

const NO_PIPELINE = '_none';

export interface ChosenPipeline extends SearchPipeline {
  /** Absent for one that the search defines. */
  stored?: StoredSearchPipeline;
}

/** Indices that name different pipelines get none. Those that name none have no say. */
function defaultPipeline(node: Node, { indices, indicesOptions = OPEN_INDICES }: SearchRequest): string {
  if (!indices?.length || indices.some((expression) => expression.includes(':'))) return NO_PIPELINE;
  const named = resolveIndices(node, indices, indicesOptions).flatMap(
    ({ settings }) => settings.string('index.search.default_pipeline') ?? [],
  );
  return new Set(named).size === 1 ? named[0] : NO_PIPELINE;
}

/** The pipeline that a search defines or names, or else that of its indices. */
export function choosePipeline(node: Node, request: SearchRequest): ChosenPipeline | undefined {
  if (!node.dialect.get(HAS_SEARCH_PIPELINES)) return undefined;
  const given = request.source.pipeline;
  if (typeof given === 'object') {
    if (request.pipeline === undefined) return parseSearchPipeline('_ad_hoc_pipeline', given, node);
    throw illegalArgument(
      'Both named and inline search pipeline were specified. Please only specify one or the other.',
    );
  }
  const id = request.pipeline ?? given ?? defaultPipeline(node, request);
  if (id === NO_PIPELINE) return undefined;
  const stored = node.state(searchPipelinesSlot).get(id);
  if (!stored) throw illegalArgument(`Pipeline ${id} is not defined`);
  return { ...parseSearchPipeline(id, stored.definition, node), stored };
}
