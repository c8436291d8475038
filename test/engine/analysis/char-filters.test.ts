import { expect } from 'chai';
import { analyzeClient } from './analyze.js';

describe('char filters', () => {
  const { offsets, refusal, terms } = analyzeClient();

  it('strips scripts, comments and inline tags', () => {
    expect(
      offsets(
        { tokenizer: 'whitespace', char_filter: ['html_strip'] },
        'a<script>x()</script>b<!-- c --><b>d</b>&lt;&#65;',
      ),
    ).to.equal('a:0-1 bd<A:21-49');
  });

  it('keeps escaped tags, but not the content of a script', () => {
    expect(
      terms(
        { tokenizer: 'whitespace', char_filter: [{ type: 'html_strip', escaped_tags: ['b', 'script'] }] },
        '<b>x</b><i>y</i><script>z</script>',
      ),
    ).to.equal('<b>x</b>y<script></script>');
  });

  it('leaves what is no markup, and drops a tag that the text breaks off', () => {
    expect(terms({ tokenizer: 'whitespace', char_filter: ['html_strip'] }, '1 < 2 <?> &nope; <p')).to.equal(
      '1 < 2 <?> &nope;',
    );
  });

  it('corrects offsets for longer and shorter replacements', () => {
    expect(
      offsets(
        {
          tokenizer: { type: 'ngram', max_gram: 1 },
          char_filter: [{ type: 'mapping', mappings: ['æ => ae', '-- => '] }],
        },
        'æ--b',
      ),
    ).to.equal('a:0-0 e:0-3 b:3-4');
  });

  it('corrects offsets through two filters', () => {
    expect(
      offsets(
        {
          tokenizer: 'whitespace',
          char_filter: ['html_strip', { type: 'pattern_replace', pattern: '(\\w+)-(\\w+)', replacement: '$2 $1' }],
        },
        '<p>ab-c</p> d',
      ),
    ).to.equal('c:3-4 ab:5-7 d:12-13');
  });

  it('refuses a key that is mapped twice', () => {
    expect(
      refusal({ tokenizer: 'whitespace', char_filter: [{ type: 'mapping', mappings: ['a => b', 'a => c'] }] }),
    ).to.equal('400 match "a" was already added');
  });
});
