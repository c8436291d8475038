import { HAS_LEGACY_SYNTAX } from '../../dialects/traits/queries.js';
import { parsingError } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { isObject } from '../../json/value.js';
import {
  type QueryParser,
  fieldOptions,
  finishQuery,
  queryReader,
  scalarOption,
  warnOfReplacedKey,
} from './definition.js';
import { fieldOf, unmappedFieldQuery } from './fields/lookup.js';
import { CommonTermsQuery, type TermGroupRule } from './lucene/common-terms-query.js';
import { TermQuery } from './lucene/term-query.js';
import { requiredCount } from './options/minimum-should-match.js';
import { readOperator } from './options/operator.js';
import { namedAnalyzer, zeroTermsQuery } from './text/options.js';

function readMinimums(reader: ObjectReader): (string | undefined)[] {
  const given = reader.raw('minimum_should_match');
  if (!isObject(given)) return [reader.string('minimum_should_match')];
  const groups = queryReader(given, 'common');
  const minimums = [groups.string('low_freq'), groups.string('high_freq')];
  groups.finish();
  return minimums;
}

export const commonTerms: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'common', 'query');
  const text = scalarOption(reader, 'query');
  if (text === undefined) throw parsingError('No text specified for text query');
  const rule = (key: string, spec?: string): TermGroupRule => ({
    occur: readOperator(reader, key),
    minimum: (optional) => (spec === undefined ? 0 : requiredCount(optional, spec)),
  });
  const [rareMinimum, frequentMinimum] = readMinimums(reader);
  const options = {
    cutoff: reader.number('cutoff_frequency') ?? 0.01,
    rare: rule('low_freq_operator', rareMinimum),
    frequent: rule('high_freq_operator', frequentMinimum),
  };
  const analyzerName = reader.string('analyzer');
  if (reader.boolean('disable_coord') !== undefined && !context.node.dialect.get(HAS_LEGACY_SYNTAX))
    warnOfReplacedKey(context.node, 'disable_coord', 'disable_coord has been removed');
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    const analyzer = namedAnalyzer(shard, analyzerName, 'common') ?? field?.searchAnalyzer;
    if (!field) return unmappedFieldQuery(shard, name);
    const terms = analyzer?.analyze(String(text)).tokens.map(({ term }) => term) ?? [String(text)];
    if (terms.length === 0) return zeroTermsQuery(shard, 'none');
    return new CommonTermsQuery(
      shard,
      terms.map((term) => new TermQuery(shard, field.name, term)),
      options,
    );
  });
};
