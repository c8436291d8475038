import { digits } from '../../reports/text.js';
import type { CliContext } from './context.js';

type Listener = (done: number, total: number) => void;

const WIDTH = 30;
const REDRAW_MS = 80;
const LOG_MS = 15_000;
const CLEAR_LINE = '\r\u001b[K';

/** It takes itself away at the end. */
function bar(stderr: CliContext['stderr'], now: () => number): Listener {
  let drawnAt = -Infinity;
  return (done, total) => {
    if (done < total && now() - drawnAt < REDRAW_MS) return;
    drawnAt = now();
    const filled = Math.round((done / total) * WIDTH);
    stderr.write(
      done < total ? `${CLEAR_LINE}${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total}` : CLEAR_LINE,
    );
  };
}

/** A short run prints none. A long one shows that it is alive, since CI services end jobs that stay silent. */
function logLines(stderr: CliContext['stderr'], now: () => number): Listener {
  const started = now();
  let loggedAt = started;
  return (done, total) => {
    if (done === total || now() - loggedAt < LOG_MS) return;
    loggedAt = now();
    stderr.write(
      `${digits(done)} of ${digits(total)} scenarios run, after ${Math.round((loggedAt - started) / 1000)} s\n`,
    );
  };
}

/** A bar on a terminal, and elsewhere a line now and then. */
export function progressBar({ stderr, env }: Pick<CliContext, 'stderr' | 'env'>, now = Date.now): Listener {
  return stderr.isTTY && env.TERM !== 'dumb' ? bar(stderr, now) : logLines(stderr, now);
}
