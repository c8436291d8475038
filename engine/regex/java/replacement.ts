import { illegalArgument } from '../../errors.js';
import type { JavaMatch } from './pattern.js';

const SPECIAL = /\\(.?)|\$(?:(\d+)|\{([a-zA-Z0-9]*)(\}?)|(.?))/gs;

/** A reference takes as many digits as still name a group, and the rest are text. */
function numberedGroup(digits: string, match: JavaMatch): string {
  let length = 1;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= match.groupCount) length++;
  return (match.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
}

/** Fills in a replacement as `Matcher.appendReplacement` does. */
export function expandReplacement(replacement: string, match: JavaMatch): string {
  return replacement.replace(
    SPECIAL,
    (_all, escaped?: string, digits?: string, name?: string, brace?: string, other?: string) => {
      if (escaped === '') throw illegalArgument('character to be escaped is missing');
      if (escaped !== undefined) return escaped;
      if (digits !== undefined) return numberedGroup(digits, match);
      if (name === undefined)
        throw illegalArgument(`Illegal group reference${other ? '' : ': group index is missing'}`);
      if (name === '') throw illegalArgument('named capturing group has 0 length name');
      if (brace === '') throw illegalArgument("named capturing group is missing trailing '}'");
      return match.group(name) ?? '';
    },
  );
}

/** `Matcher.quoteReplacement`. */
export function quoteReplacement(text: string): string {
  return text.replace(/[\\$]/g, '\\$&');
}
