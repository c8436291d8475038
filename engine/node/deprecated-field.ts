import { DEPRECATIONS_NAME_THEIR_BODY } from '../dialects/traits/documents.js';
import type { Node } from './node.js';
import { positionIn } from '../json/cursor.js';
import type { JsonObject } from '../json/value.js';

/** The object that holds a deprecated key, and the server's name for its parser. */
export interface NamedBody {
  readonly owner: string;
  readonly source: JsonObject;
}

/** Warns of a key that was just read. Later releases say in which object, and where its value stands. */
export function deprecateField(node: Node, notice: string, body?: NamedBody): void {
  if (!body || !node.dialect.get(DEPRECATIONS_NAME_THEIR_BODY)) return node.deprecate(notice);
  const { line, col } = positionIn(body.source) ?? { line: -1, col: -1 };
  node.deprecate(`[${body.owner}][${line}:${col}] ${notice}`);
}
