// Messages that a later release words differently, though the fault and its place in the code are the same.
import type { Dialect } from '../dialects/dialect.js';
import type { Trait } from '../dialects/trait.js';
import * as traits from '../dialects/traits/errors.js';
import { EngineError } from '../errors.js';

interface Rewording {
  when: Trait<boolean>;
  /** The words of 7.3. */
  old: RegExp;
  /** With the groups of `old`. */
  words?: string;
  /** Where the error became another kind, whose status is 400. */
  type?: string;
}

const REWORDINGS: readonly Rewording[] = [
  {
    when: traits.CLASSES_ARE_OPENSEARCH,
    old: /^((?:No enum constant |unknown named object category \[)org\.)elasticsearch\./,
    words: '$1opensearch.',
  },
  {
    when: traits.NON_TEXT_BLAMES_REQUEST,
    old: /^Can't get text on a (\w+) at (\S+)$/,
    words: 'Expected text at $2 but found $1',
    type: 'illegal_argument_exception',
  },
  {
    when: traits.SAYS_CANNOT_RESOLVE_SYMBOL,
    old: /^Variable \[(.*)\] is not defined\.$/,
    words: 'cannot resolve symbol [$1]',
  },
  {
    when: traits.SAYS_MAPPER_TYPE_DOES_NOT_EXIST,
    old: /^(Failed to parse mapping: )?[Nn]o handler for type (\[.*\] declared on field \[.*\])$/,
    words:
      '$1The mapper type $2 does not exist. It might have been created within a future version or requires a plugin to be installed. Check the documentation.',
  },
  { when: traits.SAYS_EMPTY_DATETIME, old: /^cannot parse empty date$/, words: '$&time' },
  { when: traits.SAYS_GEO_FIELD, old: /^failed to find geo_point field /, words: 'failed to find geo field ' },
  { when: traits.SAYS_EXPECTED_FILTER, old: /^Expected nested_filter element\.$/, words: 'Expected filter element.' },
  {
    when: traits.SAYS_FIELD_OR_SCRIPT,
    old: /^(value source config is invalid; must have either a field) .*/,
    words: '$1 or a script',
  },
  {
    when: traits.LISTS_ALL_SOURCE_TOKENS,
    old: /^Expected one of \[VALUE_BOOLEAN, START_OBJECT\]/,
    words: 'Expected one of [VALUE_BOOLEAN, VALUE_STRING, START_ARRAY, START_OBJECT]',
  },
  {
    when: traits.SETTINGS_ERRORS_HAVE_OWN_TYPE,
    old: /^(unknown setting \[|(persistent|transient) setting \[.*\], not |Failed to (load settings|get setting group) )/,
    type: 'settings_exception',
  },
  {
    when: traits.LEXICAL_ERRORS_NAME_STATE,
    old: /(Lexical error at line \d+, column \d+\. {2}Encountered: <EOF> after) : (".*")$/s,
    words: '$1 prefix $2 (in lexical state 2)',
  },
  {
    when: traits.SUB_AGGREGATIONS_BLAME_REQUEST,
    old: /^Aggregator \[.*\] cannot accept sub-aggregations$/,
    type: 'illegal_argument_exception',
  },
  {
    when: traits.NESTED_PATHS_ARE_LOOKED_UP_APART,
    old: /^(\[nested\]) (nested object under path \[.*\]) is not of nested type$/,
    words: '$1 failed to find $2',
  },
  {
    when: traits.NESTED_TYPE_ERROR_IS_SHORT,
    old: /^(The mapping definition cannot be nested under a type) .*/,
    words: '$1',
  },
  {
    when: traits.TYPED_MAPPING_ERROR_IS_SHORT,
    old: /^(Types cannot be provided in put mapping requests), unless .*/,
    words: '$1',
  },
  { when: traits.FORGETS_INTERNAL_SEARCH_TYPES, old: /^Unsupported search type /, words: 'No search type for ' },
  {
    when: traits.TOKEN_LIMIT_BLAMES_REQUEST,
    old: /^The number of tokens produced by calling _analyze /,
    type: 'status_exception',
  },
  {
    when: traits.ADVISES_REINDEX,
    old: /^Can't update non dynamic settings (.* for open indices \[.*\])$/,
    words:
      "Can't update non dynamic setting(s) $1. You can either resubmit the update with `?reopen=true`, or create a new index with the desired setting(s) and reindex your data. See https://www.elastic.co/docs/api/doc/elasticsearch/operation/operation-reindex",
  },
  {
    when: traits.ADVISES_REOPEN,
    old: /^Can't update non dynamic settings .* for open indices \[.*\]$/,
    words:
      '$& unless the `reopen` query parameter is set to true. Alternatively, close the indices, apply the settings changes, and reopen the indices',
  },
  {
    when: traits.QUOTES_FORBIDDEN_CHARACTERS,
    old: /(must not contain the following characters) \[ , ", \*, .*\?\]/,
    words: `$1 [' ','"','*',',','/','<','>','?','\\','|']`,
  },
];

export function reworded(error: EngineError, dialect: Dialect): EngineError {
  const found = REWORDINGS.find(({ when, old }) => dialect.get(when) && old.test(error.message));
  if (!found) return error;
  const { old, words = '$&', type } = found;
  return new EngineError(
    type ? 400 : error.status,
    type ?? error.type,
    error.message.replace(old, words),
    error.details,
  );
}
