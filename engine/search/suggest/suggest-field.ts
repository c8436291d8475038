import type { Analyzer, Token } from '../../analysis/analyzer.js';
import { illegalArgument, parseError } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { SuggestInput, SuggestOption } from './suggester.js';

/** The options that every suggester has. */
export interface SuggestField {
  field: string;
  analyzer?: string;
  size: number;
  shardSize: number;
}

export function readSuggestField(reader: ObjectReader): SuggestField {
  const field = reader.text('field') ?? '';
  const size = reader.integer('size') ?? 5;
  if (!reader.has('field')) reader.refuseAtEnd(parseError('the required field option [field] is missing'));
  if (field === '') reader.refuseAtEnd(illegalArgument('suggestion field name is empty'));
  if (size <= 0) reader.fail('size', 'size must be positive');
  return {
    field,
    analyzer: reader.text('analyzer'),
    size,
    shardSize: reader.integer('shard_size') ?? Math.max(size, 5),
  };
}

export function namedAnalyzer(name: string, { index }: ShardContext): Analyzer {
  const analyzer = index.analysis.analyzer(name);
  if (!analyzer) throw illegalArgument(`analyzer [${name}] doesn't exists`);
  return analyzer;
}

export function bindSuggestField(
  options: SuggestField,
  { text }: SuggestInput,
  shard: ShardContext,
): { field: FieldType; analyzer: Analyzer; text: string; tokens: Token[] } {
  const field = shard.index.mapping.field(options.field);
  if (!field) throw illegalArgument(`no mapping found for field [${options.field}]`);
  const ofField = field.searchAnalyzer ?? (field.kind === 'keyword' ? namedAnalyzer('keyword', shard) : undefined);
  const analyzer =
    options.analyzer === undefined
      ? (ofField ?? shard.index.analysis.defaultSearchAnalyzer)
      : namedAnalyzer(options.analyzer, shard);
  if (text === undefined) throw illegalArgument('The required text option is missing');
  return { field, analyzer, text, tokens: analyzer.analyze(text).tokens };
}

/** Where several shards offer one text, its best score counts and its frequencies add up. */
export function mergeEqualTexts<Option extends SuggestOption>(options: readonly Option[]): Option[] {
  const byText = new Map<string, Option>();
  for (const option of options) {
    const known = byText.get(option.text);
    const merged = known && {
      ...known,
      score: Math.max(known.score, option.score),
      freq: known.freq === undefined ? undefined : known.freq + (option.freq ?? 0),
      collateMatch: known.collateMatch || option.collateMatch,
    };
    byText.set(option.text, merged ?? option);
  }
  return [...byText.values()];
}

export function compareTexts(left: { text: string }, right: { text: string }): number {
  return left.text < right.text ? -1 : Number(left.text > right.text);
}
