import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import {
  type PageRequest,
  REQUEST_LINE,
  firstStatement,
  parseRequestBlock,
  requestsOf,
} from '../snippets/request-block.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { CURL_LINE, parseCurlBlock } from './curl.js';

const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/g;
const PATH_PLACEHOLDER = /<[^>{]*>|\{[\w -]+\}|\[[\w -]+\]|\/:\w+|\.\.\.|\$\{?\w/;
// Not a highlighter's tag, a token type or a named group.
const STRING_PLACEHOLDER =
  /"<(?!(?:em|b|i|u|strong|mark|span|tag\d*|[A-Z]+)>)[a-zA-Z][\w -]*>"|"\.\.\."|"[A-Z]+(?:_[A-Z]+)+"(?=\s*:)|"(?:your|YOUR)[-_ ][\w -]+"/;

export function looksLikeRequests(lines: readonly SourceLine[]): boolean {
  const first = firstStatement(lines);
  const [, method, target] = REQUEST_LINE.exec(first) ?? [];
  if (!method) return lines.some(({ text }) => CURL_LINE.test(text));
  // Unmarked, `delete from t` is SQL, and `get started` is prose.
  if (/^FROM\s/i.test(target)) return false;
  return method === method.toUpperCase() || /^\S*[/_]\S*$/.test(target);
}

/** The requests of an unmarked block, in Console's syntax or as `curl` commands. */
export function parseReaderRequests(lines: SourceLine[], attributes: Record<string, string>): PageRequest[] {
  const { traced } = rewriteSnippet({ lines, rewrites: [] }, attributes);
  return REQUEST_LINE.test(firstStatement(lines)) ? requestsOf(parseRequestBlock(traced)) : parseCurlBlock(traced);
}

function placeholderIn({ path, body = '' }: PageRequest): string | undefined {
  const outsideStrings = body.replace(STRING, '""').replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  return (PATH_PLACEHOLDER.exec(path.replace(/[?&]q=.*/, '')) ??
    /\.\.\.|…|<[^>\n]*>|\{\{.*?\}\}/.exec(outsideStrings) ??
    STRING_PLACEHOLDER.exec(body))?.[0];
}

/** Ways to call one API, shown without the body that a call would need. */
function isEndpointList(requests: readonly PageRequest[], heading: string): boolean {
  if (requests.some(({ body }) => body !== undefined)) return false;
  const methodsByPath = new Set(requests.map(({ method, path }) => `${method === 'POST' ? 'GET' : method} ${path}`));
  const offersBothMethods = methodsByPath.size < new Set(requests.map(({ method, path }) => `${method} ${path}`)).size;
  return offersBothMethods || /\b(endpoints?|http methods|syntax)\b/i.test(heading);
}

/** A block's requests, or why a reader could not send them as they stand. */
export function readUnmarked(
  lines: SourceLine[],
  attributes: Record<string, string>,
  heading = '',
): PageRequest[] | string {
  let requests: PageRequest[];
  try {
    requests = parseReaderRequests(lines, attributes);
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    return error.code === 'invalid-curl'
      ? error.message
      : `line ${error.line} cannot be read as part of a request: ${error.message}`;
  }
  if (requests.length === 0) return 'the block has no request of its own';
  if (isEndpointList(requests, heading)) return 'the block is a list of endpoints';
  const unsendable = requests.find((request) => request.unsendable);
  if (unsendable) return `the request at line ${unsendable.line} ${unsendable.unsendable}`;
  const placeholder = requests.map(placeholderIn).find(Boolean);
  return placeholder ? `the request has the placeholder ${placeholder}` : requests;
}
