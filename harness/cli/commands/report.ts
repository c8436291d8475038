import { resolve } from 'node:path';
import { mergeShards } from '../../../reports/merge.js';
import { EXIT, UsageError, messageOf } from '../../errors.js';
import { readResults } from '../../results/result-file.js';
import type { CliContext } from '../context.js';
import { exitStatusOf } from '../exit-status.js';
import { ReportOutputs } from '../report-outputs.js';

export async function execute(
  files: string[],
  flags: { report?: string[]; verbose?: boolean },
  context: CliContext,
): Promise<number> {
  const outputs = new ReportOutputs(flags.report ?? [], context, flags);
  const results = files.flatMap((file) => readResults(resolve(context.cwd, file)));
  const pages = results.flatMap(({ root, scenarios }) =>
    scenarios.map(({ file }) => resolve(context.cwd, root ?? '', file)),
  );
  await outputs.protect({}, [
    ...files.map((file) => ({ path: resolve(context.cwd, file), role: 'a result that this command reads' })),
    ...[...new Set(pages)].map((path) => ({ path, role: 'a page' })),
  ]);
  let merged: ReturnType<typeof mergeShards>;
  try {
    merged = mergeShards(results);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  outputs.write(merged.runs);
  if (merged.missing.length > 0) throw new UsageError(merged.missing.join('\n'));
  // Setting runs side by side judges none of them.
  return merged.runs.length === 1 ? exitStatusOf(merged.runs[0]) : EXIT.ok;
}
