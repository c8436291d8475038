/** A point in time, to the nanosecond. */
export interface Instant {
  /** Since the epoch, rounded down. */
  millis: number;
  /** Within that millisecond: 0 to 999,999. */
  nanos: number;
}

const NANOS_PER_MILLI = 1_000_000n;

export function toEpochNanos({ millis, nanos }: Instant): bigint {
  return BigInt(millis) * NANOS_PER_MILLI + BigInt(nanos);
}

export function fromEpochNanos(epochNanos: number | bigint): Instant {
  const total = BigInt(epochNanos);
  const nanos = ((total % NANOS_PER_MILLI) + NANOS_PER_MILLI) % NANOS_PER_MILLI;
  return { millis: Number((total - nanos) / NANOS_PER_MILLI), nanos: Number(nanos) };
}
