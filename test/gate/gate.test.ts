import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { readBaseline, writeBaseline } from '../../harness/gate/baseline-file.js';
import { changesBetween } from '../../harness/gate/changes.js';
import { differenceLines } from '../../harness/gate/differences.js';
import type { RunOptions } from '../../harness/index.js';
import type { Value } from '../../reports/result.js';
import { listing, request, response, sourcePage, workspace } from '../harness/workspace.js';
import { HOSTILE, result, scenario } from '../reports/results.js';

const WRONG = sourcePage('{"n":1}', '{"n":2}');
const RIGHT = sourcePage('{"m":1}', '{"m":1}');

async function gated(files: Record<string, string>, options: RunOptions = {}) {
  const project = workspace(files);
  const run = (more: RunOptions = {}) => project.run({ baseline: 'known.yaml', ...more });
  if (!('known.yaml' in files)) await run({ ...options, updateBaseline: true });
  return {
    ...project,
    gate: async (more?: RunOptions) => (await run(more)).gate!,
    update: (more?: RunOptions) => run({ ...more, updateBaseline: true }),
    replace: (name: string, old: string, text: string) => project.write(name, project.read(name).replace(old, text)),
    entries: () => readBaseline(join(project.cwd, 'known.yaml')).scenarios,
  };
}

describe('a baseline', () => {
  it('of version 1 knows a failure by its id and status alone, and migrates with its reasons', async () => {
    const known =
      'schemaVersion: 1\nscenarios:\n  a.adoc#top/1: { status: failed, reason: old }\n  a.adoc#top/2: passed\n';
    const project = await gated({ 'a.adoc': request('GET /missing') + request('GET /'), 'known.yaml': known });
    expect(await project.gate({ strict: true })).to.include({ passed: true });
    expect(project.read('known.yaml')).to.equal(known);
    await project.update();
    expect(project.entries().get('a.adoc#top/1')).to.deep.include({
      reason: 'old',
      differences: ['the request failed with 404: index_not_found_exception: no such index [missing]'],
    });
  });

  it('follows a failure to a new id and a new page, with its reason', async () => {
    const project = await gated({ 'a.adoc': WRONG });
    project.replace('known.yaml', 'status: failed', 'status: failed\n    reason: old');
    project.write('a.adoc', RIGHT + WRONG);
    renameSync(join(project.cwd, 'a.adoc'), join(project.cwd, 'b.adoc'));
    expect(await project.gate({ strict: true })).to.include({ passed: true });
    await project.update({ shard: { index: 1, total: 2 } });
    expect([...project.entries()].map(([id, { reason }]) => [id, reason])).to.deep.equal([
      ['b.adoc#top/1', undefined],
      ['b.adoc#top/2', 'old'],
    ]);
  });

  it('does not lend a failure to its copy, in a run of one line or one shard either', async () => {
    const project = await gated({ 'a.adoc': WRONG });
    project.write('a.adoc', WRONG + WRONG);
    for (const options of [{}, { paths: ['a.adoc:14'] }, { shard: { index: 2, total: 2 } }])
      expect((await project.gate(options)).newFailures).to.deep.equal(['a.adoc#top/2']);
  });

  it('does not excuse a neighbour that breaks as the deleted failure did, by an edit of its request', async () => {
    const project = await gated({ 'a.adoc': WRONG + sourcePage('{"n":2}', '{"n":2}').replaceAll('shelf', 'crate') });
    project.write('a.adoc', WRONG.replaceAll('shelf', 'crate'));
    expect((await project.gate()).newFailures).to.deep.equal(['a.adoc#top/1']);
  });

  it('keeps a failure known through an edit of its request that changes nothing', async () => {
    const project = await gated({ 'a.adoc': WRONG });
    project.write('a.adoc', WRONG.replaceAll('shelf', 'crate'));
    expect(await project.gate({ strict: true })).to.include({ passed: true });
  });

  it('names a failure that is partly fixed, which fails only a strict run', async () => {
    const project = await gated({ 'a.adoc': sourcePage('{"n":1,"m":1}', '{"n":2,"m":2}') });
    project.replace('a.adoc', '"m":2', '"m":1');
    expect(await project.gate()).to.deep.include({ passed: true, partlyFixed: ['a.adoc#top/1'] });
    expect(await project.gate({ strict: true })).to.include({ passed: false });
  });

  it('takes another value from the target for a new failure, unless its line ends in *', async () => {
    const project = await gated({ 'a.adoc': WRONG });
    project.replace('a.adoc', '"n":1', '"n":7');
    expect(await project.gate()).to.include({ passed: false });
    project.replace('known.yaml', 'returned 1', 'returned *');
    expect(await project.gate()).to.include({ passed: true });
    await project.update();
    expect(project.read('known.yaml')).to.include('returned *');
  });

  it('does not miss inferred checks in a run without --infer, and keeps them', async () => {
    const page = `${request('GET /_analyze\n{"text":"a b"}')}This produces the following terms:\n\n${listing('text', '[ a, b ]')}`;
    const project = await gated({ 'a.adoc': page }, { infer: true });
    const written = project.read('known.yaml');
    expect(written).to.include('inferredChecks: 1');
    expect(await project.gate({ strict: true })).to.include({ passed: true });
    await project.update();
    expect(project.read('known.yaml')).to.equal(written);
    project.write('a.adoc', request('GET /_analyze\n{"text":"a b"}'));
    expect((await project.gate({ infer: true })).checkingLess).to.deep.equal(['a.adoc#top/1']);
  });

  it('is the same after each run of a page that fails on a generated id', async () => {
    const project = await gated({ 'a.adoc': request('POST /a/_doc\n{}') + response('{"_id":"x"}') });
    expect(project.entries().get('a.adoc#top/1')?.differences).to.include(
      '_id: the page says "x", the target returned *',
    );
  });

  it('reads back any id, reason and difference that it wrote', () => {
    const path = join(workspace().cwd, 'known.yaml');
    const entry = { status: 'failed' as const, content: '12345678-1234e567' };
    const scenarios = new Map([
      [HOSTILE, { ...entry, reason: `${HOSTILE}\n\nmore\n`, differences: [HOSTILE, '1'] }],
      ['x'.repeat(2000), entry],
      ['a: b #c', entry],
    ]);
    writeBaseline(path, { scenarios, pageErrors: new Map([['a.adoc#x', 2]]) });
    expect(readBaseline(path)).to.deep.equal({ scenarios, pageErrors: new Map([['a.adoc#x', 2]]) });
  });

  it('is refused with its line when a merge left an id in it twice', async () => {
    const project = workspace({
      'a.adoc': RIGHT,
      'k.yaml': 'schemaVersion: 2\nscenarios:\n  a#1: passed\n  a#1: failed\n',
    });
    expect((await project.cli(['run', '--baseline', 'k.yaml'])).stderr).to.match(/k\.yaml:4: .*"a#1" is here twice/);
  });
});

