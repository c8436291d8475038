/** No scenario takes this long. */
const LONG_MS = 3_600_000;

/** The leading digits of a time in seconds or in milliseconds, and its day. */
function spellingsOf(millis: number): string[] {
  return [String(millis).slice(0, -5), new Date(millis).toJSON()?.slice(0, 10) ?? ''];
}

/** A node's time, in milliseconds since the epoch. It knows whether any answer has rested on it. */
export class Clock {
  hasMattered = false;
  private firstStamp = Infinity;
  private readonly stamps = new Set<string>();

  constructor(private readonly read: () => number = Date.now) {}

  now(): number {
    this.hasMattered = true;
    return this.read();
  }

  /** For a time that is only stored. It matters once an answer shows it, or once it is compared with `now`. */
  stamp(): number {
    const millis = this.read();
    this.firstStamp = Math.min(this.firstStamp, millis);
    for (const spelling of spellingsOf(millis)) this.stamps.add(spelling);
    return millis;
  }

  /** For comparing with `limit`. What this node has just made is short of hours at any time of day. */
  age(since: number, limit: number): number {
    const age = this.read() - since;
    const isYoung = limit >= LONG_MS && since >= this.firstStamp && age >= 0 && age < limit;
    if (!isYoung) this.hasMattered = true;
    return age;
  }

  /** For `took`, which matters only if the clock moves during a request. */
  stopwatch(): () => number {
    const started = this.read();
    return () => {
      const elapsed = this.read() - started;
      if (elapsed !== 0) this.hasMattered = true;
      return elapsed;
    };
  }

  lookForStamps(answer: string): void {
    for (const stamp of this.stamps) this.hasMattered ||= answer.includes(stamp);
  }
}
