import { STORED_SCRIPTS_HAVE_LANGUAGE_PATHS } from '../dialects/traits/scripting.js';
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

const byLanguageSlot = (): Map<string, StoredScript> => new Map();

/** In the oldest era each language had ids of its own. The keys are `lang#id`. */
function scriptsByLanguage(node: Node): Map<string, StoredScript> {
  return node.state(byLanguageSlot);
}

export function storeScript(id: string, script: StoredScript, node: Node): void {
  storedScripts(node).set(id, script);
  scriptsByLanguage(node).set(`${script.lang}#${id}`, script);
}

export function findStoredScript(id: string, lang: string | undefined, node: Node): StoredScript | undefined {
  const latest = storedScripts(node).get(id);
  return lang === undefined || latest?.lang === lang ? latest : scriptsByLanguage(node).get(`${lang}#${id}`);
}

/** Gives whether there was one. */
export function deleteStoredScript(id: string, lang: string | undefined, node: Node): boolean {
  const script = findStoredScript(id, lang, node);
  if (!script) return false;
  if (storedScripts(node).get(id) === script) storedScripts(node).delete(id);
  scriptsByLanguage(node).delete(`${script.lang}#${id}`);
  return true;
}

/** The language and the text of a script, whether inline or stored. */
export function resolveScript({ id = '', source, lang }: Script, node: Node): StoredScript {
  if (source !== undefined) return { lang: lang ?? 'painless', source };
  const hasNamespaces = node.dialect.get(STORED_SCRIPTS_HAVE_LANGUAGE_PATHS);
  const stored = findStoredScript(id, hasNamespaces ? lang : undefined, node);
  if (!stored)
    throw resourceNotFound(
      `unable to find script [${id}]${hasNamespaces && lang ? ` using lang [${lang}]` : ''} in cluster state`,
    );
  return stored;
}
