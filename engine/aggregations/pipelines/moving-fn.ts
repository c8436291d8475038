import { HAS_WINDOW_SHIFT } from '../../dialects/traits/aggregations.js';
import { type Script, compileScript, doubleArrayOf, numberOf } from '../../scripting/script.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { isPresent } from './bucket-values.js';
import { seriesPipeline } from './series-pipeline.js';

export const movingFn: Parser<Pipeline> = (body, site) => {
  const options = Options.of(body, site);
  const script = options.script() as Script;
  const window = options.integer('window') ?? 1;
  const shift = (options.knows(HAS_WINDOW_SHIFT) ? options.integer('shift') : undefined) ?? 0;
  options.require('buckets_path', 'script', 'window');
  if (window < 1) options.fail('script', options.failureToBuild('[window] must be a positive, non-zero integer.'));
  return seriesPipeline(options, site, (values, { simple }) => {
    const compiled = compileScript(script, 'moving-function', site.node);
    // Gaps take no place in the window.
    const present = values.filter(isPresent);
    let position = 0;
    return values.map((value) => {
      if (!isPresent(value)) return undefined;
      const end = position++ + shift;
      const inWindow = present.slice(Math.max(0, end - window), Math.max(0, end));
      return simple(numberOf(compiled.run({ variables: { values: doubleArrayOf(inWindow) } })) ?? NaN);
    });
  });
};
