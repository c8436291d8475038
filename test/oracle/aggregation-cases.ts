// Generated documents and aggregation trees.
import fc from 'fast-check';

type Body = Record<string, unknown>;

export const MAPPING = {
  properties: {
    colour: { type: 'keyword' },
    labels: { type: 'keyword' },
    note: { type: 'text', fielddata: true },
    amount: { type: 'long' },
    sizes: { type: 'integer' },
    weight: { type: 'double' },
    ratio: { type: 'float' },
    sold: { type: 'boolean' },
    day: { type: 'date' },
    moment: { type: 'date' },
    address: { type: 'ip' },
    place: { type: 'geo_point' },
    parts: { type: 'nested', properties: { kind: { type: 'keyword' }, cost: { type: 'long' } } },
  },
};

const pick = fc.constantFrom;
const between = (min: number, max: number) => fc.integer({ min, max });
const few = <T>(item: fc.Arbitrary<T>, maxLength = 3) => fc.array(item, { minLength: 1, maxLength });

/** An object with all of `required`, and each of `optional` about one time in three. */
function object(required: Record<string, fc.Arbitrary<unknown>>, optional: typeof required = {}): fc.Arbitrary<Body> {
  const rare = Object.entries(optional).map(([key, value]) => [
    key,
    fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary: value, weight: 1 }),
  ]);
  return fc.record({ ...required, ...Object.fromEntries(rare) }).map((body) => JSON.parse(JSON.stringify(body)));
}

const typed = (type: string, body: fc.Arbitrary<unknown>) => body.map((value): Body => ({ [type]: value }));
const HOUR = 3_600_000;
const colour = pick('red', 'green', 'blue', 'amber', 'teal', 'écru');
const label = between(0, 24).map((number) => `l${number}`);
const tenths = between(-500, 1500).map((number) => number / 10);
const day = between(0, 24 * 500).map((hours) => Date.UTC(2018, 0, 1) + hours * HOUR);
/** Around the night in which Europe's clocks went back. */
const moment = between(0, 60 * 48).map((minutes) => Date.UTC(2018, 9, 27) + minutes * 60_000);
const place = fc.record({ lat: between(-800, 800).map((n) => n / 10), lon: between(-1799, 1799).map((n) => n / 10) });
const address = fc.oneof(
  between(1, 12).map((host) => `10.0.0.${host}`),
  pick('::1', '2001:db8::7'),
);

const values = {
  colour,
  labels: few(label, 4),
  note: few(pick('oak', 'ash', 'elm', 'fir', 'yew'), 4).map((words) => words.join(' ')),
  amount: between(-20, 60),
  sizes: few(between(0, 9)),
  weight: tenths,
  ratio: between(1, 40).map((number) => number / 10),
  sold: fc.boolean(),
  day,
  moment,
  address,
  place,
  parts: few(fc.record({ kind: pick('bolt', 'nut', 'pin'), cost: between(1, 9) })),
};
export const document = fc.record(
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, fc.option(value, { freq: 6, nil: undefined })]),
  ),
);

const numberField = pick('amount', 'sizes', 'weight', 'ratio', 'absent');
const termField = pick('colour', 'labels', 'note', 'amount', 'sizes', 'weight', 'sold', 'day', 'address', 'absent');
const format = pick('0.00', '#,##0.#', '000');
const zone = pick('Europe/Berlin', 'America/Sao_Paulo', 'Asia/Kathmandu', '-03:30', 'UTC');
const direction = pick('asc', 'desc');
const query = fc.oneof(
  colour.map((value) => ({ term: { colour: value } })),
  between(-20, 60).map((gte) => ({ range: { amount: { gte } } })),
  day.map((lt) => ({ range: { day: { lt } } })),
  fc.constant({ match_all: {} }),
);
const amountScript = pick("doc['amount'].size() == 0 ? 0 : doc['amount'].value * 2", "doc['sizes']");
const numbers = (options: Record<string, fc.Arbitrary<unknown>> = {}, required = {}) =>
  fc.oneof(
    { weight: 5, arbitrary: object({ field: numberField, ...required }, { missing: tenths, format, ...options }) },
    object({ field: numberField, script: pick('_value / 4'), ...required }, options),
    object({ script: amountScript, ...required }, options),
  );
