import type { Factory, TokenFilter } from '../components.js';
import { stemPorter } from '../stemmers/porter.js';
import { stemmingFilter } from '../token-stream.js';
import { KEYWORD_REPEAT_FILTER, keywordMarkerFilter } from './keyword-marker.js';
import { lowercaseFilter } from './lowercase.js';
import { stopFilter } from './stop.js';

export const TOKEN_FILTERS = new Map<string, Factory<TokenFilter>>([
  ['keyword_marker', keywordMarkerFilter],
  ['keyword_repeat', () => KEYWORD_REPEAT_FILTER],
  ['lowercase', lowercaseFilter],
  ['porter_stem', () => stemmingFilter(stemPorter)],
  ['stop', stopFilter],
]);

export const UNSUPPORTED_TOKEN_FILTERS = new Set(
  'asciifolding stemmer shingle synonym synonym_graph snowball edge_ngram ngram word_delimiter word_delimiter_graph trim unique reverse uppercase elision'.split(
    ' ',
  ),
);
