import { PIT_SLICES_BY_POSITION } from '../../dialects/traits/management.js';
import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import { SLICES_CHOOSE_SHARDS } from '../../dialects/traits/opensearch.js';
import { contentParseError, illegalArgument, unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { checkLimit } from '../phases/limits.js';
import type { ShardTarget } from '../phases/shard-targets.js';
import { hashOfId, hashOfNumber, hashOfTerm } from './slice-hash.js';

export interface Slice {
  field: string;
  namesField: boolean;
  id: number;
  max: number;
}

export function parseSlice(json: JsonObject, node: Node): Slice {
  const reader = declaredReader(json, 'slice', node);
  const field = reader.string('field') ?? (node.dialect.get(SEVERAL_TYPES) ? '_uid' : '_id');
  const id = reader.integer('id') ?? -1;
  const max = reader.integer('max') ?? -1;
  reader.finish();
  const invalid = (key: string, reason: string): Error =>
    contentParseError(`[slice] failed to parse field [${key}]`, illegalArgument(reason));
  if (id < 0) throw invalid('id', 'id must be greater than or equal to 0');
  if (max <= 1) throw invalid('max', 'max must be greater than 1');
  if (id >= max) throw invalid('max', 'max must be greater than id');
  return { field, namesField: reader.has('field'), id, max };
}

function hashesOf(name: string, { node, index, reader }: ShardContext): (doc: number) => number[] {
  if (name === '_id' || (name === '_uid' && index.mapping.field(name) && !node.dialect.get(SEVERAL_TYPES)))
    return (doc) => [hashOfId(reader.stored(doc).id)];
  const field = index.mapping.field(name);
  if (!field) throw illegalArgument(`field ${name} not found`);
  if (name === '_uid') return (doc) => [hashOfTerm(`${reader.stored(doc).type}#${reader.stored(doc).id}`)];
  if (!field.aggregatable || !['integer', 'date', 'boolean', 'floating'].includes(field.kind))
    throw illegalArgument(`cannot load numeric doc values on ${name}`);
  if (field.kind === 'floating') throw unsupported('slicing on a floating-point field');
  return (doc) => {
    const values = (reader.indexed(doc).fields.get(field.name)?.values ?? []) as (number | bigint)[];
    return values.length === 0 ? [0] : values.map(hashOfNumber);
  };
}

function holdsSlice({ id, max }: Slice, { place }: ShardTarget): boolean {
  return max < place.of ? place.at % max === id : id % place.of === place.at;
}

/** The shards that a search asks, which in some releases are only those of its slice. */
export function shardsOfSlice(
  slice: Slice | undefined,
  targets: readonly ShardTarget[],
  node: Node,
): readonly ShardTarget[] {
  if (!slice || !node.dialect.get(SLICES_CHOOSE_SHARDS)) return targets;
  return targets.filter((target) => holdsSlice(slice, target));
}

/** Slices are dealt out to the shards first. Only those that share a shard divide its documents, by a hash. */
export function sliceFilter(wanted: Slice, target: ShardTarget, isPointInTime: boolean): (doc: number) => boolean {
  const [{ field, namesField, id, max }, { context, place }] = [wanted, target];
  checkLimit(
    context,
    'max_slices_per_scroll',
    max,
    (limit) => `The number of slices [${max}] is too large. It must be less than [${limit}].`,
  );
  const hashes = hashesOf(field, context);
  if (!holdsSlice(wanted, target)) return () => false;
  if (max < place.of) return () => true;
  const slicesOfShard = Math.floor(max / place.of) + (max % place.of > place.at ? 1 : 0);
  const slice = Math.floor(id / place.of);
  if (isPointInTime && !namesField && context.node.dialect.get(PIT_SLICES_BY_POSITION)) {
    const { maxDoc } = context.reader;
    const start = (at: number): number =>
      at * Math.floor(maxDoc / slicesOfShard) + Math.min(at, maxDoc % slicesOfShard);
    return (doc) => doc >= start(slice) && doc < start(slice + 1);
  }
  return (doc) => hashes(doc).some((hash) => ((hash % slicesOfShard) + slicesOfShard) % slicesOfShard === slice);
}