const ranges = (bound: fc.Arbitrary<unknown>) => few(object({}, { from: bound, to: bound }));

const singleValue = fc.oneof(
  ...['avg', 'sum', 'min', 'max'].map((type) => typed(type, numbers())),
  typed('value_count', object({ field: termField })),
  typed('cardinality', object({ field: termField }, { precision_threshold: pick(3, 10, 100) })),
);

const metric = fc.oneof(
  { weight: 3, arbitrary: singleValue },
  typed('max', object({ field: pick('day', 'sold') })),
  typed('stats', numbers()),
  typed('extended_stats', numbers({ sigma: pick(1, 2.5) })),
  typed('percentiles', numbers({ percents: few(between(0, 100)), keyed: fc.boolean() })),
  typed(
    'percentiles',
    object({ field: pick('sizes', 'ratio'), hdr: fc.record({ number_of_significant_value_digits: between(1, 4) }) }),
  ),
  typed('percentile_ranks', object({ field: pick('weight', 'ratio'), values: few(tenths) }, { keyed: fc.boolean() })),
  typed('median_absolute_deviation', numbers()),
  typed(
    'weighted_avg',
    object({
      value: object({ field: pick('amount', 'sizes') }, { missing: tenths }),
      weight: object({ field: pick('ratio') }, { missing: pick(2) }),
    }),
  ),

  typed('geo_centroid', object({ field: pick('place', 'absent') })),
  typed('matrix_stats', object({ fields: pick(['amount', 'weight'], ['ratio', 'sizes', 'amount']) })),
  typed(
    'top_hits',
    object({ sort: pick([{ weight: 'desc' }, '_id']), _source: pick(['colour']) }, { size: between(1, 2) }),
  ),
);

const order = fc
  .record({ by: pick('_key', '_count', 'value'), direction })
  .map(({ by, direction }) => ({ [by]: direction }));
const seriesOptions = { keyed: fc.boolean(), order };
const dateOptions = {
  ...seriesOptions,
  time_zone: zone,
  offset: pick('+6h', '-45m'),
  format: pick('yyyy-MM-dd HH:mm'),
};

const gapless = fc.oneof(
  typed(
    'histogram',
    object(
      { field: numberField, interval: pick(7.5, 10, 25) },
      {
        ...seriesOptions,
        offset: pick(2, -3.5),
        missing: tenths,
        format,
        extended_bounds: fc.record({ min: between(-40, 0), max: between(1, 90) }),
      },
    ),
  ),
  typed(
    'date_histogram',
    object(
      { field: pick('day'), calendar_interval: pick('month', 'quarter', '1y') },
      { ...dateOptions, extended_bounds: fc.record({ min: pick(Date.UTC(2017, 10, 5)), max: day }) },
    ),
  ),
  typed(
    'date_histogram',
    object({ field: pick('moment'), calendar_interval: pick('hour', 'day', 'week') }, dateOptions),
  ),
  typed('date_histogram', object({ field: pick('moment'), fixed_interval: pick('90m', '5h', '2d') }, dateOptions)),
);

/** It gets no sub-aggregations: when it widens its buckets, 7.3 hands those the wrong documents. */
const autoDates = typed(
  'auto_date_histogram',
  object({ field: pick('day', 'moment') }, { buckets: between(1, 12), time_zone: zone }),
);

