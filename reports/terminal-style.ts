import { printable, withoutWorkflowCommands } from './text.js';

export interface TerminalOptions {
  colour?: boolean;
  /** List what is otherwise only counted. */
  verbose?: boolean;
}

const CODES = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 };
export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter({ colour }: TerminalOptions): Paint {
  return (style, text) => (colour ? `\u001b[${CODES[style]}m${printable(text)}\u001b[0m` : printable(text));
}

/** Columns, the first aligned left and the others right. */
export function tableLines(rows: readonly string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_cell, column) => cells.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]);
  return cells.map((row) => row.map(pad).join('  '));
}

/** Joins paragraphs of printable lines, leaving out the empty ones. */
export function terminalText(paragraphs: readonly string[][]): string {
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return withoutWorkflowCommands(`${texts.join('\n\n')}\n`);
}
