import { illegalArgument } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader, declaredValue } from '../../rest/declared-reader.js';
import { bindScript, numberOf, parseScript, toText } from '../../scripting/script.js';
import { queryShardError } from '../errors.js';
import { bindNestedSort, readNestedSort } from './nested-sort.js';
import { DOUBLE_FORM } from './number-keys.js';
import { type SortClause, type SortKey, isDescending } from './sort-key.js';
import { modeOrDefault, needsArithmetic, parseSortMode, pickValue } from './sort-mode.js';

export function parseScriptSort(options: JsonObject, node: Node): SortClause {
  const reader = declaredReader(options, '_script', node);
  const source = reader.raw('script');
  const type = reader.string('type')?.toLowerCase();
  const descending = isDescending(reader.string('order'));
  const mode = declaredValue(reader, 'mode', parseSortMode);
  const nested = readNestedSort(reader, node);
  reader.finish();
  const lacking = [source === undefined && 'script', type === undefined && 'type'].filter(Boolean);
  if (lacking.length > 0) throw illegalArgument(`Required [${lacking.join(', ')}]`);
  if (type !== 'number' && type !== 'string') throw illegalArgument(`Unknown ScriptSortType [${type}]`);
  const script = parseScript(source, node);
  const isNumeric = type === 'number';

  return {
    bind(shard): SortKey {
      if (!isNumeric && needsArithmetic(mode))
        throw queryShardError(shard, `script sort of type [string] doesn't support mode [${mode}]`);
      const bound = bindScript(script, isNumeric ? 'number_sort' : 'string_sort', shard);
      const docsOf = bindNestedSort(nested, shard);
      const missing = isNumeric ? Number.MAX_VALUE : null;
      return {
        ...(isNumeric ? DOUBLE_FORM : { type: 'bytes', print: (value) => value, read: String }),
        name: '_script',
        descending,
        valueOf(doc, score) {
          const results = docsOf(doc).map((member) => bound.run(member, { score }));
          const values = results.map((result) => (isNumeric ? (numberOf(result) ?? NaN) : toText(result)));
          return pickValue(values, modeOrDefault(mode, descending)) ?? missing;
        },
      };
    },
  };
}
