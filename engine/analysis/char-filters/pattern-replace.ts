import { illegalArgument } from '../../errors.js';
import type { JavaMatch } from '../../regex/java/pattern.js';
import { patternWithFlags } from '../component-settings.js';
import type { CharFilter, ComponentContext } from '../components.js';
import { applyEdits } from './edits.js';

/** A replacement such as `$1_` for one match. A group number takes as many digits as still name a group. */
function expand(template: string, match: JavaMatch, groupCount: number): string {
  return template.replace(/\\([^])|\$\{(\w+)\}|\$(\d+)/g, (_all, quoted?: string, name?: string, digits = '') => {
    if (quoted !== undefined) return quoted;
    if (name !== undefined) return match.group(name) ?? '';
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
    return (match.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
  });
}

export function patternReplaceCharFilter({ name, settings }: ComponentContext): CharFilter {
  const source = settings.string('pattern');
  if (!source) throw illegalArgument(`pattern is missing for [${name}] char filter of type 'pattern_replace'`);
  const pattern = patternWithFlags(source, settings);
  const template = settings.string('replacement') ?? '';
  return {
    normalizes: true,
    apply(text) {
      // Throws the real error for a malformed replacement.
      pattern.replaceFirst(text, template);
      const edits = pattern.findAll(text).map((match) => ({
        start: match.start,
        end: match.end,
        replacement: expand(template, match, pattern.groupCount),
      }));
      return applyEdits(text, edits);
    },
  };
}
