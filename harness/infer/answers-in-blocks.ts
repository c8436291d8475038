import { PageError } from '../errors.js';
import { type SourceLine, isBlank, withoutPrefix } from '../files/source-lines.js';
import { noMarkers } from '../pages/markers.js';
import type { PageContext } from '../pages/page.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import { REQUEST_LINE, firstStatement } from '../snippets/request-block.js';
import { STATUS_LINE } from '../snippets/response-head.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { curlWords } from './curl.js';
import type { InferenceRules } from './inference-rules.js';
import { looksLikeRequests } from './reader-requests.js';
import { isReadInOrder } from './reading-order.js';
import { type ShellCommand, TRANSCRIPT, shellCommands } from './shell-words.js';

const LABEL = /^(?:(?:#+|\/\/) *)?(?:(?:example|sample|expected) )?(?:response|output|result|returns):? *$/i;
const ARROW = /^(?:#|\/\/) ?(?:=>|->|→) */;
const COMMENT = /^(?:#|\/\/) ?/;
const JSON_START = /^\s*(\{|\[\s*([{"]|$))/;
const VERBOSE = /^([*<]|curl:) /;
const IDLE_PROMPT = /^\S*\$$/;
const CHANGES_OUTPUT = /^(-[sSkLfvi]*[oOw]|--(output|remote-name|write-out))/;
const PROMPTED = /^\s*\S*[$%][ \t]+\S/;

interface Halves {
  request: SourceLine[];
  answer: SourceLine[];
}

/** The answer without the label or the comment signs that set it off. */
function bareAnswer(lines: readonly SourceLine[]): SourceLine[] {
  const rest = lines.filter((line) => !isBlank(line) && !LABEL.test(line.text));
  const isCommented = rest.every(({ text }) => COMMENT.test(text));
  return lines
    .slice(lines.indexOf(rest[0]), lines.indexOf(rest[rest.length - 1]) + 1)
    .map((line) =>
      isCommented ? withoutPrefix(line, (ARROW.exec(line.text) ?? COMMENT.exec(line.text))?.[0].length ?? 0) : line,
    );
}

function startsAsAnswer([first]: readonly SourceLine[]): boolean {
  return first !== undefined && (JSON_START.test(first.text) || STATUS_LINE.test(first.text));
}

/** In Console's syntax, JSON after a request is its body, unless something says otherwise. */
function consoleHalves(lines: SourceLine[], rules: InferenceRules): Halves | undefined {
  const last = lines.findLastIndex(({ text }) => REQUEST_LINE.test(text));
  const [, method, target] = REQUEST_LINE.exec(lines[last]?.text ?? '') ?? [];
  if (method && rules.otherForm({ method, path: `/${target.replace(/^\//, '')}` }) === 'table') {
    const [gap, ...table] = lines.slice(last + 1);
    const answer = bareAnswer(table);
    if (gap && isBlank(gap) && /^\w/.test(answer[0]?.text ?? '')) return { request: lines.slice(0, last + 1), answer };
  }
  const at = lines.findIndex(
    ({ text }, index) => index > last && [LABEL, ARROW, STATUS_LINE].some((sign) => sign.test(text)),
  );
  const answer = at < 0 ? [] : bareAnswer(lines.slice(at));
  return startsAsAnswer(answer) ? { request: lines.slice(0, at), answer } : undefined;
}

function printsResponse(command: ShellCommand): boolean {
  return command.outputFile === undefined && !curlWords(command)?.some((word) => CHANGES_OUTPUT.test(word));
}

function shellHalves(lines: SourceLine[], { settings, findings }: PageContext): Halves | undefined {
  const { traced } = rewriteSnippet({ lines, rewrites: [] }, settings.attributes);
  let curls: ShellCommand[];
  try {
    curls = shellCommands(traced).filter(curlWords);
  } catch (error) {
    if (error instanceof PageError) return undefined;
    throw error;
  }
  const ends = curls.map(({ end }) => traced.text.slice(0, end).split('\n').length - 1);
  const at = ends.pop();
  const last = curls.at(-1);
  for (const end of ends.filter((own) => own !== at && startsAsAnswer(lines.slice(own, own + 1)))) {
    const message = 'This response is not compared, since another command follows it. Give that a block of its own.';
    findings.add('unchecked-response', lines[end].line, message);
  }
  if (at === undefined || !last) return undefined;
  if (ends.includes(at) || !printsResponse(last)) {
    const message = "This output is not compared, since it may not be the last request's answer alone.";
    if (startsAsAnswer(lines.slice(at))) findings.add('unchecked-response', lines[at].line, message);
    return undefined;
  }
  const rest = lines.slice(at).filter(({ text }) => !IDLE_PROMPT.test(text.trim()));
  if (rest.some(({ text }) => PROMPTED.test(text))) return undefined;
  const answer = bareAnswer(rest);
  // After a prompt, whatever has none is output, such as a table.
  const isOutput =
    TRANSCRIPT.test(traced.text) &&
    answer.length > 0 &&
    !rest.some(({ text }) => COMMENT.test(text) || VERBOSE.test(text));
  return isOutput || startsAsAnswer(answer) ? { request: lines.slice(0, at), answer } : undefined;
}

function withLines(marked: MarkedBlock, lines: SourceLine[]): MarkedBlock {
  return { ...marked, block: { ...marked.block, lines }, snippet: { lines, rewrites: [] } };
}

/** Parts each block without markers that shows a request and then its answer, as a transcript does, into two. */
export function withAnswersApart(
  blocks: readonly MarkedBlock[],
  context: PageContext,
  rules: InferenceRules,
): MarkedBlock[] {
  const isInOrder = isReadInOrder(blocks);
  return blocks.flatMap((marked) => {
    const { role, markers, block, error } = marked;
    const isLoose = role === 'unmarked' || (isInOrder && role === 'requests' && markers.names.size === 0);
    if (!isLoose || error || block.hidden || block.unreadable || !looksLikeRequests(block.lines)) return marked;
    const halves = REQUEST_LINE.test(firstStatement(block.lines))
      ? consoleHalves(block.lines, rules)
      : shellHalves(block.lines, context);
    if (!halves) return marked;
    const { request, answer } = halves;
    const answering: MarkedBlock = {
      ...marked,
      role: 'unmarked',
      markers: noMarkers(),
      block: { ...block, line: answer[0].line, language: undefined, name: undefined, attributeLines: [], leadIn: '' },
    };
    return [withLines(marked, request), withLines(answering, answer)];
  });
}
