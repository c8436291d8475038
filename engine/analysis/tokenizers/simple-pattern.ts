import { REGEXP_HAS_SHORTHAND_CLASSES } from '../../dialects/traits/queries.js';
import { type LuceneRegexp, compileLuceneRegexp } from '../../regex/lucene/regexp.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { newToken, streamOf } from '../token-stream.js';

type Span = [start: number, end: number];

/** The longest match at each place, from the left, without overlaps and without empty ones. */
function matchesIn(text: string, regexp: LuceneRegexp): Span[] {
  const spans: Span[] = [];
  for (let at = 0; at < text.length;) {
    const end = regexp.longestMatch(text, at);
    if (end > at) spans.push([at, end]);
    at = Math.max(end, at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1));
  }
  return spans;
}

function spanTokenizer(
  { settings, node }: ComponentContext,
  choose: (matches: Span[], text: string) => Span[],
): Tokenizer {
  const regexp = compileLuceneRegexp(settings.string('pattern') ?? '', {
    shorthandClasses: node.dialect.get(REGEXP_HAS_SHORTHAND_CLASSES),
  });
  return {
    apply(text) {
      const spans = choose(matchesIn(text, regexp), text).filter(([start, end]) => start < end);
      return streamOf(
        spans.map(([start, end]) => newToken(text.slice(start, end), start, end)),
        text,
      );
    },
  };
}

export function simplePatternTokenizer(context: ComponentContext): Tokenizer {
  return spanTokenizer(context, (matches) => matches);
}

export function simplePatternSplitTokenizer(context: ComponentContext): Tokenizer {
  return spanTokenizer(context, (matches, text) =>
    [...matches, [text.length]].map(([start], index) => [matches[index - 1]?.[1] ?? 0, start]),
  );
}
