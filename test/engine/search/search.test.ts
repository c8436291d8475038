import { expect } from 'chai';
import fc from 'fast-check';
import { indexed, typed } from './fixtures.js';

const NOTES = [
  { text: 'oak oak ash', group: 'a', rank: 3 },
  { text: 'oak elm', group: 'b', rank: 1 },
  { text: 'ash', group: 'a', rank: 2 },
  { text: 'oak', rank: 4 },
];
const TYPES = { text: 'text', group: 'keyword', rank: 'long' };
const OAK = { match: { text: 'oak' } };
const notes = (shards = 1) => indexed(typed(TYPES, { number_of_shards: shards }), NOTES);

describe('search', () => {
  it('scores with the statistics of all shards under dfs', () => {
    const scores = (hits: any[]) => hits.map((hit) => [hit._id, hit._score]);
    const whole = scores(notes().hits({ query: OAK }));
    const split = notes(3);
    expect(scores(split.hits({ query: OAK }, '?search_type=dfs_query_then_fetch'))).to.deep.equal(whole);
    expect(scores(split.hits({ query: OAK }))).not.to.deep.equal(whole);
  });

  it('tracks the total as far as it is asked to', () => {
    const { search, refusal } = notes();
    expect(search({ track_total_hits: 4 }).hits.total).to.deep.equal({ value: 4, relation: 'eq' });
    expect(search({ track_total_hits: 3 }).hits.total).to.deep.equal({ value: 3, relation: 'gte' });
    expect(search({ track_total_hits: false }).hits).not.to.have.property('total');
    expect(search({ track_total_hits: false }, '?rest_total_hits_as_int=true').hits.total).to.equal(-1);
    expect(refusal({ track_total_hits: 3 }, '?rest_total_hits_as_int=true')).to.contain('is not accurate, got 3');
  });

  it('terminates early only where a match is left out', () => {
    const { search } = notes();
    expect(search({ query: OAK, terminate_after: 2 }).terminated_early).to.equal(true);
    expect(search({ query: OAK, terminate_after: 3 }).terminated_early).to.equal(false);
  });

  it('wraps the error of a shard, and names a foreign one as the cause', () => {
    const { send } = notes();
    const own = send('GET /things/_search?sort=nothing');
    expect(own.status).to.equal(400);
    expect(own.body.error)
      .to.include({ type: 'search_phase_execution_exception', phase: 'query' })
      .and.not.have.property('caused_by');
    expect(own.body.error.failed_shards[0]).to.include({ shard: 0, index: 'things' });
    expect(send('GET /things/_search?sort=text').body.error.caused_by.caused_by.type).to.equal(
      'illegal_argument_exception',
    );
  });

  it('gives partial results, with one failure shown for each index and cause', () => {
    const { ok, send } = notes();
    ok('PUT /other', { settings: { number_of_shards: 2 } });
    const { _shards } = ok('GET /things,other/_search?sort=rank');
    expect(_shards).to.include({ total: 3, successful: 1, failed: 2 });
    expect(_shards.failures).to.have.length(1);
    expect(send('GET /things,other/_search?sort=rank&allow_partial_search_results=false').body.error.reason).to.equal(
      'Partial shards failure',
    );
  });

  it('skips the shards whose dates a range misses, but for one', () => {
    const { search } = indexed(typed({ day: 'date' }, { number_of_shards: 3 }), [
      { day: '2020-01-01' },
      { day: '2020-02-01' },
    ]);
    const response = search({ query: { range: { day: { gte: '2021-01-01' } } } }, '?pre_filter_shard_size=1');
    expect(response._shards).to.deep.equal({ total: 3, successful: 3, skipped: 2, failed: 0 });
  });

  it('counts its rounds of reducing', () => {
    expect(notes(5).search({}, '?batched_reduce_size=2').num_reduce_phases).to.equal(4);
  });

  it('boosts an index as a weight function does', () => {
    const { hits } = notes();
    const [plain] = hits({ query: OAK });
    const [boosted] = hits({ query: OAK, indices_boost: [{ 'th*': 2 }], explain: true });
    expect(boosted._score).to.be.closeTo(plain._score * 2, 1e-6);
    expect(boosted._explanation).to.include({ value: boosted._score, description: 'function score, product of:' });
  });

  it('rescores within the window only', () => {
    const { ids } = notes();
    const rescore = (window_size: number) => ({ window_size, query: { rescore_query: { match: { text: 'elm' } } } });
    expect(ids({ query: OAK, rescore: rescore(2) })).to.equal('4 1 2');
    expect(ids({ query: OAK, rescore: rescore(3) })).to.equal('2 4 1');
  });

  it('collapses across shards, with a group for the documents that lack the field', () => {
    const response = notes(3).search({
      sort: ['rank'],
      track_scores: true,
      collapse: { field: 'group', inner_hits: { name: 'all' } },
    });
    expect(response.hits.max_score).to.equal(null);
    expect(response.hits.hits.map((hit: any) => [hit._id, hit.inner_hits.all.hits.total.value])).to.deep.equal([
      ['2', 1],
      ['3', 2],
      ['4', 1],
    ]);
  });

  for (const [body, params, expected] of [
    [{ querry: {} }, '', '400 parsing_exception: Unknown key for a START_OBJECT in [querry].'],
    [{ stats: 'one' }, '', '400 parsing_exception: Unknown key for a VALUE_STRING in [stats].'],
    [{ from: 9999, size: 2 }, '', 'must be less than or equal to: [10000] but was [10001]'],
    [
      { slice: { id: 0, max: 2 } },
      '',
      '500 search_context_exception: `slice` cannot be used outside of a scroll context',
    ],
    [{ collapse: { field: 'text' } }, '', 'only keywords and numbers are accepted'],
    [{ collapse: { field: 'group', inner_hits: {} } }, '', '400 illegal_argument_exception: Field name cannot be null'],
    [
      { sort: 'rank', rescore: { query: { rescore_query: OAK } } },
      '',
      'Cannot use [sort] option in conjunction with [rescore].',
    ],
    [{ size: 0 }, '?scroll=1m', '[size] cannot be [0] in a scroll context'],
    [{}, '?df=text', 'contains unrecognized parameter: [df]'],
    [{}, '?preference=_primary', 'no Preference for [_primary]'],
    [{}, '?search_type=scan', 'No search type for [scan]'],
  ] as const) {
    it(`refuses ${JSON.stringify(body)}${params}`, () => expect(notes().refusal(body, params)).to.contain(expected));
  }

  it('answers in the shapes of the 5.x era', () => {
    const { search, ok } = indexed({ mappings: { thing: typed(TYPES).mappings } }, NOTES, { dialect: '5' });
    expect(search({ size: 0 })).to.deep.include({ hits: { total: 4, max_score: 0, hits: [] } });
    expect(ok('GET /things/other/_count').count).to.equal(0);
    expect(
      ok('POST /things/_suggest', { fix: { text: 'oaks', term: { field: 'text' } } }).fix[0].options[0].text,
    ).to.equal('oak');
    expect(ok('GET /things/_field_stats?fields=rank').indices._all.fields.rank).to.include({
      doc_count: 4,
      min_value: 1,
      max_value: 4,
    });
  });

  it('gives a result or a server error for any body, and never a fault', () => {
    const { send } = notes();
    const keys = fc.constantFrom(
      ...[
        'sort',
        'rank',
        'group',
        'text',
        'order',
        'mode',
        'missing',
        'nested',
        'path',
        'from',
        'size',
        'collapse',
        'field',
        'inner_hits',
      ],
      ...[
        'highlight',
        'fields',
        'type',
        'fragment_size',
        'suggest',
        'term',
        'phrase',
        'completion',
        'rescore',
        'query',
        'search_after',
      ],
      ...[
        'docvalue_fields',
        'stored_fields',
        '_source',
        'indices_boost',
        '_geo_distance',
        'slice',
        'terminate_after',
        '__proto__',
      ],
    );
    const { object } = fc.letrec((tie) => ({
      object: fc.dictionary(keys, tie('value'), { maxKeys: 2 }),
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(keys, fc.integer({ min: -2, max: 3 }), fc.constantFrom(null, true, 0.5)),
        tie('object'),
        tie('object'),
        fc.array(tie('value'), { maxLength: 2 }),
      ),
    }));
    fc.assert(
      fc.property(object, (body) => {
        const response = send('POST /things/_search', body);
        expect(response.body.error?.type, response.text).not.to.equal('engine_fault');
      }),
      { seed: 4, numRuns: 1500 },
    );
  });
});
