// What the rest of the engine needs of scripts: parse one, compile it for a context, run it, convert its values.
import { FILTER_SCRIPTS_SEE_SOURCE, HAS_READ_ONLY_PARAMS } from '../dialects/traits/scripting.js';
import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { ShardContext } from '../store/shard-context.js';
import { type ContextName, type DocumentContextName, scriptContext } from './contexts.js';
import { DocumentParams, WriteContext, docLookup } from './documents/lookups.js';
import { compileProgram } from './languages.js';
import { fullName } from './painless/library/registry.js';
import type { Script } from './script-spec.js';
import { resolveScript } from './stored-scripts.js';
import { refuseChanges } from './values/collection.js';
import { mapFromJson, toJson } from './values/conversions.js';
import { type FieldScriptHost, type ScriptDocument, Execution, execute, withinLimits } from './values/execution.js';
import { classCast, nonNull } from './values/java-error.js';
import { JavaMap, linkedMap } from './values/map.js';
import { Opaque } from './values/objects.js';
import { type Value, classNameOf, javaDouble, numberOf } from './values/value.js';

export type { ContextName, DocumentContextName } from './contexts.js';
export { type Script, describeScript, parseScript } from './script-spec.js';
export { doubleArrayOf, fromJson, itemsOf, listOf, mapOf, toAggregationNumber, toJson } from './values/conversions.js';
export { type Value, javaDouble, javaLong, numberOf } from './values/value.js';

/** `String.valueOf`, for a script's result. */
export function toText(value: Value): string {
  return typeof value === 'string' ? value : withinLimits(() => String(value));
}

export interface RunOptions {
  /** The context's variables by name, such as `_value` or `state`. A map stands for a record such as `token`. */
  variables?: Record<string, Value>;
  /** Laid over the script's own `params`. */
  params?: Iterable<readonly [string, Value]>;
  /** `_score`. */
  score?: number;
  fieldScript?: FieldScriptHost;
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

/** The other contexts give a script a copy. */
const READ_ONLY_PARAMS: readonly ContextName[] = ['update', 'ingest', 'processor_conditional', 'filter'];

function converted(result: Value, type: string | undefined): Value {
  if (type === 'String') return toText(nonNull(result));
  if (type !== 'boolean' && type !== 'double') return result;
  if (type === 'boolean' && (result === null || typeof result === 'boolean')) return result === true;
  const number = numberOf(result);
  if (number === undefined)
    throw classCast(`class ${fullName(classNameOf(nonNull(result)))} cannot be cast to class java.lang.Number`);
  return type === 'boolean' ? number !== 0 : javaDouble(number);
}

function prepare(script: Script, contextName: ContextName, node: Node, shard?: ShardContext): DocumentScript {
  const program = compileProgram(script, contextName, node);
  const { variables: types, convertsTo } = scriptContext(contextName, node.dialect);
  const isReadOnly = READ_ONLY_PARAMS.includes(contextName) && node.dialect.get(HAS_READ_ONLY_PARAMS);
  const parsed = mapFromJson(script.params);
  const ownParams = isReadOnly ? new JavaMap(parsed.table, 'Map', refuseChanges()) : parsed;
  const seesSource = contextName !== 'filter' || node.dialect.get(FILTER_SCRIPTS_SEE_SOURCE);
  if (shard) program.link?.(ownParams, shard);

  function variable(name: string, options: RunOptions, document?: ScriptDocument): Value {
    const given = options.variables?.[name];
    if (name === 'ctx' && given instanceof JavaMap && contextName !== 'processor_conditional')
      return new WriteContext(given.table);
    if (given !== undefined)
      return given instanceof JavaMap && types[name].includes('.') ? new Opaque(types[name], given) : given;
    if (name === '_score') return javaDouble(options.score ?? 0);
    if (name === 'doc') return document ? docLookup(document) : null;
    if (name !== 'params') return null;
    const params = options.params ? new JavaMap().putAll(ownParams.pairs()).putAll(options.params) : ownParams;
    return document && seesSource ? new DocumentParams(params.table, document) : params;
  }

  return {
    needsScore: program.needsScore,
    run(doc, options = {}) {
      const document = shard && { shard, doc };
      const result = execute(new Execution(node, contextName, document, options.fieldScript), () =>
        program.run((name) => variable(name, options, document)),
      );
      return converted(result, convertsTo);
    },
  };
}

/** Throws the real compile error, or the real error for a stored script that is missing. */
export function compileScript(script: Script, context: ContextName, node: Node): CompiledScript {
  const { needsScore, run } = prepare(script, context, node);
  return { needsScore, run: (options) => run(0, options) };
}

/** Compiles a script, and gives it `doc`, `params._source` and `params._fields` of a shard. */
export function bindScript(script: Script, context: DocumentContextName, shard: ShardContext): DocumentScript {
  return prepare(script, context, shard.node, shard);
}

/** For updates and reindexing: the function runs the script on a copy of `ctx`, and gives `ctx` as it is afterwards. */
export function compileUpdateScript(script: Script, node: Node): (ctx: JsonObject) => JsonObject {
  const compiled = compileScript(script, 'update', node);
  return (json) => {
    const ctx = new JavaMap().putAll(mapFromJson(json, linkedMap).pairs());
    for (const key of ['_version', '_now'])
      if (typeof ctx.get(key) === 'number') ctx.put(key, BigInt(ctx.get(key) as number));
    compiled.run({ variables: { ctx } });
    return toJson(ctx) as JsonObject;
  };
}

/** The mustache source of a template: its own, or that of the stored script that it names. */
export function templateSource(script: Script, node: Node): string {
  const { lang, source } = resolveScript(script, node);
  if (script.id !== undefined && lang !== 'mustache') throw unsupported(`a search template in the language [${lang}]`);
  return source;
}
