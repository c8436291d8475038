import { PageError } from '../errors.js';
import type { Findings } from '../diagnostics/findings.js';
import { type Markers, noMarkers, readMarker } from '../pages/markers.js';
import type { Block, PageContext } from '../pages/page.js';
import { type ExpectedResponse, parseExpectedResponse } from '../snippets/expected-response.js';
import { type BlockItem, parseRequestBlock } from '../snippets/request-block.js';
import { type Rewrite, type Snippet, rewriteSnippet } from '../snippets/rewrite.js';
import { isTranscript } from './transcripts.js';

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

function readMarkers(block: Block, findings: Findings): MarkedBlock {
  const markers = noMarkers();
  const snippet = { lines: block.lines, rewrites: markers.rewrites };
  const marked: MarkedBlock = { block, role: 'unmarked', markers, snippet, items: [], unused: [], error: block.error };
  for (const marker of block.markers) attempt(marked, findings, () => readMarker(marker, markers));
  attempt(marked, findings, () => checkAgreement(markers));
  marked.role = roleOf(block, markers);
  return marked;
}

/** The blocks of a page. What answers a shell transcript is as unmarked as that, and belongs to no request above. */
export function readAllMarkers(blocks: readonly Block[], findings: Findings): MarkedBlock[] {
  const all = blocks.map((block) => readMarkers(block, findings));
  for (const [at, marked] of all.entries()) {
    const above = all[at - 1];
    const followsTranscript = above?.role === 'unmarked' && above.block.language === 'console';
    if (followsTranscript && marked.role === 'response' && marked.markers.names.size === 0 && !marked.block.hidden)
      marked.role = 'unmarked';
  }
  return all;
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
