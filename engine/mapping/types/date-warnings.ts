import {
  DEPRECATES_CAMEL_CASE_FORMATS,
  REFUSES_OUTDATED_MAPPINGS,
  WARNS_OF_JODA_LETTERS,
} from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { namedFormat } from '../../time/formats/named.js';

const CHANGED_LETTERS = {
  Y: "'Y' year-of-era should be replaced with 'y'. Use 'Y' for week-based-year.",
  y: "'y' year should be replaced with 'u'. Use 'y' for year-of-era.",
  C: "'C' century of era is no longer supported.",
  x: "'x' weak-year should be replaced with 'Y'. Use 'x' for zone-offset.",
  Z: "'Z' time zone offset/id fails when parsing 'Z' for Zulu timezone. Consider using 'X'.",
  z: "'z' time zone text. Will print 'Z' for Zulu given UTC timezone.",
};

/** Warns of what the next major release will read differently in the date format of a mapping. */
export function warnOfPattern(node: Node, format: string): void {
  const singles = format.split('||');
  const isNamed = (single: string): boolean => single.startsWith('epoch_') || namedFormat(single, 'java') !== undefined;
  if (node.dialect.get(DEPRECATES_CAMEL_CASE_FORMATS)) {
    for (const name of singles.filter((single) => isNamed(single) && /[A-Z]/.test(single))) {
      if (node.dialect.get(REFUSES_OUTDATED_MAPPINGS)) {
        // The name is read as a pattern.
        const cause = illegalArgument(`Unknown pattern letter: ${/[bfijlortCIJPRTU]/.exec(name)?.[0] ?? name[0]}`);
        throw illegalArgument(`Invalid format: [${name}]: ${cause.reason}`, cause);
      }
      const snakeCase = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      node.deprecate(
        `Camel case format name ${name} is deprecated and will be removed in a future version. Use snake case name ${snakeCase} instead.`,
      );
    }
  }
  if (!node.dialect.get(WARNS_OF_JODA_LETTERS) || format.startsWith('8')) return;
  const patterns = singles.filter((single) => !isNamed(single)).join('');
  const advice = Object.entries(CHANGED_LETTERS)
    .filter(([letter]) => patterns.includes(letter))
    .map(([, text]) => text);
  if (advice.length > 0)
    node.deprecate(`${advice.join('; ')} Prefix your date format with '8' to use the new specifier.`);
}
