// What the rest of the engine needs of scripts: parse one, compile it for a context, run it, convert its values.
import { unsupported } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { ShardContext } from '../search/query.js';
import type { Value } from './values/value.js';

export { doubleArrayOf, fromJson, itemsOf, listOf, mapOf, toAggregationNumber, toJson } from './values/conversions.js';
export { type Value, javaDouble, javaLong, numberOf, toText } from './values/value.js';

/** A script as a request gives it. */
export interface Script {
  /** The text of an inline script, or else the `id` of a stored one. */
  readonly source?: string;
  readonly id?: string;
  readonly lang?: string;
  readonly params: JsonObject;
}

/** The contexts that run on a document of a shard, with their variables besides `params` and `doc`, and result. */
export type DocumentContextName =
  | 'field' // any value
  | 'filter' // a boolean
  | 'score' // _score; a double
  | 'number_sort' // _score; a double
  | 'string_sort' // _score; a string
  | 'terms_set' // params.num_terms; a number
  | 'aggs' // _score, _value; any value
  | 'aggs_map'; // _score, state

export type ContextName =
  | DocumentContextName
  | 'aggs_init' // state
  | 'aggs_combine' // state; any value
  | 'aggs_reduce' // states; any value
  | 'bucket_aggregation' // a number or null
  | 'aggregation_selector' // a boolean
  | 'moving-function' // values; a double
  | 'script_heuristic' // a double
  | 'update' // ctx
  | 'ingest' // ctx
  | 'processor_conditional' // ctx; a boolean
  | 'similarity'
  | 'similarity_weight'
  | 'analysis'
  | 'interval'
  | 'painless_test';

export interface RunOptions {
  /** The context's variables by name, such as `_value` or `state`. */
  variables?: Record<string, Value>;
  /** Laid over the script's own `params`. */
  params?: Iterable<readonly [string, Value]>;
  /** `_score`. */
  score?: number;
}

export interface CompiledScript {
  /** Whether it reads `_score`. */
  readonly needsScore: boolean;
  /** The result has the context's type: read a double with `numberOf`. Throws a `script_exception`. */
  run(options?: RunOptions): Value;
}

export interface DocumentScript {
  readonly needsScore: boolean;
  run(doc: number, options?: RunOptions): Value;
}

/** Reads the short form (a string) or the object with `source` or `id`, `lang`, `params` and `options`. */
export function parseScript(_json: Json | undefined, _node: Node, _defaultLang = 'painless'): Script {
  throw unsupported('scripts');
}

/** Throws the real compile error, or the real error for a stored script that is missing. */
export function compileScript(_script: Script, _context: ContextName, _node: Node): CompiledScript {
  throw unsupported('scripts');
}

/** Compiles a script, and gives it `doc`, `params._source` and `params._fields` of a shard. */
export function bindScript(_script: Script, _context: DocumentContextName, _shard: ShardContext): DocumentScript {
  throw unsupported('scripts');
}

/** For updates and reindexing: the function runs the script on a copy of `ctx`, and gives `ctx` as it is afterwards. */
export function compileUpdateScript(_script: Script, _node: Node): (ctx: JsonObject) => JsonObject {
  throw unsupported('scripts');
}

/** The mustache source of a template: its own, or that of the stored script that it names. */
export function templateSource(_script: Script, _node: Node): string {
  throw unsupported('stored templates');
}

/** The server's notation, as explanations and query descriptions print it. */
export function describeScript(_script: Script): string {
  throw unsupported('scripts');
}
