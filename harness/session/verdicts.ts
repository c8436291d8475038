import type { Difference } from '../../reports/result.js';

/** The page and the target disagree. */
export class Disagreement extends Error {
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

/** The scenario cannot be run fairly on this target. */
export class Skipped extends Error {}

/** The bundled engine answered 501. The message names the feature. */
export class Unsupported extends Error {}

/** The bundled engine has a fault of its own, so its answer says nothing about the page. */
export class EngineFault extends Error {}

/** The run is being stopped. */
export class Stopped extends Error {}