const source = fc.oneof(
  typed(
    'terms',
    object(
      { field: pick('colour', 'labels', 'amount', 'sold', 'weight', 'address', 'day') },
      { order: direction, missing_bucket: fc.boolean() },
    ),
  ),
  typed(
    'histogram',
    object(
      { field: pick('amount', 'weight'), interval: pick(2.5, 20) },
      { order: direction, missing_bucket: fc.boolean() },
    ),
  ),
  typed(
    'date_histogram',
    object({ field: pick('day'), calendar_interval: pick('month') }, { format: pick('yyyy-MM'), time_zone: zone }),
  ),
);
const composite = typed(
  'composite',
  object(
    { sources: few(source, 2).map((list) => list.map((each, at) => ({ [`part${at}`]: each }))) },
    { size: between(1, 20) },
  ),
);

const termOptions = {
  size: between(1, 5),
  shard_size: between(1, 6),
  min_doc_count: between(0, 2),
  show_term_doc_count_error: fc.boolean(),
  order,
};
const multiBucket = fc.oneof(
  { weight: 4, arbitrary: typed('terms', object({ field: termField }, termOptions)) },
  typed(
    'terms',
    object(
      { field: pick('labels', 'colour') },
      { include: pick('l1.*', '.*e.*'), exclude: pick('l1[0-3]'), missing: pick('none') },
    ),
  ),
  typed(
    'terms',
    object({
      field: pick('labels', 'amount', 'weight'),
      include: fc.record({ partition: between(0, 2), num_partitions: pick(3) }),
    }),
  ),
  typed('terms', object({ script: amountScript }, { value_type: pick('long', 'double') })),
  typed('rare_terms', object({ field: pick('labels', 'amount', 'address') }, { max_doc_count: between(1, 3) })),
  typed('histogram', object({ field: numberField, interval: pick(5), min_doc_count: between(1, 2) }, seriesOptions)),
  typed('range', object({ field: numberField, ranges: ranges(tenths) }, { keyed: fc.boolean(), format })),
  typed(
    'date_range',
    object(
      { field: pick('day'), ranges: ranges(pick('2018-03-01', '2018-06-15||+1M/M', '2019-01-01')) },
      { time_zone: zone },
    ),
  ),
  typed(
    'ip_range',
    object({ field: pick('address'), ranges: fc.oneof(ranges(address), pick([{ mask: '10.0.0.0/29' }])) }),
  ),
  typed(
    'geo_distance',
    object(
      {
        field: pick('place'),
        origin: place,
        unit: pick('km', 'mi'),
        ranges: between(1, 9000).map((near) => [{ to: near }, { from: near, to: 2 * near }, { from: 2 * near }]),
      },
      { distance_type: pick('plane') },
    ),
  ),
  typed(
    'filters',
    object({ filters: fc.oneof(few(query), fc.record({ b: query, a: query })) }, { other_bucket: fc.boolean() }),
  ),
  typed('adjacency_matrix', object({ filters: fc.record({ x: query, y: query, w: query }) })),
  typed('geohash_grid', object({ field: pick('place'), precision: pick(1, 2, 12) }, { size: between(1, 5) })),
  typed('geotile_grid', object({ field: pick('place'), precision: pick(0, 2, 29) }, { size: between(1, 5) })),
);

/** Only at the root and without pipelines, which in 7.3 reset its scores. */
const significantTerms = typed(
  'significant_terms',
  fc
    .tuple(
      object(
        { field: pick('colour', 'labels', 'note', 'absent'), min_doc_count: between(1, 2) },
        { size: between(1, 4) },
      ),
      pick({}, { percentage: {} }, { chi_square: {} }),
    )
    .map((parts) => Object.assign({}, ...parts)),
);

const singleBucket = fc.oneof(typed('filter', query), typed('missing', object({ field: termField })));

