// `include` and `exclude`: a regular expression, a list of values, or one partition of all terms.
import { HAS_LEGACY_OPTIONS, MIXES_INCLUDE_METHODS } from '../../../dialects/traits/aggregations.js';
import { TERM_PATTERNS_BLAME_REQUEST } from '../../../dialects/traits/errors.js';
import { illegalArgument, parseError } from '../../../errors.js';
import { tokenName } from '../../../json/object-reader.js';
import { TokenReader } from '../../../json/token-reader.js';
import { type Json, isObject } from '../../../json/value.js';
import { type LuceneRegexp, compileLuceneRegexp } from '../../../regex/lucene/regexp.js';
import { doubleToBits } from '../../../scripting/values/value.js';
import { warnOfReplacedKey } from '../../../search/queries/definition.js';
import type { OrderedValue } from '../../../store/reader.js';
import { floorMod } from '../../../time/calendar.js';
import { executionError } from '../../errors.js';
import { Options } from '../../options.js';
import { bytesOf, hashBytes32, mixLong } from '../../sketches/hashes.js';
import { type ValuesSource, toLong } from '../../values/source.js';

type Clause =
  | { method: 'regex'; regexp: LuceneRegexp }
  | { method: 'set'; values: string[] }
  | { method: 'partition'; partition: number; count: number };

type Source = Pick<ValuesSource, 'kind' | 'formatter'>;
export type TermTest = (term: OrderedValue) => boolean;

const PARTITION_SEED = 31;

function parsePartition(options: TokenReader): Clause {
  const [partition, count] = [options.integer('partition'), options.integer('num_partitions')];
  options.finish();
  if (partition === undefined || count === undefined) {
    throw illegalArgument(
      `Missing [${partition === undefined ? 'partition' : 'num_partitions'}] parameter for partition-based include`,
    );
  }
  if (partition < 0 || partition >= count)
    throw illegalArgument(`Partition must be >=0 and < numPartition which is ${count}`);
  return { method: 'partition', partition, count };
}

function parseClause(json: Json, key: string, { node }: Options): Clause {
  if (typeof json === 'string') return { method: 'regex', regexp: compileLuceneRegexp(json) };
  if (isObject(json) && typeof json.pattern === 'string' && node.dialect.get(HAS_LEGACY_OPTIONS)) {
    warnOfReplacedKey(node, 'pattern', 'Put patterns directly under the [include] or [exclude]');
    return { method: 'regex', regexp: compileLuceneRegexp(json.pattern) };
  }
  if (isObject(json) && key === 'include')
    return parsePartition(
      new TokenReader(json, key, (name) => parseError(`Unknown parameter in Include/Exclude clause: ${name}`), {
        takesAnyToken: true,
      }),
    );
  if (!Array.isArray(json)) throw illegalArgument(`Unrecognized token for an ${key} [${tokenName(json)}]`);
  if (json.some((item) => item === null || isObject(item) || Array.isArray(item))) {
    throw parseError('Array elements in include/exclude clauses should be string values');
  }
  return { method: 'set', values: json.map(String) };
}

function partitionOf(term: OrderedValue, { kind }: Source, count: number): number {
  if (kind === 'bytes') return floorMod(hashBytes32(bytesOf(term), PARTITION_SEED), count);
  const bits = kind === 'long' ? BigInt(term) : doubleToBits(Number(term));
  const sortable = kind === 'double' && bits < 0n ? bits ^ (2n ** 63n - 1n) : bits;
  return floorMod(Number(BigInt.asIntN(64, mixLong(sortable)) % BigInt(count)), count);
}

function bindClause(clause: Clause, source: Source, name: string, options: Options): TermTest {
  const { kind, formatter } = source;
  if (clause.method === 'partition') return (term) => partitionOf(term, source, clause.count) === clause.partition;
  if (clause.method === 'set') {
    const parse = (text: string): OrderedValue => {
      if (kind === 'bytes') return formatter.isRaw ? text : formatter.parse(text);
      if (kind === 'long' && /^-?\d+$/.test(text) && formatter.isRaw) return toLong(BigInt(text));
      const value = Number(formatter.parse(text));
      return kind === 'long' ? toLong(Math.floor(value)) : value;
    };
    const terms = new Set(clause.values.map(parse));
    return (term) => terms.has(term);
  }
  if (kind === 'bytes' && formatter.isRaw) return (term) => clause.regexp.matches(String(term));
  const advice =
    kind === 'bytes'
      ? 'values for include/exclude clauses'
      : 'numeric values for include/exclude clauses used to filter numeric fields';
  const refusal = options.knows(TERM_PATTERNS_BLAME_REQUEST) ? illegalArgument : executionError;
  throw refusal(
    `Aggregation [${name}] cannot support regular expression style include/exclude settings as they can only be ` +
      `applied to string fields. Use an array of ${advice}`,
  );
}

export function readTermFilter(options: Options, name: string): (source: Source) => TermTest {
  const [include, exclude] = ['include', 'exclude'].map((key) =>
    options.parsed(key, (json) => parseClause(json, key, options)),
  );
  if (include?.method === 'partition' && exclude) {
    options.fail('exclude', 'Cannot specify any excludes when using a partition-based include');
  }
  if (include && exclude && include.method !== exclude.method && !options.knows(MIXES_INCLUDE_METHODS)) {
    options.fail('exclude', `Cannot mix a ${include.method}-based include with a ${exclude.method}-based method`);
  }
  return (source) => {
    const included = include ? bindClause(include, source, name, options) : () => true;
    const excluded = exclude ? bindClause(exclude, source, name, options) : () => false;
    return (term) => included(term) && !excluded(term);
  };
}
