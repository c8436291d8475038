import { illegalArgument, parseError } from '../../../errors.js';
import { compileScript, numberOf } from '../../../scripting/script.js';
import type { Options } from '../../options.js';

/** How many documents have a term, and how many there are: in the bucket, and in the background. */
export interface Frequencies {
  subsetFreq: number;
  subsetSize: number;
  supersetFreq: number;
  supersetSize: number;
}

export type Heuristic = (frequencies: Frequencies) => number;

/** The documents by whether they have the term (the first index) and whether they are in the bucket. */
interface Contingency {
  cells: number[][];
  byTerm: number[];
  byBucket: number[];
  total: number;
}

function checkCounts({ subsetFreq, subsetSize, supersetFreq, supersetSize }: Frequencies, name: string): void {
  if (subsetFreq > subsetSize) throw illegalArgument(`subsetFreq > subsetSize, in ${name}`);
  if (supersetFreq > supersetSize) throw illegalArgument(`supersetFreq > supersetSize, in ${name}`);
}

function contingencyOf(frequencies: Frequencies, name: string, isSuperset: boolean): Contingency {
  checkCounts(frequencies, name);
  const { subsetFreq, subsetSize, supersetFreq, supersetSize } = frequencies;
  const outsideWith = isSuperset ? supersetFreq - subsetFreq : supersetFreq;
  const outside = isSuperset ? supersetSize - subsetSize : supersetSize;
  const problem =
    (outsideWith < 0 && 'subsetFreq > supersetFreq') ||
    (outside < 0 && 'subsetSize > supersetSize') ||
    (outsideWith > outside && 'supersetFreq - subsetFreq > supersetSize - subsetSize');
  if (problem) {
    throw illegalArgument(
      `${problem}, does your background filter not include all documents in the bucket? If so and it is ` +
        'intentional, set "background_is_superset": false',
    );
  }
  const cells = [
    [outside - outsideWith, subsetSize - subsetFreq],
    [outsideWith, subsetFreq],
  ];
  return {
    cells,
    byTerm: cells.map(([out, within]) => out + within),
    byBucket: [outside, subsetSize],
    total: outside + subsetSize,
  };
}

export const jlh: Heuristic = (frequencies) => {
  checkCounts(frequencies, 'JLHScore');
  const { subsetFreq, subsetSize, supersetFreq, supersetSize } = frequencies;
  if (subsetSize === 0 || supersetSize === 0) return 0;
  const [foreground, background] = [subsetFreq / subsetSize, Math.max(1, supersetFreq) / supersetSize];
  return foreground > background ? (foreground - background) * (foreground / background) : 0;
};

const percentage: Heuristic = (frequencies) => {
  checkCounts(frequencies, 'PercentageScore');
  return frequencies.supersetFreq === 0 ? 0 : frequencies.subsetFreq / frequencies.supersetFreq;
};

function mutualInformation({ cells, byTerm, byBucket, total }: Contingency): number {
  let score = 0;
  for (const [term, row] of cells.entries()) {
    for (const [bucket, cell] of row.entries()) {
      if (cell > 0) score += (cell / total) * Math.log((total * cell) / (byTerm[term] * byBucket[bucket]));
    }
  }
  return score / Math.LN2;
}

function chiSquare({ cells, byTerm, byBucket, total }: Contingency): number {
  const determinant = cells[1][1] * cells[0][0] - cells[0][1] * cells[1][0];
  return (total * determinant ** 2) / (byBucket[1] * byTerm[1] * byTerm[0] * byBucket[0]);
}

function googleNormalizedDistance({ cells, byTerm, byBucket, total }: Contingency): number {
  const [both, withTerm, inBucket] = [cells[1][1], byTerm[1], byBucket[1]];
  if (both === 0) return 0;
  if (withTerm === both && inBucket === both) return 1;
  const [larger, smaller] = [Math.log(Math.max(withTerm, inBucket)), Math.log(Math.min(withTerm, inBucket))];
  return Math.exp(-((larger - Math.log(both)) / (Math.log(total) - smaller)));
}

function overContingency(name: string, score: (table: Contingency) => number, { signed = true } = {}) {
  return (options: Options): Heuristic => {
    const isSuperset = options.boolean('background_is_superset') ?? true;
    const includesNegatives = !signed || (options.boolean('include_negatives') ?? false);
    return (frequencies) => {
      const table = contingencyOf(frequencies, name, isSuperset);
      const isRarerInside = table.cells[1][1] / table.byBucket[1] < table.cells[1][0] / table.byBucket[0];
      return isRarerInside && !includesNegatives ? -Infinity : score(table);
    };
  };
}

function scripted(options: Options): Heuristic {
  const script = options.script();
  if (!script)
    throw parseError('failed to parse [script_heuristic] significance heuristic. no script found in script_heuristic');
  const compiled = compileScript(script, 'script_heuristic', options.node);
  return ({ subsetFreq, subsetSize, supersetFreq, supersetSize }) => {
    const counts = {
      _subset_freq: subsetFreq,
      _subset_size: subsetSize,
      _superset_freq: supersetFreq,
      _superset_size: supersetSize,
    };
    const params = Object.entries(counts).map(([name, count]) => [name, BigInt(count)] as const);
    return numberOf(compiled.run({ params })) ?? NaN;
  };
}

export const HEURISTICS = new Map<string, (options: Options) => Heuristic>([
  ['jlh', () => jlh],
  ['percentage', () => percentage],
  ['mutual_information', overContingency('MutualInformation', mutualInformation)],
  ['chi_square', overContingency('ChiSquare', chiSquare)],
  ['gnd', overContingency('GND', googleNormalizedDistance, { signed: false })],
  ['script_heuristic', scripted],
]);
