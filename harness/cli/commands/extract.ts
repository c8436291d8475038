import { resolve } from 'node:path';
import { jsonReport } from '../../../reports/json.js';
import { terminalReport } from '../../../reports/terminal.js';
import { count, printable } from '../../../reports/text.js';
import { EXIT, UsageError } from '../../errors.js';
import { syncFeatureFolder } from '../../gherkin/feature-folder.js';
import { requireScenarios } from '../../run/plan.js';
import { extractionOf } from '../../extraction/extract.js';
import { type ProjectOptions, extractProject, openProject } from '../../extraction/project.js';
import { type CliContext, terminalOptions } from '../context.js';

interface Flags extends ProjectOptions {
  out?: string;
  json?: boolean;
  check?: boolean;
}

export async function execute(paths: string[], flags: Flags, context: CliContext): Promise<number> {
  if (flags.out === undefined && (!flags.json || flags.check))
    throw new UsageError('extract needs --out FOLDER or --json.');
  const project = await openProject({ ...flags, paths, cwd: context.cwd });
  const pages = await extractProject(project);
  const extraction = extractionOf(project, pages);
  if (flags.json) context.stdout.write(jsonReport(extraction));
  requireScenarios(pages);
  const hasErrors = extraction.diagnostics.some(({ severity }) => severity === 'error');
  if (flags.out === undefined) return hasErrors ? EXIT.disagreement : EXIT.ok;

  const output = flags.json ? context.stderr : context.stdout;
  const outdated = syncFeatureFolder(pages, resolve(context.cwd, flags.out), {
    isWhole: paths.length === 0,
    write: !flags.check,
  });
  output.write(terminalReport({ ...extraction, scenarios: [] }, terminalOptions(context, output)));
  const isStale = Boolean(flags.check) && outdated.length > 0;
  if (isStale)
    output.write(`Out of date in ${flags.out}: ${printable(outdated.join(', '))}. Run this command without --check.\n`);
  else output.write(`${count(extraction.scenarios.length, 'scenario')} in ${flags.out}\n`);
  return hasErrors || isStale ? EXIT.disagreement : EXIT.ok;
}
