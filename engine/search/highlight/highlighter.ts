import type { Token } from '../../analysis/analyzer.js';
import { HIGHLIGHT_TAKES_MAX_ANALYZED_OFFSET, LIMITS_ANALYZED_OFFSET } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { IndexedToken } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type HighlightTarget, type Query } from '../query.js';
import type { HighlightOptions } from './options.js';

const DEFAULT_MAX_ANALYZED_OFFSET = 1_000_000;

/** One field of one hit, to be highlighted. */
export interface HighlightTask {
  shard: ShardContext;
  doc: number;
  field: FieldType;
  /** At least one. */
  values: readonly string[];
  /** What the query looks for, in all fields. */
  targets: readonly HighlightTarget[];
  query: Query;
  options: HighlightOptions;
}

export interface Highlighter {
  /** Why it cannot work on a field, if it cannot. */
  objection?(field: FieldType): string | undefined;
  /** The fragments, marked up. */
  highlight(task: HighlightTask): string[];
}

const HTML_ENTITIES = new Map(
  Object.entries({ '"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;', "'": '&#x27;', '/': '&#x2F;' }),
);

export function encode(text: string, { encodesHtml }: HighlightOptions): string {
  return encodesHtml ? text.replace(/["&<>'/]/g, (character) => HTML_ENTITIES.get(character) ?? character) : text;
}

/** The targets that count for a field. */
export function targetsFor(fieldName: string, { targets, options }: HighlightTask): readonly HighlightTarget[] {
  return options.requireFieldMatch ? targets.filter((target) => target.field === fieldName) : targets;
}

/** The tokens of one value, with their positions counted from `firstPosition`. Fields without terms give none. */
export function tokensOf(field: FieldType, value: string, firstPosition = 0): (Token & IndexedToken)[] {
  const whole = {
    term: value,
    startOffset: 0,
    endOffset: value.length,
    positionIncrement: 1,
    positionLength: 1,
    type: 'word',
  };
  const tokens = field.indexAnalyzer?.analyze(value).tokens ?? (field.kind === 'keyword' ? [whole] : []);
  let position = firstPosition - 1;
  return tokens.map((token) => ({ ...token, position: (position += token.positionIncrement) }));
}

/** Refuses to analyse a text that is longer than the index allows. `remedy` ends the error. */
export function checkAnalyzedLength(
  { shard, doc, field, options }: HighlightTask,
  length: number,
  remedy: string,
): void {
  const { node, index, reader } = shard;
  const limit = index.settings.number('index.highlight.max_analyzed_offset') ?? DEFAULT_MAX_ANALYZED_OFFSET;
  if (Math.min(length, options.maxAnalyzedOffset ?? length) <= limit || !node.dialect.get(LIMITS_ANALYZED_OFFSET))
    return;
  if (node.dialect.get(HIGHLIGHT_TAKES_MAX_ANALYZED_OFFSET))
    throw illegalArgument(
      `The length [${length}] of field [${field.name}] in doc[${doc}]/index[${index.name}] exceeds the [index.highlight.max_analyzed_offset] limit [${limit}]. To avoid this error, set the query parameter [max_analyzed_offset] to a value less than index setting [${limit}] and this will tolerate long field values by truncating them.`,
    );
  throw illegalArgument(
    `The length of [${field.name}] field of [${reader.stored(doc).id}] doc of [${index.name}] index has exceeded [${limit}] - maximum allowed to be analyzed for highlighting. This maximum can be set by changing the [index.highlight.max_analyzed_offset] index level setting. For large texts, ${remedy} is recommended!`,
  );
}
