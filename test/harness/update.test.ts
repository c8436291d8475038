import { expect } from 'chai';
import fc from 'fast-check';
import { mockServer, sendJson } from './mock-server.js';
import { listing, request, response, sourcePage, statuses, workspace } from './workspace.js';

describe('--update', () => {
  const edits: [name: string, stored: string, before: string, after: string, ...markers: string[]][] = [
    [
      'a value, with its layout and callout',
      '{"b":2.0,"a":"x"}',
      '{\n  "a" :   "x",\n  "b" : 7.5 <1>\n}',
      '{\n  "a" :   "x",\n  "b" : 2.0 <1>\n}',
    ],
    [
      'beside a substitution',
      '{"a":1,"b":2}',
      '{ "a": 55, "b": 3 }',
      '{ "a": 55, "b": 2 }',
      'TESTRESPONSE[s/55/$body.a/]',
    ],
    [
      'a missing key',
      '{"a":1,"b":{"c":[2]}}',
      '{\n  "a": 1 <1>\n}',
      '{\n  "a": 1, <1>\n  "b": {\n    "c": [\n      2\n    ]\n  }\n}',
    ],
    ['a last key too many', '{"a":1}', '{\n  "a": 1, <1>\n  "b": {\n    "c": 2\n  }\n}', '{\n  "a": 1 <1>\n}'],
    ['a first key too many', '{"a":1}', '{ "z": 0, "a": 1 }', '{ "a": 1 }'],
    ['a misspelt key', '{"colour":"red","n":1}', '{ "color": "red", "n": 1 }', '{ "colour": "red", "n": 1 }'],
    ['an item too few', '{"a":[1,2,3]}', '{ "a": [1, 3] }', '{ "a": [1, 2, 3] }'],
    ['an item too many', '{"a":[1,3]}', '{ "a": [\n  1,\n  2,\n  3\n] }', '{ "a": [\n  1,\n  3\n] }'],
    [
      'an object that is now a number',
      '{"a":1,"b":2}',
      '{\n  "a": {\n    "value": 1\n  },\n  "b": 2\n}',
      '{\n  "a": 1,\n  "b": 2\n}',
    ],
  ];
  for (const [name, stored, before, after, ...markers] of edits) {
    it(`mends ${name}, and a second run changes nothing`, async () => {
      const project = workspace({ 'page.adoc': sourcePage(stored, before, ...markers) });
      expect(statuses((await project.run({ update: true })).scenarios)).to.deep.equal(['passed']);
      expect(project.read('page.adoc')).to.equal(sourcePage(stored, after, ...markers));
      expect((await project.run({ update: true })).updates).to.deep.equal([]);
    });
  }

  const refusals: [RegExp, string][] = [
    [/a substitution covers it/, sourcePage('{"a":1}', '{ "a": 5 }', 'TESTRESPONSE[s/5/6/]')],
    [/a callout points at/, sourcePage('{"a":1}', '{\n"b": 2, <1>\n"a": 1\n}')],
    [/is a pattern/, sourcePage('{"a":1}', 'other', 'TESTRESPONSE[non_json]')],
    [/from run to run/, sourcePage('{"took":1}', '{ "took": 5 }')],
    [/nothing in common/, sourcePage('{"a":1}', '{ "x": 1, "y": 2 }')],
    [/would still not match/, sourcePage('{"a":5}', '{ "a": 1 }', 'TESTRESPONSE[s/5/6/]')],
  ];
  for (const [reason, page] of refusals) {
    it(`leaves a page alone with ${reason}`, async () => {
      const project = workspace({ 'page.adoc': page });
      const { status, stdout } = await project.cli(['run', '--update']);
      expect(stdout).to.match(reason);
      expect([status, project.read('page.adoc')]).to.deep.equal([1, page]);
    });
  }

  it('leaves alone a value that the target gives differently each time', async () => {
    let calls = 0;
    const { url } = await mockServer(({ path }, reply) => path === '/clock' && sendJson(reply, 200, { tick: ++calls }));
    const { updates } = await workspace({ 'page.adoc': request('GET /clock') + response('{ "tick": 0 }') }).run({
      target: url,
      update: true,
    });
    expect(updates?.map(({ written, leftAlone }) => [written, leftAlone.length])).to.deep.equal([[false, 1]]);
  });

  it('shows the diff in a dry run, and writes nothing', async () => {
    const page = sourcePage('{"a":1}', '{ "a": 2 }');
    const project = workspace({ 'page.adoc': page });
    expect((await project.cli(['run', '--update', '--dry-run'])).stdout).to.include('-{ "a": 2 }\n+{ "a": 1 }');
    expect(project.read('page.adoc')).to.equal(page);
  });

  it('keeps the encoding and the line ends', async () => {
    const crlf = (documented: string) => sourcePage('{"a":"é","b":1}', documented).replaceAll('\n', '\r\n');
    for (const encode of [
      (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text: string) => Buffer.from(text, 'latin1'),
    ]) {
      const project = workspace({ 'page.adoc': encode(crlf('{\n"a": "è"\n}')) });
      await project.run({ update: true });
      expect(project.bytes('page.adoc')).to.deep.equal(encode(crlf('{\n"a": "é",\n"b": 1\n}')));
    }
  });

  it('mends term lists, and values behind the prefixes of a saved page', async () => {
    const page = (terms: string) =>
      (request('POST /_analyze\n{ "text": "one two three" }') + listing('text', terms))
        .split('\n')
        .map((line, at) => `${at + 1}. ${line}`)
        .join('\n');
    const project = workspace({ 'page.txt': page('[ one, tw, o, three ]') });
    await project.run({ update: true, infer: true });
    expect(project.read('page.txt')).to.equal(page('[ one, two, three ]'));
  });

  it('restores any corrupted values, and touches nothing else', async () => {
    const scalar = fc.oneof(
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.stringMatching(/^[a-zé "\\/]{0,8}$/),
      fc.integer({ max: 9999, min: 1 }).map((n) => n / 8),
    );
    const leaves = fc.array(
      fc.record({
        right: scalar,
        wrong: fc.option(fc.tuple(scalar)),
        isListed: fc.boolean(),
        hasCallout: fc.boolean(),
      }),
      { minLength: 1, maxLength: 8 },
    );
    const property = fc.asyncProperty(
      leaves,
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(':', ' : '),
      async (values, lineEnd, colon) => {
        const page = (isCorrupt: boolean) => {
          const entries = values.map(({ right, wrong, isListed, hasCallout }, at) => {
            const text = JSON.stringify(isCorrupt && wrong ? wrong[0] : right);
            return `  "k${at}"${colon}${isListed ? `[ ${text} ]` : text}${at < values.length - 1 ? ',' : ''}${hasCallout ? ' <1>' : ''}`;
          });
          const stored = Object.fromEntries(
            values.map(({ right, isListed }, at) => [`k${at}`, isListed ? [right] : right]),
          );
          return sourcePage(JSON.stringify(stored), `{\n${entries.join('\n')}\n}`).replaceAll('\n', lineEnd);
        };
        const project = workspace({ 'page.adoc': page(true) });
        expect(statuses((await project.run({ update: true })).scenarios)).to.deep.equal(['passed']);
        expect(project.read('page.adoc')).to.equal(page(false));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });
});
