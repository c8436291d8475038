import { javaError } from '../../values/java-error.js';
import { JavaException } from '../../values/objects.js';
import { type GeneratedMember, defineClass } from './class-definition.js';

/** By package and parent. */
const EXCEPTIONS: [place: string, parent: string, names: string][] = [
  ['java.lang', 'Exception', 'Runtime Interrupted CloneNotSupported ReflectiveOperation'],
  ['java.lang', 'RuntimeException', 'Arithmetic ArrayStore ClassCast IllegalArgument IllegalState IndexOutOfBounds'],
  ['java.lang', 'RuntimeException', 'NegativeArraySize NullPointer Security UnsupportedOperation'],
  ['java.lang', 'IndexOutOfBoundsException', 'ArrayIndexOutOfBounds StringIndexOutOfBounds'],
  ['java.lang', 'IllegalArgumentException', 'NumberFormat'],
  ['java.util', 'RuntimeException', 'ConcurrentModification NoSuchElement EmptyStack'],
  ['java.text', 'Exception', 'Parse'],
  ['java.time', 'RuntimeException', 'DateTime'],
  ['java.time.format', 'DateTimeException', 'DateTimeParse'],
  ['java.time.temporal', 'DateTimeException', 'UnsupportedTemporalType'],
  ['java.time.zone', 'DateTimeException', 'ZoneRules'],
];

/** Most take a message or nothing. */
const CONSTRUCTORS = new Map([
  ['EmptyStackException', ['new()']],
  ['ParseException', []],
  ['DateTimeParseException', []],
  ...['DateTime', 'UnsupportedTemporalType', 'ZoneRules'].map((name): [string, string[]] => [
    `${name}Exception`,
    ['new(String)'],
  ]),
]);

function constructorsOf(name: string, place: string): GeneratedMember[] {
  const create = (message?: string): JavaException =>
    new JavaException(javaError(name, message), name, `${place}.${name}`);
  return (CONSTRUCTORS.get(name) ?? ['new()', 'new(String)']).map((signature) => [signature, create]);
}

export const EXCEPTION_CLASSES = [
  defineClass(
    'Exception',
    { in: 'java.lang', lacks: 'getStackTrace', takesNull: 'new' },
    {
      'String getMessage()': (self) => self.error.reason,
      'String getLocalizedMessage()': (self) => self.error.reason,
    },
    () => constructorsOf('Exception', 'java.lang'),
  ),
  ...EXCEPTIONS.flatMap(([place, parent, names]) =>
    names
      .split(' ')
      .map((name) =>
        defineClass(
          `${name}Exception`,
          { in: place, extends: [parent], lacks: 'new getErrorOffset getErrorIndex getParsedString', takesNull: 'new' },
          {},
          () => constructorsOf(`${name}Exception`, place),
        ),
      ),
  ),
];
