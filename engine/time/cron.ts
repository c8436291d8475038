import { illegalArgument, unsupported } from '../errors.js';

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const WEEKDAYS = 'SUN MON TUE WED THU FRI SAT'.split(' ');
const LAST_YEAR = 2199;
const DAY = 86_400_000;

/** Seconds, minutes, hours, day of the month, month, day of the week and year. */
const FIELDS: { min: number; max: number; names?: string[] }[] = [
  { min: 0, max: 59 },
  { min: 0, max: 59 },
  { min: 0, max: 23 },
  { min: 1, max: 31 },
  { min: 1, max: 12, names: MONTHS },
  { min: 1, max: 7, names: WEEKDAYS },
  { min: 1970, max: LAST_YEAR },
];

/** The values that each field allows, ascending. */
export type Cron = readonly (readonly number[])[];

function valuesOf(term: string, { min, max, names = [] }: (typeof FIELDS)[number]): number[] {
  const [, first, last, step] = /^(\*|\?|\w*)(?:-(\w+))?(?:\/(\d+))?$/.exec(term) ?? [];
  const isOpen = first === '*' || first === '?' || (first === '' && step !== undefined);
  const numberOf = (text = ''): number => {
    const value = /^\d+$/.test(text) ? Number(text) : names.includes(text) ? names.indexOf(text) + 1 : NaN;
    if (value >= min && value <= max) return value;
    throw illegalArgument(`[${term}] must be between ${min} and ${max}`);
  };
  const from = isOpen ? min : numberOf(first);
  const to = last === undefined ? (isOpen || step ? max : from) : numberOf(last);
  const span = max - min + 1;
  // A range may wrap around, as FRI-MON does.
  return Array.from(
    { length: ((to - from + span) % span) + 1 },
    (_unused, at) => min + ((from - min + at) % span),
  ).filter((_value, at) => at % (Number(step) || 1) === 0);
}

/** A Quartz expression, in UTC. */
export function parseCron(expression: string): Cron {
  const parts = expression.trim().toUpperCase().split(/\s+/);
  if (parts.length < 6) throw illegalArgument(`invalid cron expression [${expression}]`);
  if (/[LW]/.test(parts[3]) || /[L#]/.test(parts[5])) throw unsupported('[L], [W] and [#] in a cron expression');
  if ((parts[3] === '?') === (parts[5] === '?'))
    throw illegalArgument('support for specifying both a day-of-week AND a day-of-month parameter is not implemented.');
  return FIELDS.map((field, at) => {
    const values = (parts[at] ?? '*').split(',').flatMap((term) => valuesOf(term, field));
    return [...new Set(values)].sort((left, right) => left - right);
  });
}

/** The first moment after `after` that fits, or -1. */
export function nextCronTime([seconds, minutes, hours, days, months, weekdays, years]: Cron, after: number): number {
  for (let midnight = after - (after % DAY); midnight < Date.UTC(LAST_YEAR + 1, 0); midnight += DAY) {
    const date = new Date(midnight);
    const fits =
      days.includes(date.getUTCDate()) &&
      months.includes(date.getUTCMonth() + 1) &&
      weekdays.includes(date.getUTCDay() + 1) &&
      years.includes(date.getUTCFullYear());
    for (const hour of fits ? hours : []) {
      for (const minute of minutes) {
        const start = midnight + (hour * 60 + minute) * 60_000;
        const second = seconds.find((each) => start + each * 1000 > after);
        if (second !== undefined) return start + second * 1000;
      }
    }
  }
  return -1;
}
