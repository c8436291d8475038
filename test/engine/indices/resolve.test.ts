import { expect } from 'chai';
import fc from 'fast-check';
import { engineClient } from '../client.js';

function withIndices() {
  const client = engineClient({ clock: () => Date.UTC(2024, 2, 1, 2) });
  for (const name of ['log-1', 'log-2', 'log-old', 'day-2024.02.29']) client.ok(`PUT /${name}`);
  client.ok('PUT /log-2/_alias/current');
  client.ok('POST /log-old/_close');
  return client;
}

describe('index expressions', () => {
  const resolved: [expression: string, query: string, names: string[]][] = [
    ['log-*', '', ['log-1', 'log-2']],
    ['log-*', 'expand_wildcards=closed', ['log-old']],
    ['log-*,-log-1', '', ['log-2']],
    ['*,-log*', '', ['day-2024.02.29']],
    ['cur*', '', ['log-2']],
    ['log-1,absent', 'ignore_unavailable=true', ['log-1']],
    ['absent*', '', []],
    ['<day-{now/d-1d}>', '', ['day-2024.02.29']],
    ['<day-{now{yyyy.MM.dd|-05:00}}>', '', ['day-2024.02.29']],
  ];
  for (const [expression, query, names] of resolved) {
    it(`resolves ${expression} ${query}`, () => {
      expect(Object.keys(withIndices().ok(`GET /${encodeURIComponent(expression)}?${query}`))).to.have.members(names);
    });
  }

  const refused = [
    ['GET /log-1,-log-1', 'index_not_found_exception'],
    ['GET /absent*?allow_no_indices=false', 'index_not_found_exception'],
    ['GET /absent?ignore_unavailable', 'index_not_found_exception'],
    ['GET /log-old/_search', 'index_closed_exception'],
    ['DELETE /current', 'illegal_argument_exception'],
  ];
  for (const [request, type] of refused) {
    it(`refuses ${request}`, () => expect(withIndices().send(request).body.error.type).to.equal(type));
  }

  it('answers any date math with a name or an error of the server', () => {
    const { send } = withIndices();
    const piece = fc.constantFrom('{', '}', '\\', 'now', '/d', '+1M', '|', 'yyyy', 'a', '-', '*', '+01:00');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
        expect(send(`GET /${encodeURIComponent(`<${pieces.join('')}>`)}`).text).not.to.contain('engine_fault');
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});
