import { expect } from 'chai';
import fc from 'fast-check';
import type { EngineOptions } from '../../../engine/index.js';
import type { Route } from '../../../engine/rest/route.js';
import { ROUTES } from '../../../engine/routes.js';
import { engineClient } from '../client.js';

const ERAS: EngineOptions[] = [
  { dialect: '5' },
  { dialect: '6' },
  {},
  { version: '7.10.2' },
  { dialect: 'opensearch-2' },
];

/** Keys that the bodies of the APIs have, so that a random body gets past the first check. */
const KEYS = [
  ...['query', 'match', 'term', 'range', 'bool', 'must', 'aggs', 'terms', 'field', 'size', 'sort', '_source', 'script'],
  ...['source', 'dest', 'index', 'indices', 'settings', 'mappings', 'properties', 'type', 'aliases', 'actions', 'add'],
  ...['alias', 'doc', 'docs', 'ids', '_id', '_index', 'text', 'analyzer', 'processors', 'set', 'value', 'pipeline'],
  ...['transient', 'commands', 'cancel', 'shard', 'index_patterns', 'template', 'conditions', 'name', '__proto__'],
];
const VALUES = [
  'birds',
  'fowl',
  'name',
  '*',
  '_all',
  '',
  'true',
  '0',
  '1',
  '-1',
  '1s',
  '99999999999999999999',
  'a,b',
  'a:1',
];
/** By placeholder, the name of something that exists. */
const EXISTING: Record<string, string> = {
  index: 'birds',
  type: 'doc',
  id: '1',
  name: 'fowl',
  repository: 'attic',
  snapshot: 'may',
};

const word = fc.oneof(
  { arbitrary: fc.constantFrom(...VALUES, 'constructor'), weight: 5 },
  { arbitrary: fc.string(), weight: 1 },
);

const { object: json } = fc.letrec<{ object: string; value: string }>((tie) => ({
  object: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie('value')), { maxLength: 2, selector: ([key]) => key })
    .map((entries) => `{${entries.map(([key, value]) => `"${key}":${value}`).join(',')}}`),
  value: fc.oneof(
    { maxDepth: 4 },
    word.map((text) => JSON.stringify(text)),
    fc.constantFrom('null', 'true', '0', '-1', '1.5', '1e400'),
    tie('object'),
    fc.array(tie('value'), { maxLength: 2 }).map((items) => `[${items.join(',')}]`),
  ),
}));

function requestsOf(route: Route) {
  const lines = route.paths.flatMap((path) => {
    const [methods, pattern] = path.split(' ');
    return methods.split('|').map((method) => ({ method, pattern }));
  });
  const param = fc.tuple(fc.constantFrom('human', 'filter_path', ...(route.params ?? [])), word);
  const body = fc.oneof(
    fc.constant(''),
    json,
    json,
    fc.array(json, { maxLength: 4 }).map((items) => `${items.join('\n')}\n`),
    fc.string(),
  );
  return fc
    .tuple(fc.constantFrom(...lines), fc.option(word, { freq: 2 }), fc.array(param, { maxLength: 2 }), body)
    .map(([{ method, pattern }, name, params, text]) => {
      const path = pattern.replace(/\{(\w+)\}/g, (_all, part: string) =>
        encodeURIComponent(name ?? EXISTING[part] ?? '_all'),
      );
      return { line: `${method} ${path}?${new URLSearchParams(params).toString()}`, text };
    });
}

function furnished(options: EngineOptions) {
  const client = engineClient(options);
  client.ok('PUT /birds', { settings: { number_of_shards: 2 }, aliases: { fowl: {} } });
  client.ok(`PUT /birds/${options.dialect === 'opensearch-2' ? '_doc' : 'doc'}/1?refresh`, { name: 'wren', value: 3 });
  client.ok('PUT /_snapshot/attic', { type: 'fs', settings: { location: 'attic' } });
  client.ok('PUT /_snapshot/attic/may');
  return client;
}

describe('any request to any route', () => {
  const requests = fc.array(fc.oneof(...ROUTES.map(requestsOf)), { minLength: 1, maxLength: 30, size: 'max' });
  for (const [seed, options] of ERAS.entries()) {
    it(`meets no fault of the engine as ${JSON.stringify(options)}`, () => {
      const statuses = new Set<number>();
      const property = fc.property(requests, (series) => {
        const { send } = furnished(options);
        for (const { line, text } of series) {
          const answer = send(line, text);
          expect(answer.text).not.to.include('engine_fault');
          statuses.add(answer.status);
        }
      });
      fc.assert(property, { seed, numRuns: 60 });
      expect([...statuses]).to.include.members([200, 400, 404]);
    });
  }
});
