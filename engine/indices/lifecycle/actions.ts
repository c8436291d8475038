import type { Trait } from '../../dialects/trait.js';
import { ILM_DOWNSAMPLES, ILM_MAY_WRITE_AFTER_SHRINK } from '../../dialects/traits/management.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { type JsonObject, entriesOf, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseByteSize, parseDuration } from '../../node/units.js';
import type { DeclaredReader } from '../../rest/declared-reader.js';
import { isMaximum, readConditions } from '../rollover-conditions.js';

/** Reads the options of an action, and gives them as the server prints them, with its defaults. */
type ActionReader = (reader: DeclaredReader, node: Node) => JsonObject;

function demand(holds: boolean, reason: string): void {
  if (!holds) throw illegalArgument(reason);
}

function quantity(
  reader: DeclaredReader,
  key: string,
  parse: (text: string, key: string) => number,
): string | undefined {
  return reader.named(key, (text) => {
    parse(text, key);
    return text.trim().toLowerCase();
  });
}

export function readAge(reader: DeclaredReader, key: string): string | undefined {
  return quantity(reader, key, parseDuration);
}

const withoutOptions: ActionReader = (reader) => {
  reader.finish();
  return {};
};

const allocate: ActionReader = (reader) => {
  const counts = {
    number_of_replicas: reader.integer('number_of_replicas'),
    total_shards_per_node: reader.integer('total_shards_per_node'),
  };
  const [include = {}, exclude = {}, required = {}] = ['include', 'exclude', 'require'].map((key) =>
    reader.object(key),
  );
  reader.finish();
  demand(
    [counts, include, exclude, required].some((part) => entriesOf(part).length > 0),
    'At least one of include, exclude or require must contain attributes for action allocate. Otherwise the number_of_replicas or the total_shards_per_node options must be configured.',
  );
  demand((counts.number_of_replicas ?? 0) >= 0, '[number_of_replicas] must be >= 0');
  demand((counts.total_shards_per_node ?? 0) >= -1, '[total_shards_per_node] must be >= -1');
  return { ...counts, include, exclude, require: required };
};

const remove: ActionReader = (reader) => {
  const deletesSnapshot = reader.boolean('delete_searchable_snapshot') ?? true;
  reader.finish();
  return { delete_searchable_snapshot: deletesSnapshot };
};

const downsample: ActionReader = (reader) => {
  reader.rejectUnsupported('force_merge_index', 'sampling_method');
  const options = {
    fixed_interval: reader.text('fixed_interval'),
    wait_timeout: readAge(reader, 'wait_timeout') ?? '1d',
  };
  reader.require('fixed_interval');
  reader.finish();
  return options;
};

const forceMerge: ActionReader = (reader) => {
  const [segments = 0, codec] = [reader.integer('max_num_segments'), reader.text('index_codec')];
  reader.require('max_num_segments');
  reader.finish();
  demand(segments > 0, '[max_num_segments] must be a positive integer');
  demand(codec === undefined || codec === 'best_compression', `unknown index codec: [${codec}]`);
  return { max_num_segments: segments, index_codec: codec };
};

const migrate: ActionReader = (reader) => {
  const enabled = reader.boolean('enabled') ?? true;
  reader.finish();
  return { enabled };
};

const rollover: ActionReader = (reader) => {
  const conditions = readConditions(reader);
  demand(conditions.some(isMaximum), 'At least one max_* rollover condition must be set.');
  return newObject(
    conditions.map(({ name, value }) => [name, typeof value === 'string' ? value.toLowerCase() : value]),
  );
};

const setPriority: ActionReader = (reader) => {
  const priority = reader.isNull('priority') ? null : reader.integer('priority');
  reader.require('priority');
  reader.finish();
  demand((priority ?? 0) >= 0, '[priority] must be 0 or greater');
  return { priority };
};

const shrink: ActionReader = (reader, node) => {
  const [shards, size] = [
    reader.integer('number_of_shards'),
    quantity(reader, 'max_primary_shard_size', parseByteSize),
  ];
  const writes = node.dialect.get(ILM_MAY_WRITE_AFTER_SHRINK)
    ? (reader.boolean('allow_write_after_shrink') ?? false)
    : undefined;
  reader.finish();
  demand(shards === undefined || size === undefined, 'Cannot set both [number_of_shards] and [max_primary_shard_size]');
  demand(
    shards !== undefined || size !== undefined,
    'Either [number_of_shards] or [max_primary_shard_size] must be set',
  );
  demand((shards ?? 1) > 0, '[number_of_shards] must be greater than 0');
  return { number_of_shards: shards, max_primary_shard_size: size, allow_write_after_shrink: writes };
};

const waitForSnapshot: ActionReader = (reader) => {
  const policy = reader.text('policy');
  reader.require('policy');
  reader.finish();
  demand(Boolean(policy?.trim()), 'policy name must be specified');
  return { policy };
};

const searchableSnapshot: ActionReader = () => {
  throw unsupported('the action [searchable_snapshot], which needs a licence');
};

/** Each action, with the phases that may have it. */
export const ACTIONS: ReadonlyMap<string, { read: ActionReader; phases: string[]; when?: Trait<boolean> }> = new Map(
  Object.entries({
    allocate: { read: allocate, phases: ['warm', 'cold'] },
    delete: { read: remove, phases: ['delete'] },
    downsample: { read: downsample, phases: ['hot', 'warm', 'cold'], when: ILM_DOWNSAMPLES },
    forcemerge: { read: forceMerge, phases: ['hot', 'warm'] },
    freeze: { read: withoutOptions, phases: ['cold'] },
    migrate: { read: migrate, phases: ['warm', 'cold'] },
    readonly: { read: withoutOptions, phases: ['hot', 'warm', 'cold'] },
    rollover: { read: rollover, phases: ['hot'] },
    searchable_snapshot: { read: searchableSnapshot, phases: ['hot', 'cold', 'frozen'] },
    set_priority: { read: setPriority, phases: ['hot', 'warm', 'cold'] },
    shrink: { read: shrink, phases: ['hot', 'warm'] },
    unfollow: { read: withoutOptions, phases: ['hot', 'warm', 'cold', 'frozen'] },
    wait_for_snapshot: { read: waitForSnapshot, phases: ['delete'] },
  }),
);
