import type { Dialect } from '../dialects/dialect.js';
import { HAS_KNN_PLUGIN } from '../dialects/traits/opensearch.js';
import { LACKING_SCRIPT_LANGUAGES } from '../dialects/traits/scripting.js';
import { EngineError, illegalArgument, unsupported } from '../errors.js';
import type { Node } from '../node/node.js';
import { type ContextName, type ScriptContext, scriptContext } from './contexts.js';
import { EXPRESSION_CONTEXTS, compileExpressionScript } from './expression/compile.js';
import { compileKnnScript } from './knn-score.js';
import { compilePainless } from './painless/compile.js';
import type { Program } from './program.js';
import type { Script } from './script-spec.js';
import { resolveScript } from './stored-scripts.js';

export const MAX_SCRIPT_BYTES = 65_535;
const MAX_CACHED_PROGRAMS = 500;

interface Language {
  /** All, unless given. */
  contexts?: readonly string[];
  compile?(source: string, context: ScriptContext, dialect: Dialect): Program;
}

/** Mustache has no programs: the search and ingest code render templates themselves. */
export const SCRIPT_LANGUAGES: ReadonlyMap<string, Language> = new Map<string, Language>([
  ['expression', { contexts: EXPRESSION_CONTEXTS, compile: compileExpressionScript }],
  ['mustache', { contexts: ['template'] }],
  ['painless', { compile: compilePainless }],
]);

export function findLanguage(lang: string, node: Node): Language | undefined {
  if (lang === 'knn' && node.dialect.get(HAS_KNN_PLUGIN)) return { contexts: ['score'], compile: compileKnnScript };
  if (node.dialect.get(LACKING_SCRIPT_LANGUAGES).includes(lang)) throw unsupported(`the script language [${lang}]`);
  return SCRIPT_LANGUAGES.get(lang);
}

const programCache = (): Map<string, Program> => new Map();

export function compileProgram(script: Script, context: ContextName, node: Node): Program {
  const { lang, source } = resolveScript(script, node);
  const cache = node.state(programCache);
  const key = `${lang} ${context} ${source}`;
  const cached = cache.get(key);
  if (cached) return cached;

  const language = findLanguage(lang, node);
  if (!language) throw illegalArgument(`script_lang not supported [${lang}]`);
  const bytes = Buffer.byteLength(source);
  if (bytes > MAX_SCRIPT_BYTES)
    throw illegalArgument(
      `exceeded max allowed inline script size in bytes [${MAX_SCRIPT_BYTES}] with size [${bytes}] for script [${source}]`,
    );
  if (!language.compile || !(language.contexts?.includes(context) ?? true)) {
    const reason = `Failed to compile ${script.id === undefined ? 'inline' : 'stored'} script [${script.id ?? source}] using lang [${lang}]`;
    const causedBy = illegalArgument(
      `${lang} engine does not know how to handle ${language.compile ? 'script ' : ''}context [${context}]`,
    );
    throw new EngineError(500, 'general_script_exception', reason, { causedBy });
  }
  const program = language.compile(source, scriptContext(context, node.dialect), node.dialect);
  if (cache.size >= MAX_CACHED_PROGRAMS) cache.clear();
  cache.set(key, program);
  return program;
}
