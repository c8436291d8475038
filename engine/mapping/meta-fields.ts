import { clusterSettings } from '../cluster/settings.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Trait } from '../dialects/trait.js';
import { DEFAULT_ID_FIELD_DATA } from '../dialects/traits/cluster-settings.js';
import {
  ALL_FIELD,
  DECLARES_PARAMETERS,
  DEPRECATES_FIELD_NAMES_TOGGLE,
  DEPRECATES_ID_FIELD_DATA,
  HAS_DATA_STREAM_TIMESTAMP,
  HAS_DOC_COUNT_FIELD,
  HAS_FEATURE_FIELD,
  HAS_IGNORED_FIELD,
  HAS_IGNORED_SOURCE_FIELD,
  HAS_INDEX_MODE_FIELD,
  HAS_NESTED_PATH_FIELD,
  HAS_SEQUENCE_FIELD,
  HAS_TYPE_FIELD,
  HAS_UID_FIELD,
  IGNORED_HAS_DOC_VALUES,
  REFUSES_OUTDATED_MAPPINGS,
  SEVERAL_TYPES,
  VERSION_HAS_DOC_VALUES,
} from '../dialects/traits/mapping.js';
import { EngineError, illegalArgument } from '../errors.js';
import { isObject, newObject, type Json } from '../json/value.js';
import { type MappingContext, allowsSeveralTypes } from './context.js';
import { javaText, mapperParsing } from './errors.js';
import { buildField, type MappedField } from './mapped-field.js';
import { analyzersOf } from './types/analyzers.js';
import { KEYWORD_ANALYZER } from './types/keyword.js';
import { LONG } from './types/number-kinds.js';
import { numberConversions } from './types/number.js';
import { flag, readStrings } from './types/parameters.js';
import { analysedField } from './types/text-indexing.js';
import { ANALYSED_PARAMETERS } from './types/text.js';
import type { FieldBehaviour, FieldSite, Parameter, Parameters, TypeSpec } from './types/type-spec.js';

type Abilities = Omit<FieldBehaviour, 'index'>;

/** A meta-field is written by the document parser, and never from a value of the source. */
function metaField(
  abilities: Abilities | ((site: FieldSite) => Abilities),
  parameters: Parameters = {},
  when?: Trait<boolean>,
): TypeSpec {
  return {
    kind: 'keyword',
    parameters,
    when,
    build: (site) => ({
      indexAnalyzer: KEYWORD_ANALYZER,
      searchAnalyzer: KEYWORD_ANALYZER,
      searchQuoteAnalyzer: KEYWORD_ANALYZER,
      ...(typeof abilities === 'function' ? abilities(site) : abilities),
      index() {
        throw mapperParsing(
          `Field [${site.name}] is a metadata field and cannot be added inside a document. Use the index API request parameters.`,
        );
      },
    }),
  };
}

function unsearchable({ name }: FieldSite): Abilities {
  return {
    searchable: false,
    parseValue() {
      throw new EngineError(400, 'query_shard_exception', `The ${name} field is not searchable`);
    },
  };
}

function sourcePatterns(key: string): Parameter {
  const read = (value: Json): string[] => {
    if (Array.isArray(value)) return readStrings(value);
    throw mapperParsing(`[${key}] of [_source] must be a list`);
  };
  return { read, fallback: [], conflict: `Cannot update ${key} setting for [_source]` };
}

const fieldNames: TypeSpec = {
  ...metaField(({ params }) => ({ searchable: params.enabled === true }), { enabled: flag(true) }),
  check({ params, context }) {
    if (params.enabled === undefined || !context.node.dialect.get(DEPRECATES_FIELD_NAMES_TOGGLE)) return;
    if (context.node.dialect.get(REFUSES_OUTDATED_MAPPINGS)) {
      throw mapperParsing(
        'The `enabled` setting for the `_field_names` field has been deprecated and removed. Please remove it from your mappings and templates.',
      );
    }
    if (context.node.dialect.get(DECLARES_PARAMETERS)) {
      return context.node.deprecate(
        'Disabling _field_names is not necessary because it no longer carries a large index overhead. Support for the `enabled` setting will be removed in a future major version. Please remove it from your mappings and templates.',
      );
    }
    context.node.deprecate(
      `Index [${context.indexName}] uses the deprecated \`enabled\` setting for \`_field_names\`. Disabling _field_names is not necessary because it no longer carries a large index overhead. ` +
        'Support for this setting will be removed in a future major version. Please remove it from your mappings and templates.',
    );
  },
};

const all: TypeSpec = {
  kind: 'text',
  when: HAS_UID_FIELD,
  dependsOnIndex: true,
  parameters: {
    enabled: flag(({ context }) => context.node.dialect.get(ALL_FIELD) === 'enabled', {
      shown: 'when-given',
      sticky: true,
      conflict: (current, next) => `enabled is ${String(current)} now encountering ${String(next)}`,
    }),
    ...ANALYSED_PARAMETERS,
  },
  check({ params, context }) {
    if (context.node.dialect.get(ALL_FIELD) === 'enabled') return;
    const replacement = 'As a replacement, you can use [copy_to] on mapping fields to create your own catch all field.';
    context.node.deprecate(`[_all] is deprecated in 6.0+ and will be removed in 7.0. ${replacement}`);
    if (params.enabled) throw illegalArgument(`Enabling [_all] is disabled in 6.0. ${replacement}`);
  },
  build: (site) => ({ ...analysedField(site, analyzersOf(site)), searchable: site.params.enabled === true }),
};

