import { fromEpochNanos, toEpochNanos } from '../instant.js';
import { UTC, fromLocalTime } from '../zone.js';
import type { SingleFormat } from './single-format.js';

const MAX_LONG = 2 ** 63;

/** A count of units since the epoch. A unit is ten to the power of `fractionDigits` nanoseconds. */
export function epochFormat(fractionDigits: 6 | 9, joda: boolean): SingleFormat {
  const shape = new RegExp(`^(-?\\d{1,19})(?:\\.(\\d{0,${fractionDigits}}))?$`);
  const millisPerUnit = 10 ** (fractionDigits - 6);
  return {
    read(text, { roundUp, zone = UTC }) {
      const match = shape.exec(text);
      if (!match || Math.abs(Number(match[1])) * millisPerUnit > MAX_LONG) return { at: 0 };
      if (match[2]) return fromEpochNanos(BigInt(match[1] + match[2].padEnd(fractionDigits, '0')));
      // Under java.time, the server takes the count for a local time in the zone of the request.
      const millis = fromLocalTime(Number(match[1]) * millisPerUnit + 0, joda ? UTC : zone);
      return roundUp && !joda ? { millis: millis + millisPerUnit - 1, nanos: 999_999 } : { millis, nanos: 0 };
    },
    print(instant) {
      if (joda) return String(Math.trunc(instant.millis / millisPerUnit));
      const nanos = toEpochNanos(instant);
      const digits = String(nanos < 0n ? -nanos : nanos).padStart(fractionDigits + 1, '0');
      const fraction = digits.slice(-fractionDigits).replace(/0+$/, '');
      return (nanos < 0n ? '-' : '') + digits.slice(0, -fractionDigits) + (fraction && `.${fraction}`);
    },
  };
}
