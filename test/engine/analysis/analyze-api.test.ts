import { expect } from 'chai';
import { analyzeClient } from './analyze.js';

describe('the analyze API', () => {
  const explain = (options: object, body: object) =>
    analyzeClient(options).ok('POST /_analyze', { explain: true, ...body }).detail;

  it('prints an attribute from the first filter that uses it', () => {
    const { tokenizer, tokenfilters } = explain(
      {},
      { tokenizer: 'whitespace', filter: ['delimited_payload', 'porter_stem'], text: 'owls|1' },
    );
    const plain = { start_offset: 0, end_offset: 6, type: 'word', position: 0, positionLength: 1, termFrequency: 1 };
    expect(tokenizer.tokens).to.deep.equal([{ ...plain, token: 'owls|1', bytes: '[6f 77 6c 73 7c 31]' }]);
    expect(tokenfilters[1].tokens).to.deep.equal([
      { ...plain, token: 'owl', bytes: '[6f 77 6c]', keyword: false, payload: '[3f 80 0 0]' },
    ]);
  });

  it('names anonymous steps as the release does', () => {
    const namesIn = (version: string) => {
      const detail = explain({ version }, { tokenizer: { type: 'letter' }, filter: [{ type: 'stop' }], text: 'x' });
      return [detail.tokenizer.name, detail.tokenfilters[0].name];
    };
    expect(namesIn('7.3.0')).to.deep.equal(['_anonymous_tokenizer', '__anonymous__stop']);
    expect(namesIn('7.6.0')).to.deep.equal(['__anonymous__letter', '__anonymous__stop']);
  });

  it('leaves a gap between values for a custom chain, but not for a global analyzer or in an explanation', () => {
    const { graph } = analyzeClient();
    expect(graph({ tokenizer: 'standard' }, ['a', 'b'])).to.equal('a@0 b@101');
    expect(graph({ analyzer: 'standard' }, ['a', 'b'])).to.equal('a@0 b@1');
    expect(explain({}, { tokenizer: 'standard', text: ['a', 'b'] }).tokenizer.tokens[1].position).to.equal(1);
  });

  it('refuses requests that do not add up', () => {
    const { refusal } = analyzeClient();
    expect(refusal({ analyzer: 'simple', filter: ['trim'] })).to.equal(
      '400 Validation Failed: 1: cannot define extra components on a named analyzer;',
    );
    expect(refusal({ field: 'title' })).to.equal('400 analysis based on a specific field requires an index');
    expect(refusal({ filter: ['stop'] })).to.equal('400 Custom normalizer may not use filter [stop]');
    expect(refusal({}, 'a '.repeat(10_001))).to.match(/^500 The number of tokens .* maximum of \[10000\]/);
  });

  it('takes its parameters in the URL only in old releases', () => {
    const line = 'GET /_analyze?analyzer=simple&text=Owl';
    const { body, warnings } = analyzeClient({ dialect: '5' }).send(line);
    expect([body.tokens[0].token, warnings.length]).to.deep.equal(['owl', 2]);
    expect(analyzeClient().send(line).status).to.equal(400);
  });
});
