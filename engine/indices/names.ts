import { ALREADY_EXISTS_ERROR, COLON_IN_INDEX_NAME } from '../dialects/traits/indices.js';
import { EngineError } from '../errors.js';
import type { Node } from '../node/node.js';
import { indicesOn } from '../store/node-indices.js';
import { indexFields, invalidIndexName } from './errors.js';
import { indicesOfAlias } from './resolve.js';

const MAX_NAME_BYTES = 255;
export const FORBIDDEN_CHARACTERS = /[ "*\\<|,>/?]/;
export const FORBIDDEN_CHARACTERS_RULE = 'must not contain the following characters [ , ", *, \\, <, |, ,, >, /, ?]';

/** What is wrong with the name of an index or an alias, if anything. */
export function nameProblem(node: Node, name: string): string | undefined {
  const colons = node.dialect.get(COLON_IN_INDEX_NAME);
  const bytes = Buffer.byteLength(name);
  if (FORBIDDEN_CHARACTERS.test(name)) return FORBIDDEN_CHARACTERS_RULE;
  if (name.includes('#')) return "must not contain '#'";
  if (name.includes(':') && colons === 'forbidden') return "must not contain ':'";
  if (name.includes(':') && colons === 'deprecated') {
    node.deprecate(
      `index or alias name [${name}] containing ':' is deprecated. Elasticsearch 7.x will read, but not allow creation of new indices containing ':'`,
    );
  }
  if (/^[_+-]/.test(name)) return "must not start with '_', '-', or '+'";
  if (bytes > MAX_NAME_BYTES) return `index name is too long, (${bytes} > ${MAX_NAME_BYTES})`;
  return name === '.' || name === '..' ? "must not be '.' or '..'" : undefined;
}

/** Refuses a name that is malformed or taken. */
export function checkNewIndexName(node: Node, name: string): void {
  const problem = nameProblem(node, name) ?? (name === name.toLowerCase() ? undefined : 'must be lowercase');
  if (problem) throw invalidIndexName(name, problem);
  const existing = indicesOn(node).get(name);
  if (existing) {
    const reason = `index [${name}/${existing.uuid}] already exists`;
    throw new EngineError(400, node.dialect.get(ALREADY_EXISTS_ERROR), reason, { fields: indexFields(existing) });
  }
  if (indicesOfAlias(node, name).length > 0) throw invalidIndexName(name, 'already exists as alias');
}
