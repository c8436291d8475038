import { expect } from 'chai';
import { indexed, typed } from './fixtures.js';

function suggester(definition: object, documents: object[]) {
  const { search, refusal } = indexed(definition, documents);
  const options = (suggestion: object): any[] => search({ suggest: { it: suggestion } }).suggest.it[0].options;
  return {
    options,
    texts: (suggestion: object) => options(suggestion).map(({ text }) => text),
    refusal: (suggestion: object) => refusal({ suggest: { it: suggestion } }),
  };
}

describe('suggesters', () => {
  const WORDS = ['marble', 'marble', 'marble', 'maple', 'mable'].map((word) => ({ word }));

  it('adds up the frequencies of a term over shards', () => {
    const { options } = suggester(typed({ word: 'text' }, { number_of_shards: 3 }), WORDS);
    expect(options({ text: 'marbel', term: { field: 'word', size: 1 } })).to.deep.equal([
      { text: 'marble', score: 0.8333333, freq: 3 },
    ]);
  });

  it('corrects a known word only in the modes that say so', () => {
    const { texts } = suggester(typed({ word: 'text' }), WORDS);
    const corrections = (suggest_mode: string) => texts({ text: 'mable', term: { field: 'word', suggest_mode } });
    expect(corrections('missing')).to.deep.equal([]);
    expect(corrections('popular')).to.deep.equal(['marble']);
    expect(corrections('always')).to.deep.equal(['marble', 'maple']);
  });

  it('takes the size of its grams from a shingle filter of the index, and not from the built-in one', () => {
    const score = (filter: string) => {
      const analysis = {
        filter: { pairs: { type: 'shingle' } },
        analyzer: { default: { tokenizer: 'standard', filter: [filter] } },
      };
      const { options } = suggester(
        typed({ name: 'text' }, { analysis }),
        ['wild garlic', 'wild thyme', 'garlic mustard'].map((name) => ({ name })),
      );
      return options({ text: 'wilt garlik', phrase: { field: 'name', max_errors: 2 } })[0].score;
    };
    expect(score('pairs')).to.equal(0.2916652);
    expect(score('shingle')).to.equal(0.19049726);
  });

  it('keeps a phrase that finds nothing only to prune it', () => {
    const { options } = suggester(typed({ word: 'text' }), WORDS);
    const query = {
      source: { bool: { must: { term: { word: '{{suggestion}}' } }, must_not: { term: { word: 'maple' } } } },
    };
    const collated = (prune: boolean) =>
      options({ text: 'mapble', phrase: { field: 'word', collate: { query, prune } } });
    expect(collated(false).map(({ text }) => text)).to.have.members(['marble', 'mable']);
    expect(
      collated(true)
        .filter((option) => !option.collate_match)
        .map(({ text }) => text),
    ).to.deep.equal(['maple']);
  });

  describe('completion', () => {
    const bands = (mapping: object = {}) =>
      suggester(typed({ name: { type: 'completion', ...mapping }, plain: 'text' }), [
        {
          name: [
            { input: 'The Salt Pans', weight: 2 },
            { input: 'Salt Pans', weight: 4 },
          ],
        },
        { name: { input: 'Salt Pans', weight: 3 } },
        { name: { input: 'Sandbar', weight: 1 } },
      ]);
    const complete = (prefix: string, options: object = {}) => ({ prefix, completion: { field: 'name', ...options } });

    it('suggests each document once, the heaviest first', () => {
      expect(bands().texts(complete('sa'))).to.deep.equal(['Salt Pans', 'Salt Pans', 'Sandbar']);
      expect(bands().texts(complete('sa', { skip_duplicates: true }))).to.deep.equal(['Salt Pans', 'Sandbar']);
    });

    it('keeps the gaps between words unless the mapping drops them', () => {
      expect(bands().texts(complete('saltp'))).to.deep.equal([]);
      expect(bands({ preserve_separators: false }).texts(complete('saltp'))).to.have.length(2);
    });

    it('multiplies the weight of a fuzzy match by the letters that start alike', () => {
      expect(
        bands()
          .options(complete('sandbx', { fuzzy: true }))
          .map((option) => option._score),
      ).to.deep.equal([5]);
    });

    it('lists every context through which a document matches', () => {
      const { options } = suggester(
        typed({ name: { type: 'completion', contexts: [{ name: 'mood', type: 'category' }] } }),
        [{ name: { input: 'Sandbar', contexts: { mood: ['calm', 'loud', 'slow'] } } }],
      );
      const [option] = options(complete('sa', { size: 1, contexts: { mood: ['calm', 'slow'] } }));
      expect(option.contexts.mood).to.have.members(['calm', 'slow']);
    });

    it('takes a regular expression', () => {
      expect(bands().texts({ regex: 's.n', completion: { field: 'name' } })).to.deep.equal(['Sandbar']);
    });

    it('refuses what does not fit', () => {
      const { refusal } = bands();
      expect(refusal(complete('a', { field: 'plain' }))).to.contain('Field [plain] is not a completion suggest field');
      expect(refusal(complete('a', { contexts: { mood: 'calm' } }))).to.contain(
        "suggester [name] doesn't expect any context",
      );
      expect(refusal({ completion: { field: 'name' } })).to.contain('The required text option is missing');
    });
  });
});