const parent = metaField(
  ({ params }) => ({
    aggregatable: true,
    stored: true,
    subFields: params.type
      ? [{ name: `_parent#${String(params.type)}`, type: '_parent', kind: 'keyword', aggregatable: true }]
      : [],
  }),
  {
    type: {
      read: javaText,
      conflict: (current, next) =>
        `The _parent field's type option can't be changed: [${String(current ?? null)}]->[${String(next ?? null)}]`,
    },
    eager_global_ordinals: flag(false),
  },
  SEVERAL_TYPES,
);

const id = metaField(({ context }) => ({
  aggregatable: !allowsSeveralTypes(context) && context.node.dialect.get(DEFAULT_ID_FIELD_DATA) === 'true',
  stored: true,
  requireFieldData() {
    if (allowsSeveralTypes(context)) throw illegalArgument('Fielddata is not supported on field [_id] of type [_id]');
    if (!context.node.dialect.get(DEPRECATES_ID_FIELD_DATA)) return;
    const choice = clusterSettings(context.node).string('indices.id_field_data.enabled');
    if ((choice ?? context.node.dialect.get(DEFAULT_ID_FIELD_DATA)) !== 'true') {
      throw illegalArgument(
        'Fielddata access on the _id field is disallowed, you can re-enable it by updating the dynamic cluster setting: indices.id_field_data.enabled',
      );
    }
    context.node.deprecate(
      'Loading the fielddata on the _id field is deprecated and will be removed in future versions. ' +
        'If you require sorting or aggregating on this field you should also include the id in the body of your documents, and map this field as a keyword field that has [doc_values] enabled',
    );
  },
}));

const DEFAULT_TIMESTAMP = { name: '@timestamp' };

const dataStreamTimestamp = metaField(
  (site) => ({ ...unsearchable(site), kind: 'other' }),
  {
    enabled: flag(false, { fixedOnceDeclared: true }),
    timestamp_field: {
      read: (value) => ({ name: javaText((isObject(value) ? value.name : value) ?? null) }),
      fallback: DEFAULT_TIMESTAMP,
      fixedOnceDeclared: true,
    },
  },
  HAS_DATA_STREAM_TIMESTAMP,
);

const docCount: TypeSpec = {
  kind: 'integer',
  when: HAS_DOC_COUNT_FIELD,
  parameters: {},
  build: (site) => ({
    ...unsearchable(site),
    type: site.context.node.dialect.get(HAS_NESTED_PATH_FIELD) ? 'integer' : 'long',
    index(value, document) {
      const count = LONG.fromSource(value, false);
      if (count <= 0) throw illegalArgument('Field [_doc_count] must be a positive integer.');
      document.addValue(site.name, count);
    },
  }),
};

const META_FIELDS: Record<string, TypeSpec> = {
  _id: { ...id, dependsOnIndex: true },
  _index: metaField({ aggregatable: true }),
  _type: metaField({ aggregatable: true }, {}, HAS_TYPE_FIELD),
  _uid: metaField({ aggregatable: true, stored: true }, {}, HAS_UID_FIELD),
  _routing: metaField({ stored: true }, { required: flag(false, { fixedOnceDeclared: true }) }),
  _source: metaField((site) => ({ ...unsearchable(site), kind: 'other', stored: true }), {
    enabled: flag(true, { conflict: 'Cannot update enabled setting for [_source]' }),
    includes: sourcePatterns('includes'),
    excludes: sourcePatterns('excludes'),
  }),
  _field_names: fieldNames,
  _ignored: metaField(
    ({ context }) => ({ stored: true, aggregatable: context.node.dialect.get(IGNORED_HAS_DOC_VALUES) }),
    {},
    HAS_IGNORED_FIELD,
  ),
  _ignored_source: metaField((site) => ({ ...unsearchable(site), kind: 'other' }), {}, HAS_IGNORED_SOURCE_FIELD),
  _index_mode: metaField({ aggregatable: true }, {}, HAS_INDEX_MODE_FIELD),
  _nested_path: metaField({}, {}, HAS_NESTED_PATH_FIELD),

  _feature: metaField({ kind: 'other', searchable: false }, {}, HAS_FEATURE_FIELD),
  _seq_no: metaField(
    (site) => ({ ...numberConversions(site, LONG), kind: 'integer', aggregatable: true }),
    {},
    HAS_SEQUENCE_FIELD,
  ),
  _version: metaField((site) => ({
    ...numberConversions(site, LONG),
    ...unsearchable(site),
    kind: 'integer',
    aggregatable: site.context.node.dialect.get(VERSION_HAS_DOC_VALUES),
  })),
  _data_stream_timestamp: dataStreamTimestamp,
  _doc_count: docCount,
  _all: all,
  _parent: parent,
};

const specsByDialect = new WeakMap<Dialect, ReadonlyMap<string, TypeSpec>>();
const sharedByDialect = new WeakMap<Dialect, Map<string, MappedField>>();

/** The meta-fields of the era, by name. */
export function metaFieldsOf({ node: { dialect } }: MappingContext): ReadonlyMap<string, TypeSpec> {
  let specs = specsByDialect.get(dialect);
  if (!specs) {
    specs = new Map(Object.entries(META_FIELDS).filter(([, { when }]) => !when || dialect.get(when)));
    specsByDialect.set(dialect, specs);
  }
  return specs;
}

/** A meta-field that the mapping does not configure. Most are the same in every index, and are built once. */
export function defaultMetaField(name: string, spec: TypeSpec, context: MappingContext): MappedField {
  const { dialect } = context.node;
  let shared = sharedByDialect.get(dialect);
  if (!shared) sharedByDialect.set(dialect, (shared = new Map()));
  const field =
    shared.get(name) ??
    buildField({ kind: 'leaf', type: name, spec, given: newObject(), multiFields: new Map() }, { path: name, context });
  if (!spec.dependsOnIndex) shared.set(name, field);
  return field;
}
