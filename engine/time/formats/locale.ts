import { illegalArgument } from '../../errors.js';
import { ISO_WEEKS, type WeekRule } from '../calendar.js';

export type NameLength = 'short' | 'long' | 'narrow';

export interface DateLocale {
  months(length: NameLength): string[];
  /** From Monday on. */
  days(length: NameLength): string[];
  /** Absent for the root locale, whose weeks depend on the era. */
  weeks?: WeekRule;
}

export const SUNDAY_WEEKS: WeekRule = { firstDay: 7, minimalDays: 1 };
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const SUNDAY_COUNTRIES = /^(US|CA|JP|KR|CN|TW|IN|BR|MX|IL)?$/;

function shorten(names: string[], length: NameLength): string[] {
  return names.map((name) => name.slice(0, { narrow: 1, short: 3, long: undefined }[length]));
}

/** A locale such as `de`, `en_US` or `fr-FR`. */
export function dateLocale(name = 'ROOT'): DateLocale {
  const parts = name.split(/[_-]/);
  if (parts.length > 3) {
    throw illegalArgument(`Locales can have at most 3 parts but got ${parts.length}: [${parts.join(', ')}]`);
  }
  const [language, country = ''] = parts;
  const isEnglish = ['ROOT', '', 'en'].includes(language);
  const ownWeeks = SUNDAY_COUNTRIES.test(country) && (isEnglish || country) ? SUNDAY_WEEKS : ISO_WEEKS;
  const weeks = language === 'ROOT' || language === '' ? undefined : ownWeeks;
  if (isEnglish) return { months: (length) => shorten(MONTHS, length), days: (length) => shorten(DAYS, length), weeks };
  if (!/^[a-z]{2,3}$/i.test(language) || Intl.DateTimeFormat.supportedLocalesOf(language).length === 0) {
    throw illegalArgument(`Unknown language: ${language}`);
  }
  const names = (options: Intl.DateTimeFormatOptions, times: number[]): string[] => {
    const printer = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
    return times.map((time) => printer.format(time));
  };
  return {
    months: (month) =>
      names(
        { month },
        MONTHS.map((_, index) => Date.UTC(2001, index, 1)),
      ),
    days: (weekday) =>
      names(
        { weekday },
        DAYS.map((_, index) => Date.UTC(2001, 0, index + 1)),
      ),
    weeks,
  };
}
