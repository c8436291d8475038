// The expected values are those of OpenSearch 3.5.0.
import { expect } from 'chai';
import { withDocuments } from './client.js';

const DOCUMENTS = [
  { m: 'a,b,,', k: 'x', z: [3, 1, 2], n: 1 },
  { m: 'c', k: 'x', z: [5], n: 2 },
  { k: 'y', n: 3 },
];
const ONLY_FIRST = { request_processors: [{ filter_query: { query: { term: { n: 1 } } } }] };

function sourcesAfter(processor: object, rest: object = {}) {
  const body = { search_pipeline: { response_processors: [processor] }, ...rest };
  return withDocuments(DOCUMENTS)
    .search(body)
    .hits.hits.map((hit) => hit._source);
}

describe('search pipelines', () => {
  it('are stored, listed and deleted', () => {
    const { ok, send } = withDocuments([]);
    ok('PUT /_search/pipeline/one', ONLY_FIRST);
    expect(ok('GET /_search/pipeline/o*')).to.eql({ one: ONLY_FIRST });
    ok('DELETE /_search/pipeline/*');
    expect(send('GET /_search/pipeline')).to.include({ status: 404, text: '{}' });
    expect(send('DELETE /_search/pipeline/one').status).to.equal(404);
  });

  it('come from the URL, then the body, then the index', () => {
    const { ok, search, reason } = withDocuments(DOCUMENTS);
    const total = (body: object, params?: string) => search(body, params).hits.total.value;
    ok('PUT /_search/pipeline/one', ONLY_FIRST);
    expect(total({ search_pipeline: 'one' })).to.equal(1);
    expect(total({ search_pipeline: 'one' }, '?search_pipeline=_none')).to.equal(3);
    ok('PUT /a/_settings', { 'index.search.default_pipeline': 'one' });
    expect([total({}), ok('GET /a/_count').count, total({ search_pipeline: {} })]).to.eql([1, 1, 3]);
    expect(reason('GET /a/_search?search_pipeline=two')).to.equal('Pipeline two is not defined');
    expect(reason('GET /a/_search?search_pipeline=one', { search_pipeline: {} })).to.contain('Both named and inline');
  });

  it('rename, split and sort the fields of hits, and leave the documents alone', () => {
    const client = withDocuments(DOCUMENTS);
    const renaming = { response_processors: [{ rename_field: { field: 'm', target_field: 'w' } }] };
    expect(client.search({ search_pipeline: renaming }).hits.hits[1]._source).to.eql({ w: 'c', k: 'x', z: [5], n: 2 });
    expect(client.ok('GET /a/_source/2')).to.eql(DOCUMENTS[1]);
    expect(sourcesAfter({ split: { field: 'm', separator: ',' } })[0].m).to.eql(['a', 'b']);
    expect(sourcesAfter({ split: { field: 'm', separator: ',', preserve_trailing: true } })[0].m).to.eql([
      'a',
      'b',
      '',
      '',
    ]);
    expect(sourcesAfter({ sort: { field: 'z', order: 'desc', target_field: 't' } })[0].t).to.eql([3, 2, 1]);
  });

  it('oversample, collapse and cut back to the size that was asked for', () => {
    const search_pipeline = {
      request_processors: [{ oversample: { sample_factor: 1.5 } }],
      response_processors: [{ collapse: { field: 'k' } }, { truncate_hits: {} }],
    };
    const response = withDocuments(DOCUMENTS).search({ size: 2, search_pipeline });
    expect(response.hits.hits.map((hit) => hit._id)).to.eql(['1', '3']);
    expect(response.profile).to.eql({ shards: [] });
  });

  it('let a script change the options of a search, and nothing else', () => {
    const { search, reason } = withDocuments(DOCUMENTS);
    const scripted = (source: string) => ({ search_pipeline: { request_processors: [{ script: { source } }] } });
    expect(search(scripted('ctx._source.size += 2')).hits.hits).to.have.length(1);
    expect(reason('POST /a/_search', scripted('ctx._source.query = 1'))).to.equal('Unsupported key: query');
    expect(reason('POST /a/_search', scripted('ctx._source.min_score = 2.0'))).to.contain('cannot be cast');
  });

  it('fail with a processor unless told to go on, and count both', () => {
    const { ok, reason } = withDocuments(DOCUMENTS);
    const renaming = (rest: object) => ({
      response_processors: [{ rename_field: { field: 'q', target_field: 'w', ...rest } }],
    });
    ok('PUT /_search/pipeline/strict', renaming({}));
    ok('PUT /_search/pipeline/lax', renaming({ ignore_failure: true, tag: 't' }));
    expect(reason('GET /a/_search?search_pipeline=strict')).to.equal('Document with id 1 is missing field q');
    ok('GET /a/_search?search_pipeline=lax');
    const [{ search_pipeline: stats }]: any[] = Object.values(ok('GET /_nodes/stats/search_pipeline').nodes);
    expect(stats.total_response).to.include({ count: 2, failed: 1 });
    expect(stats.pipelines.lax.response_processors[0]['rename_field:t'].stats).to.include({ count: 1, failed: 1 });
    const [traced] = ok('GET /a/_search?search_pipeline=strict&verbose_pipeline=true').processor_results;
    expect(traced).to.include({ processor_name: 'rename_field', status: 'fail', output_data: null });
  });

  it('refuse what the server refuses, and say what the engine lacks', () => {
    const { send, reason } = withDocuments([]);
    const put = (processor: object) => ['PUT /_search/pipeline/p', { request_processors: [processor] }] as const;
    expect(reason(...put({ rename_field: {} }))).to.equal('Invalid processor type rename_field');
    expect(reason(...put({ oversample: { sample_factor: 0.5 } }))).to.equal('[sample_factor] Value must be >= 1.0');
    expect(reason(...put({ oversample: { sample_factor: 2, x: 1, tag: 't' } }))).to.equal(
      "processor [oversample:t] doesn't support one or more provided configuration parameters: [x]",
    );
    expect(send(...put({ ml_inference: {} })).status).to.equal(501);
  });
});
