#!/usr/bin/env node
import { EXIT } from '../errors.js';
import { runCli } from './program.js';
import { guardedStream } from './standard-streams.js';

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

let isOutputLost = false;
const stderr = guardedStream(process.stderr, () => (isOutputLost = true));
const stdout = guardedStream(process.stdout, (cause) => {
  isOutputLost = true;
  stderr.write(`docproof: standard output cannot be written: ${cause}.\n`);
});
// A write can fail after the command has ended.
process.on('exit', (status) => {
  if (isOutputLost && status !== EXIT.interrupted) process.exitCode = EXIT.usage;
});

process.exitCode = await runCli(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdout,
  stderr,
  signal: interruption.signal,
});
