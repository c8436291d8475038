import { resourceNotFound } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Script } from './script-spec.js';

export interface StoredScript {
  lang: string;
  source: string;
  options?: JsonObject;
}

export const storedScriptsSlot = (): Map<string, StoredScript> => new Map();

/** By id. Search templates are stored scripts in the language `mustache`. */
export function storedScripts(node: Node): Map<string, StoredScript> {
  return node.state(storedScriptsSlot);
}

/** The language and the text of a script, whether inline or stored. */
export function resolveScript({ id = '', source, lang = 'painless' }: Script, node: Node): StoredScript {
  const resolved = source === undefined ? storedScripts(node).get(id) : { lang, source };
  if (!resolved) throw resourceNotFound(`unable to find script [${id}] in cluster state`);
  return resolved;
}
