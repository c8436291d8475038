import { illegalArgument } from '../../errors.js';
import { type Json, type JsonObject, isObject, isScalar, newObject } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { ShardContext } from '../../store/shard-context.js';
import { ShardQuery } from '../phases/shard-query.js';
import { shardTargets } from '../phases/shard-targets.js';
import { parseQuery } from '../queries/parse.js';
import type { FormattedField } from '../request/hit-options.js';
import type { FieldLoader } from './hit-fields.js';

type LoadersOf = (fields: readonly FormattedField[], shard: ShardContext) => FieldLoader[];

function formatted(json: Json): FormattedField {
  return isObject(json) ? { pattern: String(json.field), format: json.format?.toString() } : { pattern: String(json) };
}

/** For each value of the input field, the fields of the best document that has it in the target index. */
export function lookupLoader(
  name: string,
  { params }: FieldType,
  shard: ShardContext,
  loadersOf: LoadersOf,
): FieldLoader {
  const { node, index } = shard;
  const fetched = [params.fetch_fields ?? []].flat().map(formatted);

  function lookUp(value: Json): JsonObject[] {
    const query = parseQuery({ term: newObject([[String(params.target_field), value]]) }, node);
    const hits = shardTargets(node, { indices: [String(params.target_index)] }).flatMap((target) => {
      const { docs, scores } = new ShardQuery(query, target).matches();
      return docs.map((doc, at) => ({ doc, score: scores[at], context: target.context }));
    });
    return hits
      .sort((left, right) => right.score - left.score)
      .slice(0, 1)
      .map(({ doc, context }) => {
        const entries = loadersOf(fetched, context).map((loader) => [loader.name, loader.load(doc)] as const);
        return newObject(entries.filter(([, values]) => values.length > 0));
      });
  }

  if (index.mapping.field(String(params.input_field))?.type === 'lookup')
    throw illegalArgument(`The input field of the lookup field [${name}] cannot be a lookup field`);
  const inputs = loadersOf([{ pattern: String(params.input_field) }], shard);
  return { name, load: (doc) => inputs.flatMap(({ load }) => load(doc).filter(isScalar)).flatMap(lookUp) };
}
