import type { Config } from '../../ingest/config.js';
import { parseDecimal } from '../../json/object-reader.js';
import { type Json, type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { JavaMap } from '../../scripting/values/map.js';
import type { SearchSource } from '../request/search-source.js';

/** One search on its way through a pipeline. */
export interface PipelineRun {
  source: SearchSource;
  /** What a processor leaves for later ones. Scripts know it as `request_context`. */
  readonly variables: JavaMap;
}

export type RequestProcessor = (run: PipelineRun) => SearchSource;

/** The hits are its own, so it may change them in place. It gives a new list where the server builds a new response. */
export type ResponseProcessor = (hits: JsonObject[], run: PipelineRun) => JsonObject[];

export type ProcessorFactory<Processor> = (config: Config, node: Node) => Processor;

/** A number, which may be given as text. */
export function numberOption(config: Config, key: string, kind: 'an int' | 'a double'): number | undefined {
  const given = config.raw(key);
  if (given === undefined) return undefined;
  const number = parseDecimal(String(given));
  if (number !== undefined && (kind === 'a double' || /^[+-]?\d+$/.test(String(given)))) return number;
  throw config.error(key, `property cannot be converted to ${kind} [${String(given)}]`);
}

/** The variable in which `oversample` leaves the size that the search asked for. */
export function originalSizeVariable(config: Config): string {
  const prefix = config.optionalString('context_prefix');
  return prefix ? `${prefix}.original_size` : 'original_size';
}

/** The `fields` or the `_source` of a hit, if it has this key at its top level. */
export function partWith(hit: JsonObject, part: 'fields' | '_source', key: string): JsonObject | undefined {
  const object = hit[part];
  return isObject(object) && Object.hasOwn(object, key) && object[key] !== undefined ? object : undefined;
}

export function fetchedValues(hit: JsonObject, key: string): Json[] | undefined {
  const values = partWith(hit, 'fields', key)?.[key];
  return values === undefined ? undefined : [values].flat();
}
