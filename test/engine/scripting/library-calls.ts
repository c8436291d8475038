import fc from 'fast-check';
import type { Member } from '../../../engine/scripting/painless/library/class-definition.js';
import { classDefinition } from '../../../engine/scripting/painless/library/registry.js';
import { painlessClasses } from '../../../engine/scripting/painless/library/classes.js';

const TEXTS = ["''", "'a'", "'12'", "'-7.5'", "'Straße 4, a'", "'UTC'", "'2020-02-29'", "'%s'"];
const LISTS = ['[]', '[3, 1, 2]', "['b', 'a', 'b']", '[1.5, null]'];
const ANYTHING = ['null', '1', '2L', '2.5', "'a'", '[1]', "['a': 1]"];
const ZONED = [
  "ZonedDateTime.parse('2021-03-28T01:30:15.120+01:00[Europe/Oslo]')",
  "ZonedDateTime.parse('1969-12-31T23:59:59Z')",
];
const DATES = ['LocalDate.of(2020, 2, 29)', 'LocalDate.of(1999, 12, 31)'];
const LOCAL_TIMES = ['LocalDateTime.of(2020, 1, 31, 23, 5)', 'LocalDateTime.of(1960, 7, 4, 0, 0, 1, 5000)'];
const INSTANTS = ['Instant.ofEpochMilli(1600000000123L)', 'Instant.ofEpochSecond(-1)'];
const FIELDS = [
  'ChronoField.DAY_OF_MONTH',
  'ChronoField.HOUR_OF_DAY',
  'ChronoField.YEAR',
  'ChronoField.MILLI_OF_SECOND',
];
const UNITS = ['ChronoUnit.DAYS', 'ChronoUnit.HOURS', 'ChronoUnit.MONTHS', 'ChronoUnit.MILLIS'];

/** Expressions of each type. A type without any is built from its own constructors and factories. */
const SAMPLES: Record<string, string[]> = {
  boolean: ['true', 'false'],
  byte: ['(byte)7', '(byte)-128'],
  short: ['(short)300', '(short)-1'],
  char: ["(char)'a'", "(char)'É'", "(char)'7'"],
  int: ['0', '1', '2', '3', '10', '-1'],
  long: ['0L', '1L', '45L', '-400L'],
  float: ['0.1f', '-2.5f', 'Float.NaN'],
  double: ['0.0', '0.5', '-2.0', '1.0E10', 'Double.NaN'],
  def: ANYTHING,
  Object: ANYTHING,
  String: TEXTS,
  CharSequence: TEXTS,
  Comparable: TEXTS,
  Number: ['Integer.valueOf(300)', 'Double.valueOf(-1.9)', 'Long.valueOf(5000000000L)'],
  Iterable: LISTS,
  Collection: LISTS,
  List: LISTS,
  Queue: LISTS.map((list) => `new LinkedList(${list})`),
  Deque: LISTS.map((list) => `new LinkedList(${list})`),
  Set: LISTS.map((list) => `new HashSet(${list})`),
  Iterator: LISTS.map((list) => `${list}.iterator()`),
  Stream: LISTS.map((list) => `${list}.stream()`),
  Map: ['[:]', "['a': 1, 'q': 2, 'b': null]", "[1: 'x', 2: 'y']"],
  'Map.Entry': ["['a': 1].entrySet().iterator().next()"],
  'def[]': ['new def[] {}', "new def[] {'a', 2}"],
  'Object[]': ['new Object[0]'],
  'int[]': ['new int[] {3, 1, 2}'],
  'long[]': ['new long[] {3L, 1L}'],
  'double[]': ['new double[] {0.1, 0.2}'],
  'byte[]': ['new byte[] {1, -2, 3, 4}'],
  'char[]': ["'abc'.toCharArray()"],
  Pattern: ['/a/', '/(\\d)(x)?/', '/\\s*/'],
  Matcher: ["/(\\d)(x)?/.matcher('a12')"],
  Locale: ['Locale.US', 'Locale.ROOT'],
  Temporal: [...ZONED, ...DATES, ...INSTANTS, ...LOCAL_TIMES],
  TemporalAccessor: [...ZONED, ...DATES, ...INSTANTS, ...LOCAL_TIMES],
  ZonedDateTime: ZONED,
  BigDecimal: ['12.50', '-0.125', '3E+2', '0', '7'].map((text) => `new BigDecimal('${text}')`),
  Date: ['new Date(0)', 'new Date(1600000000123L)'],
  DecimalFormat: ["new DecimalFormat('#,##0.00')"],
  Random: ['new Random(42)', 'new Random(-1)'],
  TemporalAdjuster: ['TemporalAdjusters.lastDayOfMonth()', 'DayOfWeek.MONDAY', 'Month.FEBRUARY', 'LocalTime.NOON'],
  OffsetDateTime: ["OffsetDateTime.parse('2020-05-31T10:00:00-03:30')"],
  LocalDate: DATES,
  LocalDateTime: LOCAL_TIMES,
  Instant: INSTANTS,
  ZoneId: ["ZoneId.of('Asia/Kolkata')", "ZoneId.of('Z')"],
  TemporalField: FIELDS,
  TemporalUnit: UNITS,
  TemporalAmount: ['Duration.ofMinutes(90)', 'Period.of(1, 1, 1)'],
};

