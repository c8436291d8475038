import type { PageCoverage } from '../../reports/result.js';
import { looksLikeRequests } from '../infer/reader-requests.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import type { Draft } from '../scenarios/draft.js';

function hasAssertions({ items }: MarkedBlock): boolean {
  return items.some(
    (item) =>
      item.kind === 'steps' && item.steps.some((step) => 'expected' in step || step.kind === 'compare_analyzers'),
  );
}

/**
 * Counts a page's request blocks, and as unmarked also the examples that were `missed`. Setups, teardowns and
 * `NOTCONSOLE` blocks are no examples, and do not count.
 */
export function coverageOf(
  file: string,
  blocks: readonly MarkedBlock[],
  drafts: readonly Draft[],
  missed: number,
): PageCoverage {
  const coverage = { file, verified: 0, onlyRan: 0, skipped: 0, unmarked: 0 };
  const isRequest = ({ role, block }: MarkedBlock): boolean =>
    role === 'requests' || (role === 'unmarked' && !block.hidden && looksLikeRequests(block.lines));
  for (const { blocks: own, steps } of drafts) {
    const isSkipped = steps.some(({ kind }) => kind === 'skip' || kind === 'broken');
    for (const [at, block] of own.entries()) {
      if (!isRequest(block)) continue;
      const next = own.findIndex((other, place) => place > at && isRequest(other));
      const answers = own.slice(at + 1, next < 0 ? undefined : next);
      const isVerified = hasAssertions(block) || answers.some(({ markers }) => !markers.skip);
      coverage[isSkipped ? 'skipped' : isVerified ? 'verified' : 'onlyRan']++;
    }
  }
  const drafted = new Set(drafts.flatMap((draft) => draft.blocks));
  coverage.unmarked = missed + blocks.filter((block) => isRequest(block) && !drafted.has(block)).length;
  return coverage;
}
