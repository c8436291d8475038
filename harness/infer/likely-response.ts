import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { type ExpectedResponse, parseExpectedResponse } from '../snippets/expected-response.js';
import { STATUS_LINE } from '../snippets/response-head.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import type { TracedText } from '../snippets/traced-text.js';
import type { ValueNode } from '../snippets/value-node.js';

export type LikelyResponse = ExpectedResponse & {
  /** It is some entries of the response, without the braces around them. */
  isFragment: boolean;
};

// What may stand before the first key or bracket: comments and dots.
const PREAMBLE = /^(?:\s|(?:\/\/|#).*\n|\.{3}|…|,)*/;
// Writers say in many ways that they have left something out.
const STRING_OR_OMISSION =
  /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|((?:\/\/|#|\/\*)[^\n"]*?(?:\.{3}|…|\b(?:omitted|truncated|snip(?:ped)?|more|other|additional|remaining)\b)(?:[^\n]*?\*\/|.*)|(?:\.{3,}|…)[ \t]*(?:\([^()\n]*\)|[a-z][\w ]*(?:\.{3,}|$))|[<[(](?:snip(?:ped)?|truncated|omitted)[^\n>\])]*[>\])]|[<(]\.{3}[>)])/gim;

// A status and its phrase alone, as Console shows the answer to HEAD.
const BARE_STATUS = /^\s*[1-5]\d\d (- )?(OK|[A-Z][a-z]+( [A-Z][a-z]+){0,2})\s*$/;

export function isBareStatus(lines: readonly SourceLine[]): boolean {
  return lines.length === 1 && BARE_STATUS.test(lines[0].text);
}

function withStatusLine(traced: TracedText): TracedText {
  return BARE_STATUS.test(traced.text) ? traced.edit([{ start: 0, end: 0, parts: ['HTTP/1.1 '] }]) : traced;
}

function withDotsForOmissions(traced: TracedText): TracedText {
  const omissions = [...traced.text.matchAll(STRING_OR_OMISSION)].filter((found) => found[1] !== undefined);
  // A comment after a value on its line is about that value.
  const standsAlone = ({ 0: text, index }: RegExpExecArray): boolean =>
    !/^[/#]/.test(text) || /(^|[\n[{])[ \t]*$/.test(traced.text.slice(Math.max(0, index - 200), index));
  return traced.edit(
    omissions
      .filter(standsAlone)
      .map(({ 0: text, index }) => ({ start: index, end: index + text.length, parts: ['...'] })),
  );
}

/** The closing brackets that an excerpt lacks. */
function missingEnd(text: string): string {
  const open: string[] = [];
  for (const [token] of text.matchAll(/"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|[[\]{}]/g)) {
    if (token === '{' || token === '[') open.push(token === '{' ? '}' : ']');
    else if (token === open.at(-1)) open.pop();
  }
  return open.reverse().join(' ... ');
}

/** The ways to make a whole JSON text of an excerpt, the most likely first. */
function completions(traced: TracedText, isFragment: boolean): TracedText[] {
  const { text } = traced;
  const between = (before: string, after: string, start = 0, end = text.length): TracedText =>
    traced.edit([
      { start: 0, end: start, parts: [before] },
      { start: end, end: text.length, parts: [after] },
    ]);
  const opening = isFragment ? '{' : '';
  const start = isFragment ? 0 : (PREAMBLE.exec(text)?.[0].length ?? 0);
  const end = text.replace(/(?<=[\]}])[\s,.…]*$/, '').length;
  const isCutOff = /(\.{3}|…)[\s\]},]*$/.test(text.slice(-200));
  return [
    isFragment ? between('{', '}') : traced,
    // A fragment that is the end of a response keeps that response's closing brace.
    between(opening, '', start, end),
    // Some items of a list, without its brackets.
    ...(isFragment ? [] : [between('[ ..., ', ', ... ]', start, end)]),
    ...(isCutOff ? [between(opening, ` ... ${missingEnd(opening + text)}`, start)] : []),
  ];
}

/** The JSON of an unmarked block, why it cannot be read although it starts as JSON, or `undefined` for other text. */
export function parseLikelyResponse(
  lines: SourceLine[],
  attributes: Record<string, string>,
): LikelyResponse | PageError | undefined {
  const rewritten = rewriteSnippet({ lines, rewrites: [] }, attributes);
  const traced = withStatusLine(withDotsForOmissions(rewritten.traced));
  const content = traced.text.replace(PREAMBLE, '');
  const isFragment = /^"[^"\n]*"\s*:/.test(content);
  if (!isFragment && !/^[[{]/.test(content) && !STATUS_LINE.test(content)) return undefined;
  let fault: PageError | undefined;
  for (const whole of completions(traced, isFragment)) {
    try {
      const expected = parseExpectedResponse({ ...rewritten, traced: whole }, true);
      if (isFragment && expected.kind === 'value' && expected.node.kind === 'object') expected.node.elided = true;
      return { ...expected, isFragment };
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      fault ??= error;
    }
  }
  return fault;
}

export function valueOf(response: LikelyResponse): ValueNode | undefined {
  return response.kind === 'value' ? response.node : undefined;
}

export function topKeys(response: LikelyResponse): string[] {
  return response.kind === 'value' && response.node.kind === 'object'
    ? response.node.entries.map(({ key }) => key)
    : [];
}
