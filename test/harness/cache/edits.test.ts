import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import type { RunOptions } from '../../../harness/index.js';
import { request, response, sourcePage } from '../workspace.js';
import { cachedWorkspace, comparable } from './cached-workspace.js';

const CONFIG = 'pages: ["*.adoc", "*.md"]\nsetups: setups\n';
const config = (rest: string) => `${CONFIG}engine: { configDir: config }\nsubstitutions: { version: "1" }\n${rest}`;
const stored = (n: number) => `PUT /shelf/_doc/1?refresh\n{ "n": ${n} }\n`;
const reads = (n: number) => request('GET /shelf/_source/1', 'TEST[setup:shelf]') + response(`{ "n": ${n} }`);
const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`;
const unmarked = (n: number) =>
  `${fence('console', stored(1))}${fence('console', 'GET /shelf/_source/1')}The response:\n\n${fence('json', `{ "n": ${n} }`)}`;
const stopWords =
  request(
    'GET /_analyze?filter_path=tokens.token\n{ "tokenizer": "standard", "text": "a b", "filter": [{ "type": "stop", "stopwords_path": "words/stop.txt" }] }',
  ) + response('{ "tokens": [{ "token": "b" }] }');

/** Each file with what it may hold, first what it starts with. `undefined` takes it away. */
const VERSIONS: Record<string, (string | undefined)[]> = {
  'own.adoc': [sourcePage('{ "n": 1 }', '{ "n": 1 }'), sourcePage('{ "n": 1 }', '{ "n": 2 }'), `\n\n${reads(2)}`],
  'fixture.adoc': [reads(1), reads(1) + reads(2), undefined],
  'include.adoc': [request('include::parts/write.console[]\nGET /shelf/_source/1') + response('{ "n": 1 }')],
  'version.adoc': [sourcePage('{ "v": "1" }', '{ "v": "{version}" }') + request('GET /_index_template')],
  'analysis.adoc': [stopWords],
  'unmarked.md': [unmarked(1), unmarked(2)],
  'setups/shelf.console': [stored(1), stored(2), 'PUT /shelf\n{ "wrong": 1 }\n', undefined],
  'parts/write.console': [stored(1), stored(2), undefined],
  'config/words/stop.txt': ['a\n', 'b\n', undefined],
  'docproof.yaml': [
    config(''),
    config('infer: true\n'),
    config('dialect: "8"\n'),
    config('overrides: [{ pages: [version.adoc], substitutions: { version: "2" } }]\n'),
    config('exclude: [own.adoc]\n'),
    CONFIG,
  ],
};

const OPTIONS: RunOptions[] = [
  {},
  { infer: true },
  { target: 'engine:opensearch-2' },
  { shard: { index: 2, total: 2 } },
  { bail: true },
  { retry: 1 },
  { paths: ['own.adoc'] },
];

const edit = fc.constantFrom(
  ...Object.entries(VERSIONS).flatMap(([file, texts]) =>
    texts.length > 1 ? texts.map((text) => ({ file, text })) : [],
  ),
);
const step = fc.record({
  edits: fc.array(edit, { maxLength: 2 }),
  options: fc.oneof(fc.constant<RunOptions>({}), fc.constantFrom(...OPTIONS)),
});

describe('the cache, under random edits to pages, fixtures, includes and configs', () => {
  it('always gives the result of a run without it', async () => {
    const seen = { reused: 0, statuses: new Set<string>() };
    const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
      const project = cachedWorkspace(
        Object.fromEntries(Object.entries(VERSIONS).map(([file, [first]]) => [file, first!])),
      );
      await project.cached();
      for (const { edits, options } of steps) {
        for (const { file, text } of edits) {
          if (text === undefined) rmSync(join(project.cwd, file), { force: true });
          else project.write(file, text);
        }
        const cached = await project.cached(options);
        expect(comparable(cached)).to.deep.equal(comparable(await project.run(options)));
        seen.reused += cached.reused ?? 0;
        for (const { status } of cached.scenarios) seen.statuses.add(status);
      }
    });
    await fc.assert(property, { seed: 17, numRuns: 5, endOnFailure: true });
    expect(seen.reused).to.be.above(40);
    expect([...seen.statuses]).to.include.members(['passed', 'failed', 'errored']);
  });
});
