import { REPEATS_SHARD_FAILURE, REPORTS_SKIPPED_SHARDS } from '../../dialects/traits/search.js';
import { EngineError, asEngineError } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { inEra } from '../../rest/era-errors.js';
import type { ShardContext } from '../../store/shard-context.js';

export interface ShardFailure {
  /** Absent where the failure cannot be tied to a shard, as for a scroll that is gone. */
  shard?: ShardContext;
  error: EngineError;
}

function rootCauseOf(error: EngineError): EngineError {
  const cause = error.details.causedBy;
  return cause && !error.isForeign && !cause.isForeign ? rootCauseOf(cause) : error;
}

/** Of the failures of one index that have the same cause, the server shows the first. */
function grouped(failures: readonly ShardFailure[]): ShardFailure[] {
  const seen = new Set<string>();
  return failures.filter(({ shard, error }) => {
    const key = JSON.stringify([shard?.index.name, error.type, error.reason]);
    return !seen.has(key) && seen.add(key);
  });
}

function failureJson({ shard, error }: ShardFailure): JsonObject {
  return {
    shard: shard?.shardId ?? -1,
    index: shard?.index.name ?? null,
    node: shard?.node.id,
    reason: error.toJson(),
  };
}

export function searchPhaseError(phase: string, reason: string, failures: readonly ShardFailure[]): EngineError {
  const shown = grouped(failures);
  const first = failures[0].error;
  const status = failures.findLast(({ error }) => error.status >= 500)?.error.status ?? first.status;
  // To guess a cause, the server wraps a foreign error in one of the same name.
  const guessed = first.isForeign ? new EngineError(status, first.type, first.reason, { causedBy: first }) : undefined;
  const { shard } = failures[0];
  const causedBy =
    shard &&
    (guessed ??
      (shard.node.dialect.get(REPEATS_SHARD_FAILURE) || rootCauseOf(first) !== first ? rootCauseOf(first) : undefined));
  return new EngineError(status, 'search_phase_execution_exception', reason, {
    fields: { phase, grouped: true, failed_shards: shown.map(failureJson) },
    rootCauses: shown.map(({ error }) => rootCauseOf(error)),
    causedBy,
  });
}

/** Runs the phases of one request over its shards, and keeps count of those that fail. */
export class ShardOutcomes {
  readonly failures: ShardFailure[] = [];

  constructor(
    private readonly node: Node,
    private readonly counts: { total: number; skipped: number },
    private readonly allowPartialResults = true,
  ) {}

  /** Gives the results of the shards that succeed. Throws if none does. */
  run<Input extends { context: ShardContext }, Result>(
    phase: string,
    inputs: readonly Input[],
    work: (input: Input) => Result,
  ): Result[] {
    const results = inputs.flatMap((input) => {
      try {
        return [work(input)];
      } catch (error) {
        this.failures.push({ shard: input.context, error: inEra(asEngineError(error), this.node.dialect) });
        return [];
      }
    });
    if (this.failures.length === 0) return results;
    if (this.failures.length === this.counts.total) throw searchPhaseError(phase, 'all shards failed', this.failures);
    if (!this.allowPartialResults) throw searchPhaseError(phase, 'Partial shards failure', this.failures);
    return results;
  }

  /** The `_shards` of a response. */
  toJson(): JsonObject {
    const { total, skipped } = this.counts;
    const failed = this.failures.length;
    return {
      total,
      successful: total - failed,
      skipped: this.node.dialect.get(REPORTS_SKIPPED_SHARDS) ? skipped : undefined,
      failed,
      failures: failed > 0 ? grouped(this.failures).map(failureJson) : undefined,
    };
  }
}
