import { CLASHING_GUESSES_ARE_REVERSED } from '../../dialects/traits/errors.js';
import {
  DATE_FLAVOUR,
  DECLARES_PARAMETERS,
  DYNAMIC_FRACTION_TYPE,
  FIRST_VALUE_DECIDES_THE_TYPE,
  HAS_PRINT_FORMAT,
  STRING_TYPE,
} from '../../dialects/traits/mapping.js';
import { INFERS_VECTOR_MAPPINGS, MAX_VECTOR_DIMENSIONS } from '../../dialects/traits/vectors.js';
import { parseDecimal } from '../../json/object-reader.js';
import { type Json, type JsonObject, isIntegerLiteral, isNumber, isObject } from '../../json/value.js';
import { DEFAULT_DATE_FORMAT, dateFormat } from '../../time/date-format.js';
import {
  type Definition,
  type ObjectDefinition,
  type TypeDefinition,
  EMPTY_OBJECT,
  childPath,
  lastName,
} from '../definitions/definition.js';
import {
  type DetectedType,
  type DynamicTemplate,
  fillTemplate,
  runtimeTypeOf,
} from '../definitions/dynamic-template.js';
import { mergeDefinitions } from '../definitions/merge.js';
import { readField } from '../definitions/read-field.js';
import { mapperParsing } from '../errors.js';
import type { FieldLookup } from '../field-type.js';
import { type MappedField, buildField } from '../mapped-field.js';
import { readRuntimeField } from '../runtime/runtime-fields.js';
import type { TypeMapping } from '../type-mapping.js';
import { DETECTED_DATE_FORMAT } from '../types/date.js';
import { limitExceeded, mappingLimit } from '../validate.js';

interface Detection {
  type: DetectedType;
  /** The date format that fits. */
  format?: string;
}

const DEFAULT_DATE_FORMATS = [DEFAULT_DATE_FORMAT, DETECTED_DATE_FORMAT];
const LEAST_DETECTED_DIMENSIONS = 128;
const TEXT_WITH_KEYWORD = { type: 'text', fields: { keyword: { type: 'keyword', ignore_above: 256 } } };

/** Where a document has integers and fractions, or two kinds of date, in one new field, the later kind wins. */
function isReplacedBy(earlier: Definition, later: Definition): boolean {
  return (
    earlier.kind === 'leaf' &&
    later.kind === 'leaf' &&
    later.spec.family !== undefined &&
    earlier.spec.family === later.spec.family
  );
}

/** The fields and objects that one document adds to its type. */
export class DynamicFields {
  /** By what was detected and the path, in the order of their appearance: an object before what is in it. */
  private readonly added = new Map<string, { path: string; definition: Definition }>();
  private readonly addedRuntime = new Map<string, JsonObject>();
  private readonly built = new Map<Definition, MappedField>();

  constructor(
    private readonly type: TypeMapping,
    private readonly lookup: FieldLookup,
    private readonly namedTemplates: JsonObject = {},
  ) {}

  /** The mapping of an unmapped value. */
  define(path: string, value: Json): Definition {
    const detection = this.detect(value);
    const isSettled = this.type.context.node.dialect.get(FIRST_VALUE_DECIDES_THE_TYPE);
    const key = isSettled ? path : `${detection.type} ${detection.format} ${path}`;
    const known = this.added.get(key);
    if (known) return known.definition;
    // Each path can come in a few forms, and beyond that the limit is certain to be exceeded.
    if (this.added.size > 10 * mappingLimit(this.type, 'total_fields')) throw limitExceeded(this.type, 'total_fields');
    const definition =
      this.fromOtherType(path, detection) ?? this.fromTemplate(path, detection) ?? this.fromDefaults(path, detection);
    this.added.set(key, { path, definition });
    return definition;
  }