/** Lambdas can only be arguments. */
const LAMBDAS: Record<string, string[]> = {
  Function: ['x -> x', "x -> '' + x"],
  UnaryOperator: ['x -> x', 'x -> x + x'],
  BiFunction: ['(x, y) -> y', "(x, y) -> '' + x + y"],
  BinaryOperator: ['(x, y) -> x + y'],
  Predicate: ['x -> x != null', 'x -> x == 1'],
  BiPredicate: ['(x, y) -> y != null'],
  Consumer: ['x -> String.valueOf(x)'],
  BiConsumer: ['(x, y) -> String.valueOf(y)'],
  ObjIntConsumer: ['(x, y) -> String.valueOf(y)'],
  Supplier: ['() -> new HashMap()'],
  Comparator: ['(x, y) -> y.compareTo(x)'],
  ToIntFunction: ['x -> x.hashCode()'],
  ToLongFunction: ['x -> x.hashCode()'],
  ToDoubleFunction: ['x -> x.hashCode()'],
};

for (const kind of ['Int', 'Long', 'Double']) {
  const bodies = {
    Function: "x -> '' + x",
    Predicate: 'x -> x > 1',
    Consumer: 'x -> Math.abs(x)',
    Supplier: '() -> 4',
    UnaryOperator: 'x -> x / 2',
    BinaryOperator: '(x, y) -> x * y',
  };
  for (const [name, lambda] of Object.entries(bodies)) LAMBDAS[kind + name] = [lambda];
  for (const other of ['Int', 'Long', 'Double']) LAMBDAS[`${kind}To${other}Function`] = ['x -> (int) x + 1'];
}

const EXTREMES: Record<string, string[]> = {
  int: ['Integer.MAX_VALUE', 'Integer.MIN_VALUE', '1000000'],
  long: ['Long.MAX_VALUE', 'Long.MIN_VALUE', '9007199254740993L'],
  double: ['Double.MAX_VALUE', 'Double.NEGATIVE_INFINITY'],
  String: ['null', "'%2147483647d'", "'1e999999999'", "'__proto__'"],
  Collection: ['null'],
};

const VARYING = /random|shuffle|currentTimeMillis|nanoTime|explain|hashCode/i;

/** The time of day, the least floating-point numbers (Java prints more digits) and random texts as number patterns. */
const INCOMPARABLE = /^(Date\.new\/0|Calendar\.[a-z].*|(Float|Double)\.MIN_.*|DecimalFormat\.new\/1)$/;

function isComparable({ owner, name, parameters }: Member): boolean {
  return !VARYING.test(name) && !INCOMPARABLE.test(`${owner}.${name}/${parameters.length}`);
}

