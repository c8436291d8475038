import { expect } from 'chai';
import { releaseNamed } from '../../engine/dialects/release.js';
import { type Trait, before, between, since, trait, valueAt } from '../../engine/dialects/trait.js';
import { type EngineOptions, createEngine } from '../../engine/index.js';
import { engineClient } from './client.js';

const RELEASES = ['6.8', '7.10', '7.17', '8.0', 'opensearch-1.0', 'opensearch-2.4', 'opensearch-3.0'] as const;
const valuesOf = <T>(wanted: Trait<T>) => RELEASES.map((name) => valueAt(wanted, releaseNamed(name)));
const holdsIn = (wanted: Trait<boolean>) => RELEASES.filter((name) => valueAt(wanted, releaseNamed(name)));

describe('the tree of releases', () => {
  it('gives OpenSearch what Elasticsearch had at 7.10, and nothing later', () => {
    expect(holdsIn(since('7.10'))).to.eql(RELEASES.slice(1));
    expect(holdsIn(since('7.11'))).to.eql(['7.17', '8.0']);
    expect(holdsIn(before('8.0'))).to.eql(RELEASES.filter((name) => name !== '8.0'));
  });

  it('gives Elasticsearch nothing of OpenSearch', () => {
    expect(holdsIn(since('opensearch-2.4'))).to.eql(['opensearch-2.4', 'opensearch-3.0']);
  });

  it('lets a trait start and end in both products', () => {
    expect(holdsIn(since('8.0', 'opensearch-2.5'))).to.eql(['8.0', 'opensearch-3.0']);
    expect(holdsIn(between('7.0', '8.0', 'opensearch-2.0'))).to.eql(['7.10', '7.17', 'opensearch-1.0']);
  });

  it('takes the changes of a value in any order, and counts minors as numbers', () => {
    const letter = trait('a', { 'opensearch-2.10': 'e', '8.0': 'd', '7.10': 'c', '7.9': 'b' });
    expect(valuesOf(letter).join('')).to.equal('accdcce');
  });
});

describe('engine.version', () => {
  function withBird(options: EngineOptions) {
    const client = engineClient(options);
    client.ok('PUT /birds/_doc/1?refresh', { name: 'wren' });
    return client;
  }
  const openSearch = (version: string) => withBird({ dialect: 'opensearch-2', version });

  it('selects the point-in-time API of OpenSearch from 2.4 on', () => {
    const status = (version: string) => openSearch(version).send('POST /birds/_search/point_in_time?keep_alive=1m').status;
    expect(['1.3.0', '2.4.0', '2.19.0'].map(status)).to.eql([400, 200, 200]);
    expect(openSearch('2.3.0').send('POST /birds/_search/point_in_time?keep_alive=1m').status).to.equal(400);
  });

  it('keeps types in OpenSearch 1', () => {
    const typeOfHit = (version: string) => openSearch(version).ok('GET /birds/_search').hits.hits[0]._type;
    expect(['1.3.0', '2.0.0'].map(typeOfHit)).to.eql(['_doc', undefined]);
  });

  it('names the product in each of its releases', () => {
    const { engine, ok } = openSearch('1.3.0');
    expect(engine.product).to.equal('opensearch');
    expect(ok('GET /').version).to.include({ distribution: 'opensearch', number: '1.3.0', lucene_version: '8.10.1' });
    expect(createEngine()).to.include({ product: 'elasticsearch', dialect: '7', version: '7.3.0' });
  });
});
