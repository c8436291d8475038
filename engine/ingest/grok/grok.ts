import { illegalArgument, unsupported } from '../../errors.js';
import { type JavaPattern, compileJavaPattern } from '../../regex/java/pattern.js';
import { parseFloating, parseInteger } from '../../scripting/painless/library/numbers.js';
import { type Value, javaDouble, javaFloat } from '../../scripting/values/value.js';
import { GROK_PATTERNS, LACKING_GROK_PATTERN } from './patterns.js';

export const MAX_GROK_EXPANSION = 1_000_000;

/** A reference, a named group, an escape, a POSIX bracket, a flag group or a brace: all that is not plain Java syntax. */
const CONSTRUCT = new RegExp(
  [
    /%\{(?<name>\w+)(?::(?<target>[\p{L}\d_@[\].:-]+))?(?:=(?<own>[^{}]+))?\}/u,
    /\(\?<(?<group>[^=!>][^>]{0,255})>/u,
    /\\[pPx]\{[^{}]*\}|\\[^]/u,
    /\[:(?<posix>\w+):\]/u,
    /\(\?(?<flags>[imx]*(?:-[imx]+)?)(?<end>[:)])/u,
    /\{(?<count>(?:\d+(?:,\d*)?|,\d+)\})?/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Oniguruma takes a backslash before these for the letter itself. */
const NEEDLESS_ESCAPE = /^\\[ijlmoqyEFIJLNOQRTUVXY]$/;

/** Oniguruma's `\h` is a hexadecimal digit. */
const ESCAPES = new Map([
  ['\\h', '[0-9a-fA-F]'],
  ['\\H', '[^0-9a-fA-F]'],
]);

const CONVERSIONS = new Map<string, (text: string) => Value>([
  ['int', (text) => Number(parseInteger(text, 32))],
  ['long', (text) => parseInteger(text, 64)],
  ['float', (text) => javaFloat(parseFloating(text))],
  ['double', (text) => javaDouble(parseFloating(text))],
  ['boolean', (text) => text.toLowerCase() === 'true'],
]);

export interface GrokMatch {
  patternIndex: number;
  fields: Map<string, Value>;
}

/** Grok patterns as one Java pattern. The one that matches earliest in the text wins, and then the first. */
export class Grok {
  private readonly captures: { field: string; type?: string }[] = [];
  private readonly regex: JavaPattern;
  private expandedLength = 0;

  constructor(
    private readonly patterns: readonly string[],
    private readonly definitions: ReadonlyMap<string, string>,
  ) {
    const options = patterns.map((pattern, index) => `(?<p${index}>${this.expand(pattern, [])})`);
    this.regex = compileJavaPattern(options.join('|'), 'mdU');
  }

  match(text: string): GrokMatch | undefined {
    const match = this.regex.find(text);
    if (!match) return undefined;
    const fields = new Map<string, Value>();
    this.captures.forEach(({ field, type = '' }, index) => {
      const captured = match.group(`c${index}`);
      if (captured !== undefined && !fields.has(field))
        fields.set(field, CONVERSIONS.get(type)?.(captured) ?? captured);
    });
    return { fields, patternIndex: this.patterns.findIndex((_pattern, index) => match.groupStart(`p${index}`) >= 0) };
  }

  /** Java's group names allow no dots, so each capture gets a number. */
  private openCapture(target: string): string {
    const [field, type] = target.split(':');
    return `(?<c${this.captures.push({ field, type }) - 1}>`;
  }

  private definitionOf(name: string, path: readonly string[]): string {
    if (path.includes(name))
      throw illegalArgument(`circular reference in pattern [${name}][${this.definitions.get(name)}]`);
    const definition = this.definitions.get(name) ?? GROK_PATTERNS.get(name);
    if (definition !== undefined) return definition;
    if (LACKING_GROK_PATTERN.test(name)) throw unsupported(`the grok pattern [${name}]`);
    throw illegalArgument(`Unable to find pattern [${name}] in Grok's pattern dictionary`);
  }

  private expand(pattern: string, path: readonly string[]): string {
    if ((this.expandedLength += pattern.length + path.length ** 2) > MAX_GROK_EXPANSION)
      throw illegalArgument(`the patterns expand to more than [${MAX_GROK_EXPANSION}] characters`);
    return pattern.replace(CONSTRUCT, (all: string, ...rest: unknown[]) =>
      this.translate(all, rest.at(-1) as Record<string, string | undefined>, path),
    );
  }

  private translate(
    all: string,
    { name, target, own, group, posix, flags, end, count }: Record<string, string | undefined>,
    path: readonly string[],
  ): string {
    if (own !== undefined) throw unsupported('a definition inside a reference of a grok pattern');
    if (name !== undefined)
      return `${target ? this.openCapture(target) : '(?:'}${this.expand(this.definitionOf(name, path), [...path, name])})`;
    if (group !== undefined) return this.openCapture(group);
    if (posix !== undefined) return `\\p{Is${posix}}`;
    // Oniguruma's `m` is Java's `s`.
    if (flags !== undefined) return `(?${flags.replace('m', 's')}${end}`;
    if (all.startsWith('{')) return count === undefined ? '\\{' : all.replace('{,', '{0,');
    if (/\\[1-9kg]/.test(all)) throw unsupported('references to groups in a grok pattern');
    return NEEDLESS_ESCAPE.test(all) ? all.slice(1) : (ESCAPES.get(all) ?? all);
  }
}
