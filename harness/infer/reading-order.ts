import type { PageContext } from '../pages/page.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import type { Example } from './claims.js';
import { looksLikeRequests, needsMarkerRules } from './reader-requests.js';

function isRequest({ role, block }: MarkedBlock): boolean {
  if (role === 'unmarked' || role === 'not-a-test') return !block.hidden && looksLikeRequests(block.lines);
  return role !== 'response';
}

function isKeptUnderTest({ block, markers }: MarkedBlock): boolean {
  const { names, continued, setups, rewrites } = markers;
  if (block.language === 'console-result') return names.has('TESTRESPONSE');
  return (
    names.has('CONSOLE') ||
    (block.language === 'console' && (Boolean(continued) || setups.length + rewrites.length > 0))
  );
}

/**
 * Whether the page is written to be followed from the top. It is not if its author already keeps it under test,
 * each example on its own: with a setup or a teardown, or with the markers for that on two or more blocks.
 */
export function isReadInOrder(blocks: readonly MarkedBlock[]): boolean {
  if (blocks.some(({ role }) => role === 'setup' || role === 'teardown')) return false;
  return blocks.filter(isKeptUnderTest).length < 2;
}

/** Splits a page at its request blocks. */
export function examplesOf(blocks: readonly MarkedBlock[], closing: string): Example[] {
  const prose = new Map<MarkedBlock, string>();
  let after = closing;
  for (const marked of blocks.toReversed()) {
    prose.set(marked, after);
    if (!marked.block.hidden) after = marked.block.leadIn;
  }
  const examples: Example[] = [];
  for (const marked of blocks) {
    if (isRequest(marked)) examples.push({ marked, following: [], proseAfter: (own) => prose.get(own) ?? '' });
    else examples.at(-1)?.following.push(marked);
  }
  return examples;
}

/**
 * On a page that is read in order, a block whose language is all that marks it is as loose as an unmarked one. Gives
 * the blocks that the markers' own rules are still to chain.
 */
export function loosen(
  blocks: readonly MarkedBlock[],
  examples: readonly Example[],
  context: PageContext,
): MarkedBlock[] {
  const taken = new Set<MarkedBlock>();
  for (const [at, { marked, following }] of examples.entries()) {
    const isBare = ({ markers }: MarkedBlock): boolean => markers.names.size === 0;
    if (marked.role === 'requests' && isBare(marked)) marked.isLoose = !needsMarkerRules(marked.block.lines, context);
    // Its history does what `continued` asks for.
    if (examples[at - 1]?.marked.role === 'unmarked' && marked.role === 'requests')
      marked.markers.continued = undefined;
    for (const response of following.filter(({ role }) => role === 'response')) {
      response.isLoose = isBare(response);
      if (response.isLoose || marked.role === 'unmarked') taken.add(response);
    }
  }
  return blocks.filter((marked) => !taken.has(marked));
}
