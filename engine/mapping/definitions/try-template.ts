import { REFUSES_OUTDATED_MAPPINGS } from '../../dialects/traits/mapping.js';
import { UnsupportedFeature, asEngineError, illegalArgument } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import { stringifyJson } from '../../json/stringify.js';
import { entriesOf, newObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { javaText } from '../errors.js';
import { readRuntimeField } from '../runtime/runtime-fields.js';
import { type DynamicTemplate, fillTemplate, runtimeTypeOf } from './dynamic-template.js';
import { readField } from './read-field.js';

/** The field type of each kind of value, in the order in which a template for all kinds is tried. */
const DEFAULT_TYPES = new Map(
  Object.entries({
    object: 'object',
    string: 'text',
    long: 'long',
    double: 'float',
    boolean: 'boolean',
    date: 'date',
    binary: 'binary',
  }),
);

function problemWith(
  { name, mapping, isRuntime }: DynamicTemplate,
  defaultType: string,
  context: MappingContext,
): string | undefined {
  const path = `__dynamic__${name}`;
  const json = fillTemplate(mapping, path, defaultType);
  json.type ??= defaultType;
  try {
    if (isRuntime) readRuntimeField(path, json, context);
    else readField(json, { path, context });
    return undefined;
  } catch (thrown) {
    // What the engine lacks can wait until a document needs it.
    if (thrown instanceof UnsupportedFeature) return undefined;
    const { message } = asEngineError(thrown);
    if (message.startsWith('No handler for type')) return `No mapper found for type [${javaText(json.type)}]`;
    const unused = [...message.matchAll(/ \[(\S+) : ([^\]]*)\]/g)].map(([, key, value]) => `${key}=${value}`);
    return unused.length > 0 ? `Unused mapping attributes [{${unused.join(', ')}}]` : message;
  }
}

/** Warns of a dynamic template whose mapping suits no kind of value that it matches. */
export function tryTemplate(template: DynamicTemplate, context: MappingContext): void {
  if (stringifyJson(template.mapping).includes('{name}')) return;
  const kinds = [template.json.match_mapping_type]
    .flat()
    .map(String)
    .filter((kind) => DEFAULT_TYPES.has(kind));
  const tried = kinds.length > 0 ? kinds : [...DEFAULT_TYPES.keys()];
  let problem: string | undefined;
  for (const kind of tried) {
    problem = problemWith(
      template,
      template.isRuntime ? runtimeTypeOf(kind) : (DEFAULT_TYPES.get(kind) ?? kind),
      context,
    );
    if (problem === undefined) return;
  }
  const mapping = newObject(inHashOrder(new Map(entriesOf(template.mapping))));
  const content = stringifyJson({ ...template.json, [template.isRuntime ? 'runtime' : 'mapping']: mapping });
  if (context.node.dialect.get(REFUSES_OUTDATED_MAPPINGS)) {
    throw illegalArgument(
      `dynamic template [${template.name}] has invalid content [${content}], attempted to validate it with the following match_mapping_type: [${tried.join(', ')}]`,
      illegalArgument(problem ?? ''),
    );
  }
  context.node.deprecate(
    `dynamic template [${template.name}] has invalid content [${content}], caused by [${problem}]`,
  );
}
