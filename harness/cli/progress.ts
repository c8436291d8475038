import type { CliContext } from './context.js';

const WIDTH = 30;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\u001b[K';

/** A bar that takes itself away at the end. Logs get none. */
export function progressBar({ stderr, env }: CliContext): ((done: number, total: number) => void) | undefined {
  if (!stderr.isTTY || env.TERM === 'dumb') return undefined;
  let drawnAt = 0;
  return (done, total) => {
    if (done < total && Date.now() - drawnAt < REDRAW_MS) return;
    drawnAt = Date.now();
    const filled = Math.round((done / total) * WIDTH);
    stderr.write(
      done < total ? `${CLEAR_LINE}${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total}` : CLEAR_LINE,
    );
  };
}
