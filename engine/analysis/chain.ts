import type { Analyzer, TokenStream } from './analyzer.js';
import type { ChainSteps, ComponentLookup, FilteredText, Named, TokenFilter } from './components.js';
import { applyFilter } from './token-stream.js';

export interface ChainOptions {
  positionIncrementGap?: number;
  offsetGap?: number;
  /** Put together by the user, so that `explain` shows its steps. */
  custom?: boolean;
}

/** The `apply` of a filter that has an `inChain`: only the filter that this gives ever runs. */
export function notLinked(): never {
  throw new Error('a token filter ran before it was linked into its chain');
}

/** Lets each filter see the steps before it. */
export function linkFilters(
  steps: ChainSteps,
  lookup: ComponentLookup,
  earlier: ChainSteps['filters'] = [],
): ChainSteps {
  const filters: Named<TokenFilter>[] = [];
  for (const filter of steps.filters) {
    const linked = filter.inChain?.({ ...steps, filters: [...earlier, ...filters] }, lookup);
    filters.push(linked ? { ...linked, name: filter.name } : filter);
  }
  return { ...steps, filters };
}

/** Runs the char filters, the tokenizer and the token filters. */
export function runSteps({ charFilters, tokenizer, filters }: ChainSteps, text: string): TokenStream {
  const corrections: FilteredText[] = [];
  for (const charFilter of charFilters) corrections.unshift(charFilter.apply(corrections[0]?.text ?? text));
  let stream = tokenizer.apply(corrections[0]?.text ?? text);
  for (const correction of corrections) {
    for (const token of stream.tokens) {
      token.startOffset = correction.originalOffset(token.startOffset);
      token.endOffset = correction.originalOffset(token.endOffset);
    }
    stream.finalOffset = correction.originalOffset(stream.finalOffset);
  }
  for (const filter of filters) stream = applyFilter(filter, stream);
  return stream;
}

/** Every analyzer and normalizer is one of these, the built-in ones too. */
export class Chain implements Analyzer {
  readonly positionIncrementGap: number;
  readonly offsetGap: number;
  readonly custom: boolean;
  readonly searchOnlyFilters: readonly string[];

  constructor(
    readonly name: string,
    readonly steps: ChainSteps,
    options: ChainOptions = {},
  ) {
    this.positionIncrementGap = options.positionIncrementGap ?? 100;
    this.offsetGap = options.offsetGap ?? 1;
    this.custom = options.custom ?? false;
    this.searchOnlyFilters = steps.filters.filter((filter) => filter.searchOnly).map((filter) => filter.name);
  }

  analyze(text: string): TokenStream {
    return runSteps(this.steps, text);
  }

  normalize(text: string): string {
    let term = text;
    for (const charFilter of this.steps.charFilters) if (charFilter.normalizes) term = charFilter.apply(term).text;
    for (const filter of this.steps.filters) term = filter.normalize?.(term) ?? term;
    return term;
  }
}
