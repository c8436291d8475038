import { expect } from 'chai';
import { painlessClient } from './painless.js';

/** Each script with its result, or its kind of failure, on Elasticsearch 7.3.0. */
const CASES: Record<string, [source: string, expected: string][]> = {
  integers: [
    ['7 / 2', '3'],
    ['-7 % 3', '-1'],
    ['int n = Integer.MAX_VALUE; n + 1', '-2147483648'],
    ['long n = Integer.MAX_VALUE; n + 1', '2147483648'],
    ['long n = Long.MIN_VALUE; n / -1', '-9223372036854775808'],
    ['9007199254740993L - 1', '9007199254740992'],
    ['int n = 1; [n << 33, -n >>> 28, 1L << 33]', '[2, 15, 8589934592]'],
    ['[0x10, 017, (byte) 200, (short) 70000]', '[16, 15, -56, 4464]'],
    ['byte b = 127; b++; b', '-128'],
    ['int n = 0; 1 / n', 'runtime error: arithmetic_exception'],
    ['2147483648', 'compile error: illegal_argument_exception'],
  ],
  'floating-point numbers': [
    ['[0.1f + 0.2f, 0.1 + 0.2, 0.1f + 0.2]', '[0.3, 0.30000000000000004, 0.30000000149011613]'],
    ['[1e7, 1e-4, 100.0, -0.0]', '[1.0E7, 1.0E-4, 100.0, -0.0]'],
    ['double d = 0; [1 / d, d / d, d / d == d / d]', '[Infinity, NaN, false]'],
    ['[(int) -2.9, (int) 1e20, (long) Double.NaN]', '[-2, 2147483647, 0]'],
    ['[Math.round(-2.5), Math.rint(2.5), Math.max(1, 2)]', '[-2, 2.0, 2.0]'],
    ['def n = 5; n /= 2.0; n', '2'],
    ['float f = 1.5; f', 'compile error: class_cast_exception'],
    ['def d = 1.5; int n = d; n', 'runtime error: class_cast_exception'],
  ],
  strings: [
    ["'a' + 1 + 2 + (char) 98 + null", 'a12bnull'],
    ["(char) 'a' + 1", '98'],
    ["'it\\'s ' + \"a \\\\\"", "it's a \\"],
    ["def none = null, text = 'a'; none + text", 'nulla'],
    ["'Straße'.toUpperCase() + ' x '.trim().length()", 'STRASSE1'],
    ["Arrays.asList('a,,b,'.splitOnToken(','))", '[a, , b, ]'],
    ["String.format('%05d|%-4s|%,.2f|%x', new def[] {42, 'a', 1234.565, 255})", '00042|a   |1,234.57|ff'],
    ["new StringBuilder('abc').reverse().insert(1, 7).toString()", 'c7ba'],
    ["['a'.equalsIgnoreCase(null), Boolean.parseBoolean(null)]", '[false, false]'],
    ['Integer.parseInt(null)', 'runtime error: number_format_exception'],
    ["'é'.encodeBase64()", 'w6k='],
    ["def t = new StringTokenizer('a b,,c', ' ,'); t.nextToken() + t.countTokens()", 'a2'],
    ["new StringJoiner('-', '<', '>').add('a').add('b')", '<a-b>'],
    ["'abc'.substring(2, 9)", 'runtime error: string_index_out_of_bounds_exception'],
    ["'a,b'.split(',')", 'compile error: illegal_argument_exception'],
    ["'\\n'", 'compile error: illegal_argument_exception'],
  ],
  collections: [
    ["['pear': 1, 'fig': 2, 'apple': 3]", '{apple=3, pear=1, fig=2}'],
    ['def m = new TreeMap(); m.b = 1; m.a = 2; m.firstKey()', 'a'],
    ['def l = [1, 2, 3]; l[-1] += 10; l.remove(0); l', '[2, 13]'],
    ['[[1] == [1], [1].contains(1L), 1 == 1L]', '[true, false, true]'],
    [
      "def m = [:]; for (w in ['a', 'b', 'a']) { m.merge(w, 1, Integer::sum) } m",
      'runtime error: illegal_argument_exception',
    ],
    ["def m = [:]; for (w in ['a', 'b', 'a']) { m[w] = m.getOrDefault(w, 0) + 1 } m", '{a=2, b=1}'],
    ['int[][] grid = new int[2][3]; grid[1][2] = 4; grid[1][2] + grid[0].length', '7'],
    ["['a': ['b': [5]]].getByPath('a.b.0')", '5'],
    ['def l = [1, 2, 3]; for (n in l) { l.add(n) } l', 'runtime error: concurrent_modification_exception'],
    ['Collections.unmodifiableList([1]).add(2)', 'runtime error: unsupported_operation_exception'],
    ['new ArrayDeque().add(null)', 'runtime error: null_pointer_exception'],
    ['[1].addAll(5, [])', 'runtime error: index_out_of_bounds_exception'],
  ],
  'lambdas and streams': [
    ["def l = ['bb', 'a', 'ccc']; l.sort(Comparator.comparing(String::length).reversed()); l", '[ccc, bb, a]'],
    ['int step = 3; [1, 2].stream().map(n -> n * step).collect(Collectors.toList())', '[3, 6]'],
    ['[1, 2, 3, 4].stream().collect(Collectors.groupingBy(n -> n % 2, Collectors.counting()))', '{0=2, 1=2}'],
    [
      '[1, 2, 6].stream().mapToInt(n -> n).summaryStatistics()',
      'IntSummaryStatistics{count=3, sum=9, min=1, average=3.000000, max=6}',
    ],
    ['IntStream.range(1, 5).reduce(1, (a, b) -> a * b)', '24'],
    ['DoubleStream.of(new double[] {1.5, 2.5}).map(d -> d / 2).sum()', '2.0'],
    ["[1].stream().mapToInt(n -> 'a' + n).sum()", 'compile error: class_cast_exception'],
    ['int n = 0; [1].forEach(x -> n = x); n', 'compile error: illegal_argument_exception'],
  ],
  statements: [
    ['int fib(int n) { n < 2 ? n : fib(n - 1) + fib(n - 2) } fib(15)', '610'],
    ['int n = 0; do { n += 2 } while (n < 5); n', '6'],
    ['int sum = 0; for (int i = 0; ; i++) { if (i % 2 == 0) continue; if (i > 6) break; sum += i } sum', '9'],
    ["def m = [:]; m.a?.b ?: 'none'", 'none'],
    [
      "try { return Integer.parseInt('x') } catch (IllegalArgumentException e) { return e }",
      'java.lang.NumberFormatException: For input string: "x"',
    ],
    ["throw new IllegalStateException('stop')", 'runtime error: illegal_state_exception'],
    ['return 1; return 2', 'compile error: illegal_argument_exception'],
    ['int n = 1; int n = 2', 'compile error: illegal_argument_exception'],
    ['int f(int n) { if (n > 0) { return 1 } } f(1)', 'compile error: illegal_argument_exception'],
    ['1 +', 'compile error: illegal_argument_exception'],
  ],
  dates: [
    [
      "ZonedDateTime.parse('2021-03-27T12:00:00+01:00[Europe/Oslo]').plusDays(1)",
      '2021-03-28T12:00+02:00[Europe/Oslo]',
    ],
    [
      "ZonedDateTime.parse('2021-03-27T12:00:00+01:00[Europe/Oslo]').plusHours(24)",
      '2021-03-28T13:00+02:00[Europe/Oslo]',
    ],
    ['LocalDate.of(2020, 1, 31).plusMonths(1)', '2020-02-29'],
    ['ChronoUnit.MONTHS.between(LocalDate.of(2020, 1, 31), LocalDate.of(2020, 3, 30))', '1'],
    ['LocalDate.of(2021, 1, 3).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)', '53'],
    [
      'LocalDate.of(2024, 2, 5).with(TemporalAdjusters.lastDayOfMonth()).with(TemporalAdjusters.next(DayOfWeek.MONDAY))',
      '2024-03-04',
    ],
    [
      "ZonedDateTime.parse('Tue, 3 Jun 2008 11:05:30 GMT', DateTimeFormatter.RFC_1123_DATE_TIME).toEpochSecond()",
      '1212491130',
    ],
    [
      "Instant.ofEpochMilli(0).atZone(ZoneId.of('Asia/Tokyo')).format(DateTimeFormatter.ofPattern('EEE d MMM, h a'))",
      'Thu 1 Jan, 9 AM',
    ],
    [
      'def c = Calendar.getInstance(); c.setTimeInMillis(0); c.add(Calendar.MONTH, 14); [c.get(Calendar.YEAR), c.get(Calendar.MONTH), c.get(Calendar.DAY_OF_WEEK)]',
      '[1971, 2, 2]',
    ],
    ['Duration.ofSeconds(3725)', 'PT1H2M5S'],
    ['LocalDate.of(2021, 2, 29)', 'runtime error: date_time_exception'],
    ['Instant.now()', 'compile error: illegal_argument_exception'],
  ],
  'regular expressions': [
    ["['abc' =~ /b/, 'abc' ==~ /b/, 'ABC' ==~ /a.c/i]", '[true, false, true]'],
    [
      "def m = /(?<key>\\w+)=(\\d+)/.matcher('x a=12'); m.find(); [m.namedGroup('key'), m.group(2), m.start()]",
      '[a, 12, 2]',
    ],
    ["/(\\w)(\\w)/.matcher('abcde').replaceAll('$2$1')", 'badce'],
    ["'a1b22'.replaceAll(/\\d+/, m -> '<' + m.group().length() + '>')", 'a<1>b<2>'],
    ["Arrays.asList(/,/.split('a,,b,,'))", '[a, , b]'],
    ["'a' =~ /(/", 'compile error: illegal_argument_exception'],
  ],
  'big and random numbers': [
    ["new BigDecimal('0.1').add(new BigDecimal('0.20'))", '0.30'],
    ['BigDecimal.valueOf(2.345).setScale(2, RoundingMode.HALF_EVEN)', '2.34'],
    ["new BigDecimal('1').divide(new BigDecimal('8'))", '0.125'],
    ["new BigDecimal('1').divide(new BigDecimal('3'))", 'runtime error: arithmetic_exception'],
    ["new BigDecimal('1200').stripTrailingZeros()", '1.2E+3'],
    ['BigInteger.valueOf(2).pow(80)', '1208925819614629174706176'],
    [
      'def r = new Random(42); [r.nextInt(), r.nextInt(10), r.nextDouble(), r.nextLong()]',
      '[-1170105035, 3, 0.6832234717598454, 5694868678511409995]',
    ],
  ],
};

describe('Painless', () => {
  const { run, result, failure } = painlessClient();

  for (const [topic, cases] of Object.entries(CASES)) {
    it(topic, () => {
      for (const [source, expected] of cases)
        expect(/^\w+ error: /.test(expected) ? failure(source) : result(source), source).to.equal(expected);
    });
  }

  it('points at the place of an error', () => {
    const stackOf = (source: string): string[] => run(source, { n: 2, text: 'a' }).body.error.script_stack;
    expect(stackOf('params.n + nope')).to.deep.equal(['params.n + nope', '           ^---- HERE']);
    expect(stackOf('int x = params.text; x')).to.deep.equal(['x = params.text; ', '          ^---- HERE']);
    expect(stackOf('def x = 1; x = x / (params.n - 2); x')).to.deep.equal([
      'x = x / (params.n - 2); ',
      '               ^---- HERE',
    ]);
  });

  it('calls a class or member that only the real server has unsupported', () => {
    for (const source of ['new BitSet()', 'Math.ulp(1.0)', "def text = 'a'; text.regionMatches(0, 'a', 0, 1)"])
      expect(run(source).status, source).to.equal(501);
  });
});
