import type { Analyzer } from '../../../analysis/analyzer.js';
import { EngineError } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { existsQuery } from '../fields/exists.js';
import { fieldOf, unmappedFieldQuery } from '../fields/lookup.js';
import { checkRegexpLength, fuzzyQuery, regexpQuery, wildcardQuery } from '../fields/patterns.js';
import { rangeQuery } from '../fields/range.js';
import { type FieldWeights, resolveFields } from '../fields/weights.js';
import { bestOf } from '../lucene/dis-max-query.js';
import { MatchAllQuery } from '../lucene/match-all-query.js';
import type { Bounds } from '../lucene/term-patterns.js';
import { type Fuzziness, parseFuzziness } from '../options/fuzziness.js';
import { normalizedFor, textPrefixQuery } from '../text/analyzed-prefix.js';
import { type MultiFieldOptions, multiFieldQuery, parseMultiFieldType, weighted } from '../text/multi-field-query.js';
import { type TextOptions, leniently } from '../text/options.js';
import type { Operand } from './syntax.js';

export interface OperandOptions extends MultiFieldOptions {
  /** What is searched where the syntax names no field. */
  fields: FieldWeights;
  quoteAnalyzer?: Analyzer;
  quoteFieldSuffix?: string;
  /** For a tilde without a number. */
  defaultFuzziness: Fuzziness;
  analyzeWildcard: boolean;
  allowLeadingWildcard: boolean;
  rewrite?: string;
  maxStates?: number;
  timeZone?: string;
}

/** `>=5` and its kin. */
function comparisonBounds(text: string): Bounds<string> | undefined {
  const [, sign, equals, bound] = /^([<>])(=(?=.))?(.+)$/s.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const inclusive = equals !== undefined;
  return sign === '>'
    ? { from: bound, includeFrom: inclusive, includeTo: true }
    : { to: bound, includeFrom: true, includeTo: inclusive };
}

/** Builds the query of one term, phrase, pattern or range, over the fields that it is meant for. */
export class OperandBuilder {
  private readonly textOptions: TextOptions;

  constructor(
    private readonly shard: ShardContext,
    readonly options: OperandOptions,
  ) {
    this.textOptions = { ...options, type: 'boolean' };
  }

  /** There is no query for a text without tokens. */
  build(operand: Exclude<Operand, { kind: 'group' }>, field?: string): Query | undefined {
    const { shard, options } = this;
    if (operand.kind === 'range') return this.range(operand.bounds, field);
    const { text } = operand;
    if (field === '_exists_' && (operand.kind === 'term' || operand.kind === 'phrase')) return existsQuery(shard, text);
    switch (operand.kind) {
      case 'term':
        return this.term(text, field);
      case 'phrase':
        return this.phrase(text, operand.slop ?? options.slop, field);
      case 'wildcard':
        return this.wildcard(text, field);
      case 'prefix':
        return this.inEach(field, (type) => textPrefixQuery(shard, type, text, { ...options, type: 'boolean' }));
      case 'regexp':
        checkRegexpLength(shard, text);
        return this.inEach(field, (type) => regexpQuery(shard, type, this.normalized(type, text), options));
      case 'fuzzy': {
        const edits = (operand.edits === '' ? options.defaultFuzziness : parseFuzziness(operand.edits))(text);
        return this.inEach(field, (type) =>
          fuzzyQuery(shard, type, this.normalized(type, text), () => edits, options.fuzzy),
        );
      }
    }
  }

  private term(text: string, field?: string): Query | undefined {
    const bounds = field === undefined ? undefined : comparisonBounds(text);
    if (bounds) return this.range(bounds, field);
    if (field !== undefined && this.options.timeZone !== undefined && fieldOf(this.shard, field)?.kind === 'date') {
      return this.range({ from: text, to: text, includeFrom: true, includeTo: true }, field);
    }
    return this.analyzed(text, this.fieldsOf(field), this.options, field);
  }

  private phrase(text: string, slop: number, field?: string): Query | undefined {
    const { quoteAnalyzer, analyzer, quoteFieldSuffix } = this.options;
    const options = { ...this.options, type: parseMultiFieldType('phrase'), slop, analyzer: quoteAnalyzer ?? analyzer };
    return this.analyzed(text, this.fieldsOf(field, quoteFieldSuffix), options, field);
  }

  private analyzed(text: string, fields: FieldWeights, options: MultiFieldOptions, field?: string): Query | undefined {
    const isMapped = [...fields.keys()].some((name) => this.shard.index.mapping.field(name));
    return isMapped
      ? multiFieldQuery(this.shard, fields, text, options)
      : unmappedFieldQuery(this.shard, field ?? 'null');
  }

  private range(bounds: Bounds<string>, field?: string): Query | undefined {
    return this.inEach(field, (type) => {
      const [from, to] = [bounds.from, bounds.to].map((bound) => bound && this.normalized(type, bound));
      return rangeQuery(this.shard, type, { ...bounds, from, to, timeZone: this.options.timeZone });
    });
  }

  private wildcard(text: string, field?: string): Query | undefined {
    const { shard, options } = this;
    const patterns = field === undefined ? [...options.fields.keys()] : [field];
    if (text === '*' && patterns.length === 1)
      return ['*', '_all'].includes(patterns[0]) ? new MatchAllQuery(shard) : existsQuery(shard, patterns[0]);
    if (text !== '*' && /^[*?]/.test(text) && !options.allowLeadingWildcard) {
      throw new EngineError(400, 'parse_exception', "'*' or '?' not allowed as first character in WildcardQuery");
    }
    return this.inEach(field, (type) => {
      if (text === '*') return existsQuery(shard, type.name);
      const pattern = text.replace(/\\[^]|([^*?\\]+)/g, (part, literal?: string) =>
        literal ? this.normalized(type, literal) : part,
      );
      return wildcardQuery(shard, type, pattern, options);
    });
  }

  private inEach(field: string | undefined, build: (type: FieldType) => Query | undefined): Query | undefined {
    const { shard, options } = this;
    const fields = this.fieldsOf(field);
    if (fields.size === 0) return unmappedFieldQuery(shard, field ?? 'null');
    const queries = [...fields].flatMap(([name, boost]) => {
      const type = fieldOf(shard, name);
      const query = type ? leniently(shard, name, options.lenient, () => build(type)) : unmappedFieldQuery(shard, name);
      return query ? [weighted(shard, query, boost)] : [];
    });
    return queries.length === 0 ? undefined : bestOf(shard, queries, options.tieBreaker ?? options.type.tieBreaker);
  }

  private fieldsOf(field?: string, suffix?: string): FieldWeights {
    return resolveFields(this.shard, field === undefined ? this.options.fields : new Map([[field, 1]]), suffix);
  }

  private normalized(field: FieldType, text: string): string {
    return normalizedFor(field, text, this.textOptions);
  }
}
