import {
  ALIAS_ACTIONS_HAVE_RESULTS,
  ALIAS_MUST_EXIST,
  PUT_ALIAS_IS_STRICT,
  PUT_ALIAS_NAMES_UNSUPPORTED_FIELDS,
} from '../../dialects/traits/indices.js';
import { illegalArgument } from '../../errors.js';
import { moveToEnd } from '../../json/cursor.js';
import { ObjectReader } from '../../json/object-reader.js';
import type { Json } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { type AliasAction, aliasesMissing, applyAliasActions } from './actions.js';
import { readAlias, withoutStrayTokens } from './definition.js';

const KINDS = ['add', 'remove', 'remove_index'] as const;

/** Reads `index` or `indices`, `alias` or `aliases`. */
function namesOf(reader: DeclaredReader, singular: string, plural: string): string[] {
  const [one, many] = [reader.text(singular), reader.strings(plural)];
  return reader.within(many ? plural : singular, () => {
    if (one !== undefined && many) throw illegalArgument(`Only one of [${singular}] and [${plural}] is supported`);
    if (one === '') throw illegalArgument(`[${singular}] can't be empty string`);
    moveToEnd(reader.source[plural]);
    if (many?.length === 0) throw illegalArgument(`[${plural}] can't be empty`);
    if (many?.includes('')) throw illegalArgument(`[${plural}] can't contain empty string`);
    return many ?? (one === undefined ? [] : [one]);
  });
}

function readAction(kind: AliasAction['kind'], reader: DeclaredReader, node: Node): AliasAction {
  const action = {
    kind,
    indices: namesOf(reader, 'index', 'indices'),
    names: namesOf(reader, 'alias', 'aliases'),
    alias: kind === 'add' ? readAlias(reader, node) : undefined,
    mustExist: kind === 'remove' && node.dialect.get(ALIAS_MUST_EXIST) ? reader.boolean('must_exist') : undefined,
  };
  if (kind === 'remove_index' && action.names.length > 0)
    throw illegalArgument('[aliases] is unsupported for [remove_index]');
  reader.finish();
  return action;
}

function parseAction(json: Json, node: Node): AliasAction {
  const entry = new DeclaredReader(json, 'alias_action', node);
  const [kind, another] = KINDS.filter((key) => entry.raw(key) !== undefined);
  entry.finish();
  if (another) throw illegalArgument('Too many operations declared on operation entry');
  if (!kind) throw illegalArgument('One of [add], [remove] or [remove_index] is required');
  const action = entry.parsedObject(kind, (body) =>
    readAction(kind, new DeclaredReader(body, kind, node), node),
  ) as AliasAction;
  moveToEnd(json);
  if (action.indices.length === 0) throw illegalArgument('One of [index] or [indices] is required');
  if (action.names.length === 0 && kind !== 'remove_index')
    throw illegalArgument('One of [alias] or [aliases] is required');
  return action;
}

function acknowledged(node: Node, actions: AliasAction[]): RestResponse {
  const outcomes = applyAliasActions(node, actions);
  if (!node.dialect.get(ALIAS_ACTIONS_HAVE_RESULTS)) return { body: { acknowledged: true } };
  const errors = outcomes.some(({ isIdle }) => isIdle);
  const results = outcomes.map(({ action: { kind, names }, indices, isIdle }) => ({
    action: { type: kind, indices, aliases: names },
    status: isIdle ? 404 : 200,
    error: isIdle ? aliasesMissing(names).toJson() : undefined,
  }));
  return { body: { acknowledged: true, errors, action_results: errors ? results : undefined } };
}

export function handleUpdateAliases(request: RestRequest, node: Node): RestResponse {
  const reader = new DeclaredReader(request.body(), 'aliases', node);
  const actions = reader.objects('actions', (json) => parseAction(json, node)) ?? [];
  reader.finish();
  if (actions.length === 0) throw illegalArgument('No action specified');
  return acknowledged(node, actions);
}

export function handlePutAlias(request: RestRequest, node: Node): RestResponse {
  const reader = new ObjectReader(withoutStrayTokens(request.optionalBody() ?? {}), 'alias');
  const indices = reader.string('index')?.split(',') ?? request.list('index') ?? [];
  const name = reader.string('alias') ?? request.string('name');
  if (indices.length === 0) throw illegalArgument("[indices] can't be empty");
  if (!name) throw illegalArgument("[alias] can't be empty string");
  const alias = readAlias(reader, node);
  // The lenient API passes over this flag as over any key that it does not know.
  if (!node.dialect.get(PUT_ALIAS_IS_STRICT)) alias.isHidden = undefined;
  const [unknown] = reader.takeRest();
  if (unknown && node.dialect.get(PUT_ALIAS_NAMES_UNSUPPORTED_FIELDS))
    throw illegalArgument(`Unsupported field [${unknown[0]}]`);
  if (unknown && node.dialect.get(PUT_ALIAS_IS_STRICT)) throw illegalArgument(`unknown field [${unknown[0]}]`);
  return acknowledged(node, [{ kind: 'add', indices, names: [name], alias }]);
}

export function handleDeleteAlias(request: RestRequest, node: Node): RestResponse {
  return acknowledged(node, [
    { kind: 'remove', indices: request.list('index') ?? [], names: request.list('name') ?? [] },
  ]);
}
