import { EngineError, illegalArgument } from '../../errors.js';
import type { CharFilter, ComponentContext } from '../components.js';
import { splitArrowRule, unescapeRule } from '../text/escapes.js';
import { wordList } from '../word-lists.js';
import { type Edit, applyEdits } from './edits.js';

function parseMappings(rules: string[]): Map<string, string> {
  const mappings = new Map<string, string>();
  for (const rule of rules) {
    const sides = splitArrowRule(rule);
    if (!sides) throw new EngineError(500, 'runtime_exception', `Invalid Mapping Rule : [${rule}]`);
    const [source, target] = sides.map(unescapeRule);
    if (source === '') throw illegalArgument('cannot match the empty string');
    if (mappings.has(source)) throw illegalArgument(`match "${source}" was already added`);
    mappings.set(source, target);
  }
  return mappings;
}

export function mappingCharFilter(context: ComponentContext): CharFilter {
  const rules = wordList(context, 'mappings');
  if (!rules) throw illegalArgument('mapping requires either `mappings` or `mappings_path` to be configured');
  const mappings = parseMappings(rules);
  const firstUnits = new Set([...mappings.keys()].map((source) => source[0]));
  const longestFirst = [...new Set([...mappings.keys()].map((source) => source.length))].sort(
    (left, right) => right - left,
  );

  function* edits(text: string): Generator<Edit> {
    for (let start = 0; start < text.length; start++) {
      if (!firstUnits.has(text[start])) continue;
      const source = longestFirst
        .map((length) => text.slice(start, start + length))
        .find((candidate) => mappings.has(candidate));
      if (source === undefined) continue;
      yield { start, end: start + source.length, replacement: mappings.get(source) as string };
      start += source.length - 1;
    }
  }

  return { normalizes: true, apply: (text) => applyEdits(text, edits(text)) };
}
