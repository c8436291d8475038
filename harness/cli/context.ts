import type { TerminalOptions } from '../../reports/terminal-style.js';

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
}

/** All that the command line takes from its process. */
export interface CliContext {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Output;
  stderr: Output;
  /** Ctrl-C, or a request to end. */
  signal: AbortSignal;
}

export function terminalOptions({ env }: CliContext, output: Output, verbose?: boolean): TerminalOptions {
  const isForced = env.FORCE_COLOR !== undefined && env.FORCE_COLOR !== '0';
  return { verbose, colour: !env.NO_COLOR && (isForced || (Boolean(output.isTTY) && env.TERM !== 'dumb')) };
}
