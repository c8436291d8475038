import { expect } from 'chai';
import fc from 'fast-check';
import { counts, indexOf, numbers } from './fixture.js';

const keyword = { properties: { tag: { type: 'keyword' } } };
const tagged = (tags: string, routing?: string) => [...tags].map((tag) => ({ tag, _routing: routing }));

describe('terms', () => {
  it('counts as a plain tally does, on any number of shards', () => {
    const documents = fc.array(fc.uniqueArray(fc.constantFrom(...'abcdef'), { maxLength: 3 }), { minLength: 1 });
    const property = fc.property(documents, fc.integer({ min: 1, max: 3 }), (lists, shards) => {
      const tally = [...'abcdef']
        .map((tag): [string, number] => [tag, lists.filter((tags) => tags.includes(tag)).length])
        .filter(([, count]) => count > 0)
        .sort((left, right) => right[1] - left[1]);
      const index = indexOf(
        lists.map((tag) => ({ tag })),
        { ...keyword, shards },
      );
      expect(counts(index.one({ terms: { field: 'tag' } }))).to.deep.equal(tally);
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });

  it('misses what a shard did not return, and bounds the error', () => {
    const index = indexOf([...tagged('aaabbc', '0'), ...tagged('cccbba', '3')], { ...keyword, shards: 2 });
    const result = index.one({ terms: { field: 'tag', size: 1, shard_size: 1, show_term_doc_count_error: true } });
    expect(result).to.deep.equal({
      doc_count_error_upper_bound: 6,
      sum_other_doc_count: 9,
      buckets: [{ key: 'a', doc_count: 3, doc_count_error_upper_bound: 3 }],
    });
  });

  it('overstates the error of a term by one where each shard has an error of 1, as the real server does', () => {
    const index = indexOf([...tagged('aab', '0'), ...tagged('aac', '3')], { ...keyword, shards: 2 });
    const { buckets } = index.one({ terms: { field: 'tag', size: 1, shard_size: 2, show_term_doc_count_error: true } });
    expect(buckets).to.deep.equal([{ key: 'a', doc_count: 4, doc_count_error_upper_bound: 1 }]);
  });

  it('splits terms into partitions that cover each once', () => {
    const index = indexOf(tagged('abcdefgh'), keyword);
    const keysOf = (partition: number) =>
      counts(index.one({ terms: { field: 'tag', include: { partition, num_partitions: 3 } } }))
        .map(([key]) => key)
        .join('');
    expect([0, 1, 2].map(keysOf)).to.deep.equal(['bdh', '', 'acefg']);
  });

  it('keeps all 64 bits of a key', () => {
    const index = indexOf([{ n: '9007199254740993' }], { properties: { n: { type: 'long' } } });
    expect(index.search({ it: { terms: { field: 'n' } } }).text).to.contain('"key":9007199254740993');
  });

  it('takes `__proto__` as an ordinary name', () => {
    const { text } = numbers(1).send('POST /items/_search', '{"aggs":{"__proto__":{"max":{"field":"n"}}}}');
    expect(text).to.contain('"aggregations":{"__proto__":{"value":1.0}}');
  });

  it('warns of the old order key', () => {
    const { warnings } = indexOf(tagged('a'), keyword).search({
      it: { terms: { field: 'tag', order: { _term: 'asc' } } },
    });
    expect(warnings[0]).to.contain('Deprecated aggregation order key [_term] used, replaced by [_key]');
  });
});

describe('date histograms', () => {
  const keysOf = (dates: string[], options: object) => {
    const index = indexOf(
      dates.map((at) => ({ at })),
      { properties: { at: { type: 'date' } } },
    );
    return counts(index.one({ date_histogram: { field: 'at', format: 'dd HH:mm XXX', ...options } })).map(
      ([key]) => key,
    );
  };

  it('has the repeated hour twice when the clocks go back', () => {
    expect(
      keysOf(['2018-10-28T00:10Z', '2018-10-28T02:10Z'], { calendar_interval: 'hour', time_zone: 'Europe/Berlin' }),
    ).to.deep.equal(['28 02:00 +02:00', '28 02:00 +01:00', '28 03:00 +01:00']);
  });

  it('starts a day whose midnight was skipped at its first instant', () => {
    expect(
      keysOf(['2018-11-03T12:00Z', '2018-11-05T12:00Z'], { calendar_interval: 'day', time_zone: 'America/Sao_Paulo' }),
    ).to.deep.equal(['03 00:00 -03:00', '04 01:00 -02:00', '05 00:00 -02:00']);
  });

  it('warns of `interval` from 7.2 on', () => {
    const warningsIn = (version: string) =>
      indexOf([{}], { engine: { version } }).search({ it: { date_histogram: { field: 'at', interval: 'day' } } })
        .warnings;
    expect([warningsIn('7.1.0').length, warningsIn('7.3.0').length]).to.deep.equal([0, 1]);
  });
});

describe('other buckets', () => {
  it('pages through every composite key exactly once', () => {
    const index = indexOf([...tagged('dbca'), {}], keyword);
    const sources = [{ tag: { terms: { field: 'tag', order: 'desc', missing_bucket: true } } }];
    const seen: unknown[] = [];
    for (
      let page = index.one({ composite: { sources, size: 2 } });
      page.after_key;
      page = index.one({ composite: { sources, size: 2, after: page.after_key } })
    ) {
      seen.push(...page.buckets.map(({ key }: any) => key.tag));
    }
    expect(seen).to.deep.equal(['d', 'c', 'b', 'a', null]);
  });

  it('goes from parents to children and back', () => {
    const properties = { tag: { type: 'keyword' }, link: { type: 'join', relations: { shelf: 'book' } } };
    const book = (tag: string, parent: string) => ({ tag, link: { name: 'book', parent }, _routing: 'r' });
    const index = indexOf(
      [{ tag: 'oak', link: 'shelf' }, { tag: 'ash', link: 'shelf' }, book('atlas', '0'), book('novel', '0')],
      { properties },
    );
    const tags = { tags: { terms: { field: 'tag' } } };
    expect(counts(index.one({ children: { type: 'book' }, aggs: tags }).tags)).to.deep.equal([
      ['atlas', 1],
      ['novel', 1],
    ]);
    expect(counts(index.one({ parent: { type: 'book' }, aggs: tags }).tags)).to.deep.equal([['oak', 1]]);
  });

  it('leaves the sub-aggregations out of an unmapped nested path', () => {
    expect(numbers(1).one({ nested: { path: 'other' }, aggs: { n: { sum: { field: 'n' } } } })).to.deep.equal({
      doc_count: 0,
    });
  });

  it('shows empty metadata where the server would have simplified the filter', () => {
    const index = indexOf([{ at: '2020-01-01' }, { at: '2020-03-01' }]);
    const metaFrom = (gte: string) => index.one({ filter: { range: { at: { gte } } } }).meta;
    expect(['2019-01-01', '2020-02-01', '2021-01-01'].map(metaFrom)).to.deep.equal([{}, undefined, {}]);
  });

  it('only misses an unmapped text field once a document matches', () => {
    const aggs = { it: { significant_text: { field: 'other' } } };
    expect([
      numbers(1).search(aggs, { query: { match_none: {} } }).status,
      numbers(1).search(aggs).status,
    ]).to.deep.equal([200, 400]);
  });

  it('profiles the tree under the real class names', () => {
    const aggs = { it: { global: {}, aggs: { inner: { terms: { field: 'n' } } } } };
    const [root] = numbers(1, 2).search(aggs, { profile: true }).body.profile.shards[0].aggregations;
    expect([root.type, root.children[0].type, root.children[0].breakdown.collect_count]).to.deep.equal([
      'GlobalAggregator',
      'DoubleTermsAggregator',
      2,
    ]);
  });
});

describe('buckets of later eras', () => {
  it('puts a range into every bucket that it touches', () => {
    const index = indexOf([{ span: { gte: 5, lte: 25 } }, { span: { gte: 12, lt: 20 } }], {
      properties: { span: { type: 'integer_range' } },
      engine: { version: '7.6.0' },
    });
    expect(counts(index.one({ histogram: { field: 'span', interval: 10 } }))).to.deep.equal([
      [0, 1],
      [10, 2],
      [20, 1],
    ]);
  });

  it('counts pairs of terms, each document as often as its `_doc_count`', () => {
    const index = indexOf(
      [
        { tag: 'a', n: 1 },
        { tag: 'a', n: 2, _doc_count: 7 },
      ],
      { ...keyword, engine: { dialect: 'opensearch-2' } },
    );
    expect(counts(index.one({ multi_terms: { terms: [{ field: 'tag' }, { field: 'n' }] } }))).to.deep.equal([
      ['a|2', 7],
      ['a|1', 1],
    ]);
  });

  it('tells a name that the era lacks from one that only the engine lacks', () => {
    const statusIn = (version: string) =>
      indexOf([{}], { engine: { version } }).search({ it: { string_stats: { field: 'n' } } }).status;
    expect([statusIn('7.3.0'), statusIn('7.6.0')]).to.deep.equal([400, 501]);
  });
});
