import { illegalArgument } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader, declaredValue } from '../../rest/declared-reader.js';
import { isScript } from '../../scripting/script-spec.js';
import { type Script, bindScript, numberOf, parseScript, toText } from '../../scripting/script.js';
import { queryShardError } from '../errors.js';
import { bindNestedSort, readNestedSort } from './nested-sort.js';
import { DOUBLE_FORM } from './number-keys.js';
import { type SortClause, type SortKey, isDescending } from './sort-key.js';
import { modeOrDefault, needsArithmetic, parseSortMode, pickValue } from './sort-mode.js';

export function parseScriptSort(options: JsonObject, node: Node): SortClause {
  const reader = declaredReader(options, '_script', node);
  const script = reader.parsed('script', (json) => parseScript(json, node), isScript) as Script;
  const type = reader.named('type', (name) => {
    if (/^(number|string)$/i.test(name)) return name.toLowerCase();
    throw illegalArgument(`Unknown ScriptSortType [${name}]`);
  });
  const descending = reader.named('order', isDescending) ?? false;
  const mode = declaredValue(reader, 'mode', parseSortMode);
  const nested = readNestedSort(reader, node);
  reader.require('script', 'type');
  reader.finish();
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
