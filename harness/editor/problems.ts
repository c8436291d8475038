import type { Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver';
import { describeDifference } from '../../reports/failure-text.js';
import type { Diagnostic as Finding, ScenarioResult, Severity } from '../../reports/result.js';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = { error: 1, warning: 2, info: 3 };
const VALUE = /^(?:"(?:[^"\\]|\\.)*"|[^\s,{}[\]]+|.)/;
const MAX_DIFFERENCES = 100;

export function linesIn(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** The value that starts at a column, or else the whole line. */
function rangeOf(lines: readonly string[], line: number, column?: number): Range {
  const at = Math.max(0, Math.min(line, lines.length) - 1);
  const text = lines[at];
  const value = column === undefined ? undefined : VALUE.exec(text.slice(column - 1))?.[0];
  const start = value && column ? column - 1 : Math.max(0, text.search(/\S/));
  const end = value ? start + value.length : text.trimEnd().length;
  return { start: { line: at, character: start }, end: { line: at, character: Math.max(start, end) } };
}

export function problemOf(
  { line, severity, code, message }: Omit<Finding, 'file'>,
  lines: readonly string[],
  column?: number,
): Diagnostic {
  return { range: rangeOf(lines, line, column), severity: SEVERITIES[severity], code, source: 'docproof', message };
}

/** A page error has its own finding, and a skip is no problem. */
export function problemsOf(result: ScenarioResult, lines: readonly string[]): Diagnostic[] {
  const { status, failure, reason = status, line, transport, cause } = result;
  if (status === 'unsupported') return [problemOf({ line, severity: 'info', code: status, message: reason }, lines)];
  if (status === 'passed' || status === 'skipped' || cause === 'a page error') return [];
  const severity = transport ? 'warning' : 'error';
  if (!failure || failure.file !== undefined) {
    const place = failure ? ` (${failure.file}:${failure.line})` : '';
    return [problemOf({ line, severity, code: status, message: reason + place }, lines)];
  }
  return failure.differences
    .slice(0, MAX_DIFFERENCES)
    .map((difference) =>
      problemOf(
        { line: difference.line, severity, code: status, message: describeDifference(difference) },
        lines,
        difference.column,
      ),
    );
}
