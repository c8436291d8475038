import { ELASTIC_DATA_STREAMS } from '../../dialects/traits/data-streams.js';
import { illegalArgument } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import { EMPTY_DEFINITION, type IndexDefinition } from '../definition.js';

const DATE_TYPES = ['date', 'date_nanos'];

export function timestampMarker(node: Node, field: string): JsonObject {
  const named = node.dialect.get(ELASTIC_DATA_STREAMS) ? {} : { timestamp_field: { name: field } };
  return { _data_stream_timestamp: { enabled: true, ...named } };
}

/** The layers of a template, between what a stream demands and what it assumes: its timestamp is a date. */
export function withTimestamp(
  node: Node,
  layers: IndexDefinition[],
  { timestampField, allowsRouting }: { timestampField?: string; allowsRouting?: boolean },
): IndexDefinition[] {
  if (timestampField === undefined) return layers;
  const layer = (mapping: JsonObject): IndexDefinition => ({
    ...EMPTY_DEFINITION,
    mappings: { [SINGLE_TYPE]: mapping },
    isComponent: true,
  });
  const properties = newObject([[timestampField, { type: 'date' }]]);
  const assumed = allowsRouting ? { properties, _routing: { required: true } } : { properties };
  return [layer(timestampMarker(node, timestampField)), ...layers, layer(assumed)];
}

export function checkTimestampField({ mapping }: Index, name: string): void {
  const field = mapping.field(name);
  const subject = `data stream timestamp field [${name}]`;
  if (!field) throw illegalArgument(`${subject} does not exist`);
  if (!DATE_TYPES.includes(field.type))
    throw illegalArgument(`${subject} is of type [${field.type}], but [${DATE_TYPES.join()}] is expected`);
  if (!field.aggregatable) throw illegalArgument(`${subject} doesn't have doc values`);
}
