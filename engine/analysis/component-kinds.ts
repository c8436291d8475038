import { COMPONENT_ERAS, KNOWS_SERBIAN_ANALYZER } from '../dialects/traits/analysis.js';
import { unsupported } from '../errors.js';
import type { Node } from '../node/node.js';
import { ANALYZERS, UNSUPPORTED_ANALYZERS } from './analyzers/registry.js';
import { CHAR_FILTERS, UNSUPPORTED_CHAR_FILTERS } from './char-filters/registry.js';
import type { ChainSteps, CharFilter, Factory, TokenFilter, Tokenizer } from './components.js';
import { TOKEN_FILTERS, UNSUPPORTED_TOKEN_FILTERS } from './token-filters/registry.js';
import { TOKENIZERS, UNSUPPORTED_TOKENIZERS } from './tokenizers/registry.js';

/** One of the four registries, with what the server's rules need to know about it. */
export interface ComponentKind<T> {
  /** As in `index.analysis.LABEL`. */
  label: string;
  factories: ReadonlyMap<string, Factory<T>>;
  unsupported: ReadonlySet<string>;
  /** Types that cannot be used by name alone. */
  needSettings: readonly string[];
  /** Names that cannot be used as a `type`. */
  byNameOnly: readonly string[];
}

export const CHAR_FILTER: ComponentKind<CharFilter> = {
  label: 'char_filter',
  factories: CHAR_FILTERS,
  unsupported: UNSUPPORTED_CHAR_FILTERS,
  needSettings: ['mapping', 'pattern_replace'],
  byNameOnly: [],
};

export const TOKENIZER: ComponentKind<Tokenizer> = {
  label: 'tokenizer',
  factories: TOKENIZERS,
  unsupported: UNSUPPORTED_TOKENIZERS,
  needSettings: [],
  byNameOnly: [],
};

export const TOKEN_FILTER: ComponentKind<TokenFilter> = {
  label: 'filter',
  factories: TOKEN_FILTERS,
  unsupported: UNSUPPORTED_TOKEN_FILTERS,
  needSettings: [
    'condition',
    'dictionary_decompounder',
    'hunspell',
    'hyphenation_decompounder',
    'keep',
    'keep_types',
    'keyword_marker',
    'pattern_capture',
    'pattern_replace',
    'predicate_token_filter',
    'stemmer_override',
    'synonym',
    'synonym_graph',
  ],
  byNameOnly: ['keyword_repeat', 'type_as_payload'],
};

export const ANALYZER: ComponentKind<ChainSteps> = {
  label: 'analyzer',
  factories: ANALYZERS,
  unsupported: UNSUPPORTED_ANALYZERS,
  needSettings: [],
  byNameOnly: ['classic'],
};

/** The factory of a built-in name, if the era has it. */
export function factoryOf<T>(kind: ComponentKind<T>, name: string, node: Node): Factory<T> | undefined {
  const era = COMPONENT_ERAS.get(`${kind.label} ${name}`);
  if (era && !node.dialect.get(era)) return undefined;
  if (kind.label === 'analyzer' && name === 'serbian' && node.dialect.get(KNOWS_SERBIAN_ANALYZER))
    throw unsupported('the analyzer [serbian]');
  if (kind.unsupported.has(name)) throw unsupported(`the ${kind.label} [${name}]`);
  return kind.factories.get(name);
}
