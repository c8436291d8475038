import type { Diagnostic, Severity } from '../../reports/result.js';
import { PageError } from '../errors.js';
import { LINT_CODES } from './codes.js';

export type SeverityRules = Partial<Record<string, Severity | 'off'>>;

/** Collects the diagnostics of one file, each once. */
export class Findings {
  private readonly found = new Map<string, Diagnostic>();
  private readonly codes = new Set<string>();

  constructor(
    readonly file: string,
    private readonly rules: SeverityRules = {},
  ) {}

  /** Also if the config has turned the code off. */
  has(code: string): boolean {
    return this.codes.has(code);
  }

  /** Of those that the config has left on. */
  count(codes: readonly string[]): number {
    return [...this.found.values()].filter(({ code }) => codes.includes(code)).length;
  }

  add(code: string, line: number, message: string): void {
    this.codes.add(code);
    const severity = this.rules[code] ?? (LINT_CODES as SeverityRules)[code] ?? 'error';
    if (severity !== 'off')
      this.found.set(`${line} ${code} ${message}`, { file: this.file, line, severity, code, message });
  }

  /** For `catch` blocks: records a page error and gives it back, and throws anything else on. */
  record(error: unknown): PageError {
    if (!(error instanceof PageError)) throw error;
    this.add(error.code, error.line, error.message);
    return error;
  }

  list(): Diagnostic[] {
    return [...this.found.values()].sort((left, right) => left.line - right.line);
  }
}
