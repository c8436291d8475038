import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { type ConsoleLine, HEADER_LINE, QUERY_LINE, REQUEST_LINE, readConsoleLines } from './console-lines.js';
import { DEFINITION_LINE, HttpVariables, VARIABLE } from './http-file.js';
import { type RequestBody, parseRequestBody } from './request-body.js';
import { type Header, credentialHeaders, sentHeaders, unprintableHeader } from './request-headers.js';
import type { RequestSyntax } from './request-syntax.js';
import { type TestStep, parseTestSteps } from './test-steps.js';
import type { Edit, TracedText } from './traced-text.js';
import { parseYamlNode } from './yaml-nodes.js';

export { REQUEST_LINE };

export interface PageRequest extends RequestBody {
  kind: 'request';
  line: number;
  method: string;
  /** As written, with a leading `/`. */
  path: string;
  /** By lower-case name. An empty `content-type` means that none is sent. */
  headers?: Record<string, string>;
  /** Headers that are sent unless the target has its own of that name. No report shows them. */
  credentials?: Record<string, string>;
  /** Why docproof cannot send it, though a reader could. */
  unsendable?: string;
  /** Why a reader could not send it either. */
  defect?: string;
  /** The program that a reader sees its response through. */
  filter?: string;
  /** The Console variables that it needs, which an earlier `set` may have saved. */
  variables?: string[];
}

export type BlockItem = PageRequest | { kind: 'steps'; steps: TestStep[]; traced: TracedText };

const ORIGIN =
  /^(?:https?:\/\/[^/?]*|(?:localhost|\d+(?:\.\d+){3}|[\w.-]+(?=:\d{2,5}\/))(?::\d+)?(?=\/)|\{\{[^{}]*\}\}(?::[^/]*)?(?=\/))/;
// In Console a variable stands for a whole value, and anything else in a string is text.
const BODY_VARIABLE = /"\$\{(\w+)\}"/g;
const PATH_VARIABLE = /\$\{(\w+)\}/g;
const EDITOR_VARIABLE = /\{\{ *(\$\w[^{}]*|[\w-]+\.(request|response)\.[^{}]*)\}\}/;
const BODY_FROM_FILE = /^\s*<@?\w* +[^\s<>]+\s*$/;

