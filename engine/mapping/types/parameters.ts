import { HAS_INDEX_TIME_SCRIPTS } from '../../dialects/traits/field-types.js';
import {
  CLASSIC_SIMILARITY,
  DECLARES_PARAMETERS,
  DEPRECATES_FIELD_BOOST,
  DEPRECATES_INCLUDE_IN_ALL,
  HAS_FIELD_META,
  LENIENT_BOOLEANS,
  REFUSES_OUTDATED_MAPPINGS,
  SEVERAL_TYPES,
  TAKES_NORMS_OBJECT,
} from '../../dialects/traits/mapping.js';
import { HAS_SKIP_LISTS } from '../../dialects/traits/opensearch.js';
import { EngineError, asEngineError, illegalArgument, parseError, unsupported } from '../../errors.js';
import { jsonFloat } from '../../java/numbers.js';
import { parseBoolean, parseDecimal } from '../../json/object-reader.js';
import { type Json, entriesOf, isNumber, isObject, numberValue } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { lastName } from '../definitions/definition.js';
import { javaText, mapperParsing, numberFormat } from '../errors.js';
import { type EmittedType, FIELD_SCRIPT_CONTEXTS } from '../runtime/computation.js';
import type { FieldSite, Parameter, Parameters } from './type-spec.js';

export const FALSE_WORDS = ['false', '0', 'no', 'off'];

/** `label` names the parameter in messages. */
export function readFlag(value: Json, label: string, { node }: MappingContext): boolean {
  const text = javaText(value);
  if (node.dialect.get(LENIENT_BOOLEANS) && text !== 'true' && text !== 'false') {
    node.deprecate(`Expected a boolean [true/false] for property [${lastName(label)}] but got [${text}]`);
    return !FALSE_WORDS.includes(text);
  }
  try {
    return parseBoolean(text);
  } catch (thrown) {
    throw illegalArgument(`Could not convert [${label}] to boolean`, asEngineError(thrown));
  }
}

export function readNumber(value: Json): number {
  const parsed = isNumber(value) ? numberValue(value) : parseDecimal(javaText(value));
  if (parsed === undefined) throw numberFormat(javaText(value));
  return parsed;
}

export function readInteger(value: Json): number {
  if (!isNumber(value) && !/^[+-]?\d+$/.test(javaText(value)))
    throw new EngineError(400, 'number_format_exception', `For input string: "${javaText(value)}"`);
  return Math.trunc(readNumber(value));
}

export function readStrings(value: Json): string[] {
  return (Array.isArray(value) ? value : [value]).map(javaText);
}

export function differs(name: string): string {
  return `has different [${name}] values`;
}

export function flag(fallback: Parameter['fallback'], rest: Parameter = {}): Parameter {
  return {
    read: (value, site, key) => readFlag(value, `${lastName(site.name)}.${key}`, site.context),
    fallback,
    ...rest,
  };
}

/** A flag that is printed, and survives updates, only if it was given. */
export function explicitFlag(fallback: Parameter['fallback']): Parameter {
  return flag(fallback, { shown: 'when-given', sticky: true });
}

export function oneOf(
  choices: readonly string[],
  problem: (value: string, site: FieldSite) => string,
): Parameter['read'] {
  return (value, site) => {
    if (!choices.includes(javaText(value))) throw mapperParsing(problem(javaText(value), site));
    return value;
  };
}

export const SKIP_LIST = flag(false, { when: HAS_SKIP_LISTS, conflict: differs('skip_list') });

export const IGNORE_MALFORMED = explicitFlag(
  ({ context }) => context.settings.boolean('index.mapping.ignore_malformed') ?? false,
);

export function coerce(fallback: boolean): Parameter {
  return explicitFlag(({ context }) => context.settings.boolean('index.mapping.coerce') ?? fallback);
}

export function nullValue(read: (value: Json, site: FieldSite) => Json): Parameter {
  return { read, fallback: null, fixedOnceDeclared: true };
}

export function readIndexOptions(value: Json): string {
  const options = javaText(value).toLowerCase();
  if (['docs', 'freqs', 'positions', 'offsets'].includes(options)) return options;
  throw parseError(`failed to parse index option [${javaText(value)}]`);
}

export function indexOptions(fallback: string): Parameter {
  return { read: readIndexOptions, fallback, fixedOnceDeclared: true };
}

export function deprecateIncludeInAll({ node }: MappingContext): void {
  if (!node.dialect.get(DEPRECATES_INCLUDE_IN_ALL) || !node.dialect.get(SEVERAL_TYPES)) return;
  node.deprecate(
    'field [include_in_all] is deprecated, as [_all] is deprecated, and will be disallowed in 6.0, use [copy_to] instead.',
  );
}

function readIncludeInAll(value: Json, { name, context }: FieldSite): boolean {
  deprecateIncludeInAll(context);
  return readFlag(value, `${lastName(name)}.include_in_all`, context);
}

function readNorms(value: Json, { name, context }: FieldSite): boolean {
  const label = `${lastName(name)}.norms`;
  if (!isObject(value) || !context.node.dialect.get(TAKES_NORMS_OBJECT)) return readFlag(value, label, context);
  context.node.deprecate(
    'The [norms{enabled:true/false}] way of specifying norms is deprecated, please use [norms:true/false] instead',
  );
  return readFlag(value.enabled ?? true, label, context);
}

export function norms(fallback: boolean): Parameter {
  const problem = `${differs('norms')}, cannot change from disable to enabled`;
  return { read: readNorms, fallback, conflict: (current) => (current ? undefined : problem) };
}

