import { expect } from 'chai';
import fc from 'fast-check';
import { Boundaries } from '../../../engine/search/highlight/boundaries.js';
import { indexed, typed } from './fixtures.js';

const MAPPING = typed({ text: { type: 'text', term_vector: 'with_positions_offsets' }, title: 'text' });

function fragments(text: string | string[], query: object, options: object = {}) {
  const highlight = { pre_tags: ['['], post_tags: [']'], fields: { text: options } };
  return indexed(MAPPING, [{ text, title: 'owl' }]).hits({ query, highlight })[0].highlight?.text;
}

function pieces(text: string, unit: 'word' | 'sentence') {
  const boundaries = new Boundaries(text, unit);
  const found = [];
  for (let at = 0; at < text.length; at = boundaries.after(at)) found.push(text.slice(at, boundaries.after(at)));
  return found;
}

describe('highlighting', () => {
  const OWL = { match: { text: 'owl' } };

  it('breaks text as Java does', () => {
    expect(pieces("A well-fed owl's $3.50, no?", 'word').join('|')).to.equal("A| |well-fed| |owl's| |$3.50|,| |no|?");
    expect(pieces('One e.g. two.\nThree\nfour! five', 'sentence')).to.deep.equal([
      'One e.g. two.\n',
      'Three\nfour! ',
      'five',
    ]);
  });

  it('keeps the best passages, in the order of the text or of their scores', () => {
    const text = 'An owl sat in the old oak by the mill. Nothing stirred in the yard. Owl met owl.';
    const options = { fragment_size: 0, number_of_fragments: 2 };
    expect(fragments(text, OWL, options)).to.deep.equal([
      'An [owl] sat in the old oak by the mill.',
      '[Owl] met [owl].',
    ]);
    expect(fragments(text, OWL, { ...options, order: 'score' })[0]).to.equal('[Owl] met [owl].');
  });

  it('marks the terms of another field only if told to', () => {
    expect(fragments('an owl', { match: { title: 'owl' } })).to.equal(undefined);
    expect(fragments('an owl', { match: { title: 'owl' } }, { require_field_match: false })).to.deep.equal([
      'an [owl]',
    ]);
  });

  for (const type of ['unified', 'plain', 'fvh']) {
    it(`${type} keeps values apart, and expands a prefix`, () => {
      const found = fragments(
        ['barn owl', 'wren', 'owlet'],
        { prefix: { text: 'ow' } },
        { type, number_of_fragments: 0 },
      );
      expect(found).to.deep.equal(['barn [owl]', '[owlet]']);
    });

    it(`${type} marks a phrase only where it stands`, () => {
      const [found] = fragments('owl in a barn owl box', { match_phrase: { text: 'barn owl' } }, { type });
      expect(found).to.equal(type === 'fvh' ? 'owl in a [barn owl] box' : 'owl in a [barn] [owl] box');
    });

    it(`${type} gives only parts of the text, each with a match`, () => {
      const words = fc.array(fc.constantFrom('owl ', 'Owl. ', 'wren, ', 'nightingale ', 'A ', '\n'), { maxLength: 30 });
      fc.assert(
        fc.property(words, fc.integer({ min: 18, max: 60 }), (parts, fragment_size) => {
          const text = `${parts.join('')}owl`;
          const found = fragments(text, OWL, { type, fragment_size });
          expect(found).to.have.length.within(1, 5);
          for (const fragment of found) {
            expect(fragment).to.match(/\[owl\]/i);
            expect(text).to.contain(fragment.replace(/[[\]]/g, ''));
          }
        }),
        { seed: 4, numRuns: 30 },
      );
    });
  }

  it('joins overlapping matches only in later releases', () => {
    const definition = typed(
      { text: { type: 'text', analyzer: 'grams' } },
      { analysis: { analyzer: { grams: { tokenizer: 'ngram' } } } },
    );
    const body = { query: { match: { text: 'ow' } }, highlight: { fields: { text: {} } } };
    const marked = (version: string) =>
      indexed(definition, [{ text: 'owl' }], { version }).hits(body)[0].highlight.text[0];
    expect(marked('7.3.0')).to.equal('<em>o</em><em>w</em>l');
    expect(marked('7.6.0')).to.equal('<em>ow</em>l');
  });

  it('refuses what a highlighter cannot do', () => {
    const { refusal } = indexed({ ...MAPPING, settings: { 'highlight.max_analyzed_offset': 2 } }, [
      { text: 'owl', title: 'owl' },
    ]);
    const refused = (fields: object) => refusal({ query: OWL, highlight: { fields } });
    expect(refused({ title: { type: 'fvh' } })).to.contain('should be indexed with term vector with position offsets');
    expect(refused({ title: {} })).to.contain('has exceeded [2]');
    expect(refused({ text: { type: 'neon' } })).to.contain('unknown highlighter type [neon] for the field [text]');
    expect(refused({ text: { type: 'fvh', fragment_size: 5 } })).to.contain('It must be 18 or higher.');
  });
});
