import type { Dialect } from '../dialects/dialect.js';
import { HAS_RUNTIME_FIELDS } from '../dialects/traits/field-types.js';
import { HAS_KNN_PLUGIN } from '../dialects/traits/opensearch.js';
import {
  HAS_EXPLANATION_VARIABLE,
  HAS_ONE_SCRIPT_CONTEXT,
  HAS_SEARCH_PIPELINE_CONTEXTS,
  HAS_SEARCH_SCRIPTS,
  HAS_STATE_VARIABLES,
} from '../dialects/traits/scripting.js';

/** Where a script runs decides its variables, by name and Painless type, and the type of its result. */
export interface ScriptContext {
  readonly name: string;
  readonly variables: Readonly<Record<string, string>>;
  readonly returns: string;
  /** The classes whose static methods can be called by their bare names. The first that has one counts. */
  readonly imports?: readonly string[];
  /** The type that the caller makes of the result, where the script may return anything. */
  readonly convertsTo?: string;
}

const params = 'Map';
const DOCUMENT = { params, doc: 'Map' };
const SCORED = { ...DOCUMENT, _score: 'double' };
const STATISTICS = {
  query: 'ScriptedSimilarity.Query',
  field: 'ScriptedSimilarity.Field',
  term: 'ScriptedSimilarity.Term',
};

function emitting(kind: string): Omit<ScriptContext, 'name'> {
  return { variables: DOCUMENT, returns: 'void', imports: [`${kind}FieldScript`] };
}

const FIELD_CONTEXTS = {
  boolean_field: emitting('Boolean'),
  composite_field: emitting('Composite'),
  date_field: emitting('Date'),
  double_field: emitting('Double'),
  geo_point_field: emitting('GeoPoint'),
  ip_field: emitting('Ip'),
  keyword_field: emitting('String'),
  long_field: emitting('Long'),
};

const DOCUMENT_CONTEXTS = {
  ...FIELD_CONTEXTS,
  derived_field: { ...emitting('Derived'), variables: { ...DOCUMENT, emittedValues: 'List' } },
  field: { variables: DOCUMENT, returns: 'Object' },
  filter: { variables: DOCUMENT, returns: 'boolean' },
  score: { variables: SCORED, returns: 'double', imports: ['ScoreScriptUtils'] },
  number_sort: { variables: SCORED, returns: 'double' },
  string_sort: { variables: SCORED, returns: 'String' },
  terms_set: { variables: DOCUMENT, returns: 'Number' },
  aggs: { variables: { ...DOCUMENT, _score: 'def', _value: 'def' }, returns: 'Object' },
  aggs_map: { variables: { ...SCORED, state: 'Map' }, returns: 'void' },
};

export const SCRIPT_CONTEXTS = {
  ...DOCUMENT_CONTEXTS,
  aggs_init: { variables: { params, state: 'def' }, returns: 'void' },
  aggs_combine: { variables: { params, state: 'Map' }, returns: 'Object' },
  aggs_reduce: { variables: { params, states: 'List' }, returns: 'Object' },
  bucket_aggregation: { variables: { params }, returns: 'Number' },
  aggregation_selector: { variables: { params }, returns: 'boolean' },
  'moving-function': { variables: { params, values: 'double[]' }, returns: 'double' },
  script_heuristic: { variables: { params }, returns: 'double' },
  update: { variables: { params, ctx: 'Map' }, returns: 'void' },
  ingest: { variables: { params, ctx: 'Map' }, returns: 'void' },
  processor_conditional: { variables: { params, ctx: 'Map' }, returns: 'boolean' },
  similarity: { variables: { weight: 'double', ...STATISTICS, doc: 'ScriptedSimilarity.Doc' }, returns: 'double' },
  similarity_weight: { variables: STATISTICS, returns: 'double' },
  analysis: { variables: { token: 'AnalysisPredicateScript.Token' }, returns: 'boolean' },
  interval: { variables: { interval: 'IntervalFilterScript.Interval' }, returns: 'boolean' },
  painless_test: { variables: { params }, returns: 'Object' },
  template: { variables: { params }, returns: 'String' },
  search: { variables: { params, ctx: 'Map' }, returns: 'void' },
} satisfies Record<string, Omit<ScriptContext, 'name'>>;

/** The contexts that run on a document of a shard. */
export type DocumentContextName = keyof typeof DOCUMENT_CONTEXTS;
export type ContextName = keyof typeof SCRIPT_CONTEXTS;

const OPENSEARCH_CONTEXTS = ['derived_field', 'search'];
const SEARCH_SCRIPT_CONTEXTS = ['field', 'aggs', 'number_sort', 'string_sort', 'terms_set'];

export function contextNames(dialect: Dialect): ContextName[] {
  const names = (Object.keys(SCRIPT_CONTEXTS) as ContextName[])
    .filter((name) => dialect.get(HAS_RUNTIME_FIELDS) || !(name in FIELD_CONTEXTS))
    .sort();
  return names.filter((name) => dialect.get(HAS_SEARCH_PIPELINE_CONTEXTS) || !OPENSEARCH_CONTEXTS.includes(name));
}

export function scriptContext(name: ContextName, dialect: Dialect): ScriptContext {
  const own: ScriptContext = { name, ...SCRIPT_CONTEXTS[name] };
  const hasKnn = name === 'score' && dialect.get(HAS_KNN_PLUGIN);
  const context = hasKnn ? { ...own, imports: ['KNNScoringUtil', ...(own.imports ?? [])] } : own;
  if (dialect.get(HAS_ONE_SCRIPT_CONTEXT) || (dialect.get(HAS_SEARCH_SCRIPTS) && SEARCH_SCRIPT_CONTEXTS.includes(name)))
    return {
      name,
      variables: { ...SCORED, _value: 'def', ctx: 'Map' },
      returns: 'Object',
      convertsTo: context.returns,
    };
  if (name === 'score' && dialect.get(HAS_EXPLANATION_VARIABLE))
    return { ...context, variables: { ...context.variables, explanation: 'ScoreScript.ExplanationHolder' } };
  const { state, states, ...others } = context.variables;
  return dialect.get(HAS_STATE_VARIABLES) ? context : { ...context, variables: others };
}
