import { PageError } from '../errors.js';
import type { Findings } from '../diagnostics/findings.js';
import { type Markers, noMarkers, readMarker } from '../pages/markers.js';
import { type SourceLine, isBlank } from '../files/source-lines.js';
import type { Block, PageContext } from '../pages/page.js';
import { type ExpectedResponse, parseExpectedResponse } from '../snippets/expected-response.js';
import { type BlockItem, firstStatement, parseRequestBlock } from '../snippets/request-block.js';
import { type Rewrite, type Snippet, rewriteSnippet } from '../snippets/rewrite.js';

export type Role = 'requests' | 'setup' | 'teardown' | 'response' | 'not-a-test' | 'unmarked';

/** A block with its markers read and its content parsed. */
export interface MarkedBlock {
  block: Block;
  role: Role;
  markers: Markers;
  snippet: Snippet;
  items: BlockItem[];
  expected?: ExpectedResponse;
  unused: Rewrite[];
  /** Under `--infer`: only its language marks it, and it is read as an unmarked block is. */
  isLoose?: boolean;
  /** The first rule that it breaks. Already reported. */
  error?: PageError;
}

const PROMPT = /^\s*(\S*[$>%]) /;
// Also a request with a slip in its method, and a body that lacks its request: both are to be reported.
const MEANS_REQUEST =
  /^\s*([A-Z]{3,7}(\s+\S|\/|$)|(get|put|post|delete|head|patch|options)\s+[^\s-]\S*\s*(\{.*)?$|[[{"]|startyaml|curl\s|https?:|\/?_\w)/;

/** Highlighters outside Elastic's docs take `console` for a terminal's transcript. */
function isTranscript(lines: readonly SourceLine[]): boolean {
  if (PROMPT.test(lines[0]?.text ?? '')) return true;
  if (lines.every(isBlank) || MEANS_REQUEST.test(firstStatement(lines))) return false;
  return !lines.some(
    ({ text }) => /^\s*(GET|PUT|POST|DELETE|HEAD|PATCH)\s/.test(text) || /^\s*(get|put|post|delete)\s+[/_]/i.test(text),
  );
}

function roleOf({ language, lines, unreadable }: Block, { names }: Markers): Role {
  if (names.has('TESTRESPONSE')) return 'response';
  if (names.has('TESTSETUP')) return 'setup';
  if (names.has('TEARDOWN')) return 'teardown';
  if (names.has('NOTCONSOLE') && !names.has('CONSOLE') && !names.has('TEST')) return 'not-a-test';
  if (language === 'console-result') return 'response';
  if (names.has('CONSOLE') || names.has('TEST')) return 'requests';
  return language === 'console' && (unreadable || !isTranscript(lines)) ? 'requests' : 'unmarked';
}

function checkAgreement({ names }: Markers): void {
  const rivals = [
    ['CONSOLE', 'NOTCONSOLE'],
    ['TESTSETUP', 'TEARDOWN'],
    ['TESTSETUP', 'TESTRESPONSE'],
    ['TEARDOWN', 'TESTRESPONSE'],
  ] as const;
  for (const [first, second] of rivals) {
    if (!names.has(first) || !names.has(second)) continue;
    const line = Math.max(names.get(first) ?? 0, names.get(second) ?? 0);
    throw new PageError('conflicting-markers', line, `A block cannot be both ${first} and ${second}. Take one out.`);
  }
}

export function attempt(marked: MarkedBlock, findings: Findings, action: () => void): void {
  try {
    action();
  } catch (thrown) {
    const error = findings.record(thrown);
    marked.error ??= error;
  }
}

export function readMarkers(block: Block, findings: Findings): MarkedBlock {
  const markers = noMarkers();
  const snippet = { lines: block.lines, rewrites: markers.rewrites };
  const marked: MarkedBlock = { block, role: 'unmarked', markers, snippet, items: [], unused: [], error: block.error };
  for (const marker of block.markers) attempt(marked, findings, () => readMarker(marker, markers));
  attempt(marked, findings, () => checkAgreement(markers));
  marked.role = roleOf(block, markers);
  return marked;
}

/** Parses the content, so that a fault shows before anything runs. */
export function readContent(marked: MarkedBlock, context: PageContext): void {
  const { settings, findings } = context;
  if (marked.error) return;
  attempt(marked, findings, () => {
    if (marked.block.unreadable) throw marked.block.unreadable;
    if (marked.block.lines.length === 0 && marked.snippet.rewrites.length === 0) {
      throw new PageError('empty-block', marked.block.line, 'This block is empty. Fill it, or take its markers out.');
    }
    if (marked.isLoose) return;
    const rewritten = rewriteSnippet(marked.snippet, settings.attributes);
    marked.unused = rewritten.unused;
    if (marked.role === 'response') marked.expected = parseExpectedResponse(rewritten);
    else marked.items = parseRequestBlock(rewritten.traced, context.syntax);
  });
}
