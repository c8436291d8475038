import { Client as ElasticsearchClient } from '@elastic/elasticsearch';
import { Client as OpenSearchClient } from '@opensearch-project/opensearch';
import { expect } from 'chai';
import { type DialectName, type EngineServer, createEngine, serveEngine } from '../../../engine/index.js';

const CLIENTS: [name: string, dialect: DialectName, connect: (node: string) => any][] = [
  ['@elastic/elasticsearch 7', '7', (node) => new ElasticsearchClient({ node, compression: 'gzip' })],
  ['@opensearch-project/opensearch', 'opensearch-2', (node) => new OpenSearchClient({ node })],
];

const BIRDS = [
  { name: 'winter wren', grams: 9 },
  { name: 'marsh wren', grams: 12 },
  { name: 'grey heron', grams: 1500 },
];

for (const [name, dialect, connect] of CLIENTS) {
  describe(`the client ${name}`, () => {
    let server: EngineServer;
    let client: any;

    before(async () => {
      server = await serveEngine(createEngine({ dialect }));
      client = connect(server.url);
      const properties = { name: { type: 'text' }, grams: { type: 'integer' } };
      await client.indices.create({ index: 'birds', body: { mappings: { properties } } });
      const body = BIRDS.flatMap((bird, id) => [{ index: { _id: String(id) } }, bird]);
      await client.bulk({ index: 'birds', refresh: true, body });
    });
    after(async () => {
      await client.close();
      await server.close();
    });

    it('finds the index that it created', async () => {
      expect((await client.indices.exists({ index: 'birds' })).body).to.equal(true);
      expect((await client.indices.exists({ index: 'fish' })).body).to.equal(false);
    });

    it('searches what it indexed in bulk', async () => {
      const { body } = await client.search({
        index: 'birds',
        body: { query: { match: { name: 'wren' } }, sort: { grams: 'desc' } },
      });
      expect(body.hits.hits.map((hit: any) => hit._source)).to.eql([BIRDS[1], BIRDS[0]]);
    });

    it('reads the error of a request', async () => {
      const error = await client.search({ index: 'fish' }).catch((failure: unknown) => failure);
      expect([error.name, error.statusCode, error.body.error.type]).to.eql([
        'ResponseError',
        404,
        'index_not_found_exception',
      ]);
    });

    it('reads the error of a bulk item', async () => {
      const { body } = await client.bulk({ index: 'birds', body: [{ index: {} }, { grams: 'heavy' }] });
      expect([body.errors, body.items[0].index.error.type]).to.eql([true, 'mapper_parsing_exception']);
    });
  });
}
