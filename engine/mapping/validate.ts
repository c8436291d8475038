import {
  DECLARES_PARAMETERS,
  LIMIT_ERRORS_NAME_THE_INDEX,
  REQUIRES_COMPLETION_CONTEXTS,
} from '../dialects/traits/mapping.js';
import { EngineError, illegalArgument, parseError } from '../errors.js';
import { allowsSeveralTypes } from './context.js';
import { lastName } from './definitions/definition.js';
import { IndexingError, mapperParsing } from './errors.js';
import type { TypeMapping } from './type-mapping.js';

/* The rules that hold between the fields of a type, and the limits on their number. */

export const MAPPING_LIMITS = {
  total_fields: 1000,
  depth: 20,
  nested_fields: 50,
  nested_objects: 10_000,
  field_name_length: Infinity,
};

export function mappingLimit({ context }: TypeMapping, name: keyof typeof MAPPING_LIMITS): number {
  return context.settings.number(`index.mapping.${name}.limit`) ?? MAPPING_LIMITS[name];
}

export function limitExceeded(type: TypeMapping, name: keyof typeof MAPPING_LIMITS, detail = ''): EngineError {
  const noun = name === 'depth' ? 'mapping depth' : name.replace('_', ' ');
  const where = type.context.node.dialect.get(LIMIT_ERRORS_NAME_THE_INDEX)
    ? ` in index [${type.context.indexName}]`
    : '';
  return new IndexingError(`Limit of ${noun} [${mappingLimit(type, name)}]${where} has been exceeded${detail}`);
}

function checkLimits(type: TypeMapping): void {
  const { fields, objects, aliases, context } = type;
  const derived = [...fields.values()].reduce((sum, field) => sum + field.derivedFields.length, 0);
  if (fields.size + derived + objects.size + aliases.size > mappingLimit(type, 'total_fields'))
    throw limitExceeded(type, 'total_fields');
  const nested = [...objects.values()].filter((object) => object.nested).length;
  if (nested > mappingLimit(type, 'nested_fields')) throw limitExceeded(type, 'nested_fields');
  const maxDepth = mappingLimit(type, 'depth');
  const tooDeep = [...objects.keys()].find((path) => path.split('.').length + 1 > maxDepth);
  if (tooDeep) throw limitExceeded(type, 'depth', ` due to object field [${tooDeep}]`);
  const maxLength = mappingLimit(type, 'field_name_length');
  const tooLong = [...objects.keys(), ...fields.keys(), ...aliases.keys()]
    .map(lastName)
    .find((name) => name.length > maxLength);
  if (tooLong) {
    throw illegalArgument(
      `Field name [${tooLong}] in index [${context.indexName}] is too long. The limit is set to [${maxLength}] characters but was [${tooLong.length}] characters`,
    );
  }
}

function checkAliases(type: TypeMapping): void {
  for (const [name, { path }] of type.aliases) {
    const invalid = (why: string): EngineError =>
      (type.context.node.dialect.get(DECLARES_PARAMETERS) ? mapperParsing : illegalArgument)(
        `Invalid [path] value [${path}] for field alias [${name}]: ${why}`,
      );
    if (!allowsSeveralTypes(type.context) && path === name) throw invalid('an alias cannot refer to itself.');
    if (type.aliases.has(path)) throw invalid('an alias cannot refer to another alias.');
    if (!type.fields.has(path) && !type.metaFields.has(path))
      throw invalid('an alias must refer to an existing field in the mappings.');
    const [aliasScope, targetScope] = [type.nestedParentOf(name), type.nestedParentOf(path)];
    if (aliasScope === targetScope) continue;
    const ofAlias = aliasScope ? `The alias's nested scope is [${aliasScope}]` : 'The alias is not nested';
    const ofTarget = targetScope ? `the target's nested scope is [${targetScope}]` : 'the target is not nested';
    throw invalid(`an alias must have the same nested scope as its target. ${ofAlias}, but ${ofTarget}.`);
  }
}

function checkCopyTargets(type: TypeMapping): void {
  for (const { path, copyTo } of type.fields.values()) {
    for (const target of copyTo) {
      if (type.fields.has(target) && type.fields.get(target)?.sourcePath !== target) {
        throw illegalArgument(`[copy_to] may not be used to copy to a multi-field: [${target}]`);
      }
      if (type.objects.has(target))
        throw illegalArgument(`Cannot copy to field [${target}] since it is mapped as an object`);
      const [from, to] = [type.nestedParentOf(path), type.nestedParentOf(target)];
      if (to === undefined || `${from}.`.startsWith(`${to}.`)) continue;
      throw illegalArgument(
        'Illegal combination of [copy_to] and [nested] mappings: [copy_to] may only copy data to the current nested document or any of its parents, ' +
          `however one [copy_to] directive is trying to copy data from nested object [${from ?? null}] to [${to}]`,
      );
    }
  }
}

function checkGeoContexts(type: TypeMapping): void {
  if (!type.context.node.dialect.get(REQUIRES_COMPLETION_CONTEXTS)) return;
  const contexts = [...type.fields.values()].flatMap((field) => field.completion?.contexts ?? []);
  for (const { name, path } of contexts.filter((context) => context.type === 'geo')) {
    const found = path === undefined ? 'geo_point' : type.fields.get(path)?.type;
    const subject = `field [${path}] referenced in context [${name}]`;
    if (found === undefined) throw parseError(`${subject} is not defined in the mapping`);
    if (found !== 'geo_point') throw parseError(`${subject} must be mapped to geo_point, found [${found}]`);
  }
}

function checkNames({ name, fields, objects, metaFields, context }: TypeMapping): void {
  const derived = [...fields.values()].flatMap((field) => field.derivedFields.map((subField) => subField.name));
  const taken = [...metaFields.keys(), ...derived].find((path) => fields.has(path) || objects.has(path));
  if (taken && context.node.dialect.get(DECLARES_PARAMETERS))
    throw mapperParsing(`Field [${taken}] is defined more than once`);
  if (taken && objects.has(taken)) throw illegalArgument(`Field [${taken}] is defined both as an object and a field.`);
  if (taken) throw illegalArgument(`Field [${taken}] is defined twice${name === '_doc' ? '.' : ` in [${name}]`}`);
  if ([...fields.values()].filter((field) => field.join).length > 1)
    throw illegalArgument('Field [_parent_join] is defined twice.');
}

function checkSettings(type: TypeMapping): void {
  const { settings, indexName } = type.context;
  if (settings.has('index.sort.field') && [...type.objects.values()].some((object) => object.nested)) {
    throw illegalArgument('cannot have nested fields when index sort is activated');
  }
  if ((settings.number('index.routing_partition_size') ?? 1) <= 1) return;
  if (type.parentType !== undefined) {
    throw illegalArgument(
      `mapping type name [${type.name}] cannot have a _parent field for the partitioned index [${indexName}]`,
    );
  }
  if (!type.routingRequired) {
    throw illegalArgument(
      `mapping type [${type.name}] must have routing required for partitioned index [${indexName}]`,
    );
  }
}

export function validateType(type: TypeMapping): void {
  checkNames(type);
  checkAliases(type);
  checkCopyTargets(type);
  checkGeoContexts(type);
  checkSettings(type);
  checkLimits(type);
}
