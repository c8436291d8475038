import { synonymSets } from '../../analysis/synonym-sets.js';
import { HAS_RELOAD_ANALYZERS_API, HAS_SYNONYM_SETS } from '../../dialects/traits/management.js';
import { asEngineError, illegalArgument, resourceNotFound, unsupported, validationFailed } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { generateId } from '../../store/identifiers.js';
import { INDICES_OPTIONS_PARAMS } from '../indices-options.js';
import { requestedIndices, resolveIndices } from '../resolve.js';
import { readersOfSet, reloadAnalyzers } from './reload.js';

const MAX_PAGE = 10_000;

function ruleProblem(rule: string): string | undefined {
  if (rule === '') return "[synonyms] field can't be empty";
  const sides = rule.split('=>');
  if (sides.length > 2) return `More than one explicit mapping specified in the same synonyms rule: [${rule}]`;
  const hasBlank = sides.some(
    (side) => side === '' || side.split(',').some((term) => term !== '' && term.trim() === ''),
  );
  return hasBlank ? `Incorrect syntax for [synonyms]: [${rule}]` : undefined;
}

function checkRules(rules: readonly string[]): void {
  const problems = rules.flatMap((rule) => ruleProblem(rule) ?? []);
  if (problems.length > 0) throw validationFailed(...problems);
}

function parseBody<T>(request: RestRequest, owner: string, node: Node, read: (reader: DeclaredReader) => T): T {
  const body = request.body();
  try {
    const reader = new DeclaredReader(body, owner, node);
    const result = read(reader);
    reader.finish();
    return result;
  } catch (thrown) {
    throw illegalArgument(`Failed to parse: ${request.bodyText}`, request.locate(asEngineError(thrown)));
  }
}

function readRule(reader: DeclaredReader): string {
  reader.require('synonyms');
  return reader.text('synonyms') ?? '';
}

function requestedSet(request: RestRequest, node: Node): Map<string, string> {
  const rules = node.state(synonymSets).get(request.part('set'));
  if (!rules) throw resourceNotFound(`synonyms set [${request.part('set')}] not found`);
  return rules;
}

function requestedRule(request: RestRequest, node: Node): JsonObject {
  const id = request.part('rule');
  const synonyms = requestedSet(request, node).get(id);
  if (synonyms === undefined) throw resourceNotFound(`synonym rule [${id}] not found`);
  return { id, synonyms };
}

/** Gives the function that cuts the request's page out of a map, in the order of its keys. */
function pageOf(request: RestRequest): <T>(all: ReadonlyMap<string, T>) => [string, T][] {
  const [from, size] = [request.integer('from') ?? 0, request.integer('size') ?? 10];
  const problems = Object.entries({ from, size }).flatMap(([name, value]) => {
    if (value < 0) return `[${name}] must be a positive integer`;
    return value > MAX_PAGE ? `[${name}] must be less than or equal to ${MAX_PAGE}` : [];
  });
  if (problems.length > 0) throw validationFailed(...problems);
  return (all) => [...all].sort(([left], [right]) => (left < right ? -1 : 1)).slice(from, from + size);
}

/** Puts a set's new rules in place, and takes them back if an analyzer cannot be built from them. */
function changed(request: RestRequest, node: Node, rules: Map<string, string>, result: string): RestResponse {
  const [sets, name] = [node.state(synonymSets), request.part('set')];
  const [before, reloads] = [sets.get(name), request.boolean('refresh') ?? true];
  sets.set(name, rules);
  try {
    const details = reloads ? reloadAnalyzers(node, resolveIndices(node, ['*']), name) : undefined;
    return { status: result === 'created' ? 201 : 200, body: { result, reload_analyzers_details: details } };
  } catch (thrown) {
    if (before) sets.set(name, before);
    throw unsupported(`synonyms that an analyzer in use refuses: ${asEngineError(thrown).reason}`);
  }
}

