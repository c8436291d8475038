#!/usr/bin/env node
import { EXIT } from '../errors.js';
import { runCli } from './program.js';

const interruption = new AbortController();
// npm and npx pass a terminal's Ctrl-C on, so one press can arrive twice.
const ECHO_MS = 500;
let firstAt = 0;
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.on(signal, () => {
    if (interruption.signal.aborted && Date.now() - firstAt > ECHO_MS) process.exit(EXIT.interrupted);
    firstAt ||= Date.now();
    interruption.abort();
  });
}
// A reader such as `head` may stop listening, and the reports must still be written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { env, stdout, stderr } = process;
process.exitCode = await runCli(process.argv.slice(2), {
  cwd: process.cwd(),
  env,
  stdout,
  stderr,
  signal: interruption.signal,
});
