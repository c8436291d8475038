import { resolve } from 'node:path';
import { changesReport } from '../../../reports/changes.js';
import { jsonReport } from '../../../reports/json.js';
import { SCHEMA_VERSION } from '../../../reports/result.js';
import { EXIT, UsageError } from '../../errors.js';
import { changesBetween } from '../../gate/changes.js';
import { readResults } from '../../results/result-file.js';
import { type CliContext, terminalOptions } from '../context.js';

export async function execute(files: string[], flags: { json?: boolean }, context: CliContext): Promise<number> {
  const [before, after] = files.map((file) => {
    const results = readResults(resolve(context.cwd, file));
    if (results.length === 1) return results[0];
    throw new UsageError(`${file} holds ${results.length} runs, and diff takes one from each file.`);
  });
  const { changes, isWorse } = changesBetween(before, after);
  const options = terminalOptions(context, context.stdout);
  context.stdout.write(
    flags.json ? jsonReport({ schemaVersion: SCHEMA_VERSION, ...changes }) : changesReport(changes, after, options),
  );
  return isWorse ? EXIT.disagreement : EXIT.ok;
}
