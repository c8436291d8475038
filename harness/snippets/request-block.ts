import { PageError } from '../errors.js';
import { parseRequestBody } from './request-body.js';
import { type TestStep, parseTestSteps } from './test-steps.js';
import type { TracedText } from './traced-text.js';
import { parseYamlNode } from './yaml-nodes.js';

export interface PageRequest {
  kind: 'request';
  line: number;
  method: string;
  /** As written, with a leading `/`. */
  path: string;
  body?: string;
  headers?: Record<string, string>;
}

export type BlockItem = PageRequest | { kind: 'steps'; steps: TestStep[]; traced: TracedText };

export const REQUEST_LINE = /^[ \t]*(GET|PUT|POST|DELETE|HEAD|OPTIONS|PATCH)[ \t\u00a0]+(\S.*)$/i;

interface Line {
  start: number;
  text: string;
}

/** The lines that can have a meaning of their own: not those that start inside a `"""` string. */
function structuralLines(traced: TracedText): Line[] {
  const lines: Line[] = [];
  let start = 0;
  let opened: number | undefined;
  for (const text of traced.text.split('\n')) {
    if (opened === undefined) lines.push({ start, text });
    const isComment = opened === undefined && /^\s*#/.test(text);
    if (!isComment && text.split('"""').length % 2 === 0) opened = opened === undefined ? start : undefined;
    start += text.length + 1;
  }
  if (opened === undefined) return lines;
  throw new PageError('invalid-request', traced.lineAt(opened), 'This """ string is never closed. End it with """.');
}

function withoutComments(traced: TracedText): TracedText {
  const comments = structuralLines(traced).filter(({ text }) => /^\s*#/.test(text));
  return traced.edit(comments.map(({ start, text }) => ({ start, end: start + text.length, parts: [] })));
}

function readRequest(traced: TracedText, { start, text }: Line, end: number): PageRequest {
  const [, method, rest] = REQUEST_LINE.exec(text) ?? [];
  // A body may start on the request's own line.
  const bodyStart = rest.search(/\s\{\s*("|\}?$)/);
  const target = (bodyStart < 0 ? rest : rest.slice(0, bodyStart)).trim().replace(/^https?:\/\/[^/]*/, '');
  const path = target.startsWith('/') ? target : `/${target}`;
  const lineEnd = start + text.length;
  const body = parseRequestBody(traced.slice(bodyStart < 0 ? lineEnd : lineEnd - rest.length + bodyStart, end), path);
  return { kind: 'request', line: traced.lineAt(start), method: method.toUpperCase(), path, body };
}

export function parseRequestBlock(source: TracedText): BlockItem[] {
  const traced = withoutComments(source);
  const lines = structuralLines(traced).filter(({ text }) => text.trim() !== '');
  const startsItem = ({ text }: Line): boolean => REQUEST_LINE.test(text) || text.trim() === 'startyaml';
  const items: BlockItem[] = [];
  for (let at = 0; at < lines.length;) {
    const first = lines[at++];
    if (!startsItem(first)) {
      const message = `Expected a request such as "GET /_search" and found ${JSON.stringify(first.text.trim().slice(0, 40))}.`;
      throw new PageError(
        'invalid-request',
        traced.lineAt(first.start),
        `${message} If this block is no test, mark it NOTCONSOLE.`,
      );
    }
    if (REQUEST_LINE.test(first.text)) {
      while (at < lines.length && !startsItem(lines[at])) at++;
      items.push(readRequest(traced, first, lines[at]?.start ?? traced.text.length));
      continue;
    }
    while (at < lines.length && lines[at].text.trim() !== 'endyaml') at++;
    if (at === lines.length)
      throw new PageError('invalid-request', traced.lineAt(first.start), 'startyaml has no endyaml. Add one.');
    const yaml = traced.slice(first.start + first.text.length, lines[at++].start);
    items.push({ kind: 'steps', steps: parseTestSteps(parseYamlNode(yaml), yaml), traced: yaml });
  }
  if (items.length > 0) return items;
  throw new PageError(
    'invalid-request',
    traced.lineAt(0),
    'This block holds no request. Add one, or mark it NOTCONSOLE.',
  );
}

export function requestsOf(items: readonly BlockItem[]): PageRequest[] {
  return items.filter((item) => item.kind === 'request');
}
