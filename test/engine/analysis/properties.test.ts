import { expect } from 'chai';
import fc from 'fast-check';
import { type Grammar, Scanner, either, seq, some } from '../../../engine/analysis/text/scanner.js';
import { customChains, texts } from '../../oracle/analysis-cases.js';
import { analyzeClient } from './analyze.js';

describe('properties of text analysis', () => {
  const { send, tokens, refusal } = analyzeClient();
  const anyText = fc.string({ unit: 'binary', maxLength: 40 });

  it('answers any chain and text with tokens or a refusal, never a fault', () => {
    const property = fc.property(customChains, fc.oneof(texts, anyText), (chain, text) => {
      expect(send('POST /_analyze', { ...chain, text }).status).to.be.oneOf([200, 400]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('answers any synonym or mapping rule with tokens or a refusal', () => {
    const rule = fc.string({
      unit: fc.constantFrom('a', 'b', ' ', ',', '=>', '\\', '\\u0', '#', "'", '\n'),
      maxLength: 12,
    });
    const property = fc.property(rule, fc.constantFrom('solr', 'wordnet'), (text, format) => {
      const chains = [
        { filter: [{ type: 'synonym_graph', format, synonyms: [text] }] },
        { char_filter: [{ type: 'mapping', mappings: [text] }] },
      ];
      for (const chain of chains) {
        const { body } = send('POST /_analyze', { tokenizer: 'whitespace', ...chain, text: 'a b' });
        expect(body.error?.type).not.to.equal('engine_fault');
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it('gives tokens that are the text at their offsets, in order', () => {
    const property = fc.property(
      fc.constantFrom('standard', 'whitespace', 'letter', 'uax_url_email'),
      anyText,
      (tokenizer, text) => {
        let end = 0;
        for (const { token, start_offset, end_offset } of tokens({ tokenizer }, text)) {
          expect(start_offset).to.be.at.least(end);
          expect(token).to.equal(text.slice(start_offset, (end = end_offset)));
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it('scans the longest match that a regular expression finds by trying every length', () => {
    const { grammar } = fc.letrec<{ grammar: [Grammar, string] }>((tie) => ({
      grammar: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', 'ab').map((letters): [Grammar, string] => [letters, `[${letters}]`]),
        fc
          .tuple(tie('grammar'), tie('grammar'))
          .map(([left, right]): [Grammar, string] => [seq(left[0], right[0]), left[1] + right[1]]),
        fc
          .tuple(tie('grammar'), tie('grammar'))
          .map(([left, right]): [Grammar, string] => [either(left[0], right[0]), `(${left[1]}|${right[1]})`]),
        tie('grammar').map(([inner, source]): [Grammar, string] => [some(inner), `(${source})+`]),
      ),
    }));
    const property = fc.property(grammar, fc.stringMatching(/^[ab]{0,8}$/), ([rule, source], text) => {
      const scanner = new Scanner([rule]);
      const longest =
        [...text].findLastIndex((_letter, at) => new RegExp(`^${source}$`).test(text.slice(0, at + 1))) + 1;
      expect(scanner.scan(text, 0, text.length) < 0 ? 0 : scanner.end).to.equal(longest);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('gets through long runs of unclosed markup', function () {
    this.timeout(10_000);
    for (const piece of ['<', '<?', '<a ', '<a onclick="', '<a <!--#', '&#', '<script><!--', '</ ']) {
      expect(tokens({ tokenizer: 'keyword', char_filter: ['html_strip'] }, piece.repeat(20_000))).to.have.length(1);
    }
  });

  it('stops a chain that multiplies its tokens without bound', () => {
    expect(refusal({ tokenizer: 'ngram' }, 'a'.repeat(600_000))).to.match(/^501 .*more than \d+ tokens/);
  });
});
