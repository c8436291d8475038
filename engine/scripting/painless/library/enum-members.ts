import { illegalArgument } from '../../../errors.js';
import { JavaEnum } from '../../values/objects.js';
import type { GeneratedMember } from './class-definition.js';

/** The constants of an enum class, with `valueOf` and `values`. */
export function enumMembers(type: string, constants: readonly JavaEnum[]): GeneratedMember[] {
  const valueOf = (name: string): JavaEnum => {
    const found = constants.find((constant) => constant.name === name);
    if (!found) throw illegalArgument(`No enum constant ${type}.${name}`);
    return found;
  };
  return [
    ...constants.map((constant): GeneratedMember => [`static ${type} ${constant.name}`, () => constant]),
    [`static ${type} valueOf(String)`, valueOf],
    [`static ${type}[] values()`, () => [...constants]],
  ];
}

export function enumConstants(type: string, names: string): JavaEnum[] {
  return names.split(' ').map((name, ordinal) => new JavaEnum(type, name, ordinal));
}
