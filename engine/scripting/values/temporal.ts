import { type CalendarFields, MILLIS_PER_DAY, calendarFields, floorMod } from '../../time/calendar.js';
import type { Instant } from '../../time/instant.js';
import { type TimeZone, UTC, fixedZone, fromLocalTime } from '../../time/zone.js';
import { javaError } from './java-error.js';
import { JavaObject, type Value, hashOf } from './value.js';

export type TemporalKind = 'Instant' | 'LocalDate' | 'LocalTime' | 'LocalDateTime' | 'OffsetDateTime' | 'ZonedDateTime';

function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

/**
 * The dates and times of `java.time`, as an instant in a zone. The local kinds live in UTC,
 * a `LocalDate` at midnight and a `LocalTime` on the first day of 1970.
 */
export class Temporal extends JavaObject {
  readonly epochMillis: number;
  /** Within the millisecond. */
  readonly nanos: number;

  constructor(
    readonly kind: TemporalKind,
    { millis, nanos }: Instant,
    readonly zone: TimeZone = UTC,
    /** The dates of doc values have a class of their own. */
    readonly className: string = kind,
  ) {
    super();
    if (!Number.isSafeInteger(millis))
      throw javaError('DateTimeException', 'Instant exceeds minimum or maximum instant');
    const timeOfDay = floorMod(millis, MILLIS_PER_DAY);
    this.epochMillis = kind === 'LocalTime' ? timeOfDay : kind === 'LocalDate' ? millis - timeOfDay : millis;
    this.nanos = kind === 'LocalDate' ? 0 : nanos;
  }

  static ofLocal(kind: TemporalKind, local: Instant, zone: TimeZone = UTC, preferredOffset?: number): Temporal {
    return new Temporal(kind, { millis: fromLocalTime(local.millis, zone, preferredOffset), nanos: local.nanos }, zone);
  }

  get instant(): Instant {
    return { millis: this.epochMillis, nanos: this.nanos };
  }

  get offset(): number {
    return this.zone.offsetAt(this.epochMillis);
  }

  /** What a clock on the wall shows, counted like an instant. */
  get local(): Instant {
    return { millis: this.epochMillis + this.offset, nanos: this.nanos };
  }

  get fields(): CalendarFields {
    return calendarFields(this.local.millis);
  }

  get nanoOfSecond(): number {
    return floorMod(this.epochMillis, 1000) * 1e6 + this.nanos;
  }

  get hasDate(): boolean {
    return this.kind !== 'Instant' && this.kind !== 'LocalTime';
  }

  get hasTime(): boolean {
    return this.kind !== 'Instant' && this.kind !== 'LocalDate';
  }

  get isLocal(): boolean {
    return this.kind.startsWith('Local');
  }

  withLocal(local: Instant): Temporal {
    return Temporal.ofLocal(this.kind, local, this.zone, this.offset);
  }

  compareInstants(other: Temporal): number {
    return Math.sign(this.epochMillis - other.epochMillis || this.nanos - other.nanos);
  }

  override compareTo(other: Temporal): number {
    if (this.kind === 'Instant' && Math.floor(this.epochMillis / 1000) === Math.floor(other.epochMillis / 1000))
      return this.nanoOfSecond - other.nanoOfSecond;
    const [mine, theirs] = [this.fields, other.fields];
    const byDate = mine.year - theirs.year || mine.month - theirs.month || mine.day - theirs.day;
    return (this.isLocal && byDate) || this.compareInstants(other) || Math.sign(this.offset - other.offset);
  }

  override comparesWith(other: JavaObject): boolean {
    return other instanceof Temporal && other.kind === this.kind;
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Temporal) || other.kind !== this.kind) return false;
    return this.compareInstants(other) === 0 && other.zone.id === this.zone.id;
  }

  override hashCode(): number {
    return hashOf(BigInt(this.epochMillis));
  }

  dateText(): string {
    const { year, month, day } = this.fields;
    return `${year < 0 ? '-' : year > 9999 ? '+' : ''}${pad(Math.abs(year), 4)}-${pad(month)}-${pad(day)}`;
  }

  /** `toString` leaves out zero seconds and prints fractions in threes. Formatters print as many digits as are needed. */
  timeText(style: 'shortest' | 'with-seconds' | 'with-millis' | 'formatter'): string {
    const { hour, minute, second } = this.fields;
    const zeros = { shortest: /(000)+$/, 'with-seconds': /(000)+$/, 'with-millis': /(000){1,2}$/, formatter: /0+$/ };
    const fraction = pad(this.nanoOfSecond, 9).replace(zeros[style], '');
    const seconds = style === 'shortest' && second === 0 && fraction === '' ? '' : `:${pad(second)}`;
    return `${pad(hour)}:${pad(minute)}${seconds}${fraction && `.${fraction}`}`;
  }

  offsetText(): string {
    return fixedZone(this.offset).id;
  }

  zoneText(): string {
    return this.offsetText() + (this.zone.id === this.offsetText() ? '' : `[${this.zone.id}]`);
  }

  override toString(): string {
    if (this.className !== this.kind) return `${this.dateText()}T${this.timeText('with-millis')}Z`;
    if (this.kind === 'LocalDate') return this.dateText();
    const time = this.timeText(this.kind === 'Instant' ? 'with-seconds' : 'shortest');
    return this.kind === 'LocalTime' ? time : `${this.dateText()}T${time}${this.isLocal ? '' : this.zoneText()}`;
  }

  override toJson(): string {
    if (this.kind === 'LocalDate') return this.dateText();
    const time = this.timeText('with-millis');
    if (this.kind === 'LocalTime') return time.slice(0, 12);
    return `${this.dateText()}T${time.slice(0, 12)}${this.offsetText()}`;
  }
}
