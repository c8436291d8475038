import { HAS_REVISED_STOP_LISTS } from '../dialects/traits/analysis.js';
import type { Node } from '../node/node.js';
import type { ComponentContext } from './components.js';
import { readConfigText } from './config-files.js';
import { REVISED_STOP_WORDS, STOP_WORDS } from './data/stop-words.js';
import { lazy } from './lazy.js';
import { javaTrim, lowerCase } from './text/characters.js';

export interface WordSet {
  has(word: string): boolean;
  readonly size: number;
}

const ENGLISH_STOP_WORDS =
  'a,an,and,are,as,at,be,but,by,for,if,in,into,is,it,no,not,of,on,or,such,that,the,their,then,there,these,they,this,to,was,will,with';

function lazyLists(lists: Record<string, string>): Map<string, () => string[]> {
  return new Map(Object.entries(lists).map(([language, list]) => [language, lazy(() => list.split(','))]));
}

const STOP_LISTS = lazyLists({ ...STOP_WORDS, english: ENGLISH_STOP_WORDS, estonian: REVISED_STOP_WORDS.estonian });
const REVISED_STOP_LISTS = lazyLists(REVISED_STOP_WORDS);

export function stopWordsOf(language: string, node: Node): readonly string[] {
  const revised = node.dialect.get(HAS_REVISED_STOP_LISTS) ? REVISED_STOP_LISTS.get(language) : undefined;
  return (revised ?? STOP_LISTS.get(language))?.() ?? [];
}

export function wordSet(words: readonly string[], ignoreCase = false): WordSet {
  if (!ignoreCase) return new Set(words);
  const lowered = new Set(words.map(lowerCase));
  return { has: (word) => lowered.has(lowerCase(word)), size: lowered.size };
}

/** The lines of the file that `KEY_path` names, or else the list `KEY`. */
export function wordList({ settings, node }: ComponentContext, key: string): string[] | undefined {
  const path = settings.string(`${key}_path`);
  if (path === undefined) return settings.list(key);
  const lines = readConfigText(node, path, `${key}_path`).split(/\r\n?|\n/);
  return lines
    .filter((line) => !line.startsWith('#'))
    .map(javaTrim)
    .filter((line) => line !== '');
}

/** A word list in which `_french_` stands for that language's stop words, and `_none_` for no words. */
export function wordsWithLanguages(context: ComponentContext, key: string): string[] | undefined {
  if (context.settings.string(key) === '_none_') return [];
  return (context.settings.list(key) ?? wordList(context, key))?.flatMap((word) => {
    const language = /^_([a-z]+)_$/.exec(word)?.[1];
    if (language === 'none') return [];
    return language && language !== 'cjk' && STOP_LISTS.has(language) ? stopWordsOf(language, context.node) : [word];
  });
}
