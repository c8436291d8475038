import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import type { PageContext } from '../pages/page.js';
import {
  type PageRequest,
  REQUEST_LINE,
  firstStatement,
  parseRequestBlock,
  requestsOf,
} from '../snippets/request-block.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { CURL_LINE, parseCurlBlock } from './curl.js';
import { UNCLOSED_QUOTE } from './shell-words.js';

/** What it takes to read a request, during extraction and during a run alike. */
type Reading = Pick<PageContext, 'settings' | 'syntax'>;

const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/g;
const ABOUT_ENDPOINTS = /\b(endpoints?|http methods|syntax)\b/i;
const PATH_PLACEHOLDER = /<[^>{]*>|\{[\w -]+\}|\[[\w -]+\]|\/:\w+|\.\.\.|\$\{?\w/;
// A name such as my_limit where a value belongs, or a key whose value the reader is to paste in.
const WORD_FOR_VALUE = /(?<=""\s*:\s*)[a-zA-Z]+(?:_[a-zA-Z]+)+(?=\s*[,}])|"":(?=[ \t]*\n\s*\})/;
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
export function parseReaderRequests(lines: SourceLine[], { settings, syntax }: Reading): PageRequest[] {
  const { traced } = rewriteSnippet({ lines, rewrites: [] }, settings.attributes);
  return REQUEST_LINE.test(firstStatement(lines))
    ? requestsOf(parseRequestBlock(traced, syntax))
    : parseCurlBlock(traced, syntax);
}

function placeholderIn({ path, body = '' }: PageRequest): string | undefined {
  const outsideStrings = body.replace(STRING, '""').replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  return (PATH_PLACEHOLDER.exec(path.replace(/[?&]q=.*/, '')) ??
    /\.\.\.|…|<[^>\n]*>|\{\{.*?\}\}/.exec(outsideStrings) ??
    WORD_FOR_VALUE.exec(outsideStrings) ??
    STRING_PLACEHOLDER.exec(body))?.[0];
}

/** Ways to call one API, shown without the body that a call would need. */
function isEndpointList(requests: readonly PageRequest[], heading: string): boolean {
  if (requests.some(({ body }) => body !== undefined)) return false;
  const methodsByPath = new Set(requests.map(({ method, path }) => `${method === 'POST' ? 'GET' : method} ${path}`));
  const offersBothMethods = methodsByPath.size < new Set(requests.map(({ method, path }) => `${method} ${path}`)).size;
  return offersBothMethods || ABOUT_ENDPOINTS.test(heading);
}

/** Why a reader could not send a block as it stands. */
export interface Unsendable {
  reason: string;
  /** It lists endpoints, so nobody is meant to send it. */
  isList?: boolean;
  /** It is meant to be sent, and has a slip. */
  fault?: PageError;
}

function isSketch(lines: readonly SourceLine[]): boolean {
  return lines.some(({ text }) => /\.\.\.|…|<[a-zA-Z]/.test(text.replace(STRING, '')));
}

export function readUnmarked(lines: SourceLine[], reading: Reading, heading = ''): PageRequest[] | Unsendable {
  let requests: PageRequest[];
  try {
    requests = parseReaderRequests(lines, reading);
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    const reason = `line ${error.line} cannot be read as part of a request: ${error.message}`;
    const isCurl = error.code === 'invalid-curl';
    const isSlip = (!isCurl || error.message === UNCLOSED_QUOTE) && !isSketch(lines) && !ABOUT_ENDPOINTS.test(heading);
    return { reason: isCurl ? error.message : reason, ...(isSlip && { fault: error }) };
  }
  if (requests.length === 0) return { reason: 'the block has no request of its own' };
  if (isEndpointList(requests, heading)) return { reason: 'the block is a list of endpoints', isList: true };
  const unsendable = requests.find((request) => request.unsendable);
  if (unsendable) return { reason: `the request at line ${unsendable.line} ${unsendable.unsendable}` };
  const placeholder = requests.map(placeholderIn).find(Boolean);
  if (placeholder === '"":') return { reason: 'the request has a placeholder: a key without a value' };
  return placeholder ? { reason: `the request has the placeholder ${placeholder}` } : requests;
}

/** Whether only the markers' own rules can deal with a block: it has YAML steps, or is broken and is no sketch. */
export function needsMarkerRules(lines: SourceLine[], reading: Reading): boolean {
  if (lines.some(({ text }) => text.trim() === 'startyaml')) return true;
  try {
    parseReaderRequests(lines, reading);
    return false;
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    return error.code !== 'invalid-curl' && !isSketch(lines);
  }
}

/** The requests of a block that cannot be sent, as far as they can be made out. */
export function roughRequests(lines: SourceLine[], reading: Reading): PageRequest[] {
  try {
    return parseReaderRequests(lines, reading);
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
  }
  const requests: PageRequest[] = [];
  for (const { line, text } of lines) {
    const [, method, target] = REQUEST_LINE.exec(text) ?? [];
    const [, url] = /(?:https?:\/\/|localhost|\$\{?\w+)[^/\s]*(\/[^\s"']*)/.exec(text) ?? [];
    const last = requests.at(-1);
    if (method)
      requests.push({ kind: 'request', line, method: method.toUpperCase(), path: `/${target.replace(/^\//, '')}` });
    else if (CURL_LINE.test(text)) requests.push({ kind: 'request', line, method: 'POST', path: url ?? '/' });
    else if (last?.path === '/' && url) last.path = url;
    else if (last) last.body = `${last.body ?? ''}${text}\n`;
  }
  return requests;
}
