import { unsupported } from '../../../errors.js';
import type { TypeName } from '../syntax/ast.js';
import { type ClassDefinition, type Member, type Signature, parseSignature } from './class-definition.js';
import { painlessClasses } from './classes.js';

/** A class with all that it inherits. Members are filed by `keyOf`. */
interface ResolvedClass {
  ancestors: Set<TypeName>;
  members: Map<string, Member>;
  lacking: Set<string>;
  functional?: Signature;
}

let definitions: Map<TypeName, ClassDefinition> | undefined;
const resolved = new Map<TypeName, ResolvedClass>();

function keyOf(isStatic: boolean, name: string, arity?: number): string {
  return `${isStatic ? 'static ' : ''}${name}/${arity ?? ''}`;
}

export function classDefinition(type: TypeName): ClassDefinition | undefined {
  definitions ??= new Map(painlessClasses().map((definition) => [definition.name, definition]));
  return definitions.get(type);
}

/** Arrays, and classes that scripts cannot name, have the members of `Object`. */
function resolve(type: TypeName): ResolvedClass {
  const known = resolved.get(type);
  if (known) return known;
  const definition = classDefinition(type);
  if (!definition) return resolve('Object');
  const parents = type === 'Object' ? [] : (definition.extends ?? ['Object']).map(resolve);
  const inherited = parents.flatMap((parent) => [...parent.members].filter(([, member]) => !member.isStatic));
  const own = definition
    .members()
    .map(
      (member) =>
        [
          keyOf(member.isStatic, member.name, member.isConstant ? undefined : member.parameters.length),
          member,
        ] as const,
    );
  const result: ResolvedClass = {
    ancestors: new Set([type, ...parents.flatMap((parent) => [...parent.ancestors])]),
    members: new Map([...inherited, ...own]),
    lacking: new Set([...(definition.lacks?.split(' ') ?? []), ...parents.flatMap((parent) => [...parent.lacking])]),
    functional: definition.functional === undefined ? undefined : parseSignature(definition.functional, type),
  };
  resolved.set(type, result);
  return result;
}

function find(type: TypeName, isStatic: boolean, name: string, arity?: number): Member | undefined {
  const { members, lacking } = resolve(type);
  const member = members.get(keyOf(isStatic, name, arity));
  const { lacksOthers, forbids } = classDefinition(type) ?? {};
  if (!member && (lacking.has(name) || (lacksOthers && name !== forbids)))
    throw unsupported(`[${fullName(type)}.${name}] in Painless`);
  return member;
}

/** Like the other finders, it throws `unsupported` for a member that only the real server has. */
export function findMethod(type: TypeName, name: string, arity: number): Member | undefined {
  return find(type, false, name, arity);
}

/** Without an arity, a constant. The name of a constructor is `new`. */
export function findStatic(type: TypeName, name: string, arity?: number): Member | undefined {
  return find(type, true, name, arity);
}

function capitalised(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

export function findGetter(type: TypeName, property: string): Member | undefined {
  const name = capitalised(property);
  const { members, ancestors } = resolve(type);
  const getter = members.get(keyOf(false, `get${name}`, 0)) ?? members.get(keyOf(false, `is${name}`, 0));
  return getter ?? (ancestors.has('Map') ? undefined : findMethod(type, `get${name}`, 0));
}

export function findSetter(type: TypeName, property: string): Member | undefined {
  return isSubtype(type, 'Map') ? undefined : findMethod(type, `set${capitalised(property)}`, 1);
}

export function functionalMethod(type: TypeName): Signature | undefined {
  return resolve(type).functional;
}

export function isSubtype(type: TypeName, ancestor: TypeName): boolean {
  if (type === ancestor || ancestor === 'Object' || ancestor === 'def') return true;
  if (!type.endsWith('[]')) return resolve(type).ancestors.has(ancestor);
  const holdsObjects = !/^(boolean|byte|short|char|int|long|float|double)\[\]$/.test(type);
  return holdsObjects && ancestor.endsWith('[]') && isSubtype(type.slice(0, -2), ancestor.slice(0, -2));
}

/** The name that error messages use, such as `java.lang.String`. */
export function fullName(type: TypeName): string {
  const place = classDefinition(type.replaceAll('[]', ''))?.in;
  return place === undefined ? type : `${place}.${type}`;
}
