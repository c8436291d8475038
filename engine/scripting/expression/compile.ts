import type { Dialect } from '../../dialects/dialect.js';
import { asEngineError, illegalArgument, parseError } from '../../errors.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { ScriptContext } from '../contexts.js';
import { fieldValues } from '../documents/lookups.js';
import { CompileError } from '../painless/syntax/compile-error.js';
import type { Program } from '../program.js';
import { scriptException } from '../script-error.js';
import { running } from '../values/execution.js';
import type { JavaMap } from '../values/map.js';
import { type Value, javaDouble, numberOf } from '../values/value.js';
import { fieldReader } from './fields.js';
import { type Formula, FormulaParser } from './parser.js';

export const EXPRESSION_CONTEXTS = [
  'aggregation_selector',
  'aggs',
  'bucket_aggregation',
  'field',
  'filter',
  'number_sort',
  'score',
  'terms_set',
];

const DOC_VARIABLE = /^doc\[(['"])(.*?)\1\](?:\.(.+))?$/;

type Binding = (variable: (name: string) => Value) => number;

function bind(name: string, params: JavaMap, context: ScriptContext, shard?: ShardContext): Binding {
  if (shard && (name === '_score' || name === '_value') && name in context.variables)
    return (variable) => numberOf(variable(name)) ?? 0;
  if (params.has(name)) {
    const value = numberOf(params.get(name));
    if (value === undefined) throw parseError(`Parameter [${name}] must be a numeric type`);
    return () => value;
  }
  if (!shard)
    throw illegalArgument(
      `Error using ${name}. The variable [${name}] does not exist in the executable expressions script.`,
    );
  const [, , fieldName, member = 'value'] = DOC_VARIABLE.exec(name) ?? [];
  if (fieldName === undefined) {
    const root = name.split(/[.[]/)[0];
    throw parseError(
      root === 'doc'
        ? "Variable 'doc' must be used with a specific field like: doc['myfield']"
        : `Unknown variable [${root}]`,
    );
  }
  const field = shard.index.mapping.field(fieldName);
  if (!field) throw parseError(`Field [${fieldName}] does not exist in mappings`);
  const read = fieldReader(field, member);
  return () => read(fieldValues({ shard, doc: running().document?.doc ?? 0 }, field));
}

export function compileExpressionScript(source: string, context: ScriptContext, dialect: Dialect): Program {
  const script = { source, lang: 'expression', dialect };
  const parser = new FormulaParser(source);
  let formula: Formula;
  try {
    formula = parser.parse();
  } catch (thrown) {
    throw thrown instanceof CompileError
      ? scriptException(script, 'compile error', thrown.error, thrown.offset)
      : thrown;
  }

  function link(params: JavaMap, shard?: ShardContext): Binding[] {
    return parser.variables.map((name) => {
      try {
        return bind(name, params, context, shard);
      } catch (thrown) {
        const cause = asEngineError(thrown);
        const start = source.indexOf(name);
        const offset = start + (cause.message.startsWith('Field [') ? "doc['".length : 0);
        throw scriptException(script, 'link error', cause, offset, { start, end: start + name.length });
      }
    });
  }

  return {
    needsScore: parser.variables.includes('_score'),
    link,
    run(variable) {
      const bindings = link(variable('params') as JavaMap, running().document?.shard);
      const result = formula(bindings.map((binding) => binding(variable)));
      if ((context.convertsTo ?? context.returns) !== 'boolean') return javaDouble(result);
      return context.name === 'filter' ? result !== 0 : result === 1;
    },
  };
}
