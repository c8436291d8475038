import { expect } from 'chai';
import fc from 'fast-check';
import { EngineError, UnsupportedFeature } from '../../../engine/errors.js';
import { parseJson } from '../../../engine/json/parse.js';
import type { JsonObject } from '../../../engine/json/value.js';
import { renderMustache } from '../../../engine/mustache/render.js';

const render = (source: string, params = '{}') => renderMustache(source, parseJson(params) as JsonObject);

describe('mustache', () => {
  it('prints values as Java does', () => {
    expect(render('{{a}}|{{b}}|{{c}}|{{d}}', '{"a": 1.0, "b": 1e21, "c": null}')).to.equal('1.0|1.0E21||');
    expect(
      render('{{list}} {{list.1}} {{list.size}} {{map}}', '{"list": [1, "b"], "map": {"b": 1, "a": [2]}}'),
    ).to.equal('{0=1, 1=b} b 2 {a=[2], b=1}');
  });

  it('escapes for JSON, except in triple braces', () => {
    expect(render('{{a}} {{{a}}}', '{"a": "<\\"\\n"}')).to.equal('<\\"\\n <"\n');
  });

  it('takes zero for true, and looks names up from the inside out', () => {
    expect(render('{{#a}}y{{/a}}{{^b}}n{{/b}}', '{"a": 0, "b": ""}')).to.equal('yn');
    expect(render('{{#a}}{{k}};{{/a}}', '{"a": [{"k": 1}, {}], "k": 9}')).to.equal('1;9;');
  });

  it('has the functions toJson, join and url', () => {
    const params = '{"a": [1, "b c"]}';
    expect(render('{{#toJson}}a{{/toJson}}', params)).to.equal('[1,"b c"]');
    expect(render("{{#join delimiter='--'}}a{{/join delimiter='--'}}", params)).to.equal('1--b c');
    expect(render('{{#url}}{{a.1}}/~*{{/url}}', params)).to.equal('b+c%2F%7E*');
  });

  it('reaches nothing but the parameters', () => {
    expect(render('{{constructor}}{{a.length}}{{__proto__.x}}', '{"a": [], "__proto__": {"x": 1}}')).to.equal('1');
  });

  it('words syntax errors as the server does', () => {
    expect(() => render('{{a')).to.throw('Improperly closed variable in query-template:1');
    expect(() => render('{{#a}}')).to.throw("Failed to close 'a' tag at line 1");
    expect(() => render('{{#a}}{{/b}}')).to.throw('Mismatched start/end tags: a != b in query-template:1');
  });

  it('stops sections that multiply without end', () => {
    const source = '{{#a}}'.repeat(12) + '{{/a}}'.repeat(12);
    expect(() => render(source, '{"a": [1, 2, 3, 4, 5, 6, 7, 8]}')).to.throw('repeats its sections');
  });

  it('gives a text or a server error for any template', () => {
    const parts = fc.constantFrom(
      '{{',
      '}}',
      '{',
      '}',
      '#',
      '/',
      '^',
      '!',
      '=',
      '>',
      '&',
      'a',
      '.',
      ' ',
      '\n',
      'toJson',
      'join',
      'url',
    );
    fc.assert(
      fc.property(fc.array(parts, { maxLength: 14 }), (source) => {
        try {
          expect(render(source.join(''), '{"a": [{"a": 1}]}')).to.be.a('string');
        } catch (error) {
          if (!(error instanceof EngineError || error instanceof UnsupportedFeature)) throw error;
        }
      }),
      { seed: 4, numRuns: 2000 },
    );
  });
});
