// Generators of texts and of analyzer chains.
import fc from 'fast-check';

const pick = (items: string) => fc.constantFrom(...items.split(' '));
const optional = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined });
const flag = optional(fc.boolean());
const between = (min: number, max: number) => fc.integer({ min, max });
const typed = (type: string, settings: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record({ type: fc.constant(type), ...settings });

const WORDS = 'the a of and to is new york city big apple wi fi wifi fox foxes running ponies generously Köln straße';
const word = pick(WORDS);
const fragment = fc.oneof(
  { weight: 8, arbitrary: word },
  {
    weight: 2,
    arbitrary: pick(
      "The PowerShot XL500 O'Neil's l'avion d’été U.S.A. AT&T 3.14 1,000 2024-01-15 x_y İstanbul ΟΔΟΣ ﬁn ª² naïve",
    ),
  },
  { weight: 2, arbitrary: pick('- . , : ; \' " _ / @ & # | ( ) ! ? + = ’ \u00ad \u200d \u0301 \ufe0f \u20e3 \u00a0') },
  pick('東京 大学 は の コーヒー ｶﾞｷﾞ 한국어 ＡＢ１２ שָׁלוֹם צה"ל العربية ١٢٣ हिन्दी Привет ภาษา 𠮷 𝒜'),
  pick('😀 👍🏽 👩‍🚀 🇫🇷 ❤️ #️⃣ © ☃ 🏴󠁧󠁢󠁳󠁣󠁴󠁿'),
  pick(
    'ann@example.org https://example.com/a/b?c=1#d www.example.co.uk 10.0.0.1:80 mailto: ftp://host/x /usr/local/bin',
  ),
  pick('<b> </b> <p> <br/> <a\thref="x"> <!--c--> <script>x</script> &amp; &eacute; &#65; &nbsp; < >'),
);
const gap = fc.constantFrom(' ', ' ', ' ', ' ', '', '-', '\n');
const text = fc.array(fc.tuple(fragment, gap), { maxLength: 9, size: 'max' }).map((parts) => parts.flat().join(''));

/** One value of a field, or two. */
export const texts = fc.oneof({ weight: 4, arbitrary: text }, fc.array(text, { minLength: 2, maxLength: 2 }));

const pattern = pick('\\W+ [aeiou] (\\p{L}+)(\\d*) (?<=\\p{Ll})(?=\\p{Lu}) \\s*[-,]\\s* (o)|(e)');
const grams = { min_gram: between(1, 2), max_gram: fc.constant(2) };
const tokenChars = fc.subarray(['letter', 'digit', 'whitespace', 'punctuation', 'symbol']);

const charFilter = fc.oneof(
  fc.constant('html_strip'),
  typed('html_strip', { escaped_tags: fc.subarray(['b', 'p', 'a']) }),
  typed('mapping', {
    mappings: fc.subarray(['ß => ss', 'ox => ', 'new => n', 'ne => knee', '- => \\u0020', '& => _and_'], {
      minLength: 1,
    }),
  }),
  typed('pattern_replace', { pattern, replacement: fc.constantFrom('', '_', '<$0>') }),
);

const tokenizer = fc.oneof(
  {
    weight: 6,
    arbitrary: pick('standard standard standard whitespace whitespace classic uax_url_email letter lowercase keyword'),
  },
  fc.record({ type: pick('standard classic whitespace uax_url_email'), max_token_length: between(3, 12) }),
  fc.record({ type: pick('ngram edge_ngram'), ...grams, token_chars: tokenChars }),
  fc.oneof(
    typed('char_group', {
      tokenize_on_chars: fc.subarray(['whitespace', 'digit', 'punctuation', 'symbol', '-', '\\n', 'e']),
    }),
    typed('path_hierarchy', {
      delimiter: pick('/ - o'),
      replacement: optional(pick('+')),
      skip: between(0, 2),
      reverse: flag,
    }),
    typed('pattern', { pattern, group: between(-1, 0) }),
    fc.record({ type: pick('simple_pattern simple_pattern_split'), pattern: pick('[a-z]+ [0-9]{2} [-,.] o|ox') }),
  ),
);

const delimiterFlags =
  'generate_word_parts generate_number_parts catenate_words catenate_numbers catenate_all split_on_case_change ' +
  'split_on_numerics preserve_original stem_english_possessive';
const wordDelimiter = fc.record({
  type: pick('word_delimiter word_delimiter_graph'),
  ...Object.fromEntries(delimiterFlags.split(' ').map((name) => [name, flag])),
  protected_words: optional(fc.constant(['wi-fi'])),
  type_table: optional(fc.constant(['& => ALPHA', '. => DIGIT'])),
});

const synonyms = fc.record({
  type: pick('synonym synonym_graph'),
  synonyms: fc.subarray([
    'new york, big apple, nyc',
    'new york city => gotham',
    'wi fi, wifi',
    'fox => vixen, red fox',
    'big, large',
  ]),
  expand: flag,
  lenient: flag,
});

const words = fc.subarray(WORDS.split(' '), { minLength: 1, maxLength: 6 });

/** These keep a plain row of tokens plain. */
const simpleFilter = fc.oneof(
  {
    weight: 3,
    arbitrary: pick(
      'lowercase lowercase stop uppercase asciifolding porter_stem kstem snowball trim reverse apostrophe classic',
    ),
  },
  pick(
    'elision cjk_width decimal_digit german_normalization scandinavian_folding arabic_normalization german_stem french_stem',
  ),
  fc.oneof(
    typed('stop', { stopwords: words, ignore_case: flag, remove_trailing: flag }),
    typed('length', { min: between(0, 3), max: between(3, 6) }),
    typed('truncate', { length: between(3, 6) }),
    typed('keep_types', {
      types: fc.subarray(['<NUM>', '<ALPHANUM>', 'word'], { minLength: 1 }),
      mode: pick('include exclude'),
    }),
    typed('keyword_marker', { keywords: words }),
    typed('stemmer', {
      language: pick('english minimal_english possessive_english light_german light_french porter2 russian'),
    }),
    typed('stemmer_override', { rules: fc.constant(['running => run', 'foxes => fox']) }),
    typed('pattern_replace', { pattern, replacement: pick('_ <$0>'), all: flag }),
    typed('lowercase', { language: pick('greek irish turkish') }),
  ),
);

const reshapingFilter = fc.oneof(
  { weight: 3, arbitrary: wordDelimiter },
  { weight: 3, arbitrary: synonyms },
  pick('keyword_repeat unique remove_duplicates fingerprint cjk_bigram shingle edge_ngram'),
  typed('shingle', {
    min_shingle_size: fc.constant(2),
    max_shingle_size: between(2, 4),
    output_unigrams: flag,
    output_unigrams_if_no_shingles: flag,
  }),
  fc.oneof(
    fc.record({ type: pick('ngram edge_ngram'), ...grams }),
    typed('asciifolding', { preserve_original: flag }),
    typed('cjk_bigram', {
      output_unigrams: flag,
      ignored_scripts: fc.subarray(['han', 'hiragana', 'katakana', 'hangul']),
    }),
    typed('common_grams', { common_words: words, query_mode: flag }),
    typed('pattern_capture', { patterns: fc.array(pattern, { minLength: 1, maxLength: 2 }), preserve_original: flag }),
    typed('dictionary_decompounder', {
      word_list: fc.constant(['run', 'running', 'fox', 'gen', 'ous']),
      only_longest_match: flag,
    }),
    typed('multiplexer', {
      filters: fc.subarray(['lowercase', 'uppercase, reverse', 'porter_stem'], { minLength: 1 }),
      preserve_original: flag,
    }),
  ),
);

const simpleFilters = fc.array(simpleFilter, { maxLength: 2 });
const filters = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(simpleFilters, fc.array(reshapingFilter, { maxLength: 1 }), simpleFilters) },
  fc.tuple(fc.oneof(wordDelimiter, synonyms), fc.constant('flatten_graph')),
);

export const customChains = fc.record({
  char_filter: fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, fc.array(charFilter, { maxLength: 2 })),
  tokenizer,
  filter: filters.map((parts) => parts.flat()),
  explain: fc.constantFrom(false, false, false, true),
});

export const builtInAnalyzers = fc.record({
  analyzer: pick(
    'standard simple whitespace stop keyword pattern fingerprint classic snowball arabic armenian basque bengali brazilian bulgarian ' +
      'catalan cjk czech danish dutch english french galician german greek hindi hungarian indonesian irish italian latvian ' +
      'lithuanian norwegian persian portuguese romanian russian sorani spanish swedish turkish',
  ),
  explain: fc.boolean(),
});
