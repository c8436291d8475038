import { NON_NEGATIVE_SCORES, WARNS_OF_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import { EngineError, illegalArgument, parsingError } from '../../../errors.js';
import { doubleToString, floatToString } from '../../../java/numbers.js';
import { matched } from '../../scoring/explanation.js';
import { queryReader } from '../definition.js';
import { fieldOf, requireNumericData } from '../fields/lookup.js';
import { valuesOf } from '../lucene/predicate-query.js';
import { type ScoreFunctionParser, nameTag } from './score-function.js';

const MODIFIERS = new Map<string, (value: number) => number>([
  ['none', (value) => value],
  ['log', Math.log10],
  ['log1p', (value) => Math.log10(value + 1)],
  ['log2p', (value) => Math.log10(value + 2)],
  ['ln', Math.log],
  ['ln1p', Math.log1p],
  ['ln2p', (value) => Math.log1p(value + 1)],
  ['square', (value) => value * value],
  ['sqrt', Math.sqrt],
  ['reciprocal', (value) => 1 / value],
]);

export const fieldValueFactor: ScoreFunctionParser = (body, node, functionName) => {
  const reader = queryReader(body, 'field_value_factor');
  const [name, factor, missing] = [
    reader.string('field'),
    Math.fround(reader.number('factor') ?? 1),
    reader.number('missing'),
  ];
  const modifierName = reader.string('modifier')?.toLowerCase() ?? 'none';
  reader.finish();
  const modify = MODIFIERS.get(modifierName);
  if (!modify)
    throw illegalArgument(
      `No enum constant org.elasticsearch.common.lucene.search.function.FieldValueFactorFunction.Modifier.${modifierName.toUpperCase()}`,
    );
  if (name === undefined) throw parsingError("[field_value_factor] required field 'field' missing");

  return (shard) => {
    const field = fieldOf(shard, name);
    if (field) requireNumericData(field);
    else if (missing === undefined)
      throw new EngineError(
        500,
        'exception',
        `Unable to find a field mapper for field [${name}]. No 'missing' value defined.`,
      );

    const advice = /^(log|ln)$/.test(modifierName)
      ? `; consider using ${modifierName}1p or ${modifierName}2p instead of ${modifierName} to avoid negative scores`
      : '';
    const value = (doc: number): number => {
      const given = (field && valuesOf(shard, field.name, doc)[0]) ?? missing;
      if (given === undefined) throw new EngineError(500, 'exception', `Missing value for field [${name}]`);
      const result = modify(Number(given) * factor);
      if (result < 0 && node.dialect.get(WARNS_OF_NEGATIVE_SCORES)) {
        node.deprecate(
          `Negative scores for field value function are deprecated, and will throw an error in the next major version. Got: [${doubleToString(result)}] for field value: [${doubleToString(Number(given))}]`,
        );
      }
      if (!(result < 0 && node.dialect.get(NON_NEGATIVE_SCORES))) return result;
      throw illegalArgument(
        `field value function must not produce negative scores, but got: [${doubleToString(result)}] for field value: [${doubleToString(Number(given))}]${advice}`,
      );
    };
    const fallback = missing === undefined ? '' : `?:${doubleToString(missing)}`;
    const formula = `${modifierName}(doc['${name}'].value${fallback} * factor=${floatToString(factor)})`;
    return { value, explain: (doc) => matched(value(doc), `field value function${nameTag(functionName)}: ${formula}`) };
  };
};
