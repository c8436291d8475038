import { HAS_CARDINALITY_HINT } from '../../dialects/traits/aggregations.js';
import { unsupported } from '../../errors.js';
import type { GeoPoint } from '../../geo/point.js';
import { doubleToBits } from '../../scripting/values/value.js';
import type { FieldValue } from '../../store/reader.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { pooled } from '../results.js';
import { bytesOf, hashBytes, mixLong } from '../sketches/hashes.js';
import { DEFAULT_PRECISION, estimateCardinality, precisionFor } from '../sketches/hyperloglog.js';
import { readSourceOptions } from '../values/source-options.js';
import { type SourceKind, allValues, bindSource } from '../values/source.js';

function hashOf(value: FieldValue, kind: SourceKind): bigint {
  if (kind === 'long') return mixLong(BigInt(value as number));
  if (kind === 'double') return mixLong(doubleToBits(Number(value)));
  if (kind === 'geo_point') return hashBytes(Buffer.from(`${(value as GeoPoint).lat}, ${(value as GeoPoint).lon}`));
  if (typeof value !== 'object') return hashBytes(bytesOf(value));
  if (!('from' in value && 'to' in value)) throw unsupported('[cardinality] of shapes');
  return hashBytes(bytesOf(`${String(value.from)} ${String(value.to)}`));
}

export const cardinality: Parser<Aggregation<bigint[]>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { format: false });
  const threshold = options.long('precision_threshold');
  if (threshold !== undefined && threshold < 0) {
    const reason = `[precisionThreshold] must be greater than or equal to 0. Found [${threshold}] in [${site.name}]`;
    options.fail('precision_threshold', reason);
  }
  // The hint never changes the count.
  if (options.knows(HAS_CARDINALITY_HINT)) options.text('execution_hint');
  options.finish();
  return {
    shape: 'single-value',
    bind({ shard }) {
      const source = bindSource<FieldValue>(sourceOptions, shard);
      return (documents) => [...new Set(allValues(source, documents))].map((value) => hashOf(value, source.kind));
    },
    reduce: (partials) =>
      pooled(partials.flat(), (hashes) => {
        const value = estimateCardinality(
          hashes,
          threshold === undefined ? DEFAULT_PRECISION : precisionFor(threshold),
        );
        return { kind: 'metric', type: 'cardinality', value, body: { value } };
      }),
  };
};
