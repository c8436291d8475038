import { lastName } from '../definitions/definition.js';
import { mapperParsing } from '../errors.js';
import { analyzerNamed, readAnalyzerName } from './analyzers.js';
import { INTEGER } from './number-kinds.js';
import { numberConversions } from './number.js';
import { BASIC_PARAMETERS, flag, nullValue, readInteger } from './parameters.js';
import { keepValue, textOf } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

export const tokenCount: TypeSpec = {
  kind: 'integer',
  parameters: {
    ...BASIC_PARAMETERS,
    boost: { ...BASIC_PARAMETERS.boost, idleOnceDeclared: true },
    analyzer: { read: readAnalyzerName },
    enable_position_increments: flag(true),
    null_value: { ...nullValue(readInteger), shown: () => false, hiddenAmongDefaults: true },
  },
  check({ name, params }) {
    if (!params.analyzer) throw mapperParsing(`Analyzer must be set for field [${lastName(name)}] but wasn't.`);
  },
  build(site) {
    const { analyzer: analyzerName, enable_position_increments: countsGaps, null_value: nullCount } = site.params;
    const analyzer = analyzerNamed(analyzerName, site);

    function count(text: string): number {
      const { tokens, finalPositionIncrement } = analyzer.analyze(text);
      if (!countsGaps) return tokens.filter((token) => token.positionIncrement > 0).length;
      return tokens.reduce((sum, token) => sum + token.positionIncrement, finalPositionIncrement);
    }

    return {
      ...numberConversions(site, INTEGER),
      index(value, document) {
        if (value !== null || nullCount !== null)
          keepValue(site, document, value === null ? Number(nullCount) : count(textOf(value)));
      },
    };
  },
};
