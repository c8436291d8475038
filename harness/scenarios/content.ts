import { digest } from '../files/digest.js';
import type { MarkedBlock } from './marked-block.js';

type Lines = readonly { text: string }[];

const PART_LENGTH = 8;
const CALLOUTS = /(?:\s*<(?:\d+|\.)>)+\s*$/;

function partOf(lines: Lines): string {
  return digest(lines.map(({ text }) => text.replace(CALLOUTS, '').replace(/\s+/g, '')).join(''), PART_LENGTH);
}

/**
 * What a scenario is, wherever it stands: a digest of its own requests, and one of the responses that it documents.
 * Layout, callouts and markers are no part of it. Baselines store it, so a change here unmatches their entries.
 */
export function contentOf(requests: Lines, responses: Lines): string {
  return `${partOf(requests)}-${partOf(responses)}`;
}

/** The unmarked claims of a marked scenario are left out, so that `--infer` changes nothing here. */
export function contentOfBlocks([first, ...others]: readonly MarkedBlock[], inferred: boolean): string {
  const linesOf = (blocks: readonly MarkedBlock[]): Lines => blocks.flatMap(({ block }) => block.lines);
  return contentOf(
    linesOf([first, ...others.filter(({ role }) => role === 'requests')]),
    linesOf(others.filter(({ role }) => role === 'response' || (inferred && role !== 'requests'))),
  );
}
