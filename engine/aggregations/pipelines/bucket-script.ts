// The pipelines that run a script on each bucket: to add a value to it, or to decide whether it stays.
import { BUCKET_SCRIPT_IS_DECLARED } from '../../dialects/traits/errors.js';
import { parsingError } from '../../errors.js';
import { mapMembers } from '../../json/cursor.js';
import { asText } from '../../json/tokens.js';
import { isObject } from '../../json/value.js';
import { type Script, type Value, compileScript, javaDouble, numberOf } from '../../scripting/script.js';
import type { Parser, Pipeline, Site } from '../aggregation.js';
import { Options } from '../options.js';

import { type Bucket, singleValue } from '../results.js';
import {
  type GapPolicy,
  bucketValue,
  isPresent,
  readFormatter,
  readGapPolicy,
  readPaths,
  stepsOf,
} from './bucket-values.js';

interface BucketScript {
  script: Script;
  paths: string[];
  policy: GapPolicy;
  variablesOf(bucket: Bucket): [name: string, value: number | undefined][];
}

/** A path alone is `_value`, and those of a list are `_value0`, `_value1` and so on. */
function readVariables(options: Options, site: Site): [name: string, path: string][] {
  const given = options.raw('buckets_path');
  if (isObject(given))
    return options.within('buckets_path', () => mapMembers(given, (name, path) => [name, asText(path, given)]));
  return readPaths(options, site).map((path, at) => [Array.isArray(given) ? `_value${at}` : '_value', path]);
}

function readBucketScript(options: Options, site: Site): BucketScript {
  if (!options.isTokenized) options.require('buckets_path', 'script');
  const variables = readVariables(options, site);
  const [script, policy] = [options.script(), readGapPolicy(options)];
  options.finish();
  if (!script) throw parsingError(`Missing required field [script] for ${site.type} aggregation [${site.name}]`);
  return {
    script,
    policy,
    paths: variables.map(([, path]) => path),
    variablesOf: (bucket) => variables.map(([name, path]) => [name, bucketValue(bucket, stepsOf(path, site), policy)]),
  };
}

function toParams(variables: [string, number | undefined][]): [string, Value][] {
  return variables.map(([name, value]) => [name, value === undefined ? null : javaDouble(value)]);
}

export const bucketScript: Parser<Pipeline> = (body, site) => {
  const options = Options.declaredFrom(BUCKET_SCRIPT_IS_DECLARED, body, site);
  const formatter = readFormatter(options);
  const { script, paths, policy, variablesOf } = readBucketScript(options, site);
  return {
    position: 'parent',
    paths,
    apply({ buckets }, meta) {
      const compiled = compileScript(script, 'bucket_aggregation', site.node);
      for (const bucket of buckets) {
        const variables = variablesOf(bucket);
        if (policy !== 'insert_zeros' && !variables.every(([, value]) => isPresent(value))) continue;
        const value = numberOf(compiled.run({ params: toParams(variables) }));
        if (value !== undefined) bucket.subs.set(site.name, { ...singleValue('simple_value', value, formatter), meta });
      }
    },
  };
};

export const bucketSelector: Parser<Pipeline> = (body, site) => {
  const { script, paths, variablesOf } = readBucketScript(Options.tokenized(body, site, /STRING|START/), site);
  return {
    position: 'parent',
    paths,
    apply(parent) {
      const compiled = compileScript(script, 'aggregation_selector', site.node);
      parent.buckets = parent.buckets.filter(
        (bucket) => compiled.run({ params: toParams(variablesOf(bucket)) }) === true,
      );
    },
  };
};
