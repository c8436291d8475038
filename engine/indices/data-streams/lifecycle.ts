import { REPORTS_EFFECTIVE_RETENTION } from '../../dialects/traits/data-streams.js';
import { illegalArgument } from '../../errors.js';
import type { Json, JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseDuration } from '../../node/units.js';
import { DeclaredReader } from '../../rest/declared-reader.js';

/** What a stream keeps, and for how long. Nothing here acts on it, since the engine has no clock. */
export interface StreamLifecycle {
  enabled?: boolean;
  /** `null` undoes the value of a weaker template. */
  retention?: string | null;
  downsampling?: JsonObject[] | null;
}

export interface StreamOptions {
  failureStore?: { enabled?: boolean; lifecycle?: StreamLifecycle };
}

const MAX_ROUNDS = 10;
const SHORTEST_ROUND = 5 * 60_000;
const DAY = 86_400_000;
const DEFAULT_FAILURE_RETENTION = '30d';

function readDuration(reader: DeclaredReader, key: string): string | undefined {
  return reader.named(key, (text) => {
    parseDuration(text, key);
    return text.trim().toLowerCase();
  });
}

function readRound(json: Json, node: Node): JsonObject {
  const reader = new DeclaredReader(json, 'downsampling_round', node);
  const round = { after: readDuration(reader, 'after'), fixed_interval: readDuration(reader, 'fixed_interval') };
  reader.require('after', 'fixed_interval');
  reader.finish();
  if (parseDuration(round.fixed_interval as string, 'fixed_interval') >= SHORTEST_ROUND) return round;
  throw illegalArgument(
    `A downsampling round must have a fixed interval of at least five minutes but found: ${round.fixed_interval}`,
  );
}

function checkRounds(rounds: JsonObject[]): void {
  if (rounds.length === 0)
    throw illegalArgument('Downsampling configuration should have at least one round configured.');
  if (rounds.length > MAX_ROUNDS)
    throw illegalArgument(
      `Downsampling configuration supports maximum ${MAX_ROUNDS} configured rounds. Found: ${rounds.length}`,
    );
  rounds.slice(1).forEach((round, at) => {
    const millis = (key: string): number[] => [rounds[at], round].map((each) => parseDuration(String(each[key]), key));
    const [[earlier, later], [finer, coarser]] = [millis('after'), millis('fixed_interval')];
    if (later < earlier)
      throw illegalArgument(
        `A downsampling round must have a later 'after' value than the proceeding, ${round.after} is not after ${rounds[at].after}.`,
      );
    const rule = coarser <= finer ? 'greater than' : coarser % finer === 0 ? undefined : 'a multiple of';
    if (rule)
      throw illegalArgument(
        `Downsampling interval [${round.fixed_interval}] must be ${rule} the source index interval [${rounds[at].fixed_interval}].`,
      );
  });
}

export function parseLifecycle(json: JsonObject, node: Node, owner = 'lifecycle'): StreamLifecycle {
  const reader = new DeclaredReader(json, owner, node);
  reader.rejectUnsupported('downsampling_method', 'frozen_after');
  const lifecycle = {
    enabled: reader.boolean('enabled'),
    retention: reader.isNull('data_retention') ? null : readDuration(reader, 'data_retention'),
    downsampling: reader.isNull('downsampling')
      ? null
      : reader.objects('downsampling', (round) => readRound(round, node)),
  };
  reader.finish();
  if (lifecycle.downsampling) checkRounds(lifecycle.downsampling);
  return lifecycle;
}

export function parseStreamOptions(json: JsonObject, node: Node, owner = 'data_stream_options'): StreamOptions {
  const reader = new DeclaredReader(json, owner, node);
  const readStore = (store: JsonObject): StreamOptions['failureStore'] => {
    const parts = new DeclaredReader(store, 'failure_store', node);
    const enabled = parts.boolean('enabled');
    const lifecycle = parts.parsedObject('lifecycle', (each) => parseLifecycle(each, node));
    parts.finish();
    if (enabled === undefined && !lifecycle)
      throw illegalArgument('Failure store configuration should have at least one non-null configuration value.');
    if (lifecycle?.downsampling)
      throw illegalArgument(
        'Failure store lifecycle does not support downsampling, please remove the downsampling configuration.',
      );
    return { enabled, lifecycle };
  };
  const failureStore = reader.isNull('failure_store') ? undefined : reader.parsedObject('failure_store', readStore);
  reader.finish();
  return { failureStore };
}

/** The lifecycles of templates, the weakest first, as one. */
export function composeLifecycles(layers: readonly (StreamLifecycle | undefined)[]): StreamLifecycle | undefined {
  return layers.reduce((weaker, stronger) => {
    if (!weaker || !stronger) return stronger ?? weaker;
    const { enabled, retention = weaker.retention, downsampling = weaker.downsampling } = stronger;
    return { enabled, retention, downsampling };
  }, undefined);
}

export function composeOptions(layers: readonly (StreamOptions | undefined)[]): StreamOptions | undefined {
  const stores = layers.flatMap((layer) => layer?.failureStore ?? []);
  if (stores.length === 0) return undefined;
  const enabled = stores.findLast((store) => store.enabled !== undefined)?.enabled;
  return { failureStore: { enabled, lifecycle: composeLifecycles(stores.map((store) => store.lifecycle)) } };
}

/** The conditions under which a server would roll the stream over. The age follows from the retention. */
function defaultRollover(retention: string | undefined): JsonObject {
  const days = retention === undefined ? Infinity : parseDuration(retention, 'data_retention') / DAY;
  const age = days <= 1 ? '1h' : days <= 14 ? '1d' : days <= 90 ? '7d' : '30d';
  return {
    min_docs: 1,
    max_primary_shard_docs: 200_000_000,
    max_primary_shard_size: '50gb',
    max_age: `${age} [automatic]`,
  };
}

export function lifecycleJson(lifecycle: StreamLifecycle, withDefaults = false): JsonObject {
  const retention = lifecycle.retention ?? undefined;
  return {
    enabled: lifecycle.enabled ?? true,
    data_retention: retention,
    downsampling: lifecycle.downsampling ?? undefined,
    rollover: withDefaults ? defaultRollover(retention) : undefined,
  };
}

/** As a stream shows it: with the retention that holds, and where that comes from. */
export function effectiveLifecycleJson(
  node: Node,
  lifecycle: StreamLifecycle,
  { withDefaults = false, ofFailures = false } = {},
): JsonObject {
  const json = lifecycleJson(lifecycle, withDefaults);
  if (!node.dialect.get(REPORTS_EFFECTIVE_RETENTION) || json.enabled === false) return json;
  if (lifecycle.retention)
    return { ...json, effective_retention: lifecycle.retention, retention_determined_by: 'data_stream_configuration' };
  if (!ofFailures) return json;
  return {
    ...json,
    effective_retention: DEFAULT_FAILURE_RETENTION,
    retention_determined_by: 'default_failures_retention',
  };
}

export function streamOptionsJson({ failureStore }: StreamOptions): JsonObject {
  const { enabled, lifecycle } = failureStore ?? {};
  return { failure_store: failureStore && { enabled, lifecycle: lifecycle && lifecycleJson(lifecycle) } };
}
