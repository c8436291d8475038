import { resolve } from 'node:path';
import type { Result } from '../../reports/result.js';
import type { RunOptions } from '../run/plan.js';
import type { CliContext } from './context.js';
import { exitStatusOf } from './exit-status.js';
import { progressBar } from './progress.js';
import { ReportOutputs } from './report-outputs.js';

export interface ReportFlags {
  report?: string[];
  verbose?: boolean;
}

/** Checks where the reports go, runs, writes them, and gives the exit status. */
export async function reportedRun<Options extends RunOptions>(
  perform: (options: Options) => Promise<Result>,
  flags: Options & ReportFlags,
  context: CliContext,
): Promise<number> {
  const outputs = new ReportOutputs(flags.report ?? [], context, { verbose: flags.verbose, hasMessages: true });
  const { cwd, env, signal } = context;
  const baseline = flags.baseline === undefined ? [] : [{ path: resolve(cwd, flags.baseline), role: 'the baseline' }];
  await outputs.protect(flags, baseline);
  const result = await perform({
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
