import { isGreen } from '../../../reports/summary.js';
import { EXIT } from '../../errors.js';
import { type LintOptions, lint } from '../../extraction/lint.js';
import type { CliContext } from '../context.js';
import { ReportOutputs } from '../report-outputs.js';

interface Flags extends LintOptions {
  report?: string[];
  verbose?: boolean;
  strict?: boolean;
}

export async function execute(paths: string[], flags: Flags, context: CliContext): Promise<number> {
  const outputs = new ReportOutputs(flags.report ?? [], context, flags);
  await outputs.protect({ ...flags, paths });
  const result = await lint({ ...flags, paths, cwd: context.cwd });
  outputs.write([result]);
  const hasWarnings = result.diagnostics.some(({ severity }) => severity === 'warning');
  return isGreen(result) && !(flags.strict && hasWarnings) ? EXIT.ok : EXIT.disagreement;
}