  /** Adds a runtime field for an unmapped value, if a template says so, or `byDefault` where none applies. */
  defineRuntime(path: string, value: Json, byDefault: boolean): boolean {
    if (isObject(value) || !(byDefault || this.type.definition.options.dynamicTemplates)) return false;
    const detection = this.detect(value);
    const template = this.templateFor(path, detection);
    if (!(template?.isRuntime ?? byDefault)) return false;
    const type = runtimeTypeOf(detection.type);
    const json = { type, ...(template && fillTemplate(template.mapping, lastName(path), type)) } as JsonObject;
    if (json.type === 'date' && detection.format !== DEFAULT_DATE_FORMAT) json.format ??= detection.format;
    if (!this.addedRuntime.has(path)) this.addedRuntime.set(path, readRuntimeField(path, json, this.type.context));
    return true;
  }

  hasTemplateFor(path: string, value: Json): boolean {
    return this.templateFor(path, this.detect(value)) !== undefined;
  }

  /** Whether a template makes a field of an object at this path. */
  hasFieldTemplateFor(path: string): boolean {
    return this.fromTemplate(path, { type: 'object' })?.kind === 'leaf';
  }

  /** A template may map an array as a whole, as one for `geo_point` does. */
  defineArray(path: string, items: readonly Json[]): Definition | undefined {
    const definition = this.fromTemplate(path, { type: 'object' });
    if (definition?.kind === 'leaf' && definition.spec.readsArrays) return this.define(path, {});
    if (!this.isVector(path, items)) return undefined;
    const vector = this.read(path, { type: 'dense_vector', dims: items.length });
    this.added.set(`vector ${path}`, { path, definition: vector });
    return vector;
  }

  /** Lets a field take from its first value what its mapping leaves open. */
  complete(path: string, definition: Definition & { kind: 'leaf' }, value: Json): void {
    const { type, spec, given: params } = definition;
    const given = spec.parametersFrom?.(value, { name: path, type, context: this.type.context, params });
    const key = `completed ${path}`;
    if (given && !this.added.has(key)) this.added.set(key, { path, definition: { ...definition, given } });
  }

  fieldOf(definition: Definition & { kind: 'leaf' }, path: string): MappedField {
    const field = this.built.get(definition) ?? buildField(definition, { path, context: this.type.context });
    this.built.set(definition, field);
    return field;
  }

  /** The type with the additions, if there are any. */
  extendedType(): TypeDefinition | undefined {
    if (this.added.size + this.addedRuntime.size === 0) return undefined;
    const { definition } = this.type;
    const runtime = new Map([...(definition.options.runtime ?? []), ...this.addedRuntime]);
    return { ...definition, root: this.extendedRoot(), options: { ...definition.options, runtime } };
  }

  private extendedRoot(): ObjectDefinition {
    const { context, definition: type } = this.type;
    const root = { ...type.root, properties: new Map(type.root.properties) };
    const copies = new Map<string, Map<string, Definition>>([['', root.properties]]);
    for (const { path, definition } of this.added.values()) {
      let [properties, parent] = [root.properties, ''];
      let keepsDots = root.subobjects === false;
      for (const name of path.split('.').slice(0, -1)) {
        if (keepsDots) break;
        parent = childPath(parent, name);
        const object = (properties.get(name) ?? EMPTY_OBJECT) as ObjectDefinition;
        const own =
          object.properties === copies.get(parent)
            ? (copies.get(parent) as typeof properties)
            : new Map(object.properties);
        keepsDots = object.subobjects === false;
        properties.set(name, { ...object, properties: own });
        copies.set(parent, (properties = own));
      }
      const ownName = parent === '' ? path : path.slice(parent.length + 1);
      const existing = properties.get(ownName);
      properties.set(
        ownName,
        existing && (context.node.dialect.get(DECLARES_PARAMETERS) || !isReplacedBy(existing, definition))
          ? mergeDefinitions(...this.inOrderOfMerging(path, existing, definition), { path, context })
          : definition,
      );
    }
    return root;
  }

  /** Two guesses at one field are merged in the order of their coming only if its name is the first of the new ones. */
  private inOrderOfMerging(path: string, earlier: Definition, later: Definition): [Definition, Definition] {
    const clashes = earlier.kind === 'leaf' && later.kind === 'leaf' && earlier.type !== later.type;
    const isReversed =
      clashes &&
      this.type.context.node.dialect.get(CLASHING_GUESSES_ARE_REVERSED) &&
      [...this.added.values()].some((other) => other.path < path);
    return isReversed ? [later, earlier] : [earlier, later];
  }

