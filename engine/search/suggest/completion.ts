import { SKIPS_DUPLICATES } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import { type Json, type JsonObject, isObject, newObject } from '../../json/value.js';
import type { CompletionValue } from '../../mapping/values.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type ContextMatch, bindContexts } from './completion-contexts.js';
import {
  type CompletionMatcher,
  analyzedForms,
  fuzzyMatcher,
  parseFuzzy,
  parseRegexMatcher,
  prefixMatcher,
} from './completion-matchers.js';
import { bindSuggestField, compareTexts, readSuggestField } from './suggest-field.js';
import type { SuggestInput, SuggestOption, Suggester } from './suggester.js';

/** One way in which a suggestion of a document matches. */
interface Completion {
  doc: number;
  text: string;
  score: number;
  /** Its place among the index's suggestions, which breaks ties. */
  path: string;
  context: ContextMatch;
}

function scoreOf(weight: number, boost: number): number {
  return Math.fround(boost === 0 || weight === 0 ? weight + boost : weight * boost);
}

function completionsIn(
  { reader }: ShardContext,
  field: string,
  formsOf: (input: string) => string[],
  matcher: CompletionMatcher,
  contextsOf: (suggestion: CompletionValue) => ContextMatch[],
): Completion[] {
  const completions: Completion[] = [];
  for (let doc = 0; doc < reader.maxDoc; doc++) {
    const suggestions = reader.isLive(doc) ? reader.indexed(doc).fields.get(field)?.values : undefined;
    for (const suggestion of (suggestions ?? []) as CompletionValue[]) {
      for (const form of formsOf(suggestion.input)) {
        const boost = matcher(form);
        if (boost === undefined) continue;
        for (const context of contextsOf(suggestion)) {
          const score = scoreOf(suggestion.weight, boost + context.boost);
          completions.push({ doc, text: suggestion.input, score, path: `${context.value}\u001d${form}`, context });
        }
      }
    }
  }
  return completions.sort(
    (left, right) => right.score - left.score || compareTexts({ text: left.path }, { text: right.path }),
  );
}

/** A document is suggested once, with its best completion. It lists every context through which it matches. */
function bestOfEachDocument(
  completions: readonly Completion[],
  count: number,
  skipsDuplicates: boolean,
): SuggestOption[] {
  const options = new Map<number, SuggestOption>();
  const texts = new Set<string>();
  for (const { doc, text, score, context } of completions) {
    if (options.size === count && !options.has(doc)) continue;
    if (skipsDuplicates && texts.has(text)) continue;
    texts.add(text);
    const option = options.get(doc) ?? { doc, text, score };
    options.set(doc, option);
    if (context.name === undefined) continue;
    const contexts: JsonObject = (option.contexts ??= newObject());
    const values = [...((contexts[context.name] ?? []) as string[]), context.value];
    contexts[context.name] = [...inHashOrder(new Map(values.map((value) => [value, true]))).keys()];
  }
  return [...options.values()];
}

export function completionSuggester(body: Json, input: SuggestInput, node: Node): Suggester {
  const reader = declaredReader(body, 'completion', node);
  const fuzzy = reader.parsed(
    'fuzzy',
    (json) => parseFuzzy(json, node),
    (json) => isObject(json) || typeof json === 'boolean',
  );
  const regexMatcher =
    reader.parsedObject('regex', (json) => parseRegexMatcher(json, node)) ?? parseRegexMatcher(undefined, node);
  const contexts = reader.object('contexts');
  const skipsDuplicates = node.dialect.get(SKIPS_DUPLICATES) && reader.boolean('skip_duplicates') === true;
  const options = readSuggestField(reader);
  const shardSize = reader.has('shard_size') ? options.shardSize : options.size;
  reader.finish();

  return {
    suggest(shard) {
      const { field, analyzer, text } = bindSuggestField(options, input, shard);
      const { completion, indexAnalyzer = analyzer, searchAnalyzer = analyzer } = field;
      if (!completion) throw illegalArgument(`Field [${options.field}] is not a completion suggest field`);
      if (contexts && completion.contexts.length === 0)
        throw illegalArgument(`suggester [${options.field}] doesn't expect any context`);
      const prefixes = analyzedForms(input.prefix ?? text, searchAnalyzer, completion);
      const usesRegex = input.regex !== undefined && input.prefix === undefined;
      if (usesRegex && fuzzy) throw illegalArgument("can not use 'fuzzy' options with 'regex");
      const matcher = usesRegex
        ? regexMatcher(input.regex ?? '')
        : fuzzy
          ? fuzzyMatcher(prefixes, fuzzy)
          : prefixMatcher(prefixes);
      const formsOf = (given: string): string[] => analyzedForms(given, indexAnalyzer, completion);
      const completions = completionsIn(
        shard,
        field.name,
        formsOf,
        matcher,
        bindContexts(contexts, completion.contexts, node),
      );
      return [
        { text, offset: 0, length: text.length, options: bestOfEachDocument(completions, shardSize, skipsDuplicates) },
      ];
    },
    reduce(found) {
      const sorted = found.sort((left, right) => right.score - left.score || compareTexts(left, right));
      const isFirst = (text: string, at: number): boolean => sorted.findIndex((other) => other.text === text) === at;
      return sorted.filter(({ text }, at) => !skipsDuplicates || isFirst(text, at)).slice(0, options.size);
    },
  };
}
