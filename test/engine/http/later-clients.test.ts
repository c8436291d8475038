import { expect } from 'chai';
import { Client as Client8 } from 'elasticsearch-8';
import { Client as Client9 } from 'elasticsearch-9';
import { type DialectName, type EngineServer, createEngine, serveEngine } from '../../../engine/index.js';

const BIRDS = [
  { name: 'winter wren', grams: 9 },
  { name: 'marsh wren', grams: 12 },
  { name: 'grey heron', grams: 1500 },
];

const PAIRS: [client: number, Client: any, dialect: DialectName][] = [
  [8, Client8, '8'],
  [9, Client9, '9'],
  [8, Client8, '9'],
];

for (const [major, Client, dialect] of PAIRS) {
  describe(`the client @elastic/elasticsearch ${major} on the dialect ${dialect}`, () => {
    let server: EngineServer;
    let client: any;

    before(async () => {
      server = await serveEngine(createEngine({ dialect }));
      client = new Client({ node: server.url, compression: true });
      const properties = { name: { type: 'text' }, grams: { type: 'integer' } };
      await client.indices.create({ index: 'birds', mappings: { properties } });
      await client.helpers.bulk({
        datasource: BIRDS,
        onDocument: () => ({ index: { _index: 'birds' } }),
        refreshOnCompletion: 'birds',
      });
    });
    after(async () => {
      await client.close();
      await server.close();
    });

    it('knows the server and its index', async () => {
      expect((await client.info()).version.number).to.match(new RegExp(`^${dialect}\\.`));
      expect(await client.indices.exists({ index: 'birds' })).to.equal(true);
      expect(await client.indices.exists({ index: 'fish' })).to.equal(false);
    });

    it('searches, alone and in a batch', async () => {
      const search = { query: { match: { name: 'wren' } }, sort: { grams: 'desc' } };
      const { hits } = await client.search({ index: 'birds', ...search });
      expect(hits.hits.map((hit: any) => hit._source)).to.eql([BIRDS[1], BIRDS[0]]);
      expect(hits.hits[0]).not.to.have.property('_type');
      const { responses } = await client.msearch({ searches: [{ index: 'birds' }, search] });
      expect(responses[0].hits).to.eql(hits);
    });

    it('scrolls to the end', async () => {
      const seen = [];
      for await (const bird of client.helpers.scrollDocuments({ index: 'birds', size: 2 })) seen.push(bird);
      expect(seen).to.eql(BIRDS);
    });

    it('updates a document and reads it back', async () => {
      await client.index({ index: 'nests', id: 'a/1', document: { eggs: 1 } });
      await client.update({ index: 'nests', id: 'a/1', doc: { eggs: 2 } });
      expect(await client.get({ index: 'nests', id: 'a/1' })).to.deep.include({ _version: 2, _source: { eggs: 2 } });
    });

    it('reads a table as text and as JSON', async () => {
      expect(await client.cat.count({ index: 'birds', h: 'count' })).to.equal('3\n');
      expect(await client.cat.count({ index: 'birds', h: 'count', format: 'json' })).to.eql([{ count: '3' }]);
    });

    it('reads an error', async () => {
      const error = await client.search({ index: 'fish' }).catch((failure: unknown) => failure);
      expect([error.name, error.statusCode, error.body.error.type]).to.eql([
        'ResponseError',
        404,
        'index_not_found_exception',
      ]);
    });
  });
}

describe('the client @elastic/elasticsearch 9 on the dialect 8', () => {
  it('is refused, as by the real server', async () => {
    const server = await serveEngine(createEngine({ dialect: '8' }));
    const client = new Client9({ node: server.url });
    const error: any = await client.count({ query: { match_all: {} } }).catch((failure: unknown) => failure);
    await client.close();
    await server.close();
    expect([error.statusCode, error.body.error.type]).to.eql([400, 'media_type_header_exception']);
  });
});