describe('how a scenario fails', () => {
  const linesOf = (path: string | undefined, actual: Value, body = '{}') => {
    const difference = path
      ? { line: 1, path, expected: 0, actual, message: '' }
      : { line: 1, message: String(actual) };
    const failure = { ...difference, differences: [difference], request: { method: 'GET', path: '/a/_search', body } };
    return differenceLines(scenario({ status: 'failed', failure }));
  };

  for (const [name, path, first, second, body] of [
    ['a timing', 'took', 3, 17],
    ['a time', 'a.created', 1703464402000, 1703464409999],
    ['a date', 'a.at', '2024-01-01T10:00:00.123Z', '2024-01-02T11:00:00.456Z'],
    ['a size', 'a.size', '3.1kb', '228b'],
    ['a random score', 'hits.max_score', 0.3, 0.7, '{"random_score":{}}'],
    [
      'an id in an error',
      undefined,
      'index [a/kQ3hT9xWR0yJ8mZpL2vNbA] exists',
      'index [a/Zx81bQmcT_uP0aKeW7r-Ng] exists',
    ],
    ['a place in an error', undefined, '[1:12] unknown field, see line 4', '[3:5] unknown field, see line 90'],
  ] as const) {
    it(`is the same whatever ${name} is`, () => {
      expect(linesOf(path, first, body)).to.deep.equal(linesOf(path, second, body));
    });
  }

  it('tells apart steady values, also long ones that differ at the end', () => {
    expect(linesOf('hits.max_score', 0.2876821)).not.to.deep.equal(linesOf('hits.max_score', 0.28768212345678));
    expect(linesOf('a', `${'x '.repeat(99)}1`)).not.to.deep.equal(linesOf('a', `${'x '.repeat(99)}2`));
  });
});

describe('diff', () => {
  it('judges results that describe no content by id, and fails only on what regressed', () => {
    const failed = (cause: string, id = 'a.adoc#top/1') => scenario({ id, status: 'failed', cause });
    const { changes, isWorse } = changesBetween(
      result([failed('x')]),
      result([failed('y'), failed('y', 'a.adoc#top/2')]),
    );
    expect([changes.failingDifferently.length, changes.new.length, isWorse]).to.deep.equal([1, 1, false]);
  });

  it('sees no change in a renumbered failure', async () => {
    const project = workspace({ 'a.adoc': WRONG });
    const older = await project.run();
    project.write('a.adoc', RIGHT + WRONG);
    const { changes, isWorse } = changesBetween(older, await project.run());
    expect([
      Object.values(changes)
        .flat()
        .map(({ id }) => id),
      isWorse,
    ]).to.deep.equal([['a.adoc#top/1'], false]);
  });
});