function handlePutSet(request: RestRequest, node: Node): RestResponse {
  const rules = parseBody(request, 'synonyms_set', node, (reader) => {
    reader.require('synonyms_set');
    return reader.objects('synonyms_set', (json) => {
      const rule = new DeclaredReader(json, 'synonym_rule', node);
      const entry = [rule.text('id') ?? generateId(node), readRule(rule)] as const;
      rule.finish();
      return entry;
    });
  });
  checkRules((rules ?? []).map(([, rule]) => rule));
  return changed(
    request,
    node,
    new Map(rules),
    node.state(synonymSets).has(request.part('set')) ? 'updated' : 'created',
  );
}

function handleGetSet(request: RestRequest, node: Node): RestResponse {
  const [page, rules] = [pageOf(request), requestedSet(request, node)];
  return { body: { count: rules.size, synonyms_set: page(rules).map(([id, synonyms]) => ({ id, synonyms })) } };
}

function handleListSets(request: RestRequest, node: Node): RestResponse {
  const sets = node.state(synonymSets);
  const results = pageOf(request)(sets).map(([name, rules]) => ({ synonyms_set: name, count: rules.size }));
  return { body: { count: sets.size, results } };
}

function handleDeleteSet(request: RestRequest, node: Node): RestResponse {
  const name = request.part('set');
  requestedSet(request, node);
  const users = [...readersOfSet(node, name).keys()].map((index) => index.name);
  if (users.length > 0)
    throw illegalArgument(
      `synonyms set [${name}] cannot be deleted as it is used in the following indices: ${users.join(', ')}`,
    );
  node.state(synonymSets).delete(name);
  return { body: { acknowledged: true } };
}

function handlePutRule(request: RestRequest, node: Node): RestResponse {
  const rule = parseBody(request, 'synonyms', node, readRule);
  checkRules([rule]);
  const [rules, id] = [requestedSet(request, node), request.part('rule')];
  return changed(request, node, new Map(rules).set(id, rule), rules.has(id) ? 'updated' : 'created');
}

function handleDeleteRule(request: RestRequest, node: Node): RestResponse {
  const { id } = requestedRule(request, node);
  return changed(request, node, new Map([...requestedSet(request, node)].filter(([other]) => other !== id)), 'deleted');
}

const [SET, RULE] = ['/_synonyms/{set}', '/_synonyms/{set}/{rule}'];
const [PAGING, CHANGING] = [['from', 'size'], ['refresh']];

const setRoutes: Route[] = [
  { api: 'synonyms.put_synonym', paths: [`PUT ${SET}`], params: CHANGING, takesBody: true, handle: handlePutSet },
  { api: 'synonyms.get_synonym', paths: [`GET ${SET}`], params: PAGING, handle: handleGetSet },
  { api: 'synonyms.delete_synonym', paths: [`DELETE ${SET}`], handle: handleDeleteSet },
  { api: 'synonyms.get_synonyms_sets', paths: ['GET /_synonyms'], params: PAGING, handle: handleListSets },
  {
    api: 'synonyms.put_synonym_rule',
    paths: [`PUT ${RULE}`],
    params: CHANGING,
    takesBody: true,
    handle: handlePutRule,
  },
  {
    api: 'synonyms.get_synonym_rule',
    paths: [`GET ${RULE}`],
    handle: (request, node) => ({ body: requestedRule(request, node) }),
  },
  { api: 'synonyms.delete_synonym_rule', paths: [`DELETE ${RULE}`], params: CHANGING, handle: handleDeleteRule },
];

export const synonymRoutes: Route[] = [
  ...setRoutes.map((route) => ({ ...route, when: HAS_SYNONYM_SETS })),
  {
    api: 'indices.reload_search_analyzers',
    paths: ['GET|POST /{index}/_reload_search_analyzers'],
    params: [...INDICES_OPTIONS_PARAMS, 'resource'],
    when: HAS_RELOAD_ANALYZERS_API,
    handle: (request, node) => ({
      body: reloadAnalyzers(node, requestedIndices(request, node), request.string('resource')),
    }),
  },
];
