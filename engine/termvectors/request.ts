import { UNDERSCORED_METADATA } from '../dialects/traits/documents.js';
import { OLD_TERM_VECTOR_KEYS, TERM_VECTOR_TYPES } from '../dialects/traits/termvectors.js';
import { parseVersionType } from '../documents/versioning.js';
import { illegalArgument, parseError, validationFailed } from '../errors.js';
import { ObjectReader } from '../json/object-reader.js';
import { type Json, type JsonObject, entriesOf } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import { type TermFilter, parseTermFilter } from './term-filter.js';

const FLAG_DEFAULTS = {
  offsets: true,
  positions: true,
  payloads: true,
  term_statistics: false,
  field_statistics: true,
};
export type Flags = typeof FLAG_DEFAULTS;
const CAMEL_CASE_FLAGS = new Map(
  Object.entries({ term_statistics: 'termStatistics', field_statistics: 'fieldStatistics' }),
);

export interface TermVectorsRequest {
  index?: string;
  type?: string;
  id?: string;
  /** An artificial document, instead of an id. */
  doc?: JsonObject;
  routing?: string;
  version?: string;
  realtime?: boolean;
  fields?: string[];
  flags: Flags;
  analyzers?: Map<string, string>;
  filter?: TermFilter;
}

export const TERM_VECTOR_PARAMS = [
  ...Object.keys(FLAG_DEFAULTS),
  ...CAMEL_CASE_FLAGS.values(),
  ...['fields', 'preference', 'routing', 'realtime', 'version', 'version_type'],
];

/** For a read, every type of version must simply be equal. */
function checkVersionType(name: string | undefined): void {
  if (name !== undefined) parseVersionType(name);
}

function readFlags(base: Flags, read: (name: string) => boolean | undefined): Flags {
  const flags = { ...base };
  for (const name of Object.keys(flags) as (keyof Flags)[]) {
    const camelCase = CAMEL_CASE_FLAGS.get(name);
    const given = read(name);
    flags[name] = given ?? (camelCase === undefined ? undefined : read(camelCase)) ?? flags[name];
  }
  return flags;
}

export function requestOfPath(request: RestRequest): TermVectorsRequest {
  return {
    index: request.string('index'),
    type: request.string('type'),
    id: request.string('id'),
    flags: FLAG_DEFAULTS,
  };
}

/** The URL's `fields` add to those of `base`. Its other parameters replace them. */
export function withUrlParams(base: TermVectorsRequest, request: RestRequest): TermVectorsRequest {
  checkVersionType(request.string('version_type'));
  const fields = request.list('fields')?.map((name) => name.replace(/\s/g, ''));
  return {
    ...base,
    fields: fields?.length ? [...(base.fields ?? []), ...fields] : base.fields,
    flags: readFlags(base.flags, (name) => request.boolean(name)),
    routing: request.string('routing') ?? request.string('parent') ?? base.routing,
    realtime: request.boolean('realtime') ?? base.realtime,
    version: request.integer('version')?.toString() ?? base.version,
  };
}

function readAnalyzers(object: JsonObject | undefined): Map<string, string> | undefined {
  const pairs = entriesOf(object ?? {}).map(([field, name]): [string, string] => {
    if (typeof name === 'string') return [field, name];
    throw illegalArgument(`expecting the analyzer at [${field}] to be a String`);
  });
  return object && new Map(pairs);
}

/** `base` with what a body, or an entry of `docs`, says. `api` names the request in a warning. */
export function withBody(base: TermVectorsRequest, body: Json, api: string, node: Node): TermVectorsRequest {
  const reader = new ObjectReader(body, 'term vectors request', {
    invalid: parseError,
    unknownKey: (key) => parseError(`failed to parse term vectors request. unknown field [${key}]`),
  });
  const oldKey = (key: string, current?: string): string | undefined => {
    const value = node.dialect.get(OLD_TERM_VECTOR_KEYS) ? reader.string(key) : undefined;
    if (value !== undefined && current && node.dialect.get(UNDERSCORED_METADATA) === 'deprecated')
      node.deprecate(`Deprecated field [${key}] used, expected [${current}] instead`);
    return value;
  };
  if (reader.has('dfs')) throw illegalArgument('distributed frequencies is not supported anymore for term vectors');
  if (reader.has('fields') && !Array.isArray(reader.raw('fields'))) {
    throw parseError('failed to parse term vectors request. field [fields] must be an array');
  }
  const types = node.dialect.get(TERM_VECTOR_TYPES);
  const type = types === 'removed' ? undefined : reader.string('_type');
  if (type !== undefined && types === 'deprecated') node.deprecate(typesWarning(api));
  checkVersionType(
    reader.string('version_type') ?? oldKey('_version_type', 'version_type') ?? oldKey('versionType', 'version_type'),
  );
  const filter = reader.raw('filter');
  const parsed = {
    index: reader.string('_index') ?? base.index,
    type: type ?? base.type,
    id: reader.string('_id') ?? base.id,
    doc: reader.object('doc') ?? base.doc,
    routing:
      reader.string('routing') ??
      oldKey('_routing', 'routing') ??
      oldKey('parent') ??
      oldKey('_parent', 'parent') ??
      base.routing,
    version: reader.string('version') ?? oldKey('_version', 'version') ?? base.version,
    realtime: base.realtime,
    fields: reader.strings('fields')?.length ? reader.strings('fields') : base.fields,
    flags: readFlags(base.flags, (name) => reader.boolean(name)),
    analyzers:
      readAnalyzers(reader.object('per_field_analyzer') ?? reader.object('perFieldAnalyzer')) ?? base.analyzers,
    filter: filter === undefined ? base.filter : parseTermFilter(filter),
  };
  reader.finish();
  if (parsed.id !== undefined && parsed.doc) {
    throw parseError('failed to parse term vectors request. either [id] or [doc] can be specified, but not both!');
  }
  return parsed;
}

export function typesWarning(api: string): string {
  return `[types removal] Specifying types in ${api} requests is deprecated.`;
}

export function problemsOf(request: TermVectorsRequest, node: Node): string[] {
  const lacksType = request.type === undefined && node.dialect.get(TERM_VECTOR_TYPES) === 'required';
  return [
    ...(request.index === undefined ? ['index is missing'] : []),
    ...(lacksType ? ['type is missing'] : []),
    ...(request.id === undefined && !request.doc ? ['id or doc is missing'] : []),
  ];
}

export function validate(problems: string[]): void {
  if (problems.length > 0) throw validationFailed(...problems);
}
