import { type SourceLine, fillMatches } from '../../files/source-lines.js';

// Bold and highlighted text. Single marks count only at the edges of words.
const EMPHASIS = /(?:\[\.[\w.-]+\])?(?:(\*\*|##)(.{1,200}?)\1|(?<![\w;:}\\])([*#])(\S|\S.{0,200}?\S)\3(?!\w))/g;
const PASSTHROUGH = /pass:([a-z,]*)\[((?:\\\]|[^\]]){0,400})\]/g;

function subsOf(attributeLists: readonly string[]): string[] {
  const [, double, single, bare] = /\bsubs\s*=\s*(?:"([^"]*)"|'([^']*)'|([^,\]]*))/.exec(attributeLists.join('')) ?? [];
  return (double ?? single ?? bare ?? '').split(',').map((name) => name.trim().replace(/^\+|\+$/g, ''));
}

/** Whether a block's attribute lists ask for `{name}` to be filled. */
export function asksForAttributes(attributeLists: readonly string[]): boolean {
  const subs = subsOf(attributeLists);
  return (subs.includes('attributes') || subs.includes('normal')) && !subs.includes('-attributes');
}

function emphasised([, , unconstrained, , constrained]: string[]): string {
  return unconstrained ?? constrained;
}

function passed([, subs, text]: string[]): string {
  const plain = text.replaceAll('\\]', ']');
  return /\bq(uotes)?\b/.test(subs) ? plain.replace(EMPHASIS, (...match: string[]) => emphasised(match)) : plain;
}

/** Takes out the marks that readers see as formatting, where the block's `subs` ask for that. */
export function withoutFormatting(lines: SourceLine[], attributeLists: readonly string[]): SourceLine[] {
  const subs = subsOf(attributeLists);
  return lines.map((line) => {
    if (subs.includes('macros') && line.text.includes('pass:')) return fillMatches(line, PASSTHROUGH, passed);
    return subs.includes('quotes') ? fillMatches(line, EMPHASIS, emphasised) : line;
  });
}
