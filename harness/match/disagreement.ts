import { AssertionError } from 'chai';
import type { Difference } from '../../reports/result.js';

/** The page and the target disagree. It is Chai's error, and travels as it is from the assertion to the verdict. */
export class Disagreement extends AssertionError<never> {
  constructor(
    readonly reason: string,
    readonly differences: Difference[],
    readonly details: { inferred?: boolean; documented?: string } = {},
  ) {
    super(reason);
  }

  static at(line: number, message: string): Disagreement {
    return new Disagreement(message, [{ line, message }]);
  }
}
