import { expect } from 'chai';
import { analyzeClient } from './analyze.js';

describe('token filters', () => {
  const { graph, offsets, refusal, terms, tokens, types } = analyzeClient();

  it('lowercases each code point alone', () => {
    expect(terms(['lowercase'], 'ΟΔΟΣ İZ')).to.equal('οδοσ iz');
  });

  it('uppercases without growing', () => {
    expect(terms(['uppercase'], 'straße')).to.equal('STRAßE');
  });

  it('lowercases Turkish', () => {
    expect(terms([{ type: 'lowercase', language: 'turkish' }], 'IŞIK İZ')).to.equal('ışık iz');
  });

  it('leaves holes for stop words, also between values', () => {
    expect(graph(['stop'], ['owl of the', 'wren'])).to.equal('owl@0 wren@103');
  });

  it('keeps a stop word that may be unfinished', () => {
    expect(terms([{ type: 'stop', remove_trailing: false }], 'the owl in')).to.equal('owl in');
  });

  it('folds to ASCII beside the original', () => {
    expect(graph([{ type: 'asciifolding', preserve_original: true }], 'œuf egg')).to.equal('oeuf@0 œuf@0 egg@1');
  });

  it('fills holes in shingles', () => {
    expect(graph(['stop', { type: 'shingle', max_shingle_size: 3 }], 'owl of prey')).to.equal(
      'owl@0 owl _@0+2 owl _ prey@0+3 _ prey@1+2 prey@2',
    );
  });

  it('gives each synonym a path', () => {
    expect(graph([{ type: 'synonym_graph', synonyms: ['barn owl, white owl, tyto'] }], 'barn owl nest')).to.equal(
      'white@0 tyto@0+3 barn@0+2 owl@1+2 owl@2 nest@3',
    );
  });

  it('lays flat synonyms over the following tokens', () => {
    expect(graph([{ type: 'synonym', synonyms: ['tyto => barn owl'] }], 'tyto nest')).to.equal('barn@0 nest@1 owl@1');
  });

  it('flattens a graph', () => {
    expect(
      graph([{ type: 'synonym_graph', synonyms: ['barn owl, ghost of night'] }, 'flatten_graph'], 'barn owl nest'),
    ).to.equal('ghost@0 barn@0 of@1 owl@1+2 night@2 nest@3');
  });

  it('makes a WordNet word its own synonym', () => {
    expect(
      types(
        [
          {
            type: 'synonym',
            format: 'wordnet',
            synonyms: ["s(100000001,1,'owl',n,1,0).", "s(100000001,2,'hooter',n,1,0)."],
          },
        ],
        'owl',
      ),
    ).to.equal('owlSYNONYM hooterSYNONYM');
  });

  it('skips the rules that a lenient filter cannot analyse', () => {
    expect(terms(['stop', { type: 'synonym', lenient: true, synonyms: ['owl => the, hooter'] }], 'owl')).to.equal(
      'hooter',
    );
  });

  it('splits and catenates words as a graph', () => {
    expect(
      graph([{ type: 'word_delimiter_graph', catenate_words: true, catenate_all: true }], "e-MailBox9's x"),
    ).to.equal('eMailBox9s@0+5 eMailBox@0+3 e@0 Mail@1 Box@2 9@3 s@4 x@5');
  });

  it('starts a catenation at a part that is not emitted', () => {
    expect(
      graph([{ type: 'word_delimiter_graph', generate_word_parts: false, catenate_words: true }], 'd-🏴'),
    ).to.equal('🏴@0 d🏴@0');
  });

  it('splits and catenates words flat', () => {
    expect(
      graph([{ type: 'word_delimiter', catenate_numbers: true, preserve_original: true }], 'tel-12-34 - x'),
    ).to.equal('tel-12-34@0 tel@0 12@1 1234@1 34@2 -@3 x@4');
  });

  it('stacks a catenation on a run that lasts to the end', () => {
    expect(graph([{ type: 'word_delimiter', catenate_numbers: true, catenate_all: true }], '🚀-w')).to.equal(
      '🚀@0 🚀w@0 w@1',
    );
  });

  it('prefers common grams in a query', () => {
    expect(graph([{ type: 'common_grams', common_words: ['of'], query_mode: true }], 'bird of prey nest')).to.equal(
      'bird_of@0 of_prey@1 prey@2 nest@3',
    );
  });

  it('pairs CJK characters', () => {
    expect(
      graph({ tokenizer: 'standard', filter: [{ type: 'cjk_bigram', output_unigrams: true }] }, '北海道 a'),
    ).to.equal('北@0 北海@0+2 海@1 海道@1+2 道@2 a@3');
  });

  it('joins half-width voicing marks', () => {
    expect(terms(['cjk_width', 'decimal_digit'], 'ｶﾞｽ ＡＢ ٤٢')).to.equal('ガス AB 42');
  });

  it('merges captures by their start', () => {
    expect(
      terms([{ type: 'pattern_capture', patterns: ['(\\d+)', '([a-z]+)'], preserve_original: false }], 'ab12cd'),
    ).to.equal('ab 12 cd');
  });

  it('multiplexes without repeats', () => {
    expect(graph([{ type: 'multiplexer', filters: ['lowercase', 'lowercase, porter_stem'] }], 'Owls fly')).to.equal(
      'Owls@0 owls@0 owl@0 fly@1',
    );
  });

  it('finds the longest subwords', () => {
    expect(
      terms(
        [{ type: 'dictionary_decompounder', word_list: ['sun', 'sunflower', 'flow'], only_longest_match: true }],
        'sunflowers',
      ),
    ).to.equal('sunflowers sunflower flow');
  });

  it('makes one fingerprint', () => {
    expect(offsets(['fingerprint'], 'b a b')).to.equal('a b:0-5');
  });

  it('compares min hashes without sign', () => {
    expect(
      tokens([{ type: 'min_hash', bucket_count: 3 }], 'a b c d e f g h i j')
        .map(({ token }) => token.charCodeAt(0).toString(16))
        .join(' '),
    ).to.equal('16ee 7bfb b6a1');
  });

  it('spares keywords in Hindi normalization', () => {
    expect(terms(['keyword_repeat', 'hindi_normalization'], 'हिन्दी')).to.equal('हिन्दी हिंदि');
  });

  it('refuses an unknown stemmer', () => {
    expect(refusal([{ type: 'stemmer', language: 'klingon' }])).to.equal(
      '400 Invalid stemmer class specified: Klingon',
    );
  });

  it('refuses a payload that is no number', () => {
    expect(refusal([{ type: 'delimited_payload', delimiter: 'e' }])).to.equal('400 empty String');
  });

  it('answers 501 for flattening a graph with a broken path', () => {
    const synonyms = { type: 'synonym_graph', synonyms: ['owl, the night bird'] };
    expect(refusal([synonyms, 'stop', 'flatten_graph'], 'owl')).to.match(/^501 /);
  });

  it('filters the tokens that a script chooses', () => {
    const condition = { type: 'condition', filter: ['uppercase'], script: { source: 'token.getTerm().length() < 4' } };
    const predicate = { type: 'predicate_token_filter', script: { source: 'token.position != 1' } };
    expect(graph([condition, predicate], 'owl and wren')).to.equal('OWL@0 wren@2');
  });
});
