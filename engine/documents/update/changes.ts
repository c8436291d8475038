import { TYPES_IN_REQUESTS } from '../../dialects/traits/documents.js';
import { asEngineError, illegalArgument } from '../../errors.js';
import { fromShardAction } from '../../indices/errors.js';
import { type JsonObject, entriesOf, equalJson, isObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { type Script, compileUpdateScript } from '../../scripting/script.js';
import type { StoredDocument } from '../../store/reader.js';
import { parseSourceText } from '../source-text.js';
import type { UpdateInstructions } from './instructions.js';

/** What an update comes to. */
export interface Change {
  action: 'index' | 'delete' | 'none';
  source: JsonObject;
}

/** Objects merge at any depth. Any other value, an array too, is replaced. */
function merged(source: JsonObject, changes: JsonObject): JsonObject {
  const result = newObject(entriesOf(source));
  for (const [key, value] of entriesOf(changes)) {
    const old = result[key];
    result[key] = isObject(old) && isObject(value) ? merged(old, value) : value;
  }
  return result;
}

function runScript(node: Node, script: Script, ctx: JsonObject): { op: unknown; source: JsonObject } {
  let after: JsonObject;
  try {
    after = compileUpdateScript(script, node)({ ...ctx, _now: node.now() });
  } catch (thrown) {
    const error = illegalArgument('failed to execute script', asEngineError(thrown));
    throw fromShardAction(node, 'indices:data/write/update', error);
  }
  // What is no map fails as a source that is no object does.
  return { op: after.op, source: isObject(after._source) ? after._source : parseSourceText('null', node) };
}

/** The change to a document that exists. */
export function changeOf(
  node: Node,
  indexName: string,
  current: StoredDocument,
  instructions: UpdateInstructions,
): Change {
  const { script, doc = {}, detectNoop = true } = instructions;
  const before = current.source as JsonObject;
  if (!script) {
    const source = merged(before, doc);
    return { action: detectNoop && equalJson(before, source) ? 'none' : 'index', source };
  }
  const { op, source } = runScript(node, script, {
    op: 'index',
    _index: indexName,
    _type: node.dialect.get(TYPES_IN_REQUESTS) ? current.type : undefined,
    _id: current.id,
    _version: current.version,
    _routing: current.routing ?? null,
    _parent: current.parent,
    _source: before,
  });
  // The server takes an operation that it does not know for `none`.
  return { action: op === 'index' || op === 'delete' ? op : 'none', source };
}

/** The change where there is no document, if the update has one to insert. */
export function upsertOf(node: Node, instructions: UpdateInstructions): Change | undefined {
  const { script, scriptedUpsert, docAsUpsert, doc, upsert } = instructions;
  const inserted = docAsUpsert ? doc : upsert;
  if (!inserted) return undefined;
  if (!script || !scriptedUpsert) return { action: 'index', source: inserted };
  const { op, source } = runScript(node, script, { op: 'create', _source: inserted });
  return { action: op === 'create' ? 'index' : 'none', source };
}
