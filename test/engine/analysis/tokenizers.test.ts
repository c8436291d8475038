import { expect } from 'chai';
import { analyzeClient } from './analyze.js';

describe('tokenizers', () => {
  const { offsets, refusal, terms, types } = analyzeClient();

  it('keeps inner punctuation by the Unicode word rules', () => {
    expect(types({ tokenizer: 'standard' }, "can't 1,000.5 a_b x.y 3.x co-op")).to.equal(
      "can't<ALPHANUM> 1,000.5<NUM> a_b<ALPHANUM> x.y<ALPHANUM> 3<NUM> x<ALPHANUM> co<ALPHANUM> op<ALPHANUM>",
    );
  });

  it('types the scripts of East Asia', () => {
    expect(types({ tokenizer: 'standard' }, '山の テスト 한글 ภาษา')).to.equal(
      '山<IDEOGRAPHIC> の<HIRAGANA> テスト<KATAKANA> 한글<HANGUL> ภาษา<SOUTHEAST_ASIAN>',
    );
  });

  it('keeps an emoji sequence whole', () => {
    expect(offsets({ tokenizer: 'standard' }, '👩‍🚀🇳🇴 7️⃣ ©')).to.equal('👩‍🚀:0-5 🇳🇴:5-9 7️⃣:10-13 ©:14-15');
  });

  it('cuts a long word', () => {
    expect(terms({ tokenizer: { type: 'standard', max_token_length: 4 } }, 'watermelon')).to.equal('wate rmel on');
  });

  it('does not split at a no-break space', () => {
    expect(offsets({ tokenizer: 'whitespace' }, '10\u00a0km\u2003away')).to.equal('10\u00a0km:0-5 away:6-10');
  });

  it('knows hosts and serial numbers in classic', () => {
    expect(types({ tokenizer: 'classic' }, 'www.example.org. AB-12-CD x-ray')).to.equal(
      'www.example.org<HOST> AB-12-CD<NUM> x<ALPHANUM> ray<ALPHANUM>',
    );
  });

  it('ends a host name before a dot or at the end of the text', () => {
    expect(types({ tokenizer: 'uax_url_email' }, 'example.com. example.comet mailto:a@example.org 1.com')).to.equal(
      'example.com.<URL> example.comet<ALPHANUM> mailto<ALPHANUM> a@example.org<EMAIL> 1.com<URL>',
    );
  });

  it('counts grams in code points', () => {
    expect(offsets({ tokenizer: { type: 'ngram', min_gram: 2, max_gram: 2 } }, 'a𠮷b')).to.equal('a𠮷:0-3 𠮷b:1-4');
  });

  it('skips the first levels of a path', () => {
    expect(offsets({ tokenizer: { type: 'path_hierarchy', skip: 1, replacement: '>' } }, '/a/b/c/')).to.equal(
      '>b:2-4 >b>c:2-6 >b>c>:2-7',
    );
  });

  it('takes the longest match of a simple pattern', () => {
    expect(terms({ tokenizer: { type: 'simple_pattern', pattern: 'o|ox+' } }, 'box of oxxen')).to.equal('ox o oxx');
  });

  it('splits other scripts in the thai tokenizer', () => {
    expect(terms({ tokenizer: 'thai' }, "it's 3.5% a_b")).to.equal("it's 3.5% a b");
  });

  it('refuses an unknown group of characters', () => {
    expect(refusal({ tokenizer: { type: 'char_group', tokenize_on_chars: ['vowel'] } })).to.equal(
      '500 Invalid escaped char in [vowel]',
    );
  });

  it('answers 501 for Thai text and for the tokenizers of plugins', () => {
    expect(refusal({ tokenizer: 'thai' }, 'ภาษาไทย')).to.match(/^501 /);
    expect(refusal({ tokenizer: 'icu_tokenizer' })).to.match(/^501 /);
    expect(refusal({ tokenizer: 'icu' })).to.equal('400 failed to find global tokenizer under [icu]');
  });

  it('has the tokenizers of the era', () => {
    expect(analyzeClient({ dialect: '5' }).terms({ tokenizer: 'standard' }, 'tea 🍵')).to.equal('tea');
    expect(analyzeClient({ dialect: '5' }).terms({ tokenizer: 'edge_ngram' }, 'tea')).to.equal('t te');
    expect(
      analyzeClient({ dialect: 'opensearch-2' }).terms(
        { tokenizer: { type: 'simple_pattern', pattern: '\\d+' } },
        'd 12',
      ),
    ).to.equal('12');
  });
});
