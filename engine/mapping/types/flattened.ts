import { HAS_FLATTENED } from '../../dialects/traits/field-types.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import { childPath } from '../definitions/definition.js';
import type { FieldType } from '../field-type.js';
import { keyword } from './keyword.js';
import { readInteger } from './parameters.js';
import type { FieldBehaviour, FieldSite, TypeSpec } from './type-spec.js';

const OF_KEYWORDS = 'index doc_values eager_global_ordinals ignore_above index_options null_value similarity';
const KEY_END = '\0';

function readDepthLimit(value: Json): number {
  const limit = readInteger(value);
  if (limit < 0) throw illegalArgument(`[depth_limit] must be positive, got [${limit}]`);
  return limit;
}

/** The values under one key of a flattened field, as in `labels.release`. */
export function keyedField(root: FieldType, name: string): FieldType {
  const key = name.slice(root.name.length + 1);
  return {
    ...root,
    name,
    sourcePath: name,
    params: { ...root.params, null_value: null, ignore_above: Infinity },
    searchable: false,
    scansValues: root.searchable,
    keyed: { field: `${root.name}._keyed`, prefix: key + KEY_END },
  };
}

function build(site: FieldSite): FieldBehaviour {
  const { name, params } = site;
  const asKeyword = keyword.build(site);
  return {
    ...asKeyword,
    index(json, document) {
      function add(value: Json, key: string, depth: number): void {
        if (Array.isArray(value)) return value.forEach((item) => add(item, key, depth));
        if (isObject(value)) {
          if (depth > Number(params.depth_limit))
            throw illegalArgument(
              `The provided [flattened] field [${name}] exceeds the maximum depth limit of [${params.depth_limit}].`,
            );
          return entriesOf(value).forEach(([inner, child]) => add(child, childPath(key, inner), depth + 1));
        }
        const given = value ?? params.null_value ?? null;
        if (given === null || String(given).length > Number(params.ignore_above)) return;
        if (key.includes(KEY_END))
          throw illegalArgument(
            `Keys in [flattened] fields cannot contain the reserved character \\0. Offending key: [${key}].`,
          );
        const text = String(given);
        if (params.index)
          for (const [field, term] of [
            [name, text],
            [`${name}._keyed`, key + KEY_END + text],
          ])
            document.addTerm(field, term);
        for (const field of [name, `${name}.${key}`]) document.addValue(field, text);
      }
      if (json === null) return;
      if (!isObject(json))
        throw parsingError(
          `Failed to parse object: expecting token of type [START_OBJECT] but found [${tokenName(json)}]`,
        );
      add(json, '', 1);
    },
  };
}

export const flattened: TypeSpec = {
  kind: 'keyword',
  when: HAS_FLATTENED,
  readsDottedKeys: true,
  forbidsMultiFields: (name) => `flattened field [${name}] does not support [fields]`,
  parameters: {
    depth_limit: { read: readDepthLimit, fallback: 20 },
    ...Object.fromEntries(
      [...OF_KEYWORDS.split(' '), 'split_queries_on_whitespace', 'meta'].map((key) => [key, keyword.parameters[key]]),
    ),
  },
  check: keyword.check,
  build,
};
