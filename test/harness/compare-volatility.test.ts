import { expect } from 'chai';
import { ResponseDiff } from '../../harness/compare/response-diff.js';
import { Masks } from '../../harness/match/masks.js';
import { toleranceFor } from '../../harness/profiles/elasticsearch/inference/tolerance.js';
import { profileOf } from '../../harness/profiles/registry.js';

const [ID_A, ID_B] = ['aaaaaaaaaaaaaaaaaaaa', 'W0tpsmIBdwcYyG50zbta'];
const [UUID_A, UUID_B] = ['cccccccccccccccccccccc', 'n6gzFZTgS664GUfx0Xrpjw'];
const WORDS = ['SimpleFieldCollector', 'NullPointerException'];

/** Each step is a request, and how to answer it from one of two values. Gives the paths that differ. */
function differences(values: any[], steps: [string, (value: any) => any][], masks: string[] = []) {
  const sides = values.map((value) => ({
    exchanges: steps.map(([line, answer]) => {
      const [method, path, body] = line.split(' ');
      return { line: 1, request: { method, path, body }, status: 200, text: '', warnings: [], body: answer(value) };
    }),
  }));
  const profile = profileOf({});
  const text = steps.map(([line]) => line).join('\n');
  const diff = new ResponseDiff(profile, new Masks([...profile.volatility.masks, ...masks]), text, sides);
  return sides[0].exchanges.flatMap((first, at) =>
    diff.between(first as any, sides[1].exchanges[at] as any).map(({ path }) => path.join('.')),
  );
}

const hit = (parts: object) => ({ hits: { hits: [{ _index: 'a', _id: '1', ...parts }] } });

describe('what compare takes for volatile', () => {
  const now = Date.now();
  const inDocuments = {
    took: [1, 2],
    size_in_bytes: [1, 2],
    uuid: [UUID_A, UUID_B],
    _id: [ID_A, ID_B],
    at: [now, now + 1],
    when: [new Date(now).toISOString(), new Date(now + 1).toISOString()],
    host: ['10.0.0.1:80', '10.0.0.1:81'],
  };
  for (const [key, values] of Object.entries(inDocuments)) {
    it(`is never "${key}" in a document`, () => {
      const steps: [string, (value: any) => any][] = [
        ['POST /a/_doc', () => ({})],
        ['GET /a/_search', (value) => hit({ _source: { [key]: value }, fields: { [key]: [value] } })],
        ['GET /a/_source/1', (value) => ({ [key]: value })],
      ];
      expect(differences(values, steps)).to.deep.equal([
        `hits.hits.0._source.${key}`,
        `hits.hits.0.fields.${key}.0`,
        key,
      ]);
    });
  }

  it('is no aggregation or mapped field, whatever its name', () => {
    const answer = (value: number) => ({ aggregations: { took: { value } }, a: { mappings: { took: value } } });
    expect(differences([now, now + 1], [['GET /a/_search', answer]])).to.deep.equal([
      'aggregations.took.value',
      'a.mappings.took',
    ]);
  });

  it("is what the user's own mask names, in a document too", () => {
    expect(
      differences([1, 2], [['GET /a/_search', (at) => hit({ _source: { at } })]], ['**._source.at']),
    ).to.deep.equal([]);
  });

  it('is the time that a pipeline took, and the id of a point in time', () => {
    expect(
      differences(
        [1, 2],
        [
          ['POST /_bulk', (value) => ({ ingest_took: value })],
          ['POST /a/_pit', (id) => ({ id })],
        ],
      ),
    ).to.deep.equal([]);
  });

  it('is no word that only looks like an id', () => {
    const answer = (word: string) => ({
      ...hit({ _id: word }),
      profile: { name: word },
      error: { reason: `a ${word}` },
    });
    expect(differences(WORDS, [['GET /a/_search', answer]])).to.deep.equal([
      'hits.hits.0._id',
      'profile.name',
      'error.reason',
    ]);
  });

  for (const ids of [
    [ID_A, ID_B],
    ['1', 'x'],
  ]) {
    it(`is an id such as ${ids[0]} that a write left to the server, but not the same id where it was chosen`, () => {
      const steps: [string, (value: any) => any][] = [
        ['POST /a/_doc', (_id) => ({ _index: 'a', _id })],
        ['GET /a/_search', (_id) => hit({ _id })],
        ['PUT /b/_doc/1', () => ({ _index: 'b', _id: '1' })],
      ];
      expect(differences(ids, steps)).to.deep.equal([]);
    });
  }

  it('is not the id of a document that its bulk action named', () => {
    const answer = (_id: string) => ({
      items: [{ index: { _index: 'a', _id } }, { index: { _index: 'a', _id: ID_A } }],
    });
    expect(
      differences(['7', '8'], [['POST /a/_bulk {"index":{"_id":"7"}}\n{}\n{"index":{}}\n{}', answer]]),
    ).to.deep.equal(['items.0.index._id']);
  });

  it("is an index's or a node's id, in a message, a key and a table too", () => {
    const steps: [string, (value: any) => any][] = [
      ['PUT /a', (id) => ({ error: { reason: `index [a/${id}] already exists` } })],
      ['GET /_cluster/state', (id) => ({ routing_nodes: { nodes: { [`n${id}`]: [] } } })],
      ['GET /_cat/indices', (id) => `green open a ${id.replace(/^./, 'x')} 1 0`],
    ];
    expect(differences([UUID_A, UUID_B], steps)).to.deep.equal([]);
  });
});

describe('what --infer takes for volatile', () => {
  const excuses = (path: (string | number)[], value: any, actual: any) =>
    toleranceFor('_search', () => false).excuses(path, { kind: 'scalar', value } as any, actual);

  it("is an id in the place of one, and nothing in a document or in a profile's names", () => {
    expect(excuses(['hits', 'hits', 0, '_id'], ID_B, ID_A)).to.equal(true);
    expect(excuses(['profile', 'shards', 0, 'name'], WORDS[0], WORDS[1])).to.equal(false);
    for (const key of ['took', 'uuid', '_version', '_id'])
      expect(excuses(['hits', 'hits', 0, '_source', key], UUID_A, UUID_B), key).to.equal(false);
  });
});
