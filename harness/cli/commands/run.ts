import { UsageError } from '../../errors.js';
import type { RunOptions } from '../../run/plan.js';
import { run } from '../../run/run.js';
import type { CliContext } from '../context.js';
import { type ReportFlags, reportedRun } from '../reported-run.js';

interface Flags extends RunOptions, ReportFlags {
  watch?: boolean;
}

export async function execute(paths: string[], flags: Flags, context: CliContext): Promise<number> {
  if (flags.dryRun && !flags.update) throw new UsageError('--dry-run goes with --update.');
  if (!flags.watch) return reportedRun(run, { ...flags, paths }, context);
  if (flags.shard || flags.update) throw new UsageError('--watch goes with neither --shard nor --update.');
  const { watch } = await import('../watch.js');
  return watch({ ...flags, paths, cwd: context.cwd }, context, (saved, config) =>
    reportedRun(run, { ...flags, paths: saved, config }, context),
  );
}
