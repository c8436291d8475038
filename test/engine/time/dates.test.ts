import { expect } from 'chai';
import fc from 'fast-check';
import { EngineError, UnsupportedFeature } from '../../../engine/errors.js';
import { calendarFields, localTimeOf, weekOf } from '../../../engine/time/calendar.js';
import { type DateFlavour, dateFormat } from '../../../engine/time/date-format.js';
import { parseDateMath } from '../../../engine/time/date-math.js';
import { fromLocalTime, parseTimeZone, transitionBetween } from '../../../engine/time/zone.js';

const RUNS = { seed: 7, numRuns: 300 };
const iso = (millis: number) => new Date(millis).toISOString();
const anyTime = fc.integer({ min: Date.parse('0001-01-01'), max: Date.parse('9999-12-31') });

describe('the calendar', () => {
  it('agrees with Date, in both directions', () => {
    const agrees = fc.property(anyTime, (millis) => {
      const [fields, date] = [calendarFields(millis), new Date(millis)];
      expect([fields.year, fields.month - 1, fields.day, fields.dayOfWeek % 7]).to.eql([
        date.getUTCFullYear(),
        date.getUTCMonth(),
        date.getUTCDate(),
        date.getUTCDay(),
      ]);
      expect(localTimeOf(fields)).to.equal(millis);
    });
    fc.assert(agrees, RUNS);
  });

  it('counts the first days of January to the last ISO week of the year before', () => {
    expect(weekOf(calendarFields(Date.parse('2016-01-03')))).to.eql({ weekYear: 2015, week: 53 });
  });
});

describe('time zones', () => {
  const paris = parseTimeZone('Europe/Paris');

  it('move a time in a gap forward, and take the earlier of an overlap', () => {
    expect(iso(fromLocalTime(Date.parse('2016-03-27T02:30Z'), paris))).to.equal('2016-03-27T01:30:00.000Z');
    expect(iso(fromLocalTime(Date.parse('2016-10-30T02:30Z'), paris))).to.equal('2016-10-30T00:30:00.000Z');
  });

  it('find the next transition', () => {
    expect(transitionBetween(Date.parse('2016-01-01'), Date.parse('2017-01-01'), paris)).to.equal(
      Date.parse('2016-03-27T01:00Z'),
    );
  });

  for (const id of ['Mars/Olympus', 'europe/paris', 'PST', '+25:00', '']) {
    it(`refuse [${id}]`, () => expect(() => parseTimeZone(id)).to.throw(EngineError));
  }
});

describe('date formats', () => {
  const parsed: [DateFlavour, string, string, string | undefined][] = [
    ['java', 'strict_date_optional_time', '2015-06-07T08:09:10,5+0100', '2015-06-07T07:09:10.500Z'],
    ['java', 'strict_date_optional_time', '2015-6-7', undefined],
    ['java', 'date_optional_time', '2015-6-7T8', '2015-06-07T08:00:00.000Z'],
    ['java', 'strict_date_optional_time||epoch_millis', '2015', '2015-01-01T00:00:00.000Z'],
    ['early-java', 'strict_date_optional_time||epoch_millis', '2015', '1970-01-01T00:00:02.015Z'],
    ['java', 'yyyy-MM-dd', '2015-02-30', undefined],
    ['early-java', 'yyyy-MM-dd', '2015-02-30', '2015-02-28T00:00:00.000Z'],
    ['java', 'yyyyMMddHHmmss', '20160103040506', '2016-01-03T04:05:06.000Z'],
    ['java', 'week_date', '2015-W53-7', '2016-01-03T00:00:00.000Z'],
    ['java', 'E, d MMM yyyy h:mm a Z', 'Wed, 6 Dec 2000 2:55 PM -0800', '2000-12-06T22:55:00.000Z'],
    ['java', 'yyyy-MM-dd', '2015-2-3', undefined],
    ['joda', 'yyyy-MM-dd', '2015-2-3', '2015-02-03T00:00:00.000Z'],
    ['joda', 'xxxx-ww', '2015-53', '2015-12-28T00:00:00.000Z'],
    ['java', 'epoch_second', '1.5', '1970-01-01T00:00:01.500Z'],
  ];
  for (const [flavour, pattern, text, expected] of parsed) {
    it(`${flavour} [${pattern}] ${expected ? 'reads' : 'refuses'} ${text}`, () => {
      const result = dateFormat(pattern, { flavour }).tryParse(text);
      expect(result && iso(result.millis)).to.equal(expected);
    });
  }

  it('print in a zone and a locale', () => {
    const millis = Date.parse('2016-07-03T22:05:06.070Z');
    expect(dateFormat('date_time').format(millis, parseTimeZone('Europe/Paris'))).to.equal(
      '2016-07-04T00:05:06.070+02:00',
    );
    expect(dateFormat('EEEE d MMMM', { locale: 'fr' }).format(millis)).to.equal('dimanche 3 juillet');
    expect(dateFormat('epoch_millis').format({ millis: 12, nanos: 340_000 })).to.equal('12.34');
  });

  it('read back what they print', () => {
    const names = [
      'strict_date_optional_time',
      'basic_date_time',
      'ordinal_date_time',
      'week_date_time',
      'epoch_millis',
    ];
    const roundTrips = fc.property(anyTime, fc.constantFrom(...names), (millis, name) => {
      expect(dateFormat(name).parse(dateFormat(name).format(millis)).millis).to.equal(millis);
    });
    fc.assert(roundTrips, RUNS);
  });

  it('give a date or a server error for any pattern and text', () => {
    const pattern = fc.string({ unit: fc.constantFrom(..."yMdHSEZX'[]|-: "), maxLength: 12 });
    const text = fc.string({ unit: fc.constantFrom(...'0129-+:|/dMZ '), maxLength: 16 });
    const answers = fc.property(
      pattern,
      text,
      fc.constantFrom<DateFlavour>('java', 'joda'),
      (given, value, flavour) => {
        try {
          return Number.isFinite(parseDateMath(value, { format: dateFormat(given, { flavour }), now: () => 0 }).millis);
        } catch (error) {
          return error instanceof EngineError || error instanceof UnsupportedFeature;
        }
      },
    );
    fc.assert(answers, { ...RUNS, numRuns: 2000 });
  });
});

describe('date math', () => {
  const options = { format: dateFormat('date_optional_time'), now: () => Date.parse('2016-01-31T10:20:30Z') };

  it('clamps to the end of a shorter month, and rounds weeks to Monday', () => {
    expect(iso(parseDateMath('now+1M', options).millis)).to.equal('2016-02-29T10:20:30.000Z');
    expect(iso(parseDateMath('now/w', options).millis)).to.equal('2016-01-25T00:00:00.000Z');
  });

  it('rounds up to the last millisecond, in the zone', () => {
    const zone = parseTimeZone('Europe/Paris');
    expect(iso(parseDateMath('2016-10-29||+1d/d', { ...options, zone, roundUp: true }).millis)).to.equal(
      '2016-10-30T22:59:59.999Z',
    );
  });

  it('names what is wrong', () => {
    expect(() => parseDateMath('now+1x', options)).to.throw('unit [x] not supported for date math [+1x]');
    expect(() => parseDateMath('now-1', options)).to.throw('truncated date math [-1]');
  });
});
