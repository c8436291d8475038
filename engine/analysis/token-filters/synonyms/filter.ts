import {
  SYNONYMS_REFUSE_GRAPH_FILTERS,
  SYNONYMS_USE_CHAIN,
  SYNONYM_ANALYZER_SETTING,
  SYNONYM_ERRORS_HIDE_CAUSE,
  WORDNET_KEEPS_ORIGINAL,
} from '../../../dialects/traits/analysis.js';
import { HAS_SYNONYM_SETS, UPDATEABLE_SYNONYMS_ARE_LENIENT } from '../../../dialects/traits/management.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import { notLinked, runSteps } from '../../chain.js';
import type { ChainSteps, ComponentContext, ComponentLookup, Factory, Named, TokenFilter } from '../../components.js';
import { synonymSets } from '../../synonym-sets.js';
import { lowerCase } from '../../text/characters.js';
import { wordList } from '../../word-lists.js';
import { LOWERCASE_FILTER } from '../lowercase.js';
import { injectSynonyms } from './flat.js';
import { injectSynonymGraph } from './graph.js';
import { addSynonymRules } from './rules.js';
import { SynonymMap } from './synonym-map.js';

/** The earlier filters, as far as they keep a phrase a plain row of tokens. */
function filtersForRules(filters: ChainSteps['filters'], { node }: ComponentContext): Named<TokenFilter>[] {
  return filters.flatMap((filter) => {
    const { inSynonymRules = filter, name } = filter;
    if (inSynonymRules === 'skip') return [];
    if (inSynonymRules !== 'refuse') return { ...inSynonymRules, name };
    if (node.dialect.get(SYNONYMS_REFUSE_GRAPH_FILTERS))
      throw illegalArgument(`Token filter [${name}] cannot be used to parse synonyms`);
    throw unsupported(`synonyms after the filter [${name}] before 7.0`);
  });
}

/** Before 6.0, the rules had their own `tokenizer`, and `ignore_case` folded them and the text. */
function ownSteps({ settings }: ComponentContext, lookup: ComponentLookup, ignoreCase: boolean): ChainSteps {
  const name = settings.string('tokenizer') ?? 'whitespace';
  const tokenizer = lookup.tokenizer(name);
  if (!tokenizer) throw illegalArgument(`failed to find tokenizer [${name}] for synonym token filter`);
  return { charFilters: [], tokenizer, filters: ignoreCase ? [{ ...LOWERCASE_FILTER, name: 'lowercase' }] : [] };
}

function rulesOfSet({ settings, node }: ComponentContext, name: string): string[] {
  if (!settings.boolean('updateable'))
    throw illegalArgument(
      "Can't apply [synonyms_set]! Loading synonyms from index is supported only for search time synonyms!",
    );
  const rules = node.state(synonymSets).get(name);
  // A server creates the index, and then fails to start its shards.
  if (!rules) throw unsupported('an index whose synonyms set does not exist');
  return [...rules.values()];
}

function ruleLines(context: ComponentContext): string[] {
  const inline = context.settings.list('synonyms');
  const hasSets = context.node.dialect.get(HAS_SYNONYM_SETS);
  const sets = hasSets ? context.settings.list('synonyms_set') : undefined;
  if (sets && !inline) return sets.flatMap((name) => rulesOfSet(context, name));
  const lines = inline ? inline.flatMap((rule) => rule.split(/\r\n?|\n/)) : wordList(context, 'synonyms');
  const sources = hasSets ? '`synonyms`, `synonyms_set`' : '`synonyms`';
  if (!lines) throw illegalArgument(`synonym requires either ${sources} or \`synonyms_path\` to be configured`);
  return lines;
}

/** A later synonym filter reads its rules through a `synonym_graph` filter, but without a `synonym` filter. */
export function synonymFilter(kind: 'flat' | 'graph'): Factory<TokenFilter> {
  const inject = kind === 'graph' ? injectSynonymGraph : injectSynonyms;
  return (context) => {
    const { settings, node } = context;
    const usesChain = node.dialect.get(SYNONYMS_USE_CHAIN);
    if (usesChain && settings.has('ignore_case')) {
      node.deprecate(
        'The ignore_case option on the synonym_graph filter is deprecated. Instead, insert a lowercase filter in the filter chain before the synonym_graph filter.',
      );
    }
    const ignoreCase = !usesChain && settings.boolean('ignore_case') === true;
    const format = settings.string('format')?.toLowerCase() === 'wordnet' ? 'wordnet' : 'solr';
    const options = {
      format,
      hideCause: node.dialect.get(SYNONYM_ERRORS_HIDE_CAUSE),
      keepOriginal: format === 'solr' || node.dialect.get(WORDNET_KEEPS_ORIGINAL),
      expand: settings.boolean('expand') ?? true,
      lenient:
        settings.boolean('lenient') ??
        (node.dialect.get(UPDATEABLE_SYNONYMS_ARE_LENIENT) && settings.boolean('updateable') === true),
    } as const;
    const searchOnly = settings.boolean('updateable');

    function stepsForRules(before: ChainSteps, lookup: ComponentLookup): ChainSteps {
      if (!usesChain) return ownSteps(context, lookup, ignoreCase);
      const named = node.dialect.get(SYNONYM_ANALYZER_SETTING) ? settings.string('synonym_analyzer') : undefined;
      const analyzer = named === undefined ? undefined : lookup.builtInAnalyzer(named);
      if (named !== undefined && !analyzer) throw unsupported('a [synonym_analyzer] that is not built in');
      return analyzer ?? { ...before, filters: filtersForRules(before.filters, context) };
    }

    return {
      apply: notLinked,
      inChain(before, lookup) {
        const steps = stepsForRules(before, lookup);
        const map = new SynonymMap(ignoreCase ? lowerCase : undefined);
        addSynonymRules(map, ruleLines(context), { ...options, analyze: (phrase) => runSteps(steps, phrase) });
        return {
          apply: (stream) => inject(stream, map),
          inSynonymRules: kind === 'flat' ? 'skip' : undefined,
          searchOnly,
        };
      },
    };
  };
}
