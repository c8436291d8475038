import type { Dialect } from '../dialects/dialect.js';
import { PLUS_IN_PATHS_IS_A_SPACE } from '../dialects/traits/rest.js';
import { EngineError, asEngineError, illegalArgument } from '../errors.js';

export interface Uri {
  /** As it was sent. */
  path: string;
  /** Decoded, without the empty ones. */
  segments: string[];
  query: Map<string, string>;
}

function malformedEscape(text: string, at: number): EngineError {
  if (at === text.length - 1) return illegalArgument(`unterminated escape sequence at end of string: ${text}`);
  if (at === text.length - 2) return illegalArgument(`partial escape sequence at end of string: ${text}`);
  return illegalArgument(`invalid escape sequence \`${text.slice(at, at + 3)}' at index ${at} of: ${text}`);
}

/** Bytes that are not UTF-8 become U+FFFD, and `%%` is a percent sign. */
function decode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[0-9a-f]{2})+|%%?/gi, (escapes, at: number) => {
    if (escapes === '%') throw malformedEscape(text, at);
    return escapes === '%%' ? '%' : Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
  });
}

function parseQuery(query: string): Map<string, string> {
  const params = new Map<string, string>();
  try {
    for (const pair of query.replaceAll('+', ' ').split(/[&;]/)) {
      const [name, ...value] = pair.split('=');
      if (name !== '') params.set(decode(name), decode(value.join('=')));
    }
  } catch (error) {
    const causedBy = asEngineError(error);
    const reason = `java.lang.IllegalArgumentException: ${causedBy.reason}`;
    throw new EngineError(400, 'bad_parameter_exception', reason, { causedBy });
  }
  return params;
}

export function parseUri(uri: string, dialect: Dialect): Uri {
  const [path, ...query] = uri.split('?');
  const spaced = dialect.get(PLUS_IN_PATHS_IS_A_SPACE) ? path.replaceAll('+', ' ') : path;
  const segments = spaced.split('/').filter((segment) => segment !== '');
  return { path, query: parseQuery(query.join('?')), segments: segments.map(decode) };
}
