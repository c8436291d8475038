import type { JsonObject } from '../../json/value.js';
import type { TypeSpec } from '../types/type-spec.js';
import type { DynamicTemplate } from './dynamic-template.js';

/* A mapping as it was declared: checked, normalised, and never changed in place. */

export interface LeafDefinition {
  readonly kind: 'leaf';
  readonly type: string;
  readonly spec: TypeSpec;
  /** The parameters that were given. */
  readonly given: JsonObject;
  readonly multiFields: ReadonlyMap<string, LeafDefinition>;
}

export interface AliasDefinition {
  readonly kind: 'alias';
  readonly path: string;
}

export type Dynamic = 'true' | 'false' | 'runtime' | 'strict' | 'strict_allow_templates' | 'false_allow_templates';

export interface ObjectDefinition {
  readonly kind: 'object';
  readonly nested?: boolean;
  readonly includeInParent?: boolean;
  readonly includeInRoot?: boolean;
  readonly includeInAll?: boolean;
  /** Inherited, unless given. */
  readonly dynamic?: Dynamic;
  readonly enabled?: boolean;
  /** If false, it holds fields alone, whose names may have dots. */
  readonly subobjects?: boolean;
  readonly properties: ReadonlyMap<string, Definition>;
}

export type Definition = LeafDefinition | AliasDefinition | ObjectDefinition;

/** What only the root of a type can say. */
export interface RootOptions {
  readonly dateDetection?: boolean;
  readonly numericDetection?: boolean;
  readonly dynamicDateFormats?: readonly string[];
  readonly dynamicTemplates?: readonly DynamicTemplate[];
  readonly meta?: JsonObject;
  /** Runtime or derived fields by name, each as a mapping prints it. In an update, `null` removes a field. */
  readonly runtime?: ReadonlyMap<string, JsonObject | null>;
}

export interface TypeDefinition {
  readonly name: string;
  readonly root: ObjectDefinition;
  readonly options: RootOptions;
  /** The meta-fields that were configured, such as `_source`. */
  readonly metaFields: ReadonlyMap<string, LeafDefinition>;
}

export const EMPTY_OBJECT: ObjectDefinition = { kind: 'object', properties: new Map() };

export function childPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}.${name}`;
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('.')));
}
