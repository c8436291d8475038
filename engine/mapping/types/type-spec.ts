import type { Dialect } from '../../dialects/dialect.js';
import type { Trait } from '../../dialects/trait.js';
import { DECLARES_PARAMETERS } from '../../dialects/traits/mapping.js';
import { type Json, type JsonObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import type { DocumentBuilder } from '../documents/document-builder.js';
import type { FieldType, ValueKind } from '../field-type.js';

/** Where a field is being declared or built. */
export interface FieldSite {
  /** The full path. */
  readonly name: string;
  readonly type: string;
  readonly context: MappingContext;
  /** The given parameters while a field is read, and all of them once it is built. */
  readonly params: JsonObject;
}

export interface Parameter {
  /** Checks a given value and normalises it. Without this, the parameter is only shown among the defaults. */
  read?(value: Json, site: FieldSite, key: string): Json;
  /** The default. A function sees the parameters that are listed before this one. */
  fallback?: Json | ((site: FieldSite) => Json | undefined);
  /** When a mapping prints it. Unless given: when it differs from its default. */
  shown?: 'when-given' | 'always' | ((params: JsonObject, site: FieldSite) => boolean);
  /** `include_defaults` does not add it. */
  hiddenAmongDefaults?: boolean;
  print?(value: Json): Json;
  /** What follows `mapper [name]` where an update may not change the value. */
  conflict?: string | ((current: Json | undefined, next: Json | undefined, field: string) => string | undefined);
  /** In the eras that declare parameters: an update may not change it, though it has no `conflict`. */
  fixedOnceDeclared?: boolean;
  /** In the eras that declare parameters: it passes without effect. */
  idleOnceDeclared?: boolean;
  /** An update that does not mention it leaves it as it is. */
  sticky?: boolean;
  when?: Trait<boolean>;
}

export type Parameters = Record<string, Parameter>;

/** What a field of one type does. Whatever it leaves out follows from the parameters. */
export interface FieldBehaviour extends Partial<FieldType> {
  /** Adds one value of a source document, which may be `null`. */
  index(value: Json, document: DocumentBuilder): void;
  /** What a multi-field gets in place of a value that is an object or an array. */
  multiFieldValues?(value: Json): Json[];
  /** Further fields that it writes, and that searches may name. */
  subFields?: SubField[];
}

export interface SubField extends Partial<FieldType> {
  name: string;
  kind: ValueKind;
}

export interface TypeSpec {
  readonly kind: ValueKind;
  /** Types that the server implements in one class. It words a change between them differently. */
  readonly family?: string;
  readonly parameters: Parameters;
  /** It gets an array whole, and not value by value. */
  readonly readsArrays?: boolean;
  /** How its failures are wrapped. Unless given: in a message that names the field, the document and the value. */
  readonly failure?: 'names-field' | 'bare';
  /** Its values are copied to `_all`, in the eras that have it. */
  readonly feedsAll?: boolean;
  readonly refusesMultiFields?: boolean;
  /** It reads its parameters in the older way, even in the eras that declare them. */
  readonly isUndeclared?: boolean;
  /** What an error shows of a value that it refused, where the parser has gone into the value or past it. */
  previewOf?(value: Json): Json;
  /** The error of a type that refuses them in every release. */
  forbidsMultiFields?(name: string): string;
  /** A key of a source such as `field.key` stands for an object that the field gets. */
  readonly readsDottedKeys?: boolean;
  /** What it builds depends on its index, even without parameters. Said of meta-fields, of which the others are shared. */
  readonly dependsOnIndex?: boolean;
  readonly when?: Trait<boolean>;
  /** Checks the given parameters together, once each has been read. */
  check?(site: FieldSite): void;
  /** The given parameters with those that a field takes from its first value, if it still lacks any. */
  parametersFrom?(value: Json, site: FieldSite): JsonObject | undefined;
  build(site: FieldSite): FieldBehaviour;
}

const parametersByDialect = new WeakMap<Dialect, Map<TypeSpec, ReadonlyMap<string, Parameter>>>();

/** The parameters that a type has in the context's era. */
export function parametersOf(spec: TypeSpec, context: MappingContext): ReadonlyMap<string, Parameter> {
  const { dialect } = context.node;
  let bySpec = parametersByDialect.get(dialect);
  if (!bySpec) parametersByDialect.set(dialect, (bySpec = new Map()));
  let parameters = bySpec.get(spec);
  if (!parameters) {
    const entries = Object.entries(spec.parameters).filter(
      ([, { when, idleOnceDeclared }]) =>
        (!when || dialect.get(when)) && !(idleOnceDeclared && isDeclared(spec, context)),
    );
    bySpec.set(spec, (parameters = new Map(entries)));
  }
  return parameters;
}

/** Whether the field is read, merged and printed by the rules of `declaresParameters`. */
export function isDeclared({ kind, isUndeclared }: TypeSpec, { node }: MappingContext): boolean {
  return node.dialect.get(DECLARES_PARAMETERS) && !isUndeclared && kind !== 'geo_point' && kind !== 'geo_shape';
}

export function defaultOf({ fallback }: Parameter, site: FieldSite): Json | undefined {
  return typeof fallback === 'function' ? fallback(site) : fallback;
}

/** The site with the defaults of all the parameters that were not given. */
export function withDefaults(spec: TypeSpec, given: FieldSite): FieldSite {
  const site = { name: given.name, type: given.type, context: given.context, params: Object.assign({}, given.params) };
  for (const [key, parameter] of parametersOf(spec, site.context)) site.params[key] ??= defaultOf(parameter, site);
  return site;
}
