import type { Dialect } from '../dialects/dialect.js';
import { LISTS_SCRIPT_CONTEXTS, SERVER_PACKAGE } from '../dialects/traits/scripting.js';
import type { JsonObject } from '../json/value.js';
import type { Route } from '../rest/route.js';
import { type ContextName, contextNames, scriptContext } from './contexts.js';
import { SCRIPT_LANGUAGES } from './languages.js';
import { fullName } from './painless/library/registry.js';

/** Their variables are arguments of `execute`. Those of other contexts come from getters. */
const ALL_ARGUMENTS: readonly string[] = [
  'analysis',
  'interval',
  'moving-function',
  'script_heuristic',
  'similarity',
  'similarity_weight',
];

function isArgument(context: string, variable: string): boolean {
  return ALL_ARGUMENTS.includes(context) || variable === 'explanation' || (variable === 'ctx' && context !== 'update');
}

function describeContext(name: ContextName, dialect: Dialect): JsonObject {
  const javaName = (type: string): string =>
    fullName(type === 'def' ? 'Object' : type)
      .replace(/(?<=[A-Z]\w*)\./g, '$')
      .replace('elasticsearch', dialect.get(SERVER_PACKAGE));
  const { variables, returns } = scriptContext(name, dialect);
  const all = Object.entries(variables);
  const params = all
    .filter(([variable]) => isArgument(name, variable))
    .map(([variable, type]) => ({ type: javaName(type), name: variable }));
  const getters = all
    .filter(([variable]) => !isArgument(name, variable))
    .map(([variable, type]) => ({
      name: `get${variable[0].toUpperCase()}${variable.slice(1)}`,
      return_type: javaName(variable === '_score' && type === 'def' ? 'Number' : type),
      params: [],
    }))
    .sort((left, right) => (left.name < right.name ? -1 : 1));
  return { name, methods: [{ name: 'execute', return_type: javaName(returns), params }, ...getters] };
}

export const catalogueRoutes: Route[] = [
  {
    api: 'get_script_context',
    paths: ['GET /_script_context'],
    when: LISTS_SCRIPT_CONTEXTS,
    handle: (_request, { dialect }) => ({
      body: { contexts: contextNames(dialect).map((name) => describeContext(name, dialect)) },
    }),
  },
  {
    api: 'get_script_languages',
    paths: ['GET /_script_language'],
    when: LISTS_SCRIPT_CONTEXTS,
    handle(_request, { dialect }) {
      const languages = [...SCRIPT_LANGUAGES].map(([language, { contexts = contextNames(dialect) }]) => ({
        language,
        contexts: [...contexts],
      }));
      return { body: { types_allowed: ['inline', 'stored'], language_contexts: languages } };
    },
  },
];
