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
    const status = (version: string) =>
      openSearch(version).send('POST /birds/_search/point_in_time?keep_alive=1m').status;
    expect(['1.3.0', '2.4.0', '2.19.0'].map(status)).to.eql([400, 200, 200]);
    expect(openSearch('2.3.0').send('POST /birds/_search/point_in_time?keep_alive=1m').status).to.equal(400);
  });

  it('keeps types in OpenSearch 1', () => {
    const typeOfHit = (version: string) => openSearch(version).ok('GET /birds/_search').hits.hits[0]._type;
    expect(['1.3.0', '2.0.0'].map(typeOfHit)).to.eql(['_doc', undefined]);
  });

  const selections: [EngineOptions, string, string][] = [
    [{ dialect: '8' }, '8', '8.19.0'],
    [{ dialect: '9' }, '9', '9.5.0'],
    [{ dialect: 'opensearch-3' }, 'opensearch-3', '3.5.0'],
    [{ version: '7.17.0' }, '7', '7.17.0'],
    [{ version: '8.19.0' }, '8', '8.19.0'],
    [{ dialect: '8', version: '9.0.0-SNAPSHOT' }, '9', '9.0.0-SNAPSHOT'],
    [{ version: '10.1.0' }, '9', '10.1.0'],
    [{ dialect: 'opensearch-2', version: '3.5.0' }, 'opensearch-3', '3.5.0'],
    [{ dialect: '6', version: '7.0.0-alpha1' }, '6', '7.0.0-alpha1'],
    [{ dialect: '8', version: '7.17.0' }, '8', '7.17.0'],
  ];
  for (const [options, dialect, version] of selections)
    it(`makes ${JSON.stringify(options)} the dialect ${dialect}`, () => {
      expect(createEngine(options)).to.include({ dialect, version });
    });

  it('names the product in each of its releases', () => {
    const { engine, ok } = openSearch('1.3.0');
    expect(engine.product).to.equal('opensearch');
    expect(ok('GET /').version).to.include({ distribution: 'opensearch', number: '1.3.0', lucene_version: '8.10.1' });
    expect(createEngine()).to.include({ product: 'elasticsearch', dialect: '7', version: '7.3.0' });
  });
});
