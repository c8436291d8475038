import { resolve } from 'node:path';
import { UsageError } from '../../errors.js';
import type { RunOptions } from '../../run/plan.js';
import { run } from '../../run/run.js';
import type { CliContext } from '../context.js';
import { exitStatusOf } from '../exit-status.js';
import { progressBar } from '../progress.js';
import { ReportOutputs } from '../report-outputs.js';

interface Flags extends RunOptions {
  report?: string[];
  verbose?: boolean;
  watch?: boolean;
}

async function runOnce(paths: string[], flags: Flags, context: CliContext): Promise<number> {
  const outputs = new ReportOutputs(flags.report ?? [], context, { verbose: flags.verbose, hasMessages: true });
  const { cwd, env, signal } = context;
  const baseline = flags.baseline === undefined ? [] : [{ path: resolve(cwd, flags.baseline), role: 'the baseline' }];
  await outputs.protect({ ...flags, paths }, baseline);
  const result = await run({
    ...flags,
    paths,
    cwd,
    env,
    signal,
    onProgress: progressBar(context),
    onMessage: outputs.onMessage,
  });
  outputs.write([result]);
  return exitStatusOf(result, signal);
}

export async function execute(paths: string[], flags: Flags, context: CliContext): Promise<number> {
  if (flags.dryRun && !flags.update) throw new UsageError('--dry-run goes with --update.');
  if (!flags.watch) return runOnce(paths, flags, context);
  if (flags.shard || flags.update) throw new UsageError('--watch goes with neither --shard nor --update.');
  const { watch } = await import('../watch.js');
  return watch({ ...flags, paths, cwd: context.cwd }, context, (saved, config) =>
    runOnce(saved, { ...flags, config }, context),
  );
}
