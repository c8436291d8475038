import { SCRIPTED_METRIC_STATE, WARNS_OF_MISSING_METRIC_SCRIPTS } from '../../dialects/traits/aggregations.js';
import { SCRIPTED_METRIC_IS_DECLARED } from '../../dialects/traits/errors.js';
import { illegalArgument } from '../../errors.js';
import { type JsonObject, entriesOf } from '../../json/value.js';
import { type RunOptions, type Script, type Value, bindScript, compileScript } from '../../scripting/script.js';
import { fromJson, listOf, mapOf, numberOf, toJson } from '../../scripting/script.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';

function refuseClashes(shared: JsonObject, script: Script | undefined): void {
  const clash = entriesOf(script?.params ?? {}).find(([name]) => Object.hasOwn(shared, name));
  if (clash) throw illegalArgument(`Parameter name "${clash[0]}" used in both aggregation and script parameters`);
}

export const scriptedMetric: Parser<Aggregation<Value>> = (body, site) => {
  const { node, name } = site;
  const options = Options.declaredFrom(SCRIPTED_METRIC_IS_DECLARED, body, site);
  const [init, map, combine, reduce] = ['init', 'map', 'combine', 'reduce'].map((phase) =>
    options.script(`${phase}_script`),
  );
  const params = options.object('params') ?? {};
  options.finish();
  if (!map) throw illegalArgument(`[map_script] must not be null: [${name}]`);
  // The older eras hand the state over as `params._agg`, and the shards' states as `params._aggs`.
  const style = node.dialect.get(SCRIPTED_METRIC_STATE);
  for (const [phase, script] of style === 'both' ? Object.entries({ init, map, combine, reduce }) : []) {
    const [old, current] = phase === 'reduce' ? ['_aggs', 'states'] : ['_agg', 'state'];
    if (script?.source?.includes(`params.${old}`))
      node.deprecate(
        `Accessing variable [${old}] via [params.${old}] from within a scripted metric agg ${phase} script is deprecated in favor of using [${current}].`,
      );
  }
  const sharedParams = (): Map<string, Value> =>
    new Map(entriesOf(params).map(([key, value]) => [key, fromJson(value)]));

  return {
    shape: 'opaque',
    bind({ shard }) {
      if (style === 'variables' && (!combine || !reduce)) {
        throw illegalArgument(`[${combine ? 'reduceScript' : 'combineScript'}] must not be null: [${name}]`);
      }
      for (const [phase, script] of Object.entries({ combine, reduce })) {
        if (!script && node.dialect.get(WARNS_OF_MISSING_METRIC_SCRIPTS))
          node.deprecate(`[${phase}Script] must be provided for metric aggregations.`);
      }
      for (const script of [init, map, combine]) refuseClashes(params, script);
      const initialize = init && compileScript(init, 'aggs_init', node);
      const mapDocument = bindScript(map, 'aggs_map', shard);
      const combineState = combine && compileScript(combine, 'aggs_combine', node);
      return ({ docs, scores, isFiller }) => {
        if (isFiller) return null;
        const shared = sharedParams();
        const state = (style === 'variables' ? undefined : shared.get('_agg')) ?? mapOf();
        if (style !== 'variables') shared.set('_agg', state);
        const input: RunOptions = { variables: { state }, params: shared };
        initialize?.run(input);
        docs.forEach((doc, at) => mapDocument.run(doc, { ...input, score: scores[at] }));
        return combineState ? combineState.run(input) : state;
      };
    },
    reduce(partials) {
      const states = listOf([...partials]);
      const input: RunOptions = {
        variables: { states },
        params: style === 'variables' ? sharedParams() : [['_aggs', states]],
      };
      const value = reduce ? compileScript(reduce, 'aggs_reduce', node).run(input) : states;
      return {
        kind: 'metric',
        type: 'scripted_metric',
        body: { value: toJson(value) },
        property: (path) => (path.join() === 'value' ? (numberOf(value) ?? value) : undefined),
      };
    },
  };
};
