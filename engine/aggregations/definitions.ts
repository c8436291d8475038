// Reads the tree of `aggs` objects: names, types, metadata and sub-aggregations.
import {
  HAS_LEGACY_OPTIONS,
  IGNORES_EMPTY_SUBS,
  NAMES_UNKNOWN_AGGREGATION_TYPES,
} from '../dialects/traits/aggregations.js';
import { LACKING_AGGREGATIONS } from '../dialects/traits/lacking.js';
import { EngineError, illegalArgument, parsingError, unsupported } from '../errors.js';
import { moveTo, moveToEnd, moveToStart } from '../json/cursor.js';
import { tokenName } from '../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { unknownName } from '../search/errors.js';
import type { Aggregation, Level, Named, Pipeline, Site } from './aggregation.js';
import { initializationError } from './errors.js';
import { AGGREGATIONS, PIPELINES, UNSUPPORTED_AGGREGATIONS, lookUp } from './registry.js';

const EMPTY_LEVEL: Level = { aggregations: [], pipelines: [] };

interface Parts {
  type: string;
  body: JsonObject;
  meta?: JsonObject;
  subs?: JsonObject;
  subsComeFirst?: boolean;
}

function splitDefinition(name: string, definition: Json, level: JsonObject, node: Node): Parts {
  moveTo(level, name, 'key');
  if (!/^[^[\]>]+$/.test(name)) {
    throw parsingError(
      `Invalid aggregation name [${name}]. Aggregation names can contain any character except '[', ']', and '>'`,
    );
  }
  moveTo(level, name);
  if (!isObject(definition)) {
    throw parsingError(
      `Aggregation definition for [${name} starts with a [${tokenName(definition)}], expected a [START_OBJECT].`,
    );
  }
  const parts: Partial<Parts> = {};
  for (const [key, value] of entriesOf(definition)) {
    moveTo(definition, key);
    if (!isObject(value)) {
      throw parsingError(`Expected [START_OBJECT] under [${key}], but got a [${tokenName(value)}] in [${name}]`);
    } else if (key === 'meta') {
      parts.meta = value;
    } else if (key === 'aggs' || key === 'aggregations') {
      if (parts.subs) throw parsingError(`Found two sub aggregation definitions under [${name}]`);
      parts.subs = value;
      parts.subsComeFirst = parts.type === undefined;
    } else if (parts.type !== undefined) {
      if (!lookUp(AGGREGATIONS, parts.type, node) && !lookUp(PIPELINES, parts.type, node)) break;
      throw parsingError(`Found two aggregation type definitions in [${name}]: [${parts.type}] and [${key}]`);
    } else {
      [parts.type, parts.body] = [key, value];
    }
  }
  moveToEnd(definition);
  if (parts.type === undefined) throw parsingError(`Missing definition for aggregation [${name}]`);
  return parts as Parts;
}

function unknownType(type: string, node: Node): Error {
  if (lookUp(UNSUPPORTED_AGGREGATIONS, type, node) || node.dialect.get(LACKING_AGGREGATIONS).includes(type))
    return unsupported(`the [${type}] aggregation`);
  if (node.dialect.get(NAMES_UNKNOWN_AGGREGATION_TYPES)) {
    const known = [...AGGREGATIONS, ...PIPELINES].filter(([, { era }]) => !era || node.dialect.get(era));
    return unknownName(
      'Unknown aggregation type',
      type,
      known.map(([name]) => name),
    );
  }
  if (node.dialect.get(HAS_LEGACY_OPTIONS))
    return new EngineError(400, 'unknown_named_object_exception', `Unknown BaseAggregationBuilder [${type}]`);
  const reason = `unable to parse BaseAggregationBuilder with name [${type}]: parser not found`;
  return new EngineError(400, 'named_object_not_found_exception', reason);
}

export function parseLevel(json: Json, node: Node, ancestors: Site['ancestors'] = []): Level {
  if (!isObject(json)) throw parsingError(`Unknown key for a ${tokenName(json)} in [aggs].`);
  const aggregations: Named<Aggregation>[] = [];
  const pipelines: Named<Pipeline>[] = [];
  for (const [name, definition] of entriesOf(json)) {
    const { type, body, meta, subs: subsJson, subsComeFirst } = splitDefinition(name, definition, json, node);
    moveToStart(body);
    const parseAggregation = lookUp(AGGREGATIONS, type, node)?.parse;
    const parsePipeline = lookUp(PIPELINES, type, node)?.parse;
    if (!parseAggregation && !parsePipeline) throw unknownType(type, node);
    // Errors and warnings arise in the order of the request's keys, so `subs` may be filled after the body is read.
    const subs = { ...EMPTY_LEVEL };
    const readSubs = (): void =>
      void Object.assign(subs, subsJson && parseLevel(subsJson, node, [{ name, type, body }, ...ancestors]));
    if (subsComeFirst) readSubs();
    const site: Site = { name, type, node, ancestors, subs };
    if (parseAggregation) {
      const aggregation = parseAggregation(body, site);
      if (!subsComeFirst) readSubs();
      const hasSubs = node.dialect.get(IGNORES_EMPTY_SUBS)
        ? subs.aggregations.length + subs.pipelines.length > 0
        : subsJson;
      if (hasSubs && (aggregation.refusesSubs || !aggregation.shape.endsWith('bucket'))) {
        throw initializationError(`Aggregator [${name}] of type [${type}] cannot accept sub-aggregations`);
      }
      aggregations.push({ name, type, meta, subs, definition: aggregation });
    } else if (parsePipeline) {
      pipelines.push({ name, type, meta, subs, definition: parsePipeline(body, site) });
      if (subsJson) throw illegalArgument(`Aggregation [${name}] cannot define sub-aggregations`);
    }
  }
  moveToEnd(json);
  return { aggregations, pipelines };
}
