import { unsupported } from '../../errors.js';

export interface JavaMatch {
  readonly start: number;
  readonly end: number;
  /** `undefined` for a group that took no part in the match. */
  group(group?: number | string): string | undefined;
  /** -1 for a group that took no part in the match. */
  groupStart(group: number | string): number;
  groupEnd(group: number | string): number;
}

export interface JavaPattern {
  readonly source: string;
  readonly groupCount: number;
  find(text: string, from?: number): JavaMatch | undefined;
  matchWhole(text: string): JavaMatch | undefined;
  findAll(text: string): JavaMatch[];
  /** A string is read as Java reads a replacement (`$1`, `${name}`, `\x`). A function's result is taken literally. */
  replaceAll(text: string, replacement: string | ((match: JavaMatch) => string)): string;
  replaceFirst(text: string, replacement: string | ((match: JavaMatch) => string)): string;
  split(text: string, limit?: number): string[];
}

/** `flags` are Java's inline letters (`idmsuxU`), and `l` for `LITERAL`. */
export function compileJavaPattern(_source: string, _flags = ''): JavaPattern {
  throw unsupported('Java regular expressions');
}