/** The first line that is neither blank, a comment nor a variable's definition. */
export function firstStatement(lines: readonly SourceLine[]): string {
  let inComment = false;
  for (const line of lines) {
    const text: string = (inComment ? `/*${line.text}` : line.text).replace(/^\s*\/\*.*?\*\//, '');
    inComment = /^\s*\/\*/.test(text);
    if (!inComment && !/^\s*(#|\/\/|$)/.test(text) && !DEFINITION_LINE.test(text)) return text;
  }
  return '';
}

function withHttpVariables(traced: TracedText): TracedText {
  if (!DEFINITION_LINE.test(traced.text.match(/^[ \t]*@.*/m)?.[0] ?? '')) return traced;
  const variables = new HttpVariables();
  const edits = [...traced.text.matchAll(/.+/g)].flatMap(({ 0: text, index: start }): Edit[] => {
    const filled = variables.define(text) ? '' : variables.fill(text);
    return filled === text ? [] : [{ start, end: start + text.length, parts: [filled] }];
  });
  return traced.edit(edits);
}

interface RequestHead {
  method: string;
  url: string;
  headers: Header[];
  bodyStart: number;
}

function readHead([first, ...following]: readonly ConsoleLine[]): RequestHead {
  const [, method, rest] = REQUEST_LINE.exec(first.text) ?? [];
  const head: RequestHead = {
    method: method.toUpperCase(),
    url: rest,
    headers: [],
    bodyStart: first.start + first.text.length,
  };
  // A body may start on the request's own line.
  const inline = rest.search(/\s\{\s*("|\}?$)/);
  if (inline >= 0) [head.url, head.bodyStart] = [rest.slice(0, inline), head.bodyStart - rest.length + inline];
  for (const { start, text } of inline < 0 ? following : []) {
    const header = HEADER_LINE.exec(text);
    if (header) head.headers.push([header[1], header[2]]);
    else if (head.headers.length === 0 && QUERY_LINE.test(text)) head.url += text.trim();
    else break;
    head.bodyStart = start + text.length;
  }
  return {
    ...head,
    url: head.url
      .trim()
      .replace(/\sHTTP\/\d(\.\d)?$/, '')
      .trimEnd(),
  };
}

function unsendableReason(request: PageRequest, body: string): string | undefined {
  if (BODY_FROM_FILE.test(body)) return 'takes its body from a file';
  const [variable] =
    [request.path, ...Object.values({ ...request.headers, ...request.credentials })].join('\n').match(VARIABLE) ??
    EDITOR_VARIABLE.exec(body) ??
    [];
  return variable && `has the variable ${variable}, which has no value here`;
}

function readRequest(
  traced: TracedText,
  lines: readonly ConsoleLine[],
  end: number,
  syntax: RequestSyntax,
): PageRequest {
  const head = readHead(lines);
  const line = traced.lineAt(lines[0].start);
  const path = `/${head.url.replace(ORIGIN, '').replace(/^\//, '')}`;
  const request: PageRequest = { kind: 'request', line, method: head.method, path, body: undefined };
  if (head.headers.length > 0) request.headers = sentHeaders(head.headers);
  if (head.headers.length > 0 && syntax.sendsCredentials) request.credentials = credentialHeaders(head.headers);
  const unprintable = unprintableHeader({ ...request.headers, ...request.credentials });
  if (unprintable)
    throw new PageError('invalid-request', line, `The header "${unprintable}" has a character that HTTP cannot carry.`);
  const source = traced.slice(head.bodyStart, end);
  const unsendable = syntax.elsewhere(head.url, head.headers) ?? unsendableReason(request, source.text);
  if (unsendable) return { ...request, unsendable };
  const contentType = request.headers?.['content-type'];
  const isNdjson = syntax.takesNdjson(path) || /ndjson/i.test(contentType ?? '');
  Object.assign(request, parseRequestBody(source, isNdjson, contentType));
  const variables = [...path.matchAll(PATH_VARIABLE), ...(request.body ?? '').matchAll(BODY_VARIABLE)];
  return variables.length > 0 ? { ...request, variables: variables.map(([, name]) => name) } : request;
}

function invalid(traced: TracedText, offset: number, message: string): PageError {
  return new PageError('invalid-request', traced.lineAt(offset), message);
}

/** Requests as Kibana's Console or raw HTTP has them, and steps between `startyaml` and `endyaml`. */
export function parseRequestBlock(source: TracedText, syntax: RequestSyntax): BlockItem[] {
  const { traced, lines } = readConsoleLines(withHttpVariables(source));
  const startsItem = ({ text }: ConsoleLine): boolean => REQUEST_LINE.test(text) || text.trim() === 'startyaml';
  const items: BlockItem[] = [];
  for (let at = 0; at < lines.length;) {
    const from = at++;
    const first = lines[from];
    if (first.text === '') continue;
    if (!startsItem(first)) {
      const message = `Expected a request such as "GET /_search" and found ${JSON.stringify(first.text.trim().slice(0, 40))}.`;
      throw invalid(traced, first.start, `${message} If this block is no test, mark it NOTCONSOLE.`);
    }
    if (REQUEST_LINE.test(first.text)) {
      while (at < lines.length && !startsItem(lines[at])) at++;
      items.push(readRequest(traced, lines.slice(from, at), lines[at]?.start ?? traced.text.length, syntax));
      continue;
    }
    while (at < lines.length && lines[at].text.trim() !== 'endyaml') at++;
    if (at === lines.length) throw invalid(traced, first.start, 'startyaml has no endyaml. Add one.');
    const yaml = traced.slice(first.start + first.text.length, lines[at++].start);
    items.push({ kind: 'steps', steps: parseTestSteps(parseYamlNode(yaml), yaml), traced: yaml });
  }
  if (items.length > 0) return items;
  throw invalid(traced, 0, 'This block holds no request. Add one, or mark it NOTCONSOLE.');
}

export function requestsOf(items: readonly BlockItem[]): PageRequest[] {
  return items.filter((item) => item.kind === 'request');
}
