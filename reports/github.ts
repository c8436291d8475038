import { findingsOf } from './findings.js';
import type { Result } from './result.js';
import { runNotes, summaryLine } from './summary.js';
import { printable, withoutWorkflowCommands } from './text.js';
import { outdatedReasons } from './verdict.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

function data(text: string): string {
  return withoutWorkflowCommands(printable(text)).replaceAll('%', '%25');
}

function property(text: string): string {
  return data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

/** GitHub Actions annotations. */
export function githubReport(result: Result): string {
  const annotations = findingsOf(result).map(
    ({ severity, path, line, title, message }) =>
      `::${COMMANDS[severity]} file=${property(path)},line=${line},title=${property(title)}::${data(message)}`,
  );
  const lines = [
    ...(result.incomplete ? [`::error title=docproof::${data(`Incomplete: ${result.incomplete}`)}`] : []),
    ...outdatedReasons(result).map((reason) => `::error title=docproof::${data(reason)}`),
    ...annotations,
    ...runNotes(result).map((note) => `::notice title=docproof::${data(note)}`),
    ...(result.target ? [`::notice title=docproof::${data(summaryLine(result))}`] : []),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