  /** A long array of fractions is taken for a vector. */
  private isVector(path: string, items: readonly Json[]): boolean {
    const { dialect } = this.type.context.node;
    const fits = items.length >= LEAST_DETECTED_DIMENSIONS && items.length <= dialect.get(MAX_VECTOR_DIMENSIONS);
    if (!fits || !dialect.get(INFERS_VECTOR_MAPPINGS) || this.hasTemplateFor(path, items[0])) return false;
    return items.every((item) => isNumber(item) && !isIntegerLiteral(item));
  }

  private detect(value: Json): Detection {
    if (isObject(value)) return { type: 'object' };
    if (typeof value === 'boolean') return { type: 'boolean' };
    if (typeof value !== 'string') return { type: isIntegerLiteral(value) ? 'long' : 'double' };
    const {
      numericDetection,
      dateDetection = true,
      dynamicDateFormats = DEFAULT_DATE_FORMATS,
    } = this.type.definition.options;
    if (parseDecimal(value) !== undefined) {
      if (!numericDetection) return { type: 'string' };
      return { type: /^[+-]?\d{1,18}$/.test(value) ? 'long' : 'double' };
    }
    const flavour = this.type.context.node.dialect.get(DATE_FLAVOUR);
    const format = dateDetection
      ? dynamicDateFormats.find((pattern) => dateFormat(pattern, { flavour }).tryParse(value))
      : undefined;
    return format === undefined ? { type: 'string' } : { type: 'date', format };
  }

  private defaultTypeOf({ type }: Detection): string {
    const { dialect } = this.type.context.node;
    if (type === 'string') return dialect.get(STRING_TYPE) === 'native' ? 'string' : 'text';
    return type === 'double' ? dialect.get(DYNAMIC_FRACTION_TYPE) : type;
  }

  /** Where another type has the field already, it is the same field. */
  private fromOtherType(path: string, detection: Detection): Definition | undefined {
    const field =
      detection.type === 'object' ? undefined : (this.lookup.field(path) as Partial<MappedField> | undefined);
    return field?.definition && { ...field.definition, given: { ...field.definition.given, copy_to: undefined } };
  }

  private templateFor(path: string, { type }: Detection): DynamicTemplate | undefined {
    const { dynamicTemplates } = this.type.definition.options;
    if (!Object.hasOwn(this.namedTemplates, path))
      return dynamicTemplates?.find((each) => each.matches(path, lastName(path), type));
    const wanted = String(this.namedTemplates[path]);
    const named = dynamicTemplates?.find(({ name }) => name === wanted);
    if (named) return named;
    throw mapperParsing(`Can't find dynamic template for dynamic template name [${wanted}] of field [${path}]`);
  }

  private fromTemplate(path: string, detection: Detection): Definition | undefined {
    const name = lastName(path);
    const template = this.templateFor(path, detection);
    if (!template || template.isRuntime) return undefined;
    const dynamicType = this.defaultTypeOf(detection);
    const json = fillTemplate(template.mapping, name, dynamicType);
    json.type ??= dynamicType;
    if (json.type === 'date' || json.type === 'date_nanos') json.format ??= detection.format;
    return this.read(path, json);
  }

  private fromDefaults(path: string, detection: Detection): Definition {
    const type = this.defaultTypeOf(detection);
    if (type === 'object') return EMPTY_OBJECT;
    const { format } = detection;
    const isPrinted = format !== DEFAULT_DATE_FORMAT && this.type.context.node.dialect.get(HAS_PRINT_FORMAT);
    const printFormat = isPrinted ? format?.split('||')[0] : undefined;
    return this.read(path, type === 'text' ? TEXT_WITH_KEYWORD : { type, format, print_format: printFormat });
  }

  private read(path: string, json: JsonObject): Definition {
    return readField(json, { path, context: this.type.context, ignoresLeftovers: true });
  }
}
