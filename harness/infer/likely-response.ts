import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Block } from '../pages/page.js';
import { type ExpectedResponse, parseExpectedResponse } from '../snippets/expected-response.js';
import { rewriteSnippet } from '../snippets/rewrite.js';

export type LikelyResponse = Extract<ExpectedResponse, { kind: 'value' }> & {
  /** It is some entries of the response, without the braces around them. */
  isFragment: boolean;
};

const RESPONSE_WORDS =
  /\b(respon(se|ses|ds?)|returns?|returned|results?|output|produces?|yields?|answers?|get back)\b/i;
const HYPOTHETICAL = /\b(would|might|otherwise|instead|suppose|assum(e|es|ing)|if you (had|were))\b/i;
const RESPONSE_KEYS = new Set([
  'took',
  'hits',
  'tokens',
  'aggregations',
  'acknowledged',
  '_shards',
  'found',
  'result',
  'error',
  'detail',
]);
const REQUEST_KEYS = new Set([
  'query',
  'aggs',
  'settings',
  'mappings',
  'properties',
  'analysis',
  'script',
  'size',
  'processors',
]);

/** The JSON of an unmarked block, or `undefined` if it holds none. */
export function parseLikelyResponse(
  lines: SourceLine[],
  attributes: Record<string, string>,
): LikelyResponse | undefined {
  const rewritten = rewriteSnippet({ lines, rewrites: [] }, attributes);
  const { text } = rewritten.traced;
  const isFragment = /^\s*(\.\.\.\s*,?\s*)?"/.test(text);
  if (!isFragment && !/^\s*[[{]/.test(text)) return undefined;
  const wrapped = (end: string): typeof rewritten.traced =>
    rewritten.traced.edit([
      { start: 0, end: 0, parts: ['{'] },
      { start: text.length, end: text.length, parts: [end] },
    ]);
  // A fragment that is the end of a response keeps that response's closing brace.
  for (const traced of isFragment ? [wrapped('}'), wrapped('')] : [rewritten.traced]) {
    try {
      const expected = parseExpectedResponse({ ...rewritten, traced }, true);
      if (expected.kind !== 'value') continue;
      if (isFragment && expected.node.kind === 'object') expected.node.elided = true;
      return { ...expected, isFragment };
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
    }
  }
  return undefined;
}

export function lastParagraph(prose: string): string {
  return prose.split(/\n\s*\n/).findLast((paragraph) => !/^\s*(<|\{[:%]|$)/.test(paragraph)) ?? '';
}

/** Whether `block` goes on from `request`: in its section, or under a heading such as "Example response". */
export function followsOn(request: Block, block: Block): boolean {
  return block.section === request.section || RESPONSE_WORDS.test(block.section?.title ?? '');
}

/** Whether the page offers `block` as the answer to the request before it, and not as a body or a document. */
export function readsAsResponse({ leadIn }: Block, { node }: LikelyResponse): boolean {
  const keys = node.kind === 'object' ? node.entries.map(({ key }) => key) : [];
  if (keys.some((key) => REQUEST_KEYS.has(key)) && !keys.some((key) => RESPONSE_KEYS.has(key))) return false;
  if (keys.length === 0 && node.kind === 'object') return false;
  if (HYPOTHETICAL.test(lastParagraph(leadIn).replace(/\(assuming[^)]*\)|would (return|produce|yield|give)/g, '')))
    return false;
  return (
    RESPONSE_WORDS.test(leadIn) ||
    leadIn.replace(/\{%.*%\}/g, '').trim() === '' ||
    keys.some((key) => RESPONSE_KEYS.has(key))
  );
}
