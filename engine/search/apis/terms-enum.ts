import { HAS_TERMS_ENUM } from '../../dialects/traits/field-types.js';
import { illegalArgument, validationFailed } from '../../errors.js';
import type { FieldType } from '../../mapping/field-type.js';
import { parseDuration } from '../../node/units.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { Route } from '../../rest/route.js';
import type { OrderedValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { compareValues } from '../../store/value-order.js';
import { cannotMatch } from '../phases/can-match.js';
import { shardTargets } from '../phases/shard-targets.js';
import { parseQuery } from '../queries/parse.js';

const DEFAULT_SIZE = 10;
const MAX_TIMEOUT = 60_000;
const MAX_PREFIX_LENGTH = 32_766;
const LISTED_TYPES = ['keyword', 'constant_keyword', 'flattened', 'version', 'ip'];

/** The server reads the index, and so also lists the terms of deleted documents. */
function valuesOf({ reader }: ShardContext, field: FieldType): OrderedValue[] {
  if (!LISTED_TYPES.includes(field.type) || (field.type === 'flattened' && !field.keyed)) return [];
  if (field.computed) return field.computed.constant == null ? [] : [String(field.computed.constant)];
  const ofDoc = (_unused: unknown, doc: number): unknown[] => reader.indexed(doc).fields.get(field.name)?.values ?? [];
  return Array.from({ length: reader.maxDoc }, ofDoc).flat() as OrderedValue[];
}

const foldAscii = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

export const termsEnumRoute: Route = {
  api: 'terms_enum',
  paths: ['GET|POST /{index}/_terms_enum'],
  takesBody: true,
  when: HAS_TERMS_ENUM,
  handle(request, node) {
    const reader = declaredReader(request.body(), 'terms_enum_request', node);
    const [name, prefix = '', after] = ['field', 'string', 'search_after'].map((key) => reader.text(key));
    const size = reader.integer('size') ?? DEFAULT_SIZE;
    const fold = reader.boolean('case_insensitive') ? foldAscii : String;
    const timeout = reader.named('timeout', (text) => parseDuration(text, 'timeout')) ?? 0;
    const filter = reader.parsedObject('index_filter', (json) => parseQuery(json, node));
    reader.finish();
    if (name === undefined) throw validationFailed('field cannot be null');
    if (timeout > MAX_TIMEOUT) throw validationFailed('Timeout cannot be > 1 minute');
    if (prefix.length > MAX_PREFIX_LENGTH)
      throw validationFailed(
        'prefix string larger than 32766 characters, which is the maximum allowed term length for keyword fields.',
      );
    if (size < 0) throw illegalArgument(`Illegal Capacity: ${size}`);

    const shards = shardTargets(node, { indices: request.list('index') }).map(({ context }) => context);
    const found = shards.flatMap((shard) => {
      const field = shard.index.mapping.field(name);
      if (!field || (filter && cannotMatch(filter.source, shard))) return [];
      const least = after === undefined ? undefined : (field.sortKeyOf?.(after) ?? field.parseValue(after));
      return valuesOf(shard, field)
        .filter((value) => least === undefined || compareValues(value, least) > 0)
        .map((value) => ({ value, term: String(field.formatValue(value)) }))
        .filter(({ term }) => fold(term).startsWith(fold(prefix)));
    });
    const terms = [
      ...new Set(found.sort((left, right) => compareValues(left.value, right.value)).map(({ term }) => term)),
    ];
    const counts = { total: shards.length, successful: shards.length, failed: 0 };
    return { body: { _shards: counts, terms: terms.slice(0, size), complete: terms.length <= size } };
  },
};
