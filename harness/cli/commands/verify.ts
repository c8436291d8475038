import { type VerifyOptions, verify } from '../../verify/verify.js';
import type { CliContext } from '../context.js';
import { type ReportFlags, reportedRun } from '../reported-run.js';

export function execute(_operands: string[], flags: VerifyOptions & ReportFlags, context: CliContext): Promise<number> {
  return reportedRun(verify, flags, context);
}
