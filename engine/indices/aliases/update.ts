import { ALIAS_MUST_EXIST } from '../../dialects/traits/indices.js';
import { asEngineError, contentParseError, illegalArgument } from '../../errors.js';
import { ObjectReader, type ReaderErrors } from '../../json/object-reader.js';
import type { Json } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { type AliasAction, applyAliasActions } from './actions.js';
import { readAlias } from './definition.js';

const KINDS = ['add', 'remove', 'remove_index'] as const;
const READER_ERRORS: ReaderErrors = {
  invalid: contentParseError,
  unknownKey: (key, owner) => contentParseError(`[${owner}] unknown field [${key}], parser not found`),
};

/** Reads `index` or `indices`, `alias` or `aliases`. */
function namesOf(reader: ObjectReader, singular: string, plural: string): string[] {
  const [one, many] = [reader.string(singular), reader.strings(plural)];
  if (one !== undefined && many) throw illegalArgument(`Only one of [${singular}] and [${plural}] is supported`);
  if (one === '') throw illegalArgument(`[${singular}] can't be empty string`);
  if (many?.length === 0) throw illegalArgument(`[${plural}] can't be empty`);
  if (many?.includes('')) throw illegalArgument(`[${plural}] can't contain empty string`);
  return many ?? (one === undefined ? [] : [one]);
}

function parseAction(json: Json, node: Node): AliasAction {
  const outer = new ObjectReader(json, 'alias_action', READER_ERRORS);
  const kinds = KINDS.filter((kind) => outer.raw(kind) !== undefined);
  outer.finish();
  if (kinds.length > 1) throw illegalArgument('Too many operations declared on operation entry');
  const [kind] = kinds;
  if (!kind) throw illegalArgument('One of [add], [remove] or [remove_index] is required');
  const reader = new ObjectReader(outer.raw(kind), kind, READER_ERRORS);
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

function acknowledged(node: Node, actions: AliasAction[]): RestResponse {
  for (const { kind, indices, names } of actions) {
    if (indices.length === 0) throw illegalArgument('One of [index] or [indices] is required');
    if (names.length === 0 && kind !== 'remove_index') throw illegalArgument('One of [alias] or [aliases] is required');
  }
  applyAliasActions(node, actions);
  return { body: { acknowledged: true } };
}

export function handleUpdateAliases(request: RestRequest, node: Node): RestResponse {
  const reader = new ObjectReader(request.body(), 'aliases', READER_ERRORS);
  const actions = (reader.list('actions') ?? []).map((json) => {
    try {
      return parseAction(json, node);
    } catch (thrown) {
      throw contentParseError('[aliases] failed to parse field [actions]', asEngineError(thrown));
    }
  });
  reader.finish();
  if (actions.length === 0) throw illegalArgument('No action specified');
  return acknowledged(node, actions);
}

/** The real server passes over keys of this body that it does not know. */
export function handlePutAlias(request: RestRequest, node: Node): RestResponse {
  const reader = new ObjectReader(request.optionalBody() ?? {}, 'alias', READER_ERRORS);
  const indices = reader.string('index')?.split(',') ?? request.list('index') ?? [];
  const name = reader.string('alias') ?? request.string('name');
  if (indices.length === 0) throw illegalArgument("[indices] can't be empty");
  if (!name) throw illegalArgument("[alias] can't be empty string");
  return acknowledged(node, [{ kind: 'add', indices, names: [name], alias: readAlias(reader, node) }]);
}

export function handleDeleteAlias(request: RestRequest, node: Node): RestResponse {
  return acknowledged(node, [
    { kind: 'remove', indices: request.list('index') ?? [], names: request.list('name') ?? [] },
  ]);
}
