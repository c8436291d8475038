import { illegalArgument } from '../../errors.js';
import type { Settings } from '../../node/settings.js';
import { Chain, linkFilters } from '../chain.js';
import { integerSetting } from '../component-settings.js';
import type { ChainSteps, ComponentLookup } from '../components.js';
import { KEYWORD_TOKENIZER } from '../tokenizers/keyword.js';

function found<T>(component: T | undefined, owner: string, label: string, name: string): T {
  if (component === undefined) throw illegalArgument(`${owner} failed to find ${label} under name [${name}]`);
  return component;
}

function listedFilters(owner: string, settings: Settings, lookup: ComponentLookup): Omit<ChainSteps, 'tokenizer'> {
  return {
    charFilters: (settings.list('char_filter') ?? []).map((name) =>
      found(lookup.charFilter(name), owner, 'char_filter', name),
    ),
    filters: (settings.list('filter') ?? []).map((name) => found(lookup.filter(name), owner, 'filter', name)),
  };
}

export function customAnalyzer(name: string, settings: Settings, lookup: ComponentLookup): Chain {
  const owner = `Custom Analyzer [${name}]`;
  const tokenizerName = settings.string('tokenizer');
  if (tokenizerName === undefined) throw illegalArgument(`${owner} must be configured with a tokenizer`);
  const tokenizer = found(lookup.tokenizer(tokenizerName), owner, 'tokenizer', tokenizerName);
  const offsetGap = integerSetting(settings, 'offset_gap', -1);
  return new Chain(name, linkFilters({ tokenizer, ...listedFilters(owner, settings, lookup) }, lookup), {
    positionIncrementGap: integerSetting(settings, 'position_increment_gap', 100),
    offsetGap: offsetGap < 0 ? 1 : offsetGap,
    custom: true,
  });
}

/** A chain on the whole text, of the steps that work on characters alone. */
function normalizerOf(name: string, steps: Omit<ChainSteps, 'tokenizer'>): Chain {
  const charFilter = steps.charFilters.find((step) => !step.normalizes);
  if (charFilter) throw illegalArgument(`Custom normalizer [${name}] may not use char filter [${charFilter.name}]`);
  const filter = steps.filters.find((step) => !step.normalize);
  if (filter) throw illegalArgument(`Custom normalizer [${name}] may not use filter [${filter.name}]`);
  const tokenizer = { ...KEYWORD_TOKENIZER, name: 'keyword' };
  return new Chain(name, { ...steps, tokenizer }, { positionIncrementGap: 0, custom: true });
}

export function customNormalizer(name: string, settings: Settings, lookup: ComponentLookup): Chain {
  if (settings.has('tokenizer')) throw illegalArgument(`Custom normalizer [${name}] cannot configure a tokenizer`);
  return normalizerOf(name, listedFilters(`Custom Analyzer [${name}]`, settings, lookup));
}
