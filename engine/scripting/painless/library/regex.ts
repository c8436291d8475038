import type { JavaPattern } from '../../../regex/java/pattern.js';
import { quoteReplacement } from '../../../regex/java/replacement.js';
import { javaError, nonNull } from '../../values/java-error.js';
import { Opaque } from '../../values/objects.js';
import type { Value } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { defineClass } from './class-definition.js';
import { Matcher, withinDeadline } from './matcher.js';
import { Stream } from './stream.js';

const FLAG_BITS = new Map(Object.entries({ d: 1, i: 2, x: 4, m: 8, l: 16, s: 32, u: 64, U: 256 | 64 }));

export function patternValue(pattern: JavaPattern): Opaque<JavaPattern> {
  return new Opaque('Pattern', pattern, ({ source }) => source);
}

export function replaceMatches(
  text: string,
  pattern: Opaque<JavaPattern>,
  method: 'replaceAll' | 'replaceFirst',
  replace: (matcher: Value) => Value,
): string {
  return withinDeadline(pattern)[method](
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
        withinDeadline(self).find(nonNull(castValue(text, 'String')) as string) !== undefined,
      'int flags()': (self) => [...self.content.flags].reduce((bits, letter) => bits | (FLAG_BITS.get(letter) ?? 0), 0),
      'Matcher matcher(CharSequence)': (self, text) => new Matcher(self, text),
      'String pattern()': (self) => self.content.source,
      'static String quote(String)': (text) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
      'String[] split(CharSequence)': (self, text) => withinDeadline(self).split(text),
      'String[] split(CharSequence,int)': (self, text, limit) => withinDeadline(self).split(text, limit),
      'Stream splitAsStream(CharSequence)': (self, text) => new Stream('Stream', withinDeadline(self).split(text)),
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
      'boolean lookingAt()': (self) => self.record(withinDeadline(self.pattern).matchPrefix(self.text)),
      'boolean matches()': (self) => self.record(withinDeadline(self.pattern).matchWhole(self.text)),
      'Pattern pattern()': (self) => self.pattern,
      'static String quoteReplacement(String)': quoteReplacement,
      'String replaceAll(String)': (self, replacement) =>
        withinDeadline(self.reset().pattern).replaceAll(self.text, replacement),
      'String replaceFirst(String)': (self, replacement) =>
        withinDeadline(self.reset().pattern).replaceFirst(self.text, replacement),
      'Matcher reset()': (self) => self.reset(),
    },
  ),
];
