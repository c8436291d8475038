const POLL_MS = 50;

/** Tells the milliseconds since its start, less those in which the process did not run, as on a busy machine. */
export function workClock(): () => number {
  const [startedAt, usedBefore] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(usedBefore);
    // The processor's time is that of all threads together, so it can also be the greater.
    return Math.min(performance.now() - startedAt, (user + system) / 1000);
  };
}

/** Like `setTimeout`, by a work clock. `clearInterval` cancels it. */
export function afterWork(milliseconds: number, act: () => void): NodeJS.Timeout {
  const worked = workClock();
  const timer = setInterval(() => {
    if (worked() < milliseconds) return;
    clearInterval(timer);
    act();
  }, POLL_MS);
  return timer;
}
