import { TYPELESS_REQUESTS, TYPES_IN_REQUESTS } from '../dialects/traits/documents.js';
import { EngineError, illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import { type ResolvedIndex, documentRouting } from '../indices/resolve.js';

/** Which document a request means. */
export interface DocumentKey {
  /** An index, or an alias. */
  index: string;
  type: string;
  id: string;
  routing?: string;
  parent?: string;
}

/** The keys with which every response about one document starts. */
export function identityJson(node: Node, index: string, type: string | undefined, id: string | undefined): JsonObject {
  return { _index: index, _type: node.dialect.get(TYPES_IN_REQUESTS) ? (type ?? null) : undefined, _id: id ?? null };
}

/** Sends the warning about a type in a request, in the eras that have one. */
export function warnOfType(node: Node, warning: string): void {
  if (node.dialect.get(TYPELESS_REQUESTS)) node.deprecate(`[types removal] ${warning}`);
}

/** The `{type}` of the path, if it has one. */
export function typeInPath(request: RestRequest, node: Node, warning: string): string | undefined {
  const type = request.string('type');
  if (type !== undefined) warnOfType(node, warning);
  return type;
}

/** The value that picks a document's shard, if not its id: its own routing, that of its parent or that of the alias. */
export function routingOf(target: ResolvedIndex, key: Omit<DocumentKey, 'id'> & { id?: string }): string | undefined {
  const { index } = target;
  const routing = documentRouting(target, key.routing || key.parent || undefined);
  const type = index.mapping.type(key.type);
  if (routing === undefined && (type?.routingRequired || type?.parentType !== undefined)) {
    const reason = `routing is required for [${index.name}]/${typeAndId(index.mapping.context.node, key.type, key.id, '/')}`;
    throw new EngineError(400, 'routing_missing_exception', reason, {
      fields: { index_uuid: '_na_', index: index.name },
    });
  }
  return routing;
}

export function checkParent({ index }: ResolvedIndex, key: Pick<DocumentKey, 'type' | 'parent'>): void {
  if (key.parent === undefined || index.mapping.type(key.type)?.parentType !== undefined) return;
  throw illegalArgument("can't specify parent if no parent field has been configured");
}

/** A document's type and id, as messages give them. */
export function typeAndId(node: Node, type: string, id: string | undefined, separator = ''): string {
  return `${node.dialect.get(TYPES_IN_REQUESTS) ? `[${type}]${separator}` : ''}[${id ?? null}]`;
}