const bucketsPath = pick('value', '_count');
const gaps = { gap_policy: pick('skip', 'insert_zeros') };
const anyParentPipeline = fc.oneof(
  typed(
    'bucket_script',
    object(
      { buckets_path: fc.record({ a: bucketsPath, b: bucketsPath }), script: pick('params.a / (params.b + 1)') },
      { ...gaps, format },
    ),
  ),
  typed('bucket_selector', object({ buckets_path: fc.record({ a: bucketsPath }), script: pick('params.a > 1') }, gaps)),
  typed(
    'bucket_sort',
    object(
      { sort: direction.map((order) => [{ value: { order } }, '_count']) },
      { ...gaps, from: between(0, 2), size: between(1, 3) },
    ),
  ),
);
const seriesPipeline = fc.oneof(
  anyParentPipeline,
  typed('derivative', object({ buckets_path: bucketsPath }, { ...gaps, format, unit: pick('1s', 'month') })),
  typed('cumulative_sum', object({ buckets_path: bucketsPath }, { format })),
  typed('serial_diff', object({ buckets_path: bucketsPath }, { ...gaps, lag: between(1, 3) })),
  typed(
    'moving_avg',
    object(
      { buckets_path: bucketsPath, minimize: pick(false) },
      { ...gaps, window: between(2, 4), model: pick('linear', 'ewma', 'holt', 'holt_winters') },
    ),
  ),
  typed(
    'moving_fn',
    object(
      {
        buckets_path: bucketsPath,
        window: between(1, 4),
        script: pick('max(values)', 'linearWeightedAvg(values)', 'holt(values, 0.4, 0.2)').map(
          (call) => `MovingFunctions.${call}`,
        ),
      },
      gaps,
    ),
  ),
);
const siblingPipeline = fc
  .tuple(
    pick('avg', 'sum', 'min', 'max', 'stats', 'extended_stats', 'percentiles'),
    object({ buckets_path: bucketsPath.map((path) => `main>${path}`) }, { ...gaps, format }),
  )
  .map(([type, body]) => ({ [`${type}_bucket`]: body }));

/** Only at the root: under an empty last bucket, 7.3 fails the shard. */
const geoBounds = typed('geo_bounds', object({ field: pick('place') }, { wrap_longitude: fc.boolean() }));

const nested = pick({
  nested: { path: 'parts' },
  aggs: {
    kinds: {
      terms: { field: 'parts.kind' },
      aggs: {
        cost: { sum: { field: 'parts.cost' } },
        owners: { reverse_nested: {}, aggs: { colours: { terms: { field: 'colour' } } } },
      },
    },
  },
});

/** Every bucket aggregation has a sub-aggregation named `value`, for orders and pipelines to refer to. */
function level(depth: number, isRoot = false): fc.Arbitrary<Body> {
  if (depth === 0) return object({ main: metric });
  const inner = level(depth - 1);
  const withSubs = (aggregation: fc.Arbitrary<Body>, pipeline?: fc.Arbitrary<Body>) =>
    fc
      .tuple(aggregation, object({ value: singleValue }, pipeline ? { pipeline } : {}), inner)
      .map(([body, own, subs]) => ({ ...body, aggs: { ...own, ...subs } }));
  const buckets = fc.oneof(
    { weight: 2, arbitrary: withSubs(multiBucket, anyParentPipeline) },
    withSubs(gapless, seriesPipeline),
  );
  const rootOnly = fc.oneof(
    composite,
    pick({ global: {} }),
    typed('sampler', object({ shard_size: between(1, 9) })),
    typed('diversified_sampler', object({ field: pick('colour', 'amount') }, { max_docs_per_value: between(1, 3) })),
  );
  return fc.oneof(
    { weight: 6, arbitrary: object({ main: buckets }, { overall: siblingPipeline }) },
    {
      weight: 2,
      arbitrary: object({ main: withSubs(isRoot ? fc.oneof(singleBucket, rootOnly, rootOnly) : singleBucket) }),
    },
    object({ main: fc.oneof(metric, nested, autoDates, ...(isRoot ? [geoBounds, significantTerms] : [])) }),
  );
}

export const search = object(
  { size: pick(0), aggs: fc.oneof(level(0), level(1, true), level(1, true), level(2, true)) },
  { query },
);
