import { resolve } from 'node:path';
import { type VerifyOptions, verify } from '../../verify/verify.js';
import type { CliContext } from '../context.js';
import { exitStatusOf } from '../exit-status.js';
import { progressBar } from '../progress.js';
import { ReportOutputs } from '../report-outputs.js';

interface Flags extends VerifyOptions {
  report?: string[];
  verbose?: boolean;
}

export async function execute(_arguments: string[], flags: Flags, context: CliContext): Promise<number> {
  const outputs = new ReportOutputs(flags.report ?? [], context, { verbose: flags.verbose, hasMessages: true });
  const { cwd, env, signal } = context;
  const baseline = flags.baseline === undefined ? [] : [{ path: resolve(cwd, flags.baseline), role: 'the baseline' }];
  await outputs.protect({ config: flags.config }, baseline);
  const result = await verify({
    ...flags,
    cwd,
    env,
    signal,
    onProgress: progressBar(context),
    onMessage: outputs.onMessage,
  });
  outputs.write([result]);
  return exitStatusOf(result, signal);
}
