import { expect } from 'chai';
import fc from 'fast-check';
import { engineClient } from '../client.js';
import { hardText } from '../scripting/hard-text.js';

const { send } = engineClient();

/** Gives whether the document came through. An error must name the processor. */
function expectDocumentOrError(type: string, options: object, line: string): boolean {
  const pipeline = { processors: [{ [type]: { field: 'line', ...options } }] };
  const { status, body, text } = send('POST /_ingest/pipeline/_simulate', { pipeline, docs: [{ _source: { line } }] });
  const { doc, error } = body.docs?.[0] ?? body;
  if (doc || status === 501) return doc !== undefined;
  const described = `${JSON.stringify(options).slice(0, 200)} gave ${text.slice(0, 300)}`;
  expect(error.processor_type ?? error.header?.processor_type, described).to.equal(type);
  return false;
}

describe('any grok pattern gives a document or an error of the processor', () => {
  const check = (pattern: string, line = '10.0.0.1 GET 15', definitions = {}): boolean =>
    expectDocumentOrError('grok', { patterns: [pattern], pattern_definitions: definitions }, line);

  it('random and mutated text', () => {
    const tokens =
      String.raw`%{ } : WORD INT %{DATA:a} %{INT:a.b:int} %{IP} :float . [ ] ( ) (?<x> (?m) [:alpha:] * \ \h | __proto__`.split(
        ' ',
      );
    const patterns = hardText(tokens, [
      '%{IP:client} %{WORD:verb} %{NUMBER:ms:int}',
      '(?<first>\\S+) %{GREEDYDATA:rest}',
    ]);
    expect(fc.sample(patterns, { seed: 5, numRuns: 600 }).filter((pattern) => check(pattern))).to.have.length.above(20);
  });

  it('deep nesting, long repeats and definitions that multiply', () => {
    for (const part of ['(', '%{', '%{INT}', '(?<', '(?<a>', '[[:']) check(part.repeat(20_000));
    const chain = (length: number, body: (next: string) => string) =>
      Object.fromEntries(Array.from({ length }, (_item, index) => [`P${index}`, body(`%{P${index + 1}}`)]));
    expect(check('%{P0}', 'a', { ...chain(60, (next) => next + next), P60: 'a' })).to.equal(false);
    expect(check('%{P0}', 'a', { ...chain(10_000, (next) => next), P10000: 'a' })).to.equal(false);
    expect(check('%{P0}', 'a', { P0: '%{P1}', P1: '%{P0}' })).to.equal(false);
    expect(check(`${'%{DATA} '.repeat(12)}!`, 'a '.repeat(100))).to.equal(false);
  });
});

describe('any dissect pattern gives a document or an error of the processor', () => {
  const check = (pattern: string, line = 'a b  c=d'): boolean => expectDocumentOrError('dissect', { pattern }, line);

  it('random and mutated text', () => {
    const tokens = ['%{', '}', '%{a}', '%{}', ' ', '+', '?', '*', '&', '/1', '->', '.', '=', '__proto__'];
    const patterns = hardText(tokens, ['%{a} %{+a/2->} %{*k}=%{&k}', '%{?x} %{rest}']);
    expect(fc.sample(patterns, { seed: 6, numRuns: 1000 }).filter((pattern) => check(pattern))).to.have.length.above(
      20,
    );
  });

  it('long repeats', () => {
    for (const part of ['%{', '%{a} ', '%{*a} %{&a} ', '%{+a/1}']) check(part.repeat(20_000), 'x '.repeat(50_000));
    check(`%{${'a.'.repeat(20_000)}a}`);
  });
});
