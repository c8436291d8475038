import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { editedText } from '../../harness/update/page-edits.js';
import { unifiedDiff } from '../../harness/update/unified-diff.js';
import { mockServer, sendJson } from './mock-server.js';
import { listing, request, response, sourcePage, statuses, workspace } from './workspace.js';

const WRONG = sourcePage('{"a":1}', '{ "a": 2 }');
const RIGHT = sourcePage('{"a":1}', '{ "a": 1 }');
const fence = (text: string) => `\`\`\`json\n${text}\n\`\`\`\n\n`;
const unmarked = (stored: string, documented: string) =>
  `${fence(`PUT /shelf/_doc/1\n${stored}`) + fence('GET /shelf/_source/1')}The response:\n\n${fence(documented)}`;

describe('--update, where it could do harm', () => {
  const refusals: [what: string, reason: RegExp, page: string, name?: string][] = [
    [
      'an unmarked block that counts what the page never made',
      /has none of what/,
      unmarked('{"n":0}', '{ "n": 138 }'),
      'page.md',
    ],
    [
      'a block of which one value cannot be mended',
      /from run to run/,
      sourcePage('{"took":1,"a":1}', '{ "took": 5, "a": 2 }'),
    ],
    ['the answer of another API', /nothing in common/, request('PUT /shelf') + response('{\n"docs": [\n1\n]\n}')],
    [
      'an answer that shares only its envelope',
      /nothing in common/,
      request('GET /_search') + response('{ "count": 0, "_shards": {} }'),
    ],
    ['an error in place of a result', /reports an error/, sourcePage('{"a":{"error":"no"}}', '{ "a": { "doc": 1 } }')],
    [
      'a callout on a key that would be another',
      /a callout/,
      sourcePage('{"a":1,"b":2,"size":3}', '{ "a": 1, "b": 2,\n"colour": "red" <1>\n}'),
    ],
    [
      'the answer to a request that is not sent',
      /may answer the request at line 10/,
      request('PUT /shelf/_doc/1\n{"a":1}\nGET /shelf/_source/1') +
        listing('js', 'GET /shelf/_source/2') +
        response('{ "a": 2 }'),
    ],
    [
      'an unmarked block with more in it',
      /the target has nothing there/,
      unmarked('{"a":1}', '{ "a": 1, "b": 2 }'),
      'page.md',
    ],
    [
      'an unmarked block about another thing',
      /names another thing/,
      unmarked('{"id":1,"a":1}', '{ "id": 2, "a": 1 }'),
      'page.md',
    ],
    [
      'an unmarked block with other values',
      /most of its values/,
      unmarked('{"a":1,"b":1,"c":1,"d":1}', '{ "a": 2, "b": 2, "c": 2, "d": 1 }'),
      'page.md',
    ],
    [
      'a value that would be taken for a tag',
      /read in another way/,
      unmarked('{"a":"\\u007b% raw %}y\\u007b% endraw %}"}', '{ "a": "x" }'),
      'page.md',
    ],
  ];
  for (const [what, reason, page, name = 'page.adoc'] of refusals) {
    it(`leaves alone ${what}`, async () => {
      const { cli, read } = workspace({ [name]: page });
      const { status, stdout } = await cli(['run', '--update', ...(name === 'page.md' ? ['--infer'] : [])]);
      expect(stdout).to.match(reason);
      expect([status, read(name)]).to.deep.equal([1, page]);
    });
  }

  it('leaves alone an unmarked block that could answer either of two requests', async () => {
    const page =
      fence('PUT /s/_doc/1\n{"a":1}\nPUT /s/_doc/2\n{"a":2}') +
      fence('GET /s/_source/1\nGET /s/_source/2') +
      fence('{ "a": 3 }');
    const { run, read } = workspace({ 'page.md': page });
    await run({ update: true, infer: true });
    expect(read('page.md')).to.equal(page);
  });

  it('mends a slip in an unmarked block, and the sound block beside a refused one', async () => {
    const refused = sourcePage('{"took":1}', '{ "took": 5 }');
    const { run, read } = workspace({
      'a.md': unmarked('{"a":1,"b":2}', '{ "a": 1, "b": 3 }'),
      'b.adoc': refused + WRONG,
    });
    await run({ update: true, infer: true });
    expect([read('a.md'), read('b.adoc')]).to.deep.equal([
      unmarked('{"a":1,"b":2}', '{ "a": 1, "b": 2 }'),
      refused + RIGHT,
    ]);
  });

  it('puts a whole entry in the place of one that has nothing to do with it', async () => {
    const page = (entry: string) => sourcePage('{"a":1,"b":2,"done":true}', `{\n  "a": 1,\n  "b": 2,\n  ${entry}\n}`);
    const { run, read } = workspace({ 'page.adoc': page('"docs": [\n    1\n  ]') });
    await run({ update: true });
    expect(read('page.adoc')).to.equal(page('"done": true'));
  });

  it('takes no value from an engine that does not model the release', async () => {
    const { cli, read } = workspace({ 'page.adoc': WRONG, 'docproof.yaml': 'engine: { version: 99.0.0 }' });
    expect((await cli(['run', '--update'])).stdout).to.include('models no release as late as 99.0.0');
    expect(read('page.adoc')).to.equal(WRONG);
  });

  const edits = {
    'page.adoc': (text: string) => text.replace('/weight', '/height'),
    'setups/scale.console': () => 'GET /other',
  };
  for (const [file, edit] of Object.entries(edits)) {
    it(`writes nothing if ${file} is edited during the run`, async () => {
      const files = {
        'page.adoc': request('GET /weight', 'TEST[setup:scale]') + response('{ "grams": 0 }'),
        'setups/scale.console': 'GET /weight',
        'docproof.yaml': 'setups: setups',
      };
      const { run, read, write } = workspace(files);
      const { url } = await mockServer(({ path }, reply) => {
        if (path === '/weight') write(file, edit(files[file]));
        return ['/weight', '/height', '/other'].includes(path) && sendJson(reply, 200, { grams: 5 });
      });
      const { updates } = await run({ target: url, update: true });
      expect(updates?.[0].leftAlone[0].reason).to.include('edited during the run');
      expect(read('page.adoc')).to.include('"grams": 0');
    });
  }

  it('leaves a read-only page, and still mends the next', async () => {
    const { cli, cwd, read } = workspace({ 'a.adoc': WRONG, 'b.adoc': WRONG });
    fs.chmodSync(join(cwd, 'a.adoc'), 0o444);
    expect((await cli(['run', '--update'])).stdout).to.match(/LEFT ALONE {2}a.adoc:\d+: the file is read-only/);
    expect([read('a.adoc'), read('b.adoc')]).to.deep.equal([WRONG, RIGHT]);
  });

  it('keeps owner, mode and links', async () => {
    const { run, cwd, read } = workspace({ 'real.src': WRONG, 'hard.adoc': WRONG });
    const at = (name: string) => join(cwd, name);
    fs.symlinkSync('real.src', at('soft.adoc'));
    fs.linkSync(at('hard.adoc'), at('twin.src'));
    fs.chmodSync(at('real.src'), 0o664);
    if (process.getuid?.() === 0) fs.chownSync(at('real.src'), 1234, 5678);
    const { uid, gid, mode } = fs.statSync(at('real.src'));
    expect(statuses((await run({ update: true })).scenarios)).to.deep.equal(['passed', 'passed']);
    expect([read('real.src'), read('twin.src'), fs.readlinkSync(at('soft.adoc'))]).to.deep.equal([
      RIGHT,
      RIGHT,
      'real.src',
    ]);
    expect(fs.statSync(at('real.src'))).to.include({ uid, gid, mode });
  });

  it('mends thousands of values on one line', async () => {
    const list = (first: number) => JSON.stringify({ a: Array.from({ length: 2000 }, (_item, at) => first + at) });
    const { run, read } = workspace({ 'page.adoc': sourcePage(list(0), list(5000)) });
    const { differences } = (await run()).scenarios[0].failure;
    expect([differences.length, differences[0].excerpt.length, differences.at(-1).excerpt]).to.deep.equal([
      2000,
      1,
      undefined,
    ]);
    await run({ update: true });
    expect(read('page.adoc')).to.equal(sourcePage(list(0), list(0)));
  });

  it('writes no baseline in a dry run', async () => {
    const { cli, cwd } = workspace({ 'page.adoc': WRONG });
    const { stdout } = await cli(['run', '--update', '--dry-run', '--baseline', 'known.yaml', '--update-baseline']);
    expect(stdout).to.include('WOULD UPDATE');
    expect(fs.readdirSync(cwd)).to.deep.equal(['page.adoc']);
  });

  it('shows a diff that, applied as a patch, gives what it writes', () => {
    const words = fc.array(fc.constantFrom('x', 'y', ''), { maxLength: 3 });
    const property = fc.property(fc.array(fc.option(words, { freq: 2 }), { minLength: 1, maxLength: 30 }), (edited) => {
      const lines = ['first', ...edited.map((_after, at) => `line ${at}`)];
      const changes = edited.flatMap((after, at) => (after ? { line: at + 2, before: lines[at + 1], after } : []));
      const text = `${lines.join('\n')}\n`;
      expect(applyPatch(text, `${unifiedDiff(lines, changes)}\n`)).to.equal(editedText(text, changes));
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });
});
