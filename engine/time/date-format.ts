import { unsupported } from '../errors.js';
import type { Instant } from './instant.js';
import type { TimeZone } from './zone.js';

/** Which library's pattern letters and leniency apply. The trait `dateFlavour` gives the era's. */
export type DateFlavour = 'java' | 'joda';

export interface DateFormatOptions {
  flavour?: DateFlavour;
  /** Such as `de` or `fr_FR`, for the names of months and days. */
  locale?: string;
}

export interface DateParseOptions {
  /** For a text that names no zone. UTC unless given. */
  zone?: TimeZone;
  /** Missing time fields take their greatest value. */
  roundUp?: boolean;
  /** For a format without a year. 1970 unless given. */
  defaultYear?: number;
}

export interface ParsedDate extends Instant {
  /** The zone or offset that the text names. */
  zone?: TimeZone;
}

export interface DateFormat {
  readonly pattern: string;
  /** Throws the real error. */
  parse(text: string, options?: DateParseOptions): ParsedDate;
  tryParse(text: string, options?: DateParseOptions): ParsedDate | undefined;
  /** Prints an instant, or milliseconds since the epoch, in the first of the formats. */
  format(time: Instant | number, zone?: TimeZone): string;
}

export const DEFAULT_DATE_FORMAT = 'strict_date_optional_time||epoch_millis';

/** A named format, a pattern, or several with `||` between them. Compiled formats are cached. */
export function dateFormat(_pattern: string, _options: DateFormatOptions = {}): DateFormat {
  throw unsupported('date formats');
}
