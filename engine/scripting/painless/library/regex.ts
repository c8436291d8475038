import type { JavaMatch, JavaPattern } from '../../../regex/java/pattern.js';
import { quoteReplacement } from '../../../regex/java/replacement.js';
import { checkDeadline } from '../../values/execution.js';
import { javaError, nonNull } from '../../values/java-error.js';
import { Opaque } from '../../values/objects.js';
import { JavaObject, type Value } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { defineClass } from './class-definition.js';
import { Stream } from './streams.js';

export type Pattern = JavaPattern;

const FLAG_BITS = new Map(Object.entries({ d: 1, i: 2, x: 4, m: 8, l: 16, s: 32, u: 64, U: 256 | 64 }));

export function patternValue(pattern: JavaPattern): Opaque<JavaPattern> {
  return new Opaque('Pattern', pattern, ({ source }) => source);
}

/** Each use of a pattern has a step budget of its own, so the clock bounds how many a script makes. */
function use({ content }: Opaque<JavaPattern>): JavaPattern {
  checkDeadline();
  return content;
}

export class Matcher extends JavaObject {
  readonly className = 'Matcher';
  private searchFrom = 0;

  constructor(
    readonly pattern: Opaque<JavaPattern>,
    readonly text: string,
    private latest?: JavaMatch,
  ) {
    super();
  }

  get match(): JavaMatch {
    if (!this.latest) throw javaError('IllegalStateException', 'No match found');
    return this.latest;
  }

  record(match: JavaMatch | undefined): boolean {
    this.latest = match;
    if (match) this.searchFrom = match.end + (match.start === match.end ? 1 : 0);
    return match !== undefined;
  }

  find(from = this.searchFrom): boolean {
    return this.record(use(this.pattern).find(this.text, from));
  }

  override toString(): string {
    return `java.util.regex.Matcher[pattern=${this.pattern} region=0,${this.text.length} lastmatch=${this.latest?.group() ?? ''}]`;
  }

  reset(): this {
    this.latest = undefined;
    this.searchFrom = 0;
    return this;
  }
}

export function replaceMatches(
  text: string,
  pattern: Opaque<JavaPattern>,
  method: 'replaceAll' | 'replaceFirst',
  replace: (matcher: Value) => Value,
): string {
  return use(pattern)[method](
    text,
    (match) => nonNull(castValue(replace(new Matcher(pattern, text, match)), 'String')) as string,
  );
}

export const REGEX_CLASSES = [
  defineClass(
    'Pattern',
    { in: 'java.util.regex' },
    {
      'Predicate asPredicate()': (self) => (text) =>
        use(self).find(nonNull(castValue(text, 'String')) as string) !== undefined,
      'int flags()': (self) => [...self.content.flags].reduce((bits, letter) => bits | (FLAG_BITS.get(letter) ?? 0), 0),
      'Matcher matcher(CharSequence)': (self, text) => new Matcher(self, text),
      'String pattern()': (self) => self.content.source,
      'static String quote(String)': (text) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
      'String[] split(CharSequence)': (self, text) => use(self).split(text),
      'String[] split(CharSequence,int)': (self, text, limit) => use(self).split(text, limit),
      'Stream splitAsStream(CharSequence)': (self, text) => new Stream('Stream', use(self).split(text)),
    },
  ),
  defineClass(
    'Matcher',
    {
      in: 'java.util.regex',
      lacks:
        'hasAnchoringBounds hasTransparentBounds hitEnd region regionEnd regionStart requireEnd useAnchoringBounds usePattern useTransparentBounds',
    },
    {
      'int start()': (self) => self.match.start,
      'int start(int)': (self, group) => self.match.groupStart(group),
      'int end()': (self) => self.match.end,
      'int end(int)': (self, group) => self.match.groupEnd(group),
      'boolean find()': (self) => self.find(),
      'boolean find(int)': (self, from) => {
        if (from < 0 || from > self.text.length) throw javaError('IndexOutOfBoundsException', 'Illegal start index');
        return self.reset().find(from);
      },
      'String group()': (self) => self.match.group(),
      'String group(int)': (self, group) => self.match.group(group),
      'String namedGroup(String)': (self, name) => self.match.group(name),
      'int groupCount()': (self) => self.pattern.content.groupCount,
      'boolean lookingAt()': (self) => self.record(use(self.pattern).matchPrefix(self.text)),
      'boolean matches()': (self) => self.record(use(self.pattern).matchWhole(self.text)),
      'Pattern pattern()': (self) => self.pattern,
      'static String quoteReplacement(String)': quoteReplacement,
      'String replaceAll(String)': (self, replacement) => use(self.reset().pattern).replaceAll(self.text, replacement),
      'String replaceFirst(String)': (self, replacement) =>
        use(self.reset().pattern).replaceFirst(self.text, replacement),
      'Matcher reset()': (self) => self.reset(),
    },
  ),
];
