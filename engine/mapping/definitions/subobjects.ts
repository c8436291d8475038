import { FLATTENS_SUBOBJECTS } from '../../dialects/traits/field-types.js';
import { unsupported } from '../../errors.js';
import type { MappingContext } from '../context.js';
import { mapperParsing } from '../errors.js';
import { type Definition, childPath, lastName } from './definition.js';

/** The properties of an object with `subobjects: false`: the objects among them become fields with dotted names. */
export function flatProperties(
  properties: Iterable<readonly [string, Definition]>,
  place: { path: string; context: MappingContext },
): Map<string, Definition> {
  const owner = lastName(place.path) || '_doc';
  const entries = [...properties].flatMap(([name, child]): (readonly [string, Definition])[] => {
    if (child.kind !== 'object') return [[name, child]];
    if (child.nested || !place.context.node.dialect.get(FLATTENS_SUBOBJECTS)) {
      const kind = child.nested ? 'nested object' : 'subobject';
      throw mapperParsing(`Tried to add ${kind} [${name}] to object [${owner}] which does not support subobjects`);
    }
    if (child.dynamic !== undefined || child.enabled === false || child.subobjects)
      throw unsupported('an object with options of its own under [subobjects: false]');
    return [...flatProperties(child.properties, place)].map(([inner, field]) => [childPath(name, inner), field]);
  });
  return new Map(entries);
}
