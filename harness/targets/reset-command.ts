import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shorten } from '../../reports/text.js';
import { TransportError, messageOf } from '../errors.js';

const MAX_OUTPUT_SHOWN = 500;

/** Runs a target's reset program, with no shell. */
export async function runResetCommand(
  { command: [program, ...args], folder }: { command: string[]; folder: string },
  url: string,
  timeoutSeconds: number,
): Promise<void> {
  // A file and no pipe, since the program may leave a restarted server behind that goes on writing.
  const scratch = mkdtempSync(join(tmpdir(), 'docproof-reset-'));
  const log = join(scratch, 'output');
  const output = openSync(log, 'w');
  let timer: NodeJS.Timeout | undefined;
  try {
    const env = { ...process.env, DOCPROOF_TARGET_URL: url };
    const child = spawn(program, args, { cwd: folder, env, stdio: ['ignore', output, output] });
    timer = setTimeout(() => child.kill('SIGKILL'), timeoutSeconds * 1000);
    const [status, signal] = await once(child, 'exit').catch((error: unknown) => {
      throw new TransportError(`${program} could not be started: ${messageOf(error)}`);
    });
    if (status === 0) return;
    if (child.killed) throw new TransportError(`${program} did not end within ${timeoutSeconds} s`);
    const said = readFileSync(log, 'utf8').trim().split('\n').slice(-3).join('\n');
    const ending = signal ? `the signal ${signal}` : `status ${status}`;
    throw new TransportError(`${program} ended with ${ending}${said && `: ${shorten(said, MAX_OUTPUT_SHOWN)}`}`);
  } finally {
    clearTimeout(timer);
    closeSync(output);
    rmSync(scratch, { recursive: true, force: true });
  }
}
