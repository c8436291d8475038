import { EXECUTION_HINTS, HAS_LEGACY_OPTIONS } from '../../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../../errors.js';
import { jsonDouble } from '../../../java/numbers.js';
import type { Json } from '../../../json/value.js';
import type { Node } from '../../../node/node.js';
import type { OrderedValue } from '../../../store/reader.js';
import { executionError } from '../../errors.js';
import type { Bucket } from '../../results.js';
import type { ValuesSource } from '../../values/source.js';

/** How the terms of one shard are to be printed. */
export type TermStyle = Pick<ValuesSource, 'kind' | 'formatter' | 'isUnmapped'>;

export function termJson(term: OrderedValue, { kind, formatter }: TermStyle): Json {
  if (kind === 'bytes') return formatter.name === 'ip' || formatter.name === 'sort-key' ? formatter.format(term) : term;
  return kind === 'double' ? jsonDouble(Number(term)) : term;
}

export function termText(term: OrderedValue, style: TermStyle): string {
  if (style.kind === 'bytes') return String(termJson(term, style));
  return style.kind === 'double' ? style.formatter.formatDouble(Number(term)) : style.formatter.format(term);
}

export function describeTerm(term: OrderedValue, style: TermStyle): Pick<Bucket, 'key' | 'keyText' | 'fields'> {
  const keyText = termText(term, style);
  const hasText = style.kind !== 'bytes' && !style.formatter.isRaw;
  const fields = { key: termJson(term, style), key_as_string: hasText ? keyText : undefined };
  return { key: style.kind === 'bytes' ? keyText : term, keyText, fields };
}

/** Integers and fractions from different indices are merged as fractions. Strings and numbers do not mix. */
export function commonStyle(styles: readonly TermStyle[], name: string): TermStyle {
  const mapped = styles.filter(({ isUnmapped }) => !isUnmapped);
  if (new Set(mapped.map(({ kind }) => kind === 'bytes')).size > 1) {
    throw executionError(
      `Merging/Reducing the aggregations failed when computing the agg [${name}] because the field you gave in the ` +
        'aggregation query existed as two different types in two different indices',
    );
  }
  return mapped.find(({ kind }) => kind === 'double') ?? mapped[0] ?? styles[0];
}

/** The letter that `typed_keys` gives to each kind of term. */
export function typeLetter({ kind }: TermStyle): string {
  return kind === 'bytes' ? 's' : kind[0];
}

export function requireTerms({ kind, field }: ValuesSource, aggregation: string): void {
  if (kind !== 'geo_point' && kind !== 'other') return;
  throw executionError(
    `${aggregation} aggregation cannot be applied to field [${field?.name}]. It can only be applied to numeric or string fields.`,
  );
}

/** The hint never changes the answer, and is only read for strings. */
export function checkExecutionHint(hint: string | undefined, { kind, isUnmapped }: TermStyle, node: Node): void {
  if (hint === undefined || kind !== 'bytes' || isUnmapped) return;
  if (
    hint.startsWith('global_ordinals_') &&
    node.dialect.get(EXECUTION_HINTS).includes(hint) &&
    !node.dialect.get(HAS_LEGACY_OPTIONS)
  )
    node.deprecate(`[${hint}] is deprecated. Please use [global_ordinals] instead.`);
  if (node.dialect.get(EXECUTION_HINTS).includes(hint)) return;
  throw illegalArgument(`Unknown \`execution_hint\`: [${hint}], expected any of [map, global_ordinals]`);
}
