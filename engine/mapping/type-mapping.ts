import { type JsonObject } from '../json/value.js';
import type { MappingContext } from './context.js';
import {
  type AliasDefinition,
  type LeafDefinition,
  type ObjectDefinition,
  type TypeDefinition,
  childPath,
  parentPath,
} from './definitions/definition.js';
import { printType } from './definitions/print.js';
import type { FieldType } from './field-type.js';
import { type MappedField, buildField } from './mapped-field.js';
import { defaultMetaField, metaFieldsOf } from './meta-fields.js';
import { runtimeFieldTypes } from './runtime/runtime-fields.js';

const NO_PARAMETERS: JsonObject = {};

/** One type of an index: its definition, and its fields built for the index's settings and analyzers. */
export class TypeMapping {
  /** By full path, multi-fields included. */
  readonly fields = new Map<string, MappedField>();
  readonly objects = new Map<string, ObjectDefinition>();
  readonly aliases = new Map<string, AliasDefinition>();
  readonly metaFields = new Map<string, MappedField>();
  readonly runtimeFields: ReadonlyMap<string, FieldType>;
  readonly name: string;
  readonly routingRequired: boolean;
  readonly sourceEnabled: boolean;
  /** The type that `_parent` names. */
  readonly parentType?: string;

  /** Fields that `previous` has built from the same definitions are taken over. */
  constructor(
    readonly definition: TypeDefinition,
    readonly context: MappingContext,
    previous?: TypeMapping,
  ) {
    this.name = definition.name;
    this.addProperties(definition.root, '', previous);
    for (const [name, spec] of metaFieldsOf(context)) {
      const configured = definition.metaFields.get(name);
      const built = previous?.metaFields.get(name);
      this.metaFields.set(
        name,
        configured ? this.build(configured, name, built) : (built ?? defaultMetaField(name, spec, context)),
      );
    }
    this.runtimeFields = new Map(
      runtimeFieldTypes(definition.options.runtime, context).map((field) => [field.name, field]),
    );
    this.parentType = this.metaParameters('_parent').type as string | undefined;
    this.routingRequired = this.metaParameters('_routing').required === true || this.parentType !== undefined;
    this.sourceEnabled = this.metaParameters('_source').enabled === true;
  }

  metaParameters(name: string): JsonObject {
    return this.metaFields.get(name)?.params ?? NO_PARAMETERS;
  }

  /** The path of the innermost nested object around a field or an object. */
  nestedParentOf(path: string): string | undefined {
    let parent = parentPath(path);
    while (parent !== '' && !this.objects.get(parent)?.nested) parent = parentPath(parent);
    return parent === '' ? undefined : parent;
  }

  toJson(): JsonObject {
    return printType(this.definition, this.context);
  }

  private build(leaf: LeafDefinition, path: string, built: MappedField | undefined): MappedField {
    return built?.definition === leaf ? built : buildField(leaf, { path, context: this.context });
  }

  private addProperties(object: ObjectDefinition, objectPath: string, previous?: TypeMapping): void {
    for (const [name, child] of object.properties) {
      const path = childPath(objectPath, name);
      if (child.kind === 'leaf') this.addField(this.build(child, path, previous?.fields.get(path)));
      else if (child.kind === 'alias') this.aliases.set(path, child);
      else {
        this.objects.set(path, child);
        this.addProperties(child, path, previous);
      }
    }
  }

  private addField(field: MappedField): void {
    this.fields.set(field.path, field);
    for (const multiField of field.multiFields) this.addField(multiField);
  }
}
