import type { Dialect } from '../../../dialects/dialect.js';
import type { Trait } from '../../../dialects/trait.js';
import type { TypeName } from '../syntax/ast.js';
import type { Host, Implementation } from './host-types.js';

export interface Signature {
  readonly name: string;
  readonly returns: TypeName;
  readonly parameters: readonly TypeName[];
}

export type AnyImplementation = (...args: never[]) => unknown;

export interface Member extends Signature {
  readonly owner: TypeName;
  /** Constructors, named `new`, and constants are static too. */
  readonly isStatic: boolean;
  readonly isConstant: boolean;
  readonly implementation: AnyImplementation;
  readonly when?: Trait<boolean>;
  readonly takesNull: boolean;
}

/** A member whose signature is computed, as for a family of methods. */
export type GeneratedMember = readonly [signature: string, implementation: AnyImplementation];

export interface ClassOptions {
  /** Its package. */
  in: string;
  extends?: readonly TypeName[];
  /** The members that real Painless has here and the engine lacks, by name, with spaces between. */
  lacks?: string;
  /** Too much is missing to list: any member that the engine does not have may be a real one. */
  lacksOthers?: boolean;
  /** An exception to that: a well-known member that real Painless forbids too. */
  forbids?: string;
  /** For a functional interface: its one method. */
  functional?: string;
  /** The script contexts and the eras that have the class. All, unless given. */
  contexts?: readonly string[];
  when?: Trait<boolean>;
  /** The members, by name, that take `null` for any argument. */
  takesNull?: string;
  /** The members, by name, that only some eras have. */
  eras?: Readonly<Record<string, Trait<boolean>>>;
}

export interface ClassDefinition extends ClassOptions {
  readonly name: TypeName;
  members(): Member[];
}

/** Reads `int indexOf(String,int)`, `static double PI` or `new(String)`. */
export function parseSignature(text: string, owner: TypeName): Omit<Member, 'implementation' | 'takesNull'> {
  const [, modifier, returns, name, list] = /^(static )?(?:(\S+) )?([\w$]+)(?:\((.*)\))?$/.exec(text) ?? [];
  const isStatic = modifier !== undefined || name === 'new';
  const parameters = list ? list.split(',') : [];
  return { owner, name, returns: returns ?? owner, parameters, isStatic, isConstant: list === undefined };
}

/**
 * A class of the allowlist. Painless overloads by the number of arguments alone. Only `def` and `Object` arguments
 * can be `null`, unless `takesNull` says more: otherwise the call throws, and a `null` comparator is the natural order.
 */
export function defineClass<Name extends TypeName, Text extends string = never>(
  name: Name,
  options: ClassOptions,
  written?: { [Key in Text]: Implementation<Host<Name>, Key> },
  generate: () => GeneratedMember[] = () => [],
): ClassDefinition {
  const eras = new Map(Object.entries(options.eras ?? {}));
  const members = (): Member[] =>
    [...generate(), ...Object.entries<AnyImplementation>(written ?? {})].map(([text, implementation]) => {
      const signature = parseSignature(text, name);
      const takesNull = options.takesNull?.split(' ').includes(signature.name) ?? false;
      return { ...signature, implementation, takesNull, when: eras.get(signature.name) };
    });
  return { ...options, name, members };
}

export function inEra(member: Member | undefined, dialect: Dialect): Member | undefined {
  return member?.when && !dialect.get(member.when) ? undefined : member;
}
