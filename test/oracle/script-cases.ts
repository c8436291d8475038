import fc from 'fast-check';

const NUMBERS: Record<string, string[]> = {
  byte: ['0', '7', '-128', '127'],
  short: ['3', '-300', '32767'],
  char: ['97', '0', '65535'],
  int: ['0', '1', '-7', '33', '2147483647', '-2147483648'],
  long: ['0L', '5L', '-3000000000L', '9223372036854775807L', '9007199254740993L'],
  float: ['0.1f', '-2.5f', '1e10f', '0f', '16777217f'],
  double: ['0.0', '-0.0', '0.1', '2.5', '-1e300', '1e-5', '123456789.125'],
};
const NUMBER_TYPES = Object.keys(NUMBERS);
const numberType = fc.constantFrom(...NUMBER_TYPES);
const operator = fc.constantFrom(...'+ - * / % + - * / & | ^ << >> >>>'.split(' '));
const relation = fc.constantFrom('<', '<=', '>', '>=', '==', '!=');

/** A template whose holes are filled from generators. */
function script(texts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...holes).map((parts) => String.raw(texts, ...parts));
}

function declaration(name: string): fc.Arbitrary<string> {
  return fc
    .tuple(numberType, fc.nat(), fc.boolean())
    .map(
      ([type, pick, isDef]) =>
        `${isDef ? 'def' : type} ${name} = (${type}) ${NUMBERS[type][pick % NUMBERS[type].length]};`,
    );
}

const variables = script`${declaration('a')} ${declaration('b')} ${declaration('c')}`;
const variable = fc.constantFrom('a', 'b', 'c');
const literal = fc.constantFrom(...NUMBERS.int, ...NUMBERS.long, ...NUMBERS.float, ...NUMBERS.double);

function number(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return fc.oneof(variable, variable, literal);
  const inner = number(depth - 1);
  return fc.oneof(
    inner,
    script`(${inner} ${operator} ${inner})`,
    script`(${inner} ${operator} ${inner})`,
    script`((${numberType}) ${inner})`,
    script`(${fc.constantFrom('-', '+', '~')} ${inner})`,
    script`(${variable} ${relation} ${inner} ? ${inner} : ${inner})`,
    script`Math.${fc.constantFrom('abs', 'round', 'floor', 'sqrt')}(${inner})`,
  );
}

const text = fc.constantFrom("''", "'a,b,,c,'", "' Zoë 42 '", "'aaa'", "'2020-02-29'", "'x=1; y=22'");
const index = fc.constantFrom('0', '1', '2', '-1', '5');
const item = fc.constantFrom('1', '2', '1L', '2.5', "'a'", "'key'", "'Zoë'", 'null', 'true', '[1]');
const regex = fc.constantFrom(
  '/,/',
  '/\\s*/',
  '/(a)(b)?/',
  '/\\d+/',
  '/^.|.$/',
  '/[^a-z]+?/i',
  '/(?<=\\w)\\b/',
  '/\\p{L}{2}/',
  '/(\\w)\\1/',
);

const collectionStep = fc.oneof(
  script`l.add(${item});`,
  script`l.add(${item});`,
  script`l[${index}] = ${item};`,
  script`l.remove(${index});`,
  script`l.removeIf(x -> Objects.equals(x, ${item}));`,
  script`m[${item}] = ${item};`,
  script`m.put(${item}, l.indexOf(${item}));`,
  script`m.remove(${item});`,
  script`m.merge(${item}, 1, (x, y) -> '' + x + y);`,
  script`for (def x : l) { m[x] = m.size() }`,
  script`l.addAll(new HashSet(m.values()));`,
);

const date = script`ZonedDateTime.parse('${fc.constantFrom('2020-01-31T23:59:59.999', '2021-03-14T06:30:00', '1969-12-31T00:00:00')}Z').withZoneSameInstant(ZoneId.of('${fc.constantFrom('Z', '+05:30', 'America/New_York')}'))`;
const unit = fc.constantFrom(
  ...'MILLIS MINUTES HOURS DAYS WEEKS MONTHS YEARS'.split(' ').map((name) => `ChronoUnit.${name}`),
);
const laterDate = script`${date}.plus(${fc.constantFrom('1', '-13', '400')}, ${unit})`;
const datePattern = fc.constantFrom('yyyy-MM-dd HH:mm:ss.SSS', 'EEE, d MMM uuuu h:mm a', 'D XXX VV', 'yy/M Q');

/** By topic. A number's class shows in its hash code. */
export const SCRIPTS: Record<string, fc.Arbitrary<string>> = {
  arithmetic: script`${variables} def r = ${number(2)}; [r, r.hashCode()]`,
  assignments: script`${variables} ${variable} ${operator}= ${number(1)}; ${variable}${fc.constantFrom('++', '--')}; ${numberType} d = ${variable}; '' + a + ' ' + b + ' ' + c + ' ' + d`,
  loops: script`${variables} for (int i = 0; i < 4; i++) { if (${variable} ${relation} ${number(1)}) { ${variable} += i; continue } ${variable} *= 3 } [a, b, c]`,
  strings: fc.oneof(
    script`${variables} ${number(1)} + ${text} + ${number(1)} + ${item}`,
    script`${text}.substring(${index}).${fc.constantFrom('trim()', 'toUpperCase()', 'hashCode()', "indexOf('a')", "replace('a', '$1')")}`,
    script`String.format('%s|%6.2f|%-4d|', new def[] {${item}, ${literal}, ${index}})`,
  ),
  collections: script`${fc.constantFrom('def', 'List')} l = [3, 'b']; ${fc.constantFrom('def', 'Map')} m = ['z': 0]; ${fc.array(collectionStep, { minLength: 2, maxLength: 6 }).map((steps) => steps.join(' '))} [l, m]`,
  dates: fc.oneof(
    laterDate,
    script`${laterDate}.truncatedTo(${unit})`,
    script`${unit}.between(${date}, ${laterDate})`,
    script`${laterDate}.format(DateTimeFormatter.ofPattern('${datePattern}'))`,
  ),
  regexes: fc.oneof(
    script`Arrays.asList(${regex}.split(${text}, ${index}))`,
    script`${regex}.matcher(${text}).replaceAll('${fc.constantFrom('<$0>', '$1', '')}')`,
    script`[${text} =~ ${regex}, ${text} ==~ ${regex}]`,
  ),
};
