import { REDUCE_FAILURES_ARE_UNAVAILABLE } from '../dialects/traits/aggregations.js';
import { EngineError, illegalArgument } from '../errors.js';
import { Node } from '../node/node.js';

export function executionError(reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(500, 'aggregation_execution_exception', reason, { causedBy });
}

export function initializationError(reason: string): EngineError {
  return new EngineError(500, 'aggregation_initialization_exception', reason);
}

export function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}

/** Where the server trips over its own feet. */
export function nullPointer(): EngineError {
  return new EngineError(500, 'null_pointer_exception', null);
}

export function noHitsWanted(): EngineError {
  return illegalArgument('numHits must be > 0; please use TotalHitCountCollector if you just need the total hit count');
}

/** An error that arises while the shards' results are merged belongs to no shard. */
export function reduceFailure(cause: EngineError, { dialect }: Node): EngineError {
  return new EngineError(
    dialect.get(REDUCE_FAILURES_ARE_UNAVAILABLE) ? 503 : cause.status,
    'search_phase_execution_exception',
    '',
    {
      fields: { phase: 'fetch', grouped: true, failed_shards: [] },
      causedBy: cause,
      rootCauses: [],
    },
  );
}
