import { MILLIS_PER_DAY, daysInMonth, epochDayOf } from '../calendar.js';
import { UTC } from '../zone.js';
import type { SingleFormat } from './single-format.js';

const USUAL_ISO_DATE = /^(\d{4})-(0[1-9]|1[0-2])-(\d\d)(?:T([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{3}))?(Z)?)?$/;
const YEAR_10000 = epochDayOf(10_000, 1, 1) * MILLIS_PER_DAY;

/** `date_optional_time` with a direct path for the dates that nearly all documents have. */
export function withIsoShortcut(general: SingleFormat): SingleFormat {
  return {
    read(text, options) {
      const match = options.roundUp || (options.zone ?? UTC) !== UTC ? null : USUAL_ISO_DATE.exec(text);
      if (!match) return general.read(text, options);
      const [year, month, day] = [+match[1], +match[2], +match[3]];
      if (day < 1 || day > daysInMonth(year, month)) return general.read(text, options);
      const time = match[4] ? ((+match[4] * 60 + +match[5]) * 60 + +match[6]) * 1000 + +(match[7] ?? 0) : 0;
      return {
        millis: epochDayOf(year, month, day) * MILLIS_PER_DAY + time,
        nanos: 0,
        zone: match[8] ? UTC : undefined,
      };
    },
    print(instant, zone) {
      const isUsual = zone === UTC && instant.millis >= 0 && instant.millis < YEAR_10000;
      return isUsual ? new Date(instant.millis).toISOString() : general.print(instant, zone);
    },
  };
}
