import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import { asEngineError, illegalArgument } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { type JavaPattern, compileJavaPattern } from '../../regex/java/pattern.js';
import type { MappingContext } from '../context.js';
import { javaText, mapperParsing } from '../errors.js';

const DETECTED_TYPES = ['object', 'string', 'long', 'double', 'boolean', 'date', 'binary'] as const;
export type DetectedType = (typeof DETECTED_TYPES)[number];

export interface DynamicTemplate {
  readonly name: string;
  /** As a mapping prints it. */
  readonly json: JsonObject;
  readonly mapping: JsonObject;
  matches(path: string, name: string, detected: DetectedType): boolean;
}

const CONDITIONS = ['match', 'path_match', 'unmatch', 'path_unmatch', 'match_mapping_type', 'match_pattern'];

function compileCondition(pattern: string, template: string): JavaPattern {
  try {
    return compileJavaPattern(pattern);
  } catch (thrown) {
    throw illegalArgument(
      `Pattern [${pattern}] of type [regex] is invalid. Cannot create dynamic template [${template}].`,
      asEngineError(thrown),
    );
  }
}

function readTemplate(name: string, body: Json, { node }: MappingContext): DynamicTemplate | undefined {
  if (!isObject(body)) throw mapperParsing(`Dynamic template [${name}] must be an object`);
  const unknown = entriesOf(body).find(([key]) => key !== 'mapping' && !CONDITIONS.includes(key));
  if (unknown) throw illegalArgument(`Illegal dynamic template parameter: [${unknown[0]}]`);
  const [match, pathMatch, unmatch, pathUnmatch, type, syntax = 'simple'] = CONDITIONS.map((key) =>
    body[key] == null ? undefined : javaText(body[key]),
  );
  if (match === undefined && pathMatch === undefined && type === undefined) {
    throw mapperParsing(`template must have match, path_match or match_mapping_type set ${javaText(body)}`);
  }
  const { mapping } = body;
  if (!isObject(mapping)) throw mapperParsing('template must have mapping set');
  const wanted = type === '*' ? undefined : type;
  if (wanted !== undefined && !DETECTED_TYPES.some((known) => known === wanted)) {
    const problem = `No field type matched on [${wanted}], possible values are [${DETECTED_TYPES.join(', ')}]`;
    if (!node.dialect.get(SEVERAL_TYPES)) throw illegalArgument(problem);
    node.deprecate(`match_mapping_type [${wanted}] is invalid and will be ignored: ${problem}`);
    return undefined;
  }
  if (syntax !== 'simple' && syntax !== 'regex') throw illegalArgument(`No matching pattern matched on [${syntax}]`);
  const [nameFits, pathFits, nameExcluded, pathExcluded] = [match, pathMatch, unmatch, pathUnmatch].map((pattern) => {
    if (pattern === undefined) return undefined;
    if (syntax === 'simple') return (text: string) => matchesWildcard(pattern, text);
    const compiled = compileCondition(pattern, name);
    return (text: string) => compiled.matchWhole(text) !== undefined;
  });
  return {
    name,
    mapping,
    json: {
      match,
      path_match: pathMatch,
      unmatch,
      path_unmatch: pathUnmatch,
      match_mapping_type: wanted ?? (match === undefined && pathMatch === undefined ? '*' : undefined),
      match_pattern: syntax === 'regex' ? syntax : undefined,
      mapping,
    },
    matches: (path, field, detected) =>
      (wanted ?? detected) === detected &&
      (pathFits?.(path) ?? true) &&
      (nameFits?.(field) ?? true) &&
      !pathExcluded?.(path) &&
      !nameExcluded?.(field),
  };
}

export function readDynamicTemplates(value: Json, context: MappingContext): DynamicTemplate[] {
  if (!Array.isArray(value))
    throw mapperParsing('Dynamic template syntax error. An array of named objects is expected.');
  return value.flatMap((item) => {
    const entries = isObject(item) ? entriesOf(item) : [];
    if (entries.length !== 1) throw mapperParsing('A dynamic template must be defined with a name');
    return readTemplate(entries[0][0], entries[0][1], context) ?? [];
  });
}

/** A template's mapping for one field, with `{name}` and `{dynamic_type}` filled in. */
export function fillTemplate(mapping: JsonObject, name: string, dynamicType: string): JsonObject {
  const fillText = (text: string): string =>
    text.replace(/\{(name|dynamic_type|dynamicType)\}/g, (_, key) => (key === 'name' ? name : dynamicType));
  function fill(value: Json): Json {
    if (typeof value === 'string') return fillText(value);
    if (Array.isArray(value)) return value.map(fill);
    return isObject(value) ? fillTemplate(value, name, dynamicType) : value;
  }
  return newObject(entriesOf(mapping).map(([key, value]) => [fillText(key), fill(value)]));
}
