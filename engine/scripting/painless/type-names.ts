import type { Dialect } from '../../dialects/dialect.js';
import { HAS_QUALIFIED_TYPE_NAMES } from '../../dialects/traits/scripting.js';
import { unsupported } from '../../errors.js';
import { LACKING_CLASSES } from './library/lacking-classes.js';
import { classDefinition } from './library/registry.js';
import { isPrimitive } from './runtime/primitives.js';
import type { TypeName } from './syntax/ast.js';

/** The type that a name, simple or with its package, stands for in a context. Throws if only the real server has it. */
export function resolveTypeName(name: string, context: string, dialect: Dialect): TypeName | undefined {
  if (name === 'def' || name === 'void' || isPrimitive(name)) return name;
  const [, place, simple] = /^((?:[a-z]+\.)*)(.*)$/.exec(name) ?? [];
  if (place !== '' && !dialect.get(HAS_QUALIFIED_TYPE_NAMES) && !place.startsWith('org.')) return undefined;
  if (LACKING_CLASSES.has(simple) && (place === '' || /^(java|org)\./.test(place)))
    throw unsupported(`the class [${simple}] in Painless`);
  const definition = classDefinition(simple);
  if (!definition || (place !== '' && place !== `${definition.in}.`)) return undefined;
  const isAvailable =
    (definition.contexts?.includes(context) ?? true) && (!definition.when || dialect.get(definition.when));
  return isAvailable ? simple : undefined;
}
