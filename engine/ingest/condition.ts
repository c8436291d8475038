import { COMPILES_CONDITIONS_EARLY } from '../dialects/traits/ingest.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import { compileScript, parseScript } from '../scripting/script.js';
import { refuseChanges } from '../scripting/values/collection.js';
import { JavaList } from '../scripting/values/list.js';
import { JavaMap } from '../scripting/values/map.js';
import type { Value } from '../scripting/values/value.js';
import type { Condition } from './processor.js';

const REFUSE = refuseChanges('Mutating ingest documents in conditionals is not supported');

function frozen(value: Value): Value {
  if (value instanceof JavaList) return new JavaList(value.items.map(frozen), 'List', REFUSE);
  if (!(value instanceof JavaMap)) return value;
  const copy = new JavaMap().putAll(value.pairs().map(([key, child]) => [key, frozen(child)]));
  return new JavaMap(copy.table, 'Map', REFUSE);
}

/** The option `if`. The older releases compile it only when the first document arrives. */
export function parseCondition(json: Json, node: Node): Condition {
  const script = parseScript(json, node);
  if (script.id === undefined && node.dialect.get(COMPILES_CONDITIONS_EARLY))
    compileScript(script, 'processor_conditional', node);
  return {
    text: script.source ?? script.id ?? '',
    holds: ({ fields }) =>
      compileScript(script, 'processor_conditional', node).run({ variables: { ctx: frozen(fields) } }) === true,
  };
}
