import { NAMES_METADATA_FIELDS } from '../../dialects/traits/errors.js';
import { HAS_RUNTIME_FIELDS } from '../../dialects/traits/field-types.js';
import { DATE_FLAVOUR, VALIDATES_DYNAMIC_TEMPLATES } from '../../dialects/traits/mapping.js';
import { HAS_DERIVED_FIELDS } from '../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../errors.js';
import { castFailure } from '../../java/casts.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import { dateFormat } from '../../time/date-format.js';
import type { MappingContext } from '../context.js';
import { mapperParsing, rejectLeftovers } from '../errors.js';
import { metaFieldsOf } from '../meta-fields.js';
import { readDerivedFields } from '../runtime/derived-fields.js';
import { readRuntimeFields } from '../runtime/runtime-fields.js';
import { readFlag, readStrings } from '../types/parameters.js';
import type { LeafDefinition, RootOptions, TypeDefinition } from './definition.js';
import { readDynamicTemplates } from './dynamic-template.js';
import { readLeaf, readObject, unreadParameters } from './read-field.js';
import { tryTemplate } from './try-template.js';

const NOT_CONFIGURABLE = [
  '_id',
  '_uid',
  '_type',
  '_index',
  '_version',
  '_seq_no',
  '_ignored',
  '_feature',
  '_doc_count',
];

function readDateFormats(value: Json, { node }: MappingContext): string[] {
  const patterns = value === 'none' ? [] : readStrings(value);
  for (const pattern of patterns) {
    if (pattern.startsWith('epoch_')) throw mapperParsing(`Epoch [${pattern}] is not supported as dynamic date format`);
    dateFormat(pattern, { flavour: node.dialect.get(DATE_FLAVOUR) });
  }
  return patterns;
}

function readRootOptions(reader: ObjectReader, context: MappingContext): RootOptions {
  function optional<T>(key: string, read: (value: Json) => T): T | undefined {
    const value = reader.raw(key);
    return value === undefined ? undefined : read(value);
  }
  const flag = (key: string): boolean | undefined => optional(key, (value) => readFlag(value, key, context));
  const formats = (key: string): string[] | undefined => optional(key, (value) => readDateFormats(value, context));
  return {
    dateDetection: flag('date_detection'),
    numericDetection: flag('numeric_detection'),
    dynamicDateFormats: formats('dynamic_date_formats') ?? formats('date_formats'),
    dynamicTemplates: optional('dynamic_templates', (value) => {
      const templates = readDynamicTemplates(value, context);
      if (context.node.dialect.get(VALIDATES_DYNAMIC_TEMPLATES))
        for (const template of templates) tryTemplate(template, context);
      return templates;
    }),
    runtime: context.node.dialect.get(HAS_RUNTIME_FIELDS)
      ? optional('runtime', (value) => readRuntimeFields(value, context))
      : context.node.dialect.get(HAS_DERIVED_FIELDS)
        ? optional('derived', (value) => readDerivedFields(value, context))
        : undefined,
    meta: optional('_meta', (value) => {
      if (value !== null && !isObject(value)) throw castFailure(value);
      return value ?? undefined;
    }),
  };
}

function readMetaFields(reader: ObjectReader, context: MappingContext): Map<string, LeafDefinition> {
  const configured = new Map<string, LeafDefinition>();
  for (const [name, spec] of metaFieldsOf(context)) {
    const value = reader.raw(name);
    if (value === undefined) continue;
    if (!isObject(value)) {
      const isNamed = context.node.dialect.get(NAMES_METADATA_FIELDS);
      throw illegalArgument(
        isNamed ? `[${name}] config must be an object` : '[_parent] must be an object containing [type]',
      );
    }
    if (NOT_CONFIGURABLE.includes(name)) throw mapperParsing(`${name} is not configurable`);
    if (name === '_parent' && value.type === undefined) {
      throw mapperParsing('[_parent] field mapping must contain the [type] option');
    }
    configured.set(name, readLeaf(name, spec, new ObjectReader(value, name), { path: name, context }));
  }
  return configured;
}

/** A definition may be wrapped in its type's name. */
export function unwrapType(name: string, json: JsonObject): JsonObject {
  const entries = entriesOf(json);
  return entries.length === 1 && entries[0][0] === name && isObject(entries[0][1]) ? entries[0][1] : json;
}

export function readType(name: string, json: JsonObject, context: MappingContext): TypeDefinition {
  const reader = new ObjectReader(json, name);
  reader.rejectUnsupported('_size');
  const definition = {
    name,
    root: readObject(reader, { path: '', context }),
    options: readRootOptions(reader, context),
    metaFields: readMetaFields(reader, context),
  };
  rejectLeftovers('Root mapping definition', unreadParameters(reader, context));
  return definition;
}
