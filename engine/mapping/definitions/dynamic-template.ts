import {
  HAS_UNMATCH_MAPPING_TYPE,
  SEVERAL_TYPES,
  TEMPLATES_MATCH_LISTS,
  TEMPLATES_NEED_A_CONDITION,
  TEMPLATES_TAKE_RUNTIME,
} from '../../dialects/traits/mapping.js';
import { asEngineError, illegalArgument } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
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
  /** Its `mapping` is that of a runtime field. */
  readonly isRuntime: boolean;
  matches(path: string, name: string, detected: DetectedType): boolean;
}

const NEVER_RUNTIME = ['object', 'binary'];

export function runtimeTypeOf(detected: string): string {
  return detected === 'string' ? 'keyword' : detected;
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
  const takesRuntime = node.dialect.get(TEMPLATES_TAKE_RUNTIME);
  const known = [
    ...CONDITIONS,
    'mapping',
    ...(takesRuntime ? ['runtime'] : []),
    ...(node.dialect.get(HAS_UNMATCH_MAPPING_TYPE) ? ['unmatch_mapping_type'] : []),
  ];
  const unknown = entriesOf(body).find(([key]) => !known.includes(key));
  if (unknown) throw illegalArgument(`Illegal dynamic template parameter: [${unknown[0]}]`);
  const listOf = (key: string): string[] => {
    const value = body[key] ?? [];
    return (
      Array.isArray(value) && (value.length === 0 || node.dialect.get(TEMPLATES_MATCH_LISTS)) ? value : [value]
    ).map(javaText);
  };
  const [match, pathMatch, unmatch, pathUnmatch, types, [syntax = 'simple']] = CONDITIONS.map(listOf);
  const isUnconditional = match.length + pathMatch.length + types.length + listOf('unmatch_mapping_type').length === 0;
  if (isUnconditional && node.dialect.get(TEMPLATES_NEED_A_CONDITION)) {
    throw mapperParsing(`template must have match, path_match or match_mapping_type set ${javaText(body)}`);
  }
  const isRuntime = body.runtime !== undefined;
  if (isRuntime && body.mapping !== undefined)
    throw mapperParsing(`mapping and runtime cannot be both specified in the same dynamic template [${name}]`);
  const mapping = body.mapping ?? body.runtime;
  if (!isObject(mapping))
    throw mapperParsing(
      takesRuntime ? `template [${name}] must have either mapping or runtime set` : 'template must have mapping set',
    );
  const unfit = isRuntime ? types.find((type) => NEVER_RUNTIME.includes(type)) : undefined;
  if (unfit)
    throw mapperParsing(
      `Dynamic template [${name}] defines a runtime field but type [${unfit}] is not supported as runtime field`,
    );

  const [wanted, unwanted] = [types.includes('*') ? [] : types, listOf('unmatch_mapping_type')];
  const strange = [...wanted, ...unwanted].find((type) => !DETECTED_TYPES.some((detected) => detected === type));
  if (strange !== undefined) {
    const problem = `No field type matched on [${strange}], possible values are [${DETECTED_TYPES.join(', ')}]`;
    if (!node.dialect.get(SEVERAL_TYPES)) throw illegalArgument(problem);
    node.deprecate(`match_mapping_type [${strange}] is invalid and will be ignored: ${problem}`);
    return undefined;
  }
  if (syntax !== 'simple' && syntax !== 'regex') throw illegalArgument(`No matching pattern matched on [${syntax}]`);
  const [nameFits, pathFits, nameExcluded, pathExcluded] = [match, pathMatch, unmatch, pathUnmatch].map((patterns) => {
    if (patterns.length === 0) return undefined;
    if (syntax === 'simple') return (text: string) => matchesAnyWildcard(patterns, text);
    const compiled = patterns.map((pattern) => compileCondition(pattern, name));
    return (text: string) => compiled.some((pattern) => pattern.matchWhole(text) !== undefined);
  });
  const printed = (list: string[]): Json | undefined => (list.length > 1 ? list : list[0]);
  const showsStar =
    types.includes('*') && (match.length + pathMatch.length === 0 || node.dialect.get(HAS_UNMATCH_MAPPING_TYPE));
  return {
    name,
    mapping,
    isRuntime,
    json: {
      match: printed(match),
      path_match: printed(pathMatch),
      unmatch: printed(unmatch),
      path_unmatch: printed(pathUnmatch),
      match_mapping_type: showsStar ? '*' : printed(wanted),
      unmatch_mapping_type: printed(unwanted),
      match_pattern: syntax === 'regex' ? syntax : undefined,
      [isRuntime ? 'runtime' : 'mapping']: mapping,
    },
    // A template without a condition applies only where a bulk request names it.
    matches: (path, field, detected) =>
      !isUnconditional &&
      !(isRuntime && NEVER_RUNTIME.includes(detected)) &&
      (wanted.length === 0 || wanted.includes(detected)) &&
      !unwanted.includes(detected) &&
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
