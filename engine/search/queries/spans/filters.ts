import { type Span, type SpanClause, sharedField } from './clauses.js';

/** The spans that end by position `end`. */
export function spanFirst(clause: SpanClause, end: number): SpanClause {
  return {
    ...clause,
    luceneName: 'SpanFirstQuery',
    text: `spanFirst(${clause.text}, ${end})`,
    spans: (positions) => clause.spans(positions).filter((span) => span.end <= end),
  };
}

/** The spans that no excluded one overlaps, nor comes within `pre` positions before or `post` after. */
export function spanNot(include: SpanClause, exclude: SpanClause, pre: number, post: number): SpanClause {
  return {
    luceneName: 'SpanNotQuery',
    field: sharedField([include, exclude]),
    text: `spanNot(${include.text}, ${exclude.text}, ${pre}, ${post})`,
    terms: include.terms,
    spans(positions) {
      const excluded = exclude.spans(positions);
      return include
        .spans(positions)
        .filter((span) => !excluded.some((other) => other.end > span.start - pre && other.start - post < span.end));
    },
  };
}

function containment(
  name: string,
  big: SpanClause,
  little: SpanClause,
  pick: (bigs: readonly Span[], littles: readonly Span[]) => Span[],
): SpanClause {
  return {
    luceneName: `${name}Query`,
    field: sharedField([big, little], 'big and little not same field'),
    text: `${name}(${big.text}, ${little.text})`,
    terms: [...big.terms, ...little.terms],
    spans: (positions) => pick(big.spans(positions), little.spans(positions)),
  };
}

function withTokensOf(span: Span, other: Span): Span {
  return { ...span, tokens: [...span.tokens, ...other.tokens] };
}

export function spanContaining(big: SpanClause, little: SpanClause): SpanClause {
  return containment('SpanContaining', big, little, (bigs, littles) =>
    bigs.flatMap((outer) => {
      const inner = littles.find(({ start }) => start >= outer.start);
      return inner && inner.end <= outer.end ? [withTokensOf(outer, inner)] : [];
    }),
  );
}

export function spanWithin(big: SpanClause, little: SpanClause): SpanClause {
  return containment('SpanWithin', big, little, (bigs, littles) => {
    let next = 0;
    return littles.flatMap((inner) => {
      while (bigs[next]?.end < inner.end) next++;
      return bigs[next]?.start <= inner.start ? [withTokensOf(inner, bigs[next])] : [];
    });
  });
}

/** Lets a clause pass for one of another field, whose statistics and lengths then score it. */
export function maskedSpan(clause: SpanClause, field: string): SpanClause {
  return { ...clause, luceneName: 'FieldMaskingSpanQuery', field, text: `mask(${clause.text}) as ${field}` };
}