/** For results that only show what they are when used. */
const USES: Record<string, string> = {
  Function: '$.apply(1)',
  Random: '$.nextInt(1)',
  TemporalAdjuster: `${ZONED[0]}.with($)`,
  TemporalField: `${DATES[0]}.get($)`,
  StringTokenizer: '$.countTokens()',
  Predicate: "$.test('a')",
  Comparator: '$.compare(1, 2)',
  Iterator: '$.hasNext()',
  Matcher: '$.find()',
  Collector: '[3, 1, 1].stream().collect($)',
  DecimalFormat: '$.format(1234.5)',
  SimpleDateFormat: '$.format(new Date(0))',
  DateTimeFormatter: `$.format(${ZONED[0]})`,
  TimeZone: '$.getID()',
  'Base64.Encoder': '$.encodeToString(new byte[] {-1, -2})',
  'Base64.Decoder': "$.decode('YWI=').length",
};

/** Gives a result the same text on every server, where Java would print its identity. */
function shown(expression: string, type: string): string {
  if (type.endsWith('[]')) return `def all = []; for (def item : ${expression}) all.add(item); return '' + all`;
  if (type.endsWith('Stream')) return shown(`${expression}.limit(9).toArray()`, 'def[]');
  if (USES[type]) return `return '' + ${USES[type].replace('$', () => expression)}`;
  return `return '' + ${expression}`;
}

/** Scripts that each call one member of the library. With `extreme`, on arguments far out of range too. */
export function libraryCalls({ extreme }: { extreme: boolean }): { member: Member; script: fc.Arbitrary<string> }[] {
  // Only the call itself gets them: a receiver such as a range of two billion numbers would only reach a limit.
  const extremesOf = (type: string, depth: number): string[] => (extreme && depth > 0 && EXTREMES[type]) || [];

  function call(member: Member, receiver: string, depth: number): fc.Arbitrary<string> | undefined {
    const args = member.parameters.map((type) =>
      LAMBDAS[type] ? fc.constantFrom(...LAMBDAS[type]) : valueOf(type, depth),
    );
    if (!args.every((arg) => arg !== undefined)) return undefined;
    const head = member.name === 'new' ? `new ${member.owner}` : `${receiver}.${member.name}`;
    return fc.tuple(...args).map((texts) => (member.isConstant ? head : `${head}(${texts.join(', ')})`));
  }

  function valueOf(type: string, depth: number): fc.Arbitrary<string> | undefined {
    if (SAMPLES[type]) return fc.constantFrom(...SAMPLES[type], ...extremesOf(type, depth));
    if (depth === 0) return undefined;
    const factories = (classDefinition(type === 'Collector' ? 'Collectors' : type)?.members() ?? [])
      .filter((member) => member.isStatic && member.returns === type && !VARYING.test(member.name))
      .flatMap((member) => call(member, member.owner, depth - 1) ?? []);
    return factories.length > 0 ? fc.oneof(...factories) : undefined;
  }

  function scriptOf(member: Member): fc.Arbitrary<string> | undefined {
    const receiver = member.isStatic ? fc.constant('') : valueOf(member.owner, 1);
    const invocation = call(member, member.isStatic ? member.owner : 'self', 1);
    if (!receiver || !invocation) return undefined;
    return fc.tuple(receiver, invocation, fc.constantFrom('def', member.owner)).map(([self, text, type]) => {
      const declaration = self && `${member.owner === 'Object' ? 'def' : type} self = ${self}; `;
      if (member.returns !== 'void') return declaration + shown(text, member.returns);
      return `${declaration}${text}; return '' + ${self && !/Stream|Iterator/.test(member.owner) ? 'self' : 'null'}`;
    });
  }

  return painlessClasses()
    .filter(({ contexts }) => !contexts)
    .flatMap((definition) => definition.members())
    .flatMap((member) => {
      const script = extreme || isComparable(member) ? scriptOf(member) : undefined;
      return script ? [{ member, script }] : [];
    });
}
