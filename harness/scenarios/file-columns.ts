import type { Difference, Failure } from '../../reports/result.js';
import { type SourceLine, writtenIndex } from '../files/source-lines.js';
import { type Scenario, linesOf } from './scenario.js';

function inFile<Found extends Difference>(difference: Found, lines: ReadonlyMap<number, SourceLine>): Found {
  const source = lines.get(difference.line);
  if (!source) return difference;
  if (source.includedFrom !== undefined) return { ...difference, column: undefined, excerpt: undefined };
  return {
    ...difference,
    column: difference.column && writtenIndex(source, difference.column - 1) + 1,
    excerpt: difference.excerpt?.map(({ line, text }) => {
      const { written = text, includedFrom } = lines.get(line) ?? {};
      return { line, text: includedFrom === undefined ? written : text };
    }),
  };
}

/** Steps know a block's text as readers see it. This gives a failure the columns and the lines of the page's file. */
export function withFileColumns<Judged extends { failure?: Failure }>(outcome: Judged, { steps }: Scenario): Judged {
  const { failure } = outcome;
  if (!failure || failure.file !== undefined) return outcome;
  const lines = new Map(steps.flatMap(linesOf).map((source) => [source.line, source]));
  const differences = failure.differences.map((difference) => inFile(difference, lines));
  return { ...outcome, failure: { ...inFile(failure, lines), differences } };
}
