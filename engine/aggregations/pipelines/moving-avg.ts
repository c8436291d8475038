import { DEPRECATES_MOVING_AVERAGE } from '../../dialects/traits/aggregations.js';
import { EngineError, asEngineError, parseError, parsingError } from '../../errors.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { BucketLimit } from '../bucket-limit.js';
import { illegalState } from '../errors.js';
import { isPresent } from './bucket-values.js';
import { MODELS, type Model, tunedFactors } from './moving-avg-models.js';
import { seriesPipeline } from './series-pipeline.js';

function readPositive(options: Options, key: string, name: string): number | undefined {
  const value = options.integer(key);
  if (value === undefined || value > 0) return value;
  const kind = key === 'window' ? 'positive, non-zero' : 'positive';
  throw parsingError(`[${key}] value must be a ${kind} integer.  Value supplied was [${value}] in [${name}].`);
}

function readModel(options: Options, window: number): Model {
  const name = options.text('model') ?? 'simple';
  const read = MODELS.get(name);
  if (!read) throw parsingError(`no [moving_avg_model] registered for [${name}]`);
  const settings = new Options(options.object('settings') ?? {}, 'settings', options.node);
  try {
    const model = read(settings, window);
    const unknown = settings.takeRest().map(([key]) => key);
    if (unknown.length > 0) throw parseError(`Unrecognized parameter(s): [[${unknown.join(', ')}]]`);
    return model;
  } catch (thrown) {
    const causedBy = asEngineError(thrown);
    if (causedBy.type !== 'parse_exception') throw causedBy;
    throw new EngineError(400, 'parsing_exception', `Could not parse settings for model [${name}].`, { causedBy });
  }
}

export const movingAvg: Parser<Pipeline> = (body, site) => {
  const options = Options.tokenized(body, site);
  if (options.knows(DEPRECATES_MOVING_AVERAGE)) {
    site.node.deprecate('The moving_avg aggregation has been deprecated in favor of the moving_fn aggregation.');
  }
  const window = readPositive(options, 'window', site.name) ?? 5;
  const predictions = readPositive(options, 'predict', site.name) ?? 0;
  const model = readModel(options, window);
  const minimizes = options.boolean('minimize') ?? model.minimizesByDefault;
  const pipeline = seriesPipeline(options, site, (values, { simple }) => {
    const present = values.filter(isPresent);
    const factors = minimizes ? tunedFactors(model, present, window) : model.factors;
    const averageBefore = (end: number): number | undefined => {
      const inWindow = present.slice(Math.max(0, end - window), end);
      return inWindow.length >= model.leastValues ? model.forecast(inWindow, factors, 1)[0] : undefined;
    };
    let position = 0;
    const averages = values.map((value) => (isPresent(value) ? averageBefore(position++) : undefined));
    if (values.length > 0 && predictions > 0) {
      new BucketLimit().add(predictions);
      const predicted =
        present.length > 0
          ? model.forecast(present.slice(-window), factors, predictions)
          : Array<number>(predictions).fill(NaN);
      const start = Math.max(0, values.findLastIndex(isPresent)) + 1;
      predicted.forEach((value, at) => (averages[start + at] = value));
    }
    return averages.map((average) => (average === undefined ? undefined : simple(average)));
  });
  return {
    ...pipeline,
    validate(parent, siblings) {
      if (minimizes && model.factors.length === 0)
        throw illegalState(`The model cannot be minimized for aggregation [${site.name}]`);
      pipeline.validate?.(parent, siblings);
    },
  };
};
