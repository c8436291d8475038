import type { Phase } from '../../harness/scenarios/scenario.js';

/** The parts that step patterns share. Each is one capture group. */
export const PHASE = '(as a setup |at the end |)';
export const LINES = 'lines? ([\\d,-]+):';
export const QUOTED = '("(?:[^"\\\\]|\\\\.)*")';

export function sentence(pattern: string): RegExp {
  return new RegExp(`^${pattern}$`, 's');
}

export function phaseOf(words: string | null): Phase {
  if (!words) return 'own';
  return words.startsWith('as a setup') ? 'setup' : 'teardown';
}

export function unquote(quoted: string): string {
  return JSON.parse(quoted) as string;
}