function readIndexFlag(value: Json, { name, context }: FieldSite): boolean {
  const isOldSpelling = value === 'no' || value === 'not_analyzed' || value === 'analyzed';
  if (!isOldSpelling || !context.node.dialect.get(LENIENT_BOOLEANS))
    return readFlag(value, `${lastName(name)}.index`, context);
  context.node.deprecate(`Expected a boolean [true/false] for property [index] but got [${value}]`);
  return value !== 'no';
}

function readSimilarity(value: Json, { name, context }: FieldSite): string {
  const similarity = javaText(value);
  if (
    ['BM25', 'boolean', 'default'].includes(similarity) ||
    context.settings.has(`index.similarity.${similarity}.type`)
  ) {
    return similarity;
  }
  if (similarity !== 'classic')
    throw mapperParsing(`Unknown Similarity type [${similarity}] for field [${lastName(name)}]`);
  const standing = context.node.dialect.get(CLASSIC_SIMILARITY);
  if (standing === 'deprecated')
    context.node.deprecate(
      'The [classic] similarity is now deprecated in favour of BM25, which is generally accepted as a better alternative. Use the [BM25] similarity or build a custom [scripted] similarity instead.',
    );
  if (standing !== 'removed') return similarity;
  throw illegalArgument(
    'The [classic] similarity may not be used anymore. Please use the [BM25] similarity or build a custom [scripted] similarity instead.',
  );
}

function readMeta(value: Json, site: FieldSite): Json {
  const field = lastName(site.name);
  if (!isObject(value)) throw mapperParsing(`[meta] must be an object, got [${javaText(value)}] for field [${field}]`);
  const entries = entriesOf(value);
  if (entries.length > 5) {
    throw mapperParsing(`[meta] can't have more than 5 entries, but got ${entries.length} on field [${field}]`);
  }
  for (const [key, text] of entries) {
    if ([...key].length > 20) {
      throw mapperParsing(`[meta] keys can't be longer than 20 chars, but got [${key}] for field [${field}]`);
    }
    if (text === null) throw mapperParsing(`[meta] values can't be null (field [${field}])`);
    if (typeof text !== 'string') {
      throw mapperParsing(`[meta] values can only be strings, but got [${javaText(text)}] for field [${field}]`);
    }
    if ([...text].length > 50) {
      throw mapperParsing(`[meta] values can't be longer than 50 chars, but got [${text}] for field [${field}]`);
    }
  }
  return value;
}

export const META: Parameter = { read: readMeta, when: HAS_FIELD_META };
export const COPY_TO: Parameter = { read: readStrings, shown: (params) => (params.copy_to as Json[]).length > 0 };
export const SIMILARITY: Parameter = {
  read: readSimilarity,
  shown: 'when-given',
  conflict: 'has different [similarity]',
};

function readBoost(value: Json, { name, context }: FieldSite): number {
  if (context.node.dialect.get(REFUSES_OUTDATED_MAPPINGS))
    throw mapperParsing(`Unknown parameter [boost] on mapper [${lastName(name)}]`);
  if (context.node.dialect.get(DEPRECATES_FIELD_BOOST))
    context.node.deprecate(`Parameter [boost] on field [${lastName(name)}] is deprecated and will be removed in 8.0`);
  return Math.fround(readNumber(value));
}

export function readScriptErrorPolicy(value: Json): string {
  if (value === 'fail' || value === 'continue') return value;
  throw mapperParsing(
    `Unknown value [${javaText(value)}] for field [on_script_error] - accepted values are [fail, continue]`,
  );
}

function readIndexScript(value: Json, { name, type, context }: FieldSite): Json {
  if (Object.hasOwn(FIELD_SCRIPT_CONTEXTS, type)) return context.fieldScripts.check(value, type as EmittedType);
  if (/^(integer|short|byte|(half_)?float)$/.test(type))
    throw illegalArgument(`Unknown parameter [script] for mapper [${lastName(name)}]`);
  if (type === 'date_nanos') throw unsupported('[script] in a [date_nanos] field');
  throw mapperParsing(`unknown parameter [script] on mapper [${lastName(name)}] of type [${type}]`);
}

/** What nearly every type takes. */
export const BASIC_PARAMETERS: Parameters = {
  boost: { read: readBoost, fallback: 1, print: (value) => jsonFloat(Number(value)) },
  index: { read: readIndexFlag, fallback: true, conflict: differs('index') },
  store: flag(false, { conflict: differs('store') }),
  doc_values: flag(true, { conflict: differs('doc_values') }),
  term_vector: { fallback: 'no', idleOnceDeclared: true },
  norms: { fallback: false, idleOnceDeclared: true },
  index_options: { ...indexOptions('positions'), idleOnceDeclared: true },
  eager_global_ordinals: { fallback: false, idleOnceDeclared: true },
  similarity: { ...SIMILARITY, idleOnceDeclared: true },
  copy_to: COPY_TO,
  meta: META,
  script: { read: readIndexScript, conflict: differs('script'), when: HAS_INDEX_TIME_SCRIPTS },
  on_script_error: {
    read: readScriptErrorPolicy,
    fallback: 'fail',
    hiddenAmongDefaults: true,
    when: HAS_INDEX_TIME_SCRIPTS,
  },
  include_in_all: { read: readIncludeInAll, sticky: true, when: SEVERAL_TYPES },
};

/** What the types without `BASIC_PARAMETERS` take in the eras that declare parameters. */
export const LATE_PARAMETERS: Parameters = {
  copy_to: { ...COPY_TO, when: DECLARES_PARAMETERS },
  meta: { ...META, when: DECLARES_PARAMETERS },
};

/** For types that have no doc values. */
export const NO_DOC_VALUES: Parameter = {
  fallback: false,
  idleOnceDeclared: true,
  read(value, site) {
    if (!readFlag(value, `${lastName(site.name)}.doc_values`, site.context)) return false;
    throw illegalArgument(`[${site.type}] fields do not support doc values`);
  },
};
