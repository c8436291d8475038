import { SEARCHES_ALL_FIELD } from '../../../dialects/traits/queries.js';
import { EngineError, illegalArgument } from '../../../errors.js';
import { inHashOrder } from '../../../java/hash-order.js';
import { parseDecimal } from '../../../json/object-reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { MAX_CLAUSE_COUNT } from '../lucene/clause-limit.js';
import { termSearchRefusal } from './lookup.js';

/** Field names or patterns, each with its boost. */
export type FieldWeights = ReadonlyMap<string, number>;

/** Reads entries such as `title^2`. */
export function parseFieldWeights(specs: readonly string[]): FieldWeights {
  return new Map(
    specs.map((spec) => {
      const caret = spec.indexOf('^');
      if (caret < 0) return [spec, 1];
      const weight = parseDecimal(spec.slice(caret + 1));
      if (weight === undefined)
        throw new EngineError(400, 'number_format_exception', `For input string: "${spec.slice(caret + 1)}"`);
      return [spec.slice(0, caret), Math.fround(weight)];
    }),
  );
}

/** What a query searches where it names no field. */
export function defaultFields({ index, node }: ShardContext): FieldWeights {
  const hasAllField = node.dialect.get(SEARCHES_ALL_FIELD) && index.mapping.field('_all')?.searchable;
  return parseFieldWeights(index.settings.list('index.query.default_field') ?? [hasAllField ? '_all' : '*']);
}

/** The fields of the mapping that names and patterns stand for. A field with `suffix` takes the place of its stem. */
export function resolveFields(shard: ShardContext, weights: FieldWeights, suffix = ''): FieldWeights {
  const { mapping } = shard.index;
  const resolved = new Map<string, number>();
  for (const [pattern, weight] of [...weights].sort(([left], [right]) => (left < right ? -1 : 1))) {
    const isPattern = pattern.includes('*');
    for (const stem of isPattern ? mapping.fieldNames(pattern) : [pattern]) {
      const name = mapping.field(stem + suffix) ? stem + suffix : stem;
      const field = mapping.field(name);
      if (
        isPattern &&
        (!field ||
          termSearchRefusal(field) ||
          field.type.endsWith('_vector') ||
          field.type === 'lookup' ||
          (pattern === '*' && field.name.startsWith('_')))
      )
        continue;
      resolved.set(name, Math.fround(weight * (resolved.get(name) ?? 1)));
    }
  }
  if (resolved.size > MAX_CLAUSE_COUNT)
    throw illegalArgument(`field expansion matches too many fields, limit: ${MAX_CLAUSE_COUNT}, got: ${resolved.size}`);
  return inHashOrder(resolved);
}
