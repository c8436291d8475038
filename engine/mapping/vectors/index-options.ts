// The `index_options` of a `dense_vector` field: how the server would quantise its vectors and search them.
import {
  DEFAULT_VECTOR_INDEX,
  DEPRECATES_CONFIDENCE_INTERVAL,
  HAS_BASE64_VECTORS,
  HAS_VECTOR_RESCORING,
  VECTOR_INDEX_TYPES,
} from '../../dialects/traits/vectors.js';
import { illegalArgument } from '../../errors.js';
import { jsonFloat } from '../../java/numbers.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, isObject } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText, mapperParsing, rejectLeftovers } from '../errors.js';
import { readInteger, readNumber } from '../types/parameters.js';
import type { FieldSite, Parameter } from '../types/type-spec.js';

/** An update may move a field towards the end of this list. */
const UPGRADES = 'flat int8_flat int4_flat bbq_flat hnsw int8_hnsw int4_hnsw bbq_hnsw bbq_disk'.split(' ');
const LEAST_BBQ_DIMENSIONS = 64;
const BBQ_BY_DEFAULT_FROM = 384;

export function isQuantised(indexType: string): boolean {
  return indexType !== 'flat' && indexType !== 'hnsw';
}

function readRescoring(reader: ObjectReader, type: string): Json | undefined {
  const given = reader.object('rescore_vector') ?? (type.startsWith('bbq') ? { oversample: 3 } : undefined);
  if (!given) return undefined;
  if (given.oversample == null)
    throw illegalArgument('Invalid rescore_vector value. Missing required field oversample');
  const oversample = readNumber(given.oversample);
  if (oversample !== 0 && oversample < 1) throw illegalArgument('oversample must be greater than 1 or exactly 0');
  if (oversample > 10) throw illegalArgument('oversample must be less than or equal to 10');
  return { oversample: jsonFloat(oversample) };
}

function readConfidence(reader: ObjectReader, type: string, { name, context: { node } }: FieldSite): Json | undefined {
  const given = reader.raw('confidence_interval');
  const isDeprecated = node.dialect.get(DEPRECATES_CONFIDENCE_INTERVAL);
  if (given == null) return type.startsWith('int4') && !isDeprecated ? jsonFloat(0) : undefined;
  if (isDeprecated) {
    node.deprecate(
      `Parameter [confidence_interval] in [index_options] for dense_vector field [${lastName(name)}] is deprecated and will be removed in a future version`,
    );
  }
  return jsonFloat(readNumber(given));
}

function read(value: Json, site: FieldSite): JsonObject {
  const { dialect } = site.context.node;
  const field = lastName(site.name);
  const reader = new ObjectReader(value, 'index_options', { invalid: mapperParsing });
  const type = reader.string('type');
  if (type === undefined) throw mapperParsing('[index_options] requires field [type] to be configured');
  if (!dialect.get(VECTOR_INDEX_TYPES).includes(type))
    throw mapperParsing(`Unknown vector index options type [${type}] for field [${field}]`);
  if (dialect.get(HAS_BASE64_VECTORS))
    reader.rejectUnsupported('on_disk_rescore', 'flat_index_threshold', 'bits', 'precondition', 'auto_calibrate');
  const integer = (key: string, fallback: number): number => readInteger(reader.raw(key) ?? fallback);
  const options: JsonObject = { type };
  if (type.endsWith('hnsw'))
    Object.assign(options, { m: integer('m', 16), ef_construction: integer('ef_construction', 100) });
  if (type === 'bbq_disk') {
    Object.assign(options, {
      cluster_size: integer('cluster_size', 384),
      flat_index_threshold: -1,
      default_visit_percentage: jsonFloat(readNumber(reader.raw('default_visit_percentage') ?? 0)),
      bits: 1,
    });
  }
  if (type.startsWith('int')) options.confidence_interval = readConfidence(reader, type, site);
  if (isQuantised(type) && dialect.get(HAS_VECTOR_RESCORING)) options.rescore_vector = readRescoring(reader, type);
  rejectLeftovers(`Mapping definition for [${field}]`, reader.takeRest());
  return options;
}

function fallback(site: FieldSite): Json | undefined {
  const { index, dims, element_type: elementType } = site.params;
  const rule = site.context.node.dialect.get(DEFAULT_VECTOR_INDEX);
  if (!index || rule === 'none' || elementType === 'byte' || elementType === 'bit') return undefined;
  if (rule === 'by-dimensions' && dims === undefined) return undefined;
  const isLarge = rule === 'by-dimensions' && Number(dims) >= BBQ_BY_DEFAULT_FROM;
  return read({ type: isLarge ? 'bbq_hnsw' : 'int8_hnsw' }, site);
}

function conflict(current: Json | undefined, next: Json | undefined): string | undefined {
  if (!isObject(current) || !isObject(next)) return undefined;
  const goesBack = UPGRADES.indexOf(String(next.type)) < UPGRADES.indexOf(String(current.type));
  return goesBack || Number(next.m) < Number(current.m) ? 'has different [index_options]' : undefined;
}

export const VECTOR_INDEX_OPTIONS: Parameter = { read, fallback, conflict, shown: 'always' };

/** Checks the options against the field's other parameters. */
export function checkIndexOptions({ index_options: options, dims, element_type: elementType }: JsonObject): void {
  const type = isObject(options) ? javaText(options.type ?? null) : 'hnsw';
  if (isQuantised(type) && (elementType === 'byte' || elementType === 'bit'))
    throw illegalArgument(`[element_type] cannot be [${elementType}] when using index type [${type}]`);
  if (typeof dims !== 'number') return;
  if (type.startsWith('int4') && dims % 2 !== 0)
    throw illegalArgument(`${type} only supports even dimensions; provided=${dims}`);
  if (type.startsWith('bbq') && dims < LEAST_BBQ_DIMENSIONS)
    throw illegalArgument(`${type} does not support dimensions fewer than ${LEAST_BBQ_DIMENSIONS}; provided=${dims}`);
}
