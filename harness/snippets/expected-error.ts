import { PageError } from '../errors.js';
import { suggestion } from '../suggestion.js';
import { PagePattern } from './java-regex.js';

export const CATCH_STATUSES: ReadonlyMap<string, number> = new Map([
  ['bad_request', 400],
  ['unauthorized', 401],
  ['forbidden', 403],
  ['missing', 404],
  ['request_timeout', 408],
  ['conflict', 409],
  ['unavailable', 503],
]);

/** The pattern of a `catch:/regex/`, or of one that names the error's type. */
export function catchPattern(kind: string, line: number): PagePattern | undefined {
  if (/^[a-z_]+_exception$/.test(kind)) return new PagePattern(`\\btype=${kind}\\b`, line);
  return kind.length > 2 && kind.startsWith('/') && kind.endsWith('/')
    ? new PagePattern(kind.slice(1, -1), line)
    : undefined;
}

/** The status of a `catch:422`. */
export function catchStatus(kind: string | undefined): number | undefined {
  return kind !== undefined && /^[2-5]\d\d$/.test(kind) ? Number(kind) : undefined;
}

export function checkCatch(kind: string, line: number): string {
  const names = [...CATCH_STATUSES.keys(), 'request', 'param'];
  if (names.includes(kind) || catchStatus(kind) || catchPattern(kind, line)) return kind;
  throw new PageError(
    'unknown-catch',
    line,
    `There is no error kind "${kind}". ${suggestion(kind, [...names, '/regex/', 'a status such as 422'])}`,
  );
}
