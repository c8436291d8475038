import type { Token, TokenStream } from '../../analysis/analyzer.js';
import { unsupported } from '../../errors.js';

import { IndexingError } from '../errors.js';
import type { FieldValue, IndexedField, IndexedToken } from '../../store/reader.js';
import { compareCodePoints } from '../../store/value-order.js';

export interface TextOptions {
  positionGap: number;
  offsetGap: number;
  norms: boolean;
  frequencies: boolean;
  positions: boolean;
  /** Tokens at the same position as the one before do not count towards the length. */
  discountOverlaps: boolean;
  checkOffsets: boolean;
}

const MAX_TERM_BYTES = 32_766;
const MAX_CUSTOM_FREQUENCY = 100_000;

function hasOwnFrequency({ termFrequency = 1 }: Token): boolean {
  return termFrequency !== 1;
}

export function checkTermLength(field: string, term: string): void {
  if (term.length * 3 <= MAX_TERM_BYTES || Buffer.byteLength(term) <= MAX_TERM_BYTES) return;
  const bytes = Buffer.from(term);
  const prefix = [...new Int8Array(bytes.subarray(0, 30))].join(', ');
  throw new IndexingError(
    `Document contains at least one immense term in field="${field}" (whose UTF8 encoding is longer than the max length ${MAX_TERM_BYTES}), all of which were skipped.  ` +
      `Please correct the analyzer to not produce such terms.  The prefix of the first immense term is: '[${prefix}]...', ` +
      `original message: bytes can be at most ${MAX_TERM_BYTES} in length; got ${bytes.length}`,
  );
}

/** The tokens of an analysed field, over all of its values. */
export class TextEntry implements IndexedField {
  tokens: IndexedToken[] = [];
  texts: string[] = [];
  readonly omitFrequencies: boolean;
  stored?: FieldValue[];
  private position = -1;
  private offset = 0;
  private overlaps = 0;
  private distinctTerms?: string[];

  constructor(
    private readonly field: string,
    private readonly options: TextOptions,
  ) {
    this.omitFrequencies = !options.frequencies;
  }

  /** Field data. It is made on demand, since a mapping can turn it on for documents that are already indexed. */
  get values(): string[] {
    return (this.distinctTerms ??= [...new Set(this.tokens.map(({ term }) => term))].sort(compareCodePoints));
  }

  get length(): number | undefined {
    const { norms, frequencies, discountOverlaps } = this.options;
    if (!norms) return undefined;
    return frequencies ? this.tokens.length - (discountOverlaps ? this.overlaps : 0) : this.values.length;
  }

  append(text: string, { tokens: given, finalPositionIncrement, finalOffset }: TokenStream): void {
    const tokens = given.some(hasOwnFrequency) ? this.repeated(given) : given;
    let lastStart = this.tokens.at(-1)?.startOffset ?? 0;
    const added = tokens.map(({ term, positionIncrement, startOffset, endOffset, payload }) => {
      this.position += positionIncrement;
      if (positionIncrement === 0) this.overlaps++;
      const token: IndexedToken = {
        term,
        position: this.position,
        startOffset: this.offset + startOffset,
        endOffset: this.offset + endOffset,
      };
      if (payload) token.payload = payload;
      this.check(token, lastStart);
      lastStart = token.startOffset;
      return token;
    });
    // An array that grows by pushing keeps spare room, and most fields have one value.
    if (this.texts.length === 0) [this.texts, this.tokens] = [[text], added];
    else {
      this.texts.push(text);
      for (const token of added) this.tokens.push(token);
    }
    this.position += finalPositionIncrement + this.options.positionGap;
    this.offset += finalOffset + this.options.offsetGap;
    this.distinctTerms = undefined;
  }

  /** A token with a frequency of its own counts as that many. */
  private repeated(tokens: Token[]): Token[] {
    if (!this.options.frequencies)
      throw new IndexingError(`field "${this.field}": must index term freq while using custom TermFrequencyAttribute`);
    if (this.options.positions)
      throw new IndexingError(
        `field "${this.field}": cannot index positions while using custom TermFrequencyAttribute`,
      );
    const total = tokens.reduce((sum, { termFrequency = 1 }) => sum + termFrequency, 0);
    if (total > MAX_CUSTOM_FREQUENCY)
      throw unsupported(`custom term frequencies of more than ${MAX_CUSTOM_FREQUENCY} in one value`);
    return tokens.flatMap((token) => Array<Token>(token.termFrequency ?? 1).fill(token));
  }

  private check({ term, position, startOffset, endOffset }: IndexedToken, lastStart: number): void {
    checkTermLength(this.field, term);
    if (position < 0) throw new IndexingError(`first position increment must be > 0 (got 0) for field '${this.field}'`);

    if (!this.options.checkOffsets || (startOffset >= lastStart && endOffset >= startOffset)) return;
    throw new IndexingError(
      'startOffset must be non-negative, and endOffset must be >= startOffset, and offsets must not go backwards ' +
        `startOffset=${startOffset},endOffset=${endOffset},lastStartOffset=${lastStart} for field '${this.field}'`,
    );
  }
}
