import { type CompareOptions, compare } from '../../compare/compare.js';
import type { CliContext } from '../context.js';
import { exitStatusOf } from '../exit-status.js';
import { progressBar } from '../progress.js';
import { ReportOutputs } from '../report-outputs.js';

interface Flags extends Omit<CompareOptions, 'targets'> {
  target?: string[];
  report?: string[];
  verbose?: boolean;
}

export async function execute(paths: string[], flags: Flags, context: CliContext): Promise<number> {
  const outputs = new ReportOutputs(flags.report ?? [], context, flags);
  await outputs.protect({ ...flags, paths });
  const { cwd, env, signal } = context;
  const result = await compare({
    ...flags,
    targets: flags.target ?? [],
    paths,
    cwd,
    env,
    signal,
    onProgress: progressBar(context),
  });
  outputs.write([result]);
  return exitStatusOf(result, signal);
}
